name: in-bm-en01-power-only
version: 1
document: BM EN01 v1.0
method: bm-en01-power-only
includes: [in-bm-en01@1]

constants:
  hours_per_year: {value: 8760, unit: h, cite: "para 142, eq. 31", is: Hours in a year}
  cofired_load_factor: {value: 0.9, cite: "para 142, eq. 31", is: Load factor of the baseline's co-fired plants}

terms:
  BE: {unit: tCO2e, cite: section 4.3.2, is: Baseline emissions}
  BE_EL: {unit: tCO2, cite: "para 101, eq. 3", is: Baseline emissions of electricity}
  EG_PJ: {unit: MWh, cite: "para 103, eq. 4", is: Net electricity generated}
  HG_solar: {unit: GJ, cite: para 4(e), is: "Solar heat, which is no fuel and earns only through EG_PJ"}
  EF_BL_EL: {unit: tCO2/MWh, cite: para 109, is: Mean emission factor of the baseline's electricity}
  case: {cite: "paras 111, 120 and 130", is: The cases of steps 1.3 to 1.5 that apply}

  EG_BL_BR: {unit: MWh, cite: "para 113, eq. 18", is: Baseline electricity from residues}
  EG_BL_BR_n: {unit: MWh, cite: "para 117, eq. 19", is: Baseline electricity from the whole B5 quantity of one residue}
  eta_BL_BR: {cite: para 119, is: Efficiency of a baseline plant on residues}
  BR_highest: {symbol: BR_power_only, unit: t dry, cite: para 117(f), is: Highest use of a residue for power in three earlier years}
  BR_by_production: {symbol: BR_PJ_B5, unit: t dry, cite: "para 117, eq. 20", is: Use of a residue at its highest earlier ratio to production}

  EG_BL_FF: {unit: MWh, cite: para 120, is: Least baseline electricity from fossil fuel on site}
  EG_BL_FF_off_grid: {symbol: EG_BL_FF, unit: MWh, cite: "para 122, eq. 21", is: Baseline electricity from fossil fuel on site}
  EG_FF_lowest: {unit: MWh, cite: "para 124, eq. 22", is: Lowest fossil generation of three earlier years}
  EG_FF_x: {unit: MWh, cite: "para 126, eq. 23", is: Fossil generation of one plant in one earlier year}
  eta_p_FF: {cite: parameter table 32, is: Efficiency of a plant on fossil fuel alone}
  EG_FF_technical: {unit: MWh, cite: para 129, is: Fossil generation that new plants could not avoid}
  EG_BL_rest: {unit: MWh, document: Readings, cite: E10, is: Electricity left after residues and the grid}

  EG_BL_grid case 2: {symbol: EG_BL_grid, unit: MWh, cite: para 132, is: Least baseline electricity from the grid}
  EG_BL_grid case 3: {symbol: EG_BL_grid, unit: MWh, cite: "para 133, eq. 24", is: Least baseline electricity from the grid}
  EG_BL_grid case 4: {symbol: EG_BL_grid, unit: MWh, cite: "para 135, eq. 25", is: Least baseline electricity from the grid}
  EG_BL_grid case 5(a): {symbol: EG_BL_grid, unit: MWh, cite: "para 136, eq. 26", is: Least baseline electricity from the grid}
  EG_BL_grid case 5(b): {symbol: EG_BL_grid, unit: MWh, cite: "para 136, eq. 27", is: Least baseline electricity from the grid}
  EG_BL_grid case 5(c): {symbol: EG_BL_grid, unit: MWh, cite: "para 137, eq. 29", is: Least baseline electricity from the grid}
  EG_BL_BR_only: {unit: MWh, cite: "para 136, eq. 28", is: Baseline electricity from the residues of residue-only boilers}
  EG_BL_MAX_FF: {unit: MWh, cite: "para 140, eq. 30", is: Most baseline electricity from fossil fuel}
  EG_BL_MAX_FF_BR: {unit: MWh, cite: "para 142, eq. 31", is: Most baseline electricity from fossil and co-fired boilers}
  EG_BL_FF_grid: {unit: MWh, cite: "para 145, eq. 32", is: Baseline electricity from the grid or from fossil fuel on site}

  EF_BL_FF: {unit: tCO2/MWh, cite: para 146, is: Emission factor of the baseline's own fossil power}
  EF_FF_option_A: {unit: tCO2/MWh, cite: paras 146 and 147, is: Emission factor of a fossil plant by the electricity tool}
  EF_FF_option_B: {unit: tCO2/MWh, cite: "para 148, eq. 33", is: Emission factor of a fossil plant by its fuel and efficiency}
  eta_BL_FF: {cite: parameter table 18, is: Efficiency of a fossil power plant}

  BE_BR: {unit: tCO2e, cite: "para 152, eq. 34", is: Methane from residues dumped or burnt in the open}
  BE_BR_B1_B3: {unit: tCO2e, cite: "para 154, eq. 35", is: Methane from aerobic decay or open burning}
  BE_BR_B2: {unit: tCO2e, cite: para 157, is: Methane from anaerobic decay}

  PE: {unit: tCO2e, cite: "para 189, eq. 49", is: Project emissions}

declarations:
  no_power_and_heat_plant: {cite: para 7(f), is: No plant on site makes both power and heat}
  other_heat_is_separate: {cite: para 7(g), is: "Any equipment that makes heat for other uses runs independently, on fuel that is metered apart"}
