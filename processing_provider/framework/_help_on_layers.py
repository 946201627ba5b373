"""Help on parameters: the layers, files and fields that algorithms read."""

from __future__ import annotations

from ._translation import tr


def on_layers() -> dict[str, str]:
    return {
        "INPUT": tr("A point layer in any CRS. Its fields are handed on to the result."),
        "correcttraverse.INPUT": tr(
            "The traverse as it was computed without deflections: points, or lines whose "
            "vertices are the stations."
        ),
        "astronomicallevelling.INPUT transformdeflections.INPUT": tr(
            "Points with total deflections. The terrain part alone will not do."
        ),
        "astronomicdeflections.INPUT": tr(
            "The points' own positions are the geodetic ones, on the datum of their layer."
        ),
        "comparepoints.INPUT": tr(
            "The points to fit onto the reference. They are paired with it by their ids."
        ),
        "downloaddem.INPUT": tr("The DEM covers this layer's extent and the margin around it."),
        "importobservations.INPUT": tr(
            "The instrument's own file, a point list, or a table of observations. The format is "
            "recognised."
        ),
        "plantraverse.INPUT": tr(
            "The route as a line. Stations are set on its vertices and between them."
        ),
        "REFERENCE": tr(
            "The points that stay where they are, such as an earlier epoch or GNSS positions."
        ),
        "OBSERVATIONS": tr(
            "One row per sight, with station and target, as “Import observations” writes it."
        ),
        "plannetwork.OBSERVATIONS": tr(
            "One row per planned sight. Any value, such as x, marks what will be measured."
        ),
        "POINTS": tr("The known points, by id. The field fixed says what is held: en, h or enh."),
        "plannetwork.POINTS": tr(
            "Every point at its planned position. The field fixed says what is held: en, h or enh."
        ),
        "CONTROL": tr(
            "Points where ξ and η were observed, as with a zenith camera. The results are fitted "
            "to them."
        ),
        "importobservations.CONTROL": tr(
            "Coordinates from the office. They replace those of the same ids in the file."
        ),
        "BENCHMARKS": tr(
            "Points with both a GNSS and a levelled height. They tie the geoid to your height "
            "datum."
        ),
        "BACKSIGHT": tr(
            "The point on which the first station was oriented. It matters if that sight was steep."
        ),
        "CHECK_POINTS": tr(
            "Independent positions, such as from GNSS. Each is compared with the station within 5 "
            "m of it."
        ),
        "LINES": tr("Lines whose vertices lie on the points. They say which points are joined."),
        "SNAP_DISTANCE": tr(
            "A vertex of a line belongs to the nearest point within this distance."
        ),
        "HEIGHT_FIELD": tr(
            "The column with the points' heights. If empty, Z is used; without Z, points stand on "
            "the DEM if there is one."
        ),
        "comparepoints.HEIGHT_FIELD REFERENCE_HEIGHT_FIELD": tr(
            "If empty, a field named height is used, else Z."
        ),
        "CONTROL_HEIGHT_FIELD": tr(
            "The heights at which the deflections were observed. If empty, Z is used, else the DEM."
        ),
        "BACKSIGHT_HEIGHT_FIELD CHECK_POINTS_HEIGHT_FIELD": tr(
            "If empty, a field named like the stations' height field is used, else Z."
        ),
        "HEIGHT_UNIT": tr("Holds for the height field and for Z. A DEM has a unit of its own."),
        "ELLIPSOIDAL_HEIGHTS": tr(
            "Tick this for heights straight from GNSS. Leave it for heights above the sea."
        ),
        "HEIGHT_KIND": tr(
            "Levelled heights count from the sea, GNSS heights from the ellipsoid. The results "
            "are of the kind chosen."
        ),
        "ID_FIELD REFERENCE_ID_FIELD": tr(
            "Points of the two layers are paired where this field has the same value."
        ),
        "ORDER_FIELD": tr("Points are taken in rising order of this field. P9 comes before P10."),
        "TRAVERSE_FIELD": tr(
            "Stations with the same value form one traverse, which is corrected on its own."
        ),
        "XI_FIELD": tr("Positive where the true zenith leans north of the ellipsoid normal."),
        "ETA_FIELD": tr("Positive where the true zenith leans east of the ellipsoid normal."),
        "XI_SD_FIELD": tr(
            "Standard deviations, which weight the points. If empty, a field xi_sd is used."
        ),
        "ETA_SD_FIELD": tr(
            "Standard deviations, which weight the points. If empty, a field eta_sd is used."
        ),
        "LONGITUDE_FIELD": tr(
            "East of Greenwich, in decimal degrees or as text with minutes and seconds. It gives η."
        ),
        "LATITUDE_FIELD": tr("In decimal degrees or as text such as 46°32′51.2″ N. It gives ξ."),
        "AZIMUTH_FIELD": tr(
            "In degrees, clockwise from north. With the geodetic azimuth it gives η."
        ),
        "GEODETIC_AZIMUTH_FIELD": tr(
            "Of the same sight, in degrees from true north on the ellipsoid. It is not the grid "
            "bearing."
        ),
        "ZENITH_FIELD": tr(
            "In degrees. On a steep sight the deflection across it changes the azimuth too."
        ),
        "LONGITUDE_SD_FIELD LATITUDE_SD_FIELD AZIMUTH_SD_FIELD GEODETIC_AZIMUTH_SD_FIELD": tr(
            "The standard deviation of this angle, which is carried into xi_sd and eta_sd."
        ),
        "CRS": tr(
            "The system in which the job was set up. Without it the points have no place on the "
            "Earth, and get no deflections."
        ),
        "TARGET_CRS": tr(
            "The deflections are referred to the ellipsoid normal of this system's datum."
        ),
        "COLUMNS": tr("One letter per column: P point, N north, E east, Z height, D description."),
        "ENCODING": tr("Set this if names with accents come out garbled."),
        "AVERAGE": tr("Gives one row per target and set-up, with the scatter of its readings."),
        "ANGLE_UNIT": tr(
            "Overrides the column unit; choose it if the data name none. DDD.MMSS reads 12.3045"
            " as 12°30′45″."
        ),
        "GRID": tr("A raster of deflections, from Plumbline or from a survey office."),
        "ETA_GRID": tr("Only for grids that come as two files. The first then holds ξ."),
        "XI_BAND ETA_BAND": tr(
            "Change this only if the file does not say which band is which, and has another order."
        ),
        "sampledeflectiongrid.UNIT": tr(
            "Change this only if the file states no unit, or a wrong one."
        ),
    }
