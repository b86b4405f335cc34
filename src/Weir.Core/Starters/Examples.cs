using Weir.Output;

namespace Weir.Starters;

/// <summary>The bundled examples.</summary>
internal static class Examples
{
    private const string Prefix = "examples/";

    public static string[] Names => [.. Resources.Select(resource => resource.Path[1]).Distinct().Order(StringComparer.Ordinal)];

    private static IEnumerable<(string Name, string[] Path)> Resources =>
        Embedded.Names.Where(name => name.StartsWith(Prefix, StringComparison.Ordinal)).Select(name => (name, name.Split('/', '\\')));

    /// <summary>Copies an example into a new folder of its name, and gives its stock file.</summary>
    public static string Copy(string example)
    {
        if (!Names.Contains(example))
        {
            throw new InputException(null, CommandText.NoSuchExample(example, Names).Then(InputText.Suggestion(example, Names)));
        }

        if (Path.Exists(example))
        {
            throw new InputException(null, CommandText.AlreadyThere(example));
        }

        var files = Resources.Where(resource => resource.Path[1] == example).Select(resource => KeyValuePair.Create<string, Action<Stream>>(resource.Path[2], FolderUpdate.Text(Embedded.Text(resource.Name))));
        FolderUpdate.Apply(example, new(files), () => []);
        return Path.Combine(example, StarterFile.FileName);
    }
}
