using System.Globalization;
using Weir.Results;

namespace Weir.Methods.CatchOnly;

/// <summary>How well a method, with its default priors, told the last year's B/B_MSY of stocks that have a full assessment.</summary>
/// <param name="Method">The method, or <see cref="Constant"/>.</param>
/// <param name="Stocks">The stocks for which it gave a result.</param>
/// <param name="Error">The median of |ln(predicted/assessed)|.</param>
/// <param name="Bias">The median of ln(predicted/assessed).</param>
/// <param name="RankCorrelation">Spearman's.</param>
/// <param name="RightZone">The share put in the right zone.</param>
/// <param name="LowFound">Of the stocks below the healthy zone, the share put below it.</param>
internal sealed record CatchOnlySkill(string Method, int Stocks, double Error, double Bias, double RankCorrelation, double RightZone, double LowFound)
{
    public const string FileName = "catch-only-skill.csv";
    public const string Header = "method,stocks,error,bias,rank_correlation,right_zone,low_found";

    /// <summary>The guess that every stock is at B_MSY.</summary>
    public const string Constant = "constant";

    /// <summary>As tools/Weir.Training measured them.</summary>
    public static CatchOnlySkill[] Measured => field ??= [.. CatchOnlyResources.Lines(FileName).Skip(1).Select(Parse)];

    /// <summary>Says how far to trust the status.</summary>
    public static void Tell(Findings findings)
    {
        var (own, constant) = (Measured.Single(skill => skill.Method == findings.Method), Measured.Single(skill => skill.Method == Constant));
        findings.Warn(CatchOnlyText.Skill(own.Method, own.Stocks, own.RightZone, Math.Exp(own.Error), constant.RightZone, Math.Exp(constant.Error), own.LowFound));
    }

    public string ToLine() => string.Create(CultureInfo.InvariantCulture, $"{Method},{Stocks},{Error:F3},{Bias:F3},{RankCorrelation:F3},{RightZone:F3},{LowFound:F3}");

    private static CatchOnlySkill Parse(string line)
    {
        string[] cells = line.Split(',');
        double[] numbers = [.. cells.Skip(1).Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];
        return new(cells[0], (int)numbers[0], numbers[1], numbers[2], numbers[3], numbers[4], numbers[5]);
    }
}
