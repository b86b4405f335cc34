using System.CommandLine;
using Weir.Output;

namespace Weir.Cli.Commands;

internal static class InitCommand
{
    public static Command Create(Terminal terminal)
    {
        var example = CommandLine.Value("--example", "NAME", CommandText.Example(Examples.Names), terminal);
        example.CompletionSources.Add(Examples.Names);
        example.Required = true;
        var command = new Command("init", CommandText.Init.In(terminal.Language)) { example };
        command.SetAction(parsed => Examples.Copy(parsed.GetValue(example)!));
        return command;
    }
}
