# Made up. These figures come from a separate calculator, model-written from the text and the readings.
expect:
  2025: {EG_PJ: 79284.2, EG_BL_BR: 11165.9723, EG_BL_FF: 19319.738, EG_BL_grid: 28432.4, EG_BL_FF_grid: 20366.0897, BE_EL: 59555.4052, BE: 59555.4052, PE: 0.0, LE: 0, ER: 59555.4052, credits: 59555, deficit: 0.0}
  2026: {EG_PJ: 77331.2, EG_BL_BR: 11656.7509, EG_BL_FF: 19319.738, EG_BL_grid: 19509.2491, EG_BL_FF_grid: 26845.462, BE_EL: 56736.407, BE: 56736.407, PE: 0.0, LE: 0, ER: 56736.407, credits: 56736, deficit: 0.0}
  2027: {EG_PJ: 81291.1, EG_BL_BR: 11828.1331, EG_BL_FF: 19319.738, EG_BL_grid: 25463.23, EG_BL_FF_grid: 24679.9989, BE_EL: 58788.4083, BE: 58788.4083, PE: 0.0, LE: 0, ER: 58788.4083, credits: 58788, deficit: 0.0}
