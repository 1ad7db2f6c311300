"""Print, as JSON, what the page imports from the core as `generated:<name>`."""

import json
import sys
from pathlib import Path


def generated() -> dict[str, object]:
    from cayleysort.bridge import gallery
    from cayleysort.bridge.jobs import answer, to_json
    from cayleysort.figures import style

    return {
        "answers": [
            {"call": name, "args": args, "text": to_json(answer(name, args))}
            for name, args in gallery.precomputed()
        ],
        "examples": gallery.examples(),
        "scene.css": style.css(),
    }


if __name__ == "__main__":
    sys.path[0] = str(Path(__file__).resolve().parent.parent)
    print(json.dumps(generated()))
