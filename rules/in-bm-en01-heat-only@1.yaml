name: in-bm-en01-heat-only
version: 1
document: BM EN01 v1.0
method: bm-en01-heat-only
includes: [in-bm-en01@1]

constants:
  power_increase_limit: {value: 1.1, cite: para 5(ii), is: Most generation on site over the highest of earlier years}

terms:
  BE: {unit: tCO2e, cite: "para 159, eq. 36", is: Baseline emissions}
  BE_HG: {unit: tCO2, cite: "para 160, eq. 37", is: Baseline emissions of fossil fuel for heat}
  EF_FF_CO2: {unit: tCO2/GJ, cite: para 161, is: Emission factor of the fuel displaced}
  EF_FF_earlier: {unit: tCO2/GJ, cite: para 161, is: Lowest emission factor of the fuels before the project}
  eta_heat_FF: {cite: para 162, is: Efficiency of the baseline's equipment on fossil fuel}
  case: {cite: para 163, is: "A if no biomass was burnt before, and B if some was"}
  HG_PJ_biomass_total: {unit: GJ, cite: "para 167, eq. 38", is: Heat from biomass}
  HG_PJ_biomass: {unit: GJ, cite: paras 166 and 169, is: Heat from biomass that the project added}
  HG_above_highest: {unit: GJ, cite: "para 169, eq. 39", is: Heat from biomass above the highest earlier year's}
  HG_above_highest_share: {unit: GJ, cite: "para 169, eq. 40", is: Heat from biomass above the highest earlier share}
  HG_without_BG3: {unit: GJ, cite: para 34(b), is: Heat from biomass less that from biogas which the baseline would burn too}
  E_biomass_historic: {unit: GJ, cite: "para 170, eq. 41", is: Energy of the biomass burnt in an earlier year}
  historic_share: {cite: "para 170, eq. 41", is: Share of biomass in an earlier year's heat}
  added_share: {cite: "para 172, eq. 42 and 43", is: Share of each residue that is burnt because of the project}

  BE_BR: {unit: tCO2e, cite: para 171, is: Methane from residues dumped or burnt in the open}
  BE_BR_B1_B3: {unit: tCO2e, cite: "para 174, eq. 44", is: Methane from aerobic decay or open burning}
  BE_BR_B2: {unit: tCO2e, cite: para 177, is: Methane from anaerobic decay}

  PE: {unit: tCO2e, cite: "para 195, eq. 50", is: Project emissions}
  # The label of eq. 51 stands alone under para 201, which points back to eq. 48.
  PE_CBR: {unit: tCO2e, cite: "para 201, eq. 51", is: Methane from burning biomass in the plant}
  PE_BG2: {symbol: PE_BG, unit: tCO2e, cite: para 202, is: Production of biogas}

checks:
  power_not_increased: {cite: para 5(ii), is: Generation on site is no more than 10% above the highest of earlier years}

declarations:
  power_capacity_unchanged: {cite: para 5(i), is: "The heat makes no power, or the capacity for power stays as it was"}
  biomass_needs_investment: {cite: para 6, is: More biomass could not be burnt without significant capital investment}
