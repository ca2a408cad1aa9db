namespace Biomass.Orchestrator.En01.Common;

/// <summary>How much of a residue the baseline would have burnt, where part of it was burnt on site before the project (reading E11).</summary>
internal static class EarlierUse
{
    public static bool FollowsProduction(En01Residue residue) => residue.BurntBefore.Any(year => year.Production is not null);

    /// <summary>Para 51(d).</summary>
    public static Term ForCogeneration(Worksheet sheet, En01Residue residue)
    {
        foreach (var year in residue.BurntBefore)
        {
            sheet.Unused(year, "only a power-only baseline follows production", nameof(year.Production));
        }

        return Highest(sheet, residue, "para 51(d)");
    }

    /// <summary>Para 117(f), with eq. 20.</summary>
    public static Term ForPowerOnly(Worksheet sheet, En01Residue residue, En01PowerOnlyMonitoring data)
    {
        var highest = Highest(sheet, residue, "para 117(f)");
        if (!FollowsProduction(residue))
        {
            return highest;
        }

        var (neededBy, citation) = ("a residue of a process on site", sheet.Rules.Cite("BR_by_production"));
        var P = sheet.Need(data, nameof(data.Production), neededBy, citation);
        var ratios = residue.BurntBefore.Select(year => sheet.Need(year, nameof(year.Production), neededBy, citation) switch
        {
            var P_x when !P_x.Dimension.Fits(P.Dimension) =>
                sheet.Refuse(year, nameof(year.Production), Codes.UnitMismatch, "This is in another kind of unit than the period's production.", "Give both as a mass, a volume or a count."),
            var P_x => P * Term.Ratio(sheet.Given(year.DryMass), P_x),
        });
        return Term.Max(highest, sheet.Detail("BR_by_production", residue.Category.Lot.Type, Term.Max(ratios)));
    }

    private static Term Highest(Worksheet sheet, En01Residue residue, string place)
    {
        History.Check(sheet, residue, nameof(residue.BurntBefore), residue.BurntBefore.Count, place);
        return sheet.Detail("BR_highest", residue.Category.Lot.Type, Term.Max(residue.BurntBefore.Select(year => sheet.Given(year.DryMass))) * sheet.YearShare);
    }
}
