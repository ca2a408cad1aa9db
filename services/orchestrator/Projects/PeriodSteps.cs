using Biomass.Hosting;
using Google.Rpc;
using Google.Type;

namespace Biomass.Orchestrator.Projects;

/// <summary>The writes that take periods from submitted to issued.</summary>
internal sealed class PeriodSteps(Draft draft, Envelope envelope, PinnedCalculator calculator)
{
    public static PeriodEntry Find(ProjectState state, Date? firstDay, string path) =>
        (Dates.Read(firstDay) is { } day ? state.Periods.GetValueOrDefault(day) : null) ?? throw new RefusedException(Findings.Error(
            Codes.UnknownName, path, firstDay is null ? "No period is named." : $"No period of {state.Key.Id} starts on {firstDay.Iso()}.",
            state.Periods.IsEmpty ? "It has no monitoring periods." : $"Name one by its first day, such as {state.Periods.Keys.Last().Iso()}."));

    public async Task CalculateAsync() => draft.Record(await calculator.ResultAsync(Pinned.Of(draft.Before)));

    public async Task MarkVerifiedAsync(IList<Date> named)
    {
        var state = await CalculatedAsync();
        foreach (var period in Chosen(state, named).Where(period => !period.Verified))
        {
            if (draft.Revision.Result?.Periods.Any(figures => figures.FirstDay() == period.Days.From) ?? false)
            {
                throw Statuses.Error(Code.FailedPrecondition, "NOT_CALCULATED", $"{period.Days} has no figures to verify yet. Calculate the project first.");
            }

            if (state.Submitters.Contains(envelope.Caller.Name))
            {
                throw Statuses.Error(Code.PermissionDenied, "OWN_SUBMISSION", "Whoever submitted, changed or withdrew any of a project's data cannot verify its periods.");
            }

            draft.Revision.Verified.Add(period.Days.From.ToDate());
        }
    }

    public async Task IssueAsync(IList<Date> named)
    {
        var state = await CalculatedAsync();
        var periods = Chosen(state, named).Where(period => named.Count > 0 || Account.IsDue(state, period)).Select(period => (period.Days, Hindrance: Account.Hindrance(state, period))).ToList();
        var ready = periods.FindAll(period => period.Hindrance is null);
        if (ready.Count == 0 || (named.Count > 0 && ready.Count < periods.Count))
        {
            throw Statuses.Error(Code.FailedPrecondition, "NOT_ISSUABLE", periods.Find(period => period.Hindrance is not null).Hindrance ?? "Every period has been issued.");
        }

        draft.Revision.Issued.Add(ready.Select(period => period.Days.From.ToDate()));
    }

    private static IEnumerable<PeriodEntry> Chosen(ProjectState state, IList<Date> named) => named.Count == 0
        ? state.Periods.Values
        : named.Select((day, i) => Find(state, day, FieldPath.Item("periods", i))).DistinctBy(period => period.Days).OrderBy(period => period.Days.From);

    private async Task<ProjectState> CalculatedAsync()
    {
        if (draft.Before.Periods.IsEmpty)
        {
            throw Statuses.Error(Code.FailedPrecondition, "NO_PERIODS", $"{draft.Before.Key.Id} has no monitoring periods{(draft.Before.IsEstimateOnly ? ", and an ex-ante estimate cannot be issued" : "")}.");
        }

        if (!draft.Before.IsCalculated)
        {
            await CalculateAsync();
        }

        return draft.After;
    }
}
