using Biomass.Orchestrator.Calculation;
using Biomass.Orchestrator.Credits;

namespace Biomass.Orchestrator.Records;

public static class ProjectPieces
{
    /// <summary>The days of each piece that a calculation will make of a project, for whoever adds up its records. Faults are left to that calculation.</summary>
    public static IReadOnlyList<Days> Of(Project project)
    {
        var findings = new Findings();
        var inputs = new InputIndex(project, findings);
        return new Timeline(project, inputs, findings, Methodology.Of(project)?.Cuts(inputs) ?? []).Pieces.ConvertAll(piece => piece.Days);
    }
}
