using Weir.Inference;
using Weir.Stocks;

namespace Weir.Methods.AgeStructured;

/// <summary>The options of an age-structured analysis.</summary>
internal static class AgeKeys
{
    public static readonly Option<Parameter> R0 = new("r0", Kinds.Parameter(Limits.Positive, estimable: true), AgeKeyText.R0) { DefaultRule = AgeKeyText.Estimated };
    public static readonly Option<double> SpawningMonth = new("spawning_month", Kinds.Number(FleetKeys.Months), AgeKeyText.SpawningMonth) { Default = 1 };

    public static readonly Option<double> FirstBin = new("min", Kinds.Number(Limits.NotNegative), AgeKeyText.FirstBin) { Required = true };
    public static readonly Option<double> LastBin = new("max", Kinds.Number(Limits.Positive), AgeKeyText.LastBin) { Required = true };
    public static readonly Option<double> BinWidth = new("width", Kinds.Number(Limits.Positive), AgeKeyText.BinWidth) { Required = true };
    public static readonly Option<Settings> LengthBins = new("length_bins", Kinds.Table(FirstBin, LastBin, BinWidth), AgeKeyText.LengthBins) { DefaultRule = AgeKeyText.DefaultBins };

    public static readonly Option<double> MaxF = new("max_f", Kinds.Number(new(0, 100, ExcludesMin: true)), AgeKeyText.MaxF) { Default = 3 };
    public static readonly Option<double> CatchLogSe = new("catch_log_se", Kinds.Number(Limits.Positive), AgeKeyText.CatchLogSe) { Default = 0.01 };

    public static readonly Option<YearRange> Deviations = new("recruitment_deviations", Kinds.Years, AgeKeyText.Deviations) { DefaultRule = AgeKeyText.None };
    public static readonly Option<Parameter> Sigma = new("sigma_recruitment", Kinds.Parameter(new(0, 5, ExcludesMin: true), estimable: true), AgeKeyText.Sigma) { Default = 0.6 };
    public static readonly Option<double[]> RampYears = new("years", Kinds.List(Kinds.Number(Limits.Any), 4, 4), AgeKeyText.RampYears) { Required = true };
    public static readonly Option<double> RampTop = new("max", Kinds.Number(Limits.Share), AgeKeyText.RampTop) { Required = true };
    public static readonly Option<object> BiasAdjustment = new("bias_adjustment", Kinds.Number(Limits.Share).Or(Kinds.Table(RampYears, RampTop)), AgeKeyText.BiasAdjustment) { Default = 1.0 };

    public static readonly Option<double> PoolTails = new("pool_tails", Kinds.Number(new(0, 0.5, ExcludesMax: true)), AgeKeyText.PoolTails) { DefaultRule = AgeKeyText.None };
    public static readonly Option<double> CompositionConstant = new("composition_constant", Kinds.Number(Limits.Share), AgeKeyText.CompositionConstant) { Default = 1e-4 };
    public static readonly Option<int[]> FAges = new("f_ages", FleetKeys.AgeRange, AgeKeyText.FAges) { DefaultRule = AgeKeyText.None };
    public static readonly Option<YearRange> ShareYears = new("f_share_years", Kinds.Years, AgeKeyText.ShareYears) { DefaultRule = AgeKeyText.LastYear };
    public static readonly Option<double> GenerationTime = new("generation_time", Kinds.Number(new(1, 500)), AgeKeyText.GenerationTime) { DefaultRule = AgeKeyText.DefaultGeneration };

    public static readonly Option[] All =
    [
        FleetKeys.Fleets, R0, SpawningMonth, LengthBins, MaxF, CatchLogSe, Deviations, Sigma, BiasAdjustment, PoolTails, CompositionConstant, FAges, ShareYears, GenerationTime,
    ];

    /// <summary>The keys of <c>[biology]</c> that each sex has.</summary>
    public static readonly Option<Parameter>[] OfSex =
    [
        Biology.NaturalMortality, Biology.Linf, Biology.K, Biology.T0, Biology.LengthCv, Biology.WeightA, Biology.WeightB, Biology.LengthMaturity50, Biology.LengthMaturity95,
    ];
}
