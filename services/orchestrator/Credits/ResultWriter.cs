using Biomass.Orchestrator.Calculation;

namespace Biomass.Orchestrator.Credits;

/// <summary>Builds a project's result from its settled pieces.</summary>
internal sealed class ResultWriter(ProjectWork project)
{
    private readonly ProjectResult result = new() { Title = project.Input.Title, Methodology = project.Rules.Document };
    private readonly TraceWriter? trace = project.IncludeTrace ? new TraceWriter() : null;

    public void Add(PieceWork work, IReadOnlyList<Check> declared, IEnumerable<Obstacle> obstacles)
    {
        var sheet = work.Sheet;
        trace?.Piece = result.Pieces.Count;
        var piece = new Piece
        {
            From = sheet.Days.From.ToDate(),
            To = sheet.Days.To.ToDate(),
            Period = work.Span.Index,
            Terms = { TermsOf(sheet.Rows) },
            Checks = { sheet.Checks.Select(check => Results.Check(check.Label, check.Condition, trace)), declared },
            Obstacles = { obstacles },
        };
        piece.Applicable = piece.Checks.All(check => check.Status != CheckStatus.Fails);
        piece.Totals = new Totals
        {
            BaselineEmissions = sheet["BE"].Value + 0.0,
            ProjectEmissions = sheet["PE"].Value + 0.0,
            Leakage = sheet["LE"].Value + 0.0,
            EmissionReductions = sheet["ER"].Value + 0.0,
            Credits = (long)sheet["credits"].Value,
            Deficit = sheet["deficit"].Value + 0.0,
        };
        result.Pieces.Add(piece);
    }

    public ProjectResult Finish()
    {
        result.Vintages.Add(result.Pieces.GroupBy(piece => piece.From.Year).Select(year => Summaries.Vintage(year.Key, [.. year])));
        result.Totals = Summaries.Totals(result.Pieces);
        result.Findings.Add(project.Findings);
        result.Manifest = Manifests.For(project.Rules, project.Input);
        result.Trace = trace?.Trace;
        return result;
    }

    /// <summary>In the order defined, but with the totals last.</summary>
    private List<TermValue> TermsOf(IReadOnlyList<Term> rows)
    {
        List<TermValue> terms = new(rows.Count);
        var totals = new Term?[Summaries.Ranks];
        for (var i = 0; i < rows.Count; i++)
        {
            if (Summaries.Rank(rows[i].Label!.Symbol) is >= 0 and var rank)
            {
                totals[rank] = rows[i];
            }
            else
            {
                terms.Add(Results.TermValue(rows[i], trace));
            }
        }

        terms.AddRange(totals.OfType<Term>().Select(total => Results.TermValue(total, trace)));
        return terms;
    }
}
