using static Biomass.Orchestrator.En01.Cogeneration.BaselineUnit;

namespace Biomass.Orchestrator.En01.Cogeneration;

/// <summary>Step 4: the fossil fuel that meets the rest of the process heat, and the power cogenerated with it.</summary>
internal sealed class FossilHeat(Worksheet sheet, En01CogenerationBaseline baseline, BaselinePlant plant, En01Allocation? allocation)
{
    /// <summary>Step 4.1, eq. 11 to 13.</summary>
    /// <param name="extraction">h_LOW / h_HIGH.</param>
    public (Term EL_BL_FF, Term HG_BL_FF) Cogenerate(Term HC_balance_FF, Term extraction)
    {
        var demand = new Pool(
            sheet, HC_balance_FF, "HC_FF_left", FixedShares.Of(sheet, allocation, nameof(allocation.FossilCogeneration), plant.CogenerationEngines, whole: false, "footnote 21"));
        List<Term> heat = [], electricity = [];
        foreach (var engine in plant.CogenerationEngines.OrderByDescending(engine => Rank(engine.HPR)))
        {
            var HC = demand.Draw(engine, "HC_BL_FF_CG_i", engine.Name, "HC_room_FF");
            heat.Add(sheet.Detail("HG_BL_FF_CG_i", engine.Name, (engine.HPR + 1 + sheet.Constant("GGL_default")) / engine.HPR * HC));
            electricity.Add(sheet.Detail("EL_BL_FF_i", engine.Name, HC / engine.HPR / Molar.GJPerMWh));
        }

        demand.WarnOfIdle(plant.CogenerationEngines);
        var EL_BL_FF = sheet.Define("EL_BL_FF", Term.Sum(electricity));
        if ((EL_BL_FF > 0).Holds)
        {
            sheet.Flag("E3", "Box 6 gives the electricity cogenerated with fossil heat in GJ; it is divided by 3.6.");
        }

        return (EL_BL_FF, sheet.Define("HG_BL_FF", sheet.Define("HG_BL_FF_CG", Term.Sum(heat)) + sheet.Define("HG_BL_FF_DHE", demand.Left / extraction)));
    }

    /// <summary>Step 4.2, eq. 14 and 15.</summary>
    /// <returns>The CO2 of that fuel.</returns>
    public Term Burn(Term HG_BL_FF)
    {
        var generators = plant.Generators.Where(generator => generator.Fossil is not null)
            .OrderByDescending(generator => Rank(generator.Fossil!.Efficiency)).ThenBy(generator => Rank(generator.Fossil!.EmissionFactor)).ToList();
        var heat = new Pool(sheet, AfterDistrictHeat(HG_BL_FF), "HG_FF_left", FixedShares.Of(sheet, allocation, nameof(allocation.FossilHeat), generators, whole: true, "footnote 22"));
        var fuels = generators.ConvertAll(generator => (
            Energy: sheet.Detail("FF_BL_HG_h", generator.Name, heat.Draw(generator, "HG_BL_FF_h", generator.Name, "HG_room") / generator.Fossil!.Efficiency),
            generator.Fossil.EmissionFactor));
        if (heat.IsEmpty.Fails)
        {
            sheet.Flag("E6", $"In {sheet.Days} the baseline's generators have no capacity for {heat.Left.Value:0.###} GJ of fossil heat, which earns nothing.");
        }

        sheet.Define("FF_BL_HG", Term.Sum(fuels.Select(fuel => fuel.Energy)));
        return Term.Sum(fuels.Select(fuel => fuel.Energy * fuel.EmissionFactor));
    }

    /// <summary>Footnote 23: it counts as the most efficient generator, and emits nothing (reading E17).</summary>
    private Term AfterDistrictHeat(Term HG_BL_FF)
    {
        if (baseline is { DistrictHeat: false, DistrictHeatLimit: null })
        {
            return HG_BL_FF;
        }

        var HG_BL_district = sheet.Define("HG_BL_district", sheet.Optional(baseline.DistrictHeatLimit) is { } limit ? Term.Min(HG_BL_FF, limit * sheet.YearShare) : HG_BL_FF);
        return sheet.Detail("HG_FF_left", "after district heat", HG_BL_FF - HG_BL_district);
    }
}
