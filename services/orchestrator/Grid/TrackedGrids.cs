namespace Biomass.Orchestrator.Grid;

public static class TrackedGrids
{
    /// <summary>The grids whose factors a project takes from the catalogue, as they stand in editions' names.</summary>
    public static IReadOnlySet<string> Of(Project project) =>
        project.Periods.Select(period => period.GridFactor).Append(project.GridFactor).Select(factor => factor?.Catalogue?.Grid).OfType<string>().Select(Names.Slug).ToHashSet();
}
