using System.Net;
using Weir.Results;

namespace Weir.Output;

/// <summary>The analyses' figures and tables, in one page.</summary>
internal sealed class Report
{
    public Report(AssessmentResult result, Language language)
    {
        var names = new FileNames();
        string Text(Phrase phrase) => WebUtility.HtmlEncode(phrase.In(language));
        string Show(AnalysisResult analysis, Exhibit exhibit)
        {
            if (exhibit is Grid grid)
            {
                return $"<table border=1><tr>{string.Concat(grid.Headers.Select(header => $"<th>{Text(header)}"))}{string.Concat(grid.Rows.Select(row => "<tr>" + string.Concat(row.Select(cell => $"<td>{cell.Light.Symbol()} {Text(cell.Text)}"))))}</table>";
            }

            Figures.Add(new((Figure)exhibit, names.Take($"{analysis.Id} {((Figure)exhibit).Name}"), language));
            return $"<img src=\"figures/{Figures[^1].Id}.svg\"><p>{Text(((Figure)exhibit).Caption)}</p>";
        }

        Html = "<!doctype html><meta charset=utf-8><meta name=\"generator\" content=\"Weir\">" + string.Concat(result.Analyses.Select(analysis =>
            $"<h2>{WebUtility.HtmlEncode(analysis.Id)}</h2>" + string.Concat(analysis.Warnings.Select(warning => $"<p>{Text(warning)}</p>")) + string.Concat(analysis.Exhibits.Select(exhibit => Show(analysis, exhibit)))));
    }

    public string Html { get; }

    public List<FigureSvg> Figures { get; } = [];
}
