using Biomass.Orchestrator.Credits;

namespace Biomass.Orchestrator.Calculation;

/// <summary>What all the pieces of one project's calculation share.</summary>
internal sealed record ProjectWork(Project Input, RuleSet Rules, InputIndex Inputs, Findings Findings, Timeline Timeline, Calculators Calculators, bool IncludeTrace);
