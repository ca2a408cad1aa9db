# Made up. These figures come from a separate calculator, model-written from the text and the readings.
expect:
  2025: {EG_PJ: 36964.6, EG_BL_BR: 12209.1928, EG_BL_grid: 24755.4072, BE_EL: 18742.3188, BE_BR: 1277.2906, PE_CBR: 639.7361, BE: 20019.6094, PE: 639.7361, LE: 0, ER: 19379.8733, credits: 19379, deficit: 0.0}
  2026: {EG_PJ: 29485.7, EG_BL_BR: 10621.8928, EG_BL_grid: 18863.8072, BE_EL: 13887.5348, BE_BR: 973.0995, PE_CBR: 513.4954, BE: 14860.6343, PE: 513.4954, LE: 0, ER: 14347.1389, credits: 14347, deficit: 0.0}
