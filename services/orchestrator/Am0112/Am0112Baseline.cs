using Biomass.Orchestrator.Calculation;

namespace Biomass.Orchestrator.Am0112;

/// <summary>AM0112 v01.0, section 5.3.</summary>
internal sealed class Am0112Baseline(Am0112Design design)
{
    private readonly LandfillDecay? landfill = design.Landfill is null ? null : new(design.Landfill);

    /// <summary>Eq. 1 and 2.</summary>
    public Term Emissions(PieceWork piece, Term gridDisplaced, Term captiveDisplaced)
    {
        var (sheet, data) = (piece.Sheet, piece.Period.Am0112);
        var BE_CH4 = sheet.Define("BE_CH4", landfill?.Methane(sheet, month => Deposits(piece, month), sheet.Optional(data.LandfillCaptured)) ?? Term.Zero);
        var BE_EG = sheet.Define("BE_EG", Electricity(sheet, data, gridDisplaced, captiveDisplaced));
        var RATE_compliance = sheet.GivenOrNone(data.ComplianceRate);
        var belowLimit = RATE_compliance < sheet.Constant("compliance_limit");
        sheet.Check("compliance_below_half", belowLimit);
        var DF_RATE = sheet.Define("DF_RATE", Term.If(belowLimit, 1 - RATE_compliance, 0));
        sheet.Define("BE_discount", (BE_CH4 + BE_EG) * (1 - DF_RATE));
        return sheet.Define("BE", (BE_CH4 + BE_EG) * DF_RATE);
    }

    /// <summary>Para 34: municipal waste, and residues that would have decayed anaerobically, from the first crediting period on. Never tyres.</summary>
    private IEnumerable<Deposit> Deposits(PieceWork piece, Days? month)
    {
        var (sheet, feed) = (piece.Sheet, piece.Period.Am0112.Feed);
        if (piece.Project.Timeline.IsBeforeCrediting(sheet.Days))
        {
            return [];
        }

        var municipal = landfill!.NeedsComposition
            ? WasteComposition.ByType(sheet, feed, month).Select(waste => Deposit.OfMunicipalWaste(sheet, waste.Type, waste.Q_j, waste.NamedAt))
            : [Deposit.OfMunicipalWaste(sheet, "municipal waste", WasteComposition.Municipal(sheet, feed), feed)];
        return municipal.Concat(feed.Residues
            .Where(residue => residue is { Fate: Fate.AnaerobicDecay, Lot: not null })
            .Select(residue => Deposit.OfResidue(sheet, residue.Lot, residue.LandfillType)));
    }

    /// <summary>Para 35, by the electricity tool (reading W7).</summary>
    private Term Electricity(Worksheet sheet, Am0112Monitoring data, Term gridDisplaced, Term captiveDisplaced)
    {
        var tool = ElectricityUse.Weighing(
            sheet, Side.Baseline, ElectricityUse.Consumption(sheet, data.Plant.Electricity, captive: false), gridDisplaced,
            ElectricityUse.Consumption(sheet, data.Plant.Electricity, captive: true), captiveDisplaced);
        if (data.NetExport is null)
        {
            return tool.Emissions(data.Displaced);
        }

        var TDL = design.BaselineLosses is null
            ? sheet.Refuse(design, nameof(design.BaselineLosses), Codes.Missing, "The losses (TDL) of the grid that the export displaces are not given.", "Give baseline_losses in %, or write default.")
            : tool.Losses(design.BaselineLosses);
        var exported = sheet.Given(data.NetExport) * sheet.NeedGridFactor() * (1 + TDL);
        return data.Displaced.Count == 0 ? exported : exported + tool.Emissions(data.Displaced);
    }
}
