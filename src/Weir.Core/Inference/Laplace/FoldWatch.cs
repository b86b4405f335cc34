using System.Numerics.Tensors;

namespace Weir.Inference;

/// <summary>
/// Where the inner minimum is about to vanish, H turns singular and ½ ln det H falls without end. A search that is drawn there takes
/// ever shorter steps on an ever steeper slope, and would spend all its iterations on a minimum that does not exist.
/// </summary>
internal sealed class FoldWatch
{
    private const int MostSigns = 4;
    private const double Near = 0.02, Steepening = 100;
    private double[]? best;
    private double gentlest = double.PositiveInfinity;
    private int signs;

    public bool Reached => signs >= MostSigns;

    public void Improved(ReadOnlySpan<double> x, double slope)
    {
        signs += IsNear(x) && slope > Steepening * Math.Max(1, gentlest) ? 1 : 0;
        (best, gentlest) = (x.ToArray(), Math.Min(gentlest, slope));
    }

    /// <summary>No inner minimum was found at x.</summary>
    public void Failed(ReadOnlySpan<double> x) => signs += IsNear(x) ? 1 : 0;

    private bool IsNear(ReadOnlySpan<double> x) => best is not null && TensorPrimitives.Distance(x, best) < Near;
}
