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

        var types = input.Residues.GroupBy(residue => Names.Key(residue.Lot?.Type ?? ""));
        sheet.Define("LE", Penalty.Of(sheet, Term.Sum(types.SelectMany(type => NotRuledOut(sheet, [.. type]))), input, nameof(input.LeakageFactor)));
    }

    /// <summary>The approaches open to each fate; none where the methodology does not apply (reading A6).</summary>
    private static Approach[] Approaches(Fate fate) => fate switch
    {
        Fate.AerobicDecay or Fate.AnaerobicDecay or Fate.OpenBurning => [Approach.L1, Approach.L2, Approach.L3],
        Fate.EnergyElsewhere => [Approach.L2, Approach.L3],
        Fate.Feedstock => [Approach.L4],
        _ => [],
    };

    /// <summary>BF_LE x NCV for the rows of one type. L2 and L4 test the type as a whole, so splitting it into rows gains nothing.</summary>
    private static IEnumerable<Term> NotRuledOut(Worksheet sheet, List<Am0042Residue> rows)
    {
        var ownUse = Term.Sum(rows.Where(row => row.Lot?.Volume is null).Select(row => BiomassLots.Amount(sheet, row.Lot))).As(Units.Tonne);
        var byApproach = rows.ToLookup(row => Applied(sheet, row));
        foreach (var row in byApproach[Approach.L2].Where(row => (sheet.Given(row.UsedInRegion) < ownUse).Holds))
        {
            sheet.Refuse(
                row, nameof(row.UsedInRegion), Codes.OutOfRange, $"This is less than the {ownUse.Value:0.###} t that the plant itself used.", "Include the plant's own use.",
                sheet.Rules.Cite("surplus_ratio"));
        }

        foreach (var row in byApproach[Approach.L2])
        {
            var surplus = RegionalSurplus.Test(sheet, row, row.Lot?.Type ?? "", "approach L2");
            yield return sheet.Detail("E_LE", Describe(sheet, row), Term.If(surplus, 0, BiomassLots.Energy(sheet, row.Lot)));
        }

        foreach (var row in byApproach[Approach.None])
        {
            yield return sheet.Detail("E_LE", Describe(sheet, row), BiomassLots.Energy(sheet, row.Lot));
        }

        if (byApproach[Approach.L4].ToList() is [var first, ..] feedstock)
        {
            var own = Term.Sum(feedstock.Select(row => BiomassLots.Energy(sheet, row.Lot)));
            yield return sheet.Detail("E_LE", Describe(sheet, first), Term.Min(Term.Sum(feedstock.Select(row => FormerUserEnergy(sheet, row))), own));
        }
    }

    /// <summary>The approach that applies to a row: none where it names none, or where the methodology does not cover its fate.</summary>
    private static Approach Applied(Worksheet sheet, Am0042Residue row)
    {
        var open = Approaches(row.Fate);
        if (row.Approach is Approach.None or Approach.Unspecified || open.Length == 0)
        {
            return Approach.None;
        }

        if (!open.Contains(row.Approach))
        {
            sheet.Refuse(
                row, nameof(row.Approach), Codes.NotAllowed, $"{row.Approach} cannot rule out leakage for {Describe(sheet, row)}.",
                $"Use {string.Join(" or ", open)}, or write none to take the penalty.", sheet.Rules.Cite("E_LE"));
            return Approach.Unspecified;
        }

        sheet.Unused(row, $"the approach is {row.Approach}", row.Approach == Approach.L2 ? [] : [nameof(row.AvailableInRegion), nameof(row.UsedInRegion)]);
        sheet.Unused(row, $"the approach is {row.Approach}", row.Approach == Approach.L4 ? [] : [nameof(row.FormerUserFuels)]);
        return row.Approach;
    }

    /// <summary>Eq. 15.</summary>
    private static Term FormerUserEnergy(Worksheet sheet, Am0042Residue residue) => residue.FormerUserFuels.Count == 0
        ? sheet.Lacks(residue, nameof(residue.FormerUserFuels), "approach L4", sheet.Rules.Cite("E_former_user"))
        : sheet.Detail("E_former_user", residue.Lot?.Type ?? "", Term.Sum(residue.FormerUserFuels.Select(substitute =>
        {
            var energy = substitute.Fuel is null ? Term.Missing : FossilFuel.Energy(sheet, substitute.Fuel);
            return substitute.Approach switch
            {
                Approach.L2 or Approach.L3 when FossilFuel.IsFossil(sheet.Rules, substitute.Fuel?.Name ?? "") => sheet.Refuse(
                    substitute, nameof(substitute.Approach), Codes.NotAllowed, "A fossil fuel always counts; only a residue can be ruled out.", "Remove the approach.", sheet.Rules.Cite("E_former_user")),
                Approach.L2 => Term.If(RegionalSurplus.Test(sheet, substitute, substitute.Fuel?.Name ?? "", "approach L2"), 0, energy),
                Approach.L3 => Term.Zero,
                Approach.L1 or Approach.L4 => sheet.Refuse(
                    substitute, nameof(substitute.Approach), Codes.NotAllowed, "Only L2 or L3 can rule out a former user's fuel.", "Write L2, L3 or none.", sheet.Rules.Cite("E_LE")),
                _ => energy,
            };
        })));

    private static string Describe(Worksheet sheet, Am0042Residue residue) => $"{residue.Lot?.Type} ({BiomassLots.Code(sheet.Rules, residue.Fate)})";
}
