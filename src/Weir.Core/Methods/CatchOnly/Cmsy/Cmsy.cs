using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.CatchOnly;

/// <summary>CMSY (Froese et al. 2017): the search on catches alone and, with an index, its Bayesian model too.</summary>
internal sealed class Cmsy : IPeelable
{
    private const string SearchGroup = "catch-only";
    private static readonly Quantity DepletionPrior = new("depletion_prior", CmsyText.DepletionPrior);
    private static readonly Quantity CapacityPrior = new("b0_prior", CmsyText.CapacityPrior, Unit.Catch);

    private readonly Inputs inputs;
    private readonly CmsySettings settings;
    private readonly Bsm? bayesian;

    private Cmsy(Inputs inputs)
    {
        (this.inputs, settings) = (inputs, new(inputs));
        bayesian = Bsm.Read(inputs, settings);
    }

    public static Method Declaration { get; } = new("cmsy", inputs => new Cmsy(inputs))
    {
        Title = CmsyText.Title,
        Summary = CmsyText.Summary,
        Assumptions = [CmsyText.Dynamics, CatchOnlyText.ConstantProductivity, CmsyText.ProportionalIndex],
        Limits = [CatchOnlyText.StatusIsAssumed, CmsyText.QuotaReadsAsCollapse, CatchOnlyText.Landings],
        Citation = "Froese, Demirel, Coro, Kleisner and Winker 2017, Fish and Fisheries 18: 506-526.",
        RequiredTables = [Tables.Catch],
        OptionalTables = [Tables.Index],
        OptionalBiology = [Biology.Resilience],
        TakesFrom = ["cpue"],
        Options = [.. CmsySettings.Keys, Bsm.CatchabilityKey],
        Quantities = [Quantities.R, .. StockPaths.Reported, DepletionPrior, CapacityPrior, Quantities.Q, Quantities.SigmaProcess, Quantities.SigmaObs, Quantities.Residual, .. FitChecks.OfSampler],
        Abilities = Abilities.Series | Abilities.Status | Abilities.Projection | Abilities.Retrospective | Abilities.SelfTest,
        Basis = Basis.CatchOnly,
    };

    public IReadOnlyList<Quantity> Compared => StockPaths.Compared;

    public void Run(Findings findings)
    {
        Mark[] Windows(double scale) => CatchOnlyFigures.Windows(scale, [.. settings.Windows.Select(window => (settings.Catches.Years[window.Position], (Parameter)Prior.Uniform(window.Low, window.High)))]);
        CatchOnlyFigures.ShowStatus(findings, settings.Catches, () => Windows(2));
        findings.Show(() => new Figure("depletion", CmsyText.DepletionTitle, CmsyText.DepletionCaption(bayesian is not null), Charts.Yearly(findings, Quantities.Depletion)
            .With([.. Charts.Path(findings.Yearly(Quantities.Depletion, SearchGroup), Ink.Amber, CmsyText.CatchOnly, band: false), .. Windows(1)])));
        if (bayesian is null)
        {
            Search(findings, "").Lead(findings, inputs.Random);
            CatchOnlySkill.Tell(findings);
        }
        else
        {
            bayesian.Run(findings);
            if (inputs.Refit is null)
            {
                Compare(findings);
            }
        }

        findings.AddYearly(DepletionPrior, settings.Windows.Select(window => settings.Catches.Years[window.Position]), settings.Windows.Select(window => Range(window.Low, window.High)));
        findings.Add(CapacityPrior, Range(settings.Capacity.Min, settings.Capacity.Max));
    }

    private static Uncertain Range(double low, double high) => new Summary(double.NaN, Lower: low, Upper: high);

    private static Mark[] Cross(Findings findings, string group, Ink ink, Phrase label)
    {
        var (rate, capacity) = (findings.Find(Quantities.R, group)!.Summary, findings.Find(Quantities.B0, group)!.Summary);
        return
        [
            new Segments([rate.Lower, rate.Estimate], [capacity.Estimate, capacity.Lower], [rate.Upper, rate.Estimate], [capacity.Estimate, capacity.Upper]) { Ink = ink, Thick = true },
            new Dots([rate.Estimate], [capacity.Estimate]) { Ink = ink, Shape = Shape.Square, Label = label },
        ];
    }

    // The Bayesian results stand even where the search finds nothing.
    private void Compare(Findings findings)
    {
        try
        {
            Search(findings, SearchGroup);
        }
        catch (AnalysisFailedException failure)
        {
            findings.Warn(CmsyText.SearchFailed.Then(failure.Reason));
            return;
        }

        findings.LabelGroup(SearchGroup, CmsyText.CatchOnly);
        static bool Miss(Summary first, Summary second) => first.Upper < second.Lower || first.Lower > second.Upper;
        Quantity[] compared = [Quantities.R, Quantities.B0];
        if (compared.Where(quantity => Miss(findings.Find(quantity)!.Summary, findings.Find(quantity, SearchGroup)!.Summary)).Select(quantity => quantity.Name).ToArray() is [_, ..] apart)
        {
            findings.Warn(CmsyText.Disagree(apart));
        }
    }

    private StockPaths Search(Findings findings, string group)
    {
        var search = new CmsySearch(settings, inputs);
        var estimate = CmsyEstimate.Of(search.Viable, settings.Rate) ?? throw search.Tally.Failure(Math.Min(search.Paths(), search.Viable.Count));
        int count = settings.Smoothed.Length;
        var inside = search.Viable.Where(estimate.Covers).SelectMany(pair => pair.Paths.Select(path => (Pair: pair, Path: path))).ToArray();

        // Beside a fit to an index, the search's doubts are about the comparison only.
        void Doubt(Phrase text) => findings.Remark(bayesian is null ? new(Severity.Warning, text) : new(Severity.Note, CmsyText.OfSearch(text)));
        search.Tally.Judge(inside.Length, Doubt);
        if (search.ErrorsDoubled)
        {
            Doubt(CmsyText.ErrorsDoubled);
        }

        if (Math.Log(search.Viable.Max(pair => pair.Rate) / search.Viable.Min(pair => pair.Rate)) > 0.95 * Math.Log(settings.Rate.Max / settings.Rate.Min))
        {
            Doubt(CmsyText.RateIsPrior);
        }

        int stride = 1 + ((inside.Length - 1) / Sieve.MostHeld(count));
        double[][] rows = [.. inside.Where((_, position) => position % stride == 0).Select(entry => entry.Path.Pass.Replay(entry.Pair, entry.Path))];
        double rate = estimate.Rate.Estimate;
        double Error(double logSd, RandomStream random) => Math.Exp(search.ErrorFactor * logSd * random.NextNormal());
        var paths = new StockPaths(
            settings.Catches,
            [.. rows.Select(_ => estimate.Capacity.Estimate)],
            [.. rows.Select(_ => rate / 2)],
            Sieve.Transpose(rows, count),
            (_, depletion, _, taken, random) => CmsyPass.Next(new(depletion), new(rate * Error(settings.ProcessError, random)), new(taken * Error(settings.CatchError, random)))[0]);
        StockPaths.AddSchaeferPoints(findings, estimate.Rate, estimate.Capacity, estimate.Msy, group);
        paths.AddYears(findings, group);

        static Dots Cloud(List<Pair> pairs) => new([.. pairs.Select(pair => pair.Rate)], [.. pairs.Select(pair => pair.Capacity)]);
        findings.Show(() => new Figure("draws", CmsyText.PairsTitle, CmsyText.PairsCaption, CatchOnlyFigures.Pairs(findings.Units, Quantities.R, Cloud(search.Viable), Cloud(search.Rejected))
            .With([.. Cross(findings, group, Ink.Amber, CmsyText.CatchOnly), .. bayesian is null ? [] : Cross(findings, "", Ink.Main, CmsyText.WithIndex)])));
        if (bayesian is null)
        {
            findings.Show(() => DistributionCharts.Priors(
                findings.Units,
                (Quantities.R, settings.Rate, new Draws([.. search.Viable.Select(pair => pair.Rate)])),
                (Quantities.B0, settings.Capacity, new Draws([.. search.Viable.Select(pair => pair.Capacity)])),
                (CatchOnlyKeys.Initial, Prior.Uniform(settings.Initial.Low, settings.Initial.High), new Draws(paths.Depletion[0])),
                (CatchOnlyKeys.Final, Prior.Uniform(settings.Final.Low, settings.Final.High), new Draws(paths.Depletion[^1]))));
        }

        return paths;
    }
}
