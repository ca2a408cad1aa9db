namespace Biomass.Processing.Am0112;

/// <summary>AM0112 v01.0, section 5.4.1, eq. 5 to 10.</summary>
internal sealed class Combustion(Worksheet sheet, Am0112Options options, WasteFeed feed, Am0112Plant plant, bool exAnte)
{
    private readonly Measurements measurements = new(sheet, exAnte);
    private readonly Term Q_waste = WasteComposition.Total(sheet, feed);

    public Term FossilCO2()
    {
        RefuseOptionsNotAllowed();
        WarnOfUnusedFigures();
        return options.Co2Option switch
        {
            Co2Option.SortedWaste => sheet.Define("PE_COM_CO2_sorted", Molar.CO2PerCarbon * Term.Sum(FossilCarbonByType())),
            Co2Option.UnsortedWaste => sheet.Define(
                "PE_COM_CO2_unsorted", Molar.CO2PerCarbon * Q_waste * sheet.Need(plant, nameof(plant.FossilCarbon), "the option unsorted waste")),
            Co2Option.StackGas => sheet.Define("PE_COM_CO2_stack", FromStackGas()),
            _ => Term.Missing,
        };
    }

    public Term MethaneAndNitrousOxide() => options.Ch4N2OOption switch
    {
        TraceGasOption.StackGas => sheet.Define("PE_COM_CH4_N2O_stack", OverStacks(stack =>
        {
            var C_N2O_SG = measurements.Quarterly(stack, nameof(stack.N2O), nameof(stack.N2OSamples));
            var C_CH4_SG = measurements.Quarterly(stack, nameof(stack.Ch4), nameof(stack.Ch4Samples));
            return (C_N2O_SG * sheet.GWP_N2O) + (C_CH4_SG * sheet.GWP_CH4);
        })),
        TraceGasOption.DefaultFactors => sheet.Define(
            "PE_COM_CH4_N2O_default", Q_waste * ((Factor(options.N2OFactor, "EF_N2O") * sheet.GWP_N2O) + (Factor(options.Ch4Factor, "EF_CH4") * sheet.GWP_CH4))),
        _ => Term.Missing,
    };

    /// <summary>Q_j x FCC_j x FFC_j. Residues hold no fossil carbon, and all of a tyre's counts (parameter table 1).</summary>
    private IEnumerable<Term> FossilCarbonByType()
    {
        foreach (var (type, Q_j, namedAt) in WasteComposition.ByType(sheet, feed))
        {
            var table = sheet.Rules.Table("FFC");
            WasteCarbon[] stated = [.. WasteComposition.StatedFor(sheet.Rules, plant.WasteCarbon, type), .. WasteComposition.StatedFor(sheet.Rules, options.WasteCarbon, type)];
            var FFC_j = First(stated, carbon => carbon.FossilShare) ?? table.Find(type) ?? sheet.Refuse(
                namedAt, null, Codes.NoDefault, $"Table 3 has no fossil share for {Names.Quote(type)}.",
                $"Give its fossil_share under waste_carbon, or use one of the table's types. {Names.Suggest(type, table.RowNames)}", table.Label.Citation);
            var FCC_j = First(stated, carbon => carbon.CarbonContent) ?? (!(FFC_j > 0).Holds ? Term.Zero : sheet.Refuse(
                options, nameof(options.WasteCarbon), Codes.NoDefault, $"The carbon content of {Names.Quote(type)} is not given.",
                "Give it under waste_carbon, in tC/t.", sheet.Rules.At("parameter table 2")));
            yield return Q_j * FCC_j * FFC_j;
        }

        if (feed.Tyres is { } tyres)
        {
            sheet.Unused(tyres, "sorted waste counts all of a tyre's carbon", nameof(tyres.FossilShare), nameof(tyres.FossilShareSamples));
            yield return sheet.Given(tyres.Mass) * TyreCarbon(tyres) * sheet.Constant("FFC_tyres");
        }
    }

    /// <summary>Eq. 8. The second term charges the tyres' biogenic carbon whenever tyres are fed (reading W4).</summary>
    private Term FromStackGas()
    {
        var stackCarbon = OverStacks(stack => measurements.Precise(stack, nameof(stack.FossilCarbon), nameof(stack.FossilCarbonSamples), quarterly: false));

        // What is flared passes no stack, yet table 2 counts its CO2 (reading W11).
        stackCarbon = plant.Flares.Count == 0 ? stackCarbon : stackCarbon + sheet.Need(plant, nameof(plant.FlaredFossilCarbon), "a flare beside monitored stacks", sheet.Rules.At("table 2"));
        if (feed.Tyres is not { } tyres)
        {
            return Molar.CO2PerCarbon * stackCarbon;
        }

        if (options.TyreFate == TyreFate.Landfilled)
        {
            sheet.Flag("W4", "Parameter table 8 bars FFC_stack under baseline W4, but para 41 demands it and eq. 8 is written for that case, so it is allowed.");
        }

        var Q_ELT = sheet.Given(tyres.Mass);
        var FCC_ELT = TyreCarbon(tyres);
        var FFC_ELT = tyres is { FossilShare: null, FossilShareSamples.Count: 0 } && feed is { Msw: null, SortedMsw.Count: 0, Residues.Count: 0 }
            ? sheet.Detail("FFC_ELT_from_stack", "", Term.Min(Term.Ratio(stackCarbon, Q_ELT * FCC_ELT), 1))
            : measurements.Precise(tyres, nameof(tyres.FossilShare), nameof(tyres.FossilShareSamples), quarterly: true);
        return (Molar.CO2PerCarbon * stackCarbon) + (Molar.CO2PerCarbon * Q_ELT * FCC_ELT * (1 - FFC_ELT));
    }

    /// <summary>The sum of SG x a concentration. One stack may stand for all of its type (parameter table 15).</summary>
    private Term OverStacks(Func<Stack, Term> concentration) => plant.Stacks.Count == 0
        ? sheet.Lacks(plant, nameof(plant.Stacks), "the option stack gas")
        : Term.Sum(plant.Stacks.Select(stack =>
            (sheet.Optional(stack.Count) is { } count ? count * sheet.Given(stack.Volume) : sheet.Given(stack.Volume)) * concentration(stack)));

    private Term TyreCarbon(Tyres tyres) => measurements.Precise(tyres, nameof(tyres.CarbonContent), nameof(tyres.CarbonContentSamples), quarterly: true);

    private Term Factor(Quantity? national, string constant)
    {
        if (sheet.Optional(national) is { } given)
        {
            return given;
        }

        if (feed.Tyres is not null || feed.Residues.Count > 0)
        {
            sheet.Flag("W8", "Tables 5 and 6 have factors for municipal waste only; they are applied to the tyres and residues too.");
        }

        return sheet.Constant("conservativeness") * sheet.Constant(constant);
    }

    /// <summary>A type's figure as measured in this period, or else as the project states it.</summary>
    private Term? First(WasteCarbon[] stated, Func<WasteCarbon, Quantity?> figure)
    {
        foreach (var carbon in stated)
        {
            if (sheet.Optional(figure(carbon)) is { } term)
            {
                return term;
            }
        }

        return null;
    }

    private void RefuseOptionsNotAllowed()
    {
        if (feed.Tyres is not null && options is { Co2Option: Co2Option.UnsortedWaste, TyreFate: TyreFate.Landfilled })
        {
            sheet.Refuse(
                options, nameof(options.Co2Option), Codes.NotAllowed, "Unsorted waste (option 2) is not allowed for tyres that would have been landfilled (W4).",
                "Use stack gas or sorted waste.", sheet.Rules.At("para 40"));
        }

        if (!exAnte && options is { Co2Option: Co2Option.SortedWaste or Co2Option.UnsortedWaste } && (!options.HasBurnsSyngas || options.BurnsSyngas))
        {
            sheet.Refuse(
                options, nameof(options.Co2Option), Codes.NotAllowed, "A plant that burns its syngas must monitor the fossil carbon in its stack gas (option 3).",
                "Use stack gas. For an estimate, write ex_ante: true; if no syngas is used on site, burns_syngas: false.", sheet.Rules.At("para 41"));
        }
    }

    private void WarnOfUnusedFigures()
    {
        if (options.Co2Option != Co2Option.StackGas || plant.Flares.Count == 0)
        {
            sheet.Unused(plant, "it counts only for flares under the option stack gas", nameof(plant.FlaredFossilCarbon));
        }

        if (options.Co2Option != Co2Option.UnsortedWaste)
        {
            sheet.Unused(plant, "co2_option is not unsorted waste", nameof(plant.FossilCarbon));
        }

        if (options is { Co2Option: not Co2Option.StackGas, Ch4N2OOption: not TraceGasOption.StackGas })
        {
            sheet.Unused(plant, "neither option is stack gas", nameof(plant.Stacks));
        }

        if (options.Ch4N2OOption == TraceGasOption.StackGas)
        {
            sheet.Unused(options, "the stack gas is monitored", nameof(options.Ch4Factor), nameof(options.N2OFactor));
        }
    }
}
