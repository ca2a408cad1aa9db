# Made up. These figures come from a separate calculator, model-written from the text and the readings.
expect:
  2025: {EG_PJ: 40515.6, EG_BL_grid: 40515.6, BE_EL: 30674.3608, PE_SOC: 2864.1449, PE_SF: 2801.049, PE_SA: 134.9241, PE_BSH_EC: 598.2015, PE_BB: 9943.5299, PE_BC: 16341.8493, PE_BT: 227.7736, PE_BP_ww: 176.8605, PE_BP: 176.8605, PE_Biomass: 16746.4834, BE: 30674.3608, PE: 16746.4834, LE: 0, ER: 13927.8774, credits: 13927, deficit: 0.0}
  2032: {EG_PJ: 41956.2, EG_BL_grid: 41956.2, BE_EL: 26927.4892, PE_SOC: 0, PE_SF: 1166.9875, PE_BC: 1166.9875, PE_BT: 238.9637, PE_Biomass: 1405.9511, BE: 26927.4892, PE: 1405.9511, LE: 0, ER: 25521.538, credits: 25521, deficit: 0.0}
