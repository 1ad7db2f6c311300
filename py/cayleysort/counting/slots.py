"""Where the next letter may fall, as bit masks.

Words are grown a letter at a time, up to order-isomorphism. The next letter falls in a *slot*:
an old value, or a gap between old values. A set of slots is an int with one hexadecimal digit a
slot, the least slot in the last digit. The digit of a value is 4 and that of a gap is E, so the
slots after the word 21 are 0xE4E4E.

A letter is the middle bit of its slot. The outer bits of a gap are the two gaps that a letter
there leaves, so "below the letter" is `letter - 1` whether or not its value is new. The last bit
of a digit lies between two slots. It is used by *marks*, which remember where old letters are.
"""

from functools import lru_cache

from cayleysort.counting.caching import ENTRIES, cached_if

GAP, VALUE = 0xE, 0x4
EVERY = -1


def _letters(slots: int) -> tuple[tuple[int, bool], ...]:
    """A letter for each of the slots, with whether its value is new."""
    middles = (VALUE << shift for shift in range(0, slots.bit_length(), 4))
    return tuple((letter, bool(slots & letter << 1)) for letter in middles if slots & letter)


def below(bits: int) -> int:
    """Everything below the greatest of `bits`, which must not be empty."""
    return (1 << bits.bit_length() - 1) - 1


def above(bits: int) -> int:
    """Everything above the least of `bits`, which must not be empty."""
    return -(bits & -bits) << 1


def digits(bits: int) -> int:
    """The full digit of each slot whose letter is among `bits`."""
    middles = bits & (1 << (bits.bit_length() | 3) + 1) // 15 * VALUE
    return (middles >> 2) * 0xF


@lru_cache(ENTRIES)
def snapped(marks: int, slots: int) -> int:
    """The one way to write `marks` that tells the same about their place among `slots`."""
    if not slots:
        return 0
    marks &= above(slots) & below(slots)
    result, rest = marks & slots, marks & ~slots
    while rest:
        higher = slots & above(rest)
        following = higher & -higher
        result |= 1 << (following.bit_length() - 1 & ~3)
        rest &= -following
    return result


class Renumbering(dict[int, int]):
    """The slots after `letter` has arrived: its gap is split, and only those `alive` are kept.

    Closing up the dead slots is what lets different prefixes reach the same state. Index it by a
    set of old slots to get the new ones; being a dict, it works each answer out only once.
    """

    __slots__ = ("_marks", "_moved")

    def __init__(self, alive: int, letter: int) -> None:
        kept = [(bit, GAP if is_gap else VALUE) for bit, is_gap in letters(alive) if bit != letter]
        split = [(letter >> 1, GAP), (letter, VALUE), (letter << 1, GAP)]
        kept += [(bit, digit) for bit, digit in split if alive & bit]
        self._moved = [(bit, digit << 4 * i) for i, (bit, digit) in enumerate(sorted(kept))]
        self._marks = {0: 0}

    def __missing__(self, slots: int) -> int:
        result = 0
        for old, new in self._moved:
            if slots & old:
                result |= new
        self[slots] = result
        return result

    def marks(self, marks: int) -> int:
        """The new marks. One on a dead slot moves to where that slot was."""
        if marks not in self._marks:
            result, rest = 0, marks
            for i, (old, new) in enumerate(self._moved):
                if rest & old - 1:
                    result |= 1 << 4 * i
                if rest & old:
                    result |= new
                rest &= -old << 1
            self._marks[marks] = snapped(result, self[EVERY])
        return self._marks[marks]


_are_few = (1 << 4 * 32).__gt__
letters = cached_if(_are_few, _letters)
renumbering = cached_if(_are_few, Renumbering)
