using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.Indicators;

/// <summary>Reference points from a period when the stock was productive and fishing did it no harm (Boudreau and Duplisea 2022, annex 1).</summary>
internal sealed class Proxy : IAnalysis
{
    private const string Source = "Boudreau and Duplisea 2022, Can. Manuscr. Rep. Fish. Aquat. Sci. 3237, annex 1.";

    private static readonly Option<YearRange> YearsKey = new(ReferencePeriod.Key.Name, Kinds.Years, ProxyText.YearsHelp) { Required = true };
    private static readonly Option<Average> AverageKey = ReferencePeriod.AverageKey(Average.Mean);
    private static readonly Unit RelativeRate = new("[catch]/index", ProxyText.CatchPerIndex);
    private static readonly Quantity Level = Quantities.Index with { Name = Quantities.Biomass.Name };
    private static readonly Quantity LevelAtMsy = Quantities.BMsy with { Unit = Unit.Index };
    private static readonly Quantity Rate = Quantities.F with { Label = ProxyText.Rate, Subject = ProxyText.TheRate, Unit = RelativeRate };
    private static readonly Quantity RateAtMsy = Quantities.FMsy with { Unit = RelativeRate };

    private readonly ReferencePeriod period;
    private readonly (Series Index, double BMsy, Series? Rates, double FMsy)[] stocks;

    private Proxy(Inputs inputs, string method, bool withCatch)
    {
        Series[] indices = [.. inputs.Indices().Select(index => index.Yearly())];
        var catches = withCatch ? inputs.Catch() : null;
        period = indices.Length > 0 ? new(inputs, inputs.Options, inputs.Options.Get(YearsKey), indices) : throw inputs.Refusal(ProductionText.NoIndex(method));
        double AverageOf(Series within, string name) => period.AverageOf(within, name, AverageKey) is > 0 and var average ? average : throw period.Refusal(ProxyText.ZeroAverage(name));
        (Series, double, Series?, double) Read(Series index)
        {
            string name = index.Key, ratio = $"{Tables.Catch.Name}/{name}";
            var within = period.Of(index, name);
            if (new TrendFit(within) is { Direction: Change.Decreasing } fall)
            {
                inputs.Warn(ProxyText.FellInPeriod(name, -fall.PercentPerYear));
            }

            var rates = catches is null ? null : RatesOf(index, catches);
            return (index, AverageOf(within, name), rates, rates is null ? double.NaN : AverageOf(period.Of(rates, ratio), ratio));
        }

        stocks = [.. indices.Select(Read)];
    }

    public static Method OfBiomass { get; } = new("bmsy-proxy", inputs => new Proxy(inputs, "bmsy-proxy", withCatch: false))
    {
        Title = ProxyText.BiomassTitle,
        Summary = ProxyText.BiomassSummary,
        Assumptions = [ProxyText.GoodPeriod, ProductionText.ProportionalIndex],
        Limits = [ProxyText.ProductivityIgnored, ProxyText.PointsAreExact],
        Citation = Source,
        OptionalTables = [Tables.Index],
        TakesFrom = ["cpue"],
        Options = [YearsKey, AverageKey],
        Quantities = [LevelAtMsy, Level, Quantities.BOverBMsy],
        Abilities = Abilities.Series | Abilities.Status,
        Basis = Basis.Observed,
    };

    public static Method OfFishing { get; } = new("fmsy-proxy", inputs => new Proxy(inputs, "fmsy-proxy", withCatch: true))
    {
        Title = ProxyText.FishingTitle,
        Summary = ProxyText.FishingSummary,
        Assumptions = OfBiomass.Assumptions,
        Limits = [.. OfBiomass.Limits, ProxyText.RateIsRelative],
        Citation = Source,
        RequiredTables = [Tables.Catch],
        OptionalTables = OfBiomass.OptionalTables,
        TakesFrom = OfBiomass.TakesFrom,
        Options = OfBiomass.Options,
        Quantities = [.. OfBiomass.Quantities, RateAtMsy, Rate, Quantities.FOverFMsy],
        Abilities = OfBiomass.Abilities,
        Basis = Basis.Observed,
    };

    public void Run(Findings findings)
    {
        findings.LastYear = stocks.Max(stock => stock.Index.Span.Last);
        foreach (var (index, levelAtMsy, rates, rateAtMsy) in stocks)
        {
            Add(findings, index, Level, LevelAtMsy, Quantities.BOverBMsy, levelAtMsy);
            if (rates is not null)
            {
                Add(findings, rates, Rate, RateAtMsy, Quantities.FOverFMsy, rateAtMsy);
            }

            findings.Frameworks.Add(Framework.Standard(Level, rates is null ? null : Rate) with { Group = index.Name });
            findings.Show(() => Draw(findings, index.Name, levelAtMsy, rates is not null));
        }
    }

    // Catch over index, whose error is the index's. An index of zero gives none.
    private static Series RatesOf(Series index, Series catches)
    {
        var both = index.Where((year, value) => value > 0 && catches.At(year) is not null);
        return both with { Values = [.. both.Years.Zip(both.Values, (year, value) => catches.At(year)!.Value / value)] };
    }

    private static void Add(Findings findings, Series series, Quantity yearly, Quantity atMsy, Quantity relative, double average)
    {
        IEnumerable<Uncertain> Over(double unit) => series.Values.Zip(series.LogSe, (value, logSe) => logSe > 0 && value > 0 ? Linearized.LogNormal(value / unit, logSe) : (Uncertain)(value / unit));
        findings.Add(atMsy, average, series.Name);
        findings.AddYearly(yearly, series.Years, Over(1), series.Name);
        findings.AddYearly(relative, series.Years, Over(average), series.Name);
    }

    private Figure Draw(Findings findings, string group, double levelAtMsy, bool withRate)
    {
        var points = findings.Judgements.First(judgement => judgement.Framework.Group == group).Points;
        var level = Charts.Yearly(findings, Level, group).With([period.Shading, new Level(levelAtMsy) { Ink = Ink.Blue, Stroke = Stroke.Dashed, Label = QuantityText.BMsy }, .. Charts.StockLevels(points)]);
        return new(
            $"proxy {group}",
            Phrase.Join(", ", [ProxyText.FigureTitle, Phrase.Verbatim(group)]),
            ProxyText.IndexCaption.Then(withRate ? ProxyText.RateCaption : null),
            withRate ? [level, Charts.Yearly(findings, Rate, group).With(period.Shading, Charts.RemovalLevel(points))] : [level]);
    }
}
