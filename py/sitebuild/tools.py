"""Install the pinned tools into .venv and node_modules, unless they are there already."""

import shutil
import sys
import tomllib
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

from sitebuild.project import NODE_MODULES, PYTHON, ROOT, VENV, BuildError, digest, run, say

LOCK = ROOT / "requirements.lock"
MICROPIP_VERSION = "0.11.1"
MICROPIP = VENV / f"micropip-{MICROPIP_VERSION}-py3-none-any.whl"
PIP = (PYTHON, "-m", "pip", "--disable-pip-version-check")


def install(*groups: str) -> None:
    """Make ready all that a build needs, and these dependency groups of pyproject.toml."""
    _check_node()
    with ThreadPoolExecutor() as pool:
        node_packages = pool.submit(_install_node_packages)
        _make_venv()
        for group in ("build", *groups):
            _install_group(group)
    node_packages.result()
    if not MICROPIP.exists():
        # It is for Pyodide's Python, which may be newer than this one.
        wanted = ("--python-version=3.14", "--only-binary=:all:", f"micropip=={MICROPIP_VERSION}")
        run("Downloading micropip", *PIP, "download", "--no-deps", "--dest", VENV, *wanted)


def _check_node() -> None:
    if not shutil.which("node"):
        raise BuildError("Node.js 20 or later is needed, and none was found: see nodejs.org.")
    version = run("Asking Node.js for its version", "node", "--version").strip()
    if int(version.lstrip("v").split(".")[0]) < 20:
        raise BuildError(f"Node.js 20 or later is needed; this is {version}.")


def _install_node_packages() -> None:
    wanted = digest([(ROOT / "package-lock.json").read_bytes()])
    with _stamp(NODE_MODULES / ".installed", wanted) as current:
        if not current:
            npm = shutil.which("npm")
            if not npm:
                raise BuildError("npm is needed, and was not found. It comes with Node.js.")
            say("Installing the JavaScript tools into node_modules")
            if NODE_MODULES.is_symlink():  # npm would empty a folder that others may share
                NODE_MODULES.unlink()
            run("npm ci", npm, "ci", "--include=dev")


def _make_venv() -> None:
    # pip comes last, so a set-up that was cut short is done again.
    if not (PYTHON.exists() and shutil.which("pip", path=PYTHON.parent)):
        run("Making a virtual environment", sys.executable, "-m", "venv", "--clear", VENV)


def _install_group(group: str) -> None:
    project = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))
    names = project["dependency-groups"][group]
    wanted = digest([LOCK.read_bytes(), *map(str.encode, names)])
    with _stamp(VENV / f".installed-{group}", wanted) as current:
        if not current:
            say(f"Installing the Python {group} tools into .venv")
            run("pip install", *PIP, "install", "--no-compile", "--constraint", LOCK.name, *names)


@contextmanager
def _stamp(stamp: Path, wanted: str) -> Iterator[bool]:
    """Tell whether `stamp` reads `wanted`, and make it so once the block has succeeded."""
    current = stamp.exists() and stamp.read_text() == wanted
    yield current
    if not current:
        stamp.write_text(wanted)
