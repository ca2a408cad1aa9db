namespace Biomass.Records;

/// <summary>The rows of a text file or a sheet, one at a time, with nothing made of them yet.</summary>
public abstract class Cells : IDisposable
{
    /// <summary>Where the row starts, counted from 1.</summary>
    public int Line { get; protected set; }

    public int Count { get; protected set; }

    /// <exception cref="RefusedException">The file is damaged.</exception>
    public abstract bool MoveNext();

    /// <summary>Trimmed; empty beyond the row's end. Valid until the next row.</summary>
    public abstract ReadOnlySpan<char> Text(int index);

    /// <summary>A number that a spreadsheet holds as one, which needs no reading.</summary>
    public virtual double? Number(int index) => null;

    /// <summary>The spreadsheet shows the number as a percentage, so it holds the fraction.</summary>
    public virtual bool IsPercentage(int index) => false;

    public virtual DateTime? Date(int index) => null;

    /// <summary>The spreadsheet shows the date with a time, which is all that tells midnight from a whole day.</summary>
    public virtual bool ShowsTime(int index) => false;

    public bool IsEmpty(int index) => Number(index) is null && Date(index) is null && Text(index).IsEmpty;

    public void Dispose()
    {
        Close();
        GC.SuppressFinalize(this);
    }

    protected abstract void Close();
}
