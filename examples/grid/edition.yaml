# Made up. Run: biomass grid publish examples/grid/edition.yaml --data DIR
grid: Example Island
publisher: Grid Office
edition: "2025"
published: 2025-06-30
source: Grid Office, Emission factors 2025, table 1
years:
- {year: 2023, operating_margin: 0.82 tCO2/MWh, build_margin: 0.54 tCO2/MWh}
- {year: 2024, operating_margin: 0.8 tCO2/MWh, build_margin: 0.5 tCO2/MWh, combined_margin: 0.65 tCO2/MWh}
