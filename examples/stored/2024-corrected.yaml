# Made up. 2024 again, after the export meter was found to read high.
periods:
- year: 2024
  am0042:
    net_generation: 19500 MWh
    electricity: 100 MWh
    plantation_biomass:
    - {type: acacia, dry_mass: 16000 t, ncv: 18 GJ/t}
    none: [fuel, auxiliary_fuel, residues, transport, plantation]
