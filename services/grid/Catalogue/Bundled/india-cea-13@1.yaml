# Never change this file: manifests pin its hash. A correction is a new file, with the next version in its name.
grid: India
publisher: CEA
edition: "13"
source: Central Electricity Authority, CO2 Baseline Database, version 13
first_month: 4
years:
- year: 2011-12
  imports: included
  operating_margin: 0.973549314 tCO2/MWh
  build_margin: 0.921215249 tCO2/MWh
  combined_margin: 0.947382281 tCO2/MWh
  average: 0.777882595 tCO2/MWh
- year: 2012-13
  imports: included
  operating_margin: 0.992241414 tCO2/MWh
  build_margin: 0.971746947 tCO2/MWh
  combined_margin: 0.981994181 tCO2/MWh
  average: 0.830163531 tCO2/MWh
- year: 2013-14
  imports: included
  operating_margin: 1.000243748 tCO2/MWh
  build_margin: 0.954956826 tCO2/MWh
  combined_margin: 0.977600287 tCO2/MWh
  average: 0.815132439 tCO2/MWh
- year: 2014-15
  imports: included
  operating_margin: 0.990298695 tCO2/MWh
  build_margin: 0.928471045 tCO2/MWh
  combined_margin: 0.95938487 tCO2/MWh
  average: 0.824430007 tCO2/MWh
- year: 2015-16
  imports: included
  operating_margin: 0.96553169 tCO2/MWh
  build_margin: 0.908295102 tCO2/MWh
  combined_margin: 0.936913396 tCO2/MWh
  average: 0.820215301 tCO2/MWh
- year: 2016-17
  imports: included
  operating_margin: 0.96362768 tCO2/MWh
  build_margin: 0.872334715 tCO2/MWh
  combined_margin: 0.917981198 tCO2/MWh
  average: 0.823733069 tCO2/MWh
- year: 2011-12
  imports: excluded
  operating_margin: 0.973549314 tCO2/MWh
  build_margin: 0.921215249 tCO2/MWh
  combined_margin: 0.947382281 tCO2/MWh
  average: 0.782928726 tCO2/MWh
- year: 2012-13
  imports: excluded
  operating_margin: 0.999056895 tCO2/MWh
  build_margin: 0.971746947 tCO2/MWh
  combined_margin: 0.985401921 tCO2/MWh
  average: 0.830163531 tCO2/MWh
- year: 2013-14
  imports: excluded
  operating_margin: 1.007943706 tCO2/MWh
  build_margin: 0.954956826 tCO2/MWh
  combined_margin: 0.981450266 tCO2/MWh
  average: 0.820238838 tCO2/MWh
- year: 2014-15
  imports: excluded
  operating_margin: 0.996248445 tCO2/MWh
  build_margin: 0.928471045 tCO2/MWh
  combined_margin: 0.962359745 tCO2/MWh
  average: 0.828549436 tCO2/MWh
- year: 2015-16
  imports: excluded
  operating_margin: 0.970767195 tCO2/MWh
  build_margin: 0.908295102 tCO2/MWh
  combined_margin: 0.939531149 tCO2/MWh
  average: 0.823990426 tCO2/MWh
- year: 2016-17
  imports: excluded
  operating_margin: 0.969510842 tCO2/MWh
  build_margin: 0.872334715 tCO2/MWh
  combined_margin: 0.920922778 tCO2/MWh
  average: 0.82802824 tCO2/MWh
