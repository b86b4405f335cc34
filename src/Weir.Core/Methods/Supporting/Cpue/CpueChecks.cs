using Weir.Results;

namespace Weir.Methods.Supporting;

/// <summary>What to know about the fit that gives the index.</summary>
internal static class CpueChecks
{
    private const double MostDispersion = 2;

    public static void Review(Findings findings, Logbook logbook, CpueFit[] fits, CpueFit chosen)
    {
        var model = chosen.Model;
        findings.Note(CpueText.Chosen(chosen.Name));
        if (fits.Where(fit => fit.Distribution == CpueDistribution.NegativeBinomial && double.IsNaN(fit.Theta)).Select(fit => fit.Model.Formula.Written).ToArray() is [_, ..] poisson)
        {
            findings.Note(CpueText.NotOverdispersed(poisson));
        }

        if (fits.Any(fit => fit.Aic < chosen.Aic))
        {
            findings.Warn(CpueText.YearNotNeeded);
        }

        int freedom = chosen.Rate.Rows.Length - chosen.Rate.Glm.Design.Unweighted.Rank;
        if (chosen.Distribution == CpueDistribution.Poisson && freedom > 0 && chosen.Rate.Glm.SquaredErrors.Sum() / freedom is > MostDispersion and var dispersion)
        {
            findings.Warn(CpueText.Overdispersed(dispersion));
        }

        if (!chosen.Rate.Glm.Design.Unweighted.CanEstimate(chosen.Rate.Means.Contrast(model.Year, chosen.Rate.Means.LevelsOf(model.Year)[0])))
        {
            findings.Warn(CpueText.NestedFactors);
        }

        int[] Unfitted(CpuePart part, int[] levels, int count) => [.. Enumerable.Range(0, count).Except(part.Rows.Select(row => levels[row]))];
        void OnlyZeros(string name, int[] levels, int count, Func<int, string> label)
        {
            int[] zeros = Unfitted(chosen.Rate, levels, count);
            if (zeros.Length > 0)
            {
                findings.Warn(levels == model.Year.Levels ? CpueText.YearsOfZeros(zeros.Select(level => logbook.Table.Years[level])) : CpueText.CellsOfZeros(name, zeros.Select(label)));
            }

            if (levels != model.Year.Levels && chosen.Presence is { Rows.Length: > 0 } presence && Unfitted(presence, levels, count).Except(zeros).ToArray() is [_, ..] full)
            {
                findings.Note(CpueText.CellsWithoutZeros(name, full.Select(label)));
            }
        }

        Array.ForEach(model.Factors, factor => OnlyZeros(factor.Name, factor.Levels, factor.Count, level => factor.Labels[level]));
        foreach (var interaction in model.Interactions)
        {
            OnlyZeros(interaction.Name, interaction.Levels, interaction.Pairs.Count, level => interaction.LabelOf(interaction.Pairs.GetAt(level).Key));
            if (interaction.EmptyPairs.Any())
            {
                findings.Warn(CpueText.EmptyCells(interaction.Name, interaction.EmptyPairs.Select(interaction.LabelOf)));
            }

            if (interaction.First == model.Year || interaction.Second == model.Year)
            {
                findings.Warn(CpueText.YearInteracts((interaction.First == model.Year ? interaction.Second : interaction.First).Name));
            }
        }
    }
}
