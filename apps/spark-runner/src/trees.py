"""Distributed XGBoost, with one worker for each task slot."""

import time

from py4j.protocol import Py4JJavaError
from pyspark.sql import DataFrame
from xgboost.spark import SparkXGBClassifier, SparkXGBRegressor

from executors import executors, task_slots
from plan import Fit, Trees, report

ATTEMPTS = 3
# A worker can notice that its peer has gone before the driver does.
NOTICE_SECONDS = 5
# The estimators know these parameters only by their scikit-learn names.
ALIASES = {"eta": "learning_rate", "lambda": "reg_lambda", "alpha": "reg_alpha", "seed": "random_state"}
# Every worker needs rows for training and for validation.
ROWS_A_WORKER = 500


def fit_once(rows: DataFrame, fit: Fit, trees: Trees, workers: int) -> bytes:
    parameters = {ALIASES.get(name, name): value for name, value in trees["params"].items()}
    patience = trees.get("earlyStoppingRounds")
    # The classifier chooses its objective itself, and refuses to be told.
    classifies = parameters.get("objective") == "binary:logistic"
    if classifies:
        del parameters["objective"]
    if patience:
        parameters |= {"early_stopping_rounds": patience, "validation_indicator_col": "validation"}
    estimator = (SparkXGBClassifier if classifies else SparkXGBRegressor)(
        num_workers=workers,
        force_repartition=True,
        n_estimators=trees["rounds"],
        feature_types=["c" if categorical else "q" for categorical in fit["categorical"]],
        weight_col="weight",
        verbose=False,
        **parameters,  # type: ignore[arg-type]
    )
    booster = estimator.fit(rows).get_booster()
    return bytes((booster[: booster.best_iteration + 1] if patience else booster).save_raw("ubj"))


def fit_trees(rows: DataFrame, fit: Fit, trees: Trees, attempts: int = ATTEMPTS) -> bytes:
    spark = rows.sparkSession
    if not trees.get("earlyStoppingRounds"):
        rows = rows.where("NOT validation")
    smallest = rows.groupBy("validation").count().selectExpr("min(count)").head(1)[0][0]
    workers = max(1, min(task_slots(spark), smallest // ROWS_A_WORKER))
    before = executors(spark)
    report("progress", f"Fitting trees on Spark with {workers} XGBoost worker{'s' * (workers > 1)}")
    try:
        return fit_once(rows, fit, trees, workers)
    except Py4JJavaError:
        # Spark makes up for a lost executor everywhere but here, where all workers run in step.
        time.sleep(NOTICE_SECONDS)
        if attempts == 1 or before <= executors(spark):
            raise
    report("warning", "An executor was lost, so the trees are fitted again.")
    return fit_trees(rows, fit, trees, attempts - 1)
