using Biomass.Records.Monitoring;

namespace Biomass.Orchestrator.Records;

/// <summary>Points out the tables, rows and gaps that no period has taken.</summary>
internal static class Leftovers
{
    public static void Check(RecordBook book, Worksheet sheet)
    {
        foreach (var table in book.Records.Tables.Where(table => !book.Project.Findings.HasErrors))
        {
            if (!book.IsUsed(table) && table.Kind != RecordKind.Calibrations)
            {
                sheet.Warn(table, null, Codes.NotUsed, "This table is not used, because no period takes a figure from it.", $"Write {{records: {table.Name}}} in place of a figure, or remove the table.");
            }
            else if (table is { Kind: RecordKind.Calibrations, Summary: null or { Calibrations.Count: 0 } })
            {
                sheet.Warn(table, null, "NO_ROWS", "This table has no calibration, so none can be found overdue.", "Add the certificates.", RecordKinds.Reading("M4"));
            }
            else if (table.Kind is RecordKind.Stocks or RecordKind.Samples)
            {
                WarnOfStrangers(book, table);
            }
            else if (table.Kind != RecordKind.WasteComposition
                && book.In(table).Where(entry => !book.Project.Timeline.Pieces.Exists(piece => piece.Days.Overlap(entry.Days) is not null)).GroupBy(entry => entry.Subtotal.Column).ToList() is [_, ..] outside)
            {
                var rows = outside.Max(column => column.Sum(entry => entry.Subtotal.Rows));
                sheet.Note(table, null, "OUTSIDE_PERIODS", $"{rows:N0} rows are dated outside every period, and are left out.", RecordKinds.Reading("M1"));
            }
        }

        foreach (var gap in book.Records.Gaps.Where(gap => !book.IsUsed(gap) && !book.Project.Findings.HasErrors))
        {
            sheet.Refuse(gap, null, Codes.NotUsed, "This fills nothing: no period lacks that table's column and material on these days.", "Correct its names and days, or remove it.", RecordKinds.Reading("M8"));
        }
    }

    /// <summary>A misspelt material would drop out of its mean, or of its stock, unseen.</summary>
    private static void WarnOfStrangers(RecordBook book, RecordTable table)
    {
        var needs = book.Project.Input.Periods.SelectMany(Need.In).Where(need => table.Kind == RecordKind.Stocks || Names.Same(need.Table, table.Name)).ToList();
        foreach (var row in book.In(table).Select(entry => entry.Subtotal).DistinctBy(row => row.Material).Where(row => row.Material != "" && !needs.Exists(need => !need.IsTransport() && need.Takes(row.Material, row.Meter))))
        {
            var finding = Findings.Of(
                Severity.Warning, "NOT_REGISTERED", book.Project.Inputs.PathOf(table), $"No period takes the {Names.Spell(table.Kind)} of {Names.Quote(row.Material)}, so they are left out.",
                "Correct the name, or list it under the table's ignore.", RecordKinds.Reading("M13"));
            finding.Location = row.Location;
            book.Project.Findings.Add(finding);
        }
    }
}
