using Weir.Methods.AgeStructured;
using Weir.Stocks;

namespace Weir.Input.StockSynthesis;

/// <summary>Reads the lengths and the ages of the data file into its fleets.</summary>
internal sealed class CompositionRows(DataFile data, ImportLog log, SettingTable analysis)
{
    private const string Controls = "mintailcomp addtocomp combM+F CompressBins CompError ParmSelect minsamplesize";
    private const double ExactAgeing = 0.01;

    private Entry[]? common;

    public double[] LengthClasses { get; private set; } = [];

    public double[] AgeClasses { get; private set; } = [];

    /// <summary>The parameter lines that Dirichlet errors add to the control file.</summary>
    public int DirichletLines { get; private set; }

    /// <summary>Those that an ageing-error key made from parameters adds.</summary>
    public int AgeingLines { get; private set; }

    public void ReadLengths(ValueStream values)
    {
        var used = values.Next("use_length_composition");
        ImportLog.StopIf(used.Whole(0, 2) == 2, used, ImportText.NewControls);
        if (used == 1)
        {
            var controls = values.Rows(Controls, data.Fleets.Length);
            LengthClasses = [.. values.Vector("length_bin", values.Next("N_LengthBins").Whole(1, AgeSettings.MostBins))];
            Take(values.List("year month fleet sex part Nsamp", Math.Abs(data.Sexes) * LengthClasses.Length), LengthClasses.Length, controls, fleet => fleet.Lengths);
        }
    }

    public void ReadAges(ValueStream values)
    {
        var count = values.Next("N_age_bins");
        ImportLog.StopIf(count < 0, count, ImportText.NewControls);
        AgeClasses = [.. values.Vector("age_bin", count.Whole(0, 501))];
        if (AgeClasses.Length > 0)
        {
            (Entry[] Means, Entry[] Errors)[] keys =
                [.. Enumerable.Range(0, values.Next("N_ageerror_definitions").Whole(0)).Select(_ => (values.Vector("ageerror_mean", data.Oldest + 1), values.Vector("ageerror_SD", data.Oldest + 1)))];
            AgeingLines = keys.Any(key => key.Errors[0] < 0) ? 7 : 0;
            var controls = values.Rows(Controls, data.Fleets.Length);
            int method = values.Next("Lbin_method").Whole(1, 3);
            var rows = values.List("year month fleet sex part ageerr Lbin_lo Lbin_hi Nsamp", Math.Abs(data.Sexes) * AgeClasses.Length);
            Entry[][] fitted = [.. rows.Where(row => data.IsFitted(row[0], row[2]))];
            foreach (var (means, errors) in fitted.Select(row => row[5].Whole(1, keys.Length)).Distinct().Select(number => keys[number - 1]))
            {
                var inexact = means.Where((mean, age) => mean != -1 && mean != age + 0.5).Concat(errors.Where(error => error.Value is < 0 or > ExactAgeing));
                inexact.Take(1).ToList().ForEach(entry => log.Refuse(true, entry, ImportText.AgeingError));
            }

            var (lowest, highest) = method switch { 1 => (1, data.Bins.Length), 2 => (1, LengthClasses.Length), _ => (Math.Max(1, data.Bins[0]), data.Bins[^1]) };
            foreach (var row in fitted.Where(row => row[6] > lowest || (row[7] > 0 && row[7] < highest)).DistinctBy(row => row[2].Value))
            {
                log.Refuse(true, row[6] > lowest ? row[6] : row[7], ImportText.ConditionalAges);
            }

            Take(rows, AgeClasses.Length, controls, fleet => fleet.Ages);
        }

        Array.ForEach(data.Fleets, SetMonth);
    }

    private void Take(List<Entry[]> rows, int classes, Entry[][] controls, Func<ImportedFleet, ImportedSamples> samplesOf)
    {
        foreach (var own in rows.Where(row => row[0] > 0).GroupBy(row => data.FleetOf(row[2])))
        {
            // Two negative months open and close a span of years whose one fitted row pools them.
            var span = new List<Entry[]>();
            foreach (var row in own)
            {
                span.Add(row);
                if (span[0][1] < 0 && (span.Count == 1 || row[1] >= 0))
                {
                    continue;
                }

                int year = (span[0][0].Whole() + row[0].Whole()) / 2;
                foreach (var fitted in span.Where(one => data.IsFitted(one[0], one[2])))
                {
                    samplesOf(own.Key).All.Add(SampleOf(fitted, year, classes));
                    if (span.Count > 1)
                    {
                        log.Note(fitted[0], ImportText.PooledYears(own.Key.Name, span[0][0].Whole(), row[0].Whole(), year));
                    }
                }

                span.Clear();
            }

            if (span.Count > 0)
            {
                throw new InputException(span[0][1].Place, ImportText.OpenSpan);
            }
        }

        foreach (var (samples, control) in data.Fleets.Select(samplesOf).Zip(controls))
        {
            DirichletLines = Math.Max(DirichletLines, control[4] > 0 ? control[5].Whole(0) : 0);
            samples.LeastSize = control[6];
            if (samples.All.Count > 0)
            {
                Check(control);
            }
        }
    }

    private ImportedSample SampleOf(Entry[] row, int year, int classes)
    {
        int start = row.Length - (Math.Abs(data.Sexes) * classes);
        (string, double[]) Part(Sex? sex) => (sex is { } known ? Spelling.Identifier(known) : "", [.. row.Skip(start + (sex == Sex.Male ? classes : 0)).Take(classes)]);
        return new(year, row[1] with { Value = Math.Abs(row[1]) }, row[start - 1], (data.Sexes == 2 ? row[3].Whole(0, 3) : 0) switch
        {
            0 => [Part(null)],
            1 => [Part(Sex.Female)],
            2 => [Part(Sex.Male)],
            _ => [Part(Sex.Female), Part(Sex.Male)],
        });
    }

    private void Check(Entry[] control)
    {
        log.Refuse(data.Sexes == 2 && control[2] > 0, control[2], ImportText.MergedSexes);
        log.Refuse(control[3] > 0, control[3], ImportText.CompressedBins);
        log.Refuse(control[4] != 0, control[4], ImportText.Dirichlet);
        common ??= control;
        log.Refuse(control[0].Value != common[0] && (control[0] >= 0 || common[0] >= 0), control[0], ImportText.ControlsDiffer);
        log.Refuse(control[1].Value != common[1], control[1], ImportText.ControlsDiffer);
        analysis.Set(AgeKeys.PoolTails, common[0] < 0 ? null : common[0].Value);
        analysis.Set(AgeKeys.CompositionConstant, common[1].Value);
    }

    // Weir's samples take their month from their fleet.
    private void SetMonth(ImportedFleet fleet)
    {
        foreach (var (position, month) in fleet.Lengths.All.Concat(fleet.Ages.All).Select(sample => sample.Month).DistinctBy(month => month.Value).Index())
        {
            if (!log.Refuse(!FleetKeys.Months.Contains(month), month, ImportText.OtherTiming) && !fleet.SamplesAllYear && !log.Refuse(position > 0, month, ImportText.MonthsDiffer))
            {
                fleet.Set(FleetKeys.Month, month.Value);
            }
        }
    }
}
