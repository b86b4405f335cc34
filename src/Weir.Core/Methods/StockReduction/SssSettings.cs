using Weir.Inference;
using Weir.Population;
using Weir.Stocks;

namespace Weir.Methods.StockReduction;

/// <summary>The parameters of Simple Stock Synthesis, each a number or a prior.</summary>
internal sealed class SssSettings
{
    public static readonly Option<Parameter> FinalDepletion = new("final_depletion", Kinds.Parameter(Limits.OpenShare), SssText.FinalDepletionHelp) { Required = true };
    private const long MostKeptDraws = 20_000_000;
    private static readonly Option<Parameter> At50 = new("selectivity_50", Kinds.Parameter(Limits.Positive), SharedText.Selection50Help) { DefaultRule = SharedText.OfMaturity };
    private static readonly Option<Parameter> At95 = new("selectivity_95", Kinds.Parameter(Limits.Positive), SharedText.Selection95Help) { DefaultRule = SharedText.OfMaturity };
    private static readonly Option<string> DepletionOf = new("depletion_of", Kinds.Choice("biomass", "ssb"), SssText.DepletionOfHelp) { Default = "biomass" };
    private static readonly Option<int> DrawCount = AnalysisKeys.Draws(10_000);

    // The keys of selectivity's two lengths, either of which may be maturity's; null if it is maturity's ogive.
    private readonly (Option<Parameter> At50, Option<Parameter> At95)? selection;

    public SssSettings(Inputs inputs)
    {
        Stock = new(inputs);
        Parameters = new() { [FinalDepletion] = inputs.Options.Get(FinalDepletion), [Biology.NaturalMortality] = Stock.Mortality, [Biology.Steepness] = Stock.Steepness };
        Array.ForEach(Stock.Keys, key => Parameters[key] = inputs.Biology.Drawable(key));
        Stock.Check(Typical);
        if (inputs.Options.Has(At50) || inputs.Options.Has(At95))
        {
            Option<Parameter> Length(Option<Parameter> own, Option<Parameter> ofMaturity)
            {
                bool given = inputs.Options.Has(own) || !Stock.MaturesByLength;
                Parameters[given ? own : ofMaturity] = given ? inputs.Options.Get(own) : Parameters[ofMaturity];
                return given ? own : ofMaturity;
            }

            var (half, most) = (selection = (Length(At50, Biology.LengthMaturity50), Length(At95, Biology.LengthMaturity95))).Value;
            ReductionInputs.CheckOgive(inputs.Options, half, most, Typical);
            Stock.WarnIfLate(SharedText.Selectivity, Stock.LifeHistory(key => Typical(key)).Growth.AgeAt(Typical(half)).Value);
        }

        BySpawners = inputs.Options.Get(DepletionOf) == "ssb";
        Drawn = [.. Parameters.Keys.Where(key => !Parameters[key].IsFixed)];
        Count = Drawn.Length > 0 ? inputs.Options.Get(DrawCount) : 1;
        if ((long)Count * Stock.Catches.Count > MostKeptDraws)
        {
            throw inputs.Options.Refusal(DrawCount, AnalysisText.TooManyYearlyDraws((int)(MostKeptDraws / Stock.Catches.Count)));
        }
    }

    public static Option[] Options { get; } = [FinalDepletion, DepletionOf, At50, At95, DrawCount];

    public ReductionInputs Stock { get; }

    public OrderedDictionary<Option<Parameter>, Parameter> Parameters { get; }

    /// <summary>The keys that have priors.</summary>
    public Option<Parameter>[] Drawn { get; }

    /// <summary>The draws to try; 1 if nothing is drawn.</summary>
    public int Count { get; }

    public bool BySpawners { get; }

    public double Typical(Option<Parameter> key) => Parameters[key].Typical;

    public (PulseFishery Fishery, LifeHistory Life) Fishery(Func<Option<Parameter>, Expr> valueOf)
    {
        var life = Stock.LifeHistory(valueOf);
        var selectivity = selection is var (half, most) ? Stock.InAge(life.Growth, valueOf(half), valueOf(most)) : life.Ogive;
        return (new(valueOf(Biology.NaturalMortality), valueOf(Biology.Steepness), selectivity, life.Weight, life.SpawningWeight, PlusGroup: true), life);
    }

    /// <summary>Whether a draw is a possible stock: a prior may reach beyond what a number is allowed.</summary>
    public bool IsValid(Func<Option<Parameter>, double> valueOf)
    {
        bool Rises(Option<Parameter> half, Option<Parameter> most) => valueOf(half) < valueOf(most) && valueOf(most) < valueOf(Biology.Linf);
        return Array.TrueForAll(Drawn, key => key == Biology.T0 || valueOf(key) > 0)
            && valueOf(FinalDepletion) < 1
            && valueOf(Biology.Steepness) is > 0.2 and <= 1
            && (!Stock.MaturesByLength || Rises(Biology.LengthMaturity50, Biology.LengthMaturity95))
            && (selection is not var (at50, at95) || Rises(at50, at95));
    }
}
