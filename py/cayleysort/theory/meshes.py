"""What the shading of a mesh pattern means: as barred patterns, and as a guide to a search."""

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from itertools import accumulate
from operator import or_
from typing import NamedTuple

from cayleysort.errors import InputError
from cayleysort.letters import Letters, standardized
from cayleysort.matching import occurrences, spoilers
from cayleysort.mesh import MeshPattern
from cayleysort.patterns import Pattern, read_basis
from cayleysort.words import Word, WordLike, trusted

_PULSE = 200


class Barred(NamedTuple):
    """A word with a bar over the letter at `position`, counted from 0."""

    word: Word
    position: int


def as_mesh(pattern: Pattern) -> MeshPattern:
    """The pattern as a mesh pattern. A classical one has no shaded cell."""
    return pattern if isinstance(pattern, MeshPattern) else MeshPattern(pattern)


def _one_mesh(given: object) -> MeshPattern:
    basis = read_basis(given)
    if len(basis) != 1:
        raise InputError(f"Expected one pattern, and {len(basis)} were given.")
    return as_mesh(basis[0])


def spoiled_occurrences(word: WordLike, pattern: object) -> Iterator[tuple[Letters, Letters]]:
    """Each classical occurrence that a mesh pattern's shading rules out, and the letters to blame.

    Both are positions, counted from 0.

    >>> list(spoiled_occurrences("34241", "Z"))
    [((0, 2, 3, 4), (1,))]
    """
    letters, mesh = Word(word), _one_mesh(pattern)
    return (
        (positions, blamed)
        for positions in occurrences(letters, mesh.word, None)
        if (blamed := tuple(position for position, _ in spoilers(letters, positions, mesh.cells)))
    )


def barred(pattern: object) -> tuple[Barred, ...]:
    """For each shaded cell, the pattern with one more letter, barred, that lies in the cell.

    An occurrence counts when no letter extends it to one of these. So West's barred pattern,
    35241 with a bar over the 5, is the mesh pattern W; and Z also rules out 34241.

    >>> barred("Z")
    (Barred(word=Word('34241'), position=1), Barred(word=Word('35241'), position=1))
    """
    mesh = _one_mesh(pattern)
    rows = [2 * letter - 1 for letter in mesh.word]
    return tuple(
        Barred(trusted(standardized([*rows[:column], row, *rows[column:]])), column)
        for column, row in sorted(mesh.cells)
    )


def shaded_runs(cells: frozenset[tuple[int, int]]) -> list[tuple[int, int, int]]:
    """Each run of shaded cells, one above another, as (column, lowest row, highest row)."""
    runs: list[tuple[int, int, int]] = []
    for column, row in sorted(cells):
        lowest = runs.pop()[1] if (column, row - 1) in cells else row
        runs.append((column, lowest, row))
    return runs


def unspoiled(word: Sequence[int], pattern: MeshPattern) -> Iterator[Letters | None]:
    """The occurrences in lexicographic order, with a None now and then so that one can pause.

    The naive equivalent tries each classical occurrence, and a long word has too many spoiled
    ones. Here, once a column's letters are known, they limit the values still to be chosen.
    """
    if not pattern.word:
        yield from () if word and pattern.cells else [()]
        return
    board = _Board(word, pattern)
    chosen: list[int] = []
    untried = [board.choices(chosen)]
    tried = 0
    while untried:
        del chosen[len(untried) - 1 :]
        if not untried[-1]:
            untried.pop()
            continue
        bit = untried[-1] & -untried[-1]
        untried[-1] ^= bit
        chosen.append(bit.bit_length() - 1)
        choices = board.choices(chosen)
        if len(chosen) < len(pattern.word):
            untried.append(choices)
        elif choices:
            yield tuple(chosen)
        tried += 1
        if tried % _PULSE == 0:
            yield None


class _Board:
    """A word and a pattern. A set of positions is held as the bits of an integer."""

    def __init__(self, word: Sequence[int], pattern: MeshPattern) -> None:
        self.word, self.pattern = standardized(word), pattern.word
        self.runs = shaded_runs(pattern.cells)
        self.ceiling = max(self.word, default=0) + 1
        holding = [0] * (self.ceiling + 1)
        for position, letter in enumerate(self.word):
            holding[letter] |= 1 << position
        self.below = [0, *accumulate(holding, or_)]  # by value, the positions of lesser letters

    def choices(self, chosen: list[int]) -> int:
        """Where the letter after the `chosen` can stand. Once all are chosen: whether it counts."""
        top = max(self.pattern) + 1
        # The values that each value of the pattern can take, between a floor and a ceiling.
        least, most = [0] * top + [self.ceiling], [0] + [self.ceiling] * top
        for value, position in zip(self.pattern, chosen, strict=False):
            least[value] = most[value] = self.word[position]
        known = {0, top, *self.pattern[: len(chosen)]}
        edges = [-1, *chosen, *[len(self.word)] * (len(chosen) == len(self.pattern))]
        for column, lowest, highest in self.runs:
            if column + 1 < len(edges):
                inside = (1 << edges[column + 1]) - (1 << (edges[column] + 1))
                if not self._keep_clear(inside, lowest, highest, known, least, most):
                    return 0
        for value in range(1, top + 1):
            least[value] = max(least[value], least[value - 1] + 1)
            most[top - value] = min(most[top - value], most[top - value + 1] - 1)
        if any(low > high for low, high in zip(least, most, strict=True)):
            return 0
        # Working back from the end, each letter must leave room for those after it.
        positions, before = 1, 1 << len(self.word)
        after = -1 << (chosen[-1] + 1) if chosen else -1
        for value in reversed(self.pattern[len(chosen) :]):
            positions = self._between(least[value], most[value]) & after & (before - 1)
            if not positions:
                return 0
            before = 1 << (positions.bit_length() - 1)
        return positions

    def _keep_clear(
        self,
        inside: int,
        lowest: int,
        highest: int,
        known: set[int],
        least: list[int],
        most: list[int],
    ) -> bool:
        """Limit the value at one end of a run of cells so that it misses the letters `inside`."""
        under, over = (lowest + 1) // 2, highest // 2 + 1  # the values that bound the run
        open_under, open_over = 1 - lowest % 2, 1 - highest % 2
        start, stop = least[under] + open_under, most[over] - open_over
        values = range(self.ceiling + 1)
        if under in known and over in known:
            return not inside & self._between(start, stop)
        if over in known:
            clear = bisect_left(values, True, key=lambda v: not inside & self._between(v, stop))
            least[under] = max(least[under], clear - open_under)
        elif under in known:
            hit = bisect_left(values, True, key=lambda v: bool(inside & self._between(start, v)))
            most[over] = min(most[over], hit - 1 + open_over)
        return True

    def _between(self, least: int, most: int) -> int:
        return self.below[most + 1] & ~self.below[least]
