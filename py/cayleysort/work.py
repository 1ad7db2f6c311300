"""Long computations as generators, so that a caller can watch them and give them up.

A browser cannot interrupt Python on a static host. So whatever may take long yields a
`Progress` every few hundredths of a second, and returns its result at the end.
"""

from collections.abc import Generator
from typing import NamedTuple, TypeAlias, TypeVar

T = TypeVar("T")


class Progress(NamedTuple):
    """What is being done, how much of it is done, and any result found on the way."""

    text: str
    fraction: float | None = None
    found: object = None


Work: TypeAlias = Generator[Progress, None, T]


def finish(work: Work[T]) -> T:
    """Do all of `work` and return its result."""
    while True:
        try:
            next(work)
        except StopIteration as end:
            result: T = end.value
            return result
