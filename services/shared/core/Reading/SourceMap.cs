namespace Biomass.Core.Reading;

/// <summary>Where each field of a message was written, and under what path, since a file may use shorthand.</summary>
public sealed class SourceMap(string fileName)
{
    private readonly Dictionary<string, (string Written, Position At)> entries = [];

    /// <summary>The finding with its file, line and path as written. A field that is absent takes its parent's line.</summary>
    public Finding Locate(Finding finding)
    {
        var located = finding.Clone();
        var (path, location) = Find(finding.Path);
        (located.Path, located.Location) = (path, finding.Location ?? location);
        return located;
    }

    public (string Path, Location Location) Find(string path)
    {
        var known = FieldPath.Upwards(path).FirstOrDefault(entries.ContainsKey) ?? "";
        var (written, at) = entries.GetValueOrDefault(known);
        return (((written ?? "") + path[known.Length..]).TrimStart('.'), path == "" ? new Location { File = fileName } : LocationOf(at));
    }

    internal Location LocationOf(Position at) => new() { File = fileName, Line = at.Line, Column = at.Column };

    internal void Add(string path, string written, Position at) => entries.TryAdd(path, (written, at));
}
