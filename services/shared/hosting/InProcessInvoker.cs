using System.Collections.Concurrent;
using Grpc.Core;
using Microsoft.Extensions.DependencyInjection;

namespace Biomass.Hosting;

/// <summary>Lets the generated clients call a service in the same process, with no socket and no copy of the messages.</summary>
internal sealed class InProcessInvoker(IReadOnlyList<ServiceModule> modules, IServiceProvider provider) : CallInvoker
{
    private readonly ConcurrentDictionary<string, Handlers> services = new();

    public override AsyncUnaryCall<TResponse> AsyncUnaryCall<TRequest, TResponse>(Method<TRequest, TResponse> method, string? host, CallOptions options, TRequest request) =>
        new(InvokeAsync(method, options, request), Task.FromResult(Metadata.Empty), () => Status.DefaultSuccess, () => Metadata.Empty, () => { });

    public override TResponse BlockingUnaryCall<TRequest, TResponse>(Method<TRequest, TResponse> method, string? host, CallOptions options, TRequest request) =>
        InvokeAsync(method, options, request).GetAwaiter().GetResult();

    public override AsyncServerStreamingCall<TResponse> AsyncServerStreamingCall<TRequest, TResponse>(Method<TRequest, TResponse> method, string? host, CallOptions options, TRequest request) =>
        throw NeedsServer(method);

    public override AsyncClientStreamingCall<TRequest, TResponse> AsyncClientStreamingCall<TRequest, TResponse>(Method<TRequest, TResponse> method, string? host, CallOptions options) =>
        throw NeedsServer(method);

    public override AsyncDuplexStreamingCall<TRequest, TResponse> AsyncDuplexStreamingCall<TRequest, TResponse>(Method<TRequest, TResponse> method, string? host, CallOptions options) =>
        throw NeedsServer(method);

    private static RpcException NeedsServer(IMethod method) => new(new Status(StatusCode.Unimplemented, $"{method.FullName} is not served in this process."));

    private async Task<TResponse> InvokeAsync<TRequest, TResponse>(Method<TRequest, TResponse> method, CallOptions options, TRequest request)
        where TRequest : class
        where TResponse : class
    {
        var handler = services.GetOrAdd(method.ServiceName, Bind).ByName.GetValueOrDefault(method.Name) ?? throw NeedsServer(method);
        try
        {
            return await ((UnaryServerMethod<TRequest, TResponse>)handler)(request, new Call(method, options));
        }
        catch (RefusedException refusal)
        {
            throw Statuses.Refused(refusal).ToRpcException();
        }
    }

    private Handlers Bind(string serviceName)
    {
        var handlers = new Handlers();
        if (modules.SelectMany(module => module.Endpoints).FirstOrDefault(endpoint => serviceName.EndsWith("." + endpoint.Generated.Name, StringComparison.Ordinal)) is { } found)
        {
            var bind = found.Generated.GetMethods().Single(method => method.Name == "BindService" && method.GetParameters().Length == 2);
            bind.Invoke(null, [handlers, provider.GetRequiredService(found.Implementation)]);
        }

        return handlers;
    }

    private sealed class Handlers : ServiceBinderBase
    {
        public Dictionary<string, Delegate?> ByName { get; } = [];

        public override void AddMethod<TRequest, TResponse>(Method<TRequest, TResponse> method, UnaryServerMethod<TRequest, TResponse>? handler) => ByName[method.Name] = handler;

        public override void AddMethod<TRequest, TResponse>(Method<TRequest, TResponse> method, ServerStreamingServerMethod<TRequest, TResponse>? handler) => ByName[method.Name] = null;

        public override void AddMethod<TRequest, TResponse>(Method<TRequest, TResponse> method, ClientStreamingServerMethod<TRequest, TResponse>? handler) => ByName[method.Name] = null;
    }

    private sealed class Call(IMethod method, CallOptions options) : ServerCallContext
    {
        protected override string MethodCore => method.FullName;

        protected override string HostCore => "in-process";

        protected override string PeerCore => "in-process";

        protected override DateTime DeadlineCore => options.Deadline ?? DateTime.MaxValue;

        protected override Metadata RequestHeadersCore => options.Headers ?? Metadata.Empty;

        protected override CancellationToken CancellationTokenCore => options.CancellationToken;

        protected override Metadata ResponseTrailersCore { get; } = [];

        protected override Status StatusCore { get; set; }

        protected override WriteOptions? WriteOptionsCore { get; set; }

        protected override AuthContext AuthContextCore => new(null, []);

        protected override ContextPropagationToken CreatePropagationTokenCore(ContextPropagationOptions? propagation) => throw new NotSupportedException();

        protected override Task WriteResponseHeadersAsyncCore(Metadata responseHeaders) => Task.CompletedTask;
    }
}
