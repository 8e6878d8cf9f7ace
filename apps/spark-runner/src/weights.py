"""MLlib's linear models and factorisation machine, saved as weights on the inputs as they were given."""

import json

import numpy as np
from numpy.typing import NDArray
from pyspark.ml.classification import FMClassificationModel, FMClassifier, LogisticRegression
from pyspark.ml.feature import ElementwiseProduct, StandardScaler
from pyspark.ml.functions import array_to_vector, vector_to_array
from pyspark.ml.linalg import Vectors
from pyspark.ml.regression import FMRegressionModel, FMRegressor, LinearRegression
from pyspark.ml.stat import Summarizer
from pyspark.sql import Column, DataFrame
from pyspark.sql.functions import aggregate, avg, col, exp, greatest, least, lit, log1p, zip_with

from plan import Factorization, Fit, Linear, RefusedError, report

# Each of MLlib's steps is a Spark job, so they must be few.
STEPS_A_PASS = 5
# MLlib has one step size. Inputs this much smaller and steps this much larger move the weights at the recipe's pace,
# but let the bias settle first, and start the factors nearer to zero. Otherwise the pairs do the bias's work, badly.
INPUT_SHRINK = 30
# MLlib cannot stop early, so the pairs go on to learn noise. The validation rows say how much of them to keep.
PAIR_SHARES = (1.0, 0.75, 0.5, 0.25, 0.0)


def saved(bias: float, **arrays: NDArray[np.float64]) -> bytes:
    return json.dumps({"bias": bias, **{name: array.tolist() for name, array in arrays.items()}}).encode()


def vectors(rows: DataFrame, where: str) -> DataFrame:
    return rows.where(where).withColumn("features", array_to_vector(col("features")))


def label_scale(rows: DataFrame, fit: Fit) -> tuple[float, float]:
    """The mean and the spread that make a regression's settings independent of its unit."""
    if fit["task"] == "classification":
        return 0.0, 1.0
    mean, spread = rows.selectExpr("avg(label)", "stddev_pop(label)").head(1)[0]
    return mean, spread or 1.0


def fit_linear(rows: DataFrame, fit: Fit, linear: Linear) -> bytes:
    report("progress", "Fitting a linear model on Spark")
    rows = vectors(rows, "NOT validation")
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
    count, *columns = rows.select(summary).head(1)[0][0]
    std, non_zeros, norm = (vector.toArray() for vector in columns)
    sparse = (non_zeros < count / 2) & (std > 0)
    sizes: NDArray[np.float64] = np.where(sparse, norm / np.sqrt(np.maximum(non_zeros, 1)), std)
    return sizes


def loss(score: Column, fit: Fit) -> Column:
    if fit["task"] == "regression":
        return (score - col("label")) ** 2
    return greatest(score, lit(0.0)) + log1p(exp(least(score, -score))) - score * col("label")


def pair_share(model: FMClassificationModel | FMRegressionModel, validation: DataFrame, fit: Fit) -> float:
    """The share of the pairs' part in the score that gives the least loss. With no validation rows it is all."""
    whole = col("prediction") if fit["task"] == "regression" else vector_to_array(col("rawPrediction"))[1]
    terms = zip_with(vector_to_array(col("scaled")), lit(model.linear.toArray().tolist()), lambda x, w: x * w)
    linear = aggregate(terms, lit(model.intercept), lambda total, term: total + term)
    parts = model.transform(validation).select("label", "weight", linear.alias("linear"), whole.alias("whole"))
    scores = (col("linear") * (1 - share) + col("whole") * share for share in PAIR_SHARES)
    losses = parts.select([avg(col("weight") * loss(score, fit)) for score in scores]).head(1)[0]
    return PAIR_SHARES[0 if losses[0] is None else int(np.argmin(list(losses)))]


def fit_factorization(rows: DataFrame, fit: Fit, machine: Factorization) -> bytes:
    report("progress", "Fitting a factorisation machine on Spark")
    rows, validation = vectors(rows, "NOT validation"), vectors(rows, "validation")
    if rows.selectExpr("min(weight) < max(weight)").head(1)[0][0]:
        raise RefusedError("MLlib's factorisation machine cannot weigh rows. Use no weights, or --engine duckdb.")
    # Unlike the linear models, it does not scale its inputs.
    scaler = StandardScaler(inputCol="features", outputCol="centred", withMean=True, withStd=False).fit(rows)
    mean, sizes = scaler.mean.toArray(), input_sizes(rows)
    scale = np.divide(1 / INPUT_SHRINK, sizes, out=np.zeros_like(sizes), where=sizes > 0)
    shrinker = ElementwiseProduct(scalingVec=Vectors.dense(scale), inputCol="centred", outputCol="scaled")
    centre, spread = label_scale(rows, fit)
    step = machine["stepSize"] * INPUT_SHRINK

    def scaled(part: DataFrame) -> DataFrame:
        return shrinker.transform(scaler.transform(part)).withColumn("label", (col("label") - centre) / spread)

    model = (FMClassifier if fit["task"] == "classification" else FMRegressor)(
        featuresCol="scaled",
        factorSize=machine["factors"],
        # Its AdamW takes this share off every weight at every step.
        regParam=machine["penalty"] * step,
        maxIter=machine["iterations"] * STEPS_A_PASS,
        miniBatchFraction=1 / STEPS_A_PASS,
        stepSize=step,
        seed=machine["seed"],
    ).fit(scaled(rows))
    share = pair_share(model, scaled(validation), fit)

    # Multiplies out each (x - mean) * scale, and the label's scale.
    linear = model.linear.toArray() * scale * spread
    factors = model.factors.toArray() * scale[:, None] * (spread * share) ** 0.5
    pairs = factors @ factors.T
    np.fill_diagonal(pairs, 0)
    bias = centre + model.intercept * spread - linear @ mean + mean @ pairs @ mean / 2
    return saved(bias, weights=linear - pairs @ mean, factors=factors)
