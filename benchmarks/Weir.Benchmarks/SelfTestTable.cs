using Weir.Methods;
using Weir.Stocks;
using Weir.Text;

namespace Weir.Benchmarks;

/// <summary>The self-test of each example's first analysis of each method that has one, as the table of docs/self-test.md.</summary>
internal static class SelfTestTable
{
    public static void Print(string[] examples)
    {
        Console.WriteLine("| example | analysis | refits | converged | largest bias | lowest coverage | zone right |\n| --- | --- | --- | --- | --- | --- | --- |");
        foreach (string folder in Directory.GetDirectories("examples").Order().Where(folder => examples.Length == 0 || examples.Contains(Path.GetFileName(folder))))
        {
            var stock = StockFile.Load(Path.Combine(folder, "stock.toml"));
            var plan = Assessor.Plan(stock);
            foreach (var tested in plan.Where(analysis => Catalogue.Find(analysis.Method)!.Can(Abilities.SelfTest)).DistinctBy(analysis => analysis.Method))
            {
                // A posterior takes far longer than a likelihood fit.
                int count = Catalogue.Find(tested.Method)!.Reports("rhat") ? 40 : 100;
                var keys = tested.Keys.OverriddenBy(new() { [AnalysisKeys.SelfTest.Name] = Setting.From(count) });
                var changed = new Stock { Units = stock.Units, Tables = stock.Tables, Written = stock.Written, Analyses = [.. plan.Select(analysis => analysis == tested ? analysis with { Keys = keys } : analysis)] };
                var result = InputException.Collect([], () => Assessor.Assess(changed, new() { Only = tested.Id, Report = false }).Analyses[^1]);
                if (result?.Find("self_test_converged") is { } converged)
                {
                    Console.WriteLine($"| `{Path.GetFileName(folder)}` | `{tested.Method}` | {count} | {Percent(converged)} | {Worst(result, "self_test_bias", Math.Abs)} | {Worst(result, "self_test_coverage", share => -share)} | {Percent(result.Find("self_test_zone"))} |");
                }
            }
        }
    }

    private static string Percent(Estimate? row) => Numerals.Format(row?.Value ?? double.NaN, Language.English, "%");

    private static string Worst(AnalysisResult result, string quantity, Func<double, double> badness) =>
        result.Estimates.Where(row => row.Quantity == quantity && row.Year is null).MaxBy(row => badness(row.Value!.Value)) is { } worst ? $"{Percent(worst)} (`{worst.Group}`)" : "–";
}
