using Weir.Advice;
using Weir.Methods;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Output;

/// <summary>The report: a first screen for the manager, then the comparison, a draft of the advisory report, and each analysis for the reviewer.</summary>
internal sealed class Report
{
    private const int AlertsShown = 4;
    private readonly AssessmentResult result;
    private readonly Stock stock;
    private readonly StockHistory[] stocks;
    private readonly AnalysisResult? speaker;
    private readonly Dictionary<AnalysisResult, string> anchors;
    private readonly Grid? list;
    private readonly Figure[] fourPanels;

    private Report(AssessmentResult result)
    {
        var names = new FileNames();
        (this.result, stock, stocks, speaker) = (result, result.Stock!, StockHistory.Of(result), LeadAnalysis.Speaker(result));
        anchors = result.Analyses.ToDictionary(analysis => analysis, analysis => "analysis_" + names.Take(analysis.Id));
        list = (speaker is null ? result.Analyses : [speaker]).Select(AnalysisSection.ListOf).FirstOrDefault(grid => grid is not null);
        fourPanels = IsFew ? [.. stocks.Select(StatusFigures.FourPanels).OfType<Figure>()] : [];
    }

    private bool IsFew => stocks.Length <= StatusStatement.FewStocks;

    // A study of diet or of mortality has no stock to give advice on.
    private bool HasStock => speaker is not null || stocks[0].Catch.Count > 0 || stocks[0].StockTrend.Count > 0;

    public static Page Of(AssessmentResult result, Language language, Inference.Workers workers) => new(Phrase.Verbatim(result.StockName), new Report(result).Blocks(), language, workers);

    private IEnumerable<Block?> Blocks()
    {
        Block?[] body =
        [
            .. result.Analyses.Count > 1 || HasStock ? Compared() : [],
            .. HasStock ? new AdvisoryReport(result, stocks, speaker, fourPanels).Blocks() : [],
            .. MoreData(),
            new Heading(2, ReportText.Analyses, "analyses"),
            .. result.Analyses.Select(analysis => AnalysisSection.Of(result, analysis, list) with { Id = anchors[analysis], IsOpen = result.Analyses.Count == 1 || (!HasStock && result.Analyses.Count <= 3) }),
            .. Provenance(),
        ];
        var links = body.OfType<Heading>().Where(heading => heading.Id is not null).Select(heading => (heading.Text, heading.Id!));
        return [.. FirstScreen(), new Contents(links), .. body];
    }

    private IEnumerable<Block?> FirstScreen()
    {
        Block?[] words =
        [
            .. IsFew && HasStock ? stocks.Select(Banner) : [],
            .. StatusStatement.Summary(result).Select(sentence => new Paragraph(sentence)),
            speaker is null ? null : new Paragraph(LeadAnalysis.Credit(speaker).Then(Catalogue.Find(speaker.Method)!.Limits is [var limit, ..] ? limit : null), "quiet"),
            .. Alerts(),
            .. IsFew ? StatusTables.ReferencePoints(stocks, brief: true).Select(table => new Shown(table)) : [],
        ];
        return
        [
            new Heading(1, Phrase.Verbatim(stock.Name)),
            new Paragraph(Phrase.Join(" · ", [Phrase.Verbatim(stock.Species ?? ""), ReportText.Draft]), "quiet"),
            fourPanels.Length > 0 ? new Part("overview", new Part("", words), new Part("", [.. fourPanels.Select(figure => new Shown(figure))])) : new Part("", words),
            list is null ? IsFew ? null : StatusTables.ManyStocks(stocks) : Credited(list),
        ];
    }

    // Among several analyses, a table on the first screen must say whose it is.
    private Grid Credited(Grid table) => result.Analyses.Count == 1
        ? table
        : table with { Title = ReportText.From(table.Title, result.Analyses.First(analysis => ReferenceEquals(AnalysisSection.ListOf(analysis), table)).Id) };

    private ZoneBanner Banner(StockHistory history)
    {
        var status = history.Judgement?.Latest ?? new();
        var title = status is { Zone: Zone.Unknown, Exploitation: not Exploitation.Unknown } ? StatusText.Name(status.Exploitation).Capitalized() : StatusText.Title(status.Zone);
        return new(StatusFigures.Titled(status.Year is { } year ? ReportText.InYear(title, year) : title, history), status);
    }

    // What should change one's mind: the lead's alerts, doubts about the input, failures, and then the other analyses' alerts.
    private Block[] Alerts()
    {
        IEnumerable<Phrase> Of(AnalysisResult analysis) =>
            analysis.Findings?.Remarks.Where(remark => remark.Severity == Severity.Alert).Select(remark => AnalysisText.Of(analysis.Id, remark.Text)) ?? [];
        Phrase[] first = speaker is null ? [] : [.. Of(speaker)];
        Phrase[] all =
        [
            .. first,
            .. result.Warnings,
            .. result.Analyses.Where(analysis => analysis.Failure is not null).Select(analysis => CommandText.Failed(analysis.Id, analysis.Failure!)),
            .. result.Analyses.Where(analysis => analysis != speaker && LeadAnalysis.DecisionOn(analysis) != Decision.Rejected).SelectMany(Of),
        ];
        int shown = all.Length <= AlertsShown ? all.Length : Math.Max(first.Length, AlertsShown - 1);
        return [new Bullets(all[..shown], "alerts"), .. shown < all.Length ? new Block[] { new Fold(ReportText.MoreWarnings(all.Length - shown), new Bullets(all[shown..], "alerts")) } : []];
    }

    private IEnumerable<Block?> Compared()
    {
        var environment = EnvironmentIndicator.In(result);
        Grid[] lights = IsFew ? [.. stocks.Select(history => TrafficLight.Table(history, environment) is { } table ? table with { Title = StatusFigures.Titled(table.Title, history) } : null).OfType<Grid>()] : [];
        return
        [
            new Heading(2, ReportText.Comparison, "comparison"),
            Comparison.Table(result.Analyses, analysis => anchors[analysis]),
            .. ModelChoice.Tables(result.Analyses).Concat(SensitivityRuns.Exhibits(result)).Select(exhibit => new Shown(exhibit)),
            lights.Length > 0 ? new Heading(2, ReportText.TrafficLight, "traffic_light") : null,
            .. lights.Select((table, position) => new Shown(position == 0 ? table : table with { Caption = null })),
        ];
    }

    private IEnumerable<Block?> MoreData()
    {
        var advice = new StockAdvice(stock);
        Block?[] invertebrate = AdviceStatement.InvertebrateIndicators(stock.Group) is { } table ? [new Heading(2, TreeText.InvertebrateTitle, "invertebrates"), table] : [];
        return stock.Analyses.Count > 0 ? invertebrate :
        [
            .. invertebrate,
            new Heading(2, ReportText.ChoiceOfMethods, "choice"),
            AdviceStatement.Category(advice).Then(AdviceStatement.Raising(advice)),
            new Bullets(AdviceStatement.Cautions(stock, advice)),
            AdviceStatement.Unlocks(advice).Any() ? new Fold(TreeText.MoreData, new Bullets(AdviceStatement.Unlocks(advice))) : null,
        ];
    }

    private Block?[] Provenance() =>
    [
        new Heading(2, ReportText.Provenance),
        new Paragraph(ReportText.MadeBy(result.Version, $"{result.Seed}"), "quiet"),
        new Bullets(result.Checksums.Select(input => ReportText.Checksum(input.Key, input.Value)), "quiet"),
    ];
}
