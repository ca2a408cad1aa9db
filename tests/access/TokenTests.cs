using System.Security.Cryptography;
using Biomass.Hosting;
using Grpc.Core;

namespace Biomass.Access.Tests;

public sealed class TokenTests(SecuredSite site) : IClassFixture<SecuredSite>
{
    [Theory]
    [InlineData("aud", "another-service", "is not meant for the audience biomass")]
    [InlineData("aud", null, "is not meant for the audience biomass")]
    [InlineData("iss", "https://login.example.org", "has signed")]
    [InlineData("exp", null, "has no expiry")]
    [InlineData("sub", null, "needs one name in its claim sub")]
    [InlineData("sub", "two\nlines", "needs one name in its claim sub")]
    [InlineData("tenant", null, "needs one name in its claim tenant")]
    [InlineData("tenant", "", "needs one name in its claim tenant")]
    [InlineData("tenant", 7, "needs one name in its claim tenant")]
    [InlineData("tenant", new[] { "acme", "birch" }, "needs one name in its claim tenant")]
    public async Task A_token_with_a_wrong_claim_is_refused_and_told_why(string claim, object? value, string cause)
    {
        var claims = site.Issuer.Claims("reader", "acme", "reader");
        claims.Remove(claim);

        var answer = await ListAsync(site.Issuer.Sign(value is null ? claims : new(claims) { [claim] = value }));

        Assert.Equal("TOKEN_INVALID", answer.Reason);
        Assert.Contains(cause, answer.Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_token_that_the_issuer_did_not_sign_is_refused()
    {
        using var otherKey = RSA.Create(2048);
        var claims = site.Issuer.Claims("reader", "acme", "reader");
        var (own, acmes) = (site.Issuer.Token("reader", "birch", "reader").Split('.'), site.Issuer.Sign(claims).Split('.'));
        string[] tokens =
        [
            site.Issuer.Sign(claims, otherKey), Issuer.Compact("none", claims, _ => []), $"{own[0]}.{acmes[1]}.{own[2]}", "a.b.c", "...",
            Issuer.Compact("HS256", claims, bytes => HMACSHA256.HashData(site.Issuer.Key.ExportSubjectPublicKeyInfo(), bytes)),
        ];

        Assert.Equal(StatusCode.OK, (await ListAsync(string.Join('.', acmes))).Code);
        Assert.All(await Task.WhenAll(tokens.Select(ListAsync)), answer => Assert.Equal("TOKEN_INVALID", answer.Reason));
    }

    [Fact]
    public async Task Only_a_service_can_say_for_which_tenant_it_calls()
    {
        var (method, request, forAcme) = (Grid.V1.CatalogueService.Descriptor.FindMethodByName("ListEditions"), new Grid.V1.ListEditionsRequest(), new Metadata { { "biomass-tenant", "acme" } });

        Assert.Contains("secretland", (await site.Wire.OverGrpcAsync(method, request, SecuredSite.ServiceKey, forAcme)).Text, StringComparison.Ordinal);
        Assert.DoesNotContain("secretland", (await site.Wire.OverGrpcAsync(method, request, site.Operator, forAcme)).Text, StringComparison.Ordinal);
    }

    [Fact]
    public async Task A_server_starts_without_its_issuer_says_that_it_is_away_and_then_reads_nested_roles()
    {
        await using var issuer = new Issuer { IsDown = true };
        await issuer.StartAsync();
        await using var server = await ServerProcess.StartAsync(
            ["--only", "grid", "--oidc-issuer", issuer.Url, "--oidc-audience", Issuer.Audience, "--oidc-tenant-claim", "", "--oidc-roles-claim", "realm_access.roles"]);
        var token = issuer.Sign(new(issuer.Claims("reader", "ignored")) { ["realm_access"] = new { roles = new[] { "offline_access", "Reader" } } });
        using var channel = Peers.Connect(new Uri(server.Grpc), token);
        var catalogue = new Grid.V1.CatalogueService.CatalogueServiceClient(channel);

        var away = Assert.Throws<RpcException>(() => catalogue.ListEditions(new()));
        issuer.IsDown = false;

        Assert.Equal((StatusCode.Unavailable, "ISSUER_UNAVAILABLE"), (away.StatusCode, away.GetRpcStatus()!.GetDetail<Google.Rpc.ErrorInfo>().Reason));
        Assert.NotEmpty(catalogue.ListEditions(new()).Versions);
    }

    private Task<Answer> ListAsync(string token) => site.Wire.OverGrpcAsync(ProjectService.Descriptor.FindMethodByName("ListProjects"), new ListProjectsRequest(), token);
}
