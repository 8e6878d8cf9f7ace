# yaml-language-server: $schema=./recipe.schema.json
# Nguyen and Nguyen (2024).
description: Arrivals 15 minutes late among nine hubs, by a forest, a logistic regression and a factorisation machine.

# The time in the air is not known before the flight.
allow_hindsight: true

target:
  event: arrival
  threshold_min: 15

rows:
  carriers: [UA, OO, WN, AA, DL]
  airports: [ATL, ORD, DFW, DEN, CLT, LAX, IAH, PHX, SFO]
  if_unmatched: use_all # as in the demo's lake, whose flights all leave New York

split:
  method: random
  validation_share: 0

features:
  groups: []
  include: [calendar_*, carrier, origin, dest, '*_state', dep_hour, distance, distance_group, air_time]
  scaling: standard

sweep:
  model.algorithm: [random_forest, linear, factorization_machine]
model:
  calibrate: false
  random_forest:
    trees: 30

# The study's F2 is probably weighted over both classes. Both kinds are reported, as f2 and f2_weighted.
tuning:
  search: grid
  metric: f2_weighted
  validation: k_fold
  folds: 3
  space:
    model.random_forest.max_depth: [5, 10]
    model.linear.penalty: [0.001, 0.01]
    model.linear.l1_ratio: [0, 0.5]
    model.factorization_machine.factors: [4, 8]
