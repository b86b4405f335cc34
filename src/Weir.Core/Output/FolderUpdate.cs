using System.Runtime.InteropServices;
using Weir.Inference;

namespace Weir.Output;

/// <summary>
/// Replaces Weir's files in a folder, all at once or not at all. Every file is first written whole in a staging folder. A new
/// folder is then one rename, and on Linux a folder that holds only Weir's files is one exchange. Otherwise the files are
/// renamed in one by one, which takes no space and well under a second, and are put back if any rename fails.
/// </summary>
internal static partial class FolderUpdate
{
    private const string StagingMark = ".weir-staging-";

    // How each kind of Weir's files begins, to know one when the list of them is lost.
    private static readonly string[] Signatures =
    [
        string.Join(',', ResultTables.EstimateColumns), string.Join(',', ResultTables.StatusColumns), ".chain,.iteration", "stock,file,",
        "\"program\": \"weir\"", "name=\"generator\" content=\"Weir", "class=\"weir\"",
    ];

    /// <summary><paramref name="earlierFiles"/> lists what an earlier run wrote there; those that are not written again are removed.</summary>
    public static void Apply(string folder, OrderedDictionary<string, Action<Stream>> files, Func<string[]> earlierFiles, Workers? workers = null)
    {
        workers ??= Workers.Single;
        string? staging = null;
        try
        {
            string target = Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder));
            bool exists = Directory.Exists(target);
            string[] earlier = exists ? [.. earlierFiles().Where(name => IsInside(target, name) && File.Exists(Path.Combine(target, name)))] : [];
            if ((File.Exists(target) ? target : files.Keys.Except(earlier).Select(name => Path.Combine(target, name)).FirstOrDefault(path => Path.Exists(path) && !IsWeirs(path))) is { } foreign)
            {
                throw new InputException(null, OutputText.WouldOverwrite(foreign));
            }

            string parent = Path.GetDirectoryName(target) ?? target, prefix = "." + Path.GetFileName(target) + StagingMark;
            RemoveAbandoned(parent, prefix);
            RemoveAbandoned(target, prefix);
            bool whole = !exists || CanExchange(target, earlier);
            staging = (whole ? TryCreate(parent, prefix, mustSucceed: !exists) : null) ?? TryCreate(target, prefix, mustSucceed: true)!;
            workers.For(files.Count, position =>
            {
                var (name, write) = files.GetAt(position);
                Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(staging, name))!);
                using var stream = new FileStream(Path.Combine(staging, name), FileMode.CreateNew, FileAccess.Write, FileShare.None, 1 << 16);
                write(stream);
            });

            workers.Cancellation.ThrowIfCancellationRequested();
            if (!exists)
            {
                Directory.Move(staging, target);
            }
            else if (!whole || Path.GetDirectoryName(staging) == target || !CanExchange(target, earlier) || !Exchange(staging, target))
            {
                MoveIn(staging, target, [.. files.Keys], earlier);
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(null, OutputText.CannotWrite(folder, fault.Message));
        }
        finally
        {
            Remove(staging);
        }
    }

    /// <summary>Refuses a folder that cannot be written, before any work is spent on it. It leaves nothing behind.</summary>
    public static void Probe(string folder)
    {
        try
        {
            string nearest = Path.GetFullPath(folder);
            while (!Path.Exists(nearest) && Path.GetDirectoryName(nearest) is { } parent)
            {
                nearest = parent;
            }

            Remove(TryCreate(File.Exists(nearest) ? throw new InputException(null, OutputText.WouldOverwrite(nearest)) : nearest, StagingMark, mustSucceed: true));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(null, OutputText.CannotWrite(folder, fault.Message));
        }
    }

    /// <summary>Writes text as UTF-8.</summary>
    public static Action<Stream> Text(string text) => stream => stream.Write(System.Text.Encoding.UTF8.GetBytes(text));

    /// <summary>Writes one file that must not exist yet, whole or not at all.</summary>
    public static string Create(string path, Action<Stream> write)
    {
        string staging = $"{path}{StagingMark}{Environment.ProcessId}";
        try
        {
            using (var stream = File.Create(Path.Exists(path) ? throw new InputException(null, CommandText.AlreadyThere(path)) : staging))
            {
                write(stream);
            }

            File.Move(staging, path, overwrite: false);
            return path;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(staging))
            {
                File.Delete(staging);
            }

            throw new InputException(null, OutputText.CannotCreate(path, fault.Message));
        }
    }

    // A listed name is trusted only if it stays in the folder, through no link.
    private static bool IsInside(string folder, string name) =>
        !Path.IsPathRooted(name) && name.Split('/', '\\') is { Length: <= 2 } parts && !parts.Contains("..") && new DirectoryInfo(Path.Combine(folder, parts[0])).LinkTarget is null;

    private static bool IsWeirs(string path)
    {
        if (!File.Exists(path))
        {
            return false;
        }

        using var reader = new StreamReader(path);
        char[] start = new char[400];
        string text = new(start, 0, reader.ReadBlock(start));
        return text.Length == 0 || Signatures.Any(text.Contains);
    }

    private static bool CanExchange(string folder, string[] earlier)
    {
        HashSet<string> own = [.. earlier.SelectMany(name => new[] { name, name.Split('/')[0] }).Select(name => Path.Combine(folder, name))];
        return OperatingSystem.IsLinux() && new DirectoryInfo(folder).LinkTarget is null
            && !(Environment.CurrentDirectory + "/").StartsWith(folder + "/", StringComparison.Ordinal)
            && Directory.EnumerateFileSystemEntries(folder, "*", new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = 0, IgnoreInaccessible = false }).All(own.Contains);
    }

    private static string? TryCreate(string parent, string prefix, bool mustSucceed)
    {
        try
        {
            return Directory.CreateDirectory(Path.Combine(parent, $"{prefix}{Environment.ProcessId}-{Guid.NewGuid():N}")).FullName;
        }
        catch (Exception fault) when (!mustSucceed && fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private static bool Exchange(string staging, string target)
    {
        const int CurrentFolder = -100, RenameExchange = 2;
        try
        {
            if (OperatingSystem.IsLinux())
            {
                File.SetUnixFileMode(staging, File.GetUnixFileMode(target));
            }

            return RenameAt(CurrentFolder, staging, CurrentFolder, target, RenameExchange) == 0;
        }
        catch (Exception fault) when (fault is EntryPointNotFoundException or DllNotFoundException)
        {
            return false;
        }
    }

    private static void MoveIn(string staging, string target, string[] names, string[] earlier)
    {
        var undo = new Stack<Action>();
        string backup = Directory.CreateDirectory(Path.Combine(staging, "earlier")).FullName;
        try
        {
            Array.ForEach(names, name => Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(target, name))!));
            foreach (var (position, name) in earlier.Except(names).Concat(names).Index())
            {
                string path = Path.Combine(target, name), fresh = Path.Combine(staging, name), saved = Path.Combine(backup, $"{position}");
                bool existed = File.Exists(path);
                if (existed && File.Exists(fresh))
                {
                    File.Replace(fresh, path, saved);
                }
                else
                {
                    File.Move(existed ? path : fresh, existed ? saved : path);
                }

                undo.Push(existed ? () => File.Move(saved, path, overwrite: true) : () => File.Delete(path));
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            undo.ToList().ForEach(step => step());
            throw;
        }

        foreach (string emptied in earlier.Select(name => Path.GetDirectoryName(Path.Combine(target, name))!).Distinct().Where(path => !Directory.EnumerateFileSystemEntries(path).Any()))
        {
            Remove(emptied, withContents: false);
        }
    }

    // What a killed run left: a staging folder whose process has gone.
    private static void RemoveAbandoned(string parent, string prefix)
    {
        var candidates = Directory.Exists(parent) ? Directory.GetDirectories(parent, "*" + StagingMark + "*", new EnumerationOptions { AttributesToSkip = FileAttributes.ReparsePoint }) : [];
        foreach (string path in candidates.Where(path => Path.GetFileName(path).StartsWith(prefix, StringComparison.Ordinal)))
        {
            if (int.TryParse(Path.GetFileName(path)[prefix.Length..].Split('-')[0], out int process) && !IsRunning(process))
            {
                Remove(path);
            }
        }
    }

    private static bool IsRunning(int processId)
    {
        try
        {
            using var process = System.Diagnostics.Process.GetProcessById(processId);
            return true;
        }
        catch (ArgumentException)
        {
            return false;
        }
    }

    private static void Remove(string? folder, bool withContents = true)
    {
        try
        {
            if (Directory.Exists(folder))
            {
                Directory.Delete(folder, withContents);
            }
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // The results are sound either way, and the next run tries again.
        }
    }

    [LibraryImport("libc", EntryPoint = "renameat2", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int RenameAt(int fromFolder, string from, int toFolder, string to, uint flags);
}
