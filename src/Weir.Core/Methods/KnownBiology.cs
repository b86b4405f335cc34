using Weir.Inference;
using Weir.Stocks;

namespace Weir.Methods;

/// <summary>
/// The biology of one sex, or of both, for a method that takes it as exact. <c>[biology]</c> serves many methods, so a prior
/// there is not refused: it stands for its median, with a warning.
/// </summary>
internal sealed class KnownBiology(Inputs inputs, Sex? sex = null)
{
    private readonly HashSet<Option> warned = [];

    public bool Has(Option key) => inputs.BiologyOf(sex, key).Has(key);

    public double Number(Option<Parameter> key)
    {
        if (sex is null && !Has(key) && Enum.GetValues<Sex>().Any(one => inputs.BiologyOf(one, key).Has(key)))
        {
            throw inputs.Refusal(KnownBiologyText.OnlyBySex(key.Name));
        }

        var parameter = inputs.BiologyOf(sex, key).Drawable(key);
        if (!parameter.IsFixed && warned.Add(key))
        {
            inputs.Warn(KnownBiologyText.MedianTaken(key.Name, parameter.Typical));
        }

        return parameter.Typical;
    }

    public double Number(Option<Parameter> key, double fallback) => Has(key) ? Number(key) : inputs.Biology.Number(key, fallback);

    public double? Find(Option<Parameter> key) => Has(key) ? Number(key) : null;

    /// <summary><c>max_age</c>, or the default that M gives it.</summary>
    public int MaxAge(double byDefault) => inputs.BiologyOf(sex, Biology.MaxAge).Get(
        Biology.MaxAge,
        () => byDefault is >= 1 and <= 500 ? (int)byDefault : throw Refusal(Biology.NaturalMortality, KnownBiologyText.NoDefaultAge(byDefault)));

    public InputException Refusal(Option key, Phrase message) => inputs.BiologyOf(sex, key).Refusal(key, message);

    /// <summary>Refuses <paramref name="key"/> unless its value is below another's.</summary>
    public void RequireBelow(Option key, double value, Option other, double otherValue)
    {
        if (value >= otherValue)
        {
            throw Refusal(key, KnownBiologyText.NotBelow(key.Name, value, other.Name, otherValue));
        }
    }
}
