using Biomass.Orchestrator.Calculation;
using Biomass.Records.Monitoring;
using Biomass.Transport.V1;

namespace Biomass.Orchestrator.Records;

/// <summary>Which field took which rows in one piece, so that none is counted twice and none is passed over (reading M13).</summary>
internal sealed class Claims(RecordBook book, PieceWork piece)
{
    private readonly Dictionary<Subtotal, Dictionary<string, FieldSource>> taken = new(ReferenceEqualityComparer.Instance);
    private readonly List<(FieldSource Source, string Role)> takers = [];

    private Days Days => piece.Span.Days;

    /// <param name="role">Two fields in one role would count the same rows twice.</param>
    public void Add(FieldSource source, IEnumerable<Entry> entries, string role)
    {
        takers.Add((source, role));
        foreach (var subtotal in entries.Where(entry => entry.Days.Overlap(Days) is not null).Select(entry => entry.Subtotal))
        {
            // A load may travel several legs, each with a distance of its own.
            var roles = taken.GetValueOrDefault(subtotal) ?? (taken[subtotal] = []);
            if (!roles.TryAdd(role, source) && role != Deliveries.Hauled)
            {
                source.Refuse(
                    "COUNTED_TWICE", $"This takes rows of the table {Names.Quote(source.Table.Name)} that {roles[role].Need.Place.Path} takes too.",
                    "Say under of which materials or meters belong to each, and check that the table has a column for the material and, for freight, the vehicle class.", "M13");
            }
        }
    }

    public void CheckAllTaken()
    {
        foreach (var table in book.Records.Tables.Where(table => table.Kind is RecordKind.Deliveries or RecordKind.Issues or RecordKind.Purchases or RecordKind.Meters or RecordKind.Registers))
        {
            var mine = takers.FindAll(taker => ReferenceEquals(taker.Source.Table, table));
            var rows = book.In(table).Where(entry => entry.Days.Overlap(Days) is not null && (table.Kind != RecordKind.Deliveries || entry.Subtotal.Column == Fixed.WetMass.Name)).Select(entry => entry.Subtotal).ToList();
            if (mine.Exists(taker => !taker.Source.Need.IsTransport()))
            {
                CheckRegistered(table, rows, [.. mine.SelectMany(taker => taker.Source.Need.Materials)]);
            }

            if (table.Kind == RecordKind.Deliveries && mine.Count > 0)
            {
                CheckHauled(table, rows, mine.FindAll(taker => taker.Role == Deliveries.Hauled).ConvertAll(taker => taker.Source.Need));
                WarnOfSilentMonths(table, rows);
            }
        }
    }

    private void CheckRegistered(RecordTable table, List<Subtotal> rows, List<string> registered)
    {
        foreach (var left in rows.Where(row => row.Material != "" && taken.GetValueOrDefault(row)?.Values.Any(source => !source.Need.IsTransport()) != true).DistinctBy(row => row.Material))
        {
            var near = Names.Nearest(left.Material, registered) is { } name ? $"If it is {name}, list both spellings under of. " : "";
            Report(
                Severity.Error, "NOT_REGISTERED", table, left, $"The records of {Days} have {Names.Quote(left.Material)}, which the period does not list.",
                $"{near}List it with its figures or, if it is no part of the project, under the table's ignore.");
        }
    }

    private void CheckHauled(RecordTable table, List<Subtotal> rows, List<Need> hauls)
    {
        // Freight that the period gives as figures may well cover these loads.
        if (hauls.Count == 0 && Place.AllIn(piece.Period).Exists(place => place.Message is Freight or Haul or Leakage.V1.ExtraHaul))
        {
            return;
        }

        foreach (var left in rows.Where(row => taken.GetValueOrDefault(row)?.ContainsKey(Deliveries.Hauled) != true).DistinctBy(row => (row.Material, row.Vehicle)))
        {
            // Leaving a material out by name is a choice. Leaving a class of vehicle out is an oversight.
            var severity = hauls.Exists(haul => haul.Takes(left.Material)) ? Severity.Error : Severity.Warning;
            Report(
                severity, "FREIGHT_LEFT_OUT", table, left,
                $"No freight of {Days} carries the deliveries{(left.Material == "" ? "" : $" of {Names.Quote(left.Material)}")}{(left.Vehicle == default ? "" : $" on {Names.Spell(left.Vehicle)} vehicles")}.",
                "Add a route that takes its mass and distance from this table.");
        }
    }

    private void WarnOfSilentMonths(RecordTable table, List<Subtotal> rows)
    {
        var months = rows.Select(row => row.From.Month).ToHashSet();
        if (Days.ByMonth().Where(month => !months.Contains(month.From.Month) && (rows.Count == 0 || month.Count >= 28)).Select(month => $"{month.From:yyyy-MM}").ToList() is [_, ..] silent)
        {
            piece.Sheet.Warn(
                table, null, "NO_ROWS", $"There is no ticket in {string.Join(", ", silent)}, which is taken to mean that nothing was delivered.", "If tickets are lost, fill those days under gaps.", RecordKinds.Reading("M8"));
        }
    }

    private void Report(Severity severity, string code, RecordTable table, Subtotal row, string message, string remedy)
    {
        var finding = Findings.Of(severity, code, piece.Sheet.Inputs.PathOf(table), message, remedy, RecordKinds.Reading("M13"));
        finding.Location = row.Location;
        piece.Sheet.Findings.Add(finding);
    }
}
