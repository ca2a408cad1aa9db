using System.Xml.Linq;

namespace Biomass.EndToEnd.Tests;

public class ArchitectureTests
{
    [Theory]
    [InlineData("cultivation")]
    [InlineData("transport")]
    [InlineData("processing")]
    [InlineData("leakage")]
    [InlineData("grid")]
    [InlineData("orchestrator")]
    public void A_service_references_only_shared_projects(string service)
    {
        var project = XDocument.Load(Directory.GetFiles(Repository.PathOf("services", service), "*.csproj").Single());

        var references = project.Descendants("ProjectReference").Select(reference => (string)reference.Attribute("Include")!).ToList();

        Assert.NotEmpty(references);
        Assert.All(references, path => Assert.StartsWith("../shared/", path, StringComparison.Ordinal));
    }

    [Fact]
    public void The_core_knows_nothing_of_gRPC_or_the_web() => Assert.DoesNotContain(
        typeof(Term).Assembly.GetReferencedAssemblies(),
        used => used.Name!.StartsWith("Grpc", StringComparison.Ordinal) || used.Name.StartsWith("Microsoft.AspNetCore", StringComparison.Ordinal) || used.Name.StartsWith("System.Net", StringComparison.Ordinal));

    [Theory]
    [InlineData("cultivation")]
    [InlineData("transport")]
    [InlineData("processing")]
    [InlineData("leakage")]
    public void A_calculator_calls_no_other_service(string service) => Assert.DoesNotContain(
        Directory.EnumerateFiles(Repository.PathOf("services", service), "*.cs", SearchOption.AllDirectories),
        file => File.ReadAllText(file).Contains("ServiceClient", StringComparison.Ordinal));
}
