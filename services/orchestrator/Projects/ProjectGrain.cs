using Biomass.Hosting;
using Biomass.Ledger.V1;
using Google.Protobuf;
using Grpc.Core;
using Microsoft.Extensions.Logging;

namespace Biomass.Orchestrator.Projects;

/// <summary>Keyed by "id/tenant". Messages travel in their protobuf encoding, which silos of different versions can both read.</summary>
[Alias("project")]
public interface IProjectGrain : IGrainWithStringKey
{
    /// <returns>A Receipt, or else a google.rpc.Status.</returns>
    [Alias("write")]
    Task<(byte[]? Receipt, byte[]? Status)> WriteAsync(string caller, string requestType, byte[] request);
}

/// <summary>Holds one project's state, and takes its writes one at a time. The truth is in the ledger.</summary>
[GrainType("project")]
public sealed partial class ProjectGrain(ProjectWriter writer, ILogger<ProjectGrain> log) : Grain, IProjectGrain
{
    private ProjectState? state;

    public static async Task<Receipt> SendAsync(IGrainFactory grains, ProjectKey key, Caller caller, IMessage request)
    {
        try
        {
            var (receipt, status) = await grains.GetGrain<IProjectGrain>($"{key.Id}/{key.Tenant}").WriteAsync(caller.Name, request.Descriptor.Name, request.ToByteArray());
            return receipt is null ? throw Google.Rpc.Status.Parser.ParseFrom(status).ToRpcException() : Receipt.Parser.ParseFrom(receipt);
        }
        catch (Exception error) when (error is not RpcException)
        {
            // The grain answers every fault of its own with a status, so this one is the cluster's.
            throw Statuses.Error(Google.Rpc.Code.Unavailable, "SILO_UNAVAILABLE", $"The silo that holds {key.Id} did not answer ({error.GetType().Name}). Try again, with the same request id.");
        }
    }

    public async Task<(byte[]? Receipt, byte[]? Status)> WriteAsync(string caller, string requestType, byte[] request)
    {
        var key = this.GetPrimaryKeyString().Split('/', 2);
        var known = state ?? new ProjectState(new ProjectKey(key[1], key[0]));
        try
        {
            var message = ProjectServiceReflection.Descriptor.MessageTypes.First(type => type.Name == requestType).Parser.ParseFrom(request);

            // The calculation runs on the thread pool, not in the grain's turn.
            (state, var receipt) = await Task.Run(() => writer.WriteAsync(known, new Caller(known.Key.Tenant, caller), message));
            return (receipt.ToByteArray(), null);
        }
        catch (Exception error)
        {
            return (null, StatusOf(error).ToByteArray());
        }
    }

    [LoggerMessage(Level = LogLevel.Error, Message = "A write to a project failed")]
    private static partial void Failed(ILogger log, Exception error);

    private Google.Rpc.Status StatusOf(Exception error)
    {
        if ((error is RefusedException refusal ? Statuses.Refused(refusal) : (error as RpcException)?.GetRpcStatus()) is { } status)
        {
            return status;
        }

        Failed(log, error);
        return Statuses.Internal();
    }
}
