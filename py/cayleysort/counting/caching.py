"""Caches whose memory is bounded, so that a count's memory is its states'."""

from collections.abc import Callable
from functools import lru_cache
from typing import Any, TypeVar

T = TypeVar("T")

ENTRIES = 1 << 13


def cached_if(is_small: Callable[[Any], bool], function: Callable[..., T]) -> Callable[..., T]:
    """`function`, remembering its recent results for those first arguments that are small.

    Large arguments seldom recur, and their results are large too.
    """
    cached = lru_cache(ENTRIES)(function)
    return lambda first, *rest: (cached if is_small(first) else function)(first, *rest)
