using Weir.Inference;
using Weir.Population;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.AgeStructured;

/// <summary>What a fleet selects. A vector by age holds the females' ages, then the males'.</summary>
internal sealed class Gear
{
    private readonly Life[] lives;
    private readonly Dictionary<AgeLengthKey, (Expr Numbers, Expr Weight)> byKey = [];

    public Gear(Fleet fleet, Life[] lives, AgeSettings settings, Unknowns unknowns)
    {
        (Fleet, this.lives) = (fleet, lives);
        double[] bins = settings.Bins.Middles;
        AtLength = [.. LifeSettings.Sexes.Select(sex => Repeat(fleet.Curve is { } curve && fleet.Takes(sex) ? CurveOf(curve, sex, bins, unknowns) : 0, bins.Length))];
        AgesTaken = Cohorts.Ages(settings.Life.Oldest).Select(age => age >= fleet.Ages[0] && age <= fleet.Ages[1] ? 1.0 : 0).ToArray();
        (Selectivity, SelectedWeight) = At(null);
        Yield = fleet.Catches is null || fleet.CountsFish ? Selectivity : SelectedWeight * (settings.WeightIn(fleet.CatchUnit) / settings.WeightIn(settings.MassUnit));
    }

    public Fleet Fleet { get; }

    /// <summary>v, by sex.</summary>
    public Expr[] AtLength { get; }

    /// <summary>1 or 0, for the ages of one sex.</summary>
    public Expr AgesTaken { get; }

    /// <summary>S = Σ P v.</summary>
    public Expr Selectivity { get; }

    /// <summary>W = Σ P v w.</summary>
    public Expr SelectedWeight { get; }

    /// <summary>U: S or W, in the unit of the fleet's catch.</summary>
    public Expr Yield { get; }

    /// <summary>S and W with the key of a month.</summary>
    public (Expr Numbers, Expr Weight) At(double? month)
    {
        Expr ByAge(Func<Life, Expr> value) => Concat(lives.Select((life, sex) => AgesTaken * life.KeyAt(month).MeanAtAge(AtLength[sex] * value(life))));
        var key = lives[0].KeyAt(month);
        return byKey.TryGetValue(key, out var known) ? known : byKey[key] = (ByAge(_ => 1), ByAge(life => life.Weight));
    }

    private static Expr CurveOf(Curve curve, Sex sex, double[] lengths, Unknowns unknowns)
    {
        const int Phase = Unknowns.SelectivityPhase;
        Term Term(Option key) => curve.Terms[(sex, key)];
        Expr Of(Option key) => unknowns.Of(Term(key), Phase);
        return curve.Form switch
        {
            CurveForm.Logistic => unknowns.Ogive(Term(FleetKeys.At50), Term(FleetKeys.At95), Phase).At(lengths),
            CurveForm.Ascending => DoubleNormal.Ascending(lengths, Of(FleetKeys.Peak), Of(FleetKeys.AscendingSd)),
            CurveForm.Dome => DoubleNormal.Dome(lengths, Of(FleetKeys.Peak), Of(FleetKeys.AscendingSd), unknowns.Width(Term(FleetKeys.Plateau), Phase), Of(FleetKeys.DescendingSd)),
            _ => 1,
        } * Of(FleetKeys.Height);
    }
}
