"""`classify`: what the paper proves about one σ."""

from typing import Annotated

from typer import Argument

from cayleysort.cli import options
from cayleysort.cli.output import say, say_json
from cayleysort.theory.classes import Classification, classify


def classify_sigma(
    pattern: Annotated[
        list[str] | None, Argument(metavar="PATTERN", help="σ, if --sigma does not give it.")
    ] = None,
    sigma: options.Sigma = None,
    as_json: options.Json = False,
) -> None:
    """Say whether Sort(σ) is a class. Say, too, whether the σ-stack is bijective."""
    texts = [*([" ".join(pattern)] if pattern else []), *(sigma or [])]
    found = classify(options.given_patterns(texts or [options.DEFAULT_SIGMA], "sigma"))
    if as_json:
        say_json(found._asdict())
    else:
        say(*_sentences(found))


def _sentences(found: Classification) -> list[str]:
    sigma = found.sigma
    lines = [
        f"σ = {sigma}, σ̂ = {found.hat}, σ̂ reversed = {found.hat.reverse()}",
        f"Sort({sigma}) is {'a' if found.is_class else 'not a'} class ({found.result}).",
        found.reason,
    ]
    if found.basis:
        lines.append(f"Its basis is {' and '.join(map(str, found.basis))}.")
    if found.witness:
        alpha, beta = found.witness
        lines.append(f"The machine sorts β = {beta}, but not the pattern α = {alpha} inside it.")
    if found.collision:
        first, second = found.collision
        both = f"it turns both {first} and {second} into {found.hat}"
        return [*lines, f"The {sigma}-stack is not bijective: {both}."]
    return [*lines, f"The {sigma}-stack is bijective."]
