using Biomass.Records.Monitoring;

namespace Biomass.Orchestrator.Records;

/// <summary>A field's figure from laboratory results or stack measurements (reading M3).</summary>
internal static class Samples
{
    private const int LongestInterval = 184;

    public static IReadOnlyList<Term> Figures(FieldSource source)
    {
        var (need, days) = (source.Need, source.Days);
        var all = source.Select(need.Column);
        var taken = all.FindAll(entry => days.Contains(entry.Days.From));
        if (taken.Count == 0 && Gaps.InPlaceOfSamples(source) is { } chosen)
        {
            return [chosen];
        }

        if (taken.Count == 0 && IsUnused(need))
        {
            return [source.Result("records_mean", 0)];
        }

        taken = taken.Count > 0 ? taken : all.FindAll(entry => entry.Days.Year == days.Year);
        if (taken.Count == 0)
        {
            return [source.Refuse("DATA_GAP", $"The table {Names.Quote(source.Table.Name)} has no {source.Subject} in {days.Year}.", "Add the samples, or choose a figure for those days under gaps.", "M8")];
        }

        if (need.Material != "" && taken.Exists(entry => entry.Subtotal.Material == "")
            && Need.In(source.Piece.Span.Period).Exists(other => Names.Same(other.Table, need.Table) && Names.Same(other.Column, need.Column) && !Names.Same(other.Material, need.Material)))
        {
            return [source.Refuse(Codes.Missing, $"The table {Names.Quote(source.Table.Name)} does not say which material each sample is of.", "Add the column material, or give its header under the table's columns.", "M3")];
        }

        // The calculator that takes a list of samples counts them itself.
        if (need.Field.Descriptor is { IsRepeated: true, IsMap: false } && taken.TrueForAll(entry => entry.Subtotal.Rows <= 1))
        {
            return [.. taken.Select(entry => source.Read(entry.Subtotal.Value, need.Field))];
        }

        CheckFrequency(source, all, taken);
        return [source.Result("records_mean", Mean(source, taken))];
    }

    public static Term Mean(FieldSource source, List<Entry> taken)
    {
        var sum = source.Sum([.. taken.Select(entry => source.Read(entry.Subtotal.Value, source.Need.Field) is var mean && entry.Subtotal.Rows > 1 ? mean * entry.Subtotal.Rows : mean)]);
        return Count(taken) is > 1 and var count ? sum / count : sum;
    }

    private static long Count(IEnumerable<Entry> entries) => entries.Sum(entry => Math.Max(1, entry.Subtotal.Rows));

    /// <summary>Every amount beside the field is zero.</summary>
    private static bool IsUnused(Need need) =>
        InputShape.Of(need.Owner).Fields.Where(field => field.Option.Total).Select(field => field.Get(need.Owner)).OfType<Quantity>().ToList() is [_, ..] amounts
        && amounts.TrueForAll(amount => amount is { HasValue: true, Value: 0 });

    private static void CheckFrequency(FieldSource source, List<Entry> all, List<Entry> taken)
    {
        var (sheet, need, days) = (source.Sheet, source.Need, source.Days);
        var perYear = need.Field.Name switch
        {
            "ncv" or "carbon_content" or "emission_factor" when need.Owner is not Tyres => "fuel_samples_a_year",
            "methane_factor" => "methane_samples_a_year",
            _ => Array.Find(need.Field.Name.Contains("cod", StringComparison.Ordinal) ? ["cod_samples_a_year"] : (string[])["measurements_a_year"], key => sheet.Rules.FindConstant(key) is not null),
        };
        if (!days.Contains(taken[0].Days.From))
        {
            sheet.Flag("M3", $"No sample of {source.Subject} was taken in {days}, so the mean of {days.Year} stands in.", need.Quantity);
        }

        if (perYear is null)
        {
            return;
        }

        Sampling.CheckFrequency(sheet, need.Owner, need.Field.Descriptor.PropertyName, (int)Math.Min(Count(taken), int.MaxValue), perYear);
        var (first, last) = (all.FindLast(entry => entry.Days.To < days.From)?.Days.To ?? days.From, days.To);
        DateOnly[] marks = [first, .. taken.Select(entry => entry.Days.From).Where(days.Contains), last];
        foreach (var (from, to) in marks.Zip(marks.Skip(1)).Where(pair => pair.Second.DayNumber - pair.First.DayNumber > LongestInterval))
        {
            source.Warn(Codes.TooFewSamples, $"No sample of {source.Subject} was taken between {from.Iso()} and {to.Iso()}, which is over six months.", "Add the other samples.", "M3");
        }
    }
}
