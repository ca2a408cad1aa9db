using Biomass.Reports.V1;
using static Biomass.Orchestrator.Reports.Pages.Page;

namespace Biomass.Orchestrator.Reports.Pages;

/// <summary>A project's report, in the order of a monitoring report.</summary>
internal sealed class ProjectPage(Study study, UncertaintyEstimate? uncertainty)
{
    private const int MostInfluences = 12;

    private ProjectResult Result => study.Result;

    public byte[] Write()
    {
        var (totals, terms, parameters) = (Result.Totals, new TermList(study), new ParameterTables(study));
        var covered = new Days(Days.Of(Result.Pieces[0]).From, Days.Of(Result.Pieces[^1]).To);
        var tiles = Tiles(
            ("Credits", Whole(totals.Credits)), ("Baseline emissions", Whole(totals.BaselineEmissions)), ("Project emissions", Whole(totals.ProjectEmissions)), ("Leakage", Whole(totals.Leakage)));
        return Page.Write(
            study.Title, $"{Result.Methodology} · {covered.From.Iso()} to {covered.To.Iso()} · tonnes of CO₂ equivalent", $"{tiles}{Cautions()}",
            ("Emission reductions", Reductions()),
            ("Comparison with the ex-ante estimate", Comparison()),
            ("Applicability", Applicability()),
            ("Findings", Findings()),
            ("Data and parameters fixed ex ante", parameters.Fixed()),
            ("Data and parameters monitored", parameters.Monitored()),
            ("Baseline emissions", terms.Of(Section.Baseline)),
            ("Project emissions", terms.Of(Section.ProjectEmissions)),
            ("Leakage", terms.Of(Section.Leakage)),
            ("From reductions to credits", terms.Of(Section.Credits)),
            ("Uncertainty", Uncertainty()),
            ("Manifest", Table(["Item", "Value"], study.Manifest().Select(fact => new[] { Cell(fact.Name), Cell(fact.Value, "long") }))));
    }

    private static Html[] Row(string name, Totals totals) =>
    [
        Cell(name, "tight"), Figure(Tonnes(totals.BaselineEmissions)), Figure(Tonnes(totals.ProjectEmissions)), Figure(Tonnes(totals.Leakage)),
        Figure(Tonnes(totals.EmissionReductions)), Figure(Tonnes(totals.Deficit)), Figure(Whole(totals.Credits)),
    ];

    private Html Cautions()
    {
        string[] cautions =
        [
            Joined("Not applicable, so no credits", Result.Pieces.Where(piece => !piece.Applicable).Select(piece => $"{Days.Of(piece)}")),
            Joined("Calculated, but not issuable", Result.Pieces.SelectMany(piece => piece.Obstacles).Distinct().Order().Select(Names.Spell)),
        ];
        return $"{cautions.Where(caution => caution != "").Select(caution => Html.Of($"<p class=\"caution\">{caution}</p>"))}";

        static string Joined(string lead, IEnumerable<string> items) => string.Join("; ", items) is { Length: > 0 } list ? $"{lead}: {list}." : "";
    }

    private Html Reductions()
    {
        string[] headers = [">BE", ">PE", ">LE", ">ER", ">Deficit", ">Credits"];
        var byPiece = Result.Pieces.Count == Result.Vintages.Count && Result.Pieces.All(piece => Days.Of(piece).IsWholeYear)
            ? Html.Empty
            : Html.Of($"<h3>By period</h3>{Table(["Period", .. headers], Result.Pieces.Select(piece => Row($"{Days.Of(piece)}", piece.Totals)))}");
        return $"""
            {Charts.Columns("Credits by vintage", [.. Result.Vintages.Select(vintage => new Bar($"{vintage.Year}", 0, vintage.Totals.Credits, "credits", Whole(vintage.Totals.Credits)))])}
            {Table(["Vintage", .. headers], Result.Vintages.Select(vintage => Row($"{vintage.Year}", vintage.Totals)), Row("Total", Result.Totals))}
            {byPiece}
            {Charts.Bars("From the baseline to the credits", [.. Waterfall.Of(study)])}
            {Charts.Bars("Emissions by source", [.. Sources("BE", "baseline"), .. Sources("PE", "project"), .. Sources("LE", "leakage")])}
            """;
    }

    private IEnumerable<Bar> Sources(string total, string kind) =>
        EmissionSources.Of(study, total).Select(source => new Bar(source.Symbol, 0, source.Tonnes, kind, Whole(source.Tonnes), source.Description));

    private Html? Comparison()
    {
        var years = EstimateComparison.Of(study);
        if (years.Count == 0)
        {
            return null;
        }

        var bars = years.SelectMany(year => new[]
        {
            new Bar($"{year.Year}", 0, year.Actual, "reductions", Whole(year.Actual), "actual"),
            new Bar($"{year.Year}", 0, year.Estimated ?? 0, "other", year.Estimated is { } estimated ? Whole(estimated) : "none", "estimate"),
        });
        var allEstimated = years.TrueForAll(year => year.Estimated is not null) ? years.Sum(year => year.Estimated) : null;
        return $"""
            {Charts.Bars("Emission reductions, against the estimate for the same days", [.. bars])}
            {Table(
                ["Vintage", ">Days", ">Actual", ">Estimate", ">Difference"], years.Select(year => Line($"{year.Year}", year.Days, year.Actual, year.Estimated)),
                Line("Total", years.Sum(year => year.Days), years.Sum(year => year.Actual), allEstimated))}
            """;

        static Html[] Line(string name, int days, double actual, double? estimated) =>
        [
            Cell(name), Figure(Whole(days)), Figure(Tonnes(actual)), Figure(estimated is { } figure ? Tonnes(figure) : "none"),
            Figure(estimated > 0 ? $"{(actual / estimated) - 1:+0.0%;−0.0%}" : ""),
        ];
    }

    private Html Applicability() => Table(
        ["Stands", "Condition", "Basis", "Citation"],
        Checklist.Of(Result).OrderBy(item => item.Check.Status == CheckStatus.Holds).Select(item => new[]
        {
            Cell(Names.Spell(item.Check.Status), $"tight {Names.Key(item.Check.Status.ToString())}"), Cell(item.Check.Description),
            Cell($"{(item.Check.Computed ? "Computed" : "Declared")}{(item.Where == Checklist.Everywhere ? "" : $" for {item.Where}")}{(item.Check.Reference == "" ? "" : $": {item.Check.Reference}")}"), Cell(Study.Cite(item.Check.Citation), "faint"),
        }));

    private Html Findings() => Result.Findings.Count == 0
        ? Html.Of($"<p>There are none.</p>")
        : Html.Of($"<ul class=\"findings\">{Result.Findings.Select(finding => Html.Of($"""
            <li class="{Names.Spell(finding.Severity)}"><b>{finding.Severity.ToString()}.</b> {finding.Message} {finding.Remedy}
            <small>{string.Join(" · ", new[] { finding.Code, FieldPath.Below("project", finding.Path), Study.Cite(finding.Citation) }.Where(part => part != ""))}</small></li>
            """))}</ul>");

    private Html Uncertainty()
    {
        if (uncertainty is not { Influences.Count: > 0 })
        {
            return $"<p>{(uncertainty is null ? "The draws cannot be made for this project; biomass uncertainty says why." : "No input states an uncertainty.")}</p>";
        }

        var ranking = uncertainty.Influences.Take(MostInfluences)
            .Select(influence => new Bar(influence.Name, 0, influence.Share, "other", $"{influence.Share:0.0%}", $"{influence.Description}, ± {influence.Uncertainty}"));
        return $"""
            <p>{uncertainty.Draws:N0} Monte Carlo draws over the inputs' stated uncertainties, with the seed {uncertainty.Seed}. They do not change the credits.</p>
            {Charts.Bars("95% interval, around the calculated reductions", [.. uncertainty.Vintages.Select(Around)])}
            {Table(["Vintage", ">Calculated", ">2.5%", ">97.5%", ">Standard deviation"], uncertainty.Vintages.Select(year => Line($"{year.Year}", year)), Line("Total", uncertainty.Total))}
            {Charts.Bars("Share of the total's variance", [.. ranking])}
            """;

        static Bar Around(Interval year) => new(
            $"{year.Year}", year.Low - year.Calculated, year.High - year.Calculated, "reductions", $"{Signed(year.Low - year.Calculated)} to {Signed(year.High - year.Calculated)}");

        static Html[] Line(string name, Interval interval) =>
            [Cell(name), Figure(Whole(interval.Calculated)), Figure(Whole(interval.Low)), Figure(Whole(interval.High)), Figure(Whole(interval.StandardDeviation))];
    }
}
