using Weir.Inference;
using Weir.Methods.LengthBased;
using Weir.Stocks;

namespace Weir.Methods.AgeStructured;

/// <summary>The recruitment deviations: their years, their SD and each one's bias adjustment b.</summary>
internal sealed record DeviationSettings(YearRange Years, double Sigma, double[] Bias);

/// <summary>All that an age-structured analysis reads, checked.</summary>
internal sealed class AgeSettings
{
    public const int MostBins = 1000;

    // Years × ages × fisheries, which sets the memory that a fit takes.
    private const int MostCells = 1_000_000;

    private readonly Inputs inputs;

    public AgeSettings(Inputs inputs)
    {
        this.inputs = inputs;
        var options = inputs.Options;
        var asked = options.Get(AnalysisKeys.Years, () => YearRange.Spanning(inputs.Table(Tables.Catch).Years));
        Years = inputs.Refit?.LastYearKept is { } last ? asked with { Last = last(Tables.Catch) } : asked;
        Life = new(inputs);
        R0 = options.Has(AgeKeys.R0) ? options.Get(AgeKeys.R0) : Unstarted(options, AgeKeys.R0);
        (SpawningMonth, MaxF, CatchLogSe) = (options.Get(AgeKeys.SpawningMonth), options.Get(AgeKeys.MaxF), options.Get(AgeKeys.CatchLogSe));
        Classes? lengths = Classes.Of(inputs.FindWhole(Tables.Lengths)), ages = Classes.Of(inputs.FindWhole(Tables.Ages));
        Bins = ReadBins(lengths);
        CheckClasses(lengths, ages);
        Fleets = new FleetReader(inputs, Life, Years, [.. Composition.ReadAll(inputs, lengths), .. Composition.ReadAll(inputs, ages)]).Read();
        if (Fleets.Any(fleet => fleet.Samples.Count > 0))
        {
            (PoolTails, CompositionConstant) = (options.FindValue(AgeKeys.PoolTails), options.Get(AgeKeys.CompositionConstant));
        }
        else if (Fleets.All(fleet => fleet.Index is null))
        {
            throw inputs.Refusal(AgeInputText.NothingToFit);
        }

        if ((long)Years.Count * (Life.Oldest + 1) * (3 + Fisheries.Count()) > MostCells)
        {
            throw inputs.Refusal(AgeInputText.TooLarge(Years.Count, Life.Oldest + 1, Fisheries.Count()));
        }

        Deviations = ReadDeviations();
        (FAges, ShareYears, GenerationTime) = (Life.FindAges(options, AgeKeys.FAges), ReadShareYears(), options.FindValue(AgeKeys.GenerationTime));
        CheckProjection();
    }

    public YearRange Years { get; }

    public LifeSettings Life { get; }

    public LengthClasses Bins { get; }

    public Fleet[] Fleets { get; }

    public IEnumerable<Fleet> Fisheries => Fleets.Where(fleet => fleet.Catches is not null);

    public Parameter R0 { get; }

    public double SpawningMonth { get; }

    public double MaxF { get; }

    public double CatchLogSe { get; }

    public double? PoolTails { get; }

    public double CompositionConstant { get; }

    public DeviationSettings? Deviations { get; }

    public int[]? FAges { get; }

    public YearRange ShareYears { get; }

    public double? GenerationTime { get; }

    /// <summary>The unit of biomass: that of the stock's catch, unless that is counted.</summary>
    public string MassUnit => inputs.Units.CatchIsWeight ? inputs.Units.Catch : inputs.Units.Weight;

    /// <summary>One fish's unit of weight, in a unit of catch.</summary>
    public double WeightIn(string unit) => Units.Kilograms[inputs.Units.Weight] / Units.Kilograms[unit];

    // An estimated parameter whose start the model will choose. A profile may still hold it.
    private Parameter Unstarted(Settings options, Option<Parameter> key) =>
        inputs.Ledger.HeldValue(key.Name, new()) is null ? new() : options.Get(key, () => Parameter.StartingAt(1));

    private LengthClasses ReadBins(Classes? lengths)
    {
        Settings Default()
        {
            double width = lengths?.NarrowestWidth ?? Math.Pow(2, Math.Round(Math.Log2(Life.Longest / 50))), edge = lengths?.Starts[0] ?? 0;
            double first = Math.Max(0, Math.Round(edge - (Math.Floor((edge / width) + LengthClasses.Slack) * width), 6));
            double last = Math.Round(first + (Math.Ceiling(((Math.Max(Life.Longest, lengths?.Starts[^1] ?? 0) - first) / width) - LengthClasses.Slack) * width), 6);
            return new(Setting.FromPairs((AgeKeys.FirstBin.Name, first), (AgeKeys.LastBin.Name, last), (AgeKeys.BinWidth.Name, width)).Table!, null);
        }

        var bins = inputs.Options.Get(AgeKeys.LengthBins, Default);
        double min = bins.Get(AgeKeys.FirstBin), step = bins.Get(AgeKeys.BinWidth), steps = (bins.Get(AgeKeys.LastBin) - min) / step;
        var fault = steps >= MostBins ? AgeInputText.TooManyBins(MostBins) : steps < 1.5 || !LengthClasses.IsWhole(steps) ? AgeInputText.BadBins : null;
        return fault is null ? new(min + (step / 2), step, (int)Math.Round(steps) + 1) : throw inputs.Options.Refusal(AgeKeys.LengthBins, fault);
    }

    private void CheckClasses(Classes? lengths, Classes? ages)
    {
        double first = Bins.Edges[0];
        foreach (var (position, start) in (lengths?.Starts ?? []).Index())
        {
            double steps = (start - first) / Bins.Width;
            if (!LengthClasses.IsWhole(steps) || steps > Bins.Count - 0.5 || (position > 0 && steps < 0.5))
            {
                throw lengths!.RowOf(position).Refusal(Columns.Length, AgeInputText.OffBins(start, first, Bins.Edges[^2], Bins.Width));
            }
        }

        if (Array.FindIndex(ages?.Starts ?? [], age => age > Life.Oldest || !double.IsInteger(age)) is >= 0 and var wrong)
        {
            throw ages!.RowOf(wrong).Refusal(Columns.Age, AgeInputText.BadAgeClass(ages.Starts[wrong], Life.Oldest));
        }
    }

    private DeviationSettings? ReadDeviations()
    {
        var options = inputs.Options;
        if (options.Has(AgeKeys.Sigma) && !AgeKeys.Sigma.Kind.Read(options.Written[AgeKeys.Sigma.Name], AgeKeys.Sigma.Name).IsFixed)
        {
            throw options.Refusal(AgeKeys.Sigma, AgeInputText.SigmaEstimated);
        }

        if (options.FindValue(AgeKeys.Deviations) is not { } asked)
        {
            return null;
        }

        var years = new YearRange(Math.Max(asked.First, Years.First - Life.Oldest), Math.Min(asked.Last, Years.Last));
        if (years != asked)
        {
            inputs.Warn(AgeInputText.DeviationsCut(Years.First - Life.Oldest, Years.Last));
        }

        double sigma = options.Number(AgeKeys.Sigma);
        object bias = options.Get(AgeKeys.BiasAdjustment);
        double[]? ramp = (bias as Settings)?.Get(AgeKeys.RampYears);
        if (ramp?.SequenceEqual(ramp.Order()) == false)
        {
            throw options.Refusal(AgeKeys.BiasAdjustment, AgeInputText.RampOutOfOrder);
        }

        double Share(int year) => ramp is not [var start, var full, var fall, var end] ? 1
            : year >= full && year <= fall && year > start ? 1
            : year <= start || year >= end ? 0
            : year < full ? (year - start) / (full - start) : (end - year) / (end - fall);
        double top = bias as double? ?? ((Settings)bias).Get(AgeKeys.RampTop);
        return years.Count > 0 ? new(years, sigma, [.. years.All.Select(year => top * Share(year))]) : null;
    }

    private YearRange ReadShareYears()
    {
        int[] fished = [.. Years.All.Where(year => Fisheries.Any(fleet => fleet.Catches![year - Years.First] > 0))];
        if (fished.Length == 0)
        {
            throw new InputException(inputs.Table(Tables.Catch).Place, AnalysisText.AllCatchesZero);
        }

        if (!inputs.Options.Has(AgeKeys.ShareYears) && fished[^1] < Years.Last)
        {
            inputs.Warn(AgeInputText.SharesFromEarlier(fished[^1]));
        }

        // A peel gives no reference points, so it has no use for these years.
        var years = inputs.Options.Get(AgeKeys.ShareYears, () => new(fished[^1], fished[^1]));
        return inputs.Refit is { Peel: > 0 } || (fished.Any(year => years.Contains(year)) && years.First >= Years.First && years.Last <= Years.Last)
            ? years
            : throw inputs.Options.Refusal(AgeKeys.ShareYears, AgeInputText.BadShareYears(Years.First, Years.Last));
    }

    private void CheckProjection()
    {
        var projection = inputs.Refit is null ? inputs.Options.Find(AnalysisKeys.Projection) : null;
        string[] known = [.. Fisheries.Select(fleet => fleet.Name)];
        foreach (var (name, amount) in projection?.Find(AnalysisKeys.ProjectionCatch) as OrderedDictionary<string, object> ?? [])
        {
            var fleet = Fisheries.FirstOrDefault(fleet => fleet.Name == name)
                ?? throw projection!.Refusal(AnalysisKeys.ProjectionCatch, AgeInputText.NoSuchFishery(name, known).Then(InputText.Suggestion(name, known)));
            string[] taken = [.. LifeSettings.Sexes.Where(fleet.Takes).Select(sex => Spelling.Identifier(sex))];
            if ((amount as OrderedDictionary<string, double>)?.Keys.Except(taken).FirstOrDefault() is { } sex)
            {
                throw projection!.Refusal(AnalysisKeys.ProjectionCatch, AgeInputText.NoSuchSex(name, sex, taken));
            }
        }
    }
}
