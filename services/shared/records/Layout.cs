namespace Biomass.Records;

/// <summary>Where a table stands in its file: the separator or sheet, the header's line and the columns.</summary>
/// <param name="Open">The cells, before their first row.</param>
internal sealed record Layout(Func<Cells> Open, int HeaderLine, IReadOnlyList<string> Headers, IReadOnlyList<Field> Fields, string Sheet = "", char Separator = default)
{
    private const int MostRowsAboveHeader = 60;

    /// <exception cref="RefusedException">There is no such table, or there are several.</exception>
    public static Layout Find(TableSource source, IReadOnlyList<Column> columns, TableOptions options, Findings findings)
    {
        var names = columns.Select(column => column.Name).ToList();
        if (options.Headers.Keys.Concat(options.Units.Keys).FirstOrDefault(key => !names.Exists(name => Names.Same(name, key))) is { } unknown)
        {
            throw source.Refused(Codes.UnknownField, $"This kind of table has no column {Names.Quote(unknown)}.", Names.Suggest(unknown, names));
        }

        var candidates = source.IsWorkbook() ? InSheets(source, columns, options) : InText(source, columns, options, findings);
        var whole = candidates.FindAll(layout => !layout.Lacking(columns, options).Any());
        if (whole is [{ Sheet.Length: > 0 }, _, ..])
        {
            throw source.Refused(Codes.Conflict, $"Several sheets hold such a table: {string.Join(", ", whole.Select(layout => Names.Quote(layout.Sheet)))}.", "State the sheet to read.");
        }

        var best = (whole.Count > 0 ? whole : candidates).MaxBy(layout => (layout.Fields.Count, layout.Headers.Count))
            ?? throw source.Refused(Codes.Missing, "The file is empty.", $"Give a table with the columns {string.Join(", ", columns.Where(column => column.Required).Select(column => column.Name))}.");
        var faults = best.Faults(source, columns, options).ToList();
        return faults.Count == 0 ? best : throw new RefusedException(faults);
    }

    public static string? Stated(IReadOnlyDictionary<string, string> byName, Column column) => byName.FirstOrDefault(entry => Names.Same(entry.Key, column.Name)).Value;

    /// <summary>The cells, standing on the header.</summary>
    public Cells AtHeader()
    {
        var cells = Open();
        try
        {
            while (cells.Line < HeaderLine && cells.MoveNext())
            {
            }

            return cells;
        }
        catch
        {
            cells.Dispose();
            throw;
        }
    }

    private static List<Layout> InText(TableSource source, IReadOnlyList<Column> columns, TableOptions options, Findings findings)
    {
        var encoding = TextEncodings.Of(source, options.Encoding, findings);
        var lenient = (System.Text.Encoding)encoding.Clone();
        lenient.DecoderFallback = System.Text.DecoderFallback.ReplacementFallback;
        using var reader = TextEncodings.Reader(source, lenient);
        var buffer = new char[TextEncodings.SampleSize];
        var sample = new string(buffer, 0, reader.ReadBlock(buffer));
        return [.. ",;\t|".Select(separator =>
        {
            using var cells = new TextCells(source, new StringReader(sample), separator, isSample: true);
            return Header(cells, columns, options, () => new TextCells(source, TextEncodings.Reader(source, encoding), separator)) is { } layout ? layout with { Separator = separator } : null;
        }).OfType<Layout>()];
    }

    private static List<Layout> InSheets(TableSource source, IReadOnlyList<Column> columns, TableOptions options)
    {
        List<Layout> layouts = [];
        List<string> sheets = [];
        using var cells = new SheetCells(source);
        do
        {
            var name = cells.Sheet;
            sheets.Add(name);
            if ((options.Sheet == "" ? !cells.IsHidden : Names.Same(options.Sheet, name)) && Header(cells, columns, options, () => OnSheet(source, name)) is { } layout)
            {
                layouts.Add(layout with { Sheet = name });
            }
        }
        while (cells.NextSheet());
        return options.Sheet == "" || sheets.Exists(name => Names.Same(name, options.Sheet))
            ? layouts
            : throw source.Refused(Codes.UnknownName, $"There is no sheet {Names.Quote(options.Sheet)}.", Names.Suggest(options.Sheet, sheets));
    }

    private static SheetCells OnSheet(TableSource source, string name)
    {
        var cells = new SheetCells(source);
        while (cells.Sheet != name && cells.NextSheet())
        {
        }

        if (cells.Span > TableLimits.SheetCells.Value)
        {
            cells.Dispose();
            throw new RefusedException(source.Place(TableLimits.SheetCells.Exceeded()));
        }

        return cells;
    }

    /// <summary>The first of the rows that name the most columns.</summary>
    private static Layout? Header(Cells cells, IReadOnlyList<Column> columns, TableOptions options, Func<Cells> open)
    {
        Layout? best = null;
        var mapped = columns.ToLookup(column => Stated(options.Headers, column) is { } header ? HeaderText.Key(header) : null);
        for (var row = 0; row < MostRowsAboveHeader && cells.MoveNext(); row++)
        {
            var headers = Enumerable.Range(0, cells.Count).Select(index => CellText.Clean(cells.Text(index))).ToList();
            if (cells is SheetCells)
            {
                // One stray cell makes every row of a sheet that wide.
                headers = headers[..(headers.FindLastIndex(header => header != "") + 1)];
            }

            var fields = headers.Select((header, index) => Match(header, index, mapped)).OfType<Field>().ToList();
            if (headers.Exists(header => header != "") && (best is null || Distinct(fields) > Distinct(best.Fields)))
            {
                best = new Layout(open, cells.Line, headers, fields);
            }
            else if (best is { Fields.Count: > 1 } && cells.Line > best.HeaderLine + 2 && !best.Lacking(columns, options).Any())
            {
                break;
            }
        }

        return best;

        static int Distinct(IEnumerable<Field> fields) => fields.DistinctBy(field => field.Column).Count();
    }

    /// <param name="mapped">The columns by the header stated for them; under null, those with none stated.</param>
    private static Field? Match(string header, int index, ILookup<string?, Column> mapped)
    {
        if (!header.Any(char.IsLetter) && !mapped.Contains(HeaderText.Key(header)))
        {
            return null;
        }

        var readings = HeaderText.Readings(header).ToList();
        if (mapped[HeaderText.Key(header)].FirstOrDefault() is { } stated)
        {
            return new Field(stated, index, header, readings.Select(reading => reading.Unit).LastOrDefault(unit => unit != "" && Unit.Read(unit) is not null) ?? "");
        }

        return readings
            .SelectMany(reading => mapped[HeaderText.Key(reading.Name)].Select(column => new Field(column, index, header, reading.Unit)))
            .Concat(readings.SelectMany(reading => mapped[null]
                .Where(column => column.IsCalled(reading.Name) && (column.Kind == ColumnKind.Number || reading.Unit == "" || Unit.Read(reading.Unit) is null))
                .Select(column => new Field(column, index, header, reading.Unit))))

            // "Emissions t CO2/MWh" is a factor, though "Emissions" alone is a mass.
            .OrderBy(field => field.Column.Measures is { } measures && measures.ConversionFrom(field.Completed(field.Unit)) is null)
            .FirstOrDefault();
    }

    private IEnumerable<Column> Lacking(IReadOnlyList<Column> columns, TableOptions options) =>
        columns.Where(column => (column.Required || Stated(options.Headers, column) is not null) && Fields.All(field => field.Column != column));

    private IEnumerable<Finding> Faults(TableSource source, IReadOnlyList<Column> columns, TableOptions options)
    {
        var found = string.Join(", ", Headers.Where(header => header != "").Take(30).Select(Names.Quote));
        return Lacking(columns, options)
            .Select(column => source.Place(
                Findings.Error(
                    Codes.Missing, column.Name, $"There is no column {Names.Quote(Stated(options.Headers, column) ?? column.Name)}. The headers are {found}.",
                    $"Add it, or map {column.Name} to the header that it has."),
                HeaderLine))
            .Concat(Fields.GroupBy(field => field.Column).Where(same => same.Count() > 1).Select(same => source.Place(
                Findings.Error(
                    Codes.RepeatedKey, same.Key.Name, $"{string.Join(" and ", same.Select(field => Names.Quote(field.Header)))} could each be {same.Key.Name}.",
                    $"Rename one, or map {same.Key.Name} to the header that is meant."),
                HeaderLine, same.Last().Index + 1)));
    }
}
