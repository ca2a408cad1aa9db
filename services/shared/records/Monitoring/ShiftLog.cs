namespace Biomass.Records.Monitoring;

/// <summary>Gaps and overlaps are found day by day. This finds those within a day, in a log of hours or shifts (reading M8).</summary>
internal sealed class ShiftLog(Reduction job)
{
    private readonly Dictionary<Digest, FirstRow> firstOfDay = [];

    public void Check(Rows rows, Field[] columns, Days days, string material, string meter)
    {
        var (table, key) = (rows.Table, default(Digest).With(days).With(material).With(meter));
        if (!firstOfDay.TryGetValue(key, out var first) || (first.File != rows.File && first.IsTimed == rows.IsTimed))
        {
            firstOfDay[key] = firstOfDay.Count <= TableLimits.Subtotals.Value
                ? new(rows.File, table.Line, rows.IsTimed, Array.ConvertAll(columns, table.IsBlank))
                : throw table.Over(TableLimits.Subtotals);
            return;
        }

        // Some programs write midnight as the bare date, but so is a whole day's total written.
        if (first.IsTimed != rows.IsTimed)
        {
            var other = first.File == rows.File ? $"line {first.Line}" : $"line {first.Line} of {job.Sources[first.File].Name}";
            table.Refuse(
                null, "TIMED_AND_UNTIMED", $"This row and {other} are for one day, and only one has a time or shift, so the other may be the whole day's total.",
                "If it is, remove it. If not, give it its shift or time, such as 00:00.");
            return;
        }

        for (var at = 0; at < columns.Length && rows.IsTimed; at++)
        {
            if (first.Blank[at] != table.IsBlank(columns[at]))
            {
                table.Refuse(
                    columns[at], Codes.Missing, $"Line {(first.Blank[at] ? first.Line : table.Line)} has no reading for its part of the day, and absent is not zero.",
                    "Give it, or empty this column for the whole day and state the day under gaps.");
            }
        }
    }

    private sealed record FirstRow(int File, int Line, bool IsTimed, bool[] Blank);
}
