"""Count for every σ of a length, on any executor, and group the patterns whose counts agree.

`import cayleysort` does not load this, and the site does not ship it: a page has no executors.
"""

from collections.abc import Generator, Sequence
from concurrent.futures import Executor, Future
from contextlib import closing
from os import PathLike
from pathlib import Path
from queue import Empty, SimpleQueue
from typing import NamedTuple, TypeAlias

from cayleysort.counting import Term, count_sortable, counting, plan_sortable
from cayleysort.errors import InputError, whole_number
from cayleysort.machines import Machine, named_machine, takes_sigma
from cayleysort.survey import journal
from cayleysort.words import Over, Word, all_words, checked_over
from cayleysort.work import Progress, Work, finish

__all__ = ["Group", "survey"]

_PATIENCE = 0.05  # seconds of waiting for a worker between two reports


class Group(NamedTuple):
    """The `patterns` whose machines have these `counts`, from length 0."""

    patterns: tuple[Word, ...]
    counts: tuple[int, ...]


class Counted(NamedTuple):
    """The counts for one σ, which is number `done` of `total`."""

    sigma: Word
    counts: list[int]
    done: int
    total: int


class Settings(NamedTuple):
    """All that decides a survey's results."""

    sigma_length: int
    length: int
    over: Over
    machine: str
    consecutive: bool
    passes: int

    def machine_for(self, sigma: Word) -> Machine:
        return named_machine(self.machine, sigma, self.consecutive, self.passes)


# Each σ with its counts as it is finished; in between, how far the σ in hand has come.
_Results: TypeAlias = Generator[tuple[Word, list[int]] | str, None, None]


def survey(
    sigma_length: int,
    n: int,
    executor: Executor | None = None,
    *,
    over: Over = "cayley",
    machine: str = "sigma",
    consecutive: bool = False,
    passes: int = 1,
    file: str | PathLike[str] | None = None,
) -> list[Group]:
    """Count the sortable words up to length n for every σ of a length; most sortable first.

    Over permutations, σ too is a permutation. `machine` is "sigma", "stack" or "pop-stack".
    Each σ is one task for the `executor`, which is not shut down. Each result goes to the
    `file` as it is finished, and what the file already holds is not counted again.

    >>> for patterns, counts in survey(2, 5):
    ...     print(*patterns, counts)
    21 (1, 1, 3, 13, 73, 483)
    11 12 (1, 1, 3, 12, 56, 284)
    """
    settings = Settings(sigma_length, n, over, machine, bool(consecutive), passes)
    return finish(surveying(settings, executor, file))


def check(settings: Settings) -> None:
    """Refuse settings that describe no survey."""
    if whole_number(settings.sigma_length, "sigma_length") < 2:
        raise InputError("A stack’s pattern needs at least two letters, so survey 2 or more.")
    whole_number(settings.length, "length")
    whole_number(settings.passes, "passes", least=1)
    checked_over(settings.over)
    if not takes_sigma(settings.machine):
        raise InputError(f"The {settings.machine} has no σ to survey.", "machine")


def surveying(
    settings: Settings, executor: Executor | None, file: str | PathLike[str] | None
) -> Work[list[Group]]:
    """`survey` as long work. Each σ that is newly counted is `found`, as a Counted."""
    check(settings)
    patterns: list[Word] = []
    for sigma in all_words(settings.sigma_length, settings.over):
        patterns.append(sigma)
        yield Progress("Listing the patterns")
    counts: dict[Word, list[int]] = {}
    if file is not None:
        counts = journal.resume(Path(file), settings._asdict(), patterns, settings.length + 1)
    left = [sigma for sigma in patterns if sigma not in counts]
    results = _in_turn(settings, left) if executor is None else _spread(settings, left, executor)
    with closing(results):
        for result in results:
            found, doing = None, ""
            if isinstance(result, str):
                doing = result
            else:
                if file is not None:
                    journal.append(Path(file), *result)
                counts[result[0]] = result[1]
                found = Counted(*result, len(counts), len(patterns))
            text = f"{len(counts):,} of {len(patterns):,} patterns counted{doing}"
            yield Progress(text, len(counts) / len(patterns), found)
    alike: dict[tuple[int, ...], list[Word]] = {}
    for sigma in patterns:
        alike.setdefault(tuple(counts[sigma]), []).append(sigma)
    order = sorted(alike, key=lambda terms: terms[::-1], reverse=True)
    return [Group(tuple(alike[terms]), terms) for terms in order]


def _in_turn(settings: Settings, patterns: Sequence[Word]) -> _Results:
    for sigma in patterns:
        counts = []
        plan = plan_sortable(settings.machine_for(sigma), settings.over)
        for progress in counting(plan, settings.length):
            if isinstance(progress.found, Term):
                counts.append(progress.found.total)
            yield f"; {sigma} is past length {len(counts) - 1}"
        yield sigma, counts


def _spread(settings: Settings, patterns: Sequence[Word], executor: Executor) -> _Results:
    """Results as they are finished. A failure is raised last, so that it costs no other result."""
    waiting: dict[Future[list[int]], Word] = {}
    finished: SimpleQueue[Future[list[int]]] = SimpleQueue()
    failures: list[Exception] = []
    unsent = list(reversed(patterns))
    try:
        while unsent or waiting:
            try:
                if unsent and finished.empty():
                    sigma = unsent.pop()
                    future = executor.submit(_count, settings, sigma)
                    waiting[future] = sigma
                    future.add_done_callback(finished.put)
                    yield ""
                else:
                    future = finished.get(timeout=_PATIENCE)
                    yield waiting.pop(future), future.result()
            except Empty:
                yield ""
            except Exception as failure:
                failures.append(failure)
    finally:
        for future in waiting:
            future.cancel()
    if failures:
        raise failures[0]


def _count(settings: Settings, sigma: Word) -> list[int]:
    return count_sortable(settings.machine_for(sigma), settings.length, settings.over)
