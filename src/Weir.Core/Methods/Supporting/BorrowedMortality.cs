using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.Supporting;

/// <summary>Gives any analysis the natural mortality of a <c>natural-mortality</c> analysis that it names in <c>from</c>.</summary>
internal static class BorrowedMortality
{
    private static readonly string Key = Biology.NaturalMortality.Name;

    /// <summary>The analysis with that value fixed in its biology. Where it is by sex, a method that has no sexes reads the females'.</summary>
    public static Analysis Apply(Analysis analysis, IEnumerable<AnalysisResult> sources)
    {
        if (SourceIn(sources) is not { } source)
        {
            return analysis;
        }

        SettingTable Fixed(Sex? sex) => new() { [Key] = new(ValueOf(source, sex), analysis.Settings.PlaceOf(AnalysisKeys.From)) };
        var change = Fixed(null);
        foreach (var sex in Enum.GetValues<Sex>().Where(sex => IsBySex(source) || analysis.Biology.ContainsKey(Biology.Of(sex).Name)))
        {
            change[Biology.Of(sex).Name] = new(Fixed(sex), analysis.Place);
        }

        return analysis with { Biology = analysis.Biology.OverriddenBy(change, [Biology.Female.Name, Biology.Male.Name]) };
    }

    /// <summary>Says what was taken, once the analysis has read its settings.</summary>
    public static void Report(Findings findings, Inputs inputs, IReadOnlyList<AnalysisResult> sources)
    {
        if (SourceIn(sources) is not { } source)
        {
            return;
        }

        string[] read = [.. inputs.Ledger.Used.Keys.Where(path => path.EndsWith("." + Key, StringComparison.Ordinal))];
        findings.Remark(read.Length == 0 ? new(Severity.Warning, MortalityText.NotUsed(source.Id))
            : IsBySex(source) && read.SequenceEqual(["biology." + Key]) ? new(Severity.Warning, MortalityText.TookFemales(source.Id, ValueOf(source, null)))
            : new(Severity.Note, MortalityText.Took(source.Id)));
        foreach (var other in sources.Where(other => other.Method == NaturalMortality.Name && other.Id != source.Id))
        {
            findings.Warn(MortalityText.NotUsed(other.Id));
        }
    }

    private static AnalysisResult? SourceIn(IEnumerable<AnalysisResult> sources) => sources.FirstOrDefault(source => source is { Method: NaturalMortality.Name, Failure: null });

    private static bool IsBySex(AnalysisResult source) => source.Find(Key) is null;

    private static double ValueOf(AnalysisResult source, Sex? sex) => (source.Find(Key) ?? source.Find(Key, NaturalMortality.GroupOf(sex ?? Sex.Female)))!.Value!.Value;
}
