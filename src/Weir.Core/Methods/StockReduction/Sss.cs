using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.StockReduction;

/// <summary>Simple Stock Synthesis (Cope 2013): the stock that the catches would have brought to an assumed depletion.</summary>
internal sealed class Sss(Inputs inputs) : IAnalysis
{
    private const int LeastKept = 10, FewKept = 200;
    private readonly SssSettings settings = new(inputs);

    public static Method Declaration { get; } = new("sss", inputs => new Sss(inputs))
    {
        Title = SssText.Title,
        Summary = SssText.Summary,
        Assumptions = [ReductionText.UnfishedAssumption, SssText.Assumption],
        Limits = [SssText.Limit],
        Citation = "Cope 2013, Fish. Res. 142: 3-14.",
        RequiredTables = [Tables.Catch],
        RequiredBiology = ReductionInputs.RequiredBiology,
        OptionalBiology = ReductionInputs.OptionalBiology,
        Options = SssSettings.Options,
        Quantities = [.. Reduction.Reported, Quantities.AcceptedShare],
        Abilities = Abilities.Status | Abilities.Projection,
        Basis = Basis.CatchOnly,
    };

    private Series Catches => settings.Stock.Catches;

    public void Run(Findings findings)
    {
        var solver = new SssSolver(settings, inputs.Workers);
        double[][] valid = DrawRows();
        bool[] solved = solver.Solve(valid);
        double[][] kept = [.. valid.Where((_, row) => solved[row])];
        CheckKept(findings, solver, kept.Length, [.. valid.Where((_, row) => !solved[row])]);

        var stock = solver.Stock;
        void Publish(IEnumerable<ReductionRow> results, Findings into)
        {
            ReductionRow[] rows = [.. results];
            foreach (var (row, values) in rows.Zip(solver.Evaluate(Expr.Concat(rows.Select(row => row.Value)), kept)))
            {
                into.Add(row.Quantity, settings.Drawn.Length == 0 ? (Uncertain)values[0] : new Draws(values), year: row.Year);
            }
        }

        Publish([.. stock.Constants(solver.UMsy), new(Quantities.Steepness, null, stock.Fishery.Steepness), .. stock.Yearly(Catches.Span.First, stock.Numbers, stock.Taken, solver.UMsy)], findings);
        stock.Judge(findings, Catches.Span.Last, Sample.Median(solver.Evaluate(stock.VulnerableShare, kept)[0]));
        findings.Projector = (policy, years, into) =>
        {
            Publish(stock.Project(policy, Catches.Span.Last + 1, [.. Enumerable.Repeat((Expr)1, years)], solver.UMsy), into);
            Reduction.WarnOfHighRates(into);
            into.Note(SssText.NoRecruitmentError);
        };

        double[] KeptDraws(int parameter) => Array.ConvertAll(kept, row => row[parameter]);
        var (fishery, life) = settings.Fishery(key => Array.IndexOf(settings.Drawn, key) is >= 0 and var parameter ? Sample.Median(KeptDraws(parameter)) : settings.Typical(key));
        ReductionFigures.Show(findings, Catches, new(fishery, findings.Find(Quantities.R0)!.Estimate, settings.BySpawners), life.Maturity.Values);
        findings.Show(() => DistributionCharts.Priors(
            inputs.Units,
            settings.Drawn.Select((key, parameter) => (new Quantity(key.Name, SssText.Symbol(key.Name)), settings.Parameters[key], (Uncertain)new Draws(KeptDraws(parameter))))));
    }

    // The draws with a possible biology, each with room for its two results.
    private double[][] DrawRows()
    {
        double[][] columns = [.. settings.Drawn.Select(key => settings.Parameters[key].Draw(inputs.Random.Fork(key.Name), settings.Count))];
        var typical = settings.Parameters.ToDictionary(entry => entry.Key, entry => entry.Value.Typical);
        return
        [
            .. Enumerable.Range(0, settings.Count).Select(draw => (double[])[.. columns.Select(column => column[draw]), 0, 0])
                .Where(row => settings.IsValid(key => Array.IndexOf(settings.Drawn, key) is >= 0 and var parameter ? row[parameter] : typical[key])),
        ];
    }

    private void CheckKept(Findings findings, SssSolver solver, int kept, double[][] unsolved)
    {
        if (settings.Drawn.Length == 0)
        {
            if (kept == 0)
            {
                double[] least = [.. solver.Evaluate(Expr.Concat([solver.Stock.DepletionOf(solver.Stock.Numbers[^2]), .. solver.Stock.Asked]), unsolved).Select(values => values[0])];
                int binding = Catches.Years[Array.IndexOf(least[1..], least[1..].Max())];
                throw new AnalysisFailedException(SssText.NoSolution(settings.Typical(SssSettings.FinalDepletion), least[0], binding));
            }

            return;
        }

        var losses = SssText.Kept(kept, settings.Count, settings.Count - kept - unsolved.Length, unsolved.Length);
        if (kept < LeastKept)
        {
            double[] reached = Array.FindAll(solver.Evaluate(solver.Stock.DepletionOf(solver.Stock.Numbers[^2]), unsolved)[0], double.IsFinite);
            throw new AnalysisFailedException(losses.Then(reached.Length > 0 ? SssText.TypicalLowest(Sample.Median(reached)) : null).Then(SssText.TooFewKept));
        }

        findings.Add(Quantities.AcceptedShare, (double)kept / settings.Count);
        if (kept < FewKept || 2 * kept < settings.Count)
        {
            findings.Warn(losses.Then(kept < FewKept ? SssText.FewKept : null).Then(2 * kept < settings.Count ? SssText.MostLost : null));
        }
    }
}
