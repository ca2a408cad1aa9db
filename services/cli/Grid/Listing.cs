using Biomass.Cli.Output;
using Spectre.Console;

namespace Biomass.Cli.Grid;

/// <summary>Rows under headers, as CSV at full precision or as a table for people.</summary>
internal static class Listing
{
    public static void Write(Terminal terminal, string format, string[] headers, IEnumerable<object?[]> rows)
    {
        if (format == Formats.Csv)
        {
            foreach (var row in rows.Prepend([.. headers]))
            {
                Formats.WriteCsv(terminal.Out, row);
            }

            return;
        }

        var table = new Table { Border = TableBorder.Simple }.AddColumns(headers);
        foreach (var row in rows)
        {
            table.AddRow(row.Select(cell => Formats.Plain(cell is double number ? number.ToString(Math.Abs(number) < 10 ? "0.######" : "N0") : $"{cell}")));
        }

        Formats.Screen(terminal).Write(table);
    }
}
