namespace Biomass.Records.Monitoring;

/// <summary>64 bits that stand for a row's identity or its content, so that millions of rows need not be kept.</summary>
internal readonly record struct Digest(ulong Bits)
{
    /// <summary>Letter case and spaces do not count.</summary>
    public Digest With(ReadOnlySpan<char> text)
    {
        var bits = Bits ^ 0xCBF29CE484222325;
        foreach (var c in text)
        {
            if (c is not (' ' or '\u00A0' or '\u200B' or '\uFEFF'))
            {
                bits = (bits ^ (c is >= 'a' and <= 'z' ? c - 32u : c)) * 0x100000001B3;
            }
        }

        return Mixed(bits);
    }

    /// <summary>A spreadsheet may save ticket 001001 again as 1001 or 1001.0.</summary>
    public Digest WithSerial(ReadOnlySpan<char> text)
    {
        var digits = text.Trim() is [.. var whole, '.', '0'] ? whole : text.Trim();
        return With(digits.ContainsAnyExceptInRange('0', '9') ? text : digits.TrimStart('0'));
    }

    public Digest With(Days days) => With(days.From.DayNumber).With(days.To.DayNumber);

    /// <summary>To about eleven figures, so that a mass is the same in kilograms and in tonnes.</summary>
    public Digest With(double? number) => Mixed((Bits * 31) + ((BitConverter.DoubleToUInt64Bits(number ?? -1) + 0x8000) >> 16));

    private static Digest Mixed(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return new(bits ^ (bits >> 31));
    }
}
