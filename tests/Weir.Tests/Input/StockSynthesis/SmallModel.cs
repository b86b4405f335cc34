using Weir.Input;
using Weir.Input.StockSynthesis;

namespace Weir.Tests.Input.StockSynthesis;

/// <summary>A small, made-up Stock Synthesis model. Each line that a test changes ends in a comment that names it.</summary>
internal static class SmallModel
{
    private const string Constant = "0 0 0 0 0 0 0";

    public static IReadOnlyDictionary<string, string> Files { get; } = new OrderedDictionary<string, string>
    {
        ["starter.ss"] = """
            data.ss control.ss
            0 # par file
            0 1 0 0 0 1 1 1 10 0 1 0 -1 -1 0 0.0001
            0 # retro
            1 1 1 4
            3 # F units
            0
            0 0 3.30 # version
            """,
        ["data.ss"] = """
            2001 2008
            1 12 2 # seasons
            1 2 12 1 2
            1 -1 1 2 1 Trawl # fishery
            3 1 1 1 0 Survey
            -999 1 1 0 0.01 # equilibrium
            2001 1 1 1 0.01  2002 1 1 20 0.01  2003 1 1 30 0.01  2004 1 1 30 0.01
            2005 1 1 30 0.01  2006 1 1 25 0.01  2007 1 1 20 0.01  2008 1 1 20 0.01
            -9999 0 0 0 0
            1 1 0 0
            2 0 0 0 # index units
            2002 4 2 100 0.1  2004 4 2 85 0.1  2006 4 2 70 0.1  2008 4 2 68 0.1  2007 4 -2 9 0.1
            -9999 1 1 1 1
            0 # discards
            0
            2 10 10 100
            1
            -1 0.0001 0 0 0 0 1 # length controls
            -1 0.0001 0 0 0 0 1
            4 30 40 50 60
            2004 7 1 3 0 50  2 9 10 6  3 10 8 2 # first lengths
            2006 7 1 1 0 20  2 8 7 3  9 9 9 9
            2006 7 1 2 0 25  9 9 9 9  4 11 8 2
            -9999 0 0 0 0 0  0 0 0 0  0 0 0 0
            3 1 3 6
            1
            -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1
            0 0 0 0 0 0 0 0 0 0 0 0 0 # ageing
            -1 0.0001 0 0 0 0 1
            -1 0.0001 0 0 0 0 1 # age controls
            1
            2005 4 2 0 0 1 -1 -1 40  18 13 9  0 0 0 # first ages
            -9999 0 0 0 0 0 0 0 0  0 0 0  0 0 0
            0 0 0
            0 # tags
            0 0 999
            """,
        ["control.ss"] = $"""
            0 # weights
            1 1 4 1 1 0  1 1 1 0  0  1  1 1 1 1 1
            0 # M type
            1 0 999 -999 0 0 0
            1 1 1 0 2
            0.1 0.4 0.2 -1.6 0.3 3 3 {Constant} # M
            1 30 10 0 0 0 -1 {Constant} # L1
            50 99 70 0 0 0 -1 {Constant}
            0.1 0.4 0.2 0 0 0 -1 {Constant} # K
            0 1 0.1 0 0 0 -1 {Constant}
            0 1 0.1 0 0 0 -1 {Constant} # old CV
            0 1 1e-005 0 0 0 -1 {Constant}
            2 4 3 0 0 0 -1 {Constant}
            1 99 40 0 0 0 -1 {Constant}
            -3 0 -0.25 0 0 0 -1 {Constant}
            0 2 1 0 0 0 -1 {Constant}
            0 2 0 0 0 0 -1 {Constant}
            -1 1 0 0 0 0 -1 {Constant}
            -1 1 0 0 0 0 -1 {Constant}
            -1 1 -0.1 0 0 0 -1 {Constant}
            -1 1 0 0 0 0 -1 {Constant}
            -1 1 0 0 0 0 -1 {Constant}
            -1 1 0 0 0 0 -1 {Constant}
            0 1 1e-005 0 0 0 -1 {Constant}
            2 4 3 0 0 0 -1 {Constant}
            0 2 1 0 0 0 -1 {Constant}
            0 9 2 0 0 0 -1 {Constant}
            0 1 0.5 0 0 0 -1 {Constant} # sex ratio
            0 0 0 0 0 0 0 0 0 0
            3 0 0
            1 20 5 0 0 0 1 {Constant}
            0.2 1 0.7 0 0 0 -1 {Constant}
            0 2 0.4 0 0 0 -1 {Constant} # sigmaR
            -1 1 0 0 0 0 -1 {Constant}
            -1 1 0 0 0 0 -1 {Constant}
            2 2001 2005 2 1 # deviations
            -3 3 -1 1 1995 2002 2004 2008 0.8 0 -5 5 0
            0.2 -1
            3 2.9 4 # F method
            2 1 0 1 0 0  -9999 0 0 0 0 0
            -9 9 0 0 0.5 6 1 {Constant}
            0 1 0 0 0 0 -1 {Constant}
            1 0 3 0 # size pattern
            0 0 0 0
            0 0 0 0  10 0 0 0
            20 60 40 0 0 0 2 {Constant}
            1 30 10 0 0 0 2 {Constant} # width
            -9 9 0 0 0 0 -1 {Constant}
            -9 9 0 0 0 0 -1 {Constant}
            0 1 0.9 0 0 0 -1 {Constant} # male scale
            0 0
            1 2 0.05  4 1 0.5  -9999 0 0
            4 1
            4 1 1 0.1 1  4 1 3 0.8 1 # lambdas
            -9999 0 0 0 0
            0 999
            """,
        ["forecast.ss"] = """
            1 2 0.4 0.4  0 0 0 0 -2 0 0 0 0 0
            1 # relative F
            5 3 0.1 # forecast
            0 0 0 0 0 0 0 # forecast years
            0 0.4 0.1 1 # rule
            3 3 0 1 0 2050 0 0 -1 -1 1 2
            -9999 -1  -9999 -1  -9999 -1
            2 # given catches
            -9999 0 0 0
            999
            """,
    };

    public static ModelImport Import(IReadOnlyDictionary<string, string> files) => new(new InputFiles(Path.Combine(Path.GetTempPath(), "no-such-model"), files), "small", Language.English);

    /// <summary>The files with a named line replaced, and where that line is.</summary>
    public static (Dictionary<string, string> Files, string Place) With(string name, string values, IReadOnlyDictionary<string, string> files = null)
    {
        files ??= Files;
        var (file, text) = files.Single(entry => (entry.Value + "\n").Contains($"# {name}\n"));
        string[] lines = text.Split('\n');
        int line = Array.FindIndex(lines, one => one.EndsWith("# " + name, StringComparison.Ordinal));
        lines[line] = values.Replace("...", Constant);
        return (new(files) { [file] = string.Join('\n', lines) }, $"{file}, line {line + 1}: ");
    }
}
