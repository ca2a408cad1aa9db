using System.Collections;
using Google.Protobuf;

namespace Biomass.Core;

/// <summary>Where a message stands in a request. Its path is spelt out only when a finding or a trace needs it.</summary>
public sealed class Place
{
    private readonly object? indexOrKey;
    private string? path;

    private Place(IMessage message, Place? parent, InputField? field, object? indexOrKey) =>
        (Message, Parent, Field, this.indexOrKey) = (message, parent, field, indexOrKey);

    public IMessage Message { get; }

    public Place? Parent { get; }

    public InputField? Field { get; }

    public string Path => path ??= Parent is null ? "" : FieldPath.Item(FieldPath.Child(Parent.Path, Field!.Name), indexOrKey);

    /// <summary>The nearest key, name or type above this place, which says what a repeated input belongs to.</summary>
    public string Qualifier => indexOrKey as string ?? (NameOf(Message) is { Length: > 0 } name ? name : Parent?.Qualifier ?? "");

    /// <summary>The input as a term, once it has passed its checks.</summary>
    internal Term? Term { get; set; }

    /// <summary>A row's name or type, also where that stands in an inline part; empty if it has none.</summary>
    public static string NameOf(IMessage row) => InputShape.Of(row).Fields
        .Select(field => field.Get(row) switch { string name when field.Name is "name" or "type" => name, IMessage part when field.Option.Inline => NameOf(part), _ => "" })
        .FirstOrDefault(name => name != "") ?? "";

    /// <summary>Every message in the tree, parents first.</summary>
    public static List<Place> AllIn(IMessage root)
    {
        List<Place> places = [];
        new Place(root, null, null, null).Collect(places);
        return places;
    }

    private void Collect(List<Place> places)
    {
        places.Add(this);
        foreach (var field in InputShape.Of(Message).MessageFields)
        {
            switch (field.Get(Message))
            {
                case IMessage child:
                    new Place(child, this, field, null).Collect(places);
                    break;
                case IDictionary { Count: > 0 } map:
                    foreach (DictionaryEntry entry in map)
                    {
                        new Place((IMessage)entry.Value!, this, field, entry.Key).Collect(places);
                    }

                    break;
                case IList list:
                    for (var i = 0; i < list.Count; i++)
                    {
                        new Place((IMessage)list[i]!, this, field, i).Collect(places);
                    }

                    break;
            }
        }
    }
}
