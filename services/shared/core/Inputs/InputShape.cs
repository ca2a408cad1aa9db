using System.Collections.Concurrent;
using System.Reflection;
using Google.Protobuf;
using Google.Protobuf.Collections;
using Google.Protobuf.Reflection;

namespace Biomass.Core;

/// <summary>The fields of a message type, as inputs.</summary>
public sealed class InputShape
{
    public const string NoneFieldName = "none";

    private static readonly ConcurrentDictionary<MessageDescriptor, InputShape> Shapes = new();

    private readonly InputField? none;
    private readonly FieldInfo? unknownFields;
    private readonly Dictionary<string, InputField> byKey;

    private InputShape(MessageDescriptor descriptor)
    {
        var fields = descriptor.Fields.InDeclarationOrder().Select(field => new InputField(field)).ToList();
        none = fields.Find(field => field.Name == NoneFieldName);
        Fields = [.. fields.Where(field => field != none)];
        MessageFields = [.. fields.Where(field => field.MessageType is not null)];
        AsWritten = [.. Fields.SelectMany(field => field.Option.Inline ? Of(field.MessageType!).AsWritten : [field])];
        byKey = Fields.ToDictionary(field => Names.Key(field.Name));
        Shorthand = fields.Find(field => field.Option.Shorthand);

        // Google.Protobuf keeps the fields that it does not know, but has no public way to ask for them.
        unknownFields = descriptor.ClrType.GetField("_unknownFields", BindingFlags.Instance | BindingFlags.NonPublic);
    }

    /// <summary>In the order declared, without <c>none</c>.</summary>
    public IReadOnlyList<InputField> Fields { get; }

    public IReadOnlyList<InputField> MessageFields { get; }

    /// <summary>As a file has them: with an inline message's fields in its place.</summary>
    public IReadOnlyList<InputField> AsWritten { get; }

    public InputField? Shorthand { get; }

    public static InputShape Of(MessageDescriptor descriptor) => Shapes.GetOrAdd(descriptor, static type => new InputShape(type));

    public static InputShape Of(IMessage message) => Of(message.Descriptor);

    /// <summary>Declares every source that is empty as none, in a request put together from inputs already checked.</summary>
    public static T NoneWhereEmpty<T>(T message)
        where T : IMessage
    {
        var shape = Of(message);
        shape.None(message).Add(shape.Fields.Where(field => field.Option.Source && !field.IsSet(message)).Select(field => field.Name));
        return message;
    }

    /// <summary>By its name in any letter case, which covers its JSON name too.</summary>
    public InputField? Find(string name) => byKey.GetValueOrDefault(Names.Key(name));

    /// <summary>The field behind a generated property, for use with <c>nameof</c>.</summary>
    public InputField Field(string propertyName) => Fields.First(field => field.Descriptor.PropertyName == propertyName);

    /// <summary>The sources that the message declares to be absent.</summary>
    public RepeatedField<string> None(IMessage message) => (RepeatedField<string>?)none?.Get(message) ?? [];

    public bool HasUnknownFields(IMessage message) => unknownFields?.GetValue(message) is not null;
}
