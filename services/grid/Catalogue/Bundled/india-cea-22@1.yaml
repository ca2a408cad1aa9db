# Never change this file: manifests pin its hash. A correction is a new file, with the next version in its name.
grid: India
publisher: CEA
edition: "22"
source: Central Electricity Authority, CO2 Baseline Database, version 22, in a third party's transcription
second_hand: true
first_month: 4
years:
- year: 2016-17
  imports: included
  operating_margin: 0.963627680168 tCO2/MWh
  build_margin: 0.872334715286 tCO2/MWh
  combined_margin: 0.917981197727 tCO2/MWh
  average: 0.823733069191 tCO2/MWh
  average_with_renewables: 0.765611841589 tCO2/MWh
- year: 2017-18
  imports: included
  operating_margin: 0.954267921166 tCO2/MWh
  build_margin: 0.866088561088 tCO2/MWh
  combined_margin: 0.910178241127 tCO2/MWh
  average: 0.817789031269 tCO2/MWh
  average_with_renewables: 0.750042262648 tCO2/MWh
- year: 2018-19
  imports: included
  operating_margin: 0.960309414631 tCO2/MWh
  build_margin: 0.881226106143 tCO2/MWh
  combined_margin: 0.920767760387 tCO2/MWh
  average: 0.821409128119 tCO2/MWh
  average_with_renewables: 0.741103974408 tCO2/MWh
- year: 2019-20
  imports: included
  operating_margin: 0.954079604048 tCO2/MWh
  build_margin: 0.868219308878 tCO2/MWh
  combined_margin: 0.911149456463 tCO2/MWh
  average: 0.792551870132 tCO2/MWh
  average_with_renewables: 0.708705383432 tCO2/MWh
- year: 2020-21
  imports: included
  operating_margin: 0.940173266437 tCO2/MWh
  build_margin: 0.865258640475 tCO2/MWh
  combined_margin: 0.902715953456 tCO2/MWh
  average: 0.78632383629 tCO2/MWh
  average_with_renewables: 0.697538571319 tCO2/MWh
- year: 2021-22
  imports: included
  operating_margin: 0.960456189186 tCO2/MWh
  build_margin: 0.868669986495 tCO2/MWh
  combined_margin: 0.91456308784 tCO2/MWh
  average: 0.809579683441 tCO2/MWh
  average_with_renewables: 0.71135002859 tCO2/MWh
- year: 2022-23
  imports: included
  operating_margin: 0.971124858409 tCO2/MWh
  build_margin: 0.866742946113 tCO2/MWh
  combined_margin: 0.918933902261 tCO2/MWh
  average: 0.823029883081 tCO2/MWh
  average_with_renewables: 0.716003159394 tCO2/MWh
- year: 2023-24
  imports: included
  operating_margin: 0.961134310431 tCO2/MWh
  build_margin: 0.552151816502 tCO2/MWh
  combined_margin: 0.756643063467 tCO2/MWh
  average: 0.841207410533 tCO2/MWh
  average_with_renewables: 0.72715990411 tCO2/MWh
- year: 2024-25
  imports: included
  operating_margin: 0.960970321601 tCO2/MWh
  build_margin: 0.511917799257 tCO2/MWh
  combined_margin: 0.736444060429 tCO2/MWh
  average: 0.830820352578 tCO2/MWh
  average_with_renewables: 0.710102303621 tCO2/MWh
- year: 2025-26
  imports: included
  operating_margin: 0.963418324536 tCO2/MWh
  build_margin: 0.445932202518 tCO2/MWh
  combined_margin: 0.704675263527 tCO2/MWh
  average: 0.818231619133 tCO2/MWh
  average_with_renewables: 0.675098683145 tCO2/MWh
- year: 2016-17
  imports: excluded
  operating_margin: 0.969510841514 tCO2/MWh
  build_margin: 0.872334715286 tCO2/MWh
  combined_margin: 0.9209227784 tCO2/MWh
  average: 0.82802824033 tCO2/MWh
  average_with_renewables: 0.769320911351 tCO2/MWh
- year: 2017-18
  imports: excluded
  operating_margin: 0.959841887044 tCO2/MWh
  build_margin: 0.866088561088 tCO2/MWh
  combined_margin: 0.912965224066 tCO2/MWh
  average: 0.821879222045 tCO2/MWh
  average_with_renewables: 0.753481424127 tCO2/MWh
- year: 2018-19
  imports: excluded
  operating_margin: 0.964799800656 tCO2/MWh
  build_margin: 0.881226106143 tCO2/MWh
  combined_margin: 0.9230129534 tCO2/MWh
  average: 0.824692247863 tCO2/MWh
  average_with_renewables: 0.74377548122 tCO2/MWh
- year: 2019-20
  imports: excluded
  operating_margin: 0.960318859381 tCO2/MWh
  build_margin: 0.868219308878 tCO2/MWh
  combined_margin: 0.91426908413 tCO2/MWh
  average: 0.796852562297 tCO2/MWh
  average_with_renewables: 0.712142269895 tCO2/MWh
- year: 2020-21
  imports: excluded
  operating_margin: 0.949315958247 tCO2/MWh
  build_margin: 0.865258640475 tCO2/MWh
  combined_margin: 0.907287299361 tCO2/MWh
  average: 0.792708979162 tCO2/MWh
  average_with_renewables: 0.702558599817 tCO2/MWh
- year: 2021-22
  imports: excluded
  operating_margin: 0.967501188574 tCO2/MWh
  build_margin: 0.868669986495 tCO2/MWh
  combined_margin: 0.918085587534 tCO2/MWh
  average: 0.814579394586 tCO2/MWh
  average_with_renewables: 0.715207183794 tCO2/MWh
- year: 2022-23
  imports: excluded
  operating_margin: 0.976887647343 tCO2/MWh
  build_margin: 0.866742946113 tCO2/MWh
  combined_margin: 0.921815296728 tCO2/MWh
  average: 0.827226761148 tCO2/MWh
  average_with_renewables: 0.719130937504 tCO2/MWh
- year: 2023-24
  imports: excluded
  operating_margin: 0.964109415656 tCO2/MWh
  build_margin: 0.552151816502 tCO2/MWh
  combined_margin: 0.758130616079 tCO2/MWh
  average: 0.843514484316 tCO2/MWh
  average_with_renewables: 0.728861540968 tCO2/MWh
- year: 2024-25
  imports: excluded
  operating_margin: 0.964706411029 tCO2/MWh
  build_margin: 0.511917799257 tCO2/MWh
  combined_margin: 0.738312105143 tCO2/MWh
  average: 0.833651222929 tCO2/MWh
  average_with_renewables: 0.71214027741 tCO2/MWh
- year: 2025-26
  imports: excluded
  operating_margin: 0.969405105574 tCO2/MWh
  build_margin: 0.445932202518 tCO2/MWh
  combined_margin: 0.707668654046 tCO2/MWh
  average: 0.822610622773 tCO2/MWh
  average_with_renewables: 0.678032893147 tCO2/MWh
