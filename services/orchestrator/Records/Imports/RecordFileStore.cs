using System.Security.Cryptography;
using Biomass.Orchestrator.Projects;
using Biomass.Records;
using Biomass.Storage;

namespace Biomass.Orchestrator.Records.Imports;

/// <summary>The bytes of every record file that was imported, by hash. Nothing is ever taken out (reading M9).</summary>
public sealed class RecordFileStore(Database database)
{
    private const int PartSize = 1 << 20;

    // A file counts once its row in record_files is there, so its parts can be written one by one with no long transaction.
    public static Schema Tables { get; } = new(
        "records",
        """
        CREATE TABLE record_files (tenant TEXT NOT NULL, project TEXT NOT NULL, sha256 TEXT NOT NULL, parts INTEGER NOT NULL, PRIMARY KEY (tenant, project, sha256));
        CREATE TABLE record_parts (
          tenant TEXT NOT NULL, project TEXT NOT NULL, sha256 TEXT NOT NULL, number INTEGER NOT NULL, body BLOB NOT NULL, PRIMARY KEY (tenant, project, sha256, number))
        """);

    public async Task KeepAsync(ProjectKey key, string hash, TableSource source, CancellationToken cancellation)
    {
        if (await PartsAsync(key, hash, cancellation) > 0)
        {
            return;
        }

        await using var stream = source.Open();
        var (buffer, parts) = (new byte[PartSize], 0);
        while (await stream.ReadAtLeastAsync(buffer, PartSize, throwOnEndOfStream: false, cancellation) is > 0 and var read)
        {
            await AddAsync($"INSERT INTO record_parts VALUES ({key.Tenant}, {key.Id}, {hash}, {parts++}, {buffer[..read]}) ON CONFLICT DO NOTHING");
        }

        await AddAsync($"INSERT INTO record_files VALUES ({key.Tenant}, {key.Id}, {hash}, {parts}) ON CONFLICT DO NOTHING");

        Task AddAsync(Sql row) => database.WriteAsync(session => session.ExecuteAsync(row), cancellation);
    }

    /// <returns>False where the store does not hold the file.</returns>
    /// <exception cref="Grpc.Core.RpcException">DATA_LOSS: its bytes are not those that were imported.</exception>
    public async Task<bool> CopyAsync(ProjectKey key, string hash, Stream to, CancellationToken cancellation) =>
        await PartsAsync(key, hash, cancellation) is > 0 and var parts && (await ReadAsync(key, hash, parts, to, cancellation)
            ? true
            : throw Hosting.Statuses.Error(Google.Rpc.Code.DataLoss, "RECORD_FILE_DAMAGED", $"The stored record file {hash} of {key.Id} does not match its hash. Restore the store from a backup."));

    /// <summary>The hashes of a project's files whose bytes have changed in the store.</summary>
    public async Task<List<string>> DamagedAsync(ProjectKey key, CancellationToken cancellation)
    {
        List<string> damaged = [];
        Sql files = $"SELECT sha256, parts FROM record_files WHERE tenant = {key.Tenant} AND project = {key.Id}";
        foreach (var (hash, parts) in await database.ReadAsync(session => session.QueryAsync(files, row => (row.GetString(0), row.GetInt64(1))), cancellation))
        {
            damaged.AddRange(await ReadAsync(key, hash, parts, Stream.Null, cancellation) ? [] : [hash]);
        }

        return damaged;
    }

    /// <returns>Whether the parts are all there, and match the hash.</returns>
    private async Task<bool> ReadAsync(ProjectKey key, string hash, long parts, Stream to, CancellationToken cancellation)
    {
        using var sha256 = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        for (var number = 0; number < parts; number++)
        {
            Sql query = $"SELECT body FROM record_parts WHERE tenant = {key.Tenant} AND project = {key.Id} AND sha256 = {hash} AND number = {number}";
            if (await database.ReadAsync(session => session.FirstAsync(query, row => row.GetBytes(0)), cancellation) is not { } part)
            {
                return false;
            }

            sha256.AppendData(part);
            await to.WriteAsync(part, cancellation);
        }

        return Convert.ToHexStringLower(sha256.GetHashAndReset()) == hash;
    }

    private Task<long> PartsAsync(ProjectKey key, string hash, CancellationToken cancellation) =>
        database.ReadAsync(session => session.NumberAsync($"SELECT parts FROM record_files WHERE tenant = {key.Tenant} AND project = {key.Id} AND sha256 = {hash}"), cancellation);
}
