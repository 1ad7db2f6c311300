"""Counting: against a loop over Permuta, how far it reaches, and in the browser."""

import io
import subprocess
import sys
from contextlib import redirect_stdout
from functools import partial

from permuta import Perm

from cayleysort import Machine, all_words, count_sortable

# A new Python for each count, so that no cache is warm. Its peak memory is an upper bound, since
# Linux starts it at the peak of this process.
COUNT = """
import resource, sys, time
from cayleysort import Machine
from cayleysort.counting import counting, plan_sortable
from cayleysort.work import finish

sigma, n, over = sys.argv[1:]
began = time.process_time()
total = finish(counting(plan_sortable(Machine.sigma(sigma), over, general=True), int(n)))[-1].total
seconds = time.process_time() - began
peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
print(seconds, peak * (1 if sys.platform == "darwin" else 1024) / 1e6, total)
"""


def general_engine(sigma, n, over):
    """CPU seconds, peak megabytes and the count, with no theorem's short cut."""
    command = [sys.executable, "-c", COUNT, str(sigma), str(n), over]
    seconds, megabytes, total = subprocess.check_output(command, text=True).split()
    return float(seconds), float(megabytes), int(total)


class Discard(io.TextIOBase):
    def write(self, text):
        return len(text)


def loop_over_permuta(sigma, n):
    patterns = (Perm(letter - 1 for letter in sigma),)
    with redirect_stdout(Discard()):  # it prints as it goes
        return sum(perm.bkv_sortable(patterns) for perm in Perm.of_length(n))


def run(bench):
    for sigma in all_words(3, "permutations"):
        slow, expected = bench.time(partial(loop_over_permuta, sigma, 8))
        fast, _, total = general_engine(sigma, 8, "permutations")
        assert total == expected
        bench.row(
            f"σ = {sigma}, permutations of 8, against Permuta", slow / fast, "×", at_least=100
        )

    for n, seconds_allowed in ((10, 30), (11, None)):
        peak = 0.0
        for sigma in all_words(3):
            seconds, megabytes, total = general_engine(sigma, n, "cayley")
            peak = max(peak, megabytes)
            measure = f"σ = {sigma}, Cayley length {n}: {total:,}"
            bench.row(measure, seconds, "s", at_most=seconds_allowed)
        bench.row(f"Most memory for Cayley length {n}", peak, "MB", at_most=2000)

    seconds, _, total = general_engine("231", 13, "permutations")
    bench.row(f"σ = 231, permutations of 13: {total:,}", seconds, "s", at_most=60)
    seconds, _ = bench.time(partial(count_sortable, Machine.sigma("21"), 1000), repeat=3)
    bench.row("σ = 21, 1,000 terms", seconds, "s")

    for sigma in all_words(3):
        seconds, complete = bench.call(
            "count.terms", {"sigma": str(sigma), "length": "9", "asked": "1"}
        )
        assert complete
        bench.row(f"Browser: σ = {sigma}, Cayley length 9", seconds, "s", at_most=10)
    seconds, complete = bench.call("count.terms", {"sigma": "21", "length": "1000"}, repeat=3)
    assert complete
    bench.row("Browser: σ = 21, 1,000 terms", seconds, "s", at_most=2)
    with bench.app() as app:
        began = app.evaluate("performance.now()")
        app.open("view=count&sigma=21&length=1000")
        assert app.locator("[data-testid=counts] tbody th").last.inner_text() == "1000"
        seconds = (app.evaluate("performance.now()") - began) / 1000
    bench.row("Browser: the same, drawn as a table and a chart", seconds, "s", at_most=2)
