using Biomass.Cli.V1;
using Biomass.Core.Reading;

namespace Biomass.Hosting.Access;

/// <summary>The keys of one API keys file, by their hashes.</summary>
public sealed class ApiKeys
{
    public const int ShortestKey = 32;

    private readonly Dictionary<string, ApiKey> byHash = new(StringComparer.OrdinalIgnoreCase);

    /// <exception cref="RefusedException">The file is faulty.</exception>
    public ApiKeys(string text, string fileName)
    {
        var document = InputDocument.Read<ApiKeysFile>(HasNoEntries(text) ? "keys: []" : text, fileName);
        var findings = document.Findings;
        var inputs = new InputIndex(document.Message, findings);
        foreach (var key in document.Message.Keys.Where(_ => !findings.HasErrors).ToList())
        {
            foreach (var (field, code, cause, remedy) in Faults(key))
            {
                findings.Add(Findings.Error(code, $"{inputs.PathOf(key)}.{field}", cause, remedy));
            }
        }

        All = findings.HasErrors ? throw new RefusedException(document.Locate(findings)) : document.Message.Keys;
    }

    public IReadOnlyList<ApiKey> All { get; }

    /// <summary>What is left when the last key is taken out. Were that a fault, a running server would go on accepting the key.</summary>
    public static bool HasNoEntries(string text) => text.Split('\n').All(line => line.Split('#')[0].Trim() is "" or "---" or "keys:" or "keys: []");

    /// <exception cref="Grpc.Core.RpcException">It has expired.</exception>
    internal Identity? Holder(byte[] hash) => byHash.GetValueOrDefault(Convert.ToHexString(hash)) switch
    {
        null => null,
        var key when Dates.Read(key.Expires) <= DateOnly.FromDateTime(DateTime.UtcNow) => throw Identity.Unproven("TOKEN_EXPIRED", $"The API key expired on {key.Expires.Iso()}."),
        var key => new Identity(new Caller(key.Tenant, key.Name), key.Roles),
    };

    private IEnumerable<(string Field, string Code, string Cause, string Remedy)> Faults(ApiKey key)
    {
        if (!key.HasTenant)
        {
            yield return ("tenant", Codes.Missing, "The key names no tenant.", "Give one, or write tenant: \"\" for the operator's own.");
        }

        foreach (var (field, _) in new[] { (Field: "name", Text: key.Name), (Field: "tenant", Text: key.Tenant) }.Where(name => name.Text != "" && !Caller.IsName(name.Text)))
        {
            yield return (field, Codes.NotAllowed, "This cannot stand in the ledger as a name.", "Use one short line of text.");
        }

        if (key.Sha256.Length != 64 || !key.Sha256.All(char.IsAsciiHexDigit))
        {
            yield return ("sha256", Codes.Syntax, "This is not a SHA-256 hash.", "Give its 64 hexadecimal digits, never the key itself; biomass key create writes them.");
        }
        else if (!byHash.TryAdd(key.Sha256, key))
        {
            yield return ("sha256", Codes.RepeatedKey, "An earlier entry has the same key.", "Give each entry a key of its own.");
        }
    }
}
