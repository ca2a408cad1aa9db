using Biomass.Records.Monitoring;

namespace Biomass.Orchestrator.Records;

/// <summary>Readings must cover each day once (readings M1 and M8).</summary>
internal static class Coverage
{
    /// <summary>Refuses overlaps.</summary>
    /// <returns>The days that lack a reading, each with its meter where several run side by side.</returns>
    public static List<(Days Days, string Meter)> Holes(FieldSource source, string column)
    {
        var entries = source.Select(column).FindAll(entry => entry.Days.Overlap(source.Days) is not null);
        var meters = entries.GroupBy(entry => entry.Subtotal.Meter == "" ? entry.Subtotal.Material : entry.Subtotal.Meter).ToList();

        // A register's readings follow one another by their nature, though two may fall on one day.
        foreach (var meter in meters.Where(_ => source.Table.Kind != RecordKind.Registers))
        {
            RefuseOverlaps(source, meter);
        }

        var daysCovered = meters.Sum(meter => source.Days.Count - Without(source.Days, meter.Select(entry => entry.Days)).Sum(hole => hole.Count));
        var holes = Without(source.Days, entries.Select(entry => entry.Days));
        if (daysCovered == source.Days.Count - holes.Sum(hole => hole.Count))
        {
            return holes.ConvertAll(hole => (hole, ""));
        }

        if (source.Need.Of.Count == 0)
        {
            source.Refuse(
                Codes.Conflict, $"Several meters give the {source.Subject} for the same days: {string.Join(", ", meters.Select(meter => Names.Quote(meter.Key)))}. One may only check another.",
                $"Name those that add up, as in {{records: {{table: {source.Table.Name}, of: [{meters[0].Key}]}}}}.", "M1");
            return [];
        }

        return [.. meters.SelectMany(meter => Without(source.Days, meter.Select(entry => entry.Days)).Select(hole => (hole, meter.Key)))];
    }

    public static List<Days> Without(Days whole, IEnumerable<Days> parts)
    {
        List<Days> left = [];
        var next = whole.From;
        foreach (var part in parts.Select(whole.Overlap).OfType<Days>().OrderBy(part => part.From))
        {
            left.AddRange(part.From > next ? [new Days(next, part.From.AddDays(-1))] : []);
            next = part.To >= next ? part.To.AddDays(1) : next;
        }

        return next <= whole.To ? [.. left, new Days(next, whole.To)] : left;
    }

    private static void RefuseOverlaps(FieldSource source, IEnumerable<Entry> inOrder)
    {
        Entry? latest = null;
        foreach (var entry in inOrder)
        {
            // The hours of one day may stand in two files. Their times were compared when they were read.
            if (latest?.Days.Overlap(entry.Days)?.Overlap(source.Days) is { } shared && !(entry.Days.Count == 1 && latest.Days == entry.Days && latest.Subtotal.Location?.File != entry.Subtotal.Location?.File))
            {
                var finding = Findings.Error(
                    "READINGS_OVERLAP", source.Sheet.Inputs.PathOf(source.Table), $"Two readings cover {shared}: {latest.Subtotal.Value.Source}, and {entry.Subtotal.Value.Source}.",
                    shared.Count == 1 ? "Both dates of a reading count. If each ends on the day that the next begins, state read_at_start_of_day: true." : "Give each day once.", RecordKinds.Reading("M1"));
                finding.Location = entry.Subtotal.Location;
                source.Sheet.Findings.Add(finding);
            }

            latest = latest?.Days.To > entry.Days.To ? latest : entry;
        }
    }
}
