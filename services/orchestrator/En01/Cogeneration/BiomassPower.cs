using static Biomass.Orchestrator.En01.Cogeneration.BaselineUnit;

namespace Biomass.Orchestrator.En01.Cogeneration;

/// <summary>
/// Steps 3.2 and 3.3: biomass heat goes to cogeneration, then straight to the process, then to power-only engines.
/// The cases of para 55 meet without a jump, so one expression holds in all of them.
/// </summary>
internal sealed class BiomassPower
{
    /// <param name="extraction">h_LOW / h_HIGH.</param>
    public BiomassPower(Worksheet sheet, BaselinePlant plant, En01Allocation? allocation, Term HG_BL_BR, Term HC_BL, Term extraction)
    {
        var heat = new Pool(
            sheet, HG_BL_BR, "HG_BR_left", FixedShares.Of(sheet, allocation, nameof(allocation.Cogeneration), plant.CogenerationEngines, whole: false, "footnote 15"));
        var demand = HC_BL;
        List<Term> processHeat = [], electricity = [];

        // Para 54. Of two engines that yield alike, the one that makes more power gives fewer credits.
        foreach (var engine in plant.CogenerationEngines.OrderByDescending(engine => Rank(engine.Yield)).ThenBy(engine => Rank(engine.HPR)))
        {
            var HC = heat.Draw(engine, "HC_BL_BR_CG_i", engine.Name, "HC_room", engine.Yield, demand);
            var HG = sheet.Detail("HG_BL_BR_CG_i", engine.Name, HC / engine.Yield);
            demand = sheet.Detail("HC_left", $"after {engine.Name}", Term.If(HC >= demand, 0, demand - HC));
            processHeat.Add(HC);
            electricity.Add(sheet.Detail("EL_BL_BR_CG_i", engine.Name, 1 / (engine.HPR + 1) * engine.Efficiency * HG / Molar.GJPerMWh));
        }

        EL_BL_BR_CG = sheet.Define("EL_BL_BR_CG", Term.Sum(electricity));
        sheet.Define("HC_BL_BR_CG", Term.Sum(processHeat));
        HC_balance_FF = sheet.Define("HC_balance_FF", Term.Max(demand - (extraction * heat.Left), 0));
        var HG_balance_BR_PO = sheet.Define("HG_balance_BR_PO", Term.Max(heat.Left - (demand / extraction), 0));
        EL_BL_BR_PO = sheet.Define("EL_BL_BR_PO", PowerOnly(sheet, plant, allocation, HG_balance_BR_PO));

        var negligible = sheet.Constant("negligible_share");
        (EnginesTakeAllHeat, EnginesMeetDemand) = (heat.IsEmpty, demand <= negligible * HC_BL);
        (NeedsFossilHeat, HasHeatOver) = (HC_balance_FF > negligible * HC_BL, HG_balance_BR_PO > negligible * HG_BL_BR);
        if (EnginesMeetDemand.Fails)
        {
            heat.WarnOfIdle(plant.CogenerationEngines);
        }
    }

    public Term EL_BL_BR_CG { get; }

    public Term EL_BL_BR_PO { get; }

    public Term HC_balance_FF { get; }

    public Condition EnginesTakeAllHeat { get; }

    public Condition EnginesMeetDemand { get; }

    public Condition NeedsFossilHeat { get; }

    public Condition HasHeatOver { get; }

    /// <summary>Eq. 10. Heat beyond the engines' capacity is unused.</summary>
    private static Term PowerOnly(Worksheet sheet, BaselinePlant plant, En01Allocation? allocation, Term HG_balance_BR_PO)
    {
        var heat = new Pool(
            sheet, HG_balance_BR_PO, "HG_PO_left", FixedShares.Of(sheet, allocation, nameof(allocation.PowerOnly), plant.PowerOnlyEngines, whole: false, "footnote 18"));
        var electricity = Term.Sum(plant.PowerOnlyEngines.OrderByDescending(engine => Rank(engine.Efficiency))
            .Select(engine => heat.Draw(engine, "EL_BL_BR_PO_j", engine.Name, "EL_room", engine.Efficiency / Molar.GJPerMWh)));
        heat.WarnOfIdle(plant.PowerOnlyEngines);
        return electricity;
    }
}
