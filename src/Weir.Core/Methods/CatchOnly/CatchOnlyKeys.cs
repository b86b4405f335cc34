using Weir.Inference;
using Weir.Population;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.CatchOnly;

/// <summary>The options that the catch-only methods share, and how they are read.</summary>
internal static class CatchOnlyKeys
{
    public const int LeastYears = 10;

    public static readonly Quantity Initial = new("initial_depletion", CatchOnlyText.Initial);
    public static readonly Quantity Final = new("final_depletion", CatchOnlyText.Final);
    public static readonly Quantity RateOverMortality = new("f_msy_over_m", CatchOnlyText.RateOverMortality);
    public static readonly Quantity PeakShare = new("b_msy_over_b0", ProductionText.PeakShare);

    public static readonly Option<Parameter> UnfishedStart = new(Initial.Name, Share, StockText.InitialDepletion) { Default = 1 };
    public static readonly Option<int> FinalYear = new("final_depletion_year", Kinds.Year, CatchOnlyText.FinalYearHelp) { DefaultRule = CatchOnlyText.LastYear };
    public static readonly Option<int> DrawCount = AnalysisKeys.Draws(10_000);

    private static readonly Option<Parameter> RequiredFinal = new(Final.Name, Share, StockText.FinalDepletion) { Required = true };
    private static readonly Option<Parameter> RateOverMortalityKey = new(RateOverMortality.Name, Positive, CatchOnlyText.RateOverMortalityHelp) { Default = Prior.LogNormal(0.8, 0.2) };
    private static readonly Option<Parameter> PeakShareKey = new(PeakShare.Name, Kinds.Parameter(Limits.OpenShare), CatchOnlyText.PeakShareHelp) { Default = Prior.BetaByMoments(0.4, 0.05) };

    public static Kind<Parameter> Share => Kinds.Parameter(Limits.PositiveShare);

    public static Kind<Parameter> Positive => Kinds.Parameter(Limits.Positive);

    /// <summary>A parameter that must be a range. It reads any other too, which <see cref="ReadAsRange"/> converts or the method refuses.</summary>
    public static Kind<Parameter> RangeOf(Kind<Parameter> kind) => new(() => CatchOnlyText.ARange, kind.Schema, kind.TryRead);

    /// <summary>The options of the two methods that take productivity from natural mortality.</summary>
    public static Option[] FromMortality => [RequiredFinal, UnfishedStart, RateOverMortalityKey, PeakShareKey, DrawCount];

    public static Assumed[] ReadFromMortality(Inputs inputs) =>
    [
        new(Quantities.NaturalMortality, inputs.Biology.Drawable(Biology.NaturalMortality)),
        new(RateOverMortality, inputs.Options.Get(RateOverMortalityKey)),
        new(PeakShare, inputs.Options.Get(PeakShareKey), Ceiling: 1),
        new(Initial, inputs.Options.Get(UnfishedStart)),
        new(Final, inputs.Options.Get(RequiredFinal)),
    ];

    public static Parameter Of(this Assumed[] priors, Quantity quantity) => priors.First(prior => prior.Quantity == quantity).Parameter;

    /// <summary>The position of <c>final_depletion_year</c>, from 1 to the number of years.</summary>
    public static int ReadFinalYear(Inputs inputs, Series catches)
    {
        var (first, last) = catches.Span;
        int year = inputs.Options.Get(FinalYear, () => last);
        return year > first && year <= last + 1 ? year - first : throw inputs.Options.Refusal(FinalYear, CatchOnlyText.YearOutside(FinalYear.Name, first + 1, last + 1));
    }

    /// <summary>The range of r that the stock's resilience gives; refuses if it has none.</summary>
    public static Prior RateFromResilience(Inputs inputs, double mediumTop)
    {
        var resilience = inputs.Biology.FindValue(Biology.Resilience) ?? throw inputs.Refusal(CatchOnlyText.NeedsRate);
        var (low, high) = resilience.RangeOfRate();
        return Prior.LogUniform(low, resilience == Resilience.Medium ? mediumTop : high);
    }

    /// <summary>An option of a method that takes ranges. A value of <c>[assumptions]</c>, which serves other methods too, is made into one.</summary>
    public static Parameter ReadAsRange(Inputs inputs, Option<Parameter> key, Func<Prior> byDefault, double ceiling = double.PositiveInfinity)
    {
        var parameter = inputs.Options.Get(key, () => byDefault());
        if (parameter.Prior?.IsRange == true || !inputs.IsAssumed(key))
        {
            return parameter;
        }

        var prior = parameter.Prior?.Quantile(0.025) <= 0 ? parameter.Prior.Truncated(0, double.PositiveInfinity) : parameter.Prior;
        var (low, high) = prior is null ? (0.5 * parameter.Typical, 1.5 * parameter.Typical) : (prior.Quantile(0.025), prior.Quantile(0.975));
        Parameter range = Prior.Uniform(low, Math.Min(high, ceiling));
        inputs.Ledger.Note(key.Name, Setting.From(range));
        inputs.Warn(CatchOnlyText.MadeIntoRange(key.Name, range.Min, range.Max));
        return range;
    }
}
