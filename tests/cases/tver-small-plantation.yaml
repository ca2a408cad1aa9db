# Made up. These figures come from a separate calculator, model-written from the text and the readings.
expect:
  2024: {PE_SOC: 5123.3964, PE_SF: 8496.6282, PE_SA: 68.5545, PE_BSH_EC: 202.8879, PE_BB: 4098.8524, PE_BC: 17990.3194, PE_BT: 1053.8999, PE_Biomass: 19044.2192, BE: 31482.6, PE: 19259.1192, LE: 0, ER: 12223.4808, credits: 12223, deficit: 0.0}
  2025: {PE_SOC: 5123.3964, PE_SF: 1316.4185, PE_BC: 6439.8149, PE_BT: 1106.2624, PE_Biomass: 7546.0772, LE_BC: 3820.6684, BE: 33017.2, PE: 7546.0772, LE: 3820.6684, ER: 21650.4543, credits: 21650, deficit: 0.0}
  2026: {PE_SOC: 5123.3964, PE_SF: 1240.8654, PE_BC: 6364.2617, PE_BT: 1084.0294, PE_Biomass: 7448.2912, LE_BC: 3722.3713, BE: 32264.1, PE: 7448.2912, LE: 3722.3713, ER: 21093.4375, credits: 0, deficit: 0.0}
