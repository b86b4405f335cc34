using Weir.Methods.AgeStructured;
using Weir.Stocks;

namespace Weir.Input.StockSynthesis;

/// <summary>Reads the data file: the model's dimensions, its fleets and their observations. The analysis's keys go to <paramref name="analysis"/>.</summary>
internal sealed class DataFile(ImportLog log, SettingTable analysis)
{
    private const int Equilibrium = -999, SpawningBiomass = 30;

    public YearRange Years { get; private set; }

    /// <summary>1, 2, or −1 for one sex whose spawning biomass is the females' share.</summary>
    public int Sexes { get; private set; }

    public int Oldest { get; private set; }

    public Entry Areas { get; private set; }

    public ImportedFleet[] Fleets { get; private set; } = [];

    /// <summary>The lower edges of the population's bins.</summary>
    public double[] Bins { get; private set; } = [];

    public double BinWidth => Bins[1] - Bins[0];

    /// <summary>Set once enough is read for the control file to be read too.</summary>
    public CompositionRows? Compositions { get; private set; }

    public ImportedFleet FleetOf(Entry number) => Fleets[(number with { Value = Math.Abs(number) }).Whole(1, Fleets.Length) - 1];

    /// <summary>A row of a negative year or fleet is not fitted, nor is one outside the model's years.</summary>
    public bool IsFitted(Entry year, Entry fleet) => fleet > 0 && year > 0 && Years.Contains(year.Whole());

    public void Read(ValueStream values)
    {
        ReadDimensions(values);
        ReadCatches(values);
        ReadIndices(values);
        var discarding = values.Next("N_fleets_with_discard");
        if (log.Refuse(discarding != 0, discarding, ImportText.Discards))
        {
            values.Rows("fleet units errtype", discarding.Whole(1, Fleets.Length));
            values.List("year month fleet obs stderr");
        }

        var meanWeights = values.Next("use_meanbodysize_data");
        if (log.Refuse(meanWeights != 0, meanWeights, ImportText.MeanWeights))
        {
            values.Next("DF_for_meanbodysize");
            values.List("year month fleet part type obs stderr");
        }

        var compositions = new CompositionRows(this, log, analysis);
        var method = values.Next("length_bin_method");
        double[] edges = method.Whole(1, 3) switch { 1 => [], 2 => EvenEdges(values.Row("binwidth minimum_size maximum_size")), _ => [.. values.Vector("length_bin", values.Next("N_bins").Whole(2, AgeSettings.MostBins))] };
        compositions.ReadLengths(values);
        SetBins(method, method == 1 ? compositions.LengthClasses : edges);
        compositions.ReadAges(values);
        Compositions = compositions;
        ReadOthers(values);
    }

    private static double[] EvenEdges(Entry[] row) =>
        [.. Enumerable.Range(0, (row[0] with { Name = "N_bins", Value = Math.Round(((row[2] - row[1]) / row[0]) + 1, 4) }).Whole(2, AgeSettings.MostBins)).Select(bin => row[1] + (bin * row[0]))];

    private void ReadDimensions(ValueStream values)
    {
        int first = values.Next("StartYr").Whole(1);
        Years = new(first, values.Next("EndYr").Whole(first, Math.Min(9999, first + InputLimits.Years - 1)));
        var seasons = values.Next("Nseas");
        var months = values.Vector("months/season", seasons.Whole(1, 100));
        log.Refuse(seasons != 1 || months[0] != 12, seasons != 1 ? seasons : months[0], ImportText.Seasons);
        var row = values.Row("Nsubseasons spawn_month Nsexes Nages Nareas Nfleets");
        log.Refuse(row[0] > 2, row[0], ImportText.Subseasons);
        analysis.Set(AgeKeys.SpawningMonth, row[1] == 1 ? null : row[1].Value);
        (Sexes, Oldest, Areas) = (row[2] == -1 ? -1 : row[2].Whole(1, 2), row[3].Whole(1, 500), row[4]);
        log.Refuse(Areas != 1, Areas, ImportText.Areas);
        if (Sexes != 2)
        {
            log.Note(row[2], Sexes == 1 ? ImportText.OneSex.Then(ImportText.HalfBiomass) : ImportText.OneSex);
        }

        Fleets = [.. Enumerable.Range(0, row[5].Whole(1, 100)).Select(_ => values.Row("fleet_type fishery_timing area catch_units need_catch_mult")).Select(fleet => new ImportedFleet(values.Word("fleetname").Text, fleet))];
        foreach (var fleet in Fleets)
        {
            log.Refuse(fleet.Type.Whole(1, 4) is 2 or 4, fleet.Type, ImportText.OtherFleets);
            fleet.Set(FleetKeys.CatchUnit, fleet.CountsFish ? Units.Numbers : null);
            values.Vector("bycatch_setup", fleet.Type == 2 ? 6 : 0);
        }
    }

    private void ReadCatches(ValueStream values)
    {
        var errors = new List<Entry>();
        foreach (var row in values.List("year seas fleet catch catch_se").Where(row => row[2] > 0 && FleetOf(row[2]).Type != 3))
        {
            var fleet = FleetOf(row[2]);
            fleet.HasEquilibriumCatch |= log.Refuse(row[0] == Equilibrium && row[3] > 0, row[3], ImportText.EquilibriumCatch);
            if (IsFitted(row[0], row[2]))
            {
                fleet.Catches[row[0].Whole()] = fleet.Catches.GetValueOrDefault(row[0].Whole()) + (row[3] * fleet.CatchFactor);
                errors.AddRange(row[3] > 0 && row[4] > 0 ? [row[4]] : []);
            }
        }

        double usual = errors.CountBy(error => error.Value).OrderByDescending(same => same.Value).Select(same => same.Key).FirstOrDefault(AgeKeys.CatchLogSe.Default);
        analysis.Set(AgeKeys.CatchLogSe, usual);
        foreach (var other in errors.Where(error => error != usual).Take(1))
        {
            log.Note(other, ImportText.OneCatchError(usual));
        }
    }

    private void ReadIndices(ValueStream values)
    {
        var setups = values.Rows("fleet units errtype SD_report", Fleets.Length);
        foreach (var row in values.List("year month fleet obs stderr").Where(row => IsFitted(row[0], row[2])))
        {
            log.Refuse(!FleetKeys.Months.Contains(row[1]), row[1], ImportText.OtherTiming);
            FleetOf(row[2]).Index.Add((row[0].Whole(), row[1], row[3], row[4]));
        }

        foreach (var (fleet, setup) in Fleets.Zip(setups).Where(pair => pair.First.Index.Count > 0))
        {
            fleet.IndexUnits = setup[1];
            log.Refuse(setup[1].Value is not (0 or 1 or SpawningBiomass), setup[1], ImportText.IndexUnits);
            log.Refuse(setup[2] != 0, setup[2], ImportText.IndexErrors);
            fleet.Set(FleetKeys.IndexOf, setup[1] == 0 ? IndexMeasure.Numbers : setup[1] == SpawningBiomass ? IndexMeasure.Ssb : null);
        }
    }

    private void SetBins(Entry method, double[] edges)
    {
        Bins = edges.Length > 1 ? edges : [0, 1];
        log.Refuse(method == 3 || edges.Length < 2 || edges.Zip(edges.Skip(1)).Any(pair => Math.Abs(pair.Second - pair.First - BinWidth) > 1e-6), method, ImportText.UnevenBins);
        analysis.Set(AgeKeys.LengthBins, Setting.FromPairs((AgeKeys.FirstBin.Name, Bins[0]), (AgeKeys.LastBin.Name, Bins[^1]), (AgeKeys.BinWidth.Name, BinWidth)));
    }

    private void ReadOthers(ValueStream values)
    {
        var sizes = values.Next("Use_MeanSize-at-Age_obs");
        if (log.Refuse(sizes != 0, sizes, ImportText.MeanSizes))
        {
            values.List("year month fleet sex part ageerr ignore", 2 * Math.Abs(Sexes) * Compositions!.AgeClasses.Length);
        }

        var environment = values.Next("N_environ_variables");
        if (log.Refuse(environment != 0, environment, ImportText.Environment))
        {
            values.List("year variable value");
        }

        foreach (var (name, feature) in new[] { ("N_sizefreq_methods", ImportText.GeneralSizes), ("do_tags", ImportText.Tags), ("morphcomp_data", ImportText.Morphs), ("selectivity_priors", ImportText.SelectivityData) })
        {
            var flag = values.Next(name);
            ImportLog.StopIf(flag != 0, flag, feature);
        }

        values.End();
    }
}
