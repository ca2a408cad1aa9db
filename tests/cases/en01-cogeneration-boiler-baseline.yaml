# Made up. These figures come from a separate calculator, model-written from the text and the readings.
expect:
  2025: {EL_BL: 25552.5, EL_BL_GR: 25552.5, HG_BL_BR: 31478.9464, FF_BL_HG: 494210.0992, HC_balance_FF: 405821.0391, HG_BL_FF: 412171.2228, case: 3.2.3.2 then 4.1.1, PE_GR1: 867.788, BE_BR: 2699.7088, PE_CBR: 887.5941, PE_BRT: 441.3555, PE_Biomass: 441.3555, PE_FF: 5228.4851, BE: 69539.0971, PE: 7425.2227, LE: 0, ER: 62113.8744, credits: 62113, deficit: 0.0}
