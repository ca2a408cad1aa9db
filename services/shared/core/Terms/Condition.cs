namespace Biomass.Core;

/// <summary>A test on terms. On a missing input it neither holds nor fails.</summary>
public readonly struct Condition
{
    internal Condition(Term term) => Term = term;

    public static Condition True { get; } = new(new Term(Operation.True, 1, Dimension.One));

    public static Condition False { get; } = new(new Term(Operation.False, 0, Dimension.One));

    public Term Term { get; }

    public bool Holds => Term.Value == 1;

    public bool Fails => Term.Value == 0;

    public static implicit operator Condition(bool holds) => holds ? True : False;

    public static Condition operator &(Condition a, Condition b) => All(a, b);

    public static Condition operator |(Condition a, Condition b) => Any(a, b);

    public static Condition operator !(Condition a) => new(new Term(Operation.Not, 1 - a.Term.Value, Dimension.One, [a.Term]));

    public static Condition All(params IEnumerable<Condition> conditions) => Combine(Operation.And, True, conditions, Math.Min);

    public static Condition Any(params IEnumerable<Condition> conditions) => Combine(Operation.Or, False, conditions, Math.Max);

    public Condition Named(Label label) => new(Term.Named(label, Dimension.One));

    internal static Condition Compare(Operation operation, Term a, Term b)
    {
        Term.Alike(a, b);
        return new(new Term(operation, Arithmetic.Compare(operation, a.Value, b.Value), Dimension.One, [a, b]));
    }

    private static Condition Combine(Operation operation, Condition neutral, IEnumerable<Condition> conditions, Func<double, double, double> pick)
    {
        var terms = conditions.Select(condition => condition.Term).Where(term => term != neutral.Term).ToArray();
        return terms switch
        {
            [] => neutral,
            [var only] => new(only),
            _ => new(new Term(operation, terms.Select(term => term.Value).Aggregate(pick), Dimension.One, terms)),
        };
    }
}
