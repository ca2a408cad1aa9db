using Biomass.Hosting;
using Biomass.Orchestrator.Calculation;
using Biomass.Orchestrator.Projects;
using Biomass.Reports.V1;
using Google.Rpc;
using Grpc.Core;

namespace Biomass.Orchestrator.Reports;

/// <summary>Calculates what a report is about, whether it is sent or stored.</summary>
/// <param name="stored">Null where this process has no store.</param>
public sealed class Studies(ProjectCalculator calculator, StoredProjects? stored = null)
{
    public static Exception NoStore() => Statuses.Error(Code.FailedPrecondition, "NO_STORE", "Nothing is stored here. Give the address of a server.");

    internal async Task<Study> OfAsync(Subject subject, string path, ServerCallContext context, bool withEstimate = false)
    {
        if (subject.Project is null == (subject.Name == "") || (subject.Project is not null && subject.Revision != 0))
        {
            throw new RefusedException(Findings.Error(
                subject.Name == "" && subject.Project is null ? Codes.Missing : Codes.Conflict, path, "This must be one project.", "Give project, or name with any revision."));
        }

        if (subject.Project is { } sent)
        {
            return new Study(sent, await CalculateAsync(new CalculateProjectRequest { Project = sent, IncludeTrace = true }, context));
        }

        var key = ProjectKey.Named(Caller.Current, subject.Name);
        var state = await (stored ?? throw NoStore()).GetAsync(key, subject.Revision, context.CancellationToken);
        var result = await stored.CalculateAsync(key, state.Revision, estimate: false, includeTrace: true, context.CancellationToken);
        return new Study(state.Input(), result)
        {
            Stored = $"{subject.Name}, revision {state.Revision}",
            Estimate = withEstimate && state is { Estimate: not null, IsEstimateOnly: false }
                ? await stored.CalculateAsync(key, state.Revision, estimate: true, includeTrace: false, context.CancellationToken)
                : null,
        };
    }

    internal async Task<ProjectResult> CalculateAsync(CalculateProjectRequest request, ServerCallContext context)
    {
        var outcome = await OutcomeAsync(request, context);
        return outcome.Result ?? throw outcome.Status.ToRpcException();
    }

    /// <summary>A variant of a study's project, on the grid factors that a stored one was calculated with. Null if it is refused.</summary>
    internal async Task<ProjectResult?> VariantAsync(Study study, Project variant, ServerCallContext context)
    {
        var pinned = study.Result.Manifest.GridFactors.Where(used => study.Stored != "" && used.Editions.Count > 0);
        var outcome = await OutcomeAsync(new CalculateProjectRequest { Project = variant, Catalogue = new() { Pinned = { pinned } } }, context);
        return (Code)outcome.Status.Code is Code.Ok or Code.InvalidArgument ? outcome.Result : throw outcome.Status.ToRpcException();
    }

    private async Task<ProjectOutcome> OutcomeAsync(CalculateProjectRequest request, ServerCallContext context) =>
        (await calculator.CalculateAsync([request], context.Deadline, context.CancellationToken))[0];
}
