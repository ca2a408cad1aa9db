using Biomass.Orchestrator.Calculation;
using Biomass.Records.Monitoring;

namespace Biomass.Orchestrator.Records;

/// <summary>Adds the samples in a table of waste composition to a period's own, under AM0112.</summary>
internal static class WasteSamples
{
    // The monthly landfill model looks back for its latest three samples.
    private const int Earlier = 3;

    public static void Add(RecordBook book, PieceWork piece)
    {
        if (piece.Period.Am0112?.Feed is not { Msw: not null } feed)
        {
            return;
        }

        var (inputs, days) = (piece.Sheet.Inputs, piece.Span.Days);
        foreach (var table in book.Records.Tables.Where(table => table.Kind == RecordKind.WasteComposition))
        {
            book.Use(table);
            var all = book.In(table).GroupBy(entry => (entry.Days.From, entry.Subtotal.Location?.File, entry.Subtotal.Location?.Line)).OrderBy(sample => sample.Key.From).ToList();
            var own = all.FindAll(sample => days.Contains(sample.Key.From));
            foreach (var rows in own.Count >= Earlier ? own : [.. all.Where(sample => sample.Key.From < days.From).TakeLast(Earlier - own.Count), .. own])
            {
                var sample = new WasteSample { Date = rows.Key.From.ToDate() };
                inputs.StandIn(sample, rows.First().Subtotal);
                foreach (var subtotal in rows.Select(row => row.Subtotal))
                {
                    var share = sample.Shares[subtotal.Material] = new Quantity();
                    inputs.Fill(share, inputs.TermAs(subtotal.Value, Fixed.Share.Field, piece.Sheet.Findings));
                    inputs.StandIn(share, subtotal);
                }

                feed.Samples.Add(sample);
            }
        }
    }
}
