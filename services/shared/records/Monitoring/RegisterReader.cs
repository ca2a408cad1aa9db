namespace Biomass.Records.Monitoring;

/// <summary>Cumulative readings. Each meter's readings are differenced apart, so a new meter may start at any figure (reading M14).</summary>
internal sealed class RegisterReader(Reduction job) : AmountReader(job)
{
    private static readonly Heading Multiplier = new(new Column("multiplier", ColumnKind.Number, "multiplying factor", "multiplication factor", "meter factor", "meter constant", "MF"));

    private readonly Dictionary<Series, List<Reading>> registers = [];
    private Field? multiplier;

    protected override bool HasRanges => false;

    protected override IEnumerable<Heading> Headings => [.. base.Headings, Multiplier];

    public override void Read(Rows rows)
    {
        multiplier = rows.Find(Multiplier);
        base.Read(rows);
    }

    public override void Finish(RecordSummary summary)
    {
        foreach (var (series, readings) in registers)
        {
            // Within a day the rows' own order decides, and a file may run newest first.
            var newestFirst = readings.GroupBy(reading => reading.File).Where(file => file.First().Day > file.Last().Day).Select(file => file.Key).ToHashSet();
            var ordered = readings.OrderBy(reading => reading.Day).ThenBy(reading => reading.File).ThenBy(reading => newestFirst.Contains(reading.File) ? -reading.Line : reading.Line).ToList();
            foreach (var (before, now) in ordered.Zip(ordered.Skip(1)))
            {
                if (Advance(series, before, now) is { } amount)
                {
                    var days = Covered(before.Day, now.Day);
                    var other = before.File == now.File ? before.Line : now.Line;
                    Job.Tally.Of(series with { File = now.File }, days).Add(amount, 1, Math.Min(other, now.Line), Math.Max(other, now.Line));
                    Watch(series with { File = now.File }, amount / days.Count, now.Line);
                }
            }
        }

        base.Finish(summary);
    }

    protected override void Add(Rows rows, Series series, Days days, double value)
    {
        var factor = multiplier is null ? 1 : rows.Table.Number(multiplier);
        if (factor is not > 0)
        {
            rows.Table.Refuse(multiplier, Codes.OutOfRange, "The multiplier is not a figure above zero.", "Give it on every row.");
        }

        var register = series with { File = 0 };
        (registers.TryGetValue(register, out var readings) ? readings : registers[register] = []).Add(new(days.From, value, factor ?? 1, rows.File, rows.Table.Line));
    }

    private Days Covered(DateOnly before, DateOnly now) => before == now ? new(now, now) : Job.Table.ReadAtStartOfDay ? new(before, now.AddDays(-1)) : new(before.AddDays(1), now);

    private double? Advance(Series series, Reading before, Reading now)
    {
        // Decimals, since the difference of two long readings would show their binary rounding.
        var advance = Math.Max(now.Value, before.Value) < 1e20 ? (double)((decimal)now.Value - (decimal)before.Value) : now.Value - before.Value;
        var rollover = Job.Table.RollsOverAt?.Value ?? 0;
        var rolled = advance + rollover;
        if (before.Factor == now.Factor && (advance >= 0 || (before.Value < rollover && rolled < rollover / 2)))
        {
            return (advance >= 0 ? advance : rolled) * now.Factor;
        }

        Job.Report(
            Severity.Error, "REGISTER_FALLS", now.File, now.Line,
            before.Factor == now.Factor ? $"The reading of {series.Column} falls from {before.Value} on line {before.Line} to {now.Value}." : $"The multiplier differs from that on line {before.Line}.",
            "If the register rolled over, state rolls_over_at. If the meter was changed, add a column meter, with a last reading of the old one and a first of the new.", "M14");
        return null;
    }

    private readonly record struct Reading(DateOnly Day, double Value, double Factor, int File, int Line);
}
