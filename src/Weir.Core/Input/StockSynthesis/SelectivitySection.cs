using Weir.Methods.AgeStructured;
using Weir.Stocks;

namespace Weir.Input.StockSynthesis;

/// <summary>The selectivities of the control file.</summary>
internal sealed class SelectivitySection(ValueStream values, ParameterLines lines, DataFile data, ImportLog log)
{
    private const int Flat = 0, Logistic = 1, FromAgeOne = 10, AgeRange = 11, Mirrored = 15, DoubleNormal = 24;

    // A logit this far from 0 is taken as 0 or 1, a log width this large as endless, and a height this small as none.
    private const double FarLogit = 9, EndlessWidth = 15, NoHeight = 1e-6;

    // The parameter lines of the patterns, by length and by age, whose number is fixed.
    private static readonly Dictionary<double, int> SizeLines = new() { [Flat] = 0, [Logistic] = 2, [2] = 6, [5] = 2, [8] = 8, [9] = 6, [11] = 2, [Mirrored] = 0, [22] = 4, [23] = 6, [DoubleNormal] = 6, [25] = 3 };
    private static readonly Dictionary<double, int> AgeLines = new() { [Flat] = 0, [FromAgeOne] = 0, [AgeRange] = 2, [12] = 2, [13] = 8, [Mirrored] = 0, [16] = 2, [18] = 8, [19] = 6, [20] = 6, [26] = 3 };

    public void Read()
    {
        Entry[][] sizes = values.Rows("size_Pattern Discard Male Special", data.Fleets.Length), ages = values.Rows("age_Pattern Discard Male Special", data.Fleets.Length);
        var unreadable = new List<(Entry Entry, Phrase Feature)>();
        void Check(bool unsupported, bool readable, Entry entry, Phrase feature)
        {
            log.Refuse(unsupported && readable, entry, feature);
            unreadable.AddRange(unsupported && !readable ? [(entry, feature)] : []);
        }

        foreach (var (size, age) in sizes.Zip(ages))
        {
            Check(size[0].Value is not (Flat or Logistic or Mirrored or DoubleNormal), SizeLines.ContainsKey(size[0]), size[0], ImportText.OtherSelectivity);
            Check(age[0].Value is not (Flat or FromAgeOne or AgeRange), AgeLines.ContainsKey(age[0]), age[0], ImportText.OtherSelectivity);
            Array.ForEach([size[1], age[1]], discard => Check(discard != 0, false, discard, ImportText.Discards));
            Check(size[2] != 0 && (size[2].Value is not (3 or 4) || size[0].Value is not (Logistic or DoubleNormal) || data.Sexes != 2), false, size[2], ImportText.OtherMales);
            Check(age[2] != 0, false, age[2], ImportText.OtherMales);
        }

        unreadable.SkipLast(1).ToList().ForEach(fault => log.Refuse(true, fault.Entry, fault.Feature));
        unreadable.TakeLast(1).ToList().ForEach(fault => ImportLog.StopIf(true, fault.Entry, fault.Feature));
        HashSet<ImportedFleet> mirrored = [.. sizes.Where(size => size[0] == Mirrored).Select(size => data.FleetOf(size[3]))];
        foreach (var (fleet, size) in data.Fleets.Zip(sizes))
        {
            ParameterLine[] Several(string kind, int count) => [.. Enumerable.Range(1, count).Select(number => lines.Next($"Size_{kind}{number}_{fleet.Name}"))];
            var (own, offsets) = (Several("P", SizeLines[size[0]]), Several("offset", size[2] == 0 ? 0 : size[0] == Logistic ? 3 : 5));
            if (fleet.Selects || mirrored.Contains(fleet))
            {
                WriteSize(fleet, size, own, offsets);
            }
        }

        foreach (var (fleet, age) in data.Fleets.Zip(ages))
        {
            var ends = lines.Several($"Age_P_{fleet.Name}", AgeLines[age[0]]);
            Array.ForEach(age[0] == AgeRange ? ends : [], end => lines.RequireFixed(end, null, ImportText.OtherSelectivity));
            int[] range = age[0] == AgeRange ? [.. ends.Select(end => (int)Math.Clamp(end.Initial, 0, data.Oldest))] : [age[0] == FromAgeOne ? 1 : 0, data.Oldest];
            fleet.Set(FleetKeys.Ages, fleet.Selects && (range[0] > 0 || range[1] < data.Oldest) ? range : null);
        }

        lines.Several("ln(DM_theta)", data.Compositions!.DirichletLines);
        lines.EndSection();
    }

    private void WriteSize(ImportedFleet fleet, Entry[] setup, ParameterLine[] own, ParameterLine[] offsets)
    {
        if (setup[0] == Mirrored)
        {
            // Stock Synthesis mirrors a sex that is not taken along with the curves.
            fleet.Set(FleetKeys.Mirror, data.FleetOf(setup[3]).Name);
            fleet.Set(FleetKeys.OnlySex, data.FleetOf(setup[3]).Keys.Find(FleetKeys.OnlySex.Name));
            return;
        }

        var (first, second) = setup[2] == 4 ? (Sex.Male, Sex.Female) : (Sex.Female, Sex.Male);
        if (offsets is [.., { IsFree: false, Initial.Value: < NoHeight }])
        {
            fleet.Set(FleetKeys.OnlySex, first);
            offsets = [];
        }

        var curve = new SexCurves(fleet, FleetKeys.Of(second), own, offsets);
        if (setup[0] == Logistic)
        {
            Mapped Most(Mapped half, Mapped width) => Mapped.From(half.Value + width.Value, half, width);
            fleet.Set(FleetKeys.Selectivity, CurveForm.Logistic);
            Write(curve, [.. own, .. offsets.Take(2)], (FleetKeys.At50, own[0], curve.Other(0, 0)), (FleetKeys.At95, Most(own[0], own[1]), Most(curve.Other(0, 0), curve.Other(1, 1))));
        }
        else if (setup[0] == DoubleNormal)
        {
            WriteDoubleNormal(curve);
        }
        else
        {
            fleet.Set(FleetKeys.Selectivity, CurveForm.Flat);
        }

        if (offsets is [.., var scale] && !scale.IsFixedAt(1))
        {
            fleet.Keys.Inner(curve.OtherTable).Set(FleetKeys.Height, lines.ParameterOf(scale));
        }
    }

    // Its lines are the peak, the logit of the top's width, the log widths of the two limbs, and the logits of the two ends.
    private void WriteDoubleNormal(SexCurves curve)
    {
        var (own, offsets) = (curve.Own, curve.Offsets);
        static bool Beyond(Mapped value, double least, int sign = 1) => !value.IsFree && sign * value.Value >= least;
        CurveForm? FormOf(Mapped descent, Mapped end) =>
            Beyond(own[1], FarLogit) || Beyond(descent, EndlessWidth) || Beyond(end, FarLogit) ? CurveForm.Ascending : Beyond(end, FarLogit, -1) ? CurveForm.Dome : null;
        static Mapped Sd(Mapped logWidth) => Mapped.From(Math.Sqrt(Math.Exp(logWidth.Value) / 2), logWidth);
        var form = FormOf(own[3], own[5]);
        log.Refuse(!Beyond(own[4], FarLogit, -1), own[4].Initial, ImportText.RaisedEnd);
        log.Refuse(form is null, own[5].Initial, ImportText.RaisedEnd);
        if (form is not null && FormOf(curve.Other(3, 2), curve.Other(5, 3)) != form)
        {
            log.Refuse(true, offsets[offsets[3].IsFixedAt(0) ? 2 : 3].Initial, ImportText.OtherMales);
        }

        curve.Fleet.Set(FleetKeys.Selectivity, form);
        (Option, Mapped, Mapped) peak = (FleetKeys.Peak, own[0], curve.Other(0, 0));
        double topShare = 1 / (1 + Math.Exp(-own[1].Initial));

        // A top fixed at under 1% of its range is as wide wherever the peak is.
        Mapped Plateau(Mapped at) => !own[1].IsFree && topShare < 0.01 ? Mapped.From(Width(own[0]), own[1]) : Mapped.From(Width(at), own[1], at);
        double Width(Mapped at) => Math.Max(0, data.BinWidth + (((0.99 * (data.Bins[^1] + (data.BinWidth / 2))) - at.Value - data.BinWidth) * topShare));
        Write(curve, [.. own[..(form == CurveForm.Dome ? 2 : 1)], .. offsets.Take(1)], form == CurveForm.Dome ? [peak, (FleetKeys.Plateau, Plateau(own[0]), Plateau(curve.Other(0, 0)))] : [peak]);
        Write(curve, [own[2], .. offsets.Skip(1).Take(1)], (FleetKeys.AscendingSd, Sd(own[2]), Sd(curve.Other(2, 1))));
        if (form == CurveForm.Dome)
        {
            Write(curve, [own[3], .. offsets.Skip(2).Take(1)], (FleetKeys.DescendingSd, Sd(own[3]), Sd(curve.Other(3, 2))));
        }
    }

    private void Write(SexCurves curve, ParameterLine[] from, params (Option, Mapped, Mapped)[] parameters) => lines.Write(curve.Fleet.Keys, null, curve.OtherTable, from, parameters);

    /// <summary>One sex's lines, and the offsets, if any, that give the other's.</summary>
    private sealed record SexCurves(ImportedFleet Fleet, Option OtherTable, ParameterLine[] Own, ParameterLine[] Offsets)
    {
        public Mapped Other(int line, int offset) => Offsets.Length == 0 ? Own[line] : ((Mapped)Own[line]).Offset(Offsets[offset], (value, shift) => value + shift);
    }
}
