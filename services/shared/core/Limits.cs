namespace Biomass.Core;

/// <summary>The most that one request may hold. An environment variable of the limit's name changes it.</summary>
public sealed record Limit(string Name, string What, long Value)
{
    public static Limit Of(string name, string what, long standard) =>
        new(name, what, long.TryParse(Environment.GetEnvironmentVariable(name), out var set) && set > 0 ? set : standard);

    public Finding Exceeded(string path = "") => Findings.Error(
        Codes.LimitExceeded, path, $"This is over the limit of {Value:N0} {What}.", $"Split the input, or raise {Name}.");
}

public static class Limits
{
    public static Limit MessageBytes { get; } = Limit.Of("BIOMASS_MAX_MESSAGE_BYTES", "bytes in a file or message, with aliases expanded", 32 << 20);

    public static Limit Nesting { get; } = Limit.Of("BIOMASS_MAX_NESTING", "levels of nesting", 64);

    public static Limit Periods { get; } = Limit.Of("BIOMASS_MAX_PERIODS", "periods in a project", 1200);

    public static Limit BatchItems { get; } = Limit.Of("BIOMASS_MAX_BATCH_ITEMS", "items in a batch", 1000);
}
