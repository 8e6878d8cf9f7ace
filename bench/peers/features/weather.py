"""The latest report at both ends, its trend, and the hours before it."""

from features.legs import T
from table import HOUR, Column, Question, Table

SHELF_LIFE = 6 * HOUR
MEASURES = ["temp", "wind", "wind_dir", "gust", "visibility", "ceiling", "pressure", "precip", "dewpoint_gap"]
TRENDS = ["temp", "visibility", "pressure"]
#: Columns to average, by the hours to look back.
MEANS = {6: ["wind", "wet", "murky", "wintry"], 3: ["thunder"]}


def reports_of(f: T) -> T:
    ceiling, *higher = (f.when(f.matches(f[f"skyc{n}"], "BKN|OVC|VV"), f[f"skyl{n}"]) for n in (1, 2, 3, 4))
    for layer in higher:
        ceiling = f.least(ceiling, layer)
    return f.keep(
        ["airport", "known_at"],
        n=1,
        temp=(f["tmpf"] - 32) / 1.8,
        dewpoint_gap=(f["tmpf"] - f["dwpf"]) / 1.8,
        wind=f["sknt"],
        wind_dir=f.when(f["sknt"] == 0, None, f["drct"]),
        gust=f["gust"],
        visibility=f["vsby"],
        ceiling=ceiling,
        pressure=f.coalesce(f["mslp"], f["alti"] * 33.8639),
        precip=f["p01i"] * 25.4,
        wet=f.flag((f["p01i"] > 0) | f.matches(f["wxcodes"], "RA|SN|DZ")),
        murky=f.flag((f["vsby"] < 3) | (ceiling < 1000)),
        wintry=f.flag(f.matches(f["wxcodes"], "SN|FZRA|FZDZ|PL")),
        thunder=f.flag(f.matches(f["wxcodes"], "TS")),
    ).in_order("known_at")


def formulas(f: Table) -> dict[str, Column]:
    age = f["t"] - f["now_known_at"]
    fresh, earlier_fresh = age < SHELF_LIFE, f["t"] - f["earlier_known_at"] < SHELF_LIFE
    return {
        "report_age": f.when(fresh, age),
        **{name: f.when(fresh, f[f"now_{name}"]) for name in MEASURES},
        **{f"{name}_trend": f.when(earlier_fresh, f[f"now_{name}"] - f[f"earlier_{name}"]) for name in TRENDS},
        **{
            f"{name}_{hours}h": f.ratio(f[f"now_{name}_{hours}h"], f[f"now_n_{hours}h"])
            for hours, names in MEANS.items()
            for name in names
        },
    }


def weather(rows: T, raw: T) -> T:
    reports = reports_of(raw)
    sums = {hours: ["n", *names] for hours, names in MEANS.items()}
    for end in ["origin", "dest"]:
        f = rows.add(earlier_at=rows["t"] - 3 * HOUR).ask(
            Question("now", reports, {"airport": end}, "t", ["known_at", *MEASURES], sums),
            Question("earlier", reports, {"airport": end}, "earlier_at", ["known_at", *TRENDS]),
        )
        rows = f.keep(rows.names, **{f"{end}_{name}": value for name, value in formulas(f).items()})
    return rows
