using Biomass.Orchestrator.Credits;
using Biomass.Orchestrator.Grid;
using Biomass.Orchestrator.Records;

namespace Biomass.Orchestrator.Calculation;

/// <summary>One project on its way from request to result.</summary>
internal sealed class ProjectRun(CalculateProjectRequest request, RuleSets ruleSets, Calculators calculators)
{
    private IEnumerator<ProjectResult?>? steps;

    /// <summary>Goes on until the calculators' answers are needed.</summary>
    /// <returns>The result, once there is one.</returns>
    /// <exception cref="RefusedException">The project has errors; all of them have been looked for.</exception>
    public ProjectResult? Advance()
    {
        steps ??= (request.Project?.Records is null ? Steps(null) : Directions.Settle(Steps)).GetEnumerator();
        steps.MoveNext();
        return steps.Current;
    }

    /// <param name="directions">Null for a project with no records.</param>
    private IEnumerable<ProjectResult?> Steps(Directions? directions)
    {
        if (request.Project?.Periods.Count > Limits.Periods.Value)
        {
            throw new RefusedException(Limits.Periods.Exceeded("project.periods"));
        }

        var findings = new Findings();
        var inputs = new InputIndex(request, findings);
        var project = request.Project ?? throw new RefusedException(findings);
        var named = Methodology.Of(project);
        var timeline = new Timeline(project, inputs, findings, named?.Cuts(inputs) ?? []);
        AdmitShares(timeline);
        var methodology = named ?? throw NoMethodology(findings);
        var rules = ruleSets.Choose(project.RuleSet, methodology.StandardRules, "project.rule_set", findings);
        var work = new ProjectWork(project, rules, inputs, findings, timeline, calculators, request.IncludeTrace);
        var pieces = timeline.Pieces.Select(span => new PieceWork(work, span)).ToList();
        if (directions is not null)
        {
            RecordBook.Fill(work, pieces, directions);
        }

        var gridFactors = new GridFactors(work, request.Catalogue);
        gridFactors.Ask(pieces);
        yield return null;
        gridFactors.Apply(pieces);

        var running = pieces.Select(piece => Start(methodology, piece).GetEnumerator()).ToList();
        while ((running = running.FindAll(piece => piece.MoveNext())).Count > 0)
        {
            yield return null;
        }

        EnergyBalance.Check(work, pieces);
        var result = new Settlement(work).Settle(pieces);
        result.Manifest.GridFactors.Add(gridFactors.Used);
        yield return result;
    }

    /// <summary>A period that is cut is copied for each of its pieces.</summary>
    private static void AdmitShares(Timeline timeline)
    {
        var (values, inPeriod) = (0L, 0);
        for (var at = 1; at < timeline.Pieces.Count; at++)
        {
            var piece = timeline.Pieces[at];
            inPeriod = piece.Index != timeline.Pieces[at - 1].Index ? 0 : inPeriod > 0 ? inPeriod : Place.AllIn(piece.Period).Count;
            if ((values += inPeriod) > Limits.SharedValues.Value)
            {
                throw new RefusedException(Limits.SharedValues.Exceeded($"project.periods[{piece.Index}]"));
            }
        }
    }

    private static IEnumerable<Answers> Start(Methodology methodology, PieceWork piece)
    {
        var wanted = Project.Descriptor.FindFieldByNumber((int)piece.Project.Input.MethodologyCase).Name;
        var given = Period.Descriptor.FindFieldByNumber((int)piece.Period.MonitoringCase)?.Name;
        if (given == wanted)
        {
            return methodology.Calculate(piece);
        }

        if (given is null && piece.Period.ClaimsNothing)
        {
            return methodology.CalculateIdle(piece);
        }

        piece.Sheet.Findings.Add(given is null
            ? Findings.Error(Codes.Missing, FieldPath.Child(piece.Path, wanted), "The period has no monitoring data.", $"Give it under {wanted}, or write claims_nothing: true.")
            : Findings.Error(Codes.Conflict, FieldPath.Child(piece.Path, given), $"This is data for {given}, but the project is under {wanted}.", $"Give it under {wanted}."));
        return [];
    }

    private static RefusedException NoMethodology(Findings findings)
    {
        var names = Project.Descriptor.Oneofs[0].Fields.Select(field => field.Name);
        findings.Add(Findings.Error(Codes.Missing, "project.methodology", "The project names no methodology.", $"Give one of: {string.Join(", ", names)}."));
        return new RefusedException(findings);
    }
}
