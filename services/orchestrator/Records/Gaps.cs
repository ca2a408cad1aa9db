using Biomass.Records.Monitoring;

namespace Biomass.Orchestrator.Records;

/// <summary>Days with no data are refused until the user has chosen how to fill them (reading M8).</summary>
internal static class Gaps
{
    private const int YearsLookedBack = 10, MonthsOfLimit = 6;

    /// <summary>What the chosen ways add to a total.</summary>
    /// <param name="coveredBy">The column whose rows show which days have data, if it is another.</param>
    public static List<Term> Fill(FieldSource source, string column, InputField field, string? coveredBy = null)
    {
        var chosen = Chosen(source, column);
        if (source.Table.Kind.CoversEveryDay())
        {
            var holes = Coverage.Holes(source, coveredBy ?? column);
            foreach (var (gap, days) in chosen.Where(entry => Coverage.Without(entry.Days.Overlap(source.Days)!.Value, holes.Where(hole => Fits(entry.Gap, hole.Meter)).Select(hole => hole.Days)).Count > 0))
            {
                Refuse(source, gap, Codes.Conflict, $"Part of {days} has readings.", "Give only the days that have none.");
            }

            foreach (var (hole, meter) in holes.SelectMany(hole => Coverage.Without(hole.Days, chosen.Where(entry => Fits(entry.Gap, hole.Meter)).Select(entry => entry.Days)).Select(left => (left, hole.Meter))))
            {
                var hint = source.Table.Kind == RecordKind.Registers && hole.Count == 1 ? " If meters are read as a day begins, state read_at_start_of_day: true." : "";
                source.Refuse(
                    "DATA_GAP", $"The table {Names.Quote(source.Table.Name)} has no {source.Subject}{(meter == "" ? "" : $" at {Names.Quote(meter)}")} for {hole.From.Iso()} to {hole.To.Iso()}.",
                    $"Add the readings, or under the records' gaps choose {(Directions.Earns(source.Need) ? "zero or " : "")}a value with its source.{hint}", "M8");
            }
        }

        foreach (var (earlier, later) in chosen.SelectMany((one, i) => chosen.Skip(i + 1).Select(other => (one, other))).Where(pair => pair.one.Days.Overlap(pair.other.Days) is not null && Names.Same(pair.one.Gap.Of, pair.other.Gap.Of)))
        {
            Refuse(source, later.Gap, Codes.Conflict, $"{earlier.Days.Overlap(later.Days)} is filled twice.", "Give each day once.");
        }

        return chosen.ConvertAll(entry => Shown(source, entry.Gap, entry.Days.Overlap(source.Days)!.Value, Amount(source, entry.Gap, entry.Days, column, field)));
    }

    /// <summary>Null where the user has chosen nothing for these days.</summary>
    public static Term? InPlaceOfSamples(FieldSource source)
    {
        if (Chosen(source, source.Need.Column) is not [var (gap, _), ..])
        {
            return null;
        }

        var isNcv = source.Need.Field.Name == "ncv";
        var figure = gap.Fill switch
        {
            GapFill.Unspecified or GapFill.Value => Value(source, gap, source.Need.Field),
            GapFill.IpccUpperBound when isNcv => IsOpen(source, gap) ? Value(source, gap, source.Need.Field) : Term.Missing,
            GapFill.HighestEarlier when isNcv => IsOpen(source, gap) ? Highest(source, gap, EarlierMeans(source)) : Term.Missing,
            _ => NoOption(source, gap),
        };
        return Shown(source, gap, source.Days, figure);
    }

    private static bool Fits(RecordGap gap, string meter) => meter == "" || Names.Same(gap.Of, meter);

    private static List<(RecordGap Gap, Days Days)> Chosen(FieldSource source, string column) =>
    [
        .. from gap in source.Book.Records.Gaps
           where Names.Same(gap.Table, source.Table.Name) && (Names.Same(gap.Column, column) || Names.Same(gap.Column, source.Need.Field.Name))
               && (gap.Of == "" ? source.Need.Material == "" : source.Need.Materials.Append(source.Need.Material).Any(name => Names.Same(name, gap.Of)))
           let days = gap is { From: not null, To: not null } ? Days.Read(0, gap.From, gap.To, source.Sheet.Inputs.PathOf(gap), source.Sheet.Findings) : null
           where days?.Overlap(source.Days) is not null
           select (gap, days.Value),
    ];

    private static Term Amount(FieldSource source, RecordGap gap, Days whole, string column, InputField field)
    {
        var (part, isWeighed) = (whole.Overlap(source.Days)!.Value, source.Table.Kind == RecordKind.Deliveries);
        return gap.Fill switch
        {
            GapFill.Unspecified or GapFill.Value => Shared(),
            GapFill.Zero when Directions.Earns(source.Need) => NoValue(source, gap, Term.Zero),
            GapFill.Zero => Refuse(source, gap, Codes.NotAllowed, $"No {source.Subject} could give more credits than the true figure.", "Give a value with its source. It may be 0, if the source shows that."),
            GapFill.TruckCapacities when isWeighed => IsOpen(source, gap) && IsShort(source, gap, whole) ? Shared() : Term.Missing,
            GapFill.HighestEarlier when isWeighed => IsOpen(source, gap) && IsShort(source, gap, whole) ? Highest(source, gap, EarlierTotals(source, part, column, field)) : Term.Missing,
            _ => NoOption(source, gap),
        };

        Term Shared() => part == whole ? Value(source, gap, field) : Value(source, gap, field) * part.Count / whole.Count;
    }

    private static Term Shown(FieldSource source, RecordGap gap, Days days, Term figure)
    {
        source.Book.Use(gap);
        var step = source.Step("records_gap", figure, days.ToString());
        if (!step.IsMissing)
        {
            var way = gap.Fill is GapFill.Unspecified or GapFill.Value ? "a value" : Names.Spell(gap.Fill);
            source.Sheet.Warn(
                gap, null, "GAP_FILLED", $"The {source.Subject} for {days} is not measured, but filled by {way}: {step}{(gap.Value is null ? "" : $" ({gap.Value.Source})")}.",
                source.Table.Kind == RecordKind.Deliveries ? "Give the freight of those days as a route of its own." : "", RecordKinds.Reading("M8"));
        }

        return figure == Term.Zero ? figure : step;
    }

    private static Term Value(FieldSource source, RecordGap gap, InputField field) => gap.Value is null || string.IsNullOrWhiteSpace(gap.Value.Source)
        ? Refuse(source, gap, Codes.Missing, "This way needs a value, and the value its source.", $"Write value: {{value: 1, unit: {field.Option.Unit[0]}, source: where it comes from}}.")
        : source.Read(gap.Value, field);

    private static Term NoValue(FieldSource source, RecordGap gap, Term figure)
    {
        source.Sheet.Unused(gap, $"the gap is filled by {Names.Spell(gap.Fill)}", nameof(gap.Value));
        return figure;
    }

    private static Term Highest(FieldSource source, RecordGap gap, List<Term> earlier) =>
        earlier.Count == 0 ? Refuse(source, gap, Codes.Missing, $"The table has no earlier {source.Subject} to take the highest of.", "Choose another way.")
        : source.Sum(earlier).IsMissing ? Term.Missing
        : NoValue(source, gap, Term.Max(earlier));

    private static List<Term> EarlierMeans(FieldSource source) =>
    [
        .. source.Book.Project.Timeline.Pieces.Where(piece => piece.Days.To < source.Days.From)
            .Select(piece => source.Select(source.Need.Column).FindAll(entry => piece.Days.Contains(entry.Days.From))).Where(taken => taken.Count > 0).Select(taken => Samples.Mean(source, taken)),
    ];

    private static List<Term> EarlierTotals(FieldSource source, Days part, string column, InputField field) =>
    [
        .. from back in Enumerable.Range(1, YearsLookedBack)
           let days = new Days(part.From.AddYears(-back), part.To.AddYears(-back))
           let entries = source.Select(column).FindAll(entry => entry.Days.Overlap(days) is not null)
           where entries.Count > 0
           select source.Sum([.. entries.Select(entry => source.Part(entry, field, days))]),
    ];

    private static bool IsOpen(FieldSource source, RecordGap gap)
    {
        var (offered, small) = (source.Sheet.Rules.Variant("missing data") == "options for small users", source.Book.Records.ServesSmallUsers);
        if (!offered || !small)
        {
            Refuse(
                source, gap, Codes.NotAllowed, offered ? "This option is only for projects that serve households, communities or small and medium enterprises." : $"{source.Sheet.Rules.Document} has no such option for missing data.",
                offered ? "If this one does, state serves_small_users: true under records." : "Give a value with its source.");
        }

        return offered && small;
    }

    private static bool IsShort(FieldSource source, RecordGap gap, Days whole)
    {
        var most = source.Sheet.Constant("longest_weighbridge_gap").Value;
        var window = new Days(whole.To.AddMonths(-MonthsOfLimit).AddDays(1), whole.To);
        var filled = source.Book.Records.Gaps.Where(other => other.Fill is GapFill.TruckCapacities or GapFill.HighestEarlier && Names.Same(other.Table, gap.Table))
            .Select(other => (From: Dates.Read(other.From), To: Dates.Read(other.To))).Where(other => other.From <= other.To).Select(other => new Days(other.From!.Value, other.To!.Value));
        var days = window.Count - Coverage.Without(window, filled).Sum(left => left.Count);
        if (days > most)
        {
            source.Sheet.Refuse(gap, null, Codes.NotAllowed, $"This makes {days} days without a weighbridge in six months, and the option covers {most}.", "Give a value with its source.", source.Sheet.Rules.Cite("longest_weighbridge_gap"));
        }

        return days <= most;
    }

    private static Term NoOption(FieldSource source, RecordGap gap) =>
        Refuse(source, gap, Codes.NotAllowed, $"No document fills the {source.Subject} by {Names.Spell(gap.Fill)}.", "Give a value with its source.");

    private static Term Refuse(FieldSource source, RecordGap gap, string code, string cause, string remedy) => source.Sheet.Refuse(gap, null, code, cause, remedy, RecordKinds.Reading("M8"));
}
