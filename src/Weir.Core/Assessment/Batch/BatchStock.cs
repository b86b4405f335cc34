using Weir.Output;

namespace Weir.Assessment;

/// <summary>One stock file of a batch. <paramref name="Label"/> is its path from the folder that was named, and <paramref name="Folder"/> the name of its results.</summary>
internal sealed record BatchStock(string Path, string Label, string Folder)
{
    /// <summary>The stock files that are named, and those anywhere in the folders that are, in an order that no shard or machine changes.</summary>
    public static BatchStock[] Find(IEnumerable<string> paths)
    {
        var problems = new List<Problem>();
        var found = paths.SelectMany(path => InputException.Collect(problems, () => In(path)) ?? []).ToArray();
        InputException.ThrowIfAny(problems);
        var names = new FileNames();
        return
        [
            .. found.OrderBy(file => file.Label, StringComparer.Ordinal).ThenBy(file => file.Path, StringComparer.Ordinal).DistinctBy(file => file.Path)
                .Select(file => new BatchStock(file.Path, file.Label, names.Take(System.IO.Path.ChangeExtension(file.Label, null) is var stem && stem.EndsWith("/stock", StringComparison.Ordinal) ? stem[..^6] : stem))),
        ];
    }

    private static (string Path, string Label)[] In(string path)
    {
        string full = path.Length == 0 ? "" : System.IO.Path.GetFullPath(path);
        if (File.Exists(full))
        {
            return [(full, Labelled(full, System.IO.Path.GetFileName(full)))];
        }

        var search = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 16, MatchCasing = MatchCasing.CaseInsensitive, IgnoreInaccessible = false };
        try
        {
            string[] files = Directory.Exists(full) ? Directory.GetFiles(full, "*.toml", search) : throw new InputException(null, InputText.NoSuchFile(path));
            return files.Length > 0 ? [.. files.Select(file => (file, Labelled(file, System.IO.Path.GetRelativePath(full, file))))] : throw new InputException(null, BatchText.NoStockFiles(path));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            throw new InputException(null, InputText.Unreadable(path, fault.Message));
        }
    }

    // A file named stock.toml is known by its folder.
    private static string Labelled(string full, string relative) => relative == "stock.toml" ? $"{new FileInfo(full).Directory!.Name}/{relative}" : relative.Replace(System.IO.Path.DirectorySeparatorChar, '/');
}
