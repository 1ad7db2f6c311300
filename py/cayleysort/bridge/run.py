"""The run view's call."""

from cayleysort.bridge.data import Json, run_data
from cayleysort.bridge.jobs import call
from cayleysort.bridge.request import Request
from cayleysort.work import Work


@call
def show(request: Request) -> Work[Json]:
    """The run of `pi` through the machine."""
    return run_data(request.machine(), request.word())
