using System.Security.Cryptography;
using Google.Protobuf;

namespace Biomass.Core;

public static class Manifests
{
    public static string EngineVersion { get; } = typeof(Manifests).Assembly.GetName().Version!.ToString(3);

    public static Manifest For(RuleSet rules, IMessage input) =>
        new() { EngineVersion = EngineVersion, RuleSet = rules.Id, RuleSetHash = rules.Hash, InputHash = Hash(input) };

    public static string Hash(IMessage message) => Convert.ToHexStringLower(SHA256.HashData(CanonicalBytes(message)));

    /// <summary>The protobuf encoding with map entries in the order of their keys.</summary>
    public static byte[] CanonicalBytes(IMessage message)
    {
        var bytes = new byte[message.CalculateSize()];
        using var output = new CodedOutputStream(bytes) { Deterministic = true };
        message.WriteTo(output);
        return bytes;
    }
}
