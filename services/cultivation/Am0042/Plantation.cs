namespace Biomass.Cultivation.Am0042;

/// <summary>AM0042 v01, project emissions, sections e to h.</summary>
internal static class Plantation
{
    public static void Define(Worksheet sheet, Am0042Cultivation input)
    {
        if (input is { InsideArProject: true, Plantation: not null })
        {
            sheet.Note(
                input.Plantation, null, "INSIDE_AR_PROJECT", "The plantation's emissions belong to its A/R project, so these figures are not counted.",
                sheet.Rules.At("project boundary, footnote 2"));
        }

        var work = (input.InsideArProject ? null : input.Plantation) ?? new Am0042Plantation();
        sheet.Define("PE_FC_PL", FossilFuel.Emissions(sheet, work.Fuel));
        sheet.Define("PE_FP", Term.Sum(work.SyntheticFertilisers.Select(f => sheet.Given(f.ProductionFactor) * sheet.Given(f.Mass))));
        sheet.Define("PE_FA", FertiliserApplication.Emissions(sheet, work, input.Woody));
        sheet.Define("PE_BB", Term.Sum(work.Burns.Select(burn => FieldBurning(sheet, burn))));
    }

    /// <summary>Section h, eq. 13.</summary>
    private static Term FieldBurning(Worksheet sheet, FieldBurn burn)
    {
        var A_B = sheet.Given(burn.Area);
        var M_B = sheet.Given(burn.FuelLoad);
        var C_f = sheet.GivenOr(burn.CombustionFactor, "C_f");
        var EF_N2O_BB = sheet.Given(burn.N2OFactor);
        var EF_CH4_BB = sheet.Given(burn.Ch4Factor);
        return A_B * M_B * C_f * ((EF_N2O_BB * sheet.GWP_N2O) + (EF_CH4_BB * sheet.GWP_CH4));
    }
}
