namespace Weir.Stocks;

/// <summary>The stock's units, as its file names them.</summary>
internal sealed record Units(string Catch = "t", string Length = "cm", string Weight = "kg")
{
    public const string Numbers = "numbers";

    public static IReadOnlyDictionary<string, double> Kilograms { get; } = new OrderedDictionary<string, double>
    {
        ["mg"] = 1e-6,
        ["g"] = 1e-3,
        ["kg"] = 1,
        ["t"] = 1e3,
        ["kt"] = 1e6,
        ["lb"] = 0.45359237,
    };

    public static IReadOnlyDictionary<string, double> Centimetres { get; } = new OrderedDictionary<string, double> { ["mm"] = 0.1, ["cm"] = 1, ["m"] = 100, ["in"] = 2.54 };

    public bool CatchIsWeight => Catch != Numbers;

    /// <summary>Turns a fish's weight into the unit of the catch, which must be a weight.</summary>
    public double WeightToCatch => WeightToKilograms / Kilograms[Catch];

    public double WeightToKilograms => Kilograms[Weight];

    public double LengthToCentimetres => Centimetres[Length];
}
