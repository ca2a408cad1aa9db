# 36,600 MWh in 366 days: BE = 9,100 x 0.756739289 + 27,500 x 0.736398466, with the published factors of 2023-24 and 2024-25.
expect:
  2024: {BE: 27137.2853, PE_TP: 60}
