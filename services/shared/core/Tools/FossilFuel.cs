namespace Biomass.Core.Tools;

/// <summary>CO2 from burning fuel: CDM TOOL03, whose option B the methodologies also print.</summary>
public static class FossilFuel
{
    public static Term Emissions(Worksheet sheet, IEnumerable<Fuel> fuels, Side side = Side.Project) =>
        Term.Sum(fuels.Select(fuel => sheet.Detail("fuel_CO2", fuel.Name, CO2(sheet, fuel, side))));

    public static Term Energy(Worksheet sheet, IEnumerable<Fuel> fuels, Side side = Side.Project) =>
        Term.Sum(fuels.Select(fuel => Energy(sheet, fuel, side)));

    /// <summary>FC x NCV.</summary>
    public static Term Energy(Worksheet sheet, Fuel fuel, Side side = Side.Project)
    {
        var FC = sheet.Given(fuel.Quantity);
        if (FC.Dimension == Units.GJ)
        {
            sheet.Unused(fuel, "the quantity is already an energy", nameof(fuel.Ncv));
            return FC;
        }

        var NCV = sheet.Optional(fuel.Ncv) ?? IpccDefault(sheet, fuel, nameof(fuel.Ncv), "NCV", side);
        return Measured(sheet, fuel, FC, Units.GJ / NCV.Dimension) * NCV;
    }

    /// <summary>tCO2 per GJ, by whichever option the fuel's figures allow.</summary>
    public static Term EmissionFactor(Worksheet sheet, Fuel fuel, Side side = Side.Project) => fuel.CarbonContent is null
        ? sheet.Optional(fuel.EmissionFactor) ?? IpccDefault(sheet, fuel, nameof(fuel.EmissionFactor), "EF_CO2", side)
        : Term.Ratio(CO2(sheet, fuel, side), Energy(sheet, fuel, side));

    /// <summary>Whether the name is that of a fossil fuel in the IPCC's tables, or plain coal.</summary>
    public static bool IsFossil(RuleSet rules, string name) => rules.Table("NCV_upper").Find(name) is not null || Names.Key(name).EndsWith("coal", StringComparison.Ordinal) && !Names.Key(name).Contains("char", StringComparison.Ordinal);

    private static Term CO2(Worksheet sheet, Fuel fuel, Side side)
    {
        if (fuel.CarbonContent is null)
        {
            return Energy(sheet, fuel, side) * EmissionFactor(sheet, fuel, side);
        }

        sheet.OneOf(fuel, nameof(fuel.EmissionFactor), nameof(fuel.CarbonContent));
        return Measured(sheet, fuel, sheet.Given(fuel.Quantity), Units.Tonne) * sheet.Given(fuel.CarbonContent) * Molar.CO2PerCarbon;
    }

    /// <summary>The quantity as the mass or volume that its factor is stated for.</summary>
    private static Term Measured(Worksheet sheet, Fuel fuel, Term FC, Dimension wanted)
    {
        if (FC.Dimension.Fits(wanted))
        {
            return FC;
        }

        var rho = sheet.Optional(fuel.Density);
        if (rho is not null && (FC.Dimension * rho.Dimension).Fits(wanted))
        {
            return FC * rho;
        }

        return rho is not null && FC.Dimension / rho.Dimension == wanted ? FC / rho : sheet.Refuse(
            fuel, nameof(fuel.Quantity), Codes.UnitMismatch, $"The quantity is in {FC.Dimension}, but the fuel's figures are per {wanted}.",
            FC.Dimension == Units.GJ ? "Give the mass burnt, or emission_factor in place of carbon_content." : $"Give ncv per {FC.Dimension}, or a density that links the two.", sheet.Rules.Cite("fuel_CO2"));
    }

    private static Term IpccDefault(Worksheet sheet, Fuel fuel, string property, string symbol, Side side)
    {
        var bound = side == Side.Project ? "upper" : "lower";
        var table = sheet.Rules.Table($"{symbol}_{bound}");
        if (table.Find(fuel.Name) is not { } figure)
        {
            return sheet.Refuse(
                fuel, property, Codes.Missing, $"{symbol} is not given, and there is no IPCC default for {Names.Quote(fuel.Name)}.",
                $"Give the figure, or use the fuel's IPCC name. {Names.Suggest(fuel.Name, table.RowNames)}", table.Label.Citation);
        }

        sheet.Note(null, null, Codes.DefaultUsed, $"{symbol} of {Names.Quote(fuel.Name)} is the {bound} bound of the IPCC's default.", table.Label.Citation);
        return figure;
    }
}
