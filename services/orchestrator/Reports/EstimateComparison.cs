namespace Biomass.Orchestrator.Reports;

/// <summary>What the ex-ante estimate expected of the days that were monitored.</summary>
internal static class EstimateComparison
{
    /// <returns>By vintage; empty where there is no estimate. A vintage that the estimate does not cover in full has none.</returns>
    public static List<(int Year, int Days, double Actual, double? Estimated)> Of(Study study)
    {
        var yearly = study.Input.YearlyEstimate is { } given ? InputShape.Of(study.Input).Field(nameof(Project.YearlyEstimate)).ConversionFrom(given.Unit)?.Apply(given.Value) : null;
        if (study.Estimate is null && yearly is null)
        {
            return [];
        }

        return
        [
            .. study.Result.Pieces.GroupBy(piece => piece.From.Year).Select(pieces => (
                pieces.Key,
                pieces.Sum(piece => Days.Of(piece).Count),
                pieces.Sum(piece => piece.Totals.EmissionReductions),
                pieces.Select(Days.Of).Aggregate((double?)0, (sum, days) => sum + (study.Estimate is { } series ? ShareOf(series, days) : yearly * days.Count / Days.OfYear(days.Year).Count)))),
        ];
    }

    private static double? ShareOf(ProjectResult estimate, Days days)
    {
        var shared = estimate.Pieces.Select(piece => (piece, Count: Days.Of(piece).Overlap(days)?.Count ?? 0)).ToList();
        return shared.Sum(part => part.Count) < days.Count ? null : shared.Sum(part => part.piece.Totals.EmissionReductions * part.Count / Days.Of(part.piece).Count);
    }
}
