namespace Biomass.Core.Tools;

/// <summary>The ratios that equations print, with the units that they convert between.</summary>
public static class Molar
{
    public static Term CO2PerCarbon { get; } = Term.Number(44, Units.TCO2e) / Term.Number(12, Units.TC);

    public static Term MethanePerCarbon { get; } = Term.Number(16, Units.TCH4) / Term.Number(12, Units.TC);

    public static Term N2OPerNitrogen { get; } = Term.Number(44, Units.TN2O) / Term.Number(28, Units.TN);

    public static Term GJPerMWh { get; } = Term.Number(3.6, Units.GJ / Units.MWh);
}
