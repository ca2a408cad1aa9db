using Biomass.Records.Monitoring;

namespace Biomass.Orchestrator.Records;

/// <summary>
/// Which way a doubtful figure must move to give fewer credits (readings M4 and M7). For most fields that is plain. A mass
/// of residue raises both the baseline and the project's emissions, so for such a field the project is calculated both ways.
/// </summary>
internal sealed class Directions
{
    private readonly List<string> open = [];
    private readonly HashSet<(string Field, DateOnly Piece)> reversed = [];
    private string? onTrial;

    /// <summary>Less of it never gives more credits.</summary>
    public static bool Earns(Need need) => need.Field.Name is "gross_generation" or "net_generation" or "net_export" or "heat" or "baseline_emissions"
        && need.Owner is not CaptivePlant;

    /// <summary>The steps of as many calculations as it takes. Only the last one's result is yielded.</summary>
    public static IEnumerable<ProjectResult?> Settle(Func<Directions, IEnumerable<ProjectResult?>> calculate)
    {
        var directions = new Directions();
        ProjectResult? best = null;
        foreach (var step in calculate(directions))
        {
            best = step;
            yield return directions.open.Count == 0 ? step : null;
        }

        var worth = best!.Pieces.Select(Worth).ToList();
        foreach (var field in directions.open.ToList())
        {
            directions.onTrial = field;
            using var trial = calculate(directions).GetEnumerator();
            ProjectResult? result;
            while (Advance(trial, out result) && result is null)
            {
                yield return null;
            }

            foreach (var (index, piece) in (result?.Pieces ?? []).Index().Where(entry => Worth(entry.Item) < worth[entry.Index]))
            {
                directions.reversed.Add((field, Dates.Read(piece.From)!.Value));
                worth[index] = Worth(piece);
            }
        }

        directions.onTrial = null;
        foreach (var step in calculate(directions))
        {
            yield return step;
        }
    }

    public bool Raises(Need need, Days piece)
    {
        if (Earns(need) || need.IsTransport() || need.Field.Name is "auxiliary_consumption" or "imports")
        {
            return !Earns(need);
        }

        var field = $"{need.Place.Path} {need.Material}";
        open.AddRange(open.Contains(field) ? [] : [field]);
        return field != onTrial && !reversed.Contains((field, piece.From));
    }

    private static double Worth(Piece piece) => piece.Applicable ? piece.Totals.EmissionReductions : Math.Min(piece.Totals.EmissionReductions, 0);

    /// <summary>A trial that is refused, as when a stock would turn negative, is no way to fewer credits.</summary>
    private static bool Advance(IEnumerator<ProjectResult?> trial, out ProjectResult? result)
    {
        try
        {
            var more = trial.MoveNext();
            result = more ? trial.Current : null;
            return more;
        }
        catch (RefusedException)
        {
            result = null;
            return false;
        }
    }
}
