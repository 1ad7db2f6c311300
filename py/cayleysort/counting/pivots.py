"""The states of a σ-machine: any one stack that pops singly, then a 21-stack.

A word is sortable when the first stack's output avoids 231. To keep the order of that stack's
letters would take a state for nearly every 231-avoider. Instead each letter declares, as it is
pushed, whether it is a *pivot*: the last letter that some later letter pops. Every word has one
true set of declarations, and the false ones come to a dead end.

Pivots cut the stack into *segments*, each with a pivot at its foot, but for the lowest, which
stays to the end. A segment leaves in one piece, so it is known at the time of a push which letters
go out before which. Each threat of a 231 can then be turned into slots that are closed, and the
order within a segment forgotten. docs/counting.md has the argument in full.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import TypeAlias

from cayleysort.counting.caching import ENTRIES
from cayleysort.counting.partials import NONE, Forbidden, Partials
from cayleysort.counting.slots import EVERY, GAP, VALUE, above, below, letters, renumbering, snapped
from cayleysort.counting.sweep import Move

# All that can still matter of a segment. A plain tuple, since millions are made:
#   free        the slots open to a letter whenever this segment is on top
#   poppers     the slots of a letter that would pop down to its pivot and no further
#   blocked     the free slots that may not go on its present top, if the stack is consecutive
#   over_least  the slots above some letter in it or beneath it
#   under_most  the slots below some letter in it
#   marks       its letters
#   partials    the partial occurrences in the stack up to here
Segment: TypeAlias = tuple[int, int, int, int, int, int, Partials]

# The marks of the letters that the first stack has output, and its segments from the bottom.
State: TypeAlias = tuple[int, tuple[Segment, ...]]


def _bare(free: int = 0, poppers: int = 0) -> Segment:
    return free, poppers, 0, 0, 0, 0, NONE


FINISHED: State = (0, (_bare(),))


class PivotAutomaton:
    """A pivot costs two letters: itself, and the letter that is owed to pop it."""

    def __init__(self, patterns: Iterable[Sequence[int]], consecutive: bool, repeats: bool) -> None:
        self.start: State = (0, (_bare(GAP),))
        self._forbidden = Forbidden(patterns, consecutive)
        self._consecutive, self._repeats = consecutive, repeats

    def accepts(self, state: State) -> bool:
        return True

    def moves(self, state: State, room: int) -> Iterator[Move[State]]:
        output, stack = state
        free, poppers, blocked, _, _, marks, _ = stack[-1]
        if room:
            yield from self._pushes(free & ~blocked, output, stack, 1, room - 1)
        if poppers:
            yield from self._pushes(poppers, output | marks, stack[:-1], 0, room)

    def _pushes(
        self, slots: int, output: int, stack: tuple[Segment, ...], cost: int, room: int
    ) -> Iterator[Move[State]]:
        """Push each letter of `slots`, as a pivot or not. `room` is what is left after `cost`."""
        owed = len(stack) - 1
        old_free, _, old_blocked, old_over_least, old_under_most, old_marks, old_partials = stack[
            -1
        ]
        for letter, is_new in letters(slots):
            if not room and not owed:
                yield cost, 0, is_new, FINISHED
                continue
            usable = EVERY if self._repeats else ~letter
            narrowed = _once_output(letter, output, stack, usable)
            if narrowed is None:
                continue
            partials, blocked = self._forbidden.advance(old_partials, letter)
            under, over = letter - 1, -letter << 1
            # While the letter is in the stack, later ones go out before it. It is the 3 to one that
            # has a 1 beneath, and the 1 to one that has a 2 in the output.
            free = old_free & usable & ~(old_over_least & under)
            if output & over:
                free &= ~above(output & over)
            free_after, poppers = narrowed[-1][:2]
            own_poppers = blocked & ~old_blocked & free_after
            if self._consecutive:  # a popper must be blocked by every letter that it pops
                poppers &= blocked
            else:  # what is blocked stays so as long as the letter is there
                free, blocked = free & ~blocked, 0
            over_least = old_over_least | over
            if poppers or not owed:
                under_most, marks = old_under_most | under, old_marks | letter
                joined = free, poppers, blocked, over_least, under_most, marks, partials
                yield (
                    cost,
                    owed,
                    is_new,
                    self._state(output, [*narrowed[:-1], joined], letter, room),
                )
            if room and own_poppers:
                opened = free, own_poppers, blocked, over_least, under, letter, partials
                after = self._state(output, [*narrowed, opened], letter, room - 1)
                yield cost + 1, owed + 1, is_new, after

    def _state(self, output: int, stack: list[Segment], letter: int, room: int) -> State:
        """Renumber, and forget all that cannot matter to the letters that are still to come."""
        if room + len(stack) == 2:
            free, poppers, blocked = stack[-1][:3]
            return _last_letter(free & ~blocked if room else poppers, letter, len(stack) - 1)

        # With no room, every letter to come is a popper.
        frees = [s[0] for s in stack] if room else [*[s[1] for s in stack[1:]], 0]
        sooner = [0]
        for free in reversed(frees):
            sooner.append(sooner[-1] | free)
        new = renumbering(sooner[-1], letter)
        later = 0
        reduced = []
        for free, (_, poppers, blocked, over_least, under_most, marks, partials) in zip(
            frees, stack, strict=True
        ):
            # `until` is the slots of the letters that come before the segment is popped, `later`
            # those of the rest, and `reach` the most letters that can be tried on it.
            until = sooner.pop()
            reach = room + (len(sooner) > 1) + self._consecutive
            if partials:
                watched = free | poppers if self._consecutive else free
                partials = self._forbidden.reduce(partials, watched, reach, new)
            reduced.append(
                (
                    new[free],
                    new[poppers],
                    new[blocked & free],
                    new[over_least & until] if room > 1 or len(sooner) > 1 else 0,
                    new[under_most & until & -(later & -later)],
                    snapped(new.marks(marks), new[later]) if later else 0,
                    partials,
                )
            )
            later |= free
        return new.marks(output), tuple(reduced)


def _once_output(
    letter: int, output: int, stack: tuple[Segment, ...], usable: int
) -> list[Segment] | None:
    """The segments, without the slots that would make a 231 with `letter` once it has gone out.

    None if that leaves some pivot with nothing to pop it.
    """
    if earlier := output & letter - 1:
        usable &= ~below(earlier)  # it is the 3 to a 2 before it
    narrowed: list[Segment] = []
    for free, poppers, blocked, over_least, under_most, marks, partials in reversed(stack):
        free &= usable
        if over_least & letter:
            free &= (letter << 1) - 1  # it is the 2 to a 1 that is still in the stack
        if narrowed:
            upper = narrowed[-1]
            if upper[1] & ~free:
                if not upper[1] & free:
                    return None
                narrowed[-1] = (upper[0], upper[1] & free, *upper[2:])
        narrowed.append((free, poppers, blocked, over_least, under_most, marks, partials))
        if under_most & letter:
            usable &= -letter  # it is the 2 to a 3 that leaves with this segment
    return narrowed[::-1]


@lru_cache(ENTRIES)
def _last_letter(slots: int, letter: int, owed: int) -> State:
    """With one letter to come, all that matters is how many gaps and values it may take."""
    gaps = [is_new for _, is_new in letters(renumbering(slots, letter)[slots])]
    last = sum((GAP if is_new else VALUE) << 4 * i for i, is_new in enumerate(sorted(gaps)))
    return 0, (_bare(last), _bare(poppers=last))[: owed + 1]
