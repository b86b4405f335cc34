using Weir.Inference;
using Weir.Population;

namespace Weir.Methods.RiverHerring;

/// <summary>One run of the operating model: a stock by age at first spawning and previous spawnings, with lognormal recruitment.</summary>
internal sealed class SimulatedRiver
{
    private readonly RunEquilibrium stock;
    private readonly double sigma, adultSurvival, juvenileSurvival;
    private readonly RunCell[] cells;
    private readonly double[] immature;
    private readonly Queue<double> parents;

    /// <summary>Starts at the equilibrium of <paramref name="share"/>.</summary>
    public SimulatedRiver(RunEquilibrium stock, double sigma, double share)
    {
        var life = stock.Life;
        (this.stock, this.sigma, adultSurvival, juvenileSurvival) = (stock, sigma, Math.Exp(-life.Mortality), Math.Exp(-life.JuvenileMortality));
        double recruits = stock.Recruits(SpawningRun.RateOf(share));
        double FirstSpawners(int age) => recruits * life.Immature[age - life.RecruitAge] * life.Maturation[age - life.RecruitAge];
        cells =
        [
            .. Enumerable.Range(life.RecruitAge, life.Immature.Length)
                .Where(age => FirstSpawners(age) > 0)
                .SelectMany(age => Enumerable.Range(0, life.Weights.Length - age).Select(spawnings => new RunCell(age, spawnings))),
        ];
        immature = Array.ConvertAll(life.Immature, left => recruits * left);
        Run = Array.ConvertAll(cells, cell => FirstSpawners(cell.FirstAge) * Math.Pow(adultSurvival * (1 - share), cell.Spawnings));
        parents = new(Enumerable.Repeat(stock.Spawners(SpawningRun.RateOf(share)), life.RecruitAge));
    }

    /// <summary>This year's numbers, by cell, between <see cref="Arrive"/> and <see cref="Leave"/>.</summary>
    public double[] Run { get; }

    /// <summary>Recruits are born, and immature fish join the run. Gives its biomass.</summary>
    public double Arrive(RandomStream random)
    {
        var life = stock.Life;
        immature[0] = stock.Curve.Recruits(parents.Dequeue()) * Math.Exp((sigma * random.NextNormal()) - (sigma * sigma / 2));
        double biomass = 0;
        for (int place = 0; place < cells.Length; place++)
        {
            int step = cells[place].FirstAge - life.RecruitAge;
            Run[place] = cells[place].Spawnings == 0 ? immature[step] * life.Maturation[step] : Run[place];
            biomass += Run[place] * life.Weights[cells[place].Age];
        }

        return biomass;
    }

    /// <summary>The run is fished and spawns, and a year passes.</summary>
    public void Leave(double share, double biomass)
    {
        parents.Enqueue((1 - share) * biomass);
        for (int place = cells.Length - 1; place > 0; place--)
        {
            Run[place] = Run[place - 1] * (1 - share) * adultSurvival;
        }

        for (int step = immature.Length - 1; step > 0; step--)
        {
            immature[step] = immature[step - 1] * (1 - stock.Life.Maturation[step - 1]) * juvenileSurvival;
        }
    }

    public double[] Sample(int size, RandomStream random) => Distribution.DrawCounts(Run, size, size, random);

    /// <summary>The Z of <c>catch-curve</c> with its defaults, from counts by cell; infinite if T is 0.</summary>
    public double Assess(double[] counts, Predictor predictor)
    {
        int oldest = stock.Life.Weights.Length - 1;
        Span<double> byAge = stackalloc double[oldest + 1], byLastStep = stackalloc double[oldest + 1];
        double steps = 0;
        if (predictor == Predictor.PreviousSpawnings)
        {
            for (int place = 0; place < cells.Length; place++)
            {
                byLastStep[oldest - cells[place].FirstAge] += counts[place];
                steps += counts[place] * cells[place].Spawnings;
            }

            return CurveSample.QuickZ(byLastStep, steps);
        }

        for (int place = 0; place < cells.Length; place++)
        {
            byAge[cells[place].Age] += counts[place];
        }

        int first = System.Numerics.Tensors.TensorPrimitives.IndexOfMax<double>(byAge);
        for (int age = first; age <= oldest; age++)
        {
            byLastStep[oldest - first] += byAge[age];
            steps += byAge[age] * (age - first);
        }

        return CurveSample.QuickZ(byLastStep, steps);
    }
}
