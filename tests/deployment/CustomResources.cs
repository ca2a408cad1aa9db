namespace Biomass.Deployment.Tests;

/// <summary>What the tests read of a Dapr Component or Subscription.</summary>
internal sealed class DaprResource
{
    public V1ObjectMeta Metadata { get; set; } = new();

    public List<string> Scopes { get; set; } = [];

    public DaprSpec Spec { get; set; } = new();
}

internal sealed class DaprSpec
{
    public List<V1EnvVar> Metadata { get; set; } = [];

    public string Pubsubname { get; set; } = "";

    public string Topic { get; set; } = "";

    public Dictionary<string, string> Routes { get; set; } = [];
}

internal sealed class ServiceMonitor
{
    public ServiceMonitorSpec Spec { get; set; } = new();
}

internal sealed class ServiceMonitorSpec
{
    public V1LabelSelector Selector { get; set; } = new();

    public List<ScrapedEndpoint> Endpoints { get; set; } = [];
}

internal sealed class ScrapedEndpoint
{
    public string Port { get; set; } = "";

    public string Path { get; set; } = "";

    public string Scheme { get; set; } = "";
}
