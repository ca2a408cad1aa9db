namespace Biomass.Leakage.BiomassTool;

/// <summary>BM-T-010, section 4.2 with eq. 15; T-VER-TOOL-02-02, section 5 with eq. 39.</summary>
internal static class BiomassLeakage
{
    // Only the shift of activities could come out negative, so only it needs the floor of reading G8.
    public static void Define(Worksheet sheet, BiomassToolLeakage input)
    {
        var LE_BC = sheet.Define("LE_BC", input.Shift is null ? Term.Zero : ShiftedActivities.Leakage(sheet, input));
        var residues = input.Residues.Where(used => used.Category?.Lot is not null).ToList();
        RegionalFigures.Check(sheet, residues.Select(used => used.Category));
        var diverted = Term.Sum(residues.Select(used => DivertedEnergy(sheet, used)).Where(energy => energy != Term.Zero));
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
        var diverted = ResidueFates.IsDiverted(sheet, category);
        if (diverted.Term == Condition.False.Term)
        {
            return Term.Zero;
        }

        if (diverted.Holds && sheet.Given(lot.Ncv) is var NCV && NCV.Dimension == Units.GJ / Units.DryTonne && (NCV < sheet.Constant("NCV_least")).Holds)
        {
            sheet.Warn(
                lot, nameof(lot.Ncv), "BELOW_ANY_FUEL", "This is below the calorific value of any dry biomass, and lowers the leakage.",
                "Check its unit, and that it is that of the dry matter.", sheet.Rules.Cite("NCV_least"));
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
}
