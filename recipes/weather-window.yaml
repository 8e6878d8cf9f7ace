# yaml-language-server: $schema=./recipe.schema.json
# Kachkachi, Sakhraoui and Zanutto (2023), after Belcastro et al. (2016).
# Their experiments are in weather-window-experiments.yaml.
description: Arrivals an hour late, from hourly weather at both ends, by a random forest on balanced classes.

# The readings at the destination run up to the scheduled arrival, hours after the prediction.
allow_hindsight: true
lead: 0m

target:
  event: arrival
  threshold_min: 60 # also 15, 30, 45 and 90
  causes: D4 # Belcastro's best result is for D2, which needs the columns of delay causes

rows:
  fraction: 1
  scope: all

# The classes are balanced before the split, so the test rows are half late too.
sampling:
  method: under
  scope: all
split:
  method: random

features:
  groups: []
  include: [origin, dest, dep_hour, arr_hour]
  readings:
    origin: 3 # 0 to 12 at each end
    dest: 3
    anchor: schedule
    missing: keep # or drop, or fill
  # That leaves temperature, wind, sky, visibility, precipitation and the flags. Belcastro also has humidity, wind
  # direction and pressure.
  exclude: ['*_dewpoint', '*_gust', '*_ceiling', '*_thunder', '*_humidity', '*_wind_dir', '*_pressure']

model:
  algorithm: random_forest
  calibrate: false
  random_forest:
    trees: 60
    subsample: 0.5
    min_leaf_rows: 20
    max_bins: 32

tuning:
  search: grid
  metric: f1
  space:
    model.random_forest.max_depth: [20, 10]
