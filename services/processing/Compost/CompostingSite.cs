namespace Biomass.Processing.Compost;

/// <summary>T-VER-TOOL-02-02, eq. 16 to 23, which write out the CDM's composting tool.</summary>
internal static class CompostingSite
{
    public static Term Emissions(Worksheet sheet, Composting site)
    {
        foreach (var cycle in site.Cycles.Where(cycle => cycle is { Methane: null, NitrousOxide: null }))
        {
            sheet.Lacks(cycle, nameof(cycle.Methane), "a measured cycle with no nitrous_oxide");
        }

        var Q = Composted(sheet, site);
        var PE_EC = sheet.Detail("compost_EC", site.Name, ElectricityUse.Emissions(sheet, site.Electricity, unmetered: () => Q * sheet.Constant("SEC_COMP")));
        var PE_FC = sheet.Detail("compost_FC", site.Name, FossilFuel.Emissions(sheet, site.Fuel));
        var PE_CH4 = sheet.Detail("compost_CH4", site.Name, Q * Factor(sheet, site, "CH4", cycle => cycle.Methane) * sheet.GWP_CH4);
        var PE_N2O = sheet.Detail("compost_N2O", site.Name, Q * Factor(sheet, site, "N2O", cycle => cycle.NitrousOxide) * sheet.GWP_N2O);
        var PE_RO = sheet.Detail("compost_RO", site.Name, site.RunOff is null ? Term.Zero : RunOffMethane.Emissions(sheet, site.RunOff));
        return PE_EC + PE_FC + PE_CH4 + PE_N2O + PE_RO;
    }

    private static Term Composted(Worksheet sheet, Composting site) => sheet.OneOf(site, nameof(site.Mass), nameof(site.Trucks)) == nameof(site.Trucks)
        ? sheet.Detail("compost_Q", site.Name, Term.Sum(site.Trucks.Select(trucks => sheet.Given(trucks.Capacity) * sheet.Given(trucks.Deliveries))))
        : sheet.Given(site.Mass);

    /// <summary>The mean of the cycles' ratios, not the ratio of their sums (reading T10).</summary>
    private static Term Factor(Worksheet sheet, Composting site, string gas, Func<CompostingCycle, Quantity?> emitted)
    {
        var ratios = site.Cycles.Where(cycle => emitted(cycle) is not null).Select(cycle => sheet.Given(emitted(cycle)) / sheet.Given(cycle.Mass)).ToList();
        if (ratios.Count == 0)
        {
            return sheet.Constant($"EF_{gas}_compost");
        }

        var least = sheet.Constant("least_cycles").Value;
        return ratios.Count >= least ? sheet.Detail($"compost_EF_{gas}", site.Name, Term.Mean(ratios)) : sheet.Refuse(
            site, nameof(site.Cycles), Codes.TooFewSamples, $"A measured factor needs {least} cycles, and {gas} has {ratios.Count}.",
            "Add cycles, or remove that gas from all of them to take its default.", sheet.Rules.Cite("least_cycles"));
    }
}
