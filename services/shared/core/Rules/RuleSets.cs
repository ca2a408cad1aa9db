using System.Collections.Concurrent;
using Google.Protobuf.Collections;

namespace Biomass.Core;

/// <summary>The rule sets that a process knows: those bundled, and any that its operator adds.</summary>
public sealed class RuleSets
{
    private const string ResourcePrefix = "rules/";

    private readonly Dictionary<string, Lazy<RuleSetFile>> files = [];
    private readonly ConcurrentDictionary<string, RuleSet> byName = new();

    /// <param name="added">The name and text of each further file.</param>
    /// <exception cref="RefusedException">One of them is faulty, or would replace another.</exception>
    public RuleSets(params IEnumerable<(string File, string Text)> added)
    {
        var assembly = typeof(RuleSets).Assembly;
        foreach (var resource in assembly.GetManifestResourceNames().Where(name => name.StartsWith(ResourcePrefix, StringComparison.Ordinal)))
        {
            files[resource[ResourcePrefix.Length..]] = new(() =>
            {
                using var reader = new StreamReader(assembly.GetManifestResourceStream(resource)!);
                return RuleSetChecks.Read(resource, reader.ReadToEnd());
            });
        }

        List<string> addedIds = [];
        foreach (var (name, text) in added)
        {
            var file = RuleSetChecks.Read(name, text);
            addedIds.Add($"{file.Name}@{file.Version}");
            if (!files.TryAdd(addedIds[^1], new(file)))
            {
                throw Refused(Codes.Conflict, $"{name}: the rule set {addedIds[^1]} exists, and a rule set never changes.", "Give it a new name or version.");
            }
        }

        addedIds.ForEach(id => Get(id));
    }

    public static RuleSets Bundled { get; } = new();

    public IReadOnlyCollection<string> Ids => [.. files.Keys.Order(StringComparer.Ordinal)];

    /// <summary>By "name@version", or the newest version of "name".</summary>
    public RuleSet Get(string name) => Find(name) ?? throw Refused(Codes.UnknownName, $"There is no rule set {Names.Quote(name)}.", Names.Suggest(name, Ids));

    /// <summary>The rule set that a request names, or the standard one. A wrong name is a finding, and the standard one stands in.</summary>
    public RuleSet Choose(string named, string standard, string path, Findings findings)
    {
        var usual = Get(standard);
        var chosen = string.IsNullOrWhiteSpace(named) ? usual : Find(named.Trim().ToLowerInvariant());
        if (chosen is not null && chosen.Serves(usual))
        {
            return chosen;
        }

        findings.Add(Findings.Error(
            Codes.UnknownName, path, $"There is no rule set {Names.Quote(named)} for {usual.Document}.",
            $"Write one of: {string.Join(", ", Ids.Where(id => Get(id).Serves(usual)))}."));
        return usual;
    }

    private static RefusedException Refused(string code, string cause, string remedy) => new(Findings.Error(code, "", cause, remedy));

    private RuleSet? Find(string name, int depth = 0)
    {
        if (byName.TryGetValue(name, out var known))
        {
            return known;
        }

        var id = files.ContainsKey(name)
            ? name
            : files.Keys.Where(key => key.StartsWith(name + "@", StringComparison.Ordinal)).MaxBy(key => int.Parse(key[(name.Length + 1)..]));
        return id is null ? null : byName.GetOrAdd(name, id == name ? Assemble(files[id].Value, depth) : Find(id, depth)!);
    }

    private RuleSet Assemble(RuleSetFile own, int depth)
    {
        if (depth > files.Count)
        {
            throw Refused(Codes.Conflict, $"The rule set {own.Name} includes itself.", "Remove the loop.");
        }

        var whole = new RuleSetFile { Name = own.Name, Version = own.Version, Document = own.Document };
        var included = own.Includes.Select(id => Included(own, id, depth)).ToList();
        foreach (var part in included.Select(rules => rules.File).Append(own))
        {
            whole.Method = part.Method == "" ? whole.Method : part.Method;
            Overlay(whole.Constants, part.Constants);
            Overlay(whole.Tables, part.Tables);
            Overlay(whole.Terms, part.Terms);
            Overlay(whole.Checks, part.Checks);
            Overlay(whole.Declarations, part.Declarations);
            Overlay(whole.Variants, part.Variants);
            Overlay(whole.Aliases, part.Aliases);
            if (part.Gwp.Count > 0)
            {
                whole.Gwp.Clear();
                whole.Gwp.Add(part.Gwp);
            }
        }

        RuleSetChecks.CheckReplacements(own, included);
        return new RuleSet(whole, included);
    }

    private RuleSet Included(RuleSetFile own, string id, int depth) => (files.ContainsKey(id) ? Find(id, depth + 1) : null)
        ?? throw Refused(Codes.UnknownName, $"The rule set {own.Name} includes {Names.Quote(id)}, which is no name@version.", Names.Suggest(id, Ids));

    private static void Overlay<T>(MapField<string, T> whole, MapField<string, T> part)
    {
        foreach (var (key, entry) in part)
        {
            whole[key] = entry;
        }
    }
}
