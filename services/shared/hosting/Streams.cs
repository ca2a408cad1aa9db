using Grpc.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace Biomass.Hosting;

/// <summary>For calls that stay open, which must not hold up a server that is stopping.</summary>
public static class Streams
{
    public static CancellationTokenSource UntilShutdown(ServerCallContext context) => CancellationTokenSource.CreateLinkedTokenSource(
        context.CancellationToken, context.GetHttpContext().RequestServices.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping);

    /// <exception cref="RpcException">UNAVAILABLE: the call must end.</exception>
    public static async Task PauseAsync(TimeSpan pause, CancellationToken stop)
    {
        await Task.Delay(pause, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        if (stop.IsCancellationRequested)
        {
            throw Statuses.Error(Google.Rpc.Code.Unavailable, "STOPPING", "The server is stopping. Call again.");
        }
    }
}
