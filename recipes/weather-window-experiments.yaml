# yaml-language-server: $schema=./recipe.schema.json
extends: weather-window
description: The experiments of weather-window, as one table of 12 models.

# Each entry is a grid of its own, and all else stays as in weather-window.
sweep:
  # How much weather helps.
  - { features.readings.origin: 3, features.readings.dest: 3 }
  - { features.readings.origin: 2, features.readings.dest: 2 }
  - { features.readings.origin: 1, features.readings.dest: 1 }
  - { features.readings.origin: 0, features.readings.dest: 0 }
  # One end alone.
  - { features.readings.origin: 3, features.readings.dest: 0 }
  - { features.readings.origin: 0, features.readings.dest: 3 }
  - target.threshold_min: [15, 30, 45, 90]
  - features.readings.missing: [drop, fill]

tuning:
  search: none
model:
  random_forest:
    max_depth: 20
