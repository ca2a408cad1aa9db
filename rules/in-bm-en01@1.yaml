# What the three modes of BM EN01 share. Equation numbers 3 and 4 are used twice, so citations name the paragraph (reading E16).
name: in-bm-en01
version: 1
document: BM EN01 v1.0
method: bm-en01
includes: [in-bm-t-010@1]

constants:
  fossil_limit: {value: 80, unit: "%", cite: para 7(b), is: Most of the fuel energy that may be fossil}
  biogas_limit: {value: 50, unit: "%", cite: para 9(b), is: Most of the fuel energy that may be biogas from no registered project}
  CH4_burning: {value: 0.0027, unit: tCH4/t dry, cite: "paras 97, 156 and 176", is: Methane from burning a residue in the open}
  CF_burning: {value: 0.73, cite: "paras 97, 156 and 176", is: Conservativeness factor for methane in the baseline}
  CF_combustion: {value: 1.37, cite: para 187, is: Conservativeness factor for methane from the plant}
  impossible_efficiency: {value: 1, unit: "%", document: Readings, cite: E19, is: Efficiency up to which a figure is taken for a ratio with a per cent sign}
  doubtful_efficiency: {value: 10, unit: "%", document: Readings, cite: E19, is: Efficiency below which a figure may have lost its unit}

tables:
  EF_CH4_BF:
    symbol: EF_CH4_BR
    is: Default methane factor for burning biomass
    unit: kgCH4/TJ
    cite: "para 187, table 4"
    rows: {wood waste: 30, black liquor: 3, other solid: 30, liquid: 3}
  # BM-T-006 is not among our texts, and these figures were not checked against its CDM counterpart's own.
  eta_fossil_boiler:
    symbol: eta_default
    is: Default efficiency of a boiler on fossil fuel
    unit: "%"
    document: CDM TOOL09
    cite: default efficiencies
    rows: {new gas boiler: 92, old gas boiler: 87, new oil boiler: 90, old oil boiler: 85, old coal boiler: 80, other: 100}
  eta_biomass_boiler:
    symbol: eta_default
    is: Default efficiency of a boiler on biomass
    unit: "%"
    document: CDM TOOL09
    cite: default efficiencies
    rows: {new biomass boiler: 85, old biomass boiler: 80, other: 100}
  eta_power_plant:
    symbol: eta_default
    is: Default efficiency of a power plant
    unit: "%"
    document: CDM TOOL09
    cite: default efficiencies
    rows: {
      old subcritical: 37, new subcritical: 39, supercritical: 45, ultra supercritical: 50,
      old oil steam: 37.5, new oil steam: 39, gas steam: 37.5, old open cycle: 30, new open cycle: 39.5,
      oil combined cycle: 46, old gas combined cycle: 46, new gas combined cycle: 60, other: 100}
  eta_engine:
    symbol: eta_default
    is: Default efficiency of a heat engine
    unit: "%"
    document: CDM TOOL09
    cite: default efficiencies
    rows: {other: 100}

terms:
  E_biomass_fired: {unit: GJ, cite: para 7(b), is: Energy of all biomass fired}
  E_fossil_fired: {unit: GJ, cite: para 7(b), is: Energy of the fossil fuel fired in the plant}
  E_fired: {unit: GJ, cite: para 7(b), is: Energy of all fuel fired in the plant}
  E_biogas: {unit: GJ, cite: para 9, is: Energy of the biogas from one source}
  BR_B5: {unit: t dry, document: Readings, cite: E11, is: The part of a residue that would have been burnt on site}
  BR_not_B5: {unit: t dry, document: Readings, cite: E11, is: The part of a residue that keeps its other fate}
  E_B5: {unit: GJ, cite: para 31, is: Energy of a residue that would have been burnt on site (B5)}
  CH4_open_burning: {unit: tCH4, cite: "paras 95, 154 and 174", is: Methane that one residue would have emitted (B1 or B3)}
  PE_Biomass: {unit: tCO2e, cite: para 180, is: "Growing, moving and processing the biomass"}
  PE_FF: {unit: tCO2, cite: paras 181 and 182, is: Fossil fuel burnt on site}
  PE_EC: {unit: tCO2, cite: para 198, is: Electricity consumed on site}
  PE_CBR: {unit: tCO2e, cite: "para 186, eq. 48", is: Methane from burning biomass in the plant}
  PE_BG2: {unit: tCO2e, cite: para 188, is: Production of biogas}
  PE_BG_source: {unit: tCO2e, cite: para 188(b), is: "Digester, effluent and sludge of one source of biogas"}
  LE: {unit: tCO2e, cite: paras 203 and 205, is: Leakage}
  ER: {unit: tCO2e, cite: "para 207, eq. 52", is: Emission reductions}

checks:
  fossil_share: {cite: para 7(b), is: Fossil fuel is no more than 80% of the energy fired}
  biogas_share: {cite: para 9(b), is: Biogas from no registered project is no more than 50% of the energy fired}
  within_lifetime: {cite: paras 13 and 28, is: The existing equipment of the baseline would not yet have been replaced}

declarations:
  eligible_biomass: {cite: para 7(a), is: "The biomass is residues, biogas or from dedicated plantations, and RDF and RPF are counted as fossil fuel"}
  process_unchanged: {cite: para 7(c), is: The project neither enlarges nor changes the process that leaves the residues}
  stored_under_a_year: {cite: para 7(d), is: Biomass is stored for no more than a year}
  no_chemical_processing: {cite: para 7(e), is: The biomass is not processed chemically or biologically}
  fuel_switch_needs_investment: {cite: para 8, is: Any switch of fuel needs capital investment}
  biogas_from_wastewater: {cite: para 9, is: Any biogas comes from digesting wastewater}
  baseline_scenario: {cite: para 11, is: The baseline scenario is one that the methodology allows}
  no_baseline_plantation: {cite: para 12, is: The baseline grows no biomass in dedicated plantations}
  additionality: {cite: para 22, is: The project is additional}

variants:
  negative years: carried forward
  fate energy on site: B5
