"""The few operations in which the features are described. Each peer does them in its own library."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, Self, TypeAlias, TypeVar

from numpy.typing import NDArray

#: A pandas Series, a Polars Expr, a Spark Column or a plain number. They share their operators, but no type.
Column: TypeAlias = Any
Arrays: TypeAlias = dict[str, NDArray[Any]]

HOUR = 60
DAY = 24 * HOUR

Facts = TypeVar("Facts", bound="Table", covariant=True)


@dataclass(frozen=True)
class Question(Generic[Facts]):
    """Asks facts with a `known_at` column about each row, as of the row's minute `at`."""

    name: str
    facts: Facts
    #: Columns of the facts, each with the column of the row that it must equal.
    keys: Mapping[str, str]
    at: str = "t"
    #: Columns of the last fact, which are answered as `{name}_{column}`.
    latest: Sequence[str] = ()
    #: Columns to add up, by the hours to look back (0 for all). They are answered as `{name}_{column}_{hours}h`.
    sums: Mapping[int, Sequence[str]] = field(default_factory=dict)

    @property
    def summed(self) -> list[str]:
        return sorted({column for columns in self.sums.values() for column in columns})


class Table(ABC):
    """A data frame. Every method gives a new one, and a comparison with a missing value is false."""

    @abstractmethod
    def __getitem__(self, name: str) -> Column: ...

    @property
    @abstractmethod
    def names(self) -> list[str]: ...

    @abstractmethod
    def add(self, **columns: Column) -> Self: ...

    @abstractmethod
    def keep(self, names: Sequence[str], **numbers: Column) -> Self:
        """Only these columns, and these new ones as 32-bit floats."""

    @abstractmethod
    def where(self, condition: Column) -> Self: ...

    @abstractmethod
    def union(self, other: Self) -> Self: ...

    @abstractmethod
    def in_order(self, column: str) -> Self:
        """Settled and, if the library's as-of join needs it, sorted. Rows that lack the column are dropped."""

    def settled(self) -> Self:
        """Worked out now, so that a lazy library does not work it out again at each use."""
        return self

    @abstractmethod
    def ask(self, *questions: Question[Self]) -> Self: ...

    @abstractmethod
    def lagged(self, by: str, columns: Sequence[str], count: int) -> Self:
        """Adds `leg{n}_{column}` from the nth row before, by `dep_at`, with the same value of `by`."""

    @abstractmethod
    def counts(self, keys: Sequence[str]) -> Arrays:
        """The distinct keys, and the number `n` of rows with each."""

    @abstractmethod
    def arrays(self) -> Arrays: ...

    @abstractmethod
    def from_arrays(self, arrays: Arrays) -> Self: ...

    @abstractmethod
    def when(self, condition: Column, then: Column, otherwise: Column = None) -> Column: ...

    @abstractmethod
    def known(self, value: Column) -> Column: ...

    @abstractmethod
    def least(self, a: Column, b: Column) -> Column:
        """Passes over a missing value, as `greatest` does."""

    @abstractmethod
    def greatest(self, a: Column, b: Column) -> Column: ...

    @abstractmethod
    def floor(self, value: Column) -> Column: ...

    @abstractmethod
    def matches(self, text: Column, pattern: str) -> Column: ...

    def clip(self, value: Column, low: int, high: int) -> Column:
        return self.when(value < low, low, self.when(value > high, high, value))

    def flag(self, condition: Column) -> Column:
        return self.when(condition, 1, 0)

    def coalesce(self, value: Column, otherwise: Column) -> Column:
        return self.when(self.known(value), value, otherwise)

    def ratio(self, total: Column, count: Column) -> Column:
        return total / self.when(count > 0, count)


def smoothed(total: Column, count: Column, prior: Column, weight: int) -> Column:
    return (total + weight * prior) / (count + weight)
