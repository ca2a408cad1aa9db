using Google.Protobuf;

namespace Biomass.Leakage;

/// <summary>Residues taken from other users are assumed to be replaced by the country's most carbon-intensive fuel.</summary>
internal static class Penalty
{
    /// <summary>EF_CO2_LE x energy. The factor is needed only when there is energy to charge.</summary>
    public static Term Of(Worksheet sheet, Term energy, IMessage owner, string factor)
    {
        var EF_CO2_LE = sheet.Optional((Quantity?)InputShape.Of(owner).Field(factor).Get(owner));
        return EF_CO2_LE is not null ? EF_CO2_LE * energy
            : energy == Term.Zero ? Term.Zero
            : Term.If(energy > 0, (energy > 0).Holds ? sheet.Lacks(owner, factor, "a residue whose leakage is not ruled out") : Term.Missing, 0);
    }
}
