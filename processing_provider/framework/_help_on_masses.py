"""Help on parameters: the mass model, the geoid, interpolation and maps."""

from __future__ import annotations

from ._translation import tr


def on_masses() -> dict[str, str]:
    return {
        "DEM": tr(
            "Heights of the ground above the sea, in any CRS. It should reach 25 km beyond the "
            "job; “Download a DEM” gets one."
        ),
        "FAR_DEM": tr(
            "A coarser, wider DEM in any CRS, so that the fine one need only cover the site."
        ),
        "RADIUS": tr("Terrain is summed out to this distance from each station."),
        "DENSITY": tr(
            "The terrain part grows in proportion to it. 2670 is the usual value for the crust."
        ),
        "SURFACE": tr(
            "A smooth surface suits real terrain. Flat-topped cells are for comparing with sums "
            "of prisms."
        ),
        "DEM_UNIT FAR_DEM_UNIT": tr(
            "Set this if the heights are feet and the file does not say so."
        ),
        "ISOSTASY": tr("Adds the light roots beneath mountains, which matter with a wide radius."),
        "COMPENSATION_DEPTH": tr(
            "The depth of compensation for Pratt, the thickness of the normal crust for Airy. "
            "Used only with isostasy."
        ),
        "DENSITY_RASTER": tr("Replaces the single density wherever it has a value."),
        "BEDROCK": tr(
            "The rock beneath a valley fill, lake or glacier. What lies between it and the DEM "
            "gets the density of the fill."
        ),
        "FILL_DENSITY": tr("Used only between the bedrock raster and the DEM."),
        "SEA": tr("For a DEM that holds the sea floor. Leave it for dry land below sea level."),
        "NO_SEA": tr("Tick this if dry land below sea level is mistaken for a sea floor."),
        "KEEP_PATCHES": tr(
            "Tick this if a real level surface, such as the floor of a pit, is reported as no-data."
        ),
        "TERRAIN_CORRECTION": tr("Writes terr_corr in mGal, for reducing gravity measurements."),
        "RING_COUNT SECTOR_COUNT": tr(
            "Divides the layer of shares only. The deflections do not depend on it."
        ),
        "NORMAL_CURVATURE": tr(
            "The plumb line curves even without terrain: by 0.17″ per kilometre of height at mid "
            "latitudes."
        ),
        "LEVEL_STEP": tr(
            "The deflection is computed at each such step of height, and the offset is "
            "integrated from these levels."
        ),
        "GEOID": tr(
            "A raster of geoid heights in metres above the ellipsoid, as your survey office "
            "publishes it."
        ),
        "GEOID_KIND": tr(
            "Follow your national height system: normal heights go with a quasigeoid."
        ),
        "GEOID_CRS": tr(
            "Names the ellipsoid that the raster's heights count from. If empty, it is told by "
            "comparing them with EGM2008."
        ),
        "GNSS_CRS": tr(
            "Set this, for example to ETRS89, if your layer is on a classical datum and the "
            "heights come from GNSS."
        ),
        "GEOID_HEIGHT": tr(
            "Metres by which the geoid lies above the ellipsoid there. It links levelled heights "
            "to ellipsoidal ones."
        ),
        "modeldeflections.MODEL totaldeflections.MODEL": tr(
            "A file of spherical harmonic coefficients from the ICGEM service, also zipped."
        ),
        "modeldeflections.DEGREE": tr(
            "Cuts the model short, for comparisons. All its degrees give the best result."
        ),
        "DEFINITION": tr(
            "Helmert's is the deflection that an instrument senses. The other matches calculators "
            "that work on a sphere."
        ),
        "METHOD": tr(
            "Collocation suits most jobs. The report's cross-validation shows how well a method "
            "does."
        ),
        "DEGREE": tr(
            "For the polynomial and the Fourier series. A higher degree needs more control points."
        ),
        "FOURIER_ORDER": tr(
            "Lets the Fourier series have another order than the polynomial's degree."
        ),
        "deflectiongrid.METHOD": tr(
            "The linear FFT is faster, but wrong by arcseconds in steep terrain."
        ),
        "PART": tr(
            "The total is what an instrument senses. The terrain part can lack ten arcseconds and "
            "more."
        ),
        "EXTENT": tr("Limits the map and saves time. Terrain outside it still counts."),
        "RESOLUTION": tr(
            "A coarser grid makes a smaller file. With a DEM, every n-th of its cells is kept."
        ),
        "MARGIN": tr("Terrain around the site pulls too. Total deflections need 25 km of it."),
        "PRODUCT": tr(
            "Take 30 m for the site. 90 m is a smaller download, and does for a far DEM."
        ),
        "SERVER": tr("The address of a mirror that holds the same tiles under the same names."),
        "NETWORK": tr(
            "Says between which points the geoid's rise is computed. A net has loops, and so a "
            "check."
        ),
        "WEIGHTS": tr(
            "How fast a side's weight falls with its length s. 1/s⁴ trusts long sides less."
        ),
        "astronomicallevelling.HELD_POINT": tr("All geoid heights are counted on from this point."),
        "HELD_HEIGHT": tr("With 0, the results are differences from the held point."),
        "DEFAULT_SD": tr("The standard deviation that is assumed where the layer gives none."),
    }
