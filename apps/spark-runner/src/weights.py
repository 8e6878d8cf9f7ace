"""MLlib's linear models and factorisation machine, saved as weights on the inputs as they were given."""

import json

import numpy as np
from numpy.typing import NDArray
from pyspark.ml.classification import FMClassifier, LogisticRegression
from pyspark.ml.feature import ElementwiseProduct, StandardScaler
from pyspark.ml.functions import array_to_vector
from pyspark.ml.linalg import Vectors
from pyspark.ml.regression import FMRegressor, LinearRegression
from pyspark.ml.stat import Summarizer
from pyspark.sql import DataFrame
from pyspark.sql.functions import col

from plan import Factorization, Fit, Linear, RefusedError, report

# Each of MLlib's steps is a Spark job, so they must be few.
STEPS_A_PASS = 5
# MLlib has one step size. Inputs this much smaller and steps this much larger move the weights at the recipe's pace,
# but let the bias settle first, and start the factors nearer to zero. Otherwise the pairs do the bias's work, badly.
INPUT_SHRINK = 30


def saved(bias: float, **arrays: NDArray[np.float64]) -> bytes:
    return json.dumps({"bias": bias, **{name: array.tolist() for name, array in arrays.items()}}).encode()


def training_vectors(rows: DataFrame) -> DataFrame:
    return rows.where("NOT validation").withColumn("features", array_to_vector(col("features")))


def label_scale(rows: DataFrame, fit: Fit) -> tuple[float, float]:
    """The mean and the spread that make a regression's settings independent of its unit."""
    if fit["task"] == "classification":
        return 0.0, 1.0
    mean, spread = rows.selectExpr("avg(label)", "stddev_pop(label)").head(1)[0]
    return mean, spread or 1.0


def fit_linear(rows: DataFrame, fit: Fit, linear: Linear) -> bytes:
    report("progress", "Fitting a linear model on Spark")
    rows = training_vectors(rows)
    # MLlib divides the ridge part of a regression's penalty by the label's spread.
    lasso = linear["penalty"] * linear["l1Ratio"]
    ridge = (linear["penalty"] - lasso) * label_scale(rows, fit)[1]
    model = (LogisticRegression if fit["task"] == "classification" else LinearRegression)(
        regParam=lasso + ridge,
        elasticNetParam=lasso / (lasso + ridge) if lasso else 0,
        maxIter=linear["iterations"],
        weightCol="weight",
    ).fit(rows)
    return saved(model.intercept, weights=model.coefficients.toArray())


def input_sizes(rows: DataFrame) -> NDArray[np.float64]:
    """Each input's deviation. One that is mostly 0 goes by its other values, or a rare category would weigh most."""
    summary = Summarizer.metrics("count", "std", "numNonZeros", "normL2").summary(col("features"))
    count, *vectors = rows.select(summary).head(1)[0][0]
    std, non_zeros, norm = (vector.toArray() for vector in vectors)
    sparse = (non_zeros < count / 2) & (std > 0)
    sizes: NDArray[np.float64] = np.where(sparse, norm / np.sqrt(np.maximum(non_zeros, 1)), std)
    return sizes


def fit_factorization(rows: DataFrame, fit: Fit, machine: Factorization) -> bytes:
    report("progress", "Fitting a factorisation machine on Spark")
    rows = training_vectors(rows)
    if rows.selectExpr("min(weight) < max(weight)").head(1)[0][0]:
        raise RefusedError("MLlib's factorisation machine cannot weigh rows. Use no weights, or --engine duckdb.")
    # Unlike the linear models, it does not scale its inputs.
    scaler = StandardScaler(inputCol="features", outputCol="centred", withMean=True, withStd=False).fit(rows)
    mean, sizes = scaler.mean.toArray(), input_sizes(rows)
    scale = np.divide(1 / INPUT_SHRINK, sizes, out=np.zeros_like(sizes), where=sizes > 0)
    shrinker = ElementwiseProduct(scalingVec=Vectors.dense(scale), inputCol="centred", outputCol="scaled")
    centre, spread = label_scale(rows, fit)
    step = machine["stepSize"] * INPUT_SHRINK
    model = (FMClassifier if fit["task"] == "classification" else FMRegressor)(
        featuresCol="scaled",
        factorSize=machine["factors"],
        # Its AdamW takes this share off every weight at every step.
        regParam=machine["penalty"] * step,
        maxIter=machine["iterations"] * STEPS_A_PASS,
        miniBatchFraction=1 / STEPS_A_PASS,
        stepSize=step,
        seed=machine["seed"],
    ).fit(shrinker.transform(scaler.transform(rows)).withColumn("label", (col("label") - centre) / spread))

    # Multiplies out each (x - mean) * scale, and the label's scale.
    linear = model.linear.toArray() * scale * spread
    factors = model.factors.toArray() * scale[:, None] * spread**0.5
    pairs = factors @ factors.T
    np.fill_diagonal(pairs, 0)
    bias = centre + model.intercept * spread - linear @ mean + mean @ pairs @ mean / 2
    return saved(bias, weights=linear - pairs @ mean, factors=factors)
