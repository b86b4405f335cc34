using System.CommandLine;
using System.CommandLine.Completions;
using Weir.Methods;
using Weir.Reference;

namespace Weir.Cli.Commands;

internal static class MethodsCommand
{
    public static Command Create(Terminal terminal)
    {
        var name = new Argument<string>("NAME") { Description = CommandText.MethodName.In(terminal.Language), Arity = ArgumentArity.ZeroOrOne };
        name.CompletionSources.Add(_ => Catalogue.All.Select(method => new CompletionItem(method.Name)));
        var command = new Command("methods", CommandText.Methods.In(terminal.Language)) { name };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(name) is { } asked)
            {
                Describe(Catalogue.Get(asked, null), terminal);
            }
            else
            {
                List(terminal);
            }
        });
        return command;
    }

    private static void List(Terminal terminal)
    {
        foreach (var family in Catalogue.Families.Where(family => family.Methods.Count > 0))
        {
            terminal.Write(family.Title);
            terminal.Table(family.Methods.Select(method => new[] { Phrase.Verbatim(method.Name), method.Summary }));
            terminal.Gap();
        }

        terminal.Write(CommandText.MoreOnMethod);
    }

    private static void Describe(Method method, Terminal terminal)
    {
        static Phrase Plain(Phrase text) => Phrase.Each(language => text.In(language).Replace("`", ""));
        terminal.Write(AnalysisText.Of(method.Name, method.Title));
        terminal.Write(method.Summary);
        foreach (var section in MethodPage.Sections(method))
        {
            terminal.Gap();
            terminal.Write(section.Heading);
            terminal.Table(section.Table?.Rows.Select(row => new[] { Plain(row[0].Text), Plain(ReferenceText.Option(row[1].Text, row[2].Text, row[3].Text)) }) ?? []);
            terminal.List(section.Items.Select(Plain));
        }
    }
}
