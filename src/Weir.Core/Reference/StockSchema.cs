using System.Text.Json.Nodes;
using Weir.Input;
using Weir.Methods;
using Weir.Output;
using Weir.Stocks;

namespace Weir.Reference;

/// <summary>The stock file's JSON Schema (draft 7), from the declarations, for completion in editors.</summary>
internal static class StockSchema
{
    public const string FileName = "stock.schema.json";

    public static string Write(Language language)
    {
        var definitions = new JsonObject { ["parameter"] = ParameterKind.Schema(), ["table"] = StockFileKeys.Source.Schema(language) };
        JsonObject Reference(string name) => new() { ["$ref"] = $"#/definitions/{name}" };

        // A key that every method shares is defined once.
        HashSet<Option> own = [.. Catalogue.All.SelectMany(method => method.Options)];
        JsonNode SchemaOf(Option key)
        {
            if (own.Contains(key))
            {
                return key.Schema(language);
            }

            definitions[key.Name] ??= key.Schema(language);
            return Reference(key.Name);
        }

        JsonObject Table(IEnumerable<Option> keys) => new()
        {
            ["properties"] = new JsonObject(keys.Select(key => KeyValuePair.Create(key.Name, (JsonNode?)SchemaOf(key)))),
            ["additionalProperties"] = false,
        };
        JsonObject Branch(Method method) => new()
        {
            ["if"] = new JsonObject { ["properties"] = new JsonObject { ["method"] = new JsonObject { ["const"] = method.Name } }, ["required"] = new JsonArray("method") },
            ["then"] = Table(StockFileKeys.OfEveryAnalysis.Concat(method.Keys)),
        };

        var data = StockFileKeys.Data.Schema(language);
        Array.ForEach(Tables.All, table => data["properties"]![table.Name] = new JsonObject { ["description"] = table.Help.In(language), ["allOf"] = new JsonArray(Reference("table")) });
        definitions[StockFileKeys.Data.Name] = data;
        definitions[AnalysisKeys.Method.Name] = new JsonObject
        {
            ["description"] = AnalysisKeys.Method.Help.In(language),
            ["anyOf"] = new JsonArray([.. Catalogue.All.Select(method => new JsonObject { ["const"] = method.Name, ["description"] = method.Summary.In(language) })]),
        };
        var analysis = Table(StockFileKeys.OfEveryAnalysis);
        (analysis["type"], analysis["additionalProperties"], analysis["allOf"]) = ("object", true, new JsonArray([.. Catalogue.All.Select(Branch)]));

        var schema = Kinds.TableSchema(StockFileKeys.Sections, language);
        schema["properties"]![StockFileKeys.Data.Name] = Reference(StockFileKeys.Data.Name);
        schema["properties"]![StockFileKeys.Analyses.Name] = new JsonObject { ["type"] = "array", ["description"] = StockFileKeys.Analyses.Help.In(language), ["items"] = analysis };
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema["definitions"] = definitions;
        return schema.ToJsonString(new() { Encoder = ResultJson.Style.Encoder }) + "\n";
    }
}
