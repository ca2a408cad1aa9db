namespace Biomass.Core.Tools;

/// <summary>Methane that a flare fails to destroy: CDM TOOL06.</summary>
public static class Flaring
{
    /// <param name="defaultFraction">What <c>methane_fraction: default</c> stands for, where the document has a default.</param>
    public static Term Emissions(Worksheet sheet, IEnumerable<Flare> flares, Term? defaultFraction = null) =>
        Term.Sum(flares.Select(flare => sheet.Detail("flare_CO2e", flare.Name, sheet.GWP_CH4 * Unburnt(sheet, flare, defaultFraction))));

    private static Term Unburnt(Worksheet sheet, Flare flare, Term? defaultFraction)
    {
        var F_CH4 = MethaneSent(sheet, flare, defaultFraction);
        var whileDown = sheet.GivenOrNone(flare.MethaneWhileDown);
        if ((whileDown > F_CH4).Holds)
        {
            return sheet.Refuse(flare, nameof(flare.MethaneWhileDown), Codes.OutOfRange, "This is more than all the methane sent to the flare.", "Give it as a part of that total.");
        }

        var whileWorking = F_CH4 - whileDown;
        return (whileWorking * (1 - Efficiency(sheet, flare, whileWorking))) + whileDown;
    }

    private static Term MethaneSent(Worksheet sheet, Flare flare, Term? defaultFraction)
    {
        switch (sheet.OneOf(flare, nameof(flare.Methane), nameof(flare.GasVolume)))
        {
            case nameof(flare.Methane):
                sheet.Unused(flare, "the methane is given", nameof(flare.MethaneFraction), nameof(flare.MethaneDensity));
                return sheet.Given(flare.Methane);
            case nameof(flare.GasVolume):
                var v_CH4 = (flare.MethaneFraction is { UseDefault: true } ? defaultFraction : null) ?? sheet.Need(flare, nameof(flare.MethaneFraction), "a gas volume");
                return sheet.Given(flare.GasVolume) * v_CH4 * sheet.GivenOr(flare.MethaneDensity, "rho_CH4_flare");
            default:
                return Term.Missing;
        }
    }

    private static Term Efficiency(Worksheet sheet, Flare flare, Term methaneIn)
    {
        if (sheet.Optional(flare.MethaneInExhaust) is not { } methaneOut)
        {
            return sheet.Optional(flare.Efficiency) is { } given ? Measured(sheet, flare, nameof(flare.Efficiency), given) : sheet.Row("eta_flare", flare, nameof(flare.Type));
        }

        sheet.OneOf(flare, nameof(flare.Efficiency), nameof(flare.MethaneInExhaust));
        return Measured(sheet, flare, nameof(flare.MethaneInExhaust), Term.Max(1 - Term.Ratio(methaneOut, methaneIn), 0));
    }

    /// <summary>Only an enclosed flare can show more than an open one's default.</summary>
    private static Term Measured(Worksheet sheet, Flare flare, string property, Term efficiency) => flare.Type switch
    {
        FlareType.Enclosed => efficiency,
        FlareType.LowHeight => Term.Max(efficiency - sheet.Constant("low_height_deduction"), 0),
        _ when !(efficiency > sheet.Rules.Table("eta_flare").Find(FlareType.Open)!).Holds => efficiency,
        FlareType.Open => sheet.Refuse(
            flare, property, Codes.NotAllowed, "An open flare cannot claim more than the default efficiency.", "Remove this, or correct the type.", sheet.Rules.Cite("eta_flare")),
        _ => sheet.Lacks(flare, nameof(flare.Type), "an efficiency above an open flare's", sheet.Rules.Cite("eta_flare")),
    };
}
