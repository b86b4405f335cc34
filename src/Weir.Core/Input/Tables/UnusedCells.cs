using Weir.Stocks;

namespace Weir.Input;

/// <summary>What a table leaves out of its sheet. <c>weir check</c> lists it all; every command warns of what may have been meant as data.</summary>
internal sealed class UnusedCells(TableKind kind, Sheet sheet, HeaderRow header, TableBody body, TableLayout layout)
{
    private static readonly string[] Errors = ["cv", "se", "sd", "standarderror", "erreurtype", "ecarttype"], Species = ["species", "espece", "especes", "stock"];

    /// <summary>By header, or by number if they have none.</summary>
    public string[] ColumnNames => [.. Unused.Select(column => column.Text.Length > 0 ? column.Text : $"({column.Position + 1})")];

    private Header[] Unused => field ??=
    [
        .. layout.Spare.Concat(Enumerable.Range(0, body.Rows.Max(sheet.Width)).Skip(header.Headers.Length).Select(position => new Header(position, "")))
            .Where(column => column.Text.Length > 0 ? !kind.KeepsOthers : body.Sample(column).Any()),
    ];

    /// <summary>Where the user listed the columns of values, the others were left out on purpose.</summary>
    public IEnumerable<Problem> Doubts(bool valuesListed)
    {
        // R's row names stand before the first header.
        int start = Array.FindIndex(header.Headers, column => column.Text.Length > 0);
        Phrase? DoubtOf(Header column) =>
            column.Text.Length == 0 ? (column.Position > start && HasNumber(column) ? ReaderText.NoHeaderOverNumbers : null)
            : layout.Across is { } across && !valuesListed && column.Position > 0 && !column.SaysTotal && HasNumber(column) ? ReaderText.NotInWideTable(across.Name)
            : kind == Tables.Index && !layout.Single.ContainsKey(Columns.LogSe) && column.Is(Errors) ? ReaderText.ErrorsNotUsed
            : column.Is(Species) && body.Sample(column).Skip(1).Any() ? ReaderText.Pooled(body.Sample(column))
            : kind == Tables.Index && !layout.Single.ContainsKey(Columns.Series) && !body.HoldsNumbers(column) && body.Repeats(layout.Keys) && !body.Repeats([.. layout.Keys, column]) ? ReaderText.MayNameSeries(column.Text)
            : null;
        return body.NotesWithValues.Order().Select(row => new Problem(sheet.Place with { Line = sheet.LineOf(row) }, ReaderText.TookAsNote))
            .Concat(from column in Unused.Take(200) let doubt = DoubtOf(column) where doubt is not null select new Problem(body.PlaceOf(header.Row, column.Position), doubt))
            .Take(10);
    }

    private bool HasNumber(Header column) => body.Sample(column).Any(cell => CellNumber.IsNumber(cell));
}
