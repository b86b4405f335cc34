using System.CommandLine;

namespace Weir.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = CommandLine.StockFile(terminal);
        var command = new Command("check", CommandText.Check.In(terminal.Language)) { file };
        command.SetAction(parsed =>
        {
            var stock = StockFile.Load(parsed.GetValue(file)!);
            var plan = Assessor.Plan(stock);
            Assessor.Check(stock, plan).ToList().ForEach(terminal.Warn);
            terminal.Write(CommandText.Sound(plan.Select(analysis => analysis.Id)));
        });
        return command;
    }
}
