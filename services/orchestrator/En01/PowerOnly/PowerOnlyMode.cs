using Biomass.Orchestrator.Calculation;
using Biomass.Orchestrator.En01.Common;

namespace Biomass.Orchestrator.En01.PowerOnly;

/// <summary>BM EN01 for power alone: section 4.3.2, step 1.</summary>
internal sealed class PowerOnlyMode(En01PowerOnlyDesign design) : En01Methodology(design.General)
{
    private readonly En01PowerOnlyBaseline baseline = design.Baseline ?? new();

    public override string StandardRules => "in-bm-en01-power-only";

    protected override En01Monitoring? General(Period period) => period.BmEn01PowerOnly.General;

    protected override FiredBiomass Fired(PieceWork piece, En01Monitoring general)
    {
        var data = piece.Period.BmEn01PowerOnly;
        if (!general.Residues.Any(EarlierUse.FollowsProduction))
        {
            piece.Sheet.Unused(data, "no residue's earlier use is given with the production of those years", nameof(data.Production));
        }

        return new(piece.Sheet, general, residue => EarlierUse.ForPowerOnly(piece.Sheet, residue, data), isPowerOnly: true);
    }

    protected override ModeResult Baseline(PieceWork piece, FiredBiomass fired, Scenarios scenarios)
    {
        var (sheet, data) = (piece.Sheet, piece.Period.BmEn01PowerOnly);
        var hasPlants = baseline.BiomassPlants.Count + baseline.FossilPlants.Count > 0;
        scenarios.CheckPower(hasPlants, hasGrid: !design.OffGrid);
        scenarios.NoHeat();
        if (sheet.Optional(data.SolarHeat) is { } solar)
        {
            sheet.Define("HG_solar", solar);
        }

        var EG_PJ = sheet.Define("EG_PJ", sheet.Given(data.GrossGeneration) - sheet.Given(data.AuxiliaryConsumption));
        var biomass = new BiomassShare(sheet, design, fired.InBaseline);
        var fossil = new FossilShare(sheet, baseline.FossilPlants);
        var (BE_EL, cases) = design.OffGrid ? OffGrid(sheet, data, EG_PJ, biomass, fossil) : OnGrid(sheet, data, EG_PJ, biomass, fossil);
        sheet.Define("case", Term.Words($"{(biomass.IsBurnt ? 2 : 1)} of step 1.3 then {cases.Fossil} of step 1.4 then {cases.Grid} of step 1.5"));

        // The four shares add up to EG_PJ, so BE_EL is the numerator of para 109, also in a year with no generation (reading E8).
        BE_EL = sheet.Define("BE_EL", BE_EL);
        sheet.Define("EF_BL_EL", Term.Ratio(BE_EL, EG_PJ));
        return new(BE_EL);
    }

    private static Term FlaggedIfNegative(Worksheet sheet, Term share)
    {
        if ((share < 0).Holds)
        {
            sheet.Flag("E10", $"In {sheet.Days} the project made less than the baseline's own plants would have, and {share.Label!.Symbol} stays negative.");
        }

        return share;
    }

    private (Term BE_EL, (string Fossil, string Grid) Cases) OffGrid(Worksheet sheet, En01PowerOnlyMonitoring data, Term EG_PJ, BiomassShare biomass, FossilShare fossil)
    {
        sheet.Unused(data, "there is no grid", nameof(data.CofiredCapacity));
        fossil.NeedsNoLimits();
        var EG_BL_FF = FlaggedIfNegative(sheet, sheet.Define("EG_BL_FF_off_grid", EG_PJ - biomass.EG_BL_BR));
        var EF_BL_FF = fossil.IsBurnt ? fossil.DefineFactor() : sheet.Refuse(
            design, nameof(design.Baseline), Codes.Missing, "Off the grid the project can displace only fossil power made on site, and the baseline has none.",
            "Give fossil_plants under baseline.", sheet.Rules.Cite("EG_BL_FF_off_grid"));
        return (EG_BL_FF * EF_BL_FF, ("2", "1"));
    }

    private static (Term BE_EL, (string Fossil, string Grid) Cases) OnGrid(Worksheet sheet, En01PowerOnlyMonitoring data, Term EG_PJ, BiomassShare biomass, FossilShare fossil)
    {
        var EF_grid_CM = sheet.NeedGridFactor();
        var (EG_BL_grid, gridCase) = GridShare.Define(sheet, data, EG_PJ, biomass, fossil);
        if (!fossil.IsBurnt)
        {
            return (FlaggedIfNegative(sheet, EG_BL_grid) * EF_grid_CM, ("1", gridCase));
        }

        var rest = sheet.Detail("EG_BL_rest", "", EG_PJ - biomass.EG_BL_BR - EG_BL_grid);
        var (minimum, fossilCase) = fossil.Minimum(biomass);
        var EG_BL_FF = sheet.Define("EG_BL_FF", Term.Max(Term.Min(minimum, rest), 0));
        var EG_BL_FF_grid = FlaggedIfNegative(sheet, sheet.Define("EG_BL_FF_grid", rest - EG_BL_FF));
        var EF_BL_FF = fossil.DefineFactor();
        return ((EG_BL_FF * EF_BL_FF) + (EG_BL_grid * EF_grid_CM) + (EG_BL_FF_grid * Term.Min(EF_BL_FF, EF_grid_CM)), (fossilCase, gridCase));
    }
}
