# yaml-language-server: $schema=./recipe.schema.json
description: How late a flight will be, at any lead from a week ahead to the gate, with whatever is known.

# Its headline metrics, and its answers two hours ahead, are those of late-arrival.
extends: late-arrival

# Adds the other leads, the odds of 30, 60 and 120 minutes, the median, the 90th percentile and cancellation.
forecast: true
