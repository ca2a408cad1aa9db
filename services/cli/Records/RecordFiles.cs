using System.Diagnostics;
using Biomass.Core.Reading;
using Biomass.Orchestrator.Records;
using Biomass.Records;
using Biomass.Records.Monitoring;

namespace Biomass.Cli.Records;

/// <summary>Reads the record files that a project file names, and puts their subtotals into the project.</summary>
internal static class RecordFiles
{
    private static readonly TimeSpan BetweenReports = TimeSpan.FromSeconds(1);

    /// <returns>The files that were read, by table.</returns>
    /// <exception cref="RefusedException">With the faults of every file.</exception>
    public static List<(string Table, List<TableSource> Files)> Read(InputDocument<Project> document, string projectPath, TextWriter progress)
    {
        var project = document.Message;
        var reader = new RecordReader(project, ProjectPieces.Of(project)) { Progress = Reporter(progress) };
        List<Finding> errors = [];
        List<(string Table, List<TableSource> Files)> read = [];
        foreach (var table in RecordReader.InReadingOrder(project.Records).Where(table => table is { File.Count: > 0, Kind: not RecordKind.Unspecified }))
        {
            if (table.Summary is not null)
            {
                var path = $"records.tables[{project.Records.Tables.IndexOf(table)}].summary";
                document.Findings.Add(Findings.Of(Severity.Warning, "FILES_NOT_READ", path, "The table brings its own subtotals, so its files are not read.", "Remove the summary to read them."));
                continue;
            }

            try
            {
                read.Add((table.Name, Sources(table, projectPath)));
                reader.Reduce(table, read[^1].Files);
            }
            catch (RefusedException refusal)
            {
                errors.AddRange(refusal.Findings.Where(finding => finding.Severity == Severity.Error || finding.Code == "TOO_MANY_ERRORS"));
            }
        }

        // A slip in the project file may be the cause, so those come first.
        return errors.Count == 0 ? read : throw new RefusedException([.. document.Locate(document.Findings.Where(finding => finding.Severity == Severity.Error)), .. errors]);
    }

    /// <summary>Each file under the name that the project gives it, so that a result does not depend on where the folder lies.</summary>
    private static List<TableSource> Sources(RecordTable table, string projectPath) =>
        [.. table.File.Select(name => new TableSource(name, () => UserFiles.Open(Path.Combine(Path.GetDirectoryName(projectPath) ?? "", name.Replace('\\', '/')))))];

    /// <summary>Says nothing of a file that is read within a second.</summary>
    private static Action<string, long> Reporter(TextWriter progress)
    {
        var last = Stopwatch.StartNew();
        return (file, rows) =>
        {
            if (last.Elapsed >= BetweenReports)
            {
                progress.WriteLine($"{Names.Printable(file)}: {rows:N0} rows read");
                last.Restart();
            }
        };
    }
}
