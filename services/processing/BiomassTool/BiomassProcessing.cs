using Biomass.Processing.Compost;
using Biomass.Processing.Digestion;

namespace Biomass.Processing.BiomassTool;

/// <summary>BM-T-010, eq. 9 to 12; T-VER-TOOL-02-02, eq. 12 to 17, 27, 28, 31 and 32. One equation serves biomass, residues and leakage.</summary>
internal static class BiomassProcessing
{
    public static void Define(Worksheet sheet, BiomassToolProcessing input)
    {
        sheet.FlagEntry("G13", "PE_BP");
        sheet.Define("PE_BP", Stage(sheet, "PE_BP", input.BiomassProcessing, input.Scale));
        sheet.Define("PE_BRP", Stage(sheet, "PE_BRP", input.ResidueProcessing, input.Scale));

        // No project equation has a term for stored digestate, so it is leakage wherever its digester stands (reading T17).
        var stored = new[] { input.BiomassProcessing, input.ResidueProcessing, input.ResidueProcessingOutside }
            .SelectMany(stage => stage?.Facilities ?? []).SelectMany(work => work.Digesters)
            .Where(digester => digester.LiquidDigestate is not null || digester.SolidDigestate is not null).ToList();
        if (input.ResidueProcessingOutside is not null || stored.Count > 0)
        {
            var outside = Stage(sheet, "LE_BRP", input.ResidueProcessingOutside, input.Scale);
            sheet.Define("E_BRP_outside", outside + sheet.Define("LE_BRP_digestate", Term.Sum(stored.Select(digester => Digestate.Emissions(sheet, digester)))));
        }
    }

    /// <param name="parent">The symbol that the seven terms' own begin with.</param>
    private static Term Stage(Worksheet sheet, string parent, ProcessingStage? stage, ProjectScale scale)
    {
        if (stage is null)
        {
            return Term.Zero;
        }

        var works = stage.Facilities;
        return Term.Sum(
            sheet.Define($"{parent}_electricity", ElectricityUse.Emissions(sheet, works.SelectMany(work => work.Electricity))),
            sheet.Define($"{parent}_fuel", FossilFuel.Emissions(sheet, works.SelectMany(work => work.Fuel))),
            sheet.Define($"{parent}_CH4", sheet.GivenOrNone(stage.Decay)),
            sheet.Define($"{parent}_COMP", Term.Sum(works.SelectMany(work => work.Composting).Select(site => CompostingSite.Emissions(sheet, site)))),
            sheet.Define($"{parent}_AD", Term.Sum(works.SelectMany(work => work.Digesters).Select(digester => AnaerobicDigester.Emissions(sheet, digester, !scale.IsSmall())))),
            sheet.Define($"{parent}_ww", Term.Sum(works.SelectMany(work => work.Wastewater).Select(stream => sheet.Detail("wastewater_CH4", stream.Name, Wastewater(sheet, stream))))),
            sheet.Define($"{parent}_additives", Term.Sum(works.Select(work => work.Additives).OfType<Additives>().Select(used => AdditiveUse.Emissions(sheet, parent, used, scale)))));
    }

    private static Term Wastewater(Worksheet sheet, ProcessWastewater stream)
    {
        if (stream.CodSamples.Count > 0)
        {
            Sampling.CheckFrequency(sheet, stream, nameof(stream.CodSamples), stream.CodSamples.Count, "cod_samples_a_year");
        }

        var V = sheet.Given(stream.Volume);
        var COD = Sampling.Mean(sheet, stream, nameof(stream.Cod), nameof(stream.CodSamples));
        var B_o = sheet.GivenOr(stream.MethaneCapacity, "B_o_ww");
        if ((B_o < sheet.Constant("B_o_ww")).Holds)
        {
            sheet.Warn(
                stream, nameof(stream.MethaneCapacity), "ABOVE_THE_DEFAULT", "This earns more credits than the IPCC's default, which the tool asks for.",
                "A verifier will want its evidence.", sheet.Rules.Cite("B_o_ww"));
        }

        var MCF = sheet.OneOf(stream, nameof(stream.Treatment), nameof(stream.MethaneCorrection)) == nameof(stream.Treatment)
            ? sheet.Row("MCF_treatment", stream, nameof(stream.Treatment))
            : sheet.Given(stream.MethaneCorrection);
        return sheet.GWP_CH4 * V * COD * B_o * MCF;
    }
}
