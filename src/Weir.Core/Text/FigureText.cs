namespace Weir.Text;

/// <summary>What drawing a figure adds to its labels.</summary>
internal static class FigureText
{
    public static Phrase Millions => Say("millions", "millions");
    public static Phrase Billions => Say("billions", "milliards");
    public static Phrase Scaled(Phrase label, Phrase? multiple) => multiple is null ? label : Say($"{label}, {multiple}", $"{label}, en {multiple}");
    public static Phrase Alternative(Phrase title, Phrase up, Phrase across, Phrase? placeholder) =>
        placeholder is null ? Say($"{title}: {up} against {across}", $"{title} : {up} selon {across}") : Say($"{title}: {placeholder}", $"{title} : {placeholder}");
}
