namespace Biomass.Leakage.BiomassTool;

/// <summary>BM-T-010, section 4.2 with eq. 15; T-VER-TOOL-02-02, section 5 with eq. 39.</summary>
internal static class BiomassLeakage
{
    // Only the shift of activities could come out negative, so only it needs the floor of reading G8.
    public static void Define(Worksheet sheet, BiomassToolLeakage input)
    {
        var LE_BC = sheet.Define("LE_BC", input.Shift is null ? Term.Zero : ShiftedActivities.Leakage(sheet, input));
        var diverted = Term.Sum(input.Residues.Where(used => used.Category?.Lot is not null).Select(used => DivertedEnergy(sheet, used)).Where(energy => energy != Term.Zero));
        var LE_BR_Div = sheet.Define("LE_BR_Div", Penalty.Of(sheet, diverted, input, nameof(input.LeakageFactor)));
        var LE_BRT = sheet.Define("LE_BRT", sheet.GivenOrNone(input.TransportOutside));
        var LE_BRP = sheet.Define("LE_BRP", sheet.GivenOrNone(input.ProcessingOutside));
        sheet.Define("LE", LE_BC + LE_BR_Div + LE_BRT + LE_BRP);
    }

    /// <summary>BR_PJ x NCV, of a category that counts as B4.</summary>
    private static Term DivertedEnergy(Worksheet sheet, ResidueUsed used)
    {
        var (category, lot) = (used.Category, used.Category.Lot);
        var whole = BiomassLots.Amount(sheet, lot);
        CheckRegionalFigures(sheet, category, whole);
        var diverted = ResidueFates.IsDiverted(sheet, category);
        if (diverted.Term == Condition.False.Term)
        {
            return Term.Zero;
        }

        // A residue in surplus needs no calorific value.
        var energy = diverted.Holds || lot.Ncv is not null ? Part(sheet, used, whole) * BiomassLots.Ncv(sheet, lot) : Term.Missing;
        return sheet.Detail("E_diverted", $"{lot.Type} ({BiomassLots.Code(sheet.Rules, category.Fate)})", diverted.Term == Condition.True.Term ? energy : Term.If(diverted, energy, 0));
    }

    private static Term Part(Worksheet sheet, ResidueUsed used, Term whole) => sheet.Optional(used.Part) switch
    {
        null => whole,
        var part when part.Dimension.Fits(whole.Dimension) && !(part > whole).Holds => part,
        _ => sheet.Refuse(used, nameof(used.Part), Codes.OutOfRange, "This is not a part of the category's quantity.", $"Give at most {whole}."),
    };

    private static void CheckRegionalFigures(Worksheet sheet, ResidueCategory category, Term own)
    {
        if (category.Fate is not (Fate.AerobicDecay or Fate.AnaerobicDecay or Fate.OpenBurning))
        {
            sheet.Unused(category, "only a dumped or burnt residue can be in surplus", nameof(category.SiteEvidence), nameof(category.AvailableInRegion), nameof(category.UsedInRegion));
        }
        else if (own.Dimension == Units.DryTonne && (sheet.Given(category.UsedInRegion) < own.As(Units.Tonne)).Holds)
        {
            sheet.Warn(
                category, nameof(category.UsedInRegion), "REGION_LEAVES_PROJECT_OUT", "This is less than the project alone used.",
                "Add the project's own use to the region's.", sheet.Rules.Cite("surplus_ratio"));
        }
    }
}
