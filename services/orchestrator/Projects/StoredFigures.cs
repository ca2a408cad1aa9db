using Biomass.Ledger.V1;

namespace Biomass.Orchestrator.Projects;

/// <summary>The part of a result that the ledger keeps.</summary>
internal static class StoredFigures
{
    // Another processor's exp() may differ in its last bit. Credits are compared exactly.
    private const double Tolerance = 1e-9;

    public static IEnumerable<PeriodFigures> Of(ProjectResult result) =>
        result.Pieces.GroupBy(piece => piece.Period).Select(pieces => new PeriodFigures { Pieces = { pieces.Select(Bare) } });

    public static DateOnly FirstDay(this PeriodFigures figures) => ProjectState.Day(figures.Pieces[0].From);

    public static long Credits(this PeriodFigures figures) => figures.Pieces.Sum(piece => piece.Totals.Credits);

    public static IEnumerable<Obstacle> Obstacles(this PeriodFigures figures) => figures.Pieces.SelectMany(piece => piece.Obstacles).Distinct();

    public static bool Same(double a, double b) => Math.Abs(a - b) <= Tolerance * Math.Max(1, Math.Max(Math.Abs(a), Math.Abs(b)));

    /// <summary>The first thing that differs; null where nothing does. A later version may name more terms, which is no difference.</summary>
    public static string? Difference(PeriodFigures? stored, PeriodFigures fresh) =>
        stored is null ? "it has no stored figures"
        : stored.Pieces.Count != fresh.Pieces.Count ? "it is cut into other pieces"
        : stored.Pieces.Zip(fresh.Pieces, Difference).FirstOrDefault(difference => difference is not null);

    private static string? Difference(Piece stored, Piece fresh)
    {
        if (!fresh.From.Equals(stored.From) || !fresh.To.Equals(stored.To) || stored.Applicable != fresh.Applicable || !stored.Obstacles.Equals(fresh.Obstacles))
        {
            return "its days, applicability or obstacles differ";
        }

        foreach (var term in stored.Terms)
        {
            var now = fresh.Terms.FirstOrDefault(other => other.Symbol == term.Symbol);
            if (!Same(term.Value, now?.Value ?? 0) || term.Text != (now?.Text ?? ""))
            {
                return $"{term.Symbol} was stored as {Shown(term)} and is {Shown(now)}";
            }
        }

        return stored.Totals?.Credits == fresh.Totals.Credits && Same(stored.Totals.EmissionReductions, fresh.Totals.EmissionReductions) ? null : "its totals differ";
    }

    private static string Shown(TermValue? term) => term is null ? "absent" : term.HasValue ? $"{term.Value}" : term.Text;

    private static Piece Bare(Piece piece) => new()
    {
        From = piece.From,
        To = piece.To,
        Totals = piece.Totals,
        Applicable = piece.Applicable,
        Obstacles = { piece.Obstacles },
        Terms =
        {
            piece.Terms.Select(term => term.HasValue
                ? new TermValue { Symbol = term.Symbol, Value = term.Value, Unit = term.Unit, Additive = term.Additive }
                : new TermValue { Symbol = term.Symbol, Text = term.Text }),
        },
    };
}
