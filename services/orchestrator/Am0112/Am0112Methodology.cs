using Biomass.Leakage.V1;
using Biomass.Orchestrator.Calculation;
using Biomass.Processing.V1;

namespace Biomass.Orchestrator.Am0112;

/// <summary>AM0112 v01.0: the applicability conditions on numbers, and eq. 3 and 14.</summary>
internal sealed class Am0112Methodology(Am0112Design design) : Methodology
{
    private readonly Am0112Baseline baseline = new(design);
    private readonly Am0112InputChecks inputChecks = new(design);

    public override string StandardRules => "cdm-am0112";

    public override IEnumerable<Answers> Calculate(PieceWork piece)
    {
        var (sheet, data) = (piece.Sheet, piece.Period.Am0112);
        if (data.Feed is null || data.Plant is null || design.Options is null)
        {
            yield break;
        }

        CheckFates(sheet, data.Feed);
        inputChecks.Run(piece);
        var gridDisplaced = sheet.GivenOrNone(data.NetExport) + ElectricityUse.Consumption(sheet, data.Displaced, captive: false);
        var captiveDisplaced = ElectricityUse.Consumption(sheet, data.Displaced, captive: true);
        var BE = baseline.Emissions(piece, gridDisplaced, captiveDisplaced);
        var processing = new Am0112Processing
        {
            Options = design.Options,
            Feed = data.Feed,
            Plant = data.Plant,
            ExAnte = piece.Project.Input.ExAnte,
            GridDisplaced = piece.Pass(gridDisplaced, Units.MWh),
            CaptiveDisplaced = piece.Pass(captiveDisplaced, Units.MWh),
        };
        var leakage = new Am0112Leakage { Waste = piece.Pass(WasteComposition.Total(sheet, data.Feed), Units.Tonne), Transport = data.Transport };
        piece.Ask(new CalculateProcessingRequest { Am0112 = processing }, data);
        piece.Ask(new CalculateLeakageRequest { Am0112 = leakage }, data);
        yield return default;

        var PE = sheet.Define("PE", sheet["PE_COM"] + sheet["PE_EC"] + sheet["PE_FC"] + sheet["PE_ww"]);
        sheet.Define("ER", BE - PE - sheet["LE"]);
    }

    /// <summary>Para 14(b) and (d).</summary>
    private void CheckFates(Worksheet sheet, WasteFeed feed)
    {
        if (feed.Residues.Count > 0)
        {
            sheet.Check("residue_baseline", feed.Residues.All(residue => residue.Fate is Fate.AerobicDecay or Fate.AnaerobicDecay or Fate.OpenBurning));
        }

        if (feed.Tyres is not null)
        {
            var options = design.Options;
            sheet.Check("tyre_baseline", options.TyreFate is TyreFate.Incinerated or TyreFate.Landfilled);
            _ = options.TyreFate == TyreFate.Unspecified ? sheet.Lacks(options, nameof(options.TyreFate), "a plant that is fed tyres", sheet.Rules.At("para 31")) : null;
        }
    }
}
