using Biomass.Hosting;
using Biomass.Ledger.V1;
using Biomass.Orchestrator.Projects;
using Biomass.Records.Monitoring;
using Grpc.Core;

namespace Biomass.Orchestrator.Records.Imports;

public sealed class RecordEndpoint(StoredProjects projects, RecordFileStore files, IGrainFactory grains) : RecordService.RecordServiceBase
{
    private const int MostAttempts = 5, LongestName = 500;

    private static readonly Limit FileBytes = Limit.Of("BIOMASS_MAX_RECORD_FILE_BYTES", "bytes in a record file", 2L << 30);

    public override async Task<ImportRecordsResponse> ImportRecords(IAsyncStreamReader<ImportRecordsRequest> requestStream, ServerCallContext context)
    {
        var (caller, cancellation) = (Caller.Current, context.CancellationToken);
        var request = await requestStream.MoveNext(cancellation) ? requestStream.Current : new();
        var key = ProjectKey.Named(caller, request.Name);
        if (request.FileName.Trim().Length is 0 or > LongestName)
        {
            throw new RefusedException(Findings.Error(Codes.Missing, "file_name", $"The file needs a name of up to {LongestName} characters, which traces will show.", "Give it in the first message."));
        }

        // A wrong id or table is told before the file has travelled.
        RecordImport.TableOf(await projects.GetAsync(key, 0, cancellation), request.Table);
        using var spool = new Spool();
        await ReceiveAsync(requestStream, spool, cancellation);
        var source = spool.As(Names.Printable(request.FileName.Trim()));
        var hash = RecordReader.HashOf(source);
        for (var attempt = 1; ; attempt++)
        {
            using var import = new RecordImport(await projects.GetAsync(key, 0, cancellation), request, files, cancellation);
            var (response, update) = await import.PrepareAsync(source, hash);
            try
            {
                response.Receipt = update is null ? response.Receipt : await ProjectGrain.SendAsync(grains, key, caller, update);
                return response;
            }
            catch (RpcException error) when (error.StatusCode == StatusCode.Aborted && request.Etag == "" && attempt < MostAttempts)
            {
                // Another write came first, so the rows are compared with what it left.
            }
        }
    }

    private static async Task ReceiveAsync(IAsyncStreamReader<ImportRecordsRequest> messages, Spool spool, CancellationToken cancellation)
    {
        await using var stream = spool.Write();
        do
        {
            await stream.WriteAsync(messages.Current.Content.Memory, cancellation);
            if (stream.Position > FileBytes.Value)
            {
                throw new RefusedException(FileBytes.Exceeded("content"));
            }
        }
        while (await messages.MoveNext(cancellation));
    }
}
