using System.Buffers.Text;
using System.Text.Json;
using Google.Rpc;
using Microsoft.Extensions.Logging;
using Microsoft.IdentityModel.JsonWebTokens;
using Microsoft.IdentityModel.Protocols;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Microsoft.IdentityModel.Tokens;

namespace Biomass.Hosting.Access;

/// <summary>Checks the tokens of one OpenID Connect issuer, against the keys that it publishes.</summary>
internal sealed partial class OidcTokens : IDisposable
{
    private static readonly Dictionary<string, Role> RoleNames = Enum.GetValues<Role>().Where(role => role != Role.Unspecified).ToDictionary(role => $"{role}", StringComparer.OrdinalIgnoreCase);

    private readonly JsonWebTokenHandler handler = new();
    private readonly OidcOptions options;
    private readonly ILogger log;
    private readonly HttpClient http;
    private readonly ConfigurationManager<OpenIdConnectConfiguration> issuer;
    private readonly TokenValidationParameters checks;

    public OidcTokens(OidcOptions options, ILogger log)
    {
        (this.options, this.log) = (options, log);
        var discovery = new Uri($"{options.Issuer.TrimEnd('/')}/.well-known/openid-configuration");
        http = new HttpClient(new SocketsHttpHandler { UseProxy = !discovery.IsLoopback, PooledConnectionLifetime = TimeSpan.FromMinutes(5) }) { Timeout = TimeSpan.FromSeconds(10) };
        issuer = new(discovery.AbsoluteUri, new OpenIdConnectConfigurationRetriever(), new HttpDocumentRetriever(http) { RequireHttps = !discovery.IsLoopback })
        {
            AutomaticRefreshInterval = TimeSpan.FromMinutes(15),
            RefreshInterval = TimeSpan.FromSeconds(30),

            // A key that the issuer has withdrawn must not live on as the "last known good".
            UseLastKnownGoodConfiguration = false,
        };
        checks = new TokenValidationParameters
        {
            ConfigurationManager = issuer,
            ValidAudience = options.Audience,
            ClockSkew = TimeSpan.FromSeconds(30),
            ValidAlgorithms = ["RS256", "RS384", "RS512", "PS256", "PS384", "PS512", "ES256", "ES384", "ES512"],
        };
    }

    /// <exception cref="Grpc.Core.RpcException">The token proves nothing, or the issuer cannot be asked.</exception>
    public async Task<Identity> HolderAsync(string token)
    {
        await NeedKeysAsync();
        var result = await handler.ValidateTokenAsync(token, checks);
        if (!result.IsValid)
        {
            throw result.Exception switch
            {
                SecurityTokenExpiredException => Identity.Unproven("TOKEN_EXPIRED", "The token has expired."),
                SecurityTokenInvalidAudienceException => Invalid($"is not meant for the audience {options.Audience}"),
                SecurityTokenNoExpirationException => Invalid("has no expiry"),
                SecurityTokenNotYetValidException => Invalid("is not valid yet"),
                _ => Invalid($"is not one that {options.Issuer} has signed"),
            };
        }

        using var claims = JsonDocument.Parse(Base64Url.DecodeFromChars(((JsonWebToken)result.SecurityToken).EncodedPayload));
        var roles = Claim(claims.RootElement, options.RolesClaim).SelectMany(text => text.Split(' ')).Select(RoleNames.GetValueOrDefault).Where(role => role != Role.Unspecified);
        return new Identity(new Caller(options.TenantClaim == "" ? "" : Name(options.TenantClaim), Name("sub")), [.. roles]);

        // An empty or absent tenant must never become the operator's.
        string Name(string claim) => Claim(claims.RootElement, claim) is [var one] && Caller.IsName(one) ? one : throw Invalid($"needs one name in its claim {claim}");
    }

    public void Dispose() => http.Dispose();

    private static Grpc.Core.RpcException Invalid(string why) => Identity.Unproven("TOKEN_INVALID", $"The token {why}.");

    /// <summary>A claim's strings. A name that is no claim itself is a path, as in realm_access.roles.</summary>
    private static List<string> Claim(JsonElement owner, string name) => owner.ValueKind != JsonValueKind.Object ? []
        : owner.TryGetProperty(name, out var claim) ? [.. (claim.ValueKind == JsonValueKind.Array ? [.. claim.EnumerateArray()] : new[] { claim }).Where(IsText).Select(item => item.GetString()!)]
        : name.Split('.', 2) is [var first, var rest] && owner.TryGetProperty(first, out var inner) ? Claim(inner, rest)
        : [];

    private static bool IsText(JsonElement item) => item.ValueKind == JsonValueKind.String;

    [LoggerMessage(Level = LogLevel.Warning, Message = "The keys of the issuer {Issuer} cannot be had: {Cause}")]
    private static partial void NoKeys(ILogger log, string issuer, string cause);

    private async Task NeedKeysAsync()
    {
        string cause;
        try
        {
            var named = (await issuer.GetConfigurationAsync()).Issuer;
            if (named?.TrimEnd('/') == options.Issuer.TrimEnd('/'))
            {
                return;
            }

            cause = $"it calls itself {named}.";
        }
        catch (InvalidOperationException error)
        {
            cause = error.GetBaseException().Message;
        }

        NoKeys(log, options.Issuer, cause);
        throw Statuses.Error(Code.Unavailable, "ISSUER_UNAVAILABLE", "The token cannot be checked, because its issuer's keys cannot be had. The server's log has the cause.");
    }
}
