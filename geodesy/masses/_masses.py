"""A mass model as stacks on the DEM's lattice, and the interfaces that are made of them.

A column of rock attracts like its top face minus its bottom face. A level interface of one density
attracts equally to all sides, so sea level under a uniform crust needs no entry at all.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..earth import Array
from ..rasters import Window
from ._depressions import dry_basins
from ._interfaces import Interface, Level, Relief
from ._model import MANTLE_EXCESS_DENSITY, SEA_WATER_DENSITY, Isostasy, MassModel
from ._moments import merge_stacks
from ._overlay import Overlay
from ._pyramid import Stacks
from ._reach import Reach
from ._terrain import KnownTerrain, Terrain


class Masses:
    """Pyramid source. The stacks, of which a model has only those it needs, are:

    ground: the DEM. bedrock: the top of the rock. water: the ground or the sea's surface.
    density: of the rock. weighted: that times the rock's top. load: the height of standard rock
    that weighs as much as the column. missing: 1 where the terrain is a guess.
    """

    merge = staticmethod(merge_stacks)

    def __init__(
        self, model: MassModel, poll: Callable[[], None], reach: Reach | None = None
    ) -> None:
        self._model = model
        far, self._bedrock, self._densities = (
            Overlay(raster, model.dem, poll) if raster else None
            for raster in (model.far_dem, model.bedrock, model.densities)
        )
        known = KnownTerrain(model.dem, far)
        self._terrain, self.coarse_level = Terrain(known, poll, reach), known.coarse_level
        self._is_layered = bool(model.bedrock or model.densities or model.sea)
        self.interfaces = self._topography() + self._compensation()

    def _topography(self) -> list[Interface]:
        model, interfaces = self._model, list[Interface]()
        above, rock = 0.0, "ground"
        if model.sea:
            # On land the water's surface lies on the ground, and the two jumps add up to one.
            interfaces.append(Relief("water", SEA_WATER_DENSITY))
            above = SEA_WATER_DENSITY
        if model.bedrock:
            interfaces.append(Relief("ground", model.fill_density - above))
            above, rock = model.fill_density, "bedrock"
        if not model.densities:
            return [*interfaces, Relief(rock, model.density - above)]
        if above:
            interfaces.append(Relief(rock, -above))
        return [
            *interfaces,
            Relief(rock, 1.0, ("density", "weighted")),
            Level("density", -1.0, 0.0),
        ]

    def _compensation(self) -> list[Interface]:
        model, load = self._model, "load" if self._is_layered else "ground"
        if model.isostasy is Isostasy.PRATT_HAYFORD:
            deficit = model.density / model.depth
            return [Level(load, -deficit, 0.0, True), Level(load, deficit, -model.depth, True)]
        if model.isostasy is Isostasy.AIRY_HEISKANEN:
            root = model.density / MANTLE_EXCESS_DENSITY
            return [Relief(load, MANTLE_EXCESS_DENSITY, None, -root, -model.depth, True)]
        return []

    def sampling_level(self, cells: Window) -> int:
        sources = (self._terrain, self._bedrock, self._densities)
        return min(source.sampling_level(cells) for source in sources if source)

    def sample(self, level: int, window: Window) -> Stacks:
        model = self._model
        ground, known = self._terrain.heights(level, window)
        planes, rock = {"ground": ground}, ground
        density: Array | float = model.density
        if not known.all():
            planes["missing"] = (~known).astype(np.float32)
        if self._bedrock:
            planes["bedrock"] = rock = np.fmin(self._bedrock.values(level, window), ground)
        if self._densities:
            given = self._densities.values(level, window)
            planes["density"] = density = np.where(np.isnan(given), density, given)
            planes["weighted"] = density * rock
        if model.sea:
            dry = dry_basins(model.dem, level, window, ground)
            if model.dry_land and level == 0:  # coarser samples lie beyond the DEM
                dry |= model.dry_land.values(window) > 0
            planes["water"] = np.where(dry, ground, np.maximum(ground, 0))
        if self._is_layered and model.isostasy is not Isostasy.NONE:
            water = SEA_WATER_DENSITY * (planes.get("water", ground) - ground)
            load = density * rock + model.fill_density * (ground - rock) + water
            planes["load"] = load / model.density
        return {name: plane[None] for name, plane in planes.items()}
