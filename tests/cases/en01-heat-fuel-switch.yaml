# Made up. These figures come from a separate calculator, model-written from the text and the readings.
expect:
  2025: {HG_PJ_biomass_total: 260053.5555, HG_PJ_biomass: 260053.5555, BE_HG: 23596.8877, PE_EC: 561.8288, PE_BRT: 320.7266, PE_Biomass: 320.7266, PE_FF: 2972.3069, BE: 23596.8877, PE: 3854.8623, LE: 0, ER: 19742.0253, credits: 19742, deficit: 0.0}
  2026: {HG_PJ_biomass_total: 282413.9831, HG_PJ_biomass: 282413.9831, BE_HG: 18573.7684, PE_EC: 559.3059, PE_BRT: 332.6112, PE_Biomass: 332.6112, PE_FF: 686.5944, BE: 18573.7684, PE: 1578.5115, LE: 0, ER: 16995.2569, credits: 16995, deficit: 0.0}
