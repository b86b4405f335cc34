using Weir.Inference;
using Weir.Population;
using Weir.Results;
using Weir.Stocks;
using static Weir.Inference.Expr;

namespace Weir.Methods.AgeStructured;

/// <summary>A stock of two sexes, unfished before its first year, and the objective that fits it (Methot and Wetzel 2013).</summary>
internal sealed class AgeModel
{
    private const int MostDoublings = 40;

    public AgeModel(Inputs inputs, AgeSettings settings)
    {
        Settings = settings;

        // Only a run of strong recruitment can take the stock above its unfished size.
        Quantity[] shares = [Quantities.Spr, Quantities.Steepness, .. settings.Deviations is null ? new[] { Quantities.Depletion } : []];
        Model = new(inputs) { PriorForm = PriorForm.FromMode, SkipsErrorsInRefits = true, Shares = shares };
        Unknowns = new(Model, settings.Life.Longest);
        Life[] lives = [.. LifeSettings.Sexes.Select(sex => new Life(sex, settings, Unknowns))];
        Gears = [.. settings.Fleets.Select(fleet => new Gear(fleet, lives, settings, Unknowns))];
        Stock = new(settings, lives, Unknowns.Of(settings.Life.Steepness, scale: Scale.Logit, min: 0.2, max: 1));
        Stock.R0 = Unknowns.Of(new(AgeKeys.R0, "", settings.R0), Unknowns.SizePhase, start: GuessR0());
        Deviations = settings.Deviations is { } deviations ? Model.Free(AgeKeys.Deviations.Name, new double[deviations.Years.Count], phase: Unknowns.SelectivityPhase) : Empty;
        Years = RunYears();
        Indices = [.. Gears.Where(gear => gear.Fleet.Index is not null).Select(gear => new IndexFit(this, gear))];
        Samples = [.. Gears.SelectMany(gear => gear.Fleet.Samples.Select(sample => new SampleFit(this, gear, sample)))];

        Catches = [.. Years.SelectMany(year => year.Efforts.Select(effort => (year.Year, effort.Gear.Fleet, effort.Gear.Fleet.Catches![year.Year - settings.Years.First])))];
        TakenShares = Concat(Years.SelectMany(year => year.Efforts.Select(effort => year.CatchOf(effort)))) / Catches.Select(entry => entry.Amount).ToArray();
        (string Name, Phrase Label, Expr Value)[] terms =
        [
            (Tables.Index.Name, QuantityText.Index, Total(Indices.Select(index => index.Cost))),
            (Tables.Lengths.Name, AgeReportText.Lengths, Total(Samples.Where(fit => !fit.Sample.Classes.OfAges).Select(fit => fit.Cost))),
            (Tables.Ages.Name, AgeReportText.Ages, Total(Samples.Where(fit => fit.Sample.Classes.OfAges).Select(fit => fit.Cost))),
            (Tables.Catch.Name, QuantityText.Catch, Sum(0.5 * Square(Log((TakenShares + 0.1) / 1.1) / settings.CatchLogSe))),
            ("recruitment", AgeReportText.Recruitment, RecruitmentCost()),
        ];
        Model.Penalize(Total(terms.Select(term => term.Value)));
        Components = [.. terms, ("priors", AgeReportText.Priors, Unknowns.Priors)];
    }

    public AgeSettings Settings { get; }

    public StockModel Model { get; }

    public Unknowns Unknowns { get; }

    public Gear[] Gears { get; }

    public IEnumerable<Gear> Fisheries => Gears.Where(gear => gear.Fleet.Catches is not null);

    public Dynamics Stock { get; }

    public Expr Deviations { get; }

    public StockYear[] Years { get; }

    public IndexFit[] Indices { get; }

    public SampleFit[] Samples { get; }

    /// <summary>The positive catches.</summary>
    public (int Year, Fleet Fleet, double Amount)[] Catches { get; }

    /// <summary>Ĉ/C for each of them: 1 unless the cap binds.</summary>
    public Expr TakenShares { get; }

    /// <summary>The terms of the objective.</summary>
    public (string Name, Phrase Label, Expr Value)[] Components { get; }

    public StockYear this[int year] => Years[year - Settings.Years.First];

    /// <summary>Steps are short, because a long one collapses the stock, and the catches then say little of the way back.</summary>
    public LikelihoodFit Fit()
    {
        StartLargeEnough();
        var fit = Model.Maximize(new() { MaxStep = 0.5, Restarts = 2 });
        return fit.Convergence == Convergence.NoStart ? StockModel.Require(fit, AgeReportText.NoStartRemedy) : fit;
    }

    // Enough recruits for the unfished stock to hold each fleet's whole catch, or twenty of its largest.
    private double GuessR0() => Fisheries.Zip(Model.ValuesAtStart(Concat(Fisheries.Select(gear => Dot(Stock.UnfishedPerRecruit, gear.Yield)))))
        .Where(fishery => fishery.Second > 0).Sum(fishery => Math.Min(fishery.First.Fleet.Catches!.Sum(), 20 * fishery.First.Fleet.Catches!.Max()) / fishery.Second) + 1;

    private void StartLargeEnough()
    {
        if (Model.Blocks.FirstOrDefault(block => block.Name == AgeKeys.R0.Name) is not { } size)
        {
            return;
        }

        var shares = new Machine(new(TakenShares, [.. Model.Blocks.Select(block => block.Input)]));
        bool TakesAll() => shares.Run([.. Model.Blocks.SelectMany(block => block.Start)]).ToArray().All(share => share > 0.9999);
        for (int doubling = 0; doubling < MostDoublings && size.Start[0] < size.Upper[0] && !TakesAll(); doubling++)
        {
            size.Start[0] = Math.Min(size.Upper[0], size.Start[0] + Math.Log(2));
        }
    }

    private StockYear[] RunYears()
    {
        var (span, deviations) = (Settings.Years, Settings.Deviations);
        var factors = deviations is null ? Empty : Exp(Deviations - ((Expr)deviations.Bias * (deviations.Sigma * deviations.Sigma / 2)));
        Expr Factor(int year) => deviations?.Years.Contains(year) == true ? factors[year - deviations.Years.First] : 1;
        var earlier = Concat(Cohorts.Ages(Settings.Life.Oldest).Select(age => age == 0 ? 1 : Factor(span.First - (int)age)));
        var numbers = Stock.R0 * Stock.UnfishedPerRecruit * Concat(earlier, earlier);
        var years = new StockYear[span.Count];
        foreach (var (position, year) in span.All.Index())
        {
            Gear[] active = [.. Fisheries.Where(gear => gear.Fleet.Catches![position] > 0)];
            Quota[] quotas = [.. active.Select(gear => new Quota(gear.Selectivity, gear.Yield, gear.Fleet.Catches![position]))];
            years[position] = Stock.Step(year, numbers, Factor(year), present => [.. active.Zip(Stock.CatchEquation.Solve(present, quotas), (gear, rate) => new Effort(gear, rate))]);
            numbers = Stock.NumbersAfter(years[position]);
        }

        return years;
    }

    // Σ ½(d/σ)² + b ln σ (Methot and Taylor 2011).
    private Expr RecruitmentCost()
    {
        if (Settings.Deviations is not { } deviations)
        {
            return 0;
        }

        Model.Process(Deviations, 0, deviations.Sigma, counted: false);
        return Sum(0.5 * Square(Deviations / deviations.Sigma)) + (deviations.Bias.Sum() * Math.Log(deviations.Sigma));
    }
}
