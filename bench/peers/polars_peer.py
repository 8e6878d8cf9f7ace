"""Polars and LightGBM: lazy formulas, and running totals by group that are read with `join_asof`."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Self

import polars as pl

from boosting import learn
from job import Job
from pipeline import FLIGHT_NUMBERS, WEATHER_WORDS, run
from table import DAY, HOUR, Arrays, Column, Question, Table


def expression(value: Column) -> pl.Expr:
    return value if isinstance(value, pl.Expr) else pl.lit(value, pl.Float32)


def key_of(columns: Iterable[str]) -> pl.Expr:
    """`join_asof` is at its fastest with one integer to go by."""
    key = pl.lit(0, pl.Int64)
    for column in columns:
        key = key * 2**16 + pl.col(column).cast(pl.Int64)
    return key


def answers(rows: pl.DataFrame, question: Question["PolarsTable"]) -> pl.DataFrame:
    asked = rows.select(key=key_of(question.keys.values()), at=pl.col(question.at).cast(pl.Int32)).with_row_index()
    in_order = asked["at"].is_sorted()
    asked = asked if in_order else asked.sort("at")
    facts = question.facts.frame.with_columns(key=key_of(question.keys), at=pl.col("known_at").cast(pl.Int32))
    by = "key" if question.keys else None

    def as_of(values: pl.LazyFrame, hours: int = 0) -> pl.DataFrame:
        left = asked.lazy().select("key", pl.col("at") - hours * HOUR)
        return left.join_asof(values, on="at", by=by, check_sortedness=False).collect()

    found: dict[str, pl.Series] = {}
    if question.latest:
        last = as_of(facts.select("key", "at", *question.latest))
        found |= {f"{question.name}_{column}": last[column] for column in question.latest}
    if question.sums:
        running = pl.col(question.summed).cast(pl.Int32).cum_sum()
        totals = facts.select("key", "at", running.over(by) if by else running).collect().lazy()
        now = as_of(totals).fill_null(0)
        for hours, columns in question.sums.items():
            before = as_of(totals.select("key", "at", *columns), hours).fill_null(0) if hours else None
            for column in columns:
                total = now[column] if before is None else now[column] - before[column]
                found[f"{question.name}_{column}_{hours}h"] = total.cast(pl.Float32)
    return pl.DataFrame(found) if in_order else pl.DataFrame(found)[asked["index"].arg_sort()]


@dataclass(frozen=True)
class PolarsTable(Table):
    frame: pl.LazyFrame

    def __getitem__(self, name: str) -> Column:
        return pl.col(name)

    @property
    def names(self) -> list[str]:
        return self.frame.collect_schema().names()

    def add(self, **columns: Column) -> Self:
        return type(self)(self.frame.with_columns(**columns))

    def keep(self, names: Sequence[str], **numbers: Column) -> Self:
        narrow = {name: expression(value).cast(pl.Float32) for name, value in numbers.items()}
        return type(self)(self.frame.select(*names, **narrow).collect().lazy())

    def where(self, condition: Column) -> Self:
        return type(self)(self.frame.filter(condition))

    def union(self, other: Self) -> Self:
        return type(self)(pl.concat([self.frame, other.frame]))

    def in_order(self, column: str) -> Self:
        frame = self.frame.drop_nulls(column).collect()
        return type(self)((frame if frame[column].is_sorted() else frame.sort(column)).rechunk().lazy())

    def ask(self, *questions: Question[Self]) -> Self:
        rows = self.frame.collect()
        return type(self)(rows.hstack([column for each in questions for column in answers(rows, each)]).lazy())

    def lagged(self, by: str, columns: Sequence[str], count: int) -> Self:
        legs = [pl.col(columns).shift(n).over(by).name.prefix(f"leg{n}_") for n in range(1, count + 1)]
        return type(self)(self.frame.with_columns(legs))

    def counts(self, keys: Sequence[str]) -> Arrays:
        return type(self)(self.frame.group_by(keys).len("n")).arrays()

    def arrays(self) -> Arrays:
        return {column.name: column.to_numpy() for column in self.frame.collect()}

    def from_arrays(self, arrays: Arrays) -> Self:
        return type(self)(pl.LazyFrame(arrays))

    def when(self, condition: Column, then: Column, otherwise: Column = None) -> Column:
        return pl.when(condition).then(expression(then)).otherwise(expression(otherwise))

    def known(self, value: Column) -> Column:
        return value.is_not_null()

    def least(self, a: Column, b: Column) -> Column:
        return pl.min_horizontal(a, b)

    def greatest(self, a: Column, b: Column) -> Column:
        return pl.max_horizontal(a, b)

    def floor(self, value: Column) -> Column:
        return value.floor()

    def matches(self, text: Column, pattern: str) -> Column:
        return text.str.contains(pattern)


def read(job: Job) -> tuple[PolarsTable, PolarsTable]:
    def minutes(instant: pl.Expr) -> pl.Expr:
        return (instant - datetime.fromisoformat(job.first_date)).dt.total_minutes().cast(pl.Float32)

    def airport(column: str) -> pl.Expr:
        return pl.col(column).cast(pl.Enum(list(job.zones))).to_physical().cast(pl.Int16)

    def code(column: str) -> pl.Expr:
        return pl.col(column).cast(pl.Categorical).to_physical()

    clock, date = pl.col("CRSDepTime").cast(pl.Int32), pl.col("FlightDate").str.to_datetime("%Y-%m-%d")
    flights = pl.scan_csv(job.flight_files, infer_schema=False, null_values="").select(
        **{name: pl.col(column).cast(pl.Float32) for column, name in FLIGHT_NUMBERS.items()},
        carrier=code("Reporting_Airline"),
        tail=code("Tail_Number"),
        number=pl.col("Flight_Number_Reporting_Airline").cast(pl.Int16),
        origin=airport("Origin"),
        dest=airport("Dest"),
        day=(minutes(date) / DAY).round(),
        local=date + pl.duration(hours=clock // 100, minutes=clock % 100),
        zone=pl.col("Origin").replace_strict(job.zones, return_dtype=pl.Enum(sorted(set(job.zones.values())))),
    )

    def in_utc(part: pl.DataFrame, zone: str) -> pl.DataFrame:
        utc = pl.col("local").dt.replace_time_zone(zone).dt.convert_time_zone("UTC").dt.replace_time_zone(None)
        return part.with_columns(dep_at=minutes(utc)).drop("local", "zone")

    zones = flights.collect(engine="streaming").partition_by("zone", as_dict=True)
    numbers = [name for name in job.weather_columns if name not in [*WEATHER_WORDS, "valid"]]
    reports = pl.scan_csv(job.weather_files, infer_schema=False, null_values="M").select(
        pl.col(numbers).cast(pl.Float32),
        *WEATHER_WORDS[1:],
        airport=airport("station"),
        known_at=minutes(pl.col("valid").str.to_datetime("%Y-%m-%d %H:%M")),
    )
    legs = pl.concat(in_utc(part, str(zone)) for (zone,), part in zones.items())
    return PolarsTable(legs.lazy()), PolarsTable(reports.collect(engine="streaming").lazy())


if __name__ == "__main__":
    run(read, learn)
