"""pandas and LightGBM: running totals by group, read with `merge_asof`."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np
import pandas as pd

from boosting import learn
from job import Job
from pipeline import FLIGHT_NUMBERS, WEATHER_WORDS, run
from table import DAY, HOUR, Arrays, Column, Question, Table


def key_of(frame: pd.DataFrame, columns: Iterable[str]) -> pd.Series:
    """`merge_asof` is at its fastest with one integer to go by."""
    key = pd.Series(0, frame.index, np.int64)
    for column in columns:
        key = key * 2**16 + frame[column].astype(np.int64)
    return key


def answers(rows: pd.DataFrame, question: Question["PandasTable"]) -> dict[str, Column]:
    facts = question.facts.frame
    asked = pd.DataFrame({"key": key_of(rows, question.keys.values()), "at": rows[question.at].astype(np.int32)})
    if not asked["at"].is_monotonic_increasing:
        asked = asked.sort_values("at", kind="stable")
    known = pd.DataFrame({"key": key_of(facts, question.keys), "at": facts["known_at"].astype(np.int32)})

    def as_of(values: pd.DataFrame, hours: int = 0) -> pd.DataFrame:
        left, right = asked.assign(at=asked["at"] - hours * HOUR), pd.concat([known, values], axis=1)
        return pd.merge_asof(left, right, on="at", by="key" if question.keys else None).set_axis(asked.index)

    found: dict[str, Column] = {}
    if question.latest:
        last = as_of(facts[list(question.latest)])
        found |= {f"{question.name}_{column}": last[column] for column in question.latest}
    if question.sums:
        totals = facts[question.summed].astype(np.float64).groupby(known["key"], sort=False).cumsum()
        now = as_of(totals)
        for hours, columns in question.sums.items():
            before = as_of(totals[list(columns)], hours) if hours else None
            for column in columns:
                total = now[column].fillna(0) - (0 if before is None else before[column].fillna(0))
                found[f"{question.name}_{column}_{hours}h"] = total.astype(np.float32)
    return {name: values.reindex(rows.index) for name, values in found.items()}


@dataclass(frozen=True)
class PandasTable(Table):
    frame: pd.DataFrame

    def __getitem__(self, name: str) -> Column:
        return self.frame[name]

    @property
    def names(self) -> list[str]:
        return list(self.frame.columns)

    def add(self, **columns: Column) -> Self:
        return self._of({name: self[name] for name in self.names} | columns)

    def keep(self, names: Sequence[str], **numbers: Column) -> Self:
        narrow = {name: pd.Series(value, self.frame.index, np.float32) for name, value in numbers.items()}
        return self._of({name: self[name] for name in names} | narrow)

    def _of(self, columns: dict[str, Column]) -> Self:
        return type(self)(pd.DataFrame(columns, copy=False))

    def where(self, condition: Column) -> Self:
        return type(self)(self.frame[condition].reset_index(drop=True))

    def union(self, other: Self) -> Self:
        return type(self)(pd.concat([self.frame, other.frame], ignore_index=True))

    def in_order(self, column: str) -> Self:
        if self[column].is_monotonic_increasing:
            return self
        return type(self)(self.frame.dropna(subset=column).sort_values(column, ignore_index=True))

    def ask(self, *questions: Question[Self]) -> Self:
        return self.add(**{name: value for each in questions for name, value in answers(self.frame, each).items()})

    def lagged(self, by: str, columns: Sequence[str], count: int) -> Self:
        groups = self.frame[list(columns)].astype(np.float32).groupby(self[by], sort=False)
        legs = {n: groups.shift(n) for n in range(1, count + 1)}
        return self.add(**{f"leg{n}_{column}": leg[column] for n, leg in legs.items() for column in columns})

    def counts(self, keys: Sequence[str]) -> Arrays:
        return type(self)(self.frame.groupby(list(keys), sort=False).size().reset_index(name="n")).arrays()

    def arrays(self) -> Arrays:
        return {name: self[name].to_numpy() for name in self.names}

    def from_arrays(self, arrays: Arrays) -> Self:
        return self._of(arrays)

    def when(self, condition: Column, then: Column, otherwise: Column = None) -> Column:
        values = (np.asarray(np.nan if value is None else value, np.float32) for value in (then, otherwise))
        return pd.Series(np.where(condition, *values), self.frame.index, copy=False)

    def known(self, value: Column) -> Column:
        return value.notna()

    def least(self, a: Column, b: Column) -> Column:
        return np.fmin(a, b)

    def greatest(self, a: Column, b: Column) -> Column:
        return np.fmax(a, b)

    def floor(self, value: Column) -> Column:
        return np.floor(value)

    def matches(self, text: Column, pattern: str) -> Column:
        return text.str.contains(pattern, na=False)


def read_csv(path: str, columns: list[str], types: dict[str, str]) -> pd.DataFrame:
    return pd.read_csv(path, engine="pyarrow", usecols=columns, dtype=types, na_values=["M", ""])


def minutes_since(start: str, instants: pd.Series) -> pd.Series:
    return ((instants - pd.Timestamp(start)) / pd.Timedelta(minutes=1)).astype(np.float32)


def read_flights(path: str, job: Job) -> pd.DataFrame:
    types = dict.fromkeys(FLIGHT_NUMBERS, "float32") | {"FlightDate": "datetime64[s]"}
    raw = read_csv(path, job.flight_columns, types)
    airports = pd.Index(job.zones)
    origin, dest = (airports.get_indexer(raw[end]).astype(np.int16) for end in ("Origin", "Dest"))
    clock = raw["CRSDepTime"].astype(np.int64)
    local = raw["FlightDate"] + (clock // 100 * HOUR + clock % 100).to_numpy().astype("timedelta64[m]")
    zones = pd.Categorical(list(job.zones.values()))[origin]
    utc = pd.concat(part.dt.tz_localize(zone).dt.tz_convert(None) for zone, part in local.groupby(zones))
    return raw.rename(columns=FLIGHT_NUMBERS)[list(FLIGHT_NUMBERS.values())].assign(
        carrier=raw["Reporting_Airline"],
        tail=raw["Tail_Number"],
        number=raw["Flight_Number_Reporting_Airline"].astype(np.int16),
        origin=origin,
        dest=dest,
        day=minutes_since(job.first_date, raw["FlightDate"]) / DAY,
        dep_at=minutes_since(job.first_date, utc),
    )


def read_reports(path: str, job: Job) -> pd.DataFrame:
    types = {name: "str" if name in WEATHER_WORDS else "float32" for name in job.weather_columns}
    raw = read_csv(path, job.weather_columns, types | {"valid": "datetime64[s]"})
    airport = pd.Index(job.zones).get_indexer(raw.pop("station")).astype(np.int16)
    known_at = minutes_since(job.first_date, raw.pop("valid"))
    return raw.assign(airport=airport, known_at=known_at)


def read(job: Job) -> tuple[PandasTable, PandasTable]:
    flights = pd.concat((read_flights(path, job) for path in job.flight_files), ignore_index=True)
    tails = pd.Series(flights["tail"].factorize()[0], dtype=np.float32)
    flights = flights.assign(carrier=flights["carrier"].factorize()[0].astype(np.int8), tail=tails.where(tails >= 0))
    reports = pd.concat((read_reports(path, job) for path in job.weather_files), ignore_index=True)
    return PandasTable(flights), PandasTable(reports.astype(dict.fromkeys(WEATHER_WORDS[1:], "category")))


if __name__ == "__main__":
    run(read, learn)
