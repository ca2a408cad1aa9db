using Biomass.Hosting;
using Biomass.Ledger.V1;
using Biomass.Orchestrator.Ledger;
using Google.Protobuf.WellKnownTypes;
using Google.Rpc;
using Action = Biomass.Ledger.V1.Action;

namespace Biomass.Orchestrator.Projects;

/// <summary>A project's next revision, while it is put together. It holds only what differs from the revision before.</summary>
public sealed class Draft(ProjectState before, Action action, Envelope envelope)
{
    public ProjectState Before => before;

    public Revision Revision { get; } = new()
    {
        ProjectId = before.Key.Id,
        Number = before.Revision + 1,
        PreviousHash = before.Hash,
        Action = action,
        Time = Timestamp.FromDateTime(DateTime.UtcNow),
        Caller = envelope.Caller.Name,
        Author = envelope.Author,
        Reason = envelope.Reason,
        RequestId = envelope.RequestId,
        RequestHash = envelope.RequestHash,
    };

    public ProjectState After => before.WithChanges(Revision);

    public bool ChangesInput => Revision is not { Design: null, Estimate: null, Periods: [], Withdrawn: [] };

    public bool IsEmpty => !ChangesInput && Revision is { Result: null, Verified: [], Issued: [] };

    public static Project DesignOf(Project project)
    {
        var design = project.Clone();
        design.Periods.Clear();
        design.ExAnte = false;
        return design;
    }

    public void SetDesign(Project project) => Revision.Design = DesignOf(project) is var design && (before.Revision == 0 || !design.Equals(before.Design)) ? design : null;

    /// <summary>The design follows the estimate until it is given by itself, or the first period is.</summary>
    public void SetEstimate(Project estimate)
    {
        if (before.Revision == 0 || (before.IsEstimateOnly && DesignOf(before.Estimate!).Equals(before.Design)))
        {
            SetDesign(estimate);
        }

        Revision.Estimate = estimate.Equals(before.Estimate) ? null : estimate;
    }

    /// <summary>Replaces any stored period with the same first day.</summary>
    public void Put(Period period)
    {
        var days = PeriodEntry.DaysOf(period);
        var stored = before.Periods.GetValueOrDefault(days.From);
        if (stored is { Issued: true } && stored.Days != days)
        {
            throw Statuses.Error(Code.FailedPrecondition, "PERIOD_LOCKED", $"{stored.Days} has been issued, so its days cannot become {days}.");
        }

        Revision.Periods.Add(period.Equals(stored?.Input) ? [] : [period]);
    }

    /// <summary>Keeps the result of <see cref="After"/>, unless that is already stored.</summary>
    public void Record(ProjectResult result)
    {
        var state = After;
        var changed = StoredFigures.Of(result).Where(figures => StoredFigures.Difference(state.Figures.GetValueOrDefault(figures.FirstDay()), figures) is not null).ToList();
        if (changed.Count > 0 || !state.IsCalculated || !Pins.SameSources(state.LastResult!.Manifest, result.Manifest))
        {
            Revision.Result = new StoredResult { Manifest = result.Manifest, Methodology = result.Methodology, Periods = { changed } };
        }
    }

    /// <summary>The first issued period whose data or figures this changes.</summary>
    public PeriodEntry? TouchesIssued() => Revision.Periods.Select(period => PeriodEntry.DaysOf(period).From)
        .Concat((Revision.Result?.Periods ?? []).Select(figures => figures.FirstDay()))
        .Select(day => before.Periods.GetValueOrDefault(day))
        .FirstOrDefault(period => period is { Issued: true });

    public Appended Seal()
    {
        Revision.Issuances.Add(Account.Lines(After, Revision));
        var entry = LedgerEntry.Seal(Revision);
        return new Appended(entry, before.After(Revision, entry.Hash));
    }
}
