using Biomass.Benchmarks;

// Each benchmark prints its figures, and exits with 1 if it misses a target.
var benchmarks = new Dictionary<string, Func<string[], Task<int>>>
{
    ["records"] = RecordsBenchmark.RunAsync,
};
if (args is [var name, .. var rest] && benchmarks.TryGetValue(name, out var run))
{
    return await run(rest);
}

Console.Error.WriteLine($"Name a benchmark: {string.Join(", ", benchmarks.Keys)}.");
return 2;
