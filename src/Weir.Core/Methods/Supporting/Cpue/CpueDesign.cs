using Weir.Inference;

namespace Weir.Methods.Supporting;

/// <summary>Two factors' interaction: a level for each pair of theirs that has a row.</summary>
internal sealed class Interaction
{
    public Interaction(Factor first, Factor second)
    {
        (First, Second) = (first, second);
        Levels = [.. first.Levels.Zip(second.Levels).Select(pair => Pairs.TryAdd(pair, Pairs.Count, out int level) ? Pairs.Count - 1 : level)];
    }

    public Factor First { get; }

    public Factor Second { get; }

    public OrderedDictionary<(int First, int Second), int> Pairs { get; } = [];

    /// <summary>By row.</summary>
    public int[] Levels { get; }

    public string Name => $"{First.Name} × {Second.Name}";

    public IEnumerable<(int, int)> EmptyPairs => Enumerable.Range(0, First.Count).SelectMany(_ => Enumerable.Range(0, Second.Count), (one, other) => (one, other)).Where(pair => !Pairs.ContainsKey(pair));

    public string LabelOf((int First, int Second) pair) => $"{First.Labels[pair.First]} × {Second.Labels[pair.Second]}";
}

/// <summary>One model's design: the intercept, the factors, their interactions, and then the covariates.</summary>
internal sealed class CpueDesign
{
    private const int MostColumns = 3000;
    private const int MostCells = 1_000_000;

    public CpueDesign(Logbook logbook, CpueFormula formula)
    {
        (Formula, Year, Factors) = (formula, logbook.Year, Array.ConvertAll(formula.Factors, logbook.FactorOf));
        Interactions = [.. formula.Interactions.Select(pair => new Interaction(logbook.FactorOf(pair.First), logbook.FactorOf(pair.Second)))];
        Matrix = new(
            logbook.Catch.Length,
            [
                DesignTerm.Intercept,
                .. Factors.Select(factor => DesignTerm.Factor(factor.Levels, factor.Count)),
                .. Interactions.Select(interaction => DesignTerm.Factor(interaction.Levels, interaction.Pairs.Count)),
                .. formula.Covariates.Select(term => DesignTerm.Covariate([.. logbook.Numbers(term.Column).Select(logbook.Transform(term))])),
            ]);

        List<Factor[]> linked = [.. Factors.Select(factor => new[] { factor })];
        foreach (var interaction in Interactions)
        {
            bool Joins(Factor[] set) => set.Contains(interaction.First) || set.Contains(interaction.Second);
            linked = [.. linked.Where(set => !Joins(set)), [.. linked.Where(Joins).SelectMany(set => set)]];
        }

        LinkedFactors = linked;
        if (Matrix.Width > MostColumns || linked.Any(set => set.Aggregate(1.0, (cells, factor) => cells * factor.Count) > MostCells))
        {
            var largest = Factors.MaxBy(factor => factor.Count);
            throw logbook.Refusal(CpueText.TooLarge(formula.Written, largest?.Name ?? "", largest?.Count ?? 0));
        }

        if (formula.HasYear && !new MarginalMeans(this, Matrix).CanCompare(Year))
        {
            throw logbook.Refusal(CpueText.Confounded(formula.Written));
        }
    }

    public CpueFormula Formula { get; }

    public Factor Year { get; }

    public Factor[] Factors { get; }

    public Interaction[] Interactions { get; }

    /// <summary>The factors, in the sets that interactions tie together.</summary>
    public IReadOnlyList<Factor[]> LinkedFactors { get; }

    public Design Matrix { get; }

    public int TermOf(Factor factor) => 1 + Array.IndexOf(Factors, factor);

    public int TermOf(Interaction interaction) => 1 + Factors.Length + Array.IndexOf(Interactions, interaction);

    public int ColumnOf(CovariateTerm term) => Matrix.Offsets[1 + Factors.Length + Interactions.Length + Array.IndexOf(Formula.Covariates, term)];

    /// <summary>
    /// The rows that remain once every level or cell whose responses are all one of <paramref name="extremes"/> is left out. Its
    /// coefficient would run to infinity, where its rows are fitted exactly and add nothing to the log-likelihood.
    /// </summary>
    public int[] FiniteRows(double[] response, params double[] extremes)
    {
        int[] rows = [.. Enumerable.Range(0, response.Length)];
        for (int before = -1; before != rows.Length;)
        {
            before = rows.Length;
            foreach (var term in Matrix.Terms.Where(term => term.Values is null))
            {
                foreach (double extreme in extremes)
                {
                    bool[] varied = new bool[term.Width];
                    Array.ForEach(rows, row => varied[term.Levels?[row] ?? 0] |= response[row] != extreme);
                    rows = Array.FindAll(rows, row => varied[term.Levels?[row] ?? 0]);
                }
            }
        }

        return rows;
    }
}
