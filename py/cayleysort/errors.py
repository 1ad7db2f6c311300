"""The one error that bad input raises."""

from collections.abc import Iterator
from contextlib import contextmanager


class InputError(ValueError):
    """Input that cannot be used. The message names the cause.

    `field` is the link parameter or command flag at fault, where one is known.
    """

    def __init__(self, message: str, field: str | None = None) -> None:
        super().__init__(message)
        self.field = field


@contextmanager
def blaming(field: str) -> Iterator[None]:
    """Attribute to `field` any InputError of the block that names no field yet."""
    try:
        yield
    except InputError as error:
        error.field = error.field or field
        raise


def whole_number(value: object, name: str, least: int = 0) -> int:
    """Return `value` if it is an int of at least `least`; else say what `name` must be."""
    if isinstance(value, bool) or not isinstance(value, int) or value < least:
        raise InputError(f"{name} must be a whole number, {least} or more, not {value!r}.", name)
    return value
