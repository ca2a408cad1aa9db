using System.Collections.Concurrent;
using Google.Rpc;

namespace Biomass.Hosting.Load;

/// <summary>Room for one kind of call. No tenant gets more than half of it, so that none can lock the others out.</summary>
internal sealed class Places(Limit limit, long besides = 0)
{
    private readonly Budget all = new(limit, besides);
    private readonly ConcurrentDictionary<string, Budget> shares = new();

    public long Used => all.Used;

    /// <param name="tenant">Null for a service, and where the server authenticates no one.</param>
    /// <returns>Null if the call has its place.</returns>
    public Status? Take(string? tenant)
    {
        var share = ShareOf(tenant);
        if (share?.TryTake(1) == false)
        {
            return share.Refusal;
        }

        if (all.TryTake(1))
        {
            return null;
        }

        share?.Return(1);
        return all.Refusal;
    }

    public void Return(string? tenant)
    {
        ShareOf(tenant)?.Return(1);
        all.Return(1);
    }

    private Budget? ShareOf(string? tenant) => tenant is null ? null
        : shares.GetOrAdd(tenant, static (_, whole) => new Budget(whole.limit with { Value = whole.limit.Value / 2, What = $"{whole.limit.What} for one tenant" }, whole.besides), (limit, besides));
}
