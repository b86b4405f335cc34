using Weir.Methods.AgeStructured;
using Weir.Stocks;

namespace Weir.Input.StockSynthesis;

/// <summary>Reads the control file into the keys of the biology, the fleets and the analysis. <paramref name="years"/> are those fitted.</summary>
internal sealed class ControlFile(ValueStream values, DataFile data, YearRange years, ImportLog log, SettingTable biology, SettingTable analysis)
{
    private const int HybridPhase = 99, EndBeforeRates = -9998;

    private readonly ParameterLines lines = new(values, log);
    private bool freesIndexError, hasBallpark;

    public void Read(Entry lastPhase)
    {
        new BiologySection(values, lines, data, log, biology).Read();
        ReadRecruitment();
        ReadFishing();
        ReadCatchability();
        new SelectivitySection(values, lines, data, log).Read();
        Array.ForEach([("use_2D_AR1_selectivity", ImportText.TimeVarying), ("TG_custom", ImportText.Tags)], ((string Name, Phrase Feature) option) =>
        {
            var flag = values.Next(option.Name);
            ImportLog.StopIf(flag != 0, flag, option.Feature);
        });
        ReadWeights();
        values.End(skipToIt: values.Next("more_stddev_reporting") != 0);
        if (lines.All.Any(line => line.Phase.Value > lastPhase))
        {
            log.Note(lastPhase, ImportText.LaterPhases);
        }
    }

    private void ReadRecruitment()
    {
        var curve = values.Row("Spawner-Recruitment use_steepness_in_init not_used")[0];
        ImportLog.StopIf(curve != 3, curve, ImportText.OtherRecruitment);
        var own = lines.Several("SR_LN(R0) SR_BH_steep SR_sigmaR SR_regime SR_autocorr");
        analysis.Set(AgeKeys.R0, lines.Exponential(own[0], ImportedFleet.Thousand));
        biology.Set(Biology.Steepness, lines.ParameterOf(own[1]));
        lines.RequireFixed(own[2], null, ImportText.FreeSigma);
        lines.RequireFixed(own[3], 0, ImportText.OtherRecruitment);
        lines.RequireFixed(own[4], 0, ImportText.Autocorrelation);
        lines.EndSection();

        var main = values.Row("do_recdev first_main_recdev last_main_recdev recdev_phase advanced_options");
        var (first, last) = (main[1].Whole(), main[2].Whole());
        Entry[] advanced = main[4] != 0
            ? values.Row("recdev_early_start recdev_early_phase forecast_recruitment_phase lambda_for_Fcast_recr last_yr_nobias first_yr_fullbias last_yr_fullbias end_yr_for_ramp max_bias_adj period_of_cycles min_rec_dev max_rec_dev read_recdevs")
            : [.. new double[] { 0, -4, 0, 1, data.Years.First - 1000, data.Years.First - data.Oldest, last, data.Years.Last + 1, 1, 0, -5, 5, 0 }.Select(value => main[4] with { Value = value })];
        ImportLog.StopIf(advanced[9] != 0, advanced[9], ImportText.OtherRecruitment);

        // The early, main and late deviations, where their phase is not negative.
        int early = advanced[0].Whole() is var start && start < 0 ? first + start : start == 0 ? first : start;
        var eras = new[] { (Years: new YearRange(early, first - 1), Phase: advanced[1]), (new(first, last), main[3]), (new(last + 1, years.Last), advanced[2]) };
        int[] estimated = [.. eras.Where(era => main[0] != 0 && era.Phase >= 0).SelectMany(era => era.Years.All).Where(year => year >= years.First - data.Oldest && year <= years.Last).Distinct()];
        foreach (var given in values.Rows("recdev_year recdev", advanced[12].Whole(0)))
        {
            log.Refuse(main[0] != 0 && given[1] != 0 && given[0] <= years.Last && !estimated.Contains(given[0].Whole()), given[1], ImportText.FixedDeviations);
        }

        if (estimated.Length > 0)
        {
            log.Refuse(main[0] != 2, main[0], main[0] == 1 ? ImportText.ZeroSum : ImportText.OtherRecruitment);
            log.Refuse(estimated.Length < YearRange.Spanning(estimated).Count, main[3], ImportText.FixedDeviations);
            log.Refuse(estimated.Max() > last && advanced[3] != 1, advanced[3], ImportText.Lambdas);
            analysis.Set(AgeKeys.Deviations, YearRange.Spanning(estimated));
            analysis.Set(AgeKeys.Sigma, own[2].Initial.Value);
            analysis.Set(AgeKeys.BiasAdjustment, BiasOf([.. advanced[4..8]], advanced[8], YearRange.Spanning(estimated)));
        }
    }

    // A negative top is a code: −3 for no adjustment, else a full one. A ramp whose top spans every deviation is that number.
    private static object BiasOf(double[] ramp, double top, YearRange deviations) =>
        top < 0 ? top == -3 ? 0.0 : 1.0
        : ramp[0] < deviations.First && ramp[1] <= deviations.First && ramp[2] >= deviations.Last ? top
        : Setting.FromPairs((AgeKeys.RampYears.Name, ramp.Select((_, position) => ramp[..(position + 1)].Max()).ToArray()), (AgeKeys.RampTop.Name, top));

    private void ReadFishing()
    {
        var row = values.Row("F_ballpark F_ballpark_year F_Method max_F");
        int method = row[2].Whole(1, 4);
        hasBallpark = row[1] > 0;
        log.Refuse(method < 3, row[2], ImportText.OtherFishing);
        analysis.Set(AgeKeys.MaxF, row[3].Value);
        values.Rows("fleet year seas F se phase", method == 2 ? values.Row("F_start F_phase N_detailed_inputs")[2].Whole(0) : 0);
        while (method == 4 && values.Row("fleet F_start F_phase") is var fleet && fleet[0] != ValueStream.ListEnd)
        {
            // This other end of the list announces values of F by fleet and year.
            ImportLog.StopIf(fleet[0] == EndBeforeRates, fleet[0], ImportText.OtherFishing);
            log.Refuse(fleet[2] < HybridPhase, fleet[2], ImportText.OtherFishing);
        }

        values.Vector("N_tuning_iterations", method > 2 ? 1 : 0);
        values.Vector("InitF", 7 * data.Fleets.Count(fleet => fleet.HasEquilibriumCatch));
    }

    private void ReadCatchability()
    {
        foreach (var setup in values.List("fleet Q_link link_info extra_se biasadj float").OrderBy(setup => setup[0].Value))
        {
            var fleet = data.FleetOf(setup[0]);
            var logQ = lines.Next($"LnQ_base_{fleet.Name}");
            lines.Several("Q_link_parm", setup[1].Whole(1, 6) switch { 1 or 2 => 0, 6 => 2, _ => 1 });
            var extra = setup[3] != 0 ? lines.Next($"Q_extraSD_{fleet.Name}") : null;
            if (fleet.Index.Count == 0 || log.Refuse(setup[1] != 1, setup[1], ImportText.OtherCatchability))
            {
                continue;
            }

            // Weir counts single fish, and its spawning biomass is half of that of a model with one sex.
            double factor = fleet.IndexUnits == 0 ? 1 / ImportedFleet.Thousand : fleet.IndexUnits != 1 && data.Sexes == 1 ? 2 : 1;
            log.Refuse(setup[4] != 0 && setup[5] != 0, setup[4], ImportText.OtherCatchability);
            fleet.Set(FleetKeys.Q, setup[5] != 0 || (logQ.IsFree && !logQ.HasPrior) ? null : lines.Exponential(logQ, factor));
            fleet.Set(FleetKeys.SigmaObs, extra is null || extra.IsFixedAt(0) ? null : lines.ParameterOf(extra));
            freesIndexError |= extra?.IsFree == true;
        }

        lines.EndSection();
    }

    private void ReadWeights()
    {
        const int Index = 1, Lengths = 4, Ages = 5, Catch = 8, Deviations = 10, Priors = 11, Ballpark = 17;
        ImportedSamples SamplesOf(Entry[] row) => row[0] == Lengths ? data.FleetOf(row[1]).Lengths : data.FleetOf(row[1]).Ages;
        foreach (var row in values.List("factor fleet variance_adjustment"))
        {
            if (row[0] == Index)
            {
                data.FleetOf(row[1]).AddedLogSe = row[2];
            }
            else if (row[0].Value is Lengths or Ages)
            {
                SamplesOf(row).VarianceFactor = row[2];
            }
        }

        var (lastPhase, offset) = (values.Next("maxlambdaphase"), values.Next("sd_offset"));
        log.Refuse(freesIndexError && offset == 0, offset, ImportText.OtherCatchability);

        // A lambda holds from its phase on, so the fit ends with that of the last.
        var changes = values.List("like_comp fleet phase lambda sizefreq_method").Where(row => row[2].Value <= lastPhase).OrderBy(row => row[2].Value);
        foreach (var row in changes.GroupBy(row => (row[0].Value, row[1].Value), (_, same) => same.Last()))
        {
            if (row[0].Value is Lengths or Ages)
            {
                SamplesOf(row).Lambda = row[3];
            }

            bool used = row[0].Value switch { Index => data.FleetOf(row[1]).Index.Count > 0, Catch or Priors => true, Deviations => analysis.ContainsKey(AgeKeys.Deviations.Name), _ => false };
            log.Refuse(used ? row[3] != 1 : row[0] == Ballpark && hasBallpark && row[3] != 0, row[3], ImportText.Lambdas);
        }
    }
}
