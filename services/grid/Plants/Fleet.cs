using Google.Protobuf;

namespace Biomass.Grid.Plants;

/// <summary>A power system's plants and imports by data year, checked so that nothing is counted twice or lost.</summary>
internal sealed class Fleet
{
    // Publishers round each row alone.
    private const double UnitsMayExceedStationBy = 1.02;

    // A unit's name may differ from its station's, but starts the same: "AGARTALA ST-I" of "AGARTALA GT".
    private const int LettersSharedWithStation = 3;

    private readonly Worksheet sheet;
    private readonly ILookup<DataYear, Supplier> byYear;
    private readonly Dictionary<DataYear, SystemYear> figures = [];

    public Fleet(Worksheet sheet, PowerSystem system)
    {
        (this.sheet, System) = (sheet, system);
        var stated = DataYear.Of(sheet, system, system.Year);
        var named = system.Plants.Select(plant => DataYear.Read(plant.Year)).OfType<DataYear>().Distinct().ToList();
        LastYear = stated ?? named.DefaultIfEmpty().MaxBy(year => year.Start);
        var usual = stated ?? (named.Count <= 1 ? LastYear : null);
        All = [.. system.Plants.Select(plant => new Supplier(sheet, plant, YearOf(plant, plant.Year, usual))), .. system.Imports.Select(import => new Supplier(sheet, import, YearOf(import, import.Year, usual)))];
        byYear = All.ToLookup(supplier => supplier.Year);
        Years = [.. byYear.Where(year => year.Key.Start <= LastYear.Start && year.Any(supplier => !supplier.IsImport)).Select(year => year.Key).OrderBy(year => year.Start)];
        if (!Years.Contains(LastYear))
        {
            sheet.Refuse(system, nameof(system.Year), Codes.Missing, $"No plant has data for the year {LastYear}.", $"The plants' years are: {string.Join(", ", named)}.");
        }

        foreach (var year in system.Years.Where(year => !figures.TryAdd(YearOf(year, year.Year, usual), year)))
        {
            sheet.Refuse(year, nameof(year.Year), Codes.RepeatedKey, "This year is given twice.", "Give it once.");
        }

        CheckPlants(sheet, All);
        CheckUnitsAgainstStations();
    }

    public PowerSystem System { get; }

    public IReadOnlyList<Supplier> All { get; }

    public DataYear LastYear { get; }

    /// <summary>Those with plants, up to <see cref="LastYear"/>, in order.</summary>
    public IReadOnlyList<DataYear> Years { get; }

    public static void CheckPlants(Worksheet sheet, IEnumerable<Supplier> suppliers)
    {
        Dictionary<(DataYear, string, string, Google.Type.Date?, int, double), Supplier> seen = [];
        foreach (var supplier in suppliers)
        {
            if (supplier.Plant is not { } plant)
            {
                continue;
            }

            if (plant.Commissioned is not null && plant.CommissionedYear != 0 && Dates.CommonEra(plant.CommissionedYear) != Dates.CommonEra(plant.Commissioned.Year))
            {
                sheet.OneOf(plant, nameof(plant.Commissioned), nameof(plant.CommissionedYear));
            }

            if (supplier.Generation is null && PlantEmissions.AreReported(plant))
            {
                sheet.Lacks(plant, nameof(plant.NetGeneration), $"{Names.Quote(supplier.Name)} has emissions, so its factor");
            }
            else if (supplier.EG.Value == 0 && PlantEmissions.AreReported(plant))
            {
                sheet.Warn(
                    plant, nameof(plant.NetGeneration), "EMITS_WITHOUT_GENERATING", $"{Names.Quote(supplier.Name)} has emissions and generated nothing, which raises any margin that it is in.", "Check its generation.");
            }

            var key = (supplier.Year, Names.Key(supplier.Name), $"{plant.Level} {Names.Key(plant.Type)} {Names.Key(plant.Fuel)}", plant.Commissioned, plant.CommissionedYear, supplier.EG.Value);
            if (supplier.EG.Value > 0 && !seen.TryAdd(key, supplier))
            {
                sheet.Refuse(plant, nameof(plant.Name), Codes.RepeatedKey, $"{Names.Quote(supplier.Name)} is listed twice with the same generation.", "Remove one, or give each unit its own name or number.");
            }
        }
    }

    public IEnumerable<Supplier> In(DataYear year) => byYear[year];

    /// <summary>What makes up a year's supply, each once: stations and imports, without the units that stations include.</summary>
    public List<Supplier> Wholes(DataYear year) => [.. byYear[year].Where(supplier => supplier.Plant?.Level != PlantLevel.Unit && supplier.Generation is not null)];

    public SystemYear? FiguresOf(DataYear year) => figures.GetValueOrDefault(year);

    private static string Stem(Supplier supplier) => Names.Key(supplier.Plant!.Name) is var key ? key[..Math.Min(key.Length, LettersSharedWithStation)] : "";

    private DataYear YearOf(IMessage owner, string text, DataYear? usual)
    {
        if (string.IsNullOrWhiteSpace(text) && usual is null)
        {
            sheet.Lacks(owner, "Year", "a grid with several years");
        }

        var year = DataYear.Of(sheet, owner, text) ?? usual ?? LastYear;
        if (year.IsFiscal != LastYear.IsFiscal || year.IsNamed != LastYear.IsNamed)
        {
            sheet.Refuse(owner, "Year", Codes.Conflict, $"The year {year} does not go with the plants' year{(LastYear.IsNamed ? $" {LastYear}" : ", which is not named")}.", "Name all years, and in the same way.");
        }

        return year;
    }

    /// <summary>For a unit whose name is like no station's: the station above it if that is of its kind, or else the unit itself.</summary>
    private Supplier StationAbove(List<Supplier> listed, int index)
    {
        var unit = listed[index];
        if (listed.FindLastIndex(index, other => other.Plant!.Level == PlantLevel.Station) is not (>= 0 and var at)
            || !Names.Same(listed[at].Plant!.Type + listed[at].Plant!.Fuel, unit.Plant!.Type + unit.Plant.Fuel))
        {
            return unit;
        }

        sheet.Warn(unit.Given, null, "STATION_ASSUMED", $"{Names.Quote(unit.Name)} is taken to be part of {Names.Quote(listed[at].Name)}, above it.", "If it is not, add its own station's total as unit 0.");
        return listed[at];
    }

    /// <summary>An error where the operating margin would lose a unit's generation, unless the publisher's flags say what is in that margin.</summary>
    private void ReportNoStation(List<Supplier> units, bool marginIsFlagged)
    {
        const string Remedy = "Add the station's total, as unit 0, or leave this unit's number out.";
        var isSimple = System.Method <= OperatingMarginMethod.Simple;
        var lost = units.Find(unit => unit.EG.Value > 0
            && (!isSimple || (unit.Plant!.HasMustRun ? !unit.Plant.MustRun : !marginIsFlagged && PlantKinds.BurnsFossilFuel(sheet, unit.Plant) != false)));
        var cause = $"{Names.Quote((lost ?? units[0]).Name)} is a unit of a station whose total is not listed";
        if (lost is null)
        {
            sheet.Warn(units[0].Given, nameof(Plant.Unit), "STATION_NOT_LISTED", $"{cause}, so it is in neither the operating margin nor the grid's total generation.", Remedy);
        }
        else
        {
            sheet.Refuse(lost.Given, nameof(Plant.Unit), Codes.Missing, $"{cause}.", Remedy);
        }
    }

    /// <summary>A unit counts in the operating margin only through its station, so one with no station would be lost.</summary>
    private void CheckUnitsAgainstStations()
    {
        var listed = All.Where(supplier => supplier.Plant?.Level is PlantLevel.Station or PlantLevel.Unit).ToList();
        var stems = listed.Where(supplier => supplier.Plant!.Level == PlantLevel.Station).Select(Stem).ToHashSet();
        var marginIsFlagged = listed.TrueForAll(supplier => supplier.Plant!.Level == PlantLevel.Unit || supplier.Plant.HasMustRun) && stems.Count > 0;
        foreach (var family in listed.Index().GroupBy(row => (row.Item.Year, Stem(stems.Contains(Stem(row.Item)) ? row.Item : StationAbove(listed, row.Index))), row => row.Item))
        {
            var levels = family.ToLookup(supplier => supplier.Plant!.Level);
            var (stations, units) = (levels[PlantLevel.Station].ToList(), levels[PlantLevel.Unit].ToList());
            if (stations.Count == 0)
            {
                ReportNoStation(units, marginIsFlagged);
            }
            else if (Supplier.GenerationOf(units).Value > Supplier.GenerationOf(stations).Value * UnitsMayExceedStationBy)
            {
                var stray = units.Find(unit => !stations.Exists(station => Names.Same(station.Plant!.Name, unit.Plant!.Name))) ?? units[0];
                sheet.Warn(
                    stray.Given, null, "UNITS_EXCEED_STATION", $"Units such as {Names.Quote(stray.Name)} generate more than their stations' totals, and the operating margin counts only the totals.",
                    "Check that each unit's station has a row of its own.");
            }
        }
    }
}
