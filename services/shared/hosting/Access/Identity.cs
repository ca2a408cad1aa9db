using Google.Rpc;

namespace Biomass.Hosting.Access;

/// <summary>A caller that has been authenticated.</summary>
internal sealed record Identity(Caller Caller, IReadOnlyList<Role> Roles, bool IsService = false)
{
    public static Grpc.Core.RpcException Unproven(string reason, string message) => Statuses.Error(Code.Unauthenticated, reason, message);

    public bool Meets(Common.V1.Access rule) => IsService ? rule.Services : Roles.Any(rule.Roles.Contains) || (Roles.Count > 0 && rule.Roles.Contains(Role.Reader));
}
