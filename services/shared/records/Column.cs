namespace Biomass.Records;

public enum ColumnKind
{
    Text,
    Number,
    Date,
}

/// <summary>A column that a reader looks for.</summary>
/// <param name="otherNames">Other headers that people give it. Letter case, spaces and punctuation never matter.</param>
public sealed class Column(string name, ColumnKind kind, params string[] otherNames)
{
    private readonly HashSet<string> keys = [.. otherNames.Prepend(name).Select(HeaderText.Key)];

    /// <summary>A column of quantities, whose units and range are those of a contract's field.</summary>
    public Column(string name, InputField measures, params string[] otherNames)
        : this(name, ColumnKind.Number, otherNames) => Measures = measures;

    public string Name => name;

    public ColumnKind Kind => kind;

    public InputField? Measures { get; }

    /// <summary>The table must have the column, and every row a value in it.</summary>
    public bool Required { get; init; }

    /// <summary>A required column whose cells may be empty.</summary>
    public bool AllowsBlanks { get; init; }

    /// <summary>What the column's name says is weighed, so that "t" under "CO2" is tCO2.</summary>
    public string Substance { get; init; } = "";

    internal bool IsCalled(string header) => keys.Contains(HeaderText.Key(header));
}
