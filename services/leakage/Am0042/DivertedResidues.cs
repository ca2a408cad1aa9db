namespace Biomass.Leakage.Am0042;

/// <summary>AM0042 v01, leakage: table 6, eq. 14 and 15.</summary>
internal static class DivertedResidues
{
    public static void Define(Worksheet sheet, Am0042Leakage input)
    {
        sheet.Check("residue_baseline", input.Residues.All(residue => Approaches(residue.Fate).Length > 0));
        if (input.Residues.Any(residue => residue.Approach is Approach.L2 or Approach.L3 or Approach.L4))
        {
            sheet.Need(input, nameof(input.RegionRadius), "approach L2, L3 or L4", sheet.Rules.Cite("region_unchanged"));
        }

        var energy = Term.Sum(input.Residues.Select(residue => sheet.Detail("E_LE", Describe(sheet, residue), NotRuledOut(sheet, residue))));
        sheet.Define("LE", Penalty.Of(sheet, energy, input, nameof(input.LeakageFactor)));
    }

    /// <summary>The approaches open to each fate; none where the methodology does not apply (reading A6).</summary>
    private static Approach[] Approaches(Fate fate) => fate switch
    {
        Fate.AerobicDecay or Fate.AnaerobicDecay or Fate.OpenBurning => [Approach.L1, Approach.L2, Approach.L3],
        Fate.EnergyElsewhere => [Approach.L2, Approach.L3],
        Fate.Feedstock => [Approach.L4],
        _ => [],
    };

    /// <summary>BF_LE x NCV.</summary>
    private static Term NotRuledOut(Worksheet sheet, Am0042Residue residue)
    {
        var energy = BiomassLots.Energy(sheet, residue.Lot);
        var open = Approaches(residue.Fate);
        if (residue.Approach is Approach.None or Approach.Unspecified || open.Length == 0)
        {
            return energy;
        }

        if (!open.Contains(residue.Approach))
        {
            return sheet.Refuse(
                residue, nameof(residue.Approach), Codes.NotAllowed, $"{residue.Approach} cannot rule out leakage for {Describe(sheet, residue)}.",
                $"Use {string.Join(" or ", open)}, or write none to take the penalty.", sheet.Rules.Cite("E_LE"));
        }

        sheet.Unused(residue, $"the approach is {residue.Approach}", residue.Approach == Approach.L2 ? [] : [nameof(residue.AvailableInRegion), nameof(residue.UsedInRegion)]);
        sheet.Unused(residue, $"the approach is {residue.Approach}", residue.Approach == Approach.L4 ? [] : [nameof(residue.FormerUserFuels)]);
        return residue.Approach switch
        {
            Approach.L2 => Term.If(RegionalSurplus.Test(sheet, residue, residue.Lot?.Type ?? "", "approach L2"), 0, energy),
            Approach.L4 => Term.Min(FormerUserEnergy(sheet, residue), energy),
            _ => Term.Zero,
        };
    }

    /// <summary>Eq. 15.</summary>
    private static Term FormerUserEnergy(Worksheet sheet, Am0042Residue residue) => residue.FormerUserFuels.Count == 0
        ? sheet.Lacks(residue, nameof(residue.FormerUserFuels), "approach L4", sheet.Rules.Cite("E_former_user"))
        : sheet.Detail("E_former_user", residue.Lot?.Type ?? "", Term.Sum(residue.FormerUserFuels.Select(substitute =>
        {
            var energy = substitute.Fuel is null ? Term.Missing : FossilFuel.Energy(sheet, substitute.Fuel);
            return substitute.Approach switch
            {
                Approach.L2 => Term.If(RegionalSurplus.Test(sheet, substitute, substitute.Fuel?.Name ?? "", "approach L2"), 0, energy),
                Approach.L3 => Term.Zero,
                Approach.L1 or Approach.L4 => sheet.Refuse(
                    substitute, nameof(substitute.Approach), Codes.NotAllowed, "Only L2 or L3 can rule out a former user's fuel.", "Write L2, L3 or none.", sheet.Rules.Cite("E_LE")),
                _ => energy,
            };
        })));

    private static string Describe(Worksheet sheet, Am0042Residue residue) => $"{residue.Lot?.Type} ({BiomassLots.Code(sheet.Rules, residue.Fate)})";
}
