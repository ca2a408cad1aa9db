using Biomass.Core.Reading;
using Biomass.Hosting;
using Biomass.Storage;
using Google.Rpc;
using Grpc.Core;

namespace Biomass.Grid.Catalogue;

/// <summary>The catalogue's editions: those bundled, and those in the store, if there is one. Rows are only ever added.</summary>
public sealed class EditionStore(Database? database = null)
{
    public const string PublishedEvent = "biomass.factor.published";

    private const string ResourcePrefix = "editions/";

    private static readonly Lazy<List<Entry>> Bundled = new(ReadBundled);

    public static Schema Schema { get; } = new(
        "grid",
        """
        CREATE TABLE grid_editions (
          tenant TEXT NOT NULL, grid TEXT NOT NULL, publisher TEXT NOT NULL, edition TEXT NOT NULL, version INTEGER NOT NULL,
          hash TEXT NOT NULL, content BLOB NOT NULL, stored INTEGER NOT NULL,
          PRIMARY KEY (tenant, grid, publisher, edition, version))
        """);

    /// <summary>Every version of every edition that the caller may see. It is read anew each time, since another replica may have published.</summary>
    internal async Task<List<Entry>> AllAsync(CancellationToken cancellation) =>
        [.. Bundled.Value, .. database is null ? [] : await database.ReadAsync(StoredAsync, cancellation)];

    /// <param name="edition">One that has passed its checks.</param>
    internal async Task<(Entry Entry, bool Created)> PublishAsync(Edition edition, CancellationToken cancellation)
    {
        if (database is null)
        {
            throw Statuses.Of(Code.FailedPrecondition, "NO_STORE", "This process has no store, so nothing can be published.").ToRpcException();
        }

        var offered = new Entry(edition, 1, bundled: false);
        var name = offered.Name with { Version = null };
        return await database.WriteAsync(
            async session =>
            {
                await session.LockAsync($"grid/{name}");
                var versions = Bundled.Value.Concat(await StoredAsync(session)).Where(name.Fits).OrderBy(entry => (entry.Name.Version, entry.Nearness)).ToList();
                if (Repeated(offered, versions) is { } known)
                {
                    return (known, false);
                }

                var entry = new Entry(edition, 1 + (versions.LastOrDefault()?.Name.Version ?? 0), bundled: false, Caller.Current.Tenant);
                await InsertAsync(session, entry);
                return (entry, true);
            },
            cancellation);
    }

    /// <summary>The version that this call only repeats; null where a new one is due.</summary>
    private static Entry? Repeated(Entry offered, List<Entry> versions)
    {
        // The publisher's own figures replace a third party's copy with no further reason.
        var corrects = !string.IsNullOrWhiteSpace(offered.Edition.Correction);
        if (versions is not [.., var newest] || (newest.Edition.SecondHand && !offered.Edition.SecondHand))
        {
            return null;
        }

        return versions.FindLast(version => corrects ? version.Version.Hash == offered.Version.Hash : EditionChecks.SameFigures(version, offered)) ?? (corrects
            ? null
            : throw Statuses.Of(
                Code.AlreadyExists, "EDITION_EXISTS",
                $"The catalogue has {newest.Name} with other figures, and an edition never changes. To publish these as its next version, say why in correction.").ToRpcException());
    }

    private static async Task InsertAsync(Session session, Entry entry)
    {
        var (name, version) = (entry.Name, entry.Version);
        await session.ExecuteAsync(
            $"""
            INSERT INTO grid_editions (tenant, grid, publisher, edition, version, hash, content, stored)
            VALUES ({version.Tenant}, {name.Grid}, {name.Publisher}, {name.Edition}, {version.Version}, {version.Hash}, {Manifests.CanonicalBytes(entry.Edition)}, {DateTimeOffset.UtcNow})
            """);
        var published = new FactorPublished
        {
            Name = version.Name,
            Grid = name.Grid,
            Publisher = name.Publisher,
            Edition = name.Edition,
            Version = version.Version,
            Hash = version.Hash,
            Years = { entry.Rows.Select(row => $"{row.Year}").Distinct() },
        };
        await Outbox.AddAsync(session, PublishedEvent, version.Name, published, version.Tenant);
    }

    // The hash is taken from the content, so a row that was tampered with no longer fits the manifests that pin it.
    private static Task<List<Entry>> StoredAsync(Session session) => session.QueryAsync(
        $"SELECT version, content, tenant FROM grid_editions WHERE tenant = '' OR tenant = {Caller.Current.Tenant}",
        row => new Entry(Edition.Parser.ParseFrom(row.GetBytes(1)), (int)row.GetInt64(0), bundled: false, row.GetString(2)));

    /// <summary>Each file's name ends in its version: india-cea-21@1.</summary>
    private static List<Entry> ReadBundled()
    {
        var assembly = typeof(EditionStore).Assembly;
        return [.. assembly.GetManifestResourceNames().Where(name => name.StartsWith(ResourcePrefix, StringComparison.Ordinal)).Select(name =>
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(name)!);
            var document = InputDocument.Read<Edition>(reader.ReadToEnd(), name);
            document.Findings.ThrowIfRefused();
            return new Entry(document.Message, int.Parse(name.Split('@')[^1]), bundled: true);
        })];
    }
}
