using MathNet.Numerics.Integration;
using Weir.Inference;
using Weir.Population;
using Weir.Stocks;

namespace Weir.Methods.Supporting;

/// <summary>Schedules by age from growth, with length normal about its mean at each age.</summary>
internal sealed class GrowthSchedules(Inputs inputs, double spawningTime)
{
    public static readonly Option<double> At50 = new("selectivity_50", Kinds.Number(Limits.Positive), SharedText.Selection50Help) { DefaultRule = SharedText.OfMaturity };
    public static readonly Option<double> At95 = new("selectivity_95", Kinds.Number(Limits.Positive), SharedText.Selection95Help) { DefaultRule = SharedText.OfMaturity };
    public static readonly Option<Settings> Males = new("male", Kinds.Table(At50, At95), PerRecruitText.MalesHelp);

    private const int MostAges = 2000;
    private static readonly double[] Deviations = [-8, -6, -4, -2, 0, 2, 4, 6, 8];
    private static readonly double[] Logits = [-30, -14, -6, -2, 0, 2, 6, 14, 30];
    private static readonly GaussLegendreRule Rule = new(0, 1, 8);

    /// <summary>One schedule, or the females' and then the males'.</summary>
    public LifeSchedule[] Read()
    {
        Sex?[] sexes = inputs.HasSexes || inputs.Options.Has(Males) ? [Sex.Female, Sex.Male] : [null];
        double longest = Math.Ceiling(Math.Log(1000) / sexes.Min(sex => Number(sex, Biology.NaturalMortality)));
        int DefaultAge() => longest <= MostAges ? (int)longest : throw inputs.Refusal(PerRecruitText.TooManyAges);
        return [.. sexes.Select(sex => Of(sex, Cohorts.Ages(inputs.BiologyOf(sex, Biology.MaxAge).Get(Biology.MaxAge, DefaultAge))))];
    }

    // The mean of something over lengths, by Gauss and Legendre's rule on pieces that are short beside both the spread and the ogive.
    private static double Expect(Func<Expr, Expr> of, double mean, double cv, Ogive? ogive)
    {
        double sd = cv * mean;
        if (sd == 0)
        {
            return of(mean).Value;
        }

        var breaks = Logits.Select(logit => ogive is null ? 0 : ogive.At50.Value + (logit / ogive.Slope.Value)).Append(0).Select(length => (length - mean) / sd);
        double[] edges = [.. breaks.Where(z => Math.Abs(z) < Deviations[^1]).Union(Deviations).Order()], widths = [.. edges.Zip(edges[1..], (left, right) => right - left)];
        Expr z = edges.Zip(widths).SelectMany(piece => Rule.Abscissas.Select(step => piece.First + (step * piece.Second))).ToArray();
        return Expr.Dot(Expr.Outer(widths, Rule.Weights) * Expr.Exp(Distribution.NormalLogDensity(z, 0, 1)), of(Expr.Max(mean + (sd * z), 0))).Value;
    }

    private double Number(Sex? sex, Option<Parameter> key) => inputs.BiologyOf(sex, key).Number(key);

    private LifeSchedule Of(Sex? sex, double[] ages)
    {
        double linf = Number(sex, Biology.Linf), cv = inputs.BiologyOf(sex, Biology.LengthCv).Number(Biology.LengthCv, 0);
        var growth = new VonBertalanffy(linf, Number(sex, Biology.K), inputs.BiologyOf(sex, Biology.T0).Number(Biology.T0, 0));
        var weight = new LengthWeight(Number(sex, Biology.WeightA), Number(sex, Biology.WeightB));
        Ogive Checked(Settings settings, Option key50, double at50, Option key95, double at95) =>
            at95 <= at50 ? throw settings.Refusal(key95, PerRecruitText.OutOfOrder(key95.Name, key50.Name))
            : cv == 0 && at50 >= linf ? throw settings.Refusal(key50, PerRecruitText.NeverReached(key50.Name, linf))
            : Ogive.Through(at50, at95);

        bool Has(Option key) => inputs.BiologyOf(sex, key).Has(key);
        var options = sex == Sex.Male && inputs.Options.Find(Males) is { } own ? inputs.Options.Nested(own, Males.Name + ".") : inputs.Options;
        var selectivity = options != inputs.Options || options.Has(At50) || options.Has(At95) ? Checked(options, At50, options.Get(At50), At95, options.Get(At95)) : null;
        var maturity = Has(Biology.LengthMaturity50)
            ? Checked(inputs.BiologyOf(sex, Biology.LengthMaturity50), Biology.LengthMaturity50, Number(sex, Biology.LengthMaturity50), Biology.LengthMaturity95, Number(sex, Biology.LengthMaturity95))
            : null;

        // Only the females spawn in these sums, so the males' maturity matters only if it stands for their selectivity.
        double maturityAge = maturity is not null ? double.NaN
            : Has(Biology.AgeMaturity) ? Number(sex, Biology.AgeMaturity)
            : sex == Sex.Male && selectivity is not null ? double.PositiveInfinity
            : throw inputs.Refusal(PerRecruitText.NeedsMaturity);
        if (selectivity is null)
        {
            inputs.Warn(PerRecruitText.SelectivityAssumed);
        }

        double[] ByAge(double time, Ogive? ogive, bool weighed) =>
        [
            .. growth.LengthAt((Expr)ages + time).Values.Zip(ages, (mean, age) =>
                Expect(length => (ogive?.At(length) ?? (age + time >= maturityAge ? 1 : 0)) * (weighed ? weight.At(length) : 1), mean, cv, ogive)),
        ];
        double[] selected = ByAge(0.5, selectivity ?? maturity, weighed: false);
        double[] caught = [.. ByAge(0.5, selectivity ?? maturity, weighed: true).Zip(selected, (both, share) => share > 0 ? both / share : 0)];
        return new(ages, [.. ages.Select(_ => Number(sex, Biology.NaturalMortality))], ByAge(0, maturity, weighed: false), selected, caught, ByAge(spawningTime, maturity, weighed: true))
        {
            Sex = sex,
            FinalLengthShare = growth.LengthAt(ages[^1]).Value / linf,
        };
    }
}
