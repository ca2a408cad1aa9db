using System.Diagnostics.Metrics;
using System.Threading.RateLimiting;
using Biomass.Hosting.Access;
using Biomass.Hosting.Telemetry;
using Microsoft.AspNetCore.Http;
using Status = Google.Rpc.Status;

namespace Biomass.Hosting.Load;

/// <summary>Sheds what the server has no room for, before the request is parsed.</summary>
internal sealed class Admission : IDisposable
{
    private const long MostBytesPassedOver = 4 << 20;

    private static readonly Status TooFast = Statuses.Overloaded(
        "RATE_LIMITED", $"This is over the limit of {LoadLimits.Rate.Value:N0} {LoadLimits.Rate.What}. Slow down, or use the batch methods.", LoadLimits.Rate);

    private readonly Places calls = new(LoadLimits.Queued, besides: LoadLimits.Running.Value);
    private readonly Places lookups = new(LoadLimits.Queued, besides: LoadLimits.Running.Value);
    private readonly Places streams = new(LoadLimits.Streams);
    private readonly Budget bytes = new(LoadLimits.Bytes);

    private readonly PartitionedRateLimiter<Caller> rates = PartitionedRateLimiter.Create<Caller, Caller>(caller => RateLimitPartition.GetTokenBucketLimiter(
        caller, _ => new() { TokenLimit = LoadLimits.Rate.Count(), TokensPerPeriod = LoadLimits.Rate.Count(), ReplenishmentPeriod = TimeSpan.FromSeconds(1) }));

    public Admission(IMeterFactory meters)
    {
        var meter = meters.Create(Signals.Source);
        meter.CreateObservableGauge("biomass.calls.in_flight", () => calls.Used + lookups.Used, description: "Calls at work, and those that wait their turn");
        meter.CreateObservableGauge("biomass.streams.open", () => streams.Used, description: "Streaming calls that are open");
    }

    public async Task GuardAsync(HttpContext http, RequestDelegate next)
    {
        if (Rpc.Of(http) is not { } rpc)
        {
            await next(http);
            return;
        }

        var places = rpc.IsStream ? streams : rpc.IsLookup ? lookups : calls;
        var caller = http.Features.Get<Identity>() is { IsService: false } identity ? identity.Caller : null;
        if ((IsTooFast(caller) ? TooFast : places.Take(caller?.Tenant)) is { } refusal)
        {
            await ShedAsync(http, rpc, refusal);
            return;
        }

        var room = new RequestRoom(bytes);
        try
        {
            http.Features.Set(room);
            await next(http);
        }
        finally
        {
            room.Release();
            places.Return(caller?.Tenant);
        }
    }

    public void Dispose() => rates.Dispose();

    // Kestrel remembers for seconds each stream that was answered before it had all arrived, and ends a connection with too many, with its good calls.
    private static async Task ShedAsync(HttpContext http, Rpc rpc, Status refusal)
    {
        var body = http.Request.BodyReader;
        for (var left = rpc.IsStream || !Rpc.IsOverGrpc(http) ? 0 : MostBytesPassedOver; left > 0;)
        {
            var read = await body.ReadAsync();
            left = read.IsCompleted ? 0 : left - read.Buffer.Length;
            body.AdvanceTo(read.Buffer.End);
        }

        await EarlyAnswers.SendAsync(http, refusal);
    }

    private bool IsTooFast(Caller? caller)
    {
        using var lease = caller is null ? null : rates.AttemptAcquire(caller);
        return lease is { IsAcquired: false };
    }
}
