"""Times XGBoost alone: the binning and the boosting of a matrix that is already in memory."""

import json
import sys
import time

import numpy as np
import pyarrow.parquet as pq
import xgboost

from job import answer


def main(path: str, rounds: str, parameters: str) -> None:
    file = pq.ParquetFile(path)
    names = [name for name in file.schema.names if name != "label"]
    matrix = np.empty((file.metadata.num_rows, len(names)), np.float32)
    for index, name in enumerate(names):
        matrix[:, index] = file.read([name])[name].to_numpy()
    label = file.read(["label"])["label"].to_numpy()
    settings = {"objective": "binary:logistic", **json.loads(parameters)}
    start = time.perf_counter()
    xgboost.train(settings, xgboost.QuantileDMatrix(matrix, label, max_bin=settings.get("max_bin")), int(rounds))
    answer(seconds=time.perf_counter() - start, rows=len(label), columns=len(names))


if __name__ == "__main__":
    main(*sys.argv[1:])
