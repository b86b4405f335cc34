using System.Runtime.InteropServices;

namespace Weir.Cli;

/// <summary>Windows keeps the user's language in no environment variable, and a build without cultures cannot ask .NET for it.</summary>
internal static class SystemLanguage
{
    private const int French = 0x0C;

    public static string? Name() => OperatingSystem.IsWindows() && (GetUserDefaultUILanguage() & 0x3FF) == French ? "fr" : null;

    [DllImport("kernel32.dll")]
    private static extern ushort GetUserDefaultUILanguage();
}
