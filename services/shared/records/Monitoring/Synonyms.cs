namespace Biomass.Records.Monitoring;

/// <summary>Other headers that plants give to the columns of monitored fields.</summary>
internal static class Synonyms
{
    private static readonly string[] Diesel = ["diesel", "HSD", "high speed diesel", "diesel oil", "gas oil"];
    private static readonly string[] NetValues = ["NCV", "LHV", "LCV", "net calorific value", "lower heating value", "net CV"];

    public static string[] OfFuel(string name) => Array.Exists(Diesel, other => Names.Same(other, name)) ? Diesel : [name];

    /// <returns>Those that can mean nothing else, and those to fall back on.</returns>
    public static (string[] Sure, string[] Likely) Of(Need need) => !Names.Same(need.Column, Need.ColumnOf(need.Field)) ? ([], []) : need.Field.Name switch
    {
        "gross_generation" => (
            ["gross electricity", "gross electricity generation", "gross electricity generated", "gross energy", "gross generated", "gross gen", "gross output", "generation gross", "gross power generation"],
            ["total generation", "electricity generated", "generation", "generated", "gross"]),
        "auxiliary_consumption" => (
            ["auxiliary", "auxiliaries", "aux", "aux consumption", "aux cons", "auxiliary load", "auxiliary use", "auxiliary power", "auxiliary energy", "auxiliary electricity", "auxiliary power consumption"],
            ["own use", "own consumption", "station use", "station service"]),
        "net_generation" => (["net electricity", "net electricity generated", "net energy"], ["net export", "net"]),
        "net_export" => (["net exported", "net electricity exported"], ["export", "exported"]),
        "imports" => (["import", "imported", "grid import", "electricity imported"], []),
        "electricity" or "consumption" => (["electricity consumed", "electricity consumption"], ["consumption", "electricity", "import", "imported"]),
        "operating_hours" => (["running hours", "hours run"], ["hours"]),
        "quantity" => (["qty", "quantity issued", "qty issued"], ["issued", "consumed", "consumption", "purchased", "volume", "mass", "amount"]),

        // No name for a gross value, or for one as received, belongs here (reading M3).
        "ncv" when need.Owner is BiomassLot => ([.. NetValues.SelectMany(name => new[] { $"{name} dry", $"dry {name}", $"{name} dry basis", $"{name} db" })], NetValues),
        "ncv" => (NetValues, []),
        _ => ([], []),
    };
}
