using Biomass.Hosting;
using Biomass.Ledger.V1;
using Biomass.Orchestrator.Projects;
using Grpc.Core;

namespace Biomass.Orchestrator.Ledger;

public sealed class LedgerEndpoint(LedgerAudit audit, Archives archives) : LedgerService.LedgerServiceBase
{
    public override async Task VerifyLedger(VerifyLedgerRequest request, IServerStreamWriter<VerifyLedgerResponse> responseStream, ServerCallContext context)
    {
        await foreach (var report in audit.RunAsync(Caller.Current.Tenant, request.Head, context.CancellationToken))
        {
            await responseStream.WriteAsync(report, context.CancellationToken);
        }
    }

    public override async Task<ExportArchiveResponse> ExportArchive(ExportArchiveRequest request, ServerCallContext context) =>
        new() { Archive = await archives.ExportAsync(ProjectKey.Named(Caller.Current, request.Name), context.CancellationToken) };

    public override async Task<ImportArchiveResponse> ImportArchive(ImportArchiveRequest request, ServerCallContext context) =>
        new() { Receipt = await archives.ImportAsync(Caller.Current, request.Archive, context.CancellationToken) };
}
