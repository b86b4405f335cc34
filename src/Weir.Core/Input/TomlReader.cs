using Tomlyn.Parsing;
using Tomlyn.Syntax;
using Weir.Stocks;

namespace Weir.Input;

/// <summary>Reads TOML into settings that know their lines.</summary>
internal sealed class TomlReader(string file, string[] lines)
{
    public static SettingTable Read(string text, string file)
    {
        text = TomlSlips.WithLiteralPaths(text.ReplaceLineEndings("\n"));
        var reader = new TomlReader(file, text.Split('\n'));
        if (TomlSlips.LineNestedTooDeeply(text) is { } deep)
        {
            throw new InputException(new Place(file, deep), InputText.TooDeep(InputLimits.Nesting));
        }

        var document = SyntaxParser.Parse(text, file, validate: false);
        InputException.ThrowIfAny(reader.Faults(document));
        var root = new SettingTable();
        var problems = new List<Problem>();
        reader.AddAll(root, document.KeyValues, problems);
        var opened = new HashSet<SettingTable>();
        foreach (var section in document.Tables)
        {
            if (InputException.Collect(problems, () => reader.Open(root, section, opened)) is { } table)
            {
                reader.AddAll(table, section.Items, problems);
            }
        }

        InputException.ThrowIfAny(problems);
        return root;
    }

    private static string[] PathOf(KeySyntax key) =>
        [.. key.DotKeys.Select(item => item.Key).Prepend(key.Key).Select(part => part is StringValueSyntax quoted ? quoted.Value! : ((BareKeySyntax)part!).Key!.Text!)];

    // After one fault the parser may lose its way, so each line is tried alone and reported only if it is itself wrong.
    private Problem[] Faults(DocumentSyntax document)
    {
        if (!document.HasErrors)
        {
            return [];
        }

        int first = Math.Clamp(document.Diagnostics.Min(fault => fault.Span.Start.Line), 0, lines.Length - 1);
        Problem[] slips = [.. lines.Index().Select(line => (line.Index, Slip: TomlSlips.Explain(line.Item))).Where(line => line.Slip is not null && SyntaxParser.Parse(lines[line.Index], file, validate: false).HasErrors)
            .Take(20).Select(line => new Problem(new(file, line.Index + 1), line.Slip!))];
        return slips.Length > 0 && slips[0].Place!.Line <= first + 1 ? slips : [new(new(file, first + 1), InputText.NotToml(lines[first].Trim())), .. slips];
    }

    private Place PlaceOf(SyntaxNode node) => new(file, node.Span.Start.Line + 1);

    private void AddAll(SettingTable table, IEnumerable<KeyValueSyntax> pairs, List<Problem> problems)
    {
        foreach (var pair in pairs)
        {
            InputException.Collect(problems, () =>
            {
                string[] path = PathOf(pair.Key!);
                var place = PlaceOf(pair.Key!);
                var parent = Descend(table, path[..^1], place);
                return parent.TryAdd(path[^1], Convert(pair.Value!, place, problems))
                    ? parent
                    : throw new InputException(place, InputText.RepeatedKey(path[^1], parent[path[^1]].Place!.Line));
            });
        }
    }

    private SettingTable Open(SettingTable root, TableSyntaxBase section, HashSet<SettingTable> opened)
    {
        string[] path = PathOf(section.Name!);
        var place = PlaceOf(section.Name!);
        var parent = Descend(root, path[..^1], place);
        var existing = parent.Find(path[^1]);
        var table = new SettingTable();
        switch (section, existing?.Value)
        {
            case (TableArraySyntax, null):
                parent[path[^1]] = new(new List<Setting> { new(table, place) }, place);
                return table;
            case (TableArraySyntax, List<Setting> list):
                list.Add(new(table, place));
                return table;
            case (TableSyntax, null or SettingTable) when Descend(parent, path[^1..], place) is var found && opened.Add(found):
                return found;
            default:
                throw new InputException(place, InputText.RepeatedKey(path[^1], existing!.Place!.Line));
        }
    }

    private static SettingTable Descend(SettingTable table, string[] path, Place place)
    {
        if (path.Length >= InputLimits.Nesting)
        {
            throw new InputException(place, InputText.TooDeep(InputLimits.Nesting));
        }

        foreach (string key in path)
        {
            table.TryAdd(key, new(new SettingTable(), place));
            table = table[key].Table ?? (table[key].Value as List<Setting>)?[^1].Table ?? throw new InputException(place, InputText.RepeatedKey(key, table[key].Place!.Line));
        }

        return table;
    }

    private Setting Convert(ValueSyntax value, Place place, List<Problem> problems)
    {
        if (value is InlineTableSyntax inline)
        {
            var table = new SettingTable();
            AddAll(table, inline.Items.Select(item => item.KeyValue!), problems);
            return new(table, place);
        }

        return new(
            value switch
            {
                StringValueSyntax text => text.Value!,
                IntegerValueSyntax whole => (double)whole.Value,
                FloatValueSyntax number => number.Value,
                BooleanValueSyntax flag => flag.Value,
                ArraySyntax array => array.Items.Select(item => Convert(item.Value!, PlaceOf(item.Value!), problems)).ToArray(),
                _ => value.ToString().Trim(),
            },
            place);
    }
}
