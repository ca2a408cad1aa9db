namespace Biomass.Orchestrator.Reports.Workbooks;

/// <summary>The verifier's workbook: the trace as formulas, over inputs and defaults that stand as plain numbers.</summary>
internal sealed partial class ProjectWorkbook
{
    // Symbol, description, unit, and citation or source stand before the figures.
    private const int FirstFigureColumn = 5;
    private const int FirstRow = 2;

    private readonly Study study;
    private readonly CellPlan plan;
    private readonly Book book;
    private readonly Dictionary<int, (string Sheet, string Address)> cells = [];

    private ProjectWorkbook(Study study, Book book)
    {
        (this.study, this.book, plan) = (study, book, new CellPlan(study.Result));
        (inputs, defaults) = PlaceLeaves();
        foreach (var section in Enum.GetValues<Section>())
        {
            foreach (var (i, row) in plan.Rows(section).Index())
            {
                foreach (var (piece, node) in row.NodeByPiece)
                {
                    cells[node] = (Sections.TitleOf(section), Book.Address(FirstFigureColumn + piece, FirstRow + i));
                }
            }
        }
    }

    public static Task<byte[]> WriteAsync(Study study) => Book.WriteAsync(study.Title, async book =>
    {
        var workbook = new ProjectWorkbook(study, book);
        await workbook.SummaryAsync();
        await workbook.InputsAsync();
        await workbook.DefaultsAsync();
        foreach (var section in Enum.GetValues<Section>())
        {
            await workbook.TermsAsync(section);
        }

        await workbook.RecordsAsync();
        await workbook.FindingsAsync();
        await workbook.ManifestAsync();
    });

    private static (string, double, bool) FigureColumn(Days days) => ($"{days}", days.IsWholeYear ? 16 : 24, true);

    private static string FormatOf(TermRow row, double largest) => row.First.Symbol == "credits" ? Book.Whole
        : Unit.Read(row.First.Unit)?.Dimension.IsAmount == true && largest is 0 or >= 1 ? Book.Amount
        : largest is 0 or >= 0.001 ? Book.Fine
        : "0.0000E+00";

    private string? Reference(int node, string fromSheet) => !cells.TryGetValue(node, out var cell) ? null
        : cell.Sheet == fromSheet ? cell.Address
        : cell.Sheet.Contains(' ', StringComparison.Ordinal) ? $"'{cell.Sheet}'!{cell.Address}"
        : $"{cell.Sheet}!{cell.Address}";

    private async Task SummaryAsync()
    {
        const string Sheet = "Summary";
        await book.StartAsync(Sheet, ("vintage", 10, false), ("symbol", 26, false), ("value", 24, true), ("unit", 12, false));
        foreach (var vintage in study.Result.Vintages)
        {
            foreach (var term in vintage.Terms)
            {
                var nodes = study.Nodes(term.Symbol, vintage.Year);
                var formula = term.Additive ? OverPieces(nodes, Sheet)
                    : term.HasValue ? Reference(nodes[^1], Sheet)!
                    : string.Join("&\"; \"&", nodes.DistinctBy(node => plan.Trace.Nodes[node].Text).Select(node => Reference(node, Sheet)));
                var look = term.Symbol is "ER" or "credits" ? Look.Total : Look.Plain;
                await book.AddAsync(
                    book.Number(vintage.Year, look, Book.AsGiven), book.Text(term.Symbol, look, 1),
                    book.Formula(formula, term.HasValue ? term.Value : term.Text, look, Book.AsGiven), book.Text(term.Unit, look, 3));
            }
        }
    }

    /// <summary>A year's pieces stand side by side, so those on one row are one range however many they are.</summary>
    private string OverPieces(List<int> nodes, string fromSheet) => string.Join('+', nodes
        .GroupBy(node => (cells[node].Sheet, Row: string.Concat(cells[node].Address.Where(char.IsDigit))))
        .Select(row => row.Count() == 1 ? Reference(row.First(), fromSheet) : $"SUM({Reference(row.First(), fromSheet)}:{cells[row.Last()].Address})"));

    private async Task TermsAsync(Section section)
    {
        var (sheet, pieces) = (Sections.TitleOf(section), study.Result.Pieces);
        var reported = pieces.SelectMany(piece => piece.Terms).DistinctBy(term => term.Node).ToDictionary(term => term.Node);
        await book.StartAsync(sheet, [("symbol", 32, false), ("description", 52, false), ("unit", 11, false), ("citation", 32, false), .. pieces.Select(Days.Of).Select(FigureColumn), ("total", 17, true)]);
        foreach (var (i, row) in plan.Rows(section).Index())
        {
            var term = reported.GetValueOrDefault(row.NodeByPiece.First().Value);
            var look = term is null ? Look.Faint : term.Symbol is "BE" or "PE" or "LE" or "ER" or "credits" ? Look.Total : Look.Plain;
            var nodes = row.NodeByPiece.Values.Select(node => plan.Trace.Nodes[node]).ToList();
            var format = FormatOf(row, nodes.Max(node => Math.Abs(node.Value)));
            var range = $"{Book.Address(FirstFigureColumn, FirstRow + i)}:{Book.Address(FirstFigureColumn + pieces.Count - 1, FirstRow + i)}";
            await book.AddAsync(
            [
                .. book.Texts(look, Study.NameOf(row.First), row.First.Description, Equations.UnitOf(row.First), Study.Cite(row.First.Citation)),
                .. Enumerable.Range(0, pieces.Count).Select(piece => row.NodeByPiece.TryGetValue(piece, out var node)
                    ? book.Formula(Formula.ForSpreadsheet(plan.Trace, node, part => Reference(part, sheet)), Cached(plan.Trace.Nodes[node]), look, format)
                    : book.Number(null, look, format)),
                term is { Additive: true } ? book.Formula($"SUM({range})", nodes.Sum(node => node.Value), look, format) : book.Number(null, look, format),
            ]);
        }
    }

    private object? Cached(TraceNode node) => !node.HasValue ? node.Text == "" ? null : node.Text : study.Equations.IsCondition(node) ? node.Value == 1 : node.Value;

    private async Task FindingsAsync()
    {
        await book.StartAsync("Findings", ("kind", 14, false), ("code or condition", 32, false), ("where", 42, false), ("what", 80, false), ("citation", 34, false));
        foreach (var finding in study.Result.Findings)
        {
            await book.AddAsync(book.Texts(
                Look.Plain, Names.Spell(finding.Severity), finding.Code, FieldPath.Below("project", finding.Path), $"{finding.Message} {finding.Remedy}".TrimEnd(), Study.Cite(finding.Citation)));
        }

        foreach (var (check, where) in Checklist.Of(study.Result))
        {
            await book.AddAsync(book.Texts(
                check.Status == CheckStatus.Fails ? Look.Total : Look.Plain, Names.Spell(check.Status), check.Name, $"{(check.Computed ? "computed" : "declared")} for {where}",
                check.Description + (check.Reference == "" ? "" : $". Reference: {check.Reference}"), Study.Cite(check.Citation)));
        }
    }

    private async Task ManifestAsync()
    {
        await book.StartAsync("Manifest", ("item", 36, false), ("value", 100, false));
        foreach (var (name, value) in study.Manifest())
        {
            await book.AddAsync(book.Texts(Look.Plain, name, value));
        }

        await book.AddAsync();
        await book.AddAsync(book.Text("Input", Look.Input, 0), book.Text("A figure as it was given. Change it, and the credits follow, also across a branch of the methodology.", Look.Plain, 1));
        await book.AddAsync(book.Text("Default", Look.Default, 0), book.Text("A figure as the document prints it.", Look.Plain, 1));
        await book.AddAsync(book.Text("Grey", Look.Faint, 0), book.Text("A step on the way to a term.", Look.Plain, 1));
        await book.AddAsync(book.Texts(Look.Plain, "#N/A", "A changed input has led to a branch that needs a figure which the project does not give."));
        await book.AddAsync(book.Texts(Look.Plain, "Not live", "Dates, options, declarations, the order in which units are loaded, and the findings stay as calculated."));
    }
}
