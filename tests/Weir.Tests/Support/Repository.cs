namespace Weir.Tests.Support;

/// <summary>Where the project and the reference material beside it are.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    /// <summary>The folder of reference cases and data, or null if it is absent.</summary>
    public static string Shared { get; } = Path.GetFullPath(Path.Combine(Root, "..", "shared")) is var path && Directory.Exists(Path.Combine(path, "cases")) ? path : null;

    public static string Data(string file) => Path.Combine(Shared, "data", file);

    private static string FindRoot(string folder) => File.Exists(Path.Combine(folder, "Weir.slnx")) ? folder : FindRoot(Path.GetDirectoryName(folder));
}

internal sealed class SharedFactAttribute : FactAttribute
{
    public const string Reason = "Skipped: the folder ../shared is absent.";

    public SharedFactAttribute() => Skip = Repository.Shared is null ? Reason : null;
}

internal sealed class SharedTheoryAttribute : TheoryAttribute
{
    public SharedTheoryAttribute() => Skip = Repository.Shared is null ? SharedFactAttribute.Reason : null;
}

/// <summary>A test that needs another program, and says that it was skipped without it.</summary>
internal sealed class ProgramTheoryAttribute : TheoryAttribute
{
    public ProgramTheoryAttribute(string program) => Skip = Find(program) is null ? $"Skipped: {program} is not installed." : null;

    public static string Find(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator).Select(folder => Path.Combine(folder, program)).FirstOrDefault(File.Exists);
}
