using Biomass.Grid.Plants;

namespace Biomass.Grid.Build;

/// <summary>CDM TOOL07, the build margin: given, from a given sample, or from the sample that the tool's procedure chooses.</summary>
internal static class BuildMargin
{
    /// <param name="listed">The units of a sample that is given apart from the plants.</param>
    /// <returns>Null where the plants say nothing of their age.</returns>
    public static Term? Define(Worksheet sheet, Fleet fleet, IReadOnlyList<Supplier> listed)
    {
        var system = fleet.System;
        string[] ways = [nameof(system.BuildMargin), nameof(system.BuildSample), nameof(system.ChooseSample)];
        var way = system.BuildMargin is not null || listed.Count > 0 || system.ChooseSample ? sheet.OneOf(system, ways) ?? ways[0] : null;
        var plants = fleet.In(fleet.LastYear).Where(supplier => !supplier.IsImport).ToList();
        var flagged = way is null && plants.Exists(supplier => supplier.Plant!.InBuildMargin);
        foreach (var supplier in fleet.All)
        {
            supplier.InBuildMargin(false, supplier.IsImport ? "an import" : supplier.Year != fleet.LastYear ? "another year" : way == ways[0] ? "the build margin is given"
                : flagged && supplier.Plant!.Cdm ? "a CDM project, not in the given sample"
                : flagged || listed.Count > 0 ? "not in the given sample"
                : "no commissioning date");
        }

        var choose = way == ways[2] || (way is null && !flagged);
        sheet.Unused(system, "the tool's procedure does not choose the sample", choose ? [] : [nameof(system.AssessedOn)]);
        if (way == ways[0])
        {
            return sheet.Define("EF_grid_BM", sheet.Given(system.BuildMargin));
        }

        if (listed.Count > 0)
        {
            Fleet.CheckPlants(sheet, listed);
            return Of(sheet, system, Given(listed), EG_total: null);
        }

        if (way is null && !flagged && !plants.Exists(supplier => supplier.Plant!.Commissioned is not null || supplier.Plant.CommissionedYear != 0))
        {
            return null;
        }

        var EG_total = sheet.Define("EG_total", Supplier.GenerationOf(fleet.Wholes(fleet.LastYear).Where(supplier => !supplier.IsImport)));
        var EG_target = sheet.Define("EG_target", (EG_total - Supplier.GenerationOf(CdmUnits(plants))) * sheet.Constant("sample_share"));
        var sample = flagged ? Given([.. plants.Where(supplier => supplier.Plant!.InBuildMargin)]) : new Sample(sheet, fleet, plants, EG_target).Choose();
        var EF_grid_BM = Of(sheet, system, sample, EG_total);
        if ((sheet["EG_BM"] >= EG_target).Fails)
        {
            var cause = $"The sample generates {sheet["EG_BM"].Value:N0} MWh, short of the {EG_target.Value:N0} MWh that the tool asks for.";
            sheet.Findings.Add(Findings.Of(
                flagged ? Severity.Warning : Severity.Error, "SAMPLE_TOO_SMALL", sheet.Inputs.PathOf(system, nameof(system.Plants)), cause,
                flagged ? "Flag more units." : "Give the commissioning dates of more units.", sheet.Rules.Cite("sample_share")));
        }

        return EF_grid_BM;
    }

    /// <summary>A station that is marked as a whole already includes its marked units.</summary>
    private static IEnumerable<Supplier> CdmUnits(List<Supplier> plants)
    {
        var marked = plants.FindAll(supplier => supplier.Plant!.Cdm);
        var stations = marked.Where(supplier => supplier.Plant!.Level == PlantLevel.Station).Select(supplier => Names.Key(supplier.Plant!.Name)).ToHashSet();
        return marked.Where(supplier => supplier.Plant!.Level != PlantLevel.Unit || !stations.Contains(Names.Key(supplier.Plant.Name)));
    }

    private static List<(Supplier Unit, Term CO2)> Given(IReadOnlyList<Supplier> units)
    {
        // A station that is flagged together with its own units would count twice.
        var ofUnits = units.Where(supplier => supplier.Plant!.Level == PlantLevel.Unit).Select(supplier => Names.Key(supplier.Plant!.Name)).ToHashSet();
        foreach (var unit in units)
        {
            var twice = unit.Plant!.Level == PlantLevel.Station && ofUnits.Contains(Names.Key(unit.Plant.Name));
            if (!twice)
            {
                unit.NeedGeneration("build margin");
            }

            unit.InBuildMargin(!twice && unit.Generation is not null, twice ? "a station whose units are listed" : unit.Generation is null ? "no generation reported" : "in the given sample");
        }

        return [.. units.Where(unit => unit.Use.BuildMargin.Included).Select(unit => (unit, unit.CO2))];
    }

    private static Term Of(Worksheet sheet, PowerSystem system, List<(Supplier Unit, Term CO2)> sample, Term? EG_total)
    {
        var EG_BM = sheet.Define("EG_BM", Supplier.GenerationOf(sample.Select(member => member.Unit)));
        if (EG_BM.Value == 0)
        {
            return sheet.Refuse(system, nameof(system.Plants), Codes.Missing, "No unit of the build margin's sample generated anything.", "Give the generation and commissioning date of the newest units.");
        }

        _ = EG_total is null ? null : sheet.Define("share_BM", EG_BM / EG_total);
        return sheet.Define("EF_grid_BM", Term.Sum(sample.Select(member => member.CO2)) / EG_BM);
    }
}
