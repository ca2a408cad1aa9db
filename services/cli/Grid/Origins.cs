using Biomass.Records;

namespace Biomass.Cli.Grid;

/// <summary>The row of a table behind each part of a request.</summary>
internal sealed class Origins
{
    private readonly Dictionary<string, (Location Row, IReadOnlyDictionary<string, Field?> Fields)> rows = [];

    /// <param name="fields">The table's column for each field below the path; under "", for the path itself.</param>
    public void Add(string path, Table table, IReadOnlyDictionary<string, Field?> fields) => rows[path] = (table.LocationOf(), fields);

    public void Add(string path, Location row, IReadOnlyDictionary<string, Field?> fields) => rows[path] = (row, fields);

    /// <summary>Null for what came from no table.</summary>
    public (string Path, Location Location)? Find(string path)
    {
        if (FieldPath.Upwards(path).FirstOrDefault(rows.ContainsKey) is not { } known)
        {
            return null;
        }

        var ((row, fields), below) = (rows[known], FieldPath.Below(known, path));
        var field = fields.GetValueOrDefault(below);
        return (field?.Header ?? below, new Location(row) { Column = field is null ? 0 : field.Index + 1 });
    }
}
