# Thailand's tool for project and leakage emissions from biomass.
name: th-t-ver-tool-02-02
version: 1
document: T-VER-TOOL-02-02 v01
method: biomass-tool
includes: [cdm-tools@1]

gwp:
- {ch4: 28, n2o: 265, document: IPCC AR5, cite: 100-year values}

constants:
  soil_N2O: {value: 1.179, cite: "section 4.1.1, eq. 2", is: Adds the N2O that goes with a loss of soil carbon}
  soil_conservativeness: {value: 1.21, cite: "section 4.1.1, eq. 3", is: Allows for the uncertainty of the stock change factors}
  disturbed_under: {value: 10, unit: "%", cite: section 4.1.1, is: Share disturbed under which a stratum may be left out}
  f_forest: {symbol: f, value: 1.00, cite: "section 4.1.1, footnote 3", is: Each stock change factor of a forest plantation}
  q_N: {symbol: q_N_default, value: 0.20, unit: tN/rai, cite: section 6.2.1, is: Default nitrogen applied in a year}
  EF_FT: {value: 11.29, unit: tCO2e/tN, cite: "section 4.1.2.1, eq. 5", is: Emissions from making and applying nitrogen}
  carbon_fraction: {value: 0.47, unit: tC/t dry, cite: "section 4.1.4, eq. 9", is: Carbon in the biomass cleared}
  open_fire: {value: 1.06, cite: "section 4.1.4, eq. 9", is: Adds the other gases of an open fire}

  EF_freight_default: {value: 0.0142, unit: tCO2/t, cite: "section 4.2.2, option 1", is: "CO2 per tonne hauled, for small and micro scale"}
  net_to_gross: {value: 10, unit: "%", cite: "section 4.2.2, option 2", is: Share of the reductions given up for unmonitored freight at large scale}
  TDL_high: {symbol: TDL, value: 3, unit: "%", cite: section 6.2.2, is: Default transmission and distribution losses}

  SEC_COMP: {value: 0.01, unit: MWh/t, cite: section 6.3.4, is: Electricity per waste composted}
  EF_CH4_compost: {symbol: EF_CH4_default, value: 0.002, unit: tCH4/t, cite: section 6.3.4, is: Methane per wet waste composted}
  EF_N2O_compost: {symbol: EF_N2O_default, value: 0.0002, unit: tN2O/t, cite: section 6.3.4, is: Nitrous oxide per wet waste composted}
  least_cycles: {value: 3, cite: sections 4.3.6.5 and 6.2.4, is: Fewest measured composting cycles}
  B_o_run_off: {symbol: B_0_ww, value: 0.25, unit: tCH4/tCOD, cite: section 6.3.4, is: Most methane that run-off can make}
  phi_run_off: {symbol: phi, value: 1.12, cite: section 6.3.4, is: Model correction for run-off}
  DF_COD_RO: {value: 0.02, cite: section 6.3.4, is: Share of the co-composted wastewater's COD that runs off}
  compost_absorbs: {value: 0.15, unit: m3/t, cite: section 6.2.4, is: Wastewater that compost absorbs (reading T12)}
  f_CH4_biogas: {symbol: f_CH4, value: 0.6, cite: section 6.3.5, is: Methane in biogas by volume}
  rho_CH4_biogas: {symbol: rho_CH4, value: 0.00067, unit: tCH4/Nm3, cite: section 6.3.5, is: Density of methane}
  phi_project: {symbol: phi, value: 1, document: CDM TOOL04, cite: default values, is: Model correction for project emissions and leakage}
  B_o_ww: {value: 0.25, unit: tCH4/tCOD, cite: sections 6.1.2 and 6.3.5, is: Most methane that wastewater can make}
  cod_samples_a_year: {value: 6, cite: section 6.2.6, is: Three samples every six months}
  additives_neglected: {value: 2, unit: "%", cite: section 4.3.9.3(a), is: Share of additives up to which they may be neglected}
  additives_without_freight: {value: 10, unit: "%", cite: section 4.3.9.3(b), is: Share of additives up to which their freight may be neglected}

  surplus_ratio: {value: 1.25, cite: section 5.2.1(e), is: Least ratio of available to used residues}
  NCV_least: {value: 5.9, unit: GJ/t dry, document: IPCC 2006, cite: "vol. 2, table 1.2", is: "Lower bound for black liquor, the poorest biomass; a residue below it draws a warning"}
  shift_from: {value: 10, unit: "%", cite: section 5.1(a), is: Share displaced from which leakage is charged}
  shift_share: {value: 15, unit: "%", cite: section 5.1(b), is: Share of baseline less project emissions that is then leakage}
  shift_up_to: {value: 50, unit: "%", cite: section 5.1(c), is: Share displaced above which the tool does not apply}

# A row of the appendix is named by its level, then its temperature and moisture regimes. A cell that is NA has no row.
tables:
  SOC_REF:
    is: "Reference carbon in mineral soil, 0 to 30 cm deep"
    unit: tC/ha
    cite: "appendix 1, table 1"
    rows: {
      HAC polar: 59, sandy polar: 27,
      HAC boreal: 63, sandy boreal: 10, spodic boreal: 117, volcanic boreal: 20, wetland boreal: 116,
      HAC cold temperate dry: 43, LAC cold temperate dry: 33, sandy cold temperate dry: 13, volcanic cold temperate dry: 20, wetland cold temperate dry: 87,
      HAC cold temperate moist: 81, LAC cold temperate moist: 76, sandy cold temperate moist: 51, spodic cold temperate moist: 128, volcanic cold temperate moist: 136, wetland cold temperate moist: 128,
      HAC warm temperate dry: 24, LAC warm temperate dry: 19, sandy warm temperate dry: 10, volcanic warm temperate dry: 84, wetland warm temperate dry: 135,
      HAC warm temperate moist: 64, LAC warm temperate moist: 55, sandy warm temperate moist: 36, spodic warm temperate moist: 143, volcanic warm temperate moist: 138, wetland warm temperate moist: 135,
      HAC tropical dry: 21, LAC tropical dry: 19, sandy tropical dry: 9, volcanic tropical dry: 50, wetland tropical dry: 22,
      HAC tropical moist: 40, LAC tropical moist: 38, sandy tropical moist: 27, volcanic tropical moist: 70, wetland tropical moist: 68,
      HAC tropical wet: 60, LAC tropical wet: 52, sandy tropical wet: 46, volcanic tropical wet: 77, wetland tropical wet: 49,
      HAC tropical montane: 51, LAC tropical montane: 44, sandy tropical montane: 52, volcanic tropical montane: 96, wetland tropical montane: 82}
  f_LU_cropland:
    symbol: f_LU
    is: Stock change factor for the use of cropland
    cite: "appendix 1, table 2"
    rows: {
      "long-term cultivated, cool temperate/boreal, dry": 0.77, "long-term cultivated, cool temperate/boreal, moist": 0.70,
      "long-term cultivated, warm temperate, dry": 0.76, "long-term cultivated, warm temperate, moist": 0.69,
      "long-term cultivated, tropical, dry": 0.92, "long-term cultivated, tropical, moist/wet": 0.83,
      "set aside, temperate/boreal and tropical, dry": 0.93, "set aside, temperate/boreal and tropical, moist/wet": 0.82,
      "set aside, tropical montane": 0.88}
  f_MG_cropland:
    symbol: f_MG
    is: Stock change factor for tillage
    cite: "appendix 1, table 2"
    rows: {
      "full tillage, all": 1.00,
      "reduced tillage, cool temperate/boreal, dry": 0.98, "reduced tillage, cool temperate/boreal, moist": 1.04,
      "reduced tillage, tropical, dry": 0.99, "reduced tillage, tropical, moist/wet": 1.04,
      "reduced tillage, warm temperate, dry": 0.99, "reduced tillage, warm temperate, moist/wet": 1.04,
      "no tillage, cool temperate/boreal, dry": 1.03, "no tillage, cool temperate/boreal, moist": 1.09,
      "no tillage, tropical, dry": 1.04, "no tillage, tropical, moist/wet": 1.10,
      "no tillage, warm temperate, dry": 1.04, "no tillage, warm temperate, moist/wet": 1.10}
  # The table breaks off at "Temperate/Boreal and", which continues "Tropical" (reading T4).
  f_IN_cropland:
    symbol: f_IN
    is: Stock change factor for inputs to cropland
    cite: "appendix 1, table 3"
    rows: {
      "low, temperate/boreal, dry": 0.95, "low, temperate/boreal, moist": 0.92,
      "low, tropical, dry": 0.95, "low, tropical, moist/wet": 0.92,
      "low, tropical montane": 0.94,
      "medium, all": 1.00,
      "high without manure, temperate/boreal and tropical, dry": 1.04, "high without manure, temperate/boreal and tropical, moist/wet": 1.11,
      "high without manure, tropical montane": 1.08,
      "high with manure, temperate/boreal and tropical, dry": 1.37, "high with manure, temperate/boreal and tropical, moist/wet": 1.44,
      "high with manure, tropical montane": 1.41}
  f_LU_grassland:
    symbol: f_LU
    is: Stock change factor for the use of grassland
    cite: "appendix 1, table 4"
    rows: {"grassland, all": 1.00}
  f_MG_grassland:
    symbol: f_MG
    is: Stock change factor for the state of grassland
    cite: "appendix 1, table 4"
    rows: {
      "non-degraded, all": 1.00, "high intensity grazing, all": 0.90, "severely degraded, all": 0.70,
      "improved, temperate/boreal": 1.14, "improved, tropical": 1.17, "improved, tropical montane": 1.16}
  f_IN_grassland:
    symbol: f_IN
    is: Stock change factor for inputs to improved grassland
    cite: "appendix 1, table 4"
    rows: {"medium, all": 1.00, "high, all": 1.11}
  EF_SA:
    is: CO2 from a soil amendment
    unit: tCO2e/t
    cite: section 4.1.2.2
    rows: {limestone: 0.12, dolomite: 0.13, urea: 0.20}
  MCF_treatment:
    symbol: MCF_ww
    is: Methane correction factor of a wastewater treatment
    cite: "section 6.3.4, table 2"
    rows: {
      sea river or lake: 0.1, aerobic well managed: 0.0, aerobic overloaded: 0.3, sludge digester: 0.8, anaerobic reactor: 0.8,
      shallow lagoon: 0.2, deep lagoon: 0.8, septic system: 0.5, unknown: 1}
  EF_CO2_f:
    is: CO2 from freight
    unit: gCO2/t km
    cite: section 6.3.2
    rows: {light: 245, heavy: 129}
  EF_CH4_leak:
    symbol: EF_CH4_default
    is: Share of a digester's methane that leaks
    cite: section 6.3.5
    rows: {sealed tank: 0.028, UASB: 0.05, floating holder: 0.05, masonry: 0.10, fixed dome: 0.10, covered lagoon: 0.10, unknown: 0.10}

terms:
  PE_BC: {unit: tCO2e, cite: "section 4.1, eq. 1", is: Cultivation of biomass}
  PE_SOC: {unit: tCO2e, cite: "section 4.1.1, eq. 2", is: Loss of soil organic carbon}
  delta_SOC: {unit: tC, cite: "section 4.1.1, eq. 3", is: Soil carbon that a stratum loses}
  T_first: {symbol: T, unit: yr, cite: section 4.1.1, is: Length of the first crediting period}
  PE_SM: {unit: tCO2e, cite: "section 4.1.2, eq. 4", is: Soil management}
  PE_SF: {unit: tCO2e, cite: "section 4.1.2.1, eq. 5", is: Fertiliser}
  PE_SA: {unit: tCO2e, cite: "section 4.1.2.2, eq. 6", is: Soil amendments}
  PE_BSH_EC: {unit: tCO2e, cite: "section 4.1.3, eq. 7", is: Energy for seeding and harvest}
  PE_BSH_electricity: {unit: tCO2e, cite: "section 4.1.3.1, eq. 8", is: Electricity for seeding and harvest}
  PE_BSH_fuel: {unit: tCO2e, cite: section 4.1.3.2, is: Fuel for seeding and harvest}
  PE_BB: {unit: tCO2e, cite: "section 4.1.4, eq. 9", is: Clearing and burning}

  PE_BT: {unit: tCO2e, cite: "section 4.2.1, eq. 10", is: Transport of biomass}
  PE_BRT: {unit: tCO2e, cite: "section 4.2.2, eq. 11", is: Transport of residues}
  E_BRT_outside: {unit: tCO2e, cite: "section 5.3, eq. 40", is: "Transport outside the boundary, which counts as LE_BRT"}
  freight_CO2: {symbol: E_TR, unit: tCO2, cite: "sections 4.2, 4.3.9.1 and 5.3", is: CO2 from one freight activity}
  electricity_CO2: {symbol: E_EC, unit: tCO2, cite: sections 4.1.3.1 and 4.3, is: CO2 from one use of electricity}

  PE_BP: {unit: tCO2e, cite: "section 4.3.1, eq. 12", is: Processing of biomass}
  PE_BP_electricity: {unit: tCO2e, cite: "section 4.3.3, eq. 14", is: Electricity for processing biomass}
  PE_BP_fuel: {unit: tCO2e, cite: section 4.3.4, is: Fuel for processing biomass}
  PE_BP_CH4: {unit: tCO2e, cite: section 4.3.5, is: Anaerobic decay from processing biomass}
  PE_BP_COMP: {unit: tCO2e, cite: "section 4.3.6, eq. 16", is: Composting biomass}
  PE_BP_AD: {unit: tCO2e, cite: "section 4.3.7, eq. 27", is: Digesting biomass}
  PE_BP_ww: {unit: tCO2e, cite: "section 4.3.8, eq. 31", is: Wastewater from processing biomass}
  PE_BP_additives: {unit: tCO2e, cite: "section 4.3.9, eq. 33", is: Additives for biomass}
  PE_BP_additives_transport: {unit: tCO2e, cite: "section 4.3.9.1, eq. 35", is: Hauling additives for biomass}
  PE_BP_additives_electricity: {unit: tCO2e, cite: "section 4.3.9.2, eq. 37", is: Electricity to make additives for biomass}
  PE_BP_additives_FF: {unit: tCO2e, cite: section 4.3.9.3, is: Fuel to make additives for biomass}
  PE_BRP: {unit: tCO2e, cite: "section 4.3.2, eq. 13", is: Processing of residues}
  PE_BRP_electricity: {unit: tCO2e, cite: "section 4.3.3, eq. 15", is: Electricity for processing residues}
  PE_BRP_fuel: {unit: tCO2e, cite: section 4.3.4, is: Fuel for processing residues}
  PE_BRP_CH4: {unit: tCO2e, cite: section 4.3.5, is: Anaerobic decay from processing residues}
  PE_BRP_COMP: {unit: tCO2e, cite: "section 4.3.6, eq. 17", is: Composting residues}
  PE_BRP_AD: {unit: tCO2e, cite: "section 4.3.7, eq. 28", is: Digesting residues}
  PE_BRP_ww: {unit: tCO2e, cite: "section 4.3.8, eq. 32", is: Wastewater from processing residues}
  PE_BRP_additives: {unit: tCO2e, cite: "section 4.3.9, eq. 34", is: Additives for residues}
  PE_BRP_additives_transport: {unit: tCO2e, cite: "section 4.3.9.1, eq. 36", is: Hauling additives for residues}
  PE_BRP_additives_electricity: {unit: tCO2e, cite: "section 4.3.9.2, eq. 38", is: Electricity to make additives for residues}
  PE_BRP_additives_FF: {unit: tCO2e, cite: section 4.3.9.3, is: Fuel to make additives for residues}
  E_BRP_outside: {unit: tCO2e, cite: section 5.4, is: "Processing outside the boundary, which counts as LE_BRP"}
  LE_BRP_electricity: {unit: tCO2e, cite: section 5.4, is: Electricity for processing residues outside the boundary}
  LE_BRP_fuel: {unit: tCO2e, cite: section 5.4, is: Fuel for processing residues outside the boundary}
  LE_BRP_CH4: {unit: tCO2e, cite: section 5.4, is: Anaerobic decay from processing residues outside the boundary}
  LE_BRP_COMP: {unit: tCO2e, cite: section 5.4, is: Composting residues outside the boundary}
  LE_BRP_AD: {unit: tCO2e, cite: section 5.4, is: Digesting residues outside the boundary}
  LE_BRP_ww: {unit: tCO2e, cite: section 5.4, is: Wastewater from processing residues outside the boundary}
  LE_BRP_additives: {unit: tCO2e, cite: section 5.4, is: Additives for residues outside the boundary}
  LE_BRP_additives_transport: {unit: tCO2e, cite: section 5.4, is: Hauling additives for residues outside the boundary}
  LE_BRP_additives_electricity: {unit: tCO2e, cite: section 5.4, is: Electricity to make additives for residues outside the boundary}
  LE_BRP_additives_FF: {unit: tCO2e, cite: section 5.4, is: Fuel to make additives for residues outside the boundary}
  LE_BRP_digestate: {unit: tCO2e, document: Readings, cite: T17, is: Digestate kept anaerobically}
  additive_share: {cite: section 4.3.9.3, is: Additives over the biomass processed}
  additive_production: {symbol: E_additives, unit: tCO2e, cite: section 4.3.9.3, is: "Making the additives, by a factor from the literature"}
  wastewater_CH4: {symbol: E_ww, unit: tCO2e, cite: section 4.3.8, is: Methane from one stream of wastewater}
  decay_CH4: {symbol: E_CH4_SWDS, unit: tCO2e, document: CDM TOOL04, cite: first-order decay, is: Methane from biomass left at the disposal site}

  compost_Q: {symbol: Q, unit: t, cite: "section 4.3.6.1, eq. 18", is: "Waste composted, by truck capacity"}
  compost_EC: {symbol: PE_COMP_EC, unit: tCO2e, cite: "section 4.3.6.2, eq. 19", is: Electricity for composting}
  compost_FC: {symbol: PE_COMP_FC, unit: tCO2e, cite: section 4.3.6.3, is: Fuel for composting}
  compost_CH4: {symbol: PE_COMP_CH4, unit: tCO2e, cite: "section 4.3.6.4, eq. 20", is: Methane from composting}
  compost_EF_CH4: {symbol: EF_CH4, unit: tCH4/t, cite: "section 4.3.6.4, eq. 21", is: Measured methane per waste composted}
  compost_N2O: {symbol: PE_COMP_N2O, unit: tCO2e, cite: "section 4.3.6.5, eq. 22", is: Nitrous oxide from composting}
  compost_EF_N2O: {symbol: EF_N2O, unit: tN2O/t, cite: "section 4.3.6.5, eq. 23", is: Measured nitrous oxide per waste composted}
  compost_RO: {symbol: PE_COMP_RO, unit: tCO2e, cite: "section 4.3.6.6, eq. 24", is: Methane from run-off}
  run_off_COD: {symbol: Q_COD, unit: tCOD, cite: "section 4.3.6.6, eq. 25", is: COD in the run-off}
  run_off_COD_default: {symbol: Q_COD, unit: tCOD, cite: "section 4.3.6.6, eq. 26", is: "COD in the run-off, from the wastewater co-composted"}
  run_off_volume: {symbol: Q_RO, unit: m3, cite: section 6.2.4, is: "Run-off, with what was not metered"}
  digester_Q_CH4: {symbol: Q_CH4, unit: tCH4, cite: "section 4.3.7, step 1, eq. 29", is: Methane made by the digester}
  digester_EC: {symbol: PE_AD_EC, unit: tCO2e, cite: "section 4.3.7, step 2", is: Electricity for the digester}
  digester_FC: {symbol: PE_AD_FC, unit: tCO2e, cite: "section 4.3.7, step 3", is: Fuel for the digester}
  digester_CH4: {symbol: PE_AD_CH4, unit: tCO2e, cite: "section 4.3.7, step 4, eq. 30", is: Methane that leaks from the digester}
  digester_flare: {symbol: PE_AD_flare, unit: tCO2e, cite: "section 4.3.7, step 5", is: Methane that the digester's flares fail to destroy}

  LE_BC: {unit: tCO2e, cite: section 5.1, is: Shift of earlier activities}
  displaced: {cite: section 5.1, is: The larger of the two shares displaced}
  LE_BR_Div: {unit: tCO2e, cite: "section 5.2.2, eq. 39", is: Residues diverted from other uses}
  E_diverted: {unit: GJ, cite: section 5.2.2, is: Energy of a residue that counts as diverted}
  LE_BRT: {unit: tCO2e, cite: "section 5.3, eq. 40", is: Transport of residues outside the boundary}
  LE_BRP: {unit: tCO2e, cite: section 5.4, is: Processing of residues outside the boundary}

  PE_Biomass: {unit: tCO2e, cite: "section 4, table 1", is: Project emissions from biomass}
  PE_other: {unit: tCO2e, document: Readings, cite: T19, is: "Other project emissions, from the user's methodology"}
  BE: {unit: tCO2e, document: Readings, cite: T19, is: "Baseline emissions, from the user's methodology"}
  PE: {unit: tCO2e, document: Readings, cite: T19, is: Project emissions}
  LE: {unit: tCO2e, cite: section 5, is: Leakage}
  ER_adjustment: {unit: tCO2e, cite: "section 4.2.2, option 2", is: Reductions given up for unmonitored freight}
  ER: {unit: tCO2e, document: Readings, cite: T19, is: Emission reductions}

checks:
  no_shift: {cite: section 5.1, is: A large-scale project displaced no earlier activity}
  shift_within_limit: {cite: section 5.1(c), is: Neither share displaced is above the limit}

declarations:
  no_wetland: {cite: "section 3, 1(a)(i)", is: Any plantation land holds no wetland}
  no_organic_soil: {cite: "section 3, 1(a)(ii)", is: Any plantation land holds no organic soil}
  no_flood_irrigation: {cite: "section 3, 1(a)(iii)", is: Any plantation land is not flood-irrigated}
  no_forest: {cite: "section 3, 1(b) and 2", is: "Any plantation land has held no forest since 25 May 2022, or only a forest plantation that would not have been renewed"}
  residue_fates_shown: {cite: section 5.2.1, is: "The fate of each category of residues is documented, also of those added later"}
  residues_beyond_soil_needs: {cite: "section 5.2.1(e)(ii), footnote 1", is: Residues taken from fields are only the part that the soil does not need}

variants:
  missing data: options for small users
  land in an A/R project: registered
  shift of activities: bands
  scale: needed
  fate aerobic decay: B1
  fate anaerobic decay: B2
  fate open burning: B3
  fate energy on site: B4
  fate energy elsewhere: B4
  fate biofuel: B4
  fate feedstock: B4
  fate fertiliser: B4
  fate project without credits: B4
  fate other or unknown: B4

  # A result carries one of these notes when it uses that document's own figure.
  T2 in T-VER-TOOL-02-02 v01: The default nitrogen rate is as printed. Thailand's tool has 0.20 tN per rai, which is 6.25 times India's 0.20 tN per hectare.
  T22 in T-VER-TOOL-02-02 v01: The factors are as printed. Those for limestone, dolomite and urea are the IPCC's tonnes of carbon, and the appendix's own inputs give 12.82 for nitrogen, not 11.29.

aliases:
  lime: limestone
