namespace Weir.Tests.Methods.Supporting;

public sealed class BrownieTests
{
    private const string Brownie = "[biology]\nnatural_mortality = 0.2\n[[analysis]]\nmethod = \"brownie\"\nreporting_rate = 0.8\ntag_retention = { start = 0.7 }\n";
    private static readonly double[] Rates = [0.1, 0.3, 0.2, 0.4, 0.25];

    [Fact]
    public void Expected_returns_give_back_the_rates()
    {
        var found = Run.Analysis(Brownie + "mixing_years = 1", Tags());
        Assert.All(Rates.Index(), rate => Assert.Equal(rate.Item, found.Value("f", year: 2000 + rate.Index), 1e-4));
        Assert.Equal(0.9, found.Value("tag_retention"), 1e-3);
        Assert.Equal(1.5, found.Value("mixing", "0"), 1e-3);
        DerivativeCheck.Of(Run.Stock(Brownie + "mixing_years = 1", Tags()));
    }

    [Fact]
    public void Ignoring_the_first_years_poor_mixing_shows_as_overdispersion() => Assert.True(Run.Analysis(Brownie, Tags()).Value("dispersion") > 2);

    // A million tags a year, of which 90% are kept from one year to the next, and which suffer 1.5 F in their first.
    private static (string, string) Tags()
    {
        var csv = new System.Text.StringBuilder("release_year,released,recapture_year,recaptured\n");
        for (int cohort = 0; cohort < Rates.Length; cohort++)
        {
            double atLarge = 1e6;
            for (int year = cohort; year < Rates.Length; year++)
            {
                double fishing = Rates[year] * (year == cohort ? 1.5 : 1), survival = Math.Exp(-fishing - 0.2);
                csv.Append($"{2000 + cohort},1000000,{2000 + year},{0.8 * atLarge * fishing / (fishing + 0.2) * (1 - survival):F0}\n");
                atLarge *= 0.9 * survival;
            }
        }

        return ("tags", $"{csv}");
    }
}
