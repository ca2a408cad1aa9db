using Google.Protobuf;
using Google.Protobuf.Reflection;

namespace Biomass.Core;

/// <summary>The checks that follow from a message's field options alone.</summary>
internal static class InputChecks
{
    private static readonly Citation AbsentIsNotZero = new() { Document = "Readings", Place = "G11" };

    public static void Check(Place place, Findings findings)
    {
        var message = place.Message;
        var shape = InputShape.Of(message);
        if (shape.HasUnknownFields(message))
        {
            findings.Add(Findings.Error(
                Codes.UnknownField, place.Path, $"This {message.Descriptor.Name} has a field that this version does not know.",
                "Generate the client from this server's protos, or upgrade the server."));
        }

        switch (message)
        {
            case Quantity when place.Field!.Option.Unit.Count == 0:
                // A figure in records, which InputIndex.TermAs reads once it is known what it stands for.
                break;
            case Quantity quantity:
                place.Term = QuantityChecks.Read(place, place.Field, quantity, findings);
                break;
            case Google.Type.Date date when Dates.Read(date) is null:
                findings.Add(Dates.NotADay(place.Path, $"{date.Year:0000}-{date.Month:00}-{date.Day:00}"));
                break;
            case Google.Type.Date or Uncertainty:
                break;
            default:
                CheckFields(place, shape, findings);
                break;
        }
    }

    private static void CheckFields(Place place, InputShape shape, Findings findings)
    {
        var none = shape.None(place.Message);
        foreach (var name in none.Where(name => !shape.Fields.Any(field => field.Option.Source && Names.Same(field.Name, name))))
        {
            findings.Add(Findings.Error(
                Codes.UnknownName, FieldPath.Child(place.Path, InputShape.NoneFieldName), $"{Names.Quote(name)} is not a source of emissions here.",
                Names.Suggest(name, [.. shape.Fields.Where(field => field.Option.Source).Select(field => field.Name)])));
        }

        foreach (var field in shape.Fields)
        {
            if (Fault(place.Message, field, none) is var (code, cause, remedy))
            {
                findings.Add(Findings.Error(code, FieldPath.Child(place.Path, field.Name), cause, remedy, code == Codes.SourceLeftOut ? AbsentIsNotZero : null));
            }
        }
    }

    private static (string Code, string Cause, string Remedy)? Fault(IMessage message, InputField field, IList<string> none)
    {
        if (field.Option.Required && !field.IsSet(message))
        {
            return (Codes.Missing, $"This is missing: {field}.", Remedies.Give(field));
        }

        if (field.Option.Source && field.IsSet(message) == (none.Contains(field.Name) || none.Any(name => Names.Same(name, field.Name))))
        {
            return field.IsSet(message)
                ? (Codes.Conflict, $"{field.Name} is given, and also declared as none.", "Keep one of the two.")
                : (Codes.SourceLeftOut, $"This is left out, and absent is not zero: {field}.",
                    $"{Remedies.Give(field)} If there is none, write \"{field.Name}: none\", or list it under none.");
        }

        if (field.Descriptor is { FieldType: FieldType.Enum, IsRepeated: false }
            && Convert.ToInt32(field.Get(message)) is var number && field.Descriptor.EnumType.FindValueByNumber(number) is null)
        {
            return (Codes.UnknownName, $"{number} is not a value of {field.Descriptor.EnumType.Name}.", Remedies.Give(field));
        }

        if (field.Descriptor is { FieldType: FieldType.Int32, IsRepeated: false } && field.Option.HasMax && field.IsSet(message)
            && (int)field.Get(message)! is var count && (count < field.Option.Min || count > field.Option.Max))
        {
            return (Codes.OutOfRange, $"{count} is out of range.", $"Write a number from {field.Option.Min} to {field.Option.Max}.");
        }

        if (field.Descriptor.IsMap && field.Get(message) is System.Collections.IDictionary { Count: > 1 } map
            && map.Keys.Cast<string>().GroupBy(Names.Key).FirstOrDefault(same => same.Count() > 1) is { } twins)
        {
            return (Codes.RepeatedKey, $"{string.Join(" and ", twins.Select(Names.Quote))} are the same name.", "Give it once.");
        }

        return null;
    }
}
