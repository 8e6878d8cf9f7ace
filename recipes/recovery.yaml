# yaml-language-server: $schema=./recipe.schema.json
# Rocha et al. (2022).
description: Whether a flight that left late loses more time, makes it up, and how long it takes, by a decision tree.

# With data that has no taxi times, the prediction moves to the gate.
lead: takeoff

# The study's own label comes first. Then its question, and its regression target.
sweep:
  target.kind: [overrun, recovery, elapsed_ratio]
target:
  threshold_min: 15

rows:
  min_dep_delay_min: 1
  outliers: 1.5
  scope: all

split:
  method: random
  test_share: 0.2

features:
  groups: []
  include:
    - ground_share # (departure delay + taxi-out) / scheduled elapsed time
    - calendar_weekday
    - calendar_day
    - calendar_month
    - dep_hour
    - arr_hour
    - sched_elapsed
    - distance
    - carrier
    - origin
    - dest
  encoding: index

model:
  algorithm: decision_tree
  calibrate: false

# The study wishes for a random search: --set tuning.search=random --set tuning.trials=8
tuning:
  search: grid
  space:
    model.decision_tree.max_depth: [4, 7, 10]
    model.decision_tree.max_bins: [32, 128]
    model.decision_tree.min_leaf_rows: [20, 200]
    model.decision_tree.min_gain: [0, 0.1]
