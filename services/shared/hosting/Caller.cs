namespace Biomass.Hosting;

/// <summary>Who a call is from. Both parts are empty where the server authenticates no one.</summary>
/// <param name="Tenant">Whose projects, factors and events the call can see. Empty is the operator's own.</param>
public sealed record Caller(string Tenant, string Name)
{
    private const int LongestName = 255;

    private static readonly AsyncLocal<Caller?> Ambient = new();

    public static Caller Anyone { get; } = new("", "");

    /// <summary>Whose work this is. It follows a call into every service that the call reaches.</summary>
    public static Caller Current => Ambient.Value ?? Anyone;

    /// <summary>Whether text can name a caller or a tenant in the ledger and in a log.</summary>
    public static bool IsName(string text) => text.Length is > 0 and <= LongestName && text == text.Trim() && !text.Any(char.IsControl);

    /// <summary>Makes this the current caller. Work that runs outside its call, such as a grain's, needs it.</summary>
    public IDisposable Acting()
    {
        var before = new Restorer(Ambient.Value);
        Ambient.Value = this;
        return before;
    }

    private sealed class Restorer(Caller? before) : IDisposable
    {
        public void Dispose() => Ambient.Value = before;
    }
}
