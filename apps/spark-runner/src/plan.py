"""What Tarmac asks of the runner and what it hears back. libs/platform/spark/src/protocol.ts has the other side."""

import json
from typing import Literal, NotRequired, TypedDict

VERSION = 1


class Step(TypedDict):
    name: str
    sql: str
    view: NotRequired[bool]


class Output(TypedDict):
    sql: str
    prefix: str
    partitionBy: NotRequired[str]


class Trees(TypedDict):
    kind: Literal["trees"]
    params: dict[str, str | float | bool]
    rounds: int
    earlyStoppingRounds: NotRequired[int]


class Linear(TypedDict):
    kind: Literal["linear"]
    penalty: float
    l1Ratio: float
    iterations: int


class Factorization(TypedDict):
    kind: Literal["factorization"]
    factors: int
    penalty: float
    iterations: int
    stepSize: float
    seed: int


class Fit(TypedDict):
    rows: str
    task: Literal["classification", "regression"]
    categorical: list[bool]
    model: Trees | Linear | Factorization


class Plan(TypedDict):
    version: int
    lake: str
    workspace: str
    inputs: dict[str, list[str]]
    steps: list[Step]
    outputs: list[Output]
    fit: NotRequired[Fit]


class WrittenFile(TypedDict):
    partition: str
    path: str
    rows: int


class RefusedError(Exception):
    """The plan asks for what this runner cannot do."""


def parse(text: str) -> Plan:
    plan: Plan = json.loads(text)
    if plan["version"] != VERSION:
        raise RefusedError(
            f"the plan has version {plan['version']} and the runner {VERSION}. Use the Spark image of this release."
        )
    return plan


def report(kind: Literal["progress", "note", "warning"], message: str, **counts: int) -> None:
    print("tarmac-event", json.dumps({"kind": kind, "message": message, **counts}), flush=True)
