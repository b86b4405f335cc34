using System.Reflection;
using System.Text.RegularExpressions;
using Weir.Text;

namespace Weir.Tests.Design;

public sealed class TranslationTests
{
    [Fact]
    public void Every_phrase_has_a_French_of_its_own()
    {
        var members = typeof(Phrase).Assembly.GetTypes().Where(type => type.Namespace?.StartsWith("Weir.Text", StringComparison.Ordinal) == true && type.Name.EndsWith("Text", StringComparison.Ordinal))
            .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Static)).Where(method => method.ReturnType == typeof(Phrase)).ToArray();
        Assert.True(members.Length > 500);

        // Symbols, and a word or two, may be the same in both languages.
        var faults =
            from member in members
            let phrase = (Phrase)member.Invoke(null, [.. member.GetParameters().Select(parameter => Sample(parameter.ParameterType))])
            where phrase is not null
            where (phrase.English.Length > 0 && phrase.French.Length == 0)
                || (phrase.English == phrase.French && Regex.Count(phrase.English, "\\b[a-z]{3,}\\b") > 2)
                || Regex.IsMatch(Regex.Replace(phrase.French, "«.*?»|\".*?\"|\\S*[-_=]\\S*", ""), "\\b(the|and|with|which|is)\\b")
            select $"{member.DeclaringType.Name}.{member.Name}: {phrase.French}";
        Assert.True(!faults.Any(), string.Join('\n', faults));
    }

    [Theory]
    [InlineData(12345.678, null, "12,350", "12\u00a0350")]
    [InlineData(-0.012345, null, "−0.0123", "−0,0123")]
    [InlineData(0.456, "%", "46%", "46\u00a0%")]
    [InlineData(0.996, "probability", ">99%", ">99\u00a0%")]
    [InlineData(-0.001, "F2", "0.00", "0,00")]
    [InlineData(2019, "plain", "2019", "2019")]
    public void Numbers_are_written_as_each_language_writes_them(double value, string? format, string english, string french) => Assert.Equal(new(english, french), Numerals.Of(value, format));

    private static object Sample(Type type) => (Nullable.GetUnderlyingType(type) ?? type) switch
    {
        var text when text == typeof(string) => "x",
        var phrase when phrase == typeof(Phrase) => Phrase.Verbatim("x"),
        var place when place == typeof(Place) => new Place("x", 2) { Column = "x", Sheet = "x" },
        var fault when fault == typeof(Exception) => new InvalidOperationException("x"),
        { IsPrimitive: true } number => Convert.ChangeType(2, number),
        var list when list.IsArray || list.IsInterface => Pair(list.GetElementType() ?? list.GenericTypeArguments[0]),
        var value when value.IsValueType => Activator.CreateInstance(value),
        _ => null,
    };

    private static Array Pair(Type element)
    {
        var pair = Array.CreateInstance(element, 2);
        pair.SetValue(Sample(element), 0);
        pair.SetValue(Sample(element), 1);
        return pair;
    }
}
