using Weir.Inference;
using Weir.Population;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.LengthBased;

/// <summary>Z from the descending limb of a length sample at equilibrium (Pauly 1990; Sparre and Venema 1998).</summary>
internal sealed class LengthCatchCurve : IAnalysis
{
    private static readonly Option<double[]> RangeKey = new("length_range", Kinds.List(Kinds.Number(Limits.NotNegative), 2, 2), LengthCurveText.RangeHelp) { DefaultRule = LengthCurveText.DefaultRange };
    private static readonly Option<bool> CumulativeKey = new("cumulative", Kinds.Flag, LengthCurveText.CumulativeHelp) { Default = false };
    private static readonly Option<bool> PoolKey = new("pool_years", Kinds.Flag, LengthCurveText.PoolHelp) { Default = false };
    private static readonly Quantity From = new("length_from", LengthCurveText.From, Unit.Length);
    private static readonly Quantity To = new("length_to", LengthCurveText.To, Unit.Length);

    private readonly LengthData data;
    private readonly VonBertalanffy growth;
    private readonly double? mortality;
    private readonly double[]? range;
    private readonly bool cumulative, pooled;

    private LengthCatchCurve(Inputs inputs, LengthData data)
    {
        (this.data, growth) = (data, new(data.Biology.Number(Biology.Linf), data.Biology.Number(Biology.K), data.Biology.Number(Biology.T0, 0)));
        (mortality, range, cumulative, pooled) = (data.Biology.Find(Biology.NaturalMortality), inputs.Options.Find(RangeKey), inputs.Options.Get(CumulativeKey), inputs.Options.Get(PoolKey));
        if (range is [var from, var to] && from >= to)
        {
            throw inputs.Options.Refusal(RangeKey, LengthCurveText.RangeOutOfOrder);
        }

        if (cumulative)
        {
            inputs.Warn(LengthCurveText.CumulativeError);
        }
    }

    public static Method Declaration { get; } = new("length-catch-curve", inputs => LengthData.Prepare(inputs, data => new LengthCatchCurve(inputs, data)))
    {
        Title = LengthCurveText.Title,
        Summary = LengthCurveText.Summary,
        Assumptions = [LengthText.SampleAssumption, LengthText.SelectionAssumption, LengthText.EquilibriumAssumption],
        Limits = [LengthText.DomeLimit, LengthText.LagLimit],
        Citation = "Pauly 1990, Fishbyte 8(3): 33-38; Sparre and Venema 1998, FAO Fish. Tech. Pap. 306/1.",
        RequiredTables = [Tables.Lengths],
        RequiredBiology = [Biology.Linf, Biology.K],
        OptionalBiology = [Biology.T0, Biology.NaturalMortality, Biology.LengthMaturity50],
        Options = [RangeKey, CumulativeKey, PoolKey, .. LengthData.Options],
        Quantities = [Quantities.Z, Quantities.F, Quantities.NaturalMortality, Quantities.Selectivity50, Quantities.Selectivity95, From, To],
        Abilities = Abilities.ReferencePoints,
    };

    public void Run(Findings findings)
    {
        ConvertedCurve[] all = [.. (pooled ? [data.Pooled] : data.Samples).Select(sample => new ConvertedCurve(data.Classes, sample, growth, cumulative, range))];
        ConvertedCurve[] fitted = [.. all.Where(curve => curve.Line is not null)];
        if (fitted.Length == 0)
        {
            throw new AnalysisFailedException(LengthCurveText.NoLimb);
        }

        IEnumerable<int> YearsOf(IEnumerable<ConvertedCurve> curves) => curves.SelectMany(curve => pooled ? data.Years : [curve.Sample.Year]);
        data.WarnOf(YearsOf(all.Except(fitted)), LengthCurveText.YearsWithNoLimb);
        data.WarnOf(YearsOf(fitted.Where(curve => curve.IncludesPeak)), LengthCurveText.IncludesPeak);
        data.WarnOf(YearsOf(fitted.Where(curve => -curve.Line!.Slope < mortality)), LengthCurveText.BelowMortality);
        Array.ForEach(fitted, curve => Report(findings, curve, pooled ? null : curve.Sample.Year));
        LengthQuantities.JudgeMortality(findings, mortality);
        findings.Show(() => pooled ? null : new Figure("mortality", LengthText.MortalityTitle, LengthText.MortalityCaption, LengthFigures.TotalMortality(findings, mortality)));
        LengthFigures.ShowByYear(findings, "curves", SharedText.CatchCurvesTitle, LengthCurveText.CurvesCaption, all, (curve, _) => Draw(curve));
        LengthFigures.ShowHistograms(findings, data);
    }

    private void Report(Findings findings, ConvertedCurve curve, int? year)
    {
        var z = curve.Line!.SlopeSummary.Times(-1);
        Linearized Less(double rate) => new(z.Estimate - rate, [z.StandardError], Scale.Natural) { HalfWidth = (z.Upper - z.Estimate) / z.StandardError };
        findings.Add(Quantities.Z, Less(0), year: year);
        if (mortality is { } natural)
        {
            findings.Add(Quantities.F, Less(natural), year: year);
        }

        if (!cumulative && curve.Selection() is var (at50, at95))
        {
            findings.Add(Quantities.Selectivity50, at50, year: year);
            findings.Add(Quantities.Selectivity95, at95, year: year);
        }

        findings.Add(From, curve.Limb[0].Length, year: year);
        findings.Add(To, curve.Limb[^1].Length, year: year);
    }

    private Panel Draw(ConvertedCurve curve)
    {
        Dots Points(bool used) => new([.. curve.Points.Where(point => point.Used == used).Select(point => point.Age)], [.. curve.Points.Where(point => point.Used == used).Select(point => point.LogCount)])
        {
            Hollow = !used,
            Ink = used ? Ink.Blue : Ink.Muted,
        };
        var years = pooled ? LengthCurveText.AllYears : Numerals.Of(curve.Sample.Year, "plain");
        return new Panel(new Axis(LengthCurveText.Age), new Axis(cumulative ? LengthCurveText.LogCumulative : LengthCurveText.LogDensity), Points(false), Points(true))
        {
            Title = curve.Line is null ? years : LengthCurveText.WithZ(years, -curve.Line.Slope),
        }.With(curve.Line is { } line ? Charts.Curve(line.At, curve.Limb[0].Age, curve.Limb[^1].Age, 2) : null);
    }
}
