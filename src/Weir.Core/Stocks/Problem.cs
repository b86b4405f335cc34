namespace Weir;

/// <summary>Something wrong with the input, or worth a second look: where it is, what it is, and its remedy.</summary>
public sealed record Problem
{
    internal Problem(Place? place, Phrase message) => (Place, Message) = (place, message);

    /// <summary>Null for a fault that is in no file.</summary>
    public Place? Place { get; internal init; }

    /// <summary>The fault and its remedy.</summary>
    public Phrase Message { get; internal init; }

    /// <summary>The place and the message, as one line.</summary>
    public Phrase Text => Place is null ? Message : InputText.At(Place, Message);

    /// <summary>A table's reading is open, and the message names the key that settles it.</summary>
    internal bool IsQuestion { get; init; }

    /// <summary>The English text.</summary>
    public override string ToString() => Text.English;
}

/// <summary>A place in an input file.</summary>
public sealed record Place
{
    internal Place(string file, int line = 0) => (File, Line) = (file, line);

    /// <summary>The file, as the user named it.</summary>
    public string File { get; }

    /// <summary>The line or row, from 1; 0 for the whole file.</summary>
    public int Line { get; internal init; }

    /// <summary>The header of a table's column; null for the whole line.</summary>
    public string? Column { get; internal init; }

    /// <summary>The sheet of a workbook; null for any other file.</summary>
    public string? Sheet { get; internal init; }
}

/// <summary>The input is wrong, or a file that it names cannot be read or written. Nothing was written.</summary>
public sealed class InputException : Exception
{
    internal InputException(IEnumerable<Problem> problems) => Problems = [.. problems.Distinct()];

    internal InputException(Place? place, Phrase message)
        : this([new Problem(place, message)])
    {
    }

    /// <summary>Every fault that was found: at least one.</summary>
    public IReadOnlyList<Problem> Problems { get; }

    /// <inheritdoc/>
    public override string Message => string.Join('\n', Problems.Select(problem => problem.Text.English));

    internal static InputException Asking(Place place, Phrase question) => new([new Problem(place, question) { IsQuestion = true }]);

    internal static void ThrowIfAny(IReadOnlyCollection<Problem> problems)
    {
        if (problems.Count > 0)
        {
            throw new InputException(problems);
        }
    }

    /// <summary>Runs a step, keeping its faults so that all of a file's can be told at once.</summary>
    internal static T? Collect<T>(List<Problem> problems, Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InputException refusal)
        {
            problems.AddRange(refusal.Problems);
            return default;
        }
    }
}
