using System.Collections.Concurrent;

namespace Biomass.Core;

/// <summary>
/// The units that equations work in. MWh and GJ are kept apart, as are m and km, so that an equation has to show its
/// 3.6 as the page does; a user's figure may be given in either.
/// </summary>
public enum BaseUnit
{
    TonneCO2e,
    TonneC,
    TonneCH4,
    TonneN2O,
    TonneN,
    TonneCOD,
    Gigajoule,
    MegawattHour,
    Tonne,
    DryTonne,
    CubicMetre,
    NormalCubicMetre,
    Kilometre,
    Metre,
    Hectare,
    Hour,
    Year,
    Celsius,
    Megapascal,
}

/// <summary>A product of powers of base units, such as tCO2e/MWh.</summary>
public readonly record struct Dimension
{
    private const int BitsPerExponent = 6, MostRemembered = 1024;

    private static readonly ConcurrentDictionary<Dimension, string> Spelt = new();

    private static readonly string[] Symbols =
        ["tCO2e", "tC", "tCH4", "tN2O", "tN", "tCOD", "GJ", "MWh", "t", "t dry", "m3", "Nm3", "km", "m", "ha", "h", "yr", "degC", "MPa"];

    // Signed digits in one integer, so that multiplying units is one addition.
    private readonly Int128 exponents;

    private Dimension(Int128 exponents) => this.exponents = exponents;

    public static Dimension One => default;

    /// <summary>The dimension of a plain zero and of a missing figure, which fit any other.</summary>
    public static Dimension Any { get; } = new(Int128.MinValue);

    public bool IsAny => exponents == Int128.MinValue;

    /// <summary>True for a single base unit that measures an amount, which can be added over periods.</summary>
    public bool IsAmount => Powers().ToList() is [(var unit, 1)] && (unit <= BaseUnit.NormalCubicMetre || unit == BaseUnit.Hour);

    public int this[BaseUnit unit] => Powers().FirstOrDefault(power => power.Unit == unit).Exponent;

    public static Dimension operator *(Dimension a, Dimension b) => a.IsAny || b.IsAny ? Any : new(a.exponents + b.exponents);

    public static Dimension operator /(Dimension a, Dimension b) => a.IsAny || b.IsAny ? Any : new(a.exponents - b.exponents);

    public static Dimension Of(BaseUnit unit) => new(Int128.One << (BitsPerExponent * (int)unit));

    public bool Fits(Dimension other) => this == other || IsAny || other.IsAny;

    public Dimension Replace(BaseUnit unit, BaseUnit with) =>
        new(exponents + (this[unit] * (Of(with).exponents - Of(unit).exponents)));

    public override string ToString()
    {
        if (Spelt.TryGetValue(this, out var known))
        {
            return known;
        }

        return Spelt.Count < MostRemembered ? Spelt[this] = Spell() : Spell();
    }

    private string Spell()
    {
        if (IsAny)
        {
            return "";
        }

        if (this == Units.MW)
        {
            return "MW";
        }

        var above = Side(1);
        var below = Side(-1);
        return (above.Length == 0 ? "1" : above) + (below.Length == 0 ? "" : "/" + below);
    }

    private string Side(int sign) =>
        string.Join(' ', Powers().SelectMany(power => Enumerable.Repeat(Symbols[(int)power.Unit], Math.Max(0, sign * power.Exponent))));

    private IEnumerable<(BaseUnit Unit, int Exponent)> Powers()
    {
        const int Radix = 1 << BitsPerExponent;
        var rest = IsAny ? 0 : exponents;
        for (var unit = 0; rest != 0 && unit < Symbols.Length; unit++)
        {
            var digit = (int)(rest & (Radix - 1));
            digit -= digit >= Radix / 2 ? Radix : 0;
            rest = (rest - digit) >> BitsPerExponent;
            if (digit != 0)
            {
                yield return ((BaseUnit)unit, digit);
            }
        }
    }
}
