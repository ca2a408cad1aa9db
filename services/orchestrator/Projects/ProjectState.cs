using System.Collections.Immutable;
using Biomass.Ledger.V1;
using Google.Protobuf.WellKnownTypes;

namespace Biomass.Orchestrator.Projects;

/// <summary>A project after some number of its revisions. Its messages are shared, so clone one before changing it.</summary>
public sealed record ProjectState(ProjectKey Key)
{
    /// <summary>0 for a project that does not exist.</summary>
    public long Revision { get; private init; }

    public string Hash { get; private init; } = "";

    public Timestamp? Time { get; private init; }

    /// <summary>The project without its periods.</summary>
    public Project Design { get; private init; } = new();

    /// <summary>The authenticated callers who have written or withdrawn any input. One period's can move another's credits, by a deficit or a stock.</summary>
    public ImmutableHashSet<string> Submitters { get; private init; } = [];

    public Project? Estimate { get; private init; }

    /// <summary>By first day.</summary>
    public ImmutableSortedDictionary<DateOnly, PeriodEntry> Periods { get; private init; } = ImmutableSortedDictionary<DateOnly, PeriodEntry>.Empty;

    /// <summary>The stored figures of the periods of <see cref="Input"/>, by first day.</summary>
    public ImmutableSortedDictionary<DateOnly, PeriodFigures> Figures { get; private init; } = ImmutableSortedDictionary<DateOnly, PeriodFigures>.Empty;

    public StoredResult? LastResult { get; private init; }

    /// <summary>The stored figures are those of the input as it now is.</summary>
    public bool IsCalculated { get; private init; }

    public ImmutableList<Issuance> Issuances { get; private init; } = [];

    public bool IsEstimateOnly => Periods.IsEmpty && Estimate is not null;

    public bool HasFiguresToCalculate => !Periods.IsEmpty || Estimate is not null;

    public Registration? Registration => Design.Registration ?? Estimate?.Registration;

    /// <summary>The whole project as a calculation takes it: with its monitoring periods in order of time, or else its estimate.</summary>
    public Project Input()
    {
        if (IsEstimateOnly)
        {
            return Estimate!.Clone();
        }

        var whole = Design.Clone();
        whole.Periods.Add(Periods.Values.Select(period => period.Input));
        return whole;
    }

    public ProjectState After(Revision revision, string hash) => WithChanges(revision).WithAccount(revision) with { Revision = revision.Number, Hash = hash, Time = revision.Time };

    /// <summary>With all of a revision that comes before its issuances.</summary>
    public ProjectState WithChanges(Revision revision)
    {
        var state = WithInput(revision);
        var (periods, figures) = (state.Periods, state.Figures);
        foreach (var changed in revision.Result?.Periods ?? [])
        {
            var day = changed.FirstDay();
            figures = figures.SetItem(day, changed);
            periods = periods.TryGetValue(day, out var period) && period.Verified ? periods.SetItem(day, period with { Verified = false }) : periods;
        }

        foreach (var day in revision.Verified.Select(Day))
        {
            periods = periods.SetItem(day, periods[day] with { Verified = true });
        }

        return state with { Periods = periods, Figures = figures, LastResult = revision.Result ?? state.LastResult, IsCalculated = revision.Result is not null || state.IsCalculated };
    }

    internal static DateOnly Day(Google.Type.Date date) => new(date.Year, date.Month, date.Day);

    private ProjectState WithInput(Revision revision)
    {
        var periods = Periods.RemoveRange(revision.Withdrawn.Select(Day));
        var figures = Figures.RemoveRange(revision.Withdrawn.Select(Day));
        foreach (var input in revision.Periods)
        {
            var days = PeriodEntry.DaysOf(input);
            var period = periods.GetValueOrDefault(days.From) ?? new PeriodEntry(days, input);
            periods = periods.SetItem(days.From, period with { Days = days, Input = input, Verified = false });
        }

        var submitters = revision is { Caller: "" } or { Design: null, Periods: [], Withdrawn: [] } ? Submitters : Submitters.Add(revision.Caller);
        var state = this with { Design = revision.Design ?? Design, Submitters = submitters, Estimate = revision.Estimate ?? Estimate, Periods = periods, Figures = figures };

        // Nothing that was calculated for the estimate holds for the monitored periods, nor the reverse.
        return Periods.IsEmpty != periods.IsEmpty ? state with { Figures = figures.Clear(), LastResult = null, IsCalculated = false }
            : state.IsEstimateOnly ? revision.Estimate is null ? state : state with { Figures = figures.Clear(), IsCalculated = false }
            : state with { IsCalculated = IsCalculated && revision is { Design: null, Periods: [], Withdrawn: [] } };
    }

    private ProjectState WithAccount(Revision revision)
    {
        var periods = Periods;
        foreach (var day in revision.Issued.Select(Day))
        {
            periods = periods.SetItem(day, periods[day] with { Issued = true });
        }

        foreach (var line in revision.Issuances)
        {
            var period = periods[Day(line.Period)];
            periods = periods.SetItem(period.Days.From, period with { Settled = period.Settled.SetItem(line.Vintage, period.Settled.GetValueOrDefault(line.Vintage) + line.Credits) });
        }

        return this with { Periods = periods, Issuances = Issuances.AddRange(revision.Issuances) };
    }
}
