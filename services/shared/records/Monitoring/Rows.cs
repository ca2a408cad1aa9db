using System.Globalization;

namespace Biomass.Records.Monitoring;

/// <summary>One file of a table: its rows, their days, and whether each has been seen before.</summary>
internal sealed class Rows : IDisposable
{
    private const int RowsBetweenReports = 1 << 16, LongestName = 200;

    private static readonly string[] MonthForms = ["yyyy-M", "yyyy/M", "M/yyyy", "M-yyyy", "MMM yyyy", "MMMM yyyy", "MMM-yyyy", "MMMM-yyyy", "MMM-yy", "MMM yy", "yyyy-MM-'01'"];
    private static readonly Heading Time = Heading.Text("time", ["time of day", "start time"], "hour", "shift");

    private readonly Reduction job;
    private readonly Field? from, to, time;
    private readonly Dictionary<Digest, int> occurrences = [];

    private Rows(Reduction job, int file, Table table, Dating dating)
    {
        (this.job, File, Table) = (job, file, table);
        (from, to, time) = (dating.From is null ? null : table[dating.From], dating.To is null ? null : table[dating.To], Time.In(table));
    }

    public int File { get; }

    public Table Table { get; }

    /// <summary>Rows that no later file has replaced.</summary>
    public long Counted { get; private set; }

    /// <param name="datings">Tried in turn, until the file has the columns of one.</param>
    public static Rows Open(Reduction job, int file, IReadOnlyList<Heading> headings, IReadOnlyList<Dating> datings)
    {
        var source = job.Sources[file];
        var known = datings.SelectMany(dating => dating.Columns.Select(column => column.Name)).Concat(headings.Append(Time).Select(heading => heading.Name)).ToList();
        if (job.Table.Columns.Keys.Concat(job.Table.Units.Keys).FirstOrDefault(key => !known.Exists(name => Names.Same(name, key))) is { } unknown)
        {
            throw source.Refused(Codes.UnknownField, $"The table {Names.Quote(job.Table.Name)} reads no column {Names.Quote(unknown)}.", Names.Suggest(unknown, known));
        }

        RefusedException? first = null;
        foreach (var dating in datings)
        {
            List<Heading> all = [.. headings, Time, .. dating.Columns.Select(column => new Heading(column))];
            var options = job.Options with
            {
                Headers = all.Where(heading => Stated(job.Table.Columns, heading) is not null).ToDictionary(heading => heading.Name, heading => Stated(job.Table.Columns, heading)!),
                Units = all.Where(heading => Stated(job.Table.Units, heading) is not null).SelectMany(heading => heading.Columns.Select(column => (column.Name, Unit: Stated(job.Table.Units, heading)!)))
                    .DistinctBy(entry => entry.Name).ToDictionary(),
            };
            try
            {
                // A header that is one column's own name is no other's fallback.
                var columns = all.Select(heading => heading.Columns[0]).Concat(all.SelectMany(heading => heading.Columns.Skip(1))).DistinctBy(column => Names.Key(column.Name));
                return new Rows(job, file, new Table(source, [.. columns], options), dating);
            }
            catch (RefusedException refusal) when (refusal.Findings.Any(finding => dating.Columns.Any(column => finding.Code == Codes.Missing && finding.Path == column.Name)))
            {
                first ??= refusal;
            }
        }

        throw first!;
    }

    public Field? Find(Heading heading) => heading.In(Table);

    /// <summary>Refuses the file for want of a column.</summary>
    public RefusedException Lacks(string column, string because, string remedy = "")
    {
        var others = string.Join(", ", Table.OtherHeaders.Take(30).Select(Names.Quote));
        return job.Sources[File].Refused(
            Codes.Missing, $"There is no column {Names.Quote(column)}, and {because}.{(others == "" ? "" : $" These headers were not recognised: {others}.")}",
            $"{remedy} Add it, or give its header under the table's columns, as in {{{column}: its header}}.".TrimStart());
    }

    public bool MoveNext()
    {
        if (Table.Rows % RowsBetweenReports == RowsBetweenReports - 1)
        {
            job.Reader.Cancellation.ThrowIfCancellationRequested();
            job.Reader.Progress?.Invoke(job.Sources[File].Name, Table.Rows + 1);
        }

        return (job.Tally.Count > TableLimits.Subtotals.Value ? TableLimits.Subtotals : job.Spellings > TableLimits.Labels.Value ? TableLimits.Labels : null) is { } limit
            ? throw Table.Over(limit)
            : Table.MoveNext();
    }

    /// <summary>Null after a fault.</summary>
    public Days? ReadDays()
    {
        if (from!.Column.Kind == ColumnKind.Text)
        {
            return ReadMonth();
        }

        if ((Table.Date(from), to is null ? default(DateOnly) : Table.Date(to)) is not ({ } first, { } last))
        {
            return null;
        }

        last = to is null ? first : job.Table.ReadAtStartOfDay && last > first ? last.AddDays(-1) : last;
        if (last < first)
        {
            Table.Refuse(to, Codes.BadDate, $"The last day, {last.Iso()}, is before the first, {first.Iso()}.", "Correct one of them.");
            return null;
        }

        return new Days(first, last);
    }

    /// <summary>Whether the row names a time of day or a shift.</summary>
    public bool IsTimed => !Table.IsBlank(time) || !Clock().IsEmpty || Table.ShowsTime(from);

    /// <summary>A row's days with any time of day, which tells the hours of a log apart. It does not tell two bills apart.</summary>
    public Digest When(Days days)
    {
        var shift = Table.Span(time);
        var key = default(Digest).With(days).With(days.Count > 1 ? "" : Normal(Clock()));
        return key.WithSerial(!shift.Contains(':') ? shift : days.Count > 1 ? "" : Normal(shift));
    }

    /// <summary>The name in a column of materials or meters. Null for a row that is left out, or refused.</summary>
    public string? NameIn(Field? field)
    {
        var name = Table.Text(field);
        if (field is not null && name == "")
        {
            return Absent<string>(field);
        }

        if (name.Length > LongestName)
        {
            Table.Refuse(field, Codes.LimitExceeded, $"This is over the limit of {LongestName} characters in a name.", "Check which column holds the names.");
            return null;
        }

        return Table.LeavesOut(name) ? null : name;
    }

    /// <summary>A quantity that the row cannot do without, in base units.</summary>
    public double? Needed(Field field) => Table.Value(field) ?? (Table.IsBlank(field) ? Absent<double?>(field) : null);

    /// <summary>A key for a row with no number of its own: the first, second or third of its kind in the file.</summary>
    public Digest Numbered(Digest kind) => kind.With(occurrences[kind] = occurrences.GetValueOrDefault(kind) + 1);

    /// <summary>Whether the row counts. One whose key was met before is refused or, among imports, has been replaced.</summary>
    /// <param name="named">The cell that holds the key; null where the row's days are its key.</param>
    public bool Counts(Digest key, Digest content, Field? named = null)
    {
        ref var seen = ref job.Keys.SlotOf(key);
        var replaces = job.Reader.LaterRowsReplace;
        if (seen.Line == 0)
        {
            (seen.File, seen.Line) = (File, Table.Line);
            _ = replaces && File > 0 && File == job.Sources.Count - 1 && job.Newest.TryAdd(key, content);
            Counted++;
            return true;
        }

        if (!replaces || seen.File == File)
        {
            Repeated(seen, named);
        }
        else if (job.Newest.Remove(key, out var newer))
        {
            Replaced(seen, changed: newer != content);
        }

        return false;
    }

    /// <summary>Counts a row that has no key.</summary>
    public bool CountsUnchecked() => ++Counted > 0;

    /// <summary>What there is to say of the file once it has been read.</summary>
    public IEnumerable<Finding> Closing()
    {
        foreach (var (name, count) in Table.Ignored)
        {
            job.Report(Severity.Note, Codes.NotUsed, File, 0, $"{count:N0} rows of {Names.Quote(name)} are left out, as the table's ignore says.", "", "M2");
        }

        if (Table.OtherHeaders.Where(header => !job.Ignores(header)).Take(30).Select(Names.Quote).ToList() is { Count: > 0 } others)
        {
            job.Report(Severity.Note, "COLUMNS_NOT_READ", File, 0, $"These columns are not read: {string.Join(", ", others)}.", "", "M2");
        }

        return Table.Findings;
    }

    public void Dispose() => Table.Dispose();

    /// <summary>6:00, 06:00 and 06:00:00 are one time, and midnight is the day itself.</summary>
    private static string Normal(ReadOnlySpan<char> clock) =>
        TimeOnly.TryParse(clock, CultureInfo.InvariantCulture, out var read) ? read.Ticks == 0 ? "" : read.ToString("O", CultureInfo.InvariantCulture)
        : clock.ContainsAnyInRange('1', '9') ? clock.ToString() : "";

    private static string? Stated(IEnumerable<KeyValuePair<string, string>> byName, Heading heading) => byName.FirstOrDefault(entry => Names.Same(entry.Key, heading.Name)).Value;

    private ReadOnlySpan<char> Clock()
    {
        var written = Table.Span(from);
        return written.IndexOf(':') is >= 2 and var colon ? written[(colon - 2)..].Trim() : [];
    }

    private T? Absent<T>(Field field)
    {
        Table.Refuse(field, Codes.Missing, "This cell is empty, and absent is not zero.", "Give it from the original record.");
        return default;
    }

    private void Repeated(RowKeys.Seen seen, Field? named)
    {
        var where = seen.File == File ? $"line {seen.Line}" : $"line {seen.Line} of {job.Sources[seen.File].Name}";
        var what = named is null ? "A row for the same days" : $"The number {Names.Quote(Table.Text(named))}";
        Table.Refuse(named, "REPEATED_ROW", $"{what} stands on {where} and again on line {Table.Line}.", "Remove one of the rows, or correct it.");
    }

    private void Replaced(RowKeys.Seen seen, bool changed)
    {
        (job.Corrected, job.Unchanged) = (job.Corrected + (changed ? 1 : 0), job.Unchanged + (changed ? 0 : 1));
        if (changed)
        {
            job.Report(Severity.Note, "ROW_CORRECTED", seen.File, seen.Line, $"This row corrects line {Table.Line} of {job.Sources[File].Name}, which was imported before.", "", "M9");
        }
    }

    private Days? ReadMonth()
    {
        if (DateOnly.TryParseExact(Table.Text(from), MonthForms, CultureInfo.InvariantCulture, DateTimeStyles.None, out var read) && Dates.Of(read.Year, read.Month, 1) is { } first)
        {
            return new Days(first, first.AddMonths(1).AddDays(-1));
        }

        if (!Table.IsBlank(from))
        {
            Table.Refuse(from, Codes.BadDate, $"{Names.Quote(Table.Text(from))} is not a month.", "Write it as in 2026-03 or Mar 2026, or give the columns from and to.");
        }

        return null;
    }
}
