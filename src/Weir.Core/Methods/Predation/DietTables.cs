using Weir.Results;

namespace Weir.Methods.Predation;

/// <summary>The samples and every prey, however rare (Chaput 2022, tables 2 and 3). A null year is all years pooled.</summary>
internal static class DietTables
{
    private const int MostYears = 8;

    public static Grid Samples(Findings findings, int?[] years) => new(
        DietText.SamplesTitle,
        [ChartText.Year, Diet.Examined.Label, Heading(findings, Diet.EmptyShare)],
        [.. years.Select(year => new Cell[] { year is { } known ? known : DietText.AllYears, Cell.Of(findings.Find(Diet.Examined, year: year)!.Estimate, "F0"), Cell.Of(findings.Find(Diet.EmptyShare, year: year)!.Summary) })])
    {
        Caption = ReportText.IntervalsInBrackets,
        Replaces = [Diet.Examined, Diet.EmptyShare],
    };

    public static Grid? Prey(Findings findings, int?[] years, Phrase caption)
    {
        string[] prey = [.. findings.Groups(Diet.WithPrey).OrderByDescending(name => findings.Find(Diet.WithPrey, name)!.Estimate)];
        Quantity[] pooled = [.. new[] { Diet.WithPrey, Diet.Occurrence, Diet.WeightShare, Diet.PreyCount }.Where(quantity => findings.Groups(quantity).Length > 0)];
        int[] latest = years.Length > 1 ? [.. years.OfType<int>().TakeLast(MostYears)] : [];
        Cell[] Row(string name) =>
        [
            name,
            .. pooled.Select(quantity => Cell.Of(findings.Find(quantity, name)?.Summary)),
            .. latest.Select(year => Cell.Of(findings.Find(Diet.Occurrence, name, year)?.Estimate, "F1")),
        ];
        return prey.Length == 0 ? null : new(DietText.PreyTitle, [DietText.Prey, .. pooled.Select(quantity => Heading(findings, quantity)), .. latest.Select(year => Numerals.Of(year, "plain"))], [.. prey.Select(Row)])
        {
            Blocks = latest.Length > 0 ? [(Phrase.Empty, 1), (DietText.AllYears, pooled.Length), (Heading(findings, Diet.Occurrence), latest.Length)] : [],
            Caption = caption,
            Replaces = pooled,
        };
    }

    private static Phrase Heading(Findings findings, Quantity quantity) => Charts.AxisOf(quantity, findings.Units).Label;
}
