namespace Biomass.Records;

/// <summary>A column as one table has it.</summary>
public sealed class Field
{
    internal Field(Column column, int index, string header, string unit) => (Column, Index, Header, Unit) = (column, index, header, unit);

    public Column Column { get; }

    /// <summary>Counted from 0.</summary>
    public int Index { get; }

    public string Header { get; }

    /// <summary>From the header, a row of units below it, or the options. A cell may name its own.</summary>
    public string Unit { get; internal set; }

    /// <summary>From <see cref="Unit"/> to base units, and the range in those, worked out once for all rows.</summary>
    internal (Conversion Conversion, double Least, double Most)? Usual { get; set; }

    /// <summary>A fault in the column's unit is reported once, not for each row.</summary>
    internal bool UnitRefused { get; set; }

    /// <summary>Texts already met, so that a repeated name costs no allocation.</summary>
    internal Dictionary<string, string>.AlternateLookup<ReadOnlySpan<char>> Texts { get; } = new Dictionary<string, string>().GetAlternateLookup<ReadOnlySpan<char>>();

    /// <summary>The unit with the column's substance put in, where only that makes it fit.</summary>
    internal string Completed(string unit) =>
        Column is { Substance.Length: > 0, Measures: { } measures } && unit != "" && measures.ConversionFrom(unit) is null
        && unit.Insert((unit + "/").IndexOf('/', StringComparison.Ordinal), " " + Column.Substance) is var completed && measures.ConversionFrom(completed) is not null
            ? completed
            : unit;
}
