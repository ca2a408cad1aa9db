using Google.Protobuf;

namespace Biomass.Orchestrator.En01.Common;

/// <summary>The years before a project, of which BM EN01 takes the highest or the lowest.</summary>
internal static class History
{
    public const int Years = 3;

    /// <summary>Refuses a history of another length, since a year left out could be the one that decides. An empty one passes.</summary>
    /// <param name="most">Parameter table 35 allows up to five years.</param>
    public static void Check(Worksheet sheet, IMessage owner, string property, int years, string place, int most = Years)
    {
        if (years > most || years is > 0 and < Years)
        {
            sheet.Refuse(
                owner, property, Codes.OutOfRange, $"This should cover the {Years} years before the project, and covers {years}.",
                most == Years ? $"Give one row for each of the {Years} years." : $"Give one row for each year: {Years} to {most} rows.", sheet.Rules.At(place));
        }
    }
}
