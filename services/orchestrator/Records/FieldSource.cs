using Biomass.Orchestrator.Calculation;
using Biomass.Records.Monitoring;

namespace Biomass.Orchestrator.Records;

/// <summary>One field of one piece, with the table that it takes its figure from.</summary>
/// <param name="claims">Null for invoices, which only check what another table has counted.</param>
internal sealed class FieldSource(RecordBook book, PieceWork piece, Need need, RecordTable table, Claims? claims)
{
    public RecordBook Book => book;

    public PieceWork Piece => piece;

    public Worksheet Sheet => piece.Sheet;

    public Days Days => piece.Span.Days;

    public Need Need => need;

    public RecordTable Table => table;

    public FieldSource? Invoices { get; init; }

    /// <summary>"gross generation", or "dry mass of Rice husk".</summary>
    public string Subject => need.Column + (need.Materials.Count == 0 ? "" : $" of {string.Join(" and ", need.Materials)}");

    public bool Raises => book.Directions.Raises(need, Days);

    /// <summary>One figure or, for a list of samples, one for each.</summary>
    public IReadOnlyList<Term> Figures()
    {
        if (table.Kind == RecordKind.Samples && !need.Field.Option.Total && Invoices is null)
        {
            return Samples.Figures(this);
        }

        var figure = Figure();
        return [Invoices is null ? figure : TwoSources.Lesser(this, figure, Invoices.Figure())];
    }

    public List<Entry> Select(string column) => book.Select(table, column, need);

    public Term Read(Quantity quantity, InputField field) => Sheet.Inputs.TermAs(quantity, field, Sheet.Findings);

    /// <summary>The sum of a column over the piece's days.</summary>
    /// <param name="calibrated">False for a weight in a mean, which a meter's error does not move.</param>
    public Term Total(string column, InputField field, bool calibrated = true)
    {
        var entries = Select(column).FindAll(entry => entry.Days.Overlap(Days) is not null);
        List<Term> parts = [.. entries.Select(entry => Part(entry, field, Days))];
        var total = Sum(parts);
        return !calibrated || Overdue.Correction(this, entries, field) is not { } correction ? total : Raises ? total + correction : total - correction;
    }

    /// <summary>What a subtotal holds of these days (reading M1).</summary>
    public Term Part(Entry entry, InputField field, Days days)
    {
        var (whole, part) = (Read(entry.Subtotal.Value, field), entry.Days.Overlap(days)!.Value);
        if (part == entry.Days)
        {
            return whole;
        }

        if (entry.Subtotal.Rows > 1 && !table.Kind.CoversEveryDay())
        {
            return Sheet.Refuse(
                table, null, "RECORDS_NEED_READING", $"The rows of {entry.Days} were added up before the project was cut within those days.",
                "Import the project file again, so that its records are added up anew.", RecordKinds.Reading("M2"));
        }

        if (days == Days)
        {
            Sheet.Flag("M1", $"The reading for {entry.Days} is shared by days.", table);
        }

        return Step("records_share", whole * part.Count / entry.Days.Count, part.ToString());
    }

    /// <summary>Rows may be in litres and in tonnes, which nothing here can add.</summary>
    public Term Sum(IReadOnlyList<Term> parts) =>
        parts.Select(part => part.Dimension).Where(dimension => !dimension.IsAny).Distinct().ToList() is [var one, var other, ..]
            ? Refuse(Codes.UnitMismatch, $"The {Subject} is given both in {one} and in {other}.", "Give all of it in one kind of unit.", "M2")
            : Term.Sum(parts);

    /// <summary>Names a step, in whatever unit it has.</summary>
    public Term Step(string key, Term term, string qualifier = "", string? symbol = null)
    {
        var label = Sheet.Rules.Definition(key).Label;
        var dimension = term.Dimension.IsAny ? UnitOfNothing() : term.Dimension;
        string[] parts = [string.Join(" and ", need.Materials), need.Owner is Freight { Vehicle: not Vehicle.Unspecified } freight ? Names.Spell(freight.Vehicle) : "", qualifier];
        return term.IsMissing ? Term.Missing : term.Named(label with { Symbol = symbol ?? label.Symbol, Unit = dimension.ToString(), Qualifier = string.Join(", ", parts.Where(part => part != "")) }, dimension);
    }

    /// <summary>The last step, under the field's own symbol.</summary>
    public Term Result(string key, Term term) => Step(key, term, symbol: need.Field.Option.Symbol);

    public Term Refuse(string code, string cause, string remedy, string reading) => Sheet.Refuse(need.Quantity, null, code, cause, remedy, RecordKinds.Reading(reading));

    public void Warn(string code, string cause, string remedy, string reading) => Sheet.Warn(need.Quantity, null, code, cause, remedy, RecordKinds.Reading(reading));

    public void Claim(string column, string role) => claims?.Add(this, Select(column), role);

    public Term Unfit() => Refuse(
        Codes.NotAllowed, $"A table of {Names.Spell(table.Kind)} cannot give this: {need.Field}.",
        need.Field.Option.Total ? "Take a total from deliveries, meters, registers, issues or purchases." : "Take a figure that is no total from samples.", "M2");

    private Term Figure() => table.Kind switch
    {
        RecordKind.Deliveries => Deliveries.Figure(this),
        RecordKind.Steam => SteamHeat.Figure(this),
        RecordKind.Meters or RecordKind.Registers or RecordKind.Issues or RecordKind.Purchases when need.Field.Option.Total => Amount(),
        _ => Unfit(),
    };

    private Term Amount()
    {
        Claim(need.Column, need.Field.Descriptor.FullName);
        if (!table.Kind.CoversEveryDay() && !Select(need.Column).Exists(entry => entry.Days.Overlap(Days) is not null))
        {
            Warn("NO_ROWS", $"The table {Names.Quote(table.Name)} has no {Subject} in {Days}, which is taken to mean that there was none.", "If rows are lost, fill those days under gaps.", "M8");
        }

        var total = Sum([Total(need.Column, need.Field), .. Gaps.Fill(this, need.Column, need.Field)]);
        return table.Kind == RecordKind.Purchases ? Stocks.Used(this, total, Fixed.Stock) : Result("records_total", total);
    }

    /// <summary>No fuel at all must still be in the unit that its calorific value is per.</summary>
    private Dimension UnitOfNothing() =>
        need is { Owner: Fuel { Ncv: { } ncv } fuel, Field.Option.Total: true } && InputShape.Of(fuel).Field(nameof(fuel.Ncv)).ConversionFrom(ncv.Unit) is { } energy ? Units.GJ / energy.Target
        : Select(need.Column).Select(entry => need.Field.ConversionFrom(entry.Subtotal.Value.Unit)).FirstOrDefault()?.Target ?? Unit.Parse(need.Field.Option.Unit[0]).Dimension;
}
