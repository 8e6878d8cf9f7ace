"""LightGBM, for the pandas and Polars peers."""

from collections.abc import Callable

import lightgbm
import numpy as np
from numpy.typing import NDArray
from sklearn.metrics import roc_auc_score

from job import Job, Trees, begin
from pipeline import CATEGORIES
from table import Arrays, Table


def parameters(trees: Trees) -> dict[str, object]:
    return {
        "objective": "binary",
        "learning_rate": trees["learning_rate"],
        "max_depth": trees["max_depth"],
        "num_leaves": 2 ** trees["max_depth"],
        "min_sum_hessian_in_leaf": trees["min_child_weight"],
        "lambda_l2": trees["l2"],
        "bagging_fraction": trees["subsample"],
        "bagging_freq": 1,
        "feature_fraction": trees["feature_share"],
        "max_bin": trees["max_bins"],
        "verbose": -1,
    }


def late_shares(
    codes: NDArray[np.integer], label: NDArray[np.float32], train: NDArray[np.intp], prior_rows: int
) -> NDArray[np.float32]:
    size = int(codes.max()) + 1
    late, count = np.bincount(codes[train], label[train], size), np.bincount(codes[train], minlength=size)
    shares = (late + prior_rows * label[train].mean()) / (count + prior_rows)
    by_row: NDArray[np.float32] = shares.astype(np.float32)[codes]
    return by_row


def matrices(columns: Arrays, names: list[str], parts: list[NDArray[np.intp]]) -> list[NDArray[np.float32]]:
    """Each column is let go as soon as it is copied."""
    made = [np.empty((len(part), len(names)), np.float32, order="F") for part in parts]
    for index, name in enumerate(names):
        values = columns.pop(name)
        for matrix, part in zip(made, parts, strict=True):
            matrix[:, index] = values[part]
    return made


def learn(take_rows: Callable[[], Table], names: list[str], job: Job) -> dict[str, float]:
    columns = take_rows().arrays()
    label, day, flown = columns["label"], columns["day"], ~np.isnan(columns["arr_late"])
    train, test = np.flatnonzero(flown & (day < job.fit_until)), np.flatnonzero(flown & (day >= job.test_from))
    columns |= {name: late_shares(columns[name], label, train, job.prior_rows) for name in CATEGORIES}
    inputs = matrices(columns, names, [train, test])
    settings = parameters(job.trees)
    dataset = lightgbm.Dataset(inputs.pop(0), label[train], params=settings).construct()
    begin("fit")
    model = lightgbm.train(settings, dataset, job.trees["trees"])
    begin("rest")
    auc = roc_auc_score(label[test], model.predict(inputs.pop()))
    return {"auc": float(auc), "train": len(train), "test": len(test), "trees": model.num_trees()}
