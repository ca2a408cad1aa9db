namespace Biomass.Orchestrator.En01.PowerOnly;

/// <summary>Step 1.5, cases 2 to 5: the electricity that only the grid could have made.</summary>
internal static class GridShare
{
    public static (Term EG_BL_grid, string Case) Define(Worksheet sheet, En01PowerOnlyMonitoring data, Term EG_PJ, BiomassShare biomass, FossilShare fossil)
    {
        var (EG_BL_BR_only, anyCofired) = fossil.IsBurnt ? (biomass.ResiduesOnly(), biomass.AnyCofired) : default;
        if (!anyCofired)
        {
            sheet.Unused(data, "the baseline co-fires no residue", nameof(data.CofiredCapacity));
        }

        if (!fossil.IsBurnt)
        {
            return biomass.IsBurnt ? Case("3", EG_PJ - biomass.EG_BL_BR) : Case("2", EG_PJ);
        }

        sheet.Flag("E9", "Eq. 30 gives MW as printed; it is multiplied by 8,760 hours, as eq. 31 is.");
        var hours = sheet.Constant("hours_per_year");
        var EG_BL_MAX_FF = sheet.Define("EG_BL_MAX_FF", fossil.Capacity() * hours * sheet.YearShare);
        if (!anyCofired)
        {
            return EG_BL_BR_only is null ? Case("4", Term.Max(EG_PJ - EG_BL_MAX_FF, 0)) : Case("5(b)", Term.Max(EG_PJ - biomass.EG_BL_BR - EG_BL_MAX_FF, 0));
        }

        var EG_BL_MAX_FF_BR = sheet.Define("EG_BL_MAX_FF_BR", data.CofiredCapacity switch
        {
            null => sheet.Refuse(
                data, nameof(data.CofiredCapacity), Codes.Missing, "The baseline co-fires residues, and the capacity that this gives is not stated (CAP_FF_BR).",
                "Give cofired_capacity in MW, or write default for the fossil maximum.", sheet.Rules.Cite("EG_BL_MAX_FF_BR")),
            { UseDefault: true } => EG_BL_MAX_FF,
            var capacity => biomass.IfCofiring(sheet.Given(capacity) * sheet.Constant("cofired_load_factor") * hours * sheet.YearShare, EG_BL_MAX_FF),
        });
        return EG_BL_BR_only is null ? Case("5(a)", Term.Max(EG_PJ - EG_BL_MAX_FF_BR, 0)) : Case("5(c)", Term.Max(EG_PJ - EG_BL_BR_only - EG_BL_MAX_FF_BR, 0));

        (Term, string) Case(string name, Term EG_BL_grid) => (sheet.Define($"EG_BL_grid case {name}", EG_BL_grid), name);
    }
}
