"""The last iteration of an adjustment, from which further steps are cheap."""

from __future__ import annotations

from typing import Any, NamedTuple

from ._equations import Equations
from ._linearise import Linearisation
from ._normal_equations import NormalEquations
from ._unknowns import Unknowns


class LastStep(NamedTuple):
    """What the last iteration leaves. ``design`` is whitened."""

    equations: Equations
    unknowns: Unknowns
    linearisation: Linearisation
    whiten: Any
    design: Any
    normal: NormalEquations
