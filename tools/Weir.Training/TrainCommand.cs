namespace Weir.Training;

internal static class TrainCommand
{
    public static int Run(RamLegacy ram, string? folder)
    {
        var validation = new CrossValidation(ram);
        var test = Scores.Of("test stocks", ram.Test, validation.Predict);
        var training = Scores.Of("training stocks", ram.Training.Where(stock => stock.LastAssessed >= CatchShape.FirstPredicted(stock.Catches.Values)), validation.Predict);
        Console.WriteLine($"{validation.Examples.Length} rows; cross-validated sigma {validation.Sigma}\n{CatchOnlySkill.Header}\n{test.ToLine()}\n{training.ToLine()}");
        (string Name, bool Met)[] bar =
        [
            ("test stocks: error at most 0.59", test.Error <= 0.59),
            ("test stocks: rank correlation at least 0.25", test.RankCorrelation >= 0.25),
            ("test stocks: right zone at least 55%", test.RightZone >= 0.55),
            ("training stocks: rank correlation at least 0.33", training.RankCorrelation >= 0.33),
        ];
        Array.ForEach(bar, entry => Console.WriteLine($"{(entry.Met ? "met" : "NOT MET")}: {entry.Name}"));
        if (!bar.All(entry => entry.Met))
        {
            return 1;
        }

        if (folder is not null)
        {
            var trees = Boosting.Train(validation.Examples, CrossValidation.Random) with { Sigma = validation.Sigma };
            string[] header = [$"# Written by tools/Weir.Training, from the {RamLegacy.Credit}.", $"# Predictors, from 0: {string.Join(", ", CatchShape.Names)}."];
            File.WriteAllLines(Path.Combine(Directory.CreateDirectory(folder).FullName, BoostedTrees.FileName), [.. header, .. trees.ToLines()]);
        }

        return 0;
    }
}
