"""Runs a plan's SQL. Rows go from Parquet to Parquet on the executors, and never through the driver."""

from urllib.parse import unquote

from pyspark.sql import DataFrame, SparkSession
from pyspark.sql.types import StructType

from plan import Output, Plan, WrittenFile, report
from storage import Storage


def read(spark: SparkSession, addresses: list[str], schema: StructType | None = None) -> DataFrame:
    # No character of a path is a pattern, and no folder's name is a column.
    reader = spark.read.option("__globPaths__", "false").option("recursiveFileLookup", "true")
    return (reader.schema(schema) if schema else reader).parquet(*addresses)


def define(spark: SparkSession, plan: Plan, name: str, rows: DataFrame, view: bool) -> None:
    if not view:
        # Unlike a cache, files cut the query plan short and outlive the executor that made them.
        folder = f"{plan['lake']}/{plan['workspace']}/steps/{name}"
        rows.write.mode("overwrite").parquet(folder)
        rows = read(spark, [folder], rows.schema)
    rows.createOrReplaceTempView(f"`{name}`")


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


def run_sql(spark: SparkSession, plan: Plan) -> list[list[WrittenFile]]:
    total = sum(not step.get("view") for step in plan["steps"]) + len(plan["outputs"])
    done = iter(range(total))
    for name, keys in plan["inputs"].items():
        define(spark, plan, name, read(spark, [f"{plan['lake']}/{key}" for key in keys]), view=True)
    for step in plan["steps"]:
        if not step.get("view"):
            report("progress", "Running SQL on Spark", done=next(done), total=total)
        define(spark, plan, step["name"], spark.sql(step["sql"]), step.get("view", False))
    written = []
    for output in plan["outputs"]:
        report("progress", "Running SQL on Spark", done=next(done), total=total)
        written.append(write(spark, plan, output))
    return written
