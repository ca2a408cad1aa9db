using Biomass.Cultivation.V1;
using Biomass.Leakage.V1;
using Biomass.Orchestrator.Credits;
using Biomass.Processing.V1;
using Biomass.Transport.V1;
using Google.Protobuf;

namespace Biomass.Orchestrator.Calculation;

/// <summary>One piece of a monitoring period while it is calculated.</summary>
internal sealed class PieceWork
{
    private Context? context;

    public PieceWork(ProjectWork project, Span span)
    {
        (Project, Span, Period) = (project, span, span.Period);
        Sheet = new Worksheet(project.Rules, project.Inputs, project.Findings, span.Days, project.Input.Gwp) { GridFactorPath = FieldPath.Child(Path, "grid_factor") };
        if (span.Days != span.WholePeriod)
        {
            // A total from records is added up for each piece, and never shared.
            if (project.Input.Records is null || Place.AllIn(Period).Exists(place => place is { Message: Quantity { HasValue: true }, Field.Option.Total: true }))
            {
                Sheet.Flag("G4", $"The totals of {span.WholePeriod} are shared by days, since the period crosses 1 January, an end of a crediting period or the end of the baseline.", Period);
            }

            Period = project.Inputs.Share(Period, Sheet.Detail("period_share", "", (Term)span.Days.Count / span.WholePeriod.Count));
        }
    }

    public ProjectWork Project { get; }

    public Span Span { get; }

    /// <summary>The period's data, with each total cut to this piece's share.</summary>
    public Period Period { get; private set; }

    public Worksheet Sheet { get; }

    public string Path => Project.Inputs.PathOf(Span.Period);

    /// <summary>A figure that the result rests on may still change, so its credits cannot be issued.</summary>
    public bool IsProvisional { get; set; }

    private Context Context => context ??= new Context
    {
        RuleSet = Project.Rules.Id,
        From = Span.Days.From.ToDate(),
        To = Span.Days.To.ToDate(),
        Gwp = Project.Input.Gwp,
        GridFactor = Sheet.GridFactor is { } factor ? Pass(factor, Units.TCO2e / Units.MWh) : null,
        IncludeTrace = Project.IncludeTrace,
    };

    /// <summary>The period as a copy that this piece alone uses, for figures to be filled in.</summary>
    public Period OwnPeriod() => Period = ReferenceEquals(Period, Span.Period) ? Project.Inputs.Share(Period, null) : Period;

    public Quantity Pass(Term term, Dimension unit) => Project.Inputs.Pass(term, unit);

    // Each of these puts a calculator's terms on the sheet in time for the next round. standsFor is the part of the
    // project whose fields have the same names as the request's, so that findings point into the project.
    public void Ask(CalculateCultivationRequest request, IMessage standsFor)
    {
        request.Context = Context;
        Project.Calculators.Cultivation.Add(request, Prepare(request, standsFor));
    }

    public void Ask(CalculateTransportRequest request, IMessage standsFor)
    {
        request.Context = Context;
        Project.Calculators.Transport.Add(request, Prepare(request, standsFor));
    }

    public void Ask(CalculateProcessingRequest request, IMessage standsFor)
    {
        request.Context = Context;
        Project.Calculators.Processing.Add(request, Prepare(request, standsFor));
    }

    public void Ask(CalculateLeakageRequest request, IMessage standsFor)
    {
        request.Context = Context;
        Project.Calculators.Leakage.Add(request, Prepare(request, standsFor));
    }

    private Action<Outcome> Prepare(IMessage request, IMessage standsFor)
    {
        // The project's own checks have already refused any source that was left out.
        var subject = (IMessage)request.Descriptor.Oneofs[0].Accessor.GetCaseFieldDescriptor(request).Accessor.GetValue(request);
        if (Project.Inputs.PlaceOf(subject) is null)
        {
            InputShape.NoneWhereEmpty(subject);
        }

        return new Reply(this, request, (subject, standsFor), (Context, Period)).Receive;
    }
}
