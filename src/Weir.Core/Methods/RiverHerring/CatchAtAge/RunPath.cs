using Weir.Inference;
using Weir.Population;
using Weir.Results;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.RiverHerring;

/// <summary>A stock as the SCA or the VPA rebuilds it, and the results that both report alike.</summary>
/// <param name="Data">What it was rebuilt from.</param>
/// <param name="Share">u, by year.</param>
/// <param name="Run">B, by year.</param>
/// <param name="Spawners">S, by year.</param>
/// <param name="FirstSpawners">N with no previous spawning, by year and then by age.</param>
/// <param name="Mortality">M.</param>
internal sealed record RunPath(CatchAtAgeData Data, Expr Share, Expr Run, Expr Spawners, Expr FirstSpawners, Expr Mortality)
{
    public static readonly Option<double> FinalShare = new("final_u", Kinds.Number(Limits.OpenShare), CatchAtAgeText.FinalShareHelp) { DefaultRule = CatchAtAgeText.FinalShareDefault };
    public static readonly Quantity Hyperstability = new("hyperstability", CatchAtAgeText.Hyperstability);
    private static readonly Quantity Maturation = new("maturation", CatchAtAgeText.Maturation);

    public static Quantity[] Reported =>
    [
        Quantities.U, Quantities.F, Quantities.Z, Quantities.Ssb, HerringQuantities.Run, HerringQuantities.Recruits, Quantities.NaturalMortality, Quantities.Q, Hyperstability, Maturation,
        Quantities.Nll,
    ];

    /// <summary>The year classes all of whose first spawners fall within the years.</summary>
    private int[] Classes => new YearRange(Data.Years[0] - Data.FirstAges[0], Data.Years[^1] - Data.FirstAges[^1]).All;

    /// <summary>With no index, the last year's u is taken as the mean of the three before it.</summary>
    public static Expr RecentMean(Expr earlierShares) => Mean(earlierShares[^3..]);

    /// <summary>Adds the results, with whatever else the model has reported. A model with nothing to estimate has no fit.</summary>
    public void Publish(StockModel model, LikelihoodFit? fit, IndexFit[] indices, Findings findings)
    {
        double[] Values(Expr expression) => fit?.Values(expression) ?? expression.Values;
        void Yearly(Quantity quantity, int[] years, Expr values, Scale scale = Scale.Log)
        {
            if (fit is null)
            {
                findings.AddYearly(quantity, years, values.Values.Select(value => double.IsFinite(value) ? value : double.NaN));
                return;
            }

            model.ReportYearly(quantity, years, values, scale: scale, comparedOn: scale);
        }

        var f = -Log(1 - Share);
        Expr[] recruitsByAge = [.. Data.FirstAges.Select(RecruitsMaturingAt)];
        Yearly(Quantities.U, Data.Years, Share, Scale.Logit);
        Yearly(Quantities.F, Data.Years, f);
        Yearly(Quantities.Z, Data.Years, f + Mortality);
        Yearly(Quantities.Ssb, Data.Years, Spawners);
        Yearly(HerringQuantities.Run, Data.Years, Run);
        Yearly(HerringQuantities.Recruits, Classes, Total(recruitsByAge));
        foreach (var (index, _, _, catchability, power) in indices)
        {
            model.Report(Quantities.Q, catchability, index.Series.Name);
            model.Report(Hyperstability, index.Power is null ? double.NaN : power, index.Series.Name);
        }

        if (fit is null)
        {
            findings.Add(Quantities.NaturalMortality, Mortality.Value);
        }
        else
        {
            model.Report(Quantities.NaturalMortality, Mortality);
            model.Publish(fit, findings);
        }

        double[] maturation = MaturationOf([.. Values(Concat(recruitsByAge)).Chunk(Math.Max(1, Classes.Length))]);
        foreach (var (age, chance) in Data.FirstAges.Zip(maturation))
        {
            findings.Add(Maturation, chance, $"{age}");
        }

        findings.Handover = new SpawningRun(findings.Find(Quantities.NaturalMortality)!.Estimate, Data.JuvenileMortality, maturation, Data.FirstAges[0], Data.WeightAtAge);
        findings.Frameworks.Add(new() { Measure = Quantities.Ssb, Rate = Quantities.U });
        findings.LastYear = Data.Years[^1];
        Review(findings, indices);
    }

    private static void Review(Findings findings, IndexFit[] indices)
    {
        if (indices.Length == 0)
        {
            findings.Alert(CatchAtAgeText.NoIndex);
        }

        if (findings.Estimates(Quantities.U).Where((_, share) => share > 0.95).Years is [_, ..] extreme)
        {
            findings.Warn(CatchAtAgeText.ExtremeShare(extreme));
        }

        if (indices.Where(fitted => findings.Find(Hyperstability, fitted.Index.Series.Name)?.Estimate < 0.05).Select(fitted => fitted.Index.Key).ToArray() is [_, ..] flat)
        {
            findings.Warn(CatchAtAgeText.IndexDoesNotFollow(flat));
        }
    }

    // X_τ = N[y + τ, τ, 0] e^(Mj (τ − a0)), for each year class y.
    private Expr RecruitsMaturingAt(int age, int step) => Classes.Length == 0
        ? Empty
        : Gather(FirstSpawners, Classes.Select(born => ((born + age - Data.Years[0]) * Data.FirstAges.Length) + step)) * Math.Exp(Data.JuvenileMortality * step);

    // m_a is the mean of X_a / Σ_(τ ≥ a) X_τ, over the classes that had any fish left to mature.
    private double[] MaturationOf(double[][] recruitsByAge) =>
    [
        .. Data.FirstAges.Select((_, step) => Classes
            .Select((_, born) => recruitsByAge[step][born] / recruitsByAge[step..].Sum(later => later[born]))
            .Where(double.IsFinite)
            .DefaultIfEmpty(1)
            .Average()),
    ];
}
