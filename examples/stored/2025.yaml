# Made up. The second monitoring period of plant.yaml.
periods:
- year: 2025
  am0042:
    net_generation: 21000 MWh
    electricity: 100 MWh
    plantation_biomass:
    - {type: acacia, dry_mass: 16000 t, ncv: 18 GJ/t}
    none: [fuel, auxiliary_fuel, residues, transport, plantation]
