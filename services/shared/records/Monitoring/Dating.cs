namespace Biomass.Records.Monitoring;

/// <summary>The columns that say which days a row covers.</summary>
internal sealed record Dating(Column? From, Column? To = null)
{
    public static Dating Day { get; } = new(new Column(
        "date", ColumnKind.Date, "date time", "date and time", "timestamp", "date in", "delivery date", "ticket date", "weighing date", "date of delivery", "date received", "sample date",
        "sampling date", "date sampled", "date of sample", "issue date", "date issued", "date of issue", "purchase date", "reading date", "stock date", "วันที่", "दिनांक", "तारीख")
    { Required = true });

    public static Dating Range { get; } = new(
        new Column("from", ColumnKind.Date, "from date", "date from", "start", "start date", "period start", "period from", "bill from", "billing from", "first day", "begin") { Required = true },
        new Column("to", ColumnKind.Date, "to date", "date to", "end", "end date", "period end", "period to", "bill to", "billing to", "last day", "until") { Required = true });

    public static Dating Month { get; } = new(new Column("month", ColumnKind.Text, "billing month", "period") { Required = true });

    public static Dating None { get; } = new(From: null);

    /// <summary>In the order tried: a bill's own date does not say which days it covers.</summary>
    public static IReadOnlyList<Dating> AnyOf { get; } = [Range, Day, Month];

    public IEnumerable<Column> Columns => new[] { From, To }.OfType<Column>();
}
