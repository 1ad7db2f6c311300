"""The calls of the count view.

Work that nobody has asked for by a click stops after a few seconds, with a result that says so.
"""

from math import log10
from time import monotonic
from typing import TypeVar

from cayleysort.bridge.data import Json
from cayleysort.bridge.jobs import call
from cayleysort.bridge.request import Request, attempt
from cayleysort.bridge.subjects import MOST_COMPARED, Subject, read_subjects, subject_of
from cayleysort.counting import (
    STANDINGS,
    Term,
    counting,
    page,
    plan_avoiders,
    plan_sortable,
    walk_sortable,
    walk_unsortable,
)
from cayleysort.figures.growth import Curve, growth_scene
from cayleysort.figures.scene import Scene
from cayleysort.words import Over
from cayleysort.work import Progress, Work

T = TypeVar("T")

UNASKED_SECONDS = 4.0
MEMORY = 500_000_000
PAGE_SIZE = 60
MOST_LENGTH = {"totals": 1000, "values": 30, "sortable": 30, "unsortable": 30}


def _length(request: Request) -> int:
    return request.number("length", 8, 1, MOST_LENGTH[request.choice("tab", list(MOST_LENGTH))])


@call
def columns(request: Request) -> Json:
    """The machine and those to `compare` with it, each with its method; and each field's fault."""
    problems: dict[str, str] = {}
    own = subject_of(request)
    n, over = attempt(lambda: _length(request), problems), attempt(request.over, problems)
    others = attempt(lambda: read_subjects(request.text("compare")), problems) or []
    if n is None or over is None:
        return {"columns": [], "n": 0, "over": "", "problems": problems}
    by_values = request.text("tab") == "values"
    subjects = {subject.name: subject for subject in reversed([own, *others])}
    names = dict.fromkeys(subject.name for subject in [own, *others])
    described = [_column(subjects[name], over, by_values) for name in names]
    return {"columns": described, "n": n, "over": over, "problems": problems}


def _column(subject: Subject, over: Over, by_values: bool) -> Json:
    plan = subject.plan(over, by_values)
    return {
        "name": subject.name,
        "typed": subject.typed,
        "args": subject.parameters,
        "instant": plan.is_formula,
        "method": plan.method.name,
        "standing": plan.method.standing,
        "remark": STANDINGS[plan.method.standing],
        "detail": plan.method.detail,
    }


@call
def terms(request: Request) -> Work[bool]:
    """Find the terms from length 1 to `length`, and say whether they were all found.

    Time and memory are shared `among` the searches that run together.
    """
    plan = subject_of(request).plan(request.over(), request.text("tab") == "values")
    among = request.number("among", 1, 1, MOST_COMPARED + 1)
    work = _as_json(counting(plan, _length(request), MEMORY // among))
    return (yield from _limited(work, request, 1 / among)) is not None


def _as_json(work: Work[list[Term]]) -> Work[bool]:
    for progress in work:
        term = progress.found
        if not isinstance(term, Term):
            yield progress
        elif term.length:
            found = {
                "total": str(term.total),
                "log": f"{log10(term.total):.6f}" if term.total else "",
                "split": [str(part) for part in (term.by_values or ())[1:]],
            }
            yield progress._replace(found=found)
    return True


@call
def words(request: Request) -> Work[Json]:
    """A `page` of the sortable or the unsortable words of a `length`; no words if time ran out."""
    walk = walk_unsortable if request.text("tab") == "unsortable" else walk_sortable
    skip = (request.number("page", 1, 1, 10**6) - 1) * PAGE_SIZE
    work = page(walk(request.machine(), _length(request), request.over()), PAGE_SIZE + 1, skip)
    found = yield from _limited(work, request, 3 / 4)
    return {
        "words": found and [str(word) for word in found[:PAGE_SIZE]],
        "first": skip + 1,
        "more": len(found or ()) > PAGE_SIZE,
    }


@call
def tally(request: Request) -> Work[Json | None]:
    """How many words of a `length` are sortable and unsortable, if that is quickly found."""
    n, over = _length(request), request.over()
    work = counting(plan_sortable(request.machine(), over), n, MEMORY)
    sortable = yield from _limited(_quietly(work), request, 1 / 2)
    if sortable is None:
        return None
    every = yield from _quietly(counting(plan_avoiders("", over), n))
    return {"sortable": str(sortable), "unsortable": str(every - sortable)}


def _quietly(work: Work[list[Term]]) -> Work[int]:
    """The last total, without the terms on the way."""
    total = 0
    for progress in work:
        if isinstance(progress.found, Term):
            total = progress.found.total
        yield progress._replace(found=None)
    return total


def _limited(work: Work[T], request: Request, share: float) -> Work[T | None]:
    """The result; or None once a share of the unasked time is spent, unless it was `asked` for."""
    left = float("inf") if request.switch("asked") else UNASKED_SECONDS * share
    while left > 0:
        began = monotonic()
        try:
            progress: Progress = next(work)
        except StopIteration as end:
            result: T = end.value
            return result
        left -= monotonic() - began
        yield progress
    return None


@call
def chart(request: Request) -> Scene:
    """The chart of `name0` with `logs0`, `name1` with `logs1`, and so on, as `terms` gave them."""
    curves: list[Curve] = []
    while name := request.text(f"name{len(curves)}"):
        logs = request.text(f"logs{len(curves)}").split(",")
        curves.append((name, [float(log) if log else None for log in logs]))
    return growth_scene(curves, request.switch("ratios"))
