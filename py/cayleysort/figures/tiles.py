"""The look of one letter, which is the same in every figure."""

from cayleysort.figures.scene import Shape, circle, fitted, rect, text

TILE = 35
PITCH = 40


def tile(letter: int, hue: str, height: float = TILE) -> list[Shape]:
    """A letter on a rounded square, centred on the origin."""
    size = fitted(letter, min(23, height * 0.8), TILE - 6)
    return [
        rect(f"tile {hue}", (-TILE / 2, -height / 2), TILE, height, 7),
        text("math", (0, 0), letter, size),
    ]


def disc(letter: int, hue: str, radius: float) -> list[Shape]:
    """A letter on a circle, centred on the origin."""
    size = fitted(letter, radius * 1.4, radius * 1.6)
    return [circle(f"tile {hue}", (0, 0), radius), text("math", (0, 0), letter, size)]
