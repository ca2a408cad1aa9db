# Never change this file: manifests pin its hash. A correction is a new file, with the next version in its name.
grid: India
publisher: CEA
edition: "21"
published: 2025-11-01
source: Central Electricity Authority, CO2 Baseline Database, version 21
first_month: 4
years:
- year: 2020-21
  imports: included
  operating_margin: 0.9401732664372231 tCO2/MWh
  build_margin: 0.8652586404748743 tCO2/MWh
  combined_margin: 0.9027159534560487 tCO2/MWh
  average: 0.7863238362895423 tCO2/MWh
  average_with_renewables: 0.6975385713186759 tCO2/MWh
  operating_generation: 967536.4396366725 GWh
- year: 2021-22
  imports: included
  operating_margin: 0.960456189186116 tCO2/MWh
  build_margin: 0.8686699864946761 tCO2/MWh
  combined_margin: 0.9145630878403961 tCO2/MWh
  average: 0.8095796834406535 tCO2/MWh
  average_with_renewables: 0.7113500285903359 tCO2/MWh
  operating_generation: 1043268.5014353008 GWh
- year: 2022-23
  imports: included
  operating_margin: 0.9710163535482839 tCO2/MWh
  build_margin: 0.8667429461129921 tCO2/MWh
  combined_margin: 0.918879649830638 tCO2/MWh
  average: 0.8229365656285916 tCO2/MWh
  average_with_renewables: 0.7159231595646037 tCO2/MWh
  operating_generation: 1124577.4658029845 GWh
- year: 2023-24
  imports: included
  operating_margin: 0.9613267610310469 tCO2/MWh
  build_margin: 0.5521518165023607 tCO2/MWh
  combined_margin: 0.7567392887667037 tCO2/MWh
  average: 0.8413779842846757 tCO2/MWh
  average_with_renewables: 0.727305505362603 tCO2/MWh
  operating_generation: 1236025.5956871829 GWh
- year: 2024-25
  imports: included
  operating_margin: 0.9608568587406282 tCO2/MWh
  build_margin: 0.5119400725017568 tCO2/MWh
  combined_margin: 0.7363984656211925 tCO2/MWh
  average: 0.8308434249171658 tCO2/MWh
  average_with_renewables: 0.709686968965208 tCO2/MWh
  operating_generation: 1268213.7975174226 GWh
- year: 2020-21
  imports: excluded
  operating_margin: 0.949315958247346 tCO2/MWh
  build_margin: 0.8652586404748743 tCO2/MWh
  combined_margin: 0.9072872993611102 tCO2/MWh
  average: 0.7927089791616039 tCO2/MWh
  average_with_renewables: 0.7025585998172622 tCO2/MWh
  operating_generation: 958218.2696366725 GWh
- year: 2021-22
  imports: excluded
  operating_margin: 0.9675011885742332 tCO2/MWh
  build_margin: 0.8686699864946761 tCO2/MWh
  combined_margin: 0.9180855875344547 tCO2/MWh
  average: 0.8145793945860776 tCO2/MWh
  average_with_renewables: 0.7152071837943554 tCO2/MWh
  operating_generation: 1035671.7914353008 GWh
- year: 2022-23
  imports: excluded
  operating_margin: 0.9767784985988804 tCO2/MWh
  build_margin: 0.8667429461129921 tCO2/MWh
  combined_margin: 0.9217607223559363 tCO2/MWh
  average: 0.8271329678414058 tCO2/MWh
  average_with_renewables: 0.7190505882039128 tCO2/MWh
  operating_generation: 1117845.4658029845 GWh
- year: 2023-24
  imports: excluded
  operating_margin: 0.9643024619695298 tCO2/MWh
  build_margin: 0.5521518165023607 tCO2/MWh
  combined_margin: 0.7582271392359452 tCO2/MWh
  average: 0.8436855258791218 tCO2/MWh
  average_with_renewables: 0.7290074829445636 tCO2/MWh
  operating_generation: 1232162.8156871828 GWh
- year: 2024-25
  imports: excluded
  operating_margin: 0.9645974406756792 tCO2/MWh
  build_margin: 0.5119400725017568 tCO2/MWh
  combined_margin: 0.738268756588718 tCO2/MWh
  average: 0.8336743738838105 tCO2/MWh
  average_with_renewables: 0.711725483062134 tCO2/MWh
  operating_generation: 1263232.7975174226 GWh
