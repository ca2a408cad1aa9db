using System.Collections.Concurrent;
using Grpc.Core;
using Grpc.Net.Client;

namespace Biomass.Hosting;

/// <summary>The way to each service: over the network where an address is set, otherwise within this process.</summary>
public sealed class Peers(IReadOnlyList<ServiceModule> hosted, SuiteOptions options, IServiceProvider provider) : IDisposable
{
    // The rest of a caller's time is kept for telling it which service failed.
    private const double ShareOfDeadline = 0.8;

    private readonly ConcurrentDictionary<string, Lazy<GrpcChannel>> channels = new();
    private readonly InProcessInvoker local = new(hosted, provider);

    /// <summary>A traced result can be far larger than its request, so answers have no size limit.</summary>
    public static GrpcChannel Connect(Uri address) => GrpcChannel.ForAddress(address, new GrpcChannelOptions
    {
        MaxReceiveMessageSize = null,
        MaxReconnectBackoff = TimeSpan.FromSeconds(2),
        HttpHandler = new SocketsHttpHandler { EnableMultipleHttp2Connections = true, ConnectTimeout = TimeSpan.FromSeconds(10), UseProxy = !address.IsLoopback },
        DisposeHttpClient = true,
    });

    public bool Reaches(string service) => options.Connections.ContainsKey(service) || hosted.Any(module => module.Name == service);

    public CallInvoker To(string service) => options.Connections.TryGetValue(service, out var address)
        ? channels.GetOrAdd(service, _ => new(() => Connect(address))).Value.CreateCallInvoker()
        : local;

    /// <summary>Calls a service within a caller's deadline. A failure names the service.</summary>
    public async Task<T> CallAsync<T>(string service, DateTime deadline, Func<CallInvoker, CallOptions, AsyncUnaryCall<T>> call, CancellationToken cancellation)
    {
        var now = DateTime.UtcNow;
        var wait = TimeSpan.FromTicks(Math.Min(options.CallTimeout.Ticks, (long)((deadline - now).Ticks * ShareOfDeadline)));
        try
        {
            using var pending = call(To(service), new CallOptions(deadline: now + wait, cancellationToken: cancellation));
            return await pending;
        }
        catch (RpcException error) when (!cancellation.IsCancellationRequested)
        {
            throw Statuses.PeerFailed(service, error).ToRpcException();
        }
    }

    public void Dispose()
    {
        foreach (var channel in channels.Values)
        {
            channel.Value.Dispose();
        }
    }
}
