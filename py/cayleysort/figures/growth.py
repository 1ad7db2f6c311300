"""How sequences grow: their terms on a logarithmic scale, or the ratio of each to the last."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import ceil
from typing import TypeAlias

from cayleysort.figures.chart import round_step
from cayleysort.figures.scene import Point, Scene, Shape, circle, line, text

# A name, and the decimal logarithm of each term from length 1; None for a term that is 0.
Curve: TypeAlias = tuple[str, Sequence[float | None]]

WIDTH, LEFT, RIGHT, TOP, BOTTOM = 480, 52, 466, 34, 290
LEGEND_TOP, LEGEND_ROW = BOTTOM + 58, 22
MOST_MARKERS = 30

# Neighbours in this order are far apart in colour. A curve has a marker of its own too.
_HUES = (0, 9, 4, 7, 11, 2, 10, 5, 8, 1, 6, 3)
_CORNERS: tuple[tuple[Point, ...], ...] = (
    (),
    ((-3.4, -3.4), (3.4, -3.4), (3.4, 3.4), (-3.4, 3.4)),
    ((0, -4.8), (4.6, 3.4), (-4.6, 3.4)),
    ((0, -4.8), (4.8, 0), (0, 4.8), (-4.8, 0)),
    ((0, 4.8), (4.6, -3.4), (-4.6, -3.4)),
    ((4.8, 0), (-3.4, 4.6), (-3.4, -4.6)),
    ((-4.8, 0), (3.4, 4.6), (3.4, -4.6)),
)
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def growth_scene(curves: Sequence[Curve], ratios: bool = False) -> Scene:
    """One line for each curve, against the length, over a legend."""
    plotted = [list(_ratios(logs) if ratios else _terms(logs)) for _, logs in curves]
    longest = max([2, *(len(logs) for _, logs in curves)])
    highest = max([1, *(round(y, 4) for points in plotted for _, y in points)])
    rise, run = round_step(highest / 7), round_step(longest / 12)
    ceiling = rise * ceil(highest / rise)

    def place(length: float, height: float) -> Point:
        x = LEFT + 12 + (RIGHT - LEFT - 24) * (length - 1) / (longest - 1)
        return round(x, 1), round(BOTTOM - (BOTTOM - TOP) * height / ceiling, 1)

    title = "Each count divided by the one before" if ratios else "Number of words"
    shapes = [
        text("label", (8, 12), title, 14, "start"),
        text("label", ((LEFT + RIGHT) / 2, BOTTOM + 34), "Length", 14),
    ]
    for height in range(0, ceiling + 1, rise):
        y = place(1, height)[1]
        shapes.append(line("grid" if height else "axis", (LEFT, y), (RIGHT, y)))
        shapes.append(text("label", (LEFT - 7, y), height if ratios else _power(height), 14, "end"))
    for length in range(run, longest + 1, run):
        shapes.append(text("label", (place(length, 0)[0], BOTTOM + 16), length, 14))

    for number, points in reversed(list(enumerate(plotted))):
        placed = [place(*point) for point in points]
        if len(placed) > 1:
            shapes.append(line(f"curve {_hue(number)}", *placed))
        every = 1 if longest <= MOST_MARKERS else longest // 8
        shapes += [_marker(number, point) for point in placed[::-every]]

    names = [name if len(name) <= 56 else f"{name[:55]}…" for name, _ in curves]
    across = max(1, min(3, WIDTH // (48 + 7 * max(map(len, names), default=0))))
    for number, name in enumerate(names):
        row, column = divmod(number, across)
        x, y = 10 + column * WIDTH // across, LEGEND_TOP + row * LEGEND_ROW
        shapes.append(line(f"curve {_hue(number)}", (x, y), (x + 26, y)))
        shapes += [_marker(number, (x + 13, y)), text("math", (x + 33, y), name, 15, "start")]
    return Scene(
        width=WIDTH,
        height=LEGEND_TOP + ceil(len(curves) / across) * LEGEND_ROW - 8,
        label=f"{title}, by length up to {longest}, for: {'; '.join(names)}.",
        shapes=shapes,
    )


def _terms(logs: Sequence[float | None]) -> Iterator[Point]:
    return ((length, log) for length, log in enumerate(logs, 1) if log is not None)


def _ratios(logs: Sequence[float | None]) -> Iterator[Point]:
    for length, (before, log) in enumerate(pairwise(logs), 2):
        if before is not None and log is not None:
            yield length, 10 ** (log - before)


def _power(exponent: int) -> str:
    return str(10**exponent) if exponent < 2 else f"10{str(exponent).translate(_SUPERSCRIPTS)}"


def _hue(number: int) -> str:
    return f"hue{_HUES[number % len(_HUES)]}"


def _marker(number: int, centre: Point) -> Shape:
    round_, shape = divmod(number, len(_CORNERS))
    style = f"{'tile' if round_ % 2 else 'dot'} {_hue(number)}"
    corners = [(round(centre[0] + x, 1), round(centre[1] + y, 1)) for x, y in _CORNERS[shape]]
    return line(style, *corners, corners[0]) if corners else circle(style, centre, 3.8)
