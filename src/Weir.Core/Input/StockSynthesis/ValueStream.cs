using System.Globalization;

namespace Weir.Input.StockSynthesis;

/// <summary>A number of a Stock Synthesis file, under the name that its manual gives it.</summary>
internal readonly record struct Entry(string Name, double Value, Place Place)
{
    public static implicit operator double(Entry entry) => entry.Value;

    public int Whole(int min = -9999, int max = 9999) =>
        double.IsInteger(Value) && Value >= min && Value <= max ? (int)Value : throw new InputException(Place, ImportText.OutOfRange(Name, Value, min, max));
}

/// <summary>What an import must tell: the features that it cannot take, and the differences that it makes.</summary>
internal sealed class ImportLog
{
    public List<Problem> Faults { get; } = [];

    public List<Problem> Notes { get; } = [];

    public void Note(Entry at, Phrase text) => Notes.Add(new(at.Place, text));

    /// <summary>Gives the condition back.</summary>
    public bool Refuse(bool condition, Entry at, Phrase feature)
    {
        Faults.AddRange(condition ? [new Problem(at.Place, ImportText.Unsupported(feature, at.Name, at.Value))] : []);
        return condition;
    }

    /// <summary>For a feature that changes what the rest of its file holds.</summary>
    public static void StopIf(bool condition, Entry at, Phrase feature)
    {
        if (condition)
        {
            throw new InputException(at.Place, ImportText.Unsupported(feature, at.Name, at.Value).Then(ImportText.RestUnread));
        }
    }

    /// <summary>Runs a step, keeping the fault that ends it; true if it ran to its end.</summary>
    public bool Try(Action step) => InputException.Collect(Faults, () =>
    {
        step();
        return true;
    });
}

/// <summary>A file as Stock Synthesis reads it: values in a fixed order, apart by any white space, with comments from # to the end of the line.</summary>
internal sealed class ValueStream(string file, string text)
{
    public const double ListEnd = -9999;

    private const double FileEnd = 999;

    private readonly (string Text, int Line)[] words =
        [.. text.ReplaceLineEndings("\n").Split('\n').SelectMany((line, index) => line.Split('#')[0].Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(word => (word, index + 1)))];

    private int position;

    public bool AtEnd => position == words.Length;

    public (string Text, Place Place) Word(string name) => AtEnd
        ? throw new InputException(new(file, words.Length == 0 ? 0 : words[^1].Line), ImportText.EndsEarly(name))
        : (words[position].Text, new(file, words[position++].Line));

    public Entry Next(string name)
    {
        var (word, place) = Word(name);
        return double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) && double.IsFinite(value)
            ? new(name, value, place)
            : throw new InputException(place, ImportText.NotANumber(name, word));
    }

    /// <summary>One value for each of the names, which are apart by spaces.</summary>
    public Entry[] Row(string names) => [.. names.Split(' ').Select(Next)];

    public Entry[] Vector(string name, int count) => [.. Enumerable.Range(0, count).Select(_ => Next(name))];

    public Entry[][] Rows(string names, int count) => [.. Enumerable.Range(0, count).Select(_ => Row(names))];

    /// <summary>Rows of the named values and <paramref name="more"/> others, up to the full-length row that starts with −9999.</summary>
    public List<Entry[]> List(string names, int more = 0)
    {
        var rows = new List<Entry[]>();
        while ((Entry[])[.. Row(names), .. Vector("datavector", more)] is var row && row[0] != ListEnd)
        {
            rows.Add(row);
        }

        return rows;
    }

    /// <summary>The closing 999, which shows that every value before it was read as what it is.</summary>
    public void End(bool skipToIt = false)
    {
        var last = Next("999");
        while (skipToIt && last != FileEnd)
        {
            last = Next("999");
        }

        if (last != FileEnd)
        {
            throw new InputException(last.Place, ImportText.OutOfStep(last.Value));
        }
    }
}
