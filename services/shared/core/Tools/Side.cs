namespace Biomass.Core.Tools;

/// <summary>Which way a default must err to give fewer credits.</summary>
public enum Side
{
    /// <summary>Project emissions and leakage: high.</summary>
    Project,

    /// <summary>Baseline emissions and grid factors: low.</summary>
    Baseline,
}
