using System.Buffers;
using System.Buffers.Binary;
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
    private const int FramePrefix = 5, MostGzipGrowth = 1032;
    private const long MostBytesPassedOver = 4 << 20;

    private static readonly Status TooFast = Statuses.Overloaded(
        "RATE_LIMITED", $"This is over the limit of {LoadLimits.Rate.Value:N0} {LoadLimits.Rate.What}. Slow down, or use the batch methods.", LoadLimits.Rate);

    private readonly Budget calls = new(LoadLimits.Queued, besides: LoadLimits.Running.Value);
    private readonly Budget streams = new(LoadLimits.Streams);
    private readonly Budget bytes = new(LoadLimits.Bytes);

    private readonly PartitionedRateLimiter<Caller> rates = PartitionedRateLimiter.Create<Caller, Caller>(caller => RateLimitPartition.GetTokenBucketLimiter(
        caller, _ => new() { TokenLimit = LoadLimits.Rate.Count(), TokensPerPeriod = LoadLimits.Rate.Count(), ReplenishmentPeriod = TimeSpan.FromSeconds(1) }));

    public Admission(IMeterFactory meters)
    {
        var meter = meters.Create(Signals.Source);
        meter.CreateObservableGauge("biomass.calls.in_flight", () => calls.Used, description: "Calls at work, and those that wait their turn");
        meter.CreateObservableGauge("biomass.streams.open", () => streams.Used, description: "Streaming calls that are open");
    }

    public async Task GuardAsync(HttpContext http, RequestDelegate next)
    {
        if (Rpc.Of(http) is not { } rpc)
        {
            await next(http);
            return;
        }

        var places = rpc.IsStream ? streams : calls;
        if ((IsTooFast(http) ? TooFast : places.TryTake(1) ? null : places.Refusal) is { } refusal)
        {
            await ShedAsync(http, rpc, refusal);
            return;
        }

        var room = new RequestRoom(bytes);
        try
        {
            http.Features.Set(room);
            await (!Rpc.IsOverGrpc(http) || room.TryGrow(await MessageSizeAsync(http)) ? next(http) : ShedAsync(http, rpc, room.Refusal));
        }
        finally
        {
            room.Release();
            places.Return(1);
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

    /// <summary>The most that the first gRPC message can hold, from the bytes that frame it. They are left to be read again.</summary>
    private static async ValueTask<long> MessageSizeAsync(HttpContext http)
    {
        var (body, largest) = (http.Request.BodyReader, Limits.MessageBytes.Value);
        var read = await body.ReadAsync();
        var prefix = read.Buffer.Slice(0, Math.Min(read.Buffer.Length, FramePrefix)).ToArray();
        body.AdvanceTo(read.Buffer.Start);
        if (prefix.Length < FramePrefix)
        {
            return read.IsCompleted ? 0 : largest;
        }

        // One that is over the limit is never read, and its caller should hear that, not "try again".
        long size = BinaryPrimitives.ReadUInt32BigEndian(prefix.AsSpan(1));
        return size > largest ? 0 : prefix[0] == 0 ? size : Math.Min(size * MostGzipGrowth, largest);
    }

    private bool IsTooFast(HttpContext http)
    {
        using var lease = http.Features.Get<Identity>() is { IsService: false } identity ? rates.AttemptAcquire(identity.Caller) : null;
        return lease is { IsAcquired: false };
    }
}
