using Spectre.Console;

namespace Biomass.Cli.Output;

/// <summary>BE, PE, LE, ER and credits by vintage, to take in at a glance.</summary>
internal static class ResultTable
{
    public static void Write(Terminal terminal, ProjectResult result, bool byPeriod)
    {
        var rows = byPeriod
            ? result.Pieces.Select(piece => (Name: $"{Days.Of(piece)}", piece.Totals, Remark: Remark([piece]))).ToList()
            : [.. result.Vintages.Select(vintage => ($"{vintage.Year}", vintage.Totals, Remark(result.Pieces.Where(piece => piece.From.Year == vintage.Year))))];
        List<(string Header, Func<Totals, string> Cell)> columns =
        [
            ("BE", totals => Tonnes(totals.BaselineEmissions)),
            ("PE", totals => Tonnes(totals.ProjectEmissions)),
            ("LE", totals => Tonnes(totals.Leakage)),
            ("ER", totals => Tonnes(totals.EmissionReductions)),
            ("Credits", totals => $"{totals.Credits:N0}"),
        ];
        columns.AddRange(rows.Exists(row => row.Totals.Deficit > 0) ? [("Deficit", totals => Tonnes(totals.Deficit))] : []);

        var table = new Table { Border = TableBorder.Simple, ShowFooters = true }.AddColumn(new TableColumn(byPeriod ? "Period" : "Vintage").Footer("Total").NoWrap());
        columns.ForEach(column => table.AddColumn(new TableColumn(column.Header).Footer(column.Cell(result.Totals)).RightAligned().NoWrap()));
        var remarks = rows.Exists(row => row.Remark != "");
        _ = remarks ? table.AddColumn("") : table;
        foreach (var (name, totals, remark) in rows)
        {
            table.AddRow([Formats.Plain(name), .. columns.Select(column => new Text(column.Cell(totals))), .. remarks ? [Formats.Plain(remark)] : Array.Empty<Text>()]);
        }

        terminal.Out.WriteLine(Names.Printable($"{result.Title}{(result.Title == "" ? "" : " · ")}{result.Methodology} · tCO2e"));
        Formats.Screen(terminal).Write(table);
        if (result.Pieces.SelectMany(piece => piece.Obstacles).Distinct().Order().ToList() is { Count: > 0 } obstacles)
        {
            var share = result.Pieces.All(piece => piece.Obstacles.Count > 0) ? "Not issuable" : "Partly not issuable";
            terminal.Out.WriteLine($"{share}: {string.Join("; ", obstacles.Select(obstacle => Names.Spell(obstacle).Replace("ex ante", "ex-ante", StringComparison.Ordinal)))}.");
        }
    }

    private static string Tonnes(double value) => $"{Math.Round(value, 2) + 0.0:N2}";

    private static string Remark(IEnumerable<Piece> pieces) => string.Join("; ", pieces
        .SelectMany(piece => piece.Terms.Where(term => !term.HasValue).Select(term => $"{term.Symbol} {term.Text}").Concat(piece.Applicable ? [] : ["not applicable"]))
        .Distinct());
}
