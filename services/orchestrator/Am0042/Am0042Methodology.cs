using Biomass.Cultivation.V1;
using Biomass.Leakage.V1;
using Biomass.Orchestrator.Calculation;
using Biomass.Processing.V1;
using Biomass.Transport.V1;

namespace Biomass.Orchestrator.Am0042;

/// <summary>AM0042 v01: eq. 1, 2 and 16.</summary>
internal sealed class Am0042Methodology(Am0042Design design) : Methodology
{
    public override string StandardRules => "cdm-am0042";

    public override IEnumerable<Answers> Calculate(PieceWork piece)
    {
        var (sheet, data) = (piece.Sheet, piece.Period.Am0042);
        var EG_PJ = sheet.Given(data.NetGeneration);
        var BE = sheet.Define("BE", EG_PJ * sheet.NeedGridFactor());
        CheckMainlyFired(sheet, data, EG_PJ);
        CheckRevisedFactors(piece, data.Plantation?.NitrogenFactors);
        AskCalculators(piece, data);
        yield return default;

        var PE = sheet.Define(
            "PE", sheet["PE_FC_onsite"] + sheet["PE_EC"] + sheet["PE_TP"] + sheet["PE_BF"] + sheet["PE_FC_PL"] + sheet["PE_FP"] + sheet["PE_FA"] + sheet["PE_BB"]);
        sheet.Define("ER", BE - PE - sheet["LE"]);
    }

    /// <summary>Reading A8. A plant that stood still has fired nothing, and fails nothing.</summary>
    private static void CheckMainlyFired(Worksheet sheet, Am0042Monitoring data, Term EG_PJ)
    {
        var plantation = Term.Sum(data.PlantationBiomass.Select(lot => BiomassLots.Energy(sheet, lot)));
        var all = plantation + Term.Sum(data.Residues.Select(residue => BiomassLots.Energy(sheet, residue.Lot))) + FossilFuel.Energy(sheet, data.Fuel);
        sheet.Check("mainly_plantation_biomass", plantation > sheet.Constant("mainly_fired") * all | (all.Is(0) & EG_PJ.Is(0)));
    }

    /// <summary>The document fixes the nitrogen factors, and has them updated only when a crediting period is renewed.</summary>
    private static void CheckRevisedFactors(PieceWork piece, NitrogenFactors? revised)
    {
        if (revised is not null && piece.Span.CreditingPeriod is not > 1)
        {
            piece.Sheet.Refuse(
                revised, null, Codes.NotAllowed, $"The nitrogen factors may be revised only at a renewal, and {piece.Span.Days} is not in a renewed crediting period.",
                "Remove them, or declare the renewal under crediting_periods.", piece.Sheet.Rules.Cite("baseline_still_valid"));
        }
    }

    private void AskCalculators(PieceWork piece, Am0042Monitoring data)
    {
        var processing = new Am0042Processing
        {
            Fuel = { data.Fuel, data.AuxiliaryFuel },
            Electricity = data.Electricity,
            Fired = { data.PlantationBiomass, data.Residues.Select(residue => residue.Lot).OfType<BiomassLot>() },
        };
        var leakage = new Am0042Leakage { Residues = { data.Residues }, LeakageFactor = data.LeakageFactor ?? design.LeakageFactor, RegionRadius = design.RegionRadius };
        piece.Ask(new CalculateProcessingRequest { Am0042 = processing }, data);
        piece.Ask(new CalculateTransportRequest { Am0042 = new Am0042Transport { Hauls = { data.Transport } } }, data);
        piece.Ask(new CalculateCultivationRequest { Am0042 = new() { Woody = design.Woody, InsideArProject = design.InsideArProject, Plantation = data.Plantation } }, design);
        piece.Ask(new CalculateLeakageRequest { Am0042 = leakage }, design);
    }
}
