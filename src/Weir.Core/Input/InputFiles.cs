using System.Security.Cryptography;
using System.Text;

namespace Weir.Input;

/// <summary>The files of one stock, by the names that it gives them. Each is read once, so that its checksum is of what was used.</summary>
internal sealed class InputFiles(string folder, IReadOnlyDictionary<string, string>? inMemory = null)
{
    private readonly OrderedDictionary<string, byte[]> read = [];

    public OrderedDictionary<string, string> Checksums => new(read.Select(file => KeyValuePair.Create(file.Key, Convert.ToHexStringLower(SHA256.HashData(file.Value)))));

    /// <summary>A file's bytes. A fault is placed where the file was named.</summary>
    public byte[] Read(string name, Place? namedAt, int limit)
    {
        if (!read.TryGetValue(name, out byte[]? bytes))
        {
            read[name] = bytes = inMemory?.GetValueOrDefault(name) is { } text ? Encoding.UTF8.GetBytes(text) : ReadFromDisk(name, namedAt, limit);
        }

        return bytes;
    }

    private byte[] ReadFromDisk(string name, Place? namedAt, int limit)
    {
        try
        {
            string path = Path.Combine(folder, name.Replace('\\', '/'));
            if (!File.Exists(path))
            {
                string parent = Path.GetDirectoryName(path)!;
                var neighbours = Directory.Exists(parent) ? Directory.EnumerateFiles(parent).Take(2000).Select(file => Path.GetFileName(file)) : [];
                throw new InputException(namedAt, Directory.Exists(path) ? InputText.IsFolder(name) : InputText.NoSuchFile(name).Then(InputText.Suggestion(Path.GetFileName(path), neighbours)));
            }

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
