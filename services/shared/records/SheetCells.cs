using System.Globalization;
using System.IO.Compression;
using System.Text;
using System.Xml;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace Biomass.Records;

/// <summary>The rows of a workbook, sheet by sheet. A formula gives the value that was saved with it, and an error is an empty cell.</summary>
public sealed class SheetCells : Cells
{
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
            reader = Guarded(() => ExcelReaderFactory.CreateReader(WithinLimit(stream)));
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    public string Sheet => reader.Name ?? "";

    public bool IsHidden => reader.VisibleState is "hidden" or "veryhidden";

    public bool NextSheet()
    {
        Line = 0;
        return Guarded(reader.NextResult);
    }

    public override bool MoveNext()
    {
        try
        {
            var found = reader.Read();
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
        string text => text.AsSpan().Trim(),
        null => "",
        DateTime time => time.ToString(time.TimeOfDay == TimeSpan.Zero ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture),
        var other => Convert.ToString(other, CultureInfo.InvariantCulture),
    };

    public override double? Number(int index) => Value(index) switch { double number => number, int whole => whole, _ => null };

    // A sign in quotes or after a backslash is only printed, and scales nothing.
    public override bool IsPercentage(int index) =>
        reader.GetNumberFormatString(index) is { } format && format.IndexOf('%', StringComparison.Ordinal) is > 0 and var at && format[at - 1] != '\\' && format.AsSpan(0, at).Count('"') % 2 == 0;

    public override DateTime? Date(int index) => Value(index) as DateTime?;

    protected override void Close() => reader.Dispose();

    private static bool IsDamage(Exception error) =>
        error is ExcelReaderException or InvalidDataException or XmlException or FormatException or ArgumentException or OverflowException or InvalidOperationException or EndOfStreamException;

    private object? Value(int index) => index < Count ? reader.GetValue(index) : null;

    /// <summary>The sizes that a zip declares can be trusted, since .NET unpacks no more than is declared.</summary>
    private Stream WithinLimit(Stream stream)
    {
        var isZip = stream.ReadByte() == 'P';
        stream.Position = 0;
        using (var zip = isZip ? new ZipArchive(stream, ZipArchiveMode.Read, leaveOpen: true) : null)
        {
            if ((zip?.Entries.Sum(entry => (double)(ulong)entry.Length) ?? stream.Length) > TableLimits.UnpackedBytes.Value)
            {
                throw new RefusedException(source.Place(TableLimits.UnpackedBytes.Exceeded()));
            }
        }

        stream.Position = 0;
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
