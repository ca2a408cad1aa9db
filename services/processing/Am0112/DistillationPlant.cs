namespace Biomass.Processing.Am0112;

/// <summary>AM0112 v01.0, section 5.4.</summary>
internal static class DistillationPlant
{
    public static void Define(Worksheet sheet, Am0112Processing input)
    {
        if (input is not { Options: { } options, Feed: { } feed, Plant: { } plant })
        {
            return;
        }

        WasteComposition.CheckSamples(sheet, feed, input.ExAnte);
        var combustion = new Combustion(sheet, options, feed, plant, input.ExAnte);
        var PE_COM = combustion.FossilCO2() + combustion.MethaneAndNitrousOxide();
        if (plant.Flares.Count > 0)
        {
            sheet.Flag("W9", "Table 2 includes methane from flaring, but eq. 3 has no term for it, so it is added to PE_COM.", plant, nameof(plant.Flares));
            PE_COM += sheet.Define("PE_COM_flare", Flaring.Emissions(sheet, plant.Flares));
        }

        sheet.Define("PE_COM", PE_COM);
        var electricity = ElectricityUse.Weighing(
            sheet, Side.Project, ElectricityUse.Consumption(sheet, plant.Electricity, captive: false), sheet.GivenOrNone(input.GridDisplaced),
            ElectricityUse.Consumption(sheet, plant.Electricity, captive: true), sheet.GivenOrNone(input.CaptiveDisplaced));
        sheet.Define("PE_EC", electricity.Emissions(plant.Electricity));
        sheet.Define("PE_FC", FossilFuel.Emissions(sheet, plant.Fuel));
        sheet.Define("PE_ww", Term.Sum(plant.Wastewater.Select(runOff => RunOffEmissions(sheet, runOff))));
        CoProducts.Check(sheet, options, plant, input.ExAnte);
    }

    /// <summary>Paras 47 and 48.</summary>
    private static Term RunOffEmissions(Worksheet sheet, RunOff runOff)
    {
        switch (runOff.Treatment)
        {
            case RunOffTreatment.Aerobic:
                sheet.Unused(runOff, "aerobic treatment emits nothing", nameof(runOff.Volume), nameof(runOff.Cod), nameof(runOff.Digester));
                return Term.Zero;
            case RunOffTreatment.Digester:
                sheet.Unused(runOff, "the digester tool applies", nameof(runOff.Volume), nameof(runOff.Cod));
                return runOff.Digester is { } digester
                    ? Digestion.AnaerobicDigester.Emissions(sheet, digester, largeScale: true) + Digestion.Digestate.Emissions(sheet, digester)
                    : sheet.Lacks(runOff, nameof(runOff.Digester), "this treatment");
            case RunOffTreatment.Anaerobic or RunOffTreatment.Untreated:
                sheet.Unused(runOff, "the treatment is not a digester", nameof(runOff.Digester));
                var Q_ww = sheet.Need(runOff, nameof(runOff.Volume), "eq. 11");
                var P_COD = sheet.Need(runOff, nameof(runOff.Cod), "eq. 11");
                return Q_ww * P_COD * sheet.Constant("B_o") * sheet.Constant("MCF_ww") * sheet.GWP_CH4;
            default:
                return Term.Missing;
        }
    }
}
