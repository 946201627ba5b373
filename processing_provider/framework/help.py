"""Help that several algorithms share."""

from __future__ import annotations

from ._translation import tr


def signs() -> str:
    return tr(
        "Signs: xi (ξ) and eta (η) are the arcseconds by which the true zenith leans north and "
        "east of the ellipsoid normal, counted from true north in any CRS. The zenith, and the "
        "arrow on the map, lean away from a mountain."
    )


def terrain_part() -> str:
    return tr(
        "This is the terrain part of the deflection only. Masses beyond the radius and deep in "
        "the Earth can add ten arcseconds and more, which vary little over a few kilometres."
    )


def total() -> str:
    return tr("This is the total deflection, on the datum of the layer it comes from.")


def mass_options() -> str:
    return tr(
        "Under Advanced: a far DEM in any CRS, isostasy, a raster of densities, a bedrock raster "
        "with gravel, water or ice above it, and the sea."
    )


def survey_tables() -> str:
    return tr(
        "The observations are a table as “Import observations” writes it. The points need id, and "
        "may have height (else Z), xi, eta, and fixed with the letters of what is known: en, h or enh."
    )


def missing_package(package: str) -> str:
    return tr(
        "Plumbline needs the Python package {package} for this job or its charts. Install "
        "python3-{package} with the OSGeo4W setup (Windows) or your package manager (Linux), or "
        "run “pip install {package}” with QGIS's own Python. Then restart QGIS.",
        package=package,
    )
