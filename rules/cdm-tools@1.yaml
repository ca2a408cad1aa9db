# The CDM tools that the methodologies refer to, and the terms that every methodology shares.
# docs/readings.md says which of these figures were not checked against the tools' own texts.
name: cdm-tools
version: 1
document: CDM methodological tools
method: cdm-tools
includes: [monitoring@1]

gwp:
- {ch4: 21, n2o: 310, document: IPCC SAR, cite: 100-year values}
- {from_year: 2013, ch4: 25, n2o: 298, document: IPCC AR4, cite: 100-year values}
- from_year: 2021
  ch4: 21
  n2o: 265
  document: CDM temporary measures
  cite: the lowest of SAR, AR4 and AR5
  flag: From 2021 the GWPs are 21 for CH4 and 265 for N2O, under the CDM's temporary measures. A project may pin others.

constants:
  EF_EL_high: {symbol: EF_EL, value: 1.3, unit: tCO2/MWh, document: CDM TOOL05, cite: options A2 and B2, is: High default emission factor}
  EF_EL_low: {symbol: EF_EL, value: 0.4, unit: tCO2/MWh, document: CDM TOOL05, cite: options A2 and B2, is: Low default emission factor}
  EF_EL_low_hydro: {symbol: EF_EL, value: 0.25, unit: tCO2/MWh, document: CDM TOOL05, cite: option A2, is: Low default for a grid that is half hydro or more}
  TDL_high: {symbol: TDL, value: 20, unit: "%", document: CDM TOOL05, cite: default losses, is: High default for transmission and distribution losses}
  TDL_low: {symbol: TDL, value: 3, unit: "%", document: CDM TOOL05, cite: default losses, is: Low default for transmission and distribution losses}
  eta_boiler_project: {symbol: eta_boiler, value: 100, unit: "%", document: CDM TOOL05, cite: option B1, is: Boiler efficiency for project emissions and leakage}
  eta_boiler_baseline: {symbol: eta_boiler, value: 60, unit: "%", document: CDM TOOL05, cite: option B1, is: Boiler efficiency for baseline emissions}
  EF_rated_capacity: {value: 11400, unit: tCO2/MW, document: CDM TOOL05, cite: option B4, is: CO2 in a year per rated capacity}

  rho_CH4_flare: {symbol: rho_CH4, value: 0.716, unit: kgCH4/Nm3, document: CDM TOOL06, cite: constants, is: Density of methane at 0 degC and 1 atm}
  low_height_deduction: {value: 0.1, document: CDM TOOL06, cite: enclosed flares, is: Taken off a low-height flare's measured efficiency}

  OX: {value: 0.1, document: CDM TOOL04, cite: default values, is: Share of the methane oxidised in the cover}
  F: {value: 0.5, document: CDM TOOL04, cite: default values, is: Methane in landfill gas by volume}
  DOC_f: {value: 0.5, document: CDM TOOL04, cite: default values, is: Share of the degradable carbon that decomposes}
  BMP_share: {value: 0.7, document: CDM TOOL04, cite: measured DOC_f, is: Share of the laboratory methane potential reached in a landfill}
  tropical_above: {value: 20, unit: degC, document: CDM TOOL04, cite: decay rates, is: Mean annual temperature above which a climate is tropical}
  tropical_wet_above: {value: 1000, unit: mm, document: CDM TOOL04, cite: decay rates, is: Precipitation above which a tropical climate is wet}

  f_CH4_biogas: {symbol: f_CH4, value: 0.6, document: CDM TOOL14, cite: default values, is: Methane in biogas by volume}
  rho_CH4_biogas: {symbol: rho_CH4, value: 0.00067, unit: tCH4/Nm3, document: CDM TOOL14, cite: default values, is: Density of methane at 20 degC and 1 atm}
  EF_EL_digester: {symbol: EF_EL, value: 1.3, unit: tCO2/MWh, document: CDM TOOL14, cite: unmetered electricity, is: Emission factor of a digester's unmetered electricity}
  B_o_digestate: {symbol: B_o, value: 0.25, unit: tCH4/tCOD, document: CDM TOOL14, cite: liquid digestate, is: Most methane that the digestate can make}

tables:
  NCV_lower:
    symbol: NCV
    is: Net calorific value, lower 95% bound
    unit: GJ/t
    document: IPCC 2006
    cite: vol. 2, table 1.2
    rows: {
      diesel: 41.4, residual fuel oil: 39.8, motor gasoline: 42.5, other kerosene: 42.4,
      LPG: 44.8, natural gas: 46.5, naphtha: 41.8, anthracite: 21.6,
      other bituminous coal: 19.9, sub-bituminous coal: 11.5, lignite: 5.5, petroleum coke: 29.7,
      peat: 7.8}
  NCV_upper:
    symbol: NCV
    is: Net calorific value, upper 95% bound
    unit: GJ/t
    document: IPCC 2006
    cite: vol. 2, table 1.2
    rows: {
      diesel: 43.3, residual fuel oil: 41.7, motor gasoline: 44.8, other kerosene: 45.2,
      LPG: 52.2, natural gas: 50.4, naphtha: 46.5, anthracite: 32.2,
      other bituminous coal: 30.5, sub-bituminous coal: 26.0, lignite: 21.6, petroleum coke: 41.9,
      peat: 12.5}
  EF_CO2_lower:
    symbol: EF_CO2
    is: CO2 factor, lower 95% bound
    unit: tCO2/TJ
    document: IPCC 2006
    cite: vol. 2, table 1.4
    rows: {
      diesel: 72.6, residual fuel oil: 75.5, motor gasoline: 67.5, other kerosene: 70.8,
      LPG: 61.6, natural gas: 54.3, naphtha: 69.3, anthracite: 94.6,
      other bituminous coal: 89.5, sub-bituminous coal: 92.8, lignite: 90.9, petroleum coke: 82.9,
      peat: 100}
  EF_CO2_upper:
    symbol: EF_CO2
    is: CO2 factor, upper 95% bound
    unit: tCO2/TJ
    document: IPCC 2006
    cite: vol. 2, table 1.4
    rows: {
      diesel: 74.8, residual fuel oil: 78.8, motor gasoline: 73.0, other kerosene: 73.7,
      LPG: 65.6, natural gas: 58.3, naphtha: 76.3, anthracite: 101,
      other bituminous coal: 99.7, sub-bituminous coal: 100, lignite: 115, petroleum coke: 115,
      peat: 108}
  EF_CO2_f:
    is: CO2 from freight
    unit: gCO2/t km
    document: CDM TOOL12
    cite: option B
    rows: {light: 245, heavy: 129, rail: 129}
  eta_flare:
    is: Default flare efficiency
    document: CDM TOOL06
    cite: default efficiencies
    rows: {open: 0.5, enclosed: 0.9, low height: 0.8}

  phi:
    is: Model correction for a baseline under application B
    document: CDM TOOL04
    cite: default values
    rows: {temperate dry: 0.80, temperate wet: 0.85, tropical dry: 0.80, tropical wet: 0.85}
  f:
    is: Share of methane destroyed where regulation names none
    document: AM0112 v01.0
    cite: para 34
    rows: {none: 0, capture only: 0, capture and flare: 0.2}
  MCF_SWDS:
    symbol: MCF
    is: Methane correction factor
    document: CDM TOOL04
    cite: default values
    rows: {managed anaerobic: 1.0, managed semi-aerobic: 0.5, unmanaged deep: 0.8, unmanaged shallow: 0.4, stockpile: 0.4}
  # The tool has no figure for rubber and leather or for nappies, so they earn no methane unless the user gives one.
  DOC_wet:
    symbol: DOC
    is: Degradable organic carbon per wet tonne
    unit: tC/t
    document: CDM TOOL04
    cite: default values
    rows: {
      wood: 0.43, paper: 0.40, textiles: 0.24, garden: 0.20, food: 0.15,
      domestic sludge: 0.05, industrial sludge: 0.09, pulp and paper sludge: 0.09,
      glass: 0, plastics: 0, metal: 0, other inert: 0, rubber and leather: 0, nappies: 0}
  DOC_dry:
    symbol: DOC
    is: Degradable organic carbon per dry tonne
    unit: tC/t
    document: CDM TOOL04
    cite: default values
    rows: {wood: 0.50, paper: 0.44, textiles: 0.30, garden: 0.49, food: 0.38, glass: 0, plastics: 0, metal: 0, other inert: 0}
  ODM:
    symbol: ODM_default
    is: Organic dry matter that a sludge's default carbon assumes
    unit: "%"
    document: CDM TOOL04
    cite: default values
    rows: {domestic sludge: 10, industrial sludge: 35, pulp and paper sludge: 35}
  k:
    is: Decay rate
    unit: 1/yr
    document: CDM TOOL04
    cite: decay rates
    rows: {
      "wood, temperate dry": 0.02, "wood, temperate wet": 0.03,
      "wood, tropical dry": 0.025, "wood, tropical wet": 0.035,
      "straw, temperate dry": 0.02, "straw, temperate wet": 0.03,
      "straw, tropical dry": 0.025, "straw, tropical wet": 0.035,
      "paper, temperate dry": 0.04, "paper, temperate wet": 0.06,
      "paper, tropical dry": 0.045, "paper, tropical wet": 0.07,
      "textiles, temperate dry": 0.04, "textiles, temperate wet": 0.06,
      "textiles, tropical dry": 0.045, "textiles, tropical wet": 0.07,
      "garden, temperate dry": 0.05, "garden, temperate wet": 0.10,
      "garden, tropical dry": 0.065, "garden, tropical wet": 0.17,
      "food, temperate dry": 0.06, "food, temperate wet": 0.185,
      "food, tropical dry": 0.085, "food, tropical wet": 0.40,
      "domestic sludge, temperate dry": 0.06, "domestic sludge, temperate wet": 0.185,
      "domestic sludge, tropical dry": 0.085, "domestic sludge, tropical wet": 0.40,
      "pulp and paper sludge, temperate dry": 0.03, "pulp and paper sludge, temperate wet": 0.03,
      "pulp and paper sludge, tropical dry": 0.03, "pulp and paper sludge, tropical wet": 0.03}
  simplified_CH4:
    symbol: Default_x
    is: Methane from municipal waste by climate and age in years
    unit: gCH4/t
    document: CDM TOOL04
    cite: simplified approach
    rows: {
      tropical wet 1: 5800, tropical wet 2: 4212, tropical wet 3: 3093,
      tropical wet 4: 2275, tropical wet 5: 1657, tropical wet 6: 1198,
      tropical wet 7: 867, tropical wet 8: 635, tropical wet 9: 474,
      tropical wet 10: 362, tropical wet 11: 284, tropical wet 12: 228,
      tropical wet 13: 189, tropical wet 14: 160, tropical wet 15: 138,
      tropical wet 16: 122, tropical wet 17: 109, tropical wet 18: 98,
      tropical wet 19: 90, tropical wet 20: 82, tropical wet 21: 76,
      tropical dry 1: 1856, tropical dry 2: 1724, tropical dry 3: 1601,
      tropical dry 4: 1487, tropical dry 5: 1381, tropical dry 6: 1281,
      tropical dry 7: 1189, tropical dry 8: 1103, tropical dry 9: 1024,
      tropical dry 10: 950, tropical dry 11: 881, tropical dry 12: 817,
      tropical dry 13: 757, tropical dry 14: 702, tropical dry 15: 651,
      tropical dry 16: 603, tropical dry 17: 559, tropical dry 18: 518,
      tropical dry 19: 480, tropical dry 20: 445, tropical dry 21: 413,
      temperate wet 1: 3382, temperate wet 2: 2913, temperate wet 3: 2511,
      temperate wet 4: 2163, temperate wet 5: 1861, temperate wet 6: 1599,
      temperate wet 7: 1371, temperate wet 8: 1174, temperate wet 9: 1004,
      temperate wet 10: 859, temperate wet 11: 734, temperate wet 12: 629,
      temperate wet 13: 539, temperate wet 14: 463, temperate wet 15: 399,
      temperate wet 16: 344, temperate wet 17: 298, temperate wet 18: 259,
      temperate wet 19: 226, temperate wet 20: 197, temperate wet 21: 173,
      temperate dry 1: 1399, temperate dry 2: 1325, temperate dry 3: 1254,
      temperate dry 4: 1188, temperate dry 5: 1125, temperate dry 6: 1065,
      temperate dry 7: 1008, temperate dry 8: 954, temperate dry 9: 904,
      temperate dry 10: 855, temperate dry 11: 810, temperate dry 12: 766,
      temperate dry 13: 725, temperate dry 14: 687, temperate dry 15: 650,
      temperate dry 16: 615, temperate dry 17: 582, temperate dry 18: 551,
      temperate dry 19: 521, temperate dry 20: 493, temperate dry 21: 467}

  EF_CH4_leak:
    symbol: EF_CH4_default
    is: Share of a digester's methane that leaks
    document: CDM TOOL14
    cite: methane leaks
    rows: {sealed tank: 0.028, UASB: 0.05, floating holder: 0.05, masonry: 0.10, fixed dome: 0.10, covered lagoon: 0.10, unknown: 0.10}
  F_EC:
    is: Electricity that a digester uses per methane made
    unit: MWh/tCH4
    document: CDM TOOL14
    cite: unmetered electricity
    rows: {lagoon: 0, unstirred tank: 0, high rate: 0.01, stirred tank: 1.02, solid waste: 1.54}
  F_ww:
    is: Methane from liquid digestate per methane made
    document: CDM TOOL14
    cite: liquid digestate
    rows: {two stage: 0.05, lagoon: 0.10, high rate: 0.15, unstirred tank: 0.20, stirred tank: 0.20, solid waste: 0.20}
  F_SD:
    is: Methane from solid digestate per methane made
    document: CDM TOOL14
    cite: solid digestate
    rows: {two stage: 0.15, lagoon: 0.35, high rate: 0.35, unstirred tank: 0.35, stirred tank: 0.35, solid waste: 0.35}
  MCF_digestate:
    symbol: MCF
    is: Methane conversion factor of a digestate pond
    document: CDM TOOL14
    cite: liquid digestate
    rows: {from 2 m: 0.8, from 1 m: 0.2}

  student_t_90:
    symbol: t
    is: Student's t for 90% confidence on both sides, by degrees of freedom
    document: Student's t-distribution
    cite: 95th percentile
    rows: {
      1: 6.314, 2: 2.920, 3: 2.353, 4: 2.132, 5: 2.015, 6: 1.943, 7: 1.895, 8: 1.860, 9: 1.833, 10: 1.812,
      11: 1.796, 12: 1.782, 15: 1.753, 20: 1.725, 30: 1.697, 60: 1.671, 120: 1.658}

terms:
  fuel_CO2: {symbol: E_FC, unit: tCO2, document: CDM TOOL03, cite: options A and B, is: CO2 from one fuel}
  electricity_CO2: {symbol: E_EC, unit: tCO2, document: CDM TOOL05, cite: generic approach, is: CO2 from one use of electricity}
  EF_EL_captive: {symbol: EF_EL, unit: tCO2/MWh, document: CDM TOOL05, cite: option B1, is: Emission factor of an off-grid plant}
  freight_CO2: {symbol: E_TR, unit: tCO2, document: CDM TOOL12, cite: options A and B, is: CO2 from one freight activity}
  PE_TR: {unit: tCO2, document: CDM TOOL12, cite: options A and B, is: CO2 from freight}
  flare_CO2e: {symbol: E_flare, unit: tCO2e, document: CDM TOOL06, cite: project emissions from flaring, is: Methane that one flare fails to destroy}
  M_dry: {unit: t dry, document: Readings, cite: G7, is: Dry matter in a wet mass}
  biomass_energy: {symbol: E_biomass, unit: GJ, document: Readings, cite: G7, is: Energy in one kind of biomass}

  phi_measured: {symbol: phi, document: CDM TOOL04, cite: model correction, is: Model correction from the six uncertainties}
  MCF_water_table: {symbol: MCF, document: CDM TOOL04, cite: water table, is: Methane correction factor of a site with standing water}
  DOC_f_measured: {symbol: DOC_f, document: CDM TOOL04, cite: measured DOC_f, is: Share of the degradable carbon that decomposes}
  DOC_stock: {unit: tC, document: CDM TOOL04, cite: first-order decay, is: Degradable carbon left from earlier waste}
  DOC_decayed: {unit: tC, document: CDM TOOL04, cite: first-order decay, is: Carbon that would have decomposed}

  digester_Q_CH4: {symbol: Q_CH4, unit: tCH4, document: CDM TOOL14, cite: methane produced, is: Methane made by the digester}
  digester_EC: {symbol: PE_AD_EC, unit: tCO2, document: CDM TOOL14, cite: electricity, is: Electricity for the digester}
  digester_FC: {symbol: PE_AD_FC, unit: tCO2, document: CDM TOOL14, cite: fossil fuel, is: Fuel for the digester}
  digester_CH4: {symbol: PE_AD_CH4, unit: tCO2e, document: CDM TOOL14, cite: methane leaks, is: Methane that leaks from the digester}
  digester_flare: {symbol: PE_AD_flare, unit: tCO2e, document: CDM TOOL14, cite: flaring, is: Methane that the digester's flares fail to destroy}
  digester_digestate: {symbol: E_digestate, unit: tCO2e, document: CDM TOOL14, cite: digestate, is: Methane from digestate kept anaerobically}

  year_share: {document: Readings, cite: G4, is: Days covered over days in the year}
  period_share: {document: Readings, cite: G4, is: Days covered over days in the monitoring period}
  creditable: {document: Readings, cite: G9 and G14, is: "The days lie in a crediting period, and no applicability condition fails"}
  credits: {unit: tCO2e, document: Readings, cite: G2 and G3, is: Whole tonnes earned after any deficit is repaid}
  deficit: {unit: tCO2e, balance: true, document: Readings, cite: G3, is: Negative reductions that later periods must repay}

aliases:
  gas oil: diesel
  diesel oil: diesel
  HSD: diesel
  fuel oil: residual fuel oil
  heavy fuel oil: residual fuel oil
  furnace oil: residual fuel oil
  gasoline: motor gasoline
  petrol: motor gasoline
  kerosene: other kerosene
  liquefied petroleum gas: LPG
  bituminous coal: other bituminous coal
  petcoke: petroleum coke
  paper/cardboard: paper
  paper and cardboard: paper
  cardboard: paper
  pulp: paper
  food waste: food
  garden and park: garden
  garden and park waste: garden
  garden waste: garden
  empty fruit bunches: garden
  textile: textiles
  plastic: plastics
  metals: metal
  inert: other inert
  other inert waste: other inert
  diapers: nappies
