namespace Biomass.Processing.Compost;

/// <summary>T-VER-TOOL-02-02, eq. 24 to 26, and the volume of run-off by section 6.2.4.</summary>
internal static class RunOffMethane
{
    private static readonly Term SquareMetresPerHectare = Term.Number(10_000, Units.CubicMetre / Units.Metre / Dimension.Of(BaseUnit.Hectare));

    public static Term Emissions(Worksheet sheet, CompostRunOff runOff) =>
        Cod(sheet, runOff) * sheet.Constant("B_o_run_off") * sheet.Row("MCF_treatment", runOff, nameof(runOff.Treatment)) * sheet.Constant("phi_run_off") * sheet.GWP_CH4;

    private static Term Cod(Worksheet sheet, CompostRunOff runOff)
    {
        switch (sheet.OneOf(runOff, nameof(runOff.Cod), nameof(runOff.WastewaterCod)))
        {
            case nameof(runOff.Cod):
                return sheet.Detail("run_off_COD", "", Volume(sheet, runOff) * sheet.Given(runOff.Cod));
            case nameof(runOff.WastewaterCod):
                sheet.Unused(runOff, "the wastewater's own COD is given", nameof(runOff.Volume), nameof(runOff.Compost), nameof(runOff.Rainfall), nameof(runOff.Area));
                var Q_wastewater = sheet.Need(runOff, nameof(runOff.WastewaterVolume), "wastewater_cod");
                return sheet.Detail("run_off_COD_default", "", Q_wastewater * sheet.Given(runOff.WastewaterCod) * sheet.Constant("DF_COD_RO"));
            default:
                return Term.Missing;
        }
    }

    private static Term Volume(Worksheet sheet, CompostRunOff runOff)
    {
        switch (sheet.OneOf(runOff, nameof(runOff.Volume), nameof(runOff.Compost)))
        {
            case nameof(runOff.Volume):
                sheet.Unused(runOff, "the run-off is metered", nameof(runOff.WastewaterVolume));
                return runOff is { Rainfall: null, Area: null } ? sheet.Given(runOff.Volume) : sheet.Detail("run_off_volume", "", sheet.Given(runOff.Volume) + Rain(sheet, runOff));
            case nameof(runOff.Compost):
                // The floor comes before the rain is added (reading T12).
                var applied = sheet.Need(runOff, nameof(runOff.WastewaterVolume), "a site with no drain");
                var excess = Term.Max(applied - (sheet.Given(runOff.Compost) * sheet.Constant("compost_absorbs")), 0);
                var rain = runOff.HasRoofed ? Rain(sheet, runOff) : sheet.Lacks(runOff, nameof(runOff.Roofed), "a site with no drain", sheet.Rules.Cite("run_off_volume"));
                return sheet.Detail("run_off_volume", "", excess + rain);
            default:
                return Term.Missing;
        }
    }

    private static Term Rain(Worksheet sheet, CompostRunOff runOff)
    {
        if (runOff.Roofed)
        {
            sheet.Unused(runOff, "the site is roofed", nameof(runOff.Rainfall), nameof(runOff.Area));
            return Term.Zero;
        }

        return sheet.Need(runOff, nameof(runOff.Rainfall), "an unroofed site") * sheet.Need(runOff, nameof(runOff.Area), "an unroofed site") * SquareMetresPerHectare;
    }
}
