using Weir.Results;

namespace Weir.Output;

/// <summary>A part of a page, described as data.</summary>
internal abstract record Block
{
    public static implicit operator Block(Phrase text) => new Paragraph(text);

    public static implicit operator Block?(Exhibit? exhibit) => exhibit is null ? null : new Shown(exhibit);
}

internal sealed record Heading(int Level, Phrase Text, string? Id = null) : Block;

/// <summary><paramref name="Style"/> is a class of the style sheet.</summary>
internal sealed record Paragraph(Phrase Text, string Style = "") : Block;

/// <summary>Nothing is shown if there are no items.</summary>
internal sealed record Bullets(IEnumerable<Phrase> Items, string Style = "") : Block;

/// <summary>A figure or table. A figure's file is named after <see cref="Owner"/>.</summary>
internal sealed record Shown(Exhibit Exhibit, string Owner = "") : Block;

/// <summary>The zone, with a bar of its probabilities.</summary>
internal sealed record ZoneBanner(Phrase Title, Status Status) : Block;

internal sealed record Contents(IEnumerable<(Phrase Text, string Id)> Links) : Block;

internal sealed record Part(string Style, params IEnumerable<Block?> Blocks) : Block;

/// <summary>Blocks folded under a line that the reader opens.</summary>
internal sealed record Fold(Phrase Summary, params IEnumerable<Block?> Blocks) : Block
{
    public string? Id { get; init; }

    public bool IsOpen { get; init; }

    public Cell? Badge { get; init; }
}
