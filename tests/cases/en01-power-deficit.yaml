# Made up. These figures come from a separate calculator, model-written from the text and the readings.
expect:
  2025: {EG_PJ: 150.0, EG_BL_grid: 150.0, BE_EL: 120.0, LE_BR_Div: 150.0, BE: 120.0, PE: 0.0, LE: 150.0, ER: -30.0, credits: 0, deficit: 30.0}
  2026: {EG_PJ: 125.0, EG_BL_grid: 125.0, BE_EL: 100.0, BE: 100.0, PE: 0.0, LE: 0.0, ER: 100.0, credits: 70, deficit: 0.0}
