# yaml-language-server: $schema=./recipe.schema.json
description: Arrivals 15 minutes late or more, two hours before the scheduled departure, with nothing from the future.

target:
  event: arrival
  threshold_min: 15
lead: 2h

# Whole days in time order: training days, then validation days, then test days. Nothing is resampled.
split:
  method: time

features:
  # Most callers have no live status, and some no weather. So many training rows are shown without each.
  blank_share: 0.05
  # The history features say how an airport has fared. Its own late share would mostly repeat the training days' luck.
  prior_rows: 1000
  # With no missing values XGBoost needs two bytes for each value, and not five.
  missing: lowest

model:
  algorithm: boosted_trees
  boosted_trees:
    trees: 150
    learning_rate: 0.1
    max_depth: 6
    feature_share: 0.3
    # The validation days are the most recent ones, and so the most like those to come.
    refit: true
