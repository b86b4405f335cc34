using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using Weir.Stocks;

namespace Weir.Output;

/// <summary>Writes and reads results.json.</summary>
internal static class ResultJson
{
    public const int Format = 1;

    public static JsonWriterOptions Style { get; } = new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    /// <summary><paramref name="files"/> are those that Weir wrote with it: the only ones that a later run removes.</summary>
    public static void Write(Stream stream, AssessmentResult result, IEnumerable<string> files)
    {
        using var json = new Utf8JsonWriter(stream, Style);
        json.WriteStartObject();
        json.WriteString("program", "weir");
        json.WriteNumber("format", Format);
        json.WriteString("version", result.Version);
        json.WriteString("stock", result.StockName);
        json.WriteNumber("seed", result.Seed);
        WriteObjects(json, "inputs", result.Checksums, input =>
        {
            json.WriteString("file", input.Key);
            json.WriteString("sha256", input.Value);
        });
        WriteTexts(json, "files", files);
        json.WriteString("lead", result.Lead?.Id);
        WritePhrases(json, "warnings", result.Warnings);
        WriteObjects(json, "analyses", result.Analyses, analysis => WriteAnalysis(json, analysis));
        json.WriteEndObject();
        json.Flush();
        stream.WriteByte((byte)'\n');
    }

    public static AssessmentResult Read(JsonElement root)
    {
        AnalysisResult[] analyses = [.. Items(root, "analyses").Select(ReadAnalysis)];
        return new()
        {
            Version = Text(root, "version"),
            StockName = Text(root, "stock"),
            Seed = root.GetProperty("seed").GetInt64(),
            Checksums = new OrderedDictionary<string, string>(Items(root, "inputs").Select(input => KeyValuePair.Create(Text(input, "file"), Text(input, "sha256")))),
            Lead = analyses.FirstOrDefault(analysis => analysis.Id == root.GetProperty("lead").GetString()),
            Warnings = [.. Items(root, "warnings").Select(ReadPhrase)],
            Analyses = analyses,
        };
    }

    /// <summary>The list of files, which is near the top: the megabytes after it are not read. Null for a newer format.</summary>
    public static string[]? FilesOf(Stream stream)
    {
        for (int length = 1 << 14; ; length *= 8)
        {
            byte[] head = new byte[Math.Min(length, stream.Length)];
            stream.Position = 0;
            stream.ReadExactly(head);
            var reader = new Utf8JsonReader(head, isFinalBlock: head.Length < length, default);
            for (int? format = null; reader.Read();)
            {
                string? name = reader is { TokenType: JsonTokenType.PropertyName, CurrentDepth: 1 } ? reader.GetString() : null;
                format = name == "format" && reader.Read() ? reader.GetInt32() : format;
                if (name == "files" && JsonElement.TryParseValue(ref reader, out var files))
                {
                    return format <= Format ? [.. files.Value.EnumerateArray().Select(file => file.GetString() ?? "")] : null;
                }
            }

            if (head.Length < length)
            {
                return null;
            }
        }
    }

    public static void WriteObjects<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            json.WriteStartObject();
            write(item);
            json.WriteEndObject();

            // The writer would otherwise hold the whole file.
            if (json.BytesPending > 1 << 14)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    public static void WriteTexts(Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        texts.ToList().ForEach(json.WriteStringValue);
        json.WriteEndArray();
    }

    private static void WriteAnalysis(Utf8JsonWriter json, AnalysisResult analysis)
    {
        void Number(string name, double? value)
        {
            json.WritePropertyName(name);
            json.WriteRawValue(Csv.Number(value) is [_, ..] digits ? digits : "null", skipInputValidation: true);
        }

        json.WriteString("id", analysis.Id);
        json.WriteString("method", analysis.Method);
        json.WriteString("outcome", analysis.Failure is null ? "done" : "failed");
        WritePhrases(json, "failure", analysis.Failure is null ? [] : [analysis.Failure]);
        json.WritePropertyName("settings");
        new Setting(analysis.Settings).ToJson()!.WriteTo(json);
        WritePhrases(json, "warnings", analysis.Warnings);
        WritePhrases(json, "notes", analysis.Notes);
        WriteObjects(json, "estimates", analysis.Estimates, row =>
        {
            json.WriteString("quantity", row.Quantity);
            json.WriteString("group", row.Group);
            Number("year", row.Year);
            Number("estimate", row.Value);
            Number("se", row.StandardError);
            Number("lower", row.Lower);
            Number("upper", row.Upper);
            json.WriteString("unit", row.Unit);
        });
        WriteObjects(json, "status", analysis.Statuses, status =>
        {
            json.WriteString("group", status.Group);
            Number("year", status.Year);
            json.WriteString("zone", Spelling.Identifier(status.Zone));
            Number("p_critical", status.ProbabilityCritical);
            Number("p_cautious", status.ProbabilityCautious);
            Number("p_healthy", status.ProbabilityHealthy);
            json.WriteString("exploitation", Spelling.Identifier(status.Exploitation));
            Number("p_over_removal", status.ProbabilityOverRemoval);
        });
    }

    public static void WritePhrases(Utf8JsonWriter json, string name, IEnumerable<Phrase> phrases) => WriteObjects(json, name, phrases, phrase => WritePhrase(json, phrase));

    public static void WritePhrase(Utf8JsonWriter json, Phrase phrase) => Array.ForEach(Enum.GetValues<Language>(), language => json.WriteString(Spelling.Code(language), phrase.In(language)));

    private static AnalysisResult ReadAnalysis(JsonElement analysis) => new()
    {
        Id = Text(analysis, "id"),
        Method = Text(analysis, "method"),
        Failure = Items(analysis, "failure").Select(ReadPhrase).FirstOrDefault(),
        Settings = ReadSetting(analysis.GetProperty("settings")).Table!,
        Warnings = [.. Items(analysis, "warnings").Select(ReadPhrase)],
        Notes = [.. Items(analysis, "notes").Select(ReadPhrase)],
        Estimates =
        [
            .. Items(analysis, "estimates").Select(row => new Estimate
            {
                Quantity = Text(row, "quantity"),
                Group = Text(row, "group"),
                Year = (int?)Number(row, "year"),
                Value = Number(row, "estimate"),
                StandardError = Number(row, "se"),
                Lower = Number(row, "lower"),
                Upper = Number(row, "upper"),
                Unit = Text(row, "unit"),
            }),
        ],
        Statuses =
        [
            .. Items(analysis, "status").Select(row => new Status
            {
                Group = Text(row, "group"),
                Year = (int?)Number(row, "year"),
                Zone = Enum.Parse<Zone>(Text(row, "zone"), ignoreCase: true),
                ProbabilityCritical = Number(row, "p_critical"),
                ProbabilityCautious = Number(row, "p_cautious"),
                ProbabilityHealthy = Number(row, "p_healthy"),
                Exploitation = Enum.Parse<Exploitation>(Text(row, "exploitation"), ignoreCase: true),
                ProbabilityOverRemoval = Number(row, "p_over_removal"),
            }),
        ],
    };

    private static Setting ReadSetting(JsonElement value) => new(value.ValueKind switch
    {
        JsonValueKind.Object => new SettingTable(value.EnumerateObject().Select(entry => KeyValuePair.Create(entry.Name, ReadSetting(entry.Value)))),
        JsonValueKind.Array => value.EnumerateArray().Select(ReadSetting).ToArray(),
        JsonValueKind.String => value.GetString()!,
        JsonValueKind.Number => value.GetDouble(),
        JsonValueKind.Null => double.NaN,
        _ => value.GetBoolean(),
    });

    private static Phrase ReadPhrase(JsonElement phrase) => new(Text(phrase, "en"), Text(phrase, "fr"));

    private static JsonElement.ArrayEnumerator Items(JsonElement parent, string name) => parent.GetProperty(name).EnumerateArray();

    private static string Text(JsonElement parent, string name) => parent.GetProperty(name).GetString() ?? "";

    private static double? Number(JsonElement parent, string name) => parent.GetProperty(name) is { ValueKind: JsonValueKind.Number } number ? number.GetDouble() : null;
}
