using System.Buffers.Text;
using System.Collections.Concurrent;
using System.Net;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace Biomass.Deployment.Tests;

/// <summary>Stands in, on loopback, for the OpenID Connect issuer and the collector of traces that the production values name.</summary>
internal sealed class Outside : IAsyncDisposable
{
    private readonly RSA key = RSA.Create(2048);
    private readonly WebApplication app;

    public Outside()
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.Listen(IPAddress.Loopback, new Uri(Issuer).Port);
            kestrel.Listen(IPAddress.Loopback, new Uri(Collector).Port, port => port.Protocols = HttpProtocols.Http2);
        });
        app = builder.Build();
        app.Run(AnswerAsync);
    }

    public string Issuer { get; } = $"http://127.0.0.1:{Ports.Next()}";

    public string Collector { get; } = $"http://127.0.0.1:{Ports.Next()}";

    /// <summary>Each export's bytes as text, in which names can be found.</summary>
    public ConcurrentQueue<string> Traces { get; } = [];

    public Task StartAsync() => app.StartAsync();

    public string Token(object claims)
    {
        var payload = JsonSerializer.SerializeToNode(claims)!;
        (payload["iss"], payload["exp"]) = (Issuer, DateTimeOffset.UtcNow.AddHours(1).ToUnixTimeSeconds());
        var signed = $"{Encoded(new { alg = "RS256", kid = "one" })}.{Encoded(payload)}";
        return $"{signed}.{Base64Url.EncodeToString(key.SignData(Encoding.ASCII.GetBytes(signed), HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1))}";
    }

    public async ValueTask DisposeAsync()
    {
        await app.DisposeAsync();
        key.Dispose();
    }

    private static string Encoded(object json) => Base64Url.EncodeToString(JsonSerializer.SerializeToUtf8Bytes(json));

    private async Task AnswerAsync(HttpContext call)
    {
        switch (call.Request.Path.Value)
        {
            case "/.well-known/openid-configuration":
                await call.Response.WriteAsJsonAsync(new { issuer = Issuer, jwks_uri = $"{Issuer}/keys" });
                break;
            case "/keys":
                var shown = key.ExportParameters(includePrivateParameters: false);
                await call.Response.WriteAsJsonAsync(new { keys = new[] { new { kty = "RSA", kid = "one", n = Base64Url.EncodeToString(shown.Modulus), e = Base64Url.EncodeToString(shown.Exponent) } } });
                break;
            case "/opentelemetry.proto.collector.trace.v1.TraceService/Export":
                using (var body = new StreamReader(call.Request.Body, Encoding.Latin1))
                {
                    Traces.Enqueue(await body.ReadToEndAsync());
                }

                call.Response.ContentType = "application/grpc";
                await call.Response.Body.WriteAsync(new byte[5]);
                call.Response.AppendTrailer("grpc-status", "0");
                break;
            default:
                call.Response.StatusCode = StatusCodes.Status404NotFound;
                break;
        }
    }
}
