using System.CommandLine;
using Weir.Input;
using Weir.Input.StockSynthesis;
using Weir.Output;

namespace Weir.Cli.Commands;

internal static class ImportCommand
{
    private const string DefaultFolder = "weir";

    public static Command Create(Terminal terminal)
    {
        var folder = new Argument<string>("DIR") { Description = ImportText.Folder.In(terminal.Language) };
        var output = CommandLine.Value("--out", "DIR", ImportText.Out, terminal);
        var command = new Command("ss3", ImportText.Ss3.In(terminal.Language)) { folder, output };
        command.SetAction(parsed =>
        {
            string source = parsed.GetValue(folder)!, target = CommandLine.Folder(parsed, output) ?? Path.Combine(source, DefaultFolder);
            string name = Directory.Exists(source) ? new DirectoryInfo(source).Name : throw new InputException(null, ImportText.NoFolder(source));
            var import = new ModelImport(new InputFiles(source), name, terminal.Language);
            FolderUpdate.Apply(target, new(import.Files.Select(file => KeyValuePair.Create(file.Key, FolderUpdate.Text(file.Value)))), () => [], new(1, terminal.Cancellation));
            import.Notes.ToList().ForEach(note => terminal.Warn(note.Text));
            string path = Path.Combine(target, ModelImport.StockFileName);
            terminal.Write(CommandText.Written(path));
            terminal.Write(CommandText.Next($"weir assess {path}"));
        });
        return new("import", ImportText.Import.In(terminal.Language)) { command };
    }
}
