"""What a call from the page is given."""

from collections.abc import Mapping


class Request:
    """The link's parameters, as text."""

    def __init__(self, parameters: Mapping[str, str]) -> None:
        self.parameters = parameters
