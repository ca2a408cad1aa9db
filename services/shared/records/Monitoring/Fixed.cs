namespace Biomass.Records.Monitoring;

/// <summary>A column of subtotals whose meaning is fixed by its kind of table.</summary>
public sealed class Fixed
{
    private Fixed(string property)
    {
        Field = InputShape.Of(RecordColumns.Descriptor).Field(property);
        (Name, Unit) = (Need.ColumnOf(Field), Field.Option.Unit[0]);
    }

    public static Fixed WetMass { get; } = new(nameof(RecordColumns.WetMass));

    public static Fixed DryMass { get; } = new(nameof(RecordColumns.DryMass));

    public static Fixed Moisture { get; } = new(nameof(RecordColumns.Moisture));

    public static Fixed Trips { get; } = new(nameof(RecordColumns.Trips));

    public static Fixed TripDistance { get; } = new(nameof(RecordColumns.TripDistance));

    public static Fixed Distance { get; } = new(nameof(RecordColumns.Distance));

    public static Fixed Haulage { get; } = new(nameof(RecordColumns.Haulage));

    public static Fixed Ncv { get; } = new(nameof(RecordColumns.Ncv));

    public static Fixed Energy { get; } = new(nameof(RecordColumns.Energy));

    public static Fixed Stock { get; } = new(nameof(RecordColumns.Stock));

    public static Fixed DryStock { get; } = new(nameof(RecordColumns.DryStock));

    public static Fixed Temperature { get; } = new(nameof(RecordColumns.Temperature));

    public static Fixed Steam { get; } = new(nameof(RecordColumns.Steam));

    public static Fixed SteamHeat { get; } = new(nameof(RecordColumns.SteamHeat));

    public static Fixed FeedWaterHeat { get; } = new(nameof(RecordColumns.FeedWaterHeat));

    public static Fixed BlowDownHeat { get; } = new(nameof(RecordColumns.BlowDownHeat));

    public static Fixed CondensateHeat { get; } = new(nameof(RecordColumns.CondensateHeat));

    public static Fixed DryingHeat { get; } = new(nameof(RecordColumns.DryingHeat));

    public static Fixed Share { get; } = new(nameof(RecordColumns.Share));

    public string Name { get; }

    public string Unit { get; }

    public InputField Field { get; }
}
