using Weir.Inference;
using Weir.Stocks;

namespace Weir.Input.StockSynthesis;

/// <summary>A parameter line: low, high, initial, prior, prior SD, prior type and phase, then seven time-varying switches.</summary>
internal sealed class ParameterLine(Entry[] values)
{
    public Entry Initial => values[2];

    public double Low => values[0];

    public double High => values[1];

    public double PriorMean => values[3];

    public double PriorSd => values[4];

    public Entry PriorType => values[5] with { Name = Initial.Name + " PR_type" };

    public Entry Phase => values[6] with { Name = Initial.Name + " PHASE" };

    public bool IsFree => Phase >= 0;

    public bool HasPrior => IsFree && PriorType > 0;

    /// <summary>Those of its environmental link, deviations and blocks that are on.</summary>
    public IEnumerable<Entry> Switches => new[] { values[7] with { Name = Initial.Name + " env_var" }, values[8] with { Name = Initial.Name + " dev_link" }, values[12] with { Name = Initial.Name + " Block" } }.Where(entry => entry != 0);

    public bool IsFixedAt(double value) => !IsFree && Initial == value;
}

/// <summary>One of Weir's parameters: its value, and the lines that it is made from.</summary>
internal sealed record Mapped(double Value, params ParameterLine[] Lines)
{
    /// <summary>It is its one line unchanged, so that the line's bounds and prior carry over.</summary>
    public bool IsDirect { get; init; }

    public bool IsFree => Lines.Any(line => line.IsFree);

    public static implicit operator Mapped(ParameterLine line) => new(line.Initial, line) { IsDirect = true };

    public static Mapped From(double value, params Mapped[] parts) => new(value, [.. parts.SelectMany(part => part.Lines).Distinct()]);

    /// <summary>The other sex's value, by an offset; one fixed at 0 means one shared parameter.</summary>
    public Mapped Offset(ParameterLine offset, Func<double, double, double> combine) => offset.IsFixedAt(0) ? this : From(combine(Value, offset.Initial), this, offset);

    public bool IsSameAs(Mapped other) => IsFree ? Lines.SequenceEqual(other.Lines) : !other.IsFree && Value == other.Value;
}

/// <summary>Reads parameter lines, and writes them as Weir's parameters.</summary>
internal sealed class ParameterLines(ValueStream values, ImportLog log)
{
    private const int Width = 14, Normal = 6;

    public List<ParameterLine> All { get; } = [];

    public ParameterLine Next(string name)
    {
        All.Add(new(values.Vector(name, Width)));
        return All[^1];
    }

    /// <summary>One line for each of the names, which are apart by spaces.</summary>
    public ParameterLine[] Several(string names, string suffix = "") => [.. names.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(name => Next(name + suffix))];

    public ParameterLine[] Several(string name, int count) => [.. Enumerable.Range(0, count).Select(_ => Next(name))];

    /// <summary>Ends a section. A time-varying parameter adds lines of its own here, so the reading ends with it.</summary>
    public void EndSection()
    {
        Entry[] varying = [.. All.SelectMany(line => line.Switches)];
        Array.ForEach([.. varying.SkipLast(1)], entry => log.Refuse(true, entry, ImportText.TimeVarying));
        ImportLog.StopIf(varying.Length > 0, varying.LastOrDefault(), ImportText.TimeVarying);
    }

    /// <summary>Refuses a line unless it is fixed, and at <paramref name="value"/> if that is given.</summary>
    public void RequireFixed(ParameterLine line, double? value, Phrase feature) => log.Refuse(line.IsFree || (value is not null && line.Initial != value), line.IsFree ? line.Phase : line.Initial, feature);

    /// <summary>
    /// Writes parameters that are made from the same lines: one sex's in <paramref name="table"/>, and the other's, where they differ,
    /// in its own. The model is the same only if as many are free as lines were. <paramref name="lines"/> are those to blame if not.
    /// </summary>
    public void Write(SettingTable table, Option? ownTable, Option? otherTable, ParameterLine[] lines, params (Option Key, Mapped Own, Mapped Other)[] parameters)
    {
        int free = 0;
        foreach (var (key, own, other) in parameters)
        {
            bool shared = own.IsSameAs(other);
            (shared || ownTable is null ? table : table.Inner(ownTable)).Set(key, ParameterOf(own));
            (shared ? null : table.Inner(otherTable!))?.Set(key, ParameterOf(other));
            free += (own.IsFree ? 1 : 0) + (!shared && other.IsFree ? 1 : 0);
        }

        Mapped[] all = [.. parameters.SelectMany(parameter => new[] { parameter.Own, parameter.Other })];
        ParameterLine[] sources = [.. all.SelectMany(mapped => mapped.Lines).Where(line => line.IsFree).Distinct()];
        foreach (var line in sources.Except(all.Where(mapped => mapped.IsDirect).Select(mapped => mapped.Lines[0])))
        {
            log.Refuse(line.HasPrior, line.PriorType, ImportText.MixedPrior);
        }

        foreach (var line in free == sources.Length ? [] : lines.Where(line => !line.IsFree).DefaultIfEmpty(sources[0]))
        {
            log.Refuse(true, line.Phase, ImportText.MixedFixing);
        }
    }

    public Parameter ParameterOf(Mapped mapped)
    {
        var line = mapped.Lines[0];
        if (!double.IsFinite(mapped.Value))
        {
            throw new InputException(line.Initial.Place, ImportText.NoValue(mapped.Lines.Select(source => source.Initial.Name)));
        }

        if (!mapped.IsFree || !mapped.IsDirect)
        {
            return mapped.IsFree ? Parameter.StartingAt(mapped.Value) : mapped.Value;
        }

        log.Refuse(line.PriorType.Value is > 0 and not (1 or 2 or 3 or Normal), line.PriorType, ImportText.OtherPrior);
        return Parameter.StartingAt(mapped.Value, line.Low, line.High) with
        {
            Prior = line.PriorType.Value switch
            {
                1 => Prior.Beta(line.PriorSd + 1, line.PriorSd + 1, line.Low, line.High),
                2 => Prior.BetaByMoments(line.PriorMean, line.PriorSd, line.Low, line.High),
                3 => Prior.LogNormal(Math.Exp(line.PriorMean), line.PriorSd).Truncated(line.Low, line.High),
                Normal => Prior.Normal(line.PriorMean, line.PriorSd).Truncated(line.Low, line.High),
                _ => null,
            },
        };
    }

    /// <summary>factor × e^value, for a line that holds a logarithm: its normal prior is then lognormal.</summary>
    public Parameter Exponential(ParameterLine line, double factor)
    {
        log.Refuse(line.HasPrior && line.PriorType != Normal, line.PriorType, ImportText.OtherPrior);
        return ParameterOf(new(factor * Math.Exp(line.Initial), line)) with { Prior = line.HasPrior ? Prior.LogNormal(factor * Math.Exp(line.PriorMean), line.PriorSd) : null };
    }
}
