using Weir.Methods.AgeStructured;
using Weir.Population;
using Weir.Stocks;

namespace Weir.Input.StockSynthesis;

/// <summary>The control file up to its recruitment: the model's structure, mortality, growth and maturity.</summary>
internal sealed class BiologySection(ValueStream values, ParameterLines lines, DataFile data, ImportLog log, SettingTable biology)
{
    private const string OfSex = "NatM L_at_Amin L_at_Amax VonBert_K CV_young CV_old Wtlen_1 Wtlen_2";
    private const double AtInfinity = 999, UsualPlusGroup = -999;

    public void Read()
    {
        int distributionLines = ReadStructure();
        Stop("natM_type", 0, ImportText.OtherMortality);
        Stop("GrowthModel", 1, ImportText.OtherGrowth);
        var growth = values.Row("Age_for_L1 Age_for_L2 plus_group_decay placeholder SD_add_to_LAA CV_Growth_Pattern");
        log.Refuse(growth[4] != 0, growth[4], ImportText.OtherSpread);
        log.Refuse(growth[5].Value is not (0 or 1), growth[5], ImportText.OtherSpread);
        var maturity = values.Next("maturity_option");
        log.Refuse(maturity != 1, maturity, ImportText.OtherMaturity);
        values.Vector("maturity", maturity.Whole(1, 6) switch { 3 or 4 => data.Oldest + 1, 6 => data.Bins.Length, _ => 0 });
        var (firstMature, fecundity) = (values.Next("First_Mature_Age"), values.Next("fecundity_option"));
        log.Refuse(fecundity != 1, fecundity, ImportText.OtherFecundity);
        Stop("hermaphroditism_option", 0, ImportText.Hermaphrodites);
        int offsets = values.Next("parameter_offset_approach").Whole(1, 3);
        new[] { (growth[0], growth[0] > 0, ImportText.LinearGrowth), (growth[2], growth[2] != UsualPlusGroup, ImportText.PlusGroup), (firstMature, firstMature > 1, ImportText.FirstMature) }
            .Where(note => note.Item2).ToList().ForEach(note => log.Note(note.Item1, note.Item3));

        var females = lines.Several(OfSex, "_Fem");
        var spawning = lines.Several("Mat50% Mat_slope Eggs/kg_inter Eggs/kg_slope", "_Fem");
        var males = data.Sexes == 2 ? lines.Several(OfSex, "_Mal") : null;
        lines.Several("RecrDist", distributionLines);
        lines.RequireFixed(lines.Next("CohortGrowDev"), 1, ImportText.OtherGrowth);
        lines.Several("AgeKeyParm", data.Compositions!.AgeingLines);
        foreach (var fleet in data.Fleets.Where(fleet => fleet.HasMultiplier))
        {
            var multiplier = lines.Next("Catch_Mult");
            lines.RequireFixed(multiplier, null, ImportText.FreeMultiplier);
            fleet.Set(FleetKeys.CatchScale, fleet.IsFishery ? lines.ParameterOf(new(1 / multiplier.Initial, multiplier)).Typical : null);
        }

        var ratio = lines.Next("FracFemale");
        lines.RequireFixed(ratio, data.Sexes == 1 ? null : 0.5, ImportText.SexRatio);
        lines.Several("M2_pred", data.Fleets.Count(fleet => fleet.Type == 4));
        biology.Set(Biology.MaxAge, data.Oldest);
        log.Try(() => WriteSexes(females, males, offsets, growth[0], growth[1]));
        if (maturity == 1)
        {
            var most = Mapped.From(spawning[0].Initial - (Ogive.Log19 / spawning[1].Initial), spawning[0], spawning[1]);
            lines.Write(biology, null, null, spawning[..2], (Biology.LengthMaturity50, spawning[0], spawning[0]), (Biology.LengthMaturity95, most, most));
        }

        if (fecundity == 1)
        {
            lines.RequireFixed(spawning[2], 1, ImportText.OtherFecundity);
            lines.RequireFixed(spawning[3], 0, ImportText.OtherFecundity);
        }

        lines.EndSection();
        Array.ForEach(values.Vector("seasonal_effects", 10), effect => ImportLog.StopIf(effect != 0, effect, ImportText.Seasons));
    }

    private void Stop(string name, int supported, Phrase feature)
    {
        var option = values.Next(name);
        ImportLog.StopIf(option != supported, option, feature);
    }

    // Gives the number of parameter lines that share out the recruits, which do nothing in a model of one area and settlement.
    private int ReadStructure()
    {
        var weights = values.Next("read_wtatage");
        log.Refuse(weights != 0, weights, ImportText.EmpiricalWeights);
        Stop("N_Growth_Patterns", 1, ImportText.Morphs);
        Stop("N_platoons", 1, ImportText.Platoons);
        var row = values.Row("recr_dist_method recr_global_area N_settlement_assignments unused_option");
        ImportLog.StopIf(row[2] != 1, row[2], ImportText.Settlement);
        var settlement = values.Row("GPattern settlement_month area settlement_age");
        log.Refuse(settlement[1] != 1 || settlement[3] != 0, settlement[settlement[1] != 1 ? 1 : 3], ImportText.Settlement);
        ImportLog.StopIf(data.Areas != 1, data.Areas with { Place = settlement[0].Place }, ImportText.Areas);
        Array.ForEach(values.Vector("blocks_per_pattern", values.Next("Nblock_Patterns").Whole(0)), blocks => values.Vector("block_years", 2 * blocks.Whole(0)));
        values.Next("time-vary_bound_check");
        values.Vector("autogen", 5);
        return row[0].Whole(2, 4) switch { 2 => 3, 3 => 1, _ => 0 };
    }

    private void WriteSexes(ParameterLine[] females, ParameterLine[]? males, int offsets, double youngAge, double oldAge)
    {
        const int Mortality = 0, Young = 1, Old = 2, Rate = 3, YoungCv = 4, OldCv = 5, WeightA = 6, WeightB = 7;
        Mapped Female(int line) => females[line];
        Mapped Male(int line) => males is null || males[line].IsFixedAt(0) ? females[line]
            : offsets == 1 || line >= WeightA ? males[line]
            : Female(line).Offset(males[line], (value, offset) => value * Math.Exp(offset));
        ParameterLine[] Both(params int[] positions) => [.. positions.Select(line => females[line]), .. males is null ? [] : positions.Select(line => males[line])];
        void Write(Option key, int line) => lines.Write(biology, Biology.Female, Biology.Male, Both(line), (key, Female(line), Male(line)));

        // L∞ = L1 + (L2 − L1)/(1 − e^(−k (A2 − A1))), and t0 = A1 + ln(1 − L1/L∞)/k.
        Mapped Linf(Func<int, Mapped> sex) => oldAge == AtInfinity ? sex(Old)
            : Mapped.From(sex(Young).Value + ((sex(Old).Value - sex(Young).Value) / (1 - Math.Exp(-sex(Rate).Value * (oldAge - youngAge)))), sex(Young), sex(Old), sex(Rate));
        Mapped T0(Func<int, Mapped> sex) => sex(Young) is { IsFree: false, Value: 0 } ? Mapped.From(youngAge, sex(Young))
            : Mapped.From(youngAge + (Math.Log(1 - (sex(Young).Value / Linf(sex).Value)) / sex(Rate).Value), sex(Young), sex(Old), sex(Rate));

        Write(Biology.NaturalMortality, Mortality);
        lines.Write(biology, Biology.Female, Biology.Male, Both(Young, Old, Rate), (Biology.Linf, Linf(Female), Linf(Male)), (Biology.K, Female(Rate), Male(Rate)), (Biology.T0, T0(Female), T0(Male)));
        Write(Biology.LengthCv, YoungCv);
        Write(Biology.WeightA, WeightA);
        Write(Biology.WeightB, WeightB);

        // The CV of old fish must be that of the young: by its value, or by an offset of 0 from it.
        void RequireOneCv(ParameterLine old, Func<int, Mapped> sex) =>
            log.Refuse(offsets == 3 ? !old.IsFixedAt(0) : sex(YoungCv).IsFree || sex(OldCv).IsFree || Math.Abs(sex(YoungCv).Value - sex(OldCv).Value) > 1e-6, old.Initial, ImportText.TwoCvs);
        RequireOneCv(females[OldCv], Female);
        if (males is not null)
        {
            RequireOneCv(males[OldCv], Male);
        }
    }
}
