using System.Globalization;
using Weir.Inference;
using Weir.Methods;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Assessment;

/// <summary>Holds one parameter, or two, at each of the values listed, and refits the rest.</summary>
internal static class Profile
{
    // More paths than there are colours could not be told apart.
    private const int MostPaths = 7;

    /// <summary>Refuses a parameter that the analysis has not read, and values that <paramref name="prepare"/> refuses.</summary>
    public static void Check(Inputs inputs, Action<Dictionary<string, double>> prepare)
    {
        var axes = Axes(inputs.Options);
        string[] known = [.. inputs.Ledger.Parameters.Keys];
        foreach (var (name, values) in axes)
        {
            var fault = !known.Contains(name) ? AnalysisText.NoSuchParameter(name, known).Then(InputText.Suggestion(name, known))
                : values.Distinct().Count() < values.Length || axes.Count(axis => axis.Name == name) > 1 ? AnalysisText.ProfileRepeats(name)
                : null;
            if (fault is not null)
            {
                throw inputs.Options.Refusal(AnalysisKeys.Profile, fault);
            }

            prepare(Point(axes, axis => axis.Name == name ? values.Min() : axis.Values[0]));
            prepare(Point(axes, axis => axis.Name == name ? values.Max() : axis.Values[0]));
        }
    }

    public static void Run(AnalysisRun run, Findings full, Settings settings)
    {
        var axes = Axes(settings);
        if (axes.Length == 0)
        {
            return;
        }

        double[][] points = axes.Length == 1
            ? [.. axes[0].Values.Select(value => new[] { value })]
            : [.. axes[0].Values.SelectMany(first => axes[1].Values.Select(second => new[] { first, second }))];
        string[] groups = [.. points.Select(point => string.Join(' ', point.Select(value => value.ToString("0.################", CultureInfo.InvariantCulture))))];
        Quantity[] followed = axes.Length == 1 && full.Judgements is [{ Framework: { Measure: { } measure } framework }]
            ? [.. new[] { measure, measure == Quantities.Spr ? Quantities.Depletion : Quantities.BOverBMsy, framework.Rate }.OfType<Quantity>()]
            : [];
        var fits = run.Workers.Map(points.Length, index =>
        {
            var (findings, failure) = run.TryRefit(new(full, "profile " + groups[index]) { Held = Point(axes, axis => points[index][Array.IndexOf(axes, axis)]) });
            var objective = findings?.Groups(Quantities.Nll).ToDictionary(group => group, group => findings.Find(Quantities.Nll, group)?.Estimate ?? double.NaN) ?? [];
            return (Objective: objective, Paths: findings is null ? [] : Array.ConvertAll(followed, quantity => findings.Estimates(quantity)), Failure: failure);
        });
        foreach (var failed in fits.Index().Where(fit => fit.Item.Failure is not null).GroupBy(fit => fit.Item.Failure!, fit => groups[fit.Index]))
        {
            full.Warn(AnalysisText.ProfilePointsFailed(failed, failed.Key));
        }

        double[] Rise(string component)
        {
            double[] values = [.. fits.Select(fit => fit.Objective.GetValueOrDefault(component, double.NaN))];
            double least = values.Where(double.IsFinite).DefaultIfEmpty().Min();
            return Array.ConvertAll(values, value => value - least);
        }

        foreach (var (group, rise) in groups.Zip(Rise("")))
        {
            full.Add(Quantities.ProfileNll, rise, group);
        }

        full.Show(() => axes.Length == 1 ? Curves(full, axes[0], Rise) : Surface(axes, Rise("")));
        full.Show(() => Trajectories(full, axes[0].Name, followed, [.. points.Zip(fits, (point, fit) => (Value: point[0], fit.Paths)).Where(point => point.Paths.Length > 0).OrderBy(point => point.Value)]));
    }

    private static (string Name, double[] Values)[] Axes(Settings settings) =>
        [.. (settings.Find(AnalysisKeys.Profile) ?? []).Select(axis => (axis.Get(AnalysisKeys.ProfileParameter), axis.Get(AnalysisKeys.ProfileValues)))];

    private static Dictionary<string, double> Point((string Name, double[] Values)[] axes, Func<(string Name, double[] Values), double> value) => axes.ToDictionary(axis => axis.Name, value);

    private static int[] Ascending(double[] values) => [.. Enumerable.Range(0, values.Length).OrderBy(position => values[position])];

    private static Figure Curves(Findings full, (string Name, double[] Values) axis, Func<string, double[]> rise)
    {
        int[] order = Ascending(axis.Values);
        double[] Sorted(double[] values) => Array.ConvertAll(order, position => values[position]);
        double[] x = Sorted(axis.Values);
        var components = full.Groups(Quantities.Nll).Where(group => group.Length > 0 && rise(group).Any(value => value > 1e-3))
            .Select((group, position) => new Line(x, Sorted(rise(group))) { Ink = Mark.InkOf(position), Label = full.GroupLabel(group), Thin = true });
        return new("profile", AnalysisText.ProfileTitle, AnalysisText.ProfileCaption(axis.Name), new Panel(
            new Axis(AnalysisText.HeldValue(axis.Name)),
            new Axis(QuantityText.ProfileNll) { FromZero = true },
            [Charts.ProfileLevel, .. components, new Line(x, Sorted(rise(""))) { Label = ChartText.Total }, new Dots(x, Sorted(rise("")))]));
    }

    // As figures 28 and 29 of Huynh et al. (2024). A panel is left out where no point has its quantity.
    private static Figure? Trajectories(Findings full, string name, Quantity[] followed, (double Value, Series[] Paths)[] points)
    {
        var shown = points.Length <= MostPaths ? points : Array.ConvertAll(Sample.Grid(0, points.Length - 1, MostPaths), position => points[(int)Math.Round(position)]);
        Panel Draw(int part)
        {
            var held = shown.SelectMany((point, position) => Charts.Path(point.Paths[part], Mark.InkOf(position), Numerals.Of(point.Value, "exact")));
            var whole = full.Estimates(followed[part]).Where((year, _) => shown.Any(point => point.Paths[part].At(year) is not null));
            return new(Axis.Years, Charts.AxisOf(followed[part], full.Units), [.. held, .. Charts.Path(whole).Select(mark => mark is Line line ? line with { Stroke = Stroke.Dashed } : mark)]);
        }

        Panel[] panels = [.. Enumerable.Range(0, followed.Length).Where(part => shown.Any(point => point.Paths[part].Count > 0)).Select(Draw)];
        return panels.Length == 0 ? null : new("profile-paths", AnalysisText.ProfilePathsTitle(name), AnalysisText.ProfilePathsCaption(name, shown.Length, points.Length), panels);
    }

    // With two parameters the 95% region ends at a rise of 3.
    private static Figure Surface((string Name, double[] Values)[] axes, double[] rise)
    {
        int[] across = Ascending(axes[0].Values), up = Ascending(axes[1].Values);
        double[] x = [.. axes[0].Values.Order()], y = [.. axes[1].Values.Order()];
        double[,] z = new double[x.Length, y.Length];
        var tags = new List<Mark>();
        for (int i = 0; i < x.Length; i++)
        {
            for (int j = 0; j < y.Length; j++)
            {
                z[i, j] = rise[(across[i] * y.Length) + up[j]];
                tags.AddRange(rise.Length <= 64 ? [new Words(x[i], y[j], Numerals.Of(z[i, j], "F1")) { Centred = true, Ink = Ink.Muted }] : []);
            }
        }

        return new("profile", AnalysisText.ProfileTitle, AnalysisText.JointProfileCaption(axes[0].Name, axes[1].Name), new Panel(
            new Axis(AnalysisText.HeldValue(axes[0].Name)),
            new Axis(AnalysisText.HeldValue(axes[1].Name)),
            [new Contours(x, y, z, 1, 3, 10, 30, 100) { Ink = Ink.Blue }, .. tags]));
    }
}
