# yaml-language-server: $schema=./recipe.schema.json
# Chen, Day, Elangovan and He (2021).
description: Departures 15 minutes late, two hours ahead, by three algorithms with expanding-window validation.

target:
  event: departure
  threshold_min: 15
lead: 2h

# The study tests on the last of its five years.
split:
  method: time
  test_share: 0.2

# The study wishes for SMOTE: --set sampling.method=smote --set sampling.minority_share=0.3
sampling:
  method: rates
  positive_rate: 1.2
  negative_rate: 0.8

features:
  groups: []
  include:
    - carrier
    - origin
    - dest
    - distance_group
    - dep_minute
    - arr_minute
    - calendar_*
    # The latest weather at both ends.
    - '*_elevation'
    - '*_wind'
    - '*_ceiling'
    - '*_visibility'
    - '*_temp'
    - '*_dewpoint'
    - '*_pressure'
    - '*_precip'
    - inbound_left_late
    - origin_late_today
    - '*_pagerank'
    - '*_degree'
  scaling: standard

sweep:
  model.algorithm: [boosted_trees, random_forest, linear]
model:
  calibrate: false
  boosted_trees:
    trees: 100
  random_forest:
    trees: 30
    max_depth: 10

tuning:
  validation: expanding
  folds: 3

# False alarms cost more than misses, so precision counts double.
decision:
  rule: f_beta
  beta: 0.5
