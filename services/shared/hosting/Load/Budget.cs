using Google.Rpc;

namespace Biomass.Hosting.Load;

/// <summary>Something of which the server has only so much. Whoever finds none left is refused, and does not wait.</summary>
internal sealed class Budget(Limit limit, long besides = 0)
{
    private long used;

    public long Used => Volatile.Read(ref used);

    /// <summary>Made once, since it is sent when the server has least time.</summary>
    public Status Refusal { get; } = Statuses.Overloaded("OVERLOADED", $"The server is at its limit of {limit.Value:N0} {limit.What}. Try again shortly.", limit);

    /// <param name="held">What the same call has already taken. A call that is alone always fits.</param>
    public bool TryTake(long amount, long held = 0)
    {
        var now = Interlocked.Add(ref used, amount);
        if (now - besides <= limit.Value || now == held + amount)
        {
            return true;
        }

        Return(amount);
        return false;
    }

    public void Return(long amount) => Interlocked.Add(ref used, -amount);
}
