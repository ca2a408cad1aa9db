using Biomass.Ledger.V1;
using Biomass.Orchestrator.Projects;

namespace Biomass.Orchestrator.Ledger;

/// <summary>Goes through one project's history as if it were happening: every hash, every result and every issuance.</summary>
internal sealed class HistoryAudit(ProjectKey key, PinnedCalculator calculator)
{
    // A long project's results are large, so only a few are held at once.
    private const int ResultsAtATime = 16;

    public List<Appended> Steps { get; } = [];

    public List<Fault> Faults { get; } = [];

    public ProjectState State => Steps is [.., var last] ? last.State : new ProjectState(key);

    /// <summary>Every revision could be read and applied.</summary>
    public bool IsWhole { get; private set; } = true;

    public int Results => Steps.Count(step => step.Entry.Revision.Result is not null);

    public async Task RunAsync(IEnumerable<RevisionRow> rows, CancellationToken cancellation)
    {
        Replay(rows);
        foreach (var states in Steps.Where(step => step.Entry.Revision.Result is not null).Select(step => step.State).Chunk(ResultsAtATime))
        {
            var outcomes = await calculator.CalculateAsync([.. states.Select(state => new Pinned(state.Input(), state.LastResult!.Manifest))], cancellation);
            foreach (var (state, outcome) in states.Zip(outcomes))
            {
                Note(state.Revision, outcome.Result is { } result ? Difference(state, result) : $"its result cannot be recomputed: {outcome.Status.Message}");
            }
        }
    }

    private static string? Difference(ProjectState state, ProjectResult result)
    {
        var (stored, fresh) = (state.LastResult!.Manifest, StoredFigures.Of(result).ToList());
        var figures = fresh.Select(period => StoredFigures.Difference(state.Figures.GetValueOrDefault(period.FirstDay()), period) is { } what ? $"in the period from {period.FirstDay().Iso()}, {what}" : null);
        return stored?.InputHash != result.Manifest.InputHash || fresh.Count != state.Figures.Count ? "its result is not that of its input"
            : (stored.RuleSet, stored.RuleSetHash) != (result.Manifest.RuleSet, result.Manifest.RuleSetHash) ? $"the rule set {stored.RuleSet} is not the one that it was calculated with"
            : figures.FirstOrDefault(what => what is not null);
    }

    private static string? WrongIssuance(ProjectState before, Revision revision)
    {
        var state = before.WithChanges(revision);
        var locked = revision.Withdrawn.Any(day => before.Periods[ProjectState.Day(day)].Issued)
            || revision.Periods.Select(PeriodEntry.DaysOf).Any(days => before.Periods.GetValueOrDefault(days.From) is { Issued: true } issued && issued.Days != days);
        return locked ? "it takes away days that had been issued"
            : revision.Issued.Distinct().Count() < revision.Issued.Count ? "it issues a period twice"
            : revision.Issued.Select(day => Account.Hindrance(state, state.Periods[ProjectState.Day(day)])).FirstOrDefault(why => why is not null) is { } hindrance ? $"it issues what it may not: {hindrance.TrimEnd('.')}"
            : Account.Lines(state, revision).SequenceEqual(revision.Issuances) ? null
            : "its issuances do not follow from its figures";
    }

    private void Replay(IEnumerable<RevisionRow> rows)
    {
        foreach (var row in rows)
        {
            try
            {
                var entry = IsWhole ? row.OpenAfter(State) : row.Open();
                if (IsWhole)
                {
                    Note(row.Number, WrongIssuance(State, entry.Revision));
                    Steps.Add(new Appended(entry, State.After(entry.Revision, entry.Hash)));
                }
            }
            catch (DamagedException damage)
            {
                Faults.Add(damage.Fault);
                IsWhole = false;
            }
            catch (Exception error) when (error is KeyNotFoundException or ArgumentException or InvalidOperationException or NullReferenceException or OverflowException)
            {
                // Its hashes hold, but no version of this program wrote it.
                Note(row.Number, "its changes do not fit the project");
                IsWhole = false;
            }
        }
    }

    private void Note(long revision, string? fault) => Faults.AddRange(fault is null ? [] : [new Fault { ProjectId = key.Id, Revision = revision, Message = fault }]);
}
