using Google.Protobuf;

namespace Biomass.Leakage;

/// <summary>Residues taken from other users are assumed to be replaced by the country's most carbon-intensive fuel.</summary>
internal static class Penalty
{
    /// <summary>EF_CO2_LE x energy. The factor is needed only when there is energy to charge.</summary>
    public static Term Of(Worksheet sheet, Term energy, IMessage owner, string factor)
    {
        var given = (Quantity?)InputShape.Of(owner).Field(factor).Get(owner);
        var EF_CO2_LE = sheet.Optional(given);
        if (EF_CO2_LE is not null && sheet.Rules.Table("EF_CO2_lower").Find("natural gas") is { } cleanest && (EF_CO2_LE < cleanest).Holds)
        {
            sheet.Warn(
                given!, null, "BELOW_ANY_FUEL", "This is below the factor of natural gas, yet it should be that of the country's most carbon-intensive fuel.",
                "Check the figure and its unit.", sheet.Rules.Cite("EF_CO2_lower"));
        }

        return EF_CO2_LE is not null ? EF_CO2_LE * energy
            : energy == Term.Zero ? Term.Zero
            : Term.If(energy > 0, (energy > 0).Holds ? sheet.Lacks(owner, factor, "a residue whose leakage is not ruled out") : Term.Missing, 0);
    }
}
