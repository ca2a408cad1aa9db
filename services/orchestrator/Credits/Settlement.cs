using Biomass.Orchestrator.Calculation;

namespace Biomass.Orchestrator.Credits;

/// <summary>Turns each piece's emission reductions into whole credits, carrying any deficit forward (readings G2, G3, G9 and G14).</summary>
internal sealed class Settlement(ProjectWork project)
{
    // A value this close below a whole tonne counts as that tonne, so binary arithmetic never costs a credit.
    private static readonly Term Allowance = Term.Number(1e-6, Units.TCO2e);

    private readonly Declarations declarations = new(project);
    private Term deficit = Term.Zero;

    /// <exception cref="RefusedException">The project has errors.</exception>
    public ProjectResult Settle(IReadOnlyList<PieceWork> pieces)
    {
        var declared = pieces.Select(piece => declarations.In(piece.Period)).ToList();
        foreach (var piece in pieces)
        {
            Results.RefuseWhatIsNotFinite(piece.Sheet, piece.Path);
        }

        project.Findings.ThrowIfRefused();
        var writer = new ResultWriter(project);
        foreach (var (piece, checks) in pieces.Zip(declared))
        {
            Credit(piece, checks);
            writer.Add(piece, checks, Obstacles.Of(piece, checks));
        }

        return writer.Finish();
    }

    private void Credit(PieceWork piece, IReadOnlyList<Check> declared)
    {
        var sheet = piece.Sheet;
        var ER = sheet["ER"];
        var creditable = Condition.All(
        [
            IsInCreditingPeriod(piece) && !piece.Period.ClaimsNothing && declared.All(check => check.Status != CheckStatus.Fails),
            .. sheet.Checks.Select(check => check.Condition),
        ]).Named(sheet.Rules.Definition("creditable").Label);
        WarnOfFailures(piece, declared);
        if ((ER < 0).Holds && sheet.Rules.Variant("negative years") != "carried forward")
        {
            sheet.Flag("G3", $"The reductions of {sheet.Days} are negative. The document is silent on this; later periods repay them before any credit.", piece.Period);
        }

        // Days that earn nothing repay nothing, but what they emit is still owed.
        var balance = Term.If(creditable, ER, Term.Min(ER, 0)) - deficit;
        sheet.Define("credits", Term.Floor(Term.Max(balance, 0) + Allowance));
        deficit = sheet.Define("deficit", Term.Max(-balance, 0));
    }

    private bool IsInCreditingPeriod(PieceWork piece)
    {
        var inside = project.Timeline.IsCredited(piece.Span);
        if (!inside)
        {
            piece.Sheet.Warn(
                piece.Period, null, "OUTSIDE_CREDITING_PERIOD", $"{piece.Span.Days} lies outside the crediting periods, and earns no credits.",
                citation: new Citation { Document = "Readings", Place = "G14" });
        }

        return inside;
    }

    private static void WarnOfFailures(PieceWork piece, IReadOnlyList<Check> declared)
    {
        var failed = piece.Sheet.Checks.Where(check => check.Condition.Fails).Select(check => (Name: check.Label.Symbol, check.Label.Description, check.Label.Citation))
            .Concat(declared.Where(check => check.Status == CheckStatus.Fails).Select(check => (check.Name, check.Description, (Citation?)check.Citation)));
        foreach (var (name, description, citation) in failed)
        {
            piece.Sheet.Warn(piece.Period, null, "NOT_APPLICABLE", $"{piece.Span.Days} is not applicable and earns no credits. This fails: {description} ({name}).", citation: citation);
        }
    }
}
