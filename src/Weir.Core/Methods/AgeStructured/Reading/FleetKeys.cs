using Weir.Inference;
using Weir.Stocks;

namespace Weir.Methods.AgeStructured;

/// <summary>The keys of a <c>[[fleet]]</c>.</summary>
internal static class FleetKeys
{
    public static readonly Limits Months = new(1, 13, ExcludesMax: true);
    public static readonly Kind<int[]> AgeRange = Kinds.List(Kinds.Whole(0, 500), 2, 2);

    public static readonly Option<string> Name = new("name", Kinds.Text, AgeKeyText.Name) { Required = true };
    public static readonly Option<string> CatchUnit = new("catch_unit", Kinds.Choice([Units.Numbers, .. Units.Kilograms.Keys]), AgeKeyText.CatchUnit) { DefaultRule = AgeKeyText.StocksOwn };
    public static readonly Option<double> CatchScale = new("catch_scale", Kinds.Number(Limits.NotNegative), AgeKeyText.CatchScale) { Default = 1 };
    public static readonly Option<CurveForm> Selectivity = new("selectivity", Kinds.Choice<CurveForm>(), AgeKeyText.Selectivity) { DefaultRule = AgeKeyText.DefaultForm };

    public static readonly Option<Parameter> At50 = Estimated("selectivity_50", AgeKeyText.At50);
    public static readonly Option<Parameter> At95 = Estimated("selectivity_95", AgeKeyText.At95);
    public static readonly Option<Parameter> Peak = Estimated("peak", AgeKeyText.Peak);
    public static readonly Option<Parameter> AscendingSd = Estimated("ascending_sd", AgeKeyText.AscendingSd);
    public static readonly Option<Parameter> Plateau = new("plateau", Kinds.Parameter(Limits.NotNegative, estimable: true), AgeKeyText.Plateau) { Default = 0 };
    public static readonly Option<Parameter> DescendingSd = Estimated("descending_sd", AgeKeyText.DescendingSd);
    public static readonly Option<Parameter> Height = new("height", Kinds.Parameter(Limits.Positive, estimable: true), AgeKeyText.Height) { Default = 1 };
    public static readonly Option[] OfCurve = [At50, At95, Peak, AscendingSd, Plateau, DescendingSd, Height];
    public static readonly Option<Settings> Female = new("female", Kinds.Table(OfCurve), StockText.Female);
    public static readonly Option<Settings> Male = new("male", Kinds.Table(OfCurve), StockText.Male);

    public static readonly Option<string> Mirror = new("mirror", Kinds.Text, AgeKeyText.Mirror);
    public static readonly Option<Sex> OnlySex = new("sex", Kinds.Choice<Sex>(), AgeKeyText.Sex) { DefaultRule = AgeKeyText.Both };
    public static readonly Option<int[]> Ages = new("ages", AgeRange, AgeKeyText.Ages) { DefaultRule = StockText.All };
    public static readonly Option<double> Month = new("month", Kinds.Number(Months), AgeKeyText.Month) { DefaultRule = AgeKeyText.DefaultMonth };
    public static readonly Option<IndexMeasure> IndexOf = new("index_of", Kinds.Choice<IndexMeasure>(), AgeKeyText.IndexOf) { Default = IndexMeasure.Biomass };
    public static readonly Option<Parameter> Q = new("q", Kinds.Parameter(Limits.Positive, estimable: true), AgeKeyText.Q) { DefaultRule = AgeKeyText.ClosedForm };
    public static readonly Option<Parameter> SigmaObs = new("sigma_obs", Kinds.Parameter(Limits.NotNegative, estimable: true), AgeKeyText.SigmaObs) { DefaultRule = AgeKeyText.DefaultSigma };
    public static readonly Option<double> LengthDataWeight = new("length_data_weight", Kinds.Number(Limits.NotNegative), AgeKeyText.LengthDataWeight) { Default = 1 };
    public static readonly Option<double> AgeDataWeight = new("age_data_weight", Kinds.Number(Limits.NotNegative), AgeKeyText.AgeDataWeight) { Default = 1 };

    public static readonly Option<Settings[]> Fleets = new(
        "fleet",
        Kinds.List(Kinds.Table([Name, CatchUnit, CatchScale, Selectivity, .. OfCurve, Female, Male, Mirror, OnlySex, Ages, Month, IndexOf, Q, SigmaObs, LengthDataWeight, AgeDataWeight]), most: 100),
        AgeKeyText.Fleets);

    public static Option<Settings> Of(Sex sex) => sex == Sex.Female ? Female : Male;

    public static Option<Parameter>[] Of(CurveForm form) => form switch
    {
        CurveForm.Logistic => [At50, At95, Height],
        CurveForm.Ascending => [Peak, AscendingSd, Height],
        CurveForm.Dome => [Peak, AscendingSd, Plateau, DescendingSd, Height],
        _ => [Height],
    };

    private static Option<Parameter> Estimated(string name, Phrase help) => new(name, Kinds.Parameter(Limits.Positive, estimable: true), help) { DefaultRule = AgeKeyText.Estimated };
}
