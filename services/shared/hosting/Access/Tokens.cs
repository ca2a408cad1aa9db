using System.Security.Cryptography;
using System.Text;

namespace Biomass.Hosting.Access;

public static class Tokens
{
    /// <summary>Whether a header can carry it.</summary>
    public static bool CanBeSent(string token) => token.All(letter => letter is > ' ' and <= '~');

    // A key is long and random, so a slow hash would add nothing.
    public static byte[] Hash(string token) => SHA256.HashData(Encoding.UTF8.GetBytes(token));
}
