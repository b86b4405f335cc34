using System.Collections.Concurrent;

namespace Weir.Tests.Support;

/// <summary>The examples' results, each worked out once for all the tests.</summary>
internal static class Bundled
{
    private static readonly ConcurrentDictionary<string, Lazy<AssessmentResult>> Results = new();

    public static AssessmentResult Result(string example) => Results.GetOrAdd(example, new Lazy<AssessmentResult>(() => Assessor.Assess(StockFile.Load(Samples.Example(example))))).Value;
}
