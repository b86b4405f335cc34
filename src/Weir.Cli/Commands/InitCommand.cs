using System.CommandLine;
using Weir.Output;
using Weir.Reference;
using Weir.Starters;

namespace Weir.Cli.Commands;

internal static class InitCommand
{
    public static Command Create(Terminal terminal)
    {
        var data = new Argument<string[]>("DATA") { Description = CommandText.Data.In(terminal.Language), Arity = ArgumentArity.ZeroOrMore };
        var example = CommandLine.Value("--example", "NAME", CommandText.Example(Examples.Names), terminal);
        example.CompletionSources.Add(Examples.Names);
        var template = CommandLine.Flag("--template", CommandText.Template, terminal);
        var command = new Command("init", CommandText.Init.In(terminal.Language)) { data, example, template };
        command.SetAction(parsed =>
        {
            string path = (parsed.GetValue(data) ?? [], parsed.GetValue(example), parsed.GetValue(template)) switch
            {
                (var files, null, false) => Start(files, terminal),
                ([], { } name, false) => Examples.Copy(name),
                ([], null, true) => FolderUpdate.Create(WorkbookTemplate.FileName, stream => WorkbookTemplate.Write(stream, terminal.Language)),
                _ => throw new InputException(null, CommandText.OneWayToInit),
            };
            terminal.Write(CommandText.Written(path));
            terminal.Write(parsed.GetValue(template) ? StarterText.FillIn(path) : CommandText.Next($"weir assess {path}"));
        });
        return command;
    }

    private static string Start(string[] files, Terminal terminal)
    {
        var starter = new StarterFile(files, terminal.Language);
        FolderUpdate.Create(StarterFile.FileName, FolderUpdate.Text(starter.Text));
        if (!Path.Exists(StockSchema.FileName))
        {
            FolderUpdate.Create(StockSchema.FileName, FolderUpdate.Text(StockSchema.Write(terminal.Language)));
        }

        starter.Warnings.ForEach(terminal.Warn);
        return StarterFile.FileName;
    }
}
