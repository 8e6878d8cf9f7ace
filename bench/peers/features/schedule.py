"""The calendar, and the traffic that is scheduled at both ends."""

from datetime import date, timedelta

import numpy as np

from features.legs import T
from job import Job
from table import DAY, Arrays, Column, Question, Table


def calendar(job: Job) -> Arrays:
    dates = [date.fromisoformat(job.first_date) + timedelta(day) for day in range(job.days)]
    gaps = [min((day - holiday for holiday in sorted(job.holidays)), key=abs) for day in range(job.days)]
    columns = {
        "known_at": list(range(job.days)),
        "weekday": [day.isoweekday() for day in dates],
        "month": [day.month for day in dates],
        "days_from_holiday": [gap if abs(gap) <= 7 else 8 for gap in gaps],
    }
    return {name: np.array(values, np.float32) for name, values in columns.items()}


def minute_of(f: Table, clock: str) -> Column:
    return f[clock] - 40 * f.floor(f[clock] / 100)


def schedule(rows: T, legs: T, job: Job) -> T:
    leaving, landing = (
        legs.add(airport=legs[end]).keep(["airport"], known_at=legs[at], n=1)
        for end, at in [("origin", "dep_at"), ("dest", "arr_at")]
    )
    movements = leaving.union(landing).in_order("known_at")
    dated = ["weekday", "month", "days_from_holiday"]
    f = rows.add(day_end=rows["dep_at"] - minute_of(rows, "dep_clock") + DAY).ask(
        Question("calendar", rows.from_arrays(calendar(job)), {}, "day", dated),
        Question("today", movements, {"airport": "origin"}, "day_end", sums={24: ["n"]}),
    )
    # Where the flight's own day has no schedule to speak of, the traffic is that of the last full day.
    scheduled = (f["today_n_24h"] * 4 * 28 >= f["seen"]) & (f["today_n_24h"] > 1)
    shift = f.when(scheduled | (f["history_at"] < DAY), 0, (f["day"] + 2 - f.floor(f["history_at"] / DAY)) * DAY)
    f = f.add(origin_at=f["dep_at"] + 30 - shift, dest_at=f["arr_at"] + 30 - shift).ask(
        *(Question(end, movements, {"airport": end}, f"{end}_at", sums={1: ["n"]}) for end in ["origin", "dest"])
    )
    return f.keep(
        [name for name in rows.names if name not in ("seen", "history_at", "dep_clock", "arr_clock")],
        **{name: f[f"calendar_{name}"] for name in dated},
        dep_minute=minute_of(f, "dep_clock"),
        arr_minute=minute_of(f, "arr_clock"),
        origin_traffic=f["origin_n_1h"],
        dest_traffic=f["dest_n_1h"],
    )
