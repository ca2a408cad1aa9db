namespace Biomass.Orchestrator.Records;

/// <summary>A meter against its invoices (reading M7).</summary>
internal static class TwoSources
{
    public static Term Lesser(FieldSource meter, Term metered, Term invoiced)
    {
        if (!meter.Need.Field.Option.Total)
        {
            return meter.Refuse(Codes.NotAllowed, "Invoices can check only a total.", "Remove invoices.", "M7");
        }

        if (meter.Sum([metered, invoiced]).IsMissing)
        {
            return Term.Missing;
        }

        var entries = meter.Book.In(meter.Table).Where(entry => meter.Need.Takes(entry.Subtotal.Material, entry.Subtotal.Meter)
            && (meter.Table.Kind is RecordKind.Deliveries or RecordKind.Steam || Names.Same(entry.Subtotal.Column, meter.Need.Column))).ToList();
        var tolerance = meter.Book.Calibrations.Where(calibration => entries.Exists(entry => Overdue.Measures(calibration, meter, entry)))
            .Select(calibration => meter.Sheet.Given(calibration.MaximumPermissibleError).Value).DefaultIfEmpty(meter.Sheet.Constant("invoice_tolerance").Value).Max();
        if (Math.Abs(metered.Value - invoiced.Value) > tolerance * metered.Value)
        {
            meter.Warn(
                "INVOICES_DIFFER", $"In {meter.Days} the {meter.Subject} is {metered} by the meter and {invoiced} by the invoices, which is more than {tolerance * 100:0.####}% apart. The {(meter.Raises ? "higher" : "lower")} counts.",
                "Find the cause of the difference.", "M7");
        }

        return meter.Result("records_lesser", meter.Raises ? Term.Max(metered, invoiced) : Term.Min(metered, invoiced));
    }
}
