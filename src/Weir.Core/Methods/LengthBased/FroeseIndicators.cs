using Weir.Results;
using Weir.Stocks;
using static Weir.Methods.LengthBased.LengthQuantities;

namespace Weir.Methods.LengthBased;

/// <summary>The shares of mature, optimal and very large fish in the catch (Froese 2004), and their sum (Cope and Punt 2009).</summary>
internal sealed class FroeseIndicators : IAnalysis
{
    private const double Slack = LengthClasses.Slack;
    private static readonly Quantity Mature = new("proportion_mature", FroeseText.ProportionMature);
    private static readonly Quantity NearOptimal = new("proportion_optimal", FroeseText.ProportionOptimal);
    private static readonly Quantity Sum = new("p_obj", FroeseText.Sum);
    private static readonly Quantity Pattern = new("selectivity_pattern", FroeseText.Pattern);

    private readonly LengthData data;
    private readonly double maturity, optimal;

    private FroeseIndicators(Inputs inputs, LengthData data)
    {
        (this.data, maturity, optimal) = (data, data.Biology.Number(Biology.LengthMaturity50), ReadOptimal(inputs, data));
        if (maturity > optimal)
        {
            inputs.Warn(FroeseText.MatureAfterOptimal(maturity, optimal));
        }
    }

    public static Method Declaration { get; } = new("froese-indicators", inputs => LengthData.Prepare(inputs, data => new FroeseIndicators(inputs, data)))
    {
        Title = FroeseText.Title,
        Summary = FroeseText.Summary,
        Assumptions = [LengthText.SampleAssumption, LengthText.SelectionAssumption],
        Limits = [FroeseText.Limit],
        Citation = "Froese 2004, Fish Fish. 5: 86-91; Cope and Punt 2009, Mar. Coast. Fish. 1: 169-186.",
        RequiredTables = [Tables.Lengths],
        RequiredBiology = [Biology.LengthMaturity50],
        OptionalBiology = [Biology.Linf, Biology.MOverK, Biology.NaturalMortality, Biology.K],
        Options = [OptimalLengthKey, .. LengthData.Options],
        Quantities = [OptimalLength, Mature, NearOptimal, ProportionMega, Sum, Pattern],
        Basis = Basis.Observed,
    };

    /// <summary>Cope and Punt's five patterns of selectivity.</summary>
    public static int PatternOf(double mature, double optimal, double mega) => (mature + optimal + mega) switch
    {
        < 1 - Slack => optimal + mega < Slack ? 1 : 2,
        < 2 - Slack => 3,
        _ => optimal < 1 - Slack ? 4 : 5,
    };

    public void Run(Findings findings)
    {
        findings.Add(OptimalLength, optimal);
        foreach (var sample in data.Samples)
        {
            double mature = data.ShareFrom(sample, maturity), mega = data.ShareFrom(sample, 1.1 * optimal), near = data.ShareFrom(sample, 0.9 * optimal) - mega;
            findings.Add(Mature, mature, year: sample.Year);
            findings.Add(NearOptimal, near, year: sample.Year);
            findings.Add(ProportionMega, mega, year: sample.Year);
            findings.Add(Sum, mature + near + mega, year: sample.Year);
            findings.Add(Pattern, PatternOf(mature, near, mega), year: sample.Year);
        }

        AddScreening(findings, data.Years.Select(year => new Status { Year = year }));
        findings.Note(FroeseText.LatestPattern(data.Years[^1], FroeseText.PatternName((int)findings.Yearly(Pattern)[^1].Estimate)));
        findings.Show(() => new Figure(
            "shares",
            FroeseText.SharesTitle,
            FroeseText.SharesCaption,
            new Panel(Axis.Years, new Axis(ChartText.Proportion) { Min = 0, Max = 1.05 }).With(
            [
                Region.Across(0.3, 0.4) with { Ink = Ink.Purple },
                .. Charts.Path(findings.Estimates(Mature), Ink.Green, FroeseText.Mature),
                .. Charts.Path(findings.Estimates(NearOptimal), Ink.Blue, FroeseText.Optimal),
                .. Charts.Path(findings.Estimates(ProportionMega), Ink.Purple, FroeseText.Mega),
            ]),
            LengthFigures.Histogram(data, data.Pooled, findings.Units).With(Region.Upright(0.9 * optimal, 1.1 * optimal) with { Ink = Ink.Amber, Label = LengthText.Lopt })));
        LengthFigures.ShowHistograms(findings, data);
    }
}
