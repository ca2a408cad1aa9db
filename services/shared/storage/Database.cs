using System.Data.Common;
using Biomass.Hosting;
using Grpc.Core;

namespace Biomass.Storage;

/// <summary>The store: SQLite in a folder, or PostgreSQL. Nothing is opened before the first use, which also migrates it.</summary>
public sealed class Database : IAsyncDisposable
{
    public const string FileName = "biomass.db";

    private readonly Engine engine;
    private readonly Schema[] schemas;
    private volatile bool migrated;
    private int waitingWriters;

    private Database(Engine engine, IEnumerable<Schema> schemas) => (this.engine, this.schemas) = (engine, [.. schemas.Prepend(Outbox.Schema).DistinctBy(schema => schema.Component)]);

    /// <summary>Raised after a write has put events in the outbox.</summary>
    public event Action? EventsWritten;

    public string Name => engine.Name;

    public static Database Sqlite(string folder, params IEnumerable<Schema> schemas) => new(new SqliteEngine(Path.GetFullPath(Path.Combine(folder, FileName))), schemas);

    public static Database Postgres(string connectionString, params IEnumerable<Schema> schemas) => new(new PostgresEngine(connectionString), schemas);

    /// <exception cref="StoreException">It is newer than this program, or is no store.</exception>
    public async Task MigrateAsync(CancellationToken cancellation = default)
    {
        if (migrated)
        {
            return;
        }

        try
        {
            migrated = await RunAsync(write: true, Done(session => Schema.MigrateAsync(schemas, session, engine)), cancellation);
        }
        catch (DbException error)
        {
            throw new StoreException($"The store, {Name}, cannot be opened: {error.Message}", error);
        }
    }

    /// <summary>Reads, with every statement seeing the same moment.</summary>
    /// <exception cref="RpcException">UNAVAILABLE: the database does not answer.</exception>
    public async Task<T> ReadAsync<T>(Func<Session, Task<T>> read, CancellationToken cancellation = default)
    {
        await MigrateAsync(cancellation);
        return await RunAsync(write: false, read, cancellation);
    }

    /// <summary>Writes all or nothing. When this returns, the write is on the disk.</summary>
    /// <exception cref="DuplicateKeyException">A key is taken.</exception>
    /// <exception cref="RpcException">UNAVAILABLE: the database does not answer, and the write may or may not have been kept.</exception>
    public async Task<T> WriteAsync<T>(Func<Session, Task<T>> write, CancellationToken cancellation = default)
    {
        await MigrateAsync(cancellation);
        return await RunAsync(write: true, write, cancellation);
    }

    public Task WriteAsync(Func<Session, Task> write, CancellationToken cancellation = default) => WriteAsync(Done(write), cancellation);

    public ValueTask DisposeAsync() => engine.DisposeAsync();

    private static Func<Session, Task<bool>> Done(Func<Session, Task> work) => async session =>
    {
        await work(session);
        return true;
    };

    private async Task QueueAsync(SemaphoreSlim writer, CancellationToken cancellation)
    {
        Interlocked.Increment(ref waitingWriters);
        try
        {
            await writer.WaitAsync(cancellation);
        }
        finally
        {
            Interlocked.Decrement(ref waitingWriters);
        }
    }

    private async Task<T> RunAsync<T>(bool write, Func<Session, Task<T>> work, CancellationToken cancellation)
    {
        var writer = write ? engine.Writer : null;
        await (writer is null ? Task.CompletedTask : QueueAsync(writer, cancellation));
        try
        {
            await using var connection = await engine.OpenAsync(cancellation);
            await using var transaction = await engine.BeginAsync(connection, write, cancellation);
            var session = new Session(transaction, engine, cancellation);
            var result = await work(session);
            await transaction.CommitAsync(CancellationToken.None);
            await (write && Volatile.Read(ref waitingWriters) == 0 ? engine.RestAsync(connection) : Task.CompletedTask);
            if (session.HasEvents)
            {
                EventsWritten?.Invoke();
            }

            return result;
        }
        catch (DbException error) when (engine.IsDuplicateKey(error))
        {
            throw new DuplicateKeyException(error);
        }
        catch (DbException error) when (engine.IsDamage(error))
        {
            throw Statuses.Of(Google.Rpc.Code.DataLoss, "STORE_DAMAGED", $"The store's file is damaged ({error.Message}). Restore it from a backup.").ToRpcException();
        }
        catch (Exception error) when (engine.IsPassing(error))
        {
            throw Statuses.Of(Google.Rpc.Code.Unavailable, "STORE_UNAVAILABLE", $"The store does not answer ({error.Message}). Try again, with the same request id.").ToRpcException();
        }
        finally
        {
            writer?.Release();
        }
    }
}
