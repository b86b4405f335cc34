using Weir.Inference;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.SurplusProduction;

/// <summary>Surplus production in continuous time (Pedersen and Berg 2017), on a grid of Euler steps over some years.</summary>
internal sealed class SpictModel
{
    public const string StatesName = "states";

    private readonly Model model;
    private readonly SpictSettings settings;

    /// <summary>The states start at <paramref name="start"/>, as <see cref="States"/> orders them. Their first pair has no prior yet, and no observation counts yet.</summary>
    public SpictModel(Model model, SpictSettings settings, SpictParameters parameters, YearRange years, double[] start)
    {
        (this.model, this.settings, Parameters) = (model, settings, parameters);
        int steps = settings.Steps, points = (years.Count * steps) + 1;
        States = model.RandomEffects(StatesName, start);
        (LogBiomass, LogFishing) = (Gather(States, Enumerable.Range(0, points).Select(i => 2 * i)), Gather(States, Enumerable.Range(0, points).Select(i => (2 * i) + 1)));
        var fishing = Exp(LogFishing[..^1]);
        model.Process(LogBiomass[1..], parameters.NextLogBiomass(LogBiomass[..^1], fishing, steps), parameters.ProcessError / Math.Sqrt(steps));

        // Not a process to a self-test, which keeps the fitted history of F: a new walk would seldom have its contrast.
        model.Add(Distribution.NormalLogDensity(LogFishing[1..], LogFishing[..^1], parameters.FishingError / Math.Sqrt(steps)));

        int[] yearOf = [.. Enumerable.Range(0, points - 1).Select(i => i / steps)];
        Expr YearlyMean(Expr values) => Scatter(values, yearOf, years.Count) / steps;
        (Catches, MeanFishing, MeanBiomass) = (YearlyMean(Exp(LogFishing[..^1] + LogBiomass[..^1])), YearlyMean(fishing), YearlyMean(Exp(LogBiomass[..^1])));

        Observations = [.. settings.Observations.Where(observation => years.Contains(observation.Year))];
        SpictObservation[] catches = [.. Observations.Where(observation => observation.Series is null)], indices = Observations[catches.Length..];
        int[] seriesOf = [.. indices.Select(index => index.Series!.Value)];
        var nearest = indices.Select(index => Math.Clamp((int)Math.Ceiling(((index.Time - years.First) * steps) - 0.5 - 1e-9), 0, points - 1));
        LogPredicted = Concat(Log(Gather(Catches, catches.Select(taken => taken.Year - years.First))), Gather(Log(parameters.Catchabilities), seriesOf) + Gather(LogBiomass, nearest));
        LogErrors = Concat(Repeat(parameters.CatchError, catches.Length), Gather(parameters.IndexErrors, seriesOf) * indices.Select(index => index.Weight).ToArray());
    }

    public SpictParameters Parameters { get; }

    /// <summary>ln B and ln F, alternating in order of time, which makes the Hessian banded.</summary>
    public Expr States { get; }

    /// <summary>At each point of the grid.</summary>
    public Expr LogBiomass { get; }

    public Expr LogFishing { get; }

    /// <summary>By year.</summary>
    public Expr Catches { get; }

    public Expr MeanFishing { get; }

    public Expr MeanBiomass { get; }

    /// <summary>Those of its years: the catches, then each index.</summary>
    public SpictObservation[] Observations { get; }

    /// <summary>By observation.</summary>
    public Expr LogPredicted { get; }

    public Expr LogErrors { get; }

    /// <summary>The same pair of states at every point of all the years.</summary>
    public static double[] StartOf(double[] pair, SpictSettings settings) => [.. Enumerable.Repeat(pair, (settings.Years.Count * settings.Steps) + 1).SelectMany(states => states)];

    /// <summary>The whole model of all the years.</summary>
    public static SpictModel Whole(Model model, SpictSettings settings)
    {
        var parameters = SpictParameters.Estimated(model, settings);
        var stock = new SpictModel(model, settings, parameters, settings.Years, StartOf(model.ValuesAtStart(parameters.FirstStates), settings));
        stock.AddInitialPriors();
        model.Observe(model.Data("observations", [.. stock.Observations.Select(observation => observation.Value)]), Distribution.NormalLogarithm(stock.LogPredicted, stock.LogErrors));
        return stock;
    }

    public void AddInitialPriors()
    {
        model.AddPrior(settings.Initial, Exp(LogBiomass[0] - Log(Parameters.Curve.Capacity)), PriorForm.OfLogarithm);
        model.AddPrior(Prior.LogNormal(0.8, SpictSettings.Vague), Exp(LogFishing[0]), PriorForm.OfLogarithm);
    }
}
