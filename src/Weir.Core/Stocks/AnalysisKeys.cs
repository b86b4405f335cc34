using Weir.Inference;

namespace Weir.Stocks;

internal enum Decision
{
    Accepted,
    Rejected,
}

internal enum Grade
{
    Good,
    Fair,
    Poor,
}

/// <summary>The keys that analyses share, and those of the sections that give them defaults.</summary>
internal static class AnalysisKeys
{
    public static readonly Option<string> Id = new("id", Kinds.Text, StockText.Id) { DefaultRule = StockText.MethodName };
    public static readonly Option<string> Method = new("method", Kinds.Text, StockText.Method);
    public static readonly Option<string> Like = new("like", Kinds.Text, StockText.Like);
    public static readonly Option<YearRange> Years = new("years", Kinds.Years, StockText.Years) { DefaultRule = StockText.All };
    public static readonly Option<string[]> Series = new("series", Kinds.List(Kinds.Text), StockText.Series) { DefaultRule = StockText.All };
    public static readonly Option<string[]> From = new("from", Kinds.List(Kinds.Text, least: 1), StockText.From);
    public static readonly Option<Settings> OwnBiology = new("biology", Kinds.Table(Biology.All), StockText.OwnBiology);
    public static readonly Option<int> Retrospective = new("retrospective", Kinds.Whole(0, 50), StockText.Retrospective);
    public static readonly Option<int> SelfTest = new("self_test", Kinds.Whole(0, 100_000), StockText.SelfTest);

    public static readonly Option<string> ProfileParameter = new("parameter", Kinds.Text, StockText.ProfileParameter) { Required = true };
    public static readonly Option<double[]> ProfileValues = new("values", Kinds.List(Kinds.Number(Limits.Any), 2, 200), StockText.ProfileValues) { Required = true };
    public static readonly Option<Settings[]> Profile = new("profile", Kinds.List(Kinds.Table(ProfileParameter, ProfileValues), 0, 2), StockText.Profile);

    public static readonly Option<PointRule> Limit = Point("limit", StockText.Limit);
    public static readonly Option<PointRule> Upper = Point("upper", StockText.Upper);
    public static readonly Option<PointRule> Target = Point("target", StockText.Target);
    public static readonly Option<PointRule> Removal = Point("removal", StockText.Removal);
    public static readonly Option<PointRule> RemovalLower = Point("removal_lower", StockText.RemovalLower);
    public static readonly Option<Settings> ReferencePoints = new("reference_points", Kinds.Table(Limit, Upper, Target, Removal, RemovalLower), StockText.ReferencePoints);

    public static readonly Option<PointRule> RuleLower = Point("lower", StockText.RuleLower);
    public static readonly Option<PointRule> RuleUpper = Point("upper", StockText.RuleUpper);
    public static readonly Option<PointRule> MinRate = Point("min_rate", StockText.MinRate);
    public static readonly Option<PointRule> MaxRate = Point("max_rate", StockText.MaxRate);
    public static readonly Option<Settings> HarvestRule = new("harvest_rule", Kinds.Table(RuleLower, RuleUpper, MinRate, MaxRate), StockText.HarvestRule);

    public static readonly Option<int> ProjectionYears = new("years", Kinds.Whole(1, 200), StockText.ProjectionYears) { Required = true };
    public static readonly Option<double> ProjectionRate = new("f", Kinds.Number(Limits.NotNegative), StockText.ProjectionRate);
    public static readonly Option<object> ProjectionCatch = new("catch", Amount.Or(Kinds.Map(Amount.Or(Kinds.Map(Amount)))), StockText.ProjectionCatch);
    public static readonly Option<Settings> Projection = new("projection", Kinds.Table(ProjectionYears, ProjectionCatch, ProjectionRate, HarvestRule), StockText.Projection);

    public static readonly Option<Decision> Decision = new("decision", Kinds.Choice<Decision>(), StockText.Decision);
    public static readonly Option<Grade> Performance = new("performance", Kinds.Choice<Grade>(), StockText.Performance);
    public static readonly Option<Grade> Appraisal = new("appraisal", Kinds.Choice<Grade>(), StockText.Appraisal);
    public static readonly Option<string> Reason = new("reason", Kinds.Text, StockText.Reason);
    public static readonly Option<Settings> Verdict = new("verdict", Kinds.Table(Decision, Performance, Appraisal, Reason), StockText.Verdict);

    /// <summary>The keys of <c>[assumptions]</c>: each is the default of every option of its name.</summary>
    public static readonly Option[] Assumptions =
    [
        new Option<Parameter>("final_depletion", Kinds.Parameter(Limits.PositiveShare), StockText.FinalDepletion),
        new Option<Parameter>("initial_depletion", Kinds.Parameter(Limits.PositiveShare), StockText.InitialDepletion),
        new Option<Parameter>("r", Kinds.Parameter(Limits.Positive), StockText.IntrinsicRate),
        new Option<Parameter>("b0", Kinds.Parameter(Limits.Positive), StockText.UnfishedBiomass),
        new Option<YearRange>("reference_years", Kinds.Years, StockText.ReferenceYears),
    ];

    private static Kind<double> Amount => Kinds.Number(Limits.NotNegative);

    /// <summary>The option <c>draws</c>, with a method's own default.</summary>
    public static Option<int> Draws(int byDefault, int least = 10) => new("draws", Kinds.Whole(least, InputLimits.Draws), StockText.Draws) { Default = byDefault };

    private static Option<PointRule> Point(string name, Phrase help) => new(name, Kinds.Point(Limits.NotNegative), help);
}
