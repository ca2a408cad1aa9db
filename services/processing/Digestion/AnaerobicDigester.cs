namespace Biomass.Processing.Digestion;

/// <summary>Project emissions of an anaerobic digester: CDM TOOL14.</summary>
internal static class AnaerobicDigester
{
    public static Term Emissions(Worksheet sheet, Digester digester, bool largeScale)
    {
        if (largeScale && digester.Biogas is not null && sheet.Optional(digester.MethaneFraction) is null)
        {
            sheet.Lacks(digester, nameof(digester.MethaneFraction), "a large-scale project, which may not use the default,", sheet.Rules.Cite("digester_Q_CH4"));
        }

        var Q_CH4 = MethaneMade(sheet, digester);
        var PE_EC = sheet.Detail("digester_EC", "", Term.Sum(digester.Electricity.Select(use => ElectricityEmissions(sheet, digester, use, Q_CH4))));
        var PE_FC = sheet.Detail("digester_FC", "", FossilFuel.Emissions(sheet, digester.Fuel));
        var PE_CH4 = sheet.Detail("digester_CH4", "", Q_CH4 * sheet.Row("EF_CH4_leak", digester, nameof(digester.Construction)) * sheet.GWP_CH4);
        var PE_flare = sheet.Detail("digester_flare", "", Flaring.Emissions(sheet, digester.Flares, largeScale ? null : sheet.Constant("f_CH4_biogas")));
        return PE_EC + PE_FC + PE_CH4 + PE_flare;
    }

    public static Term MethaneMade(Worksheet sheet, Digester digester)
    {
        switch (sheet.OneOf(digester, nameof(digester.Methane), nameof(digester.Biogas)))
        {
            case nameof(digester.Methane):
                sheet.Unused(digester, "the methane is given", nameof(digester.MethaneFraction));
                return sheet.Given(digester.Methane);
            case nameof(digester.Biogas):
                var f_CH4 = sheet.GivenOr(digester.MethaneFraction, "f_CH4_biogas");
                return sheet.Detail("digester_Q_CH4", "", sheet.Given(digester.Biogas) * f_CH4 * sheet.Constant("rho_CH4_biogas"));
            default:
                return Term.Missing;
        }
    }

    private static Term ElectricityEmissions(Worksheet sheet, Digester digester, Electricity use, Term Q_CH4)
    {
        if (use.Consumption is not { UseDefault: true })
        {
            return ElectricityUse.Emissions(sheet, [use]);
        }

        sheet.Unused(use, "the default for unmetered electricity has its own factor", nameof(use.EmissionFactor), nameof(use.Losses), nameof(use.Plant));
        return Q_CH4 * sheet.Row("F_EC", digester, nameof(digester.Process)) * sheet.Constant("EF_EL_digester");
    }
}
