"""What the benchmark asks of a peer, and how a peer answers."""

import json
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import TypedDict


class Trees(TypedDict):
    """The `model.boosted_trees` section of Tarmac's recipe."""

    trees: int
    max_depth: int
    learning_rate: float
    min_child_weight: float
    l2: float
    subsample: float
    feature_share: float
    max_bins: int


@dataclass(frozen=True)
class Job:
    """Days and minutes are counted from the start of `first_date`, so that 32-bit floats hold them exactly."""

    flight_files: list[str]
    weather_files: list[str]
    flight_columns: list[str]
    weather_columns: list[str]
    #: Each airport's time zone. An airport's place in here is its code in the tables.
    zones: dict[str, str]
    holidays: list[int]
    first_date: str
    days: int
    features: list[str]
    #: The trees are fitted on the days before this one.
    fit_until: int
    test_from: int
    trees: Trees
    #: A category becomes its late share on those days, drawn toward the overall one as if by so many rows.
    prior_rows: int
    #: One flight in `check_every` is written here, to be compared with Tarmac's features.
    check_file: str
    check_every: int


def read_job() -> Job:
    return Job(**json.loads(Path(sys.argv[1]).read_text()))


def begin(stage: str) -> None:
    print(f"\nstage: {stage}", file=sys.stderr, flush=True)


def answer(**values: object) -> None:
    print(json.dumps(values), flush=True)
