using Weir.Stocks;

namespace Weir.Training;

/// <summary>Runs the catch-only methods as a user would, but never with trees that have seen the stock.</summary>
internal static class SkillCommand
{
    public static int Run(RamLegacy ram, string? folder)
    {
        var validation = new CrossValidation(ram);
        string Depletion(RamStock stock) => Setting.From((Parameter)Ocom.DepletionFrom(validation.Without(stock), stock.Catches.Values)).ToToml();
        CatchOnlySkill[] skills =
        [
            Scores.Of(CatchOnlySkill.Constant, ram.Test, _ => 1),
            Scores.Of("zbrt", ram.Test, validation.Predict),
            Scores.Of("ocom", ram.Test, stock => Assess(stock, "ocom", $"final_depletion = {Depletion(stock)}")),
            Scores.Of("cmsy", ram.Test, stock => Assess(stock, "cmsy")),
            Scores.Of("catch-msy", ram.Test, stock => Assess(stock, "catch-msy")),
        ];
        string[] lines = [CatchOnlySkill.Header, .. skills.Select(skill => skill.ToLine())];
        Array.ForEach(lines, Console.WriteLine);
        if (folder is not null)
        {
            File.WriteAllLines(Path.Combine(Directory.CreateDirectory(folder).FullName, CatchOnlySkill.FileName), [$"# Written by tools/Weir.Training, from the {RamLegacy.Credit}.", .. lines]);
        }

        return 0;
    }

    private static double Assess(RamStock stock, string method, string keys = "")
    {
        var tables = new Dictionary<string, string> { [StocksCommand.CatchFile] = StocksCommand.CatchTable(stock) };
        var result = Assessor.Assess(StockFile.Parse(StocksCommand.Toml(stock, method) + keys, tables), new() { Report = false }).Analyses[0];
        if (result.Failure is { } failure)
        {
            Console.Error.WriteLine($"{stock.Id}, {method}: {failure.English}");
        }

        return result.Find("b_over_b_msy", year: stock.Catches.Span.Last)?.Value ?? double.NaN;
    }
}
