namespace Biomass.Core;

/// <summary>A table of a document. Rows are found in any letter case, and by the rule set's other names for them.</summary>
public sealed class RuleTable
{
    private readonly RuleSet rules;
    private readonly Dictionary<string, Term> byKey;

    internal RuleTable(RuleSet rules, Label label, IEnumerable<(string Name, Term Figure)> rows)
    {
        (this.rules, Label, Rows) = (rules, label, [.. rows]);
        byKey = Rows.ToDictionary(row => Names.Key(row.Name), row => row.Figure);
    }

    public Label Label { get; }

    /// <summary>In the order of the file.</summary>
    public IReadOnlyList<(string Name, Term Figure)> Rows { get; }

    public IReadOnlyCollection<string> RowNames => [.. Rows.Select(row => row.Name)];

    /// <summary>Null for a cell that the document does not have.</summary>
    public Term? Find(string row) => byKey.GetValueOrDefault(Names.Key(row)) ?? byKey.GetValueOrDefault(rules.RowKey(row));

    public Term? Find<T>(T row)
        where T : struct, Enum => Find(row.ToString());
}
