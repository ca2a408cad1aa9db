# Made up. These figures come from a separate calculator, model-written from the text and the readings.
expect:
  2025: {EG_PJ: 17727.8, EG_BL_BR: 5123.6264, EG_BL_FF: 12604.1736, BE_EL: 8403.6398, BE: 8403.6398, PE: 0.0, LE: 0, ER: 8403.6398, credits: 8403, deficit: 0.0}
