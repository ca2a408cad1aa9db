using Biomass.Ledger.V1;
using Biomass.Orchestrator.Grid;

namespace Biomass.Orchestrator.Projects;

/// <summary>A project's state as the contracts show it.</summary>
internal static class Views
{
    public static StoredProject Summary(this ProjectState state)
    {
        var design = state.Input();
        var account = state.Issuances is [.., var last] ? last : new Issuance();
        return new StoredProject
        {
            Name = state.Key.Name,
            Revision = state.Revision,
            Etag = state.Hash,
            UpdateTime = state.Time,
            Title = design.Title,
            Registry = state.Registration?.Registry ?? "",
            RegistryNumber = state.Registration?.Number ?? "",
            Methodology = Project.Descriptor.FindFieldByNumber((int)design.MethodologyCase)?.Name ?? "",
            RuleSet = state.LastResult?.Manifest.RuleSet ?? "",
            TrackedEditions = { TrackedGrids.Editions(design).Order(StringComparer.Ordinal) },
            Grids = { TrackedGrids.Of(design).Order(StringComparer.Ordinal) },
            HasEstimate = state.Estimate is not null,
            PeriodCount = state.Periods.Count,
            Calculated = state.IsCalculated,
            Credits = state.IsEstimateOnly ? 0 : state.Figures.Values.Sum(figures => figures.Credits()),
            Issued = account.Cumulative,
            Owed = account.Owed,
        };
    }

    public static StoredPeriod Summary(this ProjectState state, PeriodEntry period)
    {
        var summary = new StoredPeriod { From = period.Days.From.ToDate(), To = period.Days.To.ToDate(), State = PeriodState.Submitted, Settled = period.Settled.Values.Sum() };
        if (state.Figures.GetValueOrDefault(period.Days.From) is { } figures)
        {
            summary.Credits = figures.Credits();
            summary.Obstacles.Add(figures.Obstacles());
            summary.State = period.Verified ? Account.IsDue(state, period) ? PeriodState.Verified : PeriodState.Issued : period.Issued ? PeriodState.Corrected : PeriodState.Calculated;
        }

        return summary;
    }

    public static RevisionSummary Summary(this Revision revision, string hash)
    {
        var issued = revision.Issuances.Sum(line => line.Issued);
        var overIssued = -revision.Issuances.Sum(line => Math.Min(line.Credits, 0));
        string?[] changes =
        [
            revision.Design is null ? null : "design",
            revision.Estimate is null ? null : "estimate",
            Listed("withdrew", revision.Withdrawn.Select(day => day.Iso())),
            Listed("data of", revision.Periods.Select(period => $"{PeriodEntry.DaysOf(period)}")),
            revision.Result is null ? null : $"calculated under {revision.Result.Manifest.RuleSet}",
            Listed("verified", revision.Verified.Select(day => day.Iso())),
            overIssued == 0 ? null : $"over-issue of {overIssued:N0} t",
            revision.Issued.Count == 0 ? null : $"issued {issued:N0} t",
        ];
        return new RevisionSummary
        {
            Hash = hash,
            Summary = string.Join("; ", changes.OfType<string>()),
            Revision = new Revision
            {
                ProjectId = revision.ProjectId,
                Number = revision.Number,
                PreviousHash = revision.PreviousHash,
                Action = revision.Action,
                Time = revision.Time,
                Caller = revision.Caller,
                Author = revision.Author,
                Reason = revision.Reason,
                RequestId = revision.RequestId,
                RequestHash = revision.RequestHash,
            },
        };
    }

    private static string? Listed(string verb, IEnumerable<string> periods) => periods.ToList() switch
    {
        [] => null,
        { Count: > 3 } many => $"{verb} {many.Count} periods",
        var few => $"{verb} {string.Join(", ", few)}",
    };
}
