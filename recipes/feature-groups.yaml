# yaml-language-server: $schema=./recipe.schema.json
extends: late-arrival
description: What each feature group adds to late-arrival, as one table of 7 models.

# All the groups, then all but one, then the schedule alone.
sweep:
  features.groups:
    - [schedule, history, weather, congestion, aircraft, network]
    - [schedule, weather, congestion, aircraft, network]
    - [schedule, history, congestion, aircraft, network]
    - [schedule, history, weather, aircraft, network]
    - [schedule, history, weather, congestion, network]
    - [schedule, history, weather, congestion, aircraft]
    - [schedule]
