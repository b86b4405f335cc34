namespace Weir.Stocks;

internal enum AnimalGroup
{
    Fish,
    Crustacean,
    Mollusc,
    LowMobility,
}

/// <summary>One <c>[[analysis]]</c>, with what it inherits through <c>like</c> and from the file's sections.</summary>
internal sealed record Analysis(string Id, string Method, Place Place, SettingTable Keys, SettingTable Biology, IReadOnlyDictionary<TableKind, Table> Tables)
{
    /// <summary>Chosen by the advice, not written by the user.</summary>
    public bool Automatic { get; init; }

    public Settings Settings => new(Keys, Place);
}
