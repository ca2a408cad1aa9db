# Made up. These figures come from a separate calculator, model-written from the text and the readings.
expect:
  2024: {PE_BRP_electricity: 921.6493, PE_BRP_fuel: 249.9017, PE_BRP_COMP: 1636.4768, PE_BRP_AD: 5227.8872, PE_BRP_ww: 817.5966, PE_BRP_additives: 271.9835, PE_BRP: 9125.495, PE_Biomass: 9125.495, LE_BR_Div: 5947.4579, BE: 118530.4, PE: 9125.495, LE: 5947.4579, ER: 93111.7023, credits: 93111, deficit: 0.0}
  2025: {PE_BRP_COMP: 2508.4393, PE_BRP_additives: 56.3305, PE_BRP: 2564.7698, PE_Biomass: 2564.7698, BE: 121064.9, PE: 2564.7698, LE: 0.0, ER: 106650.1172, credits: 106650, deficit: 0.0}
