namespace Biomass.Leakage.Am0112;

/// <summary>AM0112 v01.0, section 5.5, eq. 12 and 13.</summary>
internal static class WasteTransport
{
    public static void Define(Worksheet sheet, Am0112Leakage input)
    {
        var LE_Trans = sheet.Define("LE_Trans", input.Transport is { } haul ? Emissions(sheet, sheet.Given(input.Waste), haul) : Term.Zero);
        sheet.Define("LE", LE_Trans);
    }

    private static Term Emissions(Worksheet sheet, Term Q, ExtraHaul haul)
    {
        var DAF_w = sheet.Given(haul.ExtraDistance);
        var EF = sheet.Optional(haul.EmissionFactor);
        sheet.Unused(haul, "a factor is given", EF is null ? [] : [nameof(haul.Vehicle)]);
        EF ??= sheet.Row("EF_CO2_transport", haul, nameof(haul.Vehicle));
        var perVehicle = EF.Dimension == Units.TCO2e / Units.Kilometre;
        var CT = perVehicle || haul.AsPrinted ? sheet.Need(haul, nameof(haul.TruckCapacity), "eq. 13 as printed") : sheet.Optional(haul.TruckCapacity);
        if (perVehicle)
        {
            return Q / CT! * DAF_w * EF;
        }

        // As printed, trips x km meets a factor per tonne-km, which leaves out the truck's load (reading W2).
        var byTonnes = Q * DAF_w * EF;
        var asPrinted = CT is null ? null : (Q / CT * DAF_w * EF).As(Units.TCO2e);
        if (byTonnes.Value > 0)
        {
            sheet.Flag(
                "W2",
                haul.AsPrinted
                    ? $"Eq. 13 is applied as printed. With its factor per tonne-km on the whole load, leakage in {sheet.Days} would be {byTonnes.Value:0.####} tCO2."
                    : "Eq. 13 leaves out the truck's load, so its factor per tonne-km is applied to all the waste."
                        + (asPrinted is null ? "" : $" As printed, leakage in {sheet.Days} would be {asPrinted.Value:0.####} tCO2."),
                haul);
        }

        return haul.AsPrinted ? asPrinted! : byTonnes;
    }
}
