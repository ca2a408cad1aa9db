using System.Runtime.CompilerServices;
using Biomass.Hosting;
using Biomass.Ledger.V1;
using Biomass.Orchestrator.Ledger;
using Microsoft.Extensions.DependencyInjection;

namespace Biomass.Cli.Verifying;

/// <summary>Checks the ledger of a server, or one in a data folder.</summary>
internal sealed class LedgerCheck
{
    private readonly Option<string?> head = new("--head") { Description = "A head hash kept earlier: the ledger must still hold all that it held then.", HelpName = "HASH" };
    private readonly ConnectionOptions connect;

    public LedgerCheck(Command command, ConnectionOptions connect)
    {
        this.connect = connect;
        command.Add(head);
    }

    public async Task<int> RunAsync(ParseResult parsed, Terminal terminal, CancellationToken cancellation)
    {
        var (last, faults) = (new VerifyLedgerResponse(), 0);
        await foreach (var report in ReportsAsync(parsed, cancellation))
        {
            terminal.Error.Write(terminal.ErrorIsScreen ? "\r\e[K" : "");
            foreach (var fault in report.Faults)
            {
                terminal.Out.WriteLine(Names.Printable($"FAULT in {(fault.ProjectId == "" ? "the ledger" : $"{fault.ProjectId}, revision {fault.Revision}")}: {fault.Message.TrimEnd('.')}."));
            }

            terminal.Error.Write(terminal.ErrorIsScreen && !report.Done ? $"{report.Projects:N0} projects checked" : "");
            (last, faults) = (report, faults + report.Faults.Count);
        }

        if (faults > 0 || !last.Done)
        {
            terminal.Out.WriteLine($"The ledger does not verify. Faults: {faults:N0}.");
            return Exit.Failed;
        }

        terminal.Out.WriteLine($"The ledger verifies. Projects: {last.Projects:N0}. Revisions: {last.Revisions:N0}. Results recomputed: {last.Results:N0}. Tonnes issued: {last.Issued:N0}.");
        terminal.Out.WriteLine(last.Head == "" ? "It is empty, so it has no head." : $"Head {last.Head}");
        return Exit.Done;
    }

    private async IAsyncEnumerable<VerifyLedgerResponse> ReportsAsync(ParseResult parsed, [EnumeratorCancellation] CancellationToken cancellation)
    {
        var request = new VerifyLedgerRequest { Head = parsed.GetValue(head) ?? "" };
        await using var hosted = connect.LocalStore(parsed) is { } store ? Suite.InProcess(Modules.All, store) : null;
        await using var connection = hosted is null ? connect.OpenServer(parsed) : null;
        var reports = connection?.StreamAsync((invoker, call) => new LedgerService.LedgerServiceClient(invoker).VerifyLedger(request, call), cancellation)
            ?? hosted!.GetRequiredService<LedgerAudit>().RunAsync(Caller.Anyone.Tenant, request.Head, cancellation);
        await foreach (var report in reports)
        {
            yield return report;
        }
    }
}
