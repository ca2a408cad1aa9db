namespace Biomass.Orchestrator.Credits;

/// <summary>Adds pieces up into vintages and totals.</summary>
internal static class Summaries
{
    public const int Ranks = 6;

    /// <summary>Sorts the totals after all other terms (reading G1).</summary>
    public static int Rank(string symbol) => symbol switch { "BE" => 0, "PE" => 1, "LE" => 2, "ER" => 3, "credits" => 4, "deficit" => 5, _ => -1 };

    public static Vintage Vintage(int year, IReadOnlyList<Piece> pieces) => new()
    {
        Year = year,
        Totals = pieces is [var whole] ? whole.Totals : Totals(pieces),
        Terms =
        {
            pieces is [var only]
                ? only.Terms
                : pieces.SelectMany(piece => piece.Terms).GroupBy(term => term.Symbol).OrderBy(same => Rank(same.Key)).Select(same => Combined([.. same])).OfType<TermValue>(),
        },
    };

    public static Totals Totals(IReadOnlyList<Piece> pieces) => new()
    {
        BaselineEmissions = Sum(pieces.Select(piece => piece.Totals.BaselineEmissions)),
        ProjectEmissions = Sum(pieces.Select(piece => piece.Totals.ProjectEmissions)),
        Leakage = Sum(pieces.Select(piece => piece.Totals.Leakage)),
        EmissionReductions = Sum(pieces.Select(piece => piece.Totals.EmissionReductions)),
        Credits = pieces.Sum(piece => piece.Totals.Credits),
        Deficit = pieces[^1].Totals.Deficit,
    };

    /// <returns>Null for a ratio that differs from piece to piece, which no single figure could stand for.</returns>
    private static TermValue? Combined(List<TermValue> same)
    {
        var term = same[^1].Clone();
        term.ClearNode();
        if (!term.HasValue)
        {
            term.Text = string.Join("; ", same.Select(row => row.Text).Distinct());
        }
        else if (term.Additive)
        {
            term.Value = Sum(same.Select(row => row.Value));
        }

        return term.Additive || term.Symbol == "deficit" || same.TrueForAll(row => row.Value == term.Value) ? term : null;
    }

    private static double Sum(IEnumerable<double> values)
    {
        var sum = default(CompensatedSum);
        foreach (var value in values)
        {
            sum.Add(value);
        }

        return sum.Value;
    }
}
