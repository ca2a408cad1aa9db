using Biomass.Orchestrator.En01.Common;
using static Biomass.Orchestrator.En01.Cogeneration.BaselineUnit;

namespace Biomass.Orchestrator.En01.Cogeneration;

/// <summary>Step 3.1: the heat that the baseline would have made from the biomass that it would have burnt.</summary>
internal static class BiomassHeat
{
    public static Term Define(Worksheet sheet, BaselinePlant plant, IEnumerable<BaselineBiomass> biomass, En01Allocation? allocation)
    {
        var types = biomass.GroupBy(lot => Names.Key(lot.Type)).OrderBy(type => type.Key, StringComparer.Ordinal).Select(type => Pooled(sheet, plant, [.. type], allocation)).ToList();

        // Fixed shares go first, then paras 51(c) and 35(d). A tie keeps the cleanest fossil capacity free.
        var firings = types.SelectMany(type => plant.Generators.Select(generator => (Type: type, Generator: generator, Efficiency: generator.EfficiencyOn(type.Lot.Type))))
            .Where(firing => firing.Efficiency is not null)
            .OrderByDescending(firing => firing.Type.IsFixed)
            .ThenBy(firing => firing.Generator.NeedsCofiring)
            .ThenByDescending(firing => Rank(firing.Efficiency!))
            .ThenByDescending(firing => firing.Generator.Fossil is { } fossil ? Rank(fossil.EmissionFactor / fossil.Efficiency) : double.PositiveInfinity)
            .ThenBy(firing => Rank(firing.Generator.Fossil?.Efficiency ?? 0))
            .ThenBy(firing => plant.Generators.Count(generator => generator.EfficiencyOn(firing.Type.Lot.Type) is not null));
        var HG_BL_BR = sheet.Define("HG_BL_BR", Term.Sum(firings.Select(firing =>
            firing.Type.Pool.Draw(firing.Generator, "HG_BL_BR_h", $"{firing.Type.Lot.Type} in {firing.Generator.Name}", "HG_room", firing.Efficiency))));
        RefuseExcess(sheet, types.FindAll(type => !type.IsFixed));
        return HG_BL_BR;
    }

    /// <summary>A misspelt type or a wrong fate would otherwise shrink the baseline's biomass heat unseen.</summary>
    public static void WarnOfUnused(Worksheet sheet, En01CogenerationBaseline baseline, En01Allocation? allocation, List<BaselineBiomass> biomass)
    {
        foreach (var entry in allocation?.Biomass.Where(entry => IsAbsent(entry.Type)) ?? [])
        {
            sheet.Unused(entry, BurnsNo(entry.Type), nameof(entry.Generators));
        }

        foreach (var (type, efficiency) in baseline.HeatGenerators.SelectMany(generator => generator.BiomassEfficiencyByType).Where(entry => IsAbsent(entry.Key)))
        {
            sheet.Warn(efficiency, null, Codes.NotUsed, $"This is not used, because {BurnsNo(type)}.", "Check the type's name, and its fate.");
        }

        foreach (var generator in baseline.HeatGenerators.Where(_ => biomass is []))
        {
            sheet.Unused(generator, $"no residue of {sheet.Days} has the fate energy on site, or an earlier use under burnt_before", nameof(generator.BiomassEfficiency));
        }

        bool IsAbsent(string type) => !biomass.Exists(lot => Names.Same(lot.Type, type));

        string BurnsNo(string type) => $"the baseline burns no {Names.Quote(type)} in {sheet.Days}";
    }

    private static BiomassType Pooled(Worksheet sheet, BaselinePlant plant, List<BaselineBiomass> lots, En01Allocation? allocation)
    {
        var type = lots[0].Type;
        var given = allocation?.Biomass.Where(entry => Names.Same(entry.Type, type)).ToList() ?? [];
        if (given is [_, var second, ..])
        {
            sheet.Refuse(second, nameof(second.Type), Codes.RepeatedKey, $"{Names.Quote(type)} is allocated twice.", "Give it once.");
        }

        var able = plant.Generators.Where(generator => generator.EfficiencyOn(type) is not null);
        var shares = FixedShares.Of(sheet, given.FirstOrDefault(), nameof(En01BiomassShares.Generators), able, whole: true, "footnote 14");
        return new(lots[0], new Pool(sheet, Term.Sum(lots.Select(lot => lot.Energy)), "E_B5_left", shares), shares is not null);
    }

    /// <summary>Reading E6. It is a check too, so that a workbook whose inputs are changed earns nothing where we would refuse.</summary>
    private static void RefuseExcess(Worksheet sheet, List<BiomassType> types)
    {
        foreach (var (lot, pool, _) in types.Where(type => type.Pool.IsEmpty.Fails))
        {
            sheet.Refuse(
                lot.Input, null, Codes.OutOfRange, $"In {sheet.Days} the baseline's heat generators cannot burn {pool.Left.Value:0.###} GJ of the {Names.Quote(lot.Type)} said to be burnt on site.",
                "Check their capacities, or give the excess the fate that it would have had.", sheet.Rules.Cite("baseline_burns_its_biomass"));
        }

        if (types.Count > 0)
        {
            sheet.Check("baseline_burns_its_biomass", Condition.All(types.Select(type => type.Pool.IsEmpty)));
        }
    }

    private sealed record BiomassType(BaselineBiomass Lot, Pool Pool, bool IsFixed);
}
