using Weir.Results;
using Weir.Stocks;

namespace Weir.Advice;

/// <summary>A series that an <c>indicators</c> analysis gave the factor <c>environment</c>.</summary>
internal sealed class EnvironmentIndicator(Findings findings, string name)
{
    public string Name => name;

    public int LastYear => findings.Rows.Where(row => row.Quantity.Name == "indicator" && row.Group == name).Max(row => row.Year) ?? 0;

    public static EnvironmentIndicator[] In(AssessmentResult result) =>
    [
        .. (from analysis in result.Analyses
            where analysis.Findings is not null && LeadAnalysis.DecisionOn(analysis) != Decision.Rejected
            from series in analysis.Analysis!.Keys.Find("indicators")?.Table ?? []
            where series.Value.Table?.Find("factor")?.Value is "environment"
            select new EnvironmentIndicator(analysis.Findings!, series.Key)).Where(indicator => indicator.LastYear > 0).DistinctBy(indicator => indicator.Name),
    ];

    public Change? ChangeIn(int year) => Category<Change>("change_", year);

    public Light LightIn(int year) => Category<Light>("light_", year) ?? Light.None;

    private T? Category<T>(string prefix, int year)
        where T : struct, Enum =>
        Enum.GetValues<T>().Cast<T?>().FirstOrDefault(category => findings.Find(prefix + name, Spelling.Identifier(category!), year) is not null);
}
