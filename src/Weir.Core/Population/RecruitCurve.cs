using System.Numerics.Tensors;
using Weir.Inference;
using static Weir.Inference.Expr;

namespace Weir.Population;

/// <summary>
/// Median recruits as a function of spawners, in terms of the harvest fraction h and the spawners S* at MSY (Schnute and Kronlund 1996).
/// The elements are rivers in a model, and draws after it.
/// </summary>
internal sealed record RecruitCurve(CurveShape Shape, Expr Harvest, Expr SpawnersAtMsy)
{
    public Expr LogAlpha { get; } = Shape == CurveShape.Ricker ? Harvest - Log(1 - Harvest) : -2 * Log(1 - Harvest);

    public Expr Beta { get; } = Harvest / (Shape == CurveShape.Ricker ? SpawnersAtMsy : (1 - Harvest) * SpawnersAtMsy);

    public Expr RecruitsAtMsy => SpawnersAtMsy / (1 - Harvest);

    public Expr MaxRecruits => Exp(LogAlpha - (IsRicker ? 1 : 0)) / Beta;

    public Expr Replacement => (IsRicker ? LogAlpha : Exp(LogAlpha) - 1) / Beta;

    public bool IsRicker => Shape == CurveShape.Ricker;

    /// <summary>ln(f(S)/S). <paramref name="owners"/> gives each S its element of the curve.</summary>
    public Expr LogProductivity(Expr spawners, int[]? owners = null)
    {
        Expr Own(Expr values) => owners is null ? values : Gather(values, owners);
        return Own(LogAlpha) - Shape.Crowding(Own(Beta) * spawners);
    }

    /// <summary>ln(R/S) − ln(f(S)/S) for each draw of the curve, without allocating: a fit has hundreds of cohorts, and thousands of draws.</summary>
    public void FillErrors(double spawners, double logRatio, Span<double> errors)
    {
        TensorPrimitives.Multiply(Beta.Values, spawners, errors);
        if (!IsRicker)
        {
            TensorPrimitives.Add(errors, 1, errors);
            TensorPrimitives.Log<double>(errors, errors);
        }

        TensorPrimitives.Subtract(errors, LogAlpha.Values, errors);
        TensorPrimitives.Add(errors, logRatio, errors);
    }

    /// <summary>The least spawners whose median recruits are a share k of the most. They are infinite where k ≥ 1.</summary>
    public Expr SpawnersFor(Expr shares)
    {
        Expr share = Min(shares, 1 - 1e-12);
        return (IsRicker ? RickerRoot(share) : share / (1 - share)) / (Beta * Step(1 - shares));
    }

    // x·exp(1 − x) = k is e^y − 1 − y = −ln k in y = ln x. From the series in √(−2 ln k), three of Newton's steps are exact for k ≥ ½.
    private static Expr RickerRoot(Expr share)
    {
        Expr depth = -Log(share), root = -Sqrt(2 * depth) - (depth / 3);
        for (int step = 0; step < 3; step++)
        {
            var slope = Exp(root) - 1;
            root -= (slope - root - depth) / slope;
        }

        return Exp(root);
    }
}
