"""The base class of the toolbox's entries."""

from __future__ import annotations

from typing import Any

from ..framework import BaseAlgorithm, Run
from ..inputs import warn_of_masses_without_dem
from ._outputs import Outputs


class Algorithm(BaseAlgorithm):
    """An algorithm whose outputs appear only if its whole run succeeds."""

    def compute(self, run: Run, outputs: Outputs) -> None:
        """Read the inputs, call ``geodesy``, and hand the results to ``outputs``."""
        raise NotImplementedError

    def results(self, run: Run) -> dict[str, Any]:
        with Outputs(run) as outputs:
            warn_of_masses_without_dem(run)
            self.compute(run, outputs)
        return outputs.results
