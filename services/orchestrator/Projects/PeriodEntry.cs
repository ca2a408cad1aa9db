using System.Collections.Immutable;

namespace Biomass.Orchestrator.Projects;

/// <summary>A stored monitoring period.</summary>
public sealed record PeriodEntry(Days Days, Period Input)
{
    /// <summary>Its data and figures, as they now are, have been verified.</summary>
    public bool Verified { get; init; }

    public bool Issued { get; init; }

    /// <summary>The credits that the account has recognised, by vintage.</summary>
    public ImmutableDictionary<int, long> Settled { get; init; } = [];

    /// <summary>Of a period that has been checked.</summary>
    public static Days DaysOf(Period period) => Days.Read(period.Year, period.From, period.To, "", [])!.Value;
}
