using System.Security.Cryptography;
using Biomass.Core.Reading;
using Google.Rpc;
using Grpc.Core;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace Biomass.Hosting.Access;

/// <summary>Marks a route that only a Dapr sidecar calls.</summary>
public sealed class SidecarRoute;

/// <summary>Decides who may go on, before any of a request's body is read. gRPC, JSON and Dapr's routes all pass here.</summary>
internal sealed class Gate : IDisposable
{
    private const string Scheme = "Bearer ";

    private readonly AccessOptions options;
    private readonly Renewed<ApiKeys>? apiKeys;
    private readonly OidcTokens? oidc;

    public Gate(SuiteOptions suite, ILogger<Gate> log)
    {
        options = suite.Access;
        apiKeys = options.ApiKeysFile is { } file ? new([file], contents => new ApiKeys(TextDecoding.Decode(contents[0], file), file), log) : null;
        oidc = options.Oidc is null ? null : new OidcTokens(options.Oidc, log);
    }

    /// <summary>For a call that stays open, and must not outlast its token.</summary>
    /// <exception cref="RpcException">The token has expired, or was withdrawn or given to another tenant.</exception>
    public async Task CheckAgainAsync(HttpContext http)
    {
        if (await AdmitAsync(http) is { } identity && identity.Caller != Caller.Current)
        {
            throw Identity.Unproven("TOKEN_INVALID", "The token now stands for another caller.");
        }
    }

    public void Dispose() => oidc?.Dispose();

    public async Task GuardAsync(HttpContext http, RequestDelegate next)
    {
        Identity? identity;
        try
        {
            identity = await AdmitAsync(http);
        }
        catch (RpcException refusal)
        {
            await EarlyAnswers.SendAsync(http, refusal.GetRpcStatus()!);
            return;
        }

        using var acting = identity?.Caller.Acting();
        await next(http);
    }

    private static RpcException Denied(Identity identity, Common.V1.Access rule) => Statuses.Error(Code.PermissionDenied, "ROLE_MISSING", rule.Roles.Count == 0
        ? "Only the suite's own services make this call."
        : $"This call needs the role {string.Join(" or ", rule.Roles.Select(role => Names.Spell(role)))}, which {(identity.IsService ? "a service" : Names.Quote(identity.Caller.Name))} does not have.");

    /// <returns>Null where the call needs no caller.</returns>
    private async ValueTask<Identity?> AdmitAsync(HttpContext http)
    {
        var route = http.GetEndpoint()?.Metadata;
        if (route?.GetMetadata<SidecarRoute>() is not null && (options.Authenticates || options.SidecarToken is not null))
        {
            return options.SidecarToken is { } token && CryptographicOperations.FixedTimeEquals(Tokens.Hash(token), Tokens.Hash($"{http.Request.Headers["dapr-api-token"]}"))
                ? null
                : throw Identity.Unproven("TOKEN_INVALID", "Only this server's Dapr sidecar makes this call.");
        }

        if (!options.Authenticates || route?.GetMetadata<IAllowAnonymous>() is not null)
        {
            return null;
        }

        var rule = route?.GetMetadata<Rpc>()?.Rule ?? throw Statuses.Error(Code.Unimplemented, "NOT_SERVED", "This server has no such method or route.");
        var identity = await IdentifyAsync(http.Request.Headers);
        http.Features.Set(identity);
        return identity.Meets(rule) ? identity : throw Denied(identity, rule);
    }

    private async ValueTask<Identity> IdentifyAsync(IHeaderDictionary headers)
    {
        if (headers.Authorization is not [{ } header] || !header.StartsWith(Scheme, StringComparison.OrdinalIgnoreCase))
        {
            throw Identity.Unproven("TOKEN_MISSING", "This server needs an API key or a token, as \"authorization: Bearer TOKEN\". The command line takes --token or BIOMASS_TOKEN.");
        }

        var token = header[Scheme.Length..].Trim();
        var hash = Tokens.Hash(token);
        if (options.ServiceKeys?.HasHash(hash) ?? false)
        {
            return new Identity(new Caller(Uri.UnescapeDataString($"{headers[ServiceKeys.TenantHeader]}"), "service"), [], IsService: true);
        }

        return (token.Length >= ApiKeys.ShortestKey ? apiKeys?.Value.Holder(hash) : null) ?? (oidc is not null && token.Contains('.', StringComparison.Ordinal)
            ? await oidc.HolderAsync(token)
            : throw Identity.Unproven("TOKEN_INVALID", "This server does not know the key."));
    }
}
