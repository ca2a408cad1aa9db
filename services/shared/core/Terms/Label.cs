namespace Biomass.Core;

/// <summary>What a verifier needs to know about a named term, an input or a default.</summary>
/// <param name="Unit">For an input or a default, as it was given.</param>
public sealed record Label(string Symbol, string Unit, string Description, Citation? Citation = null)
{
    /// <summary>Starts the <see cref="Rule"/> of a figure from the catalogue of grid factors.</summary>
    public const string Published = "catalogue/";

    /// <summary>Which fuel, residue or stratum, for a term that repeats.</summary>
    public string Qualifier { get; init; } = "";

    /// <summary>The key in the rule set.</summary>
    public string Rule { get; init; } = "";

    /// <summary>The term is an amount that can be added over periods.</summary>
    public bool Additive { get; init; }
}
