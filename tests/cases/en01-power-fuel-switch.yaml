# Made up. These figures come from a separate calculator, model-written from the text and the readings.
expect:
  2025: {EG_PJ: 65413.7, EG_BL_FF: 28761.3, EG_BL_grid: 11539.7, EG_BL_FF_grid: 25112.7, BE_EL: 39894.3682, PE_FF: 1157.0253, BE: 39894.3682, PE: 1157.0253, LE: 0, ER: 38737.3429, credits: 38737, deficit: 0.0}
  2026: {EG_PJ: 44511.7, EG_BL_FF: 28761.3, EG_BL_grid: 0, EG_BL_FF_grid: 15750.4, BE_EL: 24846.1607, BE: 24846.1607, PE: 0.0, LE: 0, ER: 24846.1607, credits: 24846, deficit: 0.0}
  2027: {EG_PJ: 21093.7, EG_BL_FF: 21093.7, EG_BL_grid: 0, EG_BL_FF_grid: 0.0, BE_EL: 12199.3979, BE: 12199.3979, PE: 0.0, LE: 0, ER: 12199.3979, credits: 12199, deficit: 0.0}
  2028: {EG_PJ: 66716.9, EG_BL_FF: 28761.3, EG_BL_grid: 12842.9, EG_BL_FF_grid: 25112.7, BE_EL: 40170.8085, PE_FF: 34998.7534, BE: 40170.8085, PE: 34998.7534, LE: 0, ER: 5172.0552, credits: 0, deficit: 0.0}
