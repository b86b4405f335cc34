namespace Weir.Inference;

/// <summary>
/// The term g_uᵀ H⁻¹ g_u of the delta method. A yearly result depends on a few neighbouring effects, so a few directions give every
/// g_u and the band of H⁻¹ gives every variance: the cost grows with the years, and not with their square.
/// </summary>
/// <param name="curvature">H, factored.</param>
/// <param name="effects">The blocks of random effects.</param>
internal sealed class EffectErrors(BandedMatrix curvature, IReadOnlyList<Expr> effects)
{
    private BandedMatrix Inverse => field ??= curvature.BandOfInverse();

    /// <summary>
    /// By element. <paramref name="directional"/> is prepared, and the effects are its varying inputs from <paramref name="offset"/> on;
    /// <paramref name="position"/> is the place of their loadings.
    /// </summary>
    public EffectError[] Of(Expr expression, Machine directional, int offset, int position)
    {
        var reaches = Bandwidth.Reaches(expression, effects);
        double[][] slopes = [.. reaches.Select(reach => new double[reach.Width])];

        // Effects that lie a period apart are never both in one element's reach, so they move together.
        int period = reaches.Max(reach => reach.Width);
        directional.ForEachDirection(
            period,
            (phase, direction) =>
            {
                for (int effect = phase; effect < curvature.Size; effect += period)
                {
                    direction[offset + effect] = 1;
                }
            },
            (phase, change) =>
            {
                for (int element = 0; element < change.Length; element++)
                {
                    if ((phase + period - (reaches[element].First % period)) % period is var place && place < slopes[element].Length)
                    {
                        slopes[element][place] = change[element];
                    }
                }
            });
        return [.. reaches.Zip(slopes, (reach, slope) => ErrorOf(reach.Width == 0 ? 0 : reach.First, slope, position))];
    }

    private EffectError ErrorOf(int first, double[] slope, int position)
    {
        // With H = LLᵀ, the loadings are L⁻¹ g_u.
        var factored = curvature;
        var loadings = new Lazy<double[]>(() =>
        {
            double[] values = new double[factored.Size];
            slope.CopyTo(values, first);
            factored.SolveLower(values);
            return values;
        });
        double variance = first + slope.Length - 1 <= curvature.Last[first]
            ? slope.Select((own, i) => own * Kernels.Dot(slope, Inverse.Row(first + i)[(first - curvature.First[first + i])..])).Sum()
            : Kernels.Dot(loadings.Value, loadings.Value);
        return new(position, Math.Max(0, variance), loadings);
    }
}
