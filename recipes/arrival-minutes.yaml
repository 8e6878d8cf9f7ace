# yaml-language-server: $schema=./recipe.schema.json
# `tarmac evaluate FOLDER --model ID` is the study's application, which tries a saved model on other files.
description: Minutes of arrival delay once the flight has left the gate, by four algorithms on stratified rows.

target:
  kind: minutes
  event: arrival
# Air time, taxi-in and the causes are not known at the gate, so Tarmac would refuse them as inputs.
lead: gate

# Empty and constant columns are always dropped.
rows:
  min_delay_min: 0
  complete: true
  scope: all

sampling:
  method: bands
  bands: [30, 60]
  rows_per_band: 3500
  scope: all

split:
  method: random
  test_share: 0.3
  validation_share: 0

features:
  groups: []
  include: [dep_delay, dep_minute, arr_minute, sched_elapsed, distance, carrier, origin, dest, calendar_*]
  encoding: mean_delay
  scaling: min_max

# Each algorithm with the seven best features, and with all.
sweep:
  model.algorithm: [linear, decision_tree, random_forest, boosted_trees]
  features.select: [7, null]

model:
  random_forest:
    trees: 20
    feature_share: 0.7
  boosted_trees:
    trees: 50
    feature_share: 1

tuning:
  search: grid
  metric: rmse
  validation: k_fold
  folds: 5
  space:
    model.linear.penalty: [0.001, 0.1]
    model.linear.l1_ratio: [0.2, 0.8]
    model.decision_tree.max_depth: [5, 8]
    model.random_forest.max_depth: [5, 8]
    model.boosted_trees.max_depth: [3, 5]
