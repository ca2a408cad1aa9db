using Grpc.Core;
using Grpc.Core.Interceptors;

namespace Biomass.Hosting.Load;

/// <summary>
/// Lets only so many calls work at once. A call waits after its request has been read: unread, it would fill its
/// HTTP/2 connection's window, and starve the calls that it waits for.
/// </summary>
internal sealed class Turns : Interceptor, IDisposable
{
    private const int MostSpareThreads = 256;

    private readonly SemaphoreSlim free = new(LoadLimits.Running.Count());

    public Turns()
    {
        // Were every thread calculating, the rest of the load would queue unseen and unbounded in the thread pool, and probes with it.
        ThreadPool.GetMinThreads(out var workers, out var completions);
        ThreadPool.SetMinThreads(Math.Max(workers, Math.Min(LoadLimits.Running.Count(), MostSpareThreads) + Environment.ProcessorCount), completions);
    }

    public override async Task<TResponse> UnaryServerHandler<TRequest, TResponse>(TRequest request, ServerCallContext context, UnaryServerMethod<TRequest, TResponse> continuation)
    {
        await free.WaitAsync(context.CancellationToken);
        try
        {
            return await continuation(request, context);
        }
        finally
        {
            free.Release();
        }
    }

    public void Dispose() => free.Dispose();
}
