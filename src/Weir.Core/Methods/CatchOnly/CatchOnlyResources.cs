namespace Weir.Methods.CatchOnly;

/// <summary>The files that tools/Weir.Training writes, and the library embeds.</summary>
internal static class CatchOnlyResources
{
    /// <summary>The lines that are not comments.</summary>
    public static string[] Lines(string name)
    {
        using var reader = new StreamReader(typeof(CatchOnlyResources).Assembly.GetManifestResourceStream(name)!);
        return [.. reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Where(line => !line.StartsWith('#'))];
    }
}
