using Weir.Inference;
using Weir.Results;

namespace Weir.Methods.Predation;

internal static class DietFigures
{
    private const int MostPrey = 10;

    /// <summary>The main prey, in one order and on one scale for every year. A null year is all years pooled.</summary>
    public static Figure? Bars(Findings findings, Quantity quantity, int?[] years, Phrase caption)
    {
        string[] all = Array.FindAll(findings.Groups(quantity), name => findings.Find(quantity, name) is not null), prey = [.. all.OrderByDescending(name => findings.Find(quantity, name)!.Estimate).Take(MostPrey).Reverse()];
        if (prey.Length == 0)
        {
            return null;
        }

        Summary[] Values(int? year) => [.. prey.Select(name => findings.Find(quantity, name, year)?.Summary ?? new(double.NaN))];
        double[] places = Sample.Grid(0, prey.Length - 1, prey.Length);
        double largest = years.SelectMany(Values).SelectMany(value => new[] { value.Estimate, value.Upper }).Where(double.IsFinite).Max();
        Panel Year(int? year)
        {
            var values = Values(year);
            return new(
                Charts.AxisOf(quantity, findings.Units) with { Max = 1.05 * largest },
                new Axis(Phrase.Empty) { Categories = [.. prey.Select(Phrase.Verbatim)] },
                new Bars(places, [.. values.Select(value => value.Estimate)]) { Sideways = true, Ink = year is null ? Ink.Blue : Ink.Sky },
                new Segments([.. values.Select(value => value.Lower)], places, [.. values.Select(value => value.Upper)], places))
            {
                Title = DietText.Sample(year, (int)findings.Find(Diet.Examined, year: year)!.Estimate),
                Placeholder = values.All(value => double.IsNaN(value.Estimate)) ? ChartText.NotAvailable : null,
                Height = 0.45 + (0.05 * prey.Length),
            };
        }

        return new(quantity.Name, quantity.Label.Capitalized(), caption.Then(all.Length > MostPrey ? DietText.MainPrey(MostPrey, all.Length) : null), [.. years.Select(Year)])
        {
            Columns = Math.Min(2, years.Length),
        };
    }
}
