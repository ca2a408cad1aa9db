# docs/grid.md says which of these figures were not checked against the tool's own text.
name: cdm-tool07
version: 1
document: CDM TOOL07 v07.0
method: grid
includes: [cdm-tools@1]

constants:
  must_run_limit: {value: 50, unit: "%", cite: choice of method, is: Low-cost/must-run share from which the simple method is barred}
  must_run_years: {value: 5, cite: choice of method, is: Years over which the low-cost/must-run share is averaged}
  ex_ante_years: {value: 3, cite: ex-ante option, is: Years in the ex-ante operating margin}
  dispatch_share: {value: 10, unit: "%", cite: dispatch data analysis, is: Least share of an hour's generation that is on the margin}
  sample_share: {value: 20, unit: "%", cite: build margin, is: Share of generation that the sample must reach}
  sample_units: {value: 5, cite: build margin, is: Least number of units in the sample}
  sample_age: {value: 10, unit: yr, cite: build margin, is: Age above which a unit is old}
  EF_import: {symbol: EF_EL, value: 0, unit: tCO2/MWh, cite: imports, is: Emission factor of net imports}
  EF_no_fuel: {symbol: EF_EL, value: 0, unit: tCO2/MWh, cite: option A3, is: Emission factor of a plant that burns no fossil fuel}

tables:
  w_OM:
    is: Default weight of the operating margin
    cite: combined margin
    rows: {first crediting period: 0.5, later crediting periods: 0.25, wind or solar: 0.75}
  must_run:
    is: Words for a fuel or a type of plant, with 1 for those that are low-cost/must-run
    cite: definitions
    rows: {
      hydro: 1, hydropower: 1, hydroelectric: 1, hydel: 1, water: 1, wind: 1, windpower: 1, solar: 1, PV: 1, photovoltaic: 1, geothermal: 1,
      nuclear: 1, tidal: 1, renewable: 1, renewables: 1, biomass: 1, bagasse: 1, biogas: 1, husk: 1, wood: 1,
      thermal: 0, fossil: 0, coal: 0, lignite: 0, anthracite: 0, bituminous: 0, coke: 0, peat: 0, gas: 0, LNG: 0, LPG: 0, CCGT: 0, OCGT: 0,
      oil: 0, HFO: 0, diesel: 0, naphtha: 0, kerosene: 0}
  EF_CO2_family:
    symbol: EF_CO2
    is: CO2 factor, the lowest lower 95% bound among fuels of this kind
    unit: tCO2/TJ
    document: IPCC 2006
    cite: vol. 2, table 1.4
    rows: {coal: 89.5, oil: 72.6}
  eta_to_2000:
    symbol: eta
    is: Default efficiency of a unit built up to 2000
    unit: "%"
    document: CDM TOOL09
    cite: default efficiencies of power plants
    rows: {coal subcritical: 37, oil steam: 37.5, gas steam: 37.5, oil open cycle: 30, gas open cycle: 30, oil combined cycle: 46, gas combined cycle: 46}
  eta_after_2000:
    symbol: eta
    is: Default efficiency of a unit built after 2000
    unit: "%"
    document: CDM TOOL09
    cite: default efficiencies of power plants
    rows: {
      coal subcritical: 39, coal supercritical: 45, coal ultra-supercritical: 50, coal IGCC: 50, oil steam: 39, gas steam: 37.5,
      oil open cycle: 39.5, gas open cycle: 39.5, oil combined cycle: 46, gas combined cycle: 60}

terms:
  plant_CO2: {symbol: E_CO2, unit: tCO2, cite: options A1 to A3, is: CO2 from one plant}
  EF_EL: {unit: tCO2/MWh, cite: options A1 to A3, is: Emission factor of one plant}
  EG_total: {unit: MWh, cite: build margin, is: Net generation of the grid's plants}
  share_LCMR_year: {symbol: share_LCMR, cite: choice of method, is: Low-cost/must-run share of one year's generation}
  share_LCMR: {cite: choice of method, is: Low-cost/must-run share of generation}
  EG_OM: {unit: MWh, cite: operating margin, is: Generation that the operating margin covers}
  EG_LCMR: {unit: MWh, cite: simple adjusted operating margin, is: Low-cost/must-run generation and imports}
  EF_LCMR: {unit: tCO2/MWh, cite: simple adjusted operating margin, is: Emission factor of low-cost/must-run plants and imports}
  EF_others: {unit: tCO2/MWh, cite: simple adjusted operating margin, is: Emission factor of the other plants}
  load_LCMR: {unit: MWh, cite: simple adjusted operating margin, is: Hourly load up to which low-cost/must-run generation fills the load duration curve}
  lambda: {cite: simple adjusted operating margin, is: Share of hours in which low-cost/must-run plants are on the margin}
  EF_DD: {unit: tCO2/MWh, cite: dispatch data analysis, is: Emission factor of the plants dispatched last in one hour}
  EF_grid_OM_simple: {unit: tCO2/MWh, cite: simple operating margin, is: Simple operating margin of one year}
  EF_grid_OM_adj: {unit: tCO2/MWh, cite: simple adjusted operating margin, is: Simple adjusted operating margin of one year}
  EF_grid_OM_DD: {unit: tCO2/MWh, cite: dispatch data analysis, is: Dispatch data operating margin}
  EF_grid_OM_ave: {unit: tCO2/MWh, cite: average operating margin, is: Average operating margin of one year}
  EG_target: {unit: MWh, cite: build margin, is: Generation that the sample must reach}
  EG_BM: {unit: MWh, cite: build margin, is: Net generation of the sample}
  share_BM: {cite: build margin, is: The sample's share of the grid's generation}
  w_OM: {cite: combined margin, is: Weight of the operating margin}
  w_BM: {cite: combined margin, is: Weight of the build margin}
  EF_grid_OM: {unit: tCO2/MWh, cite: operating margin, is: Operating margin}
  EF_grid_BM: {unit: tCO2/MWh, cite: build margin, is: Build margin}
  EF_grid_CM: {unit: tCO2/MWh, cite: combined margin, is: Combined margin}
  EF_grid: {unit: tCO2/MWh, cite: vintage of the data, is: Emission factor of the grid}

aliases:
  gas: natural gas
  LNG: natural gas
  HFO: residual fuel oil
  other bituminous: other bituminous coal
  # India's Central Electricity Authority writes four letters.
  LIGN: lignite
  DISL: diesel
  NAPT: naphtha
