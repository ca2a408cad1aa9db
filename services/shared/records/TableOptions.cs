namespace Biomass.Records;

/// <summary>What a user may state about a table that the table itself does not settle.</summary>
public sealed record TableOptions
{
    /// <summary>Needed only where several sheets hold such a table.</summary>
    public string Sheet { get; init; } = "";

    /// <summary>A code page such as windows-874. Unicode is recognised without it.</summary>
    public string Encoding { get; init; } = "";

    /// <summary>The rows are added up as they pass, and not kept.</summary>
    public bool IsStreamed { get; init; }

    /// <summary>Where it is set, rows marked as void or as totals are looked for in every column. One whose mark is listed is left out.</summary>
    public IReadOnlyList<string>? Ignore { get; init; }

    public NumberStyle NumberStyle { get; init; }

    public DateOrder DateOrder { get; init; }

    /// <summary>By a column's name, the header that it has in this table.</summary>
    public IReadOnlyDictionary<string, string> Headers { get; init; } = new Dictionary<string, string>();

    /// <summary>By a column's name, its unit, where the table does not give one.</summary>
    public IReadOnlyDictionary<string, string> Units { get; init; } = new Dictionary<string, string>();
}
