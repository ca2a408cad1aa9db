namespace Biomass.Cultivation.BiomassTool;

/// <summary>BM-T-010, eq. 1, 7 and 8; T-VER-TOOL-02-02, eq. 1 and 7 to 9.</summary>
internal static class DedicatedPlantation
{
    public static void Define(Worksheet sheet, BiomassToolCultivation input)
    {
        if (BelongsToArProject(sheet, input))
        {
            sheet.Define("PE_BC", 0);
            return;
        }

        var work = input.Plantation ?? new PlantationWork();
        var PE_SOC = sheet.Define("PE_SOC", SoilCarbon.Emissions(sheet, input));
        var PE_SM = sheet.Define("PE_SM", SoilManagement.Emissions(sheet, work));
        var PE_BSH_EC = sheet.Define("PE_BSH_EC", SeedingAndHarvest(sheet, work));
        var PE_BB = sheet.Define("PE_BB", Molar.CO2PerCarbon * sheet.Constant("carbon_fraction") * Term.Sum(work.Cleared.Select(land => Cleared(sheet, land))));
        sheet.Define("PE_BC", PE_SOC + PE_SM + PE_BSH_EC + PE_BB);
    }

    /// <summary>Reading T18.</summary>
    private static bool BelongsToArProject(Worksheet sheet, BiomassToolCultivation input)
    {
        if (!input.InsideArProject)
        {
            sheet.Unused(input, "the land is not inside an A/R project", nameof(input.ArCreditsIssued));
            return false;
        }

        var exempt = input.ArCreditsIssued || sheet.Rules.Variant("land in an A/R project") == "registered";
        sheet.Note(
            null, null, "INSIDE_AR_PROJECT",
            exempt
                ? $"The plantation's emissions of {sheet.Days} belong to its A/R project, so they are not counted."
                : $"The plantation's emissions of {sheet.Days} count, since the period does not say ar_credits_issued: true.",
            new Citation { Document = "Readings", Place = "T18" });
        return exempt;
    }

    private static Term SeedingAndHarvest(Worksheet sheet, PlantationWork work)
    {
        if (work.Electricity.Count + work.Fuel.Count > 0)
        {
            sheet.FlagEntry("G13", "PE_BSH_EC");
        }

        return sheet.Define("PE_BSH_electricity", ElectricityUse.Emissions(sheet, work.Electricity)) + sheet.Define("PE_BSH_fuel", FossilFuel.Emissions(sheet, work.Fuel));
    }

    private static Term Cleared(Worksheet sheet, Clearance land)
    {
        var A_FR = sheet.Given(land.Area);
        var b = sheet.Given(land.FuelLoad);
        var R = sheet.Given(land.RootShootRatio);
        return A_FR * b * ((land.OpenFire ? sheet.Constant("open_fire") : 1) + R);
    }
}
