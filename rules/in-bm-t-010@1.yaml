# India's tool for project and leakage emissions from biomass.
# It hands fuel, electricity, freight, composting and digesters to other Indian tools; the CDM's stand in (reading G13).
name: in-bm-t-010
version: 1
document: BM-T-010 v1.0
method: biomass-tool
includes: [cdm-tools@1]

gwp:
- {ch4: 29.8, n2o: 273, document: IPCC AR6, cite: "100-year values, as BM-T-010 asks in parameter table 3"}

constants:
  soil_N2O: {value: 1.179, cite: "para 19, eq. 2", is: Adds the N2O that goes with a loss of soil carbon}
  soil_conservativeness: {value: 1.21, cite: "para 20, eq. 3", is: Allows for the uncertainty of the stock change factors}
  disturbed_under: {value: 10, unit: "%", cite: para 18, is: Share disturbed under which a stratum may be left out}
  f_forest: {symbol: f, value: 1.00, cite: footnote 4, is: Each stock change factor of a forest plantation}
  q_N: {symbol: q_N_default, value: 0.20, unit: tN/ha, cite: parameter table 6, is: Default nitrogen applied in a year}
  EF_FT: {value: 11.29, unit: tCO2e/tN, cite: "para 23, eq. 5", is: Emissions from making and applying nitrogen}
  carbon_fraction: {value: 0.47, unit: tC/t dry, cite: "para 28, eq. 8", is: Carbon in the biomass cleared}
  open_fire: {value: 1.06, cite: "para 28, eq. 8", is: Adds the other gases of an open fire}

  SEC_COMP: {value: 0.01, unit: MWh/t, document: CDM TOOL13, cite: default values, is: Electricity per waste composted}
  EF_CH4_compost: {symbol: EF_CH4_default, value: 0.002, unit: tCH4/t, document: CDM TOOL13, cite: default values, is: Methane per wet waste composted}
  EF_N2O_compost: {symbol: EF_N2O_default, value: 0.0002, unit: tN2O/t, document: CDM TOOL13, cite: default values, is: Nitrous oxide per wet waste composted}
  least_cycles: {value: 3, document: CDM TOOL13, cite: measured cycles, is: Fewest measured composting cycles}
  B_o_run_off: {symbol: B_0_ww, value: 0.25, unit: tCH4/tCOD, document: CDM TOOL13, cite: default values, is: Most methane that run-off can make}
  phi_run_off: {symbol: phi, value: 1.12, document: CDM TOOL13, cite: default values, is: Model correction for run-off}
  DF_COD_RO: {value: 0.02, document: CDM TOOL13, cite: default values, is: Share of the co-composted wastewater's COD that runs off}
  compost_absorbs: {value: 0.15, unit: m3/t, document: CDM TOOL13, cite: run-off, is: Wastewater that compost absorbs (reading T12)}
  phi_project: {symbol: phi, value: 1, document: CDM TOOL04, cite: default values, is: Model correction for project emissions and leakage}
  B_o_ww: {value: 0.25, unit: tCH4/tCOD, cite: "parameter table 4, with the IPCC value", is: Most methane that wastewater can make}
  cod_samples_a_year: {value: 6, cite: parameter table 14, is: Three samples every six months}
  additives_neglected: {value: 2, unit: "%", cite: para 39(a), is: Share of additives up to which they may be neglected}
  additives_without_freight: {value: 10, unit: "%", cite: para 39(b), is: Share of additives up to which their freight may be neglected}

  surplus_ratio: {value: 1.25, cite: para 47(e), is: Least ratio of available to used residues}
  NCV_least: {value: 5.9, unit: GJ/t dry, document: IPCC 2006, cite: "vol. 2, table 1.2", is: "Lower bound for black liquor, the poorest biomass; a residue below it draws a warning"}

# A row of the appendix is named by its level, then its temperature and moisture regimes. A cell that is NA has no row.
tables:
  T_allowed:
    symbol: T
    is: Lengths that the first crediting period may have
    unit: yr
    cite: para 19
    rows: {7: 7, 10: 10}
  SOC_REF:
    is: "Reference carbon in mineral soil, 0 to 30 cm deep"
    unit: tC/ha
    cite: "appendix 1, table 1"
    rows: {
      HAC tropical dry: 21, LAC tropical dry: 19, sandy tropical dry: 9, volcanic tropical dry: 50, wetland tropical dry: 22,
      HAC tropical moist: 40, LAC tropical moist: 38, sandy tropical moist: 27, volcanic tropical moist: 70, wetland tropical moist: 68,
      HAC tropical wet: 60, LAC tropical wet: 52, sandy tropical wet: 46, volcanic tropical wet: 77, wetland tropical wet: 49}
  # The table also prints "Tropical, Moist, 0.69", a leftover of the warm temperate row (reading T5).
  f_LU_cropland:
    symbol: f_LU
    is: Stock change factor for the use of cropland
    cite: "appendix 1, table 2"
    rows: {
      "long-term cultivated, tropical, dry": 0.92, "long-term cultivated, tropical, moist/wet": 0.83,
      "set aside, temperate/boreal and tropical, dry": 0.93, "set aside, temperate/boreal and tropical, moist/wet": 0.82}
  f_MG_cropland:
    symbol: f_MG
    is: Stock change factor for tillage
    cite: "appendix 1, table 2"
    rows: {
      "full tillage, all": 1.00,
      "reduced tillage, tropical, dry": 0.99, "reduced tillage, tropical, moist/wet": 1.04,
      "no tillage, tropical, dry": 1.04, "no tillage, tropical, moist/wet": 1.10}
  f_IN_cropland:
    symbol: f_IN
    is: Stock change factor for inputs to cropland
    cite: "appendix 1, table 3"
    rows: {
      "low, tropical, dry": 0.95, "low, tropical, moist/wet": 0.92,
      "medium, all": 1.00,
      "high without manure, temperate/boreal and tropical, dry": 1.04, "high without manure, temperate/boreal and tropical, moist/wet": 1.11,
      "high with manure, temperate/boreal and tropical, dry": 1.37, "high with manure, temperate/boreal and tropical, moist/wet": 1.44}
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
    cite: para 24
    rows: {limestone: 0.12, dolomite: 0.13, urea: 0.20}
  MCF_treatment:
    symbol: MCF_ww
    is: Methane correction factor of a wastewater treatment
    document: CDM TOOL13
    cite: default values
    rows: {
      sea river or lake: 0.1, aerobic well managed: 0.0, aerobic overloaded: 0.3, sludge digester: 0.8, anaerobic reactor: 0.8,
      shallow lagoon: 0.2, deep lagoon: 0.8, septic system: 0.5, unknown: 1}

terms:
  PE_BC: {unit: tCO2e, cite: "para 15, eq. 1", is: Cultivation of biomass}
  PE_SOC: {unit: tCO2e, cite: "para 19, eq. 2", is: Loss of soil organic carbon}
  delta_SOC: {unit: tC, cite: "para 20, eq. 3", is: Soil carbon that a stratum loses}
  T_first: {symbol: T, unit: yr, cite: para 19, is: Length of the first crediting period}
  PE_SM: {unit: tCO2e, cite: "para 22, eq. 4", is: Soil management}
  PE_SF: {unit: tCO2e, cite: "para 23, eq. 5", is: Fertiliser}
  PE_SA: {unit: tCO2e, cite: "para 24, eq. 6", is: Soil amendments}
  PE_BSH_EC: {unit: tCO2e, cite: "para 26, eq. 7", is: Energy for seeding and harvest}
  PE_BSH_electricity: {unit: tCO2e, cite: para 27, is: Electricity for seeding and harvest}
  PE_BSH_fuel: {unit: tCO2e, cite: para 27, is: Fuel for seeding and harvest}
  PE_BB: {unit: tCO2e, cite: "para 28, eq. 8", is: Clearing and burning}

  PE_BT: {unit: tCO2e, cite: para 29(a), is: Transport of biomass}
  PE_BRT: {unit: tCO2e, cite: para 29(b), is: Transport of residues}
  E_BRT_outside: {unit: tCO2e, cite: para 53, is: "Transport outside the boundary, which counts as LE_BRT"}

  PE_BP: {unit: tCO2e, cite: "para 30, eq. 9", is: Processing of biomass}
  PE_BP_electricity: {unit: tCO2e, cite: para 31, is: Electricity for processing biomass}
  PE_BP_fuel: {unit: tCO2e, cite: para 32, is: Fuel for processing biomass}
  PE_BP_CH4: {unit: tCO2e, cite: para 30, is: Anaerobic decay from processing biomass}
  PE_BP_COMP: {unit: tCO2e, cite: para 33, is: Composting biomass}
  PE_BP_AD: {unit: tCO2e, cite: para 34, is: Digesting biomass}
  PE_BP_ww: {unit: tCO2e, cite: "para 35, eq. 11", is: Wastewater from processing biomass}
  PE_BP_additives: {unit: tCO2e, cite: "section 4.1.3.6, eq. 13", is: Additives for biomass}
  PE_BP_additives_transport: {unit: tCO2e, cite: para 36, is: Hauling additives for biomass}
  PE_BP_additives_electricity: {unit: tCO2e, cite: para 37, is: Electricity to make additives for biomass}
  PE_BP_additives_FF: {unit: tCO2e, cite: para 38, is: Fuel to make additives for biomass}
  PE_BRP: {unit: tCO2e, cite: "para 30, eq. 10", is: Processing of residues}
  PE_BRP_electricity: {unit: tCO2e, cite: para 31, is: Electricity for processing residues}
  PE_BRP_fuel: {unit: tCO2e, cite: para 32, is: Fuel for processing residues}
  PE_BRP_CH4: {unit: tCO2e, cite: para 30, is: Anaerobic decay from processing residues}
  PE_BRP_COMP: {unit: tCO2e, cite: para 33, is: Composting residues}
  PE_BRP_AD: {unit: tCO2e, cite: para 34, is: Digesting residues}
  PE_BRP_ww: {unit: tCO2e, cite: "para 35, eq. 12", is: Wastewater from processing residues}
  PE_BRP_additives: {unit: tCO2e, cite: "section 4.1.3.6, eq. 14", is: Additives for residues}
  PE_BRP_additives_transport: {unit: tCO2e, cite: para 36, is: Hauling additives for residues}
  PE_BRP_additives_electricity: {unit: tCO2e, cite: para 37, is: Electricity to make additives for residues}
  PE_BRP_additives_FF: {unit: tCO2e, cite: para 38, is: Fuel to make additives for residues}
  E_BRP_outside: {unit: tCO2e, cite: para 54, is: "Processing outside the boundary, which counts as LE_BRP"}
  LE_BRP_electricity: {unit: tCO2e, cite: para 54, is: Electricity for processing residues outside the boundary}
  LE_BRP_fuel: {unit: tCO2e, cite: para 54, is: Fuel for processing residues outside the boundary}
  LE_BRP_CH4: {unit: tCO2e, cite: para 54, is: Anaerobic decay from processing residues outside the boundary}
  LE_BRP_COMP: {unit: tCO2e, cite: para 54, is: Composting residues outside the boundary}
  LE_BRP_AD: {unit: tCO2e, cite: para 54, is: Digesting residues outside the boundary}
  LE_BRP_ww: {unit: tCO2e, cite: para 54, is: Wastewater from processing residues outside the boundary}
  LE_BRP_additives: {unit: tCO2e, cite: para 54, is: Additives for residues outside the boundary}
  LE_BRP_additives_transport: {unit: tCO2e, cite: para 54, is: Hauling additives for residues outside the boundary}
  LE_BRP_additives_electricity: {unit: tCO2e, cite: para 54, is: Electricity to make additives for residues outside the boundary}
  LE_BRP_additives_FF: {unit: tCO2e, cite: para 54, is: Fuel to make additives for residues outside the boundary}
  LE_BRP_digestate: {unit: tCO2e, document: Readings, cite: T17, is: Digestate kept anaerobically}
  additive_share: {cite: para 39, is: Additives over the biomass processed}
  additive_production: {symbol: E_additives, unit: tCO2e, cite: para 39, is: "Making the additives, by a factor from the literature"}
  wastewater_CH4: {symbol: E_ww, unit: tCO2e, cite: para 35, is: Methane from one stream of wastewater}
  decay_CH4: {symbol: E_CH4_SWDS, unit: tCO2e, document: CDM TOOL04, cite: first-order decay, is: Methane from biomass left at the disposal site}

  compost_Q: {symbol: Q, unit: t, document: CDM TOOL13, cite: waste composted, is: "Waste composted, by truck capacity"}
  compost_EC: {symbol: PE_COMP_EC, unit: tCO2e, document: CDM TOOL13, cite: electricity, is: Electricity for composting}
  compost_FC: {symbol: PE_COMP_FC, unit: tCO2e, document: CDM TOOL13, cite: fossil fuel, is: Fuel for composting}
  compost_CH4: {symbol: PE_COMP_CH4, unit: tCO2e, document: CDM TOOL13, cite: methane, is: Methane from composting}
  compost_EF_CH4: {symbol: EF_CH4, unit: tCH4/t, document: CDM TOOL13, cite: measured cycles, is: Measured methane per waste composted}
  compost_N2O: {symbol: PE_COMP_N2O, unit: tCO2e, document: CDM TOOL13, cite: nitrous oxide, is: Nitrous oxide from composting}
  compost_EF_N2O: {symbol: EF_N2O, unit: tN2O/t, document: CDM TOOL13, cite: measured cycles, is: Measured nitrous oxide per waste composted}
  compost_RO: {symbol: PE_COMP_RO, unit: tCO2e, document: CDM TOOL13, cite: run-off, is: Methane from run-off}
  run_off_COD: {symbol: Q_COD, unit: tCOD, document: CDM TOOL13, cite: run-off, is: COD in the run-off}
  run_off_COD_default: {symbol: Q_COD, unit: tCOD, document: CDM TOOL13, cite: run-off, is: "COD in the run-off, from the wastewater co-composted"}
  run_off_volume: {symbol: Q_RO, unit: m3, document: CDM TOOL13, cite: run-off, is: "Run-off, with what was not metered"}

  LE_BC: {unit: tCO2e, cite: paras 41 to 43, is: Shift of earlier activities}
  displaced: {cite: para 43, is: The larger of the two shares displaced}
  LE_BR_Div: {unit: tCO2e, cite: "para 51, eq. 15", is: Residues diverted from other uses}
  E_diverted: {unit: GJ, cite: para 51, is: Energy of a residue that counts as diverted}
  LE_BRT: {unit: tCO2e, cite: para 53, is: Transport of residues outside the boundary}
  LE_BRP: {unit: tCO2e, cite: para 54, is: Processing of residues outside the boundary}

  PE_Biomass: {unit: tCO2e, cite: para 14, is: Project emissions from biomass}
  PE_other: {unit: tCO2e, document: Readings, cite: T19, is: "Other project emissions, from the user's methodology"}
  BE: {unit: tCO2e, document: Readings, cite: T19, is: "Baseline emissions, from the user's methodology"}
  PE: {unit: tCO2e, document: Readings, cite: T19, is: Project emissions}
  LE: {unit: tCO2e, cite: para 40, is: Leakage}
  ER: {unit: tCO2e, document: Readings, cite: T19, is: Emission reductions}

checks:
  no_shift: {cite: paras 42 and 43, is: "No earlier activity was displaced, or its leakage is given"}

declarations:
  no_wetland: {cite: para 11(a)(i), is: Any plantation land holds no wetland}
  no_organic_soil: {cite: para 11(a)(ii), is: Any plantation land holds no organic soil}
  no_flood_irrigation: {cite: para 11(a)(iii), is: Any plantation land is not flood-irrigated}
  no_forest: {cite: paras 11(b) and 12, is: "Any plantation land has held no forest since 31 December 1989, or only a forest plantation that would not have been renewed"}
  no_desalination: {cite: para 11(c), is: "Where biomass is cultivated, desalination is no substantial source of water in the country"}
  residue_fates_shown: {cite: paras 45 to 48, is: "The fate of each category of residues is documented, also of those added later"}

variants:
  land in an A/R project: credits issued
  shift of activities: given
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
  T2 in BM-T-010 v1.0: The default nitrogen rate is as printed. Thailand's tool has 0.20 tN per rai, which is 6.25 times India's 0.20 tN per hectare.
  T5 in BM-T-010 v1.0: Long-term cultivated land in a tropical moist climate takes 0.83. The table also prints 0.69, a leftover of the warm temperate row.
  T22 in BM-T-010 v1.0: The factors are as printed. Those for limestone, dolomite and urea are the IPCC's tonnes of carbon, and the appendix's own inputs give 12.82 for nitrogen, not 11.29.
  G13 in BM-T-010 v1.0: The CDM's tools and defaults stand in for India's own on fuel, electricity, freight, landfills, composting, digesters and wastewater.

aliases:
  lime: limestone
