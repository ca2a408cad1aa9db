namespace Biomass.Orchestrator.En01.Common;

/// <summary>Paras 13 and 28: nothing is credited once the first unit that the baseline relies on would have been replaced (reading E1).</summary>
internal static class Lifetime
{
    /// <summary>Null where no unit has a lifetime that can be read.</summary>
    public static DateOnly? FirstDayAfter(InputIndex inputs, IEnumerable<En01Equipment> units) => units.Min(unit => FirstDayAfter(inputs, unit));

    public static void Check(Worksheet sheet, En01Design design, bool needed)
    {
        foreach (var unit in design.ExistingEquipment)
        {
            if (sheet.OneOf(unit, nameof(unit.EndOfLife), nameof(unit.RemainingLifetime)) == nameof(unit.EndOfLife))
            {
                sheet.Unused(unit, "the end of life is given", nameof(unit.AssessedOn));
            }
            else if (unit is { RemainingLifetime: not null, AssessedOn: null })
            {
                sheet.Lacks(unit, nameof(unit.AssessedOn), "a remaining lifetime");
            }
        }

        if (FirstDayAfter(sheet.Inputs, design.ExistingEquipment) is { } replaced)
        {
            sheet.Check("within_lifetime", sheet.Days.To < replaced);
        }
        else if (needed && design.ExistingEquipment.Count == 0)
        {
            sheet.Warn(
                design, nameof(design.ExistingEquipment), "LIFETIME_NOT_GIVEN", "The baseline may rest on existing equipment, and credits end with its lifetime, which is not given.",
                "Give existing_equipment, or scenarios that show the baseline's plants to be new.", sheet.Rules.Cite("within_lifetime"));
        }
    }

    private static DateOnly? FirstDayAfter(InputIndex inputs, En01Equipment unit)
    {
        if (unit.EndOfLife is not null)
        {
            return Dates.Read(unit.EndOfLife)?.AddDays(1);
        }

        // The allowance keeps 7 months, which arrives as 7/12 of a year, from becoming 6.
        return unit is { RemainingLifetime: { } left, AssessedOn: { } from } && inputs.TermOf(left) is { IsMissing: false } years
            ? Dates.Read(from)?.AddMonths((int)((years.Value * 12) + 1e-9))
            : null;
    }
}
