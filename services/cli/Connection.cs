using Biomass.Hosting;
using Grpc.Core;
using Microsoft.Extensions.DependencyInjection;

namespace Biomass.Cli;

/// <summary>What a command does with a store when it is given neither a server nor a folder.</summary>
internal enum StoreUse
{
    None,

    /// <summary>Reads the usual folder, if it holds a store.</summary>
    ReadUsual,

    /// <summary>Writes to the usual folder.</summary>
    Write,
}

/// <summary>The options that say where a command's calls go.</summary>
internal sealed class ConnectionOptions
{
    public const string UsualData = "biomass-data";

    private readonly Option<Uri?> server = new("--server")
    {
        Description = "gRPC address of a running suite, such as http://127.0.0.1:50051. Without it, the command hosts what it needs.",
        HelpName = "URL",
        CustomParser = result => Address(result.Tokens[0].Value) ?? Refuse(result),
    };

    private readonly Option<string?> rules = RulesOption();
    private readonly Option<string?> data = new("--data") { Description = "With no server, the folder whose store holds published grid factors.", HelpName = "DIR" };

    public ConnectionOptions(Command command)
    {
        command.Add(server);
        command.Add(rules);
        command.Add(data);
    }

    public static Option<string?> RulesOption() => new("--rules") { Description = "A folder of further rule sets.", HelpName = "DIR" };

    /// <summary>Null for text that is no HTTP address. A bare host and port means http.</summary>
    public static Uri? Address(string text) =>
        Uri.TryCreate(text.Contains("://", StringComparison.Ordinal) ? text : "http://" + text, UriKind.Absolute, out var address) && address.Scheme is "http" or "https" ? address : null;

    public Connection Open(ParseResult parsed, StoreUse use = StoreUse.None) => (parsed.GetValue(server), parsed.GetValue(rules), parsed.GetValue(data)) switch
    {
        ({ } address, null, null) => new Connection(address),
        (null, var ruleFolder, var folder) => new Connection(new SuiteOptions { RuleSets = UserFiles.RuleSetsIn(ruleFolder), DataDirectory = Store(folder, use) }),
        _ => throw new RefusedException(Findings.Error(Codes.Conflict, "", "A server uses its own rule sets and data.", "Give --rules and --data to biomass serve instead.")),
    };

    /// <summary>Only a command that writes may make a store, so a mistyped folder is never taken for an empty one.</summary>
    private static string? Store(string? folder, StoreUse use)
    {
        if (use == StoreUse.Write || ((folder is not null || use == StoreUse.ReadUsual) && File.Exists(Path.Combine(folder ?? UsualData, Storage.Database.FileName))))
        {
            return folder ?? UsualData;
        }

        return folder is null || Directory.Exists(folder) ? null : throw UserFiles.Refused(folder, Findings.Error(Codes.Unreadable, "", "There is no such folder.", "Give the folder that holds the store."));
    }

    private static Uri? Refuse(System.CommandLine.Parsing.ArgumentResult result)
    {
        result.AddError("--server needs an address such as http://127.0.0.1:50051.");
        return null;
    }
}

/// <summary>The way to the suite: a server, or the services hosted in this process.</summary>
internal sealed class Connection : IAsyncDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Grpc.Net.Client.GrpcChannel? channel;
    private readonly ServiceProvider? hosted;

    public Connection(Uri server)
    {
        channel = Peers.Connect(server);
        Invoker = channel.CreateCallInvoker();
    }

    public Connection(SuiteOptions options)
    {
        hosted = Suite.InProcess(Modules.All, options);
        Invoker = hosted.GetRequiredService<Peers>().To("orchestrator");
    }

    public CallInvoker Invoker { get; }

    /// <summary>Makes one call, with a deadline. A server that cannot be reached is named.</summary>
    public async Task<T> CallAsync<T>(Func<CallInvoker, CallOptions, AsyncUnaryCall<T>> call, CancellationToken cancellation)
    {
        try
        {
            using var pending = call(Invoker, new CallOptions(deadline: DateTime.UtcNow + Patience, cancellationToken: cancellation));
            return await pending;
        }
        catch (RpcException error) when (channel is not null && error.Status.DebugException is { } cause)
        {
            throw new RpcException(new Status(error.StatusCode, $"{channel.Target} does not answer gRPC calls. Is the server running, and is this its gRPC port? ({cause.Message})"));
        }
    }

    public ValueTask DisposeAsync()
    {
        channel?.Dispose();
        return hosted?.DisposeAsync() ?? ValueTask.CompletedTask;
    }
}
