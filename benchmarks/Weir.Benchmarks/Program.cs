using Weir.Benchmarks;

// Run from the project's root, by benchmarks/run. It prints Markdown, and fails if a row falls short.
if (args is ["self-tests", .. var examples])
{
    SelfTestTable.Print(examples);
    return 0;
}

using var bench = new Bench();
bool allHold = true;
Console.WriteLine("| row | Weir | against | ratio | target | MB | holds |\n| --- | --- | --- | --- | --- | --- | --- |");
foreach (var (name, measure) in new PeerRows(bench).All().Concat(new LimitRows(bench).All()).Where(row => args.Length == 0 || args.Any(row.Name.Contains)))
{
    try
    {
        var row = measure();
        bool holds = row.Holds && !(row.Megabytes > 300);
        allHold &= holds;
        Console.WriteLine($"| {name} | {row.Weir} | {row.Against} | {row.Ratio} | {row.Target} | {row.Megabytes:F0} | {(holds ? "yes" : "**no**")} |");
    }
    catch (Exception fault) when (fault is InvalidOperationException or System.ComponentModel.Win32Exception)
    {
        allHold = false;
        Console.WriteLine($"| {name} | not measured: {fault.Message.ReplaceLineEndings(" ")} | | | | | **no** |");
    }
}

return allHold ? 0 : 1;
