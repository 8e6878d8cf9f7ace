"""The steps that every peer takes, from raw files to the test AUC."""

from collections.abc import Callable

import numpy as np
import pyarrow as pa
import pyarrow.parquet as pq

from features import with_features
from features.legs import LATE, T
from job import Job, answer, begin, read_job
from table import Table

CATEGORIES = ["carrier", "origin", "dest"]

#: BTS's names for the numbers that are used as they are.
FLIGHT_NUMBERS = {
    "CRSDepTime": "dep_clock",
    "CRSArrTime": "arr_clock",
    "CRSElapsedTime": "sched_elapsed",
    "Distance": "distance",
    "DepDelay": "dep_late",
    "ArrDelay": "arr_late",
}
WEATHER_WORDS = ["station", "skyc1", "skyc2", "skyc3", "skyc4", "wxcodes"]


def write_check(rows: Table, job: Job) -> None:
    arrays = rows.where((rows["day"] + rows["number"]) % job.check_every == 0).arrays()
    columns = {name: pa.array(values.astype(np.float64), from_pandas=True) for name, values in arrays.items()}
    pq.write_table(pa.table(columns), job.check_file)


def examples(read: Callable[[Job], tuple[T, T]], job: Job) -> tuple[T, list[str]]:
    begin("ingest")
    flights, reports = read(job)
    begin("join")
    rows = with_features(flights, reports, job)
    names = [name for name in job.features if name in rows.names]
    rows = rows.keep(["day", "number", "arr_late", *names], label=rows.flag(rows["arr_late"] >= LATE))
    return rows.settled(), names


def run(
    read: Callable[[Job], tuple[T, T]], learn: Callable[[Callable[[], T], list[str], Job], dict[str, float]]
) -> None:
    """`learn` is handed the only reference to the rows, so that it can let them go before it fits."""
    job = read_job()
    rows, names = examples(read, job)
    begin("check")
    write_check(rows, job)
    begin("matrix")
    held = [rows]
    del rows
    answer(**learn(held.pop, names, job), features=names)
