# Made up, except for the grid factor. "helm test" holds its result against figures.csv.
# At the published 0.7567393 tCO2/MWh: BE is 10,000 MWh of it and PE_EC 100 MWh. PE_TP is 1,000 x 20 km x 1 kg.
title: Installation test
applicability: holds
crediting_periods:
- {from: 2023-04-01, length: 7 years}
gwp: {ch4: 25, n2o: 298}
grid_factor:
  catalogue: {grid: india, edition: "21", timing: ex post, lag: 0}
am0042:
  woody: true
  inside_ar_project: true
periods:
- from: 2023-04-01
  to: 2023-12-31
  am0042:
    net_generation: 10000 MWh
    electricity: 100 MWh
    plantation_biomass:
    - {type: acacia, dry_mass: 8000 t, ncv: 18 GJ/t, methane_factor: 0 kgCH4/TJ, methane_factor_uncertainty: 0}
    transport:
    - {trips: 1000, return_distance: 20 km, emission_factor: 1 kgCO2/km}
    none: [fuel, auxiliary_fuel, residues, plantation]
