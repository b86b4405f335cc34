using System.Text.Json.Nodes;
using Weir.Inference;

namespace Weir.Stocks;

/// <summary>Reads and writes a parameter: a number, a prior, or a starting value.</summary>
internal static class ParameterKind
{
    private static readonly string[] Bounds = ["min", "max"];

    public static Kind<Parameter> Create(Limits limits, bool estimable) => new(
        () => InputText.AParameter(limits.Description, estimable),
        _ => new() { ["anyOf"] = new JsonArray(limits.Schema("number"), new JsonObject { ["$ref"] = "#/definitions/parameter" }) },
        (setting, path) => setting.Value switch
        {
            double value when limits.Contains(value) => (Parameter)value,
            SettingTable table when table.ContainsKey("prior") || (estimable && table.ContainsKey("start")) => Read(table, setting.Place, path, limits),
            _ => null,
        });

    public static JsonObject Schema()
    {
        var keys = Enum.GetValues<PriorFamily>().SelectMany(family => KeysOf(family, moments: false)).Append("start").Distinct();
        var properties = new JsonObject(keys.Select(key => KeyValuePair.Create(key, (JsonNode?)Limits.Any.Schema("number"))))
        {
            ["prior"] = Kinds.Choice<PriorFamily>().Schema(Language.English),
        };
        return new() { ["type"] = "object", ["properties"] = properties, ["additionalProperties"] = false };
    }

    public static Setting Write(Parameter parameter)
    {
        if (parameter.Fixed is { } value)
        {
            return new(value);
        }

        var prior = parameter.Prior;
        var shape = prior is null or { IsRange: true } ? [] : KeysOf(prior.Family, moments: false).Zip<string, object?>([prior.First, prior.Second]);
        double naturalMin = prior is null or { IsRange: true } or { Family: PriorFamily.Normal } ? double.NegativeInfinity : 0;
        double naturalMax = prior?.Family == PriorFamily.Beta ? 1 : double.PositiveInfinity;
        return Setting.FromPairs(
        [
            ("prior", prior?.Family),
            .. shape,
            ("start", parameter.Start),
            ("min", parameter.Min == naturalMin ? null : parameter.Min),
            ("max", parameter.Max == naturalMax ? null : parameter.Max),
        ]);
    }

    private static string[] KeysOf(PriorFamily family, bool moments) => family switch
    {
        PriorFamily.Normal => ["mean", "sd"],
        PriorFamily.Lognormal => ["median", "log_sd"],
        PriorFamily.Beta => moments ? ["mean", "sd"] : ["a", "b"],
        PriorFamily.Gamma => ["shape", "rate"],
        PriorFamily.InverseGamma => ["shape", "scale"],
        _ => Bounds,
    };

    private static Parameter Read(SettingTable table, Place? place, string path, Limits limits)
    {
        PriorFamily? family = table.Find("prior") is { } named ? Kinds.Choice<PriorFamily>().Read(named, path + ".prior") : null;
        bool moments = table.ContainsKey("mean") || table.ContainsKey("sd");
        string[] needed = family is null ? [] : KeysOf(family.Value, moments);
        Option[] keys =
        [
            new Option<string>("prior", Kinds.Text, InputText.PriorKey),
            .. needed.Concat(Bounds).Append("start").Distinct().Select(key =>
                new Option<double>(key, Kinds.Number(LimitsOf(key, family, limits)), InputText.PriorKey) { Required = needed.Contains(key) }),
        ];
        InputException.ThrowIfAny(Option.CheckAll(table, keys, place, key => InputText.UnknownKey(path, key).Then(KeyHint.Nearest(key, keys)), path + "."));

        double? Find(string key) => table.Find(key)?.Value as double?;
        bool beta = family == PriorFamily.Beta;
        double min = Find("min") ?? (beta ? 0 : double.NegativeInfinity), max = Find("max") ?? (beta ? 1 : double.PositiveInfinity);
        double first = needed.Length > 0 ? Find(needed[0])!.Value : 0, second = needed.Length > 0 ? Find(needed[1])!.Value : 0;
        var prior = family switch
        {
            null => null,
            PriorFamily.Uniform => Prior.Uniform(min, max),
            PriorFamily.Loguniform => Prior.LogUniform(min, max),
            PriorFamily.Normal => Prior.Normal(first, second).Truncated(min, max),
            PriorFamily.Lognormal => Prior.LogNormal(first, second).Truncated(min, max),
            PriorFamily.Beta => moments ? Prior.BetaByMoments(first, second, min, max) : Prior.Beta(first, second, min, max),
            PriorFamily.Gamma => Prior.Gamma(first, second).Truncated(min, max),
            _ => Prior.InverseGamma(first, second).Truncated(min, max),
        };
        var parameter = new Parameter { Prior = prior, Start = Find("start"), Min = min, Max = max };
        var fault = parameter switch
        {
            _ when parameter.Min >= parameter.Max => InputText.EmptyRange(path),
            { Prior: { Family: PriorFamily.Beta } and ({ First: not > 0 } or { Second: not > 0 }) } => InputText.ImpossibleBeta(path, min, max),
            { Prior.KeptShare: not > 1e-300 } => InputText.EmptyPrior(path),
            { Start: { } start } when start < parameter.Min || start > parameter.Max => InputText.StartOutside(path),
            { Prior.Median: var median } when median < limits.Min || median > limits.Max => InputText.PriorOutside(path, median, limits.Description),
            _ => null,
        };
        return fault is null ? parameter : throw new InputException(place, fault);
    }

    private static Limits LimitsOf(string key, PriorFamily? family, Limits own) => key switch
    {
        "start" => own,
        "min" or "max" when family == PriorFamily.Loguniform => Limits.Positive,
        "min" or "max" or "mean" => Limits.Any,
        _ => Limits.Positive,
    };
}
