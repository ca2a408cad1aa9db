using Grpc.Core;

namespace Biomass.Hosting.Load;

/// <summary>One request's share of the bytes that the server holds at a time.</summary>
internal sealed class RequestRoom(Budget bytes)
{
    private const int BytesForValue = 32;

    private long held;

    public Google.Rpc.Status Refusal => bytes.Refusal;

    public bool TryGrow(long more)
    {
        var fits = more == 0 || bytes.TryTake(more, held);
        held += fits ? more : 0;
        return fits;
    }

    /// <summary>Many small values take more memory than their bytes suggest, so each counts for some.</summary>
    /// <exception cref="RpcException">There is no room.</exception>
    public void Hold(long values)
    {
        if (!TryGrow(Math.Max(0, (values * BytesForValue) - held)))
        {
            throw Refusal.ToRpcException();
        }
    }

    public void Release() => bytes.Return(held);
}
