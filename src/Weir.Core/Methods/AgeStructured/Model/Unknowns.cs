using Weir.Inference;
using Weir.Population;
using static Weir.Inference.Expr;

namespace Weir.Methods.AgeStructured;

/// <summary>Turns terms into a model's variables, each once. A fit frees the stock's size first, then selectivity and deviations, then the rest.</summary>
internal sealed class Unknowns(StockModel model, double longest)
{
    public const int SizePhase = 0, SelectivityPhase = 1, LastPhase = 2;

    private readonly OrderedDictionary<string, (Term Term, Expr Value)> declared = [];

    public IEnumerable<(Term Term, Expr Value)> All => declared.Values;

    /// <summary>The priors' part of the objective.</summary>
    public Expr Priors => -Total(All.Where(entry => entry.Term.Value.Prior is not null).Select(entry => PriorDensity.Log(entry.Term.Value.Prior!, entry.Value, model.PriorForm)));

    public Expr Of(Term term, int phase = LastPhase, Scale scale = Scale.Log, double? start = null, double min = double.NegativeInfinity, double max = double.PositiveInfinity) =>
        Once(term, () => model.Estimated(term.Path, term.Value, scale, start, min, max, phase));

    /// <summary>A length that may be 0, and so cannot be searched in its log: it is searched as a share of the longest fish.</summary>
    public Expr Width(Term term, int phase) => term.Value is { Fixed: null, Prior: null, Start: { } start } free
        ? Once(term, () => longest * model.Free(term.Path, [start / longest], Math.Max(0, free.Min / longest), free.Max / longest, phase))
        : Of(term, phase, Scale.Natural, min: 0);

    /// <summary>Where it is free, the 95% length is searched by its distance above the 50% one, so that the two cannot cross.</summary>
    public Ogive Ogive(Term half, Term most, int phase)
    {
        var at50 = Of(half, phase);
        return Population.Ogive.Through(at50, most.Value is { Fixed: null, Prior: null, Start: { } start, Min: <= 0, Max: double.PositiveInfinity }
            ? Once(most, () => at50 + Exp(model.Free(most.Path, [Math.Log(start > half.Initial ? start - half.Initial : 0.1 * half.Initial)], phase: phase)))
            : Of(most, phase));
    }

    private Expr Once(Term term, Func<Expr> declare) => (declared.TryGetValue(term.Path, out var known) ? known : declared[term.Path] = (term, declare())).Value;
}
