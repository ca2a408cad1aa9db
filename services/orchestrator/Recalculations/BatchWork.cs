using Biomass.Hosting;
using Biomass.Ledger.V1;
using Biomass.Orchestrator.Ledger;
using Biomass.Orchestrator.Projects;
using Biomass.Storage;
using Grpc.Core;

namespace Biomass.Orchestrator.Recalculations;

/// <summary>Takes one batch of projects through a dry run or its application. A batch is stored whole, and only once.</summary>
public sealed class BatchWork(Database database, PinnedCalculator calculator) : IDisposable
{
    // However many recalculations run, a silo works on this many batches at once.
    private readonly SemaphoreSlim room = new(Lanes);

    public static int Lanes { get; } = (int)Limit.Of("BIOMASS_RECALCULATION_LANES", "batches at once", Environment.ProcessorCount).Value;

    /// <returns>False once the recalculation has stopped.</returns>
    public async Task<bool> RunAsync(long number, long batch)
    {
        await room.WaitAsync();
        try
        {
            var (run, waiting, revisions) = await database.ReadAsync(async session =>
            {
                var run = await RecalculationTables.GetAsync(session, number);
                var waiting = run.Recalculation.Done ? [] : await RecalculationTables.WaitingAsync(session, run, batch);
                return (run, waiting, await Revisions.ReadAsync(session, run.Tenant, waiting.Select(row => row.ProjectId)));
            });
            if (waiting.Count > 0)
            {
                using var acting = new Caller(run.Tenant, "").Acting();
                await StoreAsync(run, waiting, run.Step == 0 ? await DryRunAsync(run, waiting, revisions) : await ApplyAsync(run, waiting, revisions));
            }

            return !run.Recalculation.Done;
        }
        finally
        {
            room.Release();
        }
    }

    public void Dispose() => room.Dispose();

    /// <summary>The projects at the revisions that were chosen. One that cannot be calculated gets its error instead.</summary>
    private static List<(ProjectDifference Row, ChangedProject Project)> Load(Run run, IEnumerable<ProjectDifference> rows, ILookup<string, RevisionRow> revisions, Action<ProjectDifference, string> fail)
    {
        var by = run.Recalculation.Applied ?? run.Recalculation.Started;
        var envelope = new Envelope(new Caller(run.Tenant, by.Caller), Reason: $"{by.Reason} ({run.Recalculation.Name})", Author: by.Author);
        List<(ProjectDifference, ChangedProject)> projects = [];
        foreach (var row in rows)
        {
            try
            {
                var state = Revisions.Apply(new ProjectState(new ProjectKey(run.Tenant, row.ProjectId)), revisions[row.ProjectId].Where(revision => revision.Number <= row.Revision));
                if (state.Revision == row.Revision && state.HasFiguresToCalculate)
                {
                    projects.Add((row, new ChangedProject(state, run.Recalculation.Change, envelope)));
                }
                else
                {
                    fail(row, state.Revision == row.Revision ? "It has no periods." : $"Its revision {row.Revision} is missing.");
                }
            }
            catch (DamagedException damage)
            {
                fail(row, damage.Status.Detail);
            }
        }

        return projects;
    }

    private async Task<List<Appended>> DryRunAsync(Run run, List<ProjectDifference> rows, ILookup<string, RevisionRow> revisions)
    {
        var projects = Load(run, rows, revisions, (row, why) => row.Error = why);

        // The old figures are the stored ones, unless a period has been submitted since they were calculated.
        var stale = projects.Select(project => project.Project.Draft.Before).Where(state => !state.IsCalculated).ToList();
        var outcomes = await CalculateAsync([.. projects.Select(project => project.Project.ForDryRun()), .. stale.Select(state => Pinned.Of(state))]);
        foreach (var ((row, project), fresh) in projects.Zip(outcomes))
        {
            var state = project.Draft.Before;
            var old = state.IsCalculated ? null : outcomes[projects.Count + stale.FindIndex(other => ReferenceEquals(other, state))];
            row.Estimate = state.IsEstimateOnly;
            if (fresh.Result is null || old is { Result: null })
            {
                row.Error = (fresh.Result is null ? fresh : old!).Status.Message;
                continue;
            }

            row.Vintages.Add(Differences.ByVintage(old?.Result.Pieces ?? state.Figures.Values.SelectMany(period => period.Pieces), fresh.Result.Pieces));
            row.Manifest = fresh.Result.Manifest;
        }

        return [];
    }

    private async Task<List<Appended>> ApplyAsync(Run run, List<ProjectDifference> rows, ILookup<string, RevisionRow> revisions)
    {
        foreach (var row in rows)
        {
            var latest = revisions[row.ProjectId].LastOrDefault()?.Number ?? 0;
            row.Skipped = row.Error != "" ? "It could not be calculated." : latest > row.Revision ? $"It has changed since the dry run: from revision {row.Revision} to {latest}." : "";
        }

        var projects = Load(run, rows.Where(row => row.Skipped == ""), revisions, (row, why) => row.Skipped = why);
        var outcomes = await CalculateAsync([.. projects.Select(project => new Pinned(project.Project.Draft.After.Input(), project.Row.Manifest))]);
        List<Appended> appended = [];
        foreach (var ((row, project), outcome) in projects.Zip(outcomes))
        {
            if (outcome.Result is not { } result || !Pins.SameSources(result.Manifest, row.Manifest)
                || !result.Vintages.Select(vintage => vintage.Totals.Credits).SequenceEqual(row.Vintages.Select(vintage => vintage.NewCredits)))
            {
                row.Skipped = $"It no longer gives the figures of the dry run. {outcome.Status.Message}".TrimEnd();
                continue;
            }

            project.Draft.Record(result);
            if (project.Draft.IsEmpty)
            {
                row.Skipped = "The change makes no difference to it.";
                continue;
            }

            appended.Add(project.Draft.Seal());
            row.AppliedRevision = appended[^1].State.Revision;
        }

        return appended;
    }

    /// <summary>Where a calculator refuses a whole call for good, the projects go one by one, so that only those at fault fail.</summary>
    private async Task<IReadOnlyList<ProjectOutcome>> CalculateAsync(IReadOnlyList<Pinned> projects)
    {
        try
        {
            return await calculator.CalculateAsync(projects);
        }
        catch (RpcException error) when (!Statuses.IsPassing(error) && (projects.Count > 1 || error.StatusCode != StatusCode.ResourceExhausted))
        {
            List<ProjectOutcome> outcomes = [];
            foreach (var project in projects)
            {
                outcomes.AddRange(projects.Count > 1 ? await CalculateAsync([project]) : [new ProjectOutcome { Status = new() { Code = (int)error.StatusCode, Message = error.Status.Detail } }]);
            }

            return outcomes;
        }
    }

    // The revisions go in with the batch's own record, not through each project's grain. If a project has gone on
    // meanwhile, its key refuses the whole batch, and the next attempt skips that project.
    private Task StoreAsync(Run begun, List<ProjectDifference> rows, List<Appended> revisions) => database.WriteAsync(async session =>
    {
        var run = await RecalculationTables.HoldAsync(session, begun.Number);
        if (run.Recalculation.State != begun.Recalculation.State || !await RecalculationTables.TakeStepAsync(session, run, rows))
        {
            return;
        }

        await Journal.AppendAsync(session, revisions);
        run.Recalculation.ProjectsDone += rows.Count;
        run.Recalculation.Delay = "";
        run.Recalculation.Totals?.Applied += revisions.Count;
        run.Recalculation.Totals?.Skipped += rows.Count - revisions.Count;
        await RecalculationTables.SaveAsync(session, run);
    });
}
