namespace Biomass.Contracts.Tests;

/// <summary>examples/api/calculate-project.json.</summary>
internal static class Example
{
    // 20,000 MWh x 0.8, less 100 MWh x 0.8, 2,000 trips x 30 km x 1 kg, and 288 TJ x 41.1 kg x 25: 15,564.08 t.
    public const int Credits = 15564;

    public static string Path { get; } = Repository.PathOf("examples", "api", "calculate-project.json");
}
