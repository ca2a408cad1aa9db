# Made up. The project of docs/projects.md, before it has any monitoring period.
title: Acacia power plant
registration: {registry: Example Registry, number: "1042"}
crediting_periods:
- {from: 2024-01-01, length: 7 years}
applicability: holds
gwp: {ch4: 25, n2o: 298}
grid_factor: 0.8 tCO2/MWh
am0042:
  woody: true
  inside_ar_project: true
