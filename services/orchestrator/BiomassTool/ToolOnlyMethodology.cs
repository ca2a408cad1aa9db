using Biomass.Orchestrator.Calculation;

namespace Biomass.Orchestrator.BiomassTool;

/// <summary>A country's biomass tool on its own, with the baseline of the user's methodology (reading T19).</summary>
internal sealed class ToolOnlyMethodology(ToolOnlyDesign design) : Methodology
{
    private const string RuleSetPath = "project.rule_set";

    private readonly BiomassSources tool = new(design.Tool);

    public override string StandardRules => CountryTool.Family;

    private ProjectScale Scale => design.Tool?.Scale ?? ProjectScale.Unspecified;

    public override IEnumerable<Answers> Calculate(PieceWork piece) => HasCountry(piece) ? Monitored(piece) : [];

    public override IEnumerable<Answers> CalculateIdle(PieceWork piece) => HasCountry(piece) ? tool.CalculateIdle(piece) : [];

    private static bool HasCountry(PieceWork piece)
    {
        var project = piece.Project;
        if (project.Rules.Method != CountryTool.Method)
        {
            project.Findings.Add(Findings.Error(
                Codes.NotAllowed, RuleSetPath, $"{project.Rules.Id} is the rule set of a whole methodology, not of the tool alone.", "Name the tool's own rule set, such as in-bm-t-010."));
        }

        return CountryTool.IsChosen(project.Input.RuleSet, RuleSetPath, project.Findings);
    }

    private IEnumerable<Answers> Monitored(PieceWork piece)
    {
        var (sheet, data) = (piece.Sheet, piece.Period.BiomassTool);
        if (Scale == ProjectScale.Unspecified && sheet.Rules.Variant("scale") == "needed")
        {
            sheet.Findings.Add(Findings.Error(
                Codes.Missing, FieldPath.Child(tool.DesignPath(piece), "scale"), "This tool's options depend on the project's scale, which is not given.", "Write micro, small or large."));
        }

        foreach (var lot in data.Residues.Select(category => category.Lot).OfType<BiomassLot>())
        {
            sheet.Unused(
                lot, "methane from burning belongs to your methodology, under other_project_emissions", nameof(lot.Class), nameof(lot.MethaneFactor), nameof(lot.MethaneFactorUncertainty));
            sheet.Unused(lot, "no wet mass is given", lot.WetMass is null ? [nameof(lot.Moisture)] : []);
        }

        tool.AskProjectEmissions(piece, data.Tool);
        yield return default;

        var BE = sheet.Define("BE", sheet.Given(data.BaselineEmissions));
        var PE = sheet.Define("PE", BiomassSources.ProjectEmissions(piece) + sheet.Define("PE_other", sheet.GivenOrNone(data.OtherProjectEmissions)));
        tool.AskLeakage(piece, data.Tool, data.Residues.Select(category => new ResidueUse(category)), BE - PE);
        yield return default;

        var gross = BE - PE - sheet["LE"];
        sheet.Define("ER", design.NetToGrossAdjustment ? gross - Adjustment(sheet, gross) : gross);
    }

    /// <summary>Taken once, however many routes go unmonitored, and never off a loss (reading T7).</summary>
    private Term Adjustment(Worksheet sheet, Term gross)
    {
        if (sheet.Rules.FindConstant("net_to_gross") is not { } share)
        {
            return sheet.Refuse(
                design, nameof(design.NetToGrossAdjustment), Codes.NotAllowed, "This tool has no adjustment in place of monitoring freight.", "Give the freight.", sheet.Rules.Cite("PE_BT"));
        }

        return Scale.IsSmall()
            ? sheet.Refuse(
                design, nameof(design.NetToGrossAdjustment), Codes.NotAllowed, "The adjustment is for large scale only.", "Give the freight, with small_scale_default: true if need be.",
                sheet.Rules.Cite("net_to_gross"))
            : sheet.Define("ER_adjustment", share * Term.Max(gross, 0));
    }
}
