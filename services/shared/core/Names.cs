using System.Globalization;
using System.Text;

namespace Biomass.Core;

/// <summary>Matches names as people type them.</summary>
public static class Names
{
    /// <summary>The name without letter case, spaces or punctuation, so that "Rice husk " and "rice_husk" are one.</summary>
    public static string Key(string name)
    {
        var key = new StringBuilder(name.Length);
        foreach (var c in name)
        {
            if (!char.IsWhiteSpace(c) && c is not ('_' or '-' or ',' or '/' or '.' or '\u200B' or '\uFEFF'))
            {
                key.Append(char.ToLowerInvariant(c));
            }
        }

        return key.ToString();
    }

    /// <summary>The name as part of an identifier: "Viet Nam (North)" is "viet-nam-north".</summary>
    public static string Slug(string name) => string.Join('-', string.Concat(name.Select(c =>
        char.IsLetterOrDigit(c) || c == '.' || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark ? char.ToLowerInvariant(c) : ' '))
        .Split(' ', StringSplitOptions.RemoveEmptyEntries));

    public static bool Same(string a, string b) => Key(a) == Key(b);

    /// <summary>The candidate that a slip of the keyboard could have turned into this name, if any.</summary>
    public static string? Nearest(string name, IEnumerable<string> candidates)
    {
        var key = Key(name);
        if (key.Length is 0 or > 100)
        {
            return null;
        }

        return candidates
            .Select(candidate => (candidate, other: Key(candidate)))
            .Select(pair => (pair.candidate, distance: Distance(key, pair.other)))
            .Where(pair => pair.distance <= Math.Max(1, key.Length / 3))
            .OrderBy(pair => pair.distance)
            .Select(pair => pair.candidate)
            .FirstOrDefault();
    }

    /// <summary>A remedy for a name that is not among the choices.</summary>
    public static string Suggest(string name, IReadOnlyCollection<string> choices) =>
        Nearest(name, choices) is { } nearest ? $"Did you mean {nearest}?" : $"Write one of: {string.Join(", ", choices)}.";

    /// <summary>User's text for a message: quoted, on one line, and short.</summary>
    public static string Quote(string text) =>
        $"\"{Printable(text.Length > 80 ? text[..80] + "…" : text)}\"";

    /// <summary>Without control characters, which a terminal would obey.</summary>
    public static string Printable(string text) =>
        text.Any(char.IsControl) ? string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c)) : text;

    /// <summary>An enum value as a file spells it: <c>TropicalWet</c> is "tropical wet".</summary>
    public static string Spell<T>(T value)
        where T : struct, Enum =>
        string.Concat(value.ToString().Select((c, i) => char.IsUpper(c) && i > 0 ? $" {c}" : $"{c}")).ToLowerInvariant();

    private static int Distance(string a, string b)
    {
        var distance = Fastenshtein.Levenshtein.Distance(a, b);
        var isPart = Math.Min(a.Length, b.Length) >= 3 && (a.Contains(b, StringComparison.Ordinal) || b.Contains(a, StringComparison.Ordinal));
        return isPart ? Math.Min(distance, Math.Max(1, a.Length / 3)) : distance;
    }
}
