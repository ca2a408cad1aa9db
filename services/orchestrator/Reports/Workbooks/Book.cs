using System.Drawing;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;
using SheetFormula = SpreadCheetah.Formula;

namespace Biomass.Orchestrator.Reports.Workbooks;

/// <summary>How a cell looks, which says what it is.</summary>
internal enum Look
{
    Plain,

    /// <summary>A step on the way to a term.</summary>
    Faint,
    Total,
    Header,
    Input,
    Default,
}

/// <summary>An xlsx file, written sheet by sheet. Text is only ever written as text, so no name can become a formula.</summary>
internal sealed class Book
{
    public const string ContentType = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    public const string Whole = "#,##0", Amount = "#,##0.00", Fine = "0.000000", AsGiven = "General";

    private const int MostRows = 1_048_576, MostColumns = 16_384, LongestText = 32_000;

    private readonly Spreadsheet file;
    private readonly Dictionary<(Look, string?, bool), StyleId> styles = [];
    private double[] widths = [];
    private int lines;

    private Book(Spreadsheet file) => this.file = file;

    public static async Task<byte[]> WriteAsync(string title, Func<Book, Task> sheets)
    {
        using var bytes = new MemoryStream();
        var options = new SpreadCheetahOptions { WriteCellReferenceAttributes = true, DocumentProperties = new() { Title = Clean(title) } };
        await using (var file = await Spreadsheet.CreateNewAsync(bytes, options))
        {
            await sheets(new Book(file));
            await file.FinishAsync();
        }

        return bytes.ToArray();
    }

    /// <param name="column">Counted from 1, like the row.</param>
    public static string Address(int column, int row) => $"{SpreadsheetUtility.GetColumnName(column)}{row}";

    /// <summary>Starts a sheet under a frozen header. Columns of figures have their headers on the right.</summary>
    public async Task StartAsync(string name, params IReadOnlyList<(string Header, double Width, bool HoldsFigures)> columns)
    {
        if (columns.Count > MostColumns)
        {
            throw TooLarge($"{MostColumns:N0} columns");
        }

        var options = new WorksheetOptions { FrozenRows = 1, FrozenColumns = 1 };
        widths = [.. columns.Select(column => column.Width)];
        foreach (var (i, width) in widths.Index())
        {
            options.Column(i + 1).Width = width;
        }

        await file.StartWorksheetAsync(name, options);
        await AddAsync(columns.Select((column, i) => Text(column.Header, Look.Header, i, column.HoldsFigures)));
    }

    /// <summary>Adds a row that is as high as its longest wrapped text, since not every viewer works that out.</summary>
    public async Task AddAsync(params IEnumerable<Cell> cells)
    {
        Cell[] row = [.. cells];
        var options = new RowOptions { Height = Math.Min(409, 15 * Math.Max(1, lines)) };
        lines = 0;
        await (file.NextRowNumber <= MostRows ? file.AddRowAsync(row, options) : throw TooLarge($"{MostRows:N0} rows"));
    }

    /// <summary>Texts for the first columns of a row.</summary>
    public IEnumerable<Cell> Texts(Look look, params string[] texts) => [.. texts.Select((text, column) => Text(text, look, column))];

    /// <param name="column">Counted from 0, to see how far the text wraps.</param>
    public Cell Text(string text, Look look, int column, bool onTheRight = false)
    {
        lines = Math.Max(lines, (int)Math.Ceiling(text.Length * 0.92 / widths[column]));
        return new Cell(text == "" ? null : Clean(text), Style(look, null, onTheRight));
    }

    public Cell Number(double? value, Look look, string format) => new(value, Style(look, format, true));

    /// <param name="cached">A number, a truth or a text, for viewers that do not calculate.</param>
    public Cell Formula(string formula, object? cached, Look look, string format)
    {
        var (expression, style) = (new SheetFormula(formula.TrimStart('=')), Style(look, format, true));
        return cached switch
        {
            double number => new Cell(expression, number + 0.0, style),
            bool truth => new Cell(expression, truth, Style(look, "\"TRUE\";\"TRUE\";\"FALSE\"", true)),
            string text => new Cell(expression, text, style),
            _ => new Cell(expression, style),
        };
    }

    private static string Clean(string text) => Names.Printable(text.Length > LongestText ? text[..LongestText] : text).Replace('\uFFFE', ' ').Replace('\uFFFF', ' ');

    private static RefusedException TooLarge(string limit) =>
        new(Findings.Error(Codes.LimitExceeded, "", $"A sheet would need more than Excel's {limit}.", "Export fewer periods or projects at a time."));

    private StyleId Style(Look look, string? format, bool onTheRight)
    {
        if (styles.TryGetValue((look, format, onTheRight), out var known))
        {
            return known;
        }

        var style = new Style { Format = format is null or AsGiven ? null : NumberFormat.Custom(format) };
        (style.Alignment.Vertical, style.Alignment.WrapText) = (VerticalAlignment.Top, format is null);
        style.Alignment.Horizontal = onTheRight ? HorizontalAlignment.Right : HorizontalAlignment.Left;
        style.Font.Bold = look is Look.Total or Look.Header;
        (style.Font.Color, style.Fill.Color) = look switch
        {
            Look.Faint => (Rgb(0x5B6770), default(Color?)),
            Look.Total => (Color.Black, Rgb(0xE6EEF0)),
            Look.Header => (Color.White, Rgb(0x1F4E5A)),
            Look.Input => (Rgb(0x0000C0), Rgb(0xFFF9DB)),
            Look.Default => (Rgb(0x1B5E20), Rgb(0xEDF7ED)),
            _ => (Color.Black, default(Color?)),
        };
        return styles[(look, format, onTheRight)] = file.AddStyle(style);

        static Color Rgb(int rgb) => Color.FromArgb(255, Color.FromArgb(rgb));
    }
}
