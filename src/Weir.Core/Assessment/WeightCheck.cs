using Weir.Inference;
using Weir.Methods;
using Weir.Stocks;

namespace Weir.Assessment;

/// <summary>Notices a length-weight relation in other units than the stock's, which puts every weight out by a thousand or so.</summary>
internal static class WeightCheck
{
    // Fulton's condition, in g/cm³, runs from about 0.0005 (a ribbonfish) to 1 (a lobster, by its carapace); most fish are near 0.01.
    private const double LeastCondition = 1e-4, MostCondition = 3;

    public static void Run(Inputs inputs)
    {
        foreach (var sex in Enum.GetValues<Sex>())
        {
            // Read past the ledger: looking at a key is not using it.
            double Typical(Option<Parameter> key) => new Settings(inputs.BiologyOf(sex, key).Written, null).Find(key)?.Typical ?? double.NaN;
            double length = Typical(Biology.Linf), weight = Typical(Biology.WeightA) * Math.Pow(length, Typical(Biology.WeightB));
            if (1000 * weight * inputs.Units.WeightToKilograms / Math.Pow(length * inputs.Units.LengthToCentimetres, 3) is < LeastCondition or > MostCondition)
            {
                inputs.Warn(AnalysisText.ImplausibleWeight(length, inputs.Units.Length, weight, inputs.Units.Weight));
                return;
            }
        }
    }
}
