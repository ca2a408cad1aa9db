name: in-bm-en01-cogeneration
version: 1
document: BM EN01 v1.0
method: bm-en01-cogeneration
includes: [in-bm-en01@1]

constants:
  GGL_default: {value: 0.05, cite: para 82, is: Losses of the turbine and generator}
  least_engine_efficiency: {value: 0.5, document: Readings, cite: E2, is: Least efficiency of a cogeneration engine}
  negligible_share: {value: 1e-12, document: Readings, cite: E5, is: Share of an amount below which what is left of it counts as nothing}

terms:
  BE: {unit: tCO2e, cite: "para 37, eq. 1", is: Baseline emissions}
  BE_EL: {unit: tCO2, cite: "para 37, eq. 1", is: Baseline emissions of electricity}
  BE_HG: {unit: tCO2, cite: "para 37, eq. 1", is: Baseline emissions of fossil fuel for process heat}

  HC_BL: {unit: GJ, cite: para 39, is: Baseline process heat}
  h_ratio: {cite: para 66, is: Enthalpy at the process over that at the generators}
  CAP_EG_total: {unit: MWh, cite: "para 41, eq. 2", is: Most electricity that the baseline's engines could make}
  EL_max: {unit: MWh, cite: "para 41, eq. 2", is: Most electricity that one engine could make}
  HC_max: {unit: GJ, cite: footnote 15, is: Most process heat that one engine could give}
  HG_max: {unit: GJ, cite: footnotes 14 and 22, is: Most heat that one generator could make}
  eta_BL_HG_BR: {cite: para 42, is: Efficiency of a heat generator on biomass}
  eta_BL_HG_FF: {cite: para 42, is: Efficiency of a heat generator on fossil fuel}
  eta_BL_EG_CG: {cite: para 42, is: Efficiency of a cogeneration engine}
  eta_BL_EG_PO: {cite: para 42, is: Efficiency of a power-only engine}
  HPR_BL: {cite: "para 43, eq. 3", is: Highest heat-to-power ratio of three years}

  EL_BL: {unit: MWh, cite: "para 44, eq. 4", is: Baseline electricity}
  EL_BL_GR: {unit: MWh, cite: "para 45, eq. 5", is: Baseline electricity from the grid}
  EF_EG_GR: {unit: tCO2/MWh, cite: para 47, is: Emission factor of the grid}
  EF_EG_FF: {unit: tCO2/MWh, cite: paras 48 and 49, is: Emission factor of the baseline's own fossil power}
  EF_FF_option_A: {unit: tCO2/MWh, cite: para 49, is: Emission factor of a fossil plant by the electricity tool}
  EF_FF_option_B: {unit: tCO2/MWh, cite: "para 49, eq. 6", is: Emission factor of a fossil plant by its fuel and efficiency}
  eta_BL_FF: {cite: parameter table 18, is: Efficiency of a fossil power plant}

  BR_highest: {symbol: BR_HIST, unit: t dry, cite: para 51(d), is: Highest use of a residue on site in three earlier years}
  HG_BL_BR: {unit: GJ, cite: "para 50, eq. 7", is: Baseline heat from biomass}
  HG_BL_BR_h: {unit: GJ, cite: "para 50, eq. 7", is: Heat from one type of biomass in one generator}
  E_B5_left: {unit: GJ, cite: para 51, is: Energy of the biomass still to be allocated}
  HG_room: {unit: GJ, cite: footnotes 14 and 22, is: Heat that a generator can still make}

  HC_per_HG: {cite: "para 53, eq. 9", is: Process heat that an engine gives per unit of heat taken in}
  HG_BL_BR_CG_i: {unit: GJ, cite: para 54, is: Biomass heat taken by one cogeneration engine}
  EL_BL_BR_CG_i: {unit: MWh, cite: "para 53, eq. 8", is: Electricity that one engine cogenerates from biomass}
  HC_BL_BR_CG_i: {unit: GJ, cite: "para 53, eq. 9", is: Process heat that one engine cogenerates from biomass}
  EL_BL_BR_CG: {unit: MWh, cite: "para 53, eq. 8", is: Baseline electricity cogenerated from biomass}
  HC_BL_BR_CG: {unit: GJ, cite: "para 53, eq. 9", is: Baseline process heat cogenerated from biomass}
  HG_BR_left: {unit: GJ, cite: para 54, is: Biomass heat still to be allocated}
  HC_left: {unit: GJ, cite: para 54, is: Process heat still needed}
  HC_room: {unit: GJ, cite: footnote 15, is: Process heat that an engine can still give}
  HC_balance_FF: {unit: GJ, cite: paras 60 and 70, is: Process heat left to fossil fuel}
  HG_balance_BR_PO: {unit: GJ, cite: paras 63 and 73, is: Biomass heat left for power alone}
  EL_balance: {unit: MWh, cite: "paras 60, 63, 70 and 73", is: Electricity left after the grid and biomass cogeneration}

  EL_BL_BR_PO: {unit: MWh, cite: "para 76, eq. 10", is: Baseline electricity from biomass in power-only engines}
  EL_BL_BR_PO_j: {unit: MWh, cite: "para 76, eq. 10", is: Electricity that one power-only engine makes from biomass}
  HG_PO_left: {unit: GJ, cite: footnote 18, is: Biomass heat still left for power alone}
  EL_room: {unit: MWh, cite: footnote 18, is: Electricity that an engine can still make}

  HC_BL_FF_CG_i: {unit: GJ, cite: para 81, is: Process heat that one engine cogenerates from fossil fuel}
  HG_BL_FF_CG_i: {unit: GJ, cite: "para 82, eq. 11", is: Fossil heat taken by one cogeneration engine}
  EL_BL_FF_i: {unit: MWh, cite: box 6, is: Electricity that one engine cogenerates from fossil fuel}
  HC_FF_left: {unit: GJ, cite: footnote 21, is: Process heat still left to fossil fuel}
  HC_room_FF: {symbol: HC_room, unit: GJ, cite: para 81, is: Process heat that an engine can still give}
  EL_BL_FF: {unit: MWh, cite: box 6, is: Baseline electricity cogenerated from fossil fuel}
  HG_BL_FF_CG: {unit: GJ, cite: "para 82, eq. 11", is: Fossil heat for cogeneration}
  HG_BL_FF_DHE: {unit: GJ, cite: "para 83, eq. 12", is: Fossil heat that goes straight to the process}
  HG_BL_FF: {unit: GJ, cite: "para 83, eq. 13", is: Baseline heat from fossil fuel}
  HG_BL_district: {unit: GJ, cite: footnote 23, is: The part of that heat that district heating would have given}
  HG_BL_FF_h: {unit: GJ, cite: "para 89, eq. 14", is: Fossil heat from one generator}
  HG_FF_left: {unit: GJ, cite: para 90, is: Fossil heat still to be allocated}
  FF_BL_HG_h: {unit: GJ, cite: "para 89, eq. 15", is: Fossil fuel for one generator}
  FF_BL_HG: {unit: GJ, cite: "para 89, eq. 15", is: Baseline fossil fuel for process heat}

  EL_later_steps: {unit: MWh, cite: paras 77 and 84, is: Electricity of the power-only engines or of fossil cogeneration}
  EL_BL_FF_GR: {unit: MWh, cite: "paras 57, 67, 78 and 85", is: Baseline electricity from the grid or from fossil power-only plants}
  project_makes_more: {cite: "paras 78 and 85", is: The project makes at least the electricity of the baseline's own plant}
  EL_PJ_offset: {unit: MWh, cite: paras 80 and 88, is: Baseline electricity beyond the project's}
  case: {cite: "paras 55, 77 and 84", is: The case of steps 3 and 4 that applies}
  case_3_3: {cite: para 77, is: The case of step 3.3 if that step is reached}
  case_4_1: {cite: para 84, is: The case of step 4.1 if that step is reached}

  BE_BR: {unit: tCO2e, cite: "para 93, eq. 16", is: Methane from residues dumped or burnt in the open}
  BE_BR_B1_B3: {unit: tCO2e, cite: "para 95, eq. 17", is: Methane from aerobic decay or open burning}
  BE_BR_B2: {unit: tCO2e, cite: para 98, is: Methane from anaerobic decay}

  PE: {unit: tCO2e, cite: "para 179, eq. 45", is: Project emissions}
  PE_GR1: {unit: tCO2, cite: "para 184, eq. 46", is: Electricity imported from the grid}
  PE_GR2: {unit: tCO2, cite: "para 185, eq. 47", is: Electricity that the grid makes up for the site's lower generation}

checks:
  baseline_burns_its_biomass: {cite: footnote 14, is: The baseline's generators can burn all the biomass said to be burnt on site}
  mechanical_turbines: {cite: para 11(c)(i), is: The baseline's turbines for mechanical power are at least as efficient as the project's}
