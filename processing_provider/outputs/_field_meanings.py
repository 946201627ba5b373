"""What each result field means, with its unit and the decimals worth showing."""

from __future__ import annotations

from typing import NamedTuple

from ..framework import axis_names, tr


class FieldFormat(NamedTuple):
    """``unit`` may name, in braces, one that the job decides. Without decimals, all are shown."""

    unit: str = ""
    decimals: int | None = None


Meanings = dict[str, tuple[str, FieldFormat]]

PLAIN, RATIO = FieldFormat(), FieldFormat("", 3)
METRES, ROUGH_METRES, DISTANCE = FieldFormat("m", 4), FieldFormat("m", 2), FieldFormat("m", 0)
ARCSECONDS, DEGREES = FieldFormat("″", 2), FieldFormat("°", 1)
COORDINATE, HEIGHT = FieldFormat("{plan}", 4), FieldFormat("{height}", 4)
CORRECTION, IN_ROW_UNIT = FieldFormat("{correction}", 3), FieldFormat("{row}", 4)
# Observations are shown in full, since users check and edit them.
ANGLE, LENGTH, ANGLE_ERROR = FieldFormat("{row}"), FieldFormat("m"), FieldFormat("″")


def field_meanings(algorithm: str, output: str) -> Meanings:
    """By field name. A few names mean something else in one output."""
    common = _deflections() | _positions() | _observations() | _reductions() | _adjustments()
    plan_error, height_error = FieldFormat("{plan_error}", 4), HEIGHT
    if output == "COORDINATES":
        return common | {
            "east_sd": (tr("Error of east"), plan_error),
            "north_sd": (tr("Error of north"), plan_error),
            "h_lev_sd": (tr("Error of the levelled height"), height_error),
            "h_ell_sd": (tr("Error of the ellipsoidal height"), height_error),
            "sd_from": (tr("The errors come from"), PLAIN),
            "unit": (tr("Unit of east and north"), PLAIN),
            "h_unit": (tr("Unit of the heights"), PLAIN),
            "crs": (tr("CRS"), PLAIN),
        }
    if output == "SECTORS":
        return common | {"azimuth": (tr("Azimuth"), DEGREES)}
    if output == "LEGS":
        return common | {"height_dif": (tr("Height difference"), METRES)}
    if algorithm == "astronomicallevelling":
        return common | {"residual": (tr("Residual"), METRES)}
    if algorithm == "reduceobservations":
        angles = ("direction", "angle", "azimuth", "zenith")
        return common | {name: (common[name][0], FieldFormat("{row}", 6)) for name in angles}
    return common


def _deflections() -> Meanings:
    parts = {
        "sd": tr("Error of {component}"),
        "terr": tr("{component}, terrain part"),
        "rest": tr("{component}, rest"),
        "model": tr("{component}, gravity model"),
        "ctrl": tr("{component}, from the control"),
        "geoid": tr("{component} on the geoid"),
        "curv": tr("{component}, plumb line curvature"),
        "change": tr("Change of {component}"),
        "obs": tr("{component}, observed"),
        "adj": tr("{component}, adjusted"),
        "adj_sd": tr("Error of adjusted {component}"),
        "ring": tr("{component} of the ring"),
        "sum": tr("{component} up to this ring"),
    }
    return {
        "xi": (tr("ξ, north"), ARCSECONDS),
        "eta": (tr("η, east"), ARCSECONDS),
        "theta": (tr("Size of the deflection"), ARCSECONDS),
        "theta_az": (tr("Azimuth of the deflection"), DEGREES),
        "corr_len": (tr("Correlation length"), DISTANCE),
        "defl_src": (tr("Source of the deflection"), PLAIN),
        "ref_datum": (tr("Geodetic datum"), PLAIN),
        "radius": (tr("Radius of the terrain"), DISTANCE),
        "coverage": (tr("Share covered by the DEM"), RATIO),
        "dem_diff": (tr("Height above the DEM"), ROUGH_METRES),
        "terr_corr": (tr("Terrain correction"), FieldFormat("mGal", 2)),
        "surface": (tr("Fitted surface"), METRES),
        "outside": (tr("Outside the control"), PLAIN),
        "blunder": (tr("Suspected blunder"), PLAIN),
        "geoid_h": (tr("Geoid height"), FieldFormat("m", 3)),
        "geoid_h_sd": (tr("Error of the geoid height"), FieldFormat("m", 3)),
        "geoid": (tr("Relative geoid height"), METRES),
        "geoid_sd": (tr("Error of the relative geoid height"), METRES),
        "geoid_dif": (tr("Geoid height difference"), METRES),
        "inner": (tr("Inner radius"), DISTANCE),
        "outer": (tr("Outer radius"), DISTANCE),
        "pull": (tr("Pull of the sector"), FieldFormat("″", 3)),
        "q_north": (tr("Offset of the plumb line, north"), METRES),
        "q_east": (tr("Offset of the plumb line, east"), METRES),
        "q_n_arc": (tr("Offset of a circular arc, north"), METRES),
        "q_e_arc": (tr("Offset of a circular arc, east"), METRES),
        "for_height": (tr("Correction for height"), METRES),
        "for_curve": (tr("Correction for plumb line curvature"), METRES),
        **{
            f"{name}_{part}": (label.format(component=letter), ARCSECONDS)
            for name, letter in (("xi", "ξ"), ("eta", "η"))
            for part, label in parts.items()
        },
    }


def _positions() -> Meanings:
    return {
        "id": (tr("Name"), PLAIN),
        "traverse": (tr("Traverse"), PLAIN),
        "order": (tr("Order"), PLAIN),
        "chainage": (tr("Chainage"), ROUGH_METRES),
        "start": (tr("From"), PLAIN),
        "end": (tr("To"), PLAIN),
        "description": (tr("Description"), PLAIN),
        "origin": (tr("Origin of the coordinates"), PLAIN),
        "east": (tr("East"), COORDINATE),
        "north": (tr("North"), COORDINATE),
        "height": (tr("Height"), HEIGHT),
        "east_corr": (tr("Corrected east"), COORDINATE),
        "north_corr": (tr("Corrected north"), COORDINATE),
        "h_corr": (tr("Corrected height, by ellipsoidal differences"), METRES),
        "h_ellips": (tr("Ellipsoidal height"), HEIGHT),
        "h_level": (tr("Levelled height"), HEIGHT),
        "h_trans": (tr("Transformed height"), HEIGHT),
        "h_kind": (tr("Kind of height"), PLAIN),
        "h_type": (tr("Kind of the given height"), PLAIN),
        "station_h": (tr("Height used"), FieldFormat("m", 3)),
        "station_hk": (tr("Kind of the height used"), PLAIN),
        "d_east": (tr("Shift east"), METRES),
        "d_north": (tr("Shift north"), METRES),
        "d_height": (tr("Shift in height"), METRES),
        "d_plan": (tr("Shift in plan"), METRES),
        "d_length": (tr("Change of length"), METRES),
        "d_east_sd": (tr("Error of the shift east"), METRES),
        "d_north_sd": (tr("Error of the shift north"), METRES),
        "d_h_sd": (tr("Error of the shift in height"), METRES),
        "length": (tr("Length"), METRES),
        "level_dist": (tr("Level distance"), METRES),
        "bearing": (tr("Grid bearing"), FieldFormat("{row}", 6)),
    }


def _observations() -> Meanings:
    axes = dict(zip("enhxyz", (*axis_names(), "X", "Y", "Z")))
    return {
        "station": (tr("Station"), PLAIN),
        "target": (tr("Target"), PLAIN),
        "backsight": (tr("Backsight"), PLAIN),
        "setup": (tr("Set-up"), PLAIN),
        "direction": (tr("Direction"), ANGLE),
        "angle": (tr("Angle"), ANGLE),
        "azimuth": (tr("Azimuth"), ANGLE),
        "zenith": (tr("Zenith angle"), ANGLE),
        "az_type": (tr("Kind of azimuth"), PLAIN),
        "slope_dist": (tr("Slope distance"), LENGTH),
        "horiz_dist": (tr("Horizontal distance"), LENGTH),
        "height_dif": (tr("Height difference"), LENGTH),
        "inst_h": (tr("Instrument height"), LENGTH),
        "target_h": (tr("Target height"), LENGTH),
        "backs_h": (tr("Backsight height"), LENGTH),
        "dir_sd": (tr("Error of the direction"), ANGLE_ERROR),
        "angle_sd": (tr("Error of the angle"), ANGLE_ERROR),
        "az_sd": (tr("Error of the azimuth"), ANGLE_ERROR),
        "zenith_sd": (tr("Error of the zenith angle"), ANGLE_ERROR),
        "dist_sd": (tr("Error of the distance"), LENGTH),
        "dh_sd": (tr("Error of the height difference"), LENGTH),
        "dir_scat": (tr("Scatter of the directions"), ARCSECONDS),
        "zen_scat": (tr("Scatter of the zenith angles"), ARCSECONDS),
        "dist_scat": (tr("Scatter of the distances"), METRES),
        "corr_group": (tr("Correlated group"), PLAIN),
        "corr": (tr("Correlations"), PLAIN),
        "plumb": (tr("Plumb sight"), PLAIN),
        "count": (tr("Number of readings"), PLAIN),
        "line": (tr("Line of the file"), PLAIN),
        "unit": (tr("Unit"), PLAIN),
        "use": (tr("In use"), PLAIN),
        "fixed": (tr("Fixed"), PLAIN),
        "datum": (tr("Datum point"), PLAIN),
        "prior_e": (tr("Prior error of east"), LENGTH),
        "prior_n": (tr("Prior error of north"), LENGTH),
        "prior_h": (tr("Prior error of the height"), LENGTH),
        **{f"vec_{key}": (tr("Vector, {axis}", axis=axis), LENGTH) for key, axis in axes.items()},
        **{
            f"vec_{key}_sd": (tr("Error of the vector, {axis}", axis=axis), LENGTH)
            for key, axis in axes.items()
        },
    }


def _reductions() -> Meanings:
    return {
        "reduced": (tr("Reduced"), PLAIN),
        "corr_unit": (tr("Unit of the corrections"), PLAIN),
        "dir_corr": (tr("Correction of the direction"), CORRECTION),
        "angle_corr": (tr("Correction of the angle"), CORRECTION),
        "back_corr": (tr("Correction of the backsight"), CORRECTION),
        "zen_corr": (tr("Correction of the zenith angle"), CORRECTION),
        "az_calib": (tr("Gyro calibration"), CORRECTION),
        "az_temp": (tr("Gyro temperature term"), CORRECTION),
        "az_laplace": (tr("Laplace term"), CORRECTION),
        "az_slope": (tr("Slope term"), CORRECTION),
        "az_height": (tr("Target height term"), CORRECTION),
        "az_converg": (tr("Meridian convergence term"), CORRECTION),
        "az_chord": (tr("Arc to chord"), CORRECTION),
        "slope": (tr("Slope"), FieldFormat("%", 1)),
        "dh_plain": (tr("Height difference without deflections"), METRES),
        "dh_ellips": (tr("Ellipsoidal height difference"), METRES),
        "dh_level": (tr("Levelled height difference"), METRES),
        "dh_forward": (tr("Height difference, forward"), METRES),
        "dh_back": (tr("Height difference, back"), METRES),
        "dh_change": (tr("Change by the deflections"), METRES),
        "dh_defl_sd": (tr("Error from the deflections"), METRES),
        "refraction": (tr("Refraction coefficient"), RATIO),
        "refr_sd": (tr("Error of the refraction coefficient"), RATIO),
        "triangle": (tr("Triangle"), PLAIN),
        "excess": (tr("Spherical excess"), FieldFormat("{row}", 3)),
        "w_plain": (tr("Misclosure without deflections"), FieldFormat("{row}", 3)),
        "w_reduced": (tr("Misclosure with deflections"), FieldFormat("{row}", 3)),
    }


def _adjustments() -> Meanings:
    return {
        "east_sd": (tr("Error of east"), METRES),
        "north_sd": (tr("Error of north"), METRES),
        "height_sd": (tr("Error of the height"), METRES),
        "major": (tr("Semi-major axis"), METRES),
        "minor": (tr("Semi-minor axis"), METRES),
        "major_az": (tr("Bearing of the major axis"), DEGREES),
        "along_sd": (tr("Error along"), METRES),
        "across_sd": (tr("Error across"), METRES),
        "along_dsd": (tr("Deflections' share, along"), METRES),
        "across_dsd": (tr("Deflections' share, across"), METRES),
        "height_dsd": (tr("Deflections' share, height"), METRES),
        "kind": (tr("Kind of observation"), PLAIN),
        "residual": (tr("Residual"), IN_ROW_UNIT),
        "error": (tr("Error of the observation"), IN_ROW_UNIT),
        "est_error": (tr("Estimated blunder"), IN_ROW_UNIT),
        "mdb": (tr("Least detectable blunder"), IN_ROW_UNIT),
        "redundancy": (tr("Redundancy"), RATIO),
        "standard": (tr("Standardised residual"), FieldFormat("", 2)),
        "outlier": (tr("Outlier"), PLAIN),
        "rejected": (tr("Rejected"), PLAIN),
        "weight": (tr("Weight factor"), RATIO),
        "row": (tr("Row of the table"), PLAIN),
    }
