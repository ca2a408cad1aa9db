namespace Biomass.Orchestrator.En01.Cogeneration;

/// <summary>Names the case of steps 3 and 4 that applies (paras 55, 77 and 84), and says why.</summary>
internal static class BaselineCase
{
    /// <param name="projectMakesMore">The project's electricity is at least what the baseline's own plant would have made.</param>
    public static void Define(Worksheet sheet, BiomassPower biomass, Condition projectMakesMore)
    {
        var powerOnly = sheet.Detail("case_3_3", "", Term.If(projectMakesMore, Term.Words("3.3.1"), Term.Words("3.3.2")));
        var fossil = sheet.Detail("case_4_1", "", Term.If(projectMakesMore, Term.Words("4.1.1"), Term.Words("4.1.2")));
        var name = sheet.Define("case", Term.If(
            biomass.EnginesTakeAllHeat,
            Term.If(biomass.EnginesMeetDemand, Term.Words("3.2.1.1"), Then("3.2.1.2", fossil)),
            Term.If(
                biomass.EnginesMeetDemand,
                Then("3.2.2", powerOnly),
                Term.If(biomass.NeedsFossilHeat, Then("3.2.3.2", fossil), Term.If(biomass.HasHeatOver, Then("3.2.3.3", powerOnly), Term.Words("3.2.3.1"))))));
        if (!name.IsMissing && !projectMakesMore.Term.IsMissing)
        {
            sheet.Note(null, null, "CASE", $"{sheet.Days} is case {name.Text}. {Heat(sheet, biomass)} {Power(sheet, projectMakesMore)}", sheet.Rules.Cite("case"));
        }
    }

    private static Term Then(string first, Term second) => Term.Join(Term.Words($"{first} then "), second);

    private static string Heat(Worksheet sheet, BiomassPower biomass)
    {
        var engines = $"Cogeneration takes {(biomass.EnginesTakeAllHeat.Holds ? "all" : "less than all")} of the baseline's {Figure(sheet, "HG_BL_BR")} of biomass heat, "
            + $"and gives {Figure(sheet, "HC_BL_BR_CG")} of the {Figure(sheet, "HC_BL")} of process heat.";
        var extracted = biomass.EnginesTakeAllHeat.Fails && biomass.EnginesMeetDemand.Fails ? " More biomass heat goes straight to the process." : "";
        var rest = biomass.NeedsFossilHeat.Holds ? $"That leaves {Figure(sheet, "HC_balance_FF")} of process heat to fossil fuel."
            : biomass.HasHeatOver.Holds ? $"That leaves {Figure(sheet, "HG_balance_BR_PO")} of biomass heat for power alone."
            : "That meets the demand, with no heat over.";
        return $"{engines}{extracted} {rest}";
    }

    private static string Power(Worksheet sheet, Condition projectMakesMore) => projectMakesMore.Holds
        ? $"The project's electricity covers the baseline's own, with {Figure(sheet, "EL_BL_FF_GR")} over that the grid or fossil plants would have made."
        : $"The baseline would have made {Figure(sheet, "EL_PJ_offset")} more than the project.";

    private static string Figure(Worksheet sheet, string symbol) => $"{sheet[symbol].Value:0.#} {sheet[symbol].Label?.Unit}";
}
