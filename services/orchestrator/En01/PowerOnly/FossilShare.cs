using Biomass.Orchestrator.En01.Common;

namespace Biomass.Orchestrator.En01.PowerOnly;

/// <summary>Steps 1.4 and 1.7, and eq. 30: the least and the most that the baseline's fossil plants would have made, and their factor.</summary>
internal sealed class FossilShare(Worksheet sheet, IReadOnlyList<En01FossilPlant> plants)
{
    public bool IsBurnt => plants.Count > 0;

    public Term DefineFactor() => sheet.Define("EF_BL_FF", FossilFactors.OfPower(sheet, plants.Select(plant => (plant.Name, (En01FossilPower?)plant.Factor))));

    public void NeedsNoLimits()
    {
        foreach (var plant in plants)
        {
            sheet.Unused(
                plant, "off the grid all other power is fossil", nameof(plant.Capacity), nameof(plant.LoadFactor), nameof(plant.History),
                nameof(plant.FossilOnlyEfficiency), nameof(plant.MinimumGeneration));
        }
    }

    /// <summary>The capacity of eq. 30, in MW.</summary>
    public Term Capacity() => Term.Sum(plants.Select(plant =>
        sheet.Need(plant, nameof(plant.Capacity), "a plant with a grid", sheet.Rules.Cite("EG_BL_MAX_FF"))
        * sheet.Need(plant, nameof(plant.LoadFactor), "a plant with a grid", sheet.Rules.Cite("EG_BL_MAX_FF"))));

    /// <summary>Cases 3 and 4 of step 1.4.</summary>
    public (Term Minimum, string Case) Minimum(BiomassShare biomass)
    {
        foreach (var plant in plants)
        {
            CheckHistory(plant, biomass.IsBurnt);
        }

        var earlier = plants.Where(plant => plant.History.Count > 0).ToList();
        if (earlier is [] && biomass.AnyCofired)
        {
            var technical = Term.Sum(plants.Select(plant => sheet.GivenOrNone(plant.MinimumGeneration))) * sheet.YearShare;
            return (sheet.Detail("EG_FF_technical", "", biomass.IfCofiring(technical, 0)), "4");
        }

        foreach (var plant in plants)
        {
            var because = earlier is [] ? $"the baseline co-fires no residue in {sheet.Days} (para 129(a))" : "the site's history sets the minimum";
            sheet.Unused(plant, because, nameof(plant.MinimumGeneration));
        }

        if (earlier is [])
        {
            return (Term.Zero, "4");
        }

        var histories = earlier.ConvertAll(Generation);
        var years = Enumerable.Range(0, History.Years).Select(x => Term.Sum(histories.Select(history => history.ElementAtOrDefault(x) ?? Term.Missing)));
        return (sheet.Detail("EG_FF_lowest", "", Term.Min(years) * sheet.YearShare), "3");
    }

    private void CheckHistory(En01FossilPlant plant, bool siteBurnsBiomass)
    {
        History.Check(sheet, plant, nameof(plant.History), plant.History.Count, "para 124");
        if (plant is { History.Count: 0, Factor.NewPlant: false })
        {
            sheet.Refuse(
                plant, nameof(plant.History), Codes.Missing, "An existing plant with a grid needs its three years before the project.",
                "Give history, or write new_plant: true.", sheet.Rules.Cite("EG_FF_lowest"));
        }

        if (siteBurnsBiomass && plant.History.Any(year => year.Generation is not null))
        {
            sheet.Warn(
                plant, nameof(plant.History), "HISTORY_NOT_FROM_FUEL", "All this generation counts as fossil, although the baseline burns biomass too.",
                "If the site made power from residues in those years, give each year's fuel instead.", sheet.Rules.Cite("EG_FF_x"));
        }

        if (plant.History.All(year => year.Fuel.Count == 0))
        {
            sheet.Unused(plant, "the history gives no fuel", nameof(plant.FossilOnlyEfficiency));
        }
    }

    /// <summary>Para 125, or eq. 23.</summary>
    private List<Term> Generation(En01FossilPlant plant)
    {
        var eta_p_FF = plant.History.Any(year => year.Fuel.Count > 0)
            ? Efficiencies.Need(sheet, plant, nameof(plant.FossilOnlyEfficiency), "a history of fuel", "eta_p_FF", plant.Name, defaults: null)
            : Term.Missing;
        return [.. plant.History.Select((year, x) => sheet.OneOf(year, nameof(year.Generation), nameof(year.Fuel)) == nameof(year.Fuel)
            ? sheet.Detail("EG_FF_x", $"{plant.Name} year {x + 1}".TrimStart(), eta_p_FF * FossilFuel.Energy(sheet, year.Fuel, Side.Baseline) / Molar.GJPerMWh)
            : sheet.Given(year.Generation))];
    }
}
