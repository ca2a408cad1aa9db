namespace Biomass.Core.Tools;

/// <summary>CO2 from freight: CDM TOOL12.</summary>
public static class FreightTool
{
    public static Term Emissions(Worksheet sheet, IEnumerable<Freight> activities) =>
        Term.Sum(activities.Select(freight => sheet.Detail("freight_CO2", freight.Name, Emissions(sheet, freight))));

    private static Term Emissions(Worksheet sheet, Freight freight)
    {
        switch (sheet.OneOf(freight, nameof(freight.ReturnDistance), nameof(freight.Fuel)))
        {
            case nameof(freight.Fuel):
                sheet.Unused(freight, "the fuel is given", nameof(freight.Mass), nameof(freight.Vehicle));
                return FossilFuel.Emissions(sheet, freight.Fuel);
            case nameof(freight.ReturnDistance):
                var D = sheet.Given(freight.ReturnDistance);
                var FR = sheet.Need(freight, nameof(freight.Mass), "freight by distance");
                var EF_CO2_f = sheet.Row("EF_CO2_f", freight, nameof(freight.Vehicle));
                return D * FR * EF_CO2_f;
            default:
                return Term.Missing;
        }
    }
}
