name: cdm-am0112
version: 1
document: AM0112 v01.0
method: am0112
includes: [cdm-tools@1]

constants:
  compliance_limit: {value: 0.5, cite: "para 7, eq. 2", is: Compliance rate from which nothing is credited}
  FFC_tyres: {symbol: FFC, value: 100, unit: "%", cite: parameter table 1, is: Fossil share of the carbon in tyres under option 1}
  EF_CH4: {value: 0.2, unit: gCH4/t, cite: table 5, is: Methane per wet tonne of waste}
  EF_N2O: {value: 50, unit: gN2O/t, cite: table 6, is: Nitrous oxide per wet tonne of waste}
  conservativeness: {symbol: CF, value: 1.21, cite: tables 5 and 6, is: Conservativeness factor}
  B_o: {value: 0.25, unit: tCH4/tCOD, cite: "para 48, eq. 11", is: Most methane that wastewater can make}
  MCF_ww: {value: 0.8, cite: "para 48, eq. 11", is: Methane conversion factor}
  waste_samples_a_year: {value: 12, cite: parameter table 19, is: Three samples of the waste every three months}
  measurements_a_year: {value: 4, cite: "parameter tables 9, 10, 16 and 17", is: One measurement every three months}
  sampling_precision: {value: 10, unit: "%", cite: parameter tables 8 to 10, is: Precision needed at 90% confidence}
  balance_tolerance: {value: 5, unit: "%", document: Readings, cite: W10, is: How far a process's outputs may differ from its inputs}

tables:
  FFC:
    is: Fossil share of a waste type's carbon
    unit: "%"
    cite: table 3
    rows: {
      paper: 5, textiles: 50, food: 0, wood: 0, garden: 0, nappies: 10,
      rubber and leather: 20, plastics: 100, metal: 0, glass: 0, other inert: 100}
  EF_CO2_transport:
    is: CO2 from transport
    unit: gCO2/t km
    cite: table 4
    rows: {light: 245, heavy: 129}

terms:
  BE: {unit: tCO2e, cite: "para 33, eq. 1", is: Baseline emissions}
  DF_RATE: {cite: "para 33, eq. 2", is: Discount for compliance with a law that demands the process}
  BE_discount: {unit: tCO2e, cite: "para 33, eq. 1", is: Taken off the baseline for compliance with a law that demands the process}
  BE_CH4: {unit: tCO2e, cite: para 34, is: Methane from the landfill}
  BE_EG: {unit: tCO2, cite: para 35, is: Electricity displaced}
  PE: {unit: tCO2e, cite: "para 37, eq. 3", is: Project emissions}
  PE_COM: {unit: tCO2e, cite: "para 38, eq. 4", is: Combustion}
  PE_COM_CO2: {unit: tCO2, cite: para 40, is: Fossil CO2 from combustion}
  PE_COM_CO2_sorted: {symbol: PE_COM_CO2, unit: tCO2, cite: "option 1, eq. 5", is: Fossil CO2 from combustion}
  Q_j: {unit: t, cite: "para 43, eq. 6", is: Waste of one type}
  Q_waste: {unit: t, cite: parameter table 18, is: All waste fed}
  PE_COM_CO2_unsorted: {symbol: PE_COM_CO2, unit: tCO2, cite: "option 2, eq. 7", is: Fossil CO2 from combustion}
  PE_COM_CO2_stack: {symbol: PE_COM_CO2, unit: tCO2, cite: "option 3, eq. 8", is: Fossil CO2 from combustion}
  FFC_ELT_from_stack: {symbol: FFC_ELT, cite: parameter table 9, is: "Fossil share of the tyres' carbon, from the stack gas"}
  PE_COM_CH4_N2O: {unit: tCO2e, cite: para 44, is: Methane and nitrous oxide from combustion}
  PE_COM_CH4_N2O_stack: {symbol: PE_COM_CH4_N2O, unit: tCO2e, cite: "option A, eq. 9", is: Methane and nitrous oxide from combustion}
  PE_COM_CH4_N2O_default: {symbol: PE_COM_CH4_N2O, unit: tCO2e, cite: "option B, eq. 10", is: Methane and nitrous oxide from combustion}
  PE_COM_flare: {unit: tCO2e, cite: table 2, is: Methane from flaring syngas}
  PE_EC: {unit: tCO2, cite: para 45, is: Electricity consumed}
  PE_FC: {unit: tCO2, cite: para 46, is: Fossil fuel burnt}
  PE_ww: {unit: tCO2e, cite: "paras 47 and 48, eq. 11", is: Run-off wastewater}
  LE: {unit: tCO2e, cite: "para 49, eq. 12", is: Leakage}
  LE_Trans: {unit: tCO2, cite: "para 50, eq. 13", is: Waste hauled further than in the baseline}
  ER: {unit: tCO2e, cite: "para 51, eq. 14", is: Emission reductions}

checks:
  co_products_used_inside: {cite: para 6, is: No co-product is used outside the project boundary}
  compliance_below_half: {cite: para 7, is: Compliance with any law that demands the process is below 50%}
  residue_baseline: {cite: para 14(b), is: The fate of every residue is one of B2 to B4}
  tyre_baseline: {cite: para 14(d), is: The fate of the tyres is W2 or W4}

declarations:
  new_crd_plant: {cite: para 4, is: The plant is new and uses continuous reductive distillation}
  only_listed_wastes: {cite: para 5, is: "Only municipal waste, biomass residues and end-of-life tyres are fed"}
  co_products_stay_inside: {cite: para 6, is: A mass balance shows that all inputs and outputs are used inside the boundary}
  end_of_life_tyres: {cite: para 8, is: Any tyres are shown to be at the end of their life}
  no_anaerobic_storage: {cite: para 9, is: Nothing is stored on site under anaerobic conditions}
  residue_process_unchanged: {cite: para 10, is: No process that supplies residues grows or changes because of the project}
  residues_not_chemically_processed: {cite: para 11, is: No residue comes from chemically processed biomass}
  recycling_not_reduced: {cite: para 12, is: No less waste is recycled than without the project}
  tools_applicable: {cite: para 13, is: The conditions of the tools referred to are met}
  power_baseline: {cite: para 14(a), is: "The baseline for power is P2, P3 or P4"}
  msw_baseline: {cite: para 14(c), is: The baseline for municipal waste is F2 or F3}
  additionality: {cite: para 32, is: The project is additional}
  baseline_fuel_abundant: {cite: para 36, is: The baseline fuel is abundant in the country}
  all_syngas_burnt: {cite: para 41, is: All the syngas is burnt}
  baseline_still_valid: {cite: para 52, is: At each renewal the baseline still applies}

variants:
  fate project without credits: B1
  fate aerobic decay: B2
  fate anaerobic decay: B3
  fate open burning: B4
  fate energy on site: B5
  fate energy elsewhere: B6
  fate biofuel: B7
  fate feedstock: B8
  fate fertiliser: B8
  fate other or unknown: B9
