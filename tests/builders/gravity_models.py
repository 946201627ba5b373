"""Coefficient files of made-up gravity models. Needs no QGIS."""

HEADER = "modelname test\nearth_gravity_constant 3.986004418E14\nradius 6378137\nmax_degree {}\nend_of_head\n"
# WGS 84's own zonal coefficients (NIMA TR8350.2)
ELLIPSOID = {
    2: -0.484166774985e-3,
    4: 0.790303733511e-6,
    6: -0.168724961151e-8,
    8: 0.346052468394e-11,
}
