"""Help on parameters: what algorithms write."""

from __future__ import annotations

from ._translation import tr


def on_outputs() -> dict[str, str]:
    return {
        "OUTPUT": tr("The points with ξ and η in arcseconds, drawn as arrows."),
        "adjustnetwork.OUTPUT": tr(
            "The adjusted coordinates with their errors, and the shifts that deflections cause."
        ),
        "plannetwork.OUTPUT": tr(
            "The points with the errors that the planned observations would give them."
        ),
        "astronomicallevelling.OUTPUT": tr("The points with geoid and geoid_sd, in metres."),
        "comparepoints.OUTPUT": tr(
            "The points after the fit, with what is left to the reference in metres."
        ),
        "computetraverse.OUTPUT": tr(
            "The computed coordinates, and the shifts that deflections cause."
        ),
        "correcttraverse.OUTPUT": tr(
            "The stations at their corrected places, with their shifts in metres."
        ),
        "plantraverse.OUTPUT": tr(
            "Stations along the line, with the metres by which deflections would move them."
        ),
        "deflectiongrid.OUTPUT interpolategrid.OUTPUT": tr(
            "A GeoTIFF with ξ in band 1 and η in band 2, in arcseconds."
        ),
        "downloaddem.OUTPUT": tr("A GeoTIFF in WGS 84, with heights in metres above the sea."),
        "effectcharts.OUTPUT": tr(
            "A table of what to add to measured angles, by azimuth and slope."
        ),
        "importobservations.OUTPUT": tr(
            "One row per sight, ready for computing a traverse or adjusting a network."
        ),
        "importobservations.POINTS": tr(
            "The file's coordinates. Given points are marked as fixed, or GNSS points if no "
            "observed point is given."
        ),
        "reduceobservations.OUTPUT": tr(
            "The observations referred to the ellipsoid normal, with each correction beside them."
        ),
        "traceplumbline.OUTPUT": tr(
            "The stations with the deflection at the plumb line's foot, and its curvature."
        ),
        "trianglemisclosures.OUTPUT": tr(
            "Each observed triangle, with its misclosure before and after the reduction."
        ),
        "trigonometricheights.OUTPUT": tr(
            "One line per pair of points, with its ellipsoidal and its levelled height difference."
        ),
        "COORDINATES": tr(
            "A coordinate list to hand on, as CSV or a spreadsheet: names, east, north and "
            "heights, with their errors."
        ),
        "LINE": tr("The traverse as a line through its stations, for the map."),
        "LEGS": tr("One line from each station to the next, with its reduced values."),
        "VECTORS": tr("How far and which way deflections move each point, drawn enlarged."),
        "comparepoints.VECTORS": tr(
            "What is left between each fitted point and its reference, drawn enlarged."
        ),
        "ARROWS": tr("Points drawn as arrows that show which way the zenith leans, and how far."),
        "RESIDUALS": tr(
            "Each control point against what the others predict for it. A large one points to a "
            "blunder."
        ),
        "adjustnetwork.RESIDUALS": tr(
            "Adjusted minus observed for each observation, with its test for a blunder."
        ),
        "plannetwork.RESIDUALS": tr(
            "How well the others check each observation, and the least blunder that would be found."
        ),
        "ELLIPSES": tr("The standard error of each position in every direction, drawn enlarged."),
        "RELATIVE": tr(
            "The error of one point against another: along their line, across it, and in height."
        ),
        "SIDES": tr("The lines between the points, with the geoid's rise and its residual."),
        "SECTORS": tr("Shows which part of the terrain causes how much of the deflection."),
        "LEVELS": tr("Points down each plumb line, with the deflection at their height."),
        "LENGTHS": tr("What to add to a level length between stations to get it on the geoid."),
        "REPORT": tr("A page to read in a browser, print and file."),
    }
