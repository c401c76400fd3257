id: hot-water.storage
title:
  fr: Volume du ballon
  en: Volume of the cylinder
sections: ["III-3", "III-8-2-3"]
level: recommended
scope: [indoor]
applies_to: hot_water
when: {heater: storage}
parameters:
  reserve_percent: {value: 30, unit: "%", tighten: up}
  least_percent: {value: 50, unit: "%", tighten: up}
  most_percent: {value: 100, unit: "%", tighten: down}
tables:  # litres a day
  by_occupant_l:  # table III-1
    today: {minimal: 30, normal: 50, maximal: 75}
    next_decade: {minimal: 35, normal: 55, maximal: 80}
  by_fixture_l:  # annex 2, for a dwelling of 1 to 5 main rooms
    kitchen_sink: [20, 30, 40, 50, 60]
    washbasin: [8, 12, 16, 20, 24]
    shower: [20, 20, 40, 40, 60]
    bidet: [5, 5, 5, 10, 10]
    short_bath: [70, 70, 70, 140, 140]
    bath: [110, 110, 110, 220, 220]
    laundry_tub: [16, 24, 40, 50, 65]
    washing_machine: [50, 50, 70, 90, 120]
  by_establishment_l:  # annex 2; the top of a range, and each meal as the first of the day
    {hospital_bed: 400, hotel_room: 40, hotel_room_bath: 200, office_worker: 8, boarder: 8, boarder_shower: 25,
     meal_by_hand: 6, meal_by_machine: 15}
require:
  - fact: storage_l
    at_least: daily_volume_l * least_percent / 100
    at_most: daily_volume_l * most_percent / 100
requirement:
  fr: >-
    Le ballon tient de {least_percent} à {most_percent} % des besoins du jour, majorés de {reserve_percent}
    % de réserve.
  en: >-
    The cylinder holds {least_percent} to {most_percent} % of the day’s needs, raised by a reserve of
    {reserve_percent} %.
reading:
  fr: Les besoins sont la plus forte des estimations par occupant, par appareil et par collectivité.
  en: The needs are the largest of the estimates by occupant, by fixture and by establishment.
remedy:
  fr: Changez de ballon.
  en: Choose another cylinder.
examples:
  given: {heater: storage, daily_volume_l: 4000}
  pass: [{storage_l: 2000}, {storage_l: 4000}]
  warning: [{storage_l: 1999}, {storage_l: 4001}]
