using Biomass.Transport.V1;

namespace Biomass.Records.Monitoring;

/// <summary>What a field takes from weighbridge tickets (reading M2).</summary>
public enum DeliveryFigure
{
    None,
    WetMass,
    DryMass,
    Moisture,
    Ncv,
    Trips,

    /// <summary>Weighted by mass, so that mass times distance is the sum over the trips.</summary>
    DistanceByMass,

    DistanceByTrip,
    WetLoad,
    DryLoad,
}

public static class DeliveryFigures
{
    public static DeliveryFigure FromDeliveries(this Need need) => need.Field.Name switch
    {
        "dry_mass" => DeliveryFigure.DryMass,
        "moisture" => DeliveryFigure.Moisture,
        "ncv" when need.Owner is BiomassLot => DeliveryFigure.Ncv,
        "trips" => DeliveryFigure.Trips,
        "truck_load" => DeliveryFigure.WetLoad,
        "dry_truck_load" => DeliveryFigure.DryLoad,
        "return_distance" => need.Owner is Haul ? DeliveryFigure.DistanceByTrip : DeliveryFigure.DistanceByMass,
        _ => need.Field.Option.Total && need.Field.Option.Unit.Contains("t") ? DeliveryFigure.WetMass : DeliveryFigure.None,
    };

    /// <summary>The field describes the journey, and not what was fired.</summary>
    public static bool IsTransport(this Need need) => need.Owner is Freight or Haul || need.Owner.Descriptor.FindFieldByName("return_distance") is not null;
}
