"""Flights with the instants at which things became known of them."""

from typing import TypeVar

from table import DAY, HOUR, Column, Table

T = TypeVar("T", bound=Table)

LEAD = 2 * HOUR
LATE = 15
CLOSING = 8 * HOUR
KEYS = ["carrier", "origin", "dest"]


def legs_of(f: T) -> T:
    t = f["dep_at"] - LEAD
    arr_at = f["dep_at"] + f["sched_elapsed"]
    last_closing = f.floor((f.least(t, (f["day"] + 1) * DAY) - CLOSING) / DAY) * DAY + CLOSING
    return f.add(
        t=t,
        arr_at=arr_at,
        out_at=f["dep_at"] + f["dep_late"],
        in_at=arr_at + f["arr_late"],
        history_at=last_closing,
    ).in_order("dep_at")


def if_live(f: Table, columns: dict[str, Column]) -> dict[str, Column]:
    """Blanks features while no flight's status is being recorded, as before the first day."""
    return {name: f.when(f["live"] == 1, value) for name, value in columns.items()}


def capped(f: Table, delay: str) -> Column:
    return f.clip(f[delay], -30, 180)


def scheduled_departures(f: T) -> T:
    return f.keep(KEYS, known_at=f["dep_at"], n=1).in_order("known_at")


def departures(f: T) -> T:
    late = f.flag(f["dep_late"] >= LATE)
    return f.keep(KEYS, known_at=f["out_at"], n=1, late=late, delay=capped(f, "dep_late")).in_order("known_at")


def arrivals(f: T, known_at: Column, keys: list[str]) -> T:
    lost = f.clip(f["arr_late"] - f["dep_late"], -60, 90)
    late, delay = f.flag(f["arr_late"] >= LATE), capped(f, "arr_late")
    facts = f.keep(keys, known_at=known_at, n=1, late=late, delay=delay, lost=lost, took=f["sched_elapsed"] + lost)
    return facts.in_order("known_at")
