using Biomass.Ledger.V1;

namespace Biomass.Orchestrator.Projects;

/// <summary>
/// What a project is issued. For each vintage of each period, the account moves only by the difference between the
/// credits calculated and those already recognised, so no tonne can be issued twice.
/// </summary>
internal static class Account
{
    /// <summary>It has never been issued, or a correction has added credits.</summary>
    public static bool IsDue(ProjectState state, PeriodEntry period) => !period.Issued || Differences(state, period).Any(line => line.Credits > 0);

    /// <summary>Why a period cannot be issued; null where it can.</summary>
    public static string? Hindrance(ProjectState state, PeriodEntry period)
    {
        if (!IsDue(state, period))
        {
            return $"{period.Days} has been issued.";
        }

        if (!period.Verified || !state.IsCalculated)
        {
            return $"{period.Days} is not verified with the figures that it now has.";
        }

        if (state.Figures[period.Days.From].Obstacles().ToList() is { Count: > 0 } obstacles)
        {
            return $"{period.Days} is not issuable: {string.Join("; ", obstacles.Select(Names.Spell))} (Readings, G16).";
        }

        var deficit = 0.0;
        foreach (var earlier in state.Periods.Values.TakeWhile(earlier => earlier.Days.From < period.Days.From))
        {
            if (!earlier.Verified)
            {
                return $"{period.Days} rests on what {earlier.Days} carries forward, and that is not verified.";
            }

            var figures = state.Figures[earlier.Days.From];
            foreach (var piece in figures.Pieces)
            {
                if (piece.Totals.Deficit < deficit && figures.Obstacles().Any())
                {
                    return $"{period.Days} rests on {earlier.Days} having repaid a deficit, and that period is not issuable.";
                }

                deficit = piece.Totals.Deficit;
            }
        }

        return null;
    }

    /// <summary>The lines that a revision must add: at once for any over-issue that its figures show, then for the periods that it issues.</summary>
    /// <param name="state">With the revision's changes.</param>
    public static List<Issuance> Lines(ProjectState state, Revision revision)
    {
        var corrected = (revision.Result?.Periods ?? []).Select(figures => state.Periods.GetValueOrDefault(figures.FirstDay())).OfType<PeriodEntry>().Where(period => period.Issued);
        var issued = revision.Issued.Select(day => state.Periods[ProjectState.Day(day)]);
        List<Issuance> lines =
        [
            .. corrected.SelectMany(period => Differences(state, period)).Where(line => line.Credits < 0),
            .. issued.SelectMany(period => Differences(state, period)).Where(line => line.Credits > 0 || line.Kind == IssuanceKind.Original),
        ];
        var last = state.Issuances is [.., var latest] ? latest : new Issuance();
        foreach (var line in lines)
        {
            line.Number = last.Number + 1;
            line.Repaid = Math.Clamp(line.Credits, 0, last.Owed);
            line.Issued = Math.Max(line.Credits, 0) - line.Repaid;
            line.Owed = last.Owed - line.Repaid + Math.Max(-line.Credits, 0);
            line.Cumulative = checked(last.Cumulative + line.Issued);
            (line.FirstSerial, line.LastSerial) = line.Issued > 0 ? (last.Cumulative + 1, line.Cumulative) : (0, 0);
            (line.Methodology, line.RuleSet) = (state.LastResult!.Methodology, state.LastResult.Manifest.RuleSet);
            (line.ProjectId, line.Revision, line.Time) = (state.Key.Id, revision.Number, revision.Time);
            last = line;
        }

        return lines;
    }

    private static IEnumerable<Issuance> Differences(ProjectState state, PeriodEntry period) =>
        state.Figures[period.Days.From].Pieces.GroupBy(piece => piece.From.Year).Select(vintage => new Issuance
        {
            Kind = period.Issued ? IssuanceKind.Adjustment : IssuanceKind.Original,
            Vintage = vintage.Key,
            From = vintage.First().From,
            To = vintage.Last().To,
            Period = period.Days.From.ToDate(),
            Credits = vintage.Sum(piece => piece.Totals.Credits) - period.Settled.GetValueOrDefault(vintage.Key),
        });
}
