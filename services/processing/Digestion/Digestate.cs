namespace Biomass.Processing.Digestion;

/// <summary>Methane from digestate that is kept under anaerobic conditions: CDM TOOL14.</summary>
internal static class Digestate
{
    public static Term Emissions(Worksheet sheet, Digester digester)
    {
        var liquid = digester.LiquidDigestate is { } pond ? Liquid(sheet, digester, pond) : Term.Zero;
        var solid = digester.SolidDigestate is { } dump ? sheet.Optional(dump.Methane) ?? DefaultShare(sheet, digester, "F_SD") : Term.Zero;
        return sheet.Detail("digester_digestate", "", (liquid + solid) * sheet.GWP_CH4);
    }

    private static Term Liquid(Worksheet sheet, Digester digester, LiquidDigestate pond)
    {
        var depth = sheet.Given(pond.Depth);
        var deepEnough = depth >= Term.Number(1, Units.Metre);
        if (pond is { Volume: null, Cod: null })
        {
            return Term.If(deepEnough, DefaultShare(sheet, digester, "F_ww"), 0);
        }

        var table = sheet.Rules.Table("MCF_digestate");
        var MCF = Term.If(depth >= Term.Number(2, Units.Metre), table.Find("from 2 m")!, Term.If(deepEnough, table.Find("from 1 m")!, 0));
        return sheet.Need(pond, nameof(pond.Volume), "monitored digestate") * sheet.Need(pond, nameof(pond.Cod), "monitored digestate") * sheet.Constant("B_o_digestate") * MCF;
    }

    private static Term DefaultShare(Worksheet sheet, Digester digester, string table) =>
        sheet.Row(table, digester, nameof(digester.Process)) * AnaerobicDigester.MethaneMade(sheet, digester);
}
