namespace Biomass.Grid.Plants;

/// <summary>CDM TOOL07, options A1 to A3: a plant's CO2 in a year. Defaults are the IPCC's lower bounds, as for any baseline.</summary>
internal static class PlantEmissions
{
    private const int LastYearOfOlderDefaults = 2000;

    /// <summary>The plant's figures show that it emits.</summary>
    public static bool AreShown(Plant plant) => AreReported(plant) || plant.EmissionFactor?.Value > 0 || plant.FuelEmissionFactor?.Value > 0;

    /// <summary>It has CO2 or fuel use for the year, so it ran.</summary>
    public static bool AreReported(Plant plant) => plant.Co2?.Value > 0 || plant.Fuels.Any(fuel => fuel.Quantity?.Value > 0);

    public static Term Of(Worksheet sheet, Supplier supplier, Plant plant)
    {
        var fuels = plant.Fuels.Where(fuel => PlantKinds.IsFossil(sheet, fuel.Name) != false).ToList();
        (string Name, bool Given)[] ways = [("co2", plant.Co2 is not null), ("fuels", fuels.Count > 0), ("emission_factor", plant.EmissionFactor is not null), ("efficiency", plant.Efficiency is not null)];
        if (ways.Where(way => way.Given).Select(way => way.Name).ToList() is [var first, var second, ..])
        {
            sheet.Note(null, null, Codes.NotUsed, $"Where a plant has both {first} and {second}, its CO2 comes from {first}.", sheet.Rules.Cite("plant_CO2"));
        }

        var burnsFossilFuel = PlantKinds.BurnsFossilFuel(sheet, plant);
        return sheet.Detail("plant_CO2", supplier.Qualifier, plant switch
        {
            { Co2: not null } => sheet.Given(plant.Co2),
            _ when fuels.Count > 0 => FossilFuel.Emissions(sheet, fuels, Side.Baseline),
            { EmissionFactor: not null } => supplier.EG * sheet.Given(plant.EmissionFactor),
            _ when supplier.IsImport => supplier.EG * sheet.Constant("EF_import"),
            _ when supplier.EG.Value == 0 || burnsFossilFuel == false || (burnsFossilFuel is null && plant.MustRun && plant.Efficiency is null) => supplier.EG * sheet.Constant("EF_no_fuel"),
            { Efficiency: not null } => ByEfficiency(sheet, supplier, plant, sheet.Optional(plant.Efficiency) ?? DefaultEfficiency(sheet, plant)),
            _ => sheet.Refuse(
                plant, nameof(plant.Co2), Codes.Missing, $"Nothing gives the CO2 of {Names.Quote(supplier.Name)}, and absent is not zero.",
                "Give its CO2, its fuel use, its emission factor or its efficiency. If only its generation is known, write 0 for its CO2 (option A3).", sheet.Rules.Cite("plant_CO2")),
        });
    }

    public static Term Of(Worksheet sheet, Supplier supplier, Import import)
    {
        if (import.AnnexI)
        {
            sheet.Unused(import, "imports from an Annex I country count as 0", nameof(import.EmissionFactor));
        }
        else if (import.EmissionFactor is null)
        {
            sheet.Note(import, null, Codes.DefaultUsed, "The import has no emission factor, and counts as 0 tCO2/MWh.", sheet.Rules.Cite("EF_import"));
        }

        return sheet.Detail("plant_CO2", supplier.Qualifier, supplier.EG * sheet.GivenOr(import.AnnexI ? null : import.EmissionFactor, "EF_import"));
    }

    /// <summary>For an old unit that the last step adds to the build margin: option A2 with the default efficiency (reading F6).</summary>
    public static Term ByDefaultEfficiency(Worksheet sheet, Supplier supplier)
    {
        var plant = supplier.Plant!;
        if (PlantKinds.BurnsFossilFuel(sheet, plant) == false)
        {
            return supplier.CO2;
        }

        if (plant.Technology == "")
        {
            sheet.Warn(
                plant, null, "OLD_UNIT_OWN_FACTOR", $"{Names.Quote(supplier.Name)} is an old unit, for which the tool wants a default efficiency. It has no technology, so its own figures are used.",
                "Give its technology.", sheet.Rules.Cite("EF_grid_BM"));
            return supplier.CO2;
        }

        return sheet.Detail("plant_CO2", $"{supplier.Qualifier}, by default efficiency", ByEfficiency(sheet, supplier, plant, DefaultEfficiency(sheet, plant)));
    }

    private static Term ByEfficiency(Worksheet sheet, Supplier supplier, Plant plant, Term eta)
    {
        var table = sheet.Rules.Table("EF_CO2_lower");
        var EF_CO2 = sheet.Optional(plant.FuelEmissionFactor) ?? table.Find(plant.Fuel) ?? sheet.Rules.Table("EF_CO2_family").Find(plant.Fuel) ?? sheet.Refuse(
            plant, nameof(plant.FuelEmissionFactor), Codes.Missing, $"Option A2 needs the fuel's CO2 factor, and there is no IPCC default for {Names.Quote(plant.Fuel)}.",
            $"Give the figure, or use the fuel's IPCC name. {Names.Suggest(plant.Fuel, table.RowNames)}", table.Label.Citation);
        return supplier.EG * (EF_CO2 * Molar.GJPerMWh / eta);
    }

    private static Term DefaultEfficiency(Worksheet sheet, Plant plant)
    {
        // With no date, the newer and higher efficiency gives the lower factor.
        var built = Dates.Read(plant.Commissioned)?.Year ?? Dates.CommonEra(plant.CommissionedYear);
        var table = sheet.Rules.Table(built is > 0 and <= LastYearOfOlderDefaults ? "eta_to_2000" : "eta_after_2000");
        var family = sheet.Rules.RowKey(plant.Fuel) is var fuel && fuel.EndsWith("gas", StringComparison.Ordinal) ? "gas"
            : fuel.EndsWith("oil", StringComparison.Ordinal) || fuel == "diesel" ? "oil"
            : fuel.EndsWith("coal", StringComparison.Ordinal) || fuel is "lignite" or "anthracite" ? "coal"
            : fuel;
        return table.Find(plant.Technology) ?? table.Find($"{family} {plant.Technology}") ?? sheet.Refuse(
            plant, nameof(plant.Technology), Codes.NoDefault, $"There is no default efficiency for the technology {Names.Quote(plant.Technology)} at this unit's age.",
            Names.Suggest(plant.Technology, table.RowNames), table.Label.Citation);
    }
}
