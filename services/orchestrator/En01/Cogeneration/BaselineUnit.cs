namespace Biomass.Orchestrator.En01.Cogeneration;

/// <param name="Capacity">CAP x LFC x LOC.</param>
internal abstract record BaselineUnit(string Name, Term Capacity)
{
    /// <summary>What it can still give. Biomass and fossil heat share it (reading E5).</summary>
    public Term Room { get; set; } = Capacity;

    /// <summary>A design figure to put units in order by. It is rounded, so that 0.85 and 85% tie.</summary>
    public static double Rank(Term figure) => Math.Round(figure.Value, 12);
}

internal sealed record FossilFiring(Term Efficiency, Term EmissionFactor);

internal sealed record HeatGenerator(string Name, Term Capacity, Term? OnAnyBiomass, Dictionary<string, Term> ByType, bool NeedsCofiring, FossilFiring? Fossil)
    : BaselineUnit(Name, Capacity)
{
    /// <summary>Null for biomass that it cannot burn.</summary>
    public Term? EfficiencyOn(string type) => ByType.GetValueOrDefault(Names.Key(type)) ?? OnAnyBiomass;
}

/// <summary>Its room is in GJ of process heat.</summary>
/// <param name="Yield">Process heat per unit of heat taken in.</param>
internal sealed record CogenerationEngine(string Name, Term Capacity, Term Efficiency, Term HPR, Term Yield) : BaselineUnit(Name, Capacity);

internal sealed record PowerOnlyEngine(string Name, Term Capacity, Term Efficiency) : BaselineUnit(Name, Capacity);
