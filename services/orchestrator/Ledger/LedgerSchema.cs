using Biomass.Storage;

namespace Biomass.Orchestrator.Ledger;

/// <summary>The revisions are the truth, and are only ever added to. The requests and the projects are indexes of them.</summary>
public static class LedgerSchema
{
    public static Schema Tables { get; } = new(
        "ledger",
        """
        CREATE TABLE revisions (
          tenant TEXT NOT NULL, project TEXT NOT NULL, number INTEGER NOT NULL, position INTEGER NOT NULL, hash TEXT NOT NULL, link TEXT NOT NULL, body BLOB NOT NULL,
          PRIMARY KEY (tenant, project, number), UNIQUE (tenant, position));
        CREATE TABLE requests (
          tenant TEXT NOT NULL, id TEXT NOT NULL, hash TEXT NOT NULL, project TEXT NOT NULL, revision INTEGER NOT NULL, changed INTEGER NOT NULL,
          PRIMARY KEY (tenant, id));
        CREATE INDEX requests_by_project ON requests (tenant, project);
        CREATE TABLE projects (
          tenant TEXT NOT NULL, id TEXT NOT NULL, revision INTEGER NOT NULL, registration TEXT, registry TEXT NOT NULL, methodology TEXT NOT NULL,
          rule_set TEXT NOT NULL, grids TEXT NOT NULL, words TEXT NOT NULL, summary BLOB NOT NULL,
          PRIMARY KEY (tenant, id), UNIQUE (tenant, registration));
        CREATE TABLE imports (
          tenant TEXT NOT NULL, project TEXT NOT NULL, first_number INTEGER NOT NULL, last_number INTEGER NOT NULL, caller TEXT NOT NULL, time INTEGER NOT NULL,
          PRIMARY KEY (tenant, project, first_number))
        """);
}
