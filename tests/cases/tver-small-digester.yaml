# Made up. These figures come from a separate calculator, model-written from the text and the readings.
expect:
  2025: {PE_BRT: 165.981, PE_BRP_AD: 1759.5379, PE_BRP: 1759.5379, PE_Biomass: 1925.5189, LE_BR_Div: 2114.857, LE_BRP: 468.2775, BE: 14873.5, PE: 1925.5189, LE: 2583.1345, ER: 10364.8466, credits: 10364, deficit: 0.0}
