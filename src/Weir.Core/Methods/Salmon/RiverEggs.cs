using Weir.Inference;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.Salmon;

/// <summary>A river's eggs in one year: in the returns, laid, and the fraction lost between. Any may be unknown.</summary>
internal sealed record RiverEggs(int Year, Uncertain? Returned, Uncertain? Laid, Uncertain? Lost)
{
    /// <summary>The eggs in all the returns of the cohort laid this year.</summary>
    public Uncertain? Recruits { get; init; }

    /// <summary>The eggs lost to fishing. With no fraction lost they are unknown, though a reconstruction then lays every egg.</summary>
    public double? Caught => Lost is null ? null : Returned?.Estimate - Laid?.Estimate;

    /// <summary>By listed river: from its reconstruction in <c>from</c>, or else from the table <c>eggs</c>.</summary>
    public static Dictionary<string, RiverEggs[]> Read(Inputs inputs, Rivers rivers)
    {
        var eggs = new Dictionary<string, RiverEggs[]>();
        var sources = new Dictionary<string, string>();
        foreach (var source in inputs.From.Distinct().Where(source => source.Method == RunReconstruction.Name))
        {
            string named = ((RiverRecruits)source.Handover!).River, river = rivers.Match(named) ?? throw inputs.Options.Refusal(AnalysisKeys.From, AnalysisText.Of(source.Id, rivers.NotListed(named)));
            eggs[river] = sources.TryAdd(river, source.Id) ? From(source, inputs.Years) : throw inputs.Options.Refusal(AnalysisKeys.From, SalmonText.SameRiverTwice(river, sources[river], source.Id));
        }

        foreach (var rows in inputs.Find(Tables.Eggs)?.Rows.GroupBy(row => rivers.Match(row.Text(Columns.Group)) ?? throw row.Refusal(Columns.Group, rivers.NotListed(row.Text(Columns.Group)))) ?? [])
        {
            if (rows.GroupBy(row => row.Year).FirstOrDefault(year => year.Count() > 1) is { } repeated)
            {
                throw repeated.Last().Refusal(null, RiverPointsText.RepeatedYear(rows.Key, repeated.First().Line));
            }

            if (!eggs.TryAdd(rows.Key, [.. rows.Select(From).Where(year => (year.Returned ?? year.Laid) is not null)]))
            {
                inputs.Warn(RiverPointsText.TableSetAside(rows.Key, sources[rows.Key]));
            }
        }

        return eggs;
    }

    private static RiverEggs[] From(Findings source, YearRange? years) =>
    [
        .. source.Yearly(SalmonQuantities.ReturnEggs).Where(row => years?.Contains(row.Year!.Value) != false).Select(row =>
            new RiverEggs(row.Year!.Value, row.Value, source.Find(SalmonQuantities.SpawnerEggs, year: row.Year)?.Value, source.Find(Quantities.U, year: row.Year)?.Value)
            {
                Recruits = source.Find(SalmonQuantities.RecruitEggs, year: row.Year)?.Value,
            }),
    ];

    // Returns and spawners share one lognormal error, so their ratio is exact.
    private static RiverEggs From(Row row)
    {
        double returned = row[Columns.Returns], laid = row[Columns.Spawners], logSe = row[Columns.LogSe];
        Uncertain? Known(double median, double error = 0) => double.IsNaN(median) ? null : error > 0 ? Linearized.LogNormal(median, error) : (Uncertain)median;
        return laid > returned
            ? throw row.Refusal(Columns.Spawners, RiverPointsText.MoreLaidThanReturned)
            : new(row.Year, Known(returned, logSe), Known(laid, logSe), Known((returned - laid) / returned));
    }
}
