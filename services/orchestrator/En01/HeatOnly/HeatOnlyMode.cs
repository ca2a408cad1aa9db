using Biomass.Orchestrator.Calculation;
using Biomass.Orchestrator.En01.Common;

namespace Biomass.Orchestrator.En01.HeatOnly;

/// <summary>BM EN01 for heat alone: section 4.3.3, and para 5.</summary>
internal sealed class HeatOnlyMode(En01HeatOnlyDesign design) : En01Methodology(design.General)
{
    public override string StandardRules => "in-bm-en01-heat-only";

    protected override bool AuxiliaryLoadCoversHandling => false;

    protected override En01Monitoring? General(Period period) => period.BmEn01HeatOnly.General;

    protected override FiredBiomass Fired(PieceWork piece, En01Monitoring general) => new(piece.Sheet, general, residue => piece.Sheet.Refuse(
        residue, nameof(residue.BurntBefore), Codes.NotAllowed, "A heat-only project accounts for earlier biomass by its heat, not by residue.",
        "Give biomass_history under baseline instead.", piece.Sheet.Rules.At("para 169")));

    protected override ModeResult Baseline(PieceWork piece, FiredBiomass fired, Scenarios scenarios)
    {
        var (sheet, data) = (piece.Sheet, piece.Period.BmEn01HeatOnly);
        if (design.Baseline is not { } baseline)
        {
            return new(Term.Missing);
        }

        scenarios.CheckHeat(hasGenerators: true, hasDistrictHeat: false);
        scenarios.NoPower();
        CheckGeneration(sheet, baseline, data);

        var HG_PJ_total = sheet.Given(data.Heat);
        var HG_PJ_biomass_total = sheet.Define("HG_PJ_biomass_total", HG_PJ_total * Term.Ratio(fired.Energy, fired.WithFossilFuel));
        var creditable = WithoutBaselineBiogas(sheet, fired, HG_PJ_total, HG_PJ_biomass_total);
        var HG_PJ_biomass = sheet.Define("HG_PJ_biomass", AddedHeat(sheet, baseline, fired, HG_PJ_total, creditable));
        if ((HG_PJ_biomass < 0).Holds)
        {
            sheet.Flag("E13", $"In {sheet.Days} the project made less heat from biomass than the site did before, and BE_HG stays negative.");
        }

        WarnOfCreditedB5(sheet, baseline, fired, HG_PJ_total, creditable - HG_PJ_biomass);
        sheet.Define("case", Term.Words(baseline.BiomassHistory.Count == 0 ? "A" : "B"));
        var EF_FF_CO2 = sheet.Define("EF_FF_CO2", DisplacedFuel(sheet, baseline, data.General));
        var eta_heat_FF = Efficiencies.Of(sheet, baseline.Efficiency, "eta_heat_FF", "", "eta_fossil_boiler");
        return new(sheet.Define("BE_HG", HG_PJ_biomass * EF_FF_CO2 / eta_heat_FF))
        {
            Electricity = data.Electricity,
            AddedShare = baseline.BiomassHistory.Count == 0 ? null : sheet.Detail("added_share", "", Term.Max(Term.Ratio(HG_PJ_biomass, HG_PJ_biomass_total), 0)),
        };
    }

    /// <summary>Para 34(b): all the BG3 biogas is in the baseline, beside the biomass of earlier years (reading E20).</summary>
    private static Term WithoutBaselineBiogas(Worksheet sheet, FiredBiomass fired, Term HG_PJ_total, Term HG_PJ_biomass_total) =>
        fired.InBaseline.FindAll(lot => lot.Input is not En01Residue) is { Count: > 0 } biogas
            ? sheet.Detail("HG_without_BG3", "", HG_PJ_biomass_total - (HG_PJ_total * Term.Ratio(Term.Sum(biogas.Select(lot => lot.Energy)), fired.WithFossilFuel)))
            : HG_PJ_biomass_total;

    /// <summary>Para 166, or the lower of eq. 39 and 40.</summary>
    private static Term AddedHeat(Worksheet sheet, En01HeatOnlyBaseline baseline, FiredBiomass fired, Term HG_PJ_total, Term fromBiomass)
    {
        if (baseline.BiomassHistory.Count == 0)
        {
            foreach (var residue in fired.InBaseline.Select(lot => lot.Input).OfType<En01Residue>().Where(residue => residue.BurntBefore.Count == 0))
            {
                sheet.Refuse(
                    residue, null, Codes.Conflict, "This residue would have been burnt on site, so the baseline is not fossil fuel alone (case A).",
                    "Give biomass_history under baseline, or correct the fate.", sheet.Rules.At("paras 164 and 165"));
            }

            return fromBiomass;
        }

        History.Check(sheet, baseline, nameof(baseline.BiomassHistory), baseline.BiomassHistory.Count, "parameter table 35", most: 5);
        var years = baseline.BiomassHistory.Select((year, n) => Earlier(sheet, year, $"year {n + 1}")).ToList();
        return Term.Min(
            sheet.Detail("HG_above_highest", "", fromBiomass - (Term.Max(years.Select(year => year.Heat)) * sheet.YearShare)),
            sheet.Detail("HG_above_highest_share", "", fromBiomass - (HG_PJ_total * Term.Max(years.Select(year => year.Share)))));
    }

    /// <summary>B5 is never leakage, so more of it than the history bears out may hide some (reading E14).</summary>
    private static void WarnOfCreditedB5(Worksheet sheet, En01HeatOnlyBaseline baseline, FiredBiomass fired, Term HG_PJ_total, Term uncredited)
    {
        var heat = HG_PJ_total * Term.Ratio(Term.Sum(fired.InBaseline.Where(lot => lot.Input is En01Residue).Select(lot => lot.Energy)), fired.WithFossilFuel);
        if (baseline.BiomassHistory.Count > 0 && (heat > uncredited).Holds)
        {
            sheet.Warn(
                baseline, nameof(baseline.BiomassHistory), "B5_ABOVE_HISTORY",
                $"In {sheet.Days} the residues said to be burnt on site anyway make {heat.Value:0.#} GJ, and this history accounts for {uncredited.Value:0.#} GJ.",
                "Give the excess the fate that it would have had.", sheet.Rules.At("para 168"));
        }
    }

    /// <summary>The heat from biomass in an earlier year and its share, as metered or by eq. 41.</summary>
    private static (Term Heat, Term Share) Earlier(Worksheet sheet, En01HeatYear year, string label)
    {
        var total = sheet.Given(year.TotalHeat);
        if (sheet.OneOf(year, nameof(year.BiomassHeat), nameof(year.Biomass)) == nameof(year.Biomass))
        {
            var biomass = sheet.Detail("E_biomass_historic", label, Term.Sum(year.Biomass.Select(lot => BiomassLots.Energy(sheet, lot))));
            var share = sheet.Detail("historic_share", label, Term.Ratio(biomass, biomass + FossilFuel.Energy(sheet, year.Fuel, Side.Baseline)));
            return (total * share, share);
        }

        sheet.Unused(year, "the heat from biomass is given", nameof(year.Fuel));
        var heat = sheet.Given(year.BiomassHeat);
        return (heat > total).Holds
            ? (sheet.Refuse(year, nameof(year.BiomassHeat), Codes.OutOfRange, "This is more than the year's total heat.", "Check both figures."), Term.Missing)
            : (heat, Term.Ratio(heat, total));
    }

    /// <summary>Para 161. A fuel that is listed with a quantity of zero was not used.</summary>
    private static Term DisplacedFuel(Worksheet sheet, En01HeatOnlyBaseline baseline, En01Monitoring general)
    {
        var earlier = sheet.Detail("EF_FF_earlier", "", Term.Min(baseline.Fuels.Select(fuel => FossilFactors.OfFuel(sheet, fuel))));
        var others = baseline.BiomassHistory.Where(year => year.BiomassHeat is null).SelectMany(year => year.Fuel).Where(fuel => !baseline.Fuels.Any(listed => Names.Same(listed.Name, fuel.Name)));
        return Term.Min([earlier, .. general.Fuel.Concat(others).Select(fuel => Term.If(sheet.Given(fuel.Quantity) > 0, FossilFuel.EmissionFactor(sheet, fuel, Side.Baseline), earlier))]);
    }

    /// <summary>Para 5(ii).</summary>
    private static void CheckGeneration(Worksheet sheet, En01HeatOnlyBaseline baseline, En01HeatOnlyMonitoring data)
    {
        if (baseline.HighestGeneration is not null || data.Generation is not null)
        {
            var (neededBy, citation) = ("a site whose heat makes power", sheet.Rules.Cite("power_not_increased"));
            var EG_hist = sheet.Need(baseline, nameof(baseline.HighestGeneration), neededBy, citation);
            sheet.Check("power_not_increased", sheet.Need(data, nameof(data.Generation), neededBy, citation) <= sheet.Constant("power_increase_limit") * EG_hist * sheet.YearShare);
        }
    }
}
