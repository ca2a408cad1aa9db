using System.Collections;
using Biomass.Orchestrator.Calculation;
using Biomass.Records.Monitoring;

namespace Biomass.Orchestrator.Records;

/// <summary>A subtotal whose days could be read.</summary>
internal sealed record Entry(Subtotal Subtotal, Days Days);

/// <summary>A project's reduced records, which fill the fields of its periods that name them.</summary>
internal sealed class RecordBook
{
    private readonly Dictionary<RecordTable, List<Entry>> entries = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, List<Entry>> selections = [];
    private readonly HashSet<object> used = new(ReferenceEqualityComparer.Instance);

    private RecordBook(ProjectWork project, Directions directions)
    {
        (Project, Records, Directions) = (project, project.Input.Records, directions);
        foreach (var table in Records.Tables)
        {
            entries[table] = [.. Read(table)];
        }
    }

    public ProjectWork Project { get; }

    public MonitoringRecords Records { get; }

    public Directions Directions { get; }

    public IEnumerable<Calibration> Calibrations => Records.Calibrations.Concat(Records.Tables.SelectMany(table => table.Summary?.Calibrations ?? []));

    public static void Fill(ProjectWork project, IReadOnlyList<PieceWork> pieces, Directions directions)
    {
        var book = new RecordBook(project, directions);
        foreach (var piece in pieces)
        {
            book.Fill(piece);
        }

        if (pieces is [var first, ..])
        {
            Overdue.CheckInstruments(book, first.Sheet);
            Leftovers.Check(book, first.Sheet);
        }
    }

    public IReadOnlyList<Entry> In(RecordTable table) => entries[table];

    /// <summary>The subtotals of one column whose class a field takes, in order of time.</summary>
    public List<Entry> Select(RecordTable table, string column, Need need)
    {
        var vehicle = (need.Owner as Freight)?.Vehicle ?? default;
        var key = $"{table.Name}\n{column}\n{need.Owner.Descriptor.Name}\n{vehicle}\n{need.Material}\n{string.Join('\n', need.Of)}";
        return selections.GetValueOrDefault(key) ?? (selections[key] =
        [
            .. entries[table].GroupBy(entry => (entry.Subtotal.Column, entry.Subtotal.Material, entry.Subtotal.Meter, entry.Subtotal.Vehicle))
                .Where(series => Names.Same(series.Key.Column, column) && need.Takes(series.Key.Material, series.Key.Meter) && (vehicle == default || series.Key.Vehicle == default || series.Key.Vehicle == vehicle))
                .SelectMany(series => series).OrderBy(entry => entry.Days.From),
        ]);
    }

    /// <summary>Marks a table or a gap as having counted.</summary>
    public void Use(object part) => used.Add(part);

    public bool IsUsed(object part) => used.Contains(part);

    private IEnumerable<Entry> Read(RecordTable table)
    {
        var (inputs, findings) = (Project.Inputs, Project.Findings);
        if (Records.Tables.First(other => Names.Same(other.Name, table.Name)) is var first && !ReferenceEquals(first, table))
        {
            findings.Add(Findings.Error(Codes.RepeatedKey, inputs.PathOf(table, nameof(table.Name)), $"Two tables are called {Names.Quote(table.Name)}.", "Give each its own name, or list both files in one table."));
        }

        foreach (var finding in table.Summary?.Findings ?? [])
        {
            var placed = finding.Clone();
            (placed.Path, placed.Message) = (inputs.PathOf(table), finding.Location?.Line > 0 ? $"Line {finding.Location.Line}: {finding.Message}" : finding.Message);
            findings.Add(placed);
        }

        foreach (var subtotal in (table.Summary?.Subtotals ?? []).Where(subtotal => subtotal is { Value: not null, From: not null, To: not null }))
        {
            if (Days.Read(0, subtotal.From, subtotal.To, inputs.PathOf(table), findings) is { } days)
            {
                yield return new(subtotal, days);
            }
        }
    }

    private void Fill(PieceWork piece)
    {
        var period = piece.OwnPeriod();
        var claims = new Claims(this, piece);

        // Totals come first, since a material that was not used needs no sample.
        foreach (var need in Need.In(period).OrderBy(need => !need.Field.Option.Total))
        {
            var figures = Source(piece, need, claims)?.Figures() ?? [Term.Missing];
            var quantities = new List<Quantity> { need.Quantity };
            if (need.Field.Descriptor is { IsRepeated: true, IsMap: false } && need.Field.Get(need.Owner) is IList list)
            {
                quantities.AddRange(figures.Skip(1).Select(_ => new Quantity()));
                quantities.Skip(1).ToList().ForEach(added => Project.Inputs.StandIn((Quantity)list[list.Add(added)]!, need.Quantity));
            }

            foreach (var (quantity, figure) in quantities.Zip(figures))
            {
                Project.Inputs.Fill(quantity, InRange(piece.Sheet, need, figure));
            }
        }

        WasteSamples.Add(this, piece);
        claims.CheckAllTaken();
    }

    private FieldSource? Source(PieceWork piece, Need need, Claims claims)
    {
        var (own, invoices) = (TableOf(piece.Sheet, need), need.Invoices is { } second ? TableOf(piece.Sheet, second) : null);
        return own is null || (need.Invoices is not null && invoices is null) ? null : new FieldSource(this, piece, need, own, claims)
        {
            Invoices = invoices is null ? null : new FieldSource(this, piece, need.Invoices!, invoices, claims: null),
        };
    }

    private RecordTable? TableOf(Worksheet sheet, Need need)
    {
        var table = Records.Tables.FirstOrDefault(table => Names.Same(table.Name, need.Table));
        if (table is null)
        {
            sheet.Refuse(need.Quantity, null, Codes.UnknownName, $"There is no table {Names.Quote(need.Table)} under records.", Names.Suggest(need.Table, [.. Records.Tables.Select(other => other.Name)]));
        }
        else if (table.Summary is null)
        {
            sheet.Refuse(
                table, nameof(table.File), Codes.Missing, $"No file of the table {Names.Quote(table.Name)} has been read.",
                "Name its files and use the biomass command, or import them into the stored project. A server opens no path.");
        }
        else
        {
            Use(table);
            return table;
        }

        return null;
    }

    private static Term InRange(Worksheet sheet, Need need, Term figure) =>
        !figure.IsMissing && QuantityChecks.Fault(need.Field, figure.Value, figure.Dimension.ToString()) is var (code, cause, _)
            ? sheet.Refuse(need.Quantity, null, code, $"For {sheet.Days}, from the records: {cause}", "Check the records, and their units.")
            : figure;
}
