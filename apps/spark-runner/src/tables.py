"""Runs a plan's SQL. Rows go from Parquet to Parquet on the executors, and never through the driver."""

import re
from collections.abc import Callable
from concurrent.futures import Future, ThreadPoolExecutor
from functools import partial
from typing import Any, TypeVar
from urllib.parse import unquote

from pyspark.sql import SparkSession
from pyspark.sql.types import StructType

from plan import Output, Plan, Step, WrittenFile, report
from storage import Storage

STEPS_AT_ONCE = 4
T = TypeVar("T")


def attach(spark: SparkSession, name: str, addresses: list[str], schema: StructType | None = None) -> None:
    # No character of a path is a pattern, and no folder's name is a column.
    reader = spark.read.option("__globPaths__", "false").option("recursiveFileLookup", "true")
    (reader.schema(schema) if schema else reader).parquet(*addresses).createOrReplaceTempView(name)


def define(spark: SparkSession, plan: Plan, step: Step) -> None:
    rows = spark.sql(step["sql"])
    if step.get("view"):
        rows.createOrReplaceTempView(step["name"])
        return
    # Unlike a cache, files cut the query plan short and outlive the executor that made them.
    folder = f"{plan['lake']}/{plan['workspace']}/steps/{step['name']}"
    rows.write.mode("overwrite").parquet(folder)
    attach(spark, step["name"], [folder], rows.schema)


def write(spark: SparkSession, plan: Plan, output: Output) -> list[WrittenFile]:
    folder = f"{plan['lake']}/{output['prefix']}"
    rows = spark.sql(output["sql"])
    if column := output.get("partitionBy"):
        # Or every task would write a sliver of every partition.
        rows.hint("rebalance", column).write.mode("overwrite").partitionBy(column).parquet(folder)
    else:
        rows.write.mode("overwrite").parquet(folder)
    return [
        {"partition": unquote(path[0].partition("=")[2]), "path": "/".join(path), "rows": count}
        for path, count in Storage(spark).parquet_files(folder)
    ]


def after(earlier: list[Future[Any]], task: Callable[[], T]) -> T:
    for future in earlier:
        future.result()
    return task()


def wait_for(futures: list[Future[Any]]) -> None:
    for done, future in enumerate(futures):
        report("progress", "Running SQL on Spark", done=done, total=len(futures))
        future.result()


def run_sql(spark: SparkSession, plan: Plan) -> list[list[WrittenFile]]:
    """Runs several steps at once, each as soon as the tables that its SQL names are there."""
    tables: dict[str, Future[None]] = {}
    with ThreadPoolExecutor(STEPS_AT_ONCE) as pool:

        def start(sql: str, task: Callable[[], T]) -> Future[T]:
            return pool.submit(after, [tables[word] for word in re.findall(r"\w+", sql) if word in tables], task)

        for name, keys in plan["inputs"].items():
            tables[name] = start("", partial(attach, spark, name, [f"{plan['lake']}/{key}" for key in keys]))
        for step in plan["steps"]:
            tables[step["name"]] = start(step["sql"], partial(define, spark, plan, step))
        outputs = [start(output["sql"], partial(write, spark, plan, output)) for output in plan["outputs"]]
        stored = [tables[step["name"]] for step in plan["steps"] if not step.get("view")]
        try:
            wait_for([*stored, *outputs])
            for table in tables.values():
                table.result()
        except Exception:
            pool.shutdown(wait=False, cancel_futures=True)
            spark.sparkContext.cancelAllJobs()
            raise
    return [output.result() for output in outputs]
