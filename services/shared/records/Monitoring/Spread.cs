namespace Biomass.Records.Monitoring;

/// <summary>Finds the highest and the lowest of a series, if they lie far from the rest (reading M12).</summary>
internal sealed class Spread
{
    private const int FewestRows = 6;
    private const double Deviations = 5, LeastShare = 0.25;

    private double sum, squares;
    private long count;
    private (double Value, int File, int Line) least = (double.MaxValue, 0, 0), most = (double.MinValue, 0, 0);

    public double Mean => sum / count;

    public void Add(double value, int file, int line)
    {
        (sum, squares, count) = (sum + value, squares + (value * value), count + 1);
        if (value < least.Value)
        {
            least = (value, file, line);
        }

        if (value > most.Value)
        {
            most = (value, file, line);
        }
    }

    /// <param name="scale">From base units to the unit named.</param>
    public void Report(Reduction job, string what, string unit, double scale = 1)
    {
        // A zero is a day on which the plant stood still.
        foreach (var (value, file, line) in new[] { least, most }.Where(extreme => count >= FewestRows && extreme.Value != 0))
        {
            var mean = (sum - value) / (count - 1);
            var deviation = Math.Sqrt(Math.Max(0, ((squares - (value * value)) / (count - 1)) - (mean * mean)));
            if (Math.Abs(value - mean) > Math.Max(Deviations * deviation, LeastShare * mean))
            {
                job.Report(
                    Severity.Warning, "OUTLIER", file, line, $"The {what} is {value * scale:G6} {unit}, far from the other rows' mean of {mean * scale:G4} {unit}. It is counted as it stands.",
                    "Check it against the original record.", "M12");
            }
        }
    }
}
