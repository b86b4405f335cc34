using Weir.Results;

namespace Weir.Methods.RiverHerring;

internal static class HerringTables
{
    /// <summary>A row for each group and year of the first quantity, with any status (Gibson and Breau 2024, tables 5 and 8). An empty column is left out.</summary>
    public static Grid ByYear(Findings findings, params Quantity[] quantities)
    {
        Finding[] rows = [.. findings.Groups(quantities[0]).SelectMany(group => findings.Yearly(quantities[0], group))];
        var statuses = findings.Judgements.SelectMany(judgement => judgement.Statuses).ToDictionary(status => (status.Group, status.Year));
        Status StatusOf(Finding row) => statuses.GetValueOrDefault((row.Group, row.Year)) ?? new();
        (Phrase Header, Func<Finding, Cell> Cell)[] all =
        [
            (HerringText.Group, row => row.Group.Length > 0 ? row.Group : Cell.Dash),
            (ChartText.Year, row => row.Year!.Value),
            .. quantities.Select(quantity => (Charts.AxisOf(quantity, findings.Units).Label, (Func<Finding, Cell>)(row => Cell.Of(findings.Find(quantity, row.Group, row.Year)?.Summary)))),
            (HerringText.Exploitation, row => StatusOf(row).Exploitation is var level and not Exploitation.Unknown ? StatusText.Name(level) : Cell.Dash),
            (CommandText.ZoneHeading, row => StatusOf(row).Zone is var zone and not Zone.Unknown ? StatusText.Name(zone) : Cell.Dash),
        ];
        var columns = Array.FindAll(all, column => rows.Any(row => !ReferenceEquals(column.Cell(row), Cell.Dash)));
        return new(HerringText.ByYear, [.. columns.Select(column => column.Header)], [.. rows.Select(row => Array.ConvertAll(columns, column => column.Cell(row)))]) { Caption = ReportText.IntervalsInBrackets };
    }
}
