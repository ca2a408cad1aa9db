name: cdm-tool07
version: 1
document: CDM TOOL07 v07.0
method: grid

tables:
  w_OM:
    is: Default weight of the operating margin
    cite: combined margin
    rows: {first crediting period: 0.5, later crediting periods: 0.25, wind or solar: 0.75}

terms:
  w_OM: {cite: combined margin, is: Weight of the operating margin}
  w_BM: {cite: combined margin, is: Weight of the build margin}
  EF_grid_OM: {unit: tCO2/MWh, cite: operating margin, is: Operating margin}
  EF_grid_BM: {unit: tCO2/MWh, cite: build margin, is: Build margin}
  EF_grid_CM: {unit: tCO2/MWh, cite: combined margin, is: Combined margin}
