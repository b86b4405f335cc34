using Weir.Inference;
using Weir.Stocks;
using static Weir.Methods.CatchOnly.CatchOnlyKeys;

namespace Weir.Methods.CatchOnly;

/// <summary>The range of depletion that the stock must be within in one year, counted from 0.</summary>
internal readonly record struct Window(int Position, double Low, double High)
{
    public double Middle => (Low + High) / 2;
}

/// <summary>The catches and ranges of CMSY, with the default rules of Froese et al. (2017).</summary>
internal sealed class CmsySettings
{
    public static readonly Option<Parameter> InitialKey = new(CatchOnlyKeys.Initial.Name, RangeOf(Share), CmsyText.InitialHelp) { DefaultRule = CmsyText.InitialDefault };

    private static readonly Option<Parameter> RateKey = new("r", RangeOf(Positive), CmsyText.RateHelp) { DefaultRule = CatchOnlyText.FromResilience };
    private static readonly Option<Parameter> CapacityKey = new("b0", RangeOf(Positive), CmsyText.CapacityHelp) { DefaultRule = CmsyText.CapacityDefault };
    private static readonly Option<Parameter> IntermediateKey = new("intermediate_depletion", RangeOf(Share), CmsyText.IntermediateHelp) { DefaultRule = CmsyText.IntermediateDefault };
    private static readonly Option<int> IntermediateYearKey = new("intermediate_year", Kinds.Year, CmsyText.IntermediateYearHelp) { DefaultRule = CmsyText.IntermediateDefault };
    private static readonly Option<Parameter> FinalKey = new(CatchOnlyKeys.Final.Name, RangeOf(Share), CmsyText.FinalHelp) { DefaultRule = CmsyText.FinalDefault };
    private static readonly Option<double> ProcessKey = new("sigma_process", Kinds.Number(new(0, 2)), CmsyText.ProcessHelp) { Default = 0.1 };
    private static readonly Option<double> CatchErrorKey = new("catch_log_se", Kinds.Number(new(0, 2)), CmsyText.CatchErrorHelp) { Default = 0.1 };

    public CmsySettings(Inputs inputs)
    {
        var options = inputs.Options;
        Catches = inputs.UnbrokenCatch(LeastYears);
        Smoothed = [.. Catches.Values.Select((_, t) => Catches.Values[Math.Max(0, t - 2)..(t + 1)].Average())];
        Rate = ReadRange(inputs, RateKey, () => RateFromResilience(inputs, mediumTop: 0.8));
        Initial = ReadWindow(inputs, InitialKey, 0, Catches.Span.First < 1960 ? (0.5, 0.9) : (0.2, 0.6));
        Intermediate = ReadIntermediate(inputs);
        Final = ReadWindow(inputs, FinalKey, Catches.Count - 1, FinalByRule());
        var (least, most) = Final.Middle <= 0.5 ? (1, 4) : (2, 12);
        Capacity = ReadRange(inputs, CapacityKey, () => Prior.LogUniform(least * Smoothed.Max() / Rate.Max, most * Smoothed.Max() / Rate.Min));
        (ProcessError, CatchError, Pairs) = (options.Get(ProcessKey), options.Get(CatchErrorKey), options.Get(DrawCount));
        CatchOnlyChecks.Review(inputs, Catches, InitialKey, IntermediateKey, FinalKey);
    }

    public static Option[] Keys => [RateKey, CapacityKey, InitialKey, IntermediateKey, IntermediateYearKey, FinalKey, ProcessKey, CatchErrorKey, DrawCount];

    public Series Catches { get; }

    /// <summary>Each year's mean catch with the two before it.</summary>
    public double[] Smoothed { get; }

    public Prior Rate { get; }

    public Prior Capacity { get; }

    public Window Initial { get; }

    public Window Intermediate { get; }

    public Window Final { get; }

    public Window[] Windows => [Initial, Intermediate, Final];

    public double ProcessError { get; }

    public double CatchError { get; }

    public int Pairs { get; }

    private static Prior ReadRange(Inputs inputs, Option<Parameter> key, Func<Prior> byDefault) => ReadAsRange(inputs, key, byDefault).Prior is { IsRange: true, Min: > 0 } range
        ? Prior.LogUniform(range.Min, range.Max)
        : throw inputs.Options.Refusal(key, CmsyText.NeedsRange(key.Name));

    private static Window ReadWindow(Inputs inputs, Option<Parameter> key, int position, (double Low, double High) byDefault) =>
        ReadAsRange(inputs, key, () => Prior.Uniform(byDefault.Low, byDefault.High), ceiling: 1).Prior is { IsRange: true, Min: >= 0 } range
            ? new(position, range.Min, range.Max)
            : throw inputs.Options.Refusal(key, CmsyText.NeedsRange(key.Name));

    private (double, double) FinalByRule() => Smoothed[^1] / Smoothed.Max() > 0.8 ? (0.4, 0.8) : (Catches.Values[^1] / Smoothed.Max()) switch
    {
        >= 0.5 => (0.2, 0.6),
        >= 0.35 => (0.01, 0.4),
        >= 0.15 => (0.01, 0.3),
        >= 0.05 => (0.01, 0.2),
        _ => (0.01, 0.1),
    };

    private Window ReadIntermediate(Inputs inputs)
    {
        var (options, (first, last), rule) = (inputs.Options, Catches.Span, IntermediateByRule());
        if (options.Has(IntermediateKey) != options.Has(IntermediateYearKey))
        {
            throw options.Refusal(options.Has(IntermediateKey) ? IntermediateKey : IntermediateYearKey, CmsyText.BothOrNeither);
        }

        int year = options.Get(IntermediateYearKey, () => first + rule.Position);
        return year > first && year < last
            ? ReadWindow(inputs, IntermediateKey, year - first, (rule.Low, rule.High))
            : throw options.Refusal(IntermediateYearKey, CatchOnlyText.YearOutside(IntermediateYearKey.Name, first + 1, last - 1));
    }

    // The year before the extreme catch that came last, leaving out three years at each end.
    private Window IntermediateByRule()
    {
        int last = Smoothed.Length - 1;
        double[] inner = Smoothed[3..^3];
        int lowest = 3 + Array.IndexOf(inner, inner.Min()), highest = 3 + Array.IndexOf(inner, inner.Max()), position = Math.Max(lowest, highest) - 1;
        bool early = position < last - position && Initial.Low >= 0.5;
        double contrast = Smoothed[lowest] / Smoothed[highest];
        return Smoothed.Min() / Smoothed.Max() > 0.6 ? Initial with { Position = last / 2 }
            : lowest > highest ? early && contrast > 0.3 ? new(position, 0.2, 0.6) : new(position, 0.01, 0.4)
            : early || (1 - contrast) / (highest - lowest) > 0.04 ? new(position, 0.5, 0.9) : new(position, 0.2, 0.6);
    }
}
