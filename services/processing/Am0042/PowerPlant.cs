namespace Biomass.Processing.Am0042;

/// <summary>AM0042 v01, project emissions, sections a, b and d.</summary>
internal static class PowerPlant
{
    public static void Define(Worksheet sheet, Am0042Processing input)
    {
        sheet.Define("PE_FC_onsite", FossilFuel.Emissions(sheet, input.Fuel));
        sheet.Define("PE_EC", input.Electricity is null ? Term.Zero : sheet.Given(input.Electricity) * sheet.NeedGridFactor());
        sheet.Define("PE_BF", sheet.GWP_CH4 * Term.Sum(input.Fired.Select(lot => BiomassLots.Energy(sheet, lot) * MethaneFactor(sheet, lot))));
    }

    // A measured factor takes a conservativeness factor too, by its own uncertainty (reading A3).
    private static Term MethaneFactor(Worksheet sheet, BiomassLot lot)
    {
        if (sheet.Optional(lot.MethaneFactor) is { } measured)
        {
            var uncertainty = sheet.Need(lot, nameof(lot.MethaneFactorUncertainty), "a measured methane factor", sheet.Rules.Cite("conservativeness"));
            return sheet.Detail("EF_CH4_BF_applied", lot.Type, measured * Conservativeness(sheet, uncertainty));
        }

        sheet.Unused(lot, "the default methane factor has its own uncertainty", nameof(lot.MethaneFactorUncertainty));
        return sheet.Detail("EF_CH4_BF_applied", lot.Type, BiomassLots.DefaultMethaneFactor(sheet, lot) * Conservativeness(sheet, sheet.Constant("U_EF_CH4")));
    }

    /// <summary>Table 3. Each band includes its upper end.</summary>
    private static Term Conservativeness(Worksheet sheet, Term uncertainty)
    {
        var bands = sheet.Rules.Table("conservativeness").Rows;
        return bands.SkipLast(1).Reverse().Aggregate(
            bands[^1].Figure, (above, band) => Term.If(uncertainty <= double.Parse(band.Name) / 100, band.Figure, above));
    }
}
