using Weir.Inference;
using Weir.Population;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.LengthBased;

/// <summary>An age-structured stock with yearly F and random recruitment, fitted to lengths (Rudd and Thorson 2018). Numbers are per unfished recruit.</summary>
internal sealed class LimeModel
{
    public const double MostF = 10;
    public const string DispersionName = "effective_sample_size";
    private const double LeastF = 1e-5;

    private readonly LimeSettings settings;
    private readonly Expr[] selected;

    public LimeModel(Inputs inputs, LimeSettings settings)
    {
        (this.settings, Model) = (settings, new(inputs) { PriorForm = PriorForm.OfValue });
        var biology = settings.Biology;
        int count = settings.Span.Count;
        F = Exp(Model.Free("f", [.. Enumerable.Repeat(Math.Log(0.2), count)], Math.Log(LeastF), Math.Log(MostF)));
        Selection = EstimateSelection();
        SigmaRecruitment = Model.Estimated(LimeSettings.RecruitmentKey.Name, settings.SigmaRecruitment, min: 0.01);
        var deviations = Model.RandomEffects("deviations", new double[count]);
        Model.Process(deviations, 0, SigmaRecruitment);
        Model.Add(count > 1 ? Distribution.NormalLogDensity(F[1..], F[..^1], settings.SigmaF) : 0);

        var selectivity = biology.Key.MeanAtAge(Selection.At(biology.Classes.Middles));
        var schedule = new AgeSchedule(biology.Mortality, selectivity, selectivity * biology.Weight, biology.SpawningWeight);
        PerRecruit = new([schedule]);
        UnfishedSpawners = Dot(Cohorts.Survivorship(Repeat(biology.Mortality, selectivity.Length)), biology.SpawningWeight);

        // The first year is at equilibrium under its own F, and its deviation scales every age.
        var multipliers = Exp(deviations - (Square(SigmaRecruitment) / 2));
        var numbers = new Expr[count];
        numbers[0] = multipliers[0] * schedule.Survivorship(F[0]);
        for (int year = 1; year < count; year++)
        {
            var recruits = multipliers[year] * biology.Recruitment.Recruits(Dot(numbers[year - 1], biology.SpawningWeight) / UnfishedSpawners);
            numbers[year] = Cohorts.Aged(recruits, numbers[year - 1] * Exp(-schedule.TotalMortality(F[year - 1])));
        }

        selected = [.. numbers.Select(byAge => byAge * selectivity)];
        (Recruits, Biomass) = (Concat(numbers.Select(byAge => byAge[0])), Concat(numbers.Select(byAge => Dot(byAge, biology.Weight))));
        Spawners = Concat(numbers.Select(byAge => Dot(byAge, biology.SpawningWeight)));
        Catch = F * Concat(numbers.Select((byAge, year) => Dot(byAge, schedule.SelectedWeight * Baranov.MeanSurvival(schedule.TotalMortality(F[year])))));
        R0 = settings.Catch is { } catches ? ObserveScaled("r0", catches, Catch) : 1;
        IndexScales = [.. settings.Indices.Select(series => ObserveScaled($"q {series.Name}".TrimEnd(), series, Biomass))];

        // Beyond this θ the lengths are multinomial to within the rounding of ln Γ(θN).
        double mostDispersion = Math.Clamp(1e6 / settings.Samples.Max(sample => sample.Total), 10, 1e4);
        Dispersion = Model.Estimated(DispersionName, Parameter.StartingAt(1), max: mostDispersion);
        Array.ForEach(settings.Samples, ObserveLengths);
    }

    public StockModel Model { get; }

    public Expr F { get; }

    public Ogive Selection { get; }

    public Expr SigmaRecruitment { get; }

    /// <summary>θ of the Dirichlet-multinomial.</summary>
    public Expr Dispersion { get; }

    /// <summary>1 with no catch.</summary>
    public Expr R0 { get; }

    /// <summary>q R0, by series.</summary>
    public Expr[] IndexScales { get; }

    public PerRecruit PerRecruit { get; }

    public Expr UnfishedSpawners { get; }

    public Expr Recruits { get; }

    public Expr Biomass { get; }

    public Expr Spawners { get; }

    public Expr Catch { get; }

    public Expr LengthShares(int year) => settings.Biology.Key.NumbersAtLength(AgeShares(year));

    public Expr MeanLength(int year) => Dot(AgeShares(year), settings.Biology.Key.MeanAtAge(settings.Biology.Classes.Middles));

    private Expr AgeShares(int year) => selected[year - settings.Span.First] / Sum(selected[year - settings.Span.First]);

    // S95 − S50 is at least a class wide: at a knife edge both would lose all precision. It is freed last, or the first long steps
    // would carry it past the minimum near its start and on to that bound.
    private Ogive EstimateSelection()
    {
        var (half, most) = (settings.At50, settings.At95);
        double width = settings.Biology.Classes.Width, linf = settings.Biology.Growth.Linf.Value;
        var at50 = Model.Estimated(LimeSettings.At50Key.Name, half, min: 1e-4 * linf, max: Math.Min(linf, most.Fixed - width ?? linf));
        double known = half.Fixed ?? 0, start = Math.Max(1.5 * width, (most.Start ?? most.Typical) - (half.Start ?? half.Typical));
        var at95 = most.Fixed ?? (at50 + Model.Estimated(LimeSettings.At95Key.Name, Parameter.StartingAt(start, most.Min - known, most.Max - known), min: width, max: 10 * linf, phase: 1));
        Model.AddPrior(most.Prior, at95);
        return Ogive.Through(at50, at95);
    }

    // A lognormal series that is a multiple of a yearly value. The multiple starts where their means match.
    private Expr ObserveScaled(string name, Series series, Expr yearly)
    {
        var (observed, predicted) = (Model.Data(name, series.Values), Gather(yearly, series.Years.Select(year => year - settings.Span.First)));
        var scale = Model.Estimated(name, Parameter.StartingAt(observed.Values.Average() / Model.ValuesAtStart(predicted).Average()));
        Model.Observe(observed, Distribution.LogNormal(Log(scale) + Log(predicted), series.LogSe));
        return scale;
    }

    // Empty classes add nothing, so the fit computes the shares of the others only.
    private void ObserveLengths(LengthSample sample)
    {
        var observed = Model.Data($"lengths {sample.Year}", settings.Lengths.Classes.Spread(sample.Counts, settings.Biology.Classes));
        int[] occupied = new LengthSample(sample.Year, observed.Values).Occupied;
        var concentration = Dispersion * sample.Total;
        Model.Add(Distribution.DirichletMultinomial(ColumnProducts(settings.Biology.KeyOf(occupied), AgeShares(sample.Year)), concentration).LogDensity(Gather(observed.Values, occupied).Values));
        Model.Describe(observed, Distribution.DirichletMultinomial(Max(LengthShares(sample.Year), 1e-40), concentration));
    }
}
