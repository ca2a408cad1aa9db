using System.Diagnostics.Metrics;
using Biomass.Hosting.Telemetry;
using Grpc.Core;
using Microsoft.Extensions.Hosting;

namespace Biomass.Storage;

/// <summary>How far behind the outbox is. It looks by itself, since the relay may be stuck in a send.</summary>
internal sealed class OutboxGauges(Database database, IMeterFactory meters) : BackgroundService
{
    private static readonly TimeSpan Poll = TimeSpan.FromSeconds(2);

    private volatile Backlog backlog = new(0, null);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var meter = meters.Create(Signals.Source);
        meter.CreateObservableGauge("biomass.outbox.waiting", () => backlog.Events, description: "Events that have not been sent");
        meter.CreateObservableGauge("biomass.outbox.lag", () => (DateTimeOffset.UtcNow - backlog.Oldest)?.TotalSeconds ?? 0, "s", "The age of the oldest");
        for (; ; await Task.Delay(Poll, stoppingToken))
        {
            try
            {
                backlog = (await database.ReadAsync(
                    session => session.QueryAsync($"SELECT COUNT(*), MIN(time) FROM outbox", row => new Backlog(row.GetInt64(0), row.IsDBNull(1) ? null : row.GetTime(1))), stoppingToken))[0];
            }
            catch (Exception error) when (error is RpcException or StoreException or System.Data.Common.DbException)
            {
                // The relay and /readyz tell of a store that is away.
            }
        }
    }

    private sealed record Backlog(long Events, DateTimeOffset? Oldest);
}
