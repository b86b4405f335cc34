namespace Weir.Output;

/// <summary>Makes distinct names, safe on every system and in a page's ids, from users' text.</summary>
internal sealed class FileNames
{
    // Windows keeps these names for devices.
    private readonly HashSet<string> taken = ["con", "prn", "aux", "nul", .. Enumerable.Range(0, 10).SelectMany(port => new[] { $"com{port}", $"lpt{port}" })];

    public string Take(string text)
    {
        string words = string.Concat(Spelling.Unaccented(text).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : ' '));
        string stem = string.Join('-', words[..Math.Min(words.Length, 80)].Split(' ', StringSplitOptions.RemoveEmptyEntries)) is [_, ..] joined ? joined : "unnamed";
        return Enumerable.Range(1, int.MaxValue).Select(number => number == 1 ? stem : $"{stem}-{number}").First(taken.Add);
    }
}
