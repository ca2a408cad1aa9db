using Biomass.Hosting;
using Biomass.Orchestrator.Calculation;
using Grpc.Core;

namespace Biomass.Orchestrator;

public sealed class OrchestratorEndpoint(ProjectCalculator calculator) : OrchestratorService.OrchestratorServiceBase
{
    public override async Task<CalculateProjectResponse> CalculateProject(CalculateProjectRequest request, ServerCallContext context)
    {
        var outcome = (await calculator.CalculateAsync([request], context.Deadline, context.CancellationToken))[0];
        return outcome.Result is { } result ? new CalculateProjectResponse { Result = result } : throw outcome.Status.ToRpcException();
    }

    public override async Task<BatchCalculateProjectsResponse> BatchCalculateProjects(BatchCalculateProjectsRequest request, ServerCallContext context)
    {
        Batches.Admit(request, request.Requests.Count);
        return new BatchCalculateProjectsResponse { Outcomes = { await calculator.CalculateAsync(request.Requests, context.Deadline, context.CancellationToken) } };
    }

    public override async Task<ValidateProjectResponse> ValidateProject(ValidateProjectRequest request, ServerCallContext context)
    {
        Batches.Admit(request, 1);
        var outcome = (await calculator.CalculateAsync([new CalculateProjectRequest { Project = request.Project }], context.Deadline, context.CancellationToken))[0];
        var findings = outcome.Result?.Findings ?? Statuses.FindingsOf(outcome.Status) ?? throw outcome.Status.ToRpcException();
        return new ValidateProjectResponse { Valid = outcome.Result is not null, Findings = { findings } };
    }
}
