# Made up. These figures come from a separate calculator, model-written from the text and the readings.
expect:
  2019: {PE_EC: 158.5674, PE_TP: 62.3031, PE_BF: 522.6322, BE: 30073.412, PE: 743.5027, LE: 0.0, ER: 29329.9093, credits: 29329, deficit: 0.0}
