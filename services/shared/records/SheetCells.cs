using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace Biomass.Records;

/// <summary>The rows of a workbook, sheet by sheet. A formula gives the value that was saved with it, and an error is an empty cell.</summary>
public sealed class SheetCells : Cells
{
    // Excel's own.
    private const int MostColumns = 16_384, LongestText = 32_767;

    private readonly TableSource source;
    private readonly IExcelDataReader reader;

    // ExcelDataReader asks for Windows-1252 even where it has no use for it.
    static SheetCells() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>Stands before the first row of the first sheet.</summary>
    /// <exception cref="RefusedException">It is no workbook, or is over the limit.</exception>
    public SheetCells(TableSource source)
    {
        this.source = source;
        var stream = source.Open();
        try
        {
            reader = Guarded(() => ExcelReaderFactory.CreateReader(WithinLimits(stream)));
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    public string Sheet => reader.Name ?? "";

    public bool IsHidden => reader.VisibleState is "hidden" or "veryhidden";

    /// <summary>Rows times columns, out to the furthest cell. Reading takes time for each, though it be empty.</summary>
    internal long Span => (long)reader.RowCount * reader.FieldCount;

    public bool NextSheet()
    {
        Line = 0;
        return Guarded(reader.NextResult);
    }

    public override bool MoveNext()
    {
        try
        {
            var found = reader.FieldCount <= MostColumns ? reader.Read() : throw Damaged();
            (Line, Count) = (Line + 1, found ? reader.FieldCount : 0);
            return found;
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw Damaged();
        }
    }

    public override ReadOnlySpan<char> Text(int index) => Value(index) switch
    {
        string text => text.Length <= LongestText ? text.AsSpan().Trim() : throw Damaged(),
        null => "",
        DateTime time => time.ToString(time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture),
    };

    public override double? Number(int index) => Value(index) switch { double number => number, int whole => whole, _ => null };

    // A sign in quotes or after a backslash is only printed, and scales nothing.
    public override bool IsPercentage(int index) =>
        reader.GetNumberFormatString(index) is { } format && format.IndexOf('%', StringComparison.Ordinal) is > 0 and var at && format[at - 1] != '\\' && format.AsSpan(0, at).Count('"') % 2 == 0;

    public override DateTime? Date(int index) => Value(index) as DateTime?;

    public override bool ShowsTime(int index) => Date(index) is not null && reader.GetNumberFormatString(index)?.Contains("h:", StringComparison.OrdinalIgnoreCase) == true;

    protected override void Close() => reader.Dispose();

    // On a damaged file the library throws whatever its code runs into, down to a null reference.
    private static bool IsDamage(Exception error) => error is not (RefusedException or OutOfMemoryException or OperationCanceledException);

    private object? Value(int index) => index < Count ? reader.GetValue(index) : null;

    private Stream WithinLimits(Stream stream)
    {
        if (!source.IsMeasured && WorkbookParts.Exceeded(stream) is { } limit)
        {
            throw new RefusedException(source.Place(limit.Exceeded()));
        }

        (source.IsMeasured, stream.Position) = (true, 0);
        return stream;
    }

    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (IsDamage(error))
        {
            throw Damaged();
        }
    }

    private RefusedException Damaged() => source.Refused(
        Codes.Unreadable, "This is not an Excel workbook that can be read: it is damaged, locked by a password, or of another kind.", "Save it again as xlsx or CSV, with no password.");
}
