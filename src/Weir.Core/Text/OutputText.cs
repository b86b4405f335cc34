namespace Weir.Text;

/// <summary>What is said of writing and reading results.</summary>
internal static class OutputText
{
    public static Phrase WouldOverwrite(string path) => Say(
        $"{path} exists and is not one of Weir's results, so nothing was written. Move it, or choose another folder with --out.",
        $"{path} existe et n'est pas un résultat de Weir; rien n'a donc été écrit. Déplacez-le, ou choisissez un autre dossier avec --out.");
    public static Phrase CannotWrite(string folder, string cause) => Say(
        $"Nothing was written to {folder} ({cause}). Check the free space and the permissions, close any file open there, or choose another folder with --out.",
        $"Rien n'a été écrit dans {folder} ({cause}). Vérifiez l'espace libre et les permissions, fermez tout fichier qui y est ouvert, ou choisissez un autre dossier avec --out.");
    public static Phrase CannotCreate(string path, string cause) => Say(
        $"{path} could not be written ({cause}). Check the free space and the permissions, or work in another folder.",
        $"{path} n'a pas pu être écrit ({cause}). Vérifiez l'espace libre et les permissions, ou travaillez dans un autre dossier.");
    public static Phrase NotResults => Say(
        "this is missing, or is not a result that this version of Weir reads. Run the assessment again, or install a newer Weir.",
        "ce fichier manque, ou n'est pas un résultat lisible par cette version de Weir. Relancez l'évaluation, ou installez une version plus récente.");
}
