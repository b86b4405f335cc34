using System.Globalization;
using Weir.Inference;
using Weir.Population;
using Weir.Results;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.AgeStructured;

/// <summary>The rows of a fit and of its projections: parameters, reference points, the yearly stock and its decline.</summary>
internal sealed class AgeResults(Inputs inputs, AgeModel fitted, LikelihoodFit fit)
{
    private static readonly double[] Percents = [20, 30, 40, 50, 60];

    private Expr? bMsy, fMsy;

    public SharedFishing Fishing { get; } = new(fitted);

    /// <summary>The x of each F reference point that exists.</summary>
    public List<(Quantity Quantity, Expr Rate)> Points { get; } = [];

    /// <summary>The year three generations before the last.</summary>
    public int? Baseline { get; private set; }

    private StockModel Model => fitted.Model;

    private Dynamics Stock => fitted.Stock;

    /// <summary>All that a peel is compared by.</summary>
    public static void ReportPaths(AgeModel fitted, StockYear[] years, Units units)
    {
        int[] dates = [.. years.Select(year => year.Year)];
        fitted.Model.ReportYearly(AgeQuantities.Mass(Quantities.Ssb, units), dates, Concat(years.Select(year => year.Ssb)));
        fitted.Model.ReportYearly(Quantities.F, dates, Concat(years.Select(fitted.Stock.SummaryRate)));
        fitted.Model.ReportYearly(Quantities.Recruits, dates, Concat(years.Select(year => year.Recruits)));
    }

    /// <summary>B/B_MSY with no error, for a point of a profile whose paths are published.</summary>
    public static void AddRelativeSsb(Findings findings, AgeModel fitted, LikelihoodFit fit)
    {
        var (sums, stock) = (new SharedFishing(fitted).PerRecruit, fitted.Stock);
        Expr[] known = [.. fit.ValuesOfEach([stock.R0, stock.Recruitment.Steepness, .. sums.Vectors]).Select(vector => (Expr)vector)];
        var (perRecruit, recruitment, ssb) = (sums.From(known[2..]), new BevertonHolt(known[1]), findings.Estimates(Quantities.Ssb));
        if (new ReferenceRates(perRecruit, SharedFishing.MostRate).AtMsy(recruitment) is { } rate)
        {
            findings.AddYearly(Quantities.BOverBMsy, ssb.Years, (ssb.Values / (known[0] * perRecruit.EquilibriumSpawning(rate, recruitment))).Values);
        }
    }

    /// <summary>The mature fish of a group three generations before the last year.</summary>
    public static double SpawnersAtBaseline(Findings findings, string group) =>
        findings.Find(AgeQuantities.Spawners, group, findings.LastYear)!.Estimate / findings.Find(AgeQuantities.GenerationRatio, group)!.Estimate;

    public void Publish(Findings findings)
    {
        Model.Report(Mass(Quantities.B0), Stock.B0);
        ReportPoints(findings);
        foreach (var (term, value) in fitted.Unknowns.All.Where(entry => entry.Term.Key == AgeKeys.R0 || (!entry.Term.Value.IsFixed && entry.Term.Key != FleetKeys.Q)))
        {
            Model.Report(AgeQuantities.Of(term), value, term.Group, scale: term.Key == Biology.T0 ? Scale.Natural : Scale.Log);
        }

        Array.ForEach(fitted.Indices, index => Model.Report(Quantities.Q, index.Q, index.Fleet.Name));
        Model.ReportYearly(AgeQuantities.Deviation, fitted.Settings.Deviations?.Years.All ?? [], fitted.Deviations, scale: Scale.Natural);
        ReportDecline(findings);
        PublishYears(fitted.Years, findings);
    }

    /// <summary>Reports these years, and adds them to the findings with whatever was reported before.</summary>
    public void PublishYears(StockYear[] years, Findings findings)
    {
        int[] dates = [.. years.Select(year => year.Year)];
        void Report(Quantity quantity, Func<StockYear, Expr> value, string group = "") => Model.ReportYearly(quantity, dates, Concat(years.Select(value)), group);
        ReportPaths(fitted, years, inputs.Units);
        Report(Quantities.Depletion, year => year.Ssb / Stock.B0);
        if ((bMsy, fMsy) is ({ } stock, { } rate))
        {
            Report(Quantities.BOverBMsy, year => year.Ssb / stock);
            Report(Quantities.FOverFMsy, year => Stock.SummaryRate(year) / rate);
        }

        var weights = Concat(Stock.Lives.Select(life => life.JanuaryWeight));
        Report(Mass(Quantities.Biomass), year => Dot(year.Numbers, weights));
        Report(Quantities.Spr, year => year.Efforts.Length == 0 ? 1 : Stock.Spr(year.Z));
        foreach (var (group, sexes) in SexGroups())
        {
            Report(AgeQuantities.Spawners, year => Spawners(year.Numbers, year.Z, sexes), group);
        }

        // A fleet with no name has no group to tell its F from the summary.
        foreach (var gear in fitted.Fisheries.Where(gear => gear.Fleet.Name.Length > 0))
        {
            Report(Quantities.F, year => year.EffortOf(gear)?.Rate ?? 0, gear.Fleet.Name);
        }

        Model.Publish(fit, findings);
        foreach (var (gear, catches) in fitted.Fisheries.Zip(fit.ValuesOfEach([.. fitted.Fisheries.Select(gear => Concat(years.Select(year => year.CatchOf(year.EffortOf(gear)))))])))
        {
            findings.AddYearly(AgeQuantities.CatchOf(gear.Fleet), dates, catches, gear.Fleet.Name);
        }
    }

    private static (string Group, Sex[] Sexes)[] SexGroups() => [("", LifeSettings.Sexes), .. LifeSettings.Sexes.Select(sex => (Spelling.Identifier(sex), new[] { sex }))];

    private Quantity Mass(Quantity quantity) => AgeQuantities.Mass(quantity, inputs.Units);

    private Expr Spawners(Expr numbers, Expr z, Sex[] sexes) => Total(sexes.Select(sex => Stock.Spawners(numbers, z, sex)));

    private void ReportPoints(Findings findings)
    {
        static double PercentIn(string name) =>
            Quantities.FSpr.Covers(name) && double.TryParse(name.AsSpan(Quantities.FSpr.Name.IndexOf('<')), CultureInfo.InvariantCulture, out double percent) ? percent : 0;
        var rates = new ReferenceRates(Fishing.PerRecruit, SharedFishing.MostRate, fit);
        var atMsy = rates.AtMsy(Stock.Recruitment);
        (Quantity Quantity, Expr? Rate)[] sought =
        [
            (Quantities.FMsy, atMsy),
            (Quantities.F01, rates.AtTenthOfSlope()),
            .. Percents.Union(inputs.NamedQuantities.Select(PercentIn).Where(percent => percent is > 0 and < 100)).Order().Select(percent => (Quantities.FAtSpr(percent), rates.AtSpr(percent / 100))),
        ];
        if (atMsy is { } x)
        {
            (bMsy, fMsy) = (Stock.R0 * Fishing.PerRecruit.EquilibriumSpawning(x, Stock.Recruitment), Fishing.SummaryRate(x));
            Model.Report(Mass(Quantities.Msy), Stock.R0 * Fishing.PerRecruit.EquilibriumYield(x, Stock.Recruitment));
            Model.Report(Mass(Quantities.BMsy), bMsy.Value);
        }

        Points.AddRange(sought.Where(point => point.Rate is not null).Select(point => (point.Quantity, point.Rate!.Value)));
        Points.ForEach(point => Model.Report(point.Quantity, Fishing.SummaryRate(point.Rate)));
        if (Points.Count < sought.Length)
        {
            findings.Warn(AgeReportText.NoSuchPoints(sought.Where(point => point.Rate is null).Select(point => point.Quantity.Label)));
        }
    }

    // COSEWIC's criterion A: mature fish now, against three generations ago.
    private void ReportDecline(Findings findings)
    {
        var (females, last) = (Stock.Lives[0], fitted.Years[^1]);
        int matureAge = Array.FindIndex(fit.Values(females.Maturity), share => share >= 0.5);
        if (matureAge < 0 && fitted.Settings.GenerationTime is null)
        {
            findings.Warn(AgeReportText.NoGenerationTime);
            return;
        }

        var generation = fitted.Settings.GenerationTime ?? ((1 / females.Mortality) + matureAge);
        int year = last.Year - (3 * (int)Math.Round(Math.Min(1e6, fit.Value(generation)), MidpointRounding.AwayFromZero));
        var (numbers, z) = year < fitted.Settings.Years.First ? (Stock.R0 * Stock.UnfishedPerRecruit, Stock.Mortality) : (fitted[year].Numbers, fitted[year].Z);
        Baseline = year;
        Model.Report(Quantities.GenerationTime, generation);
        foreach (var (group, sexes) in SexGroups())
        {
            Model.Report(AgeQuantities.GenerationRatio, Spawners(last.Numbers, last.Z, sexes) / Spawners(numbers, z, sexes), group);
        }
    }
}
