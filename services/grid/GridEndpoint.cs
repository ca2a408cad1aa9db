using Biomass.Grid.Combined;
using Biomass.Hosting;
using Grpc.Core;

namespace Biomass.Grid;

public sealed class GridEndpoint(Calculator calculator) : GridService.GridServiceBase
{
    internal const string StandardRules = "cdm-tool07";

    public override Task<CalculateMarginsResponse> CalculateMargins(CalculateMarginsRequest request, ServerCallContext context)
    {
        var response = new CalculateMarginsResponse();
        response.Result = calculator.Run(request, request.Context, StandardRules, sheet => SystemMargins.Define(sheet, request.System, response), needsVintage: false);
        return Task.FromResult(response);
    }

    public override Task<CalculateCombinedMarginResponse> CalculateCombinedMargin(CalculateCombinedMarginRequest request, ServerCallContext context) =>
        Task.FromResult(new CalculateCombinedMarginResponse { Result = Combine(request) });

    public override Task<BatchCalculateCombinedMarginResponse> BatchCalculateCombinedMargin(BatchCalculateCombinedMarginRequest request, ServerCallContext context) =>
        Task.FromResult(new BatchCalculateCombinedMarginResponse { Outcomes = { Batches.Run(request, request.Requests, Combine, context) } });

    private Result Combine(CalculateCombinedMarginRequest request) =>
        calculator.Run(request, request.Context, StandardRules, sheet => CombinedMargin.Define(sheet, request.Margins), needsVintage: false);
}
