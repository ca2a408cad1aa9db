using Biomass.Records.Monitoring;

namespace Biomass.Orchestrator.Records;

/// <summary>A field's figure from weighbridge tickets (reading M2).</summary>
internal static class Deliveries
{
    public const string Fired = "fired", Hauled = "hauled";

    public static Term Figure(FieldSource source) => source.Need.FromDeliveries() switch
    {
        DeliveryFigure.WetMass => Amount(source, Fixed.WetMass),
        DeliveryFigure.DryMass => Amount(source, Fixed.DryMass),
        DeliveryFigure.Trips => Amount(source, Fixed.Trips),
        DeliveryFigure.Moisture => Moisture(source),
        DeliveryFigure.Ncv => Mean(source, Fixed.Energy, Fixed.DryMass),
        DeliveryFigure.DistanceByMass => Distance(source, Fixed.Haulage, Fixed.WetMass),
        DeliveryFigure.DistanceByTrip => Distance(source, Fixed.Distance, Fixed.Trips),
        DeliveryFigure.WetLoad => Load(source, Fixed.WetMass),
        DeliveryFigure.DryLoad => Load(source, Fixed.DryMass),
        _ => source.Unfit(),
    };

    private static Term Amount(FieldSource source, Fixed column)
    {
        var need = source.Need;
        source.Claim(Fixed.WetMass.Name, need.IsTransport() ? Hauled : need.Owner is BiomassLot or WasteFeed or Tyres or Fuel ? Fired : need.Field.Descriptor.FullName);
        var total = source.Sum([Total(source, column, calibrated: column != Fixed.Trips), .. need.IsTransport() ? [] : Gaps.Fill(source, column.Name, column.Field)]);
        return need.IsTransport() ? source.Result("records_total", total) : Stocks.Used(source, total, column == Fixed.DryMass ? Fixed.DryStock : Fixed.Stock);
    }

    private static Term Moisture(FieldSource source)
    {
        var dry = Stocks.Used(source, Total(source, Fixed.DryMass), Fixed.DryStock, Fixed.DryMass);
        var wet = Stocks.Used(source, Total(source, Fixed.WetMass), Fixed.Stock, Fixed.WetMass);
        return source.Result("records_weighted", Term.If(wet.Is(0), 0, 1 - (dry.As(Units.Tonne) / wet)));
    }

    private static Term Distance(FieldSource source, Fixed sum, Fixed weight)
    {
        source.Claim(Fixed.WetMass.Name, "distance");
        return Mean(source, sum, weight);
    }

    private static Term Mean(FieldSource source, Fixed sum, Fixed weight) => source.Result("records_weighted", Term.Ratio(Named(source, sum), Named(source, weight)));

    /// <summary>With no trips any load gives no emissions, but a load of zero is refused.</summary>
    private static Term Load(FieldSource source, Fixed mass)
    {
        var (all, trips) = (Named(source, mass), Named(source, Fixed.Trips));
        return source.Result("records_weighted", Term.If(trips.Is(0), Term.Number(1, all.Dimension), all / trips));
    }

    private static Term Named(FieldSource source, Fixed column) => source.Step("records_total", Total(source, column), symbol: column.Field.Option.Symbol);

    private static Term Total(FieldSource source, Fixed column, bool calibrated = false)
    {
        // A stored project may since have been given a field that its tickets were not read for.
        if (source.Select(column.Name).Count < source.Select(Fixed.WetMass.Name).Count)
        {
            return source.Refuse("RECORDS_NEED_READING", $"The tickets were read without their {column.Name}.", "Import the project file again, so that its records are added up anew.", "M2");
        }

        var total = source.Total(column.Name, column.Field, calibrated);
        return total.Dimension.IsAny && !total.IsMissing ? total.As(Unit.Parse(column.Unit).Dimension) : total;
    }
}
