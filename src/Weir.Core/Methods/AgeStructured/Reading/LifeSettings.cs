using Weir.Population;
using Weir.Stocks;

namespace Weir.Methods.AgeStructured;

/// <summary>The biology of both sexes, as written.</summary>
internal sealed class LifeSettings
{
    private readonly Dictionary<(Sex Sex, Option Key), Term> terms = [];

    public LifeSettings(Inputs inputs)
    {
        foreach (var sex in Sexes)
        {
            foreach (var key in AgeKeys.OfSex)
            {
                var section = inputs.BiologyOf(sex, key);
                terms[(sex, key)] = section.Has(key)
                    ? new(key, section == inputs.Biology ? "" : Spelling.Identifier(sex), section.Get(key))
                    : throw inputs.Refusal(AgeInputText.SexLacks(key.Name, Spelling.Identifier(sex)));
            }

            RequireOrder(inputs, this[sex, Biology.LengthMaturity50], this[sex, Biology.LengthMaturity95], inputs.BiologyOf(sex, Biology.LengthMaturity95));
            if (!(Typical(sex, Biology.LengthCv) > 0))
            {
                throw inputs.BiologyOf(sex, Biology.LengthCv).Refusal(Biology.LengthCv, AgeInputText.NoSpread);
            }
        }

        T OfStock<T>(Option<T> key)
            where T : notnull
        {
            var (females, males) = (inputs.BiologyOf(Sex.Female, key), inputs.BiologyOf(Sex.Male, key));
            return males == inputs.Biology || (females.Has(key) && females.Get(key).Equals(males.Get(key))) ? females.Get(key) : throw males.Refusal(key, AgeInputText.NotBySex(key.Name));
        }

        Oldest = OfStock(Biology.MaxAge);
        Steepness = new(Biology.Steepness, inputs.BiologyOf(Sex.Female, Biology.Steepness) == inputs.Biology ? "" : Spelling.Identifier(Sex.Female), OfStock(Biology.Steepness));
    }

    public static Sex[] Sexes { get; } = [Sex.Female, Sex.Male];

    /// <summary>The plus group.</summary>
    public int Oldest { get; }

    public Term Steepness { get; }

    /// <summary>L∞ (1 + 3 CV), of the larger sex.</summary>
    public double Longest => Sexes.Max(sex => Typical(sex, Biology.Linf) * (1 + (3 * Typical(sex, Biology.LengthCv))));

    public Term this[Sex sex, Option key] => terms[(sex, key)];

    /// <summary>Refuses a 95% length that is not above its 50% one; but a profile may hold the 50% length past the other's start.</summary>
    public static void RequireOrder(Inputs inputs, Term half, Term most, Settings writtenIn)
    {
        if (half.Initial >= most.Initial && (most.Value.IsFixed || inputs.Refit is null))
        {
            throw writtenIn.Refusal(most.Key, KnownBiologyText.NotBelow(half.Path, half.Initial, most.Path, most.Initial));
        }
    }

    public double Typical(Sex sex, Option key) => this[sex, key].Initial;

    /// <summary>Before any fit, and of the sexes together.</summary>
    public double TypicalLength(double age) =>
        Sexes.Average(sex => new VonBertalanffy(Typical(sex, Biology.Linf), Typical(sex, Biology.K), Typical(sex, Biology.T0)).LengthAt(age, Life.LeastLengthShare).Value);

    /// <summary>A pair of ages, which must be in order and within the model's.</summary>
    public int[]? FindAges(Settings settings, Option<int[]> key) =>
        settings.Find(key) is var ages && ages is [var youngest, var oldest] && (youngest > oldest || oldest > Oldest) ? throw settings.Refusal(key, AgeInputText.BadAges(key.Name, Oldest)) : ages;
}
