using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.Supporting;

internal enum MortalityEstimator
{
    HamelCope,
    ThenMaxAge,
    ThenGrowth,
    Hoenig,
    HewittHoenig,
    RuleOfThumb,
}

/// <summary>Natural mortality predicted from longevity or growth.</summary>
internal sealed class NaturalMortality : IAnalysis
{
    public const string Name = "natural-mortality";
    private const double HamelCopeLogSd = 0.31;

    private static readonly Option<MortalityEstimator> EstimatorKey = new("estimator", Kinds.Choice<MortalityEstimator>(), MortalityText.EstimatorHelp) { DefaultRule = MortalityText.EstimatorDefault };

    private readonly (Sex? Sex, OrderedDictionary<MortalityEstimator, double> Estimates)[] sexes;
    private readonly MortalityEstimator chosen;

    private NaturalMortality(Inputs inputs)
    {
        Sex?[] known = inputs.HasSexes ? [Sex.Female, Sex.Male] : [null];
        sexes = [.. known.Select(sex => (sex, Predict(inputs, sex)))];
        chosen = inputs.Options.Get(EstimatorKey, () => sexes.All(one => one.Estimates.ContainsKey(MortalityEstimator.HamelCope)) ? MortalityEstimator.HamelCope : MortalityEstimator.ThenGrowth);
        foreach (var (sex, _) in sexes.Where(one => !one.Estimates.ContainsKey(chosen)))
        {
            string section = sex is null ? "biology" : $"biology.{GroupOf(sex)}";
            throw inputs.Options.Refusal(EstimatorKey, inputs.Options.Has(EstimatorKey)
                ? MortalityText.Lacks(Spelling.Identifier(chosen), chosen == MortalityEstimator.ThenGrowth ? [Biology.K.Name, Biology.Linf.Name] : [Biology.MaxAge.Name], section)
                : MortalityText.LacksAll(section));
        }

        if (inputs.Group != AnimalGroup.Fish)
        {
            inputs.Warn(MortalityText.NotAFish);
        }
    }

    public static Method Declaration { get; } = new(Name, inputs => new NaturalMortality(inputs))
    {
        Title = MortalityText.Title,
        Summary = MortalityText.Summary,
        Assumptions = [MortalityText.Assumption],
        Limits = [MortalityText.AgeLimit, MortalityText.SharedDataLimit],
        Citation = "Hamel and Cope 2022, Fish. Res. 256: 106477; Then et al. 2015, ICES J. Mar. Sci. 72: 82; Hewitt and Hoenig 2005, Fish. Bull. 103: 433; Hoenig 1983, Fish. Bull. 81: 898.",
        OptionalBiology = [Biology.MaxAge, Biology.K, Biology.Linf],
        Options = [EstimatorKey],
        Quantities = [Quantities.NaturalMortality, .. Enum.GetValues<MortalityEstimator>().Select(QuantityOf)],
    };

    public static string GroupOf(Sex? sex) => sex is { } known ? Spelling.Identifier(known) : "";

    public void Run(Findings findings)
    {
        static Uncertain WithError(MortalityEstimator estimator, double value) => estimator == MortalityEstimator.HamelCope ? Linearized.LogNormal(value, HamelCopeLogSd) : (Uncertain)value;
        foreach (var (sex, estimates) in sexes)
        {
            string group = GroupOf(sex);
            findings.LabelGroup(group, AgeReportText.Name(sex));
            findings.Add(Quantities.NaturalMortality, WithError(chosen, estimates[chosen]), group);
            foreach (var (estimator, value) in estimates)
            {
                findings.Add(QuantityOf(estimator), WithError(estimator, value), group);
            }

            if (estimates.Values.Max() > 2 * estimates.Values.Min())
            {
                findings.Warn(MortalityText.Disagree(findings.GroupLabel(group), estimates.Values.Min(), estimates.Values.Max()));
            }

            if (estimates.TryGetValue(MortalityEstimator.HamelCope, out double median))
            {
                var prior = Setting.From(Prior.LogNormal(MathNet.Numerics.Precision.Round(median, 3 - (int)Math.Ceiling(Math.Log10(median))), HamelCopeLogSd));
                findings.Note(MortalityText.PriorToPaste(sex is null ? "biology" : $"biology.{group}", prior.ToToml()));
            }
        }

        findings.Show(() => new Figure("estimates", MortalityText.Title, MortalityText.Caption, [.. sexes.Select(one => Draw(findings, one.Estimates) with { Title = findings.GroupLabel(GroupOf(one.Sex)) })]));
    }

    private static Quantity QuantityOf(MortalityEstimator estimator) =>
        new("m_" + Spelling.Identifier(estimator).Replace('-', '_'), MortalityText.By(MortalityText.NameOf(estimator)), Unit.PerYear);

    private static OrderedDictionary<MortalityEstimator, double> Predict(Inputs inputs, Sex? sex)
    {
        double Number(Option<Parameter> key) => inputs.BiologyOf(sex, key).FindNumber(key) ?? double.NaN;
        double oldest = inputs.BiologyOf(sex, Biology.MaxAge).FindValue(Biology.MaxAge) ?? double.NaN;
        return new(Enum.GetValues<MortalityEstimator>()
            .Select(estimator => KeyValuePair.Create(estimator, estimator switch
            {
                MortalityEstimator.HamelCope => 5.40 / oldest,
                MortalityEstimator.ThenMaxAge => 4.899 * Math.Pow(oldest, -0.916),
                MortalityEstimator.ThenGrowth => 4.118 * Math.Pow(Number(Biology.K), 0.73) * Math.Pow(Number(Biology.Linf) * inputs.Units.LengthToCentimetres, -0.33),
                MortalityEstimator.Hoenig => Math.Exp(1.46 - (1.01 * Math.Log(oldest))),
                MortalityEstimator.HewittHoenig => 4.22 / oldest,
                _ => 3 / oldest,
            }))
            .Where(estimate => !double.IsNaN(estimate.Value)));
    }

    // Each estimator has a row of its own, over the prior's density drawn to the panel's height.
    private Panel Draw(Findings findings, OrderedDictionary<MortalityEstimator, double> estimates)
    {
        var panel = new Panel(Charts.AxisOf(Quantities.NaturalMortality, findings.Units), new Axis(Phrase.Empty) { Categories = [.. estimates.Keys.Select(MortalityText.NameOf)] });
        if (estimates.TryGetValue(MortalityEstimator.HamelCope, out double median))
        {
            var prior = Prior.LogNormal(median, HamelCopeLogSd);
            double[] x = Sample.Grid(0, prior.Quantile(0.998), 101), density = Array.ConvertAll(x, prior.Density);
            panel = panel.With(new Band(x, [.. x.Select(_ => -0.5)], [.. density.Select(height => (height / density.Max() * (estimates.Count - 0.2)) - 0.5)]) { Ink = Ink.Sky });
        }

        return panel.With(estimates.Select((estimate, row) => new Dots([estimate.Value], [row]) { Ink = estimate.Key == chosen ? Ink.Red : Ink.Main, Radii = [4] }));
    }
}
