using Biomass.Records.Monitoring;

namespace Biomass.Orchestrator.Records;

/// <summary>The deduction for days on which an instrument's calibration was overdue (reading M4).</summary>
internal static class Overdue
{
    // A calibration this long before the last valid day is more likely the one that set that day.
    private const int EarliestRenewal = 120;

    /// <summary>The size of the correction; null where no day is affected.</summary>
    public static Term? Correction(FieldSource source, List<Entry> entries, InputField field)
    {
        List<Term> corrections = [];
        foreach (var calibration in source.Book.Calibrations)
        {
            if (DaysOf(calibration)?.Overlap(source.Days) is { } late
                && entries.FindAll(entry => entry.Days.Overlap(late) is not null && Measures(calibration, source, entry)) is [_, ..] affected)
            {
                var error = ErrorOf(source, calibration);
                corrections.Add(source.Step("records_late", source.Sum([.. affected.Select(entry => source.Part(entry, field, late))]) * error, late.ToString()));
                Report(source, calibration, late, error);
            }
        }

        return corrections.Count == 0 ? null : source.Sum(corrections);
    }

    public static bool Measures(Calibration calibration, FieldSource source, Entry entry) =>
        NamesOf(source.Table, entry.Subtotal).Append(source.Need.Field.Name).Append(source.Need.Material).Any(name => name != "" && Names.Same(name, calibration.Of));

    /// <summary>A misspelt instrument would lose its deduction unseen.</summary>
    public static void CheckInstruments(RecordBook book, Worksheet sheet)
    {
        var needs = book.Project.Input.Periods.SelectMany(Need.In).Where(need => need.Field.Option.Total);
        var names = book.Records.Tables.Where(table => table.Kind is not (RecordKind.Samples or RecordKind.Stocks or RecordKind.WasteComposition or RecordKind.Calibrations))
            .SelectMany(table => book.In(table).SelectMany(entry => NamesOf(table, entry.Subtotal)).Prepend(table.Name))
            .Concat(needs.SelectMany(need => new[] { need.Field.Name, need.Material })).Distinct().Where(name => name != "").DistinctBy(Names.Key).ToList();
        foreach (var calibration in book.Calibrations.Where(calibration => calibration.Of != ""))
        {
            if (!names.Exists(name => Names.Same(name, calibration.Of)))
            {
                sheet.Refuse(calibration, nameof(calibration.Of), Codes.UnknownName, $"No amount in the records is measured by {Names.Quote(calibration.Of)}.", Names.Suggest(calibration.Of, names), RecordKinds.Reading("M4"));
            }
            else if (calibration is { ValidThrough: null, CalibratedOn: not null })
            {
                sheet.Lacks(calibration, nameof(calibration.ValidThrough), "telling whether the calibration was late", RecordKinds.Reading("M4"));
            }
            else if (book.Records.Calibrations.Contains(calibration) && Dates.Read(calibration.ValidThrough) is { } last && Dates.Read(calibration.CalibratedOn) < last.AddDays(-EarliestRenewal)
                && book.Project.Timeline.Pieces.Exists(piece => piece.Days.To > last))
            {
                sheet.Warn(
                    calibration, nameof(calibration.CalibratedOn), "CALIBRATION_IN_DOUBT", $"This is taken for the calibration that follows {last.Iso()}, so no day after that counts as overdue.",
                    "If it is the calibration that ran out then, give the next one here, or leave this out.", RecordKinds.Reading("M4"));
            }
        }
    }

    private static string[] NamesOf(RecordTable table, Subtotal subtotal) => [table.Name, subtotal.Column, subtotal.Meter, subtotal.Material];

    private static Days? DaysOf(Calibration calibration) =>
        Dates.Read(calibration.ValidThrough)?.AddDays(1) is { } first && (Dates.Read(calibration.CalibratedOn)?.AddDays(-1) ?? DateOnly.MaxValue) is var last && first <= last ? new(first, last) : null;

    private static Term ErrorOf(FieldSource source, Calibration calibration)
    {
        var sheet = source.Sheet;
        var permissible = sheet.Given(calibration.MaximumPermissibleError);
        if (calibration.CalibratedOn is null)
        {
            sheet.Unused(calibration, "no new calibration is given", nameof(calibration.ErrorFound));
            return permissible;
        }

        var found = sheet.Need(calibration, nameof(calibration.ErrorFound), "a late calibration", RecordKinds.Reading("M4"));
        return sheet.Detail("records_error", calibration.Of, Term.Max(permissible, found, -found));
    }

    private static void Report(FieldSource source, Calibration calibration, Days late, Term error)
    {
        var isPending = calibration.CalibratedOn is null;
        source.Piece.IsProvisional |= isPending;
        if (!error.IsMissing)
        {
            source.Warn(
                "LATE_CALIBRATION", $"The calibration of {Names.Quote(calibration.Of)} was overdue in {late}, so the {source.Subject} of those {late.Count} days is {(source.Raises ? "raised" : "lowered")} by {error.Value * 100:0.####}%.",
                isPending ? "The result is provisional until calibrated_on and error_found are given." : "", "M4");
        }
    }
}
