# Made up. These figures come from a separate calculator, model-written from the text and the readings.
expect:
  2022: {PE_EC: 381.6445, PE_TP: 297.0516, PE_BF: 378.8832, PE_FC_PL: 462.1825, PE_FP: 366.996, PE_FA: 268.8338, BE: 48219.6945, PE: 2155.5916, LE: 3507.3963, ER: 42556.7067, credits: 42556, deficit: 0.0}
  2023: {PE_EC: 364.2311, PE_TP: 278.9201, PE_BF: 393.0653, PE_FC_PL: 451.8182, PE_FA: 59.1329, BE: 46764.3322, PE: 1547.1676, LE: 3165.8379, ER: 42051.3267, credits: 42051, deficit: 0.0}
