"""The error that bad input raises."""

from __future__ import annotations


class InputError(ValueError):
    """Input that cannot be computed. The message names the cause and what to do.

    The template and its values stay apart, so that a user interface can translate it.
    """

    def __init__(self, template: str, /, **values: object) -> None:
        super().__init__(template.format(**values) if values else template)
        self.template = template
        self.values = values
