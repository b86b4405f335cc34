namespace Weir.Output;

/// <summary>The CSV files of a result.</summary>
internal static class ResultTables
{
    public static string[] EstimateColumns { get; } = ["analysis", "quantity", "group", "year", "estimate", "se", "lower", "upper", "unit"];

    public static string[] StatusColumns { get; } = ["analysis", "group", "year", "zone", "p_critical", "p_cautious", "p_healthy", "exploitation", "p_over_removal"];

    public static void WriteEstimates(Stream stream, AssessmentResult result) => Csv.Write(stream, EstimateColumns,
        from analysis in result.Analyses
        from row in analysis.Estimates
        select new[]
        {
            Csv.Text(analysis.Id), Csv.Text(row.Quantity), Csv.Text(row.Group), Csv.Number(row.Year),
            Csv.Number(row.Value), Csv.Number(row.StandardError), Csv.Number(row.Lower), Csv.Number(row.Upper), row.Unit,
        });

    public static void WriteStatus(Stream stream, AssessmentResult result) => Csv.Write(stream, StatusColumns,
        from analysis in result.Analyses
        from status in analysis.Statuses
        select StatusCells(status).Prepend(Csv.Text(analysis.Id)));

    public static string[] StatusCells(Status status) =>
    [
        Csv.Text(status.Group), Csv.Number(status.Year), Spelling.Identifier(status.Zone),
        Csv.Number(status.ProbabilityCritical), Csv.Number(status.ProbabilityCautious), Csv.Number(status.ProbabilityHealthy),
        Spelling.Identifier(status.Exploitation), Csv.Number(status.ProbabilityOverRemoval),
    ];

    /// <summary>As R's posterior package reads it with <c>as_draws_df(read.csv(file, check.names = FALSE))</c>.</summary>
    public static void WriteDraws(Stream stream, SavedDraws draws)
    {
        int count = draws.Variables[0].Values.Length, perChain = count / draws.Chains;
        Csv.Write(
            stream,
            [".chain", ".iteration", ".draw", .. draws.Variables.Select(variable => variable.Name)],
            Enumerable.Range(0, count).Select(draw => new double[] { (draw / perChain) + 1, (draw % perChain) + 1, draw + 1 }
                .Concat(draws.Variables.Select(variable => variable.Values[draw])).Select(value => Csv.Number(value))));
    }
}
