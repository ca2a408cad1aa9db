using Biomass.Hosting;
using Biomass.Ledger.V1;
using Biomass.Orchestrator.Ledger;
using Biomass.Orchestrator.Projects;
using Biomass.Storage;

namespace Biomass.Orchestrator.Recalculations;

/// <summary>Refuses at the start what would fail for every project.</summary>
public sealed class ChangeChecks(RuleSets ruleSets, Peers peers)
{
    /// <returns>The change with its versions fixed, so that every batch means the same by it.</returns>
    public async Task<PortfolioChange> CheckedAsync(StartRecalculationRequest request, CancellationToken cancellation)
    {
        var findings = new Findings();
        _ = new InputIndex(request, findings);
        findings.ThrowIfRefused();
        var change = request.Change?.Clone() ?? new PortfolioChange();
        change.RuleSet = change.RuleSet == "" ? "" : ruleSets.Get(change.RuleSet.Trim().ToLowerInvariant()).Id;
        if (change.GridEdition != "")
        {
            var found = await peers.CallAsync(
                "grid", DateTime.MaxValue, (invoker, call) => new Biomass.Grid.V1.CatalogueService.CatalogueServiceClient(invoker).GetEditionAsync(new() { Name = change.GridEdition }, call), cancellation);
            change.GridEdition = found.Version.Name;
        }

        return change;
    }

    /// <summary>A misspelt id would otherwise drop out of the totals unseen.</summary>
    internal static async Task NamedProjectsMustExistAsync(Session session, Caller caller, ProjectFilter? filter)
    {
        _ = ProjectIndex.Matching(filter);
        var keys = (filter?.ProjectIds ?? []).Select(id => ProjectKey.WithId(caller, id, "filter.project_ids")).ToList();
        var known = await ProjectIndex.RowsAsync(session, caller.Tenant, keys.Select(key => key.Id));
        if (keys.Find(key => !known.ContainsKey(key.Id)) is { } unknown)
        {
            throw StoredProjects.NotFound(unknown);
        }
    }
}
