namespace Biomass.Orchestrator.Reports.Claims;

/// <summary>Tries the slips that spreadsheets are known for, to see which gives a claimed figure.</summary>
internal sealed class Slips(Study study, TraceEvaluator evaluator)
{
    private const int MostNamed = 4;

    // Nodes worked in all, so that a table of wrong figures on a large project still gets its answer soon.
    private long budget = 200_000_000;

    private static readonly (double Factor, string Name, string Cause)[] Factors =
    [
        (1000, "1,000", "as with kg for t, or kWh for MWh"),
        (1e6, "1,000,000", "as with g for t"),
        (3.6, "3.6", "as with GJ for MWh"),
        (44.0 / 12, "44/12", "as with carbon for CO2"),
        (44.0 / 28, "44/28", "as with nitrogen for N2O"),
        (16.0 / 12, "16/12", "as with carbon for methane"),
        (100, "100", "as with per cent for a fraction"),
        (6.25, "6.25", "as with rai for hectares"),
        (4.1868, "4.1868", "as with calories for joules"),
        (2, "2", "as with a one-way distance for a return"),
    ];

    private static readonly Dictionary<string, double[]> OtherGwps = new() { ["GWP_CH4"] = [21, 25, 27, 27.9, 28, 29.8], ["GWP_N2O"] = [265, 273, 298, 310] };

    /// <returns>Empty where none fits.</returns>
    public string Name(MatchedClaim claim)
    {
        var beneath = evaluator.Upstream(claim.Nodes);
        var leaves = beneath.Where(node => study.Trace.Nodes[node].Operation is Operation.Input or Operation.Default).ToLookup(node => study.Trace.Nodes[node].Symbol);
        var figures = evaluator.Figures();
        var inputs = beneath.Where(node => study.Trace.Nodes[node].Operation == Operation.Input).GroupBy(node => Study.NameOf(study.Trace.Nodes[node])).ToList();
        var slips = Factors.SelectMany(slip => new[] { (slip.Factor, Text: $"{slip.Name} times too large, {slip.Cause}"), (Factor: 1 / slip.Factor, Text: $"{slip.Name} times too small, {slip.Cause}") }).ToList();

        // A figure rounded to nothing fits any slip that shrinks it.
        if (Math.Abs(claim.Theirs) < 2 * claim.LastDigit)
        {
            return claim.Theirs == 0 ? "Theirs is zero: the term may have been left out." : "";
        }

        var moistures = leaves["moisture"].Select(node => new[] { node }).Prepend([.. leaves["moisture"]]);
        if (moistures.FirstOrDefault(nodes => nodes.Length > 0 && Gives(nodes, _ => 0)) is { } wet)
        {
            return $"Likely slip: the wet mass of {string.Join(" and ", wet.Select(node => study.Trace.Nodes[node].Qualifier).Distinct())} was taken for dry.";
        }

        if (slips.Find(slip => claim.Fits(claim.Ours * slip.Factor)).Text is { } whole)
        {
            return $"Likely slip: theirs is {whole}.";
        }

        var gwp = OtherGwps.SelectMany(gas => gas.Value.Select(value => (Symbol: gas.Key, value))).FirstOrDefault(other => Gives([.. leaves[other.Symbol]], _ => other.value));
        if (gwp.Symbol is not null)
        {
            return $"Likely slip: they used {gwp.value} for {gwp.Symbol}.";
        }

        return slips.Select(slip => (slip.Text, Names: inputs.Where(input => Gives([.. input], value => value * slip.Factor)).Select(input => input.Key).Take(MostNamed).ToList()))
            .FirstOrDefault(found => found.Names.Count > 0) is ({ } text, var names)
            ? $"Likely slip: their {string.Join(" or ", names)} is {text}."
            : "";

        bool Gives(int[] changed, Func<double, double> change)
        {
            if (changed.Length == 0 || (budget -= beneath.Length) < 0)
            {
                return false;
            }

            Array.ForEach(changed, node => figures[node] = change(figures[node]));
            evaluator.Work(beneath, figures);
            Array.ForEach(changed, node => figures[node] = study.Trace.Nodes[node].Value);
            return claim.Fits(claim.Nodes.Sum(node => figures[node]));
        }
    }
}
