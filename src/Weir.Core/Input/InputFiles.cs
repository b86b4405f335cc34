using System.Security.Cryptography;
using System.Text;
using Weir.Stocks;

namespace Weir.Input;

/// <summary>The files of one stock, by the names that it gives them. Each is read once, so that its checksum is of what was used.</summary>
internal sealed class InputFiles(string folder, IReadOnlyDictionary<string, string>? inMemory = null)
{
    private readonly OrderedDictionary<string, byte[]> read = [];
    private readonly Dictionary<string, Workbook> workbooks = [];

    public OrderedDictionary<string, string> Checksums => new(read.Select(file => KeyValuePair.Create(file.Key, Convert.ToHexStringLower(SHA256.HashData(file.Value)))));

    /// <summary>Refuses a path that is not a file, by the name that the user gave it.</summary>
    public static void Require(string path, string name, Place? namedAt)
    {
        if (!File.Exists(path))
        {
            string parent = Path.GetDirectoryName(path) is [_, ..] named ? named : ".";
            var neighbours = Directory.Exists(parent) ? Directory.EnumerateFiles(parent, "*", new EnumerationOptions()).Take(2000).Select(file => Path.GetFileName(file)) : [];
            throw new InputException(namedAt, name.Length > 0 && Directory.Exists(path)
                ? InputText.IsFolder(name)
                : InputText.NoSuchFile(name).Then(namedAt is null ? null : InputText.PathsStartHere).Then(InputText.Suggestion(Path.GetFileName(path), neighbours)));
        }
    }

    /// <summary>A file's bytes. A fault is placed where the file was named.</summary>
    public byte[] Read(string name, Place? namedAt, int limit)
    {
        if (!read.TryGetValue(name, out byte[]? bytes))
        {
            read[name] = bytes = inMemory?.GetValueOrDefault(name) is { } text ? Encoding.UTF8.GetBytes(text) : ReadFromDisk(name, namedAt, limit);
        }

        return bytes;
    }

    /// <summary>Null for a file that is not a workbook.</summary>
    public Workbook? FindWorkbook(string name, Place? namedAt) => workbooks.GetValueOrDefault(name)
        ?? (Read(name, namedAt, InputLimits.TableBytes) is var bytes && Workbook.Is(bytes) ? workbooks[name] = new(bytes, new(name)) : null);

    private byte[] ReadFromDisk(string name, Place? namedAt, int limit)
    {
        try
        {
            string path = Path.Combine(folder, name.Replace('\\', '/'));
            Require(path, name, namedAt);

            // Excel keeps a workbook open for writing while it shows it.
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            long length = stream.CanSeek ? stream.Length : 0;
            if (length is > 0 and var size && size <= limit)
            {
                byte[] bytes = new byte[size];
                stream.ReadExactly(bytes);
                return bytes;
            }

            // A pipe has no length, and a device no end.
            using var copy = new MemoryStream();
            byte[] block = new byte[1 << 16];
            for (int count; length <= limit && (count = stream.Read(block)) > 0; length += count)
            {
                copy.Write(block, 0, count);
            }

            return length <= limit ? copy.ToArray() : throw new InputException(namedAt, InputText.FileTooLarge(name, limit / 1_000_000));
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InputException(namedAt, InputText.Unreadable(name, fault.Message));
        }
    }
}
