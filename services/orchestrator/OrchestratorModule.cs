using Biomass.Hosting;
using Biomass.Orchestrator.Calculation;
using Microsoft.Extensions.DependencyInjection;

namespace Biomass.Orchestrator;

public sealed class OrchestratorModule() : ServiceModule("orchestrator", GrpcEndpoint.Of<OrchestratorEndpoint>())
{
    public override IReadOnlyList<string> Calls => ["cultivation", "transport", "processing", "leakage", "grid"];

    public override void AddServices(IServiceCollection services, SuiteOptions options) => services.AddSingleton<ProjectCalculator>();
}
