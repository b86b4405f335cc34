using Weir.Methods;
using Weir.Results;
using Weir.Stocks;

namespace Weir.Reference;

/// <summary>One part of a method's page: sentences, a table, or both.</summary>
internal sealed record PageSection(Phrase Heading, IReadOnlyList<Phrase> Items, Grid? Table = null);

/// <summary>What a method's declaration says, arranged for <c>weir methods</c> and the reference pages.</summary>
internal static class MethodPage
{
    public static IEnumerable<PageSection> Sections(Method method)
    {
        Phrase Input(string key, Phrase meaning, bool required) => ReferenceText.Input(key, meaning, required);
        Phrase[] inputs =
        [
            .. method.RequiredTables.Concat(method.OptionalTables).Select(table => Input("data." + table.Name, table.Help, method.RequiredTables.Contains(table))),
            .. method.RequiredBiology.Concat(method.OptionalBiology).Select(key => Input("biology." + key.Name, key.Help, method.RequiredBiology.Contains(key))),
            .. method.Sources.Count == 0 ? [] : new[] { method.Sources == Method.AnyMethod ? ReferenceText.FromAny : ReferenceText.From(method.Sources) },
        ];
        string[] shared = [.. method.Keys.Except(method.Options).Select(key => key.Name)];
        PageSection[] sections =
        [
            new(ReferenceText.Inputs, inputs),
            new(ReferenceText.Options, shared.Length > 0 ? [ReferenceText.SharedKeys(shared)] : [], method.Options.Count > 0 ? KeyTable(method.Options) : null),
            new(ReferenceText.Results, [.. method.Quantities.Select(quantity => AnalysisText.Of($"`{quantity.Name}`", quantity.Label))]),
            new(ReferenceText.Assumptions, method.Assumptions),
            new(ReferenceText.Limits, method.Limits),
            new(ReferenceText.Citation, [Phrase.Verbatim(method.Citation)]),
        ];
        return sections.Where(section => section.Items.Count > 0 || section.Table is not null);
    }

    /// <summary>Each key, and the keys inside it to the given depth.</summary>
    public static Grid KeyTable(IEnumerable<Option> options, int depth = 2)
    {
        IEnumerable<Cell[]> Rows(Option option, string prefix, int left) =>
        [
            [
                $"`{prefix}{option.Name}`",
                option.Help,
                option.Accepts.Description,
                option.Required ? ReferenceText.Required : option.DefaultRule ?? Phrase.Verbatim(option.DefaultSetting is { } setting ? $"`{setting.ToToml()}`" : ""),
            ],
            .. left > 1 ? option.Accepts.Keys.SelectMany(key => Rows(key, $"{prefix}{option.Name}.", left - 1)) : [],
        ];
        return new(ReferenceText.Options, [ReferenceText.Key, ReferenceText.Meaning, ReferenceText.Takes, ReferenceText.Default], [.. options.SelectMany(option => Rows(option, "", depth))]);
    }
}
