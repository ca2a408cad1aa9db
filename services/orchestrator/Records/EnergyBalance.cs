using Biomass.Orchestrator.Calculation;

namespace Biomass.Orchestrator.Records;

/// <summary>Holds each vintage's useful output against the fuel that it took (reading M6).</summary>
internal static class EnergyBalance
{
    public static void Check(ProjectWork project, IEnumerable<PieceWork> pieces)
    {
        // A figure that was refused would only be reported again here, as a strange efficiency.
        if (project.Findings.HasErrors)
        {
            return;
        }

        foreach (var vintage in pieces.GroupBy(piece => piece.Span.Days.Year))
        {
            if (vintage.Select(piece => (Piece: piece, Flows: FlowsOf(piece))).Where(found => found.Flows is not null).ToList() is [var first, ..] all)
            {
                Check(first.Piece, first.Flows!.Plant, all.Sum(found => found.Flows!.Output.Value), all.Sum(found => found.Flows!.Input.Value));
                HaulCheck.Check(project, [.. all.Select(found => found.Piece)]);
            }
        }
    }

    private static void Check(PieceWork piece, string plant, double output, double input)
    {
        var (sheet, range) = (piece.Sheet, piece.Project.Input.PlausibleEfficiency);
        if (double.IsNaN(output + input) || (output == 0 && input == 0))
        {
            return;
        }

        var (least, most) = (sheet.GivenOr(range?.Least, $"least_{plant}_efficiency").Value, sheet.GivenOr(range?.Most, $"most_{plant}_efficiency").Value);
        var efficiency = output / input;
        var citation = sheet.Rules.Cite($"most_{plant}_efficiency");
        var balance = $"In {sheet.Days.Year} the plant made {output:N0} GJ from {input:N0} GJ of fuel" + (input > 0 ? $", an efficiency of {efficiency * 100:0.0}%" : "");
        const string Remedy = "Check the output, the masses and the calorific values, with their units, and that no fuel is left out.";
        if (((Term)output > input).Holds && plant == "power")
        {
            sheet.Refuse(piece.Period, null, "ENERGY_BALANCE", $"{balance}, which no plant can do.", Remedy, citation);
        }
        else if (efficiency < least || efficiency > most)
        {
            sheet.Warn(
                piece.Period, null, "ENERGY_BALANCE", $"{balance}, outside the plausible {least * 100:0.#}% to {most * 100:0.#}%.",
                efficiency > 1 ? Remedy : $"{Remedy} If they are right, state plausible_efficiency.", citation);
        }
        else if (piece.Project.Input.Records is not null)
        {
            sheet.Note(piece.Period, null, "ENERGY_BALANCE", $"{balance}.", citation);
        }
    }

    /// <returns>Null where the methodology monitors no fuel energy: AM0112 has no calorific value for its waste.</returns>
    private static Flows? FlowsOf(PieceWork piece)
    {
        var sheet = Aside(piece);
        return piece.Period switch
        {
            { Am0042: { } data } => new(
                "power", Power(data.NetGeneration), Biomass(data.PlantationBiomass.Concat(data.Residues.Select(residue => residue.Lot))) + FossilFuel.Energy(sheet, data.Fuel)),
            { BmEn01PowerOnly: { } data } => new("power", Power(data.GrossGeneration), Fired(data.General) + sheet.GivenOrNone(data.SolarHeat)),
            { BmEn01Cogeneration: { } data } => new(
                "cogeneration",
                Power(data.GrossGeneration) + sheet.Given(data.ProcessHeat) + sheet.GivenOrNone(data.HeatToDistrict) + sheet.GivenOrNone(data.HeatToMechanicalTurbines),
                Fired(data.General)),
            { BmEn01HeatOnly: { } data } => new("heat", sheet.Given(data.Heat), Fired(data.General)),
            _ => null,
        };

        Term Power(Quantity? electricity) => sheet.Given(electricity) * Molar.GJPerMWh;

        Term Biomass(IEnumerable<BiomassLot?> lots) => Term.Sum(lots.Select(lot => BiomassLots.Energy(sheet, lot)));

        Term Fired(En01Monitoring data) => Biomass(data.PlantationBiomass.Concat(data.Residues.Select(residue => residue.Category?.Lot)))
            + Term.Sum(data.Biogas.Select(gas => sheet.Given(gas.Volume) * sheet.Given(gas.Ncv))) + FossilFuel.Energy(sheet, data.Fuel);
    }

    /// <summary>A sheet whose findings go nowhere: a check must not demand a figure that the methodology does without.</summary>
    internal static Worksheet Aside(PieceWork piece) => new(piece.Project.Rules, piece.Project.Inputs, [], piece.Span.Days);

    private sealed record Flows(string Plant, Term Output, Term Input);
}
