using System.Globalization;
using Biomass.Core.Reading;
using Biomass.Grid;
using Biomass.Grid.V1;
using Biomass.Records;

namespace Biomass.Cli.Grid;

/// <summary>
/// Reads the results in the CO2 Baseline Database of India's Central Electricity Authority. Editions differ in layout,
/// so a figure is known only by the label to its left, the year above it, and the heading beside that year.
/// </summary>
internal sealed class CeaWorkbook
{
    // The results stand at the top of their sheet; the sheet of plants is thousands of rows long.
    private const int MostRows = 300, FirstMonth = 4;
    private const string NetImport = "NetImport";

    private readonly TableSource source;
    private readonly List<object?[]> cells = [];
    private readonly Dictionary<(DataYear Year, Imports Imports, string Figure), double> figures = [];

    private CeaWorkbook(TableSource source, SheetCells sheet)
    {
        this.source = source;
        while (cells.Count < MostRows && sheet.MoveNext())
        {
            cells.Add([.. Enumerable.Range(0, sheet.Count).Select(i => (object?)sheet.Number(i) ?? (object?)sheet.Date(i) ?? AsValue(sheet.Text(i).ToString()))]);
        }

        for (var row = 0; row < cells.Count; row++)
        {
            for (var column = 0; column < cells[row].Length; column++)
            {
                Take(row, column);
            }
        }
    }

    /// <exception cref="RefusedException">It is not that workbook.</exception>
    public static Edition Read(TableSource source)
    {
        List<CeaWorkbook> sheets = [];
        using (var workbook = source.IsWorkbook() ? new SheetCells(source) : throw NotIt(source, "This is not a workbook."))
        {
            do
            {
                sheets.Add(new CeaWorkbook(source, workbook));
            }
            while (workbook.NextSheet());
        }

        var results = sheets.Where(sheet => sheet.figures.Keys.Any(key => key.Figure == nameof(YearFactors.CombinedMargin))).MaxBy(sheet => sheet.figures.Count)
            ?? throw NotIt(source, "No sheet has a row \"Combined Margin\" under fiscal years and a heading that says whether imports are included.");
        var version = sheets.Prepend(results).Select(sheet => sheet.After("version")).FirstOrDefault(found => found is double) ?? throw NotIt(source, "No cell \"VERSION\" is followed by a number.");
        return new Edition
        {
            Grid = "India",
            Publisher = "CEA",
            Edition_ = $"{version}",
            Published = DayOf(sheets.Prepend(results).Select(sheet => sheet.After("date")).FirstOrDefault(found => found is not null))?.ToDate(),
            Source = $"Central Electricity Authority, CO2 Baseline Database, version {version}",
            FirstMonth = FirstMonth,
            Years = { results.Years() },
        };
    }

    private static RefusedException NotIt(TableSource source, string cause) =>
        source.Refused(Codes.Unreadable, cause, "Give the Central Electricity Authority's CO2 Baseline Database. For other factors, use biomass grid publish.");

    /// <summary>A year stays text; any other number that was typed as text becomes one.</summary>
    private static object? AsValue(string text) => text == "" ? null : NumberText.Read(text) is { Rest: "", HasComma: false, WithDecimalPoint: { } number } ? number : text;

    private static DateOnly? DayOf(object? cell) => cell switch
    {
        DateTime time => DateOnly.FromDateTime(time),
        double serial and > 30_000 and < 100_000 => DateOnly.FromDateTime(DateTime.FromOADate(serial)),
        string text when DateTime.TryParseExact(text, ["MMMM yyyy", "MMM yyyy", "MMM-yy", "MMM\\'yy", "MMMM\\'yy"], CultureInfo.InvariantCulture, DateTimeStyles.None, out var month) => DateOnly.FromDateTime(month),
        string text => DateText.Read(text)?.In(DateOrder.DayFirst),
        _ => null,
    };

    private static string? FigureNamed(string label) => Names.Key(label) switch
    {
        var key when key.StartsWith("netgenerationinoperatingmargin(gwh)", StringComparison.Ordinal) => nameof(YearFactors.OperatingGeneration),
        var key when key.StartsWith("netimport", StringComparison.Ordinal) && key.Contains("(gwh)", StringComparison.Ordinal) => NetImport,
        var key when key.StartsWith("weightedaverage", StringComparison.Ordinal) =>
            key.Contains("inclres", StringComparison.Ordinal) || key.Contains("renewable", StringComparison.Ordinal) ? nameof(YearFactors.AverageWithRenewables) : nameof(YearFactors.Average),
        var key when key.StartsWith("simpleoperatingmargin", StringComparison.Ordinal) || key.StartsWith("operatingmargin", StringComparison.Ordinal) => nameof(YearFactors.OperatingMargin),
        var key when key.StartsWith("buildmargin", StringComparison.Ordinal) => nameof(YearFactors.BuildMargin),
        var key when key.StartsWith("combinedmargin", StringComparison.Ordinal) => nameof(YearFactors.CombinedMargin),
        _ => null,
    };

    private static Imports ImportsIn(object? heading) => Names.Key(heading as string ?? "") switch
    {
        var key when key.Contains("exclimports", StringComparison.Ordinal) || key.Contains("excludingimports", StringComparison.Ordinal) => Imports.Excluded,
        var key when key.Contains("inclimports", StringComparison.Ordinal) || key.Contains("includingimports", StringComparison.Ordinal) => Imports.Included,
        _ => Imports.Unspecified,
    };

    private object? At(int row, int column) => cells[row].ElementAtOrDefault(column);

    private object? After(string label) => cells
        .Select(row => row.SkipWhile(cell => cell is not string text || !Names.Same(text.TrimEnd(':'), label)).Skip(1).FirstOrDefault(cell => cell is not null))
        .FirstOrDefault(found => found is not null);

    private void Take(int row, int column)
    {
        if (At(row, column) is not double value)
        {
            return;
        }

        var labelAt = Array.FindLastIndex(cells[row], column, cell => cell is string);
        var yearAt = cells.FindLastIndex(row, above => above.ElementAtOrDefault(column) is string text && DataYear.Read(text) is { IsFiscal: true });
        if (labelAt < 0 || yearAt < 0)
        {
            return;
        }

        // Editions with regional grids name the figure in the heading, and have a row for India as a whole.
        var label = (string)At(row, labelAt)!;
        if (FigureNamed(Names.Same(label, "India") ? At(yearAt, labelAt) as string ?? "" : label) is not { } figure)
        {
            return;
        }

        var isGeneration = figure is NetImport or nameof(YearFactors.OperatingGeneration);
        var imports = isGeneration ? Imports.Excluded : Enumerable.Range(0, row + 1).Reverse().Select(above => ImportsIn(At(above, labelAt))).FirstOrDefault(said => said != Imports.Unspecified);
        var key = (Year: DataYear.Read((string)At(yearAt, column)!)!.Value, imports, figure);
        if (imports != Imports.Unspecified && !figures.TryAdd(key, value) && figures[key] != value)
        {
            throw source.Refused(Codes.Conflict, $"The workbook gives two figures for {Names.Quote(label)} in {key.Year}.", "Give the workbook as it was published.", row + 1);
        }
    }

    private IEnumerable<YearFactors> Years() =>
        from key in figures.Keys.Where(key => key.Figure is not (NetImport or nameof(YearFactors.OperatingGeneration))).Select(key => (key.Year, key.Imports)).Distinct()
        orderby key.Imports, key.Year.Start
        select new YearFactors
        {
            Year = $"{key.Year}",
            Imports = key.Imports,
            OperatingMargin = Factor(key, nameof(YearFactors.OperatingMargin)),
            BuildMargin = Factor(key, nameof(YearFactors.BuildMargin)),
            CombinedMargin = Factor(key, nameof(YearFactors.CombinedMargin)),
            Average = Factor(key, nameof(YearFactors.Average)),
            AverageWithRenewables = Factor(key, nameof(YearFactors.AverageWithRenewables)),
            OperatingGeneration = Generation(key.Year, key.Imports),
        };

    private Quantity? Factor((DataYear Year, Imports Imports) row, string figure) =>
        figures.TryGetValue((row.Year, row.Imports, figure), out var value) ? new Quantity { Value = value, Unit = "tCO2/MWh" } : null;

    private Quantity? Generation(DataYear year, Imports imports)
    {
        var imported = 0.0;
        return figures.TryGetValue((year, Imports.Excluded, nameof(YearFactors.OperatingGeneration)), out var own)
            && (imports == Imports.Excluded || figures.TryGetValue((year, Imports.Excluded, NetImport), out imported))
            ? new Quantity { Value = own + imported, Unit = "GWh" }
            : null;
    }
}
