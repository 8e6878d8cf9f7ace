"""How other flights have fared in the last hours, and how many are overdue."""

from features.legs import KEYS, T, arrivals, departures, if_live, scheduled_departures
from table import HOUR, Column, Question, Table, smoothed

GRACE = 15
GIVEN_UP = 3 * HOUR

SCOPES: dict[str, dict[str, str]] = {
    "all": {},
    "from_origin": {"origin": "origin"},
    "to_origin": {"dest": "origin"},
    "from_dest": {"origin": "dest"},
    "to_dest": {"dest": "dest"},
    "carrier": {"carrier": "carrier"},
    "carrier_origin": {"carrier": "carrier", "origin": "origin"},
    "route": {"origin": "origin", "dest": "dest"},
}
#: The facts of each, the column to average, and the figure of a quiet day.
MEASURES = {
    "dep_late": ("out", "late", 0.15),
    "dep_delay": ("out", "delay", 5),
    "arr_late": ("in", "late", 0.15),
    "arr_delay": ("in", "delay", 0),
    "time_lost": ("in", "lost", -5),
}
#: Measures, each with the hours that it looks back.
RECENT = {
    "all": [("dep_late", 3)],
    "from_origin": [("dep_delay", 1), ("dep_late", 3), ("time_lost", 3), ("arr_late", 24)],
    "to_origin": [("arr_delay", 3)],
    "from_dest": [("dep_late", 3)],
    "to_dest": [("dep_delay", 3), ("arr_late", 3), ("time_lost", 1), ("time_lost", 6), ("time_lost", 24)],
    "carrier": [("time_lost", 6), ("dep_late", 3), ("arr_delay", 3), ("arr_late", 24)],
    "carrier_origin": [("dep_delay", 6), ("time_lost", 24)],
}
#: The shares of flights that are `overdue` at the gate or `slow` under way.
WAITING = {
    "from_origin": ["overdue", "slow"],
    "to_dest": ["overdue", "slow"],
    "carrier": ["overdue"],
    "carrier_origin": ["overdue"],
}
#: Further totals, as facts, hours and column, for `status` and `special`.
TOTALS = {
    "all": [("out", 6, "n"), ("in", 3, "n"), ("in", 6, "n"), ("due", 3, "n")],
    "from_origin": [("due", 1, "n")],
    "route": [("in", hours, column) for hours in (8, 36) for column in ("n", "took")],
}


def waiting(f: T, due: Column, moved: str) -> T:
    """Adds 1 when a flight becomes overdue, and takes it away when it moves or is given up."""
    f = f.keep(KEYS, start=due + GRACE, end=f.least(f[moved], due + GIVEN_UP))
    f = f.where(f["end"] > f["start"])
    return f.keep(KEYS, known_at=f["start"], n=1).union(f.keep(KEYS, known_at=f["end"], n=-1)).in_order("known_at")


def questions(scope: str, facts: dict[str, T]) -> list[Question[T]]:
    wanted = [*TOTALS.get(scope, [])]
    for measure, hours in RECENT.get(scope, []):
        kind, column, _ = MEASURES[measure]
        wanted += [(kind, hours, "n"), (kind, hours, column)]
    for kind in WAITING.get(scope, []):
        wanted += [(kind, 0, "n"), ("due", 3, "n")]
    sums: dict[str, dict[int, list[str]]] = {}
    for kind, hours, column in sorted(set(wanted)):
        sums.setdefault(kind, {}).setdefault(hours, []).append(column)
    return [Question(f"{scope}_{kind}", facts[kind], SCOPES[scope], sums=spans) for kind, spans in sums.items()]


def status(f: Table) -> dict[str, Column]:
    """Whether movements are being recorded. Only then does the lack of one mean anything."""
    out, landed = f["all_out_n_6h"], f["all_in_n_6h"]
    live = (out + landed > 0) & (10 * (f["all_out_n_3h"] + f["all_in_n_3h"]) >= f["all_due_n_3h"])
    return {"live": f.flag(live), "shows_overdue": out, "shows_slow": landed}


def special(f: Table, scope: str) -> dict[str, Column]:
    if scope == "from_origin":
        return {"origin_throughput": (f["from_origin_out_n_1h"] + 2) / (f["from_origin_due_n_1h"] + 2)}
    if scope == "route":
        elapsed, usual = f["sched_elapsed"], f["sched_elapsed"] - f["slack_usual"]
        lately = smoothed(f["route_in_took_36h"], f["route_in_n_36h"], f.coalesce(usual, elapsed), 1)
        today = smoothed(f["route_in_took_8h"], f["route_in_n_8h"], lately, 1)
        return {"slack_today": elapsed - today, "slack_expected": f["slack_own"] - today + usual}
    return {}


def formulas(f: Table, scope: str) -> dict[str, Column]:
    new = special(f, scope)
    for measure, hours in RECENT.get(scope, []):
        kind, column, prior = MEASURES[measure]
        total, count = (f[f"{scope}_{kind}_{name}_{hours}h"] for name in (column, "n"))
        new[f"{scope}_{measure}_{hours}h"] = f.when(count > 0, smoothed(total, count, prior, 3))
    for kind in WAITING.get(scope, []):
        share = f[f"{scope}_{kind}_n_0h"] / (f[f"{scope}_due_n_3h"] + 2)
        new[f"{scope}_{kind}"] = f.when(f[f"shows_{kind}"] > 0, share)
    return new


def congestion(rows: T, legs: T) -> T:
    facts = {
        "due": scheduled_departures(legs),
        "out": departures(legs),
        "in": arrivals(legs, legs["in_at"], KEYS),
        "overdue": waiting(legs, legs["dep_at"], "out_at"),
        "slow": waiting(legs, legs["out_at"] + legs["sched_elapsed"], "in_at"),
    }
    for scope in SCOPES:
        f = rows.ask(*questions(scope, facts))
        added = status(f) if scope == "all" else {}
        f = f.add(**added)
        rows = f.keep([*rows.names, *added], **if_live(f, formulas(f, scope)))
    return rows
