using System.CommandLine;

namespace Weir.Cli.Commands;

/// <summary>Scripts that ask the parser's own <c>[suggest]</c> directive, and fall back on file names.</summary>
internal static class CompletionCommand
{
    private const string Bash = """
        _weir() {
          local line="${COMP_LINE:0:COMP_POINT}" word="${COMP_WORDS[COMP_CWORD]}" choice
          COMPREPLY=()
          while IFS= read -r choice; do
            [[ $choice == "$word"* && ($choice != [-/]* || $word == -*) ]] && COMPREPLY+=("$choice")
          done < <(weir "[suggest:${#line}]" "$line" 2>/dev/null)
        }
        complete -o default -F _weir weir
        """;

    private static readonly OrderedDictionary<string, string> Scripts = new()
    {
        ["bash"] = Bash,
        ["zsh"] = "autoload -U +X bashcompinit && bashcompinit\n" + Bash,
        ["fish"] = "complete -c weir -a '(set -l line (commandline -cp); weir \"[suggest:\"(string length -- $line)\"]\" $line 2>/dev/null)'",
        ["powershell"] = """
            Register-ArgumentCompleter -Native -CommandName weir -ScriptBlock {
              param($word, $command, $cursor)
              $line = "$command".PadRight($cursor - $command.Extent.StartOffset)
              weir "[suggest:$($line.Length)]" $line | Where-Object { $_ -like "$word*" }
            }
            """,
    };

    public static Command Create(Terminal terminal)
    {
        string[] shells = [.. Scripts.Keys];
        var shell = new Argument<string>(string.Join('|', shells)) { Description = CommandText.Shell.In(terminal.Language) };
        shell.CompletionSources.Add(shells);
        var command = new Command("completion", CommandText.Completion.In(terminal.Language)) { shell };
        command.SetAction(parsed => terminal.Output.WriteLine(Scripts[CommandLine.ChoiceOf(parsed.GetValue(shell), command.Name, shells)!]));
        return command;
    }
}
