using Grpc.Core;

namespace Biomass.Hosting.Load;

/// <summary>One request's share of the bytes that the server holds at a time.</summary>
internal sealed class RequestRoom(Budget bytes)
{
    private const int BytesForValue = 32;

    private long held;

    /// <summary>Grows to this size, if it is smaller.</summary>
    /// <exception cref="RpcException">There is no room.</exception>
    public void HoldBytes(long size)
    {
        if (size > held)
        {
            held = bytes.TryTake(size - held, held) ? size : throw bytes.Refusal.ToRpcException();
        }
    }

    /// <summary>Many small values take more memory than their bytes suggest, so each counts for some.</summary>
    /// <inheritdoc cref="HoldBytes"/>
    public void HoldValues(long values) => HoldBytes(values * BytesForValue);

    public void Release() => bytes.Return(held);
}
