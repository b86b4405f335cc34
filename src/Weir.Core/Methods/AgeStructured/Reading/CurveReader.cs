using Weir.Inference;
using Weir.Stocks;

namespace Weir.Methods.AgeStructured;

/// <summary>Reads the selectivity curves, each once for all the fleets that use it. <paramref name="sampled"/> are the fleets with compositions.</summary>
internal sealed class CurveReader(Inputs inputs, LifeSettings life, OrderedDictionary<string, Settings> entries, string[] sampled)
{
    /// <summary>The fleet whose curves this one uses: itself, or the last of its mirrors.</summary>
    public string SourceOf(string name)
    {
        var chain = new List<string> { name };
        while (entries[chain[^1]] is var entry && entry.Find(FleetKeys.Mirror) is { } next)
        {
            Option[] ofCurve = [FleetKeys.Selectivity, .. FleetKeys.OfCurve, FleetKeys.Female, FleetKeys.Male];
            var fault = !entries.ContainsKey(next) ? AgeInputText.UnknownMirror(next, entries.Keys).Then(InputText.Suggestion(next, entries.Keys))
                : chain.Contains(next) ? AgeInputText.CircularMirror(chain)
                : ofCurve.Any(entry.Has) ? AgeInputText.KeysBesideMirror(chain[^1], ofCurve.Where(entry.Has).Select(key => key.Name))
                : null;
            chain.Add(fault is null ? next : throw entry.Refusal(FleetKeys.Mirror, fault));
        }

        return chain[^1];
    }

    public Fleet[] Attach(Fleet[] fleets)
    {
        // A fishery that has caught nothing yet may still do so in a projection, which a peel does not have.
        bool Selects(Fleet fleet) => fleet.Samples.Count > 0 || fleet.Index?.Measure is IndexMeasure.Biomass or IndexMeasure.Numbers
            || fleet.Catches?.Any(amount => amount > 0 || inputs.Refit is not { Peel: > 0 }) == true;
        var curves = fleets.Where(Selects).GroupBy(fleet => SourceOf(fleet.Name)).ToDictionary(users => users.Key, users => Read(users.Key, [.. users]));
        return [.. fleets.Select(fleet => Selects(fleet) ? fleet with { Curve = curves[SourceOf(fleet.Name)] } : fleet)];
    }

    private Curve Read(string name, Fleet[] users)
    {
        var entry = entries[name];
        var form = entry.Get(FleetKeys.Selectivity, () => sampled.Contains(name) ? CurveForm.Logistic : CurveForm.Flat);
        Composition[] samples = [.. users.SelectMany(fleet => fleet.Samples).Where(sample => sample.Size > 0)];
        var (small, middle, large) = Spread(samples);
        var terms = new Dictionary<(Sex Sex, Option Key), Term>();
        var shared = new Dictionary<Option, Term>();
        Sex[] sexes = [.. LifeSettings.Sexes.Where(sex => users.Any(fleet => fleet.Takes(sex)))];
        foreach (var sex in sexes)
        {
            string group = Term.Join(name, Spelling.Identifier(sex));
            var own = entry.Find(FleetKeys.Of(sex)) is { } table ? inputs.Options.Nested(table, group + ".") : null;
            double? Given(Option<Parameter> key) => (own?.Find(key) ?? entry.Find(key)) is { } written ? new Term(key, name, written).Initial : null;
            Parameter Default(Option<Parameter> key) => key.HasDefault ? key.Default : Parameter.StartingAt(
                key == FleetKeys.At50 ? Math.Min(small, 0.85 * (Given(FleetKeys.At95) ?? middle))
                : key == FleetKeys.At95 ? Math.Max(middle, 1.15 * (Given(FleetKeys.At50) ?? small))
                : key == FleetKeys.Peak ? middle
                : Math.Max(0.1 * middle, key == FleetKeys.AscendingSd ? middle - small : 2 * (large - middle)));
            foreach (var key in FleetKeys.Of(form))
            {
                terms[(sex, key)] = own?.Has(key) == true ? new(key, group, own.Get(key)) : shared[key] = shared.GetValueOrDefault(key) ?? new(key, name, entry.Get(key, () => Default(key)));
            }

            if (form == CurveForm.Logistic)
            {
                LifeSettings.RequireOrder(inputs, terms[(sex, FleetKeys.At50)], terms[(sex, FleetKeys.At95)], own?.Has(FleetKeys.At95) == true ? own : entry);
            }
        }

        if (sexes.All(sex => !terms[(sex, FleetKeys.Height)].Value.IsFixed))
        {
            throw entry.Refusal(FleetKeys.Height, AgeInputText.BothHeightsFree(name));
        }

        if (samples.Length == 0 && terms.Values.Any(term => !term.Value.IsFixed))
        {
            inputs.Warn(AgeInputText.CurveWithoutSamples(name));
        }

        return new(form, terms);
    }

    // The lengths below which 15, 50 and 85% of the sampled fish lie; with no samples, lengths about that of maturity.
    private (double Small, double Middle, double Large) Spread(Composition[] samples)
    {
        double LengthOf(Classes classes, int position) =>
            classes.OfAges ? life.TypicalLength(classes.Starts[position] + 0.5) : Math.Max(0, classes.Starts[position]) + (classes.NarrowestWidth / 2);
        (double Length, double Count)[] fish =
        [
            .. samples.SelectMany(sample => sample.Counts.Select((count, cell) => (Class: (sample.Classes, Position: cell % sample.Classes.Starts.Length), Count: count)))
                .AggregateBy(cell => cell.Class, 0.0, (sum, cell) => sum + cell.Count).Select(total => (LengthOf(total.Key.Classes, total.Key.Position), total.Value)).Order(),
        ];
        double Quantile(double share)
        {
            double left = share * fish.Sum(cell => cell.Count);
            return fish.Length == 0 ? (0.75 + (share / 2)) * life.Typical(Sex.Female, Biology.LengthMaturity50) : fish.First(cell => (left -= cell.Count) <= 0).Length;
        }

        return (Quantile(0.15), Quantile(0.5), Quantile(0.85));
    }
}
