using Biomass.Grid.Plants;

namespace Biomass.Grid.Operating;

/// <summary>CDM TOOL07, the operating margin: the choice of method and years, and the simple and average methods.</summary>
internal static class OperatingMargin
{
    public static Term Define(Worksheet sheet, Fleet fleet)
    {
        var system = fleet.System;
        var method = system.Method == OperatingMarginMethod.Unspecified ? OperatingMarginMethod.Simple : system.Method;
        var years = YearsOf(sheet, fleet, method);
        foreach (var supplier in fleet.All)
        {
            supplier.InOperatingMargin(false, !years.Contains(supplier.Year) ? "another year"
                : supplier.Plant?.Level == PlantLevel.Unit ? "counted in its station's total"
                : "no generation reported");
        }

        WarnOfWhatIsUnused(sheet, fleet, method, years);
        foreach (var supplier in years.SelectMany(fleet.In).Where(supplier => method != OperatingMarginMethod.DispatchData && IsKnownToDisplace(sheet, supplier)))
        {
            supplier.NeedGeneration("operating margin");
        }

        if (method == OperatingMarginMethod.Simple)
        {
            MustRunTest.Apply(sheet, fleet);
        }

        var margins = years.ConvertAll(year => method switch
        {
            OperatingMarginMethod.SimpleAdjusted => AdjustedMargin.Of(sheet, fleet, year),
            OperatingMarginMethod.DispatchData => DispatchMargin.Of(sheet, fleet, year),
            OperatingMarginMethod.Average => Average(sheet, fleet, year),
            _ => Simple(sheet, fleet, year),
        });
        var EG_OM = sheet.Define("EG_OM", Term.Sum(margins.Select(margin => margin.EG)));
        return sheet.Define("EF_grid_OM", margins is [var only] ? only.EF : Term.Sum(margins.Select(margin => margin.EF * margin.EG)) / EG_OM);
    }

    /// <summary>A set's generation, which must not be zero where a factor is divided by it.</summary>
    public static Term Covered(Worksheet sheet, Fleet fleet, DataYear year, IEnumerable<Supplier> suppliers)
    {
        var EG = sheet.Detail("EG_OM", $"{year}", Supplier.GenerationOf(suppliers));
        return EG.Value != 0 ? EG : sheet.Refuse(
            fleet.System, nameof(fleet.System.Plants), Codes.Missing, $"No plant of the operating margin generated anything{(year.IsNamed ? $" in {year}" : "")}.",
            "List the plants that burn fossil fuel, with their generation.", sheet.Rules.Cite("EG_OM"));
    }

    /// <summary>A station or import that is not low-cost/must-run. A row with a name alone may be a heading.</summary>
    private static bool IsKnownToDisplace(Worksheet sheet, Supplier supplier) => supplier.Plant is { Level: not PlantLevel.Unit } plant && (supplier.IsImport
        || (plant.HasMustRun ? !plant.MustRun : PlantKinds.BurnsFossilFuel(sheet, plant) ?? (PlantEmissions.AreShown(plant) || plant.Efficiency is not null)));

    private static (Term EF, Term EG) Simple(Worksheet sheet, Fleet fleet, DataYear year)
    {
        var suppliers = fleet.Wholes(year);
        suppliers.ForEach(supplier => supplier.InOperatingMargin(!supplier.IsMustRun, supplier.IsImport ? "net import" : supplier.IsMustRun ? "low-cost/must-run" : "not low-cost/must-run"));
        if (suppliers.FindAll(supplier => supplier.IsMustRun && supplier.EG.Value > 0 && PlantKinds.BurnsFossilFuel(sheet, supplier.Plant!) == true) is [var first, ..] fossil)
        {
            sheet.Warn(
                first.Given, null, "FOSSIL_MUST_RUN", $"Plants that burn fossil fuel are left out of the operating margin by their flags: {fossil.Count}, such as {Names.Quote(first.Name)}.",
                "Check that they are low-cost/must-run.", sheet.Rules.Cite("must_run"));
        }

        var others = suppliers.FindAll(supplier => !supplier.IsMustRun);
        var EG = Covered(sheet, fleet, year, others);
        return (sheet.Detail("EF_grid_OM_simple", $"{year}", Supplier.CO2Of(others) / EG), EG);
    }

    private static (Term EF, Term EG) Average(Worksheet sheet, Fleet fleet, DataYear year)
    {
        var suppliers = fleet.Wholes(year);
        suppliers.ForEach(supplier => supplier.InOperatingMargin(true, supplier.IsImport ? "net import" : "the average takes every plant"));
        var EG = Covered(sheet, fleet, year, suppliers);
        return (sheet.Detail("EF_grid_OM_ave", $"{year}", Supplier.CO2Of(suppliers) / EG), EG);
    }

    private static List<DataYear> YearsOf(Worksheet sheet, Fleet fleet, OperatingMarginMethod method)
    {
        var (system, count, citation) = (fleet.System, (int)sheet.Constant("ex_ante_years").Value, sheet.Rules.Cite("ex_ante_years"));
        var recent = Enumerable.Range(1 - count, count).Select(fleet.LastYear.Plus).ToList();
        var (complete, hourly) = (recent.TrueForAll(fleet.Years.Contains), method == OperatingMarginMethod.DispatchData);
        if (system.Timing == Timing.ExAnte && (hourly || !complete))
        {
            sheet.Refuse(
                system, nameof(system.Timing), Codes.NotAllowed,
                hourly ? "Dispatch data give only an ex-post margin." : $"An ex-ante margin needs {count} years in a row, and the plants have {fleet.Years.Count}: {string.Join(", ", fleet.Years)}.",
                hourly ? "Write ex post." : "Add the other years, or write ex post.", citation);
        }

        var exAnte = complete && !hourly && system.Timing != Timing.ExPost;
        if (system.Timing == Timing.Unspecified && fleet.Years.Count > 1)
        {
            sheet.Note(
                null, null, Codes.DefaultUsed,
                exAnte ? $"The operating margin is the ex-ante average of {string.Join(", ", recent)}." : $"The operating margin is that of {fleet.LastYear} alone (ex post).", citation);
        }

        return exAnte ? recent : [fleet.LastYear];
    }

    private static void WarnOfWhatIsUnused(Worksheet sheet, Fleet fleet, OperatingMarginMethod method, List<DataYear> years)
    {
        var because = $"the method is {Names.Spell(method)}";
        sheet.Unused(fleet.System, because, method == OperatingMarginMethod.DispatchData ? [] : [nameof(fleet.System.Dispatch)]);
        foreach (var year in fleet.System.Years)
        {
            sheet.Unused(year, because, method == OperatingMarginMethod.SimpleAdjusted ? [] : [nameof(year.Load), nameof(year.Lambda)]);
            sheet.Unused(year, because, method == OperatingMarginMethod.Simple ? [] : [nameof(year.MustRunShare)]);
        }

        foreach (var import in fleet.All.Where(supplier => supplier.IsImport && !years.Contains(supplier.Year)))
        {
            sheet.Note(import.Given, null, Codes.NotUsed, $"This is not used, because the operating margin does not cover {import.Year}.");
        }

        if (years.SelectMany(fleet.In).Where(supplier => supplier.Plant?.Level != PlantLevel.Unit && supplier.Generation is null).ToList() is [var first, ..] silent)
        {
            sheet.Warn(
                first.Given, null, "NO_GENERATION", $"Plants with no generation reported are left out: {silent.Count}, such as {Names.Quote(first.Name)}.",
                "Give their generation, or 0 for those that did not run.");
        }
    }
}
