using Biomass.Grid.Plants;

namespace Biomass.Grid.Operating;

/// <summary>CDM TOOL07, the simple adjusted operating margin.</summary>
internal static class AdjustedMargin
{
    private const int HoursInYear = 8760, HoursInLeapYear = 8784;

    // Losses and exports make some gap between load and supply. A wider one points to a wrong unit or year.
    private const double WidestGap = 0.2;

    private static readonly Term OneHour = Term.Number(1, Units.Hour);

    public static (Term EF, Term EG) Of(Worksheet sheet, Fleet fleet, DataYear year)
    {
        var suppliers = fleet.Wholes(year);
        var groups = suppliers.ToLookup(supplier => supplier.IsMustRun || supplier.IsImport);
        suppliers.ForEach(supplier => supplier.InOperatingMargin(
            true, supplier.IsImport ? "net import, weighed by lambda" : supplier.IsMustRun ? "low-cost/must-run, weighed by lambda" : "weighed by 1 - lambda"));
        var EG = OperatingMargin.Covered(sheet, fleet, year, suppliers);
        var EG_LCMR = sheet.Detail("EG_LCMR", $"{year}", Supplier.GenerationOf(groups[true]));
        var EF_LCMR = sheet.Detail("EF_LCMR", $"{year}", Term.Ratio(Supplier.CO2Of(groups[true]), EG_LCMR));
        var EF_others = sheet.Detail("EF_others", $"{year}", Term.Ratio(Supplier.CO2Of(groups[false]), Supplier.GenerationOf(groups[false])));
        var lambda = sheet.Detail("lambda", $"{year}", Lambda(sheet, fleet, year, EG_LCMR, EG));
        if (year == fleet.LastYear)
        {
            sheet.Report(lambda);
        }

        return (sheet.Detail("EF_grid_OM_adj", $"{year}", ((1 - lambda) * EF_others) + (lambda * EF_LCMR)), EG);
    }

    private static Term Lambda(Worksheet sheet, Fleet fleet, DataYear year, Term EG_LCMR, Term EG)
    {
        var citation = sheet.Rules.Cite("lambda");
        if (fleet.FiguresOf(year) is not { } figures)
        {
            return sheet.Refuse(
                fleet.System, nameof(fleet.System.Years), Codes.Missing, $"The simple adjusted method needs the hourly load{(year.IsNamed ? $" of {year}" : "")}.",
                "Give the load of each hour, or lambda.", citation);
        }

        switch (sheet.OneOf(figures, nameof(figures.Load), nameof(figures.Lambda)))
        {
            case nameof(figures.Load) when figures.Load.Count is not (HoursInYear or HoursInLeapYear):
                return sheet.Refuse(
                    figures, nameof(figures.Load), Codes.OutOfRange, $"The load is given for {figures.Load.Count} hours.", $"Give every hour of the year: {HoursInYear}, or {HoursInLeapYear} in a leap year.", citation);
            case nameof(figures.Load):
                var loads = figures.Load.Select(sheet.Given).Select(load => load.Dimension == Units.MW ? load * OneHour : load).ToList();
                if (Math.Abs((Term.Sum(loads).Value / EG.Value) - 1) > WidestGap)
                {
                    sheet.Warn(
                        figures, nameof(figures.Load), "LOAD_DIFFERS", $"The load adds up to {Term.Sum(loads).Value:N0} MWh, but the plants and imports supply {EG.Value:N0} MWh.",
                        "Check the units and the year.", citation);
                }

                return ShareOfHoursBelow(sheet, year, loads, EG_LCMR);
            default:
                return sheet.Optional(figures.Lambda) ?? Term.Missing;
        }
    }

    /// <summary>Fills the load duration curve from below with must-run generation, and counts the hours whose load is under the level reached.</summary>
    private static Term ShareOfHoursBelow(Worksheet sheet, DataYear year, List<Term> loads, Term EG_LCMR)
    {
        var rising = loads.OrderBy(load => load.Value).ToList();
        var (filled, area) = (0, 0.0);
        while (filled < rising.Count - 1 && area + (rising[filled].Value * (rising.Count - filled)) < EG_LCMR.Value)
        {
            area += rising[filled++].Value;
        }

        var level = sheet.Detail("load_LCMR", $"{year}", (EG_LCMR - Term.Sum(rising.Take(filled))) / (rising.Count - filled));
        return Term.Sum(loads.Select(load => Term.If(load < level, 1, 0))) / loads.Count;
    }
}
