"""Run the benchmarks: `run(bench)` in each bench_<name>.py beside this file."""

import json
import sys
import tempfile
import time
from contextlib import ExitStack, closing, contextmanager
from functools import cached_property
from importlib import import_module
from pathlib import Path
from statistics import median

from playwright.sync_api import sync_playwright

from sitebuild.server import files_in, serving

HERE = Path(__file__).resolve().parent
sys.path += [str(HERE.parent / "browser"), str(HERE.parent / "core")]

import driving  # noqa: E402

TIMED_CALL = """async ([name, args]) => {
  const began = performance.now();
  const result = await python.call(name, args);
  return [(performance.now() - began) / 1000, JSON.stringify(result)];
}"""


class Bench:
    """What a benchmark is given. The site and the browser start when they are first used."""

    def __init__(self, resources):
        self.resources = resources
        self.missed = []

    def row(self, measure, value, unit="", *, at_most=None, at_least=None):
        """Print a measure, its value and its target, if it has one."""
        target = ""
        if at_most is not None or at_least is not None:
            met = value <= at_most if at_least is None else value >= at_least
            bound = f"at most {at_most}" if at_least is None else f"at least {at_least}"
            target = f"{bound} {unit}".strip() + ("" if met else "  MISSED")
            self.missed += [] if met else [measure]
        shown = f"{value:,.{0 if value >= 100 else 2}f}" if isinstance(value, float) else value
        print(f"{measure:<64} {shown:>9} {unit:<4} {target}".rstrip(), flush=True)

    def time(self, function, repeat=1):
        """The median CPU seconds of `function()` in this Python, and its result."""
        times = []
        for _ in range(repeat):
            began = time.process_time()
            result = function()
            times.append(time.process_time() - began)
        return median(times), result

    def call(self, name, args, repeat=1):
        """The median seconds of a bridge call in the browser, and its result."""
        runs = [self._client.evaluate(TIMED_CALL, [name, args]) for _ in range(repeat)]
        return median(seconds for seconds, _ in runs), json.loads(runs[-1][1])

    @contextmanager
    def page(self, **options):
        """A page in a new browser, with nothing cached."""
        with closing(driving.launch(self._playwright)) as browser:
            yield driving.new_context(browser, **options).new_page()

    @contextmanager
    def app(self):
        """The front page with Python started, as in the tests: `app.open(link)`."""
        with self.page() as page:
            app = driving.App(page, self.site)
            app.open("pi=918273645")
            yield app

    def serve(self, host):
        """Answer each path with `host(path)` on a new origin, and return that."""
        return self.resources.enter_context(serving(host))

    @cached_property
    def dist(self):
        folder = Path(self.resources.enter_context(tempfile.TemporaryDirectory()), "dist")
        driving.build(folder)
        return folder

    @cached_property
    def site(self):
        return driving.site_url(self.serve(files_in(self.dist, driving.SUB_PATH)))

    @cached_property
    def _playwright(self):
        return self.resources.enter_context(sync_playwright())

    @cached_property
    def _client(self):
        page = self.resources.enter_context(self.page())
        page.goto(f"{self.site}client.html")
        page.evaluate(driving.START_PYTHON)
        return page


def main(names):
    known = sorted(path.stem.removeprefix("bench_") for path in HERE.glob("bench_*.py"))
    if unknown := set(names) - set(known):
        sys.exit(f"No benchmark is named {min(unknown)}. There are: {', '.join(known)}.")
    missed = []
    for name in names or known:
        print(f"\n== {name}", flush=True)
        with ExitStack() as resources:
            bench = Bench(resources)
            import_module(f"bench_{name}").run(bench)
            missed += bench.missed
    return f"\nTargets missed: {'; '.join(missed)}" if missed else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
