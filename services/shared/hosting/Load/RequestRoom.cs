namespace Biomass.Hosting.Load;

/// <summary>One request's share of the bytes that the server holds at a time.</summary>
internal sealed class RequestRoom(Budget bytes)
{
    private long held;

    public Google.Rpc.Status Refusal => bytes.Refusal;

    public bool TryGrow(long more)
    {
        var fits = more == 0 || bytes.TryTake(more, held);
        held += fits ? more : 0;
        return fits;
    }

    public void Release() => bytes.Return(held);
}
