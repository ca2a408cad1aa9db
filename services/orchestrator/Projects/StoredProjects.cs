using Biomass.Hosting;
using Biomass.Orchestrator.Ledger;
using Biomass.Storage;
using Google.Rpc;

namespace Biomass.Orchestrator.Projects;

/// <summary>Reads stored projects. It goes to the store and not to their grains, so it works while a silo is being replaced.</summary>
public sealed class StoredProjects(Database database, PinnedCalculator calculator)
{
    public static Exception NotFound(ProjectKey key) => Statuses.Error(Code.NotFound, "PROJECT_NOT_FOUND", $"There is no project {key.Id}.");

    /// <param name="revision">0 is the latest.</param>
    public async Task<ProjectState> GetAsync(ProjectKey key, long revision, CancellationToken cancellation)
    {
        var state = await database.ReadAsync(session => Revisions.CatchUpAsync(session, new ProjectState(key), revision <= 0 ? long.MaxValue : revision), cancellation);
        return state.Revision == 0 ? throw NotFound(key)
            : revision == 0 || revision == state.Revision ? state
            : throw Statuses.Error(Code.NotFound, "REVISION_NOT_FOUND", $"{key.Id} has no revision {revision}; its latest is {state.Revision}.");
    }

    /// <summary>The full result of a revision, with the rule set and grid factors that it was stored with.</summary>
    public async Task<ProjectResult> CalculateAsync(ProjectKey key, long revision, bool estimate, bool includeTrace, CancellationToken cancellation)
    {
        var state = await GetAsync(key, revision, cancellation);
        var project = !estimate || state.IsEstimateOnly
            ? Pinned.Of(state, includeTrace)
            : new Pinned(state.Estimate ?? throw Statuses.Error(Code.NotFound, "NO_ESTIMATE", $"{key.Id} has no ex-ante estimate."), null, includeTrace);
        return await calculator.ResultAsync(project, cancellation);
    }
}
