# Made up. These figures come from a separate calculator, model-written from the text and the readings.
expect:
  2025: {BE_CH4: 1931.3898, BE_EG: 13243.4285, PE_COM_CO2: 10203.6677, PE_COM_CH4_N2O: 511.222, BE: 15174.8183, PE: 10714.8896, LE: 245.2259, ER: 4214.7027, credits: 4214, deficit: 0.0}
