using Biomass.Orchestrator.Calculation;

namespace Biomass.Orchestrator.Credits;

/// <summary>The applicability conditions that are a matter of evidence (reading G10).</summary>
internal sealed class Declarations(ProjectWork project)
{
    private static readonly CheckStatus[] FromBestToWorst = [CheckStatus.Holds, CheckStatus.NotAssessed, CheckStatus.Fails];

    private readonly List<Label> conditions = [.. project.Rules.Declarations];
    private List<Check>? ofProject;

    /// <summary>Each condition as it stands in a period.</summary>
    public IReadOnlyList<Check> In(Period period) =>
        period.Applicability is null ? ofProject ??= Read(project.Input.Applicability) : Read(period.Applicability, project.Input.Applicability);

    private List<Check> Read(params Applicability?[] given)
    {
        var levels = given.OfType<Applicability>().ToList();
        foreach (var (name, declaration) in levels.SelectMany(level => level.Conditions).Where(named => !conditions.Exists(condition => Names.Same(condition.Rule, named.Key))))
        {
            project.Findings.Add(Findings.Error(
                Codes.UnknownName, project.Inputs.PathOf(declaration), $"{project.Rules.Document} has no condition {Names.Quote(name)} to declare.",
                Names.Suggest(name, [.. conditions.Select(condition => condition.Rule)])));
        }

        var checks = conditions.ConvertAll(condition => Stated(condition, levels));
        if (checks.FindAll(check => check.Status == CheckStatus.Unspecified) is { Count: > 0 } open && project.Input.Applicability is { } general)
        {
            project.Findings.Add(Findings.Error(
                Codes.Missing, project.Inputs.PathOf(general, nameof(general.Status)), $"These conditions are not declared: {string.Join(", ", open.Select(check => check.Name))}.",
                "Give status as holds or not assessed, or list them under conditions."));
        }

        return checks;
    }

    /// <summary>A period can say that a condition stands worse than the project says, and never better.</summary>
    private static Check Stated(Label condition, List<Applicability> levels)
    {
        var (status, reference) = levels
            .Select(level => level.Conditions.FirstOrDefault(named => Names.Same(named.Key, condition.Rule)).Value is { } single
                ? (single.Status, Reference: single.Reference == "" ? level.Reference : single.Reference)
                : (level.Status, level.Reference))
            .DefaultIfEmpty((Status: CheckStatus.Unspecified, Reference: ""))
            .MaxBy(stated => Array.IndexOf(FromBestToWorst, stated.Status));
        return new Check { Name = condition.Rule, Description = condition.Description, Citation = condition.Citation, Status = status, Reference = reference };
    }
}
