using Weir.Results;

namespace Weir.Methods.Salmon;

/// <summary>The quantities that several salmon methods report.</summary>
internal static class SalmonQuantities
{
    public static readonly Unit Eggs = new("eggs", SalmonText.Eggs);
    public static readonly Unit EggsPerArea = new("eggs/100 m2", SalmonText.EggsPerArea);
    public static readonly Quantity Returns = new("returns", SalmonText.Returns, Unit.Fish);
    public static readonly Quantity Spawners = new("spawners", SalmonText.Spawners, Unit.Fish);
    public static readonly Quantity ReturnEggs = new("return_eggs", SalmonText.ReturnEggs, Eggs) { Subject = SalmonText.TheReturnEggs };
    public static readonly Quantity SpawnerEggs = new("spawner_eggs", SalmonText.SpawnerEggs, Eggs);
    public static readonly Quantity ParentEggs = new("parent_eggs", SalmonText.ParentEggs, Eggs);
    public static readonly Quantity RecruitEggs = new("recruit_eggs", SalmonText.RecruitEggs, Eggs);
    public static readonly Quantity Smolts = new("smolts", SalmonText.Smolts, Unit.Fish);
    public static readonly Quantity SeaSurvival = new("sea_survival", SalmonText.SeaSurvival);
    public static readonly Quantity UpperRatio = new("upper_ratio", SalmonText.UpperRatio);
    public static readonly Quantity TargetRatio = new("target_ratio", SalmonText.TargetRatio);

    public static Quantity MeanOf(Quantity quantity) => new("mean_" + quantity.Name, SalmonText.MeanOf(quantity.Label), quantity.Unit);
}
