using Weir.Inference;
using Weir.Tests.Methods.Predation;
using Weir.Tests.Methods.Salmon;

namespace Weir.Tests.Docs;

/// <summary>The tables that the docs' fragments name: an example's, and simulated ones for the rest.</summary>
internal static class FragmentTables
{
    public static string[] Rivers { get; } = ["Margaree", "Miramichi", "Restigouche"];

    public static void Write(Scratch scratch, string example, string fragment)
    {
        var random = new RandomStream(1);
        var tables = Directory.GetFiles(example, "*.csv").ToDictionary(Path.GetFileName, File.ReadAllText);
        int[] years = [.. Enumerable.Range(1995, 25)];
        double Near(double typical) => Math.Round(typical * Math.Exp(0.2 * random.NextNormal()), 2);
        string Table(string header, Func<int, string> rows) => $"{header}\n{string.Concat(years.Select(year => rows(year) + "\n"))}";
        void Repeat(string name, string column, params string[] levels)
        {
            string[] lines = tables[name].TrimEnd().Split('\n');
            tables[name] = $"{lines[0]},{column}\n{string.Concat(levels.SelectMany(level => lines[1..].Select(line => $"{line},{level}\n")))}";
        }

        if (fragment.Contains("\"trawl\""))
        {
            Repeat("catch.csv", "fleet", "trawl", "foreign");
            Repeat("lengths.csv", "fleet", "trawl");
        }

        if (fragment.Contains("\"restigouche\""))
        {
            Array.ForEach(["removals.csv", "wild-shares.csv"], name => Repeat(name, "river", Rivers));
            tables["river.csv"] = $"river,wetted_area\n{string.Concat(Rivers.Select((river, number) => $"{river},{2e6 + (number * 5e5)}\n"))}";
        }

        tables["survey.csv"] = tables.GetValueOrDefault("index.csv", "");
        tables["landings.csv"] = Table("year,trawl,longline", year => $"{year},{Near(3)},{Near(1)}");
        tables["indicators.csv"] = Table("year,series,value", year => $"{year},shrimp,{Near(50)}\n{year},bottom_temperature,{Near(4)}");
        tables["predator.csv"] = Table("year,series,index", year => $"{year},striped-bass,{Near(year - 1990)}");
        tables["stomachs.csv"] = Table("year,stomach,prey", year => $"{year},1,smelt\n{year},2,empty\n{year},3,smolt");
        tables["eggs.csv"] = Table("year,river,returns", year => $"{year},river 0,{Near(4e5)}");
        tables["logbook.csv"] = Table("year,month,vessel,flow,effort,catch", year => string.Join('\n',
            Enumerable.Range(0, 12).Select(trip => $"{year},{7 + (trip % 3)},{trip % 4},{Near(100)},{Near(5)},{Math.Round(Near(2030 - year))}")));
        tables["stages.csv"] = SalmonCohortTests.Stages().Csv;
        tables["cohorts.csv"] = SimulatedRivers.Table(Enumerable.Range(0, 3).Select(river => SimulatedRivers.Cohorts(river))).Item2;
        tables["rivers.csv"] = (fragment.Contains("stages") || fragment.Contains("\"independent\"") ? SalmonCohortTests.Rivers : SimulatedRivers.Areas(4)).Item2;
        tables.ToList().ForEach(table => scratch.Write(table.Key, table.Value));
        scratch.Write("lengths.txt", Saved.In("windows-1252", "Année\tLongueur\tNombre\n2019\t30,5\t12\n2019\t31,5\t20\n"));
        scratch.Write("survey.xlsx", Saved.Workbook(("nGSL", [["Année", "PUE"], .. years.Select(year => new object[] { year, Near(2030 - year) })])));
        scratch.Write("surveys.xlsx", Saved.Workbook(("Summer", [["Saison", "north", "south"], .. years.Select(year => new object[] { year, Near(5), Near(8) })])));
    }
}
