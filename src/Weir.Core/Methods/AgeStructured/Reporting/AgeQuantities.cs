using Weir.Results;
using Weir.Stocks;

namespace Weir.Methods.AgeStructured;

/// <summary>What the age-structured model reports.</summary>
internal static class AgeQuantities
{
    public static readonly Quantity Spawners = new("spawners", AgeReportText.Spawners, Unit.Fish);
    public static readonly Quantity Deviation = new("recruitment_deviation", AgeReportText.Deviation);
    public static readonly Quantity GenerationRatio = new("three_generation_ratio", AgeReportText.GenerationRatio);

    private static readonly Quantity[] Parameters =
    [
        Quantities.R0, Quantities.Steepness, Quantities.NaturalMortality,
        new(Biology.Linf.Name, AgeReportText.Linf, Unit.Length),
        new(Biology.K.Name, AgeReportText.K, Unit.PerYear),
        new(Biology.T0.Name, AgeReportText.T0, Unit.Years),
        new(Biology.LengthCv.Name, AgeReportText.LengthCv),
        new(Biology.WeightA.Name, AgeReportText.WeightA),
        new(Biology.WeightB.Name, AgeReportText.WeightB),
        new(Biology.LengthMaturity50.Name, AgeReportText.Maturity50, Unit.Length),
        new(Biology.LengthMaturity95.Name, AgeReportText.Maturity95, Unit.Length),
        Quantities.Selectivity50, Quantities.Selectivity95,
        new(FleetKeys.Peak.Name, AgeReportText.Peak, Unit.Length),
        new(FleetKeys.AscendingSd.Name, AgeReportText.AscendingSd, Unit.Length),
        new(FleetKeys.Plateau.Name, AgeReportText.Plateau, Unit.Length),
        new(FleetKeys.DescendingSd.Name, AgeReportText.DescendingSd, Unit.Length),
        new(FleetKeys.Height.Name, AgeReportText.Height),
        Quantities.Q, Quantities.SigmaObs,
    ];

    public static Quantity[] All { get; } =
    [
        Quantities.Ssb, Quantities.Depletion, Quantities.BOverBMsy, Quantities.Biomass, Quantities.Recruits, Deviation, Spawners, Quantities.F, Quantities.FOverFMsy, Quantities.Spr,
        Quantities.Catch, Quantities.B0, Quantities.Msy, Quantities.BMsy, Quantities.FMsy, Quantities.F01, Quantities.FSpr, Quantities.GenerationTime, GenerationRatio,
        .. Parameters, Quantities.Residual, Quantities.Nll, Quantities.MaxGradient,
    ];

    public static Quantity Of(Term term) => Parameters.First(quantity => quantity.Name == term.Key.Name);

    /// <summary>A biomass stays a weight when the stock's catch is counted.</summary>
    public static Quantity Mass(Quantity quantity, Units units) => units.CatchIsWeight ? quantity : quantity with { Unit = Unit.Weight };

    public static Quantity CatchOf(Fleet fleet) => Quantities.Catch with { Unit = fleet.CountsFish ? Unit.Fish : new(fleet.CatchUnit, Phrase.Verbatim(fleet.CatchUnit)) };
}
