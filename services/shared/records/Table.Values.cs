namespace Biomass.Records;

// Each reader gives null for an empty cell, an absent column, or a cell that it has refused.
public sealed partial class Table
{
    private const int MostTextsRemembered = 4096, LongestRemembered = 200;

    // A value beyond this is left to QuantityChecks, which has the last word.
    private const double UsualMost = 1e12;

    // A spreadsheet's day numbers, from above any Buddhist-era year (1907) to the end of 2199.
    private const double FirstSerial = 2800, LastSerial = 109_574;

    /// <summary>The cell as written, with no allocation. Valid until the next row.</summary>
    public ReadOnlySpan<char> Span(Field? field) => field is null ? [] : cells.Text(field.Index);

    /// <summary>Empty, a dash or "n/a".</summary>
    public bool IsBlank(Field? field) => field is null || (cells.Number(field.Index) is null && cells.Date(field.Index) is null && CellText.IsBlank(cells.Text(field.Index)));

    /// <summary>Without stray spaces or control characters; empty for a blank cell. A text that repeats is allocated once.</summary>
    public string Text(Field? field)
    {
        var written = Span(field);
        if (field is null || CellText.IsBlank(written))
        {
            return "";
        }

        var texts = field.Texts;
        if (!texts.TryGetValue(written, out var text))
        {
            text = CellText.Clean(written);
            _ = written.Length <= LongestRemembered && texts.Dictionary.Count < MostTextsRemembered && texts.TryAdd(written, text);
        }

        return text;
    }

    /// <summary>A number with no unit.</summary>
    public double? Number(Field? field)
    {
        var number = Read(field, out var unit);
        return unit is null or "1" ? number : NotANumber(field!);
    }

    /// <summary>A quantity in the base units of its column's field, checked against that field's range.</summary>
    public double? Value(Field? field)
    {
        if (Read(field, out var unit) is not { } number)
        {
            return null;
        }

        if (unit is null && field!.Usual is var (conversion, least, most) && conversion.Apply(number) is var value && value >= least && value <= most)
        {
            return value;
        }

        return Checked(field!, number, unit) is { } valid ? field!.Column.Measures!.ConversionFrom(valid)!.Apply(number) : null;
    }

    /// <summary>A quantity as given, checked in the same way.</summary>
    public Quantity? Quantity(Field? field) =>
        Read(field, out var unit) is { } number && Checked(field!, number, unit) is { } valid ? new Quantity { Value = number, Unit = valid } : null;

    /// <summary>A time of day after the date is ignored.</summary>
    public DateOnly? Date(Field? field)
    {
        if (field is null)
        {
            return null;
        }

        if (cells.Date(field.Index) is { } held)
        {
            return Dates.Of(held.Year, held.Month, held.Day) ?? NotADate(field);
        }

        var text = cells.Text(field.Index);
        if (CellText.IsBlank(text))
        {
            return null;
        }

        if ((CellText.Date(text) ?? DateText.Read(CellText.Clean(text))) is not { } date)
        {
            return (cells.Number(field.Index) ?? CellText.Number(text, NumberStyle.Unspecified, out _, out _)) is >= FirstSerial and <= LastSerial and var serial
                ? DateOnly.FromDateTime(DateTime.FromOADate(serial))
                : NotADate(field);
        }

        if (!order.Witness(date.Evidence, Line))
        {
            return Refused<DateOnly>(field, Codes.BadDate, $"is not a date with the {Names.Spell(order.Value)}, as was stated.", "Correct the date, or the stated order.");
        }

        return date.In(date.IsAmbiguous ? order.Settle(Line) : order.Value) ?? Refused<DateOnly>(
            field, Codes.BadDate, $"could be {date.DayFirst!.Value.Iso()} or {date.MonthFirst!.Value.Iso()}, and no other date settles it.",
            "Write dates as year-month-day, or state the date order: day first or month first.");
    }

    internal bool ShowsTime(Field? field) => field is not null && cells.ShowsTime(field.Index);

    /// <summary>Yes or no, as people mark them.</summary>
    public bool? Flag(Field? field) => Names.Key(Text(field).EndsWith(".0", StringComparison.Ordinal) ? Text(field)[..^2] : Text(field)) switch
    {
        "" => null,
        "1" or "yes" or "y" or "true" or "x" or "✓" or "✔" => true,
        "0" or "no" or "n" or "false" => false,
        _ => Number(field) is { } number ? number is 0 or 1 ? number == 1 : Refused<bool>(field!, Codes.WrongType, "is neither yes nor no.", "Write 1 or 0, or yes or no.") : null,
    };

    /// <param name="unit">The cell's own, where it has one.</param>
    private double? Read(Field? field, out string? unit)
    {
        unit = null;
        if (field is null)
        {
            return null;
        }

        if (cells.Number(field.Index) is { } held)
        {
            unit = cells.IsPercentage(field.Index) ? "1" : null;
            return held;
        }

        var text = cells.Text(field.Index);
        if (CellText.Number(text, style.Value, out var evidence, out var ambiguous) is { } plain && style.Witness(evidence, Line))
        {
            _ = ambiguous ? style.Settle(Line) : default;
            return plain;
        }

        return CellText.IsBlank(text) ? null : ReadAnyForm(field, CellText.Clean(text), out unit);
    }

    private double? ReadAnyForm(Field field, string text, out string? unit)
    {
        unit = null;
        if (cells.Date(field.Index) is not null || NumberText.Read(text) is not { } number || (number.Rest != "" && (number.Rest is "-" or "1" || Unit.Read(number.Rest) is null)))
        {
            return NotANumber(field);
        }

        if (!style.Witness(number.Evidence, Line))
        {
            return Refused<double>(field, Codes.BadNumber, $"is not a number with a {Names.Spell(style.Value)}, as was stated.", "Correct the number, or the stated style.");
        }

        unit = number.Rest == "" ? null : field.Completed(number.Rest);
        return number.In(number.IsAmbiguous ? style.Settle(Line) : style.Value) ?? Refused<double>(
            field, Codes.BadNumber, $"could be {number.WithDecimalPoint} or {number.WithDecimalComma}, and no other number settles it.",
            "Leave out thousands separators, or state the number style: decimal point or decimal comma.");
    }

    /// <returns>The unit that applies; null after a fault.</returns>
    private string? Checked(Field field, double number, string? own)
    {
        var measures = field.Column.Measures ?? throw new InvalidOperationException($"The column {field.Column.Name} holds no quantities.");
        if (QuantityChecks.Fault(measures, number, own ?? field.Unit) is not var (code, cause, remedy))
        {
            return own ?? field.Unit;
        }

        if (own is not null || field.Usual is not null)
        {
            Refuse(field, code, cause, remedy);
        }
        else if (!field.UnitRefused)
        {
            field.UnitRefused = true;
            Refuse(field, code, cause, $"Put the unit in the header, as in \"{field.Column.Name} ({measures.Option.Unit[0]})\".");
        }

        return null;
    }

    private double? NotANumber(Field field) => Refused<double>(field, Codes.BadNumber, "is not a number.", "Write it as in 1500.25.");

    private DateOnly? NotADate(Field field)
    {
        var fault = DateText.Fault(CellText.Clean(Span(field)));
        Refuse(field, fault.Code, fault.Message, fault.Remedy);
        return null;
    }

    private T? Refused<T>(Field field, string code, string fault, string remedy)
        where T : struct
    {
        Refuse(field, code, $"{Names.Quote(CellText.Clean(Span(field)))} {fault}", remedy);
        return null;
    }

    private NumberStyle LookAheadForStyle()
    {
        var (anyComma, anyPoint) = (false, false);
        var proved = LookAhead(ColumnKind.Number, (ahead, index) =>
        {
            var text = ahead.Number(index) is null ? ahead.Text(index) : [];
            (anyComma, anyPoint) = (anyComma || text.Contains(','), anyPoint || text.Contains('.'));
            return !text.ContainsAny(',', '.') || CellText.Number(text, NumberStyle.Unspecified, out var evidence, out var ambiguous) is var plain && ambiguous ? NumberStyle.Unspecified
                : plain is not null ? evidence
                : NumberText.Read(CellText.Clean(text))?.Evidence ?? NumberStyle.Unspecified;
        });

        // Where the comma is the decimal mark, spreadsheets separate cells by something else.
        return proved == NumberStyle.Unspecified && layout.Separator == ',' && anyPoint && !anyComma ? NumberStyle.DecimalPoint : proved;
    }

    private DateOrder LookAheadForOrder() => LookAhead(ColumnKind.Date, (ahead, index) =>
        ahead.IsEmpty(index) ? DateOrder.Unspecified : (CellText.Date(ahead.Text(index)) ?? DateText.Read(CellText.Clean(ahead.Text(index))))?.Evidence ?? DateOrder.Unspecified);

    private T LookAhead<T>(ColumnKind kind, Func<Cells, int, T> evidenceIn)
        where T : struct, Enum
    {
        var indexes = layout.Fields.Where(field => field.Column.Kind == kind).Select(field => field.Index).ToArray();
        using var ahead = layout.AtHeader();
        for (var rows = 0L; rows <= TableLimits.Rows.Value && ahead.MoveNext(); rows++)
        {
            foreach (var index in indexes)
            {
                if (evidenceIn(ahead, index) is var evidence && !EqualityComparer<T>.Default.Equals(evidence, default))
                {
                    return evidence;
                }
            }
        }

        return default;
    }
}
