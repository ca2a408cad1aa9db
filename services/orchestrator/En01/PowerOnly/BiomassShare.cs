using Biomass.Orchestrator.En01.Common;

namespace Biomass.Orchestrator.En01.PowerOnly;

/// <summary>Step 1.3: the electricity that the baseline would have made from biomass.</summary>
internal sealed class BiomassShare
{
    private readonly Worksheet sheet;
    private readonly En01PowerOnlyDesign design;
    private readonly List<(string Name, Term Efficiency)> plants;
    private readonly List<(BaselineBiomass Lot, Term Electricity)> lots;

    public BiomassShare(Worksheet sheet, En01PowerOnlyDesign design, IEnumerable<BaselineBiomass> burnt)
    {
        (this.sheet, this.design) = (sheet, design);
        plants = [.. (design.Baseline?.BiomassPlants ?? []).Select(plant => (plant.Name, Efficiencies.Of(sheet, plant.Efficiency, "eta_BL_BR", plant.Name, "eta_power_plant")))];
        lots = [.. burnt.Select(lot => (lot, sheet.Detail("EG_BL_BR_n", lot.Type, Efficiency(lot) * lot.Energy / Molar.GJPerMWh)))];
        EG_BL_BR = sheet.Define("EG_BL_BR", Term.Sum(lots.Select(lot => lot.Electricity)));
        if (!IsBurnt && design.Baseline is { } baseline)
        {
            sheet.Unused(baseline, $"no residue of {sheet.Days} has the fate energy on site, or an earlier use under burnt_before", nameof(baseline.BiomassPlants));
        }
    }

    public Term EG_BL_BR { get; }

    public bool IsBurnt => lots.Count > 0;

    public bool AnyCofired => lots.Exists(lot => IsCofired(lot.Lot));

    /// <summary>A residue that is listed with a quantity of zero was not co-fired (reading E21).</summary>
    public Term IfCofiring(Term then, Term otherwise) => Term.If(Term.Sum(lots.Where(lot => IsCofired(lot.Lot)).Select(lot => lot.Lot.Energy)) > 0, then, otherwise);

    /// <summary>Eq. 28 and para 138. Biogas counts with the residue-only boilers (reading E20).</summary>
    /// <returns>The electricity from residue-only boilers, or null where they burn nothing.</returns>
    public Term? ResiduesOnly()
    {
        foreach (var residue in lots.Select(lot => lot.Lot.Input).OfType<En01Residue>().Where(residue => residue.BaselineBoiler == BaselineBoiler.Unspecified))
        {
            sheet.Lacks(residue, nameof(residue.BaselineBoiler), "a baseline that burns both residues and fossil fuel", sheet.Rules.At("para 136"));
        }

        var alone = lots.FindAll(lot => !IsCofired(lot.Lot));
        return alone is [] ? null : sheet.Detail("EG_BL_BR_only", "", Term.Sum(alone.Select(lot => lot.Electricity)));
    }

    private static bool IsCofired(BaselineBiomass lot) => lot.Input is En01Residue { BaselineBoiler: BaselineBoiler.Cofired };

    /// <summary>Para 115, or else the most efficient plant (para 117(e)).</summary>
    private Term Efficiency(BaselineBiomass lot)
    {
        if (plants is [])
        {
            return sheet.Refuse(
                design, nameof(design.Baseline), Codes.Missing, $"The baseline would have burnt {Names.Quote(lot.Type)}, and has no plant that burns biomass.",
                "Give biomass_plants under baseline.", sheet.Rules.Cite("EG_BL_BR"));
        }

        if (lot.Input is not En01Residue { BaselinePlant: { Length: > 0 } name } residue)
        {
            return Term.Max(plants.Select(plant => plant.Efficiency));
        }

        return plants.FindAll(plant => Names.Same(plant.Name, name)) is { Count: > 0 } named ? Term.Max(named.Select(plant => plant.Efficiency)) : sheet.Refuse(
            residue, nameof(residue.BaselinePlant), Codes.UnknownName, $"The baseline has no biomass plant named {Names.Quote(name)}.", Names.Suggest(name, [.. plants.Select(plant => plant.Name)]));
    }
}
