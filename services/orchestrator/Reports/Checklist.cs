namespace Biomass.Orchestrator.Reports;

/// <summary>The applicability conditions of a whole project, each listed once for each way that it stands.</summary>
internal static class Checklist
{
    public const string Everywhere = "all periods";

    public static IEnumerable<(Check Check, string Where)> Of(ProjectResult result) => result.Pieces
        .SelectMany(piece => piece.Checks.Select(check => (check, piece)))
        .GroupBy(found => (found.check.Name, found.check.Status, found.check.Reference))
        .Select(same => (same.First().check, Where(result, [.. same.Select(found => Days.Of(found.piece)).Distinct()])));

    private static string Where(ProjectResult result, List<Days> days) => days.Count == result.Pieces.Count ? Everywhere : string.Join(", ", days);
}
