using System.CommandLine;
using Weir.Output;
using Weir.Stocks;

namespace Weir.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = CommandLine.StockFile(terminal);
        var json = CommandLine.Flag("--json", CommandText.Json, terminal);
        var command = new Command("check", CommandText.Check.In(terminal.Language)) { file, json };
        command.SetAction(parsed =>
        {
            var problems = new List<Problem>();
            var stock = InputException.Collect(problems, () => StockFile.Load(parsed.GetValue(file)!));
            var plan = stock is null ? [] : Assessor.Plan(stock);
            Phrase[] warnings =
            [
                .. stock?.Warnings.Select(warning => warning.Text) ?? [],
                .. stock is null ? [] : plan.Count == 0 ? [AdviceText.NothingApplies] : InputException.Collect(problems, () => Assessor.Check(stock, plan)) ?? [],
            ];
            string[] ids = [.. plan.Select(analysis => analysis.Id)];
            if (parsed.GetValue(json))
            {
                WriteJson(stock?.AllTables ?? [], ids, warnings, problems, terminal);
            }
            else
            {
                WriteText(stock?.AllTables ?? [], terminal);
            }

            Array.ForEach(warnings, terminal.Warn);
            InputException.ThrowIfAny(problems);
            if (!parsed.GetValue(json) && ids.Length > 0)
            {
                terminal.Write(CommandText.Sound(ids));
            }
        });
        return command;
    }

    private static void WriteText(IEnumerable<Table> tables, Terminal terminal)
    {
        foreach (var table in tables)
        {
            terminal.Write(Phrase.Verbatim($"{table.Kind.Name} = {table.Place.File}"));
            terminal.Table(TableDescription.InWords(table).Select(fact => new[] { fact.Label, fact.Text }));
            terminal.Gap();
        }
    }

    private static void WriteJson(IEnumerable<Table> tables, string[] analyses, Phrase[] warnings, List<Problem> problems, Terminal terminal) => terminal.Json(json =>
    {
        json.WriteBoolean("valid", problems.Count == 0);
        ResultJson.WriteObjects(json, "tables", tables, table => TableDescription.Write(json, table));
        ResultJson.WriteTexts(json, "analyses", analyses);
        ResultJson.WritePhrases(json, "warnings", warnings);
        ResultJson.WritePhrases(json, "errors", problems.Select(problem => problem.Text));
    });
}
