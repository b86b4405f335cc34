using Weir.Inference;
using Weir.Results;

namespace Weir.Tests.Methods.Predation;

public sealed class SalmonCohortTests
{
    private const string Method = "[[analysis]]\nmethod = \"salmon-cohort\"\ndraws = 3200\n", Quick = "[[analysis]]\nmethod = \"salmon-cohort\"\ndraws = 800\n";
    internal static readonly (string, string) Rivers = ("rivers", "group,wetted_area\nl'Étang,2000000\n\"Nord, branche\",2000000\n");
    private static readonly string[] Names = ["l'Étang", "Nord, branche"];

    [Fact]
    public void Simulated_rates_and_survivals_come_back()
    {
        var found = Run.Analysis(Method, Stages(), Rivers);
        Assert.Equal(0.35, found.Value("fry_survival", Names[0]), 0.05);
        Assert.Equal(0.6, found.Value("maturing_share", Names[1]), 0.05);
        Assert.Equal(0.72, found.Value("second_year_survival", Names[1]), 0.01);
        Assert.Equal(0.1, found.Value("sigma_obs", Names[0] + " fry"), 1e-12);
        var survivals = Enumerable.Range(4, 16).Select(year => (True: Math.Exp(-Mortality(year)), Found: found.Find("sea_survival", Names[0], 2000 + year))).ToArray();
        Assert.True(survivals.Count(year => year.Found.Lower < year.True && year.True < year.Found.Upper) >= 14);
        Assert.Null(found.Find("sea_survival", Names[0], 2003) ?? found.Find("sea_survival", Names[0], 2020) ?? found.Find("smolt_age_2_share", Names[0], 2001));
        Assert.Equal(found.Value("deviance") + found.Value("p_d"), found.Value("dic"), 1e-9);
        Assert.True(found.Find("dic").StandardError > 0 && found.Value("ess") > 400 && found.Warns("relative") && !found.Warns("than its juveniles"));

        // The two rivers were given the same mortality at sea.
        var pairs = found.Exhibits.OfType<Figure>().Single(figure => figure.Name == "between-rivers").Panels[0].Marks.OfType<Dots>().Single();
        Assert.Equal(survivals.Select(year => year.Found.Value.Value), pairs.X);
        Assert.InRange(Sample.Correlation([.. pairs.X], [.. pairs.Y]), 0.5, 1);
    }

    [Fact]
    public void Parallel_rivers_have_an_offset_and_common_ones_a_worse_DIC()
    {
        var analyses = Run.Assess($"{Quick}id = \"parallel\"\nvariant = \"parallel\"\n{Quick}variant = \"common\"\nparr_survival = 0.5", Stages(offset: 0.8), Rivers).Analyses;
        var (offset, common) = (analyses[0].Find("sea_mortality_offset", Names[1]), analyses[1]);
        Assert.InRange(0.8, offset.Lower.Value, offset.Upper.Value);
        Assert.Null(analyses[0].Find("sea_mortality_offset", Names[0]));
        Assert.Equal(common.Value("sea_survival", Names[0], 2010), common.Value("sea_survival", Names[1], 2010));
        Assert.True(common.Value("dic") > analyses[0].Value("dic") + 20);
    }

    [Fact]
    public void A_self_test_covers_the_truth()
    {
        var found = Run.Analysis(Method + "self_test = 6", Stages(rivers: 1), Rivers);
        Assert.True(found.Value("self_test_converged") > 0.6);
        Assert.InRange(found.Value("self_test_coverage", "sea_survival"), 0.85, 1);
    }

    [Fact]
    public void The_derivatives_are_right() => DerivativeCheck.Of(Run.Stock(Quick + "variant = \"parallel\"", Stages(years: 9), Rivers));

    [Fact]
    public void A_year_that_no_adult_speaks_for_is_not_reported()
    {
        string[] lines = Stages(rivers: 1).Csv.Split('\n');
        string kept = string.Join('\n', lines.Where(line => !(line.StartsWith("2011,one", StringComparison.Ordinal) || line.StartsWith("2012,two", StringComparison.Ordinal))));
        var found = Run.Analysis(Quick, ("stages", kept), Rivers);
        Assert.Equal([true, false, true], Enumerable.Range(2009, 3).Select(year => found.Find("sea_survival", Names[0], year) is not null));
    }

    [Fact]
    public void Data_that_cannot_be_fitted_are_refused()
    {
        Assert.Contains("at least 7 years", Run.Refusal(Method, Stages(years: 6), Rivers));
        Assert.Contains("above 0", Run.Refusal(Method, ("stages", Stages().Csv + "2021,fry,l'Étang,0,0.1\n"), Rivers));
        Assert.Contains("is not a stage", Run.Refusal(Method, ("stages", Stages().Csv + "2021,smolt,l'Étang,5,\n"), Rivers));
        Assert.Contains("log_se", Run.Refusal(Method, ("stages", Stages().Csv.Replace(",0.1\n", ",\n")), Rivers));
        Assert.Contains("no wetted area", Run.Refusal(Method, Stages(rivers: 1), ("rivers", "group,wetted_area\nl'Étang,\nother,5\n")));
        Assert.Contains("only one", Run.Refusal(Method + "variant = \"common\"", Stages(rivers: 1), Rivers));
    }

    [Fact]
    public void Fry_under_the_priors_bound_are_warned_of() =>
        Assert.True(Run.Analysis(Quick, ("stages", Stages(years: 8, rivers: 1).Csv + "2009,fry,l'Étang,2,0.1\n"), Rivers).Warns("under 2.7 fry"));

    [Fact]
    public void An_area_in_hectares_is_warned_of() =>
        Assert.True(Run.Analysis(Quick, Stages(years: 8, rivers: 1), ("rivers", "group,wetted_area\nl'Étang,200\n")).Warns("in 2005–2008 than its juveniles"));

    private static double Mortality(int year) => 4 + (0.5 * Math.Sin(year));

    // Year t is 2000 + t. Survival is 0.35 as fry and 0.5 as parr, and 60% mature after one winter.
    internal static (string Name, string Csv) Stages(int years = 20, int rivers = 2, double offset = 0)
    {
        var (random, csv) = (new RandomStream(3), new System.Text.StringBuilder("year,stage,group,abundance,log_se\n"));
        for (int river = 0; river < rivers; river++)
        {
            double[] fry = new double[years + 1], small = [.. fry], large = [.. fry], atSea = [.. fry], leaving = [.. fry];
            for (int t = 1; t <= years; t++)
            {
                (fry[t], leaving[t]) = (60 * Math.Exp(0.4 * random.NextNormal()), MathNet.Numerics.Distributions.Beta.Sample(random, 5, 5));
                (small[t], large[t]) = (0.35 * fry[t - 1], 0.5 * small[t - 1] * (1 - leaving[t - 1]));
                atSea[t] = t < 4 ? 0 : 20_000 * Math.Sqrt(0.5) * ((small[t - 1] * leaving[t - 1]) + large[t - 1]) * Math.Exp(-Mortality(t) - (river * offset));
                (string Name, double Expected)[] stages =
                    [("fry", fry[t]), ("small_parr", small[t]), ("large_parr", large[t]), ("one_sea_winter", 0.6 * atSea[t - 1]), ("two_sea_winter", 0.4 * 0.72 * atSea[Math.Max(0, t - 2)])];
                foreach (var (stage, expected) in stages.Where(stage => stage.Expected > 0))
                {
                    csv.Append($"{2000 + t},{stage},\"{Names[river]}\",{expected * Math.Exp((stage == "fry" ? 0.1 : 0.2) * random.NextNormal()):F2},{(stage == "fry" ? "0.1" : "")}\n");
                }
            }
        }

        return ("stages", $"{csv}");
    }
}
