using System.Text.Json;
using Spectre.Console;
using Weir.Output;

namespace Weir.Cli;

/// <summary>Results go to standard output, and progress and warnings to standard error. Users' text cannot steer the terminal.</summary>
internal sealed class Terminal(TextWriter output, TextWriter errors, Language language)
{
    private const string Gutter = "  ";

    public Language Language => language;

    public TextWriter Output => output;

    public int Width { get; init; } = 120;

    public bool IsInteractive { get; init; }

    public CancellationToken Cancellation { get; init; }

    public void Write(Phrase text) => output.WriteLine(Safe(text));

    public void Gap() => output.WriteLine();

    public void List(IEnumerable<Phrase> items) => items.ToList().ForEach(item => output.WriteLine("  - " + Safe(item)));

    public void Tell(Phrase text) => errors.WriteLine(Safe(text));

    public void Warn(Phrase text) => Tell(CommandText.Warning(text));

    public void Error(Phrase text) => Tell(CommandText.Error(text));

    /// <summary>Aligned columns, wrapped between words to the terminal's width. The first column is wrapped only if it would take half of that.</summary>
    public void Table(IEnumerable<IEnumerable<Phrase>> rows)
    {
        string[][] cells = [.. rows.Select(row => row.Select(Safe).ToArray())];
        int[] Widest(Func<string, int> width) => [.. Enumerable.Range(0, cells.FirstOrDefault()?.Length ?? 0).Select(column => cells.Max(row => width(row.ElementAtOrDefault(column) ?? "")))];
        int[] widths = Widest(cell => cell.GetCellWidth()), least = Widest(cell => cell.Split(' ').Max(word => word.GetCellWidth()));
        bool CanShrink(int column) => widths[column] > least[column] && (column > 0 || widths[0] >= Width / 2);
        while (widths.Sum(width => width + Gutter.Length) > Width && Enumerable.Range(0, widths.Length).Where(CanShrink).ToArray() is [_, ..] loose)
        {
            widths[loose.MaxBy(column => widths[column])]--;
        }

        foreach (string[] row in cells)
        {
            List<string>[] wrapped = [.. row.Zip(widths, Wrap)];
            for (int line = 0; line < wrapped.Max(cell => cell.Count); line++)
            {
                var parts = wrapped.Select(cell => cell.ElementAtOrDefault(line) ?? "").Zip(widths, (part, width) => Gutter + part + new string(' ', Math.Max(0, width - part.GetCellWidth())));
                output.WriteLine(string.Concat(parts).TrimEnd());
            }
        }
    }

    public void Table(Results.Grid grid) => Table(grid.Rows.Select(row => row.Select(cell => cell.Text)).Prepend(grid.Headers));

    public void Json(Action<Utf8JsonWriter> write)
    {
        using var buffer = new MemoryStream();
        using (var json = new Utf8JsonWriter(buffer, ResultJson.Style))
        {
            json.WriteStartObject();
            write(json);
            json.WriteEndObject();
        }

        output.WriteLine(System.Text.Encoding.UTF8.GetString(buffer.ToArray()));
    }

    /// <summary>Runs the work under a progress bar on a terminal, and under none in a pipe.</summary>
    public T WithProgress<T>(Phrase label, Func<IProgress<double>?, T> work) => !IsInteractive
        ? work(null)
        : AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(errors) }).Progress()
            .AutoClear(true)
            .Columns(new SpinnerColumn(), new TaskDescriptionColumn(), new ProgressBarColumn(), new PercentageColumn(), new ElapsedTimeColumn())
            .Start(context => work(context.AddTask(Markup.Escape(Safe(label)), maxValue: 1)));

    private static List<string> Wrap(string text, int width)
    {
        var lines = new List<string>();
        foreach (string word in text.Split(' '))
        {
            if (lines is [.., var last] && last.GetCellWidth() + 1 + word.GetCellWidth() <= width)
            {
                lines[^1] += " " + word;
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }

    // Control characters start escape sequences, and those of bidirectional text reorder a line.
    private string Safe(Phrase text) =>
        string.Concat(text.In(language).Select(letter => char.IsControl(letter) || letter is (>= '\u202a' and <= '\u202e') or (>= '\u2066' and <= '\u2069') ? char.IsWhiteSpace(letter) ? ' ' : '\ufffd' : letter));
}
