namespace Biomass.Records.Monitoring;

/// <summary>Gaps and overlaps are found day by day. This finds those within a day, in a log of hours or shifts (reading M8).</summary>
internal sealed class ShiftLog(Reduction job, Rows rows, Field[] columns)
{
    private readonly Dictionary<Digest, FirstRow> firstOfDay = [];
    private bool warned;

    public void Check(Days days, string material, string meter)
    {
        var (table, key) = (rows.Table, default(Digest).With(days).With(material).With(meter));
        if (!firstOfDay.TryGetValue(key, out var first))
        {
            firstOfDay[key] = new(table.Line, rows.IsTimed, Array.ConvertAll(columns, table.IsBlank));
            return;
        }

        // Some programs write midnight as the bare date, so this is no refusal.
        if (first.IsTimed != rows.IsTimed && !warned)
        {
            warned = true;
            job.Report(
                Severity.Warning, "TIMED_AND_UNTIMED", rows.File, table.Line, $"This row and line {first.Line} are for one day, and only one has a time or shift. Both are counted.",
                "If one covers the whole day, remove the other.", "M8");
        }

        for (var at = 0; at < columns.Length && (first.IsTimed || rows.IsTimed); at++)
        {
            if (first.Blank[at] != table.IsBlank(columns[at]))
            {
                table.Refuse(
                    columns[at], Codes.Missing, $"Line {(first.Blank[at] ? first.Line : table.Line)} has no reading for its part of the day, and absent is not zero.",
                    "Give it, or empty this column for the whole day and state the day under gaps.");
            }
        }
    }

    private sealed record FirstRow(int Line, bool IsTimed, bool[] Blank);
}
