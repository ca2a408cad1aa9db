namespace Biomass.Transport.Am0042;

/// <summary>AM0042 v01, section c, eq. 5 to 7.</summary>
internal static class Hauling
{
    public static void Define(Worksheet sheet, Am0042Transport input) => sheet.Define("PE_TP", Term.Sum(input.Hauls.Select(haul => Emissions(sheet, haul))));

    private static Term Emissions(Worksheet sheet, Haul haul)
    {
        switch (sheet.OneOf(haul, nameof(haul.Trips), nameof(haul.DryMass), nameof(haul.Hauled), nameof(haul.Fuel)))
        {
            case nameof(haul.Trips):
                sheet.Unused(haul, "the trips are counted", nameof(haul.DryTruckLoad), nameof(haul.TruckLoad));
                return sheet.Detail("PE_TP_trips", haul.Name, Driving(sheet, haul, sheet.Given(haul.Trips)));
            case nameof(haul.DryMass):
                return ByLoads(sheet, haul, sheet.Given(haul.DryMass), nameof(haul.DryTruckLoad));
            case nameof(haul.Hauled):
                return ByLoads(sheet, haul, sheet.Given(haul.Hauled), nameof(haul.TruckLoad));
            case nameof(haul.Fuel):
                sheet.Unused(haul, "the fuel is given", nameof(haul.DryTruckLoad), nameof(haul.TruckLoad), nameof(haul.ReturnDistance), nameof(haul.EmissionFactor));
                return sheet.Detail("PE_TP_fuel", haul.Name, FossilFuel.Emissions(sheet, haul.Fuel));
            default:
                return Term.Missing;
        }
    }

    // The biomass and the load must share one basis: dry mass over a wet load would count too few trips (reading A2).
    private static Term ByLoads(Worksheet sheet, Haul haul, Term BF_PJ, string load)
    {
        sheet.OneOf(haul, load, load == nameof(haul.TruckLoad) ? nameof(haul.DryTruckLoad) : nameof(haul.TruckLoad));
        var TL = sheet.Need(haul, load, "a quantity on that basis", sheet.Rules.Cite("PE_TP_loads"));
        return TL.Dimension.Fits(BF_PJ.Dimension)
            ? sheet.Detail("PE_TP_loads", haul.Name, Driving(sheet, haul, BF_PJ / TL))
            : sheet.Refuse(haul, load, Codes.UnitMismatch, $"The load is in {TL.Dimension}, but the biomass is in {BF_PJ.Dimension}.", "Give both as masses, or both as volumes.");
    }

    private static Term Driving(Worksheet sheet, Haul haul, Term N) =>
        N * sheet.Need(haul, nameof(haul.ReturnDistance), "transport by distance") * sheet.Need(haul, nameof(haul.EmissionFactor), "transport by distance");
}
