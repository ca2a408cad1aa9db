namespace Biomass.Core.Tools;

/// <summary>
/// Methane from a landfill by first-order decay: CDM TOOL04. Ask for each run of days in order. The tool's double sum
/// over all earlier deposits is carried as a stock of carbon, so the work grows with the periods and not their square.
/// </summary>
/// <param name="side">Project, for waste that a project itself sends to the site.</param>
public sealed class LandfillDecay(Landfill site, Side side = Side.Baseline)
{
    private readonly SortedList<string, Stock> stocks = new(StringComparer.Ordinal);
    private readonly List<(int Year, Term W)> mixedWaste = [];
    private Term municipalDecomposing = Term.Zero;

    /// <summary>The simplified model needs only the total of municipal waste, as one deposit.</summary>
    public bool NeedsComposition => site.Model != LandfillModel.Simplified;

    /// <param name="deposits">What the sheet's days kept out of the site. Under the monthly model it is given the month, whose samples set the composition.</param>
    /// <param name="captured">This period's f, in place of the site's, though never under what regulation demands.</param>
    public Term Methane(Worksheet sheet, Func<Days?, IEnumerable<Deposit>> deposits, Term? captured = null)
    {
        var monthly = site.Model == LandfillModel.Monthly;
        if (!monthly && !sheet.Days.IsWholeYear)
        {
            return sheet.Refuse(
                site, nameof(site.Model), Codes.NotAllowed, $"The yearly landfill model needs whole calendar years, and {sheet.Days} is not one.",
                "Write model: monthly.", new Citation { Document = "Readings", Place = "G4" });
        }

        var figures = new LandfillFigures(sheet, site, side);
        var phi = figures.Phi();
        var f = captured is null ? figures.Captured() : site.CaptureRule == CaptureRule.Unspecified ? captured : Term.Max(captured, figures.Captured());
        figures.WarnOfGenerousFigures();
        if (!NeedsComposition)
        {
            return phi * (1 - f) * sheet.GWP_CH4 * Simplified(sheet, figures, deposits(null));
        }

        var decayed = monthly
            ? Term.Sum(sheet.Days.ByMonth().Select(month => Decay(sheet, figures, month, 1, deposits(month))))
            : Decay(sheet, figures, sheet.Days, 12, deposits(null));
        return phi * (1 - f) * sheet.GWP_CH4 * (1 - figures.OX) * Molar.MethanePerCarbon * figures.F * figures.MCF() * decayed;
    }

    private static Term Years(int months) => months % 12 == 0 ? Term.Number(months / 12, Units.Year) : Term.Number(months, Units.Year) / 12;

    /// <summary>The carbon that decomposes during these days of one step, which is a month or a year.</summary>
    private Term Decay(Worksheet sheet, LandfillFigures figures, Days days, int monthsInStep, IEnumerable<Deposit> deposits)
    {
        var added = Add(sheet, figures, deposits, days == sheet.Days ? null : (Term)days.Count / sheet.Days.Count);
        var step = (days.Year * 12) + days.From.Month - 1;
        var daysInStep = monthsInStep == 1 ? DateTime.DaysInMonth(days.Year, days.From.Month) : days.Count;
        List<Term> decayed = [];
        for (var i = 0; i < stocks.Count; i++)
        {
            var (key, stock) = (stocks.GetKeyAtIndex(i), stocks.GetValueAtIndex(i));
            var label = monthsInStep == 1 ? $"{stock.Type}, {days.From:MMM}" : stock.Type;
            if (stock.Step is { } earlier && earlier < step)
            {
                stock.Opening = sheet.Detail("DOC_stock", label, (stock.Opening + stock.AddedInStep) * Term.Exp(-stock.K * Years(step - earlier)));
                stock.AddedInStep = Term.Zero;
            }

            // Two periods that share a month share the old stock's decay by days; each has that of its own waste.
            var fresh = added.GetValueOrDefault(key, Term.Zero);
            var old = days.Count == daysInStep ? stock.Opening : stock.Opening * days.Count / daysInStep;
            (stock.Step, stock.AddedInStep) = (step, stock.AddedInStep == Term.Zero ? fresh : stock.AddedInStep + fresh);
            var DOC_f = stock.Decomposing ?? municipalDecomposing;
            decayed.Add(sheet.Detail("DOC_decayed", label, DOC_f * (old + fresh) * (1 - Term.Exp(-stock.K * Years(monthsInStep)))));
        }

        return Term.Sum(decayed);
    }

    /// <returns>W x DOC by stock.</returns>
    private Dictionary<string, Term> Add(Worksheet sheet, LandfillFigures figures, IEnumerable<Deposit> deposits, Term? share)
    {
        Dictionary<string, Term> added = [];
        List<(Term W, Term DOC)> municipal = [];
        foreach (var type in deposits.GroupBy(deposit => (deposit.IsResidue ? "residue " : "") + Names.Key(deposit.Type)))
        {
            var first = type.First();
            var DOC = figures.DOC(first);
            var W = Term.Sum(type.Select(deposit => deposit.Mass(figures.Basis(first.Type))));
            municipal.AddRange(first.IsResidue ? [] : [(W, DOC)]);
            if (figures.DecayRate(first, DOC) is { } k)
            {
                stocks.TryAdd(type.Key, new Stock(first.Type, k, figures.MeasuredDecomposing(first, DOC) ?? (first.IsResidue ? ResidueDecomposing(sheet, first) : null)));
                added[type.Key] = (share is null ? W : W * share) * DOC;
            }
        }

        if (site.MethanePotential is null)
        {
            municipalDecomposing = sheet.GivenOr(site.Decomposing, "DOC_f");
        }
        else if (sheet.OneOf(site, nameof(site.Decomposing), nameof(site.MethanePotential)) is not null)
        {
            // With no new waste to give a mean DOC, the last one stands.
            var mass = Term.Sum(municipal.Select(type => type.W));
            var meanDOC = Term.Ratio(Term.Sum(municipal.Select(type => type.W * type.DOC)), mass);
            municipalDecomposing = Term.If(mass > 0, figures.Decomposing(site.MethanePotential, meanDOC, "municipal waste"), municipalDecomposing);
        }

        return added;
    }

    private Term ResidueDecomposing(Worksheet sheet, Deposit residue)
    {
        sheet.Warn(
            site, nameof(site.Waste), "METHANE_POTENTIAL_NOT_MEASURED", $"The tool wants DOC_f measured for a residue; that of municipal waste stands in for {Names.Quote(residue.Type)}.",
            "Give its methane_potential under landfill.waste.", sheet.Rules.Cite("DOC_f_measured"));
        return sheet.GivenOr(site.Decomposing, "DOC_f");
    }

    /// <summary>The tool's default methane by age, for municipal waste of unknown composition.</summary>
    private Term Simplified(Worksheet sheet, LandfillFigures figures, IEnumerable<Deposit> deposits)
    {
        var table = sheet.Rules.Table("simplified_CH4");
        sheet.Unused(
            site, "the simplified model has its own defaults", nameof(site.Oxidised), nameof(site.MethaneFraction), nameof(site.Decomposing),
            nameof(site.MethanePotential), nameof(site.MethaneCorrection), nameof(site.Site), nameof(site.WaterHeight), nameof(site.Waste));
        mixedWaste.Add((sheet.Days.Year, Term.Sum(deposits.Select(deposit => !deposit.IsResidue ? deposit.Mass(MassBasis.Wet) : sheet.Refuse(
            deposit.NamedAt, null, Codes.NotAllowed, "The simplified landfill model is for municipal waste only.", "Write model: yearly.", table.Label.Citation)))));
        mixedWaste.RemoveAll(earlier => table.Find($"tropical wet {Age(earlier.Year)}") is null);
        return Term.Sum(mixedWaste.Select(x => x.W * figures.ByClimate("the simplified model", climate => table.Find($"{climate} {Age(x.Year)}")!)));

        int Age(int year) => sheet.Days.Year - year + 1;
    }

    /// <param name="Decomposing">Null where the municipal waste's DOC_f applies.</param>
    private sealed record Stock(string Type, Term K, Term? Decomposing)
    {
        /// <summary>The month, counted from year 0, that starts the step which the figures below are for.</summary>
        public int? Step { get; set; }

        public Term Opening { get; set; } = Term.Zero;

        public Term AddedInStep { get; set; } = Term.Zero;
    }
}
