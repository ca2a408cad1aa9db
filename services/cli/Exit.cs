namespace Biomass.Cli;

/// <summary>The command's exit statuses.</summary>
public static class Exit
{
    /// <summary>Also with warnings, or "not applicable".</summary>
    public const int Done = 0;

    /// <summary>A check did not hold, or something failed.</summary>
    public const int Failed = 1;

    /// <summary>Bad input or usage.</summary>
    public const int Refused = 2;
}
