using Weir.Inference;
using Weir.Stocks;

namespace Weir.Methods.LengthBased;

/// <summary>LIME's options and data, read and checked.</summary>
internal sealed class LimeSettings
{
    public static readonly Option<Parameter> RecruitmentKey = new("sigma_recruitment", Kinds.Parameter(Limits.Positive, estimable: true), LimeText.SigmaRecruitmentHelp) { Default = Prior.LogNormal(0.737, 0.3).Truncated(0, 2) };
    public static readonly Option<Parameter> At50Key = new("selectivity_50", Kinds.Parameter(Limits.Positive, estimable: true), SharedText.Selection50Help) { DefaultRule = LimeText.FromMode };
    public static readonly Option<Parameter> At95Key = new("selectivity_95", Kinds.Parameter(Limits.Positive, estimable: true), SharedText.Selection95Help) { DefaultRule = LimeText.FromAboveMode };
    private const double DefaultSigma = 0.2;
    private const double MostFish = 1e6;
    private const int MostYears = 150;
    private static readonly Option<string[]> FitToKey = new("fit_to", Kinds.List(Kinds.Choice("lengths", "catch", "index"), least: 1), LimeText.FitToHelp) { DefaultRule = LimeText.AllData };
    private static readonly Option<double> SigmaFKey = new("sigma_f", Kinds.Number(Limits.Positive), LimeText.SigmaFHelp) { Default = DefaultSigma };
    private static readonly Option<double> SigmaCatchKey = new("sigma_catch", Kinds.Number(Limits.Positive), SharedText.SigmaCatchHelp) { Default = DefaultSigma };
    private static readonly Option<double> SigmaObsKey = new("sigma_obs", Kinds.Number(Limits.Positive), LimeText.SigmaObsHelp) { DefaultRule = LimeText.OwnErrors };

    private readonly Inputs inputs;

    public LimeSettings(Inputs inputs, LengthData lengths)
    {
        (this.inputs, Lengths) = (inputs, lengths);
        var span = inputs.Years ?? YearRange.Spanning(inputs.Refit is null ? lengths.Years : [.. lengths.Years, .. inputs.Refit.Full.Estimates(Results.Quantities.F).Years]);
        Span = span with { Last = Math.Min(span.Last, inputs.Refit?.LastYearKept?.Invoke(Tables.Lengths) ?? span.Last) };
        if (Span.Count > MostYears)
        {
            throw inputs.Options.Refusal(AnalysisKeys.Years, LimeText.TooManyYears(Span.Count, MostYears));
        }

        // Counts raised to the catch would lose the likelihood in the rounding of ln Γ. One θ serves all years, so one factor does.
        double excess = Math.Max(1, lengths.Samples.Max(sample => sample.Total) / MostFish);
        Samples = [.. lengths.Samples.Select(sample => sample with { Counts = Array.ConvertAll(sample.Counts, count => count / excess) })];
        if (excess > 1)
        {
            inputs.Warn(LimeText.CountsScaled(excess));
        }

        string[] wanted = inputs.Options.Get(FitToKey, () => [.. new[] { Tables.Lengths, Tables.Catch, Tables.Index }.Where(inputs.Has).Select(table => table.Name)]);
        Catch = wanted.Contains(Tables.Catch.Name) ? ReadCatch() : null;
        Indices = wanted.Contains(Tables.Index.Name) ? ReadIndices() : [];
        (SigmaRecruitment, SigmaF) = (inputs.Options.Get(RecruitmentKey), inputs.Options.Get(SigmaFKey));
        Biology = new(inputs, lengths);
        (At50, At95) = ReadSelectivity();
    }

    public static Option[] Options { get; } = [FitToKey, RecruitmentKey, SigmaFKey, SigmaCatchKey, SigmaObsKey, At50Key, At95Key];

    public LengthData Lengths { get; }

    /// <summary>The samples as they are fitted.</summary>
    public LengthSample[] Samples { get; }

    public LimeBiology Biology { get; }

    public YearRange Span { get; }

    /// <summary>The positive catches, with their log SD; null if none is fitted.</summary>
    public Series? Catch { get; }

    /// <summary>The positive values of each series, with their log SDs.</summary>
    public Series[] Indices { get; }

    public Parameter SigmaRecruitment { get; }

    public double SigmaF { get; }

    public Parameter At50 { get; }

    public Parameter At95 { get; }

    private Series? ReadCatch()
    {
        if (!inputs.Units.CatchIsWeight && inputs.Has(Tables.Catch))
        {
            LeaveOut(LimeText.CatchInNumbers);
            return null;
        }

        var catches = Positive(Series.Total(Whole(Tables.Catch), Tables.Catch.Name));
        if (catches.Count == 0)
        {
            LeaveOut(LimeText.NothingInYears(Tables.Catch.Name, Span.First, Span.Last));
            return null;
        }

        double sigma = inputs.Options.Get(SigmaCatchKey);
        return catches with { LogSe = [.. catches.Values.Select(_ => sigma)] };
    }

    private Series[] ReadIndices()
    {
        Whole(Tables.Index);
        Series[] indices = [.. inputs.Indices().Select(Positive).Where(series => series.Count > 0)];
        if (indices.Length == 0)
        {
            LeaveOut(LimeText.NothingInYears(Tables.Index.Name, Span.First, Span.Last));
        }

        if (indices.Any(series => series.Months.Any(double.IsFinite)))
        {
            inputs.Note(LimeText.MonthsUnused);
        }

        bool given = inputs.Options.Has(SigmaObsKey);
        return [.. indices.Select(series => series with { LogSe = [.. series.LogSe.Select(own => own > 0 && !given ? own : inputs.Options.Get(SigmaObsKey, () => DefaultSigma))] })];
    }

    private Table Whole(TableKind kind) => inputs.FindWhole(kind) ?? throw inputs.Options.Refusal(FitToKey, AnalysisText.NeedsTable("lime", kind.Name, kind.Help));

    private Series Positive(Series series)
    {
        var within = series.Within(Span);
        Lengths.WarnOf(within.Where((_, value) => value <= 0).Years, years => LimeText.ZerosLeftOut(series.Key, years));
        return within.Where((_, value) => value > 0);
    }

    // What the user asked for by name is refused; what only the default chose is left out.
    private void LeaveOut(Phrase reason) =>
        inputs.Warn(inputs.Options.Has(FitToKey) && inputs.Refit is null ? throw inputs.Options.Refusal(FitToKey, reason.Then(LimeText.RemoveFromFitTo)) : reason.Then(LimeText.LeftOut));

    private (Parameter At50, Parameter At95) ReadSelectivity()
    {
        double linf = Biology.Growth.Linf.Value, width = Lengths.Classes.Width;
        var at50 = inputs.Options.Get(At50Key, () => Parameter.StartingAt(Math.Clamp(Lengths.Middles[Lengths.Pooled.Mode], 0.01 * linf, 0.95 * linf)));
        var at95 = inputs.Options.Get(At95Key, () => Parameter.StartingAt(1.15 * at50.Typical));
        var (key, fault) =
            at50.Typical > linf ? (At50Key, KnownBiologyText.NotBelow(At50Key.Name, at50.Typical, Stocks.Biology.Linf.Name, linf))
            : at50.Fixed >= at95.Fixed ? (At50Key, KnownBiologyText.NotBelow(At50Key.Name, at50.Typical, At95Key.Name, at95.Typical))
            : !at50.IsFixed && at95.Fixed <= width + Math.Max(0, at50.Min) ? (At95Key, LimeText.NoRoomForSelectivity(width))
            : !at50.IsFixed && !at95.IsFixed && (at95.Min > 0 || double.IsFinite(at95.Max)) ? (At95Key, LimeText.BoundedAt95)
            : (At50Key, null);
        return fault is null ? (at50, at95) : throw inputs.Options.Refusal(key, fault);
    }
}
