namespace Biomass.Cultivation.BiomassTool;

/// <summary>Eq. 4 to 6 of both tools.</summary>
internal static class SoilManagement
{
    public static Term Emissions(Worksheet sheet, PlantationWork work) =>
        sheet.Define("PE_SF", Term.Sum(work.Fertiliser.Select(land => Fertiliser(sheet, land))))
        + sheet.Define("PE_SA", Term.Sum(work.Amendments.Select(agent => sheet.Given(agent.Rate) * sheet.Given(agent.Area) * AmendmentFactor(sheet, agent))));

    private static Term Fertiliser(Worksheet sheet, Fertilisation land)
    {
        sheet.FlagEntry("T22", "EF_FT");
        var q_N = land.NitrogenRate is { UseDefault: true } ? DefaultRate(sheet) : sheet.Given(land.NitrogenRate);
        var A_FTM = sheet.Given(land.Area);
        return q_N * A_FTM * sheet.Constant("EF_FT");
    }

    /// <summary>The default is stated per year, so part of a year bears part of it (reading T23).</summary>
    private static Term DefaultRate(Worksheet sheet)
    {
        sheet.FlagEntry("T2", "q_N");
        if (sheet.Days.IsWholeYear)
        {
            return sheet.Constant("q_N");
        }

        sheet.Flag("T23", "The default nitrogen rate is stated per year, so part of a year bears its share by days, whenever the nitrogen was applied.");
        return sheet.Constant("q_N") * sheet.YearShare;
    }

    private static Term AmendmentFactor(Worksheet sheet, SoilAmendment agent)
    {
        var table = sheet.Rules.Table("EF_SA");
        var (printed, given) = (table.Find(agent.Type), sheet.Optional(agent.EmissionFactor));
        if (given is not null)
        {
            return printed is not null && (given < printed).Holds
                ? sheet.Refuse(agent, nameof(agent.EmissionFactor), Codes.NotAllowed, $"This is below the tool's factor of {printed}.", "Remove it.", table.Label.Citation)
                : given;
        }

        sheet.FlagEntry("T22", "EF_SA");
        return printed ?? (string.IsNullOrWhiteSpace(agent.Type) ? Term.Missing : sheet.Refuse(
            agent, nameof(agent.Type), Codes.NoDefault, $"The tool has no factor for {Names.Quote(agent.Type)}.",
            $"Give its emission_factor, or correct the name. {Names.Suggest(agent.Type, table.RowNames)}", table.Label.Citation));
    }
}
