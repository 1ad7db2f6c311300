"""The canonical link to a run: the one that the page's Share panel gives."""

from cayleysort.errors import InputError, blaming, whole_number
from cayleysort.machines import named_machine, takes_sigma
from cayleysort.words import Word, WordLike

VIEWS = ("run", "classify", "operator", "patterns", "count", "practice", "paper")

# Canonical text has no other character that a link must escape.
_ESCAPES = str.maketrans({"(": "%28", ")": "%29", "ε": "%CE%B5"})
_UNSAID = {"view": "run", "machine": "sigma", "consecutive": 0, "passes": 1, "step": 0}


def link(
    word: WordLike,
    sigma: object = "21",
    machine: str = "sigma",
    *,
    consecutive: bool = False,
    passes: int = 1,
    step: int = 0,
    view: str = "run",
    site: str = "",
) -> str:
    """A link to the `site`'s address, without the parameters that go without saying.

    >>> link("4 2 1 3 2", "[1, 1]", "stack", step=4)
    '#pi=42132&sigma=11&machine=stack&step=4'
    >>> link("2413", "{132, 321}", site="https://example.org/cayleysort/#pi=1")
    'https://example.org/cayleysort/#pi=2413&sigma=132_321'
    """
    if view not in VIEWS:
        raise InputError(f"The views are {', '.join(VIEWS)}; not “{view[:20]}”.", "view")
    with blaming("pi"):
        word = Word(word)
    stacks = named_machine(machine, sigma, consecutive, passes).stacks
    last = len(word) * (len(stacks) + 1)
    if whole_number(step, "step") > last:
        raise InputError(f"Step {step} is past this run’s last, {last}.", "step")
    if step and view != "run":
        raise InputError("Only a link to the run view names a step.", "step")
    parameters = {
        "view": view,
        "pi": word,
        "sigma": "_".join(map(str, stacks[0].patterns)) if takes_sigma(machine) else None,
        "machine": machine,
        "consecutive": int(stacks[0].consecutive),
        "passes": passes,
        "step": step,
    }
    said = [f"{name}={value}" for name, value in parameters.items() if value != _UNSAID.get(name)]
    address = site.partition("#")[0].partition("?")[0]
    return f"{address}#{'&'.join(said).translate(_ESCAPES)}"
