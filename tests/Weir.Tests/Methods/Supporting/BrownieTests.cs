using Weir.Results;

namespace Weir.Tests.Methods.Supporting;

public sealed class BrownieTests
{
    private const string Brownie = "[biology]\nnatural_mortality = 0.2\n[[analysis]]\nmethod = \"brownie\"\nreporting_rate = 0.8\ntag_retention = { start = 0.7 }\n";
    private const string Plain = "[biology]\nnatural_mortality = 0.2\n[[analysis]]\nmethod = \"brownie\"\n";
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

    [Fact]
    public void The_sturgeons_printed_triangle_gives_the_rates_of_the_papers_equations()
    {
        var found = Bundled.Result("sturgeon-tags").Analyses[0];
        Assert.All([(2009, 0.062), (2016, 0.147), (2020, 0.071)], rate => Assert.Equal(rate.Item2, found.Value("f", year: rate.Item1), 5e-4));
        Assert.Equal(0.841, found.Value("tag_retention"), 5e-4);
        Assert.Equal(3.74, found.Value("mixing", "0"), 5e-3);
    }

    [Theory]
    [InlineData("Année de la remise à l'eau\tRemises à l'eau\tRecaptures 2000\tRecaptures 2001\tRecaptures 2002\n2000\t100\t9\t0\t4\n2001\t90\t-\t8\t5\n2002\t80\t-\t-\t7\n")]
    [InlineData("Year,Released,2000,2001,2002\n2000,100,9,0,4\n2001,90,,8,5\n2002,80,,,7\n")]
    [InlineData("Cohort;Tagged;2000;2001;2002;Total\n2000;100;9;0;4;13\n2001;90;0;8;5;13\n2002;80;0;0;7;7\nTotal;270;9;8;16;33\n")]
    public void The_triangle_is_read_as_people_type_it(string triangle)
    {
        const string Long = "release_year,released,recapture_year,recaptured\n2000,100,2000,9\n2000,100,2002,4\n2001,90,2001,8\n2001,90,2002,5\n2002,80,2002,7\n";
        Assert.Equal(Run.Analysis(Plain, ("tags", Long)).Value("nll"), Run.Analysis(Plain, ("tags", triangle)).Value("nll"), 1e-9);
    }

    [Fact]
    public void The_recaptures_are_summed_by_years_at_liberty()
    {
        var found = Run.Analysis(Plain, ("tags", "Year,Released,2000,2001,2002\n2000,100,9,0,4\n2001,90,,8,5\n2002,80,,,7\n"));
        var panels = found.Exhibits.OfType<Figure>().Single(figure => figure.Name == "at-liberty").Panels;
        Assert.Equal([[24, 5, 4], [5, 4]], panels.Select(panel => panel.Marks.OfType<Bars>().Single().Y.ToArray()));
    }

    [Fact]
    public void A_year_with_no_recaptures_has_no_fishing()
    {
        var found = Run.Analysis(Plain, ("tags", "release_year,released,2000,2001,2002\n2000,100,9,0,4\n2001,90,-,0,5\n2002,80,-,-,7\n"));
        Assert.Equal((0, null), (found.Value("f", year: 2001), found.Find("f", "", 2001).StandardError));
        Assert.True(found.Warns("no recaptures in 2001"));
    }

    [Fact]
    public void Shares_that_the_returns_cannot_tell_are_warned_of()
    {
        Assert.True(Run.Analysis(Brownie.Replace("0.2", "0.5") + "mixing_years = 1", Tags()).Warns("bound of 1"));
        Assert.True(Run.Analysis(Plain + "reporting_rate = { start = 0.7 }\nmixing_years = 1\ntag_retention = 0.9", Tags()).Warns("estimated with no prior"));
    }

    [Theory]
    [InlineData("", "2000,100,1999,5\n2001,90,2001,8", "before their release")]
    [InlineData("", "2000,100,2000,5\n2000,101,2001,5\n2001,90,2001,8", "another number")]
    [InlineData("", "2000,10,2000,11\n2001,90,2001,8", "11 recaptures of 10")]
    [InlineData("", "2000,100,2000,5\n2000,100,2001,5", "at least two years")]
    [InlineData("mixing_years = 2", "2000,100,2000,5\n2001,90,2001,8", "less than the 2 years")]
    [InlineData("mixing_years = 1\ntag_retention = { start = 0.9 }", "2000,100,2000,5\n2001,90,2001,8", "only 3 cells")]
    [InlineData("biology = { natural_mortality = { start = 0.2 } }\ntag_retention = { start = 0.9 }", "2000,100,2000,5\n2001,90,2003,8", "through their product")]
    public void What_cannot_be_fitted_is_refused(string keys, string rows, string words) =>
        Assert.Contains(words, Run.Refusal(Plain + keys, ("tags", "release_year,released,recapture_year,recaptured\n" + rows)));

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
