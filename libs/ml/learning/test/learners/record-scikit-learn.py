"""Records what scikit-learn makes of the rows that problems.ts also builds. Run it to rewrite scikit-learn.json."""

import json
from pathlib import Path

import numpy as np
import sklearn
from sklearn.linear_model import ElasticNet, LogisticRegression
from sklearn.metrics import log_loss, mean_squared_error
from sklearn.neural_network import MLPClassifier, MLPRegressor
from sklearn.preprocessing import StandardScaler

ROWS = 3000
PENALTIES = [(0.001, 0.0), (0.02, 0.5), (0.05, 1.0)]

# Multiples of square roots, taken modulo 1, are evenly spread and the same in any language.
u = (np.arange(1, 2 * ROWS + 1)[:, None] * np.sqrt([2, 3, 5, 7, 11, 13, 17, 19])) % 1
a, b = 4 * u[:, 0] - 2, 4 * u[:, 1] - 2
columns = [a, 1000 + 50 * b, a + u[:, 2], u[:, 3] < 0.1, u[:, 4], np.full(len(u), 7)]
inputs = np.column_stack(columns).astype(np.float32).astype(float)
signal = a - 0.5 * b + 1.5 * inputs[:, 3] + a * b
values = (30 + 10 * signal + 4 * (u[:, 5] - 0.5)).astype(np.float32).astype(float)
classes = u[:, 6] < 1 / (1 + np.exp(-signal))
weights = 1 + np.floor(3 * u[:ROWS, 7])
scaler = StandardScaler().fit(inputs[:ROWS], sample_weight=weights)
train, test = scaler.transform(inputs[:ROWS]), scaler.transform(inputs[ROWS:])


def linear(task: str, penalty: float, l1_ratio: float) -> dict[str, object]:
    if task == "regression":
        model = ElasticNet(alpha=penalty, l1_ratio=l1_ratio, tol=1e-12, max_iter=100_000)
    else:
        strength = 1 / (penalty * weights.sum())
        model = LogisticRegression(C=strength, l1_ratio=l1_ratio, solver="saga", tol=1e-10, max_iter=100_000)
    model.fit(train, (values if task == "regression" else classes)[:ROWS], sample_weight=weights)
    unscaled = np.ravel(model.coef_) / scaler.scale_
    bias = np.ravel(model.intercept_)[0] - unscaled @ scaler.mean_
    fitted = {"bias": round(bias, 6), "weights": (unscaled.round(8) + 0).tolist()}
    return {"task": task, "penalty": penalty, "l1_ratio": l1_ratio, **fitted}


def network_losses() -> dict[str, float]:
    classifier = MLPClassifier((32, 16), max_iter=1000, random_state=0).fit(train, classes[:ROWS], weights)
    regressor = MLPRegressor(hidden_layer_sizes=(32, 16), max_iter=1000, random_state=0)
    regressor.fit(train, values[:ROWS], weights)
    return {
        "classification": round(log_loss(classes[ROWS:], classifier.predict_proba(test)), 4),
        "regression": round(mean_squared_error(values[ROWS:], regressor.predict(test)), 4),
    }


record = {
    "version": sklearn.__version__,
    "linear": [linear(task, *penalty) for task in ("classification", "regression") for penalty in PENALTIES],
    "network": network_losses(),
}
Path(__file__).with_name("scikit-learn.json").write_text(json.dumps(record) + "\n")
