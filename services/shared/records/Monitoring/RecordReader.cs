using System.Security.Cryptography;

namespace Biomass.Records.Monitoring;

/// <summary>How the rows of a table's newest file stand to those of its earlier files.</summary>
public sealed record RowChanges(long Added, long Unchanged, long Corrected);

/// <summary>Reduces a project's tables to subtotals, reading each file as a stream.</summary>
/// <param name="pieces">The days of each piece of its periods.</param>
public sealed class RecordReader(Project project, IReadOnlyList<Days> pieces)
{
    private readonly List<Need> needs = [.. project.Periods.SelectMany(Need.In).SelectMany(need => new[] { need, need.Invoices }).OfType<Need>()];

    /// <summary>Told a file's name and its rows so far, now and then.</summary>
    public Action<string, long>? Progress { get; init; }

    /// <summary>A row in a later file replaces the row with its key in an earlier one. Otherwise that is refused.</summary>
    public bool LaterRowsReplace { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>Calibrations come first, since they say where the other tables are cut.</summary>
    public static IEnumerable<RecordTable> InReadingOrder(MonitoringRecords records) => records.Tables.OrderBy(table => table.Kind != RecordKind.Calibrations);

    public static string HashOf(TableSource source)
    {
        using var stream = new BufferedStream(source.Open(), 1 << 20);
        return Convert.ToHexStringLower(SHA256.HashData(stream));
    }

    /// <summary>Sets the table's summary.</summary>
    /// <param name="sources">Oldest first.</param>
    /// <exception cref="RefusedException">A file has faults.</exception>
    public RowChanges Reduce(RecordTable table, IReadOnlyList<TableSource> sources)
    {
        // Hashing takes a second core while the first reads the rows.
        var hashes = Task.Run(() => sources.Select(HashOf).ToList());
        var job = new Reduction(this, project, table, needs.FindAll(need => Names.Same(need.Table, table.Name)), sources, new Segments(project.Records, pieces));
        KindReader reader = table.Kind switch
        {
            RecordKind.Deliveries => new DeliveryReader(job),
            RecordKind.Registers => new RegisterReader(job),
            RecordKind.Stocks => new StockReader(job),
            RecordKind.Steam => new SteamReader(job),
            RecordKind.WasteComposition => new CompositionReader(job),
            RecordKind.Calibrations => new CertificateReader(job),
            _ => new AmountReader(job),
        };
        var files = sources.Select(source => new RecordFile { Name = source.Name }).ToList();
        var order = Enumerable.Range(0, sources.Count);
        foreach (var file in LaterRowsReplace ? order.Reverse() : order)
        {
            using var rows = reader.Open(file);
            reader.Read(rows);
            files[file].Rows = rows.Counted;
            job.Findings.AddRange(rows.Closing());
        }

        foreach (var (index, hash) in hashes.GetAwaiter().GetResult().Index())
        {
            files[index].Sha256 = !files.Exists(other => other.Sha256 == hash) ? hash
                : throw sources[index].Refused(Codes.RepeatedKey, $"This file is the same as {Names.Quote(files.First(other => other.Sha256 == hash).Name)}.", "List it once.");
        }

        var summary = new RecordSummary { Files = { files } };
        reader.Finish(summary);
        if (job.Findings.Exists(finding => finding.Severity == Severity.Error))
        {
            throw new RefusedException(job.Findings);
        }

        summary.Subtotals.Add(job.Tally.Subtotals(files));
        summary.Findings.Add(job.Findings);
        table.Summary = summary;
        return new(files[^1].Rows - job.Unchanged - job.Corrected, job.Unchanged, job.Corrected);
    }
}
