using Weir.Results;

namespace Weir.Methods.Salmon;

internal static class ReconstructionFigures
{
    public static Panel Productivity(Findings findings) =>
        Charts.Yearly(findings, RunReconstruction.RecruitsPerSpawner).With(new Level(1) { Ink = Ink.Muted }) with { X = SalmonFigures.CohortAxis };

    /// <summary>Each year's shares as bubbles, hollow where they were filled in.</summary>
    public static Figure Ages(RunData data, AgeShares ages)
    {
        Panel Size(string name, int size)
        {
            var cells = data.Years.SelectMany((year, position) => ages.Ages.Select((age, place) =>
                ((double)year, (double)age, ages.Shares[size][position][place] * (ages.IsFilled[size][position] ? -1 : 1))));
            var up = Charts.AgeAxis() with { Min = ages.Ages[0] - 0.5, Max = ages.Ages[^1] + 0.5 };
            return Charts.Bubbles(Axis.Years, up, [.. cells], largest: 1, radius: Math.Clamp(240.0 / data.Years.Length, 3, 10)) with { Title = SalmonFigures.SizeLabel(name) };
        }

        return new("ages", ReconstructionText.AgesTitle, ReconstructionText.AgesCaption, [.. data.Sizes.Select(Size)]);
    }
}
