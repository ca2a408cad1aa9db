using Biomass.Hosting;
using Grpc.Core;

namespace Biomass.Grid;

public sealed class GridEndpoint(Calculator calculator) : GridService.GridServiceBase
{
    public static ServiceModule Module { get; } = new("grid", GrpcEndpoint.Of<GridEndpoint>());

    public override Task<CalculateCombinedMarginResponse> CalculateCombinedMargin(CalculateCombinedMarginRequest request, ServerCallContext context) =>
        Task.FromResult(new CalculateCombinedMarginResponse { Result = Combine(request) });

    public override Task<BatchCalculateCombinedMarginResponse> BatchCalculateCombinedMargin(BatchCalculateCombinedMarginRequest request, ServerCallContext context) =>
        Task.FromResult(new BatchCalculateCombinedMarginResponse { Outcomes = { Batches.Run(request, request.Requests, Combine, context) } });

    private Result Combine(CalculateCombinedMarginRequest request) =>
        calculator.Run(request, request.Context, "cdm-tool07", sheet => Combined.CombinedMargin.Define(sheet, request.Margins), needsVintage: false);
}
