namespace Biomass.Cultivation.BiomassTool;

/// <summary>Eq. 2 and 3 of both tools.</summary>
internal static class SoilCarbon
{
    public static Term Emissions(Worksheet sheet, BiomassToolCultivation input)
    {
        // The strata are read in every period, so that a fault in one never waits to be found.
        var loss = Term.Sum(input.Strata.Select((stratum, i) => sheet.Detail("delta_SOC", stratum.Name == "" ? $"stratum {i + 1}" : stratum.Name, Counted(sheet, stratum))));
        if (input.Strata.Count == 0 || input.OutsideFirstCreditingPeriod)
        {
            return Term.Zero;
        }

        var T = sheet.AllowedLength(sheet.Need(input, nameof(input.FirstCreditingPeriod), "soil carbon", sheet.Rules.Cite("T_first")), input.FirstCreditingPeriod);

        // The floor is on the sum, so a stratum that gains carbon offsets one that loses it (reading T3).
        var inAYear = Term.Max(Molar.CO2PerCarbon * sheet.Constant("soil_N2O") / T.As(Dimension.One) * loss, 0);
        return sheet.Days.IsWholeYear ? inAYear : inAYear * sheet.YearShare;
    }

    private static Term Counted(Worksheet sheet, Stratum stratum)
    {
        if (!stratum.LeftOut)
        {
            sheet.Unused(stratum, "the stratum does not say left_out: true", nameof(stratum.Disturbed));
            return Loss(sheet, stratum);
        }

        var (limit, citation) = (sheet.Constant("disturbed_under"), sheet.Rules.Cite("disturbed_under"));
        var barelyDisturbed = sheet.Need(stratum, nameof(stratum.Disturbed), "a stratum that is left out", citation) < limit * sheet.Given(stratum.Area);
        return barelyDisturbed.Fails
            ? sheet.Refuse(stratum, nameof(stratum.LeftOut), Codes.NotAllowed, $"A stratum may be left out only if under {limit.Value * 100:0.###}% of it is disturbed.", "Remove left_out.", citation)
            : Term.If(barelyDisturbed, 0, Loss(sheet, stratum));
    }

    private static Term Loss(Worksheet sheet, Stratum stratum)
    {
        var tables = new SoilTables(sheet, stratum);
        var A_SOC = sheet.Given(stratum.Area);
        return sheet.Constant("soil_conservativeness") * A_SOC * tables.ReferenceCarbon() * (tables.Factors(stratum.Baseline) - tables.Factors(stratum.Project));
    }
}
