using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.LengthBased;

/// <summary>What several length-based methods report.</summary>
internal static class LengthQuantities
{
    public static readonly Quantity OptimalLength = new("optimal_length", LengthText.OptimalLength, Unit.Length);
    public static readonly Quantity ProportionMega = new("proportion_mega", LengthText.ProportionMega);
    public static readonly Quantity MeanLength = new("mean_length", LengthText.MeanLength, Unit.Length);
    public static readonly Quantity MeanLengthFitted = new("mean_length_fitted", LengthText.MeanLengthFitted, Unit.Length);

    public static readonly Option<double> OptimalLengthKey = new(OptimalLength.Name, Kinds.Number(Limits.Positive), LengthText.OptimalLengthHelp) { DefaultRule = Phrase.Verbatim("3 L∞ / (3 + M/K)") };

    /// <summary>The length at which an unfished cohort's biomass peaks (Beverton 1992).</summary>
    public static double Optimal(double linf, double mOverK) => 3 * linf / (3 + mOverK);

    public static double ReadOptimal(Inputs inputs, LengthData data) => inputs.Options.Get(OptimalLengthKey, () => Optimal(data.Biology.Number(Biology.Linf), data.MortalityOverGrowth.Value));

    /// <summary>Gives each year a status that rests on no reference point, so that none of the stock file's applies to it.</summary>
    public static void AddScreening(Findings findings, IEnumerable<Status> statuses) => findings.Judgements.Add(new(new Framework(), new(null, null, null, null, null), null, [.. statuses]));

    /// <summary>Judges F = Z − M against M, if M is known. The zone stays unknown.</summary>
    public static void JudgeMortality(Findings findings, double? mortality)
    {
        if (mortality is not { } natural)
        {
            findings.Note(LengthText.NoMortality);
            AddScreening(findings, findings.Yearly(Quantities.Z).Select(row => new Status { Year = row.Year }));
            return;
        }

        findings.Add(Quantities.NaturalMortality, natural);
        findings.Frameworks.Add(new() { Rate = Quantities.F, Removal = new(Quantities.NaturalMortality.Name), CatchAt = null });
    }
}
