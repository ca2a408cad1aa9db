using Biomass.Ledger.V1;
using Biomass.Orchestrator.Credits;
using Biomass.Orchestrator.Projects;

namespace Biomass.Orchestrator.Recalculations;

/// <summary>Old against new, for a project and for a portfolio.</summary>
internal static class Differences
{
    /// <summary>Both are the pieces of the same periods.</summary>
    public static IEnumerable<VintageDifference> ByVintage(IEnumerable<Piece> old, IEnumerable<Piece> fresh)
    {
        var before = old.ToLookup(piece => piece.From.Year);
        foreach (var now in fresh.GroupBy(piece => piece.From.Year))
        {
            var was = before[now.Key];
            var row = new VintageDifference
            {
                Vintage = now.Key,
                OldCredits = was.Sum(piece => piece.Totals.Credits),
                NewCredits = now.Sum(piece => piece.Totals.Credits),
                OldReductions = was.Sum(piece => piece.Totals.EmissionReductions),
                NewReductions = now.Sum(piece => piece.Totals.EmissionReductions),
            };
            row.Difference = row.NewCredits - row.OldCredits;
            (row.Term, row.TermDifference) = MovedMost(was, now) ?? (row.Difference == 0 ? ("", 0) : (was.All(piece => piece.Applicable) == now.All(piece => piece.Applicable) ? "deficit" : "applicability", row.Difference));
            yield return row;
        }
    }

    public static void AddTo(PortfolioTotals totals, ProjectDifference project)
    {
        totals.Failed += project.Error == "" ? 0 : 1;
        totals.Changed += project.Vintages.Any(row => row.Difference != 0 || !StoredFigures.Same(row.OldReductions, row.NewReductions)) ? 1 : 0;
        foreach (var row in project.Vintages)
        {
            var at = totals.Vintages.Count(sum => sum.Vintage < row.Vintage);
            if (totals.Vintages.ElementAtOrDefault(at)?.Vintage != row.Vintage)
            {
                totals.Vintages.Insert(at, new VintageDifference { Vintage = row.Vintage });
            }

            Add(totals.Vintages[at], row);
            Add(totals.Total, row);
        }
    }

    private static void Add(VintageDifference sum, VintageDifference row)
    {
        sum.OldCredits += row.OldCredits;
        sum.NewCredits += row.NewCredits;
        sum.Difference += row.Difference;
        sum.OldReductions += row.OldReductions;
        sum.NewReductions += row.NewReductions;
    }

    /// <summary>Of the emissions that BE, PE and LE are made of. Terms come after their parts, so a tie goes to the deepest.</summary>
    private static (string Symbol, double By)? MovedMost(IEnumerable<Piece> was, IEnumerable<Piece> now)
    {
        OrderedDictionary<string, (double Was, double Now)> sums = [];
        foreach (var (pieces, isNew) in new[] { (now, true), (was, false) })
        {
            foreach (var term in pieces.SelectMany(piece => piece.Terms).Where(term => term is { Additive: true, Unit: "tCO2e" or "tCO2", Symbol: not ("ER" or "credits") }))
            {
                var sum = sums.GetValueOrDefault(term.Symbol);
                sums[term.Symbol] = isNew ? (sum.Was, sum.Now + term.Value) : (sum.Was + term.Value, sum.Now);
            }
        }

        var moved = sums.Where(term => !StoredFigures.Same(term.Value.Was, term.Value.Now)).Select(term => (Symbol: term.Key, By: term.Value.Now - term.Value.Was)).ToList();
        var parts = moved.FindAll(term => Summaries.Rank(term.Symbol) < 0) is { Count: > 0 } some ? some : moved;
        var most = parts.Count == 0 ? 0 : parts.Max(term => Math.Abs(term.By));
        return parts.Count == 0 ? null : parts.Find(term => StoredFigures.Same(Math.Abs(term.By), most));
    }
}
