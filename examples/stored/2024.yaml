# Made up. The first monitoring period of plant.yaml.
periods:
- year: 2024
  am0042:
    net_generation: 20000 MWh
    electricity: 100 MWh
    plantation_biomass:
    - {type: acacia, dry_mass: 16000 t, ncv: 18 GJ/t}
    none: [fuel, auxiliary_fuel, residues, transport, plantation]
