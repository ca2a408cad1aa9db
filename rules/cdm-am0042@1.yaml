# Equation numbers 13, 14 and 15 are each used twice, so those citations name their section (reading A1).
name: cdm-am0042
version: 1
document: AM0042 v01
method: am0042
includes: [cdm-tools@1]

constants:
  EF_N2O_N_dir: {value: 0.01, cite: data not monitored, is: N2O-N emitted directly per nitrogen applied}
  EF_N2O_N_ATD: {value: 0.01, cite: data not monitored, is: N2O-N per nitrogen volatilised}
  EF_N2O_N_L: {value: 0.0075, cite: data not monitored, is: N2O-N per nitrogen leached}
  Frac_GASF: {value: 0.1, cite: data not monitored, is: Share of synthetic nitrogen that volatilises}
  Frac_GASM: {value: 0.2, cite: data not monitored, is: Share of organic nitrogen that volatilises}
  Frac_LEACH: {value: 0.3, cite: data not monitored, is: Share of nitrogen lost by leaching and run-off}
  C_f: {value: 1, cite: data monitored, is: Share of the biomass on a field that burns}
  U_EF_CH4: {value: 300, unit: "%", cite: table 2, is: Uncertainty of the default methane factors}
  surplus_ratio: {value: 1.25, cite: "table 6, L2", is: Least ratio of available to used residues}
  mainly_fired: {value: 0.5, document: Readings, cite: A8, is: Share of fuel energy that plantation biomass must exceed}

tables:
  EF_CH4_BF:
    is: Default methane factor for burning biomass
    unit: kgCH4/TJ
    cite: table 2
    rows: {wood waste: 30, black liquor: 3, other solid: 30, liquid: 3}
  conservativeness:
    symbol: CF
    is: Conservativeness factor, by the top of the uncertainty band in per cent
    cite: table 3
    rows: {10: 1.02, 30: 1.06, 50: 1.12, 100: 1.21, above: 1.37}

terms:
  BE: {unit: tCO2e, cite: eq. 1, is: Baseline emissions}
  PE: {unit: tCO2e, cite: eq. 2, is: Project emissions}
  PE_FC_onsite: {unit: tCO2, cite: eq. 3, is: Fuel burnt on site}
  PE_EC: {unit: tCO2, cite: eq. 4, is: Electricity consumed on site}
  PE_TP: {unit: tCO2, cite: "section c, eq. 5 to 7", is: Transport of biomass}
  PE_TP_trips: {unit: tCO2, cite: eq. 5, is: Transport by number of trips}
  PE_TP_loads: {unit: tCO2, cite: eq. 6, is: Transport by truck load}
  PE_TP_fuel: {unit: tCO2, cite: eq. 7, is: Transport by fuel burnt}
  PE_BF: {unit: tCO2e, cite: eq. 8, is: Methane from burning biomass in the plant}
  EF_CH4_BF_applied: {unit: tCH4/GJ, cite: "section d, table 3", is: Methane factor times its conservativeness factor}
  PE_FC_PL: {unit: tCO2, cite: eq. 9, is: Fuel burnt on the plantation}
  PE_FP: {unit: tCO2e, cite: eq. 10, is: Production of synthetic fertiliser}
  PE_FA: {unit: tCO2e, cite: eq. 11, is: Nitrous oxide from applying fertiliser}
  F_SN: {unit: tN, cite: data monitored, is: Nitrogen in synthetic fertiliser}
  PE_N2O_N_dir: {unit: tN2O-N, cite: eq. 12, is: Direct N2O-N}
  PE_N2O_N_ind: {unit: tN2O-N, cite: "section g, eq. 13", is: Indirect N2O-N}
  PE_N2O_N_ind_ATD: {unit: tN2O-N, cite: "section g, eq. 14", is: N2O-N from deposition of volatilised nitrogen}
  PE_N2O_N_ind_L: {unit: tN2O-N, cite: "section g, eq. 15", is: N2O-N from leaching and run-off}
  PE_BB: {unit: tCO2e, cite: "section h, eq. 13", is: Field burning}
  LE: {unit: tCO2e, cite: "leakage, eq. 14", is: Leakage}
  E_LE: {unit: GJ, cite: "leakage, table 6", is: Energy of a residue for which leakage is not ruled out}
  E_former_user: {unit: GJ, cite: "leakage, eq. 15", is: Energy of the former user's fuels for which leakage is not ruled out}
  ER: {unit: tCO2e, cite: eq. 16, is: Emission reductions}

checks:
  mainly_plantation_biomass: {cite: applicability, is: More than half of the fuel energy is plantation biomass}
  residue_baseline: {cite: applicability, is: The fate of every residue is one of B1 to B5}

declarations:
  new_grid_plant: {cite: applicability, is: The plant is new and connected to the grid}
  no_earlier_generation: {cite: applicability, is: No power was generated at the site before}
  grid_identified: {cite: applicability, is: The grid's boundaries and characteristics are known}
  stored_under_a_year: {cite: applicability, is: Biomass is stored for no more than a year}
  new_dedicated_plantation: {cite: applicability, is: The plantation is new and supplies only this project}
  no_chemical_processing: {cite: applicability, is: The biomass is not processed chemically}
  no_soil_carbon_loss: {cite: applicability, is: Site preparation causes no lasting loss of soil carbon}
  direct_planting: {cite: applicability, is: The land is planted or seeded directly}
  regeneration: {cite: applicability, is: After harvest the crop is replanted or sprouts by itself}
  no_grazing: {cite: applicability, is: No animals graze on the plantation}
  no_irrigation: {cite: applicability, is: The plantation is not irrigated}
  degraded_land: {cite: applicability, is: The land was severely degraded and would have had no farming or forestry}
  grid_baseline: {cite: applicability, is: Without the project the grid would have made the power}
  former_user_known: {cite: applicability, is: Any plant that would have used a residue as feedstock is known and its fuels are monitored}
  region_unchanged: {cite: leakage, is: The region for approaches L2 to L4 is the one first defined}
  additionality: {cite: additionality, is: The project is additional}
  baseline_still_valid: {cite: 2nd and 3rd crediting periods, is: At each renewal the baseline still applies}

variants:
  fate aerobic decay: B1
  fate anaerobic decay: B2
  fate open burning: B3
  fate energy elsewhere: B4
  fate feedstock: B5
  fate fertiliser: B6
  fate project without credits: B7
  fate energy on site: B8
  fate biofuel: B8
  fate other or unknown: B8
