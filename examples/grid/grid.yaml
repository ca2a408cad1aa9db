# Made up, as is plants.csv. Run: biomass grid calculate examples/grid/grid.yaml --plants
title: A small grid
year: 2024
timing: ex post
plant_tables: plants.csv
imports:
- {name: Neighbour, net_import: 500 GWh, emission_factor: 0.6 tCO2/MWh}
years:
- {year: 2020, must_run_share: 27 %}
- {year: 2021, must_run_share: 26 %}
- {year: 2022, must_run_share: 24 %}
- {year: 2023, must_run_share: 23 %}
crediting_period: 1
