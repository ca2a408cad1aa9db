using Biomass.Orchestrator.Calculation;
using Biomass.Orchestrator.En01.Common;

namespace Biomass.Orchestrator.En01.Cogeneration;

/// <summary>BM EN01 for heat and power: steps 1 and 2 of section 4.3.1, eq. 1, and the grid terms of section 4.4.1.</summary>
internal sealed class CogenerationMode(En01CogenerationDesign design) : En01Methodology(design.General)
{
    public override string StandardRules => "in-bm-en01-cogeneration";

    protected override En01Monitoring? General(Period period) => period.BmEn01Cogeneration.General;

    protected override FiredBiomass Fired(PieceWork piece, En01Monitoring general) => new(piece.Sheet, general, residue => EarlierUse.ForCogeneration(piece.Sheet, residue));

    protected override ModeResult Baseline(PieceWork piece, FiredBiomass fired, Scenarios scenarios)
    {
        var (sheet, data) = (piece.Sheet, piece.Period.BmEn01Cogeneration);
        if (design.Baseline is not { } baseline)
        {
            return new(Term.Missing);
        }

        var hasPowerPlant = baseline.CogenerationEngines.Count + baseline.PowerOnlyEngines.Count + baseline.FossilPowerOnly.Count > 0;
        scenarios.CheckPower(hasPowerPlant, hasGrid: !baseline.OffGrid);
        scenarios.CheckHeat(baseline.HeatGenerators.Count > 0, baseline.DistrictHeat || baseline.DistrictHeatLimit is not null);
        MechanicalPower.Check(sheet, baseline, data, scenarios);
        if (baseline is { OffGrid: false, FossilPowerOnly.Count: > 0, PowerOnlyEngines.Count: 0 })
        {
            sheet.Refuse(
                baseline, nameof(baseline.PowerOnlyEngines), Codes.Conflict, "The baseline makes fossil power without cogeneration, and has no capacity for it.",
                "List that plant under power_only_engines too.", sheet.Rules.Cite("CAP_EG_total"));
        }

        var HC_BL = ProcessHeat(sheet, data);
        var plant = new BaselinePlant(sheet, baseline, OperatingHours(sheet, data));
        var CAP_EG_total = sheet.Define("CAP_EG_total", Term.Sum(plant.CogenerationEngines.Concat<BaselineUnit>(plant.PowerOnlyEngines).Select(engine => engine.Capacity)));

        var EL_PJ_imp = sheet.GivenOrNone(data.Imports);
        var EL_PJ_aux = sheet.Optional(data.MotorConsumption) is { } motors ? sheet.Given(data.AuxiliaryConsumption) + motors : sheet.Given(data.AuxiliaryConsumption);
        var EL_BL = sheet.Define("EL_BL", sheet.Given(data.GrossGeneration) + EL_PJ_imp - EL_PJ_aux);
        var EL_BL_GR = sheet.Define("EL_BL_GR", baseline.OffGrid ? Term.Zero : Term.Max(0, EL_BL - CAP_EG_total));
        var EF_EG_GR = sheet.Define("EF_EG_GR", sheet.NeedGridFactor());
        var EF_EG_FF = sheet.Define(
            "EF_EG_FF", baseline.FossilPowerOnly.Count == 0 ? EF_EG_GR : FossilFactors.OfPower(sheet, baseline.FossilPowerOnly.Select(factor => ("", (En01FossilPower?)factor))));

        var allocation = data.Allocation ?? baseline.Allocation;
        var extraction = Extraction(sheet, data);
        BiomassHeat.WarnOfUnused(sheet, baseline, allocation, fired.InBaseline);
        var biomass = new BiomassPower(sheet, plant, allocation, BiomassHeat.Define(sheet, plant, fired.InBaseline, allocation), HC_BL, extraction);
        var fossil = new FossilHeat(sheet, baseline, plant, allocation);
        var (EL_BL_FF, HG_BL_FF) = fossil.Cogenerate(biomass.HC_balance_FF, extraction);
        var BE_HG = sheet.Define("BE_HG", fossil.Burn(HG_BL_FF));

        // At most one of steps 3.3 and 4.1 makes power, and any excess over the project's is an offset in every case (reading E7).
        var EL_balance = sheet.Define("EL_balance", EL_BL - EL_BL_GR - biomass.EL_BL_BR_CG);
        var EL_later_steps = sheet.Detail("EL_later_steps", "", biomass.EL_BL_BR_PO + EL_BL_FF);
        var EL_BL_FF_GR = sheet.Define("EL_BL_FF_GR", Term.Max(EL_balance - EL_later_steps, 0));

        // With every engine full the two are equal, but for what subtracting large figures leaves.
        var projectMakesMore = (EL_later_steps - EL_balance <= sheet.Constant("negligible_share") * Term.Max(EL_BL, 0)).Named(sheet.Rules.Definition("project_makes_more").Label);
        var EL_PJ_offset = sheet.Define("EL_PJ_offset", Term.If(projectMakesMore, 0, EL_later_steps - EL_balance));
        BaselineCase.Define(sheet, biomass, projectMakesMore);

        var BE_EL = sheet.Define("BE_EL", (EL_BL_GR * EF_EG_GR) + (EL_BL_FF_GR * Term.Min(EF_EG_GR, EF_EG_FF)));
        return new(BE_EL + BE_HG)
        {
            GridEmissions = [sheet.Define("PE_GR1", EF_EG_GR * EL_PJ_imp), sheet.Define("PE_GR2", EF_EG_GR * EL_PJ_offset)],
        };
    }

    /// <summary>Para 39, with footnotes 10 and 11.</summary>
    private static Term ProcessHeat(Worksheet sheet, En01CogenerationMonitoring data)
    {
        var supplied = Term.Sum([sheet.Given(data.ProcessHeat), .. new[] { data.HeatToDistrict, data.HeatToMechanicalTurbines }.Select(sheet.Optional).OfType<Term>()]);
        return sheet.Define("HC_BL", sheet.Optional(data.HeatForDrying) switch
        {
            null => supplied,
            var drying when (drying > supplied).Holds =>
                sheet.Refuse(data, nameof(data.HeatForDrying), Codes.OutOfRange, "This is more than all the heat supplied.", "Give only the part of process_heat that dried biomass."),
            var drying => supplied - drying,
        });
    }

    private static Term OperatingHours(Worksheet sheet, En01CogenerationMonitoring data)
    {
        var LOC = sheet.Given(data.OperatingHours);
        return (LOC > Term.Number(24 * sheet.Days.Count, Units.Hour)).Holds
            ? sheet.Refuse(data, nameof(data.OperatingHours), Codes.OutOfRange, "This is more hours than the period has.", "Give the hours of this period alone.")
            : LOC;
    }

    private static Term Extraction(Worksheet sheet, En01CogenerationMonitoring data)
    {
        var (h_LOW, h_HIGH) = (sheet.Given(data.ProcessEnthalpy), sheet.Given(data.GeneratorEnthalpy));

        // Steam tables can give this, since saturated steam holds less above 3 MPa than at it, and it costs credits.
        if ((h_LOW > h_HIGH).Holds)
        {
            sheet.Warn(
                data, nameof(data.ProcessEnthalpy), "ENTHALPY_RISES", "The heat carrier holds more at the process than at the generators.",
                "Check whether the two enthalpies are swapped.", sheet.Rules.Cite("h_ratio"));
        }

        return sheet.Detail("h_ratio", "", h_LOW / h_HIGH);
    }
}
