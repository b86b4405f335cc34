namespace Weir;

/// <summary>Something wrong with the input, or worth a second look: where it is, what it is, and its remedy.</summary>
/// <param name="Place">The file, line and column, if it has one.</param>
/// <param name="Message">The fault and its remedy.</param>
public sealed record Problem(Place? Place, Phrase Message)
{
    /// <summary>The place and the message, as one line.</summary>
    public Phrase Text => Place is null ? Message : InputText.At(Place, Message);
}

/// <summary>A place in an input file.</summary>
/// <param name="File">The file, as the user named it.</param>
/// <param name="Line">The line or row, from 1; 0 for the whole file.</param>
/// <param name="Column">The header of a table's column.</param>
/// <param name="Sheet">The sheet of a workbook.</param>
public sealed record Place(string File, int Line = 0, string? Column = null, string? Sheet = null);

/// <summary>The input is wrong. Nothing was fitted or written.</summary>
public sealed class InputException : Exception
{
    internal InputException(IEnumerable<Problem> problems) => Problems = [.. problems.Distinct()];

    internal InputException(Place? place, Phrase message)
        : this([new Problem(place, message)])
    {
    }

    /// <summary>Every fault that was found.</summary>
    public IReadOnlyList<Problem> Problems { get; }

    /// <inheritdoc/>
    public override string Message => string.Join('\n', Problems.Select(problem => problem.Text.English));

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
