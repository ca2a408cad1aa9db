using System.Collections;
using System.Collections.Concurrent;
using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Biomass.Core;

/// <summary>A field of a contract with its <c>input</c> option, worked out once.</summary>
public sealed class InputField
{
    private const int MostRemembered = 256;

    private readonly ConcurrentDictionary<string, Conversion?> conversions = new();

    internal InputField(FieldDescriptor descriptor)
    {
        Descriptor = descriptor;
        Option = descriptor.GetOptions()?.GetExtension(InputExtensions.Input) ?? new Input();
        Item = descriptor.IsMap ? descriptor.MessageType.Fields[2] : descriptor;
        MessageType = Item.FieldType == FieldType.Message ? Item.MessageType : null;
    }

    public FieldDescriptor Descriptor { get; }

    public Input Option { get; }

    /// <summary>Describes one value: for a map its value field, otherwise the field itself.</summary>
    public FieldDescriptor Item { get; }

    public MessageDescriptor? MessageType { get; }

    public string Name => Descriptor.Name;

    public bool IsQuantity => MessageType == Quantity.Descriptor;

    public bool IsDate => MessageType == Google.Type.Date.Descriptor;

    /// <summary>The units for a message: "t or m3".</summary>
    public string UnitChoices => string.Join(" or ", Option.Unit.Select(unit => unit == "1" ? Option.Max is > 0 and <= 10 ? "a fraction or %" : "a plain number" : unit));

    public object? Get(IMessage message) => Descriptor.Accessor.GetValue(message);

    public bool IsSet(IMessage message) => Get(message) switch
    {
        null => false,
        string text => !string.IsNullOrWhiteSpace(text),
        ICollection items => items.Count > 0,
        IMessage => true,
        _ when Descriptor.HasPresence => Descriptor.Accessor.HasValue(message),
        bool flag => flag,
        var number => Convert.ToDouble(number) != 0,
    };

    /// <summary>From a unit as written to this field's own; null if it is unknown, of another kind, or left out.</summary>
    public Conversion? ConversionFrom(string written)
    {
        if (conversions.TryGetValue(written, out var known))
        {
            return known;
        }

        var unit = Unit.Read(Option.Bare && string.IsNullOrWhiteSpace(written) ? Option.Unit[0] : written);
        var conversion = Option.Unit.Select(own => unit?.To(Unit.Parse(own).Dimension)).FirstOrDefault(found => found is not null);
        if (conversions.Count < MostRemembered)
        {
            conversions[written] = conversion;
        }

        return conversion;
    }

    /// <summary>"Net electricity generated (EG_PJ)".</summary>
    public override string ToString() =>
        (Option.Description == "" ? Name : Option.Description) + (Option.Symbol == "" ? "" : $" ({Option.Symbol})");
}
