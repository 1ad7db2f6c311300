"""Bar and line charts of counts, on a linear or a logarithmic axis. Counts may be of any size."""

from collections.abc import Mapping, Sequence
from math import ceil, log10
from typing import NamedTuple

from cayleysort.figures.scene import Point, Scene, Shape, circle, group, line, rect, text

_WIDTH, _LEFT, _RIGHT, _TOP, _BOTTOM = 490, 58, 466, 40, 246
_SIZE = 14
_LETTER = 0.58 * _SIZE  # about the width of one character
_MOST_TICKS = 6
_HUES = ("hue0", "hue9", "hue4", "hue7", "hue11", "hue2", "hue5", "hue10")
# Colour is never the only signal: each series has its own marker too. The first is a circle.
_MARKERS: tuple[tuple[Point, ...], ...] = (
    (),
    ((-4, -4), (4, -4), (4, 4), (-4, 4)),
    ((0, -5.5), (5, 4), (-5, 4)),
    ((0, -5.5), (5.5, 0), (0, 5.5), (-5.5, 0)),
    ((0, 5.5), (5, -4), (-5, -4)),
    ((-4.5, -4.5), (4.5, 4.5), (4.5, -4.5), (-4.5, 4.5)),
    ((5.5, 0), (-4, 5), (-4, -5)),
    ((-4.5, -4.5), (4.5, 4.5), (-4.5, 4.5), (4.5, -4.5)),
)
_UNBINNED = 12
_MARKED = 30  # a longer series is marked only here and there


class Series(NamedTuple):
    """One line of a chart: its name and its points (x, count), from left to right."""

    name: str
    points: Sequence[tuple[int, float]]


def bar_chart(
    bars: Sequence[tuple[str, int]], x_title: str, y_title: str, *, log: bool = False
) -> Scene:
    """One bar for each (name, count). Names and counts are written where they fit."""
    axis = _CountAxis(max((count for _, count in bars), default=0), log, sunk=0.3)
    shapes = axis.shapes()
    pitch = (_RIGHT - _LEFT) / max(len(bars), 1)
    longest = max((len(name) for name, _ in bars), default=1)
    rows = 1 if longest * _LETTER < pitch else 2  # long names take turns on two lines
    every = ceil(longest * _LETTER / (rows * pitch))
    counted = all(count < 10 ** int(pitch / (0.85 * _LETTER)) for _, count in bars)
    for number, (name, count) in enumerate(bars):
        x, width = round(_LEFT + (number + 0.5) * pitch, 1), round(min(0.76 * pitch, 56), 1)
        top = axis.height(count)
        if count:
            shapes.append(rect("tile hue0", (x - width / 2, top), width, _BOTTOM - top))
        if counted:
            shapes.append(text("label", (x, top - 9), count, round(0.85 * _SIZE)))
        if number % every == 0:
            drop = 14 + 16 * (number // every % rows)
            shapes.append(text("label", (x, _BOTTOM + drop), name, _SIZE - 1))
    bottom = _BOTTOM + 22 + 16 * rows
    label = f"Bar chart of {y_title} by {x_title}{axis.remark}."
    return _framed(shapes, x_title, y_title + axis.remark, bottom, bottom + 14, label)


def line_chart(series: Sequence[Series], x_title: str, y_title: str, *, log: bool = False) -> Scene:
    """A line for each series, and a legend. A logarithmic axis leaves out counts of 0."""
    everything = [point for _, points in series for point in points]
    axis = _CountAxis(max((count for _, count in everything), default=0), log)
    first = min((x for x, _ in everything), default=0)
    span = max((x - first for x, _ in everything), default=0) or 1

    def across(x: int) -> float:
        return round(_LEFT + 10 + (_RIGHT - _LEFT - 20) * (x - first) / span, 1)

    shapes = axis.shapes()
    step = _round_step(span, 12 if first + span < 100 else _MOST_TICKS)
    for x in range(ceil(first / step) * step, first + span + 1, step):
        shapes.append(line("axis", (across(x), _BOTTOM), (across(x), _BOTTOM + 4)))
        shapes.append(text("label", (across(x), _BOTTOM + 15), x, _SIZE))
    entry = 50 + _LETTER * max((len(name) for name, _ in series), default=0)
    columns = max(int((_RIGHT - _LEFT) / entry), 1)
    y = _BOTTOM + 38
    for number, (name, points) in enumerate(series):
        hue = _HUES[number % len(_HUES)]
        placed = [(across(x), axis.height(count)) for x, count in points if count or not log]
        if len(placed) > 1:
            shapes.append(line(f"curve {hue}", *placed))
        shapes += [_marker(number, at) for at in placed[:: 1 + len(placed) // _MARKED]]
        row, column = divmod(number, columns)
        left, y = round(_LEFT + column * entry), _BOTTOM + 59 + 21 * row
        shapes += [
            line(f"curve {hue}", (left, y), (left + 30, y)),
            _marker(number, (left + 15, y)),
            text("label", (left + 38, y), _clipped(name, _RIGHT - _LEFT - 38), _SIZE, "start"),
        ]
    names = "; ".join(name for name, _ in series)
    label = f"Line chart of {y_title} by {x_title}{axis.remark}: {names}."
    return _framed(shapes, x_title, y_title + axis.remark, _BOTTOM + 36, y + 14, label)


def binned(counts: Mapping[int, int]) -> list[tuple[str, int]]:
    """Bars for counts by value: one a value if the values are small, else in doubling ranges.

    >>> binned({0: 9, 1: 4, 3: 2, 4: 1, 14: 1})
    [('0', 9), ('1', 4), ('2', 0), ('3–4', 3), ('5–8', 0), ('9–16', 1)]
    """
    greatest = max(counts, default=0)
    bars: list[tuple[str, int]] = []
    low = high = 0
    while low <= greatest:
        name = str(low) if low == high else f"{low}–{high}"
        bars.append((name, sum(count for value, count in counts.items() if low <= value <= high)))
        low, high = high + 1, high + 1 if greatest <= _UNBINNED else 2 * high or 1
    return bars


class _CountAxis:
    """The upright axis. On a logarithmic one, 1 stands `sunk` of a tick above the ground."""

    def __init__(self, greatest: float, log: bool, sunk: float = 0) -> None:
        self.log, self.remark = log, " (log scale)" if log else ""
        reach = max(ceil(log10(greatest or 1) if log else greatest), 1)
        self.step = _round_step(reach, _MOST_TICKS)
        self.ticks = -(-reach // self.step)
        self.sunk = sunk if log else 0

    def height(self, count: float) -> float:
        if not count:
            return _BOTTOM
        return self._level((log10(count) if self.log else count) / self.step)

    def _level(self, ticks: float) -> float:
        return round(_BOTTOM - (_BOTTOM - _TOP) * (ticks + self.sunk) / (self.ticks + self.sunk), 1)

    def shapes(self) -> list[Shape]:
        shapes = []
        for tick in range(self.ticks + 1):
            y, value = self._level(tick), tick * self.step
            shapes.append(line("grid", (_LEFT, y), (_RIGHT, y)))
            if self.log:
                shapes += _power("10", value, y) if value > 3 else [_tick(10**value, y)]
            elif self.ticks * self.step >= 10**5 and tick:
                exponent = round(log10(self.step) - 0.35)  # the step is 1, 2 or 5 times a power
                shapes += _power(f"{value // 10**exponent}·10", exponent, y)
            else:
                shapes.append(_tick(value, y))
        return shapes


def _round_step(reach: int, most: int) -> int:
    """The least of 1, 2, 5, 10, 20, … that covers `reach` in at most `most` steps."""
    power: int = 10 ** max(int(log10(reach)) - 2, 0)
    return next(k * power for k in (1, 2, 5, 10, 20, 50, 100, 200) if k * power * most >= reach)


def _tick(value: int, y: float) -> Shape:
    return text("label", (_LEFT - 7, y), value, _SIZE, "end")


def _power(base: str, exponent: int, y: float) -> list[Shape]:
    x = _LEFT - 6 - 6.5 * len(str(exponent))
    return [
        text("label", (x, y), base, _SIZE - (len(base) > 2), "end"),
        text("label", (x, y - 6), exponent, 10, "start"),
    ]


def _marker(number: int, at: Point) -> Shape:
    style = f"dot {_HUES[number % len(_HUES)]}"
    corners = _MARKERS[(number + number // len(_HUES)) % len(_MARKERS)]
    return group([line(style, *corners, corners[0]) if corners else circle(style, (0, 0), 4.5)], at)


def _clipped(name: str, room: float) -> str:
    most = int(room / _LETTER)
    return name if len(name) <= most else name[: most - 1] + "…"


def _framed(
    shapes: list[Shape], x_title: str, y_title: str, title_y: float, height: float, label: str
) -> Scene:
    frame = [
        line("axis", (_LEFT, _TOP), (_LEFT, _BOTTOM), (_RIGHT, _BOTTOM)),
        text("label", (8, 10), y_title, _SIZE, "start"),
        text("label", ((_LEFT + _RIGHT) / 2, title_y), x_title, _SIZE),
    ]
    return Scene(width=_WIDTH, height=height, label=label, shapes=shapes + frame, least=0.55)
