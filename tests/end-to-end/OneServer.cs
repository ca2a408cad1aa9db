using Biomass.Hosting;
using Grpc.Net.Client;

namespace Biomass.EndToEnd.Tests;

/// <summary>The whole suite in one server process.</summary>
public sealed class OneServer : IAsyncLifetime
{
    public ServerProcess Process { get; private set; } = null!;

    public GrpcChannel Channel { get; private set; } = null!;

    public HttpClient Http { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        Process = await ServerProcess.StartAsync([]);
        Channel = Peers.Connect(new Uri(Process.Grpc));
        Http = new HttpClient(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new Uri(Process.Http) };
    }

    public ValueTask DisposeAsync()
    {
        Http.Dispose();
        Channel.Dispose();
        return Process.DisposeAsync();
    }
}

[CollectionDefinition(nameof(OneServer))]
public sealed class OneServerDefinition : ICollectionFixture<OneServer>;
