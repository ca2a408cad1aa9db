namespace Biomass.Core.Tools;

/// <summary>The waste fed to a plant, in total and by type: AM0112 v01.0, para 43.</summary>
public static class WasteComposition
{
    // Published shares are rounded, so they may miss 100% by this much.
    private const double Rounding = 0.005;

    private const int SamplesForAMonth = 3;

    /// <summary>Q_waste: municipal waste, residues and tyres, as weighed.</summary>
    public static Term Total(Worksheet sheet, WasteFeed feed) => sheet.Detail("Q_waste", "", Term.Sum(
    [
        Municipal(sheet, feed),
        .. feed.Residues.Select(residue => BiomassLots.WetMass(sheet, residue.Lot, "the mass of waste fed")),
        .. feed.Tyres is null ? Array.Empty<Term>() : [sheet.Given(feed.Tyres.Mass)],
    ]));

    public static Term Municipal(Worksheet sheet, WasteFeed feed) =>
        Term.Sum([sheet.GivenOrNone(feed.Msw), .. InOrder(feed.SortedMsw).Select(type => sheet.Given(type.Value))]);

    /// <summary>Q_j of municipal waste, by eq. 6 and as weighed by type. Each comes with the input that names its type.</summary>
    /// <param name="month">For the monthly landfill model, which takes the latest three samples.</param>
    public static IEnumerable<(string Type, Term Q_j, Quantity NamedAt)> ByType(Worksheet sheet, WasteFeed feed, Days? month = null)
    {
        var samples = month is { } days ? Latest(feed.Samples, days.To) : OfVintage(feed.Samples, sheet.Days.Year);
        if (feed.Msw is not null && samples.Count == 0 && !sheet.Given(feed.Msw).Is(0).Holds)
        {
            sheet.Lacks(feed, nameof(feed.Samples), "the composition of the waste", sheet.Rules.Cite("Q_j"));
        }

        foreach (var shares in feed.Msw is null ? [] : SharesByType(samples))
        {
            var Q_waste = sheet.Given(feed.Msw);
            var p_n_j = shares.All.ConvertAll(sheet.Given);
            var Z = samples.Count;
            yield return (shares.Type, sheet.Detail("Q_j", shares.Type, Q_waste * (Z == 1 ? Term.Sum(p_n_j) : Term.Sum(p_n_j) / Z)), shares.NamedAt);
        }

        foreach (var (type, mass) in InOrder(feed.SortedMsw))
        {
            yield return (type, sheet.Given(mass), mass);
        }
    }

    /// <summary>Each sample must add up, and a monitored period must have enough of them.</summary>
    public static void CheckSamples(Worksheet sheet, WasteFeed feed, bool exAnte)
    {
        foreach (var sample in feed.Samples.Where(sample => sample.Shares.Count > 0))
        {
            var sum = Term.Sum(sample.Shares.Values.Select(sheet.Given)).Value;
            if (Math.Abs(sum - 1) > Rounding + 1e-12)
            {
                sheet.Refuse(sample, null, Codes.SharesDoNotAddUp, $"The shares add up to {sum * 100:0.###}%.", "List every waste type in the sample, so that they make 100%.");
            }
        }

        var outside = feed.Samples.Where(sample => Dates.Read(sample.Date) is { } day && day.Year != sheet.Days.Year);
        foreach (var sample in feed.Msw is null ? [] : outside)
        {
            var used = OfVintage(feed.Samples, sheet.Days.Year).Any(other => ReferenceEquals(other, sample));
            sheet.Warn(
                sample, nameof(sample.Date), "SAMPLE_FROM_ANOTHER_YEAR",
                $"This sample was not taken in {sheet.Days.Year}, and {(used ? "stands in because none was" : "is left out of that year's mean")}.", citation: sheet.Rules.Cite("Q_j"));
        }

        if (feed.Msw is null)
        {
            sheet.Unused(feed, "there is no unsorted waste (msw)", nameof(feed.Samples));
        }
        else if (!exAnte && feed.Samples.Count > 0)
        {
            Sampling.CheckFrequency(sheet, feed, nameof(feed.Samples), OfVintage(feed.Samples, sheet.Days.Year).Count, "waste_samples_a_year");
        }
    }

    /// <summary>What a user states for a waste type: under its own name, or else under the tables' name for it, but never under a sibling's.</summary>
    public static IReadOnlyList<T> StatedFor<T>(RuleSet rules, IReadOnlyCollection<KeyValuePair<string, T>> stated, string type)
    {
        if (stated.Count == 0)
        {
            return [];
        }

        var inTables = rules.RowKey(type);
        List<T>? own = null, general = null;
        foreach (var (name, figures) in stated)
        {
            (Names.Same(name, type) ? own ??= [] : Names.Same(name, inTables) ? general ??= [] : null)?.Add(figures);
        }

        own?.AddRange(general ?? []);
        return own ?? general ?? [];
    }

    /// <summary>Warns of figures stated for a type that is never fed, which is most often a misspelling that leaves a default in force.</summary>
    public static void WarnOfTypesNeverFed<T>(Worksheet sheet, IEnumerable<KeyValuePair<string, T>> stated, IReadOnlyCollection<string> fed)
        where T : Google.Protobuf.IMessage
    {
        foreach (var (type, figures) in stated.Where(entry => !fed.Any(name => StatedFor(sheet.Rules, [entry], name).Count > 0)))
        {
            sheet.Warn(figures, null, Codes.NotUsed, $"This is not used, because no period has waste of the type {Names.Quote(type)}.", Names.Nearest(type, fed) is { } near ? $"Did you mean {near}?" : "");
        }
    }

    /// <summary>A map's entries in an order that does not depend on how they were listed.</summary>
    public static IEnumerable<KeyValuePair<string, T>> InOrder<T>(IReadOnlyCollection<KeyValuePair<string, T>> map) =>
        map.Count == 0 ? [] : map.OrderBy(entry => entry.Key, StringComparer.Ordinal);

    /// <returns>In an order, and under a spelling, that do not depend on how the samples were listed.</returns>
    private static List<Shares> SharesByType(List<WasteSample> samples)
    {
        Dictionary<string, Shares> byKey = new(samples is [var first, ..] ? first.Shares.Count : 0);
        foreach (var sample in samples)
        {
            foreach (var (type, share) in sample.Shares)
            {
                var key = Names.Key(type);
                var shares = byKey.TryGetValue(key, out var known) ? known : byKey[key] = new(key, type, share);
                shares.All.Add(share);
                if (string.CompareOrdinal(type, shares.Type) < 0)
                {
                    (shares.Type, shares.NamedAt) = (type, share);
                }
            }
        }

        List<Shares> types = [.. byKey.Values];
        types.Sort((a, b) => string.CompareOrdinal(a.Key, b.Key));
        return types;
    }

    private static List<WasteSample> OfVintage(IList<WasteSample> samples, int year) =>
        samples.Where(sample => (Dates.Read(sample.Date)?.Year ?? year) == year).ToList() is { Count: > 0 } some ? some : [.. samples];

    private static List<WasteSample> Latest(IList<WasteSample> samples, DateOnly day)
    {
        if (samples.Count <= SamplesForAMonth || samples.Any(sample => Dates.Read(sample.Date) is null))
        {
            return OfVintage(samples, day.Year);
        }

        // Samples of one day go together, so that the order of rows cannot choose among them.
        var dates = samples.Select(sample => Dates.Read(sample.Date)!.Value).Order().ToList();
        var last = Math.Max(dates.FindLastIndex(date => date <= day), SamplesForAMonth - 1);
        var window = new Days(dates[last - SamplesForAMonth + 1], dates[last]);
        return [.. samples.Where(sample => window.Contains(Dates.Read(sample.Date)!.Value))];
    }

    /// <summary>One waste type's share in each sample that has it.</summary>
    private sealed class Shares(string key, string type, Quantity namedAt)
    {
        public string Key => key;

        public string Type { get; set; } = type;

        public Quantity NamedAt { get; set; } = namedAt;

        public List<Quantity> All { get; } = [];
    }
}
