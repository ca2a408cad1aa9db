namespace Biomass.Orchestrator.Reports;

internal enum Section
{
    Baseline,
    ProjectEmissions,
    Leakage,
    Credits,
}

/// <summary>Sorts a trace's nodes into the parts of a monitoring report, by which total first needs each.</summary>
internal static class Sections
{
    private static readonly (string Total, Section Section)[] Totals = [("BE", Section.Baseline), ("PE", Section.ProjectEmissions), ("LE", Section.Leakage)];

    public static string TitleOf(Section section) => section == Section.ProjectEmissions ? "Project emissions" : section.ToString();

    /// <param name="trace">The result's trace, or a copy in which its nodes keep their indexes.</param>
    public static Section[] Of(ProjectResult result, Trace trace)
    {
        var sections = new Section?[trace.Nodes.Count];
        foreach (var piece in result.Pieces)
        {
            // A term that explains the baseline, such as the case, belongs with it even where the baseline does not use it.
            var roots = Totals.SelectMany(total => piece.Terms.Where(term => term.Symbol == total.Total).Select(term => (term.Node, total.Section)))
                .Concat(piece.Terms.Where(term => term.Symbol is "ER" or "credits" or "deficit").Select(term => (term.Node, Section.Credits)))
                .Concat(piece.Terms.Select(term => (term.Node, Array.Find(Totals, total => term.Symbol.StartsWith(total.Total + "_", StringComparison.Ordinal)).Section)));
            foreach (var (root, section) in roots)
            {
                var waiting = new Stack<int>([root]);
                while (waiting.TryPop(out var node))
                {
                    Array.ForEach<int>(sections[node] is null ? [.. trace.Nodes[node].Operands] : [], waiting.Push);
                    sections[node] ??= section;
                }
            }
        }

        return [.. sections.Select(section => section ?? Section.Credits)];
    }
}
