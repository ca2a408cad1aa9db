using System.Diagnostics;

namespace Biomass.Benchmarks;

internal static class Timing
{
    public static double Median(IEnumerable<double> figures) => MathNet.Numerics.Statistics.Statistics.Median(figures);

    /// <summary>Each job's least time in seconds. The jobs take turns, so that a busy machine slows them alike.</summary>
    public static async Task<double[]> LeastAsync(int rounds, params Func<Task>[] jobs)
    {
        var least = Array.ConvertAll(jobs, _ => double.MaxValue);
        for (var round = 0; round < rounds; round++)
        {
            foreach (var (index, job) in jobs.Index())
            {
                GC.Collect();
                var clock = Stopwatch.StartNew();
                await job();
                least[index] = Math.Min(least[index], clock.Elapsed.TotalSeconds);
            }
        }

        return least;
    }
}
