using Weir.Cli;

namespace Weir.Tests.Commands;

public sealed class TerminalTests
{
    [Fact]
    public void A_narrow_table_wraps_between_words_and_never_within_a_name_or_a_number()
    {
        using var output = new StringWriter { NewLine = "\n" };
        new Terminal(output, TextWriter.Null, Language.French) { Width = 20 }.Table([new[] { "a", "length-catch-curve", "1\u00a0490 tonnes" }.Select(Phrase.Verbatim)]);
        Assert.Equal($"  a  length-catch-curve  1\u00a0490\n{new string(' ', 25)}tonnes\n", output.ToString());
    }
}
