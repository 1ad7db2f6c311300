"""From a changed address to the finished picture, and how the library's cost grows."""

import random
import tracemalloc
from functools import partial
from statistics import median

from cayleysort import Machine, Word, all_words

# Seconds until the machine and the verdict are shown, and until the paths and plots are too.
TIME_TO_PICTURE = """async (link) => {
  const start = performance.now();
  const frame = () => new Promise(requestAnimationFrame);
  const shown = async (unfinished) => {
    do await frame();
    while (document.querySelector(unfinished) || !document.querySelector(".machine .tile"));
    await frame();
    return (performance.now() - start) / 1000;
  };
  await new Promise((arrived) => {
    addEventListener("hashchange", arrived, { once: true });
    location.hash = link;
  });
  return [await shown(".stale"), await shown("[aria-busy=true]")];
}"""


def shapes(length):
    """Words that between them make every stack deep, or busy."""
    rising, half = list(range(1, length + 1)), length // 2
    return [
        rising,
        rising[::-1],
        [1] * length,
        [
            letter
            for pair in zip(rising[:half], rising[: half - 1 : -1], strict=True)
            for letter in pair
        ],
        [letter for i in range(1, half + 1) for letter in (half + i, i)],
        [letter + (1 if letter % 2 else -1) for letter in rising],
        [1 + letter % 3 for letter in rising],
        random.Random(1).sample(rising, length),
    ]


def slowest(bench, length, patterns, count):
    """The links whose runs CPython finds hardest."""
    cases = [(Word(word), sigma) for sigma in patterns for word in shapes(length)]
    cases.sort(key=lambda case: -bench.time(partial(Machine.stack(case[1]), case[0]), 1)[0])
    return [f"pi={word}&sigma={sigma}" for word, sigma in cases[:count]]


def peak(function):
    tracemalloc.start()
    function()
    size = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return size


def run(bench):
    long = slowest(bench, 1000, all_words(3), 5)
    deep = slowest(bench, 100, all_words(5), 5)
    with bench.app() as app:
        for title, links in (("1,000 letters, |σ| = 3", long), ("100 letters, |σ| = 5", deep)):
            machine, whole = zip(*(app.evaluate(TIME_TO_PICTURE, x) for x in links), strict=True)
            bench.row(f"{title}: machine and verdict, slowest", max(machine), "s", at_most=2)
            bench.row("  with paths and plots, median", median(whole), "s")
            bench.row("  with paths and plots, slowest", max(whole), "s")
    for sigma in all_words(2):
        small, large = (
            partial(Machine.sigma(sigma).run, Word(shapes(length)[3])) for length in (10**4, 10**5)
        )
        ratio = bench.time(large, 3)[0] / bench.time(small, 3)[0]
        bench.row(f"σ = {sigma}: time of 100,000 letters over 10,000", ratio, "×", at_most=16)
    bench.row("Memory of 100,000 letters over 10,000", peak(large) / peak(small), "×", at_most=12)
