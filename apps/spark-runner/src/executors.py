"""The executors that the application has at this moment."""

import time

from pyspark.sql import SparkSession

from plan import report

PATIENCE_SECONDS = 60


def executors(spark: SparkSession) -> set[str]:
    """Their ids. A local master has none: its driver does the work."""
    context = spark.sparkContext._jsc.sc()
    return set() if context.isLocal() else set(context.getExecutorIds().mkString(" ").split())


def task_slots(spark: SparkSession) -> int:
    """How many tasks can run at once, as soon as any can."""
    context = spark.sparkContext._jsc.sc()
    waited = 0
    while not (slots := context.maxNumConcurrentTasks(context.resourceProfileManager().defaultResourceProfile())):
        time.sleep(1)
        if (waited := waited + 1) == PATIENCE_SECONDS:
            report("warning", "No executor has started yet. Does a worker have the cores and memory that one asks for?")
    return int(slots)
