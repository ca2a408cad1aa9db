using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Diagnostics.HealthChecks;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using HttpResults = Microsoft.AspNetCore.Http.Results;

namespace Biomass.Hosting;

/// <summary>Serves services over gRPC on one port and JSON on another, with health checks and reflection.</summary>
public sealed class Server : IAsyncDisposable
{
    private readonly WebApplication app;

    private Server(WebApplication app, Uri grpc, Uri http) => (this.app, GrpcAddress, HttpAddress) = (app, grpc, http);

    public Uri GrpcAddress { get; }

    public Uri HttpAddress { get; }

    public IServiceProvider Services => app.Services;

    public static async Task<Server> StartAsync(IReadOnlyList<ServiceModule> modules, SuiteOptions options, CancellationToken cancellation = default)
    {
        // An empty builder reads no settings file from the working directory, so none can open another port.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        List<ListenOptions> ports = [];
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = Limits.MessageBytes.Value;
            foreach (var (port, protocol) in new[] { (options.GrpcPort, HttpProtocols.Http2), (options.HttpPort, HttpProtocols.Http1) })
            {
                kestrel.Listen(options.Address, port, listen =>
                {
                    listen.Protocols = protocol;
                    ports.Add(listen);
                });
            }
        });
        AddServices(builder, modules, options);
        var app = builder.Build();
        try
        {
            MapRoutes(app, modules);
            await app.StartAsync(cancellation);
        }
        catch
        {
            await app.DisposeAsync();
            throw;
        }

        return new Server(app, new Uri($"http://{ports[0].IPEndPoint}"), new Uri($"http://{ports[1].IPEndPoint}"));
    }

    /// <summary>Until SIGTERM or Ctrl+C; calls in progress are finished first.</summary>
    public Task WaitForShutdownAsync(CancellationToken cancellation) => app.WaitForShutdownAsync(cancellation);

    public async ValueTask DisposeAsync()
    {
        await app.StopAsync();
        await app.DisposeAsync();
    }

    private static void AddServices(WebApplicationBuilder builder, IReadOnlyList<ServiceModule> modules, SuiteOptions options)
    {
        Suite.LogToStandardError(builder.Logging);

        // A failed start is reported once, in plain words, by whoever asked for it.
        builder.Logging.AddFilter("Microsoft.Extensions.Hosting.Internal.Host", LogLevel.Critical);
        builder.Services.AddRouting().AddSuite(modules, options).AddSingleton<ErrorInterceptor>();
        builder.Services
            .AddGrpc(grpc =>
            {
                grpc.MaxReceiveMessageSize = (int)Math.Min(Limits.MessageBytes.Value, int.MaxValue);
                grpc.Interceptors.Add<ErrorInterceptor>();
            })
            .AddJsonTranscoding(json =>
            {
                json.TypeRegistry = JsonRequests.StatusDetails;
                json.JsonSettings.WriteInt64sAsStrings = true;
            });
        builder.Services.AddGrpcReflection();
        builder.Services
            .AddGrpcHealthChecks(health =>
            {
                foreach (var endpoint in modules.SelectMany(module => module.Endpoints))
                {
                    health.Services.Map(endpoint.Descriptor.FullName, _ => true);
                }
            })
            .AddCheck("started", () => HealthCheckResult.Healthy());
        foreach (var module in modules)
        {
            module.AddToServer(builder, options);
        }
    }

    private static void MapRoutes(WebApplication app, IReadOnlyList<ServiceModule> modules)
    {
        var endpoints = modules.SelectMany(module => module.Endpoints).ToList();
        var openApi = new Lazy<string>(() => OpenApi.Document(endpoints.Select(endpoint => endpoint.Descriptor)).ToJsonString());
        app.UseRouting();
        app.Use(JsonRequests.Guard);
        endpoints.ForEach(endpoint => endpoint.Map(app));
        app.MapGrpcHealthChecksService();
        app.MapGrpcReflectionService();
        app.MapHealthChecks("/healthz", new HealthCheckOptions { Predicate = _ => false });
        app.MapHealthChecks("/readyz");
        app.MapGet("/openapi.json", () => HttpResults.Text(openApi.Value, "application/json"));
        foreach (var module in modules)
        {
            module.MapRoutes(app);
        }
    }
}
