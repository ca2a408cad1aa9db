using Biomass.Orchestrator.Calculation;

namespace Biomass.Orchestrator.En01.Common;

/// <summary>BE_BR: the methane of residues that would have been dumped or burnt in the open (paras 91 to 99, 150 to 158, 171 to 178).</summary>
internal sealed class ResidueMethane(En01Design design)
{
    private readonly LandfillDecay? landfill = design.Landfill is null ? null : new(design.Landfill);

    /// <param name="addedShare">The share of each residue that is burnt because of the project; null for all of it.</param>
    public Term Define(PieceWork piece, En01Monitoring data, FiredBiomass fired, Term? addedShare)
    {
        var sheet = piece.Sheet;
        var burnt = Claimed(sheet, fired, nameof(En01Residue.OpenBurningFactor), Fate.AerobicDecay, Fate.OpenBurning);
        var landfilled = Claimed(sheet, fired, nameof(En01Residue.LandfillType), Fate.AnaerobicDecay);
        if (!design.ClaimsResidueMethane || landfill is null)
        {
            sheet.Unused(design, "methane from residues is not claimed", nameof(design.Landfill));
            sheet.Unused(data, "no methane from a landfill is claimed", nameof(data.LandfillCaptured));
        }

        if (!design.ClaimsResidueMethane)
        {
            return sheet.Define("BE_BR", 0);
        }

        var BE_BR_B1_B3 = sheet.Define("BE_BR_B1_B3", sheet.GWP_CH4 * Term.Sum(burnt.Select(residue =>
            sheet.Detail("CH4_open_burning", residue.Lot.Type, Counted(sheet, residue, addedShare, OpenBurning(sheet, residue))))));
        return sheet.Define("BE_BR", BE_BR_B1_B3 + sheet.Define("BE_BR_B2", Landfilled(piece, data, landfilled, addedShare)));
    }

    /// <summary>A figure for the whole lot, cut to the part that has this fate. A residue with no surplus shown earns nothing (reading T15).</summary>
    private static Term Counted(Worksheet sheet, FiredResidue residue, Term? addedShare, Term whole)
    {
        var part = residue.NotBurntOnSite is { } rest ? whole * Term.Ratio(rest, BiomassLots.DryMass(sheet, residue.Lot, "an earlier use in tonnes")) : whole;
        return Term.If(ResidueFates.IsSurplus(sheet, residue.Input.Category), addedShare is null ? part : part * addedShare, 0);
    }

    /// <summary>A measured factor takes the conservativeness factor too (reading E12).</summary>
    private static Term OpenBurning(Worksheet sheet, FiredResidue residue)
    {
        var (input, lot) = (residue.Input, residue.Lot);
        var methane = sheet.Optional(input.OpenBurningFactor) is { } EF_BR ? BiomassLots.Energy(sheet, lot) * EF_BR
            : lot.Volume is null ? BiomassLots.Amount(sheet, lot) * sheet.Constant("CH4_burning")
            : sheet.Lacks(input, nameof(input.OpenBurningFactor), "a liquid, which the default per tonne does not fit,", sheet.Rules.Cite("CH4_burning"));
        return methane * sheet.Constant("CF_burning");
    }

    /// <param name="property">The field that only these residues use.</param>
    private List<FiredResidue> Claimed(Worksheet sheet, FiredBiomass fired, string property, params Fate[] fates)
    {
        var byClaim = fired.Residues.ToLookup(residue => design.ClaimsResidueMethane && fates.Contains(residue.Input.Category.Fate));
        foreach (var residue in byClaim[false])
        {
            sheet.Unused(residue.Input, "no such methane is claimed for this residue", property);
        }

        return [.. byClaim[true]];
    }

    private Term Landfilled(PieceWork piece, En01Monitoring data, List<FiredResidue> residues, Term? addedShare)
    {
        var sheet = piece.Sheet;
        if (landfill is null)
        {
            return residues is [] ? Term.Zero : sheet.Lacks(design, nameof(design.Landfill), "a claim for residues that would have decayed anaerobically", sheet.Rules.Cite("BE_BR_B2"));
        }

        // Only what was kept out of the site from the first crediting period on counts.
        var deposits = piece.Project.Timeline.IsBeforeCrediting(sheet.Days) ? [] : residues.ConvertAll(residue =>
        {
            var whole = Deposit.OfResidue(sheet, residue.Lot, residue.Input.LandfillType);
            return whole with { Mass = basis => Counted(sheet, residue, addedShare, whole.Mass(basis)) };
        });
        sheet.Flag("G13", "The CDM's landfill tool stands in for BM-T-011.");
        return landfill.Methane(sheet, _ => deposits, sheet.Optional(data.LandfillCaptured));
    }
}
