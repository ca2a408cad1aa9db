namespace Biomass.Records.Monitoring;

/// <summary>One material on one class of vehicle in one file of tickets: its running sums, segment by segment.</summary>
internal sealed class Goods(Reduction job, Series series)
{
    private const double LeastLikelyMoisture = 0.01;

    private readonly Dictionary<DateOnly, Batches> byDay = [];
    private readonly Dictionary<Days, Batches> bySegment = [];
    private readonly Spread masses = new(), moistures = new(), distances = new();
    private Batches? latest;

    public Series Series => series;

    public Digest Digest { get; } = default(Digest).With(series.Material).With((int)series.Vehicle);

    public bool NeedsMoisture { get; init; }

    public bool NeedsDistance { get; init; }

    public bool NeedsNcv { get; init; }

    public bool NeedsTrips { get; init; }

    /// <param name="distance">There and back.</param>
    public void Add(DateOnly day, int line, double wet, double moisture, double distance, double ncv)
    {
        var sums = latest is not null && latest.Days.Contains(day) ? latest : latest = On(day);
        var dry = wet * (1 - moisture);
        sums.Wet.Add(wet, line);
        sums.Dry?.Add(dry, line);
        sums.Energy?.Add(dry * ncv, line);
        sums.Haulage?.Add(wet * distance, line);
        sums.Trips?.Add(1, line);
        sums.Distance?.Add(distance, line);
        masses.Add(wet, series.File, line);
        moistures.Add(moisture, series.File, line);
        distances.Add(distance, series.File, line);
    }

    public void Finish()
    {
        var of = series.Material == "" ? "" : $" of this {series.Material}";
        masses.Report(job, $"net mass{of}", "t");
        moistures.Report(job, $"moisture{of}", "%", 100);
        distances.Report(job, $"return distance{of}", "km");
        if (NeedsMoisture && moistures.Mean is > 0 and < LeastLikelyMoisture)
        {
            job.Report(
                Severity.Error, Codes.OutOfRange, series.File, 0, $"The mean moisture{of} is {moistures.Mean * 100:G3}%, which looks like a fraction under a header in per cent.",
                "Correct the unit in the header.", "M2");
        }
    }

    private Batches On(DateOnly day)
    {
        if (!byDay.TryGetValue(day, out var sums))
        {
            var days = job.Segments.Around(day);
            byDay[day] = sums = bySegment.GetValueOrDefault(days) ?? (bySegment[days] = new(
                days, SumOf(Fixed.WetMass, true)!, SumOf(Fixed.DryMass, NeedsMoisture), SumOf(Fixed.Energy, NeedsNcv), SumOf(Fixed.Haulage, NeedsDistance),
                SumOf(Fixed.Trips, NeedsTrips), SumOf(Fixed.Distance, NeedsTrips && NeedsDistance)));

            Sum? SumOf(Fixed column, bool needed) => needed ? job.Tally.Of(series with { Column = column.Name, Unit = column.Unit }, days) : null;
        }

        return sums;
    }

    private sealed record Batches(Days Days, Sum Wet, Sum? Dry, Sum? Energy, Sum? Haulage, Sum? Trips, Sum? Distance);
}
