"""Earlier days' delays, and the time that a route takes."""

from features.legs import CLOSING, KEYS, T, arrivals
from table import DAY, Column, Question, smoothed

HOURS = 28 * 24

#: The keys of each, the flights by which it is drawn toward a wider figure, and that figure.
SUBJECTS = {
    "carrier": (["carrier"], 50, None),
    "origin": (["origin"], 50, None),
    "dest": (["dest"], 50, None),
    "route": (["origin", "dest"], 30, None),
    "flight": (["carrier", "number", "origin"], 10, "route"),
}
MEASURES = {"late_rate": "late", "mean_delay": "delay"}


def history(rows: T, legs: T) -> T:
    known = legs.floor((legs.greatest(legs["in_at"], (legs["day"] + 1) * DAY) - CLOSING + DAY - 1) / DAY)
    outcomes = arrivals(legs, legs.when(legs.known(legs["in_at"]), known * DAY + CLOSING), [*KEYS, "number"])

    def about(name: str, keys: list[str], columns: list[str]) -> Question[T]:
        return Question(name, outcomes, {key: key for key in keys}, "history_at", sums={HOURS: ["n", *columns]})

    totals = list(MEASURES.values())
    f = rows.ask(
        about("all", [], totals),
        about("service", ["number", "origin", "dest"], ["took"]),
        *(about(name, keys, [*totals, "took"] if name == "route" else totals) for name, (keys, *_) in SUBJECTS.items()),
    )

    def total(name: str, column: str) -> Column:
        return f[f"{name}_{column}_{HOURS}h"]

    new: dict[str, Column] = {}
    for measure, column in MEASURES.items():
        overall = f.ratio(total("all", column), total("all", "n"))
        for name, (_, weight, wider) in SUBJECTS.items():
            prior, count = new[f"{wider}_{measure}"] if wider else 0, total(name, "n")
            new[f"{name}_{measure}"] = smoothed(total(name, column) - count * overall, count, prior, weight)
    usual = f.ratio(total("route", "took"), total("route", "n"))
    own = smoothed(total("service", "took"), total("service", "n"), usual, 4)
    elapsed = f["sched_elapsed"]
    return f.keep(rows.names, **new, slack_usual=elapsed - usual, slack_own=elapsed - own, seen=total("origin", "n"))
