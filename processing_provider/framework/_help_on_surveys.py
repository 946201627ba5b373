"""Help on parameters: the settings of traverses and networks."""

from __future__ import annotations

from ._translation import tr


def on_surveys() -> dict[str, str]:
    return {
        "ROUTE": tr("The stations' ids in the order of travel. End with the first one for a loop."),
        "OPEN": tr("The misclosure is then not spread over the stations."),
        "HOLD_INNER": tr("Each section between them is closed on its own."),
        "END_FIXED": tr(
            "Tick this if the traverse was closed on a known point, which must not move."
        ),
        "ZENITH_ANGLES": tr(
            "Say how the heights were carried. Reciprocal sights follow the level surface."
        ),
        "REDUCE_TO_GRID": tr(
            "Applies the projection's scale and curvature. Leave it off if the instrument has "
            "done that."
        ),
        "HEIGHT_RULE": tr(
            "Squares suit trigonometric heights, whose error grows with the sight. Lengths suit "
            "levelling."
        ),
        "ANGLE_TOLERANCE": tr(
            "The angular misclosure may reach this value times the root of the number of angles."
        ),
        "LINEAR_TOLERANCE HEIGHT_TOLERANCE": tr(
            "The misclosure may reach this value times the root of the traverse's length in "
            "kilometres."
        ),
        "REFRACTION": tr(
            "The Earth's radius divided by that of the line of sight. 0.13 is usual by day, well "
            "above the ground."
        ),
        "REFRACTION_MODE": tr("Estimating it takes reciprocal zenith angles or known heights."),
        "GRID_AZIMUTHS": tr(
            "Leave it off for gyro and astronomic azimuths. A column az_type overrides it for its "
            "row."
        ),
        "LATITUDE": tr(
            "Laplace's correction depends on the latitude. With a CRS this value is not used."
        ),
        "CALIBRATION": tr(
            "The gyro's constant from a reference line. It is added to its azimuths."
        ),
        "LOCAL_CALIBRATION": tr(
            "What a check line at the site shows beyond the calibration value. It is added too."
        ),
        "TEMPERATURE_COEFFICIENT": tr(
            "Applied with the temperatures in the observations' column temp."
        ),
        "DISTANCES": tr(
            "“From the coordinates” replaces measured distances too, and steep sights suffer. "
            "Sights without a distance always use the coordinates."
        ),
        "LEG_LENGTH": tr("Stations are added between the vertices until no leg is longer."),
        "TOLERANCE": tr(
            "The shift that the job can bear. The verdict compares the deflections' effect with it."
        ),
        "TUNNEL": tr(
            "The line then runs at one grade between its portals, and the verdict is on the "
            "breakthrough."
        ),
        "MEETING": tr(
            "0.5 is the middle. Nearer to 1, the heading from the first portal is the longer one."
        ),
        "REGIONAL_XI REGIONAL_ETA": tr(
            "Added at every station. Use it with the terrain part: the total holds the regional"
            " deflection already."
        ),
        "XI": tr("Positive where the true zenith leans north of the ellipsoid normal."),
        "ETA": tr("Positive where the true zenith leans east of the ellipsoid normal."),
        "effectcharts.UNIT": tr("Corrections come in mgon for gon, and in arcseconds for degrees."),
        "AZIMUTH": tr("The direction of travel, clockwise from north."),
        "SLOPE": tr("Metres of rise per 100 m. Negative for a traverse that falls."),
        "LENGTH": tr("The shifts are charted up to this distance from the start."),
        "MODEL": tr(
            "The ellipsoidal model is the rigorous one, and needs a CRS. The flat one knows no "
            "curvature or refraction."
        ),
        "DATUM": tr(
            "What fixes the net's position and orientation. A free datum shows the quality of the "
            "observations alone."
        ),
        "DEFLECTIONS": tr(
            "Held values are taken as true. Weighted ones may change within their errors, to fit "
            "the observations."
        ),
        "HELD_POINT": tr(
            "The id of the point that keeps its coordinates under the datum “One point and one "
            "azimuth”."
        ),
        "AZIMUTH_POINT": tr(
            "Under the datum “One point and one azimuth”, the bearing to this point stays if no"
            " azimuth is observed."
        ),
        "ERRORS": tr(
            "A posteriori errors follow the residuals. Choose a priori if the net has little "
            "redundancy."
        ),
        "DIRECTION_SD ZENITH_SD AZIMUTH_SD DISTANCE_SD": tr(
            "The standard deviation of one observation, used where the table states none."
        ),
        "LEVELLING_SD": tr("The standard deviation grows with the root of the line's length."),
        "DISTANCE_PPM": tr(
            "The second figure of the instrument's data sheet: 2 ppm are 2 mm per kilometre."
        ),
        "CENTRING_SD": tr(
            "How far instrument and target may stand off their marks. It weighs most on short "
            "sights."
        ),
        "GYRO_OFFSET": tr(
            "Adds one unknown to all azimuths. The net then needs its orientation from elsewhere."
        ),
        "SCALE": tr(
            "Adds one unknown factor to all distances. The net then needs its scale from elsewhere."
        ),
        "ADDITIVE_CONSTANT": tr(
            "Adds one unknown length to all distances, such as a wrong prism constant."
        ),
        "OUTLIERS": tr(
            "Marking changes no result. Rejecting drops the worst observation and adjusts "
            "again. The robust estimate rejects too, and then weights doubtful ones down."
        ),
        "VARIANCE_COMPONENTS": tr(
            "Estimates from the residuals how good each kind of observation is, and weights it so."
        ),
        "PAIRS": tr(
            "For the breakthrough error, name the two faces. If empty, the observed lines are "
            "taken."
        ),
        "TRANSFORMATION": tr(
            "Both fits shift, turn and scale the points. Choose none to compare the coordinates "
            "as they are."
        ),
    }
