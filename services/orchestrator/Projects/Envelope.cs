using Biomass.Hosting;
using Google.Protobuf;

namespace Biomass.Orchestrator.Projects;

/// <summary>The fields that every write has.</summary>
/// <param name="RequestId">Empty where the caller gave none.</param>
public sealed record Envelope(Caller Caller, string RequestId = "", string RequestHash = "", string Etag = "", string Reason = "", string Author = "")
{
    private const int LongestId = 200, LongestText = 4000;

    /// <exception cref="RefusedException">The request has an unknown field, or one of these is too long.</exception>
    public static Envelope Of(Caller caller, IMessage request)
    {
        Batches.Admit(request, 1);
        return new Envelope(
            caller, Text("request_id", LongestId), $"{request.Descriptor.Name}:{Manifests.Hash(request)}", Text("etag", LongestId), Text("reason", LongestText), Text("author", LongestId));

        string Text(string field, int longest) => (string?)request.Descriptor.FindFieldByName(field)?.Accessor.GetValue(request) switch
        {
            null => "",
            var text when text.Length <= longest => text.Trim(),
            _ => throw new RefusedException(Findings.Error(Codes.LimitExceeded, field, $"This is longer than {longest:N0} characters.", "Shorten it.")),
        };
    }

    /// <param name="what">Such as "A correction".</param>
    public void NeedReason(string what)
    {
        if (Reason == "")
        {
            throw new RefusedException(Findings.Error(Codes.Missing, "reason", $"{what} needs a reason, which the ledger keeps.", "Say why."));
        }
    }

    /// <summary>Refuses a request whose id was first sent with other content.</summary>
    public void MustRepeat(string firstHash)
    {
        if (firstHash != RequestHash)
        {
            throw Statuses.Error(
                Google.Rpc.Code.AlreadyExists, "REQUEST_ID_REUSED", $"The request id {Names.Quote(RequestId)} was used for a request with other content. Give each request its own id.");
        }
    }
}
