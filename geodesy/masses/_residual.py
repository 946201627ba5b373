"""The residual terrain: the masses minus those that a global model already holds."""

from __future__ import annotations

from collections.abc import Callable

from ..rasters import Window, upsample
from ._masses import Masses
from ._model import MassModel
from ._moments import merge_stacks
from ._pyramid import Stacks
from ._smooth_terrain import SmoothTerrain

_SMOOTH = "smooth "


class ResidualMasses:
    """Pyramid source: a model's interfaces, less the same smoothed to a spherical harmonic degree."""

    merge = staticmethod(merge_stacks)

    def __init__(self, model: MassModel, degree: int, poll: Callable[[], None]) -> None:
        self._masses = Masses(model, poll)
        self.smooth = SmoothTerrain(model, self._masses, degree, poll)
        self._level, self.coarse_level = self.smooth.level, self._masses.coarse_level
        self.interfaces = self._masses.interfaces + [
            interface.opposite(_SMOOTH) for interface in self._masses.interfaces
        ]

    def sampling_level(self, cells: Window) -> int:
        return min(self._masses.sampling_level(cells), self._level)

    def sample(self, level: int, window: Window) -> Stacks:
        if level > self._level:
            return self.merge(self.sample(level - 1, window.finer(1)))
        stacks = self._masses.sample(level, window)
        source = window.coarser(self._level - level).grown(1, 1)
        for name, plane in self.smooth.planes(source).items():
            stacks[_SMOOTH + name] = upsample(plane[None], source, window, self._level - level)
        return stacks
