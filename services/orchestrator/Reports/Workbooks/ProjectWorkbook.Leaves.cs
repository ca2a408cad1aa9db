namespace Biomass.Orchestrator.Reports.Workbooks;

// The sheets whose cells are plain numbers.
internal sealed partial class ProjectWorkbook
{
    private const string Inputs = "Inputs", Defaults = "Defaults", Records = "Records";

    private readonly List<List<GivenFigure>> inputs;
    private readonly List<TraceNode> defaults;

    private (List<List<GivenFigure>>, List<TraceNode>) PlaceLeaves()
    {
        var columns = study.Given.Periods.Index().ToDictionary(period => period.Item.Index, period => FirstFigureColumn + 1 + period.Index);
        List<List<GivenFigure>> rows = [.. study.Given.Rows];
        foreach (var (figure, row) in rows.SelectMany((figures, i) => figures.Where(figure => figure.Node is not null).Select(figure => (figure, FirstRow + i))))
        {
            cells[figure.Node!.Value] = (Inputs, Book.Address(figure.Period is { } period ? columns[period] : FirstFigureColumn, row));
        }

        foreach (var (i, node) in study.Given.Records.Index())
        {
            cells[node] = (Records, Book.Address(FirstFigureColumn, FirstRow + i));
        }

        // Any other leaf with a name came from the rule set or from the grid catalogue.
        var leaves = plan.Trace.Nodes.Index()
            .Where(node => node.Item.Operation is Operation.Default or Operation.Input && !cells.ContainsKey(node.Index))
            .GroupBy(node => (Study.NameOf(node.Item), node.Item.Value, node.Item.Unit, node.Item.Description, Study.Cite(node.Item.Citation)))
            .OrderBy(same => same.First().Item.Citation?.Document, StringComparer.Ordinal)
            .ToList();
        foreach (var (node, row) in leaves.SelectMany((same, i) => same.Select(node => (node.Index, FirstRow + i))))
        {
            cells[node] = (Defaults, Book.Address(FirstFigureColumn, row));
        }

        return (rows, leaves.ConvertAll(same => same.First().Item));
    }

    private async Task InputsAsync()
    {
        var periods = study.Given.Periods;
        await book.StartAsync(
            Inputs,
            [("symbol", 30, false), ("description", 56, false), ("unit", 12, false), ("source", 24, false), ("all periods", 14, true), .. periods.Select(period => FigureColumn(period.Days)), ("  field", 64, false)]);
        foreach (var row in inputs)
        {
            var (first, byPeriod) = (row[0], row.ToDictionary(figure => figure.Period ?? -1));
            var description = first.Field.Option.Description + (row.TrueForAll(figure => figure.Node is null) ? " (in no formula)" : "");
            await book.AddAsync(
            [
                .. book.Texts(Look.Plain, first.Name, description, first.Unit, GivenFigures.SourcesOf(row)),
                .. periods.Select(period => period.Index).Prepend(-1).Select(byPeriod.GetValueOrDefault)
                    .Select(figure => book.Number(figure?.Quantity.Value, figure?.Node is null ? Look.Faint : Look.Input, Book.AsGiven)),
                book.Text("  " + GivenFigures.FieldOf(first), Look.Faint, FirstFigureColumn + periods.Count),
            ]);
        }
    }

    private async Task DefaultsAsync()
    {
        await book.StartAsync(Defaults, ("symbol", 34, false), ("description", 66, false), ("unit", 12, false), ("source", 48, false), ("value", 14, true));
        foreach (var node in defaults)
        {
            await book.AddAsync(
                [.. book.Texts(Look.Plain, Study.NameOf(node), node.Description, Equations.UnitOf(node), Study.Cite(node.Citation)), book.Number(node.Value, Look.Default, Book.AsGiven)]);
        }
    }

    private async Task RecordsAsync()
    {
        await book.StartAsync(Records, ("symbol", 44, false), ("description", 50, false), ("unit", 10, false), ("file, hash and rows", 74, false), ("value", 18, true));
        foreach (var node in study.Given.Records.Select(index => plan.Trace.Nodes[index]))
        {
            await book.AddAsync([.. book.Texts(Look.Plain, Study.NameOf(node), node.Description, Equations.UnitOf(node), node.Source), book.Number(node.Value, Look.Input, Book.AsGiven)]);
        }

        if (study.Given.Records.Count == 0)
        {
            await book.AddAsync(book.Texts(Look.Faint, "", "The project gives its totals directly."));
        }
    }
}
