namespace Biomass.Grid.Combined;

/// <summary>CDM TOOL07, the combined margin.</summary>
internal static class CombinedMargin
{
    public static void Define(Worksheet sheet, Margins? margins)
    {
        if (margins is null)
        {
            return;
        }

        var EF_grid_OM = sheet.Define("EF_grid_OM", sheet.Given(margins.OperatingMargin));
        var EF_grid_BM = sheet.Define("EF_grid_BM", sheet.Given(margins.BuildMargin));
        var (w_OM, w_BM) = margins.Weights is { } weights
            ? Weights(sheet, weights)
            : (sheet.Refuse(margins, nameof(margins.Weights), Codes.Missing, "The margins have no weights.", "Give crediting_period, or operating_weight and build_weight."), Term.Missing);
        sheet.Define("EF_grid_CM", (EF_grid_OM * sheet.Define("w_OM", w_OM)) + (EF_grid_BM * sheet.Define("w_BM", w_BM)));
    }

    private static (Term OM, Term BM) Weights(Worksheet sheet, Weights weights)
    {
        if ((weights.OperatingWeight ?? weights.BuildWeight) is null)
        {
            var row = weights.WindOrSolar ? "wind or solar" : weights.CreditingPeriod > 1 ? "later crediting periods" : "first crediting period";
            var standard = weights.WindOrSolar || weights.HasCreditingPeriod
                ? sheet.Rules.Table("w_OM").Find(row)!
                : sheet.Lacks(weights, nameof(weights.CreditingPeriod), "the default weighting");
            return (standard, 1 - standard);
        }

        var w_OM = sheet.Need(weights, nameof(weights.OperatingWeight), "build_weight");
        var w_BM = sheet.Need(weights, nameof(weights.BuildWeight), "operating_weight");
        if ((w_OM + w_BM).Is(1).Fails)
        {
            sheet.Refuse(weights, nameof(weights.BuildWeight), Codes.SharesDoNotAddUp, $"The weights add up to {(w_OM + w_BM).Value:0.####}.", "Make them add up to 1.");
        }

        return (w_OM, w_BM);
    }
}
