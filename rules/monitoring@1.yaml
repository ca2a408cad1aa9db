# How records become figures, and what a verifier checks of them, under every document.
# A step has the unit of the field that it fills.
name: monitoring
version: 1
document: Readings
method: monitoring

constants:
  least_power_efficiency: {value: 10, unit: "%", cite: M6, is: Lowest plausible efficiency of a plant that makes only power}
  most_power_efficiency: {value: 45, unit: "%", cite: M6, is: Highest plausible efficiency of a plant that makes only power}
  least_cogeneration_efficiency: {value: 25, unit: "%", cite: M6, is: Lowest plausible efficiency of a plant that makes heat and power}
  most_cogeneration_efficiency: {value: 92, unit: "%", cite: M6, is: Highest plausible efficiency of a plant that makes heat and power}
  least_heat_efficiency: {value: 40, unit: "%", cite: M6, is: Lowest plausible efficiency of a plant that makes only heat}
  most_heat_efficiency: {value: 95, unit: "%", cite: M6, is: Highest plausible efficiency of a plant that makes only heat}
  least_share_hauled: {value: 80, unit: "%", cite: M10, is: Share of the biomass fired that hauls should account for}
  invoice_tolerance: {value: 0.5, unit: "%", cite: M7, is: How far invoices may differ from a meter whose accuracy is not given}
  longest_storage: {value: 365, cite: M5, is: Days that biomass may be stored}
  longest_weighbridge_gap: {value: 30, document: T-VER-TOOL-02-02, cite: "monitored parameters, waste composted", is: Days without a weighbridge that may be filled in six months}
  fuel_samples_a_year: {value: 6, cite: M3, is: Three samples of a fuel every six months}
  methane_samples_a_year: {value: 12, cite: M3, is: Three samples of the stack gas every three months}

terms:
  records_total: {cite: M2, is: Sum of the records}
  records_mean: {cite: M3, is: Mean of the samples}
  records_weighted: {cite: M2, is: Mean over the records by their weight}
  records_share: {symbol: share_by_days, cite: M1, is: The part of a reading that falls on these days}
  records_error: {symbol: meter_error, cite: M4, is: The larger of the permissible error and the error found}
  records_late: {symbol: calibration_deduction, cite: M4, is: Correction for the days on which calibration was overdue}
  records_used: {symbol: used, cite: M5, is: "Deliveries and opening stock, less closing stock"}
  records_stock: {symbol: stock_between_counts, cite: M5, is: Stock on a day between two counts}
  records_lesser: {cite: M7, is: "Of the meter and the invoices, the one that gives fewer credits"}
  records_gap: {symbol: gap_filled, cite: M8, is: Figure chosen for days with no data}
  records_heat: {symbol: net_heat, cite: M11, is: "Steam less feed water, blow-down, condensate and drying"}
