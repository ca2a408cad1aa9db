using Google.Protobuf;
using Google.Rpc;
using Grpc.Core;
using Microsoft.AspNetCore.Http;
using Status = Google.Rpc.Status;

namespace Biomass.Hosting;

/// <summary>Answers a call that is turned away before it reaches its method, as the method itself would have.</summary>
internal static class EarlyAnswers
{
    private static readonly JsonFormatter Json = new(new JsonFormatter.Settings(false, JsonRequests.StatusDetails));

    public static Task SendAsync(HttpContext http, Status status)
    {
        var response = http.Response;
        http.Features.Set(status);
        if (Rpc.IsOverGrpc(http))
        {
            response.ContentType = "application/grpc";
            response.Headers.GrpcStatus = $"{status.Code}";
            response.Headers.GrpcMessage = Uri.EscapeDataString(status.Message);
            response.Headers[MetadataExtensions.StatusDetailsTrailerName] = status.ToByteString().ToBase64();
            return Task.CompletedTask;
        }

        (response.StatusCode, var header, var value) = (Code)status.Code switch
        {
            Code.Unauthenticated => (StatusCodes.Status401Unauthorized, "WWW-Authenticate", "Bearer"),
            Code.PermissionDenied => (StatusCodes.Status403Forbidden, null, null),
            Code.Unimplemented => (StatusCodes.Status404NotFound, null, null),
            Code.ResourceExhausted => (StatusCodes.Status429TooManyRequests, "Retry-After", "1"),
            Code.Unavailable => (StatusCodes.Status503ServiceUnavailable, null, null),
            _ => (StatusCodes.Status400BadRequest, (string?)null, (string?)null),
        };
        if (header is not null)
        {
            response.Headers[header] = value;
        }

        response.ContentType = "application/json; charset=utf-8";
        return response.WriteAsync(Json.Format(status));
    }
}
