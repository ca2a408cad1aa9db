using System.Text;

namespace Biomass.Core.Reading;

/// <summary>Counts a document while it is read, as if its aliases were written out, and stops at the first limit.</summary>
internal sealed class Extent
{
    public long Values { get; private set; }

    public long Bytes { get; private set; }

    public static void CheckDepth(int levels, Position at) => Check(Limits.Nesting, levels, at);

    public void Add(long values, long bytes, Position at)
    {
        Check(Limits.MessageBytes, Bytes += bytes, at);
        Check(Limits.Values, Values += values, at);
    }

    public Scalar Counted(Scalar scalar, bool isKey = false)
    {
        var bytes = Encoding.UTF8.GetByteCount(scalar.Text);

        // A value may be base64, so its length is left to the binder, which knows its field.
        Check(Limits.TextBytes, isKey ? bytes : 0, scalar.At);
        Add(isKey ? 0 : 1, bytes, scalar.At);
        return scalar;
    }

    private static void Check(Limit limit, long amount, Position at)
    {
        if (amount > limit.Value)
        {
            throw new UnreadableException(at, limit.Exceeded());
        }
    }
}
