using Biomass.Ledger.V1;
using Biomass.Orchestrator.Projects;

namespace Biomass.Orchestrator.Recalculations;

/// <summary>One project under a portfolio's change.</summary>
internal sealed class ChangedProject
{
    private readonly PortfolioChange change;

    public ChangedProject(ProjectState state, PortfolioChange change, Envelope envelope)
    {
        this.change = change;
        Draft = new Draft(state, Biomass.Ledger.V1.Action.ApplyRecalculation, envelope);
        var project = (state.IsEstimateOnly ? state.Estimate! : state.Design).Clone();
        project.RuleSet = change.RuleSet == "" ? project.RuleSet : change.RuleSet;
        project.Gwp = change.Gwp ?? project.Gwp;

        // An edition fixed ex ante is the project's own choice, which its later periods must follow too.
        if (project.GridFactor?.Catalogue is { Timing: Biomass.Grid.V1.Timing.ExAnte } choice && change.GridEdition.Split('/') is [var grid, var publisher, var edition] && Names.Slug(choice.Grid) == grid)
        {
            (choice.Publisher, choice.Edition) = (publisher, edition);
        }

        if (state.IsEstimateOnly)
        {
            Draft.SetEstimate(project);
        }
        else
        {
            Draft.SetDesign(project);
        }
    }

    public Draft Draft { get; }

    /// <summary>Whatever the change does not name stays pinned.</summary>
    public Pinned ForDryRun()
    {
        var after = Draft.After;
        var pins = Pins.Kept(Draft.Before, after) ?? new Manifest();
        var grid = change.GridEdition.Split('/')[0] + "/";
        var kept = pins.GridFactors.Where(used => !change.LatestGridFactors && !used.Editions.Any(edition => edition.Name.StartsWith(grid, StringComparison.Ordinal)));
        return new Pinned(after.Input(), new Manifest { RuleSet = pins.RuleSet, GridFactors = { kept } }, GridEdition: change.GridEdition);
    }
}
