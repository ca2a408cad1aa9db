using System.Text.RegularExpressions;
using Biomass.Core.Tools;

namespace Biomass.Records.Monitoring;

/// <summary>Refuses a column that nothing reads, where its header says that it would change the result (reading M13).</summary>
internal static partial class UnreadColumns
{
    public static void Check(Reduction job, Rows rows, string[] read)
    {
        foreach (var header in rows.Table.OtherHeaders.Where(header => job.Table.Kind != RecordKind.Samples && !job.Ignores(header) && !NoAmount().IsMatch(header)))
        {
            var name = HeaderText.Readings(header).FirstOrDefault(reading => reading.Unit != "" && Unit.Read(reading.Unit) is not null).Name;
            if (name is not null && job.Ignores(name))
            {
                continue;
            }

            if (IsFossil(name ?? header) || name?.Split(' ').Any(IsFossil) == true)
            {
                job.Report(
                    Severity.Error, "NOT_REGISTERED", rows.File, 0, $"The column {Names.Quote(header)} holds a fossil fuel that no period takes from this table.",
                    "List the fuel in the periods or, if it is no part of the project, the column under the table's ignore.", "M13");
            }
            else if (job.Table.Kind is RecordKind.Meters or RecordKind.Registers
                && (Multiplier().IsMatch(header) || (name is not null && read.Any(column => Names.Key(name).Contains(Names.Key(column), StringComparison.Ordinal)))))
            {
                job.Report(
                    Severity.Error, "NOT_REGISTERED", rows.File, 0, $"The column {Names.Quote(header)} is not read, and looks like a second meter or a multiplier.",
                    "Work it into the column that is read, if it is not there yet, and list it under the table's ignore.", "M13");
            }
        }
    }

    private static bool IsFossil(string name) => OilGrade().IsMatch(name) || FossilFuel.IsFossil(RuleSets.Bundled.Get("cdm-tools"), name);

    [GeneratedRegex(@"\b(stock|balance|opening|closing|reading|cumulative|density|price|rate|ncv|gcv)\b", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex NoAmount();

    [GeneratedRegex(@"\b(MF|multiplier|multipl(ying|ication) factor)\b", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Multiplier();

    [GeneratedRegex("^(LDO|H?FO|HSD|LSHS)$", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex OilGrade();
}
