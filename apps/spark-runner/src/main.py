"""Runs one plan on Spark: `spark-submit main.py PLAN`. The result is written beside the plan."""

import json
import logging
import sys
import warnings

from py4j.protocol import Py4JJavaError
from pyspark.sql import SparkSession

from executors import executors, task_slots
from plan import Plan, RefusedError, parse, report
from storage import Storage
from tables import define, run_sql

MESSAGE_LIMIT = 1500


def fit_model(spark: SparkSession, plan: Plan) -> bytes:
    fit = plan["fit"]
    inputs = ", ".join(f"coalesce(x{index}, float('NaN'))" for index in range(len(fit["categorical"])))
    sql = f"SELECT array({inputs}) AS features, label, weight, validation FROM ({fit['rows']})"
    model = fit["model"]
    # XGBoost and MLlib take seconds to import, and most plans need neither.
    if model["kind"] == "trees":
        from trees import fit_trees

        return fit_trees(spark.sql(sql), fit, model)
    from weights import fit_factorization, fit_linear

    # MLlib goes over the rows several times, and would plan their hundreds of columns anew each time.
    define(spark, plan, {"name": "fit_rows", "sql": sql})
    rows = spark.table("fit_rows")
    return fit_linear(rows, fit, model) if model["kind"] == "linear" else fit_factorization(rows, fit, model)


def describe(error: Exception) -> str:
    """What went wrong, without stack traces or query plans."""
    text = str(error)
    if isinstance(error, Py4JJavaError):
        cause = error.java_exception
        while cause.getCause():
            cause = cause.getCause()
        text = cause.toString()
    lines = [line for line in text.splitlines() if line and line[0] not in " \t+:'"]
    return " ".join(lines)[:MESSAGE_LIMIT] or type(error).__name__


def run(spark: SparkSession, address: str) -> int:
    storage, folder = Storage(spark), address.rpartition("/")[0]
    result: dict[str, object]
    try:
        plan = parse(storage.read(address))
        result = {"outputs": run_sql(spark, plan)}
        if "fit" in plan:
            storage.write(f"{folder}/model", fit_model(spark, plan))
    except Exception as error:
        result = {"failure": {"message": describe(error), "refused": isinstance(error, RefusedError)}}
        print(describe(error), file=sys.stderr)
    storage.write(f"{folder}/result.json", json.dumps(result).encode())
    return int("failure" in result)


def main(address: str) -> int:
    # XGBoost logs its every parameter, and PySpark each failed query whole.
    logging.disable(logging.ERROR)
    warnings.simplefilter("ignore", FutureWarning)
    with SparkSession.builder.getOrCreate() as spark:
        slots, count = task_slots(spark), len(executors(spark))
        place = f"with {count} executor{'s' * (count > 1)}" if count else f"in its driver, on {slots} cores"
        report("note", f"Spark {spark.version} is running {place}.")
        return run(spark, address)


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]))
