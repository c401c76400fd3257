id: pumping.equipment
title:
  fr: Équipement de la station de pompage
  en: Equipment of the pumping station
sections: ["4.4"]
level: mandatory
scope: [system]
applies_to: study
when: {pumping: true}
require:
  - {fact: station_pump_set, is: true}
  - {fact: station_power_supply, is: true}
  - {fact: station_control_panel, is: true}
  - {fact: station_regulation, is: true}
  - {fact: station_riser, is: true}
  - {fact: station_air_valve, is: true}
  - {fact: station_check_valves, is: true}
  - {fact: station_isolating_valve, is: true}
requirement:
  fr: >-
    La station a sa pompe, son énergie, son tableau de commande, sa régulation, sa colonne montante, une
    ventouse, des clapets et une vanne de sectionnement.
  en: >-
    The station has its pump, its power, its control panel, its regulation, its riser, an air valve, check
    valves and an isolating valve.
reading:
  fr: La règle vaut dès que l’étude annonce un pompage ou que le modèle contient une pompe.
  en: The rule holds as soon as the study states pumping or the model has a pump.
remedy:
  fr: Ajoutez l’équipement qui manque aux plans de la station.
  en: Add the missing equipment to the station’s drawings.
examples:
  given:
    {pumping: true, station_pump_set: true, station_power_supply: true, station_control_panel: true,
     station_regulation: true, station_riser: true, station_air_valve: true, station_check_valves: true,
     station_isolating_valve: true}
  pass: [{}]
  fail: [{station_check_valves: false}, {station_air_valve: false, station_riser: null}]
  missing_data: [{station_regulation: null}]
  not_applicable: [{pumping: false}]
