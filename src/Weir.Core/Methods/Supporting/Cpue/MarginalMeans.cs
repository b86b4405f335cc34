using Weir.Inference;

namespace Weir.Methods.Supporting;

/// <summary>
/// The contrasts c for which cᵀβ is the plain mean of the linear predictor over one level's part of the grid of all factors.
/// Cells that an interaction leaves without data are filled from a least-squares fit of main effects to the others. That fit's
/// residuals sum to 0 within each level, so the mean is simply the fit's own; and factors that no interaction links add
/// their parts, so each linked set needs only its own small grid.
/// </summary>
internal sealed class MarginalMeans
{
    private readonly CpueDesign model;
    private readonly Design fitted;
    private readonly int[][] present;
    private readonly LinkedGrid[] grids;

    /// <param name="model">The whole design.</param>
    /// <param name="fitted">The rows of it that were fitted.</param>
    public MarginalMeans(CpueDesign model, Design fitted)
    {
        (this.model, this.fitted) = (model, fitted);
        present = [.. fitted.Terms.Select(term => term.Levels?.Distinct().Order().ToArray() ?? [])];
        grids = [.. model.LinkedFactors.Select(GridOf)];
    }

    /// <summary>The levels that have a fitted row.</summary>
    public int[] LevelsOf(Factor factor) => present[model.TermOf(factor)];

    public double[] Contrast(Factor factor, int level)
    {
        double[] contrast = new double[fitted.Width];
        contrast[0] = 1;
        foreach (var grid in grids)
        {
            double[] weights = grid.MainEffects.Times(grid.MainEffects.Unweighted.Solve(MeanRow(grid, factor, level)));
            foreach (int[] columns in grid.Columns)
            {
                for (int cell = 0; cell < weights.Length; cell++)
                {
                    contrast[columns[cell]] += weights[cell];
                }
            }
        }

        return contrast;
    }

    /// <summary>Whether the differences between a factor's levels are the same whichever aliased columns are dropped.</summary>
    public bool CanCompare(Factor factor)
    {
        bool Estimable(Design design, Func<int, double[]> of) => LevelsOf(factor).Select(of).ToArray() is var rows
            && rows.All(row => design.Unweighted.CanEstimate([.. row.Zip(rows[0], (one, first) => one - first)]));
        return Estimable(fitted, level => Contrast(factor, level)) && grids.All(grid => Estimable(grid.MainEffects, level => MeanRow(grid, factor, level)));
    }

    // The mean row of the main effects' design, over a level's part of the whole grid.
    private double[] MeanRow(LinkedGrid grid, Factor chosen, int level)
    {
        double[] row = new double[grid.MainEffects.Width];
        foreach (var (factor, offset) in grid.Factors.Zip(grid.MainEffects.Offsets))
        {
            int[] levels = factor == chosen ? [level] : LevelsOf(factor);
            Array.ForEach(levels, one => row[offset + one] = 1.0 / levels.Length);
        }

        return row;
    }

    private LinkedGrid GridOf(Factor[] factors)
    {
        IEnumerable<int[]> cells = [[]];
        foreach (var factor in factors)
        {
            cells = cells.SelectMany(_ => LevelsOf(factor), (int[] cell, int level) => (int[])[.. cell, level]);
        }

        var interactions = Array.FindAll(model.Interactions, interaction => factors.Contains(interaction.First));
        int LevelIn(Interaction interaction, int[] cell) =>
            interaction.Pairs.GetValueOrDefault((cell[Array.IndexOf(factors, interaction.First)], cell[Array.IndexOf(factors, interaction.Second)]), -1);
        int[][] known = [.. cells.Where(cell => interactions.All(interaction => Array.BinarySearch(present[model.TermOf(interaction)], LevelIn(interaction, cell)) >= 0))];
        int[] ColumnsOf(int term, Func<int[], int> level) => Array.ConvertAll(known, cell => fitted.Offsets[term] + level(cell));
        return new(
            factors,
            new(known.Length, [.. factors.Select((factor, position) => DesignTerm.Factor(Array.ConvertAll(known, cell => cell[position]), factor.Count))]),
            [
                .. factors.Select((factor, position) => ColumnsOf(model.TermOf(factor), cell => cell[position])),
                .. interactions.Select(interaction => ColumnsOf(model.TermOf(interaction), cell => LevelIn(interaction, cell))),
            ]);
    }

    /// <summary>The cells of linked factors that have a prediction: their main effects' design, and each term's column in the model's.</summary>
    private sealed record LinkedGrid(Factor[] Factors, Design MainEffects, int[][] Columns);
}
