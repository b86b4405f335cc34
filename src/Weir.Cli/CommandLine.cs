using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.CommandLine.Parsing;
using System.Globalization;
using Weir.Cli.Commands;

namespace Weir.Cli;

internal static class ExitStatus
{
    public const int Done = 0;
    public const int Fault = 1;
    public const int WrongInput = 2;
    public const int AnalysisFailed = 3;
    public const int Interrupted = 130;
}

/// <summary>Parses the arguments and runs a command. Help and errors are Weir's own, since the parser's are in English only.</summary>
internal static class CommandLine
{
    private const string FileArgument = "FILE";
    private static readonly string[] Languages = ["en", "fr"];
    private static readonly string[] LocaleVariables = ["LC_ALL", "LC_MESSAGES", "LANG"];

    /// <summary><c>--lang</c>, else the system's language if that is French, else English.</summary>
    public static Language LanguageOf(string[] arguments, Func<string, string?> environment)
    {
        string? asked = arguments.Select((word, position) => word == "--lang" ? arguments.ElementAtOrDefault(position + 1) : word.Split('=', ':') is ["--lang", var value] ? value : null)
            .LastOrDefault(given => given is not null);
        string? system = LocaleVariables.Select(environment).FirstOrDefault(value => !string.IsNullOrEmpty(value)) ?? SystemLanguage.Name();
        return (asked ?? system)?.StartsWith("fr", StringComparison.OrdinalIgnoreCase) == true ? Language.French : Language.English;
    }

    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            var language = Choice("--lang", CommandText.LanguageOption, terminal, Languages);
            language.Recursive = true;
            var root = new RootCommand(CommandText.Program.In(terminal.Language))
            {
                AssessCommand.Create(terminal),
                AdviseCommand.Create(terminal),
                CheckCommand.Create(terminal),
                InitCommand.Create(terminal),
                MethodsCommand.Create(terminal),
                ImportCommand.Create(terminal),
                BatchCommand.Create(terminal),
                CompletionCommand.Create(terminal),
                language,
            };
            root.Options.OfType<HelpOption>().Single().Description = CommandText.Help.In(terminal.Language);
            root.Options.OfType<VersionOption>().Single().Description = CommandText.Version.In(terminal.Language);
            var parsed = root.Parse(arguments, new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
            if (parsed.Action is HelpAction || arguments.Length == 0)
            {
                Help.Write(parsed.CommandResult.Command, terminal);
                return arguments.Length == 0 ? ExitStatus.WrongInput : ExitStatus.Done;
            }

            if (parsed.Action is ParseErrorAction || StrayOptions(parsed).Any())
            {
                throw new InputException(null, Explain(parsed).Then(CommandText.SeeHelp(Help.PathOf(parsed.CommandResult.Command))));
            }

            ChoiceOf(parsed.GetValue(language), language.Name, Languages);
            return parsed.Invoke(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null, Output = terminal.Output });
        }
        catch (InputException refusal)
        {
            refusal.Problems.ToList().ForEach(problem => terminal.Error(problem.Text));
            return ExitStatus.WrongInput;
        }
        catch (OperationCanceledException)
        {
            terminal.Tell(CommandText.Interrupted);
            return ExitStatus.Interrupted;
        }
        catch (Exception fault)
        {
            terminal.Error(AnalysisText.FaultOf(fault));
            return ExitStatus.Fault;
        }
    }

    public static Option<string> Value(string name, string placeholder, Phrase help, Terminal terminal) => new(name) { HelpName = placeholder, Description = help.In(terminal.Language) };

    public static Option<bool> Flag(string name, Phrase help, Terminal terminal) => new(name) { Description = help.In(terminal.Language), Arity = ArgumentArity.Zero };

    public static Argument<string> StockFile(Terminal terminal) => new(FileArgument) { Description = CommandText.File.In(terminal.Language) };

    public static Option<string> Choice(string name, Phrase help, Terminal terminal, string[] choices)
    {
        var option = Value(name, string.Join('|', choices), help, terminal);
        option.CompletionSources.Add(choices);
        return option;
    }

    public static string? ChoiceOf(string? value, string name, string[] choices) =>
        value is null || choices.Contains(value) ? value : throw new InputException(null, CommandText.BadValue(name, value, InputText.AChoice(choices)));

    public static string? Folder(ParseResult parsed, Option<string> option) =>
        parsed.GetValue(option) is var path && path?.Trim() == "" ? throw new InputException(null, CommandText.NeedsOneValue(option.Name)) : path;

    public static long? Whole(ParseResult parsed, Option<string> option, int? least = null, int most = int.MaxValue) => parsed.GetValue(option) switch
    {
        null => null,
        var text when long.TryParse(text, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out long value) && (least is null || (value >= least && value <= most)) => value,
        var text => throw new InputException(null, CommandText.BadValue(option.Name, text, least is null ? CommandText.AnInteger : InputText.AWholeNumber(least.Value, most))),
    };

    // The parser takes a mistyped option for an argument wherever one is free.
    private static IEnumerable<string> StrayOptions(ParseResult parsed) => parsed.Tokens.Any(token => token.Type is TokenType.DoubleDash or TokenType.Directive)
        ? []
        : parsed.Tokens.Where(token => token.Type == TokenType.Argument && token.Value.StartsWith("--", StringComparison.Ordinal)).Select(token => token.Value);

    private static Phrase Explain(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (StrayOptions(parsed).Concat(parsed.UnmatchedTokens).FirstOrDefault() is { } word)
        {
            var known = word.StartsWith('-') ? Help.OptionsOf(command).Select(option => option.Name) : command.Subcommands.Select(subcommand => subcommand.Name);
            return known.Contains(word) && parsed.Tokens.TakeWhile(token => token.Value != word || token.Type == TokenType.Option).LastOrDefault() is { Type: TokenType.Option } starved ? CommandText.NeedsOneValue(starved.Value)
                : !word.StartsWith('-') && command.Arguments is [{ Name: FileArgument }] && File.Exists(word) ? CommandText.OneFile(command.Name)
                : CommandText.Unrecognized(word).Then(InputText.Suggestion(word, known));
        }

        return parsed.Errors[0].SymbolResult switch
        {
            OptionResult { Option.Required: true, Tokens.Count: 0 } option => CommandText.MissingArgument(option.Option.Name),
            OptionResult option => CommandText.NeedsOneValue(option.Option.Name),
            ArgumentResult { Parent: OptionResult option } => CommandText.NeedsOneValue(option.Option.Name),
            ArgumentResult argument => CommandText.MissingArgument(argument.Argument.Name),
            _ => CommandText.MissingArgument(command.Options.FirstOrDefault(option => option.Required)?.Name ?? string.Join('|', command.Subcommands.Select(subcommand => subcommand.Name))),
        };
    }
}
