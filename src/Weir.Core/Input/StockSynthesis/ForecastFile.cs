using Weir.Methods.AgeStructured;
using Weir.Stocks;

namespace Weir.Input.StockSynthesis;

/// <summary>Reads <c>forecast.ss</c> into the years that share out F and, if it is one that Weir has, a projection. <paramref name="years"/> are those fitted.</summary>
internal sealed class ForecastFile(ValueStream values, DataFile data, YearRange years, ImportLog log, SettingTable analysis)
{
    public const string FileName = "forecast.ss";

    private const int ListOfYears = -12345, RelativeF = 11, GivenF = 5, BasisByRow = -1, InputIsF = 99;

    private IEnumerable<ImportedFleet> Fisheries => data.Fleets.Where(fleet => fleet.IsFishery);

    public void Read()
    {
        var benchmarks = values.Row("Benchmarks Do_MSY");
        if (benchmarks[1] == 5)
        {
            values.Next("MSY_units");
            values.List("fleet cost price include");
        }

        values.Row(benchmarks[0] == 3 ? "SPR_target Biomass_target Blimit" : "SPR_target Biomass_target");
        var shared = Span(values.Vector("Bmark_years", 10)[4..6]);
        var (basis, type) = (values.Next("Bmark_relF_Basis"), values.Next("Forecast"));
        if (type > 0)
        {
            var forecastShares = ReadForecast(type, shared, basis);
            shared = basis == 2 ? forecastShares : shared;
        }
        else if (type == 0)
        {
            log.Note(type, ImportText.NoProjection);
        }

        analysis.Set(AgeKeys.ShareYears, shared != new YearRange(years.Last, years.Last) && Fisheries.Any(fleet => Fished(fleet, shared)) ? shared : null);
    }

    private static bool Fished(ImportedFleet fleet, YearRange span) => fleet.Catches.Any(year => span.Contains(year.Key) && year.Value > 0);

    // −999 is the first year, and 0 or less counts back from the last.
    private YearRange Span(Entry[] ends)
    {
        int Year(Entry end) => Math.Clamp(end == -999 ? years.First : end <= 0 ? data.Years.Last + end.Whole() : end.Whole(), years.First, years.Last);
        return new(Year(ends[0]), Year(ends[1]));
    }

    // Gives the years of the forecast's relative F.
    private YearRange ReadForecast(Entry type, YearRange benchmarkShares, Entry basis)
    {
        var (count, rate) = (values.Next("N_forecast_years").Whole(0), values.Next("Fmult"));
        var shared = values.Next("Fcast_years") == ListOfYears
            ? values.List("factor method st_yr end_yr").Where(row => row[0] == RelativeF).Select(row => Span(row[2..])).FirstOrDefault(new YearRange(years.Last, years.Last))
            : Span(values.Vector("Fcast_years", 6)[1..3]);
        var rule = values.Row("Control_rule_method inflection cutoff");
        values.Vector("protection_level", rule[2] < 0 ? 1 : 0);
        if (values.Next("Buffer") < 0)
        {
            values.List("year buffer");
        }

        var row = values.Row("N_forecast_loops first_stochastic_loop Forecast_recruitment recruitment_multiplier HCR_anchor FirstYear_for_caps impl_error rebuilder Ydecl Yinit fleet_relative_F basis_for_caps");
        bool ownShares = row[10] == 2;
        if (ownShares)
        {
            values.List("season fleet relF");
        }

        List<Entry[]> limits = [.. values.List("fleet max_catch"), .. values.List("area max_catch")], groups = values.List("fleet allocation_group");
        if (groups.Select(group => group[1].Whole(-1, data.Fleets.Length)).DefaultIfEmpty().Max() is > 0 and var groupCount)
        {
            values.List("year", groupCount);
        }

        var inputBasis = values.Next("basis_for_input_catch");
        var given = values.List(inputBasis == BasisByRow ? "year seas fleet catch basis" : "year seas fleet catch");
        values.End();

        var span = new YearRange(years.Last + 1, years.Last + count);
        given.RemoveAll(input => !span.Contains(input[0].Value));
        bool capped = row[5] <= span.Last && limits.Concat(groups).Any(limit => limit[1] > 0);
        bool plain = !capped && count is > 0 and <= 200 && row[6] <= 0 && (row[2] <= 0 || (row[2] == 1 && row[3] == 1)) && inputBasis != InputIsF && given.All(input => input.Length == 4 || input[4] != InputIsF);
        bool sameShares = Fisheries.Count() == 1 || (!ownShares && (basis == 2 || shared == benchmarkShares));
        (Option Key, object Value)? policy = !plain ? null
            : ConstantCatches(given, span, fleet => ownShares || Fished(fleet, shared)) is { } catches ? (AnalysisKeys.ProjectionCatch, catches)
            : given.Count == 0 && type == GivenF && rule[0] == 0 && sameShares ? (AnalysisKeys.ProjectionRate, rate.Value)
            : null;
        analysis.Set(AnalysisKeys.Projection, policy is var (key, value) ? Setting.FromPairs((AnalysisKeys.ProjectionYears.Name, count), (key.Name, value)) : null);
        if (policy is null)
        {
            log.Note(type, ImportText.NoProjection);
        }

        if (policy?.Key == AnalysisKeys.ProjectionRate && analysis.ContainsKey(AgeKeys.FAges.Name))
        {
            log.Note(rate, ImportText.RateOverAges);
        }

        if (ownShares && basis == 2 && Fisheries.Count() > 1)
        {
            log.Note(row[10], ImportText.OwnShares);
        }

        return shared;
    }

    // Each fleet's one catch, if every fleet that the forecast would otherwise fish has the same in every year.
    private Setting? ConstantCatches(List<Entry[]> given, YearRange span, Func<ImportedFleet, bool> wouldFish)
    {
        var byFleet = given.ToLookup(input => data.FleetOf(input[2]));
        bool Constant(ImportedFleet fleet) => !byFleet.Contains(fleet)
            ? !wouldFish(fleet)
            : byFleet[fleet].Select(input => (int)input[0].Value).Order().SequenceEqual(span.All) && byFleet[fleet].DistinctBy(input => input[3].Value).Count() == 1;
        return given.Count == 0 || !Fisheries.All(Constant)
            ? null
            : Setting.FromPairs([.. Fisheries.Where(byFleet.Contains).DistinctBy(fleet => fleet.Name).Select(fleet => (fleet.Name, (object?)(byFleet[fleet].First()[3] * fleet.CatchFactor)))]);
    }
}
