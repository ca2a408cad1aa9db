namespace Biomass.Records;

/// <summary>
/// Streams the data rows of a CSV file or a sheet as people really save them. A cell that cannot be read gives null and
/// a finding with its line and column, and reading goes on; the end of the table throws if there were errors.
/// </summary>
public sealed partial class Table : IDisposable
{
    private const int MostErrors = 50, MostNotes = 10;

    private readonly TableSource source;
    private readonly Layout layout;
    private readonly Cells cells;
    private readonly Field[] required;
    private readonly Field? names;
    private readonly Convention<NumberStyle> style;
    private readonly Convention<DateOrder> order;
    private readonly List<Finding> findings = [];
    private readonly Limit mostRows;
    private bool rowIsWaiting;
    private long otherRows;
    private int errors, warnings, notes, width;

    /// <exception cref="RefusedException">The file cannot be read, or lacks a required column.</exception>
    public Table(TableSource source, IReadOnlyList<Column> columns, TableOptions? options = null)
    {
        options ??= new TableOptions();
        var onLayout = new Findings();
        (this.source, layout) = (source, Layout.Find(source, columns, options, onLayout));
        findings.AddRange(onLayout);
        required = [.. layout.Fields.Where(field => field.Column is { Required: true, AllowsBlanks: false })];
        names = columns.Where(column => column.Kind == ColumnKind.Text).Select(column => this[column]).FirstOrDefault(field => field is not null);
        style = new(options.NumberStyle, LookAheadForStyle);
        order = new(options.DateOrder, LookAheadForOrder);
        mostRows = options.IsStreamed || TableLimits.Rows.Value < TableLimits.HeldRows.Value ? TableLimits.Rows : TableLimits.HeldRows;
        (ignore, marked) = (options.Ignore ?? [], options.Ignore is null ? [] : MarkedColumns());
        cells = layout.AtHeader();
        try
        {
            rowIsWaiting = cells.MoveNext() && !TakeRowOfUnits();
            SettleUnits(options);
        }
        catch
        {
            cells.Dispose();
            throw;
        }
    }

    /// <summary>The row's line in the file, or its number in the sheet.</summary>
    public int Line => cells.Line;

    /// <summary>Data rows so far.</summary>
    public long Rows { get; private set; }

    /// <summary>Empty for a text file.</summary>
    public string Sheet => layout.Sheet;

    /// <summary>The headers of the columns that nothing reads.</summary>
    public IEnumerable<string> OtherHeaders => layout.Headers.Where((header, index) => header != "" && layout.Fields.All(found => found.Index != index));

    public IReadOnlyList<Finding> Findings => findings;

    /// <summary>Null where the table lacks the column; every reader of a cell takes that for an empty cell. Look it up once, before the rows.</summary>
    public Field? this[Column column] => layout.Fields.FirstOrDefault(field => field.Column == column);

    /// <summary>Goes to the next data row, past empty rows, repeated headers, footnotes and totals.</summary>
    /// <exception cref="RefusedException">At the end, or after many errors: the table has faults.</exception>
    public bool MoveNext()
    {
        while (rowIsWaiting || cells.MoveNext())
        {
            rowIsWaiting = false;
            var isData = IsData() && !IsMarked();
            if ((isData ? ++Rows : ++otherRows) > (isData ? mostRows : TableLimits.Rows).Value)
            {
                throw Over(isData ? mostRows : TableLimits.Rows);
            }

            if (isData)
            {
                CheckWidth();
                CheckRequired();
                return true;
            }
        }

        Doubt(style.Doubt, Codes.BadNumber, "both decimal points and decimal commas", "Write all numbers in one style.");
        Doubt(order.Doubt, Codes.BadDate, "dates with the day first and dates with the month first", "Write all dates in one order.");
        return errors == 0 ? false : throw new RefusedException(findings);
    }

    public Location LocationOf(Field? field = null) => new() { File = source.Name, Line = Line, Column = field is null ? 0 : field.Index + 1 };

    /// <summary>Reports a fault in a cell of this row or, with no field, in the row.</summary>
    public void Refuse(Field? field, string code, string cause, string remedy) => Add(Core.Findings.Error(code, field?.Header ?? "", cause, remedy), LocationOf(field));

    /// <summary>The refusal of a table that passes a limit on this row.</summary>
    public RefusedException Over(Limit limit) => new(source.Place(limit.Exceeded(), Line));

    public void Dispose() => cells.Dispose();

    private void Add(Finding finding, Location location)
    {
        finding.Location = location;
        if (finding.Severity == Severity.Error || (finding.Severity == Severity.Warning ? ++warnings : ++notes) <= MostNotes)
        {
            findings.Add(finding);
        }

        if (finding.Severity == Severity.Error && ++errors == MostErrors)
        {
            throw new RefusedException([.. findings, source.Place(Core.Findings.Of(Severity.Note, "TOO_MANY_ERRORS", "", $"Reading stopped here, after {MostErrors} errors."), Line)]);
        }
    }

    private void Doubt((int Ambiguous, int Contrary)? doubt, string code, string habits, string remedy)
    {
        if (doubt is var (line, contrary))
        {
            Add(
                Core.Findings.Error(code, "", $"A value on this line could be read two ways, and the file has {habits} (see line {contrary}).", remedy),
                new Location { File = source.Name, Line = line });
        }
    }

    /// <summary>An unquoted "1,500" moves every later cell one column on, and only the row's length shows it.</summary>
    private void CheckWidth()
    {
        var (before, headers) = (width, layout.Headers.Count);
        width = cells.Count;
        if (layout.Separator != default && (width > headers || before > headers) && ((before != 0 && before != width) || HasCellsFrom(headers)))
        {
            if (width > headers || Rows == 2)
            {
                Refuse(
                    null, Codes.Syntax, width > headers ? $"This row has {width} cells, but the header has {headers}." : $"The row before this has {before} cells, but the header has {headers}.",
                    "Put quotes around any value that holds the separator.");
            }

            width = before == 0 ? headers : before;
        }
    }

    private bool HasCellsFrom(int first)
    {
        while (first < cells.Count && cells.IsEmpty(first))
        {
            first++;
        }

        return first < cells.Count;
    }

    private void CheckRequired()
    {
        foreach (var field in required)
        {
            if (IsBlank(field))
            {
                Refuse(field, Codes.Missing, "This cell is empty, and absent is not zero.", $"Give the row's {field.Column.Name}, or remove the row.");
            }
        }
    }

    private bool TakeRowOfUnits()
    {
        var units = layout.Fields.Select(field => (Field: field, Unit: HeaderText.UnitIn(CellText.Clean(cells.Text(field.Index))))).ToList();
        if (units.Exists(cell => cell.Unit is null))
        {
            return false;
        }

        foreach (var (field, unit) in units.Where(cell => cell.Unit != "" && cell.Field.Column.Kind == ColumnKind.Number))
        {
            TakeUnit(field, unit!);
        }

        return true;
    }

    private void TakeUnit(Field field, string unit)
    {
        if (field.Unit != "" && Unit.Read(field.Unit) is { } own && Unit.Read(field.Completed(field.Unit)) != Unit.Read(field.Completed(unit)) && own != Unit.Read(unit))
        {
            Refuse(field, Codes.Conflict, $"The header says {Names.Quote(field.Unit)}, but the unit is also given as {Names.Quote(unit)}.", "Give one unit.");
        }

        field.Unit = unit;
    }

    private void SettleUnits(TableOptions options)
    {
        foreach (var field in layout.Fields)
        {
            if (Layout.Stated(options.Units, field.Column) is { } stated)
            {
                TakeUnit(field, stated);
            }

            field.Unit = field.Completed(field.Unit);
            if (field.Column.Measures is { Option: var option } measures && measures.ConversionFrom(field.Unit) is { } conversion)
            {
                field.Usual = (conversion, option.Positive ? Math.Max(option.Min, double.Epsilon) : option.Min, option.HasMax ? option.Max : UsualMost);
            }
        }
    }
}
