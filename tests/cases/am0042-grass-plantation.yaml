# Made up. These figures come from a separate calculator, model-written from the text and the readings.
expect:
  2012: {PE_FC_onsite: 273.0342, PE_EC: 294.3488, PE_TP: 217.0987, PE_BF: 747.5045, PE_FC_PL: 531.7095, PE_FP: 578.125, PE_FA: 1187.4777, PE_BB: 486.6391, BE: 44119.2956, PE: 4315.9376, LE: 9188.2044, ER: 30615.1536, credits: 30615, deficit: 0.0}
  2013: {PE_FC_onsite: 200.4842, PE_EC: 280.979, PE_TP: 235.0511, PE_BF: 955.6663, PE_FC_PL: 462.8142, PE_FP: 531.505, PE_FA: 1098.9465, PE_BB: 40.5315, BE: 46602.4918, PE: 3805.9777, LE: 0.0, ER: 42796.5141, credits: 42796, deficit: 0.0}
