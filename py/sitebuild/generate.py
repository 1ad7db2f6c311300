"""Print, as JSON, what the page takes from the core at build time."""

import json
import sys
from importlib import import_module
from pathlib import Path
from typing import Any


def provided(module: str, function: str, otherwise: object) -> Any:
    """What the core's `function` returns, if the core has that module."""
    path = Path(sys.path[0], "cayleysort", *module.split(".")).with_suffix(".py")
    if not path.exists():
        return otherwise
    return getattr(import_module(f"cayleysort.{module}"), function)()


def generated() -> dict[str, object]:
    from cayleysort.bridge.jobs import answer, to_json

    return {
        "answers": [
            {"call": name, "args": args, "text": to_json(answer(name, args))}
            for name, args in provided("bridge.gallery", "precomputed", [])
        ],
        "examples": provided("bridge.gallery", "examples", []),
        "sceneCss": provided("figures.style", "css", ""),
    }


if __name__ == "__main__":
    sys.path[0] = str(Path(__file__).resolve().parent.parent)
    print(json.dumps(generated()))
