# yaml-language-server: $schema=./recipe.schema.json
description: How late a flight will be, at any lead from a week ahead to the gate, with whatever is known.

# It is judged on the same question as late-arrival: two hours ahead, with complete records.
extends: late-arrival

# Learns every lead and the gaps of real feeds, and adds the odds of 30, 60 and 120 minutes, the median, the 90th
# percentile and cancellation.
forecast: true

model:
  boosted_trees:
    trees: 200
