namespace Biomass.Orchestrator.Calculation;

/// <summary>What a methodology's steps yield when they need the calculators' answers before going on.</summary>
internal readonly struct Answers;

/// <summary>A methodology applied to one project. It may keep state, such as a landfill's stock, from piece to piece.</summary>
internal abstract class Methodology
{
    /// <summary>The rule set that applies when the project names none.</summary>
    public abstract string StandardRules { get; }

    /// <summary>Null for a project that names no methodology.</summary>
    public static Methodology? Of(Project project) => project switch
    {
        { Am0042: { } design } => new Am0042.Am0042Methodology(design),
        { Am0112: { } design } => new Am0112.Am0112Methodology(design),
        { BmEn01Cogeneration: { } design } => new En01.Cogeneration.CogenerationMode(design),
        { BmEn01PowerOnly: { } design } => new En01.PowerOnly.PowerOnlyMode(design),
        { BmEn01HeatOnly: { } design } => new En01.HeatOnly.HeatOnlyMode(design),
        { BiomassTool: { } design } => new BiomassTool.ToolOnlyMethodology(design),
        _ => null,
    };

    /// <summary>Days on which a new piece must start, because the methodology treats them differently from the day before.</summary>
    public virtual IEnumerable<DateOnly> Cuts(InputIndex inputs) => [];

    /// <summary>Defines BE, PE, LE and ER on the piece's sheet. In each round, pieces take their step in order of time.</summary>
    public abstract IEnumerable<Answers> Calculate(PieceWork piece);

    /// <summary>The same for days with no monitoring data, which bear only what is emitted year by year regardless.</summary>
    public virtual IEnumerable<Answers> CalculateIdle(PieceWork piece)
    {
        var sheet = piece.Sheet;
        sheet.Define("ER", sheet.Define("BE", 0) - sheet.Define("PE", 0) - sheet.Define("LE", 0));
        yield break;
    }
}
