using Biomass.Records.Monitoring;

namespace Biomass.Orchestrator.Records;

/// <summary>Net heat, or the mean enthalpy, from a steam log (reading M11).</summary>
internal static class SteamHeat
{
    private static readonly Fixed[] TakenOff = [Fixed.FeedWaterHeat, Fixed.BlowDownHeat, Fixed.CondensateHeat, Fixed.DryingHeat];

    public static Term Figure(FieldSource source)
    {
        var (need, option) = (source.Need, source.Need.Field.Option);
        if (option.Unit is ["GJ/t"])
        {
            var steam = Stream(source, Fixed.Steam);
            return steam.Value == 0
                ? source.Refuse("DATA_GAP", $"The log {Names.Quote(source.Table.Name)} has no steam in {source.Days}.", "Give the enthalpy as a figure.", "M11")
                : source.Result("records_weighted", Stream(source, Fixed.SteamHeat) / steam);
        }

        if (option is not { Total: true, Unit: ["GJ"] })
        {
            return source.Unfit();
        }

        if (source.Select(Fixed.FeedWaterHeat.Name).Count == 0 && source.Select(Fixed.Steam.Name).Count > 0)
        {
            return source.Refuse("RECORDS_NEED_READING", "The log was read without its feed water.", "Import the project file again, so that its records are added up anew.", "M11");
        }

        source.Claim(Fixed.Steam.Name, "heat");
        var logged = TakenOff.Where(column => source.Select(column.Name).Count > 0).Aggregate(Stream(source, Fixed.SteamHeat), (net, column) => net - Stream(source, column));
        var net = source.Step("records_heat", logged);
        if (need.Owner is En01CogenerationMonitoring { HeatForDrying: not null } && need.Field.Name == "process_heat" && source.Select(Fixed.DryingHeat.Name).Count > 0)
        {
            return source.Refuse(Codes.Conflict, "The log's steam for drying is taken off here, and heat_for_drying would take it off again.", "Keep one of the two.", "M11");
        }

        if (Overdue.Correction(source, source.Select(Fixed.SteamHeat.Name), Fixed.SteamHeat.Field) is { } correction)
        {
            net = source.Raises ? net + correction : net - correction;
        }

        return source.Result("records_total", Term.Sum([net, .. Gaps.Fill(source, need.Column, need.Field, coveredBy: Fixed.Steam.Name)]));
    }

    private static Term Stream(FieldSource source, Fixed column)
    {
        var total = source.Total(column.Name, column.Field, calibrated: false);
        return source.Step("records_total", total.IsMissing ? total : total.As(Unit.Parse(column.Unit).Dimension), symbol: column.Field.Option.Symbol);
    }
}
