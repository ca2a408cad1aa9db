namespace Biomass.Orchestrator.En01.Cogeneration;

/// <summary>An amount of energy that units draw on in turn, each as far as it can or by the user's fixed share (reading E5).</summary>
/// <param name="leftKey">The term for what is left after each unit.</param>
/// <param name="shares">Null where the allocation is computed.</param>
internal sealed class Pool(Worksheet sheet, Term total, string leftKey, FixedShares? shares)
{
    private Term? left;

    public Term Left => left ?? total;

    /// <summary>Nothing is left but what binary arithmetic leaves.</summary>
    public Condition IsEmpty => Left <= sheet.Constant("negligible_share") * total;

    /// <summary>What the unit makes from the pool. This uses up as much of its room.</summary>
    /// <param name="yield">Output per unit drawn; null where the pool is itself a demand for that output.</param>
    /// <param name="demand">A further limit on the output.</param>
    public Term Draw(BaselineUnit unit, string key, string label, string roomKey, Term? yield = null, Term? demand = null)
    {
        var possible = Output(Left);
        var made = sheet.Detail(key, label, shares is null
            ? Term.Min(demand is null ? [possible, unit.Room] : [possible, unit.Room, demand])
            : shares.Apply(unit, Output(total), demand));
        unit.Room = sheet.Detail(roomKey, $"after {label}", Term.Max(unit.Room - made, 0));
        left = sheet.Detail(leftKey, $"after {label}", Term.If(made >= possible, 0, Left - (yield is null ? made : made / yield)));
        return made;

        Term Output(Term drawn) => yield is null ? drawn : drawn * yield;
    }

    /// <summary>Paras 35, 54 and 81 use these units as far as possible, and fixed shares may not.</summary>
    public void WarnOfIdle(IEnumerable<BaselineUnit> units)
    {
        if (shares is not null && IsEmpty.Fails && units.FirstOrDefault(unit => unit.Room.Value > sheet.Constant("negligible_share").Value * total.Value) is { } idle)
        {
            shares.WarnOfIdle(idle, Left);
        }
    }
}
