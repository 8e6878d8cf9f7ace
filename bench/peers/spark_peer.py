"""PySpark and MLlib on local[2]: rows and facts meet in a window, since Spark's own as-of join is quadratic."""

import os
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Self

import pandas as pd
from pyspark.ml.classification import GBTClassifier
from pyspark.ml.evaluation import BinaryClassificationEvaluator
from pyspark.ml.feature import VectorAssembler
from pyspark.sql import DataFrame, SparkSession, Window
from pyspark.sql import functions as sql

from job import Job, begin
from pipeline import CATEGORIES, FLIGHT_NUMBERS, WEATHER_WORDS, run
from table import DAY, HOUR, Arrays, Column, Question, Table

PARTITIONS = 4
#: MLlib's trees take no missing values. As in Tarmac, one is put below all others.
MISSING = -1e6


def keyed(frame: DataFrame, keys: Sequence[str], at: str, *more: Column) -> DataFrame:
    named = [sql.col(key).alias(f"key{index}") for index, key in enumerate(keys)]
    return frame.select(*named, sql.col(at).cast("int").alias("at"), *more)


def answered(rows: DataFrame, questions: Sequence[Question["SparkTable"]]) -> DataFrame:
    """Answers, in one shuffle of narrow rows, questions that have their keys and their minute in common."""
    keys = list(questions[0].keys.values())
    window = Window.partitionBy(*[f"key{index}" for index in range(len(keys))]).orderBy("at")
    mixed, found = keyed(rows, keys, questions[0].at, "id"), []

    def until(hours: int) -> Column:
        return window.rangeBetween(Window.unboundedPreceding, -hours * HOUR)

    for question in questions:
        name = question.name
        values = [sql.col(column).alias(f"{name}_{column}_fact") for column in question.summed]
        if question.latest:
            values.append(sql.struct(*question.latest).alias(f"{name}_fact"))
            last = sql.last(f"{name}_fact", ignorenulls=True).over(until(0))
            found += [last[column].alias(f"{name}_{column}") for column in question.latest]
        for hours, columns in question.sums.items():
            for column in columns:
                now, before = (
                    sql.coalesce(sql.sum(f"{name}_{column}_fact").over(until(back)), sql.lit(0)) for back in (0, hours)
                )
                found.append((now - before if hours else now).alias(f"{name}_{column}_{hours}h"))
        facts = keyed(question.facts.frame, list(question.keys), "known_at", *values)
        mixed = mixed.unionByName(facts, allowMissingColumns=True)
    return mixed.select("id", *found).where(sql.col("id").isNotNull())


@dataclass(frozen=True)
class SparkTable(Table):
    frame: DataFrame

    def __getitem__(self, name: str) -> Column:
        return sql.col(name)

    @property
    def names(self) -> list[str]:
        return self.frame.columns

    def add(self, **columns: Column) -> Self:
        return type(self)(self.frame.withColumns(columns))

    def keep(self, names: Sequence[str], **numbers: Column) -> Self:
        narrow = [sql.lit(value).cast("float").alias(name) for name, value in numbers.items()]
        return type(self)(self.frame.select(*names, *narrow))

    def where(self, condition: Column) -> Self:
        return type(self)(self.frame.where(condition))

    def union(self, other: Self) -> Self:
        return type(self)(self.frame.unionByName(other.frame))

    def in_order(self, column: str) -> Self:
        return self.where(self.known(self[column])).settled()

    def settled(self) -> Self:
        return type(self)(self.frame.localCheckpoint())

    def ask(self, *questions: Question[Self]) -> Self:
        alike: dict[tuple[str, ...], list[Question[Self]]] = {}
        for question in questions:
            alike.setdefault((question.at, *question.keys.values()), []).append(question)
        # The rows stay partitioned by id, so these joins move only the answers.
        rows = self.settled().frame
        parts = (answered(rows, group).hint("shuffle_hash") for group in alike.values())
        return type(self)(reduce(lambda joined, part: joined.join(part, "id"), parts, rows))

    def lagged(self, by: str, columns: Sequence[str], count: int) -> Self:
        window = Window.partitionBy(by).orderBy("dep_at")
        legs = [sql.lag(name, n).over(window).alias(f"leg{n}_{name}") for n in range(1, count + 1) for name in columns]
        rows = self.settled().frame
        return type(self)(rows.join(rows.select("id", *legs).hint("shuffle_hash"), "id"))

    def counts(self, keys: Sequence[str]) -> Arrays:
        return type(self)(self.frame.groupBy(*keys).agg(sql.count("*").alias("n"))).arrays()

    def arrays(self) -> Arrays:
        table = self.frame.toArrow()
        return {name: table[name].to_numpy() for name in self.names}

    def from_arrays(self, arrays: Arrays) -> Self:
        return type(self)(self.frame.sparkSession.createDataFrame(pd.DataFrame(arrays)))

    def when(self, condition: Column, then: Column, otherwise: Column = None) -> Column:
        return sql.when(condition, then).otherwise(otherwise)

    def known(self, value: Column) -> Column:
        return value.isNotNull()

    def least(self, a: Column, b: Column) -> Column:
        return sql.least(a, sql.lit(b))

    def greatest(self, a: Column, b: Column) -> Column:
        return sql.greatest(a, sql.lit(b))

    def floor(self, value: Column) -> Column:
        return sql.floor(value)

    def matches(self, text: Column, pattern: str) -> Column:
        return text.rlike(pattern)


def start_spark() -> SparkSession:
    memory = os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES")
    settings = {
        "spark.driver.memory": f"{memory // 2 // 2**20}m",
        "spark.sql.shuffle.partitions": str(PARTITIONS),
        # With it on, a checkpoint forgets how its rows are partitioned.
        "spark.sql.adaptive.enabled": "false",
        "spark.sql.execution.arrow.pyspark.enabled": "true",
        "spark.sql.session.timeZone": "UTC",
        "spark.serializer": "org.apache.spark.serializer.KryoSerializer",
        "spark.python.sql.dataFrameDebugging.enabled": "false",
        # Frees the checkpoints that are no longer in use.
        "spark.cleaner.periodicGC.interval": "1min",
        "spark.ui.enabled": "false",
        "spark.ui.showConsoleProgress": "false",
    }
    spark = SparkSession.builder.master("local[2]").config(map=dict(settings)).getOrCreate()
    spark.sparkContext.setLogLevel("ERROR")
    return spark


def read(job: Job) -> tuple[SparkTable, SparkTable]:
    spark = start_spark()
    codes = pd.DataFrame({"code": list(job.zones), "zone": list(job.zones.values()), "airport": range(len(job.zones))})
    airports = sql.broadcast(spark.createDataFrame(codes))

    def minutes(instant: Column) -> Column:
        return ((instant.cast("long") - sql.to_timestamp(sql.lit(job.first_date)).cast("long")) / 60).cast("int")

    clock, date = sql.col("CRSDepTime").cast("int"), sql.to_timestamp("FlightDate")
    local = date + sql.make_dt_interval(hours=sql.floor(clock / 100).cast("int"), mins=clock % 100)
    flights = (
        spark.read.csv(job.flight_files, header=True)
        .join(airports.toDF("Origin", "zone", "from"), "Origin")
        .join(airports.drop("zone").toDF("Dest", "to"), "Dest")
        .select(
            *(sql.col(column).cast("float").alias(name) for column, name in FLIGHT_NUMBERS.items()),
            sql.monotonically_increasing_id().alias("id"),
            sql.hash("Reporting_Airline").alias("carrier"),
            sql.col("Tail_Number").alias("tail"),
            sql.col("Flight_Number_Reporting_Airline").cast("int").alias("number"),
            sql.col("from").alias("origin"),
            sql.col("to").alias("dest"),
            (minutes(date) / DAY).cast("int").alias("day"),
            minutes(sql.to_utc_timestamp(local, sql.col("zone"))).alias("dep_at"),
        )
    )
    numbers = [name for name in job.weather_columns if name not in [*WEATHER_WORDS, "valid"]]
    reports = (
        spark.read.csv(job.weather_files, header=True, nullValue="M")
        .join(airports.withColumnRenamed("code", "station"), "station")
        .select(
            *(sql.col(name).cast("float") for name in numbers),
            *WEATHER_WORDS[1:],
            "airport",
            minutes(sql.to_timestamp("valid")).alias("known_at"),
        )
    )
    return SparkTable(flights.repartition(PARTITIONS, "id")).settled(), SparkTable(reports).settled()


def learn(take_rows: Callable[[], SparkTable], names: list[str], job: Job) -> dict[str, float]:
    rows = take_rows().frame.where(sql.col("arr_late").isNotNull())
    in_training = sql.col("day") < job.fit_until
    training = rows.where(in_training)
    count, overall = training.agg(sql.count("*"), sql.mean("label")).collect()[0]
    for name in CATEGORIES:
        share = (sql.sum("label") + job.prior_rows * overall) / (sql.count("*") + job.prior_rows)
        shares = sql.broadcast(training.groupBy(name).agg(share.alias("share")))
        rows = rows.join(shares, name, "left").withColumn(name, sql.coalesce("share", sql.lit(overall))).drop("share")
    assembler = VectorAssembler(inputCols=names, outputCol="features")
    rows = assembler.transform(rows.fillna(MISSING, names)).select("day", "label", "features").localCheckpoint()
    begin("fit")
    model = GBTClassifier(
        maxIter=job.trees["trees"],
        maxDepth=job.trees["max_depth"],
        maxBins=job.trees["max_bins"],
        stepSize=job.trees["learning_rate"],
        subsamplingRate=job.trees["subsample"],
        featureSubsetStrategy=str(float(job.trees["feature_share"])),
        minInstancesPerNode=20,
    ).fit(rows.where(in_training).coalesce(2))
    begin("rest")
    test = rows.where(sql.col("day") >= job.test_from)
    auc = BinaryClassificationEvaluator().evaluate(model.transform(test))
    return {"auc": auc, "train": count, "test": test.count(), "trees": model.getNumTrees}


if __name__ == "__main__":
    run(read, learn)
