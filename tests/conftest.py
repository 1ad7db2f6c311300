"""Settings for all tests."""

import os
from pathlib import Path

from hypothesis import HealthCheck, settings

# The same examples on every run, and no verdict that depends on the machine's speed.
settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")

# Processes that a test starts import this checkout too.
os.environ["PYTHONPATH"] = str(Path(__file__).resolve().parent.parent / "py")


def pytest_addoption(parser):
    parser.addoption("--all-browsers", action="store_true", help="add Firefox and WebKit")


def pytest_ignore_collect(collection_path, config):
    if collection_path.name == "test_engines.py" and not config.getoption("--all-browsers"):
        return True
    return None
