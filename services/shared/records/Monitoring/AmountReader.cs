namespace Biomass.Records.Monitoring;

/// <summary>Tables whose columns are the monitored fields themselves: meters, issues, purchases and samples.</summary>
internal class AmountReader : KindReader
{
    private static readonly Heading RowUnit = Heading.Text("unit", ["uom", "unit of measure"]);

    // One invoice may cover many weighbridge tickets, but it is one purchase.
    private static readonly Heading Voucher = new(Ticket.Columns[0], [.. Ticket.Columns.Skip(1).Select(column => column.Name), "invoice no", "invoice"]);

    private readonly List<(Heading Heading, Need Need, string Material)> wanted;
    private readonly Dictionary<(string Column, string Material, string Meter, string Unit), Spread> spreads = [];
    private readonly ShiftLog? log;

    public AmountReader(Reduction job)
        : base(job)
    {
        log = job.Table.Kind == RecordKind.Meters ? new(job) : null;
        var needs = job.Needs.DistinctBy(need => (Names.Key(need.Column), string.Join('|', need.Materials))).ToList();

        // A material stands in a column of its own, or else has a column to itself: "Diesel (L)".
        wanted =
        [
            .. needs.DistinctBy(need => Names.Key(need.Column)).Select(need => (ByName(need), need, "")),
            .. needs.SelectMany(need => need.Materials.Select(material => (ByMaterial(need, material), need, material))).DistinctBy(entry => Names.Key(entry.Item1.Name)),
        ];
    }

    protected override bool HasRanges => Job.Table.Kind != RecordKind.Samples;

    protected override IEnumerable<Heading> Headings => [.. wanted.Select(entry => entry.Heading), Material, Meter, RowUnit, .. IsNumbered ? [Voucher] : Array.Empty<Heading>()];

    private bool IsNumbered => Job.Table.Kind is RecordKind.Issues or RecordKind.Purchases;

    /// <summary>Two rows may share their days: two issues of one fuel add up, and a laboratory takes three samples at a time.</summary>
    private bool MayRepeat => Job.Table.Kind != RecordKind.Meters;

    public override void Read(Rows rows)
    {
        var table = rows.Table;
        var (materials, meters, units, tickets) = (rows.Find(Material), rows.Find(Meter), rows.Find(RowUnit), rows.Find(Voucher));
        var columns = Locate(rows);
        List<(Series Series, double Value)> cells = [];
        Field[] fields = [.. columns.Select(column => column.Field)];
        while (rows.MoveNext())
        {
            if ((rows.NameIn(materials), rows.NameIn(meters), rows.ReadDays()) is not ({ } material, { } meter, { } days))
            {
                continue;
            }

            log?.Check(rows, fields, days, material, meter);
            cells.Clear();
            var content = default(Digest).With(days);
            foreach (var (field, need, own) in columns)
            {
                if (QuantityIn(table, field, units) is { } quantity)
                {
                    cells.Add((new(rows.File, need.Column, quantity.Unit, Job.Spelling(own == "" ? material : own), Job.Spelling(meter)), quantity.Value));
                    content = content.With(need.Column + cells[^1].Series.Material).With(need.Field.ConversionFrom(quantity.Unit)?.Apply(quantity.Value));
                }
                else if (Job.Table.Kind == RecordKind.Samples && table.IsBlank(field) && Job.Needs.Exists(other => Names.Same(other.Column, need.Column) && other.Takes(material, meter)))
                {
                    Job.Report(Severity.Warning, "SAMPLE_EMPTY", rows.File, table.Line, $"This sample has no {field.Header}, and is left out of that mean.", "Give it, if it was measured.", "M3");
                }
            }

            // A reading that is left out is a gap, which is found later. An issue with no amount would leave no trace.
            if (IsNumbered && columns is [var (only, _, _), ..] && columns.TrueForAll(column => table.IsBlank(column.Field)))
            {
                rows.Needed(only);
            }

            var key = table.IsBlank(tickets) ? rows.When(days).With(material).With(meter) : default(Digest).WithSerial(table.Span(tickets)).With(material);
            if (cells.Count > 0 && rows.Counts(table.IsBlank(tickets) && MayRepeat ? rows.Numbered(key) : key, content, table.IsBlank(tickets) ? null : tickets))
            {
                cells.ForEach(cell => Add(rows, cell.Series, days, cell.Value));
            }
        }
    }

    public override void Finish(RecordSummary summary)
    {
        foreach (var ((column, material, meter, unit), spread) in spreads)
        {
            spread.Report(Job, $"{column} {(material + meter == "" ? "" : $"of {material}{meter}")}".TrimEnd(), Job.Table.Kind.CoversEveryDay() ? $"{unit} a day" : unit);
        }
    }

    protected virtual void Add(Rows rows, Series series, Days days, double value)
    {
        var line = rows.Table.Line;
        if (Job.Table.Kind == RecordKind.Meters)
        {
            Job.Tally.Of(series, days).Add(value, line);
        }
        else
        {
            Job.Tally.AddApart(series, days, value, line);
        }

        Watch(series, value / days.Count, line);
    }

    protected void Watch(Series series, double value, int line)
    {
        var key = (series.Column, series.Material, series.Meter, series.Unit);
        (spreads.TryGetValue(key, out var spread) ? spread : spreads[key] = new()).Add(value, series.File, line);
    }

    /// <summary>The row's own unit counts where the header has none.</summary>
    private static Quantity? QuantityIn(Table table, Field field, Field? units)
    {
        if (field.Unit != "" || table.IsBlank(units) || table.IsBlank(field))
        {
            if (!table.IsBlank(field) && table.Text(units) is [not (>= '0' and <= '9'), ..] own && field.Column.Measures!.ConversionFrom(own) is not null && Unit.Read(own) != Unit.Read(field.Unit))
            {
                table.Refuse(units, Codes.Conflict, $"This row is in {own}, but the column {Names.Quote(field.Header)} is in {field.Unit}.", "Convert the row, or take the unit out of the header.");
                return null;
            }

            return table.Quantity(field);
        }

        var (number, unit) = (table.Number(field), field.Completed(table.Text(units)));
        if (number is not null && QuantityChecks.Fault(field.Column.Measures!, number.Value, unit) is var (code, cause, remedy))
        {
            table.Refuse(field, code, cause, remedy);
            return null;
        }

        return number is null ? null : new Quantity { Value = number.Value, Unit = unit };
    }

    private static string SubstanceOf(Need need) => need.Field.Option.Unit[0].Split('/')[0] is "tN2O" or "tCH4" ? need.Field.Option.Unit[0].Split('/')[0][1..] : "";

    private Heading ByName(Need need)
    {
        var (sure, likely) = Synonyms.Of(need);
        string[] names = [need.Column, .. sure];
        string[] readings = Job.Table.Kind == RecordKind.Registers ? [.. names.Select(name => $"{name} reading"), .. names.Select(name => $"{name} meter")] : [];
        string[] symbol = Names.Same(need.Column, Need.ColumnOf(need.Field)) ? [need.Field.Option.Symbol] : [];
        var column = new Column(need.Column, need.Field, [.. sure, .. readings]) { Substance = SubstanceOf(need) };
        return new(column, likely.Concat(symbol).Where(name => !Names.Same(name, need.Column)));
    }

    private Heading ByMaterial(Need need, string material)
    {
        var (sure, _) = Synonyms.Of(need);
        string[] nouns = [need.Column, .. sure, .. need.Field.Option.Total ? ["", "issued", "issue", "used", "consumed", "consumption", "purchased", "volume"] : Array.Empty<string>()];
        var names = Synonyms.OfFuel(material).SelectMany(name => nouns.Select(noun => $"{name} {noun}"));
        var isOnly = need.Field.Option.Total && Job.Needs.TrueForAll(other => Names.Same(other.Column, need.Column) || !other.Materials.Contains(material));
        return new(new Column(isOnly ? material : $"{material} {need.Column}", need.Field, [.. names]));
    }

    private List<(Field Field, Need Need, string Material)> Locate(Rows rows)
    {
        var found = wanted.Select(entry => (Field: rows.Find(entry.Heading)!, entry.Need, entry.Material)).Where(entry => entry.Field is not null).ToList();

        // Beside "Diesel (L)", a column that is only called "Amount" is a price.
        found.RemoveAll(entry => entry.Material == "" && entry.Field.Column.Name != entry.Need.Column && found.Exists(other => other.Material != "" && Names.Same(other.Need.Column, entry.Need.Column)));
        if (Job.Needs.Find(need => !found.Exists(entry => Names.Same(entry.Need.Column, need.Column) && need.Takes(entry.Material == "" ? need.Materials.FirstOrDefault("") : entry.Material))) is { } lacking)
        {
            var remedy = lacking.Field.Name == "ncv" ? "A gross (higher) value, or one as received, cannot stand in for the net value of the dry matter." : "";
            throw rows.Lacks(lacking.Column, $"{lacking.Field}{(lacking.Material == "" ? "" : $" of {lacking.Material}")} is to come from it", remedy);
        }

        UnreadColumns.Check(Job, rows, [.. found.Select(entry => entry.Need.Column)]);
        return found;
    }
}
