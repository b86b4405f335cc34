using Weir.Methods;
using Weir.Stocks;

namespace Weir.Input;

internal enum Layout
{
    Long,
    Wide,
}

/// <summary>The sections of the stock file, and the keys that say how to read a table.</summary>
internal static class StockFileKeys
{
    public const int CurrentFormat = 1;

    public static readonly Option<int> Format = new("format", Kinds.Whole(1, int.MaxValue), StockText.Format) { Default = CurrentFormat };
    public static readonly Option<string> Name = new("name", Kinds.Text, StockText.Name);
    public static readonly Option<string> Species = new("species", Kinds.Text, StockText.Species);
    public static readonly Option<AnimalGroup> Group = new("group", Kinds.Choice<AnimalGroup>(), StockText.Group) { Default = AnimalGroup.Fish };
    public static readonly Option<string> CatchUnit = new("catch_unit", Kinds.Choice([.. Units.Kilograms.Keys, Units.Numbers]), StockText.CatchUnit) { Default = new Units().Catch };
    public static readonly Option<string> LengthUnit = new("length_unit", Kinds.Choice([.. Units.Centimetres.Keys]), StockText.LengthUnit) { Default = new Units().Length };
    public static readonly Option<string> WeightUnit = new("weight_unit", Kinds.Choice([.. Units.Kilograms.Keys]), StockText.WeightUnit) { Default = new Units().Weight };
    public static readonly Option<Settings> Stock = new("stock", Kinds.Table(Name, Species, Group, CatchUnit, LengthUnit, WeightUnit), StockText.Stock);

    public static readonly Option<string> File = new("file", Kinds.Text, TableText.File) { Required = true };
    public static readonly Option<string> Sheet = new("sheet", Kinds.Text, TableText.Sheet);
    public static readonly Option<OrderedDictionary<string, string[]>> Columns = new("columns", Kinds.Map(Kinds.List(Kinds.Text, least: 1)), TableText.Columns);
    public static readonly Option<string> Decimal = new("decimal", Kinds.Choice(".", ","), TableText.Decimal);
    public static readonly Option<string> Separator = new("separator", Kinds.Choice(",", ";", "\t", " ", "|", "tab", "space"), TableText.Separator);
    public static readonly Option<string> Encoding = new("encoding", Kinds.Text, TableText.Encoding);
    public static readonly Option<Layout> Layout = new("layout", Kinds.Choice<Layout>(), TableText.Layout);
    public static readonly Option<string> Classes = new("classes", Kinds.Choice("middle", "lower"), TableText.Classes) { Default = "middle" };
    public static readonly Option<double> Scale = new("scale", Kinds.Number(Limits.Positive), TableText.Scale) { Default = 1 };
    public static readonly Option<DateOrder> Dates = new("dates", Kinds.Choice<DateOrder>(), TableText.Dates);
    public static readonly Kind<object> Source = Kinds.Text.Or(Kinds.Table(File, Sheet, Columns, Decimal, Separator, Encoding, Layout, Classes, Scale, Dates));
    public static readonly Option<Settings> Data = new("data", Kinds.Table([.. Tables.All.Select(table => new Option<object>(table.Name, Source, table.Help))]), StockText.Data);

    /// <summary>The keys that every analysis takes, whatever its method.</summary>
    public static readonly Option[] OfEveryAnalysis = [AnalysisKeys.Id, AnalysisKeys.Method, AnalysisKeys.Like, Data, AnalysisKeys.OwnBiology, AnalysisKeys.Verdict];

    // Each analysis is checked against its own method, so here any table will do.
    public static readonly Option<SettingTable[]> Analyses = new(
        "analysis",
        Kinds.List(new Kind<SettingTable>(() => InputText.AnAnalysis, _ => new() { ["type"] = "object" }, (setting, _) => setting.Table)),
        StockText.Analysis);

    public static readonly Option[] Sections =
    [
        Format,
        Stock,
        Data,
        new Option<Settings>("biology", AnalysisKeys.OwnBiology.Kind, StockText.Biology),
        new Option<Settings>("assumptions", Kinds.Table(AnalysisKeys.Assumptions), StockText.Assumptions),
        AnalysisKeys.ReferencePoints,
        AnalysisKeys.HarvestRule,
        .. Catalogue.All.Select(method => method.Section).OfType<Option>(),
        Analyses,
    ];
}
