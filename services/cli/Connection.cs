using System.Runtime.CompilerServices;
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

    private const string ServerVariable = "BIOMASS_SERVER";

    private readonly Option<Uri?> server = new("--server")
    {
        Description = "gRPC address of a running suite, such as http://127.0.0.1:50051. Without it, the command hosts what it needs.",
        HelpName = "URL",
        CustomParser = result => Address(result.Tokens[0].Value) ?? Refuse(result),
    };

    private readonly Option<string?> rules = RulesOption();
    private readonly Option<string?> data = new("--data") { Description = "With no server, the data folder to use: for its published grid factors, or for its ledger.", HelpName = "DIR" };

    /// <param name="needsServer">The command cannot host what it needs, so only <see cref="OpenServer"/> serves it.</param>
    public ConnectionOptions(Command command, bool needsServer = false)
    {
        command.Add(server);
        if (needsServer)
        {
            server.Description = $"gRPC address of a running suite, such as http://127.0.0.1:50051. Also {ServerVariable}.";
            return;
        }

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
        (null, null, null) when use != StoreUse.None && Environment.GetEnvironmentVariable(ServerVariable) is { Length: > 0 } => OpenServer(parsed),
        (null, var ruleFolder, var folder) => new Connection(new SuiteOptions { RuleSets = UserFiles.RuleSetsIn(ruleFolder), DataDirectory = Store(folder, use) }),
        _ => throw ServerHasItsOwn(),
    };

    /// <summary>For what only a server can do.</summary>
    public Connection OpenServer(ParseResult parsed) => new(parsed.GetValue(server) ?? Address(Environment.GetEnvironmentVariable(ServerVariable) ?? "")
        ?? throw new RefusedException(Findings.Error("USAGE", "", "Stored projects are kept by a server.", $"Start one with biomass serve, and give its address as --server or {ServerVariable}.")));

    /// <summary>The store that --data names, to be read with no server; null where none is named.</summary>
    public SuiteOptions? LocalStore(ParseResult parsed) => (parsed.GetValue(server), parsed.GetValue(rules), parsed.GetValue(data)) switch
    {
        (_, null, null) => null,
        (null, var ruleFolder, { } folder) => new SuiteOptions { RuleSets = UserFiles.RuleSetsIn(ruleFolder), DataDirectory = Serving.DataFolder.Existing(folder) },
        _ => throw ServerHasItsOwn(),
    };

    private static RefusedException ServerHasItsOwn() => new(Findings.Error(Codes.Conflict, "", "A server uses its own rule sets and data.", "Give --rules and --data to biomass serve instead."));

    /// <summary>Only a command that writes may make a store, so a mistyped folder is never taken for an empty one.</summary>
    private static string? Store(string? folder, StoreUse use)
    {
        if (use == StoreUse.Write || ((folder is not null || use == StoreUse.ReadUsual) && Serving.DataFolder.HasStore(folder ?? UsualData)))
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
        catch (RpcException error) when (Unreachable(error) is { } named)
        {
            throw named;
        }
    }

    /// <summary>Follows a call that streams its answers, for as long as it takes.</summary>
    public async IAsyncEnumerable<T> StreamAsync<T>(Func<CallInvoker, CallOptions, AsyncServerStreamingCall<T>> call, [EnumeratorCancellation] CancellationToken cancellation)
    {
        using var pending = call(Invoker, new CallOptions(cancellationToken: cancellation));
        while (await NextAsync(pending.ResponseStream, cancellation))
        {
            yield return pending.ResponseStream.Current;
        }
    }

    public ValueTask DisposeAsync()
    {
        channel?.Dispose();
        return hosted?.DisposeAsync() ?? ValueTask.CompletedTask;
    }

    private async Task<bool> NextAsync<T>(IAsyncStreamReader<T> answers, CancellationToken cancellation)
    {
        try
        {
            return await answers.MoveNext(cancellation);
        }
        catch (RpcException error) when (Unreachable(error) is { } named)
        {
            throw named;
        }
    }

    private RpcException? Unreachable(RpcException error) => channel is not null && error.Status.DebugException is { } cause
        ? new RpcException(new Status(error.StatusCode, $"{channel.Target} does not answer gRPC calls. Is the server running, and is this its gRPC port? ({cause.Message})"))
        : null;
}
