using Weir.Methods;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Assessment;

/// <summary>Refits without the last 1..R years, and measures the bias by Mohn's (1999) rho.</summary>
internal static class Retrospective
{
    private const double WorryingRho = 0.2;

    public static void Run(AnalysisRun run, IAnalysis prepared, Findings full, Settings settings)
    {
        if (settings.FindValue(AnalysisKeys.Retrospective) is not (> 0 and var count) || prepared is not IPeelable analysis || full.LastYear is not { } lastYear)
        {
            return;
        }

        var peels = run.Workers.Map(count, index =>
            run.TryRefit(new(full, $"peel {index + 1}") { Peel = index + 1, LastYearKept = table => analysis.LastYearKept(table, lastYear, index + 1) }));
        foreach (var failed in peels.Index().Where(peel => peel.Item.Failure is not null).GroupBy(peel => peel.Item.Failure!, peel => lastYear - peel.Index - 1))
        {
            full.Warn(AnalysisText.PeelsFailed(failed, failed.Key));
        }

        if (peels.Index().Where(peel => peel.Item.Findings?.Converged == false).Select(peel => lastYear - peel.Index - 1).ToArray() is [_, ..] doubtful)
        {
            full.Warn(AnalysisText.PeelsDoubtful(doubtful));
        }

        var panels = new List<Func<Panel>>();
        foreach (var quantity in analysis.Compared)
        {
            // rho = mean of (peel − full)/full, each in the peel's last year.
            var whole = analysis.PathOf(full, quantity);
            (int End, Series Path)[] paths = [.. peels.Index().Where(peel => peel.Item.Findings is not null).Select(peel => (lastYear - peel.Index - 1, analysis.PathOf(peel.Item.Findings!, quantity)))];
            double[] errors = [.. paths.Select(peel => (peel.Path.At(peel.End) / whole.At(peel.End)) - 1 ?? double.NaN).Where(double.IsFinite)];
            if (errors.Length == 0)
            {
                continue;
            }

            double rho = errors.Average();
            full.Add(Quantities.MohnRho, rho, quantity.Name);
            full.LabelGroup(quantity.Name, quantity.Label);
            if (Math.Abs(rho) > WorryingRho)
            {
                full.Warn(AnalysisText.RetrospectivePattern(quantity.Label, rho));
            }

            panels.Add(() => Draw(full, quantity, whole.Where((year, _) => year <= lastYear), paths, rho));
        }

        full.Show(() => panels.Count == 0 ? null : new Figure("retrospective", AnalysisText.RetrospectiveTitle, AnalysisText.RetrospectiveCaption, [.. panels.Select(panel => panel())]));
        analysis.Review(full, [.. peels.Select(peel => peel.Findings)]);
    }

    private static Panel Draw(Findings full, Quantity quantity, Series whole, (int End, Series Path)[] peels, double rho)
    {
        var band = Charts.Path([.. full.Yearly(quantity).Where(row => row.Year <= full.LastYear)]).OfType<Band>();
        var marks = peels.SelectMany((peel, position) => Charts.Path(peel.Path.Where((year, _) => year <= peel.End), Mark.InkOf(position))
            .Append(new Dots([peel.End], [peel.Path.At(peel.End) ?? double.NaN]) { Ink = Mark.InkOf(position) }));
        return new(Axis.Years, Charts.AxisOf(quantity, full.Units), [.. band, .. Charts.Path(whole), .. marks]) { Title = AnalysisText.Rho(rho) };
    }
}
