using Weir.Inference;
using Weir.Results;
using static Weir.Inference.Expr;

namespace Weir.Methods.SurplusProduction;

internal enum Scenario
{
    CurrentCatch,
    CurrentF,
    FMinus25,
    FPlus25,
    NoFishing,
    FMsy,
    HockeyStick,
    Ices,
}

/// <summary>
/// Runs the grid on past the data. Each 1 January, F is multiplied by a constant that is chosen at the estimates, and held fixed
/// for the errors.
/// </summary>
internal sealed class SpictForecast
{
    private const double HighestRate = 5;
    private const double NoFishing = 0.001;
    private readonly StockModel model;
    private readonly LikelihoodFit fit;
    private readonly SpictModel stock;
    private readonly Expr references;
    private readonly SpictParameters fitted;
    private readonly double biomassNow, rateNow;
    private readonly int steps, firstYear;

    /// <summary><paramref name="references"/> is B_MSY, F_MSY and MSY.</summary>
    public SpictForecast(StockModel model, LikelihoodFit fit, SpictModel stock, SpictSettings settings, Expr references)
    {
        (this.model, this.fit, this.stock, this.references, steps, firstYear) = (model, fit, stock, references, settings.Steps, settings.Years.Last + 1);
        double[] values = fit.Values(Concat(Exp(stock.LogBiomass[^1]), Exp(stock.LogFishing[^2])));
        (fitted, biomassNow, rateNow) = (stock.Parameters.At(fit), values[0], values[1]);
    }

    public static string GroupOf(Scenario scenario) => Spelling.Identifier(scenario).Replace("25", "-25");

    /// <summary>The catch of a year at a constant F, from a biomass on 1 January.</summary>
    public double CatchAt(double rate, double biomass) => Plain(rate, biomass).Catch.Value;

    public void ReportScenarios(Findings findings, double lastCatch)
    {
        double[] points = fit.Values(references);
        double relative = biomassNow / points[0], hockeyStick = points[1] * Math.Min(1, relative / 0.5);
        (Expr Catch, Expr Rate, Expr LogBiomass, Expr) Year(double rate) => Noisy(rate, stock.LogBiomass[^1], stock.LogFishing[^1], 0);

        // The 35th percentile of the hockey stick's catch.
        var advised = fit.Estimate(Year(hockeyStick).Catch)[0].Summary;
        double cautious = advised.Estimate * Math.Exp(-0.3853 * advised.StandardError / advised.Estimate);
        foreach (var scenario in Enum.GetValues<Scenario>())
        {
            var (taken, rate, logBiomass, _) = Year(scenario switch
            {
                Scenario.CurrentCatch => RateFor(lastCatch, biomassNow),
                Scenario.CurrentF => rateNow,
                Scenario.FMinus25 => 0.75 * rateNow,
                Scenario.FPlus25 => 1.25 * rateNow,
                Scenario.FMsy => points[1],
                Scenario.HockeyStick => hockeyStick,
                Scenario.Ices when relative >= 0.3 => RateFor(cautious, biomassNow),
                _ => NoFishing * rateNow,
            });
            model.Report(Quantities.Catch, taken, GroupOf(scenario), firstYear);
            model.Report(Quantities.FOverFMsy, rate / references[1], GroupOf(scenario), firstYear);
            model.Report(Quantities.BOverBMsy, Exp(logBiomass) / references[0], GroupOf(scenario), firstYear + 1);
        }

        var scenarios = new Findings(findings.Id, findings.Method, findings.Units);
        model.Publish(fit, scenarios);
        findings.Absorb(scenarios);
    }

    public void Project(Policy policy, int years, Findings into)
    {
        Expr logBiomass = stock.LogBiomass[^1], logFishing = stock.LogFishing[^1];
        double biomass = biomassNow;
        var unmet = new List<int>();
        Spict.ReportBiomass(model, stock, references, [firstYear], Exp(logBiomass));
        for (int year = 0; year < years; year++)
        {
            double rate = policy switch { FixedCatch quota => RateFor(quota.Catch, biomass), FixedRate given => given.Rate, _ => ((HarvestRule)policy).RateAt(biomass) };
            unmet.AddRange(policy is FixedCatch && rate == HighestRate ? [firstYear + year] : []);
            (var taken, var meanRate, logBiomass, logFishing) = Noisy(rate, logBiomass, logFishing, year);
            biomass = Math.Exp(Plain(rate, biomass).LogBiomass.Value);
            Spict.ReportFishing(model, references, [firstYear + year], meanRate, taken);
            Spict.ReportBiomass(model, stock, references, [firstYear + year + 1], Exp(logBiomass));
        }

        model.Publish(fit, into);
        if (unmet.Count > 0)
        {
            into.Warn(SpictText.CatchNotMet(unmet, HighestRate));
        }
    }

    private double RateFor(double taken, double biomass) =>
        taken <= 0 ? 0 : CatchAt(HighestRate, biomass) <= taken ? HighestRate : Roots.First(rate => CatchAt(rate, biomass) - taken, 0, HighestRate, steps: 10)!.Value;

    private (Expr Catch, Expr Rate, Expr LogBiomass, Expr LogFishing) Plain(double rate, double biomass) => Year(fitted, rate, Math.Log(biomass), 0, new double[2 * steps]);

    private (Expr Catch, Expr Rate, Expr LogBiomass, Expr LogFishing) Noisy(double rate, Expr logBiomass, Expr logFishing, int year)
    {
        var noise = Concat(Repeat(stock.Parameters.ProcessError, steps), Repeat(stock.Parameters.FishingError, steps)) * fit.FutureErrors($"year {year}", 2 * steps) / Math.Sqrt(steps);
        return Year(stock.Parameters, rate / rateNow, logBiomass, logFishing, noise);
    }

    private (Expr Catch, Expr Rate, Expr LogBiomass, Expr LogFishing) Year(SpictParameters parameters, double multiplier, Expr logBiomass, Expr logFishing, Expr noise)
    {
        Expr taken = 0, meanRate = 0;
        for (int step = 0; step < steps; step++)
        {
            var fishing = multiplier * Exp(logFishing);
            (taken, meanRate) = (taken + (fishing * Exp(logBiomass)), meanRate + fishing);
            (logBiomass, logFishing) = (parameters.NextLogBiomass(logBiomass, fishing, steps) + noise[step], logFishing + noise[steps + step]);
        }

        return (taken / steps, meanRate / steps, logBiomass, logFishing);
    }
}
