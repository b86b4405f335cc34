using Weir.Results;

namespace Weir.Methods.CatchOnly;

/// <summary>Finds, for every draw of a batch at once, the B0 with which the catches leave the stock at its drawn depletion.</summary>
internal static class CapacitySearch
{
    // At high r the final depletion is so steep in B0 that a width of 1e-6 loses draws, and lowers the upper limit of F_MSY.
    private const double Width = 1e-8;
    private const double Tolerance = 0.01;

    /// <summary>Bisects on ln B0, and leaves the batch as <paramref name="run"/> fills it at the upper end of the last bracket.</summary>
    public static void Solve(Batch batch, double least, double most, int finalYear, Action run)
    {
        double[] capacity = batch[Quantities.B0], target = batch[CatchOnlyKeys.Final], high = [.. Enumerable.Repeat(most, Batch.Size)];
        for (double width = Math.Log(most / least); width > Width; width /= 2)
        {
            System.Numerics.Tensors.TensorPrimitives.Multiply<double>(high, Math.Exp(-width / 2), capacity);
            run();
            var reached = batch.Depletion(finalYear);
            for (int draw = 0; draw < Batch.Size; draw++)
            {
                high[draw] = batch.Margins[draw] > 0 & reached[draw] >= target[draw] ? capacity[draw] : high[draw];
            }
        }

        high.CopyTo(capacity, 0);
        run();
    }

    public static void RejectMisses(Batch batch, int finalYear)
    {
        double[] target = batch[CatchOnlyKeys.Final];
        batch.Reject(Rejection.FinalTooLow, draw => batch.Depletion(finalYear)[draw] < target[draw] - Tolerance);
        batch.Reject(Rejection.FinalTooHigh, draw => batch.Depletion(finalYear)[draw] > target[draw] + Tolerance);
    }
}
