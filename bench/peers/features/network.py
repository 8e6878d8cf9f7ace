"""PageRank and degree in each day's route map, which is small enough for NumPy once the routes are counted."""

import numpy as np

from features.legs import CLOSING, T
from table import DAY, Arrays, Column, Question

MEAN_RANK = 1_000_000
DAMPING_PERCENT = 85
ROUNDS = 8


def centrality(routes: Arrays) -> Arrays:
    day, origin, dest = (routes[name].astype(np.int64) for name in ("day", "origin", "dest"))
    width = int(max(origin.max(), dest.max())) + 1
    both_ways = np.concatenate([(day * width + origin) * width + dest, (day * width + dest) * width + origin])
    links, link_of = np.unique(both_ways, return_inverse=True)
    flights = np.bincount(link_of, np.tile(routes["n"], 2))
    source, target = links // width, links // width**2 * width + links % width
    total, degree = np.bincount(source, flights), np.bincount(source)
    rank = np.full(len(total), float(MEAN_RANK))
    for _ in range(ROUNDS):
        passed = np.floor(rank[source] * flights * DAMPING_PERCENT / (total[source] * 100))
        rank = MEAN_RANK * (100 - DAMPING_PERCENT) / 100 + np.bincount(target, passed)
    nodes = np.flatnonzero(degree)
    return {
        "known_at": ((nodes // width + 1) * DAY + CLOSING).astype(np.float32),
        "airport": nodes % width,
        "pagerank": (np.floor(rank[nodes] / MEAN_RANK * 4 + 0.5) / 4).astype(np.float32),
        "degree": degree[nodes].astype(np.float32),
    }


def network(rows: T, legs: T) -> T:
    ranks = legs.from_arrays(centrality(legs.counts(["day", "origin", "dest"])))
    ends, measures = ["origin", "dest"], ["pagerank", "degree"]
    f = rows.ask(*(Question(end, ranks, {"airport": end}, "history_at", ["known_at", *measures]) for end in ends))

    def lately(end: str, measure: str) -> Column:
        return f.when(f["history_at"] - f[f"{end}_known_at"] < 7 * DAY, f[f"{end}_{measure}"])

    return f.keep(rows.names, **{f"{end}_{measure}": lately(end, measure) for end in ends for measure in measures})
