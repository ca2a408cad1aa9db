using static Biomass.Orchestrator.Reports.Pages.Page;

namespace Biomass.Orchestrator.Reports.Pages;

/// <summary>Each parameter of a report, with its source.</summary>
internal sealed class ParameterTables(Study study)
{
    // More would not fit across a printed page.
    private const int PeriodsInATable = 4;

    public Html Fixed()
    {
        var given = study.Given.Rows.Select(row => row[0]).Where(figure => figure.Period is null)
            .Select(figure => Row(figure.Name, figure.Field.Option.Description, figure.Quantity.Value, figure.Unit, figure.Quantity.Source == "" ? "Given" : figure.Quantity.Source));
        var defaults = study.Trace.Nodes.Where(node => node.Operation == Operation.Default).DistinctBy(node => (Study.NameOf(node), node.Value, Study.Cite(node.Citation)));
        return Table(["Parameter", ">Value", "Unit", "Source"], [.. given, .. defaults.Select(node => Row(Study.NameOf(node), node.Description, node.Value, Equations.UnitOf(node), Study.Cite(node.Citation)))]);
    }

    public Html Monitored()
    {
        var rows = study.Given.Rows.Where(row => row[0].Period is not null).ToList();
        var tables = study.Given.Periods.Chunk(PeriodsInATable)
            .Select(periods => (periods, Rows: rows.ConvertAll(row => row.FindAll(figure => periods.Any(period => period.Index == figure.Period))).FindAll(row => row.Count > 0)))
            .Where(table => table.Rows.Count > 0)
            .Select(table => Table(
                ["Parameter", .. table.periods.Select(period => $">{period.Days}"), "Unit"],
                table.Rows.Select(row => (Html[])
                [
                    Name(row[0].Name, row[0].Field.Option.Description + (GivenFigures.SourcesOf(row) is { Length: > 0 } sources ? $". Source: {sources}" : "")),
                    .. table.periods.Select(period => Figure(row.Find(figure => figure.Period == period.Index) is { } figure ? AsGiven(figure.Quantity.Value) : "")),
                    Cell(row[0].Unit, "tight"),
                ])));
        var recorded = study.Given.Records.Select(node => study.Trace.Nodes[node]).ToList();
        var records = recorded.Count == 0 ? Html.Empty : Html.Of($"""
            <h3>From the plant's records</h3>
            {Table(["Parameter", ">Value", "Unit", "File, hash and rows"], recorded.Select(node => Row(Study.NameOf(node), node.Description, node.Value, Equations.UnitOf(node), node.Source)))}
            """);
        return $"{tables}{records}";
    }

    private static Html[] Row(string name, string description, double value, string unit, string source) =>
        [Name(name, description), Figure(AsGiven(value)), Cell(unit, "tight"), Cell(source, "faint long")];

    private static Html Name(string symbol, string description) => $"<td><code>{symbol}</code> <small>{description}</small></td>";

    private static string AsGiven(double value) => Math.Abs(value) >= 1000 ? value.ToString("#,0.######") : value.ToString("G10");
}
