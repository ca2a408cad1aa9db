using System.Text.RegularExpressions;

namespace Biomass.Orchestrator.Reports;

/// <summary>A figure that the user gave.</summary>
/// <param name="Node">Null where no equation uses it.</param>
/// <param name="Period">Index into the project's periods; null for a figure that holds for all.</param>
/// <param name="Series">The same for one field of one fuel or residue in every period.</param>
internal sealed record GivenFigure(Place Place, Quantity Quantity, int? Node, int? Period, string Series)
{
    public InputField Field => Place.Field!;

    public string Name => Place.Qualifier == "" ? Field.Option.Symbol : $"{Field.Option.Symbol} [{Place.Qualifier}]";

    public string Unit => string.IsNullOrWhiteSpace(Quantity.Unit) ? Field.Option.Bare ? Field.Option.Unit[0] : "" : Quantity.Unit;

    public string Path => FieldPath.Below("project", Place.Path);

    public bool IsRecord => Path.StartsWith("records", StringComparison.Ordinal) || Path.Contains(".records", StringComparison.Ordinal);
}

/// <summary>Every quantity in a project, with its place in the trace.</summary>
internal sealed partial class GivenFigures
{
    public GivenFigures(Study study)
    {
        var nodes = study.Trace.Nodes.Index().Where(node => node.Item.Operation == Operation.Input).DistinctBy(node => node.Item.Path).ToDictionary(node => node.Item.Path, node => node.Index);
        Dictionary<(int?, string), int> seen = [];
        foreach (var place in Place.AllIn(new CalculateProjectRequest { Project = study.Input }))
        {
            if (place is { Message: Quantity { HasValue: true } quantity, Field.Option.Unit.Count: > 0 })
            {
                var match = InPeriod().Match(place.Path);
                int? period = match.Success ? int.Parse(match.Groups[1].Value) : null;
                var series = $"{RowIndex().Replace(place.Path[match.Length..], "")} {Names.Key(place.Qualifier)}";
                var occurrence = seen[(period, series)] = seen.GetValueOrDefault((period, series)) + 1;
                All.Add(new GivenFigure(place, quantity, nodes.TryGetValue(place.Path, out var node) ? node : null, period, $"{match.Success} {series} {occurrence}"));
            }
        }

        Periods = [.. study.Result.Pieces.GroupBy(piece => piece.Period).Select(pieces => (pieces.Key, new Days(Days.Of(pieces.First()).From, Days.Of(pieces.Last()).To)))];
    }

    public List<GivenFigure> All { get; } = [];

    /// <summary>The monitoring periods in order of time.</summary>
    public IReadOnlyList<(int Index, Days Days)> Periods { get; }

    /// <summary>One row for each series and unit, without the records: first what holds for all periods, then what was monitored.</summary>
    public IEnumerable<List<GivenFigure>> Rows => All.Where(figure => !figure.IsRecord).GroupBy(figure => (figure.Series, figure.Unit)).Select(row => row.ToList()).OrderBy(row => row[0].Period is not null);

    /// <summary>The path of a row's field within its period, without the numbers of rows.</summary>
    public static string FieldOf(GivenFigure figure) => RowIndex().Replace(InPeriod().Replace(figure.Place.Path, "project."), "")["project.".Length..];

    public static string SourcesOf(IEnumerable<GivenFigure> row) => string.Join("; ", row.Select(figure => figure.Quantity.Source).Where(source => source != "").Distinct());

    [GeneratedRegex(@"^project\.periods\[(\d+)\]\.")]
    private static partial Regex InPeriod();

    [GeneratedRegex(@"\[\d+\]")]
    private static partial Regex RowIndex();
}
