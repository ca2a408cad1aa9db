using Biomass.Orchestrator.En01.Common;
using Google.Protobuf;

namespace Biomass.Orchestrator.En01.Cogeneration;

/// <summary>Steps 1.2 and 1.3: the baseline's units over one run of days. They stand in order of name, so that the order of listing changes nothing.</summary>
internal sealed class BaselinePlant
{
    private readonly Worksheet sheet;
    private readonly Term LOC;
    private readonly HashSet<string> names = [];

    public BaselinePlant(Worksheet sheet, En01CogenerationBaseline baseline, Term LOC)
    {
        (this.sheet, this.LOC) = (sheet, LOC);
        Generators = ByName(baseline.HeatGenerators.Select(Generator));
        CogenerationEngines = ByName(baseline.CogenerationEngines.Select(Engine));
        PowerOnlyEngines = ByName(baseline.PowerOnlyEngines.Select(Engine));
    }

    public IReadOnlyList<HeatGenerator> Generators { get; }

    public IReadOnlyList<CogenerationEngine> CogenerationEngines { get; }

    public IReadOnlyList<PowerOnlyEngine> PowerOnlyEngines { get; }

    private static List<T> ByName<T>(IEnumerable<T> units)
        where T : BaselineUnit => [.. units.OrderBy(unit => Names.Key(unit.Name), StringComparer.Ordinal)];

    private HeatGenerator Generator(En01HeatGenerator unit)
    {
        var capacity = Capacity(unit, unit.Name, "HG_max", unit.Capacity, unit.LoadFactor);
        var byType = unit.BiomassEfficiencyByType.DistinctBy(type => Names.Key(type.Key)).ToDictionary(type => Names.Key(type.Key), type => OnBiomass($"{type.Key} in {unit.Name}", type.Value));
        var onAnyBiomass = unit.BiomassEfficiency is null ? null : OnBiomass(unit.Name, unit.BiomassEfficiency);
        if (unit is { FossilEfficiency: null, Fuel: null, NeedsCofiring: false })
        {
            _ = onAnyBiomass is null && byType.Count == 0 ? sheet.Lacks(unit, nameof(unit.BiomassEfficiency), "a generator with no fossil_efficiency") : null;
            return new(unit.Name, capacity, onAnyBiomass, byType, NeedsCofiring: false, Fossil: null);
        }

        const string NeededBy = "a generator that burns fossil fuel";
        var eta_FF = Efficiencies.Need(sheet, unit, nameof(unit.FossilEfficiency), NeededBy, "eta_BL_HG_FF", unit.Name, "eta_fossil_boiler");
        var EF_FF = unit.Fuel is null ? sheet.Lacks(unit, nameof(unit.Fuel), NeededBy) : FossilFactors.OfFuel(sheet, unit.Fuel);
        return new(unit.Name, capacity, onAnyBiomass, byType, unit.NeedsCofiring, new(eta_FF, EF_FF));
    }

    private Term OnBiomass(string label, En01Efficiency efficiency) => Efficiencies.Of(sheet, efficiency, "eta_BL_HG_BR", label, "eta_biomass_boiler");

    private CogenerationEngine Engine(En01CogenerationEngine unit)
    {
        sheet.Flag("E2", "A cogeneration engine's efficiency in eq. 8 and 9 is read as a plain ratio: power plus process heat, over the heat taken in.");
        var eta = Efficiencies.Of(sheet, unit.Efficiency, "eta_BL_EG_CG", unit.Name, "eta_engine");
        var least = sheet.Constant("least_engine_efficiency");
        if ((eta < least).Holds)
        {
            eta = sheet.Refuse(
                unit, nameof(unit.Efficiency), Codes.OutOfRange, $"{eta.Value:0.###} is under {least.Value}, so it is most likely the electrical efficiency alone.",
                "Give power plus process heat, over the heat taken in.", sheet.Rules.Cite("least_engine_efficiency"));
        }

        var HPR = HeatToPowerRatio(unit);
        var capacity = Capacity(unit, unit.Name, "EL_max", unit.Capacity, unit.LoadFactor);
        return new(unit.Name, capacity, eta, HPR, sheet.Detail("HC_per_HG", unit.Name, HPR / (HPR + 1) * eta)) { Room = sheet.Detail("HC_max", unit.Name, capacity * Molar.GJPerMWh * HPR) };
    }

    /// <summary>Para 43.</summary>
    private Term HeatToPowerRatio(En01CogenerationEngine unit)
    {
        if (sheet.OneOf(unit, nameof(unit.HeatToPowerRatio), nameof(unit.History)) != nameof(unit.History))
        {
            return sheet.Given(unit.HeatToPowerRatio);
        }

        History.Check(sheet, unit, nameof(unit.History), unit.History.Count, "para 43");
        var HPR = sheet.Detail("HPR_BL", unit.Name, Term.Max(unit.History.Select(year => sheet.Given(year.ProcessHeat) / sheet.Given(year.Electricity))) / Molar.GJPerMWh);
        return HPR.Is(0).Holds ? sheet.Refuse(unit, nameof(unit.History), Codes.OutOfRange, "This engine gave no process heat.", "List it under power_only_engines.") : HPR;
    }

    private PowerOnlyEngine Engine(En01PowerOnlyEngine unit) => new(
        unit.Name, Capacity(unit, unit.Name, "EL_max", unit.Capacity, unit.LoadFactor), Efficiencies.Of(sheet, unit.Efficiency, "eta_BL_EG_PO", unit.Name, "eta_engine"));

    private Term Capacity(IMessage unit, string name, string key, Quantity? CAP, Quantity? LFC)
    {
        if (name != "" && !names.Add(Names.Key(name)))
        {
            sheet.Refuse(unit, "Name", Codes.RepeatedKey, $"Two units are named {Names.Quote(name)}.", "Give each its own name.");
        }

        return sheet.Detail(key, name, sheet.Given(CAP) * sheet.Given(LFC) * LOC);
    }
}
