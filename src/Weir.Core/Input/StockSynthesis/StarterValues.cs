namespace Weir.Input.StockSynthesis;

/// <summary>What <c>starter.ss</c> says of the model.</summary>
internal sealed class StarterValues
{
    public const string FileName = "starter.ss";

    public StarterValues(ValueStream values, ImportLog log)
    {
        (DataFile, ControlFile) = (values.Word("datfile"), values.Word("ctlfile"));
        var opening = values.Row("init_values_src screen_display report_table_selection");
        while (opening[2] == 3 && values.Next("report_table") != -999)
        {
        }

        LastPhase = values.Row("checkup parmtrace cumreport prior_like soft_bounds N_bootstraps last_estimation_phase")[^1];
        values.Vector("STD_yrs", values.Row("MCMCburn MCMCthin jitter_fraction minyr_sdreport maxyr_sdreport N_STD_yrs")[^1].Whole(0));
        var reporting = values.Row("converge_criterion retro_yr min_age_summary_bio depl_basis depl_denom_frac SPR_basis F_std_units");
        var (units, ages) = (reporting[^1], reporting[^1].Value is 4 or 5 ? values.Vector("F_age", 2) : []);
        values.Next("F_std_basis");

        // Each version adds values before the closing 3.30; 3.24 closes with 999.
        for (Entry last; (last = values.Next("3.30")) != 3.3;)
        {
            ImportLog.StopIf(last == 999 && values.AtEnd, last with { Name = "version" }, ImportText.OldVersion);
        }

        (Retrospective, FAges) = (reporting[1], units == 4 ? [.. ages.Select(age => age.Whole(0))] : null);
        if (opening[0] != 0)
        {
            log.Note(opening[0], ImportText.ParameterFile);
        }

        if (units.Value is not (3 or 4))
        {
            log.Note(units, ImportText.OtherRateUnits);
        }
    }

    public (string Text, Place Place) DataFile { get; }

    public (string Text, Place Place) ControlFile { get; }

    public Entry LastPhase { get; }

    /// <summary>0, or minus the years left out.</summary>
    public Entry Retrospective { get; }

    public int[]? FAges { get; }
}
