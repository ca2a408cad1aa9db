using Grpc.Core;

namespace Biomass.Hosting;

/// <summary>Who a call is from. Both parts are empty where the server authenticates no one.</summary>
/// <param name="Tenant">Whose projects the call can see.</param>
public sealed record Caller(string Tenant, string Name)
{
    public static Caller Anyone { get; } = new("", "");

    /// <summary>Whatever authenticates a call leaves its caller in the call's <see cref="ServerCallContext.UserState"/>, under this type.</summary>
    public static Caller Of(ServerCallContext context) => context.UserState.TryGetValue(typeof(Caller), out var caller) ? (Caller)caller : Anyone;
}
