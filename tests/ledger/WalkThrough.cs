using System.CommandLine.Parsing;
using System.Text;

namespace Biomass.Ledger.Tests;

internal static class WalkThrough
{
    /// <summary>Runs the lines of docs/projects.md against a server.</summary>
    /// <returns>All that they printed.</returns>
    public static async Task<string> RunAsync(Site site)
    {
        var printed = new StringBuilder();
        foreach (var line in Docs.Commands("docs", "projects.md").Where(line => !line.StartsWith("export BIOMASS_SERVER=", StringComparison.Ordinal)))
        {
            var words = CommandLineParser.SplitCommandLine(line).Select(word => word.StartsWith("examples/", StringComparison.Ordinal) ? Repository.PathOf(word) : word).ToArray();
            Assert.Equal("biomass", words[0]);
            printed.Append((await site.Run(words[1..])).Succeeded());
        }

        return printed.ToString();
    }
}
