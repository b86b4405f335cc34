using System.CommandLine;
using Weir.Advice;
using Weir.Output;

namespace Weir.Cli.Commands;

internal static class AdviseCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = CommandLine.StockFile(terminal);
        var json = CommandLine.Flag("--json", CommandText.Json, terminal);
        var command = new Command("advise", CommandText.Advise.In(terminal.Language)) { file, json };
        command.SetAction(parsed =>
        {
            var stock = StockFile.Load(parsed.GetValue(file)!);
            stock.Warnings.ToList().ForEach(warning => terminal.Warn(warning.Text));
            if (parsed.GetValue(json))
            {
                WriteJson(new(stock), terminal);
            }
            else
            {
                WriteText(stock, new(stock), terminal);
            }
        });
        return command;
    }

    private static void WriteJson(StockAdvice advice, Terminal terminal) => terminal.Json(json =>
    {
        json.WriteString("category", advice.Category);
        ResultJson.WriteObjects(json, "methods", advice.Methods, method =>
        {
            json.WriteString("method", method.Method);
            json.WriteBoolean("applicable", method.Applicable);
            ResultJson.WriteTexts(json, "missing", method.Missing);
        });
    });

    private static void WriteText(Stock stock, StockAdvice advice, Terminal terminal)
    {
        void Section(Phrase heading, IEnumerable<Phrase[]> rows)
        {
            if (rows.Any())
            {
                terminal.Gap();
                terminal.Write(heading);
                terminal.Table(rows);
            }
        }

        terminal.Write(Phrase.Verbatim(stock.Name));
        terminal.Write(AdviceStatement.Category(advice).Then(AdviceStatement.Raising(advice)).Then(advice.Methods.Any(method => method.Applicable) ? null : TreeText.NoneApplicable));
        Section(TreeText.Applicable, advice.Methods.Where(method => method.Applicable)
            .Select(method => new[] { Phrase.Verbatim(method.Method + (advice.FirstYes.Contains(method.Method) ? " *" : "")), AdviceStatement.Yield(method.Method) }));
        Section(TreeText.Others, advice.Methods.Where(method => !method.Applicable).Select(method => new[] { Phrase.Verbatim(method.Method), AdviceStatement.Lacks(advice, method) }));
        Section(TreeText.Cautions, AdviceStatement.Cautions(stock, advice).Select(caution => new[] { Phrase.Verbatim("-"), caution }));
        if (AdviceStatement.InvertebrateIndicators(stock.Group) is { } indicators)
        {
            terminal.Gap();
            terminal.Write(indicators.Caption!);
            terminal.Table(indicators);
        }
    }
}
