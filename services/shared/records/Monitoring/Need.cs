using Biomass.Processing.V1;
using Google.Protobuf;

namespace Biomass.Records.Monitoring;

/// <summary>A field of a period that takes its figure from a table. The reader and the orchestrator both work from these.</summary>
public sealed record Need(Place Place, string Table, string Column)
{
    public Quantity Quantity => (Quantity)Place.Message;

    public InputField Field => Place.Field!;

    public IMessage Owner => Place.Parent!.Message;

    /// <summary>The materials or meters that the user named.</summary>
    public IReadOnlyList<string> Of { get; private init; } = [];

    /// <summary>The type or name that stands beside the field; empty where there is none.</summary>
    public string Material => Owner switch
    {
        BiomassLot lot => lot.Type,
        Fuel fuel => fuel.Name,
        En01Residue residue => residue.Category?.Lot?.Type ?? "",
        _ => Field.Descriptor.IsMap || Owner is WasteCarbon ? Place.Qualifier : "",
    };

    public IReadOnlyList<string> Materials => Of.Count > 0 ? Of : Material == "" ? [] : [Material];

    /// <summary>The same total, from the second table that the field names.</summary>
    public Need? Invoices => Quantity.Records is { Invoices.Length: > 0 } named
        ? this with { Table = named.Invoices, Column = named.InvoicesColumn == "" ? Column : named.InvoicesColumn, Of = Material == "" ? [] : Of }
        : null;

    public static List<Need> In(IMessage period) =>
    [
        .. from place in Place.AllIn(period)
           let named = (place.Message as Quantity)?.Records
           where named is not null
           select new Need(place, named.Table, string.IsNullOrWhiteSpace(named.Column) ? ColumnOf(place.Field!) : named.Column) { Of = [.. named.Of] },
    ];

    /// <summary>Whether rows of this material and meter count. A table that names no material serves any.</summary>
    public bool Takes(string material, string meter = "") => Of.Count > 0
        ? Of.Any(name => Names.Same(name, material) || Names.Same(name, meter))
        : material == "" || Material == "" || Names.Same(material, Material) || (Owner is Fuel && Synonyms.OfFuel(Material).Any(name => Names.Same(name, material)));

    internal static string ColumnOf(InputField field) => field.Name.Replace("_samples", "", StringComparison.Ordinal).Replace('_', ' ');
}
