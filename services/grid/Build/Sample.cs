using Biomass.Grid.Plants;

namespace Biomass.Grid.Build;

/// <summary>CDM TOOL07's procedure for the build margin's sample. The steps are numbered as in docs/grid.md.</summary>
/// <param name="plants">Those of the last data year.</param>
internal sealed class Sample(Worksheet sheet, Fleet fleet, List<Supplier> plants, Term EG_target)
{
    // A fiscal year's label does not say when it ends. India's, April to March, is taken (reading F4).
    private const int UsualFirstMonth = 4;

    private readonly List<Supplier> chosen = [];
    private Term generation = Term.Zero;

    private bool ReachesTarget => !(generation >= EG_target).Fails;

    public List<(Supplier Unit, Term CO2)> Choose()
    {
        var candidates = Candidates();
        if (candidates.Count == 0)
        {
            return [];
        }

        var oldBefore = AssessedOn(candidates).AddYears(-(int)sheet.Constant("sample_age").Value);
        var (cdm, others) = (candidates.FindAll(unit => unit.Plant!.Cdm), candidates.FindAll(unit => !unit.Plant!.Cdm));
        cdm.ForEach(unit => unit.InBuildMargin(false, "a CDM project"));
        others.ForEach(unit => unit.InBuildMargin(false, "older than the sample"));

        // Both sets are the newest units, so the one that generates more is the longer.
        var least = (int)sheet.Constant("sample_units").Value;
        Add(others, () => ReachesTarget && chosen.Count >= least, () => ReachesTarget ? $"step 2: among the {least} newest units" : "step 2: among the newest units that reach the target");
        var reachesBackTo = ReachesTarget ? chosen.Min(Started) : DateOnly.MinValue;
        plants.FindAll(unit => unit.Plant is { Level: not PlantLevel.Station, Cdm: false, Retrofit: false } && Started(unit) >= reachesBackTo && !IsOld(unit))
            .ForEach(unit => unit.NeedGeneration("build margin"));
        if (!chosen.Exists(IsOld) && ReachesTarget)
        {
            return chosen.ConvertAll(unit => (unit, unit.CO2));
        }

        chosen.FindAll(IsOld).ForEach(unit => unit.InBuildMargin(false, "step 3: dropped as old"));
        chosen.RemoveAll(IsOld);
        generation = Supplier.GenerationOf(chosen);
        Add(cdm, () => ReachesTarget, () => "step 3: a CDM project, added in place of old units");
        var young = chosen.Count;
        Add(others.FindAll(IsOld), () => ReachesTarget, () => "step 4: an old unit, added to reach the target");
        return [.. chosen.Select((unit, i) => (unit, i < young ? unit.CO2 : PlantEmissions.ByDefaultEfficiency(sheet, unit)))];

        bool IsOld(Supplier unit) => Started(unit) < oldBefore;
    }

    /// <summary>A year alone counts as its last day.</summary>
    private static DateOnly? Started(Supplier unit) =>
        Dates.Read(unit.Plant!.Commissioned) ?? (unit.Plant.CommissionedYear is > 0 and < 10_000 and var year ? new DateOnly(Dates.CommonEra(year), 12, 31) : null);

    /// <summary>Newest first. Of units that started together, the cleanest comes first, so the order of rows never matters (reading F5).</summary>
    private void Add(List<Supplier> units, Func<bool> enough, Func<string> reason)
    {
        foreach (var together in units.GroupBy(Started).OrderByDescending(group => group.Key).TakeWhile(_ => !enough()))
        {
            var ordered = together.Count() == 1 ? together.ToList() : [.. together.OrderBy(unit => unit.EF_EL.Value).ThenByDescending(unit => unit.EG.Value).ThenBy(unit => unit.Name, StringComparer.Ordinal)];
            foreach (var unit in ordered)
            {
                if (enough())
                {
                    sheet.Flag("F5", "The sample ends among units that started at the same time, and takes those with the lowest emission factors.", unit.Given);
                    return;
                }

                unit.InBuildMargin(true, reason());
                chosen.Add(unit);
                generation += unit.EG;
            }
        }
    }

    private List<Supplier> Candidates()
    {
        var withUnits = plants.Where(supplier => supplier.Plant!.Level == PlantLevel.Unit).Select(supplier => Names.Key(supplier.Plant!.Name)).ToHashSet();
        List<Supplier> candidates = [], undated = [];
        foreach (var supplier in plants)
        {
            var plant = supplier.Plant!;
            var reason = plant.Level == PlantLevel.Station && (Started(supplier) is null || withUnits.Contains(Names.Key(plant.Name))) ? "a station's total; the sample is of units"
                : plant.Retrofit ? "a retrofit"
                : supplier.EG.Value == 0 ? "no generation reported"
                : null;
            supplier.InBuildMargin(false, reason ?? "no commissioning date");
            (reason is not null ? [] : Started(supplier) is null ? undated : candidates).Add(supplier);
        }

        var unplaced = sheet["EG_total"].Value - Supplier.GenerationOf(candidates.Concat(plants.Where(supplier => supplier.Plant!.Retrofit))).Value;
        if (undated.Count > 0 || unplaced > sheet["EG_total"].Value * 0.01)
        {
            sheet.Warn(
                undated.FirstOrDefault()?.Given ?? fleet.System, null, "UNITS_UNDATED",
                $"{Math.Max(unplaced, 0):N0} MWh come from units that are not listed with a commissioning date. They are taken to be older than the sample.",
                "List every recent unit with its date.", sheet.Rules.Cite("EF_grid_BM"));
        }

        return candidates;
    }

    private DateOnly AssessedOn(List<Supplier> candidates)
    {
        if (Dates.Read(fleet.System.AssessedOn) is { } stated)
        {
            return stated;
        }

        var day = fleet.LastYear.IsNamed ? fleet.LastYear.DaysFrom(UsualFirstMonth).To : candidates.Max(Started)!.Value;
        sheet.Flag("F4", $"Units' ages are judged on {day.Iso()}, {(fleet.LastYear.IsNamed ? "the end of the data year" : "when the newest unit started")}. Give assessed_on for another day.");
        return day;
    }
}
