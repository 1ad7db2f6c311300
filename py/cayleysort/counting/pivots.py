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
from typing import NamedTuple, TypeAlias

from cayleysort.counting.partials import NONE, Forbidden, Partials
from cayleysort.counting.slots import EVERY, GAP, Renumbering, above, below, letters, snapped
from cayleysort.counting.sweep import Move

CACHED = 1 << 16


class Segment(NamedTuple):
    """What can still matter of a piece of the first stack. All but the last two are slots."""

    free: int = 0  # those open to a letter whenever this segment is on top
    blocked: int = 0  # those of them that may not go on its present top; consecutive stacks only
    poppers: int = 0  # those of a letter that would pop down to its pivot and no further
    over_least: int = 0  # those above some letter in it or beneath it
    under_most: int = 0  # those below some letter in it
    marks: int = 0  # its letters
    partials: Partials = NONE  # those of the stack up to here


# The marks of the letters that the first stack has output, and its segments from the bottom.
State: TypeAlias = tuple[int, tuple[Segment, ...]]

FINISHED: State = (0, (Segment(),))


class PivotAutomaton:
    """A pivot costs two letters: itself, and the letter that is owed to pop it."""

    def __init__(self, patterns: Iterable[Sequence[int]], consecutive: bool, repeats: bool) -> None:
        self.start: State = (0, (Segment(free=GAP),))
        self._forbidden = Forbidden(patterns, consecutive)
        self._repeats = repeats
        # States are many but their parts are few, so the work on a part is done once.
        self._letters = lru_cache(CACHED)(lambda slots: tuple(letters(slots)))
        self._renumbering = lru_cache(CACHED // 8)(Renumbering)
        self._push = lru_cache(CACHED)(self._pushed)
        self._reduce = lru_cache(CACHED)(self._reduced)
        self._advance = lru_cache(CACHED)(self._forbidden.advance)
        self._reduce_partials = lru_cache(CACHED)(self._forbidden.reduce)

    def accepts(self, state: State) -> bool:
        return True

    def moves(self, state: State, room: int) -> Iterator[Move[State]]:
        output, stack = state
        top = stack[-1]
        if room:
            yield from self._arrivals(top.free & ~top.blocked, output, stack, 1, room)
        if top.poppers:
            yield from self._arrivals(top.poppers, output | top.marks, stack[:-1], 0, room)

    def _arrivals(
        self, slots: int, output: int, stack: tuple[Segment, ...], cost: int, room: int
    ) -> Iterator[Move[State]]:
        """The moves that push a letter from `slots`, as a pivot or not."""
        room -= cost
        beneath, top = stack[:-1], stack[-1]
        for letter, is_new in self._letters(slots):
            if not room and not beneath:
                yield cost, 0, is_new, FINISHED
                continue
            joined, opened = self._push(top, letter)
            if after := self._settle(output, beneath, joined, letter, room):
                yield cost, len(beneath), is_new, after
            if room and (after := self._settle(output, stack, opened, letter, room - 1)):
                yield cost + 1, len(stack), is_new, after

    def _pushed(self, top: Segment, letter: int) -> tuple[Segment, Segment]:
        """The top segment once `letter` has joined it, and the one that it opens as a pivot."""
        partials, blocked = self._advance(top.partials, letter)
        under = letter - 1
        # A later letter goes out before this one, its 3, and a lesser one beneath, its 1.
        free = top.free & ~(top.over_least & under)
        over_least = top.over_least | above(letter)
        poppers = blocked & ~top.blocked
        if self._forbidden.consecutive:
            old_poppers = top.poppers & blocked
        else:
            free, blocked, old_poppers = free & ~blocked, 0, top.poppers
        marks, under_most = top.marks | letter, top.under_most | under
        return (
            Segment(free, blocked, old_poppers, over_least, under_most, marks, partials),
            Segment(free, blocked, poppers, over_least, under, letter, partials),
        )

    def _settle(
        self, output: int, beneath: tuple[Segment, ...], top: Segment, letter: int, room: int
    ) -> State | None:
        """The state once `letter` is in `top`; None if some pivot can no longer be popped."""
        usable = EVERY if self._repeats else ~letter
        free = top.free & usable if room else 0
        if greater := output & -letter << 1:
            free &= ~above(greater)  # 2 is out, and the letter is a 1 for any 3 that goes on it
        # When a lower segment is next on top, the letter is out.
        if lesser := output & letter - 1:
            usable &= ~below(lesser)  # it was the 3 to a 2 before it
        plan = []
        upper, alive = top, free
        for lower in reversed(beneath):
            if upper.under_most & letter:
                usable &= -letter  # it was the 2 to a 3 after it
            lower_free = lower.free & usable
            if lower.over_least & letter:
                lower_free &= (letter << 1) - 1  # it is the 2 to a 1 that is still in the stack
            poppers = upper.poppers & lower_free
            if not poppers:
                return None
            plan.append((upper, free, poppers, alive))
            upper, free = lower, lower_free if room else poppers
            alive |= free
        plan.append((upper, free, 0, alive))

        new = self._renumbering(alive, letter)
        longest = self._forbidden.longest
        stack = []
        later = 0
        for segment, free, poppers, sooner in reversed(plan):
            reach = room + (segment is not top) + self._forbidden.consecutive
            stack.append(
                self._reduce(segment, free, poppers, sooner, later, min(reach, longest), new)
            )
            later |= free
        return new.marks(output), tuple(stack)

    def _reduced(
        self,
        segment: Segment,
        free: int,
        poppers: int,
        sooner: int,
        later: int,
        reach: int,
        new: Renumbering,
    ) -> Segment:
        """Keep what matters to the letters that come `sooner` or `later` than its pop."""
        watched = free | poppers if self._forbidden.consecutive else free
        return Segment(
            new.slots(free),
            new.slots(segment.blocked & free),
            new.slots(poppers),
            new.slots(segment.over_least & sooner),
            new.slots(segment.under_most & sooner & -(later & -later)),
            snapped(new.marks(segment.marks), new.slots(later)),
            self._reduce_partials(segment.partials, watched, reach, new),
        )
