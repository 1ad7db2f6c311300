"""All that a sequence of letters means for the forbidden patterns: its partial occurrences.

Patterns are read here from their last letter to their first, as a stack is filled. A *partial
occurrence* has its last letters in place, and is recorded by what it still needs: the pattern of
the missing letters, and the slots that would do for each. Which letters are in place no longer
matters, so many sequences have the same partial occurrences.
"""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import TypeAlias

from cayleysort.counting.slots import EVERY, Renumbering, above, below, digits
from cayleysort.letters import Letters, standardized

Partial: TypeAlias = tuple[Letters, tuple[int, ...]]
Partials: TypeAlias = frozenset[Partial]

NONE: Partials = frozenset()
CACHED = 1 << 14


class Forbidden:
    """Patterns to be watched for, a letter at a time."""

    def __init__(self, patterns: Iterable[Sequence[int]], consecutive: bool = False) -> None:
        self.consecutive = consecutive
        self._unstarted = [(tuple(pattern), (EVERY,) * len(pattern)) for pattern in patterns]
        # Patterns that begin alike share their partial occurrences.
        beginnings = {p[:k] for p, _ in self._unstarted for k in range(len(p) + 1)}
        self._start = {
            p: [standardized(p[:k]) for k in range(len(p) + 1)]
            for p in beginnings | set(map(standardized, beginnings))
        }
        # States are many but their partial occurrences few, so the work on them is done once.
        self.advance = lru_cache(CACHED)(self._advance)
        self._essential = lru_cache(CACHED)(self._essential_of)

    def _advance(self, partials: Partials, letter: int) -> tuple[Partials, int]:
        """The partial occurrences after `letter`, and the slots that would complete one with it."""
        after = set() if self.consecutive else set(partials)
        completing = 0
        for pattern, needs in (*partials, *self._unstarted):
            if needs[-1] & letter:
                role = pattern[-1]
                rest = tuple(
                    need & (letter - 1 if r < role else -letter << 1 if r > role else letter)
                    for need, r in zip(needs[:-1], pattern, strict=False)
                )
                if len(rest) == 1:
                    completing |= rest[0]
                else:
                    after.add((self._start[pattern][-2], rest))
        return frozenset(after), completing

    def reduce(self, partials: Partials, open_: int, reach: int, new: Renumbering) -> Partials:
        """Renumber those that `reach` letters in the `open_` slots might complete."""
        moved = []
        for pattern, needs in partials:
            if len(needs) <= reach:
                renumbered = tuple([new[need & open_] for need in needs])
                if all(renumbered):
                    moved.append((pattern, renumbered))
        return self._essential(frozenset(moved)) if moved else NONE

    def _essential_of(self, partials: Partials) -> Partials:
        """Without those that cannot be completed, or only together with another."""
        possible = {(p, tight) for p, needs in partials if (tight := _tightened(p, list(needs)))}
        return frozenset(p for p in possible if not any(self._implies(p, q) for q in possible))

    def _implies(self, one: Partial, other: Partial) -> bool:
        """Whether letters that complete `one` are sure to complete a different `other`."""
        (pattern, needs), (shorter, wider) = one, other
        if one is other or len(wider) > len(needs) or self._start[pattern][len(wider)] != shorter:
            return False
        if self.consecutive and len(wider) < len(needs):
            return False
        return not any(need & ~wide for need, wide in zip(needs, wider, strict=False))


def _tightened(pattern: Letters, needs: list[int]) -> tuple[int, ...] | None:
    """The needs without the slots that the pattern's own order rules out; None if none is left."""
    for i, role in enumerate(pattern):
        fitting = needs[i]
        for other, need in zip(pattern, needs, strict=True):
            if not need:
                return None
            fitting &= below(need) if role < other else above(need) if role > other else need
        needs[i] &= digits(fitting)
    return tuple(needs) if all(needs) else None
