<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="de" sourcelanguage="en">
 <!-- Model-translated; not checked by a native speaker. -->
 <context>
  <name>Plumbline</name>
  <message>
   <source>Station</source>
   <translation>Standpunkt</translation>
  </message>
  <message>
   <source>Open the example</source>
   <translation>Beispiel öffnen</translation>
  </message>
  <message>
   <source>Manual</source>
   <translation>Handbuch</translation>
  </message>
  <message>
   <source>The geoid varies by {range:.1f} mm over these points, with errors up to {error:.1f} mm.</source>
   <translation>Das Geoid variiert über diese Punkte um {range:.1f} mm, mit Standardabweichungen bis {error:.1f} mm.</translation>
  </message>
  <message>
   <source>Held point</source>
   <translation>Festgehaltener Punkt</translation>
  </message>
  <message>
   <source>Weights</source>
   <translation>Gewichte</translation>
  </message>
  <message>
   <source>Sides</source>
   <translation>Seiten</translation>
  </message>
  <message>
   <source>Redundancy</source>
   <translation>Redundanz</translation>
  </message>
  <message>
   <source>Error of unit weight, for a side of 1 km (mm)</source>
   <translation>Gewichtseinheitsfehler, für eine Seite von 1 km (mm)</translation>
  </message>
  <message>
   <source>Distance from the held point (km)</source>
   <translation>Entfernung vom festgehaltenen Punkt (km)</translation>
  </message>
  <message>
   <source>Geoid height (m)</source>
   <translation>Geoidhöhe (m)</translation>
  </message>
  <message>
   <source>Geoid heights</source>
   <translation>Geoidhöhen</translation>
  </message>
  <message>
   <source>Point</source>
   <translation>Punkt</translation>
  </message>
  <message>
   <source>Error (mm)</source>
   <translation>Standardabweichung (mm)</translation>
  </message>
  <message>
   <source>Loop misclosures, the largest first</source>
   <translation>Schleifenwidersprüche, die größten zuerst</translation>
  </message>
  <message>
   <source>Loop</source>
   <translation>Schleife</translation>
  </message>
  <message>
   <source>Length (m)</source>
   <translation>Länge (m)</translation>
  </message>
  <message>
   <source>Misclosure (mm)</source>
   <translation>Widerspruch (mm)</translation>
  </message>
  <message>
   <source>The plumb lines meet the geoid up to {offset:.1f} mm beside their straight direction.</source>
   <translation>Die Lotlinien treffen das Geoid bis zu {offset:.1f} mm neben ihrer geraden Richtung.</translation>
  </message>
  <message>
   <source>Terrain part of the deflection, within {radius:.0f} m.</source>
   <translation>Topographischer Anteil der Lotabweichung, im Umkreis von {radius:.0f} m.</translation>
  </message>
  <message>
   <source>Offset q on the geoid (mm)</source>
   <translation>Versatz q auf dem Geoid (mm)</translation>
  </message>
  <message>
   <source>Height (m)</source>
   <translation>Höhe (m)</translation>
  </message>
  <message>
   <source>North</source>
   <translation>Nord</translation>
  </message>
  <message>
   <source>East</source>
   <translation>Ost</translation>
  </message>
  <message>
   <source>North, as an arc</source>
   <translation>Nord, als Kreisbogen</translation>
  </message>
  <message>
   <source>East, as an arc</source>
   <translation>Ost, als Kreisbogen</translation>
  </message>
  <message>
   <source>Corrections to add to a level length, to get it on the geoid</source>
   <translation>Korrektionen, die zu einer Horizontalstrecke zu addieren sind, um sie auf dem Geoid zu erhalten</translation>
  </message>
  <message>
   <source>Line</source>
   <translation>Linie</translation>
  </message>
  <message>
   <source>For height (mm)</source>
   <translation>Wegen Höhe (mm)</translation>
  </message>
  <message>
   <source>For curvature (mm)</source>
   <translation>Wegen Krümmung (mm)</translation>
  </message>
  <message>
   <source>The layer of levels holds the lines of the other stations.</source>
   <translation>Der Layer der Niveaus enthält die Linien der übrigen Standpunkte.</translation>
  </message>
  <message>
   <source>Deflection minus the station's (″)</source>
   <translation>Lotabweichung minus die des Standpunkts (″)</translation>
  </message>
  <message>
   <source>Offset from the straight direction (mm)</source>
   <translation>Versatz gegenüber der geraden Richtung (mm)</translation>
  </message>
  <message>
   <source>Course of the plumb line</source>
   <translation>Verlauf der Lotlinie</translation>
  </message>
  <message>
   <source>That makes more than {limit} sectors. Select fewer stations.</source>
   <translation>Das ergibt mehr als {limit} Sektoren. Wählen Sie weniger Standpunkte.</translation>
  </message>
  <message>
   <source>Order field of a profile</source>
   <translation>Reihenfolgefeld eines Profils</translation>
  </message>
  <message>
   <source>Lines between the points</source>
   <translation>Linien zwischen den Punkten</translation>
  </message>
  <message>
   <source>Distance of a vertex from its point (m)</source>
   <translation>Abstand eines Linienknotens von seinem Punkt (m)</translation>
  </message>
  <message>
   <source>No value in “{field}”.</source>
   <translation>Kein Wert in „{field}“.</translation>
  </message>
  <message>
   <source>Layer “{layer}” needs at least two points with ξ and η.</source>
   <translation>Layer „{layer}“ benötigt mindestens zwei Punkte mit ξ und η.</translation>
  </message>
  <message>
   <source>At the same place as an earlier point.</source>
   <translation>Am selben Ort wie ein früherer Punkt.</translation>
  </message>
  <message>
   <source>An end lies more than {reach:g} m from any point with ξ and η.</source>
   <translation>Ein Ende liegt mehr als {reach:g} m von jedem Punkt mit ξ und η entfernt.</translation>
  </message>
  <message>
   <source>The deflections reach {size:.1f}″, and each component is known to ±{error:.1f}″ or better. That error is {slope:.1f} mm of height per kilometre.</source>
   <translation>Die Lotabweichungen erreichen {size:.1f}″, und jede Komponente ist auf ±{error:.1f}″ oder besser bekannt. Dieser Fehler entspricht {slope:.1f} mm Höhe je Kilometer.</translation>
  </message>
  <message>
   <source>Total deflections (″)</source>
   <translation>Gesamtlotabweichungen (″)</translation>
  </message>
  <message>
   <source>Model</source>
   <translation>Modell</translation>
  </message>
  <message>
   <source>Terrain</source>
   <translation>Gelände</translation>
  </message>
  <message>
   <source>Control</source>
   <translation>Stützpunkte</translation>
  </message>
  <message>
   <source>Control points</source>
   <translation>Stützpunkte</translation>
  </message>
  <message>
   <source>Observed minus computed (″): without any control, and with all the others</source>
   <translation>Beobachtet minus berechnet (″): ohne Stützpunkte und mit allen anderen</translation>
  </message>
  <message>
   <source>Without</source>
   <translation>Ohne</translation>
  </message>
  <message>
   <source>With the others</source>
   <translation>Mit den anderen</translation>
  </message>
  <message>
   <source>Benchmarks</source>
   <translation>Höhenfestpunkte</translation>
  </message>
  <message>
   <source>Height datum against the geoid (mm)</source>
   <translation>Höhendatum gegenüber dem Geoid (mm)</translation>
  </message>
  <message>
   <source>Leave-one-out rms (mm)</source>
   <translation>Leave-one-out-RMS (mm)</translation>
  </message>
  <message>
   <source>Observed minus computed (mm): without any control, and with all the others</source>
   <translation>Beobachtet minus berechnet (mm): ohne Stützpunkte und mit allen anderen</translation>
  </message>
  <message>
   <source>Global model</source>
   <translation>Globales Modell</translation>
  </message>
  <message>
   <source>Density of the rock, and hidden masses</source>
   <translation>Gesteinsdichte und verborgene Massen</translation>
  </message>
  <message>
   <source>Terrain that is missing</source>
   <translation>Fehlendes Gelände</translation>
  </message>
  <message>
   <source>Size of the DEM's cells</source>
   <translation>Zellgröße des DGM</translation>
  </message>
  <message>
   <source>Station off the DEM's surface</source>
   <translation>Standpunkt abseits der DGM-Oberfläche</translation>
  </message>
  <message>
   <source>Datum transformation</source>
   <translation>Datumstransformation</translation>
  </message>
  <message>
   <source>Where the error comes from, before any control (″)</source>
   <translation>Woher der Fehler stammt, noch ohne Stützpunkte (″)</translation>
  </message>
  <message>
   <source>Typical</source>
   <translation>Typisch</translation>
  </message>
  <message>
   <source>Largest</source>
   <translation>Maximum</translation>
  </message>
  <message>
   <source>Deflections from astronomic observations</source>
   <translation>Lotabweichungen aus astronomischen Beobachtungen</translation>
  </message>
  <message>
   <source>Compares astronomic latitudes, longitudes and azimuths with geodetic ones.</source>
   <translation>Vergleicht astronomische Breiten, Längen und Azimute mit geodätischen.</translation>
  </message>
  <message>
   <source>ξ comes from the latitude. η comes from the longitude (east of Greenwich), or from an astronomic and a geodetic azimuth by Laplace's equation, or from both by their weights. The geodetic position is the point's own, on its layer's datum.</source>
   <translation>ξ folgt aus der Breite. η folgt aus der Länge (östlich von Greenwich), nach der Laplace-Gleichung aus einem astronomischen und einem geodätischen Azimut oder gewichtet aus beidem. Die geodätische Position ist die des Punktes selbst, im Datum seines Layers.</translation>
  </message>
  <message>
   <source>Angles are decimal degrees, or text such as 46°32′51.2″ N or -7 59 07.1. Errors are arcseconds of the observed angle, and are carried into xi_sd and eta_sd.</source>
   <translation>Winkel sind Dezimalgrad oder Text wie 46°32′51.2″ N oder -7 59 07.1. Standardabweichungen sind Bogensekunden des beobachteten Winkels und werden auf xi_sd und eta_sd fortgepflanzt.</translation>
  </message>
  <message>
   <source>Accuracy: that of the observations; 3 m of position are 0.1″. Azimuths give no η within 3° of the equator.</source>
   <translation>Genauigkeit: die der Beobachtungen; 3 m in der Lage entsprechen 0,1″. Innerhalb von 3° um den Äquator liefern Azimute kein η.</translation>
  </message>
  <message>
   <source>Stations</source>
   <translation>Standpunkte</translation>
  </message>
  <message>
   <source>Astronomic longitude</source>
   <translation>Astronomische Länge</translation>
  </message>
  <message>
   <source>Astronomic latitude</source>
   <translation>Astronomische Breite</translation>
  </message>
  <message>
   <source>Astronomic azimuth</source>
   <translation>Astronomisches Azimut</translation>
  </message>
  <message>
   <source>Geodetic azimuth</source>
   <translation>Geodätisches Azimut</translation>
  </message>
  <message>
   <source>Zenith angle of the azimuth's sight (empty: level)</source>
   <translation>Zenitwinkel der Azimutvisur (leer: horizontal)</translation>
  </message>
  <message>
   <source>{what}: error (arcseconds)</source>
   <translation>{what}: Standardabweichung (Bogensekunden)</translation>
  </message>
  <message>
   <source>Error of an astronomic angle that states none (arcseconds)</source>
   <translation>Standardabweichung eines astronomischen Winkels ohne eigene Angabe (Bogensekunden)</translation>
  </message>
  <message>
   <source>Observed deflections</source>
   <translation>Beobachtete Lotabweichungen</translation>
  </message>
  <message>
   <source>Choose the field of the astronomic latitude, of the longitude, or of both azimuths.</source>
   <translation>Wählen Sie das Feld der astronomischen Breite, das der Länge oder die Felder beider Azimute.</translation>
  </message>
  <message>
   <source>A zenith angle of a level sight is 90°, not 0°.</source>
   <translation>Der Zenitwinkel einer horizontalen Visur beträgt 90°, nicht 0°.</translation>
  </message>
  <message>
   <source>The astronomic and geodetic values differ by more than {limit}″. Check the fields, their signs and the layer's CRS.</source>
   <translation>Die astronomischen und geodätischen Werte unterscheiden sich um mehr als {limit}″. Prüfen Sie die Felder, ihre Vorzeichen und das KBS des Layers.</translation>
  </message>
  <message>
   <source>The azimuth gives no η: it lacks its pair, or ξ for a steep sight, or is too near the equator.</source>
   <translation>Das Azimut liefert kein η: Es fehlt sein Gegenstück oder bei steiler Visur ξ, oder es liegt zu nah am Äquator.</translation>
  </message>
  <message>
   <source>No usable observation.</source>
   <translation>Keine verwendbare Beobachtung.</translation>
  </message>
  <message>
   <source>Deflection, total</source>
   <translation>Lotabweichung, gesamt</translation>
  </message>
  <message>
   <source>Astronomical levelling</source>
   <translation>Astronomisches Nivellement</translation>
  </message>
  <message>
   <source>Computes geoid height differences from total deflections.</source>
   <translation>Berechnet Geoidhöhenunterschiede aus Gesamtlotabweichungen.</translation>
  </message>
  <message>
   <source>Along each side the geoid rises by minus the mean deflection times the length. The sides form a profile, follow your lines, or make a Delaunay net. Loops are adjusted from one held point, and the report lists their misclosures.</source>
   <translation>Entlang jeder Seite steigt das Geoid um minus die mittlere Lotabweichung mal die Länge. Die Seiten bilden ein Profil, folgen Ihren Linien oder bilden ein Delaunay-Netz. Schleifen werden von einem festgehaltenen Punkt aus ausgeglichen; der Bericht führt ihre Widersprüche auf.</translation>
  </message>
  <message>
   <source>geoid and geoid_sd are metres; the geoid rises towards a mountain. The sides have geoid_dif (from the deflections) and residual (adjusted minus that).</source>
   <translation>geoid und geoid_sd sind Meter; das Geoid steigt zu einem Berg hin an. Die Seiten haben geoid_dif (aus den Lotabweichungen) und residual (ausgeglichen minus diesen Wert).</translation>
  </message>
  <message>
   <source>Accuracy: 1″ costs 4.8 mm per kilometre, and the error from the spacing falls with its square. The plumb line's curvature is left out: in mountains, use deflections on the geoid for the true geoid.</source>
   <translation>Genauigkeit: 1″ bewirkt 4,8 mm je Kilometer, und der Fehler aus dem Punktabstand nimmt mit diesem quadratisch ab. Die Lotkrümmung wird vernachlässigt: Verwenden Sie im Gebirge Lotabweichungen auf dem Geoid, um das wahre Geoid zu erhalten.</translation>
  </message>
  <message>
   <source>Points with deflections</source>
   <translation>Punkte mit Lotabweichungen</translation>
  </message>
  <message>
   <source>Lines or profile if given, else Delaunay</source>
   <translation>Linien oder Profil, falls angegeben, sonst Delaunay</translation>
  </message>
  <message>
   <source>Delaunay net</source>
   <translation>Delaunay-Netz</translation>
  </message>
  <message>
   <source>Profile</source>
   <translation>Profil</translation>
  </message>
  <message>
   <source>Given lines</source>
   <translation>Vorgegebene Linien</translation>
  </message>
  <message>
   <source>Name of the held point (empty: the first)</source>
   <translation>Name des festgehaltenen Punktes (leer: der erste)</translation>
  </message>
  <message>
   <source>Geoid height of the held point (m)</source>
   <translation>Geoidhöhe des festgehaltenen Punktes (m)</translation>
  </message>
  <message>
   <source>Error of a deflection that states none (arcseconds)</source>
   <translation>Standardabweichung einer Lotabweichung ohne eigene Angabe (Bogensekunden)</translation>
  </message>
  <message>
   <source>No side joins it to the held point.</source>
   <translation>Keine Seite verbindet ihn mit dem festgehaltenen Punkt.</translation>
  </message>
  <message>
   <source>The held point “{name}” must name exactly one point of the net, as “{example}” does.</source>
   <translation>Der festgehaltene Punkt „{name}“ muss genau einen Punkt des Netzes bezeichnen, wie etwa „{example}“.</translation>
  </message>
  <message>
   <source>Deflections at points from a DEM</source>
   <translation>Lotabweichungen in Punkten aus einem DGM</translation>
  </message>
  <message>
   <source>Computes how far the terrain pulls the plumb line aside at each station.</source>
   <translation>Berechnet, wie weit das Gelände die Lotlinie in jedem Standpunkt ablenkt.</translation>
  </message>
  <message>
   <source>Stations may be in any CRS. Their heights come from the height field, else from Z, else from the DEM; they may lie underground. Terrain that is missing is continued from the nearest known heights, so an edge or a void is no cliff.</source>
   <translation>Die Standpunkte dürfen in jedem KBS vorliegen. Ihre Höhen stammen aus dem Höhenfeld, sonst aus Z, sonst aus dem DGM; sie dürfen unter Tage liegen. Fehlendes Gelände wird aus den nächsten bekannten Höhen fortgesetzt, sodass ein Rand oder eine Lücke nicht als Steilwand wirkt.</translation>
  </message>
  <message>
   <source>Also written: theta (size, arcseconds), theta_az (degrees from true north), radius (m), coverage (the share of the disc with terrain), dem_diff (station minus DEM, m) and station_h (its height in the input's kind, m).</source>
   <translation>Außerdem werden geschrieben: theta (Betrag, Bogensekunden), theta_az (Grad ab geographisch Nord), radius (m), coverage (der Anteil der Kreisfläche mit Gelände), dem_diff (Standpunkt minus DGM, m) und station_h (seine Höhe in der Höhenart der Eingabe, m).</translation>
  </message>
  <message>
   <source>On request: terr_corr, the gravity terrain correction in mGal, and a layer with each ring's and sector's share. If the outer ring still adds much (xi_ring, eta_ring), the radius is too small.</source>
   <translation>Auf Wunsch: terr_corr, die Geländereduktion der Schwere in mGal, und ein Layer mit dem Anteil jedes Rings und Sektors. Trägt der äußere Ring noch viel bei (xi_ring, eta_ring), ist der Radius zu klein.</translation>
  </message>
  <message>
   <source>Accuracy: the sum is good to 0.05″. The DEM and the density limit the result, in high mountains to about 0.5″.</source>
   <translation>Genauigkeit: Die Summe stimmt auf 0,05″. DGM und Dichte begrenzen das Ergebnis, im Hochgebirge auf etwa 0,5″.</translation>
  </message>
  <message>
   <source>Add the gravity terrain correction</source>
   <translation>Geländereduktion der Schwere hinzufügen</translation>
  </message>
  <message>
   <source>Rings of the sector layer</source>
   <translation>Ringe des Sektorenlayers</translation>
  </message>
  <message>
   <source>Sectors per ring</source>
   <translation>Sektoren je Ring</translation>
  </message>
  <message>
   <source>Deflections</source>
   <translation>Lotabweichungen</translation>
  </message>
  <message>
   <source>Shares by ring and sector</source>
   <translation>Anteile nach Ring und Sektor</translation>
  </message>
  <message>
   <source>Deflection, terrain part</source>
   <translation>Lotabweichung, topographischer Anteil</translation>
  </message>
  <message>
   <source>Deflections from a geoid raster</source>
   <translation>Lotabweichungen aus einem Geoidraster</translation>
  </message>
  <message>
   <source>Gives total deflections from the slope of a raster of geoid heights in metres.</source>
   <translation>Liefert Gesamtlotabweichungen aus der Neigung eines Rasters mit Geoidhöhen in Metern.</translation>
  </message>
  <message>
   <source>The slope is the deflection on the geoid (xi_geoid, eta_geoid). With a DEM it is carried up to the station along the curved plumb line; without one it stays on the geoid, which in mountains is several arcseconds off.</source>
   <translation>Die Neigung ist die Lotabweichung auf dem Geoid (xi_geoid, eta_geoid). Mit einem DGM wird sie entlang der gekrümmten Lotlinie zum Standpunkt hinauf übertragen; ohne DGM bleibt sie auf dem Geoid, was im Gebirge um mehrere Bogensekunden abweicht.</translation>
  </message>
  <message>
   <source>A raster too smooth to hold the terrain, such as a global model's, gets the residual terrain from the DEM. A quasigeoid serves for heights alone (geoid_h): the deflections then come from the built-in model.</source>
   <translation>Ein Raster, das zu glatt ist, um das Gelände zu enthalten, etwa das eines globalen Modells, erhält das Restgelände aus dem DGM. Ein Quasigeoid dient nur für die Höhen (geoid_h): Die Lotabweichungen stammen dann aus dem eingebauten Modell.</translation>
  </message>
  <message>
   <source>The results are on the datum of the stations' layer; the field ref_datum names it. The ellipsoid that the raster's heights count from is told by comparing them with EGM2008, unless you give its CRS.</source>
   <translation>Die Ergebnisse beziehen sich auf das Datum des Standpunktlayers; das Feld ref_datum nennt es. Auf welches Ellipsoid sich die Höhen des Rasters beziehen, wird durch Vergleich mit EGM2008 bestimmt, sofern Sie dessen KBS nicht angeben.</translation>
  </message>
  <message>
   <source>Accuracy: 1 mm of the geoid's error per kilometre is 0.2″. Use a national geoid.</source>
   <translation>Genauigkeit: 1 mm Geoidfehler je Kilometer entspricht 0,2″. Verwenden Sie ein nationales Geoid.</translation>
  </message>
  <message>
   <source>Geoid deflections</source>
   <translation>Lotabweichungen aus dem Geoid</translation>
  </message>
  <message>
   <source>Deflection on the geoid, total</source>
   <translation>Lotabweichung auf dem Geoid, gesamt</translation>
  </message>
  <message>
   <source>Outside “{raster}”, or too near its edge or a void.</source>
   <translation>Außerhalb von „{raster}“ oder zu nah an dessen Rand oder einer Lücke.</translation>
  </message>
  <message>
   <source>The field geoid_h stays empty: no transformation carries heights from “{raster}” to the layer's datum.</source>
   <translation>Das Feld geoid_h bleibt leer: Keine Transformation überträgt Höhen von „{raster}“ in das Datum des Layers.</translation>
  </message>
  <message>
   <source>“{raster}” has no data there.</source>
   <translation>„{raster}“ hat dort keine Daten.</translation>
  </message>
  <message>
   <source>Without a DEM the deflections hold on the geoid, not at the stations.</source>
   <translation>Ohne DGM gelten die Lotabweichungen auf dem Geoid, nicht in den Standpunkten.</translation>
  </message>
  <message>
   <source>“{raster}” is smooth: it ends at about degree {degree}, and all finer terrain is missing. In mountains that costs 5″ and more. Add a DEM.</source>
   <translation>„{raster}“ ist glatt: Es endet etwa bei Grad {degree}, und alles feinere Gelände fehlt. Im Gebirge kostet das 5″ und mehr. Fügen Sie ein DGM hinzu.</translation>
  </message>
  <message>
   <source>The masses count within {radius:.0f} m.</source>
   <translation>Die Massen zählen bis {radius:.0f} m Entfernung.</translation>
  </message>
  <message>
   <source>“{raster}” is too smooth to hold the terrain, so the DEM's residual terrain beyond degree {degree} is added. “All in one: total deflections” is usually better.</source>
   <translation>„{raster}“ ist zu glatt, um das Gelände zu enthalten, daher wird das Restgelände des DGM jenseits von Grad {degree} hinzugefügt. „Alles in einem: Gesamtlotabweichungen“ ist meist besser.</translation>
  </message>
  <message>
   <source>The terrain ends too soon, which costs up to {error:.1f}″. Add a far DEM that reaches {radius:.0f} m beyond the stations.</source>
   <translation>Das Gelände endet zu früh, was bis zu {error:.1f}″ kostet. Fügen Sie ein Fernzonen-DGM hinzu, das {radius:.0f} m über die Standpunkte hinausreicht.</translation>
  </message>
  <message>
   <source>The quasigeoid “{raster}” serves for heights alone (geoid_h). The deflections are those of the built-in model, which its slope does not improve.</source>
   <translation>Das Quasigeoid „{raster}“ dient nur für die Höhen (geoid_h). Die Lotabweichungen sind die des eingebauten Modells, das durch seine Neigung nicht verbessert wird.</translation>
  </message>
  <message>
   <source>Interpolate deflections</source>
   <translation>Lotabweichungen interpolieren</translation>
  </message>
  <message>
   <source>Carries deflections observed at control points to every station of a project.</source>
   <translation>Überträgt in Stützpunkten beobachtete Lotabweichungen auf alle Standpunkte eines Projekts.</translation>
  </message>
  <message>
   <source>With a DEM it removes the terrain part at the control, interpolates the rest, and restores the terrain part at the stations. ξ and η are fitted together as slopes of one surface, so a control point may have only one of them.</source>
   <translation>Mit einem DGM wird der topographische Anteil in den Stützpunkten abgezogen, der Rest interpoliert und der topographische Anteil in den Standpunkten wieder hinzugefügt. ξ und η werden gemeinsam als Neigungen einer Fläche angepasst, daher genügt in einem Stützpunkt auch eine der beiden Komponenten.</translation>
  </message>
  <message>
   <source>Collocation estimates its covariance and trend from the data, and suits most jobs. The polynomial, the Fourier series and their mean are Elmiger's methods.</source>
   <translation>Die Kollokation schätzt Kovarianz und Trend aus den Daten und eignet sich für die meisten Aufgaben. Das Polynom, die Fourierreihe und ihr Mittel sind die Methoden von Elmiger.</translation>
  </message>
  <message>
   <source>Also written: the errors xi_sd and eta_sd, the terrain part xi_terr and eta_terr, the rest xi_rest and eta_rest (all arcseconds), surface (metres that the fitted surface lies above the first control point's) and outside (1 beyond the control's hull). In the residuals, xi and eta are observed minus predicted.</source>
   <translation>Außerdem ausgegeben: die Standardabweichungen xi_sd und eta_sd, der topographische Anteil xi_terr und eta_terr, der Rest xi_rest und eta_rest (alle in Bogensekunden), surface (Meter, um die die angepasste Fläche höher liegt als im ersten Stützpunkt) und outside (1 außerhalb der Hülle der Stützpunkte). In den Residuen sind xi und eta beobachtet minus prädiziert.</translation>
  </message>
  <message>
   <source>Accuracy: see the report's cross-validation. With a DEM and control a few kilometres apart, expect about 0.7″.</source>
   <translation>Genauigkeit: siehe die Kreuzvalidierung im Bericht. Mit einem DGM und Stützpunkten im Abstand weniger Kilometer sind etwa 0,7″ zu erwarten.</translation>
  </message>
  <message>
   <source>Interpolated deflections</source>
   <translation>Interpolierte Lotabweichungen</translation>
  </message>
  <message>
   <source>Outside the control's hull, so extrapolated.</source>
   <translation>Außerhalb der Hülle der Stützpunkte, daher extrapoliert.</translation>
  </message>
  <message>
   <source>Outside the control</source>
   <translation>Außerhalb der Stützpunkte</translation>
  </message>
  <message>
   <source>Deflections from a global model</source>
   <translation>Lotabweichungen aus einem globalen Modell</translation>
  </message>
  <message>
   <source>Gives total deflections without any observation, from a gravity model and a DEM.</source>
   <translation>Liefert Gesamtlotabweichungen ohne jede Beobachtung, aus einem Schwerefeldmodell und einem DGM.</translation>
  </message>
  <message>
   <source>The model is the built-in EGM2008, or a .gfc file, also zipped, as the ICGEM service of GFZ Potsdam publishes them. It is evaluated at each station's height. The DEM adds the residual terrain: what is finer than the model's degree.</source>
   <translation>Das Modell ist das eingebaute EGM2008 oder eine .gfc-Datei, auch gezippt, wie sie der Dienst ICGEM des GFZ Potsdam veröffentlicht. Es wird in der Höhe jedes Standpunkts ausgewertet. Das DGM fügt das Restgelände hinzu: das, was feiner ist als der Grad des Modells.</translation>
  </message>
  <message>
   <source>The results are Helmert deflections at the surface, which an instrument senses, on the datum of the stations' layer; the field ref_datum names it. xi_model and eta_model are the model's part, xi_terr and eta_terr the residual terrain's.</source>
   <translation>Die Ergebnisse sind Helmert-Lotabweichungen an der Oberfläche, wie sie auf ein Instrument wirken, im Datum des Standpunktlayers; das Feld ref_datum nennt es. xi_model und eta_model sind der Anteil des Modells, xi_terr und eta_terr der Anteil der Resttopographie.</translation>
  </message>
  <message>
   <source>Without a DEM, mountains cause errors of 5″ and more. “All in one: total deflections” also states each result's error, and takes control points.</source>
   <translation>Ohne DGM verursachen Gebirge Fehler von 5″ und mehr. „Alles in einem: Gesamtlotabweichungen“ nennt zudem die Standardabweichung jedes Ergebnisses und nimmt Stützpunkte an.</translation>
  </message>
  <message>
   <source>Highest degree (empty: the model's)</source>
   <translation>Höchster Grad (leer: der des Modells)</translation>
  </message>
  <message>
   <source>Helmert, for surveying</source>
   <translation>Helmert, für die Vermessung</translation>
  </message>
  <message>
   <source>Spherical approximation, for comparisons</source>
   <translation>Sphärische Näherung, für Vergleiche</translation>
  </message>
  <message>
   <source>Definition</source>
   <translation>Definition</translation>
  </message>
  <message>
   <source>Model deflections</source>
   <translation>Lotabweichungen aus dem Modell</translation>
  </message>
  <message>
   <source>A radius of {radius:.0f} m is too short for degree {degree}: the results can be wrong by several arcseconds. It takes {needed:.0f} m, and terrain that far.</source>
   <translation>Ein Radius von {radius:.0f} m ist für Grad {degree} zu klein: Die Ergebnisse können um mehrere Bogensekunden falsch sein. Nötig sind {needed:.0f} m und Gelände bis dorthin.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no heights, so sea level is used.</source>
   <translation>Layer „{layer}“ hat keine Höhen, daher wird das Meeresniveau verwendet.</translation>
  </message>
  <message>
   <source>No height.</source>
   <translation>Keine Höhe.</translation>
  </message>
  <message>
   <source>All in one: total deflections</source>
   <translation>Alles in einem: Gesamtlotabweichungen</translation>
  </message>
  <message>
   <source>Gives the deflection that an instrument senses at each station, and its error.</source>
   <translation>Liefert die Lotabweichung, die an jedem Standpunkt auf ein Instrument wirkt, und ihre Standardabweichung.</translation>
  </message>
  <message>
   <source>It adds up the built-in global model EGM2008 (xi_model, eta_model), the terrain finer than that from the DEM (xi_terr, eta_terr), and a correction from observed control points, if you have any (xi_ctrl, eta_ctrl). One already helps. The DEM should reach 25 km beyond the stations.</source>
   <translation>Addiert werden das eingebaute globale Modell EGM2008 (xi_model, eta_model), das feinere Gelände aus dem DGM (xi_terr, eta_terr) und eine Korrektion aus beobachteten Stützpunkten, falls Sie welche haben (xi_ctrl, eta_ctrl). Schon einer hilft. Das DGM sollte 25 km über die Standpunkte hinausreichen.</translation>
  </message>
  <message>
   <source>Heights come from the height field, else from Z, else from the DEM; they may lie underground. The results are on the datum of the stations' layer, which ref_datum names. defl_src says what went in.</source>
   <translation>Die Höhen stammen aus dem Höhenfeld, sonst aus Z, sonst aus dem DGM; sie dürfen unter Tage liegen. Die Ergebnisse beziehen sich auf das Datum des Standpunktlayers, das ref_datum nennt. defl_src gibt an, was eingeflossen ist.</translation>
  </message>
  <message>
   <source>xi_sd and eta_sd are standard deviations in arcseconds. Neighbours share their errors: corr_len is the metres over which the correlation falls to 1/e.</source>
   <translation>xi_sd und eta_sd sind Standardabweichungen in Bogensekunden. Benachbarte Punkte teilen ihre Fehler: corr_len ist die Entfernung in Metern, über die die Korrelation auf 1/e fällt.</translation>
  </message>
  <message>
   <source>geoid_h is the metres by which the geoid lies above that datum's ellipsoid, and geoid_h_sd its error against the national height datum. A national geoid raster supplies it instead, if you give one. Benchmarks with both a GNSS and a levelled height tie it to your height datum; a field h_sd may state their error.</source>
   <translation>geoid_h ist die Höhe des Geoids über dem Ellipsoid dieses Datums in Metern, geoid_h_sd ihre Standardabweichung gegenüber dem nationalen Höhendatum. Geben Sie ein nationales Geoidraster an, so liefert dieses den Wert. Höhenfestpunkte mit GNSS-Höhe und nivellierter Höhe schließen ihn an Ihr Höhendatum an; ein Feld h_sd kann deren Standardabweichung angeben.</translation>
  </message>
  <message>
   <source>Accuracy: about 0.7″ in hills and 1.3″ in high mountains. Less is known of much of Asia, Africa, South America and Antarctica.</source>
   <translation>Genauigkeit: etwa 0,7″ im Hügelland und 1,3″ im Hochgebirge. Über weite Teile Asiens, Afrikas, Südamerikas und der Antarktis ist weniger bekannt.</translation>
  </message>
  <message>
   <source>GNSS/levelling benchmarks (fields h_ellips, h_level)</source>
   <translation>GNSS/Nivellement-Höhenfestpunkte (Felder h_ellips, h_level)</translation>
  </message>
  <message>
   <source>Total deflections</source>
   <translation>Gesamtlotabweichungen</translation>
  </message>
  <message>
   <source>Trace the plumb line</source>
   <translation>Lotlinie verfolgen</translation>
  </message>
  <message>
   <source>Follows the curved plumb line from each station down to the geoid.</source>
   <translation>Folgt der gekrümmten Lotlinie von jedem Standpunkt hinab zum Geoid.</translation>
  </message>
  <message>
   <source>xi_geoid and eta_geoid are the deflection at its foot, xi_curv and eta_curv the curvature (station minus geoid). q_north and q_east are the metres by which the foot lies beside the straight plumb direction; q_n_arc and q_e_arc are the same for a circular arc, which fails in mountains. Normal curvature adds 0.17″ per kilometre of height to ξ at mid latitudes.</source>
   <translation>xi_geoid und eta_geoid sind die Lotabweichung in ihrem Fußpunkt, xi_curv und eta_curv die Lotkrümmung (Standpunkt minus Geoid). q_north und q_east sind die Meter, um die der Fußpunkt neben der geraden Lotrichtung liegt; q_n_arc und q_e_arc sind dasselbe für einen Kreisbogen, der im Gebirge versagt. Die normale Lotkrümmung addiert in mittleren Breiten 0,17″ je Kilometer Höhe zu ξ.</translation>
  </message>
  <message>
   <source>Length corrections are for the lines between consecutive stations, or along given lines: add for_height and for_curve to a level length to get it on the geoid.</source>
   <translation>Streckenkorrektionen gelten für die Linien zwischen aufeinanderfolgenden Standpunkten oder entlang vorgegebener Linien: Addieren Sie for_height und for_curve zu einer Horizontalstrecke, um sie auf dem Geoid zu erhalten.</translation>
  </message>
  <message>
   <source>Accuracy: the sums are good to 0.05″ and 1 mm; the DEM and the density limit them.</source>
   <translation>Genauigkeit: Die Summen stimmen auf 0,05″ und 1 mm; DGM und Dichte begrenzen sie.</translation>
  </message>
  <message>
   <source>Include the normal curvature</source>
   <translation>Normale Lotkrümmung einbeziehen</translation>
  </message>
  <message>
   <source>Step between the levels (m)</source>
   <translation>Schrittweite zwischen den Niveaus (m)</translation>
  </message>
  <message>
   <source>Plumb lines</source>
   <translation>Lotlinien</translation>
  </message>
  <message>
   <source>Levels</source>
   <translation>Niveaus</translation>
  </message>
  <message>
   <source>Length corrections</source>
   <translation>Streckenkorrektionen</translation>
  </message>
  <message>
   <source>Transform deflections</source>
   <translation>Lotabweichungen transformieren</translation>
  </message>
  <message>
   <source>Moves points and their total deflections to another CRS and its datum.</source>
   <translation>Überführt Punkte und ihre Gesamtlotabweichungen in ein anderes KBS und dessen Datum.</translation>
  </message>
  <message>
   <source>The plumb line stays, but each datum has its own ellipsoid normal. Reprojecting the layer would keep the old deflections. The terrain part alone belongs to no datum and must not be transformed.</source>
   <translation>Die Lotlinie bleibt, aber jedes Datum hat seine eigene Ellipsoidnormale. Beim Umprojizieren des Layers blieben die alten Lotabweichungen erhalten. Der topographische Anteil allein gehört zu keinem Datum und darf nicht transformiert werden.</translation>
  </message>
  <message>
   <source>The log names the transformation. A ballpark one, which ignores the datums' difference, is refused. xi_change and eta_change are new minus old.</source>
   <translation>Das Protokoll nennt die Transformation. Eine grobe Näherung (Ballpark), die den Datumsunterschied ignoriert, wird abgelehnt. xi_change und eta_change sind neu minus alt.</translation>
  </message>
  <message>
   <source>A transformation set in the project's properties is followed. xi_sd and eta_sd grow by its error.</source>
   <translation>Eine in den Projekteigenschaften festgelegte Transformation wird befolgt. xi_sd und eta_sd wachsen um deren Fehler.</translation>
  </message>
  <message>
   <source>Accuracy: 0.03″ for each metre of the transformation's error.</source>
   <translation>Genauigkeit: 0,03″ je Meter Fehler der Transformation.</translation>
  </message>
  <message>
   <source>Target CRS</source>
   <translation>Ziel-KBS</translation>
  </message>
  <message>
   <source>Transformed deflections</source>
   <translation>Transformierte Lotabweichungen</translation>
  </message>
  <message>
   <source>Transformation used</source>
   <translation>Verwendete Transformation</translation>
  </message>
  <message>
   <source>Choose a valid target CRS.</source>
   <translation>Wählen Sie ein gültiges Ziel-KBS.</translation>
  </message>
  <message>
   <source>No value in “{xi}” and “{eta}”.</source>
   <translation>Kein Wert in „{xi}“ und „{eta}“.</translation>
  </message>
  <message>
   <source>The stations' ellipsoidal heights are left on the old ellipsoid.</source>
   <translation>Die ellipsoidischen Höhen der Standpunkte bleiben auf dem alten Ellipsoid.</translation>
  </message>
  <message>
   <source>Deflections of the vertical</source>
   <translation>Lotabweichungen</translation>
  </message>
  <message>
   <source>Deflection maps</source>
   <translation>Lotabweichungskarten</translation>
  </message>
  <message>
   <source>Networks</source>
   <translation>Netze</translation>
  </message>
  <message>
   <source>Traverses and sights</source>
   <translation>Polygonzüge und Visuren</translation>
  </message>
  <message>
   <source>There is not enough memory for this job. Close programs or split it.</source>
   <translation>Der Arbeitsspeicher reicht für diese Aufgabe nicht aus. Schließen Sie Programme oder teilen Sie die Aufgabe auf.</translation>
  </message>
  <message>
   <source>A point layer in any CRS. Its fields are handed on to the result.</source>
   <translation>Ein Punktlayer in beliebigem KBS. Seine Felder werden ins Ergebnis übernommen.</translation>
  </message>
  <message>
   <source>The traverse as it was computed without deflections: points, or lines whose vertices are the stations.</source>
   <translation>Der Polygonzug, wie er ohne Lotabweichungen berechnet wurde: Punkte, oder Linien, deren Stützpunkte die Standpunkte sind.</translation>
  </message>
  <message>
   <source>Points with total deflections. The terrain part alone will not do.</source>
   <translation>Punkte mit Gesamtlotabweichungen. Der topographische Anteil allein genügt nicht.</translation>
  </message>
  <message>
   <source>The points' own positions are the geodetic ones, on the datum of their layer.</source>
   <translation>Die Positionen der Punkte selbst sind die geodätischen, im Datum ihres Layers.</translation>
  </message>
  <message>
   <source>The points to fit onto the reference. They are paired with it by their ids.</source>
   <translation>Die Punkte, die auf die Referenz eingepasst werden. Sie werden ihr über die IDs zugeordnet.</translation>
  </message>
  <message>
   <source>The DEM covers this layer's extent and the margin around it.</source>
   <translation>Das DGM deckt die Ausdehnung dieses Layers und den Rand darum ab.</translation>
  </message>
  <message>
   <source>The instrument's own file, a point list, or a table of observations. The format is recognised.</source>
   <translation>Die Datei des Instruments, eine Punktliste oder eine Tabelle von Beobachtungen. Das Format wird erkannt.</translation>
  </message>
  <message>
   <source>The route as a line. Stations are set on its vertices and between them.</source>
   <translation>Die Trasse als Linie. Standpunkte werden auf ihre Knoten und dazwischen gesetzt.</translation>
  </message>
  <message>
   <source>The points that stay where they are, such as an earlier epoch or GNSS positions.</source>
   <translation>Die Punkte, die an ihrem Ort bleiben, etwa eine frühere Epoche oder GNSS-Positionen.</translation>
  </message>
  <message>
   <source>One row per sight, with station and target, as “Import observations” writes it.</source>
   <translation>Eine Zeile je Visur, mit station und target, wie „Beobachtungen importieren“ sie schreibt.</translation>
  </message>
  <message>
   <source>One row per planned sight. Any value, such as x, marks what will be measured.</source>
   <translation>Eine Zeile je geplanter Visur. Ein beliebiger Wert, etwa x, kennzeichnet, was gemessen wird.</translation>
  </message>
  <message>
   <source>The known points, by id. The field fixed says what is held: en, h or enh.</source>
   <translation>Die bekannten Punkte, nach id. Das Feld fixed gibt an, was festgehalten wird: en, h oder enh.</translation>
  </message>
  <message>
   <source>Every point at its planned position. The field fixed says what is held: en, h or enh.</source>
   <translation>Jeder Punkt an seiner geplanten Position. Das Feld fixed gibt an, was festgehalten wird: en, h oder enh.</translation>
  </message>
  <message>
   <source>Points where ξ and η were observed, as with a zenith camera. The results are fitted to them.</source>
   <translation>Punkte, in denen ξ und η beobachtet wurden, etwa mit einer Zenitkamera. Die Ergebnisse werden an sie angepasst.</translation>
  </message>
  <message>
   <source>Coordinates from the office. They replace those of the same ids in the file.</source>
   <translation>Koordinaten aus dem Büro. Sie ersetzen die mit denselben IDs in der Datei.</translation>
  </message>
  <message>
   <source>Points with both a GNSS and a levelled height. They tie the geoid to your height datum.</source>
   <translation>Punkte mit GNSS-Höhe und nivellierter Höhe. Sie binden das Geoid an Ihr Höhendatum an.</translation>
  </message>
  <message>
   <source>The point on which the first station was oriented. It matters if that sight was steep.</source>
   <translation>Der Punkt, nach dem der erste Standpunkt orientiert wurde. Er ist wichtig, wenn diese Visur steil war.</translation>
  </message>
  <message>
   <source>Independent positions, such as from GNSS. Each is compared with the station within 5 m of it.</source>
   <translation>Unabhängige Positionen, etwa aus GNSS. Jede wird mit dem Standpunkt im Umkreis von 5 m verglichen.</translation>
  </message>
  <message>
   <source>Lines whose vertices lie on the points. They say which points are joined.</source>
   <translation>Linien, deren Knoten auf den Punkten liegen. Sie geben an, welche Punkte verbunden sind.</translation>
  </message>
  <message>
   <source>A vertex of a line belongs to the nearest point within this distance.</source>
   <translation>Ein Linienknoten gehört zum nächsten Punkt innerhalb dieses Abstands.</translation>
  </message>
  <message>
   <source>The column with the points' heights. If empty, Z is used; without Z, points stand on the DEM if there is one.</source>
   <translation>Die Spalte mit den Höhen der Punkte. Wenn leer, wird Z verwendet; ohne Z stehen die Punkte auf dem DGM, falls es eines gibt.</translation>
  </message>
  <message>
   <source>If empty, a field named height is used, else Z.</source>
   <translation>Wenn leer, wird ein Feld namens height verwendet, sonst Z.</translation>
  </message>
  <message>
   <source>The heights at which the deflections were observed. If empty, Z is used, else the DEM.</source>
   <translation>Die Höhen, in denen die Lotabweichungen beobachtet wurden. Wenn leer, wird Z verwendet, sonst das DGM.</translation>
  </message>
  <message>
   <source>If empty, a field named like the stations' height field is used, else Z.</source>
   <translation>Wenn leer, wird ein Feld verwendet, das wie das Höhenfeld der Standpunkte heißt, sonst Z.</translation>
  </message>
  <message>
   <source>Holds for the height field and for Z. A DEM has a unit of its own.</source>
   <translation>Gilt für das Höhenfeld und für Z. Ein DGM hat seine eigene Einheit.</translation>
  </message>
  <message>
   <source>Tick this for heights straight from GNSS. Leave it for heights above the sea.</source>
   <translation>Für Höhen direkt aus GNSS ankreuzen, für Höhen über dem Meer nicht.</translation>
  </message>
  <message>
   <source>Levelled heights count from the sea, GNSS heights from the ellipsoid. The results are of the kind chosen.</source>
   <translation>Nivellierte Höhen zählen vom Meer, GNSS-Höhen vom Ellipsoid. Die Ergebnisse sind von der gewählten Art.</translation>
  </message>
  <message>
   <source>Points of the two layers are paired where this field has the same value.</source>
   <translation>Punkte der beiden Layer werden einander zugeordnet, wenn dieses Feld denselben Wert hat.</translation>
  </message>
  <message>
   <source>Points are taken in rising order of this field. P9 comes before P10.</source>
   <translation>Die Punkte werden aufsteigend nach diesem Feld geordnet. P9 kommt vor P10.</translation>
  </message>
  <message>
   <source>Stations with the same value form one traverse, which is corrected on its own.</source>
   <translation>Standpunkte mit demselben Wert bilden einen Polygonzug, der für sich korrigiert wird.</translation>
  </message>
  <message>
   <source>Positive where the true zenith leans north of the ellipsoid normal.</source>
   <translation>Positiv, wo der wahre Zenit von der Ellipsoidnormalen nach Norden abweicht.</translation>
  </message>
  <message>
   <source>Positive where the true zenith leans east of the ellipsoid normal.</source>
   <translation>Positiv, wo der wahre Zenit von der Ellipsoidnormalen nach Osten abweicht.</translation>
  </message>
  <message>
   <source>Standard deviations, which weight the points. If empty, a field xi_sd is used.</source>
   <translation>Standardabweichungen, mit denen die Punkte gewichtet werden. Wenn leer, wird ein Feld xi_sd verwendet.</translation>
  </message>
  <message>
   <source>Standard deviations, which weight the points. If empty, a field eta_sd is used.</source>
   <translation>Standardabweichungen, mit denen die Punkte gewichtet werden. Wenn leer, wird ein Feld eta_sd verwendet.</translation>
  </message>
  <message>
   <source>East of Greenwich, in decimal degrees or as text with minutes and seconds. It gives η.</source>
   <translation>Östlich von Greenwich, in Dezimalgrad oder als Text mit Minuten und Sekunden. Sie liefert η.</translation>
  </message>
  <message>
   <source>In decimal degrees or as text such as 46°32′51.2″ N. It gives ξ.</source>
   <translation>In Dezimalgrad oder als Text wie 46°32′51.2″ N. Sie liefert ξ.</translation>
  </message>
  <message>
   <source>In degrees, clockwise from north. With the geodetic azimuth it gives η.</source>
   <translation>In Grad, im Uhrzeigersinn von Nord. Mit dem geodätischen Azimut liefert es η.</translation>
  </message>
  <message>
   <source>Of the same sight, in degrees from true north on the ellipsoid. It is not the grid bearing.</source>
   <translation>Derselben Visur, in Grad von geographisch Nord auf dem Ellipsoid. Es ist nicht der Richtungswinkel.</translation>
  </message>
  <message>
   <source>In degrees. On a steep sight the deflection across it changes the azimuth too.</source>
   <translation>In Grad. Bei einer steilen Visur ändert auch die Lotabweichung quer dazu das Azimut.</translation>
  </message>
  <message>
   <source>The standard deviation of this angle, which is carried into xi_sd and eta_sd.</source>
   <translation>Die Standardabweichung dieses Winkels, die in xi_sd und eta_sd fortgepflanzt wird.</translation>
  </message>
  <message>
   <source>The system in which the job was set up. Without it the points have no place on the Earth, and get no deflections.</source>
   <translation>Das System, in dem das Projekt angelegt wurde. Ohne es haben die Punkte keinen Ort auf der Erde und erhalten keine Lotabweichungen.</translation>
  </message>
  <message>
   <source>The deflections are referred to the ellipsoid normal of this system's datum.</source>
   <translation>Die Lotabweichungen werden auf die Ellipsoidnormale des Datums dieses Systems bezogen.</translation>
  </message>
  <message>
   <source>One letter per column: P point, N north, E east, Z height, D description.</source>
   <translation>Ein Buchstabe je Spalte: P Punkt, N Nord, E Ost, Z Höhe, D Beschreibung.</translation>
  </message>
  <message>
   <source>Set this if names with accents come out garbled.</source>
   <translation>Geben Sie dies an, wenn Namen mit Umlauten oder Akzenten verstümmelt erscheinen.</translation>
  </message>
  <message>
   <source>Gives one row per target and set-up, with the scatter of its readings.</source>
   <translation>Ergibt eine Zeile je Zielpunkt und Aufstellung, mit der Streuung ihrer Ablesungen.</translation>
  </message>
  <message>
   <source>Overrides the column unit; choose it if the data name none. DDD.MMSS reads 12.3045 as 12°30′45″.</source>
   <translation>Geht der Spalte unit vor; wählen Sie sie, wenn die Daten keine nennen. DDD.MMSS liest 12.3045 als 12°30′45″.</translation>
  </message>
  <message>
   <source>A raster of deflections, from Plumbline or from a survey office.</source>
   <translation>Ein Raster von Lotabweichungen, aus Plumbline oder von einem Vermessungsamt.</translation>
  </message>
  <message>
   <source>Only for grids that come as two files. The first then holds ξ.</source>
   <translation>Nur für Raster, die als zwei Dateien vorliegen. Die erste enthält dann ξ.</translation>
  </message>
  <message>
   <source>Change this only if the file does not say which band is which, and has another order.</source>
   <translation>Ändern Sie dies nur, wenn die Datei ihre Kanäle nicht benennt und eine andere Reihenfolge hat.</translation>
  </message>
  <message>
   <source>Change this only if the file states no unit, or a wrong one.</source>
   <translation>Ändern Sie dies nur, wenn die Datei keine oder eine falsche Einheit angibt.</translation>
  </message>
  <message>
   <source>Heights of the ground above the sea, in any CRS. It should reach 25 km beyond the job; “Download a DEM” gets one.</source>
   <translation>Geländehöhen über dem Meer, in beliebigem KBS. Es sollte 25 km über das Projektgebiet hinausreichen; „DGM herunterladen“ beschafft eines.</translation>
  </message>
  <message>
   <source>A coarser, wider DEM in any CRS, so that the fine one need only cover the site.</source>
   <translation>Ein gröberes, weiter reichendes DGM in beliebigem KBS, sodass das feine nur das Projektgebiet abdecken muss.</translation>
  </message>
  <message>
   <source>Terrain is summed out to this distance from each station.</source>
   <translation>Das Gelände wird bis zu dieser Entfernung von jedem Standpunkt aufsummiert.</translation>
  </message>
  <message>
   <source>The terrain part grows in proportion to it. 2670 is the usual value for the crust.</source>
   <translation>Der topographische Anteil wächst proportional zu ihr. 2670 ist der übliche Wert für die Kruste.</translation>
  </message>
  <message>
   <source>A smooth surface suits real terrain. Flat-topped cells are for comparing with sums of prisms.</source>
   <translation>Eine glatte Oberfläche passt zu echtem Gelände. Zellen mit horizontaler Deckfläche dienen dem Vergleich mit Prismensummen.</translation>
  </message>
  <message>
   <source>Set this if the heights are feet and the file does not say so.</source>
   <translation>Geben Sie dies an, wenn die Höhen in Fuß vorliegen und die Datei es nicht sagt.</translation>
  </message>
  <message>
   <source>Adds the light roots beneath mountains, which matter with a wide radius.</source>
   <translation>Fügt die leichten Gebirgswurzeln hinzu, die bei großem Radius ins Gewicht fallen.</translation>
  </message>
  <message>
   <source>The depth of compensation for Pratt, the thickness of the normal crust for Airy. Used only with isostasy.</source>
   <translation>Die Ausgleichstiefe bei Pratt, die Dicke der Normalkruste bei Airy. Wird nur mit Isostasie verwendet.</translation>
  </message>
  <message>
   <source>Replaces the single density wherever it has a value.</source>
   <translation>Ersetzt die einheitliche Dichte überall, wo es einen Wert hat.</translation>
  </message>
  <message>
   <source>The rock beneath a valley fill, lake or glacier. What lies between it and the DEM gets the density of the fill.</source>
   <translation>Der Fels unter einer Talfüllung, einem See oder Gletscher. Was zwischen ihm und dem DGM liegt, erhält die Dichte der Füllung.</translation>
  </message>
  <message>
   <source>Used only between the bedrock raster and the DEM.</source>
   <translation>Wird nur zwischen dem Raster der Felsoberfläche und dem DGM verwendet.</translation>
  </message>
  <message>
   <source>For a DEM that holds the sea floor. Leave it for dry land below sea level.</source>
   <translation>Für ein DGM, das den Meeresboden enthält. Für trockenes Land unter dem Meeresspiegel nicht ankreuzen.</translation>
  </message>
  <message>
   <source>Tick this if dry land below sea level is mistaken for a sea floor.</source>
   <translation>Ankreuzen, wenn trockenes Land unter dem Meeresspiegel für Meeresboden gehalten wird.</translation>
  </message>
  <message>
   <source>Tick this if a real level surface, such as the floor of a pit, is reported as no-data.</source>
   <translation>Ankreuzen, wenn eine echte ebene Fläche, etwa eine Grubensohle, als Leerwert gemeldet wird.</translation>
  </message>
  <message>
   <source>Writes terr_corr in mGal, for reducing gravity measurements.</source>
   <translation>Schreibt terr_corr in mGal, zur Reduktion von Schweremessungen.</translation>
  </message>
  <message>
   <source>Divides the layer of shares only. The deflections do not depend on it.</source>
   <translation>Unterteilt nur den Layer der Anteile. Die Lotabweichungen hängen nicht davon ab.</translation>
  </message>
  <message>
   <source>The plumb line curves even without terrain: by 0.17″ per kilometre of height at mid latitudes.</source>
   <translation>Die Lotlinie ist auch ohne Gelände gekrümmt: in mittleren Breiten um 0,17″ je Kilometer Höhe.</translation>
  </message>
  <message>
   <source>The deflection is computed at each such step of height, and the offset is integrated from these levels.</source>
   <translation>Die Lotabweichung wird in diesen Höhenschritten berechnet und der Versatz daraus integriert.</translation>
  </message>
  <message>
   <source>A raster of geoid heights in metres above the ellipsoid, as your survey office publishes it.</source>
   <translation>Ein Raster von Geoidhöhen in Metern über dem Ellipsoid, wie Ihr Vermessungsamt es veröffentlicht.</translation>
  </message>
  <message>
   <source>Follow your national height system: normal heights go with a quasigeoid.</source>
   <translation>Richten Sie sich nach Ihrem nationalen Höhensystem: Zu Normalhöhen gehört ein Quasigeoid.</translation>
  </message>
  <message>
   <source>Names the ellipsoid that the raster's heights count from. If empty, it is told by comparing them with EGM2008.</source>
   <translation>Nennt das Ellipsoid, von dem die Höhen des Rasters zählen. Wenn leer, wird es durch Vergleich mit EGM2008 ermittelt.</translation>
  </message>
  <message>
   <source>Set this, for example to ETRS89, if your layer is on a classical datum and the heights come from GNSS.</source>
   <translation>Geben Sie dies an, etwa ETRS89, wenn Ihr Layer in einem klassischen Datum vorliegt und die Höhen aus GNSS stammen.</translation>
  </message>
  <message>
   <source>Metres by which the geoid lies above the ellipsoid there. It links levelled heights to ellipsoidal ones.</source>
   <translation>Meter, um die das Geoid dort über dem Ellipsoid liegt. Das verknüpft nivellierte mit ellipsoidischen Höhen.</translation>
  </message>
  <message>
   <source>A file of spherical harmonic coefficients from the ICGEM service, also zipped.</source>
   <translation>Eine Datei mit Kugelfunktionskoeffizienten vom Dienst ICGEM, auch gezippt.</translation>
  </message>
  <message>
   <source>Cuts the model short, for comparisons. All its degrees give the best result.</source>
   <translation>Schneidet das Modell ab, für Vergleiche. Alle seine Grade liefern das beste Ergebnis.</translation>
  </message>
  <message>
   <source>Helmert's is the deflection that an instrument senses. The other matches calculators that work on a sphere.</source>
   <translation>Die Lotabweichung nach Helmert ist die, die auf ein Instrument wirkt. Die andere entspricht Rechnern, die auf einer Kugel arbeiten.</translation>
  </message>
  <message>
   <source>Collocation suits most jobs. The report's cross-validation shows how well a method does.</source>
   <translation>Die Kollokation passt für die meisten Aufgaben. Die Kreuzvalidierung im Bericht zeigt, wie gut eine Methode abschneidet.</translation>
  </message>
  <message>
   <source>For the polynomial and the Fourier series. A higher degree needs more control points.</source>
   <translation>Für das Polynom und die Fourierreihe. Ein höherer Grad benötigt mehr Stützpunkte.</translation>
  </message>
  <message>
   <source>Lets the Fourier series have another order than the polynomial's degree.</source>
   <translation>Erlaubt der Fourierreihe eine andere Ordnung als den Grad des Polynoms.</translation>
  </message>
  <message>
   <source>The linear FFT is faster, but wrong by arcseconds in steep terrain.</source>
   <translation>Die lineare FFT ist schneller, aber in steilem Gelände um Bogensekunden falsch.</translation>
  </message>
  <message>
   <source>The total is what an instrument senses. The terrain part can lack ten arcseconds and more.</source>
   <translation>Auf ein Instrument wirkt die Gesamtlotabweichung. Dem topographischen Anteil können zehn Bogensekunden und mehr fehlen.</translation>
  </message>
  <message>
   <source>Limits the map and saves time. Terrain outside it still counts.</source>
   <translation>Begrenzt die Karte und spart Zeit. Das Gelände außerhalb zählt trotzdem.</translation>
  </message>
  <message>
   <source>A coarser grid makes a smaller file. With a DEM, every n-th of its cells is kept.</source>
   <translation>Ein gröberes Raster ergibt eine kleinere Datei. Mit einem DGM wird jede n-te seiner Zellen behalten.</translation>
  </message>
  <message>
   <source>Terrain around the site pulls too. Total deflections need 25 km of it.</source>
   <translation>Auch das Gelände um das Projektgebiet zieht an. Gesamtlotabweichungen benötigen 25 km davon.</translation>
  </message>
  <message>
   <source>Take 30 m for the site. 90 m is a smaller download, and does for a far DEM.</source>
   <translation>Nehmen Sie 30 m für das Projektgebiet. 90 m ist ein kleinerer Download und genügt für ein Fernzonen-DGM.</translation>
  </message>
  <message>
   <source>The address of a mirror that holds the same tiles under the same names.</source>
   <translation>Die Adresse eines Spiegelservers, der dieselben Kacheln unter denselben Namen bereithält.</translation>
  </message>
  <message>
   <source>Says between which points the geoid's rise is computed. A net has loops, and so a check.</source>
   <translation>Gibt an, zwischen welchen Punkten der Anstieg des Geoids berechnet wird. Ein Netz hat Schleifen und damit eine Kontrolle.</translation>
  </message>
  <message>
   <source>How fast a side's weight falls with its length s. 1/s⁴ trusts long sides less.</source>
   <translation>Wie schnell das Gewicht einer Seite mit ihrer Länge s abnimmt. 1/s⁴ vertraut langen Seiten weniger.</translation>
  </message>
  <message>
   <source>All geoid heights are counted on from this point.</source>
   <translation>Alle Geoidhöhen werden von diesem Punkt aus weitergerechnet.</translation>
  </message>
  <message>
   <source>With 0, the results are differences from the held point.</source>
   <translation>Bei 0 sind die Ergebnisse Unterschiede zum festgehaltenen Punkt.</translation>
  </message>
  <message>
   <source>The standard deviation that is assumed where the layer gives none.</source>
   <translation>Die Standardabweichung, die angenommen wird, wo der Layer keine angibt.</translation>
  </message>
  <message>
   <source>The points with ξ and η in arcseconds, drawn as arrows.</source>
   <translation>Die Punkte mit ξ und η in Bogensekunden, als Pfeile gezeichnet.</translation>
  </message>
  <message>
   <source>The adjusted coordinates with their errors, and the shifts that deflections cause.</source>
   <translation>Die ausgeglichenen Koordinaten mit ihren Standardabweichungen und die Verschiebungen durch Lotabweichungen.</translation>
  </message>
  <message>
   <source>The points with the errors that the planned observations would give them.</source>
   <translation>Die Punkte mit den Standardabweichungen, die sie durch die geplanten Beobachtungen erhielten.</translation>
  </message>
  <message>
   <source>The points with geoid and geoid_sd, in metres.</source>
   <translation>Die Punkte mit geoid und geoid_sd, in Metern.</translation>
  </message>
  <message>
   <source>The points after the fit, with what is left to the reference in metres.</source>
   <translation>Die Punkte nach der Einpassung, mit den Restklaffen zur Referenz in Metern.</translation>
  </message>
  <message>
   <source>The computed coordinates, and the shifts that deflections cause.</source>
   <translation>Die berechneten Koordinaten und die Verschiebungen durch Lotabweichungen.</translation>
  </message>
  <message>
   <source>The stations at their corrected places, with their shifts in metres.</source>
   <translation>Die Standpunkte an ihren korrigierten Positionen, mit ihren Verschiebungen in Metern.</translation>
  </message>
  <message>
   <source>Stations along the line, with the metres by which deflections would move them.</source>
   <translation>Standpunkte entlang der Linie, mit den Metern, um die Lotabweichungen sie verschieben würden.</translation>
  </message>
  <message>
   <source>A GeoTIFF with ξ in band 1 and η in band 2, in arcseconds.</source>
   <translation>Ein GeoTIFF mit ξ in Kanal 1 und η in Kanal 2, in Bogensekunden.</translation>
  </message>
  <message>
   <source>A GeoTIFF in WGS 84, with heights in metres above the sea.</source>
   <translation>Ein GeoTIFF in WGS 84, mit Höhen in Metern über dem Meer.</translation>
  </message>
  <message>
   <source>A table of what to add to measured angles, by azimuth and slope.</source>
   <translation>Eine Tabelle dessen, was zu gemessenen Winkeln zu addieren ist, nach Azimut und Neigung.</translation>
  </message>
  <message>
   <source>One row per sight, ready for computing a traverse or adjusting a network.</source>
   <translation>Eine Zeile je Visur, bereit zum Berechnen eines Polygonzugs oder Ausgleichen eines Netzes.</translation>
  </message>
  <message>
   <source>The file's coordinates. Given points are marked as fixed, or GNSS points if no observed point is given.</source>
   <translation>Die Koordinaten der Datei. Gegebene Punkte werden als fest markiert, oder GNSS-Punkte, wenn kein beobachteter Punkt gegeben ist.</translation>
  </message>
  <message>
   <source>The observations referred to the ellipsoid normal, with each correction beside them.</source>
   <translation>Die auf die Ellipsoidnormale bezogenen Beobachtungen, daneben jede Korrektion.</translation>
  </message>
  <message>
   <source>The stations with the deflection at the plumb line's foot, and its curvature.</source>
   <translation>Die Standpunkte mit der Lotabweichung am Fußpunkt der Lotlinie und deren Krümmung.</translation>
  </message>
  <message>
   <source>Each observed triangle, with its misclosure before and after the reduction.</source>
   <translation>Jedes beobachtete Dreieck mit seinem Widerspruch vor und nach der Reduktion.</translation>
  </message>
  <message>
   <source>One line per pair of points, with its ellipsoidal and its levelled height difference.</source>
   <translation>Eine Linie je Punktpaar, mit ihrem ellipsoidischen und ihrem nivellierten Höhenunterschied.</translation>
  </message>
  <message>
   <source>A coordinate list to hand on, as CSV or a spreadsheet: names, east, north and heights, with their errors.</source>
   <translation>Ein Koordinatenverzeichnis zum Weitergeben, als CSV oder Tabelle: Namen, Ost, Nord und Höhen mit ihren Standardabweichungen.</translation>
  </message>
  <message>
   <source>The traverse as a line through its stations, for the map.</source>
   <translation>Der Polygonzug als Linie durch seine Standpunkte, für die Karte.</translation>
  </message>
  <message>
   <source>One line from each station to the next, with its reduced values.</source>
   <translation>Eine Linie von jedem Standpunkt zum nächsten, mit ihren reduzierten Werten.</translation>
  </message>
  <message>
   <source>How far and which way deflections move each point, drawn enlarged.</source>
   <translation>Wie weit und wohin Lotabweichungen jeden Punkt verschieben, vergrößert gezeichnet.</translation>
  </message>
  <message>
   <source>What is left between each fitted point and its reference, drawn enlarged.</source>
   <translation>Die Restklaffe zwischen jedem eingepassten Punkt und seiner Referenz, vergrößert gezeichnet.</translation>
  </message>
  <message>
   <source>Points drawn as arrows that show which way the zenith leans, and how far.</source>
   <translation>Als Pfeile gezeichnete Punkte, die zeigen, wohin und wie weit der Zenit abweicht.</translation>
  </message>
  <message>
   <source>Each control point against what the others predict for it. A large one points to a blunder.</source>
   <translation>Jeder Stützpunkt gegenüber dem, was die anderen für ihn prädizieren. Ein großes Residuum deutet auf einen groben Fehler.</translation>
  </message>
  <message>
   <source>Adjusted minus observed for each observation, with its test for a blunder.</source>
   <translation>Ausgeglichen minus beobachtet für jede Beobachtung, mit ihrem Test auf einen groben Fehler.</translation>
  </message>
  <message>
   <source>How well the others check each observation, and the least blunder that would be found.</source>
   <translation>Wie gut jede Beobachtung durch die anderen kontrolliert ist, und der kleinste grobe Fehler, der aufgedeckt würde.</translation>
  </message>
  <message>
   <source>The standard error of each position in every direction, drawn enlarged.</source>
   <translation>Die Standardabweichung jeder Position in jeder Richtung, vergrößert gezeichnet.</translation>
  </message>
  <message>
   <source>The error of one point against another: along their line, across it, and in height.</source>
   <translation>Der Fehler eines Punktes gegenüber einem anderen: längs ihrer Linie, quer dazu und in der Höhe.</translation>
  </message>
  <message>
   <source>The lines between the points, with the geoid's rise and its residual.</source>
   <translation>Die Linien zwischen den Punkten, mit dem Anstieg des Geoids und seiner Verbesserung.</translation>
  </message>
  <message>
   <source>Shows which part of the terrain causes how much of the deflection.</source>
   <translation>Zeigt, welcher Teil des Geländes wie viel der Lotabweichung verursacht.</translation>
  </message>
  <message>
   <source>Points down each plumb line, with the deflection at their height.</source>
   <translation>Punkte entlang jeder Lotlinie nach unten, mit der Lotabweichung in ihrer Höhe.</translation>
  </message>
  <message>
   <source>What to add to a level length between stations to get it on the geoid.</source>
   <translation>Was zu einer Horizontalstrecke zwischen Standpunkten zu addieren ist, um sie auf dem Geoid zu erhalten.</translation>
  </message>
  <message>
   <source>A page to read in a browser, print and file.</source>
   <translation>Eine Seite zum Lesen im Browser, zum Drucken und Ablegen.</translation>
  </message>
  <message>
   <source>The stations' ids in the order of travel. End with the first one for a loop.</source>
   <translation>Die IDs der Standpunkte in Zugrichtung. Für einen Ringzug enden Sie mit dem ersten.</translation>
  </message>
  <message>
   <source>The misclosure is then not spread over the stations.</source>
   <translation>Der Abschlussfehler wird dann nicht auf die Standpunkte verteilt.</translation>
  </message>
  <message>
   <source>Each section between them is closed on its own.</source>
   <translation>Jeder Abschnitt zwischen ihnen wird für sich abgeschlossen.</translation>
  </message>
  <message>
   <source>Tick this if the traverse was closed on a known point, which must not move.</source>
   <translation>Ankreuzen, wenn der Polygonzug an einem bekannten Punkt abgeschlossen wurde, der sich nicht verschieben darf.</translation>
  </message>
  <message>
   <source>Say how the heights were carried. Reciprocal sights follow the level surface.</source>
   <translation>Geben Sie an, wie die Höhen übertragen wurden. Gegenseitige Visuren folgen der Niveaufläche.</translation>
  </message>
  <message>
   <source>Applies the projection's scale and curvature. Leave it off if the instrument has done that.</source>
   <translation>Bringt Maßstab und Krümmung der Abbildung an. Lassen Sie es aus, wenn das Instrument das schon getan hat.</translation>
  </message>
  <message>
   <source>Squares suit trigonometric heights, whose error grows with the sight. Lengths suit levelling.</source>
   <translation>Quadrate passen zu trigonometrischen Höhen, deren Fehler mit der Zielweite wächst. Strecken passen zum Nivellement.</translation>
  </message>
  <message>
   <source>The angular misclosure may reach this value times the root of the number of angles.</source>
   <translation>Der Winkelabschlussfehler darf diesen Wert mal die Wurzel aus der Anzahl der Winkel erreichen.</translation>
  </message>
  <message>
   <source>The misclosure may reach this value times the root of the traverse's length in kilometres.</source>
   <translation>Der Abschlussfehler darf diesen Wert mal die Wurzel aus der Zuglänge in Kilometern erreichen.</translation>
  </message>
  <message>
   <source>The Earth's radius divided by that of the line of sight. 0.13 is usual by day, well above the ground.</source>
   <translation>Der Erdradius geteilt durch den Radius des Zielstrahls. 0,13 ist tagsüber bei reichlich Bodenabstand üblich.</translation>
  </message>
  <message>
   <source>Estimating it takes reciprocal zenith angles or known heights.</source>
   <translation>Die Schätzung benötigt gegenseitige Zenitwinkel oder bekannte Höhen.</translation>
  </message>
  <message>
   <source>Leave it off for gyro and astronomic azimuths. A column az_type overrides it for its row.</source>
   <translation>Lassen Sie es für Kreiselazimute und astronomische Azimute aus. Eine Spalte az_type hat für ihre Zeile Vorrang.</translation>
  </message>
  <message>
   <source>Laplace's correction depends on the latitude. With a CRS this value is not used.</source>
   <translation>Die Laplace-Korrektion hängt von der Breite ab. Mit einem KBS wird dieser Wert nicht verwendet.</translation>
  </message>
  <message>
   <source>The gyro's constant from a reference line. It is added to its azimuths.</source>
   <translation>Die Konstante des Kreisels von einer Referenzlinie. Sie wird zu seinen Azimuten addiert.</translation>
  </message>
  <message>
   <source>What a check line at the site shows beyond the calibration value. It is added too.</source>
   <translation>Was eine Kontrolllinie vor Ort über den Eichwert hinaus zeigt. Es wird ebenfalls addiert.</translation>
  </message>
  <message>
   <source>Applied with the temperatures in the observations' column temp.</source>
   <translation>Wird mit den Temperaturen in der Spalte temp der Beobachtungen angebracht.</translation>
  </message>
  <message>
   <source>“From the coordinates” replaces measured distances too, and steep sights suffer. Sights without a distance always use the coordinates.</source>
   <translation>„Aus den Koordinaten“ ersetzt auch gemessene Distanzen, worunter steile Visuren leiden. Visuren ohne Distanz nutzen immer die Koordinaten.</translation>
  </message>
  <message>
   <source>Stations are added between the vertices until no leg is longer.</source>
   <translation>Zwischen den Knoten werden Standpunkte eingefügt, bis keine Polygonseite länger ist.</translation>
  </message>
  <message>
   <source>The shift that the job can bear. The verdict compares the deflections' effect with it.</source>
   <translation>Die Verschiebung, die das Projekt verträgt. Die Beurteilung vergleicht den Einfluss der Lotabweichungen damit.</translation>
  </message>
  <message>
   <source>The line then runs at one grade between its portals, and the verdict is on the breakthrough.</source>
   <translation>Die Linie verläuft dann mit gleichbleibender Neigung zwischen ihren Portalen, und beurteilt wird der Durchschlag.</translation>
  </message>
  <message>
   <source>0.5 is the middle. Nearer to 1, the heading from the first portal is the longer one.</source>
   <translation>0,5 ist die Mitte. Näher an 1 ist der Vortrieb vom ersten Portal der längere.</translation>
  </message>
  <message>
   <source>Added at every station. Use it with the terrain part: the total holds the regional deflection already.</source>
   <translation>Wird an jedem Standpunkt addiert. Nur mit dem Geländeanteil verwenden: Die Gesamtlotabweichung enthält den regionalen Anteil schon.</translation>
  </message>
  <message>
   <source>Corrections come in mgon for gon, and in arcseconds for degrees.</source>
   <translation>Korrektionen werden bei Gon in mgon, bei Grad in Bogensekunden angegeben.</translation>
  </message>
  <message>
   <source>The direction of travel, clockwise from north.</source>
   <translation>Die Zugrichtung, im Uhrzeigersinn von Nord.</translation>
  </message>
  <message>
   <source>Metres of rise per 100 m. Negative for a traverse that falls.</source>
   <translation>Meter Anstieg je 100 m. Negativ für einen fallenden Polygonzug.</translation>
  </message>
  <message>
   <source>The shifts are charted up to this distance from the start.</source>
   <translation>Die Verschiebungen werden bis zu dieser Entfernung vom Anfang aufgetragen.</translation>
  </message>
  <message>
   <source>The ellipsoidal model is the rigorous one, and needs a CRS. The flat one knows no curvature or refraction.</source>
   <translation>Das ellipsoidische Modell ist das strenge und benötigt ein KBS. Das kartesische kennt weder Erdkrümmung noch Refraktion.</translation>
  </message>
  <message>
   <source>What fixes the net's position and orientation. A free datum shows the quality of the observations alone.</source>
   <translation>Was Lage und Orientierung des Netzes festlegt. Ein freies Datum zeigt die Qualität der Beobachtungen allein.</translation>
  </message>
  <message>
   <source>Held values are taken as true. Weighted ones may change within their errors, to fit the observations.</source>
   <translation>Festgehaltene Werte gelten als wahr. Gewichtete dürfen sich im Rahmen ihrer Standardabweichungen ändern, um zu den Beobachtungen zu passen.</translation>
  </message>
  <message>
   <source>The id of the point that keeps its coordinates under the datum “One point and one azimuth”.</source>
   <translation>Die ID des Punktes, der beim Datum „Ein Punkt und ein Azimut“ seine Koordinaten behält.</translation>
  </message>
  <message>
   <source>Under the datum “One point and one azimuth”, the bearing to this point stays if no azimuth is observed.</source>
   <translation>Bei der Lagerung „Ein Punkt und ein Azimut“ bleibt die Richtung zu diesem Punkt, wenn kein Azimut beobachtet ist.</translation>
  </message>
  <message>
   <source>A posteriori errors follow the residuals. Choose a priori if the net has little redundancy.</source>
   <translation>Standardabweichungen a posteriori folgen den Verbesserungen. Wählen Sie a priori, wenn das Netz wenig Redundanz hat.</translation>
  </message>
  <message>
   <source>The standard deviation of one observation, used where the table states none.</source>
   <translation>Die Standardabweichung einer Beobachtung; sie gilt, wo die Tabelle keine angibt.</translation>
  </message>
  <message>
   <source>The standard deviation grows with the root of the line's length.</source>
   <translation>Die Standardabweichung wächst mit der Wurzel aus der Länge der Linie.</translation>
  </message>
  <message>
   <source>The second figure of the instrument's data sheet: 2 ppm are 2 mm per kilometre.</source>
   <translation>Die zweite Zahl im Datenblatt des Instruments: 2 ppm sind 2 mm je Kilometer.</translation>
  </message>
  <message>
   <source>How far instrument and target may stand off their marks. It weighs most on short sights.</source>
   <translation>Wie weit Instrument und Ziel neben ihren Marken stehen können. Das wirkt sich bei kurzen Visuren am stärksten aus.</translation>
  </message>
  <message>
   <source>Adds one unknown to all azimuths. The net then needs its orientation from elsewhere.</source>
   <translation>Fügt allen Azimuten eine gemeinsame Unbekannte hinzu. Das Netz benötigt seine Orientierung dann von anderswo.</translation>
  </message>
  <message>
   <source>Adds one unknown factor to all distances. The net then needs its scale from elsewhere.</source>
   <translation>Fügt allen Distanzen einen gemeinsamen unbekannten Faktor hinzu. Das Netz benötigt seinen Maßstab dann von anderswo.</translation>
  </message>
  <message>
   <source>Adds one unknown length to all distances, such as a wrong prism constant.</source>
   <translation>Fügt allen Distanzen eine gemeinsame unbekannte Länge hinzu, etwa eine falsche Prismenkonstante.</translation>
  </message>
  <message>
   <source>Marking changes no result. Rejecting drops the worst observation and adjusts again. The robust estimate rejects too, and then weights doubtful ones down.</source>
   <translation>Markieren ändert kein Ergebnis. Verwerfen streicht die schlechteste Beobachtung und gleicht neu aus. Die robuste Schätzung verwirft ebenfalls und gewichtet dann zweifelhafte herab.</translation>
  </message>
  <message>
   <source>Estimates from the residuals how good each kind of observation is, and weights it so.</source>
   <translation>Schätzt aus den Verbesserungen, wie gut jede Beobachtungsart ist, und gewichtet sie entsprechend.</translation>
  </message>
  <message>
   <source>For the breakthrough error, name the two faces. If empty, the observed lines are taken.</source>
   <translation>Nennen Sie für den Durchschlagsfehler die Punkte der beiden Ortsbrüste. Wenn leer, werden die beobachteten Linien verwendet.</translation>
  </message>
  <message>
   <source>Both fits shift, turn and scale the points. Choose none to compare the coordinates as they are.</source>
   <translation>Beide Einpassungen verschieben, drehen und skalieren die Punkte. Wählen Sie keine, um die Koordinaten unverändert zu vergleichen.</translation>
  </message>
  <message>
   <source>HTML files</source>
   <translation>HTML-Dateien</translation>
  </message>
  <message>
   <source>Report: {algorithm}</source>
   <translation>Bericht: {algorithm}</translation>
  </message>
  <message>
   <source>Height field (empty: Z)</source>
   <translation>Höhenfeld (leer: Z)</translation>
  </message>
  <message>
   <source>Unit of the points' heights</source>
   <translation>Einheit der Punkthöhen</translation>
  </message>
  <message>
   <source>Metres</source>
   <translation>Meter</translation>
  </message>
  <message>
   <source>Feet</source>
   <translation>Fuß</translation>
  </message>
  <message>
   <source>US survey feet</source>
   <translation>US-Vermessungsfuß</translation>
  </message>
  <message>
   <source>Zenith angles</source>
   <translation>Zenitwinkel</translation>
  </message>
  <message>
   <source>Forward only</source>
   <translation>Nur vorwärts</translation>
  </message>
  <message>
   <source>Reciprocal</source>
   <translation>Gegenseitig</translation>
  </message>
  <message>
   <source>Field with ξ, north (arcseconds)</source>
   <translation>Feld mit ξ, Nord (Bogensekunden)</translation>
  </message>
  <message>
   <source>Field with η, east (arcseconds)</source>
   <translation>Feld mit η, Ost (Bogensekunden)</translation>
  </message>
  <message>
   <source>Field with the error of ξ (arcseconds)</source>
   <translation>Feld mit der Standardabweichung von ξ (Bogensekunden)</translation>
  </message>
  <message>
   <source>Field with the error of η (arcseconds)</source>
   <translation>Feld mit der Standardabweichung von η (Bogensekunden)</translation>
  </message>
  <message>
   <source>All files</source>
   <translation>Alle Dateien</translation>
  </message>
  <message>
   <source>“{label}” must lie between {least:g} and {most:g}, not at {value:g}.</source>
   <translation>„{label}“ muss zwischen {least:g} und {most:g} liegen, nicht bei {value:g}.</translation>
  </message>
  <message>
   <source>“{value}” is no valid value for “{label}”.</source>
   <translation>„{value}“ ist kein gültiger Wert für „{label}“.</translation>
  </message>
  <message>
   <source>Cancelled. No result was written.</source>
   <translation>Abgebrochen. Es wurde kein Ergebnis geschrieben.</translation>
  </message>
  <message>
   <source>Height</source>
   <translation>Höhe</translation>
  </message>
  <message>
   <source>{names} and {count} more</source>
   <translation>{names} und {count} weitere</translation>
  </message>
  <message>
   <source>Signs: xi (ξ) and eta (η) are the arcseconds by which the true zenith leans north and east of the ellipsoid normal, counted from true north in any CRS. The zenith, and the arrow on the map, lean away from a mountain.</source>
   <translation>Vorzeichen: xi (ξ) und eta (η) sind die Bogensekunden, um die der wahre Zenit von der Ellipsoidnormalen nach Norden und Osten abweicht, in jedem KBS bezogen auf geographisch Nord. Der Zenit und der Pfeil auf der Karte neigen sich von einem Berg weg.</translation>
  </message>
  <message>
   <source>This is the terrain part of the deflection only. Masses beyond the radius and deep in the Earth can add ten arcseconds and more, which vary little over a few kilometres.</source>
   <translation>Dies ist nur der topographische Anteil der Lotabweichung. Massen außerhalb des Radius und tief in der Erde können zehn Bogensekunden und mehr beitragen, die sich über wenige Kilometer kaum ändern.</translation>
  </message>
  <message>
   <source>This is the total deflection, on the datum of the layer it comes from.</source>
   <translation>Dies ist die Gesamtlotabweichung, im Datum des Layers, aus dem sie stammt.</translation>
  </message>
  <message>
   <source>Under Advanced: a far DEM in any CRS, isostasy, a raster of densities, a bedrock raster with gravel, water or ice above it, and the sea.</source>
   <translation>Unter den fortgeschrittenen Parametern: ein Fernzonen-DGM in beliebigem KBS, Isostasie, ein Dichteraster, ein Raster der Felsoberfläche mit Kies, Wasser oder Eis darüber und das Meer.</translation>
  </message>
  <message>
   <source>The observations are a table as “Import observations” writes it. The points need id, and may have height (else Z), xi, eta, and fixed with the letters of what is known: en, h or enh.</source>
   <translation>Die Beobachtungen sind eine Tabelle, wie „Beobachtungen importieren“ sie schreibt. Die Punkte benötigen id und können height (sonst Z), xi, eta sowie fixed mit den Buchstaben der bekannten Koordinaten haben: en, h oder enh.</translation>
  </message>
  <message>
   <source>Plumbline needs the Python package {package} for this job or its charts. Install python3-{package} with the OSGeo4W setup (Windows) or your package manager (Linux), or run “pip install {package}” with QGIS's own Python. Then restart QGIS.</source>
   <translation>Plumbline benötigt für diese Aufgabe oder ihre Diagramme das Python-Paket {package}. Installieren Sie python3-{package} mit dem OSGeo4W-Setup (Windows) oder Ihrer Paketverwaltung (Linux), oder führen Sie „pip install {package}“ mit dem Python von QGIS aus. Starten Sie QGIS danach neu.</translation>
  </message>
  <message>
   <source>Angle unit</source>
   <translation>Winkeleinheit</translation>
  </message>
  <message>
   <source>As the data say</source>
   <translation>Wie in den Daten angegeben</translation>
  </message>
  <message>
   <source>Gon</source>
   <translation>Gon</translation>
  </message>
  <message>
   <source>Degrees</source>
   <translation>Grad</translation>
  </message>
  <message>
   <source>Least-squares collocation</source>
   <translation>Kollokation nach kleinsten Quadraten</translation>
  </message>
  <message>
   <source>Polynomial</source>
   <translation>Polynom</translation>
  </message>
  <message>
   <source>Fourier series</source>
   <translation>Fourierreihe</translation>
  </message>
  <message>
   <source>Mean of polynomial and Fourier series</source>
   <translation>Mittel aus Polynom und Fourierreihe</translation>
  </message>
  <message>
   <source>Control points with observed deflections</source>
   <translation>Stützpunkte mit beobachteten Lotabweichungen</translation>
  </message>
  <message>
   <source>Height field of the control (empty: Z)</source>
   <translation>Höhenfeld der Stützpunkte (leer: Z)</translation>
  </message>
  <message>
   <source>Method</source>
   <translation>Methode</translation>
  </message>
  <message>
   <source>Degree of the series (empty: by cross-validation)</source>
   <translation>Grad der Reihe (leer: durch Kreuzvalidierung)</translation>
  </message>
  <message>
   <source>Order of the Fourier series (empty: as the degree)</source>
   <translation>Ordnung der Fourierreihe (leer: wie der Grad)</translation>
  </message>
  <message>
   <source>Leave-one-out residuals</source>
   <translation>Leave-one-out-Residuen</translation>
  </message>
  <message>
   <source>Leave-one-out rms (arcseconds)</source>
   <translation>Leave-one-out-RMS (Bogensekunden)</translation>
  </message>
  <message>
   <source>Errors come from the field “{field}”.</source>
   <translation>Die Standardabweichungen stammen aus dem Feld „{field}“.</translation>
  </message>
  <message>
   <source>The control lies at one place only, so it gives a constant offset. The errors rest on a typical covariance, not on these data.</source>
   <translation>Die Stützpunkte liegen nur an einem Ort und liefern daher einen konstanten Versatz. Die Standardabweichungen beruhen auf einer typischen Kovarianz, nicht auf diesen Daten.</translation>
  </message>
  <message>
   <source>Suspected blunder. It stays in the fit: check it, or filter it out.</source>
   <translation>Verdacht auf groben Fehler. Der Punkt bleibt in der Anpassung: Prüfen Sie ihn oder filtern Sie ihn heraus.</translation>
  </message>
  <message>
   <source>Layer “{layer}” is on another datum than the control, and the deflections stay on the control's (“{crs}”). To have them on the layer's own, run “Transform deflections” on the control first.</source>
   <translation>Layer „{layer}“ hat ein anderes Datum als die Stützpunkte, und die Lotabweichungen bleiben in dem der Stützpunkte („{crs}“). Um sie im Datum des Layers zu erhalten, wenden Sie zuerst „Lotabweichungen transformieren“ auf die Stützpunkte an.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no CRS. Set the right one in the layer's properties.</source>
   <translation>Layer „{layer}“ hat kein KBS. Legen Sie das richtige in den Layereigenschaften fest.</translation>
  </message>
  <message>
   <source>There is no transformation from “{source}” to “{target}”.</source>
   <translation>Es gibt keine Transformation von „{source}“ nach „{target}“.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has coordinates in feet, but its heights are read as metres. If they are feet, set “{label}”.</source>
   <translation>Layer „{layer}“ hat Koordinaten in Fuß, seine Höhen werden aber als Meter gelesen. Sind es Fuß, stellen Sie „{label}“ ein.</translation>
  </message>
  <message>
   <source>Transformation: {name}. Accuracy: {metres} m.</source>
   <translation>Transformation: {name}. Genauigkeit: {metres} m.</translation>
  </message>
  <message>
   <source>It follows the datum transformation that the project sets.</source>
   <translation>Die im Projekt festgelegte Datumstransformation wird befolgt.</translation>
  </message>
  <message>
   <source>A better transformation exists, but its grid file is not installed.</source>
   <translation>Es gibt eine bessere Transformation, aber ihre Gitterdatei ist nicht installiert.</translation>
  </message>
  <message>
   <source>The transformation does not reach there.</source>
   <translation>Die Transformation reicht nicht bis dorthin.</translation>
  </message>
  <message>
   <source>Outside the transformation's area of use.</source>
   <translation>Außerhalb des Gültigkeitsbereichs der Transformation.</translation>
  </message>
  <message>
   <source>The results are total deflections on the datum of “{crs}”.</source>
   <translation>Die Ergebnisse sind Gesamtlotabweichungen im Datum von „{crs}“.</translation>
  </message>
  <message>
   <source>{name}, for “{area}”, differs by {change:.2f}″</source>
   <translation>{name}, für „{area}“, weicht um {change:.2f}″ ab</translation>
  </message>
  <message>
   <source>The transformation used is meant for “{area}”, but the points may lie in another's area: {rivals}. Stated errors allow for that. Choose the right one under Project Properties, Transformations.</source>
   <translation>Die verwendete Transformation ist für „{area}“ bestimmt, aber die Punkte liegen vielleicht im Gebiet einer anderen: {rivals}. Die angegebenen Standardabweichungen berücksichtigen das. Wählen Sie die richtige unter Projekteigenschaften, Transformationen.</translation>
  </message>
  <message>
   <source>Layer “{layer}” holds patches of the value {value:g} behind a cliff, which are taken as no-data: {count} cells where they were first met.</source>
   <translation>Layer „{layer}“ enthält hinter einer Steilkante Flächen mit dem Wert {value:g}, die als Leerwerte gelten: {count} Zellen an der ersten Fundstelle.</translation>
  </message>
  <message>
   <source>If they are real, set “{label}”.</source>
   <translation>Falls sie echt sind, setzen Sie „{label}“.</translation>
  </message>
  <message>
   <source>Layer “{layer}” holds no geoid heights in metres.</source>
   <translation>Layer „{layer}“ enthält keine Geoidhöhen in Metern.</translation>
  </message>
  <message>
   <source>Layer “{layer}” holds several grids. Each point takes the finest that reaches two cells beyond it.</source>
   <translation>Layer „{layer}“ enthält mehrere Raster. Jeder Punkt verwendet das feinste, das zwei Zellen über ihn hinausreicht.</translation>
  </message>
  <message>
   <source>It cannot be told whether the heights of “{layer}” count from the ellipsoid of “{crs}” or from that of GNSS: at best they lie {misfit:.1f} m from EGM2008. Use the raster in the CRS it was published in, or name the CRS that its heights refer to (GEOID_CRS).</source>
   <translation>Es ist nicht zu erkennen, ob sich die Höhen von „{layer}“ auf das Ellipsoid von „{crs}“ oder auf das von GNSS beziehen: Bestenfalls liegen sie {misfit:.1f} m von EGM2008 entfernt. Verwenden Sie das Raster in dem KBS, in dem es veröffentlicht wurde, oder nennen Sie das KBS, auf das sich seine Höhen beziehen (GEOID_CRS).</translation>
  </message>
  <message>
   <source>The heights of “{layer}” are taken to count from the ellipsoid of “{frame}”, not of its own CRS: there they fit EGM2008 within {misfit:.1f} m.</source>
   <translation>Die Höhen von „{layer}“ werden auf das Ellipsoid von „{frame}“ bezogen, nicht auf das seines eigenen KBS: Dort passen sie auf {misfit:.1f} m zu EGM2008.</translation>
  </message>
  <message>
   <source>The heights of “{layer}” count from the ellipsoid of its own datum, “{frame}”.</source>
   <translation>Die Höhen von „{layer}“ beziehen sich auf das Ellipsoid seines eigenen Datums, „{frame}“.</translation>
  </message>
  <message>
   <source>The heights of “{layer}” lie {misfit:.1f} m from EGM2008. Check that they are metres above the ellipsoid of “{frame}”.</source>
   <translation>Die Höhen von „{layer}“ liegen {misfit:.1f} m von EGM2008 entfernt. Prüfen Sie, ob es Meter über dem Ellipsoid von „{frame}“ sind.</translation>
  </message>
  <message>
   <source>Layer “{layer}” is a staircase of level patches, as resampling by nearest neighbour or coarse rounding leaves it, so its slopes are lost. Use the geoid as it was published, or warp it with cubic resampling.</source>
   <translation>Layer „{layer}“ ist eine Treppe aus waagerechten Flächen, wie sie Abtastung mit dem nächsten Nachbarn oder grobes Runden hinterlässt; seine Neigungen sind daher verloren. Verwenden Sie das Geoid so, wie es veröffentlicht wurde, oder projizieren Sie es mit kubischer Abtastung um.</translation>
  </message>
  <message>
   <source>Geoid (orthometric heights)</source>
   <translation>Geoid (orthometrische Höhen)</translation>
  </message>
  <message>
   <source>Quasigeoid (normal heights)</source>
   <translation>Quasigeoid (Normalhöhen)</translation>
  </message>
  <message>
   <source>Levelled heights count from the</source>
   <translation>Bezugsfläche der nivellierten Höhen</translation>
  </message>
  <message>
   <source>CRS that the geoid heights refer to (empty: find it out)</source>
   <translation>KBS, auf das sich die Geoidhöhen beziehen (leer: ermitteln)</translation>
  </message>
  <message>
   <source>National geoid (empty: the built-in model)</source>
   <translation>Nationales Geoid (leer: das eingebaute Modell)</translation>
  </message>
  <message>
   <source>CRS of GNSS heights and baselines (empty: the layer's datum)</source>
   <translation>KBS der GNSS-Höhen und Basislinien (leer: das Datum des Layers)</translation>
  </message>
  <message>
   <source>Ellipsoidal heights are taken to count from the ellipsoid of “{datum}”. Those from GNSS count from another, which lies tens of metres off and is tilted: for them, set “{label}” (GNSS_CRS).</source>
   <translation>Ellipsoidische Höhen werden auf das Ellipsoid von „{datum}“ bezogen. Höhen aus GNSS beziehen sich auf ein anderes, das um Dutzende Meter versetzt und geneigt ist: Setzen Sie für diese „{label}“ (GNSS_CRS).</translation>
  </message>
  <message>
   <source>No value in “h_ellips” or “h_level”.</source>
   <translation>Kein Wert in „h_ellips“ oder „h_level“.</translation>
  </message>
  <message>
   <source>Gravity model (empty: the built-in EGM2008)</source>
   <translation>Schweremodell (leer: das eingebaute EGM2008)</translation>
  </message>
  <message>
   <source>Model {name} to degree {degree}.</source>
   <translation>Modell {name} bis Grad {degree}.</translation>
  </message>
  <message>
   <source>The model is time-variable. It is read at its reference epoch: {epochs}.</source>
   <translation>Das Modell ist zeitvariabel. Es wird zu seiner Referenzepoche gelesen: {epochs}.</translation>
  </message>
  <message>
   <source>The model's file lacks {count} coefficients; they count as 0.</source>
   <translation>In der Modelldatei fehlen {count} Koeffizienten; sie zählen als 0.</translation>
  </message>
  <message>
   <source>The model is cut at degree {degree}, which can make it wrong by several arcseconds at high latitudes. Use all its degrees: EGM2008 and models like it need 2190.</source>
   <translation>Das Modell wird bei Grad {degree} abgeschnitten, wodurch es in hohen Breiten um mehrere Bogensekunden falsch sein kann. Verwenden Sie alle seine Grade: EGM2008 und ähnliche Modelle benötigen 2190.</translation>
  </message>
  <message>
   <source>The heights are ellipsoidal (GNSS)</source>
   <translation>Die Höhen sind ellipsoidisch (GNSS)</translation>
  </message>
  <message>
   <source>Layer “{layer}”: the heights lie about {metres:+.0f} m from the DEM, as the geoid does from the ellipsoid. They seem to be ellipsoidal (GNSS) heights, but are used as heights above the sea.</source>
   <translation>Layer „{layer}“: Die Höhen liegen etwa {metres:+.0f} m vom DGM entfernt, so wie das Geoid vom Ellipsoid. Sie scheinen ellipsoidische Höhen (GNSS) zu sein, werden aber als Höhen über dem Meer verwendet.</translation>
  </message>
  <message>
   <source>Layer “{layer}”: the heights count as ellipsoidal, but lie on the DEM, although the geoid is at {metres:+.0f} m. They seem to be heights above the sea.</source>
   <translation>Layer „{layer}“: Die Höhen gelten als ellipsoidisch, liegen aber auf dem DGM, obwohl das Geoid bei {metres:+.0f} m liegt. Sie scheinen Höhen über dem Meer zu sein.</translation>
  </message>
  <message>
   <source>For the deflections they stay on the DEM.</source>
   <translation>Für die Lotabweichungen bleiben sie auf dem DGM.</translation>
  </message>
  <message>
   <source>Layer “{layer}”: ellipsoidal heights are taken to count from the ellipsoid of {datum}.</source>
   <translation>Layer „{layer}“: Ellipsoidische Höhen werden auf das Ellipsoid von {datum} bezogen.</translation>
  </message>
  <message>
   <source>That puts the stations on the DEM.</source>
   <translation>Damit liegen die Standpunkte auf dem DGM.</translation>
  </message>
  <message>
   <source>Those from GNSS differ from that by {gap:.0f} m.</source>
   <translation>Höhen aus GNSS weichen davon um {gap:.0f} m ab.</translation>
  </message>
  <message>
   <source>Check “{label}” ({name}).</source>
   <translation>Prüfen Sie „{label}“ ({name}).</translation>
  </message>
  <message>
   <source>Layer “{layer}” is no line layer.</source>
   <translation>Layer „{layer}“ ist kein Linienlayer.</translation>
  </message>
  <message>
   <source>No geometry.</source>
   <translation>Keine Geometrie.</translation>
  </message>
  <message>
   <source>Layer “{layer}” says that it holds depths, so its signs are turned.</source>
   <translation>Layer „{layer}“ gibt an, dass er Tiefen enthält, daher werden seine Vorzeichen umgekehrt.</translation>
  </message>
  <message>
   <source>Layer “{layer}” holds the value {value:g}, which is taken as no-data.</source>
   <translation>Layer „{layer}“ enthält den Wert {value:g}, der als Leerwert behandelt wird.</translation>
  </message>
  <message>
   <source>Layer “{layer}” holds a height of {height:.0f} m, which no place on Earth has. If its heights are feet, set “{label}”; if the value means no-data, declare it.</source>
   <translation>Layer „{layer}“ enthält eine Höhe von {height:.0f} m, die es nirgends auf der Erde gibt. Sind seine Höhen in Fuß angegeben, stellen Sie „{label}“ ein; ist der Wert ein Leerwert, legen Sie ihn als solchen fest.</translation>
  </message>
  <message>
   <source>Layer “{layer}” says that its unit is “{unit}”, but “{label}” overrides that.</source>
   <translation>Layer „{layer}“ gibt „{unit}“ als Einheit an, aber „{label}“ hat Vorrang.</translation>
  </message>
  <message>
   <source>Layer “{layer}” states no unit, so it has the DEM's.</source>
   <translation>Layer „{layer}“ gibt keine Einheit an, daher gilt die des DGM.</translation>
  </message>
  <message>
   <source>Layer “{layer}” looks like a hillshade, and a picture is no DEM. If its values from 0 to 255 are heights, set “{label}”.</source>
   <translation>Layer „{layer}“ sieht wie eine Schummerung aus, und ein Bild ist kein DGM. Falls seine Werte von 0 bis 255 Höhen sind, setzen Sie „{label}“.</translation>
  </message>
  <message>
   <source>Layer “{layer}” holds only values from 0 to 255. They are read as heights: check that it is no picture.</source>
   <translation>Layer „{layer}“ enthält nur Werte von 0 bis 255. Sie werden als Höhen gelesen: Stellen Sie sicher, dass er kein Bild ist.</translation>
  </message>
  <message>
   <source>Layer “{layer}” holds several grids, and masses are summed over the first. Add another as a layer of its own to use it.</source>
   <translation>Layer „{layer}“ enthält mehrere Raster, und die Massen werden über das erste summiert. Um ein anderes zu verwenden, fügen Sie es als eigenen Layer hinzu.</translation>
  </message>
  <message>
   <source>DEM</source>
   <translation>DGM</translation>
  </message>
  <message>
   <source>Far DEM, for beyond the DEM's edge and its voids</source>
   <translation>Fernzonen-DGM, für das Gebiet jenseits des DGM-Rands und für dessen Lücken</translation>
  </message>
  <message>
   <source>Radius in metres (empty: what the DEM allows, 10 to 166.7 km)</source>
   <translation>Radius in Metern (leer: so weit das DGM reicht, 10 bis 166,7 km)</translation>
  </message>
  <message>
   <source>Density of the rock (kg/m³)</source>
   <translation>Gesteinsdichte (kg/m³)</translation>
  </message>
  <message>
   <source>Surface of the DEM</source>
   <translation>Oberfläche des DGM</translation>
  </message>
  <message>
   <source>Smooth near the station</source>
   <translation>Glatt in Standpunktnähe</translation>
  </message>
  <message>
   <source>Flat-topped cells</source>
   <translation>Zellen mit horizontaler Deckfläche</translation>
  </message>
  <message>
   <source>As the file says, else metres</source>
   <translation>Wie in der Datei angegeben, sonst Meter</translation>
  </message>
  <message>
   <source>Unit of the DEM's heights</source>
   <translation>Einheit der Höhen des DGM</translation>
  </message>
  <message>
   <source>Unit of the far DEM's heights</source>
   <translation>Einheit der Höhen des Fernzonen-DGM</translation>
  </message>
  <message>
   <source>Isostasy</source>
   <translation>Isostasie</translation>
  </message>
  <message>
   <source>None</source>
   <translation>Keine</translation>
  </message>
  <message>
   <source>Compensation depth in metres (empty: Pratt 113700, Airy 30000)</source>
   <translation>Ausgleichstiefe in Metern (leer: Pratt 113700, Airy 30000)</translation>
  </message>
  <message>
   <source>Densities of the rock (kg/m³)</source>
   <translation>Gesteinsdichten (kg/m³)</translation>
  </message>
  <message>
   <source>Heights of the bedrock, in the DEM's unit</source>
   <translation>Höhen der Felsoberfläche, in der Einheit des DGM</translation>
  </message>
  <message>
   <source>Density above the bedrock (kg/m³; gravel 1900, water 1000, ice 917)</source>
   <translation>Dichte über der Felsoberfläche (kg/m³; Kies 1900, Wasser 1000, Eis 917)</translation>
  </message>
  <message>
   <source>Ground below sea level lies under water</source>
   <translation>Gelände unter dem Meeresspiegel liegt unter Wasser</translation>
  </message>
  <message>
   <source>Do not look for the sea in the DEM</source>
   <translation>Im DGM nicht nach dem Meer suchen</translation>
  </message>
  <message>
   <source>Constant patches behind a cliff are real, not no-data</source>
   <translation>Konstante Flächen hinter einer Steilkante sind echt, keine Leerwerte</translation>
  </message>
  <message>
   <source>“{label}” is not used without a DEM. If you have only one, give it as the DEM.</source>
   <translation>„{label}“ wird ohne DGM nicht verwendet. Wenn Sie nur eines haben, geben Sie es als DGM an.</translation>
  </message>
  <message>
   <source>Layer “{layer}”, {features}: {problem}</source>
   <translation>Layer „{layer}“, {features}: {problem}</translation>
  </message>
  <message>
   <source>Left without a result (NULL).</source>
   <translation>Bleibt ohne Ergebnis (NULL).</translation>
  </message>
  <message>
   <source>Layer “{layer}” lacks the column “station” or “target”. For a file with title rows or another encoding, run “Import observations” first.</source>
   <translation>Im Layer „{layer}“ fehlt die Spalte „station“ oder „target“. Führen Sie bei einer Datei mit Titelzeilen oder anderer Kodierung zuerst „Beobachtungen importieren“ aus.</translation>
  </message>
  <message>
   <source>The column “use” holds neither yes nor no, so the row is used.</source>
   <translation>Die Spalte „use“ enthält weder ja noch nein, daher wird die Zeile verwendet.</translation>
  </message>
  <message>
   <source>The column “plumb” must hold 1, 0 or nothing.</source>
   <translation>Die Spalte „plumb“ muss 1, 0 oder nichts enthalten.</translation>
  </message>
  <message>
   <source>The column “use” leaves out every row of “{layer}”.</source>
   <translation>Die Spalte „use“ schließt alle Zeilen von „{layer}“ aus.</translation>
  </message>
  <message>
   <source>Left out by the column “use”: {names}.</source>
   <translation>Durch die Spalte „use“ ausgeschlossen: {names}.</translation>
  </message>
  <message>
   <source>The column “unit” names another unit. The chosen one is used.</source>
   <translation>Die Spalte „unit“ nennt eine andere Einheit als die gewählte; die gewählte wird verwendet.</translation>
  </message>
  <message>
   <source>The angle unit is not known. Choose it, or add a column “unit” with gon, deg or dms.</source>
   <translation>Die Winkeleinheit ist unbekannt. Wählen Sie sie aus oder fügen Sie eine Spalte „unit“ mit gon, deg oder dms hinzu.</translation>
  </message>
  <message>
   <source>Layer “{layer}” holds no measurement. The columns for them are: {names}.</source>
   <translation>Layer „{layer}“ enthält keine Messwerte. Die Spalten dafür sind: {names}.</translation>
  </message>
  <message>
   <source>No measurement in this row.</source>
   <translation>Kein Messwert in dieser Zeile.</translation>
  </message>
  <message>
   <source>The station or the target is missing.</source>
   <translation>Der Standpunkt oder der Zielpunkt fehlt.</translation>
  </message>
  <message>
   <source>A station cannot sight itself.</source>
   <translation>Ein Standpunkt kann sich nicht selbst anzielen.</translation>
  </message>
  <message>
   <source>An angle needs its backsight.</source>
   <translation>Ein Winkel benötigt seinen Rückblick.</translation>
  </message>
  <message>
   <source>A distance must be more than 0.</source>
   <translation>Eine Distanz muss größer als 0 sein.</translation>
  </message>
  <message>
   <source>An angle exceeds the full circle. Check the angle unit.</source>
   <translation>Ein Winkel überschreitet den Vollkreis. Prüfen Sie die Winkeleinheit.</translation>
  </message>
  <message>
   <source>A baseline needs vec_x, vec_y and vec_z.</source>
   <translation>Eine Basislinie benötigt vec_x, vec_y und vec_z.</translation>
  </message>
  <message>
   <source>The row is marked “plumb”, but its sight is not vertical.</source>
   <translation>Die Zeile ist mit „plumb“ gekennzeichnet, aber ihre Visur ist nicht lotrecht.</translation>
  </message>
  <message>
   <source>The error in “{field}” must be more than 0.</source>
   <translation>Die Standardabweichung in „{field}“ muss größer als 0 sein.</translation>
  </message>
  <message>
   <source>Layer “{layer}” is no point layer. Make one of it, for example with “Create points layer from table”.</source>
   <translation>Layer „{layer}“ ist kein Punktlayer. Erzeugen Sie daraus einen, zum Beispiel mit „Punktlayer aus Tabelle erzeugen“.</translation>
  </message>
  <message>
   <source>Several points in one feature; split them into single parts.</source>
   <translation>Mehrere Punkte in einem Objekt; zerlegen Sie es in Einzelteile.</translation>
  </message>
  <message>
   <source>The coordinates do not fit the layer's CRS. Check it, and the order of the axes.</source>
   <translation>Die Koordinaten passen nicht zum KBS des Layers. Prüfen Sie das KBS und die Achsenreihenfolge.</translation>
  </message>
  <message>
   <source>The height is read in another unit than when “station_h” was written. Check whether it is in feet.</source>
   <translation>Die Höhe wird in einer anderen Einheit gelesen als beim Schreiben von „station_h“. Prüfen Sie, ob sie in Fuß vorliegt.</translation>
  </message>
  <message>
   <source>The height is impossible and counts as missing.</source>
   <translation>Die Höhe ist unmöglich und gilt als fehlend.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has the column “{field}”, but it is not used for the heights.</source>
   <translation>Layer „{layer}“ hat die Spalte „{field}“, aber sie wird nicht für die Höhen verwendet.</translation>
  </message>
  <message>
   <source>If it holds them, choose it as “{label}” ({name}).</source>
   <translation>Falls sie diese enthält, wählen Sie sie als „{label}“ ({name}).</translation>
  </message>
  <message>
   <source>If it holds them, rename it to “height”.</source>
   <translation>Falls sie diese enthält, benennen Sie sie in „height“ um.</translation>
  </message>
  <message>
   <source>Heights come from the field “{field}”.</source>
   <translation>Die Höhen stammen aus dem Feld „{field}“.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no heights. Choose its height field, or give its points Z values.</source>
   <translation>Layer „{layer}“ hat keine Höhen. Wählen Sie sein Höhenfeld oder geben Sie seinen Punkten Z-Werte.</translation>
  </message>
  <message>
   <source>A deflection above {limit}″ is impossible and counts as missing. Give arcseconds.</source>
   <translation>Eine Lotabweichung über {limit}″ ist unmöglich und gilt als fehlend. Geben Sie Bogensekunden an.</translation>
  </message>
  <message>
   <source>No value in “{xi}” or “{eta}”. Compute the deflections first.</source>
   <translation>Kein Wert in „{xi}“ oder „{eta}“. Berechnen Sie zuerst die Lotabweichungen.</translation>
  </message>
  <message>
   <source>The same value is repeated in the order field “{field}”. Make the values unique, or choose the field that tells the traverses apart.</source>
   <translation>Im Reihenfolgefeld „{field}“ kommt derselbe Wert mehrfach vor. Machen Sie die Werte eindeutig oder wählen Sie das Feld, das die Polygonzüge unterscheidet.</translation>
  </message>
  <message>
   <source>The leg between these stations has zero length. Remove one of the two.</source>
   <translation>Die Polygonseite zwischen diesen Standpunkten hat die Länge null. Entfernen Sie einen der beiden.</translation>
  </message>
  <message>
   <source>The layer for “{label}” cannot be opened.</source>
   <translation>Der Layer für „{label}“ kann nicht geöffnet werden.</translation>
  </message>
  <message>
   <source>The unit and the other notes in the file of layer “{layer}” cannot be read.</source>
   <translation>Die Einheit und die übrigen Angaben in der Datei des Layers „{layer}“ lassen sich nicht lesen.</translation>
  </message>
  <message>
   <source>Layer “{layer}” is a picture, such as a web map, a hillshade or heights coded as colours. Use the raster that holds the values themselves.</source>
   <translation>Layer „{layer}“ ist ein Bild, etwa eine Webkarte, eine Schummerung oder farbcodierte Höhen. Verwenden Sie das Raster, das die Werte selbst enthält.</translation>
  </message>
  <message>
   <source>Layer “{layer}” gives its values in “{unit}”, which is no known unit for them. Check that it is the right layer. Then choose the unit in the dialog, or correct it in the file.</source>
   <translation>Layer „{layer}“ gibt seine Werte in „{unit}“ an, was dafür keine bekannte Einheit ist. Prüfen Sie, ob es der richtige Layer ist. Wählen Sie dann die Einheit im Dialog oder berichtigen Sie sie in der Datei.</translation>
  </message>
  <message>
   <source>Layer “{layer}” states “{unit}” for its band and “{other}” in its CRS. The band's unit is used.</source>
   <translation>Layer „{layer}“ gibt „{unit}“ für seinen Kanal und „{other}“ in seinem KBS an. Die Einheit des Kanals wird verwendet.</translation>
  </message>
  <message>
   <source>Layer “{layer}” says that its heights are feet.</source>
   <translation>Layer „{layer}“ gibt an, dass seine Höhen in Fuß vorliegen.</translation>
  </message>
  <message>
   <source>Layer “{layer}” says that its unit is “{unit}”.</source>
   <translation>Layer „{layer}“ gibt „{unit}“ als Einheit an.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no band {band} with cells of a fixed size. Choose another band, or export the layer as a GeoTIFF.</source>
   <translation>Layer „{layer}“ hat keinen Kanal {band} mit Zellen fester Größe. Wählen Sie einen anderen Kanal oder exportieren Sie den Layer als GeoTIFF.</translation>
  </message>
  <message>
   <source>The service behind layer “{layer}” sent no values: {reason} Try again, or save the layer as a GeoTIFF.</source>
   <translation>Der Dienst hinter Layer „{layer}“ hat keine Werte gesendet: {reason} Versuchen Sie es erneut oder speichern Sie den Layer als GeoTIFF.</translation>
  </message>
  <message>
   <source>Layer “{layer}” cannot be read. Its file may be damaged, or a tile of it missing.</source>
   <translation>Layer „{layer}“ kann nicht gelesen werden. Seine Datei ist möglicherweise beschädigt, oder es fehlt eine Kachel.</translation>
  </message>
  <message>
   <source>ξ and η are on the datum “{old}” and the layer is on “{new}”. They are used as they are, and may be several arcseconds off. Compute them anew.</source>
   <translation>ξ und η liegen im Datum „{old}“ vor, der Layer in „{new}“. Sie werden unverändert verwendet und können um mehrere Bogensekunden falsch sein. Berechnen Sie sie neu.</translation>
  </message>
  <message>
   <source>ξ and η are on the datum “{old}”, and are brought to the layer's, “{new}”.</source>
   <translation>ξ und η liegen im Datum „{old}“ vor und werden in das des Layers, „{new}“, überführt.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no data beyond a shore. That is taken as sea, of height 0 and unknown depth. If it is land, set “{label}”.</source>
   <translation>Layer „{layer}“ hat jenseits einer Küste keine Daten. Das gilt als Meer mit der Höhe 0 und unbekannter Tiefe. Falls es Land ist, setzen Sie „{label}“.</translation>
  </message>
  <message>
   <source>Layer “{layer}” seems to hold the sea floor, down to {depth:.0f} m or more.</source>
   <translation>Layer „{layer}“ scheint den Meeresboden zu enthalten, bis hinab auf {depth:.0f} m oder mehr.</translation>
  </message>
  <message>
   <source>It is put under water. If it is dry land, set “{label}”.</source>
   <translation>Er wird unter Wasser gesetzt. Falls es trockenes Land ist, setzen Sie „{label}“.</translation>
  </message>
  <message>
   <source>It counts as a dry basin, which can cost several arcseconds at a coast. If it is the sea, set “{label}” (SEA).</source>
   <translation>Er gilt als trockenes Becken, was an einer Küste mehrere Bogensekunden kosten kann. Falls es das Meer ist, setzen Sie „{label}“ (SEA).</translation>
  </message>
  <message>
   <source>ξ and η hold the terrain part only, but are used as the total, which can differ by 10″ and more. Run “All in one: total deflections” on the points first.</source>
   <translation>ξ und η enthalten nur den topographischen Anteil, werden aber als Gesamtlotabweichung verwendet, die um 10″ und mehr abweichen kann. Führen Sie zuerst „Alles in einem: Gesamtlotabweichungen“ für die Punkte aus.</translation>
  </message>
  <message>
   <source>xi_sd, eta_sd and corr_len cannot be negative.</source>
   <translation>xi_sd, eta_sd und corr_len dürfen nicht negativ sein.</translation>
  </message>
  <message>
   <source>No value in “corr_len”, so the errors are taken to be correlated over {length:.0f} m.</source>
   <translation>Kein Wert in „corr_len“, daher gelten die Fehler als über {length:.0f} m korreliert.</translation>
  </message>
  <message>
   <source>Geodetic datum</source>
   <translation>Geodätisches Datum</translation>
  </message>
  <message>
   <source>Ellipsoid</source>
   <translation>Ellipsoid</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no heights: its points stand on the DEM.</source>
   <translation>Layer „{layer}“ hat keine Höhen: Seine Punkte liegen auf dem DGM.</translation>
  </message>
  <message>
   <source>Outside the DEM “{dem}”.</source>
   <translation>Außerhalb des DGM „{dem}“.</translation>
  </message>
  <message>
   <source>East and north seem to be swapped.</source>
   <translation>Ost und Nord scheinen vertauscht zu sein.</translation>
  </message>
  <message>
   <source>Check the CRS of both layers.</source>
   <translation>Prüfen Sie das KBS beider Layer.</translation>
  </message>
  <message>
   <source>The DEM “{dem}” has no data there.</source>
   <translation>Das DGM „{dem}“ hat dort keine Daten.</translation>
  </message>
  <message>
   <source>Only the far DEM “{dem}” has heights there, so the result is as coarse as it is.</source>
   <translation>Nur das Fernzonen-DGM „{dem}“ hat dort Höhen, daher ist das Ergebnis so grob wie dieses.</translation>
  </message>
  <message>
   <source>The height is up to {gap:.0f} m from the DEM and is used as given.</source>
   <translation>Die Höhe weicht bis zu {gap:.0f} m vom DGM ab und wird wie angegeben verwendet.</translation>
  </message>
  <message>
   <source>One of the two seems to be in feet: check the units of the heights.</source>
   <translation>Eines von beiden scheint in Fuß vorzuliegen: Prüfen Sie die Einheiten der Höhen.</translation>
  </message>
  <message>
   <source>That is right in a tunnel or on a sharp summit; otherwise check the heights.</source>
   <translation>In einem Tunnel oder auf einem spitzen Gipfel ist das richtig; prüfen Sie andernfalls die Höhen.</translation>
  </message>
  <message>
   <source>Layer “{layer}”, {name}: nearest to the terrain's edge, it limits the radius of all stations to {radius:.0f} m.</source>
   <translation>Layer „{layer}“, {name}: Dieser Punkt liegt dem Geländerand am nächsten und begrenzt den Radius aller Standpunkte auf {radius:.0f} m.</translation>
  </message>
  <message>
   <source>Low coverage: the DEM fills as little as {share:.0%} of the disc of radius {radius:.0f} m. The attraction of the missing terrain is not in the result. Add a far DEM; “Download a DEM” fetches one.</source>
   <translation>Geringe Abdeckung: Das DGM füllt teils nur {share:.0%} der Kreisfläche mit dem Radius {radius:.0f} m. Die Anziehung des fehlenden Geländes ist im Ergebnis nicht enthalten. Fügen Sie ein Fernzonen-DGM hinzu; „DGM herunterladen“ beschafft eines.</translation>
  </message>
  <message>
   <source>The points have no ξ and η, so there is only a result without deflections. Choose a DEM to have them computed.</source>
   <translation>Die Punkte haben kein ξ und η, daher gibt es nur ein Ergebnis ohne Lotabweichungen. Wählen Sie ein DGM, um sie berechnen zu lassen.</translation>
  </message>
  <message>
   <source>With a DEM, points without xi and eta get total deflections from the built-in EGM2008 and the terrain; new points are placed first. Given values stay. The DEM should reach 25 km beyond the survey.</source>
   <translation>Mit einem DGM erhalten Punkte ohne xi und eta Gesamtlotabweichungen aus dem eingebauten EGM2008 und dem Gelände; Neupunkte werden zuvor genähert bestimmt. Vorgegebene Werte bleiben erhalten. Das DGM sollte 25 km über das Messgebiet hinausreichen.</translation>
  </message>
  <message>
   <source>All points have ξ and η, so the DEM is not used.</source>
   <translation>Alle Punkte haben ξ und η, daher wird das DGM nicht verwendet.</translation>
  </message>
  <message>
   <source>Not stated</source>
   <translation>Nicht angegeben</translation>
  </message>
  <message>
   <source>±{least:.2f}″ to ±{most:.2f}″</source>
   <translation>±{least:.2f}″ bis ±{most:.2f}″</translation>
  </message>
  <message>
   <source>Given deflections</source>
   <translation>Vorgegebene Lotabweichungen</translation>
  </message>
  <message>
   <source>Error of the given ξ and η</source>
   <translation>Standardabweichung der vorgegebenen ξ und η</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no CRS or no point with coordinates, so the survey cannot be placed on the DEM. Set its CRS and give known points, or leave the DEM out.</source>
   <translation>Layer „{layer}“ hat kein KBS oder keinen Punkt mit Koordinaten, daher kann die Messung nicht auf dem DGM verortet werden. Legen Sie sein KBS fest und geben Sie bekannte Punkte an, oder lassen Sie das DGM weg.</translation>
  </message>
  <message>
   <source>These stations cannot be placed on the DEM: {names}. That takes two known points, or one with an azimuth and a distance, and sights that tie the stations to them.</source>
   <translation>Diese Standpunkte können nicht auf dem DGM verortet werden: {names}. Dazu braucht es zwei bekannte Punkte oder einen mit Azimut und Distanz sowie Visuren, die die Standpunkte daran anschließen.</translation>
  </message>
  <message>
   <source>{count} targets that are no stations take the deflection of a point nearby.</source>
   <translation>{count} Zielpunkte, die keine Standpunkte sind, übernehmen die Lotabweichung eines nahen Punktes.</translation>
  </message>
  <message>
   <source>No point has a height other than 0, so all are taken to stand on the DEM.</source>
   <translation>Kein Punkt hat eine andere Höhe als 0, daher gelten alle als auf dem DGM stehend.</translation>
  </message>
  <message>
   <source>Only one of ξ and η is given at {names}, so both are computed.</source>
   <translation>Bei {names} ist nur ξ oder nur η angegeben, daher werden beide berechnet.</translation>
  </message>
  <message>
   <source>Points with computed deflections</source>
   <translation>Punkte mit berechneten Lotabweichungen</translation>
  </message>
  <message>
   <source>Points that take the geoid's slope</source>
   <translation>Punkte, die die Geoidneigung übernehmen</translation>
  </message>
  <message>
   <source>No ξ and η at {names}: those of the nearest point are used.</source>
   <translation>Kein ξ und η in {names}: Es werden die des nächstgelegenen Punktes verwendet.</translation>
  </message>
  <message>
   <source>The ± is too small: {names} have no deflection with an error of their own.</source>
   <translation>Das ± ist zu klein: {names} haben keine Lotabweichung mit eigener Standardabweichung.</translation>
  </message>
  <message>
   <source>The field h_type (ellipsoidal or levelled) overrides the kind of a point's height. height is of the chosen kind, h_ellips is above the layer's ellipsoid, and h_level is that minus the geoid: the raster, else the built-in one with the DEM. height_dif then counts as a difference of h_level, so raw levelling needs its orthometric or normal correction.</source>
   <translation>Das Feld h_type (ellipsoidal oder levelled) legt die Höhenart eines Punktes vorrangig fest. height hat die gewählte Art, h_ellips ist die Höhe über dem Ellipsoid des Layers, und h_level ist diese minus Geoid: das Raster, sonst das eingebaute mit dem DGM. height_dif gilt dann als Differenz von h_level, daher benötigt ein rohes Nivellement seine orthometrische Korrektion oder Normalkorrektion.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no CRS or no point with coordinates, which a geoid and heights of both kinds need. Set its CRS and give known points.</source>
   <translation>Layer „{layer}“ hat kein KBS oder keinen Punkt mit Koordinaten, was ein Geoid und Höhen beider Arten aber erfordern. Legen Sie sein KBS fest und geben Sie bekannte Punkte an.</translation>
  </message>
  <message>
   <source>GNSS vectors meet levelled heights, but the net has no place on the Earth, so the geoid counts as flat. That costs up to 5 cm per kilometre in mountains.</source>
   <translation>GNSS-Vektoren treffen auf nivellierte Höhen, aber das Netz ist auf der Erde nicht verortet, daher gilt das Geoid als flach. Das kostet im Gebirge bis zu 5 cm je Kilometer.</translation>
  </message>
  <message>
   <source>The field “h_type” must hold ellipsoidal or levelled.</source>
   <translation>Das Feld „h_type“ muss ellipsoidal oder levelled enthalten.</translation>
  </message>
  <message>
   <source>There is no geoid height at {names}.</source>
   <translation>Bei {names} gibt es keine Geoidhöhe.</translation>
  </message>
  <message>
   <source>{names}: no position, so the geoid height is that of a neighbour.</source>
   <translation>{names}: keine Lage, daher gilt die Geoidhöhe eines Nachbarpunkts.</translation>
  </message>
  <message>
   <source>Without ξ, η or a DEM, the angles are reduced by the geoid's slope. In mountains that is several arcseconds off the plumb line at the surface.</source>
   <translation>Ohne ξ, η oder ein DGM werden die Winkel mit der Geoidneigung reduziert. Im Gebirge weicht diese um mehrere Bogensekunden von der Lotlinie an der Oberfläche ab.</translation>
  </message>
  <message>
   <source>Geoid</source>
   <translation>Geoid</translation>
  </message>
  <message>
   <source>Unknown, so there is only one kind of height</source>
   <translation>Unbekannt, daher gibt es nur eine Höhenart</translation>
  </message>
  <message>
   <source>Shape of the geoid</source>
   <translation>Form des Geoids</translation>
  </message>
  <message>
   <source>Level of the geoid</source>
   <translation>Niveau des Geoids</translation>
  </message>
  <message>
   <source>GNSS and levelled heights are tied by the built-in geoid, which errs by about {error:.0f} mm per kilometre here. Give a national geoid, or a DEM.</source>
   <translation>GNSS-Höhen und nivellierte Höhen werden über das eingebaute Geoid verknüpft, dessen Fehler hier etwa {error:.0f} mm je Kilometer beträgt. Geben Sie ein nationales Geoid oder ein DGM an.</translation>
  </message>
  <message>
   <source>The levelled lines span {climb:.0f} m of height. Raw levelling needs its orthometric or normal correction there: centimetres, or more in mountains.</source>
   <translation>Die Nivellementlinien überspannen {climb:.0f} m Höhe. Ein rohes Nivellement benötigt dort seine orthometrische Korrektion oder Normalkorrektion: Zentimeter, im Gebirge auch mehr.</translation>
  </message>
  <message>
   <source>From the deflections along the sights</source>
   <translation>Aus den Lotabweichungen entlang der Visuren</translation>
  </message>
  <message>
   <source>Flat: ellipsoidal heights may be off by 5 cm per kilometre in mountains</source>
   <translation>Flach: Ellipsoidische Höhen können im Gebirge um 5 cm je Kilometer falsch sein</translation>
  </message>
  <message>
   <source>Built-in model with the DEM</source>
   <translation>Eingebautes Modell mit dem DGM</translation>
  </message>
  <message>
   <source>Built-in model</source>
   <translation>Eingebautes Modell</translation>
  </message>
  <message>
   <source>{source}, ±{error:.0f} mm per km</source>
   <translation>{source}, ±{error:.0f} mm je km</translation>
  </message>
  <message>
   <source>{level:.3f} m at {name}</source>
   <translation>{level:.3f} m bei {name}</translation>
  </message>
  <message>
   <source>{at}, as given</source>
   <translation>{at}, wie vorgegeben</translation>
  </message>
  <message>
   <source>{at}; control of both kinds puts it {offset} m above the global geoid</source>
   <translation>{at}; Festpunkte beider Höhenarten legen es {offset} m über das globale Geoid</translation>
  </message>
  <message>
   <source>Heights are converted by a global geoid, which may lie {error:.1f} m off the height datum, and the observations do not tell by how much. Give the geoid height or a national geoid, or connect control of both kinds.</source>
   <translation>Die Höhen werden mit einem globalen Geoid umgerechnet, das {error:.1f} m vom Höhendatum abweichen kann, und die Beobachtungen zeigen nicht, um wie viel. Geben Sie die Geoidhöhe oder ein nationales Geoid an, oder schließen Sie Festpunkte beider Höhenarten an.</translation>
  </message>
  <message>
   <source>{at}, ±{error:.2f} m against the height datum; converted heights share that error</source>
   <translation>{at}, ±{error:.2f} m gegenüber dem Höhendatum; umgerechnete Höhen teilen diesen Fehler</translation>
  </message>
  <message>
   <source>The ends have heights of different kinds, which set the geoid's level ({offset:+.3f} m), so nothing checks the heights. Give the geoid height or a national geoid for a check.</source>
   <translation>Die Enden haben Höhen verschiedener Art, die das Niveau des Geoids festlegen ({offset:+.3f} m), daher bleiben die Höhen unkontrolliert. Geben Sie zur Kontrolle die Geoidhöhe oder ein nationales Geoid an.</translation>
  </message>
  <message>
   <source>The control puts the geoid {offset:+.1f} m from the global one, which no height datum explains. Check h_type and the frame of the GNSS heights.</source>
   <translation>Die Festpunkte legen das Geoid {offset:+.1f} m vom globalen entfernt, was kein Höhendatum erklärt. Prüfen Sie h_type und den Bezugsrahmen der GNSS-Höhen.</translation>
  </message>
  <message>
   <source>Observations</source>
   <translation>Beobachtungen</translation>
  </message>
  <message>
   <source>Points</source>
   <translation>Punkte</translation>
  </message>
  <message>
   <source>Azimuths are grid bearings</source>
   <translation>Azimute sind Richtungswinkel</translation>
  </message>
  <message>
   <source>Latitude of points without a CRS, for gyro azimuths (degrees)</source>
   <translation>Breite der Punkte ohne KBS, für Kreiselazimute (Grad)</translation>
  </message>
  <message>
   <source>Refraction coefficient</source>
   <translation>Refraktionskoeffizient</translation>
  </message>
  <message>
   <source>The known heights are</source>
   <translation>Die bekannten Höhen sind</translation>
  </message>
  <message>
   <source>Ellipsoidal (GNSS)</source>
   <translation>Ellipsoidisch (GNSS)</translation>
  </message>
  <message>
   <source>Levelled</source>
   <translation>Nivelliert</translation>
  </message>
  <message>
   <source>Geoid height at the first known point (m)</source>
   <translation>Geoidhöhe am ersten bekannten Punkt (m)</translation>
  </message>
  <message>
   <source>The heights are levelled heights.</source>
   <translation>Die Höhen sind nivellierte Höhen.</translation>
  </message>
  <message>
   <source>The heights are ellipsoidal heights.</source>
   <translation>Die Höhen sind ellipsoidische Höhen.</translation>
  </message>
  <message>
   <source>No geoid height is given. Each 6.4 m of it changes lengths by 1 mm per kilometre.</source>
   <translation>Es ist keine Geoidhöhe angegeben. Je 6,4 m Geoidhöhe ändern die Strecken um 1 mm je Kilometer.</translation>
  </message>
  <message>
   <source>Nothing orients the sights, so the deflections cannot be applied. Give an azimuth, or the positions of two points.</source>
   <translation>Nichts orientiert die Visuren, daher lassen sich die Lotabweichungen nicht anbringen. Geben Sie ein Azimut oder die Lage zweier Punkte an.</translation>
  </message>
  <message>
   <source>A held point needs its coordinates.</source>
   <translation>Ein festgehaltener Punkt benötigt seine Koordinaten.</translation>
  </message>
  <message>
   <source>The height is marked as held but not given, so it is not held.</source>
   <translation>Die Höhe ist als fest gekennzeichnet, aber nicht angegeben, daher wird sie nicht festgehalten.</translation>
  </message>
  <message>
   <source>Grid bearings count clockwise from the axis that points south.</source>
   <translation>Richtungswinkel zählen im Uhrzeigersinn ab der nach Süden weisenden Achse.</translation>
  </message>
  <message>
   <source>The latitude comes from the CRS, so the given one is not used.</source>
   <translation>Die Breite folgt aus dem KBS, daher wird die angegebene nicht verwendet.</translation>
  </message>
  <message>
   <source>Without a CRS the meridians count as parallel. For a wide net, set the CRS.</source>
   <translation>Ohne KBS gelten die Meridiane als parallel. Legen Sie für ein ausgedehntes Netz das KBS fest.</translation>
  </message>
  <message>
   <source>The azimuths need Laplace's term η tan φ, but layer “{layer}” has no CRS or no point with coordinates. Set its CRS, or give the latitude (LATITUDE).</source>
   <translation>Die Azimute benötigen das Laplace-Glied η tan φ, aber Layer „{layer}“ hat kein KBS oder keinen Punkt mit Koordinaten. Legen Sie sein KBS fest oder geben Sie die Breite an (LATITUDE).</translation>
  </message>
  <message>
   <source>No control orients these sights, so the azimuth set in the field does.</source>
   <translation>Keine Stützpunkte orientieren diese Visuren, daher dient dazu das im Feld eingestellte Azimut.</translation>
  </message>
  <message>
   <source>Azimuths set in the field that are not needed to orient: {count}.</source>
   <translation>Im Feld eingestellte Azimute, die zur Orientierung nicht benötigt werden: {count}.</translation>
  </message>
  <message>
   <source>No id, so no sight can refer to it.</source>
   <translation>Keine ID, daher kann sich keine Visur auf den Punkt beziehen.</translation>
  </message>
  <message>
   <source>The id is used more than once.</source>
   <translation>Die ID wird mehrfach verwendet.</translation>
  </message>
  <message>
   <source>The observations name “{name}” and the points “{other}”. They count as two points.</source>
   <translation>Die Beobachtungen nennen „{name}“, die Punkte „{other}“. Sie gelten als zwei Punkte.</translation>
  </message>
  <message>
   <source>These sights are already reduced for deflections. Use the table as it was measured.</source>
   <translation>Diese Visuren sind bereits wegen Lotabweichungen reduziert. Verwenden Sie die Tabelle so, wie sie gemessen wurde.</translation>
  </message>
  <message>
   <source>Layer “{layer}” needs a projected CRS with true scale and x to the east for this. Reproject it.</source>
   <translation>Layer „{layer}“ benötigt hierfür ein projiziertes KBS mit wahrem Maßstab und x nach Osten. Projizieren Sie ihn um.</translation>
  </message>
  <message>
   <source>The field “{field}” must hold en, h or enh.</source>
   <translation>Das Feld „{field}“ muss en, h oder enh enthalten.</translation>
  </message>
  <message>
   <source>The sights of this line differ by centimetres or more, and are averaged. Check them.</source>
   <translation>Die Visuren dieser Linie unterscheiden sich um Zentimeter oder mehr und werden gemittelt. Prüfen Sie sie.</translation>
  </message>
  <message>
   <source>The set-ups at {names} give angles over 1′ apart, which are averaged.</source>
   <translation>Die Aufstellungen auf {names} ergeben Winkel, die über 1′ auseinanderliegen; sie werden gemittelt.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no features. Check its filter and selection.</source>
   <translation>Layer „{layer}“ hat keine Objekte. Prüfen Sie seinen Filter und seine Auswahl.</translation>
  </message>
  <message>
   <source>“{file}” cannot be read: {reason}</source>
   <translation>„{file}“ kann nicht gelesen werden: {reason}</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no field “{field}”. Its fields are: {fields}.</source>
   <translation>Layer „{layer}“ hat kein Feld „{field}“. Seine Felder sind: {fields}.</translation>
  </message>
  <message>
   <source>Layer “{layer}”, field “{field}”: the comma in “{value}” is read as a decimal mark. If it separates thousands, remove it.</source>
   <translation>Layer „{layer}“, Feld „{field}“: Das Komma in „{value}“ wird als Dezimalzeichen gelesen. Falls es Tausender trennt, entfernen Sie es.</translation>
  </message>
  <message>
   <source>Field “{field}” holds text that is no number, such as “{value}”.</source>
   <translation>Feld „{field}“ enthält Text, der keine Zahl ist, etwa „{value}“.</translation>
  </message>
  <message>
   <source>Field “{field}” holds values that are no angle in its unit, such as “{value}”.</source>
   <translation>Feld „{field}“ enthält Werte, die in seiner Einheit kein Winkel sind, etwa „{value}“.</translation>
  </message>
  <message>
   <source>No value in “{field}”; {value:.3g} is used.</source>
   <translation>Kein Wert in „{field}“; es wird {value:.3g} verwendet.</translation>
  </message>
  <message>
   <source>Layer “{layer}” leaves out {count} rows of its file, because QGIS cannot read their coordinates.</source>
   <translation>Layer „{layer}“ lässt {count} Zeilen seiner Datei aus, weil QGIS ihre Koordinaten nicht lesen kann.</translation>
  </message>
  <message>
   <source>Layer “{layer}” is saved as UTF-16. Add it as a delimited text layer with that encoding, or use “Import observations”.</source>
   <translation>Layer „{layer}“ ist als UTF-16 gespeichert. Fügen Sie ihn mit dieser Kodierung als getrennte Textdatei hinzu, oder verwenden Sie „Beobachtungen importieren“.</translation>
  </message>
  <message>
   <source>Layer “{layer}” lies much farther from the model and the terrain than their errors explain, and is used all the same. Check its signs, its unit, and that its deflections are on the datum of its CRS.</source>
   <translation>Layer „{layer}“ weicht viel stärker von Modell und Gelände ab, als deren Fehler erklären, und wird dennoch verwendet. Prüfen Sie seine Vorzeichen, seine Einheit und ob sich seine Lotabweichungen auf das Datum seines KBS beziehen.</translation>
  </message>
  <message>
   <source>Suspected blunder: h_ellips minus h_level is {value:.3f} m off what the other benchmarks give. It is left out.</source>
   <translation>Vermuteter grober Fehler: h_ellips minus h_level weicht um {value:.3f} m von dem ab, was die anderen Höhenfestpunkte ergeben. Der Punkt wird weggelassen.</translation>
  </message>
  <message>
   <source>These benchmarks disagree with each other by more than their errors explain.</source>
   <translation>Diese Höhenfestpunkte widersprechen einander stärker, als ihre Standardabweichungen erklären.</translation>
  </message>
  <message>
   <source>No geoid height could be computed there.</source>
   <translation>Dort konnte keine Geoidhöhe berechnet werden.</translation>
  </message>
  <message>
   <source>The benchmarks lie {offset:.1f} m off the geoid, which no height datum does, and the results follow them. Check the two fields, their unit and “{label}”.</source>
   <translation>Die Höhenfestpunkte liegen {offset:.1f} m vom Geoid entfernt, was bei keinem Höhendatum vorkommt, und die Ergebnisse folgen ihnen. Prüfen Sie die beiden Felder, ihre Einheit und „{label}“.</translation>
  </message>
  <message>
   <source>{model} and the DEM</source>
   <translation>{model} und das DGM</translation>
  </message>
  <message>
   <source>{geoid}, fitted to {count} benchmarks</source>
   <translation>{geoid}, auf {count} Höhenfestpunkte eingepasst</translation>
  </message>
  <message>
   <source>±{absolute:.2f} m absolute; differences ±{slope:.0f} mm per kilometre</source>
   <translation>±{absolute:.2f} m absolut; Differenzen ±{slope:.0f} mm je Kilometer</translation>
  </message>
  <message>
   <source>A national height datum lies decimetres off any global geoid.</source>
   <translation>Ein nationales Höhendatum weicht um Dezimeter von jedem globalen Geoid ab.</translation>
  </message>
  <message>
   <source>Quasigeoid</source>
   <translation>Quasigeoid</translation>
  </message>
  <message>
   <source>Error of the geoid heights</source>
   <translation>Standardabweichung der Geoidhöhen</translation>
  </message>
  <message>
   <source>Global models are poorer in much of Asia, Africa, South America and Antarctica, where they lack fine gravity data. The stated error assumes 2″ for that, which is not measured. Add control points if you can.</source>
   <translation>Globale Modelle sind in weiten Teilen Asiens, Afrikas, Südamerikas und der Antarktis schlechter, wo ihnen feine Schweredaten fehlen. Die angegebene Standardabweichung nimmt dafür 2″ an, was nicht gemessen ist. Fügen Sie nach Möglichkeit Stützpunkte hinzu.</translation>
  </message>
  <message>
   <source>The terrain ends too soon, which costs up to {error:.1f}″. The DEM or a far DEM, and the radius, should reach 25 km beyond the site. “Download a DEM” fetches one.</source>
   <translation>Das Gelände endet zu früh, was bis zu {error:.1f}″ kostet. Das DGM oder ein Fernzonen-DGM sowie der Radius sollten 25 km über das Gebiet hinausreichen. „DGM herunterladen“ beschafft eines.</translation>
  </message>
  <message>
   <source>There is no DEM, so all terrain finer than the global model is missing. In mountains that costs 5″ and more; the stated errors allow for it. “Download a DEM” fetches one.</source>
   <translation>Es gibt kein DGM, daher fehlt alles Gelände, das feiner ist als das globale Modell. Im Gebirge kostet das 5″ und mehr; die angegebenen Standardabweichungen berücksichtigen es. „DGM herunterladen“ beschafft eines.</translation>
  </message>
  <message>
   <source>No height and no DEM, so sea level is used.</source>
   <translation>Keine Höhe und kein DGM, daher wird das Meeresniveau verwendet.</translation>
  </message>
  <message>
   <source>{name} to degree {degree}</source>
   <translation>{name} bis Grad {degree}</translation>
  </message>
  <message>
   <source>No DEM</source>
   <translation>Kein DGM</translation>
  </message>
  <message>
   <source>{names}, reaching {reach:.1f} km beyond the stations; used within {radius:g} km</source>
   <translation>{names}, bis {reach:.1f} km über die Standpunkte hinaus; verwendet im Umkreis von {radius:g} km</translation>
  </message>
  <message>
   <source>±{least:.2f}″ to ±{most:.2f}″, correlated over {length:.1f} km</source>
   <translation>±{least:.2f}″ bis ±{most:.2f}″, korreliert über {length:.1f} km</translation>
  </message>
  <message>
   <source>Error of ξ and η</source>
   <translation>Standardabweichung von ξ und η</translation>
  </message>
  <message>
   <source>The CRS of layer “{layer}” says that Z is a depth.</source>
   <translation>Das KBS von Layer „{layer}“ gibt an, dass Z eine Tiefe ist.</translation>
  </message>
  <message>
   <source>Heights of layer “{layer}” are read and written in “{unit}”, as its CRS says. QGIS may drop that from the outputs' CRS: set “{label}” when you go on with them.</source>
   <translation>Die Höhen von Layer „{layer}“ werden in „{unit}“ gelesen und geschrieben, wie sein KBS angibt. QGIS kann diese Angabe im KBS der Ausgaben verlieren: Setzen Sie „{label}“, wenn Sie mit ihnen weiterarbeiten.</translation>
  </message>
  <message>
   <source>Deflection</source>
   <translation>Lotabweichung</translation>
  </message>
  <message>
   <source>The server has no tile for this area, such as {address}. Check the server's address and the layer's CRS. The open sea has no tiles.</source>
   <translation>Der Server hat für dieses Gebiet keine Kachel, etwa {address}. Prüfen Sie die Adresse des Servers und das KBS des Layers. Für das offene Meer gibt es keine Kacheln.</translation>
  </message>
  <message>
   <source>From the cache: {name}</source>
   <translation>Aus dem Cache: {name}</translation>
  </message>
  <message>
   <source>Downloaded: {name}</source>
   <translation>Heruntergeladen: {name}</translation>
  </message>
  <message>
   <source>{name} has fewer cells than the published tile.</source>
   <translation>{name} hat weniger Zellen als die veröffentlichte Kachel.</translation>
  </message>
  <message>
   <source>{address} could not be downloaded in {count} attempts. {reason} Check the connection and QGIS's network settings, then run again.</source>
   <translation>{address} konnte in {count} Versuchen nicht heruntergeladen werden. {reason} Prüfen Sie die Verbindung und die Netzwerkeinstellungen von QGIS und starten Sie dann erneut.</translation>
  </message>
  <message>
   <source>The answer is too large for a tile.</source>
   <translation>Die Antwort ist zu groß für eine Kachel.</translation>
  </message>
  <message>
   <source>The server answered with status {status}.</source>
   <translation>Der Server hat mit Status {status} geantwortet.</translation>
  </message>
  <message>
   <source>The server did not answer within QGIS's network timeout.</source>
   <translation>Der Server hat nicht innerhalb des Netzwerk-Zeitlimits von QGIS geantwortet.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no band 2. If η is a file of its own, give it as “{label}”.</source>
   <translation>Layer „{layer}“ hat keinen Kanal 2. Falls η eine eigene Datei ist, geben Sie sie als „{label}“ an.</translation>
  </message>
  <message>
   <source>Both ξ and η are read from band {band}.</source>
   <translation>Sowohl ξ als auch η werden aus Kanal {band} gelesen.</translation>
  </message>
  <message>
   <source>By the descriptions in layer “{layer}”, ξ is band {xi} and η is band {eta}.</source>
   <translation>Laut den Beschreibungen in Layer „{layer}“ ist ξ Kanal {xi} und η Kanal {eta}.</translation>
  </message>
  <message>
   <source>Layer “{layer}” says that it holds the other component. Swap the two grids.</source>
   <translation>Layer „{layer}“ gibt an, dass er die andere Komponente enthält. Vertauschen Sie die beiden Raster.</translation>
  </message>
  <message>
   <source>Layer “{layer}” is an NTv2 file, which does not say where ξ and η are. Choose their bands: AUSGeoid has them in 2 and 3.</source>
   <translation>Layer „{layer}“ ist eine NTv2-Datei, die nicht angibt, wo ξ und η stehen. Wählen Sie deren Kanäle: Bei AUSGeoid sind es 2 und 3.</translation>
  </message>
  <message>
   <source>Layer “{layer}” is read as AUSGeoid: ξ is band 2 and η is band 3.</source>
   <translation>Layer „{layer}“ wird als AUSGeoid gelesen: ξ ist Kanal 2 und η Kanal 3.</translation>
  </message>
  <message>
   <source>Extent</source>
   <translation>Ausdehnung</translation>
  </message>
  <message>
   <source>Resolution in metres (empty: the DEM's cells)</source>
   <translation>Auflösung in Metern (leer: die Zellen des DGM)</translation>
  </message>
  <message>
   <source>Deflection grid</source>
   <translation>Lotabweichungsraster</translation>
  </message>
  <message>
   <source>Arrows</source>
   <translation>Pfeile</translation>
  </message>
  <message>
   <source>The extent is empty.</source>
   <translation>Die Ausdehnung ist leer.</translation>
  </message>
  <message>
   <source>Low coverage: cells within {radius:.0f} m of the terrain's edge lack the attraction of what lies beyond. Add a far DEM, or choose a smaller extent. “Download a DEM” fetches one.</source>
   <translation>Geringe Abdeckung: Zellen, die höchstens {radius:.0f} m vom Geländerand entfernt sind, fehlt die Anziehung dessen, was jenseits liegt. Fügen Sie ein Fernzonen-DGM hinzu oder wählen Sie eine kleinere Ausdehnung. „DGM herunterladen“ beschafft ein DGM.</translation>
  </message>
  <message>
   <source>The grid is a GeoTIFF, so its name must end in .tif, unlike “{name}”.</source>
   <translation>Das Raster ist ein GeoTIFF, daher muss sein Name anders als „{name}“ auf .tif enden.</translation>
  </message>
  <message>
   <source>The DEM has no data within the extent.</source>
   <translation>Das DGM hat innerhalb der Ausdehnung keine Daten.</translation>
  </message>
  <message>
   <source>The file is cut off or damaged.</source>
   <translation>Die Datei ist abgeschnitten oder beschädigt.</translation>
  </message>
  <message>
   <source>A tile could not be stored in “{folder}”. Check that the disk has room. {reason}</source>
   <translation>Eine Kachel konnte nicht in „{folder}“ gespeichert werden. Prüfen Sie, ob auf dem Datenträger Platz ist. {reason}</translation>
  </message>
  <message>
   <source>The answer is no GeoTIFF.</source>
   <translation>Die Antwort ist kein GeoTIFF.</translation>
  </message>
  <message>
   <source>The file does not have the place and cells of that tile.</source>
   <translation>Die Datei hat nicht die Lage und die Zellen dieser Kachel.</translation>
  </message>
  <message>
   <source>The tile “{path}” can no longer be read. Run again.</source>
   <translation>Die Kachel „{path}“ kann nicht mehr gelesen werden. Starten Sie erneut.</translation>
  </message>
  <message>
   <source>Deflection grid from a DEM</source>
   <translation>Lotabweichungsraster aus einem DGM</translation>
  </message>
  <message>
   <source>Computes the deflection on the ground for every cell of a DEM.</source>
   <translation>Berechnet für jede Zelle eines DGM die Lotabweichung an der Geländeoberfläche.</translation>
  </message>
  <message>
   <source>The total is what “All in one: total deflections” gives without control, on the datum of the DEM's CRS. Bands 3 and 4 hold its errors. The DEM should reach 25 km beyond the extent.</source>
   <translation>Die Gesamtlotabweichung ist das, was „Alles in einem: Gesamtlotabweichungen“ ohne Stützpunkte liefert, im Datum des KBS des DGM. Die Kanäle 3 und 4 enthalten ihre Standardabweichungen. Das DGM sollte 25 km über die Ausdehnung hinausreichen.</translation>
  </message>
  <message>
   <source>The terrain part lacks the masses beyond the radius and deep in the Earth, which can add ten arcseconds and more.</source>
   <translation>Dem topographischen Anteil fehlen die Massen jenseits des Radius und tief in der Erde, die zehn Bogensekunden und mehr beitragen können.</translation>
  </message>
  <message>
   <source>The GeoTIFF has ξ in band 1 and η in band 2. A coarser resolution keeps every n-th cell. Terrain outside the extent still counts.</source>
   <translation>Das GeoTIFF enthält ξ in Kanal 1 und η in Kanal 2. Bei gröberer Auflösung bleibt jede n-te Zelle erhalten. Auch das Gelände außerhalb der Ausdehnung wirkt anziehend.</translation>
  </message>
  <message>
   <source>Accuracy: for the total, see its error bands. The accurate terrain part is within 0.03″ rms of the sum of all prisms. The linear FFT is a quick look only: in the Alps it is wrong by 1″ rms and by far more at cliffs.</source>
   <translation>Genauigkeit: für die Gesamtlotabweichung siehe ihre Fehlerkanäle. Der genaue topographische Anteil stimmt auf 0,03″ RMS mit der Summe aller Prismen überein. Die lineare FFT ist nur ein schneller Überblick: In den Alpen ist sie um 1″ RMS falsch, an Steilwänden um weit mehr.</translation>
  </message>
  <message>
   <source>The error grows with the cells: at 1 km it is 0.08″ rms in the Alps.</source>
   <translation>Der Fehler wächst mit der Zellgröße: Bei 1 km beträgt er in den Alpen 0,08″ (RMS).</translation>
  </message>
  <message>
   <source>Terrain part only</source>
   <translation>Nur topographischer Anteil</translation>
  </message>
  <message>
   <source>Total deflection</source>
   <translation>Gesamtlotabweichung</translation>
  </message>
  <message>
   <source>Part of the deflection</source>
   <translation>Anteil der Lotabweichung</translation>
  </message>
  <message>
   <source>Accurate</source>
   <translation>Genau</translation>
  </message>
  <message>
   <source>Linear FFT (quick look)</source>
   <translation>Lineare FFT (schneller Überblick)</translation>
  </message>
  <message>
   <source>The linear FFT gives the terrain part only. Choose that part, or the accurate method.</source>
   <translation>Die lineare FFT liefert nur den topographischen Anteil. Wählen Sie diesen Anteil oder die genaue Methode.</translation>
  </message>
  <message>
   <source>The linear FFT can be wrong by several arcseconds in steep terrain.</source>
   <translation>Die lineare FFT kann in steilem Gelände um mehrere Bogensekunden falsch sein.</translation>
  </message>
  <message>
   <source>Download a DEM</source>
   <translation>DGM herunterladen</translation>
  </message>
  <message>
   <source>Downloads the Copernicus DEM around a layer, for use as DEM or far DEM.</source>
   <translation>Lädt das Copernicus DEM rund um einen Layer herunter, zur Verwendung als DGM oder Fernzonen-DGM.</translation>
  </message>
  <message>
   <source>The GeoTIFF is in WGS 84, with heights in metres above the EGM2008 geoid. They include forests and buildings. A tile that is missing at 30 m is taken at 90 m. One that is missing there too is sea, of height 0.</source>
   <translation>Das GeoTIFF liegt in WGS 84 vor, mit Höhen in Metern über dem EGM2008-Geoid. Sie schließen Wälder und Gebäude ein. Eine Kachel, die in 30 m fehlt, wird in 90 m verwendet. Fehlt sie auch dort, gilt sie als Meer mit der Höhe 0.</translation>
  </message>
  <message>
   <source>The tiles come from the public copy on AWS, through QGIS's network settings, and are kept in your QGIS profile. Their names tell the server which square degrees you work in. No other algorithm uses the network.</source>
   <translation>Die Kacheln stammen aus der öffentlichen Kopie auf AWS, werden mit den Netzwerkeinstellungen von QGIS geladen und in Ihrem QGIS-Profil aufbewahrt. Ihre Namen verraten dem Server, in welchen Gradfeldern Sie arbeiten. Kein anderer Algorithmus greift auf das Netzwerk zu.</translation>
  </message>
  <message>
   <source>If you pass the DEM on, include the notice from the log or the layer's metadata.</source>
   <translation>Wenn Sie das DGM weitergeben, fügen Sie den Hinweis aus dem Protokoll oder den Metadaten des Layers bei.</translation>
  </message>
  <message>
   <source>Layer to cover</source>
   <translation>Abzudeckender Layer</translation>
  </message>
  <message>
   <source>Margin in metres</source>
   <translation>Rand in Metern</translation>
  </message>
  <message>
   <source>Cell size</source>
   <translation>Zellgröße</translation>
  </message>
  <message>
   <source>30 m (GLO-30)</source>
   <translation>30 m (GLO-30)</translation>
  </message>
  <message>
   <source>90 m (GLO-90)</source>
   <translation>90 m (GLO-90)</translation>
  </message>
  <message>
   <source>Server (empty: the public copy on AWS)</source>
   <translation>Server (leer: die öffentliche Kopie auf AWS)</translation>
  </message>
  <message>
   <source>The DEM is a GeoTIFF, so its name must end in .tif, unlike “{name}”.</source>
   <translation>Das DGM ist ein GeoTIFF, daher muss sein Name auf .tif enden, anders als „{name}“.</translation>
  </message>
  <message>
   <source>The area needs {count} tiles, more than the limit of {limit} at {metres} m. Choose fewer features, a smaller margin or larger cells.</source>
   <translation>Das Gebiet benötigt {count} Kacheln, mehr als die Obergrenze von {limit} bei {metres} m. Wählen Sie weniger Objekte, einen kleineren Rand oder größere Zellen.</translation>
  </message>
  <message>
   <source>The server must be a folder's address that begins with https:// or http://, unlike “{server}”.</source>
   <translation>Der Server muss die Adresse eines Ordners sein, die mit https:// oder http:// beginnt, anders als „{server}“.</translation>
  </message>
  <message>
   <source>“{label}” could not be opened.</source>
   <translation>„{label}“ konnte nicht geöffnet werden.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no features with a geometry.</source>
   <translation>Layer „{layer}“ hat keine Objekte mit Geometrie.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has coordinates that are not on the Earth. Check its CRS.</source>
   <translation>Layer „{layer}“ hat Koordinaten, die nicht auf der Erde liegen. Prüfen Sie sein KBS.</translation>
  </message>
  <message>
   <source>The server's tiles hold no heights for this area.</source>
   <translation>Die Kacheln des Servers enthalten für dieses Gebiet keine Höhen.</translation>
  </message>
  <message>
   <source>{count} cells have no height in the server's tiles.</source>
   <translation>{count} Zellen haben in den Kacheln des Servers keine Höhe.</translation>
  </message>
  <message>
   <source>Missing at 30 m, so interpolated from 90 m: {names}.</source>
   <translation>In 30 m nicht vorhanden, daher aus 90 m interpoliert: {names}.</translation>
  </message>
  <message>
   <source>Not on the server, so taken as sea of height 0: {names}.</source>
   <translation>Nicht auf dem Server, daher als Meer mit der Höhe 0 behandelt: {names}.</translation>
  </message>
  <message>
   <source>Interpolate deflections to a grid</source>
   <translation>Lotabweichungen auf ein Raster interpolieren</translation>
  </message>
  <message>
   <source>Makes a map of total deflections, with their errors, from control points.</source>
   <translation>Erstellt aus Stützpunkten eine Karte der Gesamtlotabweichungen mit ihren Standardabweichungen.</translation>
  </message>
  <message>
   <source>It works as “Interpolate deflections” does. With a DEM the grid lies on its cells and holds the deflection on the ground. Without one it covers the control, in the control's CRS. The four bands are ξ, η and their errors.</source>
   <translation>Arbeitet wie „Lotabweichungen interpolieren“. Mit einem DGM liegt das Raster auf dessen Zellen und enthält die Lotabweichung an der Geländeoberfläche. Ohne DGM überdeckt es die Stützpunkte, in deren KBS. Die vier Kanäle sind ξ, η und ihre Standardabweichungen.</translation>
  </message>
  <message>
   <source>The deflections are on the control's datum, whatever the grid's CRS.</source>
   <translation>Die Lotabweichungen beziehen sich auf das Datum der Stützpunkte, unabhängig vom KBS des Rasters.</translation>
  </message>
  <message>
   <source>Accuracy: see the error bands and the report's cross-validation.</source>
   <translation>Genauigkeit: siehe die Kanäle der Standardabweichungen und die Kreuzvalidierung im Bericht.</translation>
  </message>
  <message>
   <source>Sample a deflection grid</source>
   <translation>Lotabweichungsraster abtasten</translation>
  </message>
  <message>
   <source>Reads ξ and η from a grid at points, by bilinear interpolation.</source>
   <translation>Liest ξ und η in Punkten durch bilineare Interpolation aus einem Raster.</translation>
  </message>
  <message>
   <source>Bands and unit are those that the file states, unless you change them. Check that the signs of others' grids are as below. Their values are taken as they are, on the grid's datum. A total grid from Plumbline also gives its errors, and is brought to the points' datum.</source>
   <translation>Kanäle und Einheit sind die in der Datei angegebenen, sofern Sie sie nicht ändern. Prüfen Sie, ob die Vorzeichen fremder Raster den unten genannten entsprechen. Deren Werte werden unverändert übernommen, im Datum des Rasters. Ein Gesamtlotabweichungsraster aus Plumbline liefert auch seine Standardabweichungen und wird in das Datum der Punkte überführt.</translation>
  </message>
  <message>
   <source>Accuracy: the grid's. It holds on the ground only, not in a tunnel.</source>
   <translation>Genauigkeit: die des Rasters. Es gilt nur an der Geländeoberfläche, nicht in einem Tunnel.</translation>
  </message>
  <message>
   <source>Band with ξ</source>
   <translation>Kanal mit ξ</translation>
  </message>
  <message>
   <source>Band with η</source>
   <translation>Kanal mit η</translation>
  </message>
  <message>
   <source>Arcseconds</source>
   <translation>Bogensekunden</translation>
  </message>
  <message>
   <source>Radians</source>
   <translation>Radiant</translation>
  </message>
  <message>
   <source>Unit of the grid</source>
   <translation>Einheit des Rasters</translation>
  </message>
  <message>
   <source>Grid of η, if it is a file of its own</source>
   <translation>Raster von η, falls es eine eigene Datei ist</translation>
  </message>
  <message>
   <source>Sampled deflections</source>
   <translation>Abgetastete Lotabweichungen</translation>
  </message>
  <message>
   <source>Layer “{layer}” gives deflections above {limit}″. Check its bands and its unit.</source>
   <translation>Layer „{layer}“ liefert Lotabweichungen über {limit}″. Prüfen Sie seine Kanäle und seine Einheit.</translation>
  </message>
  <message>
   <source>Source: {source}</source>
   <translation>Quelle: {source}</translation>
  </message>
  <message>
   <source>The outputs and their accuracy are those of “Correct a traverse”.</source>
   <translation>Die Ausgaben und ihre Genauigkeit sind die von „Polygonzug korrigieren“.</translation>
  </message>
  <message>
   <source>DEM to corrected traverse</source>
   <translation>Vom DGM zum korrigierten Polygonzug</translation>
  </message>
  <message>
   <source>Computes deflections from a DEM at a traverse's stations, and corrects it.</source>
   <translation>Berechnet in den Standpunkten eines Polygonzugs Lotabweichungen aus einem DGM und korrigiert den Zug.</translation>
  </message>
  <message>
   <source>Control points and DEM to corrected traverse</source>
   <translation>Von Stützpunkten und DGM zum korrigierten Polygonzug</translation>
  </message>
  <message>
   <source>Interpolates observed deflections to a traverse's stations, and corrects it.</source>
   <translation>Interpoliert beobachtete Lotabweichungen auf die Standpunkte eines Polygonzugs und korrigiert ihn.</translation>
  </message>
  <message>
   <source>Field book to adjusted network</source>
   <translation>Vom Feldbuch zum ausgeglichenen Netz</translation>
  </message>
  <message>
   <source>Imports a field book and adjusts it: with total deflections, if given a DEM.</source>
   <translation>Importiert ein Feldbuch und gleicht es aus: mit Gesamtlotabweichungen, falls ein DGM angegeben ist.</translation>
  </message>
  <message>
   <source>With a DEM, give the CRS and choose the ellipsoidal model.</source>
   <translation>Geben Sie bei einem DGM das KBS an und wählen Sie das ellipsoidische Modell.</translation>
  </message>
  <message>
   <source>The flat 3-D model needs no CRS but leaves out Earth curvature. For long sights, give the CRS and choose the ellipsoidal model. If the file holds no point, choose a free datum.</source>
   <translation>Das kartesische 3D-Modell benötigt kein KBS, vernachlässigt aber die Erdkrümmung. Geben Sie bei langen Visuren das KBS an und wählen Sie das ellipsoidische Modell. Enthält die Datei keinen Punkt, wählen Sie ein freies Datum.</translation>
  </message>
  <message>
   <source>The outputs and their accuracy are those of “Adjust a network”.</source>
   <translation>Die Ausgaben und ihre Genauigkeit sind die von „Netz ausgleichen“.</translation>
  </message>
  <message>
   <source>Field book and DEM to adjusted network</source>
   <translation>Von Feldbuch und DGM zum ausgeglichenen Netz</translation>
  </message>
  <message>
   <source>Imports a field book, adjusts it to place its points, computes their deflections from a DEM, and adjusts it again with them.</source>
   <translation>Importiert ein Feldbuch, gleicht es aus, um die Lage seiner Punkte zu bestimmen, berechnet deren Lotabweichungen aus einem DGM und gleicht es damit erneut aus.</translation>
  </message>
  <message>
   <source>Ready-made models</source>
   <translation>Fertige Modelle</translation>
  </message>
  <message>
   <source>To add to gyro azimuths (arcseconds)</source>
   <translation>Zu Kreiselazimuten zu addieren (Bogensekunden)</translation>
  </message>
  <message>
   <source>To add to distances, per length (ppm)</source>
   <translation>Zu Distanzen zu addieren, längenproportional (ppm)</translation>
  </message>
  <message>
   <source>To add to distances (m)</source>
   <translation>Zu Distanzen zu addieren (m)</translation>
  </message>
  <message>
   <source>Estimate the gyro's offset</source>
   <translation>Offset des Kreisels schätzen</translation>
  </message>
  <message>
   <source>Estimate the scale of distances</source>
   <translation>Maßstab der Distanzen schätzen</translation>
  </message>
  <message>
   <source>Estimate the additive constant of distances</source>
   <translation>Additionskonstante der Distanzen schätzen</translation>
  </message>
  <message>
   <source>Calibration</source>
   <translation>Kalibrierung</translation>
  </message>
  <message>
   <source>The point sets differ by up to {plan:.1f} mm in plan and {height:.1f} mm in height.</source>
   <translation>Die Punktmengen unterscheiden sich um bis zu {plan:.1f} mm in der Lage und {height:.1f} mm in der Höhe.</translation>
  </message>
  <message>
   <source>Shift, {axis} (m)</source>
   <translation>Verschiebung, {axis} (m)</translation>
  </message>
  <message>
   <source>Scale (ppm)</source>
   <translation>Maßstab (ppm)</translation>
  </message>
  <message>
   <source>Turn about the axis {axis} (″)</source>
   <translation>Drehung um die Achse {axis} (″)</translation>
  </message>
  <message>
   <source>Centre</source>
   <translation>Schwerpunkt</translation>
  </message>
  <message>
   <source>Error of a coordinate (mm)</source>
   <translation>Standardabweichung einer Koordinate (mm)</translation>
  </message>
  <message>
   <source>Transformation</source>
   <translation>Transformation</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>Wert</translation>
  </message>
  <message>
   <source>Reference minus transformed point</source>
   <translation>Referenz minus transformierter Punkt</translation>
  </message>
  <message>
   <source>Adjustment, without the deflections' errors</source>
   <translation>Ausgleichung, ohne die Fehler der Lotabweichungen</translation>
  </message>
  <message>
   <source>Adjustment, with the deflections' errors</source>
   <translation>Ausgleichung, mit den Fehlern der Lotabweichungen</translation>
  </message>
  <message>
   <source>The net has no redundancy, so nothing checks it. Its errors are a priori.</source>
   <translation>Das Netz hat keine Redundanz und ist daher unkontrolliert. Seine Standardabweichungen sind A-priori-Werte.</translation>
  </message>
  <message>
   <source>σ0 is {sigma:.2f}; at 95 % it should lie between {low:.2f} and {high:.2f}.</source>
   <translation>σ0 beträgt {sigma:.2f}; bei 95 % sollte es zwischen {low:.2f} und {high:.2f} liegen.</translation>
  </message>
  <message>
   <source>The global test fails: the observations fit worse than their errors say.</source>
   <translation>Der Globaltest ist nicht bestanden: Die Beobachtungen passen schlechter, als ihre Standardabweichungen erwarten lassen.</translation>
  </message>
  <message>
   <source>The global test fails: the observations fit better than their errors say.</source>
   <translation>Der Globaltest ist nicht bestanden: Die Beobachtungen passen besser, als ihre Standardabweichungen erwarten lassen.</translation>
  </message>
  <message>
   <source>The global test passes.</source>
   <translation>Der Globaltest ist bestanden.</translation>
  </message>
  <message>
   <source>Datum</source>
   <translation>Datum</translation>
  </message>
  <message>
   <source>Unknowns</source>
   <translation>Unbekannte</translation>
  </message>
  <message>
   <source>Datum defect</source>
   <translation>Datumsdefekt</translation>
  </message>
  <message>
   <source>Iterations</source>
   <translation>Iterationen</translation>
  </message>
  <message>
   <source>Outliers</source>
   <translation>Ausreißer</translation>
  </message>
  <message>
   <source>Errors of the results</source>
   <translation>Standardabweichungen der Ergebnisse</translation>
  </message>
  <message>
   <source>A posteriori, scaled by σ0</source>
   <translation>A posteriori, mit σ0 skaliert</translation>
  </message>
  <message>
   <source>A priori</source>
   <translation>A priori</translation>
  </message>
  <message>
   <source>Adjusted points</source>
   <translation>Ausgeglichene Punkte</translation>
  </message>
  <message>
   <source>Estimated deflections (″)</source>
   <translation>Geschätzte Lotabweichungen (″)</translation>
  </message>
  <message>
   <source>What the deflections change</source>
   <translation>Was die Lotabweichungen ändern</translation>
  </message>
  <message>
   <source>Without deflections</source>
   <translation>Ohne Lotabweichungen</translation>
  </message>
  <message>
   <source>With deflections</source>
   <translation>Mit Lotabweichungen</translation>
  </message>
  <message>
   <source>The ± are one standard deviation, from the deflections alone.</source>
   <translation>Die ± sind eine Standardabweichung, allein aus den Lotabweichungen.</translation>
  </message>
  <message>
   <source>Shifts of the stations: with deflections minus without</source>
   <translation>Verschiebungen der Standpunkte: mit Lotabweichungen minus ohne</translation>
  </message>
  <message>
   <source>Changes of the distances</source>
   <translation>Änderungen der Distanzen</translation>
  </message>
  <message>
   <source>Residuals: adjusted minus observed, the worst first</source>
   <translation>Verbesserungen: ausgeglichen minus beobachtet, die auffälligsten zuerst</translation>
  </message>
  <message>
   <source>r is the redundancy number, w the standardised residual.</source>
   <translation>r ist der Redundanzanteil, w die normierte Verbesserung.</translation>
  </message>
  <message>
   <source>The annex lists all {count} observations.</source>
   <translation>Der Anhang führt alle {count} Beobachtungen auf.</translation>
  </message>
  <message>
   <source>Variance components</source>
   <translation>Varianzkomponenten</translation>
  </message>
  <message>
   <source>Expected</source>
   <translation>Erwartet</translation>
  </message>
  <message>
   <source>Standardised residual</source>
   <translation>Normierte Verbesserung</translation>
  </message>
  <message>
   <source>Observed</source>
   <translation>Beobachtet</translation>
  </message>
  <message>
   <source>Adjusted</source>
   <translation>Ausgeglichen</translation>
  </message>
  <message>
   <source>Residual</source>
   <translation>Residuum</translation>
  </message>
  <message>
   <source>Estimated error</source>
   <translation>Geschätzter Fehler</translation>
  </message>
  <message>
   <source>Detectable bias</source>
   <translation>Aufdeckbarer Fehler</translation>
  </message>
  <message>
   <source>Direction</source>
   <translation>Richtung</translation>
  </message>
  <message>
   <source>Angle</source>
   <translation>Winkel</translation>
  </message>
  <message>
   <source>Azimuth</source>
   <translation>Azimut</translation>
  </message>
  <message>
   <source>Bearing</source>
   <translation>Richtungswinkel</translation>
  </message>
  <message>
   <source>Zenith angle</source>
   <translation>Zenitwinkel</translation>
  </message>
  <message>
   <source>Slope distance</source>
   <translation>Schrägdistanz</translation>
  </message>
  <message>
   <source>Horizontal distance</source>
   <translation>Horizontaldistanz</translation>
  </message>
  <message>
   <source>Height difference</source>
   <translation>Höhenunterschied</translation>
  </message>
  <message>
   <source>Trigonometric height</source>
   <translation>Trigonometrische Höhe</translation>
  </message>
  <message>
   <source>Vector</source>
   <translation>Vektor</translation>
  </message>
  <message>
   <source>Coordinate</source>
   <translation>Koordinate</translation>
  </message>
  <message>
   <source>Baseline</source>
   <translation>Basislinie</translation>
  </message>
  <message>
   <source>Plumb line, east</source>
   <translation>Lotlinie, Ost</translation>
  </message>
  <message>
   <source>Plumb line, north</source>
   <translation>Lotlinie, Nord</translation>
  </message>
  <message>
   <source>row {row:.0f}, file line {line}</source>
   <translation>Zeile {row:.0f}, Dateizeile {line}</translation>
  </message>
  <message>
   <source>row {row:.0f}</source>
   <translation>Zeile {row:.0f}</translation>
  </message>
  <message>
   <source>Mark them</source>
   <translation>Kennzeichnen</translation>
  </message>
  <message>
   <source>Reject them one by one</source>
   <translation>Einzeln nacheinander verwerfen</translation>
  </message>
  <message>
   <source>Robust estimate</source>
   <translation>Robuste Schätzung</translation>
  </message>
  <message>
   <source>Rescale the errors by variance components</source>
   <translation>Standardabweichungen mit Varianzkomponenten neu skalieren</translation>
  </message>
  <message>
   <source>The adjustment does not converge because of: {names}. Correct that, set “use” to 0 in its row, or choose to reject outliers.</source>
   <translation>Die Ausgleichung konvergiert nicht wegen: {names}. Korrigieren Sie das, setzen Sie „use“ in der betreffenden Zeile auf 0 oder lassen Sie Ausreißer verwerfen.</translation>
  </message>
  <message>
   <source>{name}, off by {error:+.3f} {unit}</source>
   <translation>{name}, Abweichung {error:+.3f} {unit}</translation>
  </message>
  <message>
   <source>Outliers left out: {count}. {names}.</source>
   <translation>Ausgeschlossene Ausreißer: {count}. {names}.</translation>
  </message>
  <message>
   <source>Outliers, the worst first: {names}. They stay in the adjustment.</source>
   <translation>Ausreißer, die größten zuerst: {names}. Sie bleiben in der Ausgleichung.</translation>
  </message>
  <message>
   <source>{name} cannot be told apart from {rivals}: any of them may be the wrong one.</source>
   <translation>{name} lässt sich nicht von {rivals} unterscheiden: Jede dieser Beobachtungen kann die falsche sein.</translation>
  </message>
  <message>
   <source>Most residuals are {spread:.1f} times as large as their errors say, so the limit for outliers is raised as much. Check the errors.</source>
   <translation>Die meisten Residuen sind {spread:.1f}-mal so groß, wie ihre Standardabweichungen erwarten lassen, daher wird die Grenze für Ausreißer ebenso erhöht. Prüfen Sie die Standardabweichungen.</translation>
  </message>
  <message>
   <source>Errors rescaled by variance components: {factors}.</source>
   <translation>Standardabweichungen mit Varianzkomponenten neu skaliert: {factors}.</translation>
  </message>
  <message>
   <source>Outliers left out</source>
   <translation>Ausgeschlossene Ausreißer</translation>
  </message>
  <message>
   <source>{weak} of {count} observations will be poorly checked, with a redundancy below {limit}.</source>
   <translation>{weak} von {count} Beobachtungen werden schwach kontrolliert sein, mit einem Redundanzanteil unter {limit}.</translation>
  </message>
  <message>
   <source>The net has no redundancy, so no blunder will show.</source>
   <translation>Das Netz hat keine Redundanz, daher wird kein grober Fehler auffallen.</translation>
  </message>
  <message>
   <source>The weakest position is {name}, with ±{error:.1f} mm.</source>
   <translation>Die schwächste Lage hat {name}, mit ±{error:.1f} mm.</translation>
  </message>
  <message>
   <source>The weakest height is {name}, with ±{error:.1f} mm.</source>
   <translation>Die schwächste Höhe hat {name}, mit ±{error:.1f} mm.</translation>
  </message>
  <message>
   <source>Nothing is measured yet: all errors are a priori, one standard deviation.</source>
   <translation>Noch ist nichts gemessen: Alle Fehlerangaben sind einfache Standardabweichungen a priori.</translation>
  </message>
  <message>
   <source>The least checked first</source>
   <translation>Die am schwächsten kontrollierten zuerst</translation>
  </message>
  <message>
   <source>Minimal detectable bias</source>
   <translation>Kleinster aufdeckbarer Fehler</translation>
  </message>
  <message>
   <source>Semi-major axis (mm)</source>
   <translation>Große Halbachse (mm)</translation>
  </message>
  <message>
   <source>Semi-minor axis (mm)</source>
   <translation>Kleine Halbachse (mm)</translation>
  </message>
  <message>
   <source>Pairs of points for relative errors, such as “A-B, C-D”</source>
   <translation>Punktpaare für relative Fehler, etwa „A-B, C-D“</translation>
  </message>
  <message>
   <source>Relative errors</source>
   <translation>Relative Fehler</translation>
  </message>
  <message>
   <source>along_sd, across_sd and height_sd are the errors of one point of a pair against the other, in metres; without pairs, of the observed lines. For the breakthrough error, name the two faces. along_dsd, across_dsd and height_dsd are the deflections' share.</source>
   <translation>along_sd, across_sd und height_sd sind die Standardabweichungen eines Punktes eines Paares gegenüber dem anderen, in Metern; ohne Paare die der beobachteten Linien. Nennen Sie für den Durchschlagsfehler die beiden Punkte an der Ortsbrust. along_dsd, across_dsd und height_dsd sind der Anteil der Lotabweichungen.</translation>
  </message>
  <message>
   <source>The net does not determine both points, so there is no relative error.</source>
   <translation>Das Netz bestimmt nicht beide Punkte, daher gibt es keinen relativen Fehler.</translation>
  </message>
  <message>
   <source>{line}: the relative error is {values}.</source>
   <translation>{line}: Der relative Fehler beträgt {values}.</translation>
  </message>
  <message>
   <source>along</source>
   <translation>längs</translation>
  </message>
  <message>
   <source>across</source>
   <translation>quer</translation>
  </message>
  <message>
   <source>in height</source>
   <translation>in der Höhe</translation>
  </message>
  <message>
   <source>{names}: the points meet in plan, so “along” follows the last legs that lead to them.</source>
   <translation>{names}: Die Punkte fallen in der Lage zusammen, daher folgt „längs“ den letzten Seiten, die zu ihnen führen.</translation>
  </message>
  <message>
   <source>The deflections are weighted, so the net's errors include their share.</source>
   <translation>Die Lotabweichungen sind gewichtet, daher enthalten die Standardabweichungen des Netzes ihren Anteil.</translation>
  </message>
  <message>
   <source>The relative errors leave out the errors of the deflections.</source>
   <translation>Die relativen Fehler enthalten die Fehler der Lotabweichungen nicht.</translation>
  </message>
  <message>
   <source>Error across</source>
   <translation>Querfehler</translation>
  </message>
  <message>
   <source>The errors are one standard deviation.</source>
   <translation>Die Fehlerangaben sind einfache Standardabweichungen.</translation>
  </message>
  <message>
   <source>From the net</source>
   <translation>Aus dem Netz</translation>
  </message>
  <message>
   <source>From the deflections</source>
   <translation>Aus den Lotabweichungen</translation>
  </message>
  <message>
   <source>Total</source>
   <translation>Gesamt</translation>
  </message>
  <message>
   <source>Along (mm)</source>
   <translation>Längs (mm)</translation>
  </message>
  <message>
   <source>Across (mm)</source>
   <translation>Quer (mm)</translation>
  </message>
  <message>
   <source>Height (mm)</source>
   <translation>Höhe (mm)</translation>
  </message>
  <message>
   <source>The pair “{pair}” can be read in two ways. Put spaces around the hyphen between its points.</source>
   <translation>Das Paar „{pair}“ lässt sich auf zwei Arten lesen. Setzen Sie Leerzeichen um den Bindestrich zwischen seinen Punkten.</translation>
  </message>
  <message>
   <source>The pair “{pair}” does not name two points of the net. Write pairs as “A-B, C-D”.</source>
   <translation>Das Paar „{pair}“ nennt nicht zwei Punkte des Netzes. Schreiben Sie Paare als „A-B, C-D“.</translation>
  </message>
  <message>
   <source>Heights</source>
   <translation>Höhen</translation>
  </message>
  <message>
   <source>Plane</source>
   <translation>Eben</translation>
  </message>
  <message>
   <source>Flat 3-D</source>
   <translation>Kartesisch 3D</translation>
  </message>
  <message>
   <source>Ellipsoidal 3-D</source>
   <translation>Ellipsoidisch 3D</translation>
  </message>
  <message>
   <source>As the points say: held, weighted or free</source>
   <translation>Wie in den Punkten angegeben: fest, gewichtet oder frei</translation>
  </message>
  <message>
   <source>Free over all points</source>
   <translation>Frei über alle Punkte</translation>
  </message>
  <message>
   <source>Free over the points marked in “datum”</source>
   <translation>Frei über die in „datum“ gekennzeichneten Punkte</translation>
  </message>
  <message>
   <source>One point and one azimuth</source>
   <translation>Ein Punkt und ein Azimut</translation>
  </message>
  <message>
   <source>From the observations</source>
   <translation>Nach den Beobachtungen</translation>
  </message>
  <message>
   <source>Refraction</source>
   <translation>Refraktion</translation>
  </message>
  <message>
   <source>As given</source>
   <translation>Wie vorgegeben</translation>
  </message>
  <message>
   <source>Estimated for the net</source>
   <translation>Für das Netz geschätzt</translation>
  </message>
  <message>
   <source>Estimated per station</source>
   <translation>Je Standpunkt geschätzt</translation>
  </message>
  <message>
   <source>Held</source>
   <translation>Festgehalten</translation>
  </message>
  <message>
   <source>Weighted and estimated</source>
   <translation>Gewichtet und geschätzt</translation>
  </message>
  <message>
   <source>Plane model: reduce directions and distances to the grid</source>
   <translation>Ebenes Modell: Richtungen und Distanzen in die Abbildungsebene reduzieren</translation>
  </message>
  <message>
   <source>One point and one azimuth: the held point</source>
   <translation>Ein Punkt und ein Azimut: der festgehaltene Punkt</translation>
  </message>
  <message>
   <source>The point whose bearing from it stays, if no azimuth is observed</source>
   <translation>Der Punkt, zu dem der Richtungswinkel von dort aus erhalten bleibt, wenn kein Azimut beobachtet ist</translation>
  </message>
  <message>
   <source>Error of a direction (arcseconds)</source>
   <translation>Standardabweichung einer Richtung (Bogensekunden)</translation>
  </message>
  <message>
   <source>Error of a zenith angle (arcseconds)</source>
   <translation>Standardabweichung eines Zenitwinkels (Bogensekunden)</translation>
  </message>
  <message>
   <source>Error of an azimuth (arcseconds)</source>
   <translation>Standardabweichung eines Azimuts (Bogensekunden)</translation>
  </message>
  <message>
   <source>Error of a distance (m)</source>
   <translation>Standardabweichung einer Distanz (m)</translation>
  </message>
  <message>
   <source>Error of levelling (m over 1 km)</source>
   <translation>Standardabweichung des Nivellements (m auf 1 km)</translation>
  </message>
  <message>
   <source>Error of a distance, added per length (ppm)</source>
   <translation>Standardabweichung einer Distanz, streckenabhängiger Zuschlag (ppm)</translation>
  </message>
  <message>
   <source>Error of centring (m)</source>
   <translation>Standardabweichung der Zentrierung (m)</translation>
  </message>
  <message>
   <source>Model, from the observations: {name}.</source>
   <translation>Modell, nach den Beobachtungen: {name}.</translation>
  </message>
  <message>
   <source>Directions and distances are taken as measured, and reduced to the grid.</source>
   <translation>Richtungen und Distanzen gelten als Messwerte und werden in die Abbildungsebene reduziert.</translation>
  </message>
  <message>
   <source>Earth-centred baselines need the ellipsoidal model, and points with a CRS.</source>
   <translation>Geozentrische Basislinien benötigen das ellipsoidische Modell und Punkte mit einem KBS.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no CRS or no point with coordinates, which the ellipsoid needs. Set its CRS, or choose the flat 3-D or the plane model.</source>
   <translation>Layer „{layer}“ hat kein KBS oder keinen Punkt mit Koordinaten, was das Ellipsoid aber erfordert. Legen Sie sein KBS fest oder wählen Sie das kartesische 3D-Modell oder das ebene Modell.</translation>
  </message>
  <message>
   <source>Only the ellipsoidal model can estimate refraction.</source>
   <translation>Nur das ellipsoidische Modell kann die Refraktion schätzen.</translation>
  </message>
  <message>
   <source>With more than {count} stations the deflections are weighted as if they were independent, so the coordinates' errors are too small. The shifts' ± allow for the correlation.</source>
   <translation>Bei mehr als {count} Standpunkten werden die Lotabweichungen gewichtet, als wären sie unabhängig, daher sind die Standardabweichungen der Koordinaten zu klein. Die ± der Verschiebungen berücksichtigen die Korrelation.</translation>
  </message>
  <message>
   <source>No observed point is held or weighted, so the net gets a free datum over all points.</source>
   <translation>Kein beobachteter Punkt ist fest oder gewichtet, daher erhält das Netz ein freies Datum über alle Punkte.</translation>
  </message>
  <message>
   <source>The control does not settle the plan, which gets a free datum.</source>
   <translation>Die Stützpunkte legen die Lage nicht fest; sie erhält ein freies Datum.</translation>
  </message>
  <message>
   <source>No height is held or weighted, so the heights get a free datum.</source>
   <translation>Keine Höhe ist fest oder gewichtet, daher erhalten die Höhen ein freies Datum.</translation>
  </message>
  <message>
   <source>There is no point “{name}”.</source>
   <translation>Es gibt keinen Punkt „{name}“.</translation>
  </message>
  <message>
   <source>Not checked by others</source>
   <translation>Nicht durch andere kontrolliert</translation>
  </message>
  <message>
   <source>Outlier</source>
   <translation>Ausreißer</translation>
  </message>
  <message>
   <source>Standard error ellipse</source>
   <translation>Standardfehlerellipse</translation>
  </message>
  <message>
   <source>Adjust a network</source>
   <translation>Netz ausgleichen</translation>
  </message>
  <message>
   <source>Adjusts a network by least squares: with and without deflections, if the points or a DEM give them.</source>
   <translation>Gleicht ein Netz nach kleinsten Quadraten aus: mit und ohne Lotabweichungen, falls die Punkte oder ein DGM sie liefern.</translation>
  </message>
  <message>
   <source>The plane model takes directions and horizontal distances as already in the grid unless asked to reduce them. The flat 3-D model knows no curvature or refraction. The ellipsoidal model needs a CRS. New points need no coordinates.</source>
   <translation>Das ebene Modell nimmt an, dass Richtungen und Horizontaldistanzen schon in der Abbildungsebene vorliegen, sofern ihre Reduktion nicht verlangt wird. Das kartesische 3D-Modell kennt weder Erdkrümmung noch Refraktion. Das ellipsoidische Modell benötigt ein KBS. Neupunkte benötigen keine Koordinaten.</translation>
  </message>
  <message>
   <source>The field datum marks the points of a free datum, and prior_e, prior_n and prior_h (metres) those of a weighted one. Errors come from the table, else from the settings under Advanced.</source>
   <translation>Das Feld datum kennzeichnet die Punkte eines freien Datums, prior_e, prior_n und prior_h (Meter) die eines gewichteten. Die Standardabweichungen stammen aus der Tabelle, sonst aus den fortgeschrittenen Parametern.</translation>
  </message>
  <message>
   <source>Errors and ellipses are standard deviations in metres. σ0 is 1 when the weights fit. Residuals are adjusted minus observed; outliers are marked, rejected or weighted down. est_error is an observation's error if it alone is wrong, and mdb the least that would be found. d_east, d_north, d_height and d_length are with deflections minus without.</source>
   <translation>Fehlerangaben und Ellipsen sind Standardabweichungen in Metern. σ0 ist 1, wenn die Gewichte passen. Residuen sind ausgeglichen minus beobachtet; Ausreißer werden gekennzeichnet, verworfen oder herabgewichtet. est_error ist der Fehler einer Beobachtung, wenn nur sie falsch ist, und mdb der kleinste, der aufgedeckt würde. d_east, d_north, d_height und d_length sind die Werte mit Lotabweichungen minus die ohne.</translation>
  </message>
  <message>
   <source>d_east_sd, d_north_sd and d_h_sd are the standard deviations of the shifts, from the deflections' errors alone: xi_sd, eta_sd and corr_len, given or computed.</source>
   <translation>d_east_sd, d_north_sd und d_h_sd sind die Standardabweichungen der Verschiebungen, allein aus den Fehlern der Lotabweichungen: xi_sd, eta_sd und corr_len, vorgegeben oder berechnet.</translation>
  </message>
  <message>
   <source>Accuracy: textbook networks come out within 0.1 mm.</source>
   <translation>Genauigkeit: Lehrbuchnetze stimmen auf 0,1 mm.</translation>
  </message>
  <message>
   <source>Residuals</source>
   <translation>Verbesserungen</translation>
  </message>
  <message>
   <source>Error ellipses</source>
   <translation>Fehlerellipsen</translation>
  </message>
  <message>
   <source>Displacement vectors</source>
   <translation>Verschiebungsvektoren</translation>
  </message>
  <message>
   <source>Error of unit weight</source>
   <translation>Gewichtseinheitsfehler</translation>
  </message>
  <message>
   <source>Error of unit weight without deflections</source>
   <translation>Gewichtseinheitsfehler ohne Lotabweichungen</translation>
  </message>
  <message>
   <source>Not among the points, so taken as new: {names}.</source>
   <translation>Nicht unter den Punkten, daher als Neupunkte behandelt: {names}.</translation>
  </message>
  <message>
   <source>Azimuth marks, which get no coordinates: {names}.</source>
   <translation>Anschlussziele, die keine Koordinaten erhalten: {names}.</translation>
  </message>
  <message>
   <source>Only one point has coordinates, so the net's bearing is arbitrary.</source>
   <translation>Nur ein Punkt hat Koordinaten, daher ist die Orientierung des Netzes willkürlich.</translation>
  </message>
  <message>
   <source>This model has no use for the row.</source>
   <translation>Dieses Modell kann die Zeile nicht verwenden.</translation>
  </message>
  <message>
   <source>The slope distance is left out: it needs a zenith angle or both heights.</source>
   <translation>Die Schrägstrecke bleibt unberücksichtigt: Sie braucht einen Zenitwinkel oder beide Höhen.</translation>
  </message>
  <message>
   <source>The zenith angle is left out: it needs a distance or both positions.</source>
   <translation>Der Zenitwinkel bleibt unberücksichtigt: Er braucht eine Strecke oder die Lage beider Punkte.</translation>
  </message>
  <message>
   <source>The observations do not determine {names}: left out, with these sights: {sights}. Check the ids, add observations, or give approximate coordinates.</source>
   <translation>Die Beobachtungen bestimmen {names} nicht: ausgeschlossen, samt diesen Visuren: {sights}. Prüfen Sie die IDs, fügen Sie Beobachtungen hinzu oder geben Sie Näherungskoordinaten an.</translation>
  </message>
  <message>
   <source>No observation of this model reaches {names}. Left NULL.</source>
   <translation>Keine Beobachtung dieses Modells erreicht {names}. Bleibt NULL.</translation>
  </message>
  <message>
   <source>{names}: no height, so the others' mean, or 0, reduces the lengths.</source>
   <translation>{names}: keine Höhe, daher werden die Strecken mit dem Mittel der übrigen oder mit 0 reduziert.</translation>
  </message>
  <message>
   <source>No point has coordinates, so the net's position and bearing are arbitrary.</source>
   <translation>Kein Punkt hat Koordinaten, daher sind Lage und Orientierung des Netzes willkürlich.</translation>
  </message>
  <message>
   <source>No point has a height, so the net is taken to lie on the ellipsoid.</source>
   <translation>Kein Punkt hat eine Höhe, daher wird das Netz auf dem Ellipsoid angenommen.</translation>
  </message>
  <message>
   <source>The flat model leaves out Earth curvature, which is {drop:.0f} mm on the longest sight. For a real survey, set the CRS and choose the ellipsoidal model.</source>
   <translation>Das kartesische Modell vernachlässigt die Erdkrümmung, die bei der längsten Visur {drop:.0f} mm beträgt. Legen Sie für eine echte Vermessung das KBS fest und wählen Sie das ellipsoidische Modell.</translation>
  </message>
  <message>
   <source>Compare two point sets</source>
   <translation>Zwei Punktmengen vergleichen</translation>
  </message>
  <message>
   <source>Fits one point set onto another by a Helmert transformation, and shows what is left.</source>
   <translation>Passt eine Punktmenge mit einer Helmert-Transformation auf eine andere ein und zeigt die Restklaffen.</translation>
  </message>
  <message>
   <source>Points are paired by their ids. Heights come from a field named height, else from Z. If both layers have a CRS, the points are first brought into the reference's.</source>
   <translation>Die Punkte werden über ihre IDs zugeordnet. Die Höhen stammen aus einem Feld namens height, sonst aus Z. Haben beide Layer ein KBS, werden die Punkte zuerst in das der Referenz überführt.</translation>
  </message>
  <message>
   <source>The output holds the transformed points. d_east, d_north and d_height are the reference minus these, in metres. Turns count counter-clockwise, about the centre of the common points.</source>
   <translation>Die Ausgabe enthält die transformierten Punkte. d_east, d_north und d_height sind die Referenz minus diese Punkte, in Metern. Drehungen zählen gegen den Uhrzeigersinn, um den Schwerpunkt der identischen Punkte.</translation>
  </message>
  <message>
   <source>Accuracy: the fit is exact for any turn and scale. The report gives the parameters' errors.</source>
   <translation>Genauigkeit: Die Einpassung ist für jede Drehung und jeden Maßstab streng. Der Bericht nennt die Standardabweichungen der Parameter.</translation>
  </message>
  <message>
   <source>Reference points</source>
   <translation>Referenzpunkte</translation>
  </message>
  <message>
   <source>2-D, four parameters</source>
   <translation>2D, vier Parameter</translation>
  </message>
  <message>
   <source>3-D, seven parameters</source>
   <translation>3D, sieben Parameter</translation>
  </message>
  <message>
   <source>Id field (empty: id)</source>
   <translation>ID-Feld (leer: id)</translation>
  </message>
  <message>
   <source>Id field of the reference</source>
   <translation>ID-Feld der Referenz</translation>
  </message>
  <message>
   <source>Height field of the reference</source>
   <translation>Höhenfeld der Referenz</translation>
  </message>
  <message>
   <source>Transformed points</source>
   <translation>Transformierte Punkte</translation>
  </message>
  <message>
   <source>Residual vectors</source>
   <translation>Restklaffenvektoren</translation>
  </message>
  <message>
   <source>Rms of the residuals in plan (m)</source>
   <translation>RMS der Restklaffen in der Lage (m)</translation>
  </message>
  <message>
   <source>Layers “{layer}” and “{other}” share no id with coordinates, and in 3-D with heights.</source>
   <translation>Die Layer „{layer}“ und „{other}“ haben keine gemeinsame ID mit Koordinaten und, in 3D, mit Höhen.</translation>
  </message>
  <message>
   <source>No counterpart with coordinates in the reference.</source>
   <translation>Kein Gegenstück mit Koordinaten in der Referenz.</translation>
  </message>
  <message>
   <source>Not among the points.</source>
   <translation>Nicht unter den Punkten.</translation>
  </message>
  <message>
   <source>Transformed point</source>
   <translation>Transformierter Punkt</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no CRS, so the other's is assumed.</source>
   <translation>Layer „{layer}“ hat kein KBS, daher wird das des anderen angenommen.</translation>
  </message>
  <message>
   <source>Plan a network</source>
   <translation>Netz planen</translation>
  </message>
  <message>
   <source>Gives the error ellipses, redundancy numbers, detectable biases and breakthrough error of a network before it is measured.</source>
   <translation>Liefert die Fehlerellipsen, Redundanzanteile, aufdeckbaren Fehler und den Durchschlagsfehler eines Netzes, bevor es gemessen wird.</translation>
  </message>
  <message>
   <source>The tables are those of “Adjust a network”. Every point needs its planned position. Any value in a column of measurements, such as 1 or x, says that it will be measured. Errors come from the table, else from the settings under Advanced.</source>
   <translation>Die Tabellen sind die von „Netz ausgleichen“. Jeder Punkt benötigt seine geplante Position. Ein beliebiger Wert in einer Messwertspalte, etwa 1 oder x, besagt, dass diese Größe gemessen wird. Die Standardabweichungen stammen aus der Tabelle, sonst aus den fortgeschrittenen Parametern.</translation>
  </message>
  <message>
   <source>Errors and ellipses are a priori standard deviations in metres. mdb is the least blunder that the adjustment is likely to find. Residuals and shifts stay NULL.</source>
   <translation>Fehlerangaben und Ellipsen sind A-priori-Standardabweichungen in Metern. mdb ist der kleinste grobe Fehler, den die Ausgleichung voraussichtlich aufdeckt. Residuen und Verschiebungen bleiben NULL.</translation>
  </message>
  <message>
   <source>Accuracy: two straight headings match the closed formula within 0.1 %.</source>
   <translation>Genauigkeit: Zwei gerade Vortriebe stimmen auf 0,1 % mit der geschlossenen Formel überein.</translation>
  </message>
  <message>
   <source>Planned points</source>
   <translation>Geplante Punkte</translation>
  </message>
  <message>
   <source>Planned observations</source>
   <translation>Geplante Beobachtungen</translation>
  </message>
  <message>
   <source>The plan does not determine {names}. Left NULL.</source>
   <translation>Die Planung bestimmt {names} nicht. Die Werte bleiben NULL.</translation>
  </message>
  <message>
   <source>{names}: no height, so the sights are planned as level.</source>
   <translation>{names}: keine Höhe, daher werden die Visuren als horizontal geplant.</translation>
  </message>
  <message>
   <source>Checked by others</source>
   <translation>Durch andere kontrolliert</translation>
  </message>
  <message>
   <source>Poorly checked</source>
   <translation>Schwach kontrolliert</translation>
  </message>
  <message>
   <source>Triangle misclosures</source>
   <translation>Dreieckswidersprüche</translation>
  </message>
  <message>
   <source>Closes every observed triangle, with and without deflections.</source>
   <translation>Berechnet den Schluss jedes beobachteten Dreiecks, mit und ohne Lotabweichungen.</translation>
  </message>
  <message>
   <source>w_plain and w_reduced are the sum of the angles less the half circle and the spherical excess, in mgon for gon and else in arcseconds. Ferrero's formula turns them into the error of one direction.</source>
   <translation>w_plain und w_reduced sind die Winkelsumme abzüglich des Halbkreises und des sphärischen Exzesses, bei Gon in mgon, sonst in Bogensekunden. Die Formel von Ferrero leitet daraus die Standardabweichung einer Richtung ab.</translation>
  </message>
  <message>
   <source>Accuracy: 0.02″. The excess needs approximate coordinates or one distance.</source>
   <translation>Genauigkeit: 0,02″. Der Exzess erfordert Näherungskoordinaten oder eine Distanz.</translation>
  </message>
  <message>
   <source>Triangles</source>
   <translation>Dreiecke</translation>
  </message>
  <message>
   <source>Error of a direction with deflections (arcseconds)</source>
   <translation>Standardabweichung einer Richtung mit Lotabweichungen (Bogensekunden)</translation>
  </message>
  <message>
   <source>Error of a direction without deflections (arcseconds)</source>
   <translation>Standardabweichung einer Richtung ohne Lotabweichungen (Bogensekunden)</translation>
  </message>
  <message>
   <source>A corner lacks ξ, η or coordinates, so a misclosure is NULL: {names}.</source>
   <translation>Einem Eckpunkt fehlen ξ, η oder Koordinaten, daher ist ein Widerspruch NULL: {names}.</translation>
  </message>
  <message>
   <source>Ferrero's error of a direction is {without} {unit} without deflections and {reduced} {unit} with them.</source>
   <translation>Die Standardabweichung einer Richtung nach Ferrero beträgt {without} {unit} ohne und {reduced} {unit} mit Lotabweichungen.</translation>
  </message>
  <message>
   <source>Spherical excess</source>
   <translation>Sphärischer Exzess</translation>
  </message>
  <message>
   <source>Coordinate list</source>
   <translation>Koordinatenverzeichnis</translation>
  </message>
  <message>
   <source>The coordinate list has the final coordinates and both heights in the layer's own units, to hand on as CSV, XLSX or ODS. Its field sd_from says what the standard deviations hold.</source>
   <translation>Das Koordinatenverzeichnis enthält die endgültigen Koordinaten und beide Höhen in den Einheiten des Layers, zum Weitergeben als CSV, XLSX oder ODS. Sein Feld sd_from gibt an, was die Standardabweichungen umfassen.</translation>
  </message>
  <message>
   <source>Local plane</source>
   <translation>Lokale Ebene</translation>
  </message>
  <message>
   <source>the geoid in {field}</source>
   <translation>das Geoid in {field}</translation>
  </message>
  <message>
   <source>{path} is locked by another program, damaged or no database of its kind ({reason}). It is left as it is. Close it, or choose another file.</source>
   <translation>{path} ist von einem anderen Programm gesperrt, beschädigt oder keine Datenbank dieser Art ({reason}). Die Datei bleibt unverändert. Schließen Sie sie, oder wählen Sie eine andere.</translation>
  </message>
  <message>
   <source>0.5 (with the language's decimal mark)</source>
   <translation>0,5</translation>
  </message>
  <message>
   <source>“{output}” would overwrite “{other}” in {path}. Choose another file.</source>
   <translation>„{output}“ würde „{other}“ in {path} überschreiben. Wählen Sie eine andere Datei.</translation>
  </message>
  <message>
   <source>“{output}” names the folder {path}. Name a file.</source>
   <translation>„{output}“ nennt den Ordner {path}. Nennen Sie eine Datei.</translation>
  </message>
  <message>
   <source>{path} is write-protected. Choose another file.</source>
   <translation>{path} ist schreibgeschützt. Wählen Sie eine andere Datei.</translation>
  </message>
  <message>
   <source>{path} is open and cannot be replaced. Remove its layer from the project, close it in other programs, or choose another file.</source>
   <translation>{path} ist geöffnet und kann nicht ersetzt werden. Entfernen Sie den Layer der Datei aus dem Projekt, schließen Sie sie in anderen Programmen oder wählen Sie eine andere Datei.</translation>
  </message>
  <message>
   <source>“{output}” would replace {path}, which may hold other layers or sheets. Choose another file.</source>
   <translation>„{output}“ würde {path} ersetzen, worin weitere Layer oder Blätter liegen können. Wählen Sie eine andere Datei.</translation>
  </message>
  <message>
   <source>The style of “{label}” was not saved.</source>
   <translation>Der Stil von „{label}“ wurde nicht gespeichert.</translation>
  </message>
  <message>
   <source>unit of the row</source>
   <translation>Einheit der Zeile</translation>
  </message>
  <message>
   <source>Error of east</source>
   <translation>Standardabweichung Ost</translation>
  </message>
  <message>
   <source>Error of north</source>
   <translation>Standardabweichung Nord</translation>
  </message>
  <message>
   <source>Error of the levelled height</source>
   <translation>Standardabweichung der nivellierten Höhe</translation>
  </message>
  <message>
   <source>Error of the ellipsoidal height</source>
   <translation>Standardabweichung der ellipsoidischen Höhe</translation>
  </message>
  <message>
   <source>The errors come from</source>
   <translation>Herkunft der Standardabweichungen</translation>
  </message>
  <message>
   <source>Unit of east and north</source>
   <translation>Einheit von Ost und Nord</translation>
  </message>
  <message>
   <source>Unit of the heights</source>
   <translation>Einheit der Höhen</translation>
  </message>
  <message>
   <source>CRS</source>
   <translation>KBS</translation>
  </message>
  <message>
   <source>Error of {component}</source>
   <translation>Standardabweichung von {component}</translation>
  </message>
  <message>
   <source>{component}, terrain part</source>
   <translation>{component}, topographischer Anteil</translation>
  </message>
  <message>
   <source>{component}, rest</source>
   <translation>{component}, Rest</translation>
  </message>
  <message>
   <source>{component}, gravity model</source>
   <translation>{component}, Schweremodell</translation>
  </message>
  <message>
   <source>{component}, from the control</source>
   <translation>{component}, aus den Stützpunkten</translation>
  </message>
  <message>
   <source>{component} on the geoid</source>
   <translation>{component} auf dem Geoid</translation>
  </message>
  <message>
   <source>{component}, plumb line curvature</source>
   <translation>{component}, Lotkrümmung</translation>
  </message>
  <message>
   <source>Change of {component}</source>
   <translation>Änderung von {component}</translation>
  </message>
  <message>
   <source>{component}, observed</source>
   <translation>{component}, beobachtet</translation>
  </message>
  <message>
   <source>{component}, adjusted</source>
   <translation>{component}, ausgeglichen</translation>
  </message>
  <message>
   <source>Error of adjusted {component}</source>
   <translation>Standardabweichung des ausgeglichenen {component}</translation>
  </message>
  <message>
   <source>{component} of the ring</source>
   <translation>{component} des Rings</translation>
  </message>
  <message>
   <source>{component} up to this ring</source>
   <translation>{component} bis zu diesem Ring</translation>
  </message>
  <message>
   <source>ξ, north</source>
   <translation>ξ, Nord</translation>
  </message>
  <message>
   <source>η, east</source>
   <translation>η, Ost</translation>
  </message>
  <message>
   <source>Size of the deflection</source>
   <translation>Betrag der Lotabweichung</translation>
  </message>
  <message>
   <source>Azimuth of the deflection</source>
   <translation>Azimut der Lotabweichung</translation>
  </message>
  <message>
   <source>Correlation length</source>
   <translation>Korrelationslänge</translation>
  </message>
  <message>
   <source>Source of the deflection</source>
   <translation>Quelle der Lotabweichung</translation>
  </message>
  <message>
   <source>Radius of the terrain</source>
   <translation>Radius des Geländes</translation>
  </message>
  <message>
   <source>Share covered by the DEM</source>
   <translation>Vom DGM abgedeckter Anteil</translation>
  </message>
  <message>
   <source>Height above the DEM</source>
   <translation>Höhe über dem DGM</translation>
  </message>
  <message>
   <source>Terrain correction</source>
   <translation>Geländereduktion</translation>
  </message>
  <message>
   <source>Fitted surface</source>
   <translation>Angepasste Fläche</translation>
  </message>
  <message>
   <source>Suspected blunder</source>
   <translation>Vermuteter grober Fehler</translation>
  </message>
  <message>
   <source>Geoid height</source>
   <translation>Geoidhöhe</translation>
  </message>
  <message>
   <source>Error of the geoid height</source>
   <translation>Standardabweichung der Geoidhöhe</translation>
  </message>
  <message>
   <source>Relative geoid height</source>
   <translation>Relative Geoidhöhe</translation>
  </message>
  <message>
   <source>Error of the relative geoid height</source>
   <translation>Standardabweichung der relativen Geoidhöhe</translation>
  </message>
  <message>
   <source>Geoid height difference</source>
   <translation>Geoidhöhenunterschied</translation>
  </message>
  <message>
   <source>Inner radius</source>
   <translation>Innenradius</translation>
  </message>
  <message>
   <source>Outer radius</source>
   <translation>Außenradius</translation>
  </message>
  <message>
   <source>Pull of the sector</source>
   <translation>Anziehung des Sektors</translation>
  </message>
  <message>
   <source>Offset of the plumb line, north</source>
   <translation>Versatz der Lotlinie, Nord</translation>
  </message>
  <message>
   <source>Offset of the plumb line, east</source>
   <translation>Versatz der Lotlinie, Ost</translation>
  </message>
  <message>
   <source>Offset of a circular arc, north</source>
   <translation>Versatz eines Kreisbogens, Nord</translation>
  </message>
  <message>
   <source>Offset of a circular arc, east</source>
   <translation>Versatz eines Kreisbogens, Ost</translation>
  </message>
  <message>
   <source>Correction for height</source>
   <translation>Korrektion wegen Höhe</translation>
  </message>
  <message>
   <source>Correction for plumb line curvature</source>
   <translation>Korrektion wegen Lotkrümmung</translation>
  </message>
  <message>
   <source>Name</source>
   <translation>Name</translation>
  </message>
  <message>
   <source>Traverse</source>
   <translation>Polygonzug</translation>
  </message>
  <message>
   <source>Order</source>
   <translation>Reihenfolge</translation>
  </message>
  <message>
   <source>Chainage</source>
   <translation>Stationierung</translation>
  </message>
  <message>
   <source>From</source>
   <translation>Von</translation>
  </message>
  <message>
   <source>To</source>
   <translation>Nach</translation>
  </message>
  <message>
   <source>Description</source>
   <translation>Beschreibung</translation>
  </message>
  <message>
   <source>Origin of the coordinates</source>
   <translation>Herkunft der Koordinaten</translation>
  </message>
  <message>
   <source>Corrected east</source>
   <translation>Ost, korrigiert</translation>
  </message>
  <message>
   <source>Corrected north</source>
   <translation>Nord, korrigiert</translation>
  </message>
  <message>
   <source>Corrected height, by ellipsoidal differences</source>
   <translation>Korrigierte Höhe, aus ellipsoidischen Höhenunterschieden</translation>
  </message>
  <message>
   <source>Ellipsoidal height</source>
   <translation>Ellipsoidische Höhe</translation>
  </message>
  <message>
   <source>Levelled height</source>
   <translation>Nivellierte Höhe</translation>
  </message>
  <message>
   <source>Transformed height</source>
   <translation>Transformierte Höhe</translation>
  </message>
  <message>
   <source>Kind of height</source>
   <translation>Höhenart</translation>
  </message>
  <message>
   <source>Kind of the given height</source>
   <translation>Art der vorgegebenen Höhe</translation>
  </message>
  <message>
   <source>Height used</source>
   <translation>Verwendete Höhe</translation>
  </message>
  <message>
   <source>Kind of the height used</source>
   <translation>Art der verwendeten Höhe</translation>
  </message>
  <message>
   <source>Shift east</source>
   <translation>Verschiebung nach Ost</translation>
  </message>
  <message>
   <source>Shift north</source>
   <translation>Verschiebung nach Nord</translation>
  </message>
  <message>
   <source>Shift in height</source>
   <translation>Verschiebung in der Höhe</translation>
  </message>
  <message>
   <source>Shift in plan</source>
   <translation>Verschiebung in der Lage</translation>
  </message>
  <message>
   <source>Change of length</source>
   <translation>Längenänderung</translation>
  </message>
  <message>
   <source>Error of the shift east</source>
   <translation>Standardabweichung der Verschiebung nach Ost</translation>
  </message>
  <message>
   <source>Error of the shift north</source>
   <translation>Standardabweichung der Verschiebung nach Nord</translation>
  </message>
  <message>
   <source>Error of the shift in height</source>
   <translation>Standardabweichung der Verschiebung in der Höhe</translation>
  </message>
  <message>
   <source>Length</source>
   <translation>Länge</translation>
  </message>
  <message>
   <source>Level distance</source>
   <translation>Horizontalstrecke</translation>
  </message>
  <message>
   <source>Grid bearing</source>
   <translation>Richtungswinkel</translation>
  </message>
  <message>
   <source>Target</source>
   <translation>Zielpunkt</translation>
  </message>
  <message>
   <source>Backsight</source>
   <translation>Rückblick</translation>
  </message>
  <message>
   <source>Set-up</source>
   <translation>Aufstellung</translation>
  </message>
  <message>
   <source>Kind of azimuth</source>
   <translation>Art des Azimuts</translation>
  </message>
  <message>
   <source>Instrument height</source>
   <translation>Instrumentenhöhe</translation>
  </message>
  <message>
   <source>Target height</source>
   <translation>Zielhöhe</translation>
  </message>
  <message>
   <source>Backsight height</source>
   <translation>Zielhöhe im Rückblick</translation>
  </message>
  <message>
   <source>Error of the direction</source>
   <translation>Standardabweichung der Richtung</translation>
  </message>
  <message>
   <source>Error of the angle</source>
   <translation>Standardabweichung des Winkels</translation>
  </message>
  <message>
   <source>Error of the azimuth</source>
   <translation>Standardabweichung des Azimuts</translation>
  </message>
  <message>
   <source>Error of the zenith angle</source>
   <translation>Standardabweichung des Zenitwinkels</translation>
  </message>
  <message>
   <source>Error of the distance</source>
   <translation>Standardabweichung der Distanz</translation>
  </message>
  <message>
   <source>Error of the height difference</source>
   <translation>Standardabweichung des Höhenunterschieds</translation>
  </message>
  <message>
   <source>Scatter of the directions</source>
   <translation>Streuung der Richtungen</translation>
  </message>
  <message>
   <source>Scatter of the zenith angles</source>
   <translation>Streuung der Zenitwinkel</translation>
  </message>
  <message>
   <source>Scatter of the distances</source>
   <translation>Streuung der Distanzen</translation>
  </message>
  <message>
   <source>Correlated group</source>
   <translation>Korrelierte Gruppe</translation>
  </message>
  <message>
   <source>Correlations</source>
   <translation>Korrelationen</translation>
  </message>
  <message>
   <source>Plumb sight</source>
   <translation>Lotrechte Visur</translation>
  </message>
  <message>
   <source>Number of readings</source>
   <translation>Anzahl der Ablesungen</translation>
  </message>
  <message>
   <source>Line of the file</source>
   <translation>Zeile der Datei</translation>
  </message>
  <message>
   <source>Unit</source>
   <translation>Einheit</translation>
  </message>
  <message>
   <source>In use</source>
   <translation>Verwendet</translation>
  </message>
  <message>
   <source>Fixed</source>
   <translation>Fest</translation>
  </message>
  <message>
   <source>Datum point</source>
   <translation>Datumspunkt</translation>
  </message>
  <message>
   <source>Prior error of east</source>
   <translation>Standardabweichung Ost a priori</translation>
  </message>
  <message>
   <source>Prior error of north</source>
   <translation>Standardabweichung Nord a priori</translation>
  </message>
  <message>
   <source>Prior error of the height</source>
   <translation>Standardabweichung der Höhe a priori</translation>
  </message>
  <message>
   <source>Vector, {axis}</source>
   <translation>Vektor, {axis}</translation>
  </message>
  <message>
   <source>Error of the vector, {axis}</source>
   <translation>Standardabweichung des Vektors, {axis}</translation>
  </message>
  <message>
   <source>Reduced</source>
   <translation>Reduziert</translation>
  </message>
  <message>
   <source>Unit of the corrections</source>
   <translation>Einheit der Korrektionen</translation>
  </message>
  <message>
   <source>Correction of the direction</source>
   <translation>Korrektion der Richtung</translation>
  </message>
  <message>
   <source>Correction of the angle</source>
   <translation>Korrektion des Winkels</translation>
  </message>
  <message>
   <source>Correction of the backsight</source>
   <translation>Korrektion des Rückblicks</translation>
  </message>
  <message>
   <source>Correction of the zenith angle</source>
   <translation>Korrektion des Zenitwinkels</translation>
  </message>
  <message>
   <source>Gyro calibration</source>
   <translation>Eichwert des Kreisels</translation>
  </message>
  <message>
   <source>Gyro temperature term</source>
   <translation>Temperaturterm des Kreisels</translation>
  </message>
  <message>
   <source>Laplace term</source>
   <translation>Laplace-Term</translation>
  </message>
  <message>
   <source>Slope term</source>
   <translation>Neigungsterm</translation>
  </message>
  <message>
   <source>Target height term</source>
   <translation>Term der Zielpunkthöhe</translation>
  </message>
  <message>
   <source>Meridian convergence term</source>
   <translation>Term der Meridiankonvergenz</translation>
  </message>
  <message>
   <source>Arc to chord</source>
   <translation>Richtungsreduktion</translation>
  </message>
  <message>
   <source>Slope</source>
   <translation>Neigung</translation>
  </message>
  <message>
   <source>Height difference without deflections</source>
   <translation>Höhenunterschied ohne Lotabweichungen</translation>
  </message>
  <message>
   <source>Ellipsoidal height difference</source>
   <translation>Ellipsoidischer Höhenunterschied</translation>
  </message>
  <message>
   <source>Levelled height difference</source>
   <translation>Nivellierter Höhenunterschied</translation>
  </message>
  <message>
   <source>Height difference, forward</source>
   <translation>Höhenunterschied, hin</translation>
  </message>
  <message>
   <source>Height difference, back</source>
   <translation>Höhenunterschied, zurück</translation>
  </message>
  <message>
   <source>Change by the deflections</source>
   <translation>Änderung durch die Lotabweichungen</translation>
  </message>
  <message>
   <source>Error from the deflections</source>
   <translation>Standardabweichung aus den Lotabweichungen</translation>
  </message>
  <message>
   <source>Error of the refraction coefficient</source>
   <translation>Standardabweichung des Refraktionskoeffizienten</translation>
  </message>
  <message>
   <source>Triangle</source>
   <translation>Dreieck</translation>
  </message>
  <message>
   <source>Misclosure without deflections</source>
   <translation>Widerspruch ohne Lotabweichungen</translation>
  </message>
  <message>
   <source>Misclosure with deflections</source>
   <translation>Widerspruch mit Lotabweichungen</translation>
  </message>
  <message>
   <source>Error of the height</source>
   <translation>Standardabweichung der Höhe</translation>
  </message>
  <message>
   <source>Semi-major axis</source>
   <translation>Große Halbachse</translation>
  </message>
  <message>
   <source>Semi-minor axis</source>
   <translation>Kleine Halbachse</translation>
  </message>
  <message>
   <source>Bearing of the major axis</source>
   <translation>Richtungswinkel der großen Achse</translation>
  </message>
  <message>
   <source>Error along</source>
   <translation>Längsfehler</translation>
  </message>
  <message>
   <source>Deflections' share, along</source>
   <translation>Anteil der Lotabweichungen, längs</translation>
  </message>
  <message>
   <source>Deflections' share, across</source>
   <translation>Anteil der Lotabweichungen, quer</translation>
  </message>
  <message>
   <source>Deflections' share, height</source>
   <translation>Anteil der Lotabweichungen, Höhe</translation>
  </message>
  <message>
   <source>Kind of observation</source>
   <translation>Beobachtungsart</translation>
  </message>
  <message>
   <source>Error of the observation</source>
   <translation>Standardabweichung der Beobachtung</translation>
  </message>
  <message>
   <source>Estimated blunder</source>
   <translation>Geschätzter grober Fehler</translation>
  </message>
  <message>
   <source>Least detectable blunder</source>
   <translation>Kleinster aufdeckbarer grober Fehler</translation>
  </message>
  <message>
   <source>Rejected</source>
   <translation>Verworfen</translation>
  </message>
  <message>
   <source>Weight factor</source>
   <translation>Gewichtsfaktor</translation>
  </message>
  <message>
   <source>Row of the table</source>
   <translation>Zeile der Tabelle</translation>
  </message>
  <message>
   <source>Observed minus predicted</source>
   <translation>Beobachtet minus prädiziert</translation>
  </message>
  <message>
   <source>Left out in turn, the control points are predicted to {rms:.2f}″ rms per component, and to {worst:.2f}″ at worst.</source>
   <translation>Der Reihe nach weggelassen, werden die Stützpunkte auf {rms:.2f}″ (RMS) je Komponente prädiziert, schlechtestenfalls auf {worst:.2f}″.</translation>
  </message>
  <message>
   <source>Removed and restored within {radius:.0f} m</source>
   <translation>Im Umkreis von {radius:.0f} m abgezogen und wieder hinzugefügt</translation>
  </message>
  <message>
   <source>Suspected blunders</source>
   <translation>Vermutete grobe Fehler</translation>
  </message>
  <message>
   <source>Residual (″)</source>
   <translation>Residuum (″)</translation>
  </message>
  <message>
   <source>Cross-validation</source>
   <translation>Kreuzvalidierung</translation>
  </message>
  <message>
   <source>Observed minus predicted from the other control points</source>
   <translation>Beobachtet minus aus den übrigen Stützpunkten prädiziert</translation>
  </message>
  <message>
   <source>Observed {what} (″)</source>
   <translation>Beobachtetes {what} (″)</translation>
  </message>
  <message>
   <source>Residual {what} (″)</source>
   <translation>Residuum {what} (″)</translation>
  </message>
  <message>
   <source>Covariance of the surface</source>
   <translation>Kovarianz der Fläche</translation>
  </message>
  <message>
   <source>Signal</source>
   <translation>Signal</translation>
  </message>
  <message>
   <source>Length scale</source>
   <translation>Korrelationslänge</translation>
  </message>
  <message>
   <source>Noise beyond the stated errors</source>
   <translation>Rauschen über die angegebenen Standardabweichungen hinaus</translation>
  </message>
  <message>
   <source>Trend of the deflections</source>
   <translation>Trend der Lotabweichungen</translation>
  </message>
  <message>
   <source>Constant</source>
   <translation>Konstant</translation>
  </message>
  <message>
   <source>Linear</source>
   <translation>Linear</translation>
  </message>
  <message>
   <source>Degree</source>
   <translation>Grad</translation>
  </message>
  <message>
   <source>Ellipsoidal</source>
   <translation>Ellipsoidisch</translation>
  </message>
  <message>
   <source>Levelled, above the sea</source>
   <translation>Nivelliert, über dem Meer</translation>
  </message>
  <message>
   <source>Computed with</source>
   <translation>Berechnet mit</translation>
  </message>
  <message>
   <source>These fields are replaced: {fields}.</source>
   <translation>Diese Felder werden ersetzt: {fields}.</translation>
  </message>
  <message>
   <source>“{label}” could not be written. Check that the disk has room and the folder may be written to. {reason}</source>
   <translation>„{label}“ konnte nicht geschrieben werden. Prüfen Sie, ob auf dem Datenträger Platz ist und in den Ordner geschrieben werden darf. {reason}</translation>
  </message>
  <message>
   <source>The results could not be written, and earlier ones are unchanged. Check that the disk has room and no other program holds the files. {reason}</source>
   <translation>Die Ergebnisse konnten nicht geschrieben werden; frühere sind unverändert. Prüfen Sie, ob auf dem Datenträger Platz ist und kein anderes Programm die Dateien offen hält. {reason}</translation>
  </message>
  <message>
   <source>Annex: {title}</source>
   <translation>Anhang: {title}</translation>
  </message>
  <message>
   <source>Sketch. The arrow points to grid north.</source>
   <translation>Skizze. Der Pfeil zeigt nach Gitternord.</translation>
  </message>
  <message>
   <source>Triangles are fixed points.</source>
   <translation>Dreiecke sind Festpunkte.</translation>
  </message>
  <message>
   <source>These are the first {shown} of {count} rows.</source>
   <translation>Dies sind die ersten {shown} von {count} Zeilen.</translation>
  </message>
  <message>
   <source>The field “fid” is no unique key, and is written as “input_fid”.</source>
   <translation>Das Feld „fid“ ist kein eindeutiger Schlüssel und wird als „input_fid“ geschrieben.</translation>
  </message>
  <message>
   <source>Cell</source>
   <translation>Zelle</translation>
  </message>
  <message>
   <source>{what}: {length} mm = {angle:g}″</source>
   <translation>{what}: {length} mm = {angle:g}″</translation>
  </message>
  <message>
   <source>Not computed</source>
   <translation>Nicht berechnet</translation>
  </message>
  <message>
   <source>{what}, exaggerated {factor:.0f} times</source>
   <translation>{what}, {factor:.0f}-fach vergrößert</translation>
  </message>
  <message>
   <source>In plan: 1 cm on the map = {shift:g} mm</source>
   <translation>In der Lage: 1 cm auf der Karte = {shift:g} mm</translation>
  </message>
  <message>
   <source>Up: 1 cm on the map = {shift:g} mm</source>
   <translation>Nach oben: 1 cm auf der Karte = {shift:g} mm</translation>
  </message>
  <message>
   <source>Down: 1 cm on the map = {shift:g} mm</source>
   <translation>Nach unten: 1 cm auf der Karte = {shift:g} mm</translation>
  </message>
  <message>
   <source>± one standard deviation</source>
   <translation>± eine Standardabweichung</translation>
  </message>
  <message>
   <source>Shift by the deflections</source>
   <translation>Verschiebung durch die Lotabweichungen</translation>
  </message>
  <message>
   <source>in plan</source>
   <translation>in der Lage</translation>
  </message>
  <message>
   <source>The deflections move the stations by up to {shifts}.</source>
   <translation>Die Lotabweichungen verschieben die Standpunkte um bis zu {shifts}.</translation>
  </message>
  <message>
   <source>They state no error (xi_sd, eta_sd), so the shifts have none.</source>
   <translation>Sie geben keine Standardabweichung an (xi_sd, eta_sd), daher haben die Verschiebungen keine.</translation>
  </message>
  <message>
   <source>Angular</source>
   <translation>Winkel</translation>
  </message>
  <message>
   <source>{what}: the misclosure of {value:.1f} exceeds the tolerance of {tolerance:.1f}.</source>
   <translation>{what}: Der Abschlussfehler von {value:.1f} überschreitet die Toleranz von {tolerance:.1f}.</translation>
  </message>
  <message>
   <source>The traverse is open, so nothing checks it.</source>
   <translation>Der Polygonzug ist offen und daher unkontrolliert.</translation>
  </message>
  <message>
   <source>The traverse does not close within its tolerances.</source>
   <translation>Der Polygonzug schließt nicht innerhalb seiner Toleranzen ab.</translation>
  </message>
  <message>
   <source>The traverse closes within its tolerances.</source>
   <translation>Der Polygonzug schließt innerhalb seiner Toleranzen ab.</translation>
  </message>
  <message>
   <source>Reduce to the grid</source>
   <translation>In die Abbildungsebene reduzieren</translation>
  </message>
  <message>
   <source>Yes</source>
   <translation>Ja</translation>
  </message>
  <message>
   <source>No</source>
   <translation>Nein</translation>
  </message>
  <message>
   <source>Misclosures: computed minus known</source>
   <translation>Abschlussfehler: berechnet minus bekannt</translation>
  </message>
  <message>
   <source>Tolerance</source>
   <translation>Toleranz</translation>
  </message>
  <message>
   <source>Coordinates</source>
   <translation>Koordinaten</translation>
  </message>
  <message>
   <source>Legs</source>
   <translation>Polygonseiten</translation>
  </message>
  <message>
   <source>Level length (m)</source>
   <translation>Horizontalstrecke (m)</translation>
  </message>
  <message>
   <source>The observed values are means, with all reductions. The adjusted ones follow from the coordinates.</source>
   <translation>Die beobachteten Werte sind Mittel mit allen Reduktionen. Die ausgeglichenen folgen aus den Koordinaten.</translation>
  </message>
  <message>
   <source>Not known. {reason}</source>
   <translation>Nicht bekannt. {reason}</translation>
  </message>
  <message>
   <source>There is no geoid, so h_ellips and h_level are NULL. {reason}</source>
   <translation>Es gibt kein Geoid, daher sind h_ellips und h_level NULL. {reason}</translation>
  </message>
  <message>
   <source>The value in “geoid_h” is impossible and counts as missing.</source>
   <translation>Der Wert in „geoid_h“ ist unmöglich und gilt als fehlend.</translation>
  </message>
  <message>
   <source>The field “geoid_h”</source>
   <translation>Das Feld „geoid_h“</translation>
  </message>
  <message>
   <source>The stations lie outside the DEM.</source>
   <translation>Die Standpunkte liegen außerhalb des DGM.</translation>
  </message>
  <message>
   <source>EGM2008 and the terrain</source>
   <translation>EGM2008 und das Gelände</translation>
  </message>
  <message>
   <source>EGM2008 at the first station, carried on by the deflections</source>
   <translation>EGM2008 am ersten Standpunkt, mit den Lotabweichungen weitergeführt</translation>
  </message>
  <message>
   <source>As good as the geoid heights, whose error is not stated</source>
   <translation>So gut wie die Geoidhöhen, deren Standardabweichung nicht angegeben ist</translation>
  </message>
  <message>
   <source>±{error:.2f} m, nearly all of it common to the stations. A national height datum lies decimetres off a global geoid.</source>
   <translation>±{error:.2f} m, fast vollständig allen Standpunkten gemeinsam. Ein nationales Höhendatum weicht um Dezimeter von einem globalen Geoid ab.</translation>
  </message>
  <message>
   <source>Absolute values of {field}</source>
   <translation>Absolutes Niveau von {field}</translation>
  </message>
  <message>
   <source>The deflections move the stations by up to {plan} mm in plan and {height} mm in height.</source>
   <translation>Die Lotabweichungen verschieben die Standpunkte um bis zu {plan} mm in der Lage und {height} mm in der Höhe.</translation>
  </message>
  <message>
   <source>The given heights are ellipsoidal heights.</source>
   <translation>Die vorgegebenen Höhen sind ellipsoidische Höhen.</translation>
  </message>
  <message>
   <source>The given heights are levelled heights, above the sea.</source>
   <translation>Die vorgegebenen Höhen sind nivellierte Höhen, über dem Meer.</translation>
  </message>
  <message>
   <source>The shifts and h_corr are ellipsoidal height differences from the first station. Compare h_ellips with GNSS heights, and h_level with levelled benchmarks.</source>
   <translation>Die Verschiebungen und h_corr sind ellipsoidische Höhenunterschiede ab dem ersten Standpunkt. Vergleichen Sie h_ellips mit GNSS-Höhen und h_level mit nivellierten Höhenfestpunkten.</translation>
  </message>
  <message>
   <source>The given ξ and η hold the terrain part only. What they lack tilts the traverse by 4.8 mm per kilometre and arcsecond, and is in no ±.</source>
   <translation>Die vorgegebenen ξ und η enthalten nur den topographischen Anteil. Was ihnen fehlt, kippt den Polygonzug um 4,8 mm je Kilometer und Bogensekunde und ist in keinem ± enthalten.</translation>
  </message>
  <message>
   <source>Last station</source>
   <translation>Letzter Standpunkt</translation>
  </message>
  <message>
   <source>Fixed, by the compass rule</source>
   <translation>Fest, mit streckenproportionaler Verteilung</translation>
  </message>
  <message>
   <source>Free</source>
   <translation>Frei</translation>
  </message>
  <message>
   <source>Corrections per sight, to be added to what was measured</source>
   <translation>Korrektionen je Visur, zu den Messwerten zu addieren</translation>
  </message>
  <message>
   <source>Check points</source>
   <translation>Kontrollpunkte</translation>
  </message>
  <message>
   <source>Check point</source>
   <translation>Kontrollpunkt</translation>
  </message>
  <message>
   <source>{axis} before</source>
   <translation>{axis} vorher</translation>
  </message>
  <message>
   <source>{axis} after</source>
   <translation>{axis} nachher</translation>
  </message>
  <message>
   <source>Station minus check point (mm)</source>
   <translation>Standpunkt minus Kontrollpunkt (mm)</translation>
  </message>
  <message>
   <source>A level sight is assumed</source>
   <translation>Es wird eine horizontale Visur angenommen</translation>
  </message>
  <message>
   <source>Left free, the last station would move {east:.1f} mm east, {north:.1f} mm north and {height:.1f} mm up. That is spread back along the traverse.</source>
   <translation>Bliebe er frei, würde sich der letzte Standpunkt um {east:.1f} mm nach Osten, {north:.1f} mm nach Norden und {height:.1f} mm nach oben verschieben. Dies wird entlang des Polygonzugs zurückverteilt.</translation>
  </message>
  <message>
   <source>No error is known for these deflections, so the shifts have no ±. Each arcsecond of error tilts the traverse by 4.8 mm per kilometre.</source>
   <translation>Für diese Lotabweichungen ist keine Standardabweichung bekannt, daher haben die Verschiebungen kein ±. Jede Bogensekunde Fehler kippt den Polygonzug um 4,8 mm je Kilometer.</translation>
  </message>
  <message>
   <source>Corrected coordinates. The height is h_corr: the first station's height plus ellipsoidal differences, which levelling does not give</source>
   <translation>Korrigierte Koordinaten. Die Höhe ist h_corr: die Höhe des ersten Standpunkts plus ellipsoidische Höhenunterschiede, die ein Nivellement nicht liefert</translation>
  </message>
  <message>
   <source>Corrected coordinates</source>
   <translation>Korrigierte Koordinaten</translation>
  </message>
  <message>
   <source>Azimuth (°)</source>
   <translation>Azimut (°)</translation>
  </message>
  <message>
   <source>Zenith angle (°)</source>
   <translation>Zenitwinkel (°)</translation>
  </message>
  <message>
   <source>Slope distance (m)</source>
   <translation>Schrägdistanz (m)</translation>
  </message>
  <message>
   <source>To the zenith angle (″)</source>
   <translation>Zum Zenitwinkel (″)</translation>
  </message>
  <message>
   <source>To the foresight (″)</source>
   <translation>Zum Vorblick (″)</translation>
  </message>
  <message>
   <source>To the backsight (″)</source>
   <translation>Zum Rückblick (″)</translation>
  </message>
  <message>
   <source>To the angle (″)</source>
   <translation>Zum Winkel (″)</translation>
  </message>
  <message>
   <source>From the coordinates. The corrected height differences are ellipsoidal.</source>
   <translation>Aus den Koordinaten. Die korrigierten Höhenunterschiede sind ellipsoidisch.</translation>
  </message>
  <message>
   <source>Given</source>
   <translation>Gegeben</translation>
  </message>
  <message>
   <source>Corrected</source>
   <translation>Korrigiert</translation>
  </message>
  <message>
   <source>Change</source>
   <translation>Änderung</translation>
  </message>
  <message>
   <source>Angles in the grid</source>
   <translation>Winkel in der Abbildungsebene</translation>
  </message>
  <message>
   <source>Lengths in the grid, and height differences</source>
   <translation>Strecken in der Abbildungsebene und Höhenunterschiede</translation>
  </message>
  <message>
   <source>Layer “{layer}” holds lines, whose vertices give the stations' order and heights. Leave “{label}” empty.</source>
   <translation>Layer „{layer}“ enthält Linien, deren Knoten Reihenfolge und Höhen der Standpunkte angeben. Lassen Sie „{label}“ leer.</translation>
  </message>
  <message>
   <source>The lines of layer “{layer}” have no heights. Give them Z values, or choose a DEM.</source>
   <translation>Die Linien von Layer „{layer}“ haben keine Höhen. Geben Sie ihnen Z-Werte oder wählen Sie ein DGM.</translation>
  </message>
  <message>
   <source>Each line is a traverse, and its vertices are the stations.</source>
   <translation>Jede Linie ist ein Polygonzug, und ihre Knoten sind die Standpunkte.</translation>
  </message>
  <message>
   <source>A field book's coordinates are lengths, so choose a projected CRS.</source>
   <translation>Die Koordinaten eines Feldbuchs sind Längenmaße; wählen Sie daher ein projiziertes KBS.</translation>
  </message>
  <message>
   <source>The points take the CRS of the control, {crs}.</source>
   <translation>Die Punkte übernehmen das KBS der Stützpunkte, {crs}.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no field “height” and no Z.</source>
   <translation>Layer „{layer}“ hat kein Feld „height“ und kein Z.</translation>
  </message>
  <message>
   <source>Layer “{layer}” holds no coordinates.</source>
   <translation>Layer „{layer}“ enthält keine Koordinaten.</translation>
  </message>
  <message>
   <source>Left out, they cause {plan} mm in plan and {height} mm in height, against a tolerance of {tolerance:g} mm.</source>
   <translation>Vernachlässigt bewirken sie {plan} mm in der Lage und {height} mm in der Höhe, bei einer Toleranz von {tolerance:g} mm.</translation>
  </message>
  <message>
   <source>Undecided: within twice their error, deflections may or may not exceed the tolerance. Apply them to be safe.</source>
   <translation>Unentschieden: Innerhalb ihrer doppelten Standardabweichung können die Lotabweichungen die Toleranz überschreiten oder auch nicht. Bringen Sie sie sicherheitshalber an.</translation>
  </message>
  <message>
   <source>Deflections must be applied.</source>
   <translation>Lotabweichungen müssen angebracht werden.</translation>
  </message>
  <message>
   <source>Deflections need not be applied, as far as the terrain tells.</source>
   <translation>Lotabweichungen müssen nicht angebracht werden, soweit das Gelände es erkennen lässt.</translation>
  </message>
  <message>
   <source>Deflections need not be applied.</source>
   <translation>Die Lotabweichungen müssen nicht angebracht werden.</translation>
  </message>
  <message>
   <source>The ± stays after correcting, and exceeds the tolerance too: observe deflections.</source>
   <translation>Das ± bleibt nach der Korrektur bestehen und überschreitet ebenfalls die Toleranz: Beobachten Sie Lotabweichungen.</translation>
  </message>
  <message>
   <source>This holds for levelled heights.</source>
   <translation>Das gilt für nivellierte Höhen.</translation>
  </message>
  <message>
   <source>This holds for ellipsoidal (GNSS) heights.</source>
   <translation>Das gilt für ellipsoidische Höhen (GNSS).</translation>
  </message>
  <message>
   <source>Against ellipsoidal (GNSS) heights the error would be {height} mm.</source>
   <translation>Gegenüber ellipsoidischen Höhen (GNSS) betrüge der Fehler {height} mm.</translation>
  </message>
  <message>
   <source>Against levelled heights the error would be {height} mm.</source>
   <translation>Gegenüber nivellierten Höhen betrüge der Fehler {height} mm.</translation>
  </message>
  <message>
   <source>No error is known for the terrain part. Each arcsecond that the terrain does not show adds 4.8 mm per kilometre to ellipsoidal heights.</source>
   <translation>Für den topographischen Anteil ist keine Standardabweichung bekannt. Jede Bogensekunde, die das Gelände nicht zeigt, fügt ellipsoidischen Höhen 4,8 mm je Kilometer hinzu.</translation>
  </message>
  <message>
   <source>Breakthrough error to the right</source>
   <translation>Durchschlagsfehler nach rechts</translation>
  </message>
  <message>
   <source>Along the tunnel</source>
   <translation>In Tunnellängsrichtung</translation>
  </message>
  <message>
   <source>In height</source>
   <translation>In der Höhe</translation>
  </message>
  <message>
   <source>The line leaves the DEM “{dem}”, or crosses a void.</source>
   <translation>Die Linie verlässt das DGM „{dem}“ oder quert eine Lücke.</translation>
  </message>
  <message>
   <source>The portals' Z is ellipsoidal. The output's heights are above the sea.</source>
   <translation>Das Z der Portale ist ellipsoidisch. Die Höhen der Ausgabe sind Höhen über dem Meer.</translation>
  </message>
  <message>
   <source>Distance along the traverse (m)</source>
   <translation>Entfernung entlang des Polygonzugs (m)</translation>
  </message>
  <message>
   <source>Shift (mm)</source>
   <translation>Verschiebung (mm)</translation>
  </message>
  <message>
   <source>Distance (m)</source>
   <translation>Entfernung (m)</translation>
  </message>
  <message>
   <source>The bands and ± are one standard deviation, from the deflections alone.</source>
   <translation>Die Bänder und ± sind eine Standardabweichung, allein aus den Lotabweichungen.</translation>
  </message>
  <message>
   <source>The last also holds the geoid's error.</source>
   <translation>Das letzte enthält auch den Fehler des Geoids.</translation>
  </message>
  <message>
   <source>The layer says that its heights in “station_h” are ellipsoidal.</source>
   <translation>Der Layer gibt an, dass seine Höhen in „station_h“ ellipsoidisch sind.</translation>
  </message>
  <message>
   <source>Every station has its ξ and η, so the DEM is not used for them.</source>
   <translation>Jeder Standpunkt hat sein ξ und η, daher wird das DGM dafür nicht verwendet.</translation>
  </message>
  <message>
   <source>The stations stand on the DEM, so h_corr is only as good as its heights. If they have their own, choose the height field.</source>
   <translation>Die Standpunkte stehen auf dem DGM, daher ist h_corr nur so gut wie dessen Höhen. Falls sie eigene Höhen haben, wählen Sie das Höhenfeld.</translation>
  </message>
  <message>
   <source>Only one of ξ and η is given; both are computed.</source>
   <translation>Nur ξ oder nur η ist angegeben; beide werden berechnet.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no field “xi”. Choose a DEM to have the deflections computed, or the fields that hold them. Its fields are: {fields}.</source>
   <translation>Layer „{layer}“ hat kein Feld „xi“. Wählen Sie ein DGM, um die Lotabweichungen berechnen zu lassen, oder die Felder, die sie enthalten. Seine Felder sind: {fields}.</translation>
  </message>
  <message>
   <source>Their error</source>
   <translation>Ihre Standardabweichung</translation>
  </message>
  <message>
   <source>Not known</source>
   <translation>Nicht bekannt</translation>
  </message>
  <message>
   <source>Or choose a DEM, and they are computed here.</source>
   <translation>Oder wählen Sie ein DGM, dann werden sie hier berechnet.</translation>
  </message>
  <message>
   <source>A traverse needs at least two stations.</source>
   <translation>Ein Polygonzug benötigt mindestens zwei Standpunkte.</translation>
  </message>
  <message>
   <source>Left without a result (NULL); the traverse runs on with its neighbours' values.</source>
   <translation>Bleibt ohne Ergebnis (NULL); der Polygonzug wird mit den Werten der Nachbarpunkte fortgesetzt.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no backsight for traverse “{name}”; a level sight is assumed.</source>
   <translation>Layer „{layer}“ hat keinen Rückblick für den Polygonzug „{name}“; es wird eine horizontale Visur angenommen.</translation>
  </message>
  <message>
   <source>Layer “{layer}”: the backsight must lie apart from the first station.</source>
   <translation>Layer „{layer}“: Der Rückblick darf nicht mit dem ersten Standpunkt zusammenfallen.</translation>
  </message>
  <message>
   <source>Compute a traverse</source>
   <translation>Polygonzug berechnen</translation>
  </message>
  <message>
   <source>Computes an open, link or loop traverse, with and without deflections.</source>
   <translation>Berechnet einen offenen, beidseitig angeschlossenen oder geschlossenen Polygonzug, mit und ohne Lotabweichungen.</translation>
  </message>
  <message>
   <source>The route lists the stations' ids; left empty, it follows the set-ups. The known points are those marked in the field fixed, or all if none is. Lengths are reduced for slope, height and projection, heights for curvature and refraction, and the misclosures are spread by the compass rule. Without a CRS the plane is local.</source>
   <translation>Der Zugverlauf nennt die IDs der Standpunkte; bleibt er leer, folgt er den Aufstellungen. Bekannt sind die im Feld fixed gekennzeichneten Punkte oder alle, wenn keiner gekennzeichnet ist. Strecken werden wegen Neigung, Höhe und Abbildung reduziert, Höhen wegen Erdkrümmung und Refraktion, und die Abschlussfehler werden streckenproportional verteilt. Ohne KBS ist die Ebene lokal.</translation>
  </message>
  <message>
   <source>Say whether the known heights are ellipsoidal or levelled: the result is of the same kind. d_east, d_north and d_height are with deflections minus without, in metres. Misclosures are computed minus known.</source>
   <translation>Geben Sie an, ob die bekannten Höhen ellipsoidisch oder nivelliert sind: Das Ergebnis ist von derselben Art. d_east, d_north und d_height sind die Werte mit Lotabweichungen minus die ohne, in Metern. Abschlussfehler sind berechnet minus bekannt.</translation>
  </message>
  <message>
   <source>Fixed points and azimuths inside the route can be held. Each section between them is then closed on its own, and the misclosures are the largest of any section.</source>
   <translation>Festpunkte und Azimute innerhalb des Zugverlaufs können festgehalten werden. Jeder Abschnitt dazwischen wird dann für sich abgeschlossen, und die Widersprüche sind die größten aller Abschnitte.</translation>
  </message>
  <message>
   <source>Accuracy: error-free sights close to 1 mm over 5 km in the Alps.</source>
   <translation>Genauigkeit: Fehlerfreie Visuren schließen in den Alpen über 5 km auf 1 mm ab.</translation>
  </message>
  <message>
   <source>Route, such as “A, 1, 2, B” (empty: the set-ups' order)</source>
   <translation>Zugverlauf, etwa „A, 1, 2, B“ (leer: Reihenfolge der Aufstellungen)</translation>
  </message>
  <message>
   <source>Leave the end open, even if it is known</source>
   <translation>Das Ende offen lassen, auch wenn es bekannt ist</translation>
  </message>
  <message>
   <source>Hold the fixed points and the azimuths inside the route</source>
   <translation>Festpunkte und Azimute innerhalb des Zugverlaufs festhalten</translation>
  </message>
  <message>
   <source>By the squares of the lengths</source>
   <translation>Nach den Quadraten der Strecken</translation>
  </message>
  <message>
   <source>By the lengths</source>
   <translation>Nach den Strecken</translation>
  </message>
  <message>
   <source>Spread the height misclosure</source>
   <translation>Höhenabschlussfehler verteilen</translation>
  </message>
  <message>
   <source>Angular tolerance (arcseconds × √angles)</source>
   <translation>Winkeltoleranz (Bogensekunden × √Winkelanzahl)</translation>
  </message>
  <message>
   <source>Linear tolerance (metres × √km)</source>
   <translation>Lineare Toleranz (Meter × √km)</translation>
  </message>
  <message>
   <source>Height tolerance (metres × √km)</source>
   <translation>Höhentoleranz (Meter × √km)</translation>
  </message>
  <message>
   <source>Angular misclosure (arcseconds)</source>
   <translation>Winkelabschlussfehler (Bogensekunden)</translation>
  </message>
  <message>
   <source>Linear misclosure (m)</source>
   <translation>Linearer Abschlussfehler (m)</translation>
  </message>
  <message>
   <source>Height misclosure (m)</source>
   <translation>Höhenabschlussfehler (m)</translation>
  </message>
  <message>
   <source>No point is marked in the field “fixed”, so all with coordinates count as known.</source>
   <translation>Im Feld „fixed“ ist kein Punkt gekennzeichnet, daher gelten alle mit Koordinaten als bekannt.</translation>
  </message>
  <message>
   <source>Except those that the instrument computed: {names}.</source>
   <translation>Außer denen, die das Instrument berechnet hat: {names}.</translation>
  </message>
  <message>
   <source>No height reaches {names}: a known height or a zenith angle is missing.</source>
   <translation>Auf {names} lässt sich keine Höhe übertragen: Es fehlt eine bekannte Höhe oder ein Zenitwinkel.</translation>
  </message>
  <message>
   <source>The route names points that are not observed: {names}.</source>
   <translation>Der Zugverlauf nennt Punkte, die nicht beobachtet sind: {names}.</translation>
  </message>
  <message>
   <source>The route may pass a station once only, and then return to its first.</source>
   <translation>Der Zug darf jeden Standpunkt nur einmal durchlaufen und danach zu seinem ersten zurückkehren.</translation>
  </message>
  <message>
   <source>Route: {names}.</source>
   <translation>Zugverlauf: {names}.</translation>
  </message>
  <message>
   <source>The azimuths of this line are over 1′ apart, and are averaged.</source>
   <translation>Die Azimute dieser Linie liegen über 1′ auseinander; sie werden gemittelt.</translation>
  </message>
  <message>
   <source>The traverse is not closed on this azimuth. Computed minus observed: {value} {unit}.</source>
   <translation>Der Polygonzug wird nicht auf dieses Azimut abgeschlossen. Berechnet minus beobachtet: {value} {unit}.</translation>
  </message>
  <message>
   <source>The levelled height difference, which is used, differs from that of the zenith angles by {value} m. Check both, and the heights of instrument and target.</source>
   <translation>Der nivellierte Höhenunterschied, der verwendet wird, weicht um {value} m von dem aus den Zenitwinkeln ab. Prüfen Sie beide sowie Instrumenten- und Zielhöhe.</translation>
  </message>
  <message>
   <source>{name} is known, but is computed anew inside the route. Computed minus known: {values}.</source>
   <translation>{name} ist bekannt, wird aber innerhalb des Zuges neu berechnet. Berechnet minus bekannt: {values}.</translation>
  </message>
  <message>
   <source>Deflections only</source>
   <translation>Nur Lotabweichungen</translation>
  </message>
  <message>
   <source>Leg</source>
   <translation>Polygonseite</translation>
  </message>
  <message>
   <source>Correct a traverse</source>
   <translation>Polygonzug korrigieren</translation>
  </message>
  <message>
   <source>Corrects the stations of a traverse that was computed without deflections.</source>
   <translation>Korrigiert die Standpunkte eines Polygonzugs, der ohne Lotabweichungen berechnet wurde.</translation>
  </message>
  <message>
   <source>With a DEM, stations without ξ and η get the total deflection, from EGM2008 and the terrain; given values stay. The DEM should reach 25 km beyond the stations. A layer without any heights stands on it.</source>
   <translation>Mit einem DGM erhalten Standpunkte ohne ξ und η die Gesamtlotabweichung aus EGM2008 und dem Gelände; vorgegebene Werte bleiben erhalten. Das DGM sollte 25 km über die Standpunkte hinausreichen. Ein Layer ganz ohne Höhen steht auf dem DGM.</translation>
  </message>
  <message>
   <source>It recovers the sights from the coordinates, reduces foresights and backsights for each station's deflection, and computes the traverse again from its first station. Without an order field the stations follow the layer's order.</source>
   <translation>Die Visuren werden aus den Koordinaten zurückgewonnen, Vor- und Rückblicke wegen der Lotabweichung jedes Standpunkts reduziert, und der Polygonzug wird von seinem ersten Standpunkt aus neu berechnet. Ohne Reihenfolgefeld gilt für die Standpunkte die Reihenfolge des Layers.</translation>
  </message>
  <message>
   <source>The backsight is the point that oriented the first station: the one with the same value in the traverse field, else the nearest. Check points, such as GNSS positions, are compared in the report with the station within 5 m of them.</source>
   <translation>Der Rückblick ist der Punkt, nach dem der erste Standpunkt orientiert wurde: der mit demselben Wert im Polygonzugfeld, sonst der nächstgelegene. Kontrollpunkte, etwa GNSS-Positionen, werden im Bericht mit dem Standpunkt verglichen, der höchstens 5 m von ihnen entfernt liegt.</translation>
  </message>
  <message>
   <source>In a line layer each line is a traverse, and its vertices are the stations.</source>
   <translation>In einem Linienlayer ist jede Linie ein Polygonzug, und ihre Knoten sind die Standpunkte.</translation>
  </message>
  <message>
   <source>d_east, d_north and d_height are corrected minus input, in metres along the grid axes. The points are moved, and h_corr is the corrected height in metres.</source>
   <translation>d_east, d_north und d_height sind korrigiert minus Eingabe, in Metern entlang der Gitterachsen. Die Punkte werden verschoben, und h_corr ist die korrigierte Höhe in Metern.</translation>
  </message>
  <message>
   <source>east_corr and north_corr are the corrected coordinates in the layer's unit. d_east_sd, d_north_sd and d_h_sd are the shifts' standard deviations in metres. They follow from the fields xi_sd, eta_sd and corr_len, and are NULL without them.</source>
   <translation>east_corr und north_corr sind die korrigierten Koordinaten in der Einheit des Layers. d_east_sd, d_north_sd und d_h_sd sind die Standardabweichungen der Verschiebungen in Metern. Sie folgen aus den Feldern xi_sd, eta_sd und corr_len und sind ohne diese NULL.</translation>
  </message>
  <message>
   <source>h_corr holds ellipsoidal differences from the first station. Compare h_ellips (on the layer's ellipsoid) with GNSS and h_level with levelling. In these two, a fixed station keeps its height in the given kind. The geoid between them comes from the field geoid_h, else from EGM2008.</source>
   <translation>h_corr enthält ellipsoidische Unterschiede ab dem ersten Standpunkt. Vergleichen Sie h_ellips (auf dem Ellipsoid des Layers) mit GNSS und h_level mit dem Nivellement. In diesen beiden behält ein fester Standpunkt seine Höhe in der vorgegebenen Höhenart. Das Geoid zwischen ihnen stammt aus dem Feld geoid_h, sonst aus EGM2008.</translation>
  </message>
  <message>
   <source>Accuracy: the geometry is good to 0.1 mm. An error of 1″ in the deflections costs 4.8 mm of height per kilometre.</source>
   <translation>Genauigkeit: Die Geometrie stimmt auf 0,1 mm. Ein Fehler von 1″ in den Lotabweichungen bewirkt 4,8 mm Höhenfehler je Kilometer.</translation>
  </message>
  <message>
   <source>Stations, or lines through them</source>
   <translation>Standpunkte oder Linien durch sie</translation>
  </message>
  <message>
   <source>Order field (empty: the layer's order)</source>
   <translation>Reihenfolgefeld (leer: Reihenfolge des Layers)</translation>
  </message>
  <message>
   <source>Field that tells several traverses apart</source>
   <translation>Feld zur Unterscheidung mehrerer Polygonzüge</translation>
  </message>
  <message>
   <source>Backsight (empty: a level sight)</source>
   <translation>Rückblick (leer: eine horizontale Visur)</translation>
  </message>
  <message>
   <source>Height field of the backsight</source>
   <translation>Höhenfeld des Rückblicks</translation>
  </message>
  <message>
   <source>The last station is fixed</source>
   <translation>Der letzte Standpunkt ist fest</translation>
  </message>
  <message>
   <source>Height field of the check points</source>
   <translation>Höhenfeld der Kontrollpunkte</translation>
  </message>
  <message>
   <source>Corrected stations</source>
   <translation>Korrigierte Standpunkte</translation>
  </message>
  <message>
   <source>Corrected traverse</source>
   <translation>Korrigierter Polygonzug</translation>
  </message>
  <message>
   <source>These stations are corrected already, and are now corrected twice.</source>
   <translation>Diese Standpunkte sind bereits korrigiert und werden nun doppelt korrigiert.</translation>
  </message>
  <message>
   <source>No value in “xi_sd” or “eta_sd”; the traverse's largest is used.</source>
   <translation>Kein Wert in „xi_sd“ oder „eta_sd“; der größte des Polygonzugs wird verwendet.</translation>
  </message>
  <message>
   <source>Corrected station</source>
   <translation>Korrigierter Standpunkt</translation>
  </message>
  <message>
   <source>No station lies within {reach:g} m; not compared.</source>
   <translation>Kein Standpunkt liegt im Umkreis von {reach:g} m; nicht verglichen.</translation>
  </message>
  <message>
   <source>Effect charts</source>
   <translation>Einflussdiagramme</translation>
  </message>
  <message>
   <source>Shows what one given deflection does to sights and to a straight traverse.</source>
   <translation>Zeigt, wie sich eine vorgegebene Lotabweichung auf Visuren und auf einen gestreckten Polygonzug auswirkt.</translation>
  </message>
  <message>
   <source>The report charts the corrections against azimuth and slope, and the shifts against the length of a traverse in the given azimuth and slope. The table holds the corrections, to be added to what was measured: in mgon for gon, else arcseconds.</source>
   <translation>Der Bericht trägt die Korrektionen über Azimut und Neigung auf und die Verschiebungen über der Länge eines Polygonzugs mit dem angegebenen Azimut und der angegebenen Neigung. Die Tabelle enthält die Korrektionen, die zu den Messwerten zu addieren sind: bei Gon in mgon, sonst in Bogensekunden.</translation>
  </message>
  <message>
   <source>Accuracy: exact for a deflection that is the same everywhere.</source>
   <translation>Genauigkeit: streng für eine überall gleiche Lotabweichung.</translation>
  </message>
  <message>
   <source>ξ, north (arcseconds)</source>
   <translation>ξ, Nord (Bogensekunden)</translation>
  </message>
  <message>
   <source>η, east (arcseconds)</source>
   <translation>η, Ost (Bogensekunden)</translation>
  </message>
  <message>
   <source>Azimuth of the traverse, in that unit</source>
   <translation>Azimut des Polygonzugs, in dieser Einheit</translation>
  </message>
  <message>
   <source>Slope of the traverse (%)</source>
   <translation>Neigung des Polygonzugs (%)</translation>
  </message>
  <message>
   <source>Length of the traverse (m)</source>
   <translation>Länge des Polygonzugs (m)</translation>
  </message>
  <message>
   <source>Corrections</source>
   <translation>Korrektionen</translation>
  </message>
  <message>
   <source>Any slope</source>
   <translation>Beliebige Neigung</translation>
  </message>
  <message>
   <source>Import observations</source>
   <translation>Beobachtungen importieren</translation>
  </message>
  <message>
   <source>Reads a field book into the observation table and a point layer.</source>
   <translation>Liest ein Feldbuch in die Beobachtungstabelle und einen Punktlayer ein.</translation>
  </message>
  <message>
   <source>It reads Leica GSI, Carlson and TDS RW5, Trimble JobXML, Sokkia SDR, Zeiss M5, Nikon RAW, GNU Gama XML, point lists, and CSV, text or spreadsheets with the columns station, target, and any of direction, backsight with angle, azimuth, zenith, slope_dist, horiz_dist, height_dif, inst_h, target_h.</source>
   <translation>Gelesen werden Leica GSI, Carlson und TDS RW5, Trimble JobXML, Sokkia SDR, Zeiss M5, Nikon RAW, GNU Gama XML, Punktlisten sowie CSV, Text oder Tabellenblätter mit den Spalten station, target und beliebigen aus direction, backsight mit angle, azimuth, zenith, slope_dist, horiz_dist, height_dif, inst_h, target_h.</translation>
  </message>
  <message>
   <source>Faces and rounds are averaged. count is the number of readings; dir_scat, zen_scat (arcseconds) and dist_scat (metres) are their standard deviations. A reading that the others contradict gets use = 0, which leaves it out later.</source>
   <translation>Fernrohrlagen und Sätze werden gemittelt. count ist die Anzahl der Ablesungen; dir_scat, zen_scat (Bogensekunden) und dist_scat (Meter) sind ihre Standardabweichungen. Eine Ablesung, der die anderen widersprechen, erhält use = 0 und wird dadurch später ausgeschlossen.</translation>
  </message>
  <message>
   <source>origin tells whether a point was given, measured by GNSS or computed by the instrument. Given points are marked as fixed, or GNSS points if none is given. The control layer replaces the file's coordinates of the same ids.</source>
   <translation>origin gibt an, ob ein Punkt vorgegeben, mit GNSS gemessen oder vom Instrument berechnet wurde. Vorgegebene Punkte werden als fest gekennzeichnet; gibt es keine, dann die GNSS-Punkte. Der Stützpunktlayer ersetzt bei gleichen IDs die Koordinaten der Datei.</translation>
  </message>
  <message>
   <source>Angles stay in the file's unit, which the column unit names, and turn clockwise. Lengths become metres. Nothing is reduced or rounded. A record that is not understood is reported with its line.</source>
   <translation>Winkel bleiben in der Einheit der Datei, die in der Spalte unit steht, und zählen im Uhrzeigersinn. Längen werden in Meter umgerechnet. Nichts wird reduziert oder gerundet. Ein nicht verstandener Datensatz wird mit seiner Zeile gemeldet.</translation>
  </message>
  <message>
   <source>Field book</source>
   <translation>Feldbuch</translation>
  </message>
  <message>
   <source>Field books</source>
   <translation>Feldbücher</translation>
  </message>
  <message>
   <source>CRS of its coordinates</source>
   <translation>KBS seiner Koordinaten</translation>
  </message>
  <message>
   <source>Control that replaces its coordinates</source>
   <translation>Stützpunkte, die die Koordinaten der Datei ersetzen</translation>
  </message>
  <message>
   <source>Columns of a point list without header, such as PNEZD</source>
   <translation>Spalten einer Punktliste ohne Kopfzeile, etwa PNEZD</translation>
  </message>
  <message>
   <source>Average faces and rounds</source>
   <translation>Fernrohrlagen und Sätze mitteln</translation>
  </message>
  <message>
   <source>Encoding, such as cp1250 (empty: detect)</source>
   <translation>Kodierung, etwa cp1250 (leer: erkennen)</translation>
  </message>
  <message>
   <source>Taken from the control: {names}.</source>
   <translation>Aus den Stützpunkten übernommen: {names}.</translation>
  </message>
  <message>
   <source>There are {count} more such remarks.</source>
   <translation>Es gibt {count} weitere solche Hinweise.</translation>
  </message>
  <message>
   <source>{sights} sights and {points} points.</source>
   <translation>{sights} Visuren und {points} Punkte.</translation>
  </message>
  <message>
   <source>Plan a traverse</source>
   <translation>Polygonzug planen</translation>
  </message>
  <message>
   <source>Tells, before you go out, whether a traverse or a tunnel needs deflections.</source>
   <translation>Zeigt vor dem Außendienst, ob ein Polygonzug oder ein Tunnel Lotabweichungen erfordert.</translation>
  </message>
  <message>
   <source>Stations are set on the line's vertices and between them, on the DEM. d_east, d_north and d_height are the metres by which deflections would move them in an open traverse; the verdict holds the largest against the tolerance.</source>
   <translation>Die Standpunkte werden auf die Knickpunkte der Linie und dazwischen auf das DGM gesetzt. d_east, d_north und d_height sind die Meter, um die Lotabweichungen sie in einem offenen Polygonzug verschieben würden; die Beurteilung vergleicht den größten Wert mit der Toleranz.</translation>
  </message>
  <message>
   <source>A tunnel runs at one grade between its portals, at the line's Z or else on the DEM. Two headings start from them, and the verdict is on the breakthrough error: the first heading minus the second, to the right and up.</source>
   <translation>Ein Tunnel verläuft mit gleichbleibender Neigung zwischen seinen Portalen, die auf dem Z der Linie oder sonst auf dem DGM liegen. Von ihnen gehen zwei Vortriebe aus, und beurteilt wird der Durchschlagsfehler: erster Vortrieb minus zweiter, nach rechts und nach oben.</translation>
  </message>
  <message>
   <source>The total deflection comes from EGM2008 and the terrain, and gives each shift its standard deviation: d_east_sd, d_north_sd and d_h_sd. The verdict is undecided if the tolerance lies within twice that. The terrain part alone can lack ten arcseconds and more, and has no known error.</source>
   <translation>Die Gesamtlotabweichung stammt aus EGM2008 und dem Gelände und gibt jeder Verschiebung ihre Standardabweichung: d_east_sd, d_north_sd und d_h_sd. Das Urteil bleibt unentschieden, wenn die Toleranz innerhalb des Doppelten davon liegt. Dem topographischen Anteil allein können zehn Bogensekunden und mehr fehlen, und seine Standardabweichung ist unbekannt.</translation>
  </message>
  <message>
   <source>The verdict holds for the kind of heights that you choose. Reciprocal sights follow the level surface, so they can fit levelled heights and miss GNSS heights by decimetres. The report gives both figures.</source>
   <translation>Das Urteil gilt für die Höhenart, die Sie wählen. Gegenseitige Visuren folgen der Niveaufläche, daher können sie zu nivellierten Höhen passen und GNSS-Höhen um Dezimeter verfehlen. Der Bericht nennt beide Werte.</translation>
  </message>
  <message>
   <source>Accuracy: as the ± says. To the terrain part, add a regional deflection to see what the rest would do.</source>
   <translation>Genauigkeit: wie das ± angibt. Fügen Sie dem topographischen Anteil eine regionale Lotabweichung hinzu, um zu sehen, was der Rest bewirken würde.</translation>
  </message>
  <message>
   <source>Planned line</source>
   <translation>Geplante Linie</translation>
  </message>
  <message>
   <source>Terrain part</source>
   <translation>Topographischer Anteil</translation>
  </message>
  <message>
   <source>Longest leg (m)</source>
   <translation>Längste Polygonseite (m)</translation>
  </message>
  <message>
   <source>Tolerance (m)</source>
   <translation>Toleranz (m)</translation>
  </message>
  <message>
   <source>Run the line as a tunnel</source>
   <translation>Linie als Tunnel führen</translation>
  </message>
  <message>
   <source>Share of the length at which the headings meet</source>
   <translation>Anteil der Länge, bei dem sich die Vortriebe treffen</translation>
  </message>
  <message>
   <source>Regional ξ to add (arcseconds)</source>
   <translation>Zu addierendes regionales ξ (Bogensekunden)</translation>
  </message>
  <message>
   <source>Regional η to add (arcseconds)</source>
   <translation>Zu addierendes regionales η (Bogensekunden)</translation>
  </message>
  <message>
   <source>Planned stations</source>
   <translation>Geplante Standpunkte</translation>
  </message>
  <message>
   <source>Verdict</source>
   <translation>Beurteilung</translation>
  </message>
  <message>
   <source>Largest error in plan, or across at the breakthrough (m)</source>
   <translation>Größter Lagefehler bzw. Querfehler am Durchschlag (m)</translation>
  </message>
  <message>
   <source>Largest error in height (m)</source>
   <translation>Größter Höhenfehler (m)</translation>
  </message>
  <message>
   <source>The total holds the regional deflection already; yours is added on top.</source>
   <translation>Die Gesamtlotabweichung enthält die regionale Lotabweichung bereits; Ihre wird zusätzlich addiert.</translation>
  </message>
  <message>
   <source>Regional deflection added</source>
   <translation>Hinzugefügte regionale Lotabweichung</translation>
  </message>
  <message>
   <source>Reduce observations</source>
   <translation>Beobachtungen reduzieren</translation>
  </message>
  <message>
   <source>Refers measured angles from the plumb line to the ellipsoid normal.</source>
   <translation>Reduziert gemessene Winkel von der Lotlinie auf die Ellipsoidnormale.</translation>
  </message>
  <message>
   <source>direction, angle, zenith and azimuth are corrected for the deflection only, in the input's unit. What was added is in dir_corr, angle_corr (with back_corr of the backsight), zen_corr, az_laplace and az_slope: in mgon for gon, else arcseconds.</source>
   <translation>direction, angle, zenith und azimuth werden nur wegen der Lotabweichung korrigiert, in der Einheit der Eingabe. Die addierten Beträge stehen in dir_corr, angle_corr (mit back_corr des Rückblicks), zen_corr, az_laplace und az_slope: bei Gon in mgon, sonst in Bogensekunden.</translation>
  </message>
  <message>
   <source>An astronomic or gyro azimuth goes on to the grid: bearing adds az_calib, az_temp (from a column temp in °C), az_height, az_converg and az_chord as well.</source>
   <translation>Ein astronomisches Azimut oder Kreiselazimut wird weiter in die Abbildungsebene reduziert: In bearing sind zusätzlich az_calib, az_temp (aus einer Spalte temp in °C), az_height, az_converg und az_chord addiert.</translation>
  </message>
  <message>
   <source>Accuracy: 0.02″ on sights up to 60° steep. Coordinates need only be approximate.</source>
   <translation>Genauigkeit: 0,02″ bei Visuren bis 60° Neigung. Näherungskoordinaten genügen.</translation>
  </message>
  <message>
   <source>Gyro: calibration value (arcseconds)</source>
   <translation>Kreisel: Eichwert (Bogensekunden)</translation>
  </message>
  <message>
   <source>Gyro: local change of that value (arcseconds)</source>
   <translation>Kreisel: lokale Änderung dieses Werts (Bogensekunden)</translation>
  </message>
  <message>
   <source>Gyro: arcseconds per °C above 20 °C</source>
   <translation>Kreisel: Bogensekunden je °C über 20 °C</translation>
  </message>
  <message>
   <source>Reduced observations</source>
   <translation>Reduzierte Beobachtungen</translation>
  </message>
  <message>
   <source>Layer “{layer}” needs a CRS to reduce astronomic azimuths.</source>
   <translation>Layer „{layer}“ benötigt ein KBS, um astronomische Azimute zu reduzieren.</translation>
  </message>
  <message>
   <source>The points' CRS is no survey grid, so there is no bearing.</source>
   <translation>Das KBS der Punkte ist keine geodätische Abbildung, daher gibt es keinen Richtungswinkel.</translation>
  </message>
  <message>
   <source>The points give no ξ and η for the station. Give them, or a DEM.</source>
   <translation>Die Punkte liefern kein ξ und η für den Standpunkt. Geben Sie diese oder ein DGM an.</translation>
  </message>
  <message>
   <source>The sight's azimuth is not known: the points lack its station or its target, or it is plumb.</source>
   <translation>Das Azimut der Visur ist unbekannt: Ihr Standpunkt oder ihr Zielpunkt fehlt unter den Punkten, oder sie ist lotrecht.</translation>
  </message>
  <message>
   <source>No zenith angle or heights, so taken as level.</source>
   <translation>Weder Zenitwinkel noch Höhen, daher als horizontal angenommen.</translation>
  </message>
  <message>
   <source>No temperature, so its term is left out.</source>
   <translation>Keine Temperatur, daher entfällt ihr Term.</translation>
  </message>
  <message>
   <source>The target has no coordinates, so az_height and az_chord are left out.</source>
   <translation>Der Zielpunkt hat keine Koordinaten, daher entfallen az_height und az_chord.</translation>
  </message>
  <message>
   <source>Trigonometric heights</source>
   <translation>Trigonometrische Höhen</translation>
  </message>
  <message>
   <source>Computes height differences from zenith angles, one-way or reciprocal.</source>
   <translation>Berechnet Höhenunterschiede aus einseitigen oder gegenseitigen Zenitwinkeln.</translation>
  </message>
  <message>
   <source>Each line gets, in metres from its start to its end: dh_ellips (ellipsoidal, to compare with GNSS), dh_level (to compare with levelling), dh_plain (without deflections), and the ellipsoidal dh_forward and dh_back of each way. Reciprocal sights cancel refraction, and give its coefficient in refraction.</source>
   <translation>Jede Linie erhält, in Metern von ihrem Anfang zu ihrem Ende: dh_ellips (ellipsoidisch, zum Vergleich mit GNSS), dh_level (zum Vergleich mit einem Nivellement), dh_plain (ohne Lotabweichungen) sowie die ellipsoidischen Werte dh_forward und dh_back der Hin- und Rückmessung. Gegenseitige Visuren eliminieren die Refraktion und liefern ihren Koeffizienten in refraction.</translation>
  </message>
  <message>
   <source>A deflection ε changes a height difference by −ε times the length if the slope distance is measured. With a length from coordinates, steep sights make that larger. dh_change is that change, and dh_defl_sd the standard deviation that the deflections' errors give to it and to dh_ellips.</source>
   <translation>Eine Lotabweichung ε ändert einen Höhenunterschied um −ε mal die Länge, wenn die Schrägdistanz gemessen ist. Bei einer Länge aus Koordinaten vergrößern steile Visuren diesen Betrag. dh_change ist diese Änderung und dh_defl_sd die Standardabweichung, die die Fehler der Lotabweichungen ihr und dh_ellips geben.</translation>
  </message>
  <message>
   <source>Accuracy: the geometry is good to 0.1 mm per kilometre; refraction limits the result.</source>
   <translation>Genauigkeit: Die Geometrie stimmt auf 0,1 mm je Kilometer; die Refraktion begrenzt das Ergebnis.</translation>
  </message>
  <message>
   <source>Distances</source>
   <translation>Distanzen</translation>
  </message>
  <message>
   <source>As measured</source>
   <translation>Wie gemessen</translation>
  </message>
  <message>
   <source>From the coordinates</source>
   <translation>Aus den Koordinaten</translation>
  </message>
  <message>
   <source>Height differences</source>
   <translation>Höhenunterschiede</translation>
  </message>
  <message>
   <source>Layer “{layer}” holds no zenith angles.</source>
   <translation>Layer „{layer}“ enthält keine Zenitwinkel.</translation>
  </message>
  <message>
   <source>No distance, or no coordinates for the azimuth. Left NULL.</source>
   <translation>Keine Distanz oder keine Koordinaten für das Azimut. Bleibt NULL.</translation>
  </message>
  <message>
   <source>The gyro's offset cannot be estimated: the model uses no gyro azimuth. Grid bearings do not count.</source>
   <translation>Der Offset des Kreisels kann nicht geschätzt werden: Das Modell verwendet kein Kreiselazimut. Richtungswinkel zählen nicht.</translation>
  </message>
  <message>
   <source>The scale and the additive constant cannot be estimated: the model uses no distance.</source>
   <translation>Maßstab und Additionskonstante können nicht geschätzt werden: Das Modell verwendet keine Distanz.</translation>
  </message>
  <message>
   <source>The gyro's offset cannot be estimated: nothing else orients its lines. Measure an azimuth on a line that control points or baselines orient.</source>
   <translation>Der Offset des Kreisels kann nicht geschätzt werden: Nichts anderes orientiert seine Linien. Messen Sie ein Azimut auf einer Linie, die durch Stützpunkte oder Basislinien orientiert ist.</translation>
  </message>
  <message>
   <source>The scale cannot be estimated: nothing else gives the net its size. Measure distances between control points, or add baselines.</source>
   <translation>Der Maßstab kann nicht geschätzt werden: Nichts anderes legt die Größe des Netzes fest. Messen Sie Distanzen zwischen Stützpunkten oder fügen Sie Basislinien hinzu.</translation>
  </message>
  <message>
   <source>The additive constant cannot be estimated: the coordinates or the scale take it up. Measure a line whole and in parts, or known lines of different lengths.</source>
   <translation>Die Additionskonstante kann nicht geschätzt werden: Die Koordinaten oder der Maßstab nehmen sie auf. Messen Sie eine Strecke ganz und in Teilen oder bekannte Strecken verschiedener Länge.</translation>
  </message>
  <message>
   <source>Datum defect of {defect}: {names} can shift, turn or scale together. Hold more coordinates in the field “fixed”, add an azimuth or a distance, or choose a free datum.</source>
   <translation>Datumsdefekt von {defect}: {names} können sich gemeinsam verschieben, drehen oder im Maßstab ändern. Halten Sie im Feld „fixed“ mehr Koordinaten fest, fügen Sie ein Azimut oder eine Distanz hinzu oder wählen Sie ein freies Datum.</translation>
  </message>
  <message>
   <source>These points are not connected to the rest of the net or to a held point: {names}.</source>
   <translation>Diese Punkte sind nicht mit dem übrigen Netz oder einem festgehaltenen Punkt verbunden: {names}.</translation>
  </message>
  <message>
   <source>The correlations of group “{group}” do not fit its values. Was one of its rows removed?</source>
   <translation>Die Korrelationen der Gruppe „{group}“ passen nicht zu ihren Werten. Wurde eine ihrer Zeilen entfernt?</translation>
  </message>
  <message>
   <source>The observations do not determine where these points are: {names}. Check their ids, or give approximate coordinates.</source>
   <translation>Die Beobachtungen bestimmen die Lage dieser Punkte nicht: {names}. Prüfen Sie ihre IDs oder geben Sie Näherungskoordinaten an.</translation>
  </message>
  <message>
   <source>Nothing is left to adjust: all observed coordinates are held.</source>
   <translation>Es bleibt nichts auszugleichen: Alle beobachteten Koordinaten sind festgehalten.</translation>
  </message>
  <message>
   <source>The refraction cannot be told from the heights at {names}. Estimate one value for the net, or give it.</source>
   <translation>Die Refraktion lässt sich in {names} nicht von den Höhen trennen. Schätzen Sie einen Wert für das ganze Netz oder geben Sie ihn vor.</translation>
  </message>
  <message>
   <source>The net does not determine the gyro's offset, the scale or the additive constant. Hold more points, or do not estimate it.</source>
   <translation>Das Netz bestimmt den Offset des Kreisels, den Maßstab oder die Additionskonstante nicht. Halten Sie mehr Punkte fest oder verzichten Sie auf die Schätzung.</translation>
  </message>
  <message>
   <source>The observations leave these points undetermined: {names}. Add observations, hold the points, or choose another model.</source>
   <translation>Die Beobachtungen lassen diese Punkte unbestimmt: {names}. Fügen Sie Beobachtungen hinzu, halten Sie die Punkte fest oder wählen Sie ein anderes Modell.</translation>
  </message>
  <message>
   <source>The transformation needs {count} common points that are apart, and in 3-D not on one line.</source>
   <translation>Die Transformation benötigt {count} identische Punkte, die nicht zusammenfallen und in 3D nicht auf einer Geraden liegen.</translation>
  </message>
  <message>
   <source>These points coincide, so the sights between them have no direction: {names}.</source>
   <translation>Diese Punkte fallen zusammen, daher haben die Visuren zwischen ihnen keine Richtung: {names}.</translation>
  </message>
  <message>
   <source>None of the observations suits this model. Choose another one.</source>
   <translation>Keine der Beobachtungen passt zu diesem Modell. Wählen Sie ein anderes.</translation>
  </message>
  <message>
   <source>The adjustment does not converge. Check the angle unit, and the approximate coordinates and observations of the points that move most: {names}.</source>
   <translation>Die Ausgleichung konvergiert nicht. Prüfen Sie die Winkeleinheit sowie die Näherungskoordinaten und Beobachtungen der Punkte, die sich am stärksten bewegen: {names}.</translation>
  </message>
  <message>
   <source>A plan needs the position of every point that is sighted. Add {names} to the points.</source>
   <translation>Eine Planung benötigt die Position jedes angezielten Punktes. Fügen Sie {names} zu den Punkten hinzu.</translation>
  </message>
  <message>
   <source>The net has more than {limit} triangles. Select a part of it.</source>
   <translation>Das Netz hat mehr als {limit} Dreiecke. Wählen Sie einen Teil davon aus.</translation>
  </message>
  <message>
   <source>The observations close no triangle: each corner needs directions to the other two.</source>
   <translation>Die Beobachtungen schließen kein Dreieck: Jeder Eckpunkt benötigt Richtungen zu den beiden anderen.</translation>
  </message>
  <message>
   <source>No control point has both an observed and a computed value.</source>
   <translation>Kein Stützpunkt hat sowohl einen beobachteten als auch einen berechneten Wert.</translation>
  </message>
  <message>
   <source>From “{source}” to “{target}” PROJ has only a ballpark transformation here, which would leave the deflections unchanged. Choose a CRS whose datum has a published transformation, or install its grid.</source>
   <translation>Von „{source}“ nach „{target}“ hat PROJ hier nur eine grobe Näherungstransformation (Ballpark), die die Lotabweichungen unverändert ließe. Wählen Sie ein KBS, für dessen Datum eine Transformation veröffentlicht ist, oder installieren Sie deren Gitter.</translation>
  </message>
  <message>
   <source>“{file}” can be used up to degree {highest}, not {degree}. Set a lower degree.</source>
   <translation>„{file}“ ist bis Grad {highest} verwendbar, nicht bis {degree}. Stellen Sie einen niedrigeren Grad ein.</translation>
  </message>
  <message>
   <source>{count} control points are more than the {limit} that can be fitted at once. Select those around the project.</source>
   <translation>{count} Stützpunkte sind mehr als die {limit}, die auf einmal angepasst werden können. Wählen Sie die in der Umgebung des Projekts aus.</translation>
  </message>
  <message>
   <source>The control needs at least one value of ξ and one of η.</source>
   <translation>Die Stützpunkte benötigen mindestens einen Wert für ξ und einen für η.</translation>
  </message>
  <message>
   <source>Degree {degree} does not suit this control: its number and layout determine degrees {lowest} to {highest}. Choose one of these, or leave the degree empty.</source>
   <translation>Grad {degree} passt nicht zu diesen Stützpunkten: Mit ihrer Anzahl und Anordnung sind die Grade {lowest} bis {highest} bestimmbar. Wählen Sie einen davon oder lassen Sie den Grad leer.</translation>
  </message>
  <message>
   <source>PROJ has no transformation from “{source}” to “{target}” here that carries ellipsoidal heights.</source>
   <translation>PROJ hat hier keine Transformation von „{source}“ nach „{target}“, die ellipsoidische Höhen überträgt.</translation>
  </message>
  <message>
   <source>The transformation that the project sets, {name}, reaches none of the points.</source>
   <translation>Die im Projekt festgelegte Transformation, {name}, erreicht keinen der Punkte.</translation>
  </message>
  <message>
   <source>PROJ cannot use the CRS: {reason}</source>
   <translation>PROJ kann das KBS nicht verwenden: {reason}</translation>
  </message>
  <message>
   <source>The CRS “{name}” is neither projected nor geographic, so true north is unknown. Assign or reproject to a map CRS.</source>
   <translation>Das KBS „{name}“ ist weder projiziert noch geographisch, daher ist geographisch Nord unbekannt. Weisen Sie ein Karten-KBS zu oder projizieren Sie in ein solches um.</translation>
  </message>
  <message>
   <source>The transformation that the project sets from “{source}” to “{target}” cannot run. Install its grid file, or choose another under Project Properties, Transformations. It is: {pipeline}</source>
   <translation>Die im Projekt festgelegte Transformation von „{source}“ nach „{target}“ kann nicht ausgeführt werden. Installieren Sie ihre Gitterdatei oder wählen Sie unter Projekteigenschaften, Transformationen eine andere. Sie lautet: {pipeline}</translation>
  </message>
  <message>
   <source>The plugin's file “{file}” is missing or damaged. Install the plugin again.</source>
   <translation>Die Datei „{file}“ der Erweiterung fehlt oder ist beschädigt. Installieren Sie die Erweiterung erneut.</translation>
  </message>
  <message>
   <source>The file names “{name}” and the control “{other}”. They count as two points.</source>
   <translation>Die Datei nennt „{name}“, die Stützpunkte nennen „{other}“. Sie gelten als zwei Punkte.</translation>
  </message>
  <message>
   <source>The control has none of the file's ids, and is not used.</source>
   <translation>Die Stützpunkte enthalten keine der IDs der Datei und werden nicht verwendet.</translation>
  </message>
  <message>
   <source>The control moves {name} by {shift} m ({axes}).</source>
   <translation>Die Stützpunkte verschieben {name} um {shift} m ({axes}).</translation>
  </message>
  <message>
   <source>The file's values of {axes} do not fit the control, so those of {names} are left out. Add any known point among them to the control.</source>
   <translation>Die Werte der Datei für {axes} passen nicht zu den Stützpunkten, daher werden die von {names} weggelassen. Nehmen Sie bekannte Punkte darunter in die Stützpunkte auf.</translation>
  </message>
  <message>
   <source>{names}: not in the control, and held at the file's {axes}. Check that these are in the control's frame.</source>
   <translation>{names}: nicht unter den Stützpunkten und auf den Werten der Datei für {axes} festgehalten. Prüfen Sie, ob diese im Bezugsrahmen der Stützpunkte vorliegen.</translation>
  </message>
  <message>
   <source>Line {line}: {name} was deleted in the field. Sights left out: {count}.</source>
   <translation>Zeile {line}: {name} wurde im Feld gelöscht. Weggelassene Visuren: {count}.</translation>
  </message>
  <message>
   <source>Line {line} is not understood and is left out: {record}</source>
   <translation>Zeile {line} wird nicht verstanden und ausgelassen: {record}</translation>
  </message>
  <message>
   <source>Line {line} holds a measurement that is not used: {record}</source>
   <translation>Zeile {line} enthält eine Messung, die nicht verwendet wird: {record}</translation>
  </message>
  <message>
   <source>Line {line} is damaged, and the sights after it depend on it. Mend it: {record}</source>
   <translation>Zeile {line} ist beschädigt, und die folgenden Visuren hängen von ihr ab. Berichtigen Sie sie: {record}</translation>
  </message>
  <message>
   <source>Line {line}: {name} is given again, {apart} m away. The first values are kept.</source>
   <translation>Zeile {line}: {name} ist erneut angegeben, {apart} m entfernt. Die ersten Werte werden beibehalten.</translation>
  </message>
  <message>
   <source>Line {line}: {name} is measured again by GNSS, {apart} m away. The later values are kept.</source>
   <translation>Zeile {line}: {name} ist erneut mit GNSS gemessen, {apart} m entfernt. Die späteren Werte werden beibehalten.</translation>
  </message>
  <message>
   <source>The file is not UTF-8 and is read as Windows-1252. If “{name}” looks wrong, give the file's encoding.</source>
   <translation>Die Datei ist nicht UTF-8-kodiert und wird als Windows-1252 gelesen. Falls „{name}“ falsch aussieht, geben Sie die Kodierung der Datei an.</translation>
  </message>
  <message>
   <source>The file is of none of the formats {formats}, and no table with the columns “station” and “target” or “id”, “east” and “north”.</source>
   <translation>Die Datei hat keines der Formate {formats} und ist keine Tabelle mit den Spalten „station“ und „target“ oder „id“, „east“ und „north“.</translation>
  </message>
  <message>
   <source>The file holds no sights and no points.</source>
   <translation>Die Datei enthält weder Visuren noch Punkte.</translation>
  </message>
  <message>
   <source>The file holds points only, so the observation table is empty.</source>
   <translation>Die Datei enthält nur Punkte, daher ist die Beobachtungstabelle leer.</translation>
  </message>
  <message>
   <source>The points lie outside the area of {crs}. Check the CRS, and the order and signs of the coordinates.</source>
   <translation>Die Punkte liegen außerhalb des Gebiets von {crs}. Prüfen Sie das KBS sowie Reihenfolge und Vorzeichen der Koordinaten.</translation>
  </message>
  <message>
   <source>As written, the points lie outside the area of {crs}. They are read with the order and signs that put them inside: check them.</source>
   <translation>So wie geschrieben liegen die Punkte außerhalb des Gebiets von {crs}. Sie werden mit der Reihenfolge und den Vorzeichen gelesen, mit denen sie innerhalb liegen: Prüfen Sie sie.</translation>
  </message>
  <message>
   <source>Earth-centred coordinates go into a CRS only with whole points, vectors and slope distances. Leave the CRS empty, and adjust the file in a flat frame.</source>
   <translation>Geozentrische Koordinaten lassen sich nur mit vollständigen Punkten, Vektoren und Schrägdistanzen in ein KBS überführen. Lassen Sie das KBS leer und gleichen Sie die Datei in einem kartesischen System aus.</translation>
  </message>
  <message>
   <source>The coordinates are Earth-centred. They are taken to be on the datum of {crs}, and become its grid coordinates with ellipsoidal heights.</source>
   <translation>Die Koordinaten sind geozentrisch. Sie gelten als im Datum von {crs} gegeben und werden zu dessen Gitterkoordinaten mit ellipsoidischen Höhen.</translation>
  </message>
  <message>
   <source>The file asks for a priori errors: choose them when you adjust it.</source>
   <translation>Die Datei verlangt A-priori-Standardabweichungen: Wählen Sie diese bei der Ausgleichung.</translation>
  </message>
  <message>
   <source>The file's latitude and ellipsoid are not read. For a curved Earth, give a CRS and adjust on the ellipsoid.</source>
   <translation>Breite und Ellipsoid der Datei werden nicht gelesen. Geben Sie für eine gekrümmte Erde ein KBS an und gleichen Sie auf dem Ellipsoid aus.</translation>
  </message>
  <message>
   <source>{name} has neither “fix” nor “adj” for {axes}. As in Gama, the observations that need them are left out, with use = 0: {count}, from line {line}.</source>
   <translation>{name} hat für {axes} weder „fix“ noch „adj“. Wie in Gama werden die Beobachtungen, die diese benötigen, mit use = 0 ausgeschlossen: {count}, ab Zeile {line}.</translation>
  </message>
  <message>
   <source>Observations without a standard deviation take the adjustment's: {count}, from line {line}.</source>
   <translation>Beobachtungen ohne Standardabweichung übernehmen die der Ausgleichung: {count}, ab Zeile {line}.</translation>
  </message>
  <message>
   <source>Line {line}: the length misses the file's coordinates by more than tol-abs, so it gets “use” = 0.</source>
   <translation>Zeile {line}: Die Länge weicht um mehr als tol-abs von den Koordinaten der Datei ab und erhält daher „use“ = 0.</translation>
  </message>
  <message>
   <source>Lengths that miss the file's coordinates by more than tol-abs: {count}, from line {line}. Gama would leave them out; set their “use” to 0 to do the same.</source>
   <translation>Längen, die um mehr als tol-abs von den Koordinaten der Datei abweichen: {count}, ab Zeile {line}. Gama würde sie ausschließen; setzen Sie ihr „use“ auf 0, um dasselbe zu tun.</translation>
  </message>
  <message>
   <source>The XML is no input of gama-local with one &lt;network&gt;.</source>
   <translation>Das XML ist keine Eingabe für gama-local mit genau einem &lt;network&gt;.</translation>
  </message>
  <message>
   <source>Line {line}: the covariance matrix is not positive definite.</source>
   <translation>Zeile {line}: Die Kovarianzmatrix ist nicht positiv definit.</translation>
  </message>
  <message>
   <source>{name} has neither “fix” nor “adj” for {axes}. As in Gama, these observed coordinates are left out.</source>
   <translation>{name} hat für {axes} weder „fix“ noch „adj“. Wie in Gama werden diese beobachteten Koordinaten ausgeschlossen.</translation>
  </message>
  <message>
   <source>The coordinates of {name} are observed more than once. They become their weighted mean, whose residuals do not count in σ0.</source>
   <translation>Die Koordinaten von {name} sind mehrfach beobachtet. Sie werden durch ihr gewichtetes Mittel ersetzt, dessen Residuen nicht in σ0 eingehen.</translation>
  </message>
  <message>
   <source>{name} is held, so its observed coordinates do not move it.</source>
   <translation>{name} wird festgehalten, daher verschieben seine beobachteten Koordinaten den Punkt nicht.</translation>
  </message>
  <message>
   <source>Line {line}: &lt;{tag}&gt; has the unknown attribute “{attribute}”.</source>
   <translation>Zeile {line}: &lt;{tag}&gt; hat das unbekannte Attribut „{attribute}“.</translation>
  </message>
  <message>
   <source>Line {line}: the words {words} are not read.</source>
   <translation>Zeile {line}: Die Wörter {words} werden nicht gelesen.</translation>
  </message>
  <message>
   <source>Line {line}: blocks with the code {code} count as notes, not as set-ups.</source>
   <translation>Zeile {line}: Blöcke mit dem Code {code} gelten als Notizen, nicht als Aufstellungen.</translation>
  </message>
  <message>
   <source>Line {line}: {name} has the coordinates of an earlier station, so they are left out.</source>
   <translation>Zeile {line}: {name} hat die Koordinaten eines früheren Standpunkts, daher werden sie weggelassen.</translation>
  </message>
  <message>
   <source>Line {line}: the station's coordinates change, so a set-up on {name} starts here.</source>
   <translation>Zeile {line}: Die Koordinaten des Standpunkts ändern sich, daher beginnt hier eine Aufstellung auf {name}.</translation>
  </message>
  <message>
   <source>Line {line}: by the target's coordinates the station has moved {jump} m, but no set-up is recorded. Check the station of the sights from here on.</source>
   <translation>Zeile {line}: Nach den Koordinaten des Zielpunkts hat sich der Standpunkt um {jump} m verschoben, aber es ist keine Aufstellung registriert. Prüfen Sie den Standpunkt der Visuren ab hier.</translation>
  </message>
  <message>
   <source>GSI does not say which foot it means, and the international foot is taken. For US survey feet, choose a CRS in them.</source>
   <translation>GSI gibt nicht an, welcher Fuß gemeint ist; es wird der internationale Fuß angenommen. Wählen Sie für US-Vermessungsfuß ein KBS in dieser Einheit.</translation>
  </message>
  <message>
   <source>“{file}” must hold exactly one .gfc file.</source>
   <translation>„{file}“ muss genau eine .gfc-Datei enthalten.</translation>
  </message>
  <message>
   <source>“{file}” is larger than {limit} MB.</source>
   <translation>„{file}“ ist größer als {limit} MB.</translation>
  </message>
  <message>
   <source>The coefficients in “{file}” must be fully normalised.</source>
   <translation>Die Koeffizienten in „{file}“ müssen vollständig normiert sein.</translation>
  </message>
  <message>
   <source>“{file}” is no gravity field of the Earth: its header needs earth_gravity_constant, radius and max_degree.</source>
   <translation>„{file}“ ist kein Schwerefeld der Erde: Der Dateikopf muss earth_gravity_constant, radius und max_degree enthalten.</translation>
  </message>
  <message>
   <source>“{file}” is damaged or truncated: line {line} is no coefficient.</source>
   <translation>„{file}“ ist beschädigt oder abgeschnitten: Zeile {line} ist kein Koeffizient.</translation>
  </message>
  <message>
   <source>“{file}” is truncated: it ends at degree {degree}, order {order}, but its header promises degree {promised}. Download it again.</source>
   <translation>„{file}“ ist abgeschnitten: Die Datei endet bei Grad {degree}, Ordnung {order}, ihr Kopf kündigt aber Grad {promised} an. Laden Sie sie erneut herunter.</translation>
  </message>
  <message>
   <source>“{file}” is no ICGEM .gfc file: it has no line “end_of_head”.</source>
   <translation>„{file}“ ist keine .gfc-Datei des ICGEM: Die Zeile „end_of_head“ fehlt.</translation>
  </message>
  <message>
   <source>The job's axes are “{axes}”. Its coordinates are taken as east and north, unchanged: check their signs.</source>
   <translation>Die Achsen des Jobs sind „{axes}“. Seine Koordinaten werden unverändert als Ost und Nord übernommen: Prüfen Sie ihre Vorzeichen.</translation>
  </message>
  <message>
   <source>North and east are taken from the header, not from COLUMNS.</source>
   <translation>Nord und Ost werden der Kopfzeile entnommen, nicht COLUMNS.</translation>
  </message>
  <message>
   <source>These columns are not read: {names}.</source>
   <translation>Diese Spalten werden nicht gelesen: {names}.</translation>
  </message>
  <message>
   <source>These columns state no unit and are read in {unit}: {names}.</source>
   <translation>Diese Spalten geben keine Einheit an und werden in {unit} gelesen: {names}.</translation>
  </message>
  <message>
   <source>Feet are read as 0.3048 m. For US survey feet, state the unit as “US ft”.</source>
   <translation>Ein Fuß wird als 0,3048 m gelesen. Geben Sie für US-Vermessungsfuß die Einheit als „US ft“ an.</translation>
  </message>
  <message>
   <source>Line {line}: there are two columns for “{name}”.</source>
   <translation>Zeile {line}: Es gibt zwei Spalten für „{name}“.</translation>
  </message>
  <message>
   <source>Y is east in some countries and north in others. Give the order of the columns in COLUMNS: PENZ if east comes first, else PNEZ.</source>
   <translation>Y ist in manchen Ländern Ost, in anderen Nord. Geben Sie die Reihenfolge der Spalten in COLUMNS an: PENZ, wenn Ost zuerst kommt, sonst PNEZ.</translation>
  </message>
  <message>
   <source>{east} is read as east and {north} as north. If it is the other way round, give PNEZ as COLUMNS.</source>
   <translation>{east} wird als Ost und {north} als Nord gelesen. Ist es umgekehrt, geben Sie PNEZ in COLUMNS an.</translation>
  </message>
  <message>
   <source>Line {line}: the target has its station's name, so it is called {name}.</source>
   <translation>Zeile {line}: Der Zielpunkt trägt den Namen seines Standpunkts, daher wird er {name} genannt.</translation>
  </message>
  <message>
   <source>The file does not state all its units. Metres and DDD.MMSS are assumed.</source>
   <translation>Die Datei gibt nicht alle ihre Einheiten an. Es werden Meter und DDD.MMSS angenommen.</translation>
  </message>
  <message>
   <source>Line {line}: the instrument height changes without a station record, so the station from here on is called {name}.</source>
   <translation>Zeile {line}: Die Instrumentenhöhe ändert sich ohne Standpunktdatensatz, daher heißt der Standpunkt ab hier {name}.</translation>
  </message>
  <message>
   <source>“{order}” is no order of columns. Use P (point), N (north), E (east) and Z (height) once each, D for a description and - to skip a column, as in PNEZD or PENZ (US ft).</source>
   <translation>„{order}“ ist keine Spaltenreihenfolge. Verwenden Sie P (Punkt), N (Nord), E (Ost) und Z (Höhe) je einmal, D für eine Beschreibung und - zum Überspringen einer Spalte, wie in PNEZD oder PENZ (US ft).</translation>
  </message>
  <message>
   <source>No line fits the order “{order}”. Line {line} is: {record}</source>
   <translation>Keine Zeile passt zur Reihenfolge „{order}“. Zeile {line} lautet: {record}</translation>
  </message>
  <message>
   <source>The list has no header that is known. Give the order of its columns in COLUMNS, such as PNEZD (point, north, east, height, description) or PENZD. Line {line} is: {record}</source>
   <translation>Die Liste hat keine bekannte Kopfzeile. Geben Sie die Reihenfolge ihrer Spalten in COLUMNS an, etwa PNEZD (Punkt, Nord, Ost, Höhe, Beschreibung) oder PENZD. Zeile {line} lautet: {record}</translation>
  </message>
  <message>
   <source>East and north are read the other way round than the file states, since only then do its azimuths fit its coordinates.</source>
   <translation>Ost und Nord werden umgekehrt gelesen, als die Datei angibt, da nur so ihre Azimute zu ihren Koordinaten passen.</translation>
  </message>
  <message>
   <source>The file's distances are raw. Its prism constants and atmospheric corrections have been applied to them.</source>
   <translation>Die Distanzen der Datei sind Rohwerte. Die Prismenkonstanten und atmosphärischen Korrektionen der Datei wurden an ihnen angebracht.</translation>
  </message>
  <message>
   <source>Line {line}: no set-up comes before this sight, so its station is called {name}.</source>
   <translation>Zeile {line}: Dieser Visur geht keine Aufstellung voraus, daher wird ihr Standpunkt {name} genannt.</translation>
  </message>
  <message>
   <source>Line {line} has a quotation mark too many.</source>
   <translation>Zeile {line} hat ein Anführungszeichen zu viel.</translation>
  </message>
  <message>
   <source>Line {line} cannot be read: {reason}</source>
   <translation>Zeile {line} kann nicht gelesen werden: {reason}</translation>
  </message>
  <message>
   <source>Line {line}: the scale factor and the EDM offset are not applied.</source>
   <translation>Zeile {line}: Der Maßstabsfaktor und die EDM-Additionskonstante werden nicht angebracht.</translation>
  </message>
  <message>
   <source>Line {line}: a level sight without a distance counts as a direction only.</source>
   <translation>Zeile {line}: Eine horizontale Visur ohne Distanz zählt nur als Richtung.</translation>
  </message>
  <message>
   <source>Line {line}: the zenith angle is negative, so the sight is not used.</source>
   <translation>Zeile {line}: Der Zenitwinkel ist negativ, daher wird die Visur nicht verwendet.</translation>
  </message>
  <message>
   <source>Line {line}: the backsight check shows another circle than line {other}, and is taken instead.</source>
   <translation>Zeile {line}: Die Rückblickkontrolle zeigt eine andere Teilkreisablesung als Zeile {other} und wird stattdessen verwendet.</translation>
  </message>
  <message>
   <source>Line {line}: no MO record before it states the unit of length.</source>
   <translation>Zeile {line}: Kein vorangehender MO-Datensatz nennt die Längeneinheit.</translation>
  </message>
  <message>
   <source>The SDR file lacks its header (record 00), which states the units.</source>
   <translation>Der SDR-Datei fehlt der Dateikopf (Datensatz 00), der die Einheiten angibt.</translation>
  </message>
  <message>
   <source>Line {line}: the coordinates of {name} do not follow from the sights before them, so they count as given.</source>
   <translation>Zeile {line}: Die Koordinaten von {name} folgen nicht aus den vorangehenden Visuren, daher gelten sie als vorgegeben.</translation>
  </message>
  <message>
   <source>Line {line}: the height 0 of {name} may mean “none”, so it is not held.</source>
   <translation>Zeile {line}: Die Höhe 0 von {name} kann „keine“ bedeuten, daher wird sie nicht festgehalten.</translation>
  </message>
  <message>
   <source>Sheet {number} holds no known table.</source>
   <translation>Blatt {number} enthält keine bekannte Tabelle.</translation>
  </message>
  <message>
   <source>Line {line} is the first with more columns than COLUMNS names. They are not read.</source>
   <translation>Zeile {line} ist die erste mit mehr Spalten, als COLUMNS nennt. Die überzähligen werden nicht gelesen.</translation>
  </message>
  <message>
   <source>The points have no ids, and are named by their lines.</source>
   <translation>Die Punkte haben keine IDs und werden nach ihren Zeilen benannt.</translation>
  </message>
  <message>
   <source>“{header}” names no unit that is known. It is read as if it named none.</source>
   <translation>„{header}“ nennt keine bekannte Einheit. Die Spalte wird gelesen, als wäre keine genannt.</translation>
  </message>
  <message>
   <source>The comma in “{value}” may mark decimals or thousands. Remove the thousands marks.</source>
   <translation>Das Komma in „{value}“ kann Dezimalzeichen oder Tausendertrennzeichen sein. Entfernen Sie die Tausendertrennzeichen.</translation>
  </message>
  <message>
   <source>The comma in “{value}” is read as a decimal mark.</source>
   <translation>Das Komma in „{value}“ wird als Dezimalzeichen gelesen.</translation>
  </message>
  <message>
   <source>Line {line} lacks east or north.</source>
   <translation>In Zeile {line} fehlt Ost oder Nord.</translation>
  </message>
  <message>
   <source>Line {line} states no known angle unit. Choose the unit, or add a column “unit” with gon, deg or dms.</source>
   <translation>Zeile {line} nennt keine bekannte Winkeleinheit. Wählen Sie die Einheit oder fügen Sie eine Spalte „unit“ mit gon, deg oder dms hinzu.</translation>
  </message>
  <message>
   <source>The file is no text in the encoding “{encoding}”.</source>
   <translation>Die Datei ist kein Text in der Kodierung „{encoding}“.</translation>
  </message>
  <message>
   <source>The file is {format}, which is not read. Export it as GSI, RW5, JobXML or a table.</source>
   <translation>Die Datei hat das Format {format}, das nicht gelesen wird. Exportieren Sie sie als GSI, RW5, JobXML oder Tabelle.</translation>
  </message>
  <message>
   <source>Line {line}: &lt;{tag}&gt; lacks a valid “{attribute}”.</source>
   <translation>Zeile {line}: In &lt;{tag}&gt; fehlt ein gültiges „{attribute}“.</translation>
  </message>
  <message>
   <source>Line {line}: the element &lt;{tag}&gt; is not supported here.</source>
   <translation>Zeile {line}: Das Element &lt;{tag}&gt; wird hier nicht unterstützt.</translation>
  </message>
  <message>
   <source>Line {line}: XML with entity declarations is refused.</source>
   <translation>Zeile {line}: XML mit Entitätsdeklarationen wird abgelehnt.</translation>
  </message>
  <message>
   <source>Line {line}: the XML is damaged ({reason}).</source>
   <translation>Zeile {line}: Das XML ist beschädigt ({reason}).</translation>
  </message>
  <message>
   <source>The arrays differ in length.</source>
   <translation>Die Arrays sind verschieden lang.</translation>
  </message>
  <message>
   <source>Deflections must be radians. Multiply arcseconds by ARCSECOND.</source>
   <translation>Lotabweichungen müssen in Radiant vorliegen. Multiplizieren Sie Bogensekunden mit ARCSECOND.</translation>
  </message>
  <message>
   <source>The adjustment does not converge because of the sights {rows}.</source>
   <translation>Die Ausgleichung konvergiert wegen der Visuren {rows} nicht.</translation>
  </message>
  <message>
   <source>Levelled and ellipsoidal heights meet, which takes a geoid. Give heights of one kind, or run “Adjust a network” in QGIS.</source>
   <translation>Nivellierte und ellipsoidische Höhen treffen aufeinander, wofür ein Geoid nötig ist. Geben Sie Höhen einer Art an oder führen Sie „Netz ausgleichen“ in QGIS aus.</translation>
  </message>
  <message>
   <source>Laplace's term of the azimuths needs a CRS, and a point in it.</source>
   <translation>Der Laplace-Term der Azimute benötigt ein KBS und einen Punkt darin.</translation>
  </message>
  <message>
   <source>Deflections need an azimuth, or the positions of two points.</source>
   <translation>Lotabweichungen benötigen ein Azimut oder die Lage zweier Punkte.</translation>
  </message>
  <message>
   <source>Unknown keys: {keys}.</source>
   <translation>Unbekannte Schlüssel: {keys}.</translation>
  </message>
  <message>
   <source>A network needs a projected CRS with true scale, or none.</source>
   <translation>Ein Netz benötigt ein projiziertes KBS mit wahrem Maßstab oder gar keines.</translation>
  </message>
  <message>
   <source>There are no sights.</source>
   <translation>Es gibt keine Visuren.</translation>
  </message>
  <message>
   <source>Sight {index} needs {need}.</source>
   <translation>Visur {index} benötigt {need}.</translation>
  </message>
  <message>
   <source>The angle unit must be gon, deg or dms.</source>
   <translation>Die Winkeleinheit muss gon, deg oder dms sein.</translation>
  </message>
  <message>
   <source>The radius must be more than 0 and at most {limit:.0f} m, not {radius:g}.</source>
   <translation>Der Radius muss größer als 0 sein und darf höchstens {limit:.0f} m betragen, nicht {radius:g}.</translation>
  </message>
  <message>
   <source>A compensation depth of {depth:g} is not plausible. Give metres, such as 30000.</source>
   <translation>Eine Ausgleichstiefe von {depth:g} ist nicht plausibel. Geben Sie Meter an, etwa 30000.</translation>
  </message>
  <message>
   <source>A density of {density:g} is not plausible. Give it in kg/m³, such as 2670.</source>
   <translation>Eine Dichte von {density:g} ist nicht plausibel. Geben Sie sie in kg/m³ an, etwa 2670.</translation>
  </message>
  <message>
   <source>The DEM's CRS is too distorted within {radius:.0f} m of the stations, as degrees are near a pole. Reproject the DEM to a local CRS, or lower the radius.</source>
   <translation>Das KBS des DGM ist im Umkreis von {radius:.0f} m um die Standpunkte zu stark verzerrt, wie Gradkoordinaten in Polnähe. Projizieren Sie das DGM in ein lokales KBS um oder verkleinern Sie den Radius.</translation>
  </message>
  <message>
   <source>That makes more than {limit} levels. Widen the step or take fewer stations.</source>
   <translation>Das ergibt mehr als {limit} Niveaus. Vergrößern Sie die Schrittweite oder nehmen Sie weniger Standpunkte.</translation>
  </message>
  <message>
   <source>The DEM holds no heights: every cell is no-data.</source>
   <translation>Das DGM enthält keine Höhen: Jede Zelle ist ein Leerwert.</translation>
  </message>
  <message>
   <source>The DEM's coordinates do not fit its CRS. Assign the right CRS to it.</source>
   <translation>Die Koordinaten des DGM passen nicht zu seinem KBS. Weisen Sie ihm das richtige KBS zu.</translation>
  </message>
  <message>
   <source>The area with its margin reaches a pole. Choose a smaller one.</source>
   <translation>Das Gebiet reicht mit seinem Rand bis zu einem Pol. Wählen Sie ein kleineres.</translation>
  </message>
  <message>
   <source>The extent lies outside the DEM. Check it and its CRS.</source>
   <translation>Die Ausdehnung liegt außerhalb des DGM. Prüfen Sie sie und ihr KBS.</translation>
  </message>
  <message>
   <source>The grid would have more than {limit} cells. Choose a smaller extent or a coarser resolution.</source>
   <translation>Das Raster hätte mehr als {limit} Zellen. Wählen Sie eine kleinere Ausdehnung oder eine gröbere Auflösung.</translation>
  </message>
  <message>
   <source>Every station of a traverse needs a position, a height, ξ and η.</source>
   <translation>Jeder Standpunkt eines Polygonzugs benötigt eine Lage, eine Höhe, ξ und η.</translation>
  </message>
  <message>
   <source>Leg {leg} of the traverse has no horizontal length.</source>
   <translation>Polygonseite {leg} des Zugs hat keine horizontale Länge.</translation>
  </message>
  <message>
   <source>The backsight must lie apart from the first station.</source>
   <translation>Der Rückblick darf nicht mit dem ersten Standpunkt zusammenfallen.</translation>
  </message>
  <message>
   <source>A line must have a length, in a CRS that fits it, and at most {limit} legs.</source>
   <translation>Eine Linie muss eine Länge haben, in einem zu ihr passenden KBS, und darf höchstens {limit} Polygonseiten haben.</translation>
  </message>
  <message>
   <source>Line {line}: the circle seems to be turned for a new round.</source>
   <translation>Zeile {line}: Der Teilkreis scheint für einen neuen Satz verstellt worden zu sein.</translation>
  </message>
  <message>
   <source>Line {line}: the check on {target} is {gap} off line {other}, and gets use = 0. The instrument may have moved, so check the sights of this set-up.</source>
   <translation>Zeile {line}: Die Kontrolle nach {target} weicht um {gap} von Zeile {other} ab und erhält use = 0. Das Instrument kann sich bewegt haben; prüfen Sie daher die Visuren dieser Aufstellung.</translation>
  </message>
  <message>
   <source>Line {line}: “{column}” to {target} is {gap} off line {other}, and no majority decides. The later reading gets use = 0: check which is right.</source>
   <translation>Zeile {line}: „{column}“ nach {target} weicht um {gap} von Zeile {other} ab, und keine Mehrheit entscheidet. Die spätere Ablesung erhält use = 0: Prüfen Sie, welche stimmt.</translation>
  </message>
  <message>
   <source>Line {line}: “{column}” to {target} is {gap} off the majority, and gets use = 0.</source>
   <translation>Zeile {line}: „{column}“ nach {target} weicht um {gap} von der Mehrheit ab und erhält use = 0.</translation>
  </message>
  <message>
   <source>None of the stations is a known point: {names}.</source>
   <translation>Keiner der Standpunkte ist ein bekannter Punkt: {names}.</translation>
  </message>
  <message>
   <source>A traverse needs a known first station and at least one leg.</source>
   <translation>Ein Polygonzug benötigt einen bekannten ersten Standpunkt und mindestens eine Polygonseite.</translation>
  </message>
  <message>
   <source>No usable distance is measured between {names}.</source>
   <translation>Zwischen {names} ist keine verwendbare Distanz gemessen.</translation>
  </message>
  <message>
   <source>No set-up at {station} has the angle from {back} to {fore}. Check the route.</source>
   <translation>Keine Aufstellung auf {station} enthält den Winkel von {back} nach {fore}. Prüfen Sie den Zugverlauf.</translation>
  </message>
  <message>
   <source>Nothing orients the traverse: {station} needs a sight to a known point, or an azimuth.</source>
   <translation>Dem Polygonzug fehlt die Orientierung: {station} benötigt eine Visur zu einem bekannten Punkt oder ein Azimut.</translation>
  </message>
 </context>
</TS>