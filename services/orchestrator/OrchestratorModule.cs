using Biomass.Hosting;
using Biomass.Orchestrator.Calculation;
using Biomass.Orchestrator.Cluster;
using Biomass.Orchestrator.Events;
using Biomass.Orchestrator.Ledger;
using Biomass.Orchestrator.Projects;
using Biomass.Orchestrator.Recalculations;
using Biomass.Orchestrator.Records.Imports;
using Biomass.Orchestrator.Reports;
using Biomass.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace Biomass.Orchestrator;

public sealed class OrchestratorModule() : ServiceModule(
    "orchestrator", GrpcEndpoint.Of<OrchestratorEndpoint>(), GrpcEndpoint.Of<ReportEndpoint>(),
    GrpcEndpoint.Of<ProjectEndpoint>(), GrpcEndpoint.Of<LedgerEndpoint>(), GrpcEndpoint.Of<RecalculationEndpoint>(), GrpcEndpoint.Of<EventEndpoint>(),
    GrpcEndpoint.Of<RecordEndpoint>())
{
    public override IReadOnlyList<string> Calls => ["cultivation", "transport", "processing", "leakage", "grid"];

    public override void AddServices(IServiceCollection services, SuiteOptions options)
    {
        services.AddSingleton<ProjectCalculator>().AddSingleton<Studies>();
        if (options.HasStore)
        {
            AddLedger(services, options);
        }
    }

    public override void AddToServer(WebApplicationBuilder builder, SuiteOptions options)
    {
        if (options.HasStore)
        {
            SiloSetup.AddTo(builder, options);
            builder.Services.AddSingleton<Coordinator>().AddSingleton<BatchWork>().AddSingleton<RecalculationGauges>().AddSingleton<Resumer>().AddHostedService(provider => provider.GetRequiredService<Resumer>());
        }
    }

    public override void MapRoutes(WebApplication app)
    {
        if (app.Services.GetRequiredService<SuiteOptions>() is { HasStore: true, DaprPubSub: { } pubSub })
        {
            DaprRoutes.Map(app, pubSub);
        }
    }

    private static void AddLedger(IServiceCollection services, SuiteOptions options) => services
        .AddStore(options, LedgerSchema.Tables).AddStore(options, RecalculationTables.Tables).AddStore(options, Inbox.Tables).AddStore(options, RecordFileStore.Tables)
        .AddSingleton<PinnedCalculator>().AddSingleton<ProjectWriter>().AddSingleton<StoredProjects>().AddSingleton<LedgerAudit>().AddSingleton<Archives>()
        .AddSingleton<StoredRecalculations>().AddSingleton<ChangeChecks>().AddSingleton<Inbox>().AddSingleton<RecordFileStore>();
}
