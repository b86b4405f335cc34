using System.Text.Json;
using Spectre.Console;
using Weir.Output;

namespace Weir.Cli;

/// <summary>Results go to standard output, and progress and warnings to standard error. Users' text cannot steer the terminal.</summary>
internal sealed class Terminal(TextWriter output, TextWriter errors, Language language)
{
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

    /// <summary>Aligned columns, wrapped to the terminal's width. The first column is never wrapped.</summary>
    public void Table(IEnumerable<IEnumerable<Phrase>> rows)
    {
        string[][] cells = [.. rows.Select(row => row.Select(Safe).ToArray())];
        if (cells.Length == 0)
        {
            return;
        }

        var grid = new Grid();
        for (int column = 0; column < cells[0].Length; column++)
        {
            grid.AddColumn(new GridColumn { NoWrap = column == 0 && cells.All(row => row[0].Length < Width / 2), Padding = new(2, 0, 0, 0) });
        }

        Array.ForEach(cells, row => grid.AddRow([.. row.Select(cell => new Spectre.Console.Text(cell))]));
        using var text = new StringWriter();
        var plain = AnsiConsole.Create(new() { Ansi = AnsiSupport.No, ColorSystem = ColorSystemSupport.NoColors, Out = new AnsiConsoleOutput(text), Enrichment = new() { UseDefaultEnrichers = false } });
        plain.Profile.Width = Width;
        plain.Write(grid);
        Array.ForEach(text.ToString().TrimEnd().Split('\n'), line => output.WriteLine(line.TrimEnd()));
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

    // Control characters start escape sequences, and those of bidirectional text reorder a line.
    private string Safe(Phrase text) =>
        string.Concat(text.In(language).Select(letter => char.IsControl(letter) || letter is (>= '\u202a' and <= '\u202e') or (>= '\u2066' and <= '\u2069') ? char.IsWhiteSpace(letter) ? ' ' : '\ufffd' : letter));
}
