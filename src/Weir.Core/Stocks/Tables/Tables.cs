using static Weir.Stocks.Columns;

namespace Weir.Stocks;

/// <summary>The tables of <c>[data]</c>.</summary>
internal static class Tables
{
    public static readonly TableKind Catch = new("catch", TableText.Catch, Columns.Catch.Aliases, [Year, Columns.Catch], Fleet)
    { Value = Columns.Catch, Across = [Fleet, Year], Key = [Year, Fleet] };

    public static readonly TableKind Index = new("index", TableText.Index, Columns.Index.Aliases, [Year, Columns.Index], Columns.Series, LogSe, Month)
    { Value = Columns.Index, Across = [Columns.Series, Year] };

    public static readonly TableKind Lengths = new("lengths", TableText.Lengths, "length longueur longueurs tailles lengthfrequencies frequencesdelongueur", [Year, Length, Count], Fleet, Columns.Sex, Weight, Sample, SampleSize)
    { Value = Count, Across = [Year, Length], CountsRows = true };

    public static readonly TableKind Ages = new("ages", TableText.Ages, "age catchatage prisesalage capturesalage", [Year, Age, Count], Fleet, Columns.Sex, PreviousSpawnings, FirstSpawningAge, Group, Size, Sample, SampleSize)
    { Value = Count, Across = [Year, Age], CountsRows = true, MayBeEmpty = [Year] };

    public static readonly TableKind StockRecruit = new("stock_recruit", TableText.StockRecruit, "stockrecruitment stockrecrutement", [Year, Spawners, Recruits], Group)
    { Key = [Year, Group], MayBeEmpty = [Spawners, Recruits], Scaled = [Spawners, Recruits] };

    public static readonly TableKind Indicators = new("indicators", TableText.Indicators, "indicateurs", [Year, Columns.Series, Value])
    { Value = Value, Across = [Columns.Series, Year] };

    public static readonly TableKind Tac = new("tac", TableText.Tac, Columns.Tac.Aliases, [Year, Columns.Tac])
    { Value = Columns.Tac, Across = [Year], Key = [Year] };

    public static readonly TableKind MeanLengths = new("mean_lengths", TableText.MeanLengths, "longueursmoyennes", [Year, Length], Count)
    { Value = Length, Key = [Year] };

    public static readonly TableKind Weights = new("weights", TableText.Weights, "weightatage poids poidsalage", [Age, Weight])
    { Value = Weight, Across = [Age], Key = [Age] };

    public static readonly TableKind TotalMortality = new("total_mortality", TableText.TotalMortality, "mortalitetotale", [Year, Columns.TotalMortality], StandardError, Group)
    { Value = Columns.TotalMortality, Across = [Group, Year], Key = [Year, Group] };

    public static readonly TableKind Tags = new("tags", TableText.Tags, "tagging marquage etiquettes", [ReleaseYear, Released, RecaptureYear, Recaptured])
    { Value = Recaptured, Across = [RecaptureYear], Key = [ReleaseYear, RecaptureYear], Time = ReleaseYear, MayBeEmpty = [RecaptureYear, Recaptured] };

    public static readonly TableKind Logbook = new("logbook", TableText.Logbook, "logbooks journaldebord journauxdebord", [Year, Columns.Catch], Effort, Month)
    { Value = Columns.Catch, KeepsOthers = true, MayBeEmpty = [Columns.Catch] };

    public static readonly TableKind AtAge = new("at_age", TableText.AtAge, "alage parage", [Age, Weight, Maturity, Selectivity], NaturalMortality, Columns.Sex)
    { Key = [Age, Columns.Sex] };

    public static readonly TableKind Rivers = new("rivers", TableText.Rivers, "rivieres", [Group, WettedArea], EggDensity, Limit)
    { Key = [Group], MayBeEmpty = [WettedArea] };

    public static readonly TableKind Runs = new("runs", TableText.Runs, "montaisons remontees", [Year, Size], Group, Returns, LogSe, WildShare, EggsPerFish)
    { Value = Returns, Key = [Year, Size, Group] };

    public static readonly TableKind Removals = new("removals", TableText.Removals, "prelevements", [Year, Fleet, Size, Kept], Released, Group)
    { MayBeEmpty = [Kept], Scaled = [Kept, Released] };

    public static readonly TableKind Eggs = new("eggs", TableText.Eggs, "oeufs", [Year, Returns], Group, Spawners, LogSe)
    { Key = [Year, Group], MayBeEmpty = [Returns], Scaled = [Returns, Spawners] };

    public static readonly TableKind Stages = new("stages", TableText.Stages, "stades", [Year, Group, Stage, Abundance], LogSe)
    { Value = Abundance, Across = [Stage], Key = [Year, Group, Stage] };

    public static readonly TableKind Stomachs = new("stomachs", TableText.Stomachs, "estomacs diet regime", [Stomach, Prey], Year, Group, Weight, Count)
    { MayBeEmpty = [Prey] };

    public static readonly TableKind[] All =
    [
        Catch, Index, Lengths, Ages, StockRecruit, Indicators, Tac, MeanLengths, Weights, TotalMortality, Tags, Logbook, AtAge, Rivers, Runs, Removals,
        Eggs, Stages, Stomachs,
    ];
}
