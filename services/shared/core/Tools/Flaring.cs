namespace Biomass.Core.Tools;

/// <summary>Methane that a flare fails to destroy: CDM TOOL06.</summary>
public static class Flaring
{
    public static Term Emissions(Worksheet sheet, IEnumerable<Flare> flares) =>
        Term.Sum(flares.Select(flare => sheet.Detail("flare_CO2e", flare.Name, sheet.GWP_CH4 * Unburnt(sheet, flare))));

    private static Term Unburnt(Worksheet sheet, Flare flare)
    {
        var F_CH4 = MethaneSent(sheet, flare);
        var whileDown = sheet.GivenOrNone(flare.MethaneWhileDown);
        if ((whileDown > F_CH4).Holds)
        {
            return sheet.Refuse(flare, nameof(flare.MethaneWhileDown), Codes.OutOfRange, "This is more than all the methane sent to the flare.", "Give it as a part of that total.");
        }

        var whileWorking = F_CH4 - whileDown;
        return (whileWorking * (1 - Efficiency(sheet, flare, whileWorking))) + whileDown;
    }

    private static Term MethaneSent(Worksheet sheet, Flare flare)
    {
        switch (sheet.OneOf(flare, nameof(flare.Methane), nameof(flare.GasVolume)))
        {
            case nameof(flare.Methane):
                sheet.Unused(flare, "the methane is given", nameof(flare.MethaneFraction), nameof(flare.MethaneDensity));
                return sheet.Given(flare.Methane);
            case nameof(flare.GasVolume):
                return sheet.Given(flare.GasVolume) * sheet.Need(flare, nameof(flare.MethaneFraction), "a gas volume") * sheet.GivenOr(flare.MethaneDensity, "rho_CH4_flare");
            default:
                return Term.Missing;
        }
    }

    private static Term Efficiency(Worksheet sheet, Flare flare, Term methaneIn)
    {
        if (sheet.Optional(flare.MethaneInExhaust) is not { } methaneOut)
        {
            var given = sheet.Optional(flare.Efficiency);
            if (given is not null && flare.Type == FlareType.Open && (given > sheet.Row("eta_flare", flare, nameof(flare.Type))).Holds)
            {
                return OpenFlareIsNotMeasured(sheet, flare, nameof(flare.Efficiency));
            }

            return given ?? sheet.Row("eta_flare", flare, nameof(flare.Type));
        }

        sheet.OneOf(flare, nameof(flare.Efficiency), nameof(flare.MethaneInExhaust));
        if (flare.Type == FlareType.Open)
        {
            return OpenFlareIsNotMeasured(sheet, flare, nameof(flare.MethaneInExhaust));
        }

        var measured = 1 - Term.Ratio(methaneOut, methaneIn);
        return Term.Max(flare.Type == FlareType.LowHeight ? measured - sheet.Constant("low_height_deduction") : measured, 0);
    }

    private static Term OpenFlareIsNotMeasured(Worksheet sheet, Flare flare, string property) => sheet.Refuse(
        flare, property, Codes.NotAllowed, "An open flare cannot claim more than the default efficiency.", "Remove this, or correct the type.", sheet.Rules.Cite("eta_flare"));
}
