namespace Biomass.Processing.BiomassTool;

/// <summary>BM-T-010, eq. 13 and 14; T-VER-TOOL-02-02, eq. 33 to 38 (reading T8).</summary>
internal static class AdditiveUse
{
    /// <param name="parent">PE_BP, PE_BRP or LE_BRP.</param>
    public static Term Emissions(Worksheet sheet, string parent, Additives additives, ProjectScale scale)
    {
        var transport = sheet.Detail($"{parent}_additives_transport", "", Routes.Emissions(sheet, additives.Freight, scale));
        var making = sheet.Detail($"{parent}_additives_electricity", "", ElectricityUse.Emissions(sheet, additives.Electricity))
            + sheet.Detail($"{parent}_additives_FF", "", FossilFuel.Emissions(sheet, additives.Fuel));
        if (additives.ProductionFactor is not null)
        {
            making += sheet.Detail("additive_production", "", FromLiterature(sheet, additives));
        }

        if (additives.CountInFull)
        {
            return transport + making;
        }

        var share = sheet.Detail("additive_share", "", Share(sheet, additives));
        var (makingCounts, transportCounts) = (share > sheet.Constant("additives_neglected"), share > sheet.Constant("additives_without_freight"));
        if (transportCounts.Fails)
        {
            sheet.Note(
                additives, null, "ADDITIVES_NEGLECTED",
                $"Additives are {share.Value * 100:0.###}% of the biomass, so {(makingCounts.Holds ? "their freight is" : "they are")} not counted. Write count_in_full: true to count everything.",
                sheet.Rules.Cite("additive_share"));
        }

        return Term.If(transportCounts, transport, 0) + Term.If(makingCounts, making, 0);
    }

    private static Term Share(Worksheet sheet, Additives additives)
    {
        const string NeededBy = "the simplification for additives, unless count_in_full is true,";
        var consumed = sheet.Need(additives, nameof(additives.Quantity), NeededBy, sheet.Rules.Cite("additive_share"));
        var processed = sheet.Need(additives, nameof(additives.Processed), NeededBy, sheet.Rules.Cite("additive_share"));
        if (!consumed.Dimension.Fits(processed.Dimension))
        {
            return sheet.Refuse(additives, nameof(additives.Processed), Codes.UnitMismatch, "One of quantity and processed is a mass, and the other a volume.", "Give both on one basis.");
        }

        // Additives with nothing processed are no small share of it.
        return Term.If(processed > 0, consumed / processed, 1);
    }

    private static Term FromLiterature(Worksheet sheet, Additives additives)
    {
        var emissions = sheet.Need(additives, nameof(additives.Quantity), "a production factor") * sheet.Given(additives.ProductionFactor);
        return emissions.Dimension.Fits(Units.TCO2e) ? emissions : sheet.Refuse(
            additives, nameof(additives.ProductionFactor), Codes.UnitMismatch, "This does not match the unit of the additives' quantity.", "Give both by mass, or both by volume.");
    }
}
