namespace Weir.Inference;

/// <summary>Searches along one number.</summary>
internal static class Roots
{
    /// <summary>The least value that is not too small, to within <paramref name="width"/>: the upper end of the last bracket.</summary>
    public static double Bisect(Func<double, bool> tooSmall, double low, double high, double width)
    {
        for (double middle = (low + high) / 2; high - low > width && middle > low && middle < high; middle = (low + high) / 2)
        {
            (low, high) = tooSmall(middle) ? (middle, high) : (low, middle);
        }

        return high;
    }

    /// <summary>The first root above <paramref name="low"/>, bracketed on a grid and refined by Brent's method; null if the sign never changes.</summary>
    public static double? First(Func<double, double> function, double low, double high, int steps = 50)
    {
        double left = low, leftValue = function(low);
        foreach (double right in Sample.Grid(low, high, steps + 1).Skip(1))
        {
            double rightValue = function(right);
            if (leftValue * rightValue <= 0 && leftValue != rightValue)
            {
                return MathNet.Numerics.RootFinding.Brent.TryFindRoot(function, left, right, 1e-12, 200, out double root)
                    ? root
                    : Bisect(value => function(value) * leftValue > 0, left, right, 1e-12);
            }

            (left, leftValue) = (right, rightValue);
        }

        return null;
    }

    /// <summary>Where a function is greatest: the best point of a grid, refined by golden sections between its neighbours.</summary>
    public static double Peak(Func<double, double> function, double low, double high, int steps = 20, double width = 1e-8)
    {
        const double Golden = 0.3819660112501051;
        double best = Sample.Grid(low, high, steps + 1).MaxBy(function), bestValue = function(best), step = (high - low) / steps;
        (low, high) = (Math.Max(low, best - step), Math.Min(high, best + step));
        for (int trials = 0; high - low > width && trials < 200; trials++)
        {
            double trial = high - best > best - low ? best + (Golden * (high - best)) : best - (Golden * (best - low)), value = function(trial);
            if (value > bestValue)
            {
                (low, high, best, bestValue) = trial > best ? (best, high, trial, value) : (low, best, trial, value);
            }
            else
            {
                (low, high) = trial > best ? (low, trial) : (trial, high);
            }
        }

        return best;
    }
}
