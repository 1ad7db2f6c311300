"""The inputs from which stacks in series make a given output, found by running them backwards.

Backwards, a stack takes letters from the end of its output, and before each may give some of its
contents back to its input. What it gives back goes straight to the stack before it, so a choice
that an earlier stack cannot follow is dropped at once, with all the words that it would lead to.
"""

from collections.abc import Hashable, Iterator, Sequence
from functools import lru_cache
from itertools import chain
from typing import TypeAlias

from cayleysort.letters import Letters, standardized
from cayleysort.stacks import Stack, obstacle
from cayleysort.theory.choices import Choice, Search

# For each stack in turn, three entries: its contents; the letter, if any, that has yet to be
# shown to force its pops; and the part of its output that it has yet to take back.
State: TypeAlias = tuple[Letters, ...]


def series_search(stacks: Sequence[Stack], output: Letters) -> Search[State]:
    """The search for the preimages of a word that is not empty."""

    @lru_cache(1 << 16)
    def blocks(number: int, letter: int, contents: Letters) -> bool:
        return obstacle(stacks[number], letter, contents) is not None

    def heights(number: int, contents: Letters, waiting: Letters, letter: int) -> Iterator[int]:
        """How many letters may stay in a stack as it takes `letter` back."""
        stays = not blocks(number, letter, contents)
        if stacks[number].pop_all:
            if contents and (not waiting or blocks(number, waiting[0], contents)):
                yield 0
        else:
            for height, forcing in enumerate(contents):
                below = contents[:height]
                if not blocks(number, letter, below) and blocks(number, forcing, (*below, letter)):
                    yield height
            stays = stays and (not waiting or blocks(number, waiting[0], (*contents, letter)))
        if stays:
            yield len(contents)

    def choices(state: State) -> Iterator[Choice[State]]:
        number = next((i for i, queue in enumerate(state[2::3]) if queue), None)
        if number is None:  # the last stack has all its letters back; it gives them up and is done
            number, (contents, waiting, _) = len(state) // 3 - 1, state[-3:]
            if not (stacks[number].pop_all and waiting) or blocks(number, waiting[0], contents):
                yield _given_back(contents, state[:-3], ())
            return
        stack, at = stacks[number], 3 * number
        contents, waiting, queue = state[at : at + 3]
        for height in heights(number, contents, waiting, queue[-1]):
            given = contents[height:]
            forcing = given[:1] if given and (stack.pop_all or stack.consecutive) else waiting
            later = ((*contents[:height], queue[-1]), forcing, queue[:-1], *state[at + 3 :])
            yield _given_back(given, state[:at], later)

    return Search(((),) * (3 * len(stacks) - 1) + (output,), choices, len(output), _shape)


def _given_back(letters: Letters, earlier: State, later: State) -> Choice[State]:
    """Hand letters to the stack before; from the first stack, they are the end of the input."""
    if earlier:
        return (*earlier[:-1], letters, *later), (), None
    return later or None, letters, None


def _shape(state: State) -> Hashable:
    """Only the relative order of the letters that are left matters."""
    return standardized([*chain.from_iterable(state)]), tuple(map(len, state))
