"""Search tags in English, German and French at once, whatever language QGIS runs in."""

from __future__ import annotations

_SHARED = (
    "deflection of the vertical, plumb line, geodesy, surveying",
    "Lotabweichung, Geodäsie, Vermessung",
    "déviation de la verticale, géodésie, topométrie",
)
_OWN = {
    "adjustnetwork": (
        "adjustment, least squares, network, tunnel",
        "Ausgleichung, Netzausgleichung, Netz",
        "compensation, moindres carrés, réseau",
    ),
    "astronomicallevelling": (
        "geoid, levelling, profile",
        "astronomisches Nivellement, Geoidprofil",
        "nivellement astronomique, géoïde",
    ),
    "astronomicdeflections": (
        "astronomic, zenith camera, Laplace",
        "astronomisch, Zenitkamera",
        "astronomique, caméra zénithale",
    ),
    "comparepoints": (
        "Helmert, compare, deformation",
        "Vergleich, Einpassung, Klaffung",
        "comparaison, calage, écarts",
    ),
    "computetraverse": (
        "traverse, misclosure, Bowditch",
        "Polygonzug, Abschlussfehler",
        "cheminement, polygonale, fermeture",
    ),
    "controltotraverse": (
        "traverse, control points",
        "Polygonzug, Stützpunkte",
        "cheminement, polygonale, points d'appui",
    ),
    "correcttraverse": (
        "traverse, correction, coordinate list",
        "Polygonzug, Korrektur, Koordinatenliste",
        "cheminement, polygonale, liste de coordonnées",
    ),
    "deflectiongrid": (
        "map, grid, raster, DEM",
        "Karte, Gitter, Höhenmodell",
        "carte, grille, MNT",
    ),
    "deflectionsatpoints": (
        "terrain, topography, DEM",
        "Gelände, Topographie, Höhenmodell",
        "relief, MNT",
    ),
    "demtotraverse": ("traverse, DEM", "Polygonzug, Höhenmodell", "cheminement, polygonale, MNT"),
    "downloaddem": (
        "download, DEM, Copernicus, elevation",
        "herunterladen, Höhenmodell, DGM, DHM",
        "télécharger, MNT, altitude",
    ),
    "effectcharts": ("chart, effect", "Diagramm, Einfluss", "abaque, graphique, effet"),
    "fieldbookanddemtonetwork": (
        "field book, adjustment, network, tunnel",
        "Feldbuch, Ausgleichung, Netz",
        "carnet de terrain, compensation, réseau",
    ),
    "fieldbooktonetwork": (
        "field book, adjustment, network, tunnel",
        "Feldbuch, Ausgleichung, Netz",
        "carnet de terrain, compensation, réseau",
    ),
    "geoiddeflections": ("geoid, quasigeoid, slope", "Geoidmodell, Geoidneigung", "géoïde, pente"),
    "importobservations": (
        "import, field book, total station, GSI, RW5, JobXML, SDR, CSV",
        "Feldbuch, Messdaten, Tachymeter",
        "carnet de terrain, station totale",
    ),
    "interpolatedeflections": (
        "interpolation, collocation",
        "Kollokation, Stützpunkte",
        "interpoler, points d'appui",
    ),
    "interpolategrid": (
        "interpolation, collocation, map, grid",
        "Kollokation, Karte, Gitter",
        "interpoler, carte, grille",
    ),
    "modeldeflections": (
        "gravity model, EGM2008, ICGEM",
        "Schwerefeldmodell, Kugelfunktionen",
        "modèle de pesanteur, harmoniques sphériques",
    ),
    "plannetwork": (
        "network, design, breakthrough, tunnel",
        "Netzplanung, Präanalyse, Durchschlag",
        "réseau, préanalyse, percement",
    ),
    "plantraverse": (
        "traverse, planning, breakthrough, tunnel",
        "Polygonzug, Planung, Durchschlag",
        "cheminement, polygonale, percement",
    ),
    "reduceobservations": (
        "reduction, gyro, azimuth, Laplace",
        "Reduktion, Kreisel, Azimut",
        "réduction, gyroscope, gisement",
    ),
    "sampledeflectiongrid": ("sample, grid, raster", "abgreifen, Gitter", "échantillonner, grille"),
    "totaldeflections": (
        "total, geoid, EGM2008, GNSS",
        "Gesamtlotabweichung, Geoidhöhe",
        "déviation totale, géoïde",
    ),
    "traceplumbline": (
        "curvature, shaft",
        "Lotlinie, Lotkrümmung, Schacht",
        "courbure, fil à plomb, puits",
    ),
    "transformdeflections": (
        "datum, transformation, CRS",
        "Datumswechsel, Bezugssystem",
        "changement de système, SCR",
    ),
    "trianglemisclosures": (
        "triangle, misclosure, Ferrero",
        "Dreieck, Dreiecksschluss",
        "fermeture, triangulation",
    ),
    "trigonometricheights": (
        "height, zenith angle, refraction",
        "Höhe, Zenitwinkel, Refraktion",
        "dénivelée, angle zénithal, nivellement trigonométrique",
    ),
}


def search_tags(identifier: str) -> list[str]:
    """The words by which the toolbox and the locator find an algorithm or a model."""
    return ", ".join((*_OWN.get(identifier, ()), *_SHARED)).split(", ")
