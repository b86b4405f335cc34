using System.Buffers;
using Weir.Stocks;

namespace Weir.Input;

/// <summary>The cells of a text file or of a workbook's sheet, trimmed, in one buffer. Blank rows are not kept.</summary>
internal sealed class Sheet(Place place, string format, int capacity = 256, int rowCapacity = 4)
{
    /// <summary>Starts a cell that a workbook holds as a number or a date, which is then written in the invariant form.</summary>
    public const char NumberMark = '\u0001', DateMark = '\u0002';

    private readonly ArrayBufferWriter<char> text = new(Math.Max(1, capacity));
    private readonly List<int> cellEnds = [0], rowEnds = new(rowCapacity) { 0 }, lines = new(rowCapacity);
    private int pendingBlanks;

    public Place Place => place;

    /// <summary><c>text</c>, <c>xlsx</c> or <c>xls</c>.</summary>
    public string Format => format;

    public string? Encoding { get; init; }

    /// <summary>As the key <c>separator</c> writes it.</summary>
    public string? Separator { get; init; }

    public int Count => lines.Count;

    public int LineOf(int row) => lines[row];

    /// <summary>The cells of a row, up to its last that is not empty.</summary>
    public int Width(int row) => rowEnds[row + 1] - rowEnds[row];

    public ReadOnlySpan<char> Cell(int row, int column) =>
        column < Width(row) ? text.WrittenSpan[cellEnds[rowEnds[row] + column]..cellEnds[rowEnds[row] + column + 1]] : [];

    /// <summary>A cell as its author would see it.</summary>
    public ReadOnlySpan<char> Shown(int row, int column) => Cell(row, column) is [NumberMark or DateMark, .. var rest] ? rest : Cell(row, column);

    public string[] Texts(int row) => [.. Enumerable.Range(0, Width(row)).Select(column => Shown(row, column).ToString())];

    public void AddCell(ReadOnlySpan<char> cell)
    {
        cell = cell is [> ' ' and < '\u007f', .., > ' ' and < '\u007f'] or [> ' ' and < '\u007f'] ? cell : cell.Trim().Trim("\ufeff\u200b\u001a\0").Trim();
        if (cell.IsEmpty)
        {
            pendingBlanks++;
            return;
        }

        if (cellEnds.Count - rowEnds[^1] + pendingBlanks > InputLimits.Columns)
        {
            throw new InputException(place, ReaderText.TooManyColumns(InputLimits.Columns));
        }

        for (; pendingBlanks > 0; pendingBlanks--)
        {
            cellEnds.Add(text.WrittenCount);
        }

        text.Write(cell);
        cellEnds.Add(text.WrittenCount);
    }

    public void EndRow(int line)
    {
        pendingBlanks = 0;
        if (cellEnds.Count - 1 > rowEnds[^1])
        {
            rowEnds.Add(cellEnds.Count - 1);
            lines.Add(line);

            // The first rows tell how many cells to expect, which spares the list its doublings.
            cellEnds.EnsureCapacity(lines.Count == 1000 ? (int)Math.Min(capacity, cellEnds.Count * (rowCapacity / 990.0)) : 0);
        }
    }
}
