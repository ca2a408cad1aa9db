using System.Data.Common;
using Biomass.Orchestrator.Projects;
using Biomass.Storage;

namespace Biomass.Orchestrator.Ledger;

/// <summary>Reads revisions, and projects from them.</summary>
internal static class Revisions
{
    public static Task<List<RevisionRow>> ReadAsync(Session session, ProjectKey key, long after = 0, long upTo = long.MaxValue) => session.QueryAsync(
        $"SELECT project, number, hash, body FROM revisions WHERE tenant = {key.Tenant} AND project = {key.Id} AND number > {after} AND number <= {upTo} ORDER BY number", Row);

    public static async Task<ILookup<string, RevisionRow>> ReadAsync(Session session, string tenant, IEnumerable<string> projects) =>
        (await session.QueryAsync($"SELECT project, number, hash, body FROM revisions WHERE tenant = {tenant} AND project IN {projects} ORDER BY project, number", Row)).ToLookup(row => row.Project);

    public static async Task<ProjectState> CatchUpAsync(Session session, ProjectState known, long upTo = long.MaxValue) => Apply(known, await ReadAsync(session, known.Key, known.Revision, upTo));

    /// <exception cref="DamagedException">One is not what was written.</exception>
    public static ProjectState Apply(ProjectState state, IEnumerable<RevisionRow> rows) => rows.Aggregate(state, (before, row) => before.After(row.OpenAfter(before).Revision, row.Hash));

    private static RevisionRow Row(DbDataReader row) => new(row.GetString(0), row.GetInt64(1), row.GetString(2), row.GetBytes(3));
}
