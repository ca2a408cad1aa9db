using Biomass.Orchestrator.BiomassTool;
using Biomass.Orchestrator.Calculation;
using Biomass.Processing.V1;

namespace Biomass.Orchestrator.En01.Common;

/// <summary>What a mode's own baseline gives to the steps that all modes share.</summary>
/// <param name="Energy">Baseline emissions of heat and electricity.</param>
internal sealed record ModeResult(Term Energy)
{
    /// <summary>PE_GR1 and PE_GR2.</summary>
    public IReadOnlyList<Term> GridEmissions { get; init; } = [];

    /// <summary>For PE_EC.</summary>
    public IReadOnlyList<Electricity> Electricity { get; init; } = [];

    /// <summary>The share of each residue that is burnt because of the project; null for all of it.</summary>
    public Term? AddedShare { get; init; }
}

/// <summary>BM EN01 v1.0, in the order that its three modes share: baseline, project emissions, leakage, and eq. 52.</summary>
internal abstract class En01Methodology(En01Design? general) : Methodology
{
    private readonly En01Design design = general ?? new();
    private readonly BiomassSources tool = new(general?.Tool);
    private readonly ResidueMethane methane = new(general ?? new());

    /// <summary>Electricity for handling biomass on site is already taken off the generation (reading E15).</summary>
    protected virtual bool AuxiliaryLoadCoversHandling => true;

    public override IEnumerable<DateOnly> Cuts(InputIndex inputs) => Lifetime.FirstDayAfter(inputs, design.ExistingEquipment) is { } day ? [day] : [];

    public override IEnumerable<Answers> CalculateIdle(PieceWork piece) => tool.CalculateIdle(piece);

    public sealed override IEnumerable<Answers> Calculate(PieceWork piece)
    {
        var sheet = piece.Sheet;
        if (General(piece.Period) is not { } data)
        {
            yield break;
        }

        var fired = Fired(piece, data);
        var scenarios = new Scenarios(sheet, design.Scenarios);
        var mode = Baseline(piece, fired, scenarios);
        Lifetime.Check(sheet, design, needed: scenarios.MayRestOnExistingPlants);
        var BE = sheet.Define("BE", mode.Energy + methane.Define(piece, data, fired, mode.AddedShare));

        var plant = new En01Processing
        {
            Fuel = { data.Fuel, data.AuxiliaryFuel },
            Electricity = { mode.Electricity },
            ClaimsResidueMethane = design.ClaimsResidueMethane,
            Fired = { data.PlantationBiomass, fired.Residues.Select(residue => residue.Lot) },
            Biogas = { data.Biogas },
            Scale = design.Tool?.Scale ?? default,
        };
        piece.Ask(new CalculateProcessingRequest { En01 = plant }, data);
        if (AuxiliaryLoadCoversHandling)
        {
            NoteHandling(sheet, data.Tool);
        }

        tool.AskProjectEmissions(piece, data.Tool, data.PlantationBiomass.Count > 0);
        yield return default;

        Term[] PE_EC = mode.Electricity.Count > 0 ? [sheet["PE_EC"]] : [];
        var PE_BG2 = sheet[sheet.Rules.Definition("PE_BG2").Label.Symbol];
        var PE = sheet.Define("PE", Term.Sum([BiomassSources.ProjectEmissions(piece), sheet["PE_FF"], .. mode.GridEmissions, .. PE_EC, sheet["PE_CBR"], PE_BG2]));
        tool.AskLeakage(piece, data.Tool, [.. fired.Residues.Select(residue => new ResidueUse(residue.Input.Category, residue.NotBurntOnSite))], BE - PE);
        yield return default;

        sheet.Define("ER", BE - PE - sheet["LE"]);
    }

    protected abstract En01Monitoring? General(Period period);

    protected abstract FiredBiomass Fired(PieceWork piece, En01Monitoring general);

    protected abstract ModeResult Baseline(PieceWork piece, FiredBiomass fired, Scenarios scenarios);

    private static void NoteHandling(Worksheet sheet, BiomassToolMonitoring? data)
    {
        foreach (var work in new[] { data?.BiomassProcessing?.Work, data?.ResidueProcessing?.Work }.OfType<ProcessingWork>().Where(work => work.Electricity.Count > 0))
        {
            sheet.Flag("E15", "This is charged as electricity used off site. What handles biomass on site belongs in auxiliary_consumption alone.", work, nameof(work.Electricity));
        }
    }
}
