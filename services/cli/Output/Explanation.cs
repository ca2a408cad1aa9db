namespace Biomass.Cli.Output;

/// <summary>Writes a term as its equation, then with the numbers put in, then each of its parts in the same way.</summary>
/// <param name="nameOfPiece">For terms carried over from an earlier piece.</param>
/// <param name="findInput">Where an input stands in the user's file.</param>
internal sealed class Explanation(Trace trace, Func<int, string> nameOfPiece, Func<string, (string Path, Location Location)> findInput, int mostLevels)
{
    // A landfill's stock goes back month by month, further than any screen is wide.
    private const int DeepestIndent = 10;

    private readonly HashSet<int> opened = [];

    public void Write(TextWriter output, int root, int piece)
    {
        var waiting = new Stack<(int Node, int Level)>([(root, 1)]);
        while (waiting.TryPop(out var next))
        {
            var (index, level) = next;
            var node = trace.Nodes[index];
            var indent = new string(' ', 2 * Math.Min(level, DeepestIndent));
            var opens = node.Operation == Operation.Named && level <= mostLevels;
            var again = opens && !opened.Add(index);
            output.WriteLine(Names.Printable($"{indent}{Name(node, piece)} = {Figure(node)}{UnitOf(node)}  {node.Description}  [{(again ? "see above" : Origin(node))}]"));
            if (!opens || again)
            {
                continue;
            }

            var parts = PartsOf(index);
            var inSymbols = Formula.ForPeople(trace, index, part => IsPart(part) ? Name(trace.Nodes[part], piece) : null);
            var inFigures = Formula.ForPeople(trace, index, part => IsPart(part) ? Figure(trace.Nodes[part]) : null);
            foreach (var equation in new[] { inSymbols, inFigures }.Distinct().Where(equation => equation != Figure(node)))
            {
                output.WriteLine(Names.Printable($"{indent}  = {equation}"));
            }

            foreach (var part in Enumerable.Reverse(parts))
            {
                waiting.Push((part, level + 1));
            }
        }
    }

    private static string UnitOf(TraceNode node) => node.Unit is "" or "1" || !node.HasValue ? "" : " " + node.Unit;

    private bool IsPart(int index) => trace.Nodes[index].Symbol != "";

    private string Figure(TraceNode node) => node switch
    {
        { Text.Length: > 0 } => node.Text,
        { HasValue: false } => "not defined",
        { Operation: not Operation.Named } => node.Value.ToString("R"),
        _ when trace.Nodes[node.Operands[0]].Operation is >= Operation.Less and <= Operation.False => node.Value == 1 ? "true" : "false",
        _ => (node.Value + 0.0).ToString("G10"),
    };

    private string Name(TraceNode node, int piece)
    {
        string[] notes = [node.Qualifier, node.Operation == Operation.Named && node.Piece != piece ? nameOfPiece(node.Piece) : ""];
        var note = string.Join(", ", notes.Where(text => text != ""));
        return note == "" ? node.Symbol : $"{node.Symbol}[{note}]";
    }

    private string Origin(TraceNode node)
    {
        if (node.Operation != Operation.Input)
        {
            return (node.Operation != Operation.Default ? "" : node.Rule.StartsWith(Label.Published, StringComparison.Ordinal) ? "published: " : "default: ") + FindingsText.Cite(node.Citation);
        }

        var (path, location) = findInput(node.Path);
        return $"{FindingsText.Place(location)} {path}".Trim() + (node.Source == "" ? "" : $"; source: {node.Source}");
    }

    /// <summary>The terms, inputs and defaults that an equation names, in the order written.</summary>
    private List<int> PartsOf(int index)
    {
        List<int> parts = [];
        HashSet<int> seen = [];
        var waiting = new Stack<int>(trace.Nodes[index].Operands.Reverse());
        while (waiting.TryPop(out var next))
        {
            if (seen.Add(next) && IsPart(next))
            {
                parts.Add(next);
            }
            else if (!IsPart(next))
            {
                trace.Nodes[next].Operands.Reverse().Where(operand => !seen.Contains(operand)).ToList().ForEach(waiting.Push);
            }
        }

        return parts;
    }
}
