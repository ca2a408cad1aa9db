using Biomass.Storage;

namespace Biomass.Ledger.Tests;

/// <summary>tests/stores holds a store written by each release. Every later version must open, verify and go on with it.</summary>
public sealed class KeptStoreTests
{
    [Fact]
    public async Task Every_kept_store_verifies_and_can_be_written_to()
    {
        if (Environment.GetEnvironmentVariable("BIOMASS_KEEP_STORE") == "1")
        {
            await KeepAsync(Repository.PathOf("tests", "stores", Manifests.EngineVersion));
        }

        var stores = Directory.GetDirectories(Repository.PathOf("tests", "stores"));
        Assert.NotEmpty(stores);
        foreach (var store in stores)
        {
            await using var site = new Site();
            site.Files.Write($"data/{Database.FileName}", await File.ReadAllBytesAsync(Path.Combine(store, Database.FileName)));
            await site.StartAsync();

            Assert.Contains("Projects: 2. Revisions: 11. Results recomputed: 4. Tonnes issued: 31,648.", (await site.Run("verify")).Succeeded(), StringComparison.Ordinal);
            Cases.AssertMatches("am0112-sorted-waste", (await site.Run("project", "calculate", "waste", "--format", "csv")).Succeeded());

            // Its draft raises the GWP of 11.8368 tCH4 from 25 to 28, which costs each of two years 36 credits.
            (await site.Run("recalculate", "apply", Assert.Single(site.Recalculations.ListRecalculations(new()).Recalculations).Name, "--reason", "Accepted")).Succeeded();
            Assert.Equal(72, site.Get("acacia").Project.Owed);
            (await site.Run("verify")).Succeeded();
        }
    }

    private static async Task KeepAsync(string folder)
    {
        await using var site = await new Site().StartAsync();
        await WalkThrough.RunAsync(site);
        (await site.Run("project", "import", Repository.Example("am0112-sorted-waste"), "--id", "waste")).Succeeded();
        File.Delete(Path.Combine(Directory.CreateDirectory(folder).FullName, Database.FileName));
        (await Command.Biomass("backup", "--data", site.Data, "--to", folder)).Succeeded();
    }
}
