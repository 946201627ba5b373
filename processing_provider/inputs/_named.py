"""Things that messages can call by name."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geodesy.earth import Array, InputError
from ..framework import Run, listing, tr


class Named:
    """The features of the layer ``name``, or whatever stands for them, with a label each."""

    run: Run
    name: str
    labels: list[str]

    def __len__(self) -> int:
        return len(self.labels)

    def describe(self, which: Array | Sequence[int], problem: str) -> str:
        """A message about some features, given as a mask or as indices."""
        names = [self.labels[index] for index in np.arange(len(self))[which]]
        return tr(
            "Layer “{layer}”, {features}: {problem}",
            layer=self.name,
            features=listing(names),
            problem=problem,
        )

    def warn(self, which: Array, problem: str) -> None:
        """Warn about the features of a mask, if there are any."""
        if which.any():
            self.run.warn(self.describe(which, problem))

    def error(self, which: Array | Sequence[int], problem: str) -> InputError:
        return InputError("{message}", message=self.describe(which, problem))

    def set_aside(self, which: Array, among: Array, problem: str) -> Array:
        """The mask ``among`` without ``which``: with a warning, or an error if none is left."""
        which = which & among
        if which.any() and not (among & ~which).any():
            raise self.error(which, problem)
        self.warn(which, problem + " " + tr("Left without a result (NULL)."))
        return among & ~which
