namespace Biomass.Cli.Output;

/// <summary>A row for each named term of each vintage, or of each piece.</summary>
internal static class ResultCsv
{
    public static void Write(TextWriter output, ProjectResult result, bool byPeriod)
    {
        var groups = byPeriod
            ? result.Pieces.Select(piece => (piece.From.Year, piece.Terms, Days: new[] { piece.From.Iso(), piece.To.Iso() }))
            : result.Vintages.Select(vintage => (vintage.Year, vintage.Terms, Days: Array.Empty<string>()));
        Formats.WriteCsv(output, ["vintage", "symbol", "value", "unit", .. byPeriod ? ["from", "to"] : Array.Empty<string>()]);
        foreach (var (year, terms, days) in groups)
        {
            foreach (var term in terms)
            {
                Formats.WriteCsv(output, [year, term.Symbol, term.HasValue ? term.Value : term.Text, term.Unit, .. days]);
            }
        }
    }
}
