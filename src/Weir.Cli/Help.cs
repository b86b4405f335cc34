using System.CommandLine;

namespace Weir.Cli;

/// <summary>A command's help, in the user's language.</summary>
internal static class Help
{
    public static string PathOf(Command command) => command.Parents.OfType<Command>().FirstOrDefault() is { } parent ? $"{PathOf(parent)} {command.Name}" : "weir";

    public static IEnumerable<Option> OptionsOf(Command command) =>
        command.Options.Concat(command.Parents.OfType<Command>().SelectMany(OptionsOf).Where(option => option.Recursive)).Where(option => !option.Hidden);

    public static void Write(Command command, Terminal terminal)
    {
        static Phrase[] Row(string name, Symbol symbol) => [Phrase.Verbatim(name), Phrase.Verbatim(symbol.Description ?? "")];
        static string Usage(Argument argument) => (argument.Arity.MaximumNumberOfValues > 1 ? argument.Name + "..." : argument.Name) is var name && argument.Arity.MinimumNumberOfValues == 0 ? $"[{name}]" : name;
        string[] usage = [PathOf(command), .. command.Subcommands.Count > 0 ? ["..."] : command.Arguments.Select(Usage), "[options]"];
        terminal.Write(Phrase.Verbatim(command.Description ?? ""));
        terminal.Gap();
        terminal.Write(CommandText.Usage.Then(Phrase.Verbatim(string.Join(' ', usage))));
        if (command.Subcommands.Count > 0)
        {
            terminal.Gap();
            terminal.Write(CommandText.Commands);
            terminal.Table(command.Subcommands.Select(subcommand => Row(subcommand.Name, subcommand)));
        }

        terminal.Gap();
        terminal.Write(CommandText.Arguments);
        terminal.Table(command.Arguments.Select(argument => Row(argument.Name, argument)).Concat(OptionsOf(command).Select(option => Row($"{option.Name} {option.HelpName}", option))));
        if (command is RootCommand)
        {
            terminal.Gap();
            terminal.Write(CommandText.GetStarted);
            terminal.Write(CommandText.ExitStatuses);
        }
    }
}
