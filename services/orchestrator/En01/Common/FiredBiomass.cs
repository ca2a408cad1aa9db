using Biomass.Processing.V1;
using Google.Protobuf;

namespace Biomass.Orchestrator.En01.Common;

/// <summary>A residue (B5) or a biogas (BG3) that the baseline would have burnt too.</summary>
internal sealed record BaselineBiomass(string Type, Term Energy, IMessage Input);

/// <param name="NotBurntOnSite">The dry mass that has the category's fate; null where that is all of it.</param>
internal sealed record FiredResidue(En01Residue Input, BiomassLot Lot, Term? NotBurntOnSite);

/// <summary>What the plant fired in one run of days, the part that the baseline would have fired too, and the limits of paras 7 and 9.</summary>
internal sealed class FiredBiomass
{
    private static readonly string[] WasteFuels = ["RDF", "RPF", "refuse derived fuel", "refuse plastic fuel"];

    private readonly Worksheet sheet;

    /// <param name="earlierUse">The most of a partly burnt residue that the baseline would have burnt, by the mode's own rule.</param>
    /// <param name="isPowerOnly">Only that mode asks which plant and boiler would have burnt a residue.</param>
    public FiredBiomass(Worksheet sheet, En01Monitoring data, Func<En01Residue, Term> earlierUse, bool isPowerOnly = false)
    {
        this.sheet = sheet;
        List<Term> energies = [.. data.PlantationBiomass.Select(EnergyOf)];
        foreach (var residue in data.Residues.Where(residue => residue.Category?.Lot is not null))
        {
            energies.Add(EnergyOf(residue.Category.Lot));
            var burntOnSite = Add(residue, energies[^1], earlierUse);
            if (!(burntOnSite && isPowerOnly))
            {
                sheet.Unused(residue, "no power-only baseline would have burnt this residue", nameof(residue.BaselineBoiler), nameof(residue.BaselinePlant));
            }
        }

        var biogas = data.Biogas.Select(gas => (Input: gas, Energy: sheet.Detail("E_biogas", gas.Name, sheet.Given(gas.Volume) * sheet.Given(gas.Ncv)))).ToList();
        InBaseline.AddRange(biogas.Where(gas => gas.Input.Scenario == BiogasScenario.Bg3).Select(gas => new BaselineBiomass(gas.Input.Name, gas.Energy, gas.Input)));
        Energy = sheet.Detail("E_biomass_fired", "", Term.Sum(energies.Concat(biogas.Select(gas => gas.Energy))));

        // Auxiliary fuel is not fired in the plant (reading E1).
        var fossil = sheet.Detail("E_fossil_fired", "", FossilFuel.Energy(sheet, data.Fuel));
        WithFossilFuel = sheet.Detail("E_fired", "", Energy + fossil);
        sheet.Check("fossil_share", fossil <= sheet.Constant("fossil_limit") * WithFossilFuel);
        if (biogas.FindAll(gas => string.IsNullOrWhiteSpace(gas.Input.RegisteredProject)) is { Count: > 0 } unregistered)
        {
            sheet.Check("biogas_share", Term.Sum(unregistered.Select(gas => gas.Energy)) <= sheet.Constant("biogas_limit") * WithFossilFuel);
        }
    }

    public List<FiredResidue> Residues { get; } = [];

    public List<BaselineBiomass> InBaseline { get; } = [];

    /// <summary>Of residues, plantation biomass and biogas.</summary>
    public Term Energy { get; }

    public Term WithFossilFuel { get; }

    private Term EnergyOf(BiomassLot lot) => Array.Exists(WasteFuels, name => Names.Same(name, lot.Type))
        ? sheet.Refuse(lot, nameof(lot.Type), Codes.NotAllowed, "RDF and RPF count as fossil fuel, biogenic carbon included.", "List it under fuel.", sheet.Rules.At("para 7(a)"))
        : BiomassLots.Energy(sheet, lot);

    /// <summary>Reading E11.</summary>
    /// <returns>Whether any of it would have been burnt on site.</returns>
    private bool Add(En01Residue residue, Term energy, Func<En01Residue, Term> earlierUse)
    {
        var lot = residue.Category.Lot;
        Term? rest = null;
        if (residue.Category.Fate == Fate.EnergyOnSite)
        {
            sheet.Unused(residue, "all of this residue would have been burnt on site", nameof(residue.BurntBefore));
            InBaseline.Add(new(lot.Type, energy, residue));
        }
        else if (residue.BurntBefore.Count > 0)
        {
            var BR_PJ = BiomassLots.DryMass(sheet, lot, "an earlier use in tonnes");
            var BR_B5 = sheet.Detail("BR_B5", lot.Type, Term.Min(BR_PJ, earlierUse(residue)));
            rest = sheet.Detail("BR_not_B5", lot.Type, BR_PJ - BR_B5);
            InBaseline.Add(new(lot.Type, BR_B5.IsMissing ? Term.Missing : sheet.Detail("E_B5", lot.Type, BR_B5 * BiomassLots.Ncv(sheet, lot)), residue));
        }

        Residues.Add(new(residue, lot, rest));
        return residue.Category.Fate == Fate.EnergyOnSite || rest is not null;
    }
}
