using Weir.Inference;

namespace Weir.Methods.RiverHerring;

internal enum Predictor
{
    PreviousSpawnings,
    Age,
}

/// <summary>Counts that decline at the rate Z, step by step to the oldest age, from an age at first spawning or the first age used.</summary>
internal sealed record Decline(int FirstAge, double[] Counts);

/// <summary>The catch curve of one sample: Z with its standard error, and each decline's fitted count at its first step.</summary>
internal sealed record CurveFit(double Z, double StandardError, double Dispersion, double[] Intercepts);

/// <summary>One year's fish of one group, as the declines that a catch curve follows.</summary>
internal sealed record CurveSample(string Group, int Year, Decline[] Declines)
{
    public string Name => $"{Year} {Group}";

    /// <summary>n.</summary>
    public double Fish => Declines.Sum(decline => decline.Counts.Sum());

    /// <summary>T, the sum of every fish's step.</summary>
    public double Steps => Declines.Sum(decline => decline.Counts.Select((count, step) => count * step).Sum());

    /// <param name="fish">Of one year and group.</param>
    /// <param name="oldest">A.</param>
    /// <param name="predictor">What the counts decline with.</param>
    /// <param name="firstAge">For a decline with age; by default the commonest age, and the younger on a tie.</param>
    public static CurveSample Of(AgedFish[] fish, int oldest, Predictor predictor, int? firstAge)
    {
        int[] starts = predictor == Predictor.Age
            ? [firstAge ?? fish.MaxBy(some => (some.Count, -some.Age))!.Age]
            : [.. fish.Select(some => some.FirstSpawningAge).Distinct().Order()];
        double Count(int start, int age) => fish.Where(some => some.Age == age && (predictor == Predictor.Age || some.FirstSpawningAge == start)).Sum(some => some.Count);
        return new(fish[0].Group, fish[0].Year, [.. starts.Select(start => new Decline(start, [.. Enumerable.Range(start, oldest - start + 1).Select(age => Count(start, age))]))]);
    }

    /// <summary>
    /// The Z of <see cref="Fit"/> with empty cells kept, for simulations that need millions. With the intercepts profiled out, a
    /// fish's step is geometric up to its decline's last, and Z makes the expected sum of steps T.
    /// </summary>
    /// <param name="fishByLastStep">The number of fish whose decline ends at each step.</param>
    /// <param name="steps">T.</param>
    public static double QuickZ(ReadOnlySpan<double> fishByLastStep, double steps)
    {
        double fish = 0, most = 0;
        for (int last = 0; last < fishByLastStep.Length; last++)
        {
            (fish, most) = (fish + fishByLastStep[last], most + (last * fishByLastStep[last]));
        }

        if (steps == 0 || steps >= most)
        {
            return steps == 0 ? double.PositiveInfinity : double.NegativeInfinity;
        }

        double z = Math.Log(1 + (fish / steps)), change = 1;
        for (int round = 0; round < 100 && Math.Abs(change) > 1e-6; round++)
        {
            double survival = Math.Exp(-z), share = 1, total = 0, first = 0, second = 0, expected = 0, variance = 0;
            for (int last = 0; last < fishByLastStep.Length; last++, share *= survival)
            {
                (total, first, second) = (total + share, first + (last * share), second + (last * last * share));
                double mean = first / total;
                (expected, variance) = (expected + (fishByLastStep[last] * mean), variance + (fishByLastStep[last] * ((second / total) - (mean * mean))));
            }

            z += change = Math.Clamp((expected - steps) / variance, -0.5, 0.5);
        }

        return z;
    }

    /// <summary>The Poisson GLM ln E(count) = c − Z × step (Millar 2015). Null if it has no finite slope.</summary>
    public CurveFit? Fit(bool keepZeros)
    {
        var cells = Declines.SelectMany((decline, line) => decline.Counts.Select((count, step) => (Line: line, Step: step, Count: count))).Where(cell => keepZeros || cell.Count > 0).ToArray();
        var lines = cells.GroupBy(cell => cell.Line).ToArray();
        if (!lines.Any(line => line.Skip(1).Any(cell => cell.Count > 0)) || !lines.Any(line => line.SkipLast(1).Any(cell => cell.Count > 0)))
        {
            return null;
        }

        var design = new Design(cells.Length, DesignTerm.Factor([.. cells.Select(cell => cell.Line)], Declines.Length), DesignTerm.Covariate([.. cells.Select(cell => (double)-cell.Step)]));
        var glm = new Glm(design, [.. cells.Select(cell => cell.Count)], new PoissonFamily());

        // Cells with a tiny mean would swamp Pearson's χ².
        int[] counted = [.. Enumerable.Range(0, cells.Length).Where(cell => glm.Means[cell] >= 1 - 1e-9)];
        int freedom = counted.Length - 1 - counted.DistinctBy(cell => cells[cell].Line).Count();
        double[] errors = glm.SquaredErrors;
        double dispersion = freedom < 1 ? 1 : Math.Max(1, counted.Sum(cell => errors[cell]) / freedom);
        var (z, variance) = glm.Estimate(Declines.Length);
        return glm.Converged ? new(z, Math.Sqrt(variance * dispersion), dispersion, [.. glm.Coefficients[..^1].Select(Math.Exp)]) : null;
    }

    /// <summary>As many fish drawn from the fitted curve, the declines end to end. Overdispersion makes them fewer independent ones.</summary>
    public double[] Simulate(CurveFit fit, RandomStream random) => Distribution.DrawCounts(
        [.. Declines.SelectMany((decline, line) => decline.Counts.Select((_, step) => fit.Intercepts[line] * Math.Exp(-fit.Z * step)))], Fish / fit.Dispersion, Fish, random);

    /// <summary>This sample with the counts of <see cref="Simulate"/>.</summary>
    public CurveSample With(double[] counts) => this with
    {
        Declines = [.. Declines.Zip(counts.Cut(Declines.Select(decline => decline.Counts.Length)), (decline, own) => decline with { Counts = own }).Where(decline => decline.Counts.Sum() > 0)],
    };

    /// <summary>Chapman and Robson's Z, corrected for bias and overdispersion (Smith et al. 2012). Null if n + T ≤ 2.</summary>
    public Uncertain? ChapmanRobson(double dispersion)
    {
        double n = Fish, sum = n + Steps - 1, z = Math.Log(sum / Steps) - ((n - 1) * (n - 2) / (n * (Steps + 1) * sum));
        return sum > 1 ? Linearized.Independent(z, Math.Abs(1 - Math.Exp(-z)) * Math.Sqrt(dispersion * Math.Exp(z) / n), Scale.Natural) : null;
    }
}
