using Weir.Inference;
using Weir.Stocks;

namespace Weir.Methods.CatchOnly;

/// <summary>The warnings about their inputs that the catch-only methods share.</summary>
internal static class CatchOnlyChecks
{
    /// <summary>To be called once every prior has been read. <paramref name="byRule"/> are the depletions whose defaults come from the catches.</summary>
    public static void Review(Inputs inputs, Series catches, params Option[] byRule)
    {
        ReviewPeak(inputs, catches, catches.Years[Array.IndexOf(catches.Values, catches.Values.Max())]);
        if (byRule.Where(key => !inputs.Options.Has(key)).Select(key => key.Name).ToArray() is [_, ..] defaulted)
        {
            inputs.Warn(CatchOnlyText.DefaultDepletion(defaulted));
        }

        foreach (var (name, parameter) in inputs.Ledger.Parameters.Where(entry => entry.Value.Prior?.KeptShare < 0.01))
        {
            inputs.Warn(CatchOnlyText.PriorCutAway(name, parameter.Typical));
        }

        if (inputs.Options.Has(AnalysisKeys.Retrospective) && inputs.Options.Written.ContainsKey(CatchOnlyKeys.Final.Name) && !inputs.Options.Has(CatchOnlyKeys.FinalYear))
        {
            inputs.Note(CatchOnlyText.PeelsMoveDepletion);
        }
    }

    public static void ReviewPeak(Inputs inputs, Series catches, int peak)
    {
        if (peak > catches.Span.Last - 3)
        {
            inputs.Warn(CatchOnlyText.LatePeak(peak));
        }
    }

    public static void ReviewUnfishedStart(Inputs inputs, Series catches, Parameter initial)
    {
        if (initial.Fixed == 1 && catches.Values[0] / catches.Values.Max() is > 0.2 and var share)
        {
            inputs.Warn(CatchOnlyText.FishedFromTheStart(catches.Span.First, share));
        }
    }
}
