using Biomass.Grid.V1;
using Biomass.Orchestrator.Calculation;

namespace Biomass.Orchestrator.Grid;

/// <summary>Finds each piece's grid factor, in a round of its own before the methodology starts.</summary>
internal sealed class GridFactors(ProjectWork project)
{
    /// <summary>For the manifest.</summary>
    public List<GridFactorUsed> Used { get; } = [];

    public void Ask(IEnumerable<PieceWork> pieces)
    {
        foreach (var piece in pieces)
        {
            if (Chosen(piece) is { } factor && piece.Sheet.OneOf(factor, nameof(factor.Given), nameof(factor.Margins)) == nameof(factor.Margins))
            {
                AskToCombine(piece, factor.Margins);
            }
        }
    }

    public void Apply(IEnumerable<PieceWork> pieces)
    {
        foreach (var piece in pieces)
        {
            if (Chosen(piece) is { } chosen)
            {
                var (factor, basis) = chosen.Margins is null ? (piece.Sheet.Given(chosen.Given), "given") : (piece.Sheet["EF_grid_CM"], "combined margin");
                piece.Sheet.GridFactor = factor;
                Used.Add(new GridFactorUsed
                {
                    From = piece.Span.Days.From.ToDate(),
                    To = piece.Span.Days.To.ToDate(),
                    Factor = new Quantity { Value = factor.Value, Unit = "tCO2/MWh", Source = chosen.Given?.Source ?? "" },
                    Basis = basis,
                });
            }
        }
    }

    private GridFactor? Chosen(PieceWork piece) => piece.Period.GridFactor ?? project.Input.GridFactor;

    private void AskToCombine(PieceWork piece, Margins given)
    {
        var weights = new Weights { OperatingWeight = given.Weights?.OperatingWeight, BuildWeight = given.Weights?.BuildWeight, WindOrSolar = given.Weights?.WindOrSolar ?? false };
        if ((given.Weights is { HasCreditingPeriod: true } stated ? stated.CreditingPeriod : project.Timeline.NearestCreditingPeriod(piece.Span.Days)) is { } number)
        {
            weights.CreditingPeriod = Math.Min(number, 3);
        }

        var margins = new Margins { OperatingMargin = given.OperatingMargin, BuildMargin = given.BuildMargin, Weights = weights };
        var request = new CalculateCombinedMarginRequest { Context = new Context { IncludeTrace = project.IncludeTrace }, Margins = margins };
        project.Calculators.CombinedMargin.Add(request, new Reply(piece, request, (margins, given)).Receive);
    }
}
