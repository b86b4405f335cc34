using Weir.Stocks;

namespace Weir.Input.StockSynthesis;

/// <summary>One composition, as it will be written.</summary>
/// <param name="Year">Its year, or the middle of those that it pools.</param>
/// <param name="Month">As written.</param>
/// <param name="Size">Nsamp.</param>
/// <param name="Parts">The counts of each sex; the sex is empty where they are added.</param>
internal sealed record ImportedSample(int Year, Entry Month, double Size, (string Sex, double[] Counts)[] Parts);

/// <summary>A fleet's lengths or its ages, with what weighs them.</summary>
internal sealed class ImportedSamples
{
    public List<ImportedSample> All { get; } = [];

    public double LeastSize { get; set; }

    public double VarianceFactor { get; set; } = 1;

    public double Lambda { get; set; } = 1;
}

/// <summary>A fleet as the files describe it, filled in as they are read.</summary>
internal sealed class ImportedFleet(string name, Entry[] row)
{
    /// <summary>Stock Synthesis counts in thousands of fish.</summary>
    public const double Thousand = 1000;

    /// <summary>With only the characters that are safe in a table's cell.</summary>
    public string Name { get; } = string.Concat(name.Select((letter, position) => char.IsLetterOrDigit(letter) || (position > 0 && letter is '-' or '+') ? letter : '_'));

    public Entry Type => row[0];

    public bool IsFishery => Type == 1;

    public bool SamplesAllYear => IsFishery && row[1] < 0;

    public bool CountsFish => IsFishery && row[3] == 2;

    public double CatchFactor => CountsFish ? Thousand : 1;

    public bool HasMultiplier => row[4] != 0;

    public bool HasEquilibriumCatch { get; set; }

    public SortedDictionary<int, double> Catches { get; } = [];

    public double IndexUnits { get; set; }

    public List<(int Year, double Month, double Value, double LogSe)> Index { get; } = [];

    public double AddedLogSe { get; set; }

    public ImportedSamples Lengths { get; } = new();

    public ImportedSamples Ages { get; } = new();

    public bool HasSamples => Lengths.All.Count + Ages.All.Count > 0;

    /// <summary>Whether anything depends on its selectivity.</summary>
    public bool Selects => IsFishery || HasSamples || (Index.Count > 0 && IndexUnits is 0 or 1);

    /// <summary>The keys of its <c>[[fleet]]</c>, but for its name.</summary>
    public SettingTable Keys { get; } = [];

    public void Set(Option key, object? value) => Keys.Set(key, value);
}

internal static class SettingTables
{
    /// <summary>Null writes nothing.</summary>
    public static void Set(this SettingTable table, Option key, object? value)
    {
        if (value is not null)
        {
            table[key.Name] = Setting.From(value);
        }
    }

    /// <summary>The inner table under a key, made if need be.</summary>
    public static SettingTable Inner(this SettingTable table, Option key) => (table.Find(key.Name) ?? (table[key.Name] = new(new SettingTable()))).Table!;
}
