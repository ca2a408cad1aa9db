using Google.Protobuf;

namespace Biomass.Orchestrator.En01.Cogeneration;

/// <summary>One step of an allocation that the user fixes (paras 36 and 51), within the limits of that step's footnote.</summary>
internal sealed class FixedShares(Worksheet sheet, IMessage owner, string property, IDictionary<string, Quantity> byName, Citation limits)
{
    private const double Slack = 1e-9;

    /// <returns>Null where the step is left to be computed.</returns>
    /// <param name="units">Those that can take part in the step.</param>
    /// <param name="whole">The shares must add up to 1, and not just to no more.</param>
    public static FixedShares? Of(Worksheet sheet, IMessage? owner, string property, IEnumerable<BaselineUnit> units, bool whole, string footnote)
    {
        if (owner is null || InputShape.Of(owner).Field(property).Get(owner) is not IDictionary<string, Quantity> { Count: > 0 } byName)
        {
            return null;
        }

        var limits = sheet.Rules.At(footnote);
        List<string> names = [.. units.Select(unit => unit.Name)];
        foreach (var (name, share) in byName.Where(entry => !names.Exists(known => Names.Same(known, entry.Key))))
        {
            sheet.Refuse(share, null, Codes.UnknownName, $"No unit named {Names.Quote(name)} can take part in this step.", names is [] ? "Remove it." : Names.Suggest(name, names));
        }

        var sum = Term.Sum(byName.Values.Select(sheet.Given)).Value;
        if (sum > 1 + Slack || (whole && sum < 1 - Slack))
        {
            sheet.Refuse(owner, property, Codes.SharesDoNotAddUp, $"These shares add up to {sum:0.#########}.", whole ? "Make them add up to 1." : "Make them add up to 1 or less.", limits);
        }

        sheet.Note(owner, property, "ALLOCATION_FIXED", "These shares replace the computed allocation, and the design document must justify them.", sheet.Rules.At("para 36"));
        return new(sheet, owner, property, byName, limits);
    }

    public void WarnOfIdle(BaselineUnit unit, Term left) => sheet.Warn(
        owner, property, "CAPACITY_LEFT_IDLE", $"In {sheet.Days} these shares leave {left.Value:0.###} {left.Dimension} unallocated while {Names.Quote(unit.Name)} has room, which can add credits.",
        "Name the technical constraint in the design document, or leave this step out to have it computed.", sheet.Rules.At("para 35"));

    /// <param name="all">What the unit would make from the whole pool.</param>
    public Term Apply(BaselineUnit unit, Term all, Term? demand)
    {
        if (byName.FirstOrDefault(entry => Names.Same(entry.Key, unit.Name)).Value is not { } share)
        {
            return Term.Zero;
        }

        var made = sheet.Given(share) * all;
        var (limit, what) = demand is not null && (demand < unit.Room).Holds ? (demand, "the process heat still needed") : (unit.Room, "the capacity that it has left");
        return made.Value > limit.Value * (1 + Slack)
            ? sheet.Refuse(
                share, null, Codes.OutOfRange, $"In {sheet.Days} this share asks {made.Value:0.###} {made.Dimension} of {Names.Quote(unit.Name)}, above {what}, {limit.Value:0.###}.",
                "Lower the share, or leave this step out to have it computed.", limits)
            : made;
    }
}
