"""The legs that the aircraft flies before a flight, as far as they are known."""

from features.legs import T, if_live, scheduled_departures
from table import HOUR, Column, Question, Table

LEGS = 4
SHORTEST_TURN = 20
LONGEST_TURN = 6 * HOUR
QUICK_TURN = 35


def turn(f: Table, n: int) -> Column:
    """Missing where the schedule makes the link impossible."""
    later, linked = ("", "tail") if n == 1 else (f"leg{n - 1}_", f"turn{n - 1}")
    minutes = f[f"{later}dep_at"] - f[f"leg{n}_arr_at"]
    possible = (f[f"leg{n}_dest"] == f[f"{later}origin"]) & (minutes >= SHORTEST_TURN) & (minutes <= LONGEST_TURN)
    return f.when(f.known(f[linked]) & possible, minutes)


def delay(f: Table, n: int) -> Column:
    """The arrival delay if the leg is in, and otherwise the least that it can be."""
    t, leg = f["t"], f"leg{n}_"
    waiting = f.greatest(f.when(f["shows_overdue"] > 0, t - f[f"{leg}dep_at"]), 0)
    if n < LEGS:
        waiting = f.greatest(waiting, f[f"delay{n + 1}"] - f[f"turn{n + 1}"] + QUICK_TURN)
    under_way = f.greatest(f[f"{leg}out_at"] - f[f"{leg}dep_at"], f.when(f["shows_slow"] > 0, t - f[f"{leg}arr_at"]))
    return f.when(f.known(f[f"turn{n}"]), f.coalesce(arrived(f, n), f.when(f[f"{leg}out_at"] <= t, under_way, waiting)))


def arrived(f: Table, n: int) -> Column:
    return f.when(f[f"leg{n}_in_at"] <= f["t"], f[f"leg{n}_in_at"] - f[f"leg{n}_arr_at"])


def inbound(f: Table) -> dict[str, Column]:
    t, linked = f["t"], f.known(f["turn1"])
    gone = f["leg1_out_at"] <= t
    stage = f.when(f["leg1_in_at"] <= t, 3, f.when(gone, 2, f.flag(f["leg1_dep_at"] < t)))
    return {
        "turn": f["turn1"],
        "inbound_stage": f.when(linked, stage),
        "inbound_delay": f["delay1"],
        "inbound_overdue": f.when(linked, f.when(gone, None, t - f["leg1_dep_at"])),
        "turn_slack": f["turn1"] - f["delay1"],
        "legs_before": f.when(linked, sum(f.flag(f.known(f[f"turn{n}"])) for n in range(1, LEGS + 1))),
        "second_turn_slack": f["turn2"] - f["delay2"],
        "second_leg_delay": f["delay2"],
    }


def round_trip(f: Table) -> dict[str, Column]:
    """For an aircraft that last flew to a place with no departures in the data."""
    slack = f["dep_at"] - 2 * f["leg1_arr_at"] + f["leg1_dep_at"]
    unseen = f.known(f["tail"]) & (f["last_stop_n_24h"] == 0)
    spare = f.when(unseen & (f["dep_at"] - f["leg1_dep_at"] <= 36 * HOUR) & (slack >= SHORTEST_TURN), slack)
    left = f.when(f["leg1_out_at"] <= f["t"], f["leg1_out_at"] - f["leg1_dep_at"])
    earlier = f.when(f.known(spare), f.coalesce(arrived(f, 1), left))
    return {"round_trip_spare": spare, "earlier_delay": earlier, "round_trip_left": spare - earlier}


def aircraft(rows: T, legs: T) -> T:
    f = rows.lagged("tail", ["origin", "dest", "dep_at", "arr_at", "out_at", "in_at"], LEGS)
    for n in range(1, LEGS + 1):
        f = f.add(**{f"turn{n}": turn(f, n)})
    for n in range(LEGS, 0, -1):
        f = f.add(**{f"delay{n}": delay(f, n)})
    f = f.add(last_stop=f.coalesce(f["leg1_dest"], f["origin"])).ask(
        Question("last_stop", scheduled_departures(legs), {"origin": "last_stop"}, "dep_at", sums={24: ["n"]})
    )
    spent = ("tail", "arr_at", "out_at", "in_at", "dep_late", "live", "shows_overdue", "shows_slow")
    return f.keep([name for name in rows.names if name not in spent], **if_live(f, inbound(f) | round_trip(f)))
