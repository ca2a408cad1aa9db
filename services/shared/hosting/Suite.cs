using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Biomass.Hosting;

/// <summary>Puts services together in one process.</summary>
public static class Suite
{
    /// <summary>The services with no server: they are reached through <see cref="Peers"/>, without a socket.</summary>
    public static ServiceProvider InProcess(IReadOnlyList<ServiceModule> modules, SuiteOptions options) =>
        new ServiceCollection().AddLogging(LogToStandardError).AddSuite(modules, options).BuildServiceProvider();

    /// <summary>Standard output is kept for results.</summary>
    internal static void LogToStandardError(ILoggingBuilder logging) =>
        logging.SetMinimumLevel(LogLevel.Warning).AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);

    internal static IServiceCollection AddSuite(this IServiceCollection services, IReadOnlyList<ServiceModule> modules, SuiteOptions options)
    {
        services.AddSingleton(options).AddSingleton(options.RuleSets).AddSingleton(new Calculator(options.RuleSets));
        services.AddSingleton(provider => new Peers(modules, options, provider));
        foreach (var module in modules)
        {
            module.AddServices(services, options);
            foreach (var endpoint in module.Endpoints)
            {
                services.AddSingleton(endpoint.Implementation);
            }
        }

        return services;
    }
}
