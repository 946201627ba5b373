<?xml version='1.0' encoding='utf-8'?>
<TS version="2.1" language="fr" sourcelanguage="en">
 <!-- Model-translated; not checked by a native speaker. -->
 <context>
  <name>Plumbline</name>
  <message>
   <source>Station</source>
   <translation>Station</translation>
  </message>
  <message>
   <source>Open the example</source>
   <translation>Ouvrir l'exemple</translation>
  </message>
  <message>
   <source>Manual</source>
   <translation>Manuel</translation>
  </message>
  <message>
   <source>The geoid varies by {range:.1f} mm over these points, with errors up to {error:.1f} mm.</source>
   <translation>Le géoïde varie de {range:.1f} mm sur ces points, avec des écarts-types atteignant {error:.1f} mm.</translation>
  </message>
  <message>
   <source>Held point</source>
   <translation>Point fixe</translation>
  </message>
  <message>
   <source>Weights</source>
   <translation>Poids</translation>
  </message>
  <message>
   <source>Sides</source>
   <translation>Côtés</translation>
  </message>
  <message>
   <source>Redundancy</source>
   <translation>Redondance</translation>
  </message>
  <message>
   <source>Error of unit weight, for a side of 1 km (mm)</source>
   <translation>Écart-type de l'unité de poids, pour un côté de 1 km (mm)</translation>
  </message>
  <message>
   <source>Distance from the held point (km)</source>
   <translation>Distance au point fixe (km)</translation>
  </message>
  <message>
   <source>Geoid height (m)</source>
   <translation>Hauteur du géoïde (m)</translation>
  </message>
  <message>
   <source>Geoid heights</source>
   <translation>Hauteurs du géoïde</translation>
  </message>
  <message>
   <source>Point</source>
   <translation>Point</translation>
  </message>
  <message>
   <source>Error (mm)</source>
   <translation>Écart-type (mm)</translation>
  </message>
  <message>
   <source>Loop misclosures, the largest first</source>
   <translation>Écarts de fermeture des boucles, le plus grand en premier</translation>
  </message>
  <message>
   <source>Loop</source>
   <translation>Boucle</translation>
  </message>
  <message>
   <source>Length (m)</source>
   <translation>Longueur (m)</translation>
  </message>
  <message>
   <source>Misclosure (mm)</source>
   <translation>Écart de fermeture (mm)</translation>
  </message>
  <message>
   <source>The plumb lines meet the geoid up to {offset:.1f} mm beside their straight direction.</source>
   <translation>Les lignes d'aplomb rencontrent le géoïde jusqu'à {offset:.1f} mm de leur direction rectiligne.</translation>
  </message>
  <message>
   <source>Terrain part of the deflection, within {radius:.0f} m.</source>
   <translation>Part topographique de la déviation, dans un rayon de {radius:.0f} m.</translation>
  </message>
  <message>
   <source>Offset q on the geoid (mm)</source>
   <translation>Décalage q sur le géoïde (mm)</translation>
  </message>
  <message>
   <source>Height (m)</source>
   <translation>Altitude (m)</translation>
  </message>
  <message>
   <source>North</source>
   <translation>Nord</translation>
  </message>
  <message>
   <source>East</source>
   <translation>Est</translation>
  </message>
  <message>
   <source>North, as an arc</source>
   <translation>Nord, selon un arc</translation>
  </message>
  <message>
   <source>East, as an arc</source>
   <translation>Est, selon un arc</translation>
  </message>
  <message>
   <source>Corrections to add to a level length, to get it on the geoid</source>
   <translation>Corrections à ajouter à une longueur horizontale pour la ramener sur le géoïde</translation>
  </message>
  <message>
   <source>Line</source>
   <translation>Ligne</translation>
  </message>
  <message>
   <source>For height (mm)</source>
   <translation>Pour l'altitude (mm)</translation>
  </message>
  <message>
   <source>For curvature (mm)</source>
   <translation>Pour la courbure (mm)</translation>
  </message>
  <message>
   <source>The layer of levels holds the lines of the other stations.</source>
   <translation>La couche des niveaux contient les lignes des autres stations.</translation>
  </message>
  <message>
   <source>Deflection minus the station's (″)</source>
   <translation>Déviation moins celle de la station (″)</translation>
  </message>
  <message>
   <source>Offset from the straight direction (mm)</source>
   <translation>Décalage par rapport à la direction rectiligne (mm)</translation>
  </message>
  <message>
   <source>Course of the plumb line</source>
   <translation>Tracé de la ligne d'aplomb</translation>
  </message>
  <message>
   <source>That makes more than {limit} sectors. Select fewer stations.</source>
   <translation>Cela fait plus de {limit} secteurs. Sélectionnez moins de stations.</translation>
  </message>
  <message>
   <source>Order field of a profile</source>
   <translation>Champ d'ordre d'un profil</translation>
  </message>
  <message>
   <source>Lines between the points</source>
   <translation>Lignes entre les points</translation>
  </message>
  <message>
   <source>Distance of a vertex from its point (m)</source>
   <translation>Distance d'un sommet à son point (m)</translation>
  </message>
  <message>
   <source>No value in “{field}”.</source>
   <translation>Pas de valeur dans « {field} ».</translation>
  </message>
  <message>
   <source>Layer “{layer}” needs at least two points with ξ and η.</source>
   <translation>La couche « {layer} » doit contenir au moins deux points avec ξ et η.</translation>
  </message>
  <message>
   <source>At the same place as an earlier point.</source>
   <translation>Au même endroit qu'un point précédent.</translation>
  </message>
  <message>
   <source>An end lies more than {reach:g} m from any point with ξ and η.</source>
   <translation>Une extrémité se trouve à plus de {reach:g} m de tout point avec ξ et η.</translation>
  </message>
  <message>
   <source>The deflections reach {size:.1f}″, and each component is known to ±{error:.1f}″ or better. That error is {slope:.1f} mm of height per kilometre.</source>
   <translation>Les déviations atteignent {size:.1f}″, et chaque composante est connue à ±{error:.1f}″ ou mieux. Cette erreur représente {slope:.1f} mm d'altitude par kilomètre.</translation>
  </message>
  <message>
   <source>Total deflections (″)</source>
   <translation>Déviations totales (″)</translation>
  </message>
  <message>
   <source>Model</source>
   <translation>Modèle</translation>
  </message>
  <message>
   <source>Terrain</source>
   <translation>Terrain</translation>
  </message>
  <message>
   <source>Control</source>
   <translation>Points d'appui</translation>
  </message>
  <message>
   <source>Control points</source>
   <translation>Points d'appui</translation>
  </message>
  <message>
   <source>Observed minus computed (″): without any control, and with all the others</source>
   <translation>Observé moins calculé (″) : sans aucun point d'appui, et avec tous les autres</translation>
  </message>
  <message>
   <source>Without</source>
   <translation>Sans</translation>
  </message>
  <message>
   <source>With the others</source>
   <translation>Avec les autres</translation>
  </message>
  <message>
   <source>Benchmarks</source>
   <translation>Repères de nivellement</translation>
  </message>
  <message>
   <source>Height datum against the geoid (mm)</source>
   <translation>Référence altimétrique par rapport au géoïde (mm)</translation>
  </message>
  <message>
   <source>Leave-one-out rms (mm)</source>
   <translation>Moyenne quadratique de validation croisée (mm)</translation>
  </message>
  <message>
   <source>Observed minus computed (mm): without any control, and with all the others</source>
   <translation>Observé moins calculé (mm) : sans aucun point d'appui, et avec tous les autres</translation>
  </message>
  <message>
   <source>Global model</source>
   <translation>Modèle global</translation>
  </message>
  <message>
   <source>Density of the rock, and hidden masses</source>
   <translation>Densité de la roche et masses cachées</translation>
  </message>
  <message>
   <source>Terrain that is missing</source>
   <translation>Terrain manquant</translation>
  </message>
  <message>
   <source>Size of the DEM's cells</source>
   <translation>Taille des cellules du MNT</translation>
  </message>
  <message>
   <source>Station off the DEM's surface</source>
   <translation>Station hors de la surface du MNT</translation>
  </message>
  <message>
   <source>Datum transformation</source>
   <translation>Transformation de datum</translation>
  </message>
  <message>
   <source>Where the error comes from, before any control (″)</source>
   <translation>Origine de l'erreur, avant tout point d'appui (″)</translation>
  </message>
  <message>
   <source>Typical</source>
   <translation>Typique</translation>
  </message>
  <message>
   <source>Largest</source>
   <translation>Maximum</translation>
  </message>
  <message>
   <source>Deflections from astronomic observations</source>
   <translation>Déviations à partir d'observations astronomiques</translation>
  </message>
  <message>
   <source>Compares astronomic latitudes, longitudes and azimuths with geodetic ones.</source>
   <translation>Compare des latitudes, longitudes et azimuts astronomiques à leurs homologues géodésiques.</translation>
  </message>
  <message>
   <source>ξ comes from the latitude. η comes from the longitude (east of Greenwich), or from an astronomic and a geodetic azimuth by Laplace's equation, or from both by their weights. The geodetic position is the point's own, on its layer's datum.</source>
   <translation>ξ provient de la latitude. η provient de la longitude (à l'est de Greenwich), ou d'un azimut astronomique et d'un azimut géodésique par l'équation de Laplace, ou des deux selon leurs poids. La position géodésique est celle du point lui-même, dans le datum de sa couche.</translation>
  </message>
  <message>
   <source>Angles are decimal degrees, or text such as 46°32′51.2″ N or -7 59 07.1. Errors are arcseconds of the observed angle, and are carried into xi_sd and eta_sd.</source>
   <translation>Les angles sont en degrés décimaux, ou sous forme de texte tel que 46°32′51.2″ N ou -7 59 07.1. Les écarts-types sont en secondes d'arc de l'angle observé et sont propagés dans xi_sd et eta_sd.</translation>
  </message>
  <message>
   <source>Accuracy: that of the observations; 3 m of position are 0.1″. Azimuths give no η within 3° of the equator.</source>
   <translation>Précision : celle des observations ; 3 m en position valent 0,1″. Les azimuts ne donnent pas de η à moins de 3° de l'équateur.</translation>
  </message>
  <message>
   <source>Stations</source>
   <translation>Stations</translation>
  </message>
  <message>
   <source>Astronomic longitude</source>
   <translation>Longitude astronomique</translation>
  </message>
  <message>
   <source>Astronomic latitude</source>
   <translation>Latitude astronomique</translation>
  </message>
  <message>
   <source>Astronomic azimuth</source>
   <translation>Azimut astronomique</translation>
  </message>
  <message>
   <source>Geodetic azimuth</source>
   <translation>Azimut géodésique</translation>
  </message>
  <message>
   <source>Zenith angle of the azimuth's sight (empty: level)</source>
   <translation>Angle zénithal de la visée d'azimut (vide : horizontale)</translation>
  </message>
  <message>
   <source>{what}: error (arcseconds)</source>
   <translation>{what} : écart-type (secondes d'arc)</translation>
  </message>
  <message>
   <source>Error of an astronomic angle that states none (arcseconds)</source>
   <translation>Écart-type d'un angle astronomique qui n'en indique pas (secondes d'arc)</translation>
  </message>
  <message>
   <source>Observed deflections</source>
   <translation>Déviations observées</translation>
  </message>
  <message>
   <source>Choose the field of the astronomic latitude, of the longitude, or of both azimuths.</source>
   <translation>Choisissez le champ de la latitude astronomique, celui de la longitude ou ceux des deux azimuts.</translation>
  </message>
  <message>
   <source>A zenith angle of a level sight is 90°, not 0°.</source>
   <translation>L'angle zénithal d'une visée horizontale vaut 90°, et non 0°.</translation>
  </message>
  <message>
   <source>The astronomic and geodetic values differ by more than {limit}″. Check the fields, their signs and the layer's CRS.</source>
   <translation>Les valeurs astronomiques et géodésiques diffèrent de plus de {limit}″. Vérifiez les champs, leurs signes et le SCR de la couche.</translation>
  </message>
  <message>
   <source>The azimuth gives no η: it lacks its pair, or ξ for a steep sight, or is too near the equator.</source>
   <translation>L'azimut ne donne pas de η : il lui manque son homologue, ou ξ pour une visée très inclinée, ou il est trop proche de l'équateur.</translation>
  </message>
  <message>
   <source>No usable observation.</source>
   <translation>Aucune observation utilisable.</translation>
  </message>
  <message>
   <source>Deflection, total</source>
   <translation>Déviation totale</translation>
  </message>
  <message>
   <source>Astronomical levelling</source>
   <translation>Nivellement astronomique</translation>
  </message>
  <message>
   <source>Computes geoid height differences from total deflections.</source>
   <translation>Calcule des différences de hauteur du géoïde à partir de déviations totales.</translation>
  </message>
  <message>
   <source>Along each side the geoid rises by minus the mean deflection times the length. The sides form a profile, follow your lines, or make a Delaunay net. Loops are adjusted from one held point, and the report lists their misclosures.</source>
   <translation>Le long de chaque côté, le géoïde s'élève de l'opposé du produit de la déviation moyenne par la longueur. Les côtés forment un profil, suivent vos lignes ou constituent un réseau de Delaunay. Les boucles sont compensées à partir d'un point fixe, et le rapport liste leurs écarts de fermeture.</translation>
  </message>
  <message>
   <source>geoid and geoid_sd are metres; the geoid rises towards a mountain. The sides have geoid_dif (from the deflections) and residual (adjusted minus that).</source>
   <translation>geoid et geoid_sd sont en mètres ; le géoïde s'élève en direction d'une montagne. Les côtés portent geoid_dif (issu des déviations) et residual (valeur compensée moins celle-ci).</translation>
  </message>
  <message>
   <source>Accuracy: 1″ costs 4.8 mm per kilometre, and the error from the spacing falls with its square. The plumb line's curvature is left out: in mountains, use deflections on the geoid for the true geoid.</source>
   <translation>Précision : 1″ coûte 4,8 mm par kilomètre, et l'erreur due à l'espacement diminue comme le carré de celui-ci. La courbure de la verticale est négligée : en montagne, utilisez des déviations sur le géoïde pour obtenir le vrai géoïde.</translation>
  </message>
  <message>
   <source>Points with deflections</source>
   <translation>Points avec déviations</translation>
  </message>
  <message>
   <source>Lines or profile if given, else Delaunay</source>
   <translation>Lignes ou profil s'ils sont fournis, sinon Delaunay</translation>
  </message>
  <message>
   <source>Delaunay net</source>
   <translation>Réseau de Delaunay</translation>
  </message>
  <message>
   <source>Profile</source>
   <translation>Profil</translation>
  </message>
  <message>
   <source>Given lines</source>
   <translation>Lignes fournies</translation>
  </message>
  <message>
   <source>Name of the held point (empty: the first)</source>
   <translation>Nom du point fixe (vide : le premier)</translation>
  </message>
  <message>
   <source>Geoid height of the held point (m)</source>
   <translation>Hauteur du géoïde au point fixe (m)</translation>
  </message>
  <message>
   <source>Error of a deflection that states none (arcseconds)</source>
   <translation>Écart-type d'une déviation qui n'en indique pas (secondes d'arc)</translation>
  </message>
  <message>
   <source>No side joins it to the held point.</source>
   <translation>Aucun côté ne le relie au point fixe.</translation>
  </message>
  <message>
   <source>The held point “{name}” must name exactly one point of the net, as “{example}” does.</source>
   <translation>Le point fixe « {name} » doit désigner exactement un point du réseau, comme le fait « {example} ».</translation>
  </message>
  <message>
   <source>Deflections at points from a DEM</source>
   <translation>Déviations en des points à partir d'un MNT</translation>
  </message>
  <message>
   <source>Computes how far the terrain pulls the plumb line aside at each station.</source>
   <translation>Calcule de combien l'attraction du terrain dévie la verticale à chaque station.</translation>
  </message>
  <message>
   <source>Stations may be in any CRS. Their heights come from the height field, else from Z, else from the DEM; they may lie underground. Terrain that is missing is continued from the nearest known heights, so an edge or a void is no cliff.</source>
   <translation>Les stations peuvent être dans n'importe quel SCR. Leurs altitudes proviennent du champ d'altitude, sinon de Z, sinon du MNT ; elles peuvent être souterraines. Le terrain manquant est prolongé à partir des altitudes connues les plus proches, de sorte qu'un bord ou une lacune ne forme pas de falaise.</translation>
  </message>
  <message>
   <source>Also written: theta (size, arcseconds), theta_az (degrees from true north), radius (m), coverage (the share of the disc with terrain), dem_diff (station minus DEM, m) and station_h (its height in the input's kind, m).</source>
   <translation>Sont aussi écrits : theta (amplitude, secondes d'arc), theta_az (degrés depuis le nord géographique), radius (m), coverage (la part du disque couverte de terrain), dem_diff (station moins MNT, m) et station_h (son altitude, du même type qu'en entrée, m).</translation>
  </message>
  <message>
   <source>On request: terr_corr, the gravity terrain correction in mGal, and a layer with each ring's and sector's share. If the outer ring still adds much (xi_ring, eta_ring), the radius is too small.</source>
   <translation>Sur demande : terr_corr, la correction de terrain gravimétrique en mGal, et une couche donnant la contribution de chaque couronne et de chaque secteur. Si la couronne extérieure apporte encore beaucoup (xi_ring, eta_ring), le rayon est trop petit.</translation>
  </message>
  <message>
   <source>Accuracy: the sum is good to 0.05″. The DEM and the density limit the result, in high mountains to about 0.5″.</source>
   <translation>Précision : la somme est exacte à 0,05″ près. Le MNT et la densité limitent le résultat, à environ 0,5″ en haute montagne.</translation>
  </message>
  <message>
   <source>Add the gravity terrain correction</source>
   <translation>Ajouter la correction de terrain gravimétrique</translation>
  </message>
  <message>
   <source>Rings of the sector layer</source>
   <translation>Couronnes de la couche des secteurs</translation>
  </message>
  <message>
   <source>Sectors per ring</source>
   <translation>Secteurs par couronne</translation>
  </message>
  <message>
   <source>Deflections</source>
   <translation>Déviations</translation>
  </message>
  <message>
   <source>Shares by ring and sector</source>
   <translation>Contributions par couronne et par secteur</translation>
  </message>
  <message>
   <source>Deflection, terrain part</source>
   <translation>Déviation, part topographique</translation>
  </message>
  <message>
   <source>Deflections from a geoid raster</source>
   <translation>Déviations à partir d'un raster de géoïde</translation>
  </message>
  <message>
   <source>Gives total deflections from the slope of a raster of geoid heights in metres.</source>
   <translation>Donne les déviations totales à partir de la pente d'un raster de hauteurs du géoïde en mètres.</translation>
  </message>
  <message>
   <source>The slope is the deflection on the geoid (xi_geoid, eta_geoid). With a DEM it is carried up to the station along the curved plumb line; without one it stays on the geoid, which in mountains is several arcseconds off.</source>
   <translation>La pente est la déviation sur le géoïde (xi_geoid, eta_geoid). Avec un MNT, elle est remontée jusqu'à la station le long de la ligne d'aplomb courbe ; sans MNT, elle reste sur le géoïde, d'où un écart de plusieurs secondes d'arc en montagne.</translation>
  </message>
  <message>
   <source>A raster too smooth to hold the terrain, such as a global model's, gets the residual terrain from the DEM. A quasigeoid serves for heights alone (geoid_h): the deflections then come from the built-in model.</source>
   <translation>Un raster trop lisse pour contenir le terrain, comme celui d'un modèle global, reçoit le terrain résiduel du MNT. Un quasi-géoïde ne sert qu'aux altitudes (geoid_h) : les déviations proviennent alors du modèle intégré.</translation>
  </message>
  <message>
   <source>The results are on the datum of the stations' layer; the field ref_datum names it. The ellipsoid that the raster's heights count from is told by comparing them with EGM2008, unless you give its CRS.</source>
   <translation>Les résultats sont dans le datum de la couche des stations ; le champ ref_datum le nomme. L'ellipsoïde auquel se rapportent les hauteurs du raster est déterminé en les comparant à EGM2008, sauf si vous indiquez son SCR.</translation>
  </message>
  <message>
   <source>Accuracy: 1 mm of the geoid's error per kilometre is 0.2″. Use a national geoid.</source>
   <translation>Précision : 1 mm d'erreur du géoïde par kilomètre vaut 0,2″. Utilisez un géoïde national.</translation>
  </message>
  <message>
   <source>Geoid deflections</source>
   <translation>Déviations issues du géoïde</translation>
  </message>
  <message>
   <source>Deflection on the geoid, total</source>
   <translation>Déviation totale sur le géoïde</translation>
  </message>
  <message>
   <source>Outside “{raster}”, or too near its edge or a void.</source>
   <translation>Hors de « {raster} », ou trop près de son bord ou d'une lacune.</translation>
  </message>
  <message>
   <source>The field geoid_h stays empty: no transformation carries heights from “{raster}” to the layer's datum.</source>
   <translation>Le champ geoid_h reste vide : aucune transformation ne reporte les hauteurs de « {raster} » dans le datum de la couche.</translation>
  </message>
  <message>
   <source>“{raster}” has no data there.</source>
   <translation>« {raster} » n'a pas de données à cet endroit.</translation>
  </message>
  <message>
   <source>Without a DEM the deflections hold on the geoid, not at the stations.</source>
   <translation>Sans MNT, les déviations valent sur le géoïde, et non aux stations.</translation>
  </message>
  <message>
   <source>“{raster}” is smooth: it ends at about degree {degree}, and all finer terrain is missing. In mountains that costs 5″ and more. Add a DEM.</source>
   <translation>« {raster} » est lisse : il s'arrête vers le degré {degree}, et tout le terrain plus fin manque. En montagne, cela coûte 5″ et plus. Ajoutez un MNT.</translation>
  </message>
  <message>
   <source>The masses count within {radius:.0f} m.</source>
   <translation>Les masses comptent jusqu'à {radius:.0f} m.</translation>
  </message>
  <message>
   <source>“{raster}” is too smooth to hold the terrain, so the DEM's residual terrain beyond degree {degree} is added. “All in one: total deflections” is usually better.</source>
   <translation>« {raster} » est trop lisse pour contenir le terrain ; le terrain résiduel du MNT au-delà du degré {degree} est donc ajouté. « Calcul tout-en-un : déviations totales » fait généralement mieux.</translation>
  </message>
  <message>
   <source>The terrain ends too soon, which costs up to {error:.1f}″. Add a far DEM that reaches {radius:.0f} m beyond the stations.</source>
   <translation>Le terrain s'arrête trop tôt, ce qui coûte jusqu'à {error:.1f}″. Ajoutez un MNT lointain qui s'étend à {radius:.0f} m au-delà des stations.</translation>
  </message>
  <message>
   <source>The quasigeoid “{raster}” serves for heights alone (geoid_h). The deflections are those of the built-in model, which its slope does not improve.</source>
   <translation>Le quasi-géoïde « {raster} » ne sert qu'aux altitudes (geoid_h). Les déviations sont celles du modèle intégré, que sa pente n'améliore pas.</translation>
  </message>
  <message>
   <source>Interpolate deflections</source>
   <translation>Interpoler les déviations</translation>
  </message>
  <message>
   <source>Carries deflections observed at control points to every station of a project.</source>
   <translation>Reporte sur chaque station d'un projet les déviations observées en des points d'appui.</translation>
  </message>
  <message>
   <source>With a DEM it removes the terrain part at the control, interpolates the rest, and restores the terrain part at the stations. ξ and η are fitted together as slopes of one surface, so a control point may have only one of them.</source>
   <translation>Avec un MNT, l'algorithme retire la part topographique aux points d'appui, interpole le reste, puis restaure la part topographique aux stations. ξ et η sont ajustés ensemble comme les pentes d'une même surface ; un point d'appui peut donc n'avoir que l'un des deux.</translation>
  </message>
  <message>
   <source>Collocation estimates its covariance and trend from the data, and suits most jobs. The polynomial, the Fourier series and their mean are Elmiger's methods.</source>
   <translation>La collocation estime sa covariance et sa tendance à partir des données, et convient à la plupart des travaux. Le polynôme, la série de Fourier et leur moyenne sont les méthodes d'Elmiger.</translation>
  </message>
  <message>
   <source>Also written: the errors xi_sd and eta_sd, the terrain part xi_terr and eta_terr, the rest xi_rest and eta_rest (all arcseconds), surface (metres that the fitted surface lies above the first control point's) and outside (1 beyond the control's hull). In the residuals, xi and eta are observed minus predicted.</source>
   <translation>Sont aussi écrits : les écarts-types xi_sd et eta_sd, la part topographique xi_terr et eta_terr, le reste xi_rest et eta_rest (tous en secondes d'arc), surface (hauteur en mètres de la surface ajustée au-dessus de sa valeur au premier point d'appui) et outside (1 hors de l'enveloppe des points d'appui). Dans les résidus, xi et eta sont la valeur observée moins la valeur prédite.</translation>
  </message>
  <message>
   <source>Accuracy: see the report's cross-validation. With a DEM and control a few kilometres apart, expect about 0.7″.</source>
   <translation>Précision : voir la validation croisée du rapport. Avec un MNT et des points d'appui espacés de quelques kilomètres, comptez environ 0,7″.</translation>
  </message>
  <message>
   <source>Interpolated deflections</source>
   <translation>Déviations interpolées</translation>
  </message>
  <message>
   <source>Outside the control's hull, so extrapolated.</source>
   <translation>Hors de l'enveloppe des points d'appui, donc extrapolé.</translation>
  </message>
  <message>
   <source>Outside the control</source>
   <translation>Hors de la zone des points d'appui</translation>
  </message>
  <message>
   <source>Deflections from a global model</source>
   <translation>Déviations à partir d'un modèle global</translation>
  </message>
  <message>
   <source>Gives total deflections without any observation, from a gravity model and a DEM.</source>
   <translation>Donne les déviations totales sans aucune observation, à partir d'un modèle de champ de gravité et d'un MNT.</translation>
  </message>
  <message>
   <source>The model is the built-in EGM2008, or a .gfc file, also zipped, as the ICGEM service of GFZ Potsdam publishes them. It is evaluated at each station's height. The DEM adds the residual terrain: what is finer than the model's degree.</source>
   <translation>Le modèle est l'EGM2008 intégré, ou un fichier .gfc, même zippé, tel que le publie le service ICGEM du GFZ de Potsdam. Il est évalué à l'altitude de chaque station. Le MNT ajoute le terrain résiduel : ce qui est plus fin que le degré du modèle.</translation>
  </message>
  <message>
   <source>The results are Helmert deflections at the surface, which an instrument senses, on the datum of the stations' layer; the field ref_datum names it. xi_model and eta_model are the model's part, xi_terr and eta_terr the residual terrain's.</source>
   <translation>Les résultats sont des déviations de Helmert en surface, celles que subit un instrument, dans le datum de la couche des stations ; le champ ref_datum le nomme. xi_model et eta_model sont la part du modèle, xi_terr et eta_terr celle du terrain résiduel.</translation>
  </message>
  <message>
   <source>Without a DEM, mountains cause errors of 5″ and more. “All in one: total deflections” also states each result's error, and takes control points.</source>
   <translation>Sans MNT, les montagnes causent des erreurs de 5″ et plus. « Calcul tout-en-un : déviations totales » indique aussi l'écart-type de chaque résultat et accepte des points d'appui.</translation>
  </message>
  <message>
   <source>Highest degree (empty: the model's)</source>
   <translation>Degré maximal (vide : celui du modèle)</translation>
  </message>
  <message>
   <source>Helmert, for surveying</source>
   <translation>Helmert, pour la topométrie</translation>
  </message>
  <message>
   <source>Spherical approximation, for comparisons</source>
   <translation>Approximation sphérique, pour les comparaisons</translation>
  </message>
  <message>
   <source>Definition</source>
   <translation>Définition</translation>
  </message>
  <message>
   <source>Model deflections</source>
   <translation>Déviations du modèle</translation>
  </message>
  <message>
   <source>A radius of {radius:.0f} m is too short for degree {degree}: the results can be wrong by several arcseconds. It takes {needed:.0f} m, and terrain that far.</source>
   <translation>Un rayon de {radius:.0f} m est trop court pour le degré {degree} : les résultats peuvent être faux de plusieurs secondes d'arc. Il faut {needed:.0f} m, et du terrain jusque-là.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no heights, so sea level is used.</source>
   <translation>La couche « {layer} » n'a pas d'altitudes ; le niveau de la mer est donc utilisé.</translation>
  </message>
  <message>
   <source>No height.</source>
   <translation>Pas d'altitude.</translation>
  </message>
  <message>
   <source>All in one: total deflections</source>
   <translation>Calcul tout-en-un : déviations totales</translation>
  </message>
  <message>
   <source>Gives the deflection that an instrument senses at each station, and its error.</source>
   <translation>Donne la déviation que subit un instrument à chaque station, et son écart-type.</translation>
  </message>
  <message>
   <source>It adds up the built-in global model EGM2008 (xi_model, eta_model), the terrain finer than that from the DEM (xi_terr, eta_terr), and a correction from observed control points, if you have any (xi_ctrl, eta_ctrl). One already helps. The DEM should reach 25 km beyond the stations.</source>
   <translation>Le calcul additionne le modèle global intégré EGM2008 (xi_model, eta_model), le terrain plus fin tiré du MNT (xi_terr, eta_terr) et une correction issue de points d'appui observés, si vous en avez (xi_ctrl, eta_ctrl). Un seul est déjà utile. Le MNT devrait s'étendre à 25 km au-delà des stations.</translation>
  </message>
  <message>
   <source>Heights come from the height field, else from Z, else from the DEM; they may lie underground. The results are on the datum of the stations' layer, which ref_datum names. defl_src says what went in.</source>
   <translation>Les altitudes proviennent du champ d'altitude, sinon de Z, sinon du MNT ; elles peuvent être souterraines. Les résultats sont dans le datum de la couche des stations, que nomme ref_datum. defl_src indique ce qui a été pris en compte.</translation>
  </message>
  <message>
   <source>xi_sd and eta_sd are standard deviations in arcseconds. Neighbours share their errors: corr_len is the metres over which the correlation falls to 1/e.</source>
   <translation>xi_sd et eta_sd sont des écarts-types en secondes d'arc. Les points voisins partagent leurs erreurs : corr_len est la distance en mètres sur laquelle la corrélation tombe à 1/e.</translation>
  </message>
  <message>
   <source>geoid_h is the metres by which the geoid lies above that datum's ellipsoid, and geoid_h_sd its error against the national height datum. A national geoid raster supplies it instead, if you give one. Benchmarks with both a GNSS and a levelled height tie it to your height datum; a field h_sd may state their error.</source>
   <translation>geoid_h est la hauteur en mètres du géoïde au-dessus de l'ellipsoïde de ce datum, et geoid_h_sd son écart-type par rapport à la référence altimétrique nationale. Si vous donnez un raster de géoïde national, c'est lui qui la fournit. Des repères ayant à la fois une hauteur GNSS et une altitude nivelée la rattachent à votre référence altimétrique ; un champ h_sd peut indiquer leur écart-type.</translation>
  </message>
  <message>
   <source>Accuracy: about 0.7″ in hills and 1.3″ in high mountains. Less is known of much of Asia, Africa, South America and Antarctica.</source>
   <translation>Précision : environ 0,7″ dans les collines et 1,3″ en haute montagne. Une grande partie de l'Asie, de l'Afrique, de l'Amérique du Sud et de l'Antarctique est moins bien connue.</translation>
  </message>
  <message>
   <source>GNSS/levelling benchmarks (fields h_ellips, h_level)</source>
   <translation>Repères GNSS nivelés (champs h_ellips, h_level)</translation>
  </message>
  <message>
   <source>Total deflections</source>
   <translation>Déviations totales</translation>
  </message>
  <message>
   <source>Trace the plumb line</source>
   <translation>Tracer la ligne d'aplomb</translation>
  </message>
  <message>
   <source>Follows the curved plumb line from each station down to the geoid.</source>
   <translation>Suit la ligne d'aplomb courbe depuis chaque station en descendant jusqu'au géoïde.</translation>
  </message>
  <message>
   <source>xi_geoid and eta_geoid are the deflection at its foot, xi_curv and eta_curv the curvature (station minus geoid). q_north and q_east are the metres by which the foot lies beside the straight plumb direction; q_n_arc and q_e_arc are the same for a circular arc, which fails in mountains. Normal curvature adds 0.17″ per kilometre of height to ξ at mid latitudes.</source>
   <translation>xi_geoid et eta_geoid sont la déviation à son pied, xi_curv et eta_curv la courbure (station moins géoïde). q_north et q_east sont le décalage en mètres du pied par rapport à la direction rectiligne de la verticale ; q_n_arc et q_e_arc sont les mêmes valeurs pour un arc de cercle, approximation mise en défaut en montagne. Aux latitudes moyennes, la courbure normale ajoute à ξ 0,17″ par kilomètre d'altitude.</translation>
  </message>
  <message>
   <source>Length corrections are for the lines between consecutive stations, or along given lines: add for_height and for_curve to a level length to get it on the geoid.</source>
   <translation>Les corrections de longueur portent sur les lignes entre stations consécutives, ou le long de lignes fournies : ajoutez for_height et for_curve à une longueur horizontale pour la ramener sur le géoïde.</translation>
  </message>
  <message>
   <source>Accuracy: the sums are good to 0.05″ and 1 mm; the DEM and the density limit them.</source>
   <translation>Précision : les sommes sont exactes à 0,05″ et 1 mm près ; le MNT et la densité les limitent.</translation>
  </message>
  <message>
   <source>Include the normal curvature</source>
   <translation>Inclure la courbure normale</translation>
  </message>
  <message>
   <source>Step between the levels (m)</source>
   <translation>Pas entre les niveaux (m)</translation>
  </message>
  <message>
   <source>Plumb lines</source>
   <translation>Lignes d'aplomb</translation>
  </message>
  <message>
   <source>Levels</source>
   <translation>Niveaux</translation>
  </message>
  <message>
   <source>Length corrections</source>
   <translation>Corrections de longueur</translation>
  </message>
  <message>
   <source>Transform deflections</source>
   <translation>Transformer les déviations</translation>
  </message>
  <message>
   <source>Moves points and their total deflections to another CRS and its datum.</source>
   <translation>Fait passer des points et leurs déviations totales dans un autre SCR et son datum.</translation>
  </message>
  <message>
   <source>The plumb line stays, but each datum has its own ellipsoid normal. Reprojecting the layer would keep the old deflections. The terrain part alone belongs to no datum and must not be transformed.</source>
   <translation>La verticale ne change pas, mais chaque datum a sa propre normale à l'ellipsoïde. Reprojeter la couche conserverait les anciennes déviations. La part topographique seule n'appartient à aucun datum et ne doit pas être transformée.</translation>
  </message>
  <message>
   <source>The log names the transformation. A ballpark one, which ignores the datums' difference, is refused. xi_change and eta_change are new minus old.</source>
   <translation>Le journal nomme la transformation. Une transformation approximative (ballpark), qui ignore la différence entre les datums, est refusée. xi_change et eta_change sont la nouvelle valeur moins l'ancienne.</translation>
  </message>
  <message>
   <source>A transformation set in the project's properties is followed. xi_sd and eta_sd grow by its error.</source>
   <translation>Une transformation définie dans les propriétés du projet est respectée. xi_sd et eta_sd augmentent de son erreur.</translation>
  </message>
  <message>
   <source>Accuracy: 0.03″ for each metre of the transformation's error.</source>
   <translation>Précision : 0,03″ par mètre d'erreur de la transformation.</translation>
  </message>
  <message>
   <source>Target CRS</source>
   <translation>SCR cible</translation>
  </message>
  <message>
   <source>Transformed deflections</source>
   <translation>Déviations transformées</translation>
  </message>
  <message>
   <source>Transformation used</source>
   <translation>Transformation utilisée</translation>
  </message>
  <message>
   <source>Choose a valid target CRS.</source>
   <translation>Choisissez un SCR cible valide.</translation>
  </message>
  <message>
   <source>No value in “{xi}” and “{eta}”.</source>
   <translation>Pas de valeur dans « {xi} » et « {eta} ».</translation>
  </message>
  <message>
   <source>The stations' ellipsoidal heights are left on the old ellipsoid.</source>
   <translation>Les hauteurs ellipsoïdales des stations restent sur l'ancien ellipsoïde.</translation>
  </message>
  <message>
   <source>Deflections of the vertical</source>
   <translation>Déviations de la verticale</translation>
  </message>
  <message>
   <source>Deflection maps</source>
   <translation>Cartes de déviations</translation>
  </message>
  <message>
   <source>Networks</source>
   <translation>Réseaux</translation>
  </message>
  <message>
   <source>Traverses and sights</source>
   <translation>Cheminements et visées</translation>
  </message>
  <message>
   <source>There is not enough memory for this job. Close programs or split it.</source>
   <translation>La mémoire est insuffisante pour ce traitement. Fermez des programmes ou fractionnez-le.</translation>
  </message>
  <message>
   <source>A point layer in any CRS. Its fields are handed on to the result.</source>
   <translation>Une couche de points dans n'importe quel SCR. Ses champs sont repris dans le résultat.</translation>
  </message>
  <message>
   <source>The traverse as it was computed without deflections: points, or lines whose vertices are the stations.</source>
   <translation>Le cheminement tel que calculé sans déviations : des points, ou des lignes dont les sommets sont les stations.</translation>
  </message>
  <message>
   <source>Points with total deflections. The terrain part alone will not do.</source>
   <translation>Des points avec déviations totales. La part topographique seule ne suffit pas.</translation>
  </message>
  <message>
   <source>The points' own positions are the geodetic ones, on the datum of their layer.</source>
   <translation>Les positions des points eux-mêmes sont les positions géodésiques, dans le datum de leur couche.</translation>
  </message>
  <message>
   <source>The points to fit onto the reference. They are paired with it by their ids.</source>
   <translation>Les points à ajuster sur la référence. Ils lui sont appariés par leurs identifiants.</translation>
  </message>
  <message>
   <source>The DEM covers this layer's extent and the margin around it.</source>
   <translation>Le MNT couvre l'emprise de cette couche et la marge qui l'entoure.</translation>
  </message>
  <message>
   <source>The instrument's own file, a point list, or a table of observations. The format is recognised.</source>
   <translation>Le fichier de l'instrument, une liste de points ou une table d'observations. Le format est reconnu.</translation>
  </message>
  <message>
   <source>The route as a line. Stations are set on its vertices and between them.</source>
   <translation>Le tracé sous forme de ligne. Les stations sont placées sur ses sommets et entre eux.</translation>
  </message>
  <message>
   <source>The points that stay where they are, such as an earlier epoch or GNSS positions.</source>
   <translation>Les points qui restent en place, par exemple une époque antérieure ou des positions GNSS.</translation>
  </message>
  <message>
   <source>One row per sight, with station and target, as “Import observations” writes it.</source>
   <translation>Une ligne par visée, avec station et target, comme l'écrit « Importer des observations ».</translation>
  </message>
  <message>
   <source>One row per planned sight. Any value, such as x, marks what will be measured.</source>
   <translation>Une ligne par visée prévue. Une valeur quelconque, par exemple x, marque ce qui sera mesuré.</translation>
  </message>
  <message>
   <source>The known points, by id. The field fixed says what is held: en, h or enh.</source>
   <translation>Les points connus, par id. Le champ fixed indique ce qui est fixe : en, h ou enh.</translation>
  </message>
  <message>
   <source>Every point at its planned position. The field fixed says what is held: en, h or enh.</source>
   <translation>Chaque point à sa position prévue. Le champ fixed indique ce qui est fixe : en, h ou enh.</translation>
  </message>
  <message>
   <source>Points where ξ and η were observed, as with a zenith camera. The results are fitted to them.</source>
   <translation>Des points où ξ et η ont été observés, par exemple à la caméra zénithale. Les résultats sont ajustés sur eux.</translation>
  </message>
  <message>
   <source>Coordinates from the office. They replace those of the same ids in the file.</source>
   <translation>Des coordonnées venant du bureau. Elles remplacent celles de mêmes identifiants dans le fichier.</translation>
  </message>
  <message>
   <source>Points with both a GNSS and a levelled height. They tie the geoid to your height datum.</source>
   <translation>Des points ayant une hauteur GNSS et une altitude nivelée. Ils rattachent le géoïde à votre référence altimétrique.</translation>
  </message>
  <message>
   <source>The point on which the first station was oriented. It matters if that sight was steep.</source>
   <translation>Le point sur lequel la première station a été orientée. Il compte si cette visée était très inclinée.</translation>
  </message>
  <message>
   <source>Independent positions, such as from GNSS. Each is compared with the station within 5 m of it.</source>
   <translation>Des positions indépendantes, par exemple GNSS. Chacune est comparée à la station située à moins de 5 m.</translation>
  </message>
  <message>
   <source>Lines whose vertices lie on the points. They say which points are joined.</source>
   <translation>Des lignes dont les sommets sont sur les points. Elles indiquent quels points sont reliés.</translation>
  </message>
  <message>
   <source>A vertex of a line belongs to the nearest point within this distance.</source>
   <translation>Un sommet de ligne appartient au point le plus proche dans la limite de cette distance.</translation>
  </message>
  <message>
   <source>The column with the points' heights. If empty, Z is used; without Z, points stand on the DEM if there is one.</source>
   <translation>La colonne des altitudes des points. Si vide, Z est utilisé ; sans Z, les points sont posés sur le MNT s'il y en a un.</translation>
  </message>
  <message>
   <source>If empty, a field named height is used, else Z.</source>
   <translation>Si vide, un champ nommé height est utilisé, sinon Z.</translation>
  </message>
  <message>
   <source>The heights at which the deflections were observed. If empty, Z is used, else the DEM.</source>
   <translation>Les altitudes auxquelles les déviations ont été observées. Si vide, Z est utilisé, sinon le MNT.</translation>
  </message>
  <message>
   <source>If empty, a field named like the stations' height field is used, else Z.</source>
   <translation>Si vide, un champ de même nom que le champ d'altitude des stations est utilisé, sinon Z.</translation>
  </message>
  <message>
   <source>Holds for the height field and for Z. A DEM has a unit of its own.</source>
   <translation>Vaut pour le champ d'altitude et pour Z. Un MNT a sa propre unité.</translation>
  </message>
  <message>
   <source>Tick this for heights straight from GNSS. Leave it for heights above the sea.</source>
   <translation>À cocher pour des hauteurs issues directement du GNSS, mais pas pour des altitudes au-dessus de la mer.</translation>
  </message>
  <message>
   <source>Levelled heights count from the sea, GNSS heights from the ellipsoid. The results are of the kind chosen.</source>
   <translation>Les altitudes nivelées se comptent depuis la mer, les hauteurs GNSS depuis l'ellipsoïde. Les résultats sont du type choisi.</translation>
  </message>
  <message>
   <source>Points of the two layers are paired where this field has the same value.</source>
   <translation>Les points des deux couches sont appariés lorsque ce champ a la même valeur.</translation>
  </message>
  <message>
   <source>Points are taken in rising order of this field. P9 comes before P10.</source>
   <translation>Les points sont pris dans l'ordre croissant de ce champ. P9 vient avant P10.</translation>
  </message>
  <message>
   <source>Stations with the same value form one traverse, which is corrected on its own.</source>
   <translation>Les stations de même valeur forment un cheminement, qui est corrigé séparément.</translation>
  </message>
  <message>
   <source>Positive where the true zenith leans north of the ellipsoid normal.</source>
   <translation>Positif là où le zénith vrai penche au nord de la normale à l'ellipsoïde.</translation>
  </message>
  <message>
   <source>Positive where the true zenith leans east of the ellipsoid normal.</source>
   <translation>Positif là où le zénith vrai penche à l'est de la normale à l'ellipsoïde.</translation>
  </message>
  <message>
   <source>Standard deviations, which weight the points. If empty, a field xi_sd is used.</source>
   <translation>Des écarts-types, qui pondèrent les points. Si vide, un champ xi_sd est utilisé.</translation>
  </message>
  <message>
   <source>Standard deviations, which weight the points. If empty, a field eta_sd is used.</source>
   <translation>Des écarts-types, qui pondèrent les points. Si vide, un champ eta_sd est utilisé.</translation>
  </message>
  <message>
   <source>East of Greenwich, in decimal degrees or as text with minutes and seconds. It gives η.</source>
   <translation>À l'est de Greenwich, en degrés décimaux ou en texte avec minutes et secondes. Elle donne η.</translation>
  </message>
  <message>
   <source>In decimal degrees or as text such as 46°32′51.2″ N. It gives ξ.</source>
   <translation>En degrés décimaux ou en texte tel que 46°32′51.2″ N. Elle donne ξ.</translation>
  </message>
  <message>
   <source>In degrees, clockwise from north. With the geodetic azimuth it gives η.</source>
   <translation>En degrés, dans le sens horaire depuis le nord. Avec l'azimut géodésique, il donne η.</translation>
  </message>
  <message>
   <source>Of the same sight, in degrees from true north on the ellipsoid. It is not the grid bearing.</source>
   <translation>De la même visée, en degrés depuis le nord géographique sur l'ellipsoïde. Ce n'est pas le gisement.</translation>
  </message>
  <message>
   <source>In degrees. On a steep sight the deflection across it changes the azimuth too.</source>
   <translation>En degrés. Sur une visée très inclinée, la déviation transversale modifie aussi l'azimut.</translation>
  </message>
  <message>
   <source>The standard deviation of this angle, which is carried into xi_sd and eta_sd.</source>
   <translation>L'écart-type de cet angle, qui est propagé dans xi_sd et eta_sd.</translation>
  </message>
  <message>
   <source>The system in which the job was set up. Without it the points have no place on the Earth, and get no deflections.</source>
   <translation>Le système dans lequel le chantier a été établi. Sans lui, les points ne sont pas situés sur la Terre et ne reçoivent pas de déviations.</translation>
  </message>
  <message>
   <source>The deflections are referred to the ellipsoid normal of this system's datum.</source>
   <translation>Les déviations sont rapportées à la normale à l'ellipsoïde du datum de ce système.</translation>
  </message>
  <message>
   <source>One letter per column: P point, N north, E east, Z height, D description.</source>
   <translation>Une lettre par colonne : P point, N nord, E est, Z altitude, D description.</translation>
  </message>
  <message>
   <source>Set this if names with accents come out garbled.</source>
   <translation>À indiquer si les noms accentués sont déformés.</translation>
  </message>
  <message>
   <source>Gives one row per target and set-up, with the scatter of its readings.</source>
   <translation>Donne une ligne par point visé et par mise en station, avec la dispersion de ses lectures.</translation>
  </message>
  <message>
   <source>Overrides the column unit; choose it if the data name none. DDD.MMSS reads 12.3045 as 12°30′45″.</source>
   <translation>Prime sur la colonne unit ; à choisir si les données n'en indiquent aucune. DDD.MMSS lit 12.3045 comme 12°30′45″.</translation>
  </message>
  <message>
   <source>A raster of deflections, from Plumbline or from a survey office.</source>
   <translation>Un raster de déviations, issu de Plumbline ou d'un service géodésique.</translation>
  </message>
  <message>
   <source>Only for grids that come as two files. The first then holds ξ.</source>
   <translation>Seulement pour les grilles fournies en deux fichiers. Le premier contient alors ξ.</translation>
  </message>
  <message>
   <source>Change this only if the file does not say which band is which, and has another order.</source>
   <translation>À modifier seulement si le fichier n'identifie pas ses bandes et les range dans un autre ordre.</translation>
  </message>
  <message>
   <source>Change this only if the file states no unit, or a wrong one.</source>
   <translation>À modifier seulement si le fichier n'indique pas d'unité, ou en indique une fausse.</translation>
  </message>
  <message>
   <source>Heights of the ground above the sea, in any CRS. It should reach 25 km beyond the job; “Download a DEM” gets one.</source>
   <translation>Les altitudes du sol au-dessus de la mer, dans n'importe quel SCR. Il devrait s'étendre à 25 km au-delà du chantier ; « Télécharger un MNT » en fournit un.</translation>
  </message>
  <message>
   <source>A coarser, wider DEM in any CRS, so that the fine one need only cover the site.</source>
   <translation>Un MNT plus grossier et plus étendu, dans n'importe quel SCR, pour que le MNT fin n'ait à couvrir que le site.</translation>
  </message>
  <message>
   <source>Terrain is summed out to this distance from each station.</source>
   <translation>Le terrain est sommé jusqu'à cette distance de chaque station.</translation>
  </message>
  <message>
   <source>The terrain part grows in proportion to it. 2670 is the usual value for the crust.</source>
   <translation>La part topographique lui est proportionnelle. 2670 est la valeur usuelle pour la croûte.</translation>
  </message>
  <message>
   <source>A smooth surface suits real terrain. Flat-topped cells are for comparing with sums of prisms.</source>
   <translation>Une surface lisse convient au terrain réel. Les cellules à sommet plat servent à comparer avec des sommes de prismes.</translation>
  </message>
  <message>
   <source>Set this if the heights are feet and the file does not say so.</source>
   <translation>À indiquer si les altitudes sont en pieds et que le fichier ne le dit pas.</translation>
  </message>
  <message>
   <source>Adds the light roots beneath mountains, which matter with a wide radius.</source>
   <translation>Ajoute les racines légères sous les montagnes, qui comptent avec un grand rayon.</translation>
  </message>
  <message>
   <source>The depth of compensation for Pratt, the thickness of the normal crust for Airy. Used only with isostasy.</source>
   <translation>La profondeur de compensation pour Pratt, l'épaisseur de la croûte normale pour Airy. Ne sert qu'avec l'isostasie.</translation>
  </message>
  <message>
   <source>Replaces the single density wherever it has a value.</source>
   <translation>Remplace la densité unique partout où il a une valeur.</translation>
  </message>
  <message>
   <source>The rock beneath a valley fill, lake or glacier. What lies between it and the DEM gets the density of the fill.</source>
   <translation>La roche sous un remplissage de vallée, un lac ou un glacier. Ce qui se trouve entre elle et le MNT reçoit la densité du remplissage.</translation>
  </message>
  <message>
   <source>Used only between the bedrock raster and the DEM.</source>
   <translation>Ne sert qu'entre le raster du substratum rocheux et le MNT.</translation>
  </message>
  <message>
   <source>For a DEM that holds the sea floor. Leave it for dry land below sea level.</source>
   <translation>Pour un MNT qui contient le fond marin. Ne pas cocher pour des terres émergées sous le niveau de la mer.</translation>
  </message>
  <message>
   <source>Tick this if dry land below sea level is mistaken for a sea floor.</source>
   <translation>À cocher si des terres émergées sous le niveau de la mer sont prises pour un fond marin.</translation>
  </message>
  <message>
   <source>Tick this if a real level surface, such as the floor of a pit, is reported as no-data.</source>
   <translation>À cocher si une vraie surface plane, comme le fond d'une fosse, est signalée comme sans donnée.</translation>
  </message>
  <message>
   <source>Writes terr_corr in mGal, for reducing gravity measurements.</source>
   <translation>Écrit terr_corr en mGal, pour réduire des mesures gravimétriques.</translation>
  </message>
  <message>
   <source>Divides the layer of shares only. The deflections do not depend on it.</source>
   <translation>Ne divise que la couche des contributions. Les déviations n'en dépendent pas.</translation>
  </message>
  <message>
   <source>The plumb line curves even without terrain: by 0.17″ per kilometre of height at mid latitudes.</source>
   <translation>La ligne d'aplomb est courbe même sans terrain : de 0,17″ par kilomètre d'altitude aux latitudes moyennes.</translation>
  </message>
  <message>
   <source>The deflection is computed at each such step of height, and the offset is integrated from these levels.</source>
   <translation>La déviation est calculée à chacun de ces pas d'altitude, et le décalage est intégré sur ces niveaux.</translation>
  </message>
  <message>
   <source>A raster of geoid heights in metres above the ellipsoid, as your survey office publishes it.</source>
   <translation>Un raster de hauteurs du géoïde en mètres au-dessus de l'ellipsoïde, tel que le publie votre service géodésique.</translation>
  </message>
  <message>
   <source>Follow your national height system: normal heights go with a quasigeoid.</source>
   <translation>Suivez votre système altimétrique national : les altitudes normales vont avec un quasi-géoïde.</translation>
  </message>
  <message>
   <source>Names the ellipsoid that the raster's heights count from. If empty, it is told by comparing them with EGM2008.</source>
   <translation>Désigne l'ellipsoïde auquel se rapportent les hauteurs du raster. Si vide, il est déterminé par comparaison avec EGM2008.</translation>
  </message>
  <message>
   <source>Set this, for example to ETRS89, if your layer is on a classical datum and the heights come from GNSS.</source>
   <translation>À indiquer, par exemple ETRS89, si votre couche est dans un datum classique et que les hauteurs viennent du GNSS.</translation>
  </message>
  <message>
   <source>Metres by which the geoid lies above the ellipsoid there. It links levelled heights to ellipsoidal ones.</source>
   <translation>La hauteur en mètres du géoïde au-dessus de l'ellipsoïde à cet endroit. Elle relie les altitudes nivelées aux hauteurs ellipsoïdales.</translation>
  </message>
  <message>
   <source>A file of spherical harmonic coefficients from the ICGEM service, also zipped.</source>
   <translation>Un fichier de coefficients d'harmoniques sphériques du service ICGEM, éventuellement zippé.</translation>
  </message>
  <message>
   <source>Cuts the model short, for comparisons. All its degrees give the best result.</source>
   <translation>Tronque le modèle, pour les comparaisons. L'ensemble de ses degrés donne le meilleur résultat.</translation>
  </message>
  <message>
   <source>Helmert's is the deflection that an instrument senses. The other matches calculators that work on a sphere.</source>
   <translation>La déviation de Helmert est celle que subit un instrument. L'autre correspond aux calculateurs qui travaillent sur une sphère.</translation>
  </message>
  <message>
   <source>Collocation suits most jobs. The report's cross-validation shows how well a method does.</source>
   <translation>La collocation convient à la plupart des travaux. La validation croisée du rapport montre ce que vaut une méthode.</translation>
  </message>
  <message>
   <source>For the polynomial and the Fourier series. A higher degree needs more control points.</source>
   <translation>Pour le polynôme et la série de Fourier. Un degré plus élevé nécessite plus de points d'appui.</translation>
  </message>
  <message>
   <source>Lets the Fourier series have another order than the polynomial's degree.</source>
   <translation>Permet à la série de Fourier d'avoir un ordre différent du degré du polynôme.</translation>
  </message>
  <message>
   <source>The linear FFT is faster, but wrong by arcseconds in steep terrain.</source>
   <translation>La FFT linéaire est plus rapide, mais fausse de plusieurs secondes d'arc en terrain escarpé.</translation>
  </message>
  <message>
   <source>The total is what an instrument senses. The terrain part can lack ten arcseconds and more.</source>
   <translation>La déviation totale est celle que subit un instrument. Il peut manquer dix secondes d'arc et plus à la part topographique.</translation>
  </message>
  <message>
   <source>Limits the map and saves time. Terrain outside it still counts.</source>
   <translation>Limite la carte et fait gagner du temps. Le terrain extérieur compte toujours.</translation>
  </message>
  <message>
   <source>A coarser grid makes a smaller file. With a DEM, every n-th of its cells is kept.</source>
   <translation>Une grille plus grossière donne un fichier plus petit. Avec un MNT, une de ses cellules sur n est conservée.</translation>
  </message>
  <message>
   <source>Terrain around the site pulls too. Total deflections need 25 km of it.</source>
   <translation>Le terrain autour du site attire aussi. Les déviations totales en nécessitent 25 km.</translation>
  </message>
  <message>
   <source>Take 30 m for the site. 90 m is a smaller download, and does for a far DEM.</source>
   <translation>Prenez 30 m pour le site. À 90 m, le téléchargement est plus léger et suffit pour un MNT lointain.</translation>
  </message>
  <message>
   <source>The address of a mirror that holds the same tiles under the same names.</source>
   <translation>L'adresse d'un miroir qui contient les mêmes tuiles sous les mêmes noms.</translation>
  </message>
  <message>
   <source>Says between which points the geoid's rise is computed. A net has loops, and so a check.</source>
   <translation>Indique entre quels points la montée du géoïde est calculée. Un réseau a des boucles, et donc un contrôle.</translation>
  </message>
  <message>
   <source>How fast a side's weight falls with its length s. 1/s⁴ trusts long sides less.</source>
   <translation>La vitesse à laquelle le poids d'un côté décroît avec sa longueur s. 1/s⁴ se fie moins aux côtés longs.</translation>
  </message>
  <message>
   <source>All geoid heights are counted on from this point.</source>
   <translation>Toutes les hauteurs du géoïde sont calculées à partir de ce point.</translation>
  </message>
  <message>
   <source>With 0, the results are differences from the held point.</source>
   <translation>Avec 0, les résultats sont des différences par rapport au point fixe.</translation>
  </message>
  <message>
   <source>The standard deviation that is assumed where the layer gives none.</source>
   <translation>L'écart-type supposé là où la couche n'en donne pas.</translation>
  </message>
  <message>
   <source>The points with ξ and η in arcseconds, drawn as arrows.</source>
   <translation>Les points avec ξ et η en secondes d'arc, dessinés en flèches.</translation>
  </message>
  <message>
   <source>The adjusted coordinates with their errors, and the shifts that deflections cause.</source>
   <translation>Les coordonnées compensées avec leurs écarts-types, et les déplacements dus aux déviations.</translation>
  </message>
  <message>
   <source>The points with the errors that the planned observations would give them.</source>
   <translation>Les points avec les écarts-types que leur donneraient les observations prévues.</translation>
  </message>
  <message>
   <source>The points with geoid and geoid_sd, in metres.</source>
   <translation>Les points avec geoid et geoid_sd, en mètres.</translation>
  </message>
  <message>
   <source>The points after the fit, with what is left to the reference in metres.</source>
   <translation>Les points après l'ajustement, avec les écarts restants à la référence en mètres.</translation>
  </message>
  <message>
   <source>The computed coordinates, and the shifts that deflections cause.</source>
   <translation>Les coordonnées calculées, et les déplacements dus aux déviations.</translation>
  </message>
  <message>
   <source>The stations at their corrected places, with their shifts in metres.</source>
   <translation>Les stations à leur position corrigée, avec leurs déplacements en mètres.</translation>
  </message>
  <message>
   <source>Stations along the line, with the metres by which deflections would move them.</source>
   <translation>Des stations le long de la ligne, avec le déplacement en mètres que causeraient les déviations.</translation>
  </message>
  <message>
   <source>A GeoTIFF with ξ in band 1 and η in band 2, in arcseconds.</source>
   <translation>Un GeoTIFF avec ξ en bande 1 et η en bande 2, en secondes d'arc.</translation>
  </message>
  <message>
   <source>A GeoTIFF in WGS 84, with heights in metres above the sea.</source>
   <translation>Un GeoTIFF en WGS 84, avec des altitudes en mètres au-dessus de la mer.</translation>
  </message>
  <message>
   <source>A table of what to add to measured angles, by azimuth and slope.</source>
   <translation>Une table de ce qu'il faut ajouter aux angles mesurés, par azimut et par pente.</translation>
  </message>
  <message>
   <source>One row per sight, ready for computing a traverse or adjusting a network.</source>
   <translation>Une ligne par visée, prête pour calculer un cheminement ou compenser un réseau.</translation>
  </message>
  <message>
   <source>The file's coordinates. Given points are marked as fixed, or GNSS points if no observed point is given.</source>
   <translation>Les coordonnées du fichier. Les points donnés sont marqués fixes, ou les points GNSS si aucun point observé n'est donné.</translation>
  </message>
  <message>
   <source>The observations referred to the ellipsoid normal, with each correction beside them.</source>
   <translation>Les observations rapportées à la normale à l'ellipsoïde, avec chaque correction en regard.</translation>
  </message>
  <message>
   <source>The stations with the deflection at the plumb line's foot, and its curvature.</source>
   <translation>Les stations avec la déviation au pied de la ligne d'aplomb, et la courbure de celle-ci.</translation>
  </message>
  <message>
   <source>Each observed triangle, with its misclosure before and after the reduction.</source>
   <translation>Chaque triangle observé, avec son écart de fermeture avant et après la réduction.</translation>
  </message>
  <message>
   <source>One line per pair of points, with its ellipsoidal and its levelled height difference.</source>
   <translation>Une ligne par paire de points, avec sa dénivelée ellipsoïdale et sa dénivelée nivelée.</translation>
  </message>
  <message>
   <source>A coordinate list to hand on, as CSV or a spreadsheet: names, east, north and heights, with their errors.</source>
   <translation>Une liste de coordonnées à transmettre, en CSV ou en classeur : noms, est, nord et altitudes, avec leurs écarts-types.</translation>
  </message>
  <message>
   <source>The traverse as a line through its stations, for the map.</source>
   <translation>Le cheminement sous forme de ligne passant par ses stations, pour la carte.</translation>
  </message>
  <message>
   <source>One line from each station to the next, with its reduced values.</source>
   <translation>Une ligne de chaque station à la suivante, avec ses valeurs réduites.</translation>
  </message>
  <message>
   <source>How far and which way deflections move each point, drawn enlarged.</source>
   <translation>De combien et dans quel sens les déviations déplacent chaque point, en dessin agrandi.</translation>
  </message>
  <message>
   <source>What is left between each fitted point and its reference, drawn enlarged.</source>
   <translation>L'écart restant entre chaque point ajusté et sa référence, en dessin agrandi.</translation>
  </message>
  <message>
   <source>Points drawn as arrows that show which way the zenith leans, and how far.</source>
   <translation>Des points dessinés en flèches qui montrent dans quel sens le zénith penche, et de combien.</translation>
  </message>
  <message>
   <source>Each control point against what the others predict for it. A large one points to a blunder.</source>
   <translation>Chaque point d'appui comparé à ce que les autres prédisent pour lui. Un grand résidu signale une faute.</translation>
  </message>
  <message>
   <source>Adjusted minus observed for each observation, with its test for a blunder.</source>
   <translation>Compensé moins observé pour chaque observation, avec son test de faute.</translation>
  </message>
  <message>
   <source>How well the others check each observation, and the least blunder that would be found.</source>
   <translation>À quel point chaque observation est contrôlée par les autres, et la plus petite faute qui serait détectée.</translation>
  </message>
  <message>
   <source>The standard error of each position in every direction, drawn enlarged.</source>
   <translation>L'écart-type de chaque position dans toutes les directions, en dessin agrandi.</translation>
  </message>
  <message>
   <source>The error of one point against another: along their line, across it, and in height.</source>
   <translation>L'erreur d'un point par rapport à un autre : le long de leur ligne, en travers et en altimétrie.</translation>
  </message>
  <message>
   <source>The lines between the points, with the geoid's rise and its residual.</source>
   <translation>Les lignes entre les points, avec la montée du géoïde et son résidu.</translation>
  </message>
  <message>
   <source>Shows which part of the terrain causes how much of the deflection.</source>
   <translation>Montre quelle partie du terrain cause quelle part de la déviation.</translation>
  </message>
  <message>
   <source>Points down each plumb line, with the deflection at their height.</source>
   <translation>Des points en descendant chaque ligne d'aplomb, avec la déviation à leur altitude.</translation>
  </message>
  <message>
   <source>What to add to a level length between stations to get it on the geoid.</source>
   <translation>Ce qu'il faut ajouter à une longueur horizontale entre stations pour la ramener sur le géoïde.</translation>
  </message>
  <message>
   <source>A page to read in a browser, print and file.</source>
   <translation>Une page à lire dans un navigateur, à imprimer et à archiver.</translation>
  </message>
  <message>
   <source>The stations' ids in the order of travel. End with the first one for a loop.</source>
   <translation>Les identifiants des stations dans l'ordre du parcours. Terminez par la première pour une boucle.</translation>
  </message>
  <message>
   <source>The misclosure is then not spread over the stations.</source>
   <translation>L'écart de fermeture n'est alors pas réparti sur les stations.</translation>
  </message>
  <message>
   <source>Each section between them is closed on its own.</source>
   <translation>Chaque tronçon entre eux est fermé séparément.</translation>
  </message>
  <message>
   <source>Tick this if the traverse was closed on a known point, which must not move.</source>
   <translation>À cocher si le cheminement a été fermé sur un point connu, qui ne doit pas bouger.</translation>
  </message>
  <message>
   <source>Say how the heights were carried. Reciprocal sights follow the level surface.</source>
   <translation>Indiquez comment les altitudes ont été transportées. Les visées réciproques suivent la surface de niveau.</translation>
  </message>
  <message>
   <source>Applies the projection's scale and curvature. Leave it off if the instrument has done that.</source>
   <translation>Applique l'échelle et la courbure de la projection. Ne pas cocher si l'instrument l'a déjà fait.</translation>
  </message>
  <message>
   <source>Squares suit trigonometric heights, whose error grows with the sight. Lengths suit levelling.</source>
   <translation>Les carrés conviennent au nivellement trigonométrique, dont l'erreur croît avec la visée. Les longueurs conviennent au nivellement direct.</translation>
  </message>
  <message>
   <source>The angular misclosure may reach this value times the root of the number of angles.</source>
   <translation>L'écart de fermeture angulaire peut atteindre cette valeur multipliée par la racine du nombre d'angles.</translation>
  </message>
  <message>
   <source>The misclosure may reach this value times the root of the traverse's length in kilometres.</source>
   <translation>L'écart de fermeture peut atteindre cette valeur multipliée par la racine de la longueur du cheminement en kilomètres.</translation>
  </message>
  <message>
   <source>The Earth's radius divided by that of the line of sight. 0.13 is usual by day, well above the ground.</source>
   <translation>Le rayon de la Terre divisé par celui de la ligne de visée. 0,13 est usuel de jour, loin au-dessus du sol.</translation>
  </message>
  <message>
   <source>Estimating it takes reciprocal zenith angles or known heights.</source>
   <translation>Son estimation nécessite des angles zénithaux réciproques ou des altitudes connues.</translation>
  </message>
  <message>
   <source>Leave it off for gyro and astronomic azimuths. A column az_type overrides it for its row.</source>
   <translation>Ne pas cocher pour les azimuts gyroscopiques et astronomiques. Une colonne az_type l'emporte pour sa ligne.</translation>
  </message>
  <message>
   <source>Laplace's correction depends on the latitude. With a CRS this value is not used.</source>
   <translation>La correction de Laplace dépend de la latitude. Avec un SCR, cette valeur n'est pas utilisée.</translation>
  </message>
  <message>
   <source>The gyro's constant from a reference line. It is added to its azimuths.</source>
   <translation>La constante du gyroscope, obtenue sur une base de référence. Elle est ajoutée à ses azimuts.</translation>
  </message>
  <message>
   <source>What a check line at the site shows beyond the calibration value. It is added too.</source>
   <translation>Ce qu'une base de contrôle sur le site montre en plus de la constante d'étalonnage. Cette valeur est ajoutée aussi.</translation>
  </message>
  <message>
   <source>Applied with the temperatures in the observations' column temp.</source>
   <translation>Appliqué avec les températures de la colonne temp des observations.</translation>
  </message>
  <message>
   <source>“From the coordinates” replaces measured distances too, and steep sights suffer. Sights without a distance always use the coordinates.</source>
   <translation>« D'après les coordonnées » remplace aussi les distances mesurées, au détriment des visées inclinées. Les visées sans distance utilisent toujours les coordonnées.</translation>
  </message>
  <message>
   <source>Stations are added between the vertices until no leg is longer.</source>
   <translation>Des stations sont ajoutées entre les sommets jusqu'à ce qu'aucun côté ne soit plus long.</translation>
  </message>
  <message>
   <source>The shift that the job can bear. The verdict compares the deflections' effect with it.</source>
   <translation>Le déplacement que le chantier peut tolérer. Le verdict lui compare l'effet des déviations.</translation>
  </message>
  <message>
   <source>The line then runs at one grade between its portals, and the verdict is on the breakthrough.</source>
   <translation>La ligne suit alors une pente constante entre ses têtes, et le verdict porte sur le percement.</translation>
  </message>
  <message>
   <source>0.5 is the middle. Nearer to 1, the heading from the first portal is the longer one.</source>
   <translation>0,5 est le milieu. Plus près de 1, l'attaque partant de la première tête est la plus longue.</translation>
  </message>
  <message>
   <source>Added at every station. Use it with the terrain part: the total holds the regional deflection already.</source>
   <translation>Ajoutée à chaque station. À utiliser avec la part du terrain : la déviation totale contient déjà la part régionale.</translation>
  </message>
  <message>
   <source>Corrections come in mgon for gon, and in arcseconds for degrees.</source>
   <translation>Les corrections sont en mgon pour les gon, et en secondes d'arc pour les degrés.</translation>
  </message>
  <message>
   <source>The direction of travel, clockwise from north.</source>
   <translation>La direction du parcours, dans le sens horaire depuis le nord.</translation>
  </message>
  <message>
   <source>Metres of rise per 100 m. Negative for a traverse that falls.</source>
   <translation>Mètres de montée pour 100 m. Négatif pour un cheminement qui descend.</translation>
  </message>
  <message>
   <source>The shifts are charted up to this distance from the start.</source>
   <translation>Les déplacements sont tracés jusqu'à cette distance du départ.</translation>
  </message>
  <message>
   <source>The ellipsoidal model is the rigorous one, and needs a CRS. The flat one knows no curvature or refraction.</source>
   <translation>Le modèle ellipsoïdal est le modèle rigoureux et nécessite un SCR. Celui à Terre plate ignore la courbure et la réfraction.</translation>
  </message>
  <message>
   <source>What fixes the net's position and orientation. A free datum shows the quality of the observations alone.</source>
   <translation>Ce qui fixe la position et l'orientation du réseau. Un datum libre montre la qualité des seules observations.</translation>
  </message>
  <message>
   <source>Held values are taken as true. Weighted ones may change within their errors, to fit the observations.</source>
   <translation>Les valeurs fixes sont tenues pour vraies. Les valeurs pondérées peuvent varier selon leurs écarts-types, pour s'accorder aux observations.</translation>
  </message>
  <message>
   <source>The id of the point that keeps its coordinates under the datum “One point and one azimuth”.</source>
   <translation>L'identifiant du point qui garde ses coordonnées avec le datum « Un point et un azimut ».</translation>
  </message>
  <message>
   <source>Under the datum “One point and one azimuth”, the bearing to this point stays if no azimuth is observed.</source>
   <translation>Avec le datum « Un point et un azimut », le gisement vers ce point est conservé si aucun azimut n'est observé.</translation>
  </message>
  <message>
   <source>A posteriori errors follow the residuals. Choose a priori if the net has little redundancy.</source>
   <translation>Les écarts-types a posteriori suivent les résidus. Choisissez a priori si le réseau a peu de redondance.</translation>
  </message>
  <message>
   <source>The standard deviation of one observation, used where the table states none.</source>
   <translation>L'écart-type d'une observation, utilisé là où la table n'en indique pas.</translation>
  </message>
  <message>
   <source>The standard deviation grows with the root of the line's length.</source>
   <translation>L'écart-type croît avec la racine de la longueur de la ligne.</translation>
  </message>
  <message>
   <source>The second figure of the instrument's data sheet: 2 ppm are 2 mm per kilometre.</source>
   <translation>Le second chiffre de la fiche technique de l'instrument : 2 ppm font 2 mm par kilomètre.</translation>
  </message>
  <message>
   <source>How far instrument and target may stand off their marks. It weighs most on short sights.</source>
   <translation>De combien l'instrument et la cible peuvent s'écarter de leurs repères. Cela pèse surtout sur les visées courtes.</translation>
  </message>
  <message>
   <source>Adds one unknown to all azimuths. The net then needs its orientation from elsewhere.</source>
   <translation>Ajoute une même inconnue à tous les azimuts. Le réseau doit alors tirer son orientation d'ailleurs.</translation>
  </message>
  <message>
   <source>Adds one unknown factor to all distances. The net then needs its scale from elsewhere.</source>
   <translation>Ajoute un même facteur inconnu à toutes les distances. Le réseau doit alors tirer son échelle d'ailleurs.</translation>
  </message>
  <message>
   <source>Adds one unknown length to all distances, such as a wrong prism constant.</source>
   <translation>Ajoute une même longueur inconnue à toutes les distances, par exemple une constante de prisme erronée.</translation>
  </message>
  <message>
   <source>Marking changes no result. Rejecting drops the worst observation and adjusts again. The robust estimate rejects too, and then weights doubtful ones down.</source>
   <translation>Marquer ne change aucun résultat. Rejeter écarte la pire observation et compense à nouveau. L'estimation robuste rejette aussi, puis réduit le poids des observations douteuses.</translation>
  </message>
  <message>
   <source>Estimates from the residuals how good each kind of observation is, and weights it so.</source>
   <translation>Estime d'après les résidus la qualité de chaque type d'observation, et le pondère en conséquence.</translation>
  </message>
  <message>
   <source>For the breakthrough error, name the two faces. If empty, the observed lines are taken.</source>
   <translation>Pour l'écart de percement, nommez les deux fronts de taille. Si vide, les lignes observées sont utilisées.</translation>
  </message>
  <message>
   <source>Both fits shift, turn and scale the points. Choose none to compare the coordinates as they are.</source>
   <translation>Les deux ajustements translatent, tournent et mettent à l'échelle les points. N'en choisissez aucun pour comparer les coordonnées telles quelles.</translation>
  </message>
  <message>
   <source>HTML files</source>
   <translation>Fichiers HTML</translation>
  </message>
  <message>
   <source>Report: {algorithm}</source>
   <translation>Rapport : {algorithm}</translation>
  </message>
  <message>
   <source>Height field (empty: Z)</source>
   <translation>Champ d'altitude (vide : Z)</translation>
  </message>
  <message>
   <source>Unit of the points' heights</source>
   <translation>Unité des altitudes des points</translation>
  </message>
  <message>
   <source>Metres</source>
   <translation>Mètres</translation>
  </message>
  <message>
   <source>Feet</source>
   <translation>Pieds</translation>
  </message>
  <message>
   <source>US survey feet</source>
   <translation>Pieds d'arpentage américains</translation>
  </message>
  <message>
   <source>Zenith angles</source>
   <translation>Angles zénithaux</translation>
  </message>
  <message>
   <source>Forward only</source>
   <translation>Vers l'avant seulement</translation>
  </message>
  <message>
   <source>Reciprocal</source>
   <translation>Réciproques</translation>
  </message>
  <message>
   <source>Field with ξ, north (arcseconds)</source>
   <translation>Champ de ξ, nord (secondes d'arc)</translation>
  </message>
  <message>
   <source>Field with η, east (arcseconds)</source>
   <translation>Champ de η, est (secondes d'arc)</translation>
  </message>
  <message>
   <source>Field with the error of ξ (arcseconds)</source>
   <translation>Champ de l'écart-type de ξ (secondes d'arc)</translation>
  </message>
  <message>
   <source>Field with the error of η (arcseconds)</source>
   <translation>Champ de l'écart-type de η (secondes d'arc)</translation>
  </message>
  <message>
   <source>All files</source>
   <translation>Tous les fichiers</translation>
  </message>
  <message>
   <source>“{label}” must lie between {least:g} and {most:g}, not at {value:g}.</source>
   <translation>La valeur de « {label} » doit être comprise entre {least:g} et {most:g}, et non égale à {value:g}.</translation>
  </message>
  <message>
   <source>“{value}” is no valid value for “{label}”.</source>
   <translation>« {value} » n'est pas une valeur valide pour « {label} ».</translation>
  </message>
  <message>
   <source>Cancelled. No result was written.</source>
   <translation>Annulé. Aucun résultat n'a été écrit.</translation>
  </message>
  <message>
   <source>Height</source>
   <translation>Altitude</translation>
  </message>
  <message>
   <source>{names} and {count} more</source>
   <translation>{names} et {count} de plus</translation>
  </message>
  <message>
   <source>Signs: xi (ξ) and eta (η) are the arcseconds by which the true zenith leans north and east of the ellipsoid normal, counted from true north in any CRS. The zenith, and the arrow on the map, lean away from a mountain.</source>
   <translation>Signes : xi (ξ) et eta (η) sont les angles, en secondes d'arc, dont le zénith vrai s'incline vers le nord et vers l'est par rapport à la normale à l'ellipsoïde, comptés depuis le nord géographique quel que soit le SCR. Le zénith, comme la flèche sur la carte, s'incline à l'opposé d'une montagne.</translation>
  </message>
  <message>
   <source>This is the terrain part of the deflection only. Masses beyond the radius and deep in the Earth can add ten arcseconds and more, which vary little over a few kilometres.</source>
   <translation>Il ne s'agit que de la part topographique de la déviation. Les masses situées au-delà du rayon et dans les profondeurs de la Terre peuvent ajouter dix secondes d'arc et plus, qui varient peu sur quelques kilomètres.</translation>
  </message>
  <message>
   <source>This is the total deflection, on the datum of the layer it comes from.</source>
   <translation>Il s'agit de la déviation totale, dans le datum de la couche dont elle provient.</translation>
  </message>
  <message>
   <source>Under Advanced: a far DEM in any CRS, isostasy, a raster of densities, a bedrock raster with gravel, water or ice above it, and the sea.</source>
   <translation>Dans les paramètres avancés : un MNT lointain dans n'importe quel SCR, l'isostasie, un raster de densités, un raster du substratum rocheux recouvert de gravier, d'eau ou de glace, et la mer.</translation>
  </message>
  <message>
   <source>The observations are a table as “Import observations” writes it. The points need id, and may have height (else Z), xi, eta, and fixed with the letters of what is known: en, h or enh.</source>
   <translation>Les observations sont une table telle que l'écrit « Importer des observations ». Les points doivent avoir id, et peuvent avoir height (sinon Z), xi, eta, et fixed avec les lettres de ce qui est connu : en, h ou enh.</translation>
  </message>
  <message>
   <source>Plumbline needs the Python package {package} for this job or its charts. Install python3-{package} with the OSGeo4W setup (Windows) or your package manager (Linux), or run “pip install {package}” with QGIS's own Python. Then restart QGIS.</source>
   <translation>Plumbline a besoin du paquet Python {package} pour ce traitement ou ses graphiques. Installez python3-{package} avec l'installateur OSGeo4W (Windows) ou votre gestionnaire de paquets (Linux), ou exécutez « pip install {package} » avec le Python de QGIS. Redémarrez ensuite QGIS.</translation>
  </message>
  <message>
   <source>Angle unit</source>
   <translation>Unité d'angle</translation>
  </message>
  <message>
   <source>As the data say</source>
   <translation>Selon les données</translation>
  </message>
  <message>
   <source>Gon</source>
   <translation>Gon</translation>
  </message>
  <message>
   <source>Degrees</source>
   <translation>Degrés</translation>
  </message>
  <message>
   <source>Least-squares collocation</source>
   <translation>Collocation par moindres carrés</translation>
  </message>
  <message>
   <source>Polynomial</source>
   <translation>Polynôme</translation>
  </message>
  <message>
   <source>Fourier series</source>
   <translation>Série de Fourier</translation>
  </message>
  <message>
   <source>Mean of polynomial and Fourier series</source>
   <translation>Moyenne du polynôme et de la série de Fourier</translation>
  </message>
  <message>
   <source>Control points with observed deflections</source>
   <translation>Points d'appui avec déviations observées</translation>
  </message>
  <message>
   <source>Height field of the control (empty: Z)</source>
   <translation>Champ d'altitude des points d'appui (vide : Z)</translation>
  </message>
  <message>
   <source>Method</source>
   <translation>Méthode</translation>
  </message>
  <message>
   <source>Degree of the series (empty: by cross-validation)</source>
   <translation>Degré de la série (vide : par validation croisée)</translation>
  </message>
  <message>
   <source>Order of the Fourier series (empty: as the degree)</source>
   <translation>Ordre de la série de Fourier (vide : égal au degré)</translation>
  </message>
  <message>
   <source>Leave-one-out residuals</source>
   <translation>Résidus de validation croisée (un point exclu à la fois)</translation>
  </message>
  <message>
   <source>Leave-one-out rms (arcseconds)</source>
   <translation>Moyenne quadratique de validation croisée (secondes d'arc)</translation>
  </message>
  <message>
   <source>Errors come from the field “{field}”.</source>
   <translation>Les écarts-types proviennent du champ « {field} ».</translation>
  </message>
  <message>
   <source>The control lies at one place only, so it gives a constant offset. The errors rest on a typical covariance, not on these data.</source>
   <translation>Les points d'appui se trouvent en un seul lieu ; ils donnent donc un décalage constant. Les écarts-types reposent sur une covariance typique, et non sur ces données.</translation>
  </message>
  <message>
   <source>Suspected blunder. It stays in the fit: check it, or filter it out.</source>
   <translation>Faute présumée. Elle reste dans l'ajustement : vérifiez-la ou excluez-la par un filtre.</translation>
  </message>
  <message>
   <source>Layer “{layer}” is on another datum than the control, and the deflections stay on the control's (“{crs}”). To have them on the layer's own, run “Transform deflections” on the control first.</source>
   <translation>La couche « {layer} » est dans un autre datum que les points d'appui, et les déviations restent dans celui des points d'appui (« {crs} »). Pour les obtenir dans celui de la couche, exécutez d'abord « Transformer les déviations » sur les points d'appui.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no CRS. Set the right one in the layer's properties.</source>
   <translation>La couche « {layer} » n'a pas de SCR. Définissez le bon dans les propriétés de la couche.</translation>
  </message>
  <message>
   <source>There is no transformation from “{source}” to “{target}”.</source>
   <translation>Il n'existe pas de transformation de « {source} » vers « {target} ».</translation>
  </message>
  <message>
   <source>Layer “{layer}” has coordinates in feet, but its heights are read as metres. If they are feet, set “{label}”.</source>
   <translation>La couche « {layer} » a des coordonnées en pieds, mais ses altitudes sont lues en mètres. Si elles sont en pieds, réglez « {label} ».</translation>
  </message>
  <message>
   <source>Transformation: {name}. Accuracy: {metres} m.</source>
   <translation>Transformation : {name}. Précision : {metres} m.</translation>
  </message>
  <message>
   <source>It follows the datum transformation that the project sets.</source>
   <translation>La transformation de datum définie par le projet est respectée.</translation>
  </message>
  <message>
   <source>A better transformation exists, but its grid file is not installed.</source>
   <translation>Une meilleure transformation existe, mais son fichier de grille n'est pas installé.</translation>
  </message>
  <message>
   <source>The transformation does not reach there.</source>
   <translation>La transformation ne couvre pas cet endroit.</translation>
  </message>
  <message>
   <source>Outside the transformation's area of use.</source>
   <translation>Hors de la zone d'utilisation de la transformation.</translation>
  </message>
  <message>
   <source>The results are total deflections on the datum of “{crs}”.</source>
   <translation>Les résultats sont des déviations totales dans le datum de « {crs} ».</translation>
  </message>
  <message>
   <source>{name}, for “{area}”, differs by {change:.2f}″</source>
   <translation>{name}, pour « {area} », diffère de {change:.2f}″</translation>
  </message>
  <message>
   <source>The transformation used is meant for “{area}”, but the points may lie in another's area: {rivals}. Stated errors allow for that. Choose the right one under Project Properties, Transformations.</source>
   <translation>La transformation utilisée est prévue pour « {area} », mais les points se trouvent peut-être dans la zone d'une autre : {rivals}. Les écarts-types indiqués en tiennent compte. Choisissez la bonne dans Propriétés du projet, Transformations.</translation>
  </message>
  <message>
   <source>Layer “{layer}” holds patches of the value {value:g} behind a cliff, which are taken as no-data: {count} cells where they were first met.</source>
   <translation>La couche « {layer} » contient, derrière un à-pic, des plages de valeur {value:g}, considérées comme sans données : {count} cellules là où elles sont apparues en premier.</translation>
  </message>
  <message>
   <source>If they are real, set “{label}”.</source>
   <translation>Si elles sont réelles, cochez « {label} ».</translation>
  </message>
  <message>
   <source>Layer “{layer}” holds no geoid heights in metres.</source>
   <translation>La couche « {layer} » ne contient pas de hauteurs du géoïde en mètres.</translation>
  </message>
  <message>
   <source>Layer “{layer}” holds several grids. Each point takes the finest that reaches two cells beyond it.</source>
   <translation>La couche « {layer} » contient plusieurs grilles. Chaque point utilise la plus fine qui s'étend à deux cellules au-delà de lui.</translation>
  </message>
  <message>
   <source>It cannot be told whether the heights of “{layer}” count from the ellipsoid of “{crs}” or from that of GNSS: at best they lie {misfit:.1f} m from EGM2008. Use the raster in the CRS it was published in, or name the CRS that its heights refer to (GEOID_CRS).</source>
   <translation>Impossible de savoir si les hauteurs de « {layer} » se rapportent à l'ellipsoïde de « {crs} » ou à celui du GNSS : au mieux, elles sont à {misfit:.1f} m d'EGM2008. Utilisez le raster dans le SCR où il a été publié, ou indiquez le SCR auquel se rapportent ses hauteurs (GEOID_CRS).</translation>
  </message>
  <message>
   <source>The heights of “{layer}” are taken to count from the ellipsoid of “{frame}”, not of its own CRS: there they fit EGM2008 within {misfit:.1f} m.</source>
   <translation>Les hauteurs de « {layer} » sont rapportées à l'ellipsoïde de « {frame} », et non à celui de son propre SCR : elles s'y accordent avec EGM2008 à {misfit:.1f} m près.</translation>
  </message>
  <message>
   <source>The heights of “{layer}” count from the ellipsoid of its own datum, “{frame}”.</source>
   <translation>Les hauteurs de « {layer} » se rapportent à l'ellipsoïde de son propre datum, « {frame} ».</translation>
  </message>
  <message>
   <source>The heights of “{layer}” lie {misfit:.1f} m from EGM2008. Check that they are metres above the ellipsoid of “{frame}”.</source>
   <translation>Les hauteurs de « {layer} » sont à {misfit:.1f} m d'EGM2008. Vérifiez qu'il s'agit de mètres au-dessus de l'ellipsoïde de « {frame} ».</translation>
  </message>
  <message>
   <source>Layer “{layer}” is a staircase of level patches, as resampling by nearest neighbour or coarse rounding leaves it, so its slopes are lost. Use the geoid as it was published, or warp it with cubic resampling.</source>
   <translation>La couche « {layer} » est un escalier de paliers, comme en laisse un rééchantillonnage au plus proche voisin ou un arrondi grossier ; ses pentes sont donc perdues. Utilisez le géoïde tel qu'il a été publié, ou reprojetez-le avec un rééchantillonnage cubique.</translation>
  </message>
  <message>
   <source>Geoid (orthometric heights)</source>
   <translation>Géoïde (altitudes orthométriques)</translation>
  </message>
  <message>
   <source>Quasigeoid (normal heights)</source>
   <translation>Quasi-géoïde (altitudes normales)</translation>
  </message>
  <message>
   <source>Levelled heights count from the</source>
   <translation>Surface de référence des altitudes nivelées</translation>
  </message>
  <message>
   <source>CRS that the geoid heights refer to (empty: find it out)</source>
   <translation>SCR auquel se rapportent les hauteurs du géoïde (vide : le déterminer)</translation>
  </message>
  <message>
   <source>National geoid (empty: the built-in model)</source>
   <translation>Géoïde national (vide : le modèle intégré)</translation>
  </message>
  <message>
   <source>CRS of GNSS heights and baselines (empty: the layer's datum)</source>
   <translation>SCR des hauteurs et lignes de base GNSS (vide : le datum de la couche)</translation>
  </message>
  <message>
   <source>Ellipsoidal heights are taken to count from the ellipsoid of “{datum}”. Those from GNSS count from another, which lies tens of metres off and is tilted: for them, set “{label}” (GNSS_CRS).</source>
   <translation>Les hauteurs ellipsoïdales sont rapportées à l'ellipsoïde de « {datum} ». Celles du GNSS se rapportent à un autre, décalé de dizaines de mètres et incliné : pour elles, renseignez « {label} » (GNSS_CRS).</translation>
  </message>
  <message>
   <source>No value in “h_ellips” or “h_level”.</source>
   <translation>Pas de valeur dans « h_ellips » ou « h_level ».</translation>
  </message>
  <message>
   <source>Gravity model (empty: the built-in EGM2008)</source>
   <translation>Modèle de pesanteur (vide : l'EGM2008 intégré)</translation>
  </message>
  <message>
   <source>Model {name} to degree {degree}.</source>
   <translation>Modèle {name} jusqu'au degré {degree}.</translation>
  </message>
  <message>
   <source>The model is time-variable. It is read at its reference epoch: {epochs}.</source>
   <translation>Le modèle varie dans le temps. Il est lu à son époque de référence : {epochs}.</translation>
  </message>
  <message>
   <source>The model's file lacks {count} coefficients; they count as 0.</source>
   <translation>Il manque {count} coefficients dans le fichier du modèle ; ils comptent pour 0.</translation>
  </message>
  <message>
   <source>The model is cut at degree {degree}, which can make it wrong by several arcseconds at high latitudes. Use all its degrees: EGM2008 and models like it need 2190.</source>
   <translation>Le modèle est tronqué au degré {degree}, ce qui peut le fausser de plusieurs secondes d'arc aux hautes latitudes. Utilisez tous ses degrés : EGM2008 et les modèles semblables en nécessitent 2190.</translation>
  </message>
  <message>
   <source>The heights are ellipsoidal (GNSS)</source>
   <translation>Les hauteurs sont ellipsoïdales (GNSS)</translation>
  </message>
  <message>
   <source>Layer “{layer}”: the heights lie about {metres:+.0f} m from the DEM, as the geoid does from the ellipsoid. They seem to be ellipsoidal (GNSS) heights, but are used as heights above the sea.</source>
   <translation>Couche « {layer} » : les altitudes sont à environ {metres:+.0f} m du MNT, comme le géoïde l'est de l'ellipsoïde. Il semble s'agir de hauteurs ellipsoïdales (GNSS), mais elles sont utilisées comme altitudes au-dessus de la mer.</translation>
  </message>
  <message>
   <source>Layer “{layer}”: the heights count as ellipsoidal, but lie on the DEM, although the geoid is at {metres:+.0f} m. They seem to be heights above the sea.</source>
   <translation>Couche « {layer} » : les hauteurs sont tenues pour ellipsoïdales, mais se trouvent sur le MNT, bien que le géoïde soit à {metres:+.0f} m. Il semble s'agir d'altitudes au-dessus de la mer.</translation>
  </message>
  <message>
   <source>For the deflections they stay on the DEM.</source>
   <translation>Pour les déviations, elles restent sur le MNT.</translation>
  </message>
  <message>
   <source>Layer “{layer}”: ellipsoidal heights are taken to count from the ellipsoid of {datum}.</source>
   <translation>Couche « {layer} » : les hauteurs ellipsoïdales sont rapportées à l'ellipsoïde de {datum}.</translation>
  </message>
  <message>
   <source>That puts the stations on the DEM.</source>
   <translation>Cela place les stations sur le MNT.</translation>
  </message>
  <message>
   <source>Those from GNSS differ from that by {gap:.0f} m.</source>
   <translation>Celles du GNSS en diffèrent de {gap:.0f} m.</translation>
  </message>
  <message>
   <source>Check “{label}” ({name}).</source>
   <translation>Vérifiez « {label} » ({name}).</translation>
  </message>
  <message>
   <source>Layer “{layer}” is no line layer.</source>
   <translation>La couche « {layer} » n'est pas une couche de lignes.</translation>
  </message>
  <message>
   <source>No geometry.</source>
   <translation>Pas de géométrie.</translation>
  </message>
  <message>
   <source>Layer “{layer}” says that it holds depths, so its signs are turned.</source>
   <translation>La couche « {layer} » indique qu'elle contient des profondeurs ; ses signes sont donc inversés.</translation>
  </message>
  <message>
   <source>Layer “{layer}” holds the value {value:g}, which is taken as no-data.</source>
   <translation>La couche « {layer} » contient la valeur {value:g}, qui est traitée comme une absence de données.</translation>
  </message>
  <message>
   <source>Layer “{layer}” holds a height of {height:.0f} m, which no place on Earth has. If its heights are feet, set “{label}”; if the value means no-data, declare it.</source>
   <translation>La couche « {layer} » contient une altitude de {height:.0f} m, qui n'existe nulle part sur Terre. Si ses altitudes sont en pieds, réglez « {label} » ; si cette valeur signifie une absence de données, déclarez-la comme telle.</translation>
  </message>
  <message>
   <source>Layer “{layer}” says that its unit is “{unit}”, but “{label}” overrides that.</source>
   <translation>La couche « {layer} » indique que son unité est « {unit} », mais « {label} » l'emporte.</translation>
  </message>
  <message>
   <source>Layer “{layer}” states no unit, so it has the DEM's.</source>
   <translation>La couche « {layer} » n'indique pas d'unité ; elle prend donc celle du MNT.</translation>
  </message>
  <message>
   <source>Layer “{layer}” looks like a hillshade, and a picture is no DEM. If its values from 0 to 255 are heights, set “{label}”.</source>
   <translation>La couche « {layer} » ressemble à un ombrage, et une image n'est pas un MNT. Si ses valeurs de 0 à 255 sont des altitudes, renseignez « {label} ».</translation>
  </message>
  <message>
   <source>Layer “{layer}” holds only values from 0 to 255. They are read as heights: check that it is no picture.</source>
   <translation>La couche « {layer} » ne contient que des valeurs de 0 à 255. Elles sont lues comme des altitudes : vérifiez qu'il ne s'agit pas d'une image.</translation>
  </message>
  <message>
   <source>Layer “{layer}” holds several grids, and masses are summed over the first. Add another as a layer of its own to use it.</source>
   <translation>La couche « {layer} » contient plusieurs grilles, et les masses sont sommées sur la première. Pour en utiliser une autre, ajoutez-la comme couche distincte.</translation>
  </message>
  <message>
   <source>DEM</source>
   <translation>MNT</translation>
  </message>
  <message>
   <source>Far DEM, for beyond the DEM's edge and its voids</source>
   <translation>MNT lointain, pour l'extérieur du MNT et ses lacunes</translation>
  </message>
  <message>
   <source>Radius in metres (empty: what the DEM allows, 10 to 166.7 km)</source>
   <translation>Rayon en mètres (vide : ce que permet le MNT, de 10 à 166,7 km)</translation>
  </message>
  <message>
   <source>Density of the rock (kg/m³)</source>
   <translation>Densité de la roche (kg/m³)</translation>
  </message>
  <message>
   <source>Surface of the DEM</source>
   <translation>Surface du MNT</translation>
  </message>
  <message>
   <source>Smooth near the station</source>
   <translation>Lisse près de la station</translation>
  </message>
  <message>
   <source>Flat-topped cells</source>
   <translation>Cellules à sommet plat</translation>
  </message>
  <message>
   <source>As the file says, else metres</source>
   <translation>Selon le fichier, sinon mètres</translation>
  </message>
  <message>
   <source>Unit of the DEM's heights</source>
   <translation>Unité des altitudes du MNT</translation>
  </message>
  <message>
   <source>Unit of the far DEM's heights</source>
   <translation>Unité des altitudes du MNT lointain</translation>
  </message>
  <message>
   <source>Isostasy</source>
   <translation>Isostasie</translation>
  </message>
  <message>
   <source>None</source>
   <translation>Aucune</translation>
  </message>
  <message>
   <source>Compensation depth in metres (empty: Pratt 113700, Airy 30000)</source>
   <translation>Profondeur de compensation en mètres (vide : Pratt 113700, Airy 30000)</translation>
  </message>
  <message>
   <source>Densities of the rock (kg/m³)</source>
   <translation>Densités de la roche (kg/m³)</translation>
  </message>
  <message>
   <source>Heights of the bedrock, in the DEM's unit</source>
   <translation>Altitudes du substratum rocheux, dans l'unité du MNT</translation>
  </message>
  <message>
   <source>Density above the bedrock (kg/m³; gravel 1900, water 1000, ice 917)</source>
   <translation>Densité au-dessus du substratum rocheux (kg/m³ ; gravier 1900, eau 1000, glace 917)</translation>
  </message>
  <message>
   <source>Ground below sea level lies under water</source>
   <translation>Le sol situé sous le niveau de la mer est immergé</translation>
  </message>
  <message>
   <source>Do not look for the sea in the DEM</source>
   <translation>Ne pas chercher la mer dans le MNT</translation>
  </message>
  <message>
   <source>Constant patches behind a cliff are real, not no-data</source>
   <translation>Les plages constantes derrière un à-pic sont réelles, et non sans données</translation>
  </message>
  <message>
   <source>“{label}” is not used without a DEM. If you have only one, give it as the DEM.</source>
   <translation>« {label} » n'est pas utilisé sans MNT. Si vous n'en avez qu'un, indiquez-le comme MNT.</translation>
  </message>
  <message>
   <source>Layer “{layer}”, {features}: {problem}</source>
   <translation>Couche « {layer} », {features} : {problem}</translation>
  </message>
  <message>
   <source>Left without a result (NULL).</source>
   <translation>Laissé sans résultat (NULL).</translation>
  </message>
  <message>
   <source>Layer “{layer}” lacks the column “station” or “target”. For a file with title rows or another encoding, run “Import observations” first.</source>
   <translation>Il manque la colonne « station » ou « target » dans la couche « {layer} ». Pour un fichier ayant des lignes de titre ou un autre encodage, exécutez d'abord « Importer des observations ».</translation>
  </message>
  <message>
   <source>The column “use” holds neither yes nor no, so the row is used.</source>
   <translation>La colonne « use » ne contient ni oui ni non ; la ligne est donc utilisée.</translation>
  </message>
  <message>
   <source>The column “plumb” must hold 1, 0 or nothing.</source>
   <translation>La colonne « plumb » doit contenir 1, 0 ou rien.</translation>
  </message>
  <message>
   <source>The column “use” leaves out every row of “{layer}”.</source>
   <translation>La colonne « use » exclut toutes les lignes de « {layer} ».</translation>
  </message>
  <message>
   <source>Left out by the column “use”: {names}.</source>
   <translation>Exclusions par la colonne « use » : {names}.</translation>
  </message>
  <message>
   <source>The column “unit” names another unit. The chosen one is used.</source>
   <translation>La colonne « unit » indique une autre unité que celle choisie ; c'est l'unité choisie qui est utilisée.</translation>
  </message>
  <message>
   <source>The angle unit is not known. Choose it, or add a column “unit” with gon, deg or dms.</source>
   <translation>L'unité d'angle est inconnue. Choisissez-la, ou ajoutez une colonne « unit » contenant gon, deg ou dms.</translation>
  </message>
  <message>
   <source>Layer “{layer}” holds no measurement. The columns for them are: {names}.</source>
   <translation>La couche « {layer} » ne contient aucune mesure. Les colonnes prévues à cet effet sont : {names}.</translation>
  </message>
  <message>
   <source>No measurement in this row.</source>
   <translation>Aucune mesure dans cette ligne.</translation>
  </message>
  <message>
   <source>The station or the target is missing.</source>
   <translation>Il manque la station ou le point visé.</translation>
  </message>
  <message>
   <source>A station cannot sight itself.</source>
   <translation>Une station ne peut pas se viser elle-même.</translation>
  </message>
  <message>
   <source>An angle needs its backsight.</source>
   <translation>Un angle nécessite sa visée arrière.</translation>
  </message>
  <message>
   <source>A distance must be more than 0.</source>
   <translation>Une distance doit être supérieure à 0.</translation>
  </message>
  <message>
   <source>An angle exceeds the full circle. Check the angle unit.</source>
   <translation>Un angle dépasse le tour complet. Vérifiez l'unité d'angle.</translation>
  </message>
  <message>
   <source>A baseline needs vec_x, vec_y and vec_z.</source>
   <translation>Une ligne de base nécessite vec_x, vec_y et vec_z.</translation>
  </message>
  <message>
   <source>The row is marked “plumb”, but its sight is not vertical.</source>
   <translation>La ligne est marquée « plumb », mais sa visée n'est pas verticale.</translation>
  </message>
  <message>
   <source>The error in “{field}” must be more than 0.</source>
   <translation>L'écart-type dans « {field} » doit être supérieur à 0.</translation>
  </message>
  <message>
   <source>Layer “{layer}” is no point layer. Make one of it, for example with “Create points layer from table”.</source>
   <translation>La couche « {layer} » n'est pas une couche de points. Convertissez-la, par exemple avec « Créer une couche de points à partir d'une table ».</translation>
  </message>
  <message>
   <source>Several points in one feature; split them into single parts.</source>
   <translation>Plusieurs points dans une même entité ; séparez-les en parties uniques.</translation>
  </message>
  <message>
   <source>The coordinates do not fit the layer's CRS. Check it, and the order of the axes.</source>
   <translation>Les coordonnées ne correspondent pas au SCR de la couche. Vérifiez-le, ainsi que l'ordre des axes.</translation>
  </message>
  <message>
   <source>The height is read in another unit than when “station_h” was written. Check whether it is in feet.</source>
   <translation>L'altitude est lue dans une autre unité que lors de l'écriture de « station_h ». Vérifiez si elle est en pieds.</translation>
  </message>
  <message>
   <source>The height is impossible and counts as missing.</source>
   <translation>L'altitude est impossible et est considérée comme manquante.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has the column “{field}”, but it is not used for the heights.</source>
   <translation>La couche « {layer} » a la colonne « {field} », mais celle-ci n'est pas utilisée pour les altitudes.</translation>
  </message>
  <message>
   <source>If it holds them, choose it as “{label}” ({name}).</source>
   <translation>Si elle les contient, choisissez-la comme « {label} » ({name}).</translation>
  </message>
  <message>
   <source>If it holds them, rename it to “height”.</source>
   <translation>Si elle les contient, renommez-la en « height ».</translation>
  </message>
  <message>
   <source>Heights come from the field “{field}”.</source>
   <translation>Les altitudes proviennent du champ « {field} ».</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no heights. Choose its height field, or give its points Z values.</source>
   <translation>La couche « {layer} » n'a pas d'altitudes. Choisissez son champ d'altitude, ou donnez des valeurs Z à ses points.</translation>
  </message>
  <message>
   <source>A deflection above {limit}″ is impossible and counts as missing. Give arcseconds.</source>
   <translation>Une déviation supérieure à {limit}″ est impossible et est considérée comme manquante. Indiquez des secondes d'arc.</translation>
  </message>
  <message>
   <source>No value in “{xi}” or “{eta}”. Compute the deflections first.</source>
   <translation>Pas de valeur dans « {xi} » ou « {eta} ». Calculez d'abord les déviations.</translation>
  </message>
  <message>
   <source>The same value is repeated in the order field “{field}”. Make the values unique, or choose the field that tells the traverses apart.</source>
   <translation>La même valeur se répète dans le champ d'ordre « {field} ». Rendez les valeurs uniques, ou choisissez le champ qui distingue les cheminements.</translation>
  </message>
  <message>
   <source>The leg between these stations has zero length. Remove one of the two.</source>
   <translation>Le côté entre ces stations est de longueur nulle. Supprimez l'une des deux.</translation>
  </message>
  <message>
   <source>The layer for “{label}” cannot be opened.</source>
   <translation>Impossible d'ouvrir la couche de « {label} ».</translation>
  </message>
  <message>
   <source>The unit and the other notes in the file of layer “{layer}” cannot be read.</source>
   <translation>L'unité et les autres indications du fichier de la couche « {layer} » sont illisibles.</translation>
  </message>
  <message>
   <source>Layer “{layer}” is a picture, such as a web map, a hillshade or heights coded as colours. Use the raster that holds the values themselves.</source>
   <translation>La couche « {layer} » est une image, par exemple une carte web, un ombrage ou des altitudes codées en couleurs. Utilisez le raster qui contient les valeurs elles-mêmes.</translation>
  </message>
  <message>
   <source>Layer “{layer}” gives its values in “{unit}”, which is no known unit for them. Check that it is the right layer. Then choose the unit in the dialog, or correct it in the file.</source>
   <translation>La couche « {layer} » donne ses valeurs en « {unit} », qui n'est pas une unité connue pour elles. Vérifiez qu'il s'agit de la bonne couche. Choisissez ensuite l'unité dans la boîte de dialogue, ou corrigez-la dans le fichier.</translation>
  </message>
  <message>
   <source>Layer “{layer}” states “{unit}” for its band and “{other}” in its CRS. The band's unit is used.</source>
   <translation>La couche « {layer} » indique « {unit} » pour sa bande et « {other} » dans son SCR. L'unité de la bande est utilisée.</translation>
  </message>
  <message>
   <source>Layer “{layer}” says that its heights are feet.</source>
   <translation>La couche « {layer} » indique que ses altitudes sont en pieds.</translation>
  </message>
  <message>
   <source>Layer “{layer}” says that its unit is “{unit}”.</source>
   <translation>La couche « {layer} » indique que son unité est « {unit} ».</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no band {band} with cells of a fixed size. Choose another band, or export the layer as a GeoTIFF.</source>
   <translation>La couche « {layer} » n'a pas de bande {band} à cellules de taille fixe. Choisissez une autre bande, ou exportez la couche en GeoTIFF.</translation>
  </message>
  <message>
   <source>The service behind layer “{layer}” sent no values: {reason} Try again, or save the layer as a GeoTIFF.</source>
   <translation>Le service de la couche « {layer} » n'a envoyé aucune valeur : {reason} Réessayez, ou enregistrez la couche en GeoTIFF.</translation>
  </message>
  <message>
   <source>Layer “{layer}” cannot be read. Its file may be damaged, or a tile of it missing.</source>
   <translation>Impossible de lire la couche « {layer} ». Son fichier est peut-être endommagé, ou l'une de ses tuiles manquante.</translation>
  </message>
  <message>
   <source>ξ and η are on the datum “{old}” and the layer is on “{new}”. They are used as they are, and may be several arcseconds off. Compute them anew.</source>
   <translation>ξ et η sont dans le datum « {old} » et la couche dans « {new} ». Ils sont utilisés tels quels et peuvent être faux de plusieurs secondes d'arc. Recalculez-les.</translation>
  </message>
  <message>
   <source>ξ and η are on the datum “{old}”, and are brought to the layer's, “{new}”.</source>
   <translation>ξ et η sont dans le datum « {old} » et sont ramenés à celui de la couche, « {new} ».</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no data beyond a shore. That is taken as sea, of height 0 and unknown depth. If it is land, set “{label}”.</source>
   <translation>La couche « {layer} » n'a pas de données au-delà d'un rivage. Cette zone est considérée comme la mer, d'altitude 0 et de profondeur inconnue. S'il s'agit de terre, cochez « {label} ».</translation>
  </message>
  <message>
   <source>Layer “{layer}” seems to hold the sea floor, down to {depth:.0f} m or more.</source>
   <translation>La couche « {layer} » semble contenir le fond marin, jusqu'à {depth:.0f} m ou plus.</translation>
  </message>
  <message>
   <source>It is put under water. If it is dry land, set “{label}”.</source>
   <translation>Il est considéré comme immergé. S'il s'agit de terre ferme, cochez « {label} ».</translation>
  </message>
  <message>
   <source>It counts as a dry basin, which can cost several arcseconds at a coast. If it is the sea, set “{label}” (SEA).</source>
   <translation>Il compte comme un bassin à sec, ce qui peut coûter plusieurs secondes d'arc sur une côte. S'il s'agit de la mer, cochez « {label} » (SEA).</translation>
  </message>
  <message>
   <source>ξ and η hold the terrain part only, but are used as the total, which can differ by 10″ and more. Run “All in one: total deflections” on the points first.</source>
   <translation>ξ et η ne contiennent que la part topographique, mais sont utilisés comme déviation totale, qui peut en différer de 10″ et plus. Exécutez d'abord « Calcul tout-en-un : déviations totales » sur les points.</translation>
  </message>
  <message>
   <source>xi_sd, eta_sd and corr_len cannot be negative.</source>
   <translation>xi_sd, eta_sd et corr_len ne peuvent pas être négatifs.</translation>
  </message>
  <message>
   <source>No value in “corr_len”, so the errors are taken to be correlated over {length:.0f} m.</source>
   <translation>Pas de valeur dans « corr_len » ; les erreurs sont donc supposées corrélées sur {length:.0f} m.</translation>
  </message>
  <message>
   <source>Geodetic datum</source>
   <translation>Datum géodésique</translation>
  </message>
  <message>
   <source>Ellipsoid</source>
   <translation>Ellipsoïde</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no heights: its points stand on the DEM.</source>
   <translation>La couche « {layer} » n'a pas d'altitudes : ses points sont posés sur le MNT.</translation>
  </message>
  <message>
   <source>Outside the DEM “{dem}”.</source>
   <translation>Hors du MNT « {dem} ».</translation>
  </message>
  <message>
   <source>East and north seem to be swapped.</source>
   <translation>L'est et le nord semblent intervertis.</translation>
  </message>
  <message>
   <source>Check the CRS of both layers.</source>
   <translation>Vérifiez le SCR des deux couches.</translation>
  </message>
  <message>
   <source>The DEM “{dem}” has no data there.</source>
   <translation>Le MNT « {dem} » n'a pas de données à cet endroit.</translation>
  </message>
  <message>
   <source>Only the far DEM “{dem}” has heights there, so the result is as coarse as it is.</source>
   <translation>Seul le MNT lointain « {dem} » a des altitudes à cet endroit ; le résultat est donc aussi grossier que lui.</translation>
  </message>
  <message>
   <source>The height is up to {gap:.0f} m from the DEM and is used as given.</source>
   <translation>L'altitude s'écarte du MNT jusqu'à {gap:.0f} m et est utilisée telle quelle.</translation>
  </message>
  <message>
   <source>One of the two seems to be in feet: check the units of the heights.</source>
   <translation>L'un des deux semble être en pieds : vérifiez les unités des altitudes.</translation>
  </message>
  <message>
   <source>That is right in a tunnel or on a sharp summit; otherwise check the heights.</source>
   <translation>C'est normal dans un tunnel ou sur un sommet aigu ; sinon, vérifiez les altitudes.</translation>
  </message>
  <message>
   <source>Layer “{layer}”, {name}: nearest to the terrain's edge, it limits the radius of all stations to {radius:.0f} m.</source>
   <translation>Couche « {layer} », {name} : ce point, le plus proche du bord du terrain, limite le rayon de toutes les stations à {radius:.0f} m.</translation>
  </message>
  <message>
   <source>Low coverage: the DEM fills as little as {share:.0%} of the disc of radius {radius:.0f} m. The attraction of the missing terrain is not in the result. Add a far DEM; “Download a DEM” fetches one.</source>
   <translation>Couverture faible : le MNT ne remplit parfois que {share:.0%} du disque de rayon {radius:.0f} m. L'attraction du terrain manquant est absente du résultat. Ajoutez un MNT lointain ; « Télécharger un MNT » en fournit un.</translation>
  </message>
  <message>
   <source>The points have no ξ and η, so there is only a result without deflections. Choose a DEM to have them computed.</source>
   <translation>Les points n'ont pas de ξ et η ; il n'y a donc qu'un résultat sans déviations. Choisissez un MNT pour les faire calculer.</translation>
  </message>
  <message>
   <source>With a DEM, points without xi and eta get total deflections from the built-in EGM2008 and the terrain; new points are placed first. Given values stay. The DEM should reach 25 km beyond the survey.</source>
   <translation>Avec un MNT, les points sans xi et eta reçoivent des déviations totales issues de l'EGM2008 intégré et du terrain ; les nouveaux points sont d'abord positionnés. Les valeurs fournies sont conservées. Le MNT devrait s'étendre à 25 km au-delà du levé.</translation>
  </message>
  <message>
   <source>All points have ξ and η, so the DEM is not used.</source>
   <translation>Tous les points ont ξ et η ; le MNT n'est donc pas utilisé.</translation>
  </message>
  <message>
   <source>Not stated</source>
   <translation>Non indiqué</translation>
  </message>
  <message>
   <source>±{least:.2f}″ to ±{most:.2f}″</source>
   <translation>±{least:.2f}″ à ±{most:.2f}″</translation>
  </message>
  <message>
   <source>Given deflections</source>
   <translation>Déviations fournies</translation>
  </message>
  <message>
   <source>Error of the given ξ and η</source>
   <translation>Écart-type des ξ et η fournis</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no CRS or no point with coordinates, so the survey cannot be placed on the DEM. Set its CRS and give known points, or leave the DEM out.</source>
   <translation>La couche « {layer} » n'a pas de SCR ou aucun point doté de coordonnées ; le levé ne peut donc pas être placé sur le MNT. Définissez son SCR et fournissez des points connus, ou omettez le MNT.</translation>
  </message>
  <message>
   <source>These stations cannot be placed on the DEM: {names}. That takes two known points, or one with an azimuth and a distance, and sights that tie the stations to them.</source>
   <translation>Ces stations ne peuvent pas être placées sur le MNT : {names}. Il faut pour cela deux points connus, ou un seul avec un azimut et une distance, et des visées qui y rattachent les stations.</translation>
  </message>
  <message>
   <source>{count} targets that are no stations take the deflection of a point nearby.</source>
   <translation>{count} points visés qui ne sont pas des stations prennent la déviation d'un point voisin.</translation>
  </message>
  <message>
   <source>No point has a height other than 0, so all are taken to stand on the DEM.</source>
   <translation>Aucun point n'a d'altitude autre que 0 ; tous sont donc supposés situés sur le MNT.</translation>
  </message>
  <message>
   <source>Only one of ξ and η is given at {names}, so both are computed.</source>
   <translation>Seul ξ ou η est fourni en {names} ; les deux sont donc calculés.</translation>
  </message>
  <message>
   <source>Points with computed deflections</source>
   <translation>Points avec déviations calculées</translation>
  </message>
  <message>
   <source>Points that take the geoid's slope</source>
   <translation>Points qui prennent la pente du géoïde</translation>
  </message>
  <message>
   <source>No ξ and η at {names}: those of the nearest point are used.</source>
   <translation>Pas de ξ et η en {names} : ceux du point le plus proche sont utilisés.</translation>
  </message>
  <message>
   <source>The ± is too small: {names} have no deflection with an error of their own.</source>
   <translation>Le ± est trop petit : {names} n'ont pas de déviation dotée de son propre écart-type.</translation>
  </message>
  <message>
   <source>The field h_type (ellipsoidal or levelled) overrides the kind of a point's height. height is of the chosen kind, h_ellips is above the layer's ellipsoid, and h_level is that minus the geoid: the raster, else the built-in one with the DEM. height_dif then counts as a difference of h_level, so raw levelling needs its orthometric or normal correction.</source>
   <translation>Le champ h_type (ellipsoidal ou levelled) impose le type d'altitude d'un point. height est du type choisi, h_ellips est au-dessus de l'ellipsoïde de la couche, et h_level est cette hauteur moins le géoïde : le raster, sinon le géoïde intégré avec le MNT. height_dif compte alors comme une différence de h_level ; un nivellement brut nécessite donc sa correction orthométrique ou normale.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no CRS or no point with coordinates, which a geoid and heights of both kinds need. Set its CRS and give known points.</source>
   <translation>La couche « {layer} » n'a pas de SCR ou aucun point doté de coordonnées, ce qu'exigent un géoïde et des altitudes des deux types. Définissez son SCR et fournissez des points connus.</translation>
  </message>
  <message>
   <source>GNSS vectors meet levelled heights, but the net has no place on the Earth, so the geoid counts as flat. That costs up to 5 cm per kilometre in mountains.</source>
   <translation>Des vecteurs GNSS côtoient des altitudes nivelées, mais le réseau n'est pas localisé sur la Terre ; le géoïde est donc considéré comme plat. Cela coûte jusqu'à 5 cm par kilomètre en montagne.</translation>
  </message>
  <message>
   <source>The field “h_type” must hold ellipsoidal or levelled.</source>
   <translation>Le champ « h_type » doit contenir ellipsoidal ou levelled.</translation>
  </message>
  <message>
   <source>There is no geoid height at {names}.</source>
   <translation>Il n'y a pas de hauteur du géoïde en {names}.</translation>
  </message>
  <message>
   <source>{names}: no position, so the geoid height is that of a neighbour.</source>
   <translation>{names} : sans position, la hauteur du géoïde est celle d'un point voisin.</translation>
  </message>
  <message>
   <source>Without ξ, η or a DEM, the angles are reduced by the geoid's slope. In mountains that is several arcseconds off the plumb line at the surface.</source>
   <translation>Sans ξ, η ni MNT, les angles sont réduits avec la pente du géoïde. En montagne, elle s'écarte de plusieurs secondes d'arc de la ligne d'aplomb en surface.</translation>
  </message>
  <message>
   <source>Geoid</source>
   <translation>Géoïde</translation>
  </message>
  <message>
   <source>Unknown, so there is only one kind of height</source>
   <translation>Inconnu ; il n'y a donc qu'un type d'altitude</translation>
  </message>
  <message>
   <source>Shape of the geoid</source>
   <translation>Forme du géoïde</translation>
  </message>
  <message>
   <source>Level of the geoid</source>
   <translation>Niveau du géoïde</translation>
  </message>
  <message>
   <source>GNSS and levelled heights are tied by the built-in geoid, which errs by about {error:.0f} mm per kilometre here. Give a national geoid, or a DEM.</source>
   <translation>Les hauteurs GNSS et les altitudes nivelées sont reliées par le géoïde intégré, dont l'erreur est ici d'environ {error:.0f} mm par kilomètre. Fournissez un géoïde national ou un MNT.</translation>
  </message>
  <message>
   <source>The levelled lines span {climb:.0f} m of height. Raw levelling needs its orthometric or normal correction there: centimetres, or more in mountains.</source>
   <translation>Les lignes nivelées couvrent {climb:.0f} m de dénivelée. Un nivellement brut y nécessite sa correction orthométrique ou normale : des centimètres, ou plus en montagne.</translation>
  </message>
  <message>
   <source>From the deflections along the sights</source>
   <translation>D'après les déviations le long des visées</translation>
  </message>
  <message>
   <source>Flat: ellipsoidal heights may be off by 5 cm per kilometre in mountains</source>
   <translation>Plat : les hauteurs ellipsoïdales peuvent être fausses de 5 cm par kilomètre en montagne</translation>
  </message>
  <message>
   <source>Built-in model with the DEM</source>
   <translation>Modèle intégré avec le MNT</translation>
  </message>
  <message>
   <source>Built-in model</source>
   <translation>Modèle intégré</translation>
  </message>
  <message>
   <source>{source}, ±{error:.0f} mm per km</source>
   <translation>{source}, ±{error:.0f} mm par km</translation>
  </message>
  <message>
   <source>{level:.3f} m at {name}</source>
   <translation>{level:.3f} m en {name}</translation>
  </message>
  <message>
   <source>{at}, as given</source>
   <translation>{at}, comme indiqué</translation>
  </message>
  <message>
   <source>{at}; control of both kinds puts it {offset} m above the global geoid</source>
   <translation>{at} ; les points d'appui des deux types le placent à {offset} m au-dessus du géoïde global</translation>
  </message>
  <message>
   <source>Heights are converted by a global geoid, which may lie {error:.1f} m off the height datum, and the observations do not tell by how much. Give the geoid height or a national geoid, or connect control of both kinds.</source>
   <translation>Les altitudes sont converties par un géoïde global, qui peut s'écarter de {error:.1f} m de la référence altimétrique, et les observations n'indiquent pas de combien. Fournissez la hauteur du géoïde ou un géoïde national, ou rattachez des points d'appui des deux types.</translation>
  </message>
  <message>
   <source>{at}, ±{error:.2f} m against the height datum; converted heights share that error</source>
   <translation>{at}, ±{error:.2f} m par rapport à la référence altimétrique ; les altitudes converties partagent cette erreur</translation>
  </message>
  <message>
   <source>The ends have heights of different kinds, which set the geoid's level ({offset:+.3f} m), so nothing checks the heights. Give the geoid height or a national geoid for a check.</source>
   <translation>Les extrémités ont des altitudes de types différents, qui fixent le niveau du géoïde ({offset:+.3f} m) ; rien ne contrôle donc les altitudes. Fournissez la hauteur du géoïde ou un géoïde national pour un contrôle.</translation>
  </message>
  <message>
   <source>The control puts the geoid {offset:+.1f} m from the global one, which no height datum explains. Check h_type and the frame of the GNSS heights.</source>
   <translation>Les points d'appui placent le géoïde à {offset:+.1f} m du géoïde global, ce qu'aucune référence altimétrique n'explique. Vérifiez h_type et le référentiel des hauteurs GNSS.</translation>
  </message>
  <message>
   <source>Observations</source>
   <translation>Observations</translation>
  </message>
  <message>
   <source>Points</source>
   <translation>Points</translation>
  </message>
  <message>
   <source>Azimuths are grid bearings</source>
   <translation>Les azimuts sont des gisements</translation>
  </message>
  <message>
   <source>Latitude of points without a CRS, for gyro azimuths (degrees)</source>
   <translation>Latitude des points sans SCR, pour les azimuts gyroscopiques (degrés)</translation>
  </message>
  <message>
   <source>Refraction coefficient</source>
   <translation>Coefficient de réfraction</translation>
  </message>
  <message>
   <source>The known heights are</source>
   <translation>Les altitudes connues sont</translation>
  </message>
  <message>
   <source>Ellipsoidal (GNSS)</source>
   <translation>Ellipsoïdales (GNSS)</translation>
  </message>
  <message>
   <source>Levelled</source>
   <translation>Nivelée</translation>
  </message>
  <message>
   <source>Geoid height at the first known point (m)</source>
   <translation>Hauteur du géoïde au premier point connu (m)</translation>
  </message>
  <message>
   <source>The heights are levelled heights.</source>
   <translation>Il s'agit d'altitudes nivelées.</translation>
  </message>
  <message>
   <source>The heights are ellipsoidal heights.</source>
   <translation>Il s'agit de hauteurs ellipsoïdales.</translation>
  </message>
  <message>
   <source>No geoid height is given. Each 6.4 m of it changes lengths by 1 mm per kilometre.</source>
   <translation>Aucune hauteur du géoïde n'est indiquée. Chaque tranche de 6,4 m de celle-ci modifie les longueurs de 1 mm par kilomètre.</translation>
  </message>
  <message>
   <source>Nothing orients the sights, so the deflections cannot be applied. Give an azimuth, or the positions of two points.</source>
   <translation>Rien n'oriente les visées ; les déviations de la verticale ne peuvent donc pas être appliquées. Donnez un azimut, ou la position de deux points.</translation>
  </message>
  <message>
   <source>A held point needs its coordinates.</source>
   <translation>Un point fixe doit avoir ses coordonnées.</translation>
  </message>
  <message>
   <source>The height is marked as held but not given, so it is not held.</source>
   <translation>L'altitude est marquée comme fixe, mais n'est pas fournie ; elle n'est donc pas fixée.</translation>
  </message>
  <message>
   <source>Grid bearings count clockwise from the axis that points south.</source>
   <translation>Les gisements se comptent dans le sens horaire à partir de l'axe dirigé vers le sud.</translation>
  </message>
  <message>
   <source>The latitude comes from the CRS, so the given one is not used.</source>
   <translation>La latitude provient du SCR ; celle qui est indiquée n'est donc pas utilisée.</translation>
  </message>
  <message>
   <source>Without a CRS the meridians count as parallel. For a wide net, set the CRS.</source>
   <translation>Sans SCR, les méridiens sont considérés comme parallèles. Pour un réseau étendu, définissez le SCR.</translation>
  </message>
  <message>
   <source>The azimuths need Laplace's term η tan φ, but layer “{layer}” has no CRS or no point with coordinates. Set its CRS, or give the latitude (LATITUDE).</source>
   <translation>Les azimuts nécessitent le terme de Laplace η tan φ, mais la couche « {layer} » n'a pas de SCR ou aucun point avec des coordonnées. Définissez son SCR ou indiquez la latitude (LATITUDE).</translation>
  </message>
  <message>
   <source>No control orients these sights, so the azimuth set in the field does.</source>
   <translation>Aucun point d'appui n'oriente ces visées ; l'azimut introduit sur le terrain les oriente donc.</translation>
  </message>
  <message>
   <source>Azimuths set in the field that are not needed to orient: {count}.</source>
   <translation>Azimuts introduits sur le terrain et inutiles à l'orientation : {count}.</translation>
  </message>
  <message>
   <source>No id, so no sight can refer to it.</source>
   <translation>Pas d'identifiant ; aucune visée ne peut donc s'y référer.</translation>
  </message>
  <message>
   <source>The id is used more than once.</source>
   <translation>L'identifiant est utilisé plusieurs fois.</translation>
  </message>
  <message>
   <source>The observations name “{name}” and the points “{other}”. They count as two points.</source>
   <translation>Les observations citent « {name} » et les points « {other} ». Ils comptent comme deux points distincts.</translation>
  </message>
  <message>
   <source>These sights are already reduced for deflections. Use the table as it was measured.</source>
   <translation>Ces visées sont déjà corrigées des déviations. Utilisez la table telle qu'elle a été mesurée.</translation>
  </message>
  <message>
   <source>Layer “{layer}” needs a projected CRS with true scale and x to the east for this. Reproject it.</source>
   <translation>Pour cela, la couche « {layer} » doit avoir un SCR projeté à l'échelle vraie, avec x vers l'est. Reprojetez-la.</translation>
  </message>
  <message>
   <source>The field “{field}” must hold en, h or enh.</source>
   <translation>Le champ « {field} » doit contenir en, h ou enh.</translation>
  </message>
  <message>
   <source>The sights of this line differ by centimetres or more, and are averaged. Check them.</source>
   <translation>Les visées de cette ligne diffèrent de quelques centimètres ou plus, et sont moyennées. Vérifiez-les.</translation>
  </message>
  <message>
   <source>The set-ups at {names} give angles over 1′ apart, which are averaged.</source>
   <translation>Les mises en station en {names} donnent des angles qui diffèrent de plus de 1′ ; ils sont moyennés.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no features. Check its filter and selection.</source>
   <translation>La couche « {layer} » n'a aucune entité. Vérifiez son filtre et sa sélection.</translation>
  </message>
  <message>
   <source>“{file}” cannot be read: {reason}</source>
   <translation>Impossible de lire « {file} » : {reason}</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no field “{field}”. Its fields are: {fields}.</source>
   <translation>La couche « {layer} » n'a pas de champ « {field} ». Ses champs sont : {fields}.</translation>
  </message>
  <message>
   <source>Layer “{layer}”, field “{field}”: the comma in “{value}” is read as a decimal mark. If it separates thousands, remove it.</source>
   <translation>Couche « {layer} », champ « {field} » : la virgule de « {value} » est lue comme séparateur décimal. Si elle sépare les milliers, supprimez-la.</translation>
  </message>
  <message>
   <source>Field “{field}” holds text that is no number, such as “{value}”.</source>
   <translation>Le champ « {field} » contient du texte qui n'est pas un nombre, par exemple « {value} ».</translation>
  </message>
  <message>
   <source>Field “{field}” holds values that are no angle in its unit, such as “{value}”.</source>
   <translation>Le champ « {field} » contient des valeurs qui ne sont pas des angles dans son unité, par exemple « {value} ».</translation>
  </message>
  <message>
   <source>No value in “{field}”; {value:.3g} is used.</source>
   <translation>Pas de valeur dans « {field} » ; la valeur {value:.3g} est utilisée.</translation>
  </message>
  <message>
   <source>Layer “{layer}” leaves out {count} rows of its file, because QGIS cannot read their coordinates.</source>
   <translation>La couche « {layer} » omet {count} lignes de son fichier, car QGIS ne peut pas lire leurs coordonnées.</translation>
  </message>
  <message>
   <source>Layer “{layer}” is saved as UTF-16. Add it as a delimited text layer with that encoding, or use “Import observations”.</source>
   <translation>La couche « {layer} » est enregistrée en UTF-16. Ajoutez-la comme couche de texte délimité avec cet encodage, ou utilisez « Importer des observations ».</translation>
  </message>
  <message>
   <source>Layer “{layer}” lies much farther from the model and the terrain than their errors explain, and is used all the same. Check its signs, its unit, and that its deflections are on the datum of its CRS.</source>
   <translation>La couche « {layer} » s'écarte du modèle et du terrain bien plus que leurs erreurs ne l'expliquent, et est utilisée malgré tout. Vérifiez ses signes, son unité, et que ses déviations sont dans le datum de son SCR.</translation>
  </message>
  <message>
   <source>Suspected blunder: h_ellips minus h_level is {value:.3f} m off what the other benchmarks give. It is left out.</source>
   <translation>Faute présumée : h_ellips moins h_level s'écarte de {value:.3f} m de ce que donnent les autres repères. Le repère est écarté.</translation>
  </message>
  <message>
   <source>These benchmarks disagree with each other by more than their errors explain.</source>
   <translation>Ces repères divergent entre eux plus que leurs écarts-types ne l'expliquent.</translation>
  </message>
  <message>
   <source>No geoid height could be computed there.</source>
   <translation>Aucune hauteur du géoïde n'a pu être calculée à cet endroit.</translation>
  </message>
  <message>
   <source>The benchmarks lie {offset:.1f} m off the geoid, which no height datum does, and the results follow them. Check the two fields, their unit and “{label}”.</source>
   <translation>Les repères s'écartent de {offset:.1f} m du géoïde, ce que ne fait aucune référence altimétrique, et les résultats les suivent. Vérifiez les deux champs, leur unité et « {label} ».</translation>
  </message>
  <message>
   <source>{model} and the DEM</source>
   <translation>{model} et le MNT</translation>
  </message>
  <message>
   <source>{geoid}, fitted to {count} benchmarks</source>
   <translation>{geoid}, ajusté sur {count} repères</translation>
  </message>
  <message>
   <source>±{absolute:.2f} m absolute; differences ±{slope:.0f} mm per kilometre</source>
   <translation>±{absolute:.2f} m en absolu ; différences ±{slope:.0f} mm par kilomètre</translation>
  </message>
  <message>
   <source>A national height datum lies decimetres off any global geoid.</source>
   <translation>Une référence altimétrique nationale s'écarte de quelques décimètres de tout géoïde global.</translation>
  </message>
  <message>
   <source>Quasigeoid</source>
   <translation>Quasi-géoïde</translation>
  </message>
  <message>
   <source>Error of the geoid heights</source>
   <translation>Écart-type des hauteurs du géoïde</translation>
  </message>
  <message>
   <source>Global models are poorer in much of Asia, Africa, South America and Antarctica, where they lack fine gravity data. The stated error assumes 2″ for that, which is not measured. Add control points if you can.</source>
   <translation>Les modèles globaux sont moins bons dans une grande partie de l'Asie, de l'Afrique, de l'Amérique du Sud et de l'Antarctique, où les données gravimétriques fines leur manquent. L'écart-type indiqué suppose 2″ à ce titre, valeur non mesurée. Ajoutez des points d'appui si possible.</translation>
  </message>
  <message>
   <source>The terrain ends too soon, which costs up to {error:.1f}″. The DEM or a far DEM, and the radius, should reach 25 km beyond the site. “Download a DEM” fetches one.</source>
   <translation>Le terrain s'arrête trop tôt, ce qui coûte jusqu'à {error:.1f}″. Le MNT ou un MNT lointain, ainsi que le rayon, devraient s'étendre à 25 km au-delà du site. « Télécharger un MNT » en fournit un.</translation>
  </message>
  <message>
   <source>There is no DEM, so all terrain finer than the global model is missing. In mountains that costs 5″ and more; the stated errors allow for it. “Download a DEM” fetches one.</source>
   <translation>Il n'y a pas de MNT ; tout le terrain plus fin que le modèle global manque donc. En montagne, cela coûte 5″ et plus ; les écarts-types indiqués en tiennent compte. « Télécharger un MNT » en fournit un.</translation>
  </message>
  <message>
   <source>No height and no DEM, so sea level is used.</source>
   <translation>Ni altitude ni MNT ; le niveau de la mer est donc utilisé.</translation>
  </message>
  <message>
   <source>{name} to degree {degree}</source>
   <translation>{name} jusqu'au degré {degree}</translation>
  </message>
  <message>
   <source>No DEM</source>
   <translation>Pas de MNT</translation>
  </message>
  <message>
   <source>{names}, reaching {reach:.1f} km beyond the stations; used within {radius:g} km</source>
   <translation>{names}, jusqu'à {reach:.1f} km au-delà des stations ; utilisé dans un rayon de {radius:g} km</translation>
  </message>
  <message>
   <source>±{least:.2f}″ to ±{most:.2f}″, correlated over {length:.1f} km</source>
   <translation>±{least:.2f}″ à ±{most:.2f}″, avec corrélation sur {length:.1f} km</translation>
  </message>
  <message>
   <source>Error of ξ and η</source>
   <translation>Écart-type de ξ et η</translation>
  </message>
  <message>
   <source>The CRS of layer “{layer}” says that Z is a depth.</source>
   <translation>Le SCR de la couche « {layer} » indique que Z est une profondeur.</translation>
  </message>
  <message>
   <source>Heights of layer “{layer}” are read and written in “{unit}”, as its CRS says. QGIS may drop that from the outputs' CRS: set “{label}” when you go on with them.</source>
   <translation>Les altitudes de la couche « {layer} » sont lues et écrites en « {unit} », comme l'indique son SCR. QGIS peut omettre cela du SCR des sorties : renseignez « {label} » lorsque vous les réutilisez.</translation>
  </message>
  <message>
   <source>Deflection</source>
   <translation>Déviation</translation>
  </message>
  <message>
   <source>The server has no tile for this area, such as {address}. Check the server's address and the layer's CRS. The open sea has no tiles.</source>
   <translation>Le serveur n'a aucune tuile pour cette zone, par exemple {address}. Vérifiez l'adresse du serveur et le SCR de la couche. La haute mer n'a pas de tuiles.</translation>
  </message>
  <message>
   <source>From the cache: {name}</source>
   <translation>Depuis le cache : {name}</translation>
  </message>
  <message>
   <source>Downloaded: {name}</source>
   <translation>Téléchargé : {name}</translation>
  </message>
  <message>
   <source>{name} has fewer cells than the published tile.</source>
   <translation>{name} a moins de cellules que la tuile publiée.</translation>
  </message>
  <message>
   <source>{address} could not be downloaded in {count} attempts. {reason} Check the connection and QGIS's network settings, then run again.</source>
   <translation>Impossible de télécharger {address} en {count} tentatives. {reason} Vérifiez la connexion et les paramètres réseau de QGIS, puis relancez.</translation>
  </message>
  <message>
   <source>The answer is too large for a tile.</source>
   <translation>La réponse est trop volumineuse pour une tuile.</translation>
  </message>
  <message>
   <source>The server answered with status {status}.</source>
   <translation>Le serveur a répondu avec le statut {status}.</translation>
  </message>
  <message>
   <source>The server did not answer within QGIS's network timeout.</source>
   <translation>Le serveur n'a pas répondu dans le délai réseau de QGIS.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no band 2. If η is a file of its own, give it as “{label}”.</source>
   <translation>La couche « {layer} » n'a pas de bande 2. Si η est dans un fichier distinct, indiquez-le dans « {label} ».</translation>
  </message>
  <message>
   <source>Both ξ and η are read from band {band}.</source>
   <translation>ξ et η sont tous deux lus dans la bande {band}.</translation>
  </message>
  <message>
   <source>By the descriptions in layer “{layer}”, ξ is band {xi} and η is band {eta}.</source>
   <translation>D'après les descriptions de la couche « {layer} », ξ est la bande {xi} et η la bande {eta}.</translation>
  </message>
  <message>
   <source>Layer “{layer}” says that it holds the other component. Swap the two grids.</source>
   <translation>La couche « {layer} » indique qu'elle contient l'autre composante. Intervertissez les deux grilles.</translation>
  </message>
  <message>
   <source>Layer “{layer}” is an NTv2 file, which does not say where ξ and η are. Choose their bands: AUSGeoid has them in 2 and 3.</source>
   <translation>La couche « {layer} » est un fichier NTv2, qui n'indique pas où sont ξ et η. Choisissez leurs bandes : pour AUSGeoid, ce sont 2 et 3.</translation>
  </message>
  <message>
   <source>Layer “{layer}” is read as AUSGeoid: ξ is band 2 and η is band 3.</source>
   <translation>La couche « {layer} » est lue comme AUSGeoid : ξ est la bande 2 et η la bande 3.</translation>
  </message>
  <message>
   <source>Extent</source>
   <translation>Emprise</translation>
  </message>
  <message>
   <source>Resolution in metres (empty: the DEM's cells)</source>
   <translation>Résolution en mètres (vide : les cellules du MNT)</translation>
  </message>
  <message>
   <source>Deflection grid</source>
   <translation>Grille de déviations</translation>
  </message>
  <message>
   <source>Arrows</source>
   <translation>Flèches</translation>
  </message>
  <message>
   <source>The extent is empty.</source>
   <translation>L'emprise est vide.</translation>
  </message>
  <message>
   <source>Low coverage: cells within {radius:.0f} m of the terrain's edge lack the attraction of what lies beyond. Add a far DEM, or choose a smaller extent. “Download a DEM” fetches one.</source>
   <translation>Couverture faible : il manque aux cellules situées à moins de {radius:.0f} m du bord du terrain l'attraction de ce qui se trouve au-delà. Ajoutez un MNT lointain, ou choisissez une emprise plus petite. « Télécharger un MNT » fournit un MNT.</translation>
  </message>
  <message>
   <source>The grid is a GeoTIFF, so its name must end in .tif, unlike “{name}”.</source>
   <translation>La grille est un GeoTIFF ; son nom doit donc se terminer par .tif, contrairement à « {name} ».</translation>
  </message>
  <message>
   <source>The DEM has no data within the extent.</source>
   <translation>Le MNT n'a pas de données dans l'emprise.</translation>
  </message>
  <message>
   <source>The file is cut off or damaged.</source>
   <translation>Le fichier est tronqué ou endommagé.</translation>
  </message>
  <message>
   <source>A tile could not be stored in “{folder}”. Check that the disk has room. {reason}</source>
   <translation>Impossible d'enregistrer une tuile dans « {folder} ». Vérifiez qu'il reste de la place sur le disque. {reason}</translation>
  </message>
  <message>
   <source>The answer is no GeoTIFF.</source>
   <translation>La réponse n'est pas un GeoTIFF.</translation>
  </message>
  <message>
   <source>The file does not have the place and cells of that tile.</source>
   <translation>Le fichier n'a pas la position et les cellules de cette tuile.</translation>
  </message>
  <message>
   <source>The tile “{path}” can no longer be read. Run again.</source>
   <translation>La tuile « {path} » n'est plus lisible. Relancez.</translation>
  </message>
  <message>
   <source>Deflection grid from a DEM</source>
   <translation>Grille de déviations à partir d'un MNT</translation>
  </message>
  <message>
   <source>Computes the deflection on the ground for every cell of a DEM.</source>
   <translation>Calcule la déviation au sol pour chaque cellule d'un MNT.</translation>
  </message>
  <message>
   <source>The total is what “All in one: total deflections” gives without control, on the datum of the DEM's CRS. Bands 3 and 4 hold its errors. The DEM should reach 25 km beyond the extent.</source>
   <translation>La déviation totale est celle que donne « Calcul tout-en-un : déviations totales » sans points d'appui, dans le datum du SCR du MNT. Les bandes 3 et 4 contiennent ses écarts-types. Le MNT devrait s'étendre à 25 km au-delà de l'emprise.</translation>
  </message>
  <message>
   <source>The terrain part lacks the masses beyond the radius and deep in the Earth, which can add ten arcseconds and more.</source>
   <translation>Il manque à la part topographique les masses situées au-delà du rayon et en profondeur, qui peuvent ajouter dix secondes d'arc et plus.</translation>
  </message>
  <message>
   <source>The GeoTIFF has ξ in band 1 and η in band 2. A coarser resolution keeps every n-th cell. Terrain outside the extent still counts.</source>
   <translation>Le GeoTIFF contient ξ dans la bande 1 et η dans la bande 2. Une résolution plus grossière conserve une cellule sur n. Le terrain situé hors de l'emprise exerce toujours son attraction.</translation>
  </message>
  <message>
   <source>Accuracy: for the total, see its error bands. The accurate terrain part is within 0.03″ rms of the sum of all prisms. The linear FFT is a quick look only: in the Alps it is wrong by 1″ rms and by far more at cliffs.</source>
   <translation>Précision : pour la déviation totale, voir ses bandes d'écart-type. La part topographique précise s'accorde avec la somme de tous les prismes à 0,03″ en moyenne quadratique. La FFT linéaire n'est qu'un aperçu : dans les Alpes, elle est fausse de 1″ en moyenne quadratique, et de bien plus près des falaises.</translation>
  </message>
  <message>
   <source>The error grows with the cells: at 1 km it is 0.08″ rms in the Alps.</source>
   <translation>L'erreur croît avec la taille des cellules : à 1 km, elle est de 0,08″ (EMQ) dans les Alpes.</translation>
  </message>
  <message>
   <source>Terrain part only</source>
   <translation>Part topographique seulement</translation>
  </message>
  <message>
   <source>Total deflection</source>
   <translation>Déviation totale</translation>
  </message>
  <message>
   <source>Part of the deflection</source>
   <translation>Part de la déviation</translation>
  </message>
  <message>
   <source>Accurate</source>
   <translation>Précise</translation>
  </message>
  <message>
   <source>Linear FFT (quick look)</source>
   <translation>FFT linéaire (aperçu)</translation>
  </message>
  <message>
   <source>The linear FFT gives the terrain part only. Choose that part, or the accurate method.</source>
   <translation>La FFT linéaire ne donne que la part topographique. Choisissez cette part, ou la méthode précise.</translation>
  </message>
  <message>
   <source>The linear FFT can be wrong by several arcseconds in steep terrain.</source>
   <translation>L'erreur de la FFT linéaire peut atteindre plusieurs secondes d'arc en terrain escarpé.</translation>
  </message>
  <message>
   <source>Download a DEM</source>
   <translation>Télécharger un MNT</translation>
  </message>
  <message>
   <source>Downloads the Copernicus DEM around a layer, for use as DEM or far DEM.</source>
   <translation>Télécharge le Copernicus DEM autour d'une couche, pour servir de MNT ou de MNT lointain.</translation>
  </message>
  <message>
   <source>The GeoTIFF is in WGS 84, with heights in metres above the EGM2008 geoid. They include forests and buildings. A tile that is missing at 30 m is taken at 90 m. One that is missing there too is sea, of height 0.</source>
   <translation>Le GeoTIFF est en WGS 84, avec des altitudes en mètres au-dessus du géoïde EGM2008. Elles incluent forêts et bâtiments. Une tuile absente à 30 m est prise à 90 m. Si elle y manque aussi, c'est la mer, d'altitude 0.</translation>
  </message>
  <message>
   <source>The tiles come from the public copy on AWS, through QGIS's network settings, and are kept in your QGIS profile. Their names tell the server which square degrees you work in. No other algorithm uses the network.</source>
   <translation>Les tuiles proviennent de la copie publique sur AWS, via les paramètres réseau de QGIS, et sont conservées dans votre profil QGIS. Leurs noms révèlent au serveur dans quels degrés carrés vous travaillez. Aucun autre algorithme n'utilise le réseau.</translation>
  </message>
  <message>
   <source>If you pass the DEM on, include the notice from the log or the layer's metadata.</source>
   <translation>Si vous transmettez le MNT, joignez la mention figurant dans le journal ou dans les métadonnées de la couche.</translation>
  </message>
  <message>
   <source>Layer to cover</source>
   <translation>Couche à couvrir</translation>
  </message>
  <message>
   <source>Margin in metres</source>
   <translation>Marge en mètres</translation>
  </message>
  <message>
   <source>Cell size</source>
   <translation>Taille des cellules</translation>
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
   <translation>Serveur (vide : la copie publique sur AWS)</translation>
  </message>
  <message>
   <source>The DEM is a GeoTIFF, so its name must end in .tif, unlike “{name}”.</source>
   <translation>Le MNT est un GeoTIFF ; son nom doit donc se terminer par .tif, contrairement à « {name} ».</translation>
  </message>
  <message>
   <source>The area needs {count} tiles, more than the limit of {limit} at {metres} m. Choose fewer features, a smaller margin or larger cells.</source>
   <translation>La zone nécessite {count} tuiles, plus que la limite de {limit} à {metres} m. Choisissez moins d'entités, une marge plus petite ou des cellules plus grandes.</translation>
  </message>
  <message>
   <source>The server must be a folder's address that begins with https:// or http://, unlike “{server}”.</source>
   <translation>Le serveur doit être l'adresse d'un dossier commençant par https:// ou http://, contrairement à « {server} ».</translation>
  </message>
  <message>
   <source>“{label}” could not be opened.</source>
   <translation>Impossible d'ouvrir « {label} ».</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no features with a geometry.</source>
   <translation>La couche « {layer} » n'a aucune entité dotée d'une géométrie.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has coordinates that are not on the Earth. Check its CRS.</source>
   <translation>La couche « {layer} » a des coordonnées qui ne sont pas sur la Terre. Vérifiez son SCR.</translation>
  </message>
  <message>
   <source>The server's tiles hold no heights for this area.</source>
   <translation>Les tuiles du serveur ne contiennent aucune altitude pour cette zone.</translation>
  </message>
  <message>
   <source>{count} cells have no height in the server's tiles.</source>
   <translation>{count} cellules n'ont pas d'altitude dans les tuiles du serveur.</translation>
  </message>
  <message>
   <source>Missing at 30 m, so interpolated from 90 m: {names}.</source>
   <translation>Absentes à 30 m, donc interpolées à partir de 90 m : {names}.</translation>
  </message>
  <message>
   <source>Not on the server, so taken as sea of height 0: {names}.</source>
   <translation>Absentes du serveur, donc considérées comme mer d'altitude 0 : {names}.</translation>
  </message>
  <message>
   <source>Interpolate deflections to a grid</source>
   <translation>Interpoler les déviations sur une grille</translation>
  </message>
  <message>
   <source>Makes a map of total deflections, with their errors, from control points.</source>
   <translation>Produit une carte des déviations totales, avec leurs écarts-types, à partir de points d'appui.</translation>
  </message>
  <message>
   <source>It works as “Interpolate deflections” does. With a DEM the grid lies on its cells and holds the deflection on the ground. Without one it covers the control, in the control's CRS. The four bands are ξ, η and their errors.</source>
   <translation>L'algorithme fonctionne comme « Interpoler les déviations ». Avec un MNT, la grille est calée sur ses cellules et contient la déviation au sol. Sans MNT, elle couvre les points d'appui, dans leur SCR. Les quatre bandes sont ξ, η et leurs écarts-types.</translation>
  </message>
  <message>
   <source>The deflections are on the control's datum, whatever the grid's CRS.</source>
   <translation>Les déviations sont dans le datum des points d'appui, quel que soit le SCR de la grille.</translation>
  </message>
  <message>
   <source>Accuracy: see the error bands and the report's cross-validation.</source>
   <translation>Précision : voir les bandes d'écarts-types et la validation croisée du rapport.</translation>
  </message>
  <message>
   <source>Sample a deflection grid</source>
   <translation>Échantillonner une grille de déviations</translation>
  </message>
  <message>
   <source>Reads ξ and η from a grid at points, by bilinear interpolation.</source>
   <translation>Lit ξ et η dans une grille en des points, par interpolation bilinéaire.</translation>
  </message>
  <message>
   <source>Bands and unit are those that the file states, unless you change them. Check that the signs of others' grids are as below. Their values are taken as they are, on the grid's datum. A total grid from Plumbline also gives its errors, and is brought to the points' datum.</source>
   <translation>Les bandes et l'unité sont celles qu'indique le fichier, sauf si vous les modifiez. Vérifiez que les signes des grilles de tiers sont ceux indiqués ci-dessous. Leurs valeurs sont prises telles quelles, dans le datum de la grille. Une grille de déviations totales de Plumbline donne aussi ses écarts-types, et est ramenée au datum des points.</translation>
  </message>
  <message>
   <source>Accuracy: the grid's. It holds on the ground only, not in a tunnel.</source>
   <translation>Précision : celle de la grille. Elle ne vaut qu'au sol, pas dans un tunnel.</translation>
  </message>
  <message>
   <source>Band with ξ</source>
   <translation>Bande de ξ</translation>
  </message>
  <message>
   <source>Band with η</source>
   <translation>Bande de η</translation>
  </message>
  <message>
   <source>Arcseconds</source>
   <translation>Secondes d'arc</translation>
  </message>
  <message>
   <source>Radians</source>
   <translation>Radians</translation>
  </message>
  <message>
   <source>Unit of the grid</source>
   <translation>Unité de la grille</translation>
  </message>
  <message>
   <source>Grid of η, if it is a file of its own</source>
   <translation>Grille de η, si elle est dans un fichier distinct</translation>
  </message>
  <message>
   <source>Sampled deflections</source>
   <translation>Déviations échantillonnées</translation>
  </message>
  <message>
   <source>Layer “{layer}” gives deflections above {limit}″. Check its bands and its unit.</source>
   <translation>La couche « {layer} » donne des déviations supérieures à {limit}″. Vérifiez ses bandes et son unité.</translation>
  </message>
  <message>
   <source>Source: {source}</source>
   <translation>Source : {source}</translation>
  </message>
  <message>
   <source>The outputs and their accuracy are those of “Correct a traverse”.</source>
   <translation>Les sorties et leur précision sont celles de « Corriger un cheminement ».</translation>
  </message>
  <message>
   <source>DEM to corrected traverse</source>
   <translation>Du MNT au cheminement corrigé</translation>
  </message>
  <message>
   <source>Computes deflections from a DEM at a traverse's stations, and corrects it.</source>
   <translation>Calcule les déviations aux stations d'un cheminement à partir d'un MNT, puis corrige le cheminement.</translation>
  </message>
  <message>
   <source>Control points and DEM to corrected traverse</source>
   <translation>Des points d'appui et du MNT au cheminement corrigé</translation>
  </message>
  <message>
   <source>Interpolates observed deflections to a traverse's stations, and corrects it.</source>
   <translation>Interpole des déviations observées aux stations d'un cheminement, puis le corrige.</translation>
  </message>
  <message>
   <source>Field book to adjusted network</source>
   <translation>Du carnet de terrain au réseau compensé</translation>
  </message>
  <message>
   <source>Imports a field book and adjusts it: with total deflections, if given a DEM.</source>
   <translation>Importe un carnet de terrain et le compense : avec les déviations totales, si un MNT est fourni.</translation>
  </message>
  <message>
   <source>With a DEM, give the CRS and choose the ellipsoidal model.</source>
   <translation>Avec un MNT, indiquez le SCR et choisissez le modèle ellipsoïdal.</translation>
  </message>
  <message>
   <source>The flat 3-D model needs no CRS but leaves out Earth curvature. For long sights, give the CRS and choose the ellipsoidal model. If the file holds no point, choose a free datum.</source>
   <translation>Le modèle 3D à Terre plate ne nécessite pas de SCR, mais néglige la courbure terrestre. Pour de longues visées, indiquez le SCR et choisissez le modèle ellipsoïdal. Si le fichier ne fixe aucun point, choisissez un datum libre.</translation>
  </message>
  <message>
   <source>The outputs and their accuracy are those of “Adjust a network”.</source>
   <translation>Les sorties et leur précision sont celles de « Compenser un réseau ».</translation>
  </message>
  <message>
   <source>Field book and DEM to adjusted network</source>
   <translation>Du carnet de terrain et du MNT au réseau compensé</translation>
  </message>
  <message>
   <source>Imports a field book, adjusts it to place its points, computes their deflections from a DEM, and adjusts it again with them.</source>
   <translation>Importe un carnet de terrain, le compense pour placer ses points, calcule leurs déviations à partir d'un MNT, puis le compense à nouveau avec celles-ci.</translation>
  </message>
  <message>
   <source>Ready-made models</source>
   <translation>Modèles prêts à l'emploi</translation>
  </message>
  <message>
   <source>To add to gyro azimuths (arcseconds)</source>
   <translation>À ajouter aux azimuts gyroscopiques (secondes d'arc)</translation>
  </message>
  <message>
   <source>To add to distances, per length (ppm)</source>
   <translation>À ajouter aux distances, en proportion de la longueur (ppm)</translation>
  </message>
  <message>
   <source>To add to distances (m)</source>
   <translation>À ajouter aux distances (m)</translation>
  </message>
  <message>
   <source>Estimate the gyro's offset</source>
   <translation>Estimer le décalage du gyroscope</translation>
  </message>
  <message>
   <source>Estimate the scale of distances</source>
   <translation>Estimer l'échelle des distances</translation>
  </message>
  <message>
   <source>Estimate the additive constant of distances</source>
   <translation>Estimer la constante d'addition des distances</translation>
  </message>
  <message>
   <source>Calibration</source>
   <translation>Étalonnage</translation>
  </message>
  <message>
   <source>The point sets differ by up to {plan:.1f} mm in plan and {height:.1f} mm in height.</source>
   <translation>Les écarts entre les ensembles de points atteignent {plan:.1f} mm en planimétrie et {height:.1f} mm en altitude.</translation>
  </message>
  <message>
   <source>Shift, {axis} (m)</source>
   <translation>Translation, {axis} (m)</translation>
  </message>
  <message>
   <source>Scale (ppm)</source>
   <translation>Échelle (ppm)</translation>
  </message>
  <message>
   <source>Turn about the axis {axis} (″)</source>
   <translation>Rotation autour de l'axe {axis} (″)</translation>
  </message>
  <message>
   <source>Centre</source>
   <translation>Centre</translation>
  </message>
  <message>
   <source>Error of a coordinate (mm)</source>
   <translation>Écart-type d'une coordonnée (mm)</translation>
  </message>
  <message>
   <source>Transformation</source>
   <translation>Transformation</translation>
  </message>
  <message>
   <source>Value</source>
   <translation>Valeur</translation>
  </message>
  <message>
   <source>Reference minus transformed point</source>
   <translation>Référence moins point transformé</translation>
  </message>
  <message>
   <source>Adjustment, without the deflections' errors</source>
   <translation>Compensation, sans les erreurs des déviations</translation>
  </message>
  <message>
   <source>Adjustment, with the deflections' errors</source>
   <translation>Compensation, avec les erreurs des déviations</translation>
  </message>
  <message>
   <source>The net has no redundancy, so nothing checks it. Its errors are a priori.</source>
   <translation>Le réseau n'a pas de redondance ; rien ne le contrôle donc. Ses écarts-types sont a priori.</translation>
  </message>
  <message>
   <source>σ0 is {sigma:.2f}; at 95 % it should lie between {low:.2f} and {high:.2f}.</source>
   <translation>σ0 vaut {sigma:.2f} ; à 95 %, il devrait être compris entre {low:.2f} et {high:.2f}.</translation>
  </message>
  <message>
   <source>The global test fails: the observations fit worse than their errors say.</source>
   <translation>Le test global échoue : les observations concordent moins bien que ne l'indiquent leurs écarts-types.</translation>
  </message>
  <message>
   <source>The global test fails: the observations fit better than their errors say.</source>
   <translation>Le test global échoue : les observations concordent mieux que ne l'indiquent leurs écarts-types.</translation>
  </message>
  <message>
   <source>The global test passes.</source>
   <translation>Le test global est réussi.</translation>
  </message>
  <message>
   <source>Datum</source>
   <translation>Datum</translation>
  </message>
  <message>
   <source>Unknowns</source>
   <translation>Inconnues</translation>
  </message>
  <message>
   <source>Datum defect</source>
   <translation>Défaut de datum</translation>
  </message>
  <message>
   <source>Iterations</source>
   <translation>Itérations</translation>
  </message>
  <message>
   <source>Outliers</source>
   <translation>Valeurs aberrantes</translation>
  </message>
  <message>
   <source>Errors of the results</source>
   <translation>Écarts-types des résultats</translation>
  </message>
  <message>
   <source>A posteriori, scaled by σ0</source>
   <translation>A posteriori, multipliés par σ0</translation>
  </message>
  <message>
   <source>A priori</source>
   <translation>A priori</translation>
  </message>
  <message>
   <source>Adjusted points</source>
   <translation>Points compensés</translation>
  </message>
  <message>
   <source>Estimated deflections (″)</source>
   <translation>Déviations estimées (″)</translation>
  </message>
  <message>
   <source>What the deflections change</source>
   <translation>Ce que changent les déviations</translation>
  </message>
  <message>
   <source>Without deflections</source>
   <translation>Sans déviations</translation>
  </message>
  <message>
   <source>With deflections</source>
   <translation>Avec déviations</translation>
  </message>
  <message>
   <source>The ± are one standard deviation, from the deflections alone.</source>
   <translation>Les ± valent un écart-type, dû aux seules déviations.</translation>
  </message>
  <message>
   <source>Shifts of the stations: with deflections minus without</source>
   <translation>Déplacements des stations : avec déviations moins sans déviations</translation>
  </message>
  <message>
   <source>Changes of the distances</source>
   <translation>Variations des distances</translation>
  </message>
  <message>
   <source>Residuals: adjusted minus observed, the worst first</source>
   <translation>Résidus : compensé moins observé, le pire en premier</translation>
  </message>
  <message>
   <source>r is the redundancy number, w the standardised residual.</source>
   <translation>r est la redondance partielle, w le résidu normalisé.</translation>
  </message>
  <message>
   <source>The annex lists all {count} observations.</source>
   <translation>L'annexe énumère la totalité des {count} observations.</translation>
  </message>
  <message>
   <source>Variance components</source>
   <translation>Composantes de la variance</translation>
  </message>
  <message>
   <source>Expected</source>
   <translation>Distribution attendue</translation>
  </message>
  <message>
   <source>Standardised residual</source>
   <translation>Résidu normalisé</translation>
  </message>
  <message>
   <source>Observed</source>
   <translation>Observé</translation>
  </message>
  <message>
   <source>Adjusted</source>
   <translation>Compensé</translation>
  </message>
  <message>
   <source>Residual</source>
   <translation>Résidu</translation>
  </message>
  <message>
   <source>Estimated error</source>
   <translation>Erreur estimée</translation>
  </message>
  <message>
   <source>Detectable bias</source>
   <translation>Biais détectable</translation>
  </message>
  <message>
   <source>Direction</source>
   <translation>Direction</translation>
  </message>
  <message>
   <source>Angle</source>
   <translation>Angle</translation>
  </message>
  <message>
   <source>Azimuth</source>
   <translation>Azimut</translation>
  </message>
  <message>
   <source>Bearing</source>
   <translation>Gisement</translation>
  </message>
  <message>
   <source>Zenith angle</source>
   <translation>Angle zénithal</translation>
  </message>
  <message>
   <source>Slope distance</source>
   <translation>Distance inclinée</translation>
  </message>
  <message>
   <source>Horizontal distance</source>
   <translation>Distance horizontale</translation>
  </message>
  <message>
   <source>Height difference</source>
   <translation>Dénivelée</translation>
  </message>
  <message>
   <source>Trigonometric height</source>
   <translation>Dénivelée trigonométrique</translation>
  </message>
  <message>
   <source>Vector</source>
   <translation>Vecteur</translation>
  </message>
  <message>
   <source>Coordinate</source>
   <translation>Coordonnée</translation>
  </message>
  <message>
   <source>Baseline</source>
   <translation>Ligne de base</translation>
  </message>
  <message>
   <source>Plumb line, east</source>
   <translation>Ligne d'aplomb, est</translation>
  </message>
  <message>
   <source>Plumb line, north</source>
   <translation>Ligne d'aplomb, nord</translation>
  </message>
  <message>
   <source>row {row:.0f}, file line {line}</source>
   <translation>ligne {row:.0f}, ligne {line} du fichier</translation>
  </message>
  <message>
   <source>row {row:.0f}</source>
   <translation>ligne {row:.0f}</translation>
  </message>
  <message>
   <source>Mark them</source>
   <translation>Les marquer</translation>
  </message>
  <message>
   <source>Reject them one by one</source>
   <translation>Les rejeter une à une</translation>
  </message>
  <message>
   <source>Robust estimate</source>
   <translation>Estimation robuste</translation>
  </message>
  <message>
   <source>Rescale the errors by variance components</source>
   <translation>Remettre les écarts-types à l'échelle par les composantes de variance</translation>
  </message>
  <message>
   <source>The adjustment does not converge because of: {names}. Correct that, set “use” to 0 in its row, or choose to reject outliers.</source>
   <translation>La compensation ne converge pas à cause de : {names}. Corrigez cela, mettez « use » à 0 dans la ligne concernée, ou choisissez de rejeter les valeurs aberrantes.</translation>
  </message>
  <message>
   <source>{name}, off by {error:+.3f} {unit}</source>
   <translation>{name}, écart de {error:+.3f} {unit}</translation>
  </message>
  <message>
   <source>Outliers left out: {count}. {names}.</source>
   <translation>Valeurs aberrantes exclues : {count}. {names}.</translation>
  </message>
  <message>
   <source>Outliers, the worst first: {names}. They stay in the adjustment.</source>
   <translation>Valeurs aberrantes, la pire en premier : {names}. Elles restent dans la compensation.</translation>
  </message>
  <message>
   <source>{name} cannot be told apart from {rivals}: any of them may be the wrong one.</source>
   <translation>Impossible de distinguer {name} de {rivals} : chacune de ces observations peut être la fautive.</translation>
  </message>
  <message>
   <source>Most residuals are {spread:.1f} times as large as their errors say, so the limit for outliers is raised as much. Check the errors.</source>
   <translation>La plupart des résidus valent {spread:.1f} fois ce qu'annoncent leurs écarts-types ; le seuil des valeurs aberrantes est donc relevé d'autant. Vérifiez les écarts-types.</translation>
  </message>
  <message>
   <source>Errors rescaled by variance components: {factors}.</source>
   <translation>Écarts-types remis à l'échelle par les composantes de variance : {factors}.</translation>
  </message>
  <message>
   <source>Outliers left out</source>
   <translation>Valeurs aberrantes exclues</translation>
  </message>
  <message>
   <source>{weak} of {count} observations will be poorly checked, with a redundancy below {limit}.</source>
   <translation>{weak} observations sur {count} seront mal contrôlées, avec une redondance inférieure à {limit}.</translation>
  </message>
  <message>
   <source>The net has no redundancy, so no blunder will show.</source>
   <translation>Le réseau n'a pas de redondance ; aucune faute n'apparaîtra donc.</translation>
  </message>
  <message>
   <source>The weakest position is {name}, with ±{error:.1f} mm.</source>
   <translation>La position la moins précise est celle de {name}, avec ±{error:.1f} mm.</translation>
  </message>
  <message>
   <source>The weakest height is {name}, with ±{error:.1f} mm.</source>
   <translation>L'altitude la moins précise est celle de {name}, avec ±{error:.1f} mm.</translation>
  </message>
  <message>
   <source>Nothing is measured yet: all errors are a priori, one standard deviation.</source>
   <translation>Rien n'est encore mesuré : toutes les erreurs sont a priori, à un écart-type.</translation>
  </message>
  <message>
   <source>The least checked first</source>
   <translation>Les moins contrôlées en premier</translation>
  </message>
  <message>
   <source>Minimal detectable bias</source>
   <translation>Plus petit biais détectable</translation>
  </message>
  <message>
   <source>Semi-major axis (mm)</source>
   <translation>Demi-grand axe (mm)</translation>
  </message>
  <message>
   <source>Semi-minor axis (mm)</source>
   <translation>Demi-petit axe (mm)</translation>
  </message>
  <message>
   <source>Pairs of points for relative errors, such as “A-B, C-D”</source>
   <translation>Paires de points pour les erreurs relatives, par exemple « A-B, C-D »</translation>
  </message>
  <message>
   <source>Relative errors</source>
   <translation>Erreurs relatives</translation>
  </message>
  <message>
   <source>along_sd, across_sd and height_sd are the errors of one point of a pair against the other, in metres; without pairs, of the observed lines. For the breakthrough error, name the two faces. along_dsd, across_dsd and height_dsd are the deflections' share.</source>
   <translation>along_sd, across_sd et height_sd sont les écarts-types d'un point d'une paire par rapport à l'autre, en mètres ; sans paires, ceux des lignes observées. Pour l'écart de percement, nommez les deux fronts de taille. along_dsd, across_dsd et height_dsd sont la part des déviations.</translation>
  </message>
  <message>
   <source>The net does not determine both points, so there is no relative error.</source>
   <translation>Le réseau ne détermine pas les deux points à la fois ; il n'y a donc pas d'erreur relative.</translation>
  </message>
  <message>
   <source>{line}: the relative error is {values}.</source>
   <translation>{line} : l'erreur relative est {values}.</translation>
  </message>
  <message>
   <source>along</source>
   <translation>en long</translation>
  </message>
  <message>
   <source>across</source>
   <translation>en travers</translation>
  </message>
  <message>
   <source>in height</source>
   <translation>en altimétrie</translation>
  </message>
  <message>
   <source>{names}: the points meet in plan, so “along” follows the last legs that lead to them.</source>
   <translation>{names} : les points coïncident en planimétrie ; « en long » suit donc les derniers côtés qui y mènent.</translation>
  </message>
  <message>
   <source>The deflections are weighted, so the net's errors include their share.</source>
   <translation>Les déviations sont pondérées ; les écarts-types du réseau incluent donc leur part.</translation>
  </message>
  <message>
   <source>The relative errors leave out the errors of the deflections.</source>
   <translation>Les erreurs relatives n'incluent pas les erreurs des déviations.</translation>
  </message>
  <message>
   <source>Error across</source>
   <translation>Erreur transversale</translation>
  </message>
  <message>
   <source>The errors are one standard deviation.</source>
   <translation>Les erreurs sont données à un écart-type.</translation>
  </message>
  <message>
   <source>From the net</source>
   <translation>Part du réseau</translation>
  </message>
  <message>
   <source>From the deflections</source>
   <translation>Part des déviations</translation>
  </message>
  <message>
   <source>Total</source>
   <translation>Totale</translation>
  </message>
  <message>
   <source>Along (mm)</source>
   <translation>En long (mm)</translation>
  </message>
  <message>
   <source>Across (mm)</source>
   <translation>En travers (mm)</translation>
  </message>
  <message>
   <source>Height (mm)</source>
   <translation>Altitude (mm)</translation>
  </message>
  <message>
   <source>The pair “{pair}” can be read in two ways. Put spaces around the hyphen between its points.</source>
   <translation>La paire « {pair} » peut se lire de deux façons. Entourez d'espaces le trait d'union entre ses points.</translation>
  </message>
  <message>
   <source>The pair “{pair}” does not name two points of the net. Write pairs as “A-B, C-D”.</source>
   <translation>La paire « {pair} » ne nomme pas deux points du réseau. Écrivez les paires sous la forme « A-B, C-D ».</translation>
  </message>
  <message>
   <source>Heights</source>
   <translation>Altitudes</translation>
  </message>
  <message>
   <source>Plane</source>
   <translation>Plan</translation>
  </message>
  <message>
   <source>Flat 3-D</source>
   <translation>3D à Terre plate</translation>
  </message>
  <message>
   <source>Ellipsoidal 3-D</source>
   <translation>3D ellipsoïdal</translation>
  </message>
  <message>
   <source>As the points say: held, weighted or free</source>
   <translation>Selon les points : fixe, pondéré ou libre</translation>
  </message>
  <message>
   <source>Free over all points</source>
   <translation>Libre sur tous les points</translation>
  </message>
  <message>
   <source>Free over the points marked in “datum”</source>
   <translation>Libre sur les points marqués dans « datum »</translation>
  </message>
  <message>
   <source>One point and one azimuth</source>
   <translation>Un point et un azimut</translation>
  </message>
  <message>
   <source>From the observations</source>
   <translation>D'après les observations</translation>
  </message>
  <message>
   <source>Refraction</source>
   <translation>Réfraction</translation>
  </message>
  <message>
   <source>As given</source>
   <translation>Telle qu'indiquée</translation>
  </message>
  <message>
   <source>Estimated for the net</source>
   <translation>Estimée pour le réseau</translation>
  </message>
  <message>
   <source>Estimated per station</source>
   <translation>Estimée par station</translation>
  </message>
  <message>
   <source>Held</source>
   <translation>Fixes</translation>
  </message>
  <message>
   <source>Weighted and estimated</source>
   <translation>Pondérées et estimées</translation>
  </message>
  <message>
   <source>Plane model: reduce directions and distances to the grid</source>
   <translation>Modèle plan : réduire les directions et les distances au plan de projection</translation>
  </message>
  <message>
   <source>One point and one azimuth: the held point</source>
   <translation>Un point et un azimut : le point fixe</translation>
  </message>
  <message>
   <source>The point whose bearing from it stays, if no azimuth is observed</source>
   <translation>Le point dont le gisement depuis le point fixe est conservé, si aucun azimut n'est observé</translation>
  </message>
  <message>
   <source>Error of a direction (arcseconds)</source>
   <translation>Écart-type d'une direction (secondes d'arc)</translation>
  </message>
  <message>
   <source>Error of a zenith angle (arcseconds)</source>
   <translation>Écart-type d'un angle zénithal (secondes d'arc)</translation>
  </message>
  <message>
   <source>Error of an azimuth (arcseconds)</source>
   <translation>Écart-type d'un azimut (secondes d'arc)</translation>
  </message>
  <message>
   <source>Error of a distance (m)</source>
   <translation>Écart-type d'une distance (m)</translation>
  </message>
  <message>
   <source>Error of levelling (m over 1 km)</source>
   <translation>Écart-type du nivellement (m sur 1 km)</translation>
  </message>
  <message>
   <source>Error of a distance, added per length (ppm)</source>
   <translation>Écart-type d'une distance, part ajoutée selon la longueur (ppm)</translation>
  </message>
  <message>
   <source>Error of centring (m)</source>
   <translation>Écart-type de centrage (m)</translation>
  </message>
  <message>
   <source>Model, from the observations: {name}.</source>
   <translation>Modèle, d'après les observations : {name}.</translation>
  </message>
  <message>
   <source>Directions and distances are taken as measured, and reduced to the grid.</source>
   <translation>Les directions et les distances sont prises telles que mesurées, puis réduites à la projection.</translation>
  </message>
  <message>
   <source>Earth-centred baselines need the ellipsoidal model, and points with a CRS.</source>
   <translation>Les lignes de base géocentriques nécessitent le modèle ellipsoïdal et des points avec un SCR.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no CRS or no point with coordinates, which the ellipsoid needs. Set its CRS, or choose the flat 3-D or the plane model.</source>
   <translation>La couche « {layer} » n'a pas de SCR ou aucun point doté de coordonnées, ce qu'exige l'ellipsoïde. Définissez son SCR, ou choisissez le modèle 3D à Terre plate ou le modèle plan.</translation>
  </message>
  <message>
   <source>Only the ellipsoidal model can estimate refraction.</source>
   <translation>Seul le modèle ellipsoïdal peut estimer la réfraction.</translation>
  </message>
  <message>
   <source>With more than {count} stations the deflections are weighted as if they were independent, so the coordinates' errors are too small. The shifts' ± allow for the correlation.</source>
   <translation>Au-delà de {count} stations, les déviations sont pondérées comme si elles étaient indépendantes ; les écarts-types des coordonnées sont donc trop petits. Les ± des déplacements tiennent compte de la corrélation.</translation>
  </message>
  <message>
   <source>No observed point is held or weighted, so the net gets a free datum over all points.</source>
   <translation>Aucun point observé n'est fixe ou pondéré ; le réseau reçoit donc un datum libre sur tous les points.</translation>
  </message>
  <message>
   <source>The control does not settle the plan, which gets a free datum.</source>
   <translation>Les points d'appui ne fixent pas la planimétrie, qui reçoit un datum libre.</translation>
  </message>
  <message>
   <source>No height is held or weighted, so the heights get a free datum.</source>
   <translation>Aucune altitude n'est fixe ou pondérée ; les altitudes reçoivent donc un datum libre.</translation>
  </message>
  <message>
   <source>There is no point “{name}”.</source>
   <translation>Il n'existe pas de point « {name} ».</translation>
  </message>
  <message>
   <source>Not checked by others</source>
   <translation>Non contrôlée par d'autres</translation>
  </message>
  <message>
   <source>Outlier</source>
   <translation>Valeur aberrante</translation>
  </message>
  <message>
   <source>Standard error ellipse</source>
   <translation>Ellipse d'erreur standard</translation>
  </message>
  <message>
   <source>Adjust a network</source>
   <translation>Compenser un réseau</translation>
  </message>
  <message>
   <source>Adjusts a network by least squares: with and without deflections, if the points or a DEM give them.</source>
   <translation>Compense un réseau par moindres carrés : avec et sans déviations, si les points ou un MNT les fournissent.</translation>
  </message>
  <message>
   <source>The plane model takes directions and horizontal distances as already in the grid unless asked to reduce them. The flat 3-D model knows no curvature or refraction. The ellipsoidal model needs a CRS. New points need no coordinates.</source>
   <translation>Le modèle plan considère les directions et les distances horizontales comme déjà réduites au plan de projection, sauf si vous demandez leur réduction. Le modèle 3D à Terre plate ignore la courbure et la réfraction. Le modèle ellipsoïdal nécessite un SCR. Les nouveaux points n'ont pas besoin de coordonnées.</translation>
  </message>
  <message>
   <source>The field datum marks the points of a free datum, and prior_e, prior_n and prior_h (metres) those of a weighted one. Errors come from the table, else from the settings under Advanced.</source>
   <translation>Le champ datum marque les points d'un datum libre, et prior_e, prior_n et prior_h (mètres) ceux d'un datum pondéré. Les écarts-types proviennent de la table, sinon des paramètres avancés.</translation>
  </message>
  <message>
   <source>Errors and ellipses are standard deviations in metres. σ0 is 1 when the weights fit. Residuals are adjusted minus observed; outliers are marked, rejected or weighted down. est_error is an observation's error if it alone is wrong, and mdb the least that would be found. d_east, d_north, d_height and d_length are with deflections minus without.</source>
   <translation>Les erreurs et les ellipses sont des écarts-types en mètres. σ0 vaut 1 quand les poids conviennent. Les résidus sont la valeur compensée moins la valeur observée ; les valeurs aberrantes sont marquées, rejetées ou sous-pondérées. est_error est l'erreur d'une observation si elle seule est fausse, et mdb la plus petite qui serait détectée. d_east, d_north, d_height et d_length sont les valeurs avec déviations moins celles sans.</translation>
  </message>
  <message>
   <source>d_east_sd, d_north_sd and d_h_sd are the standard deviations of the shifts, from the deflections' errors alone: xi_sd, eta_sd and corr_len, given or computed.</source>
   <translation>d_east_sd, d_north_sd et d_h_sd sont les écarts-types des déplacements, dus aux seules erreurs des déviations : xi_sd, eta_sd et corr_len, fournis ou calculés.</translation>
  </message>
  <message>
   <source>Accuracy: textbook networks come out within 0.1 mm.</source>
   <translation>Précision : les réseaux des manuels sont retrouvés à 0,1 mm près.</translation>
  </message>
  <message>
   <source>Residuals</source>
   <translation>Résidus</translation>
  </message>
  <message>
   <source>Error ellipses</source>
   <translation>Ellipses d'erreur</translation>
  </message>
  <message>
   <source>Displacement vectors</source>
   <translation>Vecteurs de déplacement</translation>
  </message>
  <message>
   <source>Error of unit weight</source>
   <translation>Écart-type de l'unité de poids</translation>
  </message>
  <message>
   <source>Error of unit weight without deflections</source>
   <translation>Écart-type de l'unité de poids sans déviations</translation>
  </message>
  <message>
   <source>Not among the points, so taken as new: {names}.</source>
   <translation>Absents des points, donc considérés comme nouveaux : {names}.</translation>
  </message>
  <message>
   <source>Azimuth marks, which get no coordinates: {names}.</source>
   <translation>Repères d'azimut, qui ne reçoivent pas de coordonnées : {names}.</translation>
  </message>
  <message>
   <source>Only one point has coordinates, so the net's bearing is arbitrary.</source>
   <translation>Un seul point a des coordonnées ; l'orientation du réseau est donc arbitraire.</translation>
  </message>
  <message>
   <source>This model has no use for the row.</source>
   <translation>Ce modèle n'utilise pas cette ligne.</translation>
  </message>
  <message>
   <source>The slope distance is left out: it needs a zenith angle or both heights.</source>
   <translation>La distance inclinée est écartée : il lui faut un angle zénithal ou les deux altitudes.</translation>
  </message>
  <message>
   <source>The zenith angle is left out: it needs a distance or both positions.</source>
   <translation>L'angle zénithal est écarté : il lui faut une distance ou les deux positions.</translation>
  </message>
  <message>
   <source>The observations do not determine {names}: left out, with these sights: {sights}. Check the ids, add observations, or give approximate coordinates.</source>
   <translation>Les observations ne déterminent pas {names} : ces points sont exclus, avec ces visées : {sights}. Vérifiez les identifiants, ajoutez des observations ou indiquez des coordonnées approchées.</translation>
  </message>
  <message>
   <source>No observation of this model reaches {names}. Left NULL.</source>
   <translation>Aucune observation de ce modèle n'atteint {names}. Valeurs laissées à NULL.</translation>
  </message>
  <message>
   <source>{names}: no height, so the others' mean, or 0, reduces the lengths.</source>
   <translation>{names} : pas d'altitude ; les longueurs sont donc réduites avec la moyenne des autres, ou 0.</translation>
  </message>
  <message>
   <source>No point has coordinates, so the net's position and bearing are arbitrary.</source>
   <translation>Aucun point n'a de coordonnées ; la position et l'orientation du réseau sont donc arbitraires.</translation>
  </message>
  <message>
   <source>No point has a height, so the net is taken to lie on the ellipsoid.</source>
   <translation>Aucun point n'a d'altitude ; le réseau est donc supposé situé sur l'ellipsoïde.</translation>
  </message>
  <message>
   <source>The flat model leaves out Earth curvature, which is {drop:.0f} mm on the longest sight. For a real survey, set the CRS and choose the ellipsoidal model.</source>
   <translation>Le modèle à Terre plate néglige la courbure terrestre, qui atteint {drop:.0f} mm sur la plus longue visée. Pour un levé réel, définissez le SCR et choisissez le modèle ellipsoïdal.</translation>
  </message>
  <message>
   <source>Compare two point sets</source>
   <translation>Comparer deux ensembles de points</translation>
  </message>
  <message>
   <source>Fits one point set onto another by a Helmert transformation, and shows what is left.</source>
   <translation>Ajuste un ensemble de points sur un autre par une transformation de Helmert et montre les écarts restants.</translation>
  </message>
  <message>
   <source>Points are paired by their ids. Heights come from a field named height, else from Z. If both layers have a CRS, the points are first brought into the reference's.</source>
   <translation>Les points sont appariés par leurs identifiants. Les altitudes proviennent d'un champ nommé height, sinon de Z. Si les deux couches ont un SCR, les points sont d'abord ramenés dans celui de la référence.</translation>
  </message>
  <message>
   <source>The output holds the transformed points. d_east, d_north and d_height are the reference minus these, in metres. Turns count counter-clockwise, about the centre of the common points.</source>
   <translation>La sortie contient les points transformés. d_east, d_north et d_height sont la référence moins ces points, en mètres. Les rotations sont comptées dans le sens antihoraire, autour du centre des points communs.</translation>
  </message>
  <message>
   <source>Accuracy: the fit is exact for any turn and scale. The report gives the parameters' errors.</source>
   <translation>Précision : l'ajustement est exact quelles que soient la rotation et l'échelle. Le rapport donne les écarts-types des paramètres.</translation>
  </message>
  <message>
   <source>Reference points</source>
   <translation>Points de référence</translation>
  </message>
  <message>
   <source>2-D, four parameters</source>
   <translation>2D, quatre paramètres</translation>
  </message>
  <message>
   <source>3-D, seven parameters</source>
   <translation>3D, sept paramètres</translation>
  </message>
  <message>
   <source>Id field (empty: id)</source>
   <translation>Champ d'identifiant (vide : id)</translation>
  </message>
  <message>
   <source>Id field of the reference</source>
   <translation>Champ d'identifiant de la référence</translation>
  </message>
  <message>
   <source>Height field of the reference</source>
   <translation>Champ d'altitude de la référence</translation>
  </message>
  <message>
   <source>Transformed points</source>
   <translation>Points transformés</translation>
  </message>
  <message>
   <source>Residual vectors</source>
   <translation>Vecteurs des résidus</translation>
  </message>
  <message>
   <source>Rms of the residuals in plan (m)</source>
   <translation>Moyenne quadratique des résidus en planimétrie (m)</translation>
  </message>
  <message>
   <source>Layers “{layer}” and “{other}” share no id with coordinates, and in 3-D with heights.</source>
   <translation>Les couches « {layer} » et « {other} » n'ont en commun aucun identifiant doté de coordonnées et, en 3D, d'altitudes.</translation>
  </message>
  <message>
   <source>No counterpart with coordinates in the reference.</source>
   <translation>Aucun homologue doté de coordonnées dans la référence.</translation>
  </message>
  <message>
   <source>Not among the points.</source>
   <translation>Ne figure pas parmi les points.</translation>
  </message>
  <message>
   <source>Transformed point</source>
   <translation>Point transformé</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no CRS, so the other's is assumed.</source>
   <translation>La couche « {layer} » n'a pas de SCR ; celui de l'autre est adopté.</translation>
  </message>
  <message>
   <source>Plan a network</source>
   <translation>Planifier un réseau</translation>
  </message>
  <message>
   <source>Gives the error ellipses, redundancy numbers, detectable biases and breakthrough error of a network before it is measured.</source>
   <translation>Donne les ellipses d'erreur, les redondances partielles, les biais détectables et l'écart de percement d'un réseau avant sa mesure.</translation>
  </message>
  <message>
   <source>The tables are those of “Adjust a network”. Every point needs its planned position. Any value in a column of measurements, such as 1 or x, says that it will be measured. Errors come from the table, else from the settings under Advanced.</source>
   <translation>Les tables sont celles de « Compenser un réseau ». Chaque point doit avoir sa position prévue. Toute valeur dans une colonne de mesures, par exemple 1 ou x, indique que la mesure sera faite. Les écarts-types proviennent de la table, sinon des paramètres avancés.</translation>
  </message>
  <message>
   <source>Errors and ellipses are a priori standard deviations in metres. mdb is the least blunder that the adjustment is likely to find. Residuals and shifts stay NULL.</source>
   <translation>Les erreurs et les ellipses sont des écarts-types a priori en mètres. mdb est la plus petite faute que la compensation détectera probablement. Les résidus et les déplacements restent NULL.</translation>
  </message>
  <message>
   <source>Accuracy: two straight headings match the closed formula within 0.1 %.</source>
   <translation>Précision : deux attaques rectilignes concordent avec la formule analytique à 0,1 % près.</translation>
  </message>
  <message>
   <source>Planned points</source>
   <translation>Points prévus</translation>
  </message>
  <message>
   <source>Planned observations</source>
   <translation>Observations prévues</translation>
  </message>
  <message>
   <source>The plan does not determine {names}. Left NULL.</source>
   <translation>Le projet de réseau ne détermine pas {names}. Les valeurs restent NULL.</translation>
  </message>
  <message>
   <source>{names}: no height, so the sights are planned as level.</source>
   <translation>{names} : pas d'altitude ; les visées sont donc prévues horizontales.</translation>
  </message>
  <message>
   <source>Checked by others</source>
   <translation>Contrôlée par d'autres</translation>
  </message>
  <message>
   <source>Poorly checked</source>
   <translation>Mal contrôlée</translation>
  </message>
  <message>
   <source>Triangle misclosures</source>
   <translation>Écarts de fermeture des triangles</translation>
  </message>
  <message>
   <source>Closes every observed triangle, with and without deflections.</source>
   <translation>Calcule la fermeture de chaque triangle observé, avec et sans déviations.</translation>
  </message>
  <message>
   <source>w_plain and w_reduced are the sum of the angles less the half circle and the spherical excess, in mgon for gon and else in arcseconds. Ferrero's formula turns them into the error of one direction.</source>
   <translation>w_plain et w_reduced sont la somme des angles diminuée du demi-cercle et de l'excès sphérique, en mgon pour les gon, sinon en secondes d'arc. La formule de Ferrero en déduit l'écart-type d'une direction.</translation>
  </message>
  <message>
   <source>Accuracy: 0.02″. The excess needs approximate coordinates or one distance.</source>
   <translation>Précision : 0,02″. L'excès nécessite des coordonnées approchées ou une distance.</translation>
  </message>
  <message>
   <source>Triangles</source>
   <translation>Triangles</translation>
  </message>
  <message>
   <source>Error of a direction with deflections (arcseconds)</source>
   <translation>Écart-type d'une direction avec déviations (secondes d'arc)</translation>
  </message>
  <message>
   <source>Error of a direction without deflections (arcseconds)</source>
   <translation>Écart-type d'une direction sans déviations (secondes d'arc)</translation>
  </message>
  <message>
   <source>A corner lacks ξ, η or coordinates, so a misclosure is NULL: {names}.</source>
   <translation>Il manque ξ, η ou les coordonnées d'un sommet ; un écart de fermeture est donc NULL : {names}.</translation>
  </message>
  <message>
   <source>Ferrero's error of a direction is {without} {unit} without deflections and {reduced} {unit} with them.</source>
   <translation>L'écart-type d'une direction selon Ferrero est de {without} {unit} sans déviations et de {reduced} {unit} avec déviations.</translation>
  </message>
  <message>
   <source>Spherical excess</source>
   <translation>Excès sphérique</translation>
  </message>
  <message>
   <source>Coordinate list</source>
   <translation>Liste de coordonnées</translation>
  </message>
  <message>
   <source>The coordinate list has the final coordinates and both heights in the layer's own units, to hand on as CSV, XLSX or ODS. Its field sd_from says what the standard deviations hold.</source>
   <translation>La liste de coordonnées contient les coordonnées définitives et les deux types d'altitude dans les unités de la couche, à transmettre en CSV, XLSX ou ODS. Son champ sd_from indique ce que couvrent les écarts-types.</translation>
  </message>
  <message>
   <source>Local plane</source>
   <translation>Plan local</translation>
  </message>
  <message>
   <source>the geoid in {field}</source>
   <translation>le géoïde dans {field}</translation>
  </message>
  <message>
   <source>{path} is locked by another program, damaged or no database of its kind ({reason}). It is left as it is. Close it, or choose another file.</source>
   <translation>{path} est verrouillé par un autre programme, endommagé, ou n'est pas une base de ce type ({reason}). Il reste tel quel. Fermez-le ou choisissez un autre fichier.</translation>
  </message>
  <message>
   <source>0.5 (with the language's decimal mark)</source>
   <translation>0,5</translation>
  </message>
  <message>
   <source>“{output}” would overwrite “{other}” in {path}. Choose another file.</source>
   <translation>« {output} » écraserait « {other} » dans {path}. Choisissez un autre fichier.</translation>
  </message>
  <message>
   <source>“{output}” names the folder {path}. Name a file.</source>
   <translation>« {output} » désigne le dossier {path}. Indiquez un fichier.</translation>
  </message>
  <message>
   <source>{path} is write-protected. Choose another file.</source>
   <translation>{path} est protégé en écriture. Choisissez un autre fichier.</translation>
  </message>
  <message>
   <source>{path} is open and cannot be replaced. Remove its layer from the project, close it in other programs, or choose another file.</source>
   <translation>{path} est ouvert et ne peut pas être remplacé. Retirez sa couche du projet, fermez-le dans les autres programmes, ou choisissez un autre fichier.</translation>
  </message>
  <message>
   <source>“{output}” would replace {path}, which may hold other layers or sheets. Choose another file.</source>
   <translation>« {output} » remplacerait {path}, qui peut contenir d'autres couches ou feuilles. Choisissez un autre fichier.</translation>
  </message>
  <message>
   <source>The style of “{label}” was not saved.</source>
   <translation>Le style de « {label} » n'a pas été enregistré.</translation>
  </message>
  <message>
   <source>unit of the row</source>
   <translation>unité de la ligne</translation>
  </message>
  <message>
   <source>Error of east</source>
   <translation>Écart-type est</translation>
  </message>
  <message>
   <source>Error of north</source>
   <translation>Écart-type nord</translation>
  </message>
  <message>
   <source>Error of the levelled height</source>
   <translation>Écart-type de l'altitude nivelée</translation>
  </message>
  <message>
   <source>Error of the ellipsoidal height</source>
   <translation>Écart-type de la hauteur ellipsoïdale</translation>
  </message>
  <message>
   <source>The errors come from</source>
   <translation>Origine des écarts-types</translation>
  </message>
  <message>
   <source>Unit of east and north</source>
   <translation>Unité de l'est et du nord</translation>
  </message>
  <message>
   <source>Unit of the heights</source>
   <translation>Unité des altitudes</translation>
  </message>
  <message>
   <source>CRS</source>
   <translation>SCR</translation>
  </message>
  <message>
   <source>Error of {component}</source>
   <translation>Écart-type de {component}</translation>
  </message>
  <message>
   <source>{component}, terrain part</source>
   <translation>{component}, part topographique</translation>
  </message>
  <message>
   <source>{component}, rest</source>
   <translation>{component}, reste</translation>
  </message>
  <message>
   <source>{component}, gravity model</source>
   <translation>{component}, modèle de pesanteur</translation>
  </message>
  <message>
   <source>{component}, from the control</source>
   <translation>{component}, part des points d'appui</translation>
  </message>
  <message>
   <source>{component} on the geoid</source>
   <translation>{component} sur le géoïde</translation>
  </message>
  <message>
   <source>{component}, plumb line curvature</source>
   <translation>{component}, courbure de la ligne d'aplomb</translation>
  </message>
  <message>
   <source>Change of {component}</source>
   <translation>Variation de {component}</translation>
  </message>
  <message>
   <source>{component}, observed</source>
   <translation>{component}, observé</translation>
  </message>
  <message>
   <source>{component}, adjusted</source>
   <translation>{component}, compensé</translation>
  </message>
  <message>
   <source>Error of adjusted {component}</source>
   <translation>Écart-type de {component} compensé</translation>
  </message>
  <message>
   <source>{component} of the ring</source>
   <translation>{component} de la couronne</translation>
  </message>
  <message>
   <source>{component} up to this ring</source>
   <translation>{component} jusqu'à cette couronne</translation>
  </message>
  <message>
   <source>ξ, north</source>
   <translation>ξ, nord</translation>
  </message>
  <message>
   <source>η, east</source>
   <translation>η, est</translation>
  </message>
  <message>
   <source>Size of the deflection</source>
   <translation>Grandeur de la déviation</translation>
  </message>
  <message>
   <source>Azimuth of the deflection</source>
   <translation>Azimut de la déviation</translation>
  </message>
  <message>
   <source>Correlation length</source>
   <translation>Longueur de corrélation</translation>
  </message>
  <message>
   <source>Source of the deflection</source>
   <translation>Source de la déviation</translation>
  </message>
  <message>
   <source>Radius of the terrain</source>
   <translation>Rayon du terrain</translation>
  </message>
  <message>
   <source>Share covered by the DEM</source>
   <translation>Part couverte par le MNT</translation>
  </message>
  <message>
   <source>Height above the DEM</source>
   <translation>Hauteur au-dessus du MNT</translation>
  </message>
  <message>
   <source>Terrain correction</source>
   <translation>Correction de terrain</translation>
  </message>
  <message>
   <source>Fitted surface</source>
   <translation>Surface ajustée</translation>
  </message>
  <message>
   <source>Suspected blunder</source>
   <translation>Faute présumée</translation>
  </message>
  <message>
   <source>Geoid height</source>
   <translation>Hauteur du géoïde</translation>
  </message>
  <message>
   <source>Error of the geoid height</source>
   <translation>Écart-type de la hauteur du géoïde</translation>
  </message>
  <message>
   <source>Relative geoid height</source>
   <translation>Hauteur relative du géoïde</translation>
  </message>
  <message>
   <source>Error of the relative geoid height</source>
   <translation>Écart-type de la hauteur relative du géoïde</translation>
  </message>
  <message>
   <source>Geoid height difference</source>
   <translation>Différence de hauteur du géoïde</translation>
  </message>
  <message>
   <source>Inner radius</source>
   <translation>Rayon intérieur</translation>
  </message>
  <message>
   <source>Outer radius</source>
   <translation>Rayon extérieur</translation>
  </message>
  <message>
   <source>Pull of the sector</source>
   <translation>Attraction du secteur</translation>
  </message>
  <message>
   <source>Offset of the plumb line, north</source>
   <translation>Décalage de la ligne d'aplomb, nord</translation>
  </message>
  <message>
   <source>Offset of the plumb line, east</source>
   <translation>Décalage de la ligne d'aplomb, est</translation>
  </message>
  <message>
   <source>Offset of a circular arc, north</source>
   <translation>Décalage d'un arc de cercle, nord</translation>
  </message>
  <message>
   <source>Offset of a circular arc, east</source>
   <translation>Décalage d'un arc de cercle, est</translation>
  </message>
  <message>
   <source>Correction for height</source>
   <translation>Correction pour l'altitude</translation>
  </message>
  <message>
   <source>Correction for plumb line curvature</source>
   <translation>Correction pour la courbure de la ligne d'aplomb</translation>
  </message>
  <message>
   <source>Name</source>
   <translation>Nom</translation>
  </message>
  <message>
   <source>Traverse</source>
   <translation>Cheminement</translation>
  </message>
  <message>
   <source>Order</source>
   <translation>Ordre</translation>
  </message>
  <message>
   <source>Chainage</source>
   <translation>Distance cumulée</translation>
  </message>
  <message>
   <source>From</source>
   <translation>De</translation>
  </message>
  <message>
   <source>To</source>
   <translation>Vers</translation>
  </message>
  <message>
   <source>Description</source>
   <translation>Description</translation>
  </message>
  <message>
   <source>Origin of the coordinates</source>
   <translation>Provenance des coordonnées</translation>
  </message>
  <message>
   <source>Corrected east</source>
   <translation>Est corrigé</translation>
  </message>
  <message>
   <source>Corrected north</source>
   <translation>Nord corrigé</translation>
  </message>
  <message>
   <source>Corrected height, by ellipsoidal differences</source>
   <translation>Hauteur corrigée, par dénivelées ellipsoïdales</translation>
  </message>
  <message>
   <source>Ellipsoidal height</source>
   <translation>Hauteur ellipsoïdale</translation>
  </message>
  <message>
   <source>Levelled height</source>
   <translation>Altitude nivelée</translation>
  </message>
  <message>
   <source>Transformed height</source>
   <translation>Altitude transformée</translation>
  </message>
  <message>
   <source>Kind of height</source>
   <translation>Type d'altitude</translation>
  </message>
  <message>
   <source>Kind of the given height</source>
   <translation>Type de l'altitude fournie</translation>
  </message>
  <message>
   <source>Height used</source>
   <translation>Altitude utilisée</translation>
  </message>
  <message>
   <source>Kind of the height used</source>
   <translation>Type de l'altitude utilisée</translation>
  </message>
  <message>
   <source>Shift east</source>
   <translation>Déplacement vers l'est</translation>
  </message>
  <message>
   <source>Shift north</source>
   <translation>Déplacement vers le nord</translation>
  </message>
  <message>
   <source>Shift in height</source>
   <translation>Déplacement en altimétrie</translation>
  </message>
  <message>
   <source>Shift in plan</source>
   <translation>Déplacement en planimétrie</translation>
  </message>
  <message>
   <source>Change of length</source>
   <translation>Variation de longueur</translation>
  </message>
  <message>
   <source>Error of the shift east</source>
   <translation>Écart-type du déplacement vers l'est</translation>
  </message>
  <message>
   <source>Error of the shift north</source>
   <translation>Écart-type du déplacement vers le nord</translation>
  </message>
  <message>
   <source>Error of the shift in height</source>
   <translation>Écart-type du déplacement en altimétrie</translation>
  </message>
  <message>
   <source>Length</source>
   <translation>Longueur</translation>
  </message>
  <message>
   <source>Level distance</source>
   <translation>Longueur horizontale</translation>
  </message>
  <message>
   <source>Grid bearing</source>
   <translation>Gisement</translation>
  </message>
  <message>
   <source>Target</source>
   <translation>Point visé</translation>
  </message>
  <message>
   <source>Backsight</source>
   <translation>Visée arrière</translation>
  </message>
  <message>
   <source>Set-up</source>
   <translation>Mise en station</translation>
  </message>
  <message>
   <source>Kind of azimuth</source>
   <translation>Type d'azimut</translation>
  </message>
  <message>
   <source>Instrument height</source>
   <translation>Hauteur de l'instrument</translation>
  </message>
  <message>
   <source>Target height</source>
   <translation>Hauteur de la cible</translation>
  </message>
  <message>
   <source>Backsight height</source>
   <translation>Hauteur de la cible arrière</translation>
  </message>
  <message>
   <source>Error of the direction</source>
   <translation>Écart-type de la direction</translation>
  </message>
  <message>
   <source>Error of the angle</source>
   <translation>Écart-type de l'angle</translation>
  </message>
  <message>
   <source>Error of the azimuth</source>
   <translation>Écart-type de l'azimut</translation>
  </message>
  <message>
   <source>Error of the zenith angle</source>
   <translation>Écart-type de l'angle zénithal</translation>
  </message>
  <message>
   <source>Error of the distance</source>
   <translation>Écart-type de la distance</translation>
  </message>
  <message>
   <source>Error of the height difference</source>
   <translation>Écart-type de la dénivelée</translation>
  </message>
  <message>
   <source>Scatter of the directions</source>
   <translation>Dispersion des directions</translation>
  </message>
  <message>
   <source>Scatter of the zenith angles</source>
   <translation>Dispersion des angles zénithaux</translation>
  </message>
  <message>
   <source>Scatter of the distances</source>
   <translation>Dispersion des distances</translation>
  </message>
  <message>
   <source>Correlated group</source>
   <translation>Groupe corrélé</translation>
  </message>
  <message>
   <source>Correlations</source>
   <translation>Corrélations</translation>
  </message>
  <message>
   <source>Plumb sight</source>
   <translation>Visée verticale</translation>
  </message>
  <message>
   <source>Number of readings</source>
   <translation>Nombre de lectures</translation>
  </message>
  <message>
   <source>Line of the file</source>
   <translation>Ligne du fichier</translation>
  </message>
  <message>
   <source>Unit</source>
   <translation>Unité</translation>
  </message>
  <message>
   <source>In use</source>
   <translation>Utilisé</translation>
  </message>
  <message>
   <source>Fixed</source>
   <translation>Fixe</translation>
  </message>
  <message>
   <source>Datum point</source>
   <translation>Point de datum</translation>
  </message>
  <message>
   <source>Prior error of east</source>
   <translation>Écart-type est a priori</translation>
  </message>
  <message>
   <source>Prior error of north</source>
   <translation>Écart-type nord a priori</translation>
  </message>
  <message>
   <source>Prior error of the height</source>
   <translation>Écart-type a priori de l'altitude</translation>
  </message>
  <message>
   <source>Vector, {axis}</source>
   <translation>Vecteur, {axis}</translation>
  </message>
  <message>
   <source>Error of the vector, {axis}</source>
   <translation>Écart-type du vecteur, {axis}</translation>
  </message>
  <message>
   <source>Reduced</source>
   <translation>Réduit</translation>
  </message>
  <message>
   <source>Unit of the corrections</source>
   <translation>Unité des corrections</translation>
  </message>
  <message>
   <source>Correction of the direction</source>
   <translation>Correction de la direction</translation>
  </message>
  <message>
   <source>Correction of the angle</source>
   <translation>Correction de l'angle</translation>
  </message>
  <message>
   <source>Correction of the backsight</source>
   <translation>Correction de la visée arrière</translation>
  </message>
  <message>
   <source>Correction of the zenith angle</source>
   <translation>Correction de l'angle zénithal</translation>
  </message>
  <message>
   <source>Gyro calibration</source>
   <translation>Étalonnage du gyroscope</translation>
  </message>
  <message>
   <source>Gyro temperature term</source>
   <translation>Terme de température du gyroscope</translation>
  </message>
  <message>
   <source>Laplace term</source>
   <translation>Terme de Laplace</translation>
  </message>
  <message>
   <source>Slope term</source>
   <translation>Terme de pente</translation>
  </message>
  <message>
   <source>Target height term</source>
   <translation>Terme d'altitude du point visé</translation>
  </message>
  <message>
   <source>Meridian convergence term</source>
   <translation>Terme de convergence des méridiens</translation>
  </message>
  <message>
   <source>Arc to chord</source>
   <translation>Réduction à la corde</translation>
  </message>
  <message>
   <source>Slope</source>
   <translation>Pente</translation>
  </message>
  <message>
   <source>Height difference without deflections</source>
   <translation>Dénivelée sans déviations</translation>
  </message>
  <message>
   <source>Ellipsoidal height difference</source>
   <translation>Dénivelée ellipsoïdale</translation>
  </message>
  <message>
   <source>Levelled height difference</source>
   <translation>Dénivelée nivelée</translation>
  </message>
  <message>
   <source>Height difference, forward</source>
   <translation>Dénivelée, aller</translation>
  </message>
  <message>
   <source>Height difference, back</source>
   <translation>Dénivelée, retour</translation>
  </message>
  <message>
   <source>Change by the deflections</source>
   <translation>Variation due aux déviations</translation>
  </message>
  <message>
   <source>Error from the deflections</source>
   <translation>Écart-type dû aux déviations</translation>
  </message>
  <message>
   <source>Error of the refraction coefficient</source>
   <translation>Écart-type du coefficient de réfraction</translation>
  </message>
  <message>
   <source>Triangle</source>
   <translation>Triangle</translation>
  </message>
  <message>
   <source>Misclosure without deflections</source>
   <translation>Écart de fermeture sans déviations</translation>
  </message>
  <message>
   <source>Misclosure with deflections</source>
   <translation>Écart de fermeture avec déviations</translation>
  </message>
  <message>
   <source>Error of the height</source>
   <translation>Écart-type de l'altitude</translation>
  </message>
  <message>
   <source>Semi-major axis</source>
   <translation>Demi-grand axe</translation>
  </message>
  <message>
   <source>Semi-minor axis</source>
   <translation>Demi-petit axe</translation>
  </message>
  <message>
   <source>Bearing of the major axis</source>
   <translation>Gisement du grand axe</translation>
  </message>
  <message>
   <source>Error along</source>
   <translation>Erreur longitudinale</translation>
  </message>
  <message>
   <source>Deflections' share, along</source>
   <translation>Part des déviations, en long</translation>
  </message>
  <message>
   <source>Deflections' share, across</source>
   <translation>Part des déviations, en travers</translation>
  </message>
  <message>
   <source>Deflections' share, height</source>
   <translation>Part des déviations, en altimétrie</translation>
  </message>
  <message>
   <source>Kind of observation</source>
   <translation>Type d'observation</translation>
  </message>
  <message>
   <source>Error of the observation</source>
   <translation>Écart-type de l'observation</translation>
  </message>
  <message>
   <source>Estimated blunder</source>
   <translation>Faute estimée</translation>
  </message>
  <message>
   <source>Least detectable blunder</source>
   <translation>Plus petite faute détectable</translation>
  </message>
  <message>
   <source>Rejected</source>
   <translation>Rejetée</translation>
  </message>
  <message>
   <source>Weight factor</source>
   <translation>Facteur de poids</translation>
  </message>
  <message>
   <source>Row of the table</source>
   <translation>Ligne de la table</translation>
  </message>
  <message>
   <source>Observed minus predicted</source>
   <translation>Observé moins prédit</translation>
  </message>
  <message>
   <source>Left out in turn, the control points are predicted to {rms:.2f}″ rms per component, and to {worst:.2f}″ at worst.</source>
   <translation>Exclus tour à tour, les points d'appui sont prédits à {rms:.2f}″ près en moyenne quadratique par composante, et à {worst:.2f}″ près au pire.</translation>
  </message>
  <message>
   <source>Removed and restored within {radius:.0f} m</source>
   <translation>Retiré et restauré dans un rayon de {radius:.0f} m</translation>
  </message>
  <message>
   <source>Suspected blunders</source>
   <translation>Fautes présumées</translation>
  </message>
  <message>
   <source>Residual (″)</source>
   <translation>Résidu (″)</translation>
  </message>
  <message>
   <source>Cross-validation</source>
   <translation>Validation croisée</translation>
  </message>
  <message>
   <source>Observed minus predicted from the other control points</source>
   <translation>Observé moins prédit à partir des autres points d'appui</translation>
  </message>
  <message>
   <source>Observed {what} (″)</source>
   <translation>{what} observé (″)</translation>
  </message>
  <message>
   <source>Residual {what} (″)</source>
   <translation>Résidu {what} (″)</translation>
  </message>
  <message>
   <source>Covariance of the surface</source>
   <translation>Covariance de la surface</translation>
  </message>
  <message>
   <source>Signal</source>
   <translation>Signal</translation>
  </message>
  <message>
   <source>Length scale</source>
   <translation>Longueur caractéristique</translation>
  </message>
  <message>
   <source>Noise beyond the stated errors</source>
   <translation>Bruit au-delà des écarts-types indiqués</translation>
  </message>
  <message>
   <source>Trend of the deflections</source>
   <translation>Tendance des déviations</translation>
  </message>
  <message>
   <source>Constant</source>
   <translation>Constante</translation>
  </message>
  <message>
   <source>Linear</source>
   <translation>Linéaire</translation>
  </message>
  <message>
   <source>Degree</source>
   <translation>Degré</translation>
  </message>
  <message>
   <source>Ellipsoidal</source>
   <translation>Ellipsoïdale</translation>
  </message>
  <message>
   <source>Levelled, above the sea</source>
   <translation>Nivelée, au-dessus de la mer</translation>
  </message>
  <message>
   <source>Computed with</source>
   <translation>Calculé avec</translation>
  </message>
  <message>
   <source>These fields are replaced: {fields}.</source>
   <translation>Ces champs sont remplacés : {fields}.</translation>
  </message>
  <message>
   <source>“{label}” could not be written. Check that the disk has room and the folder may be written to. {reason}</source>
   <translation>Impossible d'écrire « {label} ». Vérifiez qu'il reste de la place sur le disque et que le dossier est accessible en écriture. {reason}</translation>
  </message>
  <message>
   <source>The results could not be written, and earlier ones are unchanged. Check that the disk has room and no other program holds the files. {reason}</source>
   <translation>Impossible d'écrire les résultats ; les précédents sont inchangés. Vérifiez qu'il reste de la place sur le disque et qu'aucun autre programme ne retient les fichiers. {reason}</translation>
  </message>
  <message>
   <source>Annex: {title}</source>
   <translation>Annexe : {title}</translation>
  </message>
  <message>
   <source>Sketch. The arrow points to grid north.</source>
   <translation>Croquis. La flèche indique le nord du quadrillage.</translation>
  </message>
  <message>
   <source>Triangles are fixed points.</source>
   <translation>Les triangles sont des points fixes.</translation>
  </message>
  <message>
   <source>These are the first {shown} of {count} rows.</source>
   <translation>Voici les {shown} premières lignes sur {count}.</translation>
  </message>
  <message>
   <source>The field “fid” is no unique key, and is written as “input_fid”.</source>
   <translation>Le champ « fid » n'est pas une clé unique ; il est écrit sous le nom « input_fid ».</translation>
  </message>
  <message>
   <source>Cell</source>
   <translation>Cellule</translation>
  </message>
  <message>
   <source>{what}: {length} mm = {angle:g}″</source>
   <translation>{what} : {length} mm = {angle:g}″</translation>
  </message>
  <message>
   <source>Not computed</source>
   <translation>Non calculé</translation>
  </message>
  <message>
   <source>{what}, exaggerated {factor:.0f} times</source>
   <translation>{what}, exagération de {factor:.0f} fois</translation>
  </message>
  <message>
   <source>In plan: 1 cm on the map = {shift:g} mm</source>
   <translation>En planimétrie : 1 cm sur la carte = {shift:g} mm</translation>
  </message>
  <message>
   <source>Up: 1 cm on the map = {shift:g} mm</source>
   <translation>Vers le haut : 1 cm sur la carte = {shift:g} mm</translation>
  </message>
  <message>
   <source>Down: 1 cm on the map = {shift:g} mm</source>
   <translation>Vers le bas : 1 cm sur la carte = {shift:g} mm</translation>
  </message>
  <message>
   <source>± one standard deviation</source>
   <translation>± un écart-type</translation>
  </message>
  <message>
   <source>Shift by the deflections</source>
   <translation>Déplacement dû aux déviations</translation>
  </message>
  <message>
   <source>in plan</source>
   <translation>en planimétrie</translation>
  </message>
  <message>
   <source>The deflections move the stations by up to {shifts}.</source>
   <translation>Les déviations déplacent les stations d'au plus {shifts}.</translation>
  </message>
  <message>
   <source>They state no error (xi_sd, eta_sd), so the shifts have none.</source>
   <translation>Elles n'indiquent pas d'écart-type (xi_sd, eta_sd) ; les déplacements n'en ont donc pas.</translation>
  </message>
  <message>
   <source>Angular</source>
   <translation>Angulaire</translation>
  </message>
  <message>
   <source>{what}: the misclosure of {value:.1f} exceeds the tolerance of {tolerance:.1f}.</source>
   <translation>{what} : l'écart de fermeture de {value:.1f} dépasse la tolérance de {tolerance:.1f}.</translation>
  </message>
  <message>
   <source>The traverse is open, so nothing checks it.</source>
   <translation>Le cheminement est en antenne ; rien ne le contrôle donc.</translation>
  </message>
  <message>
   <source>The traverse does not close within its tolerances.</source>
   <translation>Le cheminement ne ferme pas dans ses tolérances.</translation>
  </message>
  <message>
   <source>The traverse closes within its tolerances.</source>
   <translation>Le cheminement ferme dans ses tolérances.</translation>
  </message>
  <message>
   <source>Reduce to the grid</source>
   <translation>Réduire au plan de projection</translation>
  </message>
  <message>
   <source>Yes</source>
   <translation>Oui</translation>
  </message>
  <message>
   <source>No</source>
   <translation>Non</translation>
  </message>
  <message>
   <source>Misclosures: computed minus known</source>
   <translation>Écarts de fermeture : calculé moins connu</translation>
  </message>
  <message>
   <source>Tolerance</source>
   <translation>Tolérance</translation>
  </message>
  <message>
   <source>Coordinates</source>
   <translation>Coordonnées</translation>
  </message>
  <message>
   <source>Legs</source>
   <translation>Côtés</translation>
  </message>
  <message>
   <source>Level length (m)</source>
   <translation>Longueur horizontale (m)</translation>
  </message>
  <message>
   <source>The observed values are means, with all reductions. The adjusted ones follow from the coordinates.</source>
   <translation>Les valeurs observées sont des moyennes, toutes réductions faites. Les valeurs compensées découlent des coordonnées.</translation>
  </message>
  <message>
   <source>Not known. {reason}</source>
   <translation>Inconnu. {reason}</translation>
  </message>
  <message>
   <source>There is no geoid, so h_ellips and h_level are NULL. {reason}</source>
   <translation>Il n'y a pas de géoïde ; h_ellips et h_level sont donc NULL. {reason}</translation>
  </message>
  <message>
   <source>The value in “geoid_h” is impossible and counts as missing.</source>
   <translation>La valeur de « geoid_h » est impossible et est considérée comme manquante.</translation>
  </message>
  <message>
   <source>The field “geoid_h”</source>
   <translation>Le champ « geoid_h »</translation>
  </message>
  <message>
   <source>The stations lie outside the DEM.</source>
   <translation>Les stations sont hors du MNT.</translation>
  </message>
  <message>
   <source>EGM2008 and the terrain</source>
   <translation>EGM2008 et le terrain</translation>
  </message>
  <message>
   <source>EGM2008 at the first station, carried on by the deflections</source>
   <translation>EGM2008 à la première station, prolongé par les déviations</translation>
  </message>
  <message>
   <source>As good as the geoid heights, whose error is not stated</source>
   <translation>Aussi bonnes que les hauteurs du géoïde, dont l'écart-type n'est pas indiqué</translation>
  </message>
  <message>
   <source>±{error:.2f} m, nearly all of it common to the stations. A national height datum lies decimetres off a global geoid.</source>
   <translation>±{error:.2f} m, presque entièrement communs aux stations. Une référence altimétrique nationale s'écarte de quelques décimètres d'un géoïde global.</translation>
  </message>
  <message>
   <source>Absolute values of {field}</source>
   <translation>Niveau absolu de {field}</translation>
  </message>
  <message>
   <source>The deflections move the stations by up to {plan} mm in plan and {height} mm in height.</source>
   <translation>Les déviations déplacent les stations d'au plus {plan} mm en planimétrie et {height} mm en altimétrie.</translation>
  </message>
  <message>
   <source>The given heights are ellipsoidal heights.</source>
   <translation>Les hauteurs fournies sont des hauteurs ellipsoïdales.</translation>
  </message>
  <message>
   <source>The given heights are levelled heights, above the sea.</source>
   <translation>Les altitudes fournies sont des altitudes nivelées, au-dessus de la mer.</translation>
  </message>
  <message>
   <source>The shifts and h_corr are ellipsoidal height differences from the first station. Compare h_ellips with GNSS heights, and h_level with levelled benchmarks.</source>
   <translation>Les déplacements et h_corr sont des différences de hauteur ellipsoïdale depuis la première station. Comparez h_ellips aux hauteurs GNSS, et h_level aux repères de nivellement.</translation>
  </message>
  <message>
   <source>The given ξ and η hold the terrain part only. What they lack tilts the traverse by 4.8 mm per kilometre and arcsecond, and is in no ±.</source>
   <translation>Les ξ et η fournis ne contiennent que la part topographique. Ce qui leur manque incline le cheminement de 4,8 mm par kilomètre et par seconde d'arc, et n'entre dans aucun ±.</translation>
  </message>
  <message>
   <source>Last station</source>
   <translation>Dernière station</translation>
  </message>
  <message>
   <source>Fixed, by the compass rule</source>
   <translation>Fixe, par la règle de Bowditch</translation>
  </message>
  <message>
   <source>Free</source>
   <translation>Libre</translation>
  </message>
  <message>
   <source>Corrections per sight, to be added to what was measured</source>
   <translation>Corrections par visée, à ajouter aux mesures</translation>
  </message>
  <message>
   <source>Check points</source>
   <translation>Points de contrôle</translation>
  </message>
  <message>
   <source>Check point</source>
   <translation>Point de contrôle</translation>
  </message>
  <message>
   <source>{axis} before</source>
   <translation>{axis} avant</translation>
  </message>
  <message>
   <source>{axis} after</source>
   <translation>{axis} après</translation>
  </message>
  <message>
   <source>Station minus check point (mm)</source>
   <translation>Station moins point de contrôle (mm)</translation>
  </message>
  <message>
   <source>A level sight is assumed</source>
   <translation>Une visée horizontale est supposée</translation>
  </message>
  <message>
   <source>Left free, the last station would move {east:.1f} mm east, {north:.1f} mm north and {height:.1f} mm up. That is spread back along the traverse.</source>
   <translation>Laissée libre, la dernière station se déplacerait de {east:.1f} mm vers l'est, de {north:.1f} mm vers le nord et de {height:.1f} mm vers le haut. Cet écart est réparti en retour le long du cheminement.</translation>
  </message>
  <message>
   <source>No error is known for these deflections, so the shifts have no ±. Each arcsecond of error tilts the traverse by 4.8 mm per kilometre.</source>
   <translation>Aucun écart-type n'est connu pour ces déviations ; les déplacements n'ont donc pas de ±. Chaque seconde d'arc d'erreur incline le cheminement de 4,8 mm par kilomètre.</translation>
  </message>
  <message>
   <source>Corrected coordinates. The height is h_corr: the first station's height plus ellipsoidal differences, which levelling does not give</source>
   <translation>Coordonnées corrigées. La hauteur est h_corr : celle de la première station plus des dénivelées ellipsoïdales, que le nivellement ne donne pas</translation>
  </message>
  <message>
   <source>Corrected coordinates</source>
   <translation>Coordonnées corrigées</translation>
  </message>
  <message>
   <source>Azimuth (°)</source>
   <translation>Azimut (°)</translation>
  </message>
  <message>
   <source>Zenith angle (°)</source>
   <translation>Angle zénithal (°)</translation>
  </message>
  <message>
   <source>Slope distance (m)</source>
   <translation>Distance inclinée (m)</translation>
  </message>
  <message>
   <source>To the zenith angle (″)</source>
   <translation>À l'angle zénithal (″)</translation>
  </message>
  <message>
   <source>To the foresight (″)</source>
   <translation>À la visée avant (″)</translation>
  </message>
  <message>
   <source>To the backsight (″)</source>
   <translation>À la visée arrière (″)</translation>
  </message>
  <message>
   <source>To the angle (″)</source>
   <translation>À l'angle (″)</translation>
  </message>
  <message>
   <source>From the coordinates. The corrected height differences are ellipsoidal.</source>
   <translation>D'après les coordonnées. Les dénivelées corrigées sont ellipsoïdales.</translation>
  </message>
  <message>
   <source>Given</source>
   <translation>Donné</translation>
  </message>
  <message>
   <source>Corrected</source>
   <translation>Corrigé</translation>
  </message>
  <message>
   <source>Change</source>
   <translation>Variation</translation>
  </message>
  <message>
   <source>Angles in the grid</source>
   <translation>Angles en projection</translation>
  </message>
  <message>
   <source>Lengths in the grid, and height differences</source>
   <translation>Longueurs en projection et dénivelées</translation>
  </message>
  <message>
   <source>Layer “{layer}” holds lines, whose vertices give the stations' order and heights. Leave “{label}” empty.</source>
   <translation>La couche « {layer} » contient des lignes, dont les sommets donnent l'ordre et les altitudes des stations. Laissez « {label} » vide.</translation>
  </message>
  <message>
   <source>The lines of layer “{layer}” have no heights. Give them Z values, or choose a DEM.</source>
   <translation>Les lignes de la couche « {layer} » n'ont pas d'altitudes. Donnez-leur des valeurs Z, ou choisissez un MNT.</translation>
  </message>
  <message>
   <source>Each line is a traverse, and its vertices are the stations.</source>
   <translation>Chaque ligne est un cheminement, et ses sommets sont les stations.</translation>
  </message>
  <message>
   <source>A field book's coordinates are lengths, so choose a projected CRS.</source>
   <translation>Les coordonnées d'un carnet de terrain sont des longueurs ; choisissez donc un SCR projeté.</translation>
  </message>
  <message>
   <source>The points take the CRS of the control, {crs}.</source>
   <translation>Les points prennent le SCR des points d'appui, {crs}.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no field “height” and no Z.</source>
   <translation>La couche « {layer} » n'a ni champ « height » ni Z.</translation>
  </message>
  <message>
   <source>Layer “{layer}” holds no coordinates.</source>
   <translation>La couche « {layer} » ne contient pas de coordonnées.</translation>
  </message>
  <message>
   <source>Left out, they cause {plan} mm in plan and {height} mm in height, against a tolerance of {tolerance:g} mm.</source>
   <translation>Négligées, elles causent {plan} mm en planimétrie et {height} mm en altimétrie, pour une tolérance de {tolerance:g} mm.</translation>
  </message>
  <message>
   <source>Undecided: within twice their error, deflections may or may not exceed the tolerance. Apply them to be safe.</source>
   <translation>Indécis : à deux écarts-types près, les déviations peuvent dépasser la tolérance ou non. Appliquez-les par prudence.</translation>
  </message>
  <message>
   <source>Deflections must be applied.</source>
   <translation>Les déviations doivent être appliquées.</translation>
  </message>
  <message>
   <source>Deflections need not be applied, as far as the terrain tells.</source>
   <translation>À en juger par le terrain, il n'est pas nécessaire d'appliquer les déviations.</translation>
  </message>
  <message>
   <source>Deflections need not be applied.</source>
   <translation>Il n'est pas nécessaire d'appliquer les déviations.</translation>
  </message>
  <message>
   <source>The ± stays after correcting, and exceeds the tolerance too: observe deflections.</source>
   <translation>Le ± subsiste après correction, et dépasse lui aussi la tolérance : observez des déviations.</translation>
  </message>
  <message>
   <source>This holds for levelled heights.</source>
   <translation>Cela vaut pour des altitudes nivelées.</translation>
  </message>
  <message>
   <source>This holds for ellipsoidal (GNSS) heights.</source>
   <translation>Cela vaut pour des hauteurs ellipsoïdales (GNSS).</translation>
  </message>
  <message>
   <source>Against ellipsoidal (GNSS) heights the error would be {height} mm.</source>
   <translation>Par rapport à des hauteurs ellipsoïdales (GNSS), l'erreur serait de {height} mm.</translation>
  </message>
  <message>
   <source>Against levelled heights the error would be {height} mm.</source>
   <translation>Par rapport à des altitudes nivelées, l'erreur serait de {height} mm.</translation>
  </message>
  <message>
   <source>No error is known for the terrain part. Each arcsecond that the terrain does not show adds 4.8 mm per kilometre to ellipsoidal heights.</source>
   <translation>Aucun écart-type n'est connu pour la part topographique. Chaque seconde d'arc que le terrain ne révèle pas ajoute 4,8 mm par kilomètre aux hauteurs ellipsoïdales.</translation>
  </message>
  <message>
   <source>Breakthrough error to the right</source>
   <translation>Écart de percement vers la droite</translation>
  </message>
  <message>
   <source>Along the tunnel</source>
   <translation>Dans l'axe du tunnel</translation>
  </message>
  <message>
   <source>In height</source>
   <translation>En altitude</translation>
  </message>
  <message>
   <source>The line leaves the DEM “{dem}”, or crosses a void.</source>
   <translation>La ligne sort du MNT « {dem} » ou traverse une lacune.</translation>
  </message>
  <message>
   <source>The portals' Z is ellipsoidal. The output's heights are above the sea.</source>
   <translation>Le Z des têtes est ellipsoïdal. Les altitudes en sortie sont au-dessus de la mer.</translation>
  </message>
  <message>
   <source>Distance along the traverse (m)</source>
   <translation>Distance le long du cheminement (m)</translation>
  </message>
  <message>
   <source>Shift (mm)</source>
   <translation>Déplacement (mm)</translation>
  </message>
  <message>
   <source>Distance (m)</source>
   <translation>Distance (m)</translation>
  </message>
  <message>
   <source>The bands and ± are one standard deviation, from the deflections alone.</source>
   <translation>Les bandes et les ± valent un écart-type, dû aux seules déviations.</translation>
  </message>
  <message>
   <source>The last also holds the geoid's error.</source>
   <translation>Le dernier comprend aussi l'erreur du géoïde.</translation>
  </message>
  <message>
   <source>The layer says that its heights in “station_h” are ellipsoidal.</source>
   <translation>La couche indique que ses hauteurs dans « station_h » sont ellipsoïdales.</translation>
  </message>
  <message>
   <source>Every station has its ξ and η, so the DEM is not used for them.</source>
   <translation>Chaque station a ses ξ et η ; le MNT n'est donc pas utilisé pour eux.</translation>
  </message>
  <message>
   <source>The stations stand on the DEM, so h_corr is only as good as its heights. If they have their own, choose the height field.</source>
   <translation>Les stations sont posées sur le MNT ; h_corr ne vaut donc pas mieux que les altitudes de celui-ci. Si elles ont les leurs, choisissez le champ d'altitude.</translation>
  </message>
  <message>
   <source>Only one of ξ and η is given; both are computed.</source>
   <translation>Seul ξ ou η est fourni ; les deux sont calculés.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no field “xi”. Choose a DEM to have the deflections computed, or the fields that hold them. Its fields are: {fields}.</source>
   <translation>La couche « {layer} » n'a pas de champ « xi ». Choisissez un MNT pour faire calculer les déviations, ou les champs qui les contiennent. Ses champs sont : {fields}.</translation>
  </message>
  <message>
   <source>Their error</source>
   <translation>Leur écart-type</translation>
  </message>
  <message>
   <source>Not known</source>
   <translation>Inconnu</translation>
  </message>
  <message>
   <source>Or choose a DEM, and they are computed here.</source>
   <translation>Ou choisissez un MNT, et elles seront calculées ici.</translation>
  </message>
  <message>
   <source>A traverse needs at least two stations.</source>
   <translation>Un cheminement nécessite au moins deux stations.</translation>
  </message>
  <message>
   <source>Left without a result (NULL); the traverse runs on with its neighbours' values.</source>
   <translation>Laissé sans résultat (NULL) ; le cheminement se poursuit avec les valeurs des stations voisines.</translation>
  </message>
  <message>
   <source>Layer “{layer}” has no backsight for traverse “{name}”; a level sight is assumed.</source>
   <translation>La couche « {layer} » n'a pas de visée arrière pour le cheminement « {name} » ; une visée horizontale est supposée.</translation>
  </message>
  <message>
   <source>Layer “{layer}”: the backsight must lie apart from the first station.</source>
   <translation>Couche « {layer} » : le point de visée arrière doit être distinct de la première station.</translation>
  </message>
  <message>
   <source>Compute a traverse</source>
   <translation>Calculer un cheminement</translation>
  </message>
  <message>
   <source>Computes an open, link or loop traverse, with and without deflections.</source>
   <translation>Calcule un cheminement en antenne, encadré ou fermé, avec et sans déviations.</translation>
  </message>
  <message>
   <source>The route lists the stations' ids; left empty, it follows the set-ups. The known points are those marked in the field fixed, or all if none is. Lengths are reduced for slope, height and projection, heights for curvature and refraction, and the misclosures are spread by the compass rule. Without a CRS the plane is local.</source>
   <translation>Le parcours énumère les identifiants des stations ; laissé vide, il suit les mises en station. Les points connus sont ceux marqués dans le champ fixed, ou tous si aucun ne l'est. Les longueurs sont réduites à l'horizontale, à l'ellipsoïde et à la projection, les altitudes corrigées de la courbure et de la réfraction, et les écarts de fermeture répartis proportionnellement aux longueurs (règle de Bowditch). Sans SCR, le plan est local.</translation>
  </message>
  <message>
   <source>Say whether the known heights are ellipsoidal or levelled: the result is of the same kind. d_east, d_north and d_height are with deflections minus without, in metres. Misclosures are computed minus known.</source>
   <translation>Indiquez si les altitudes connues sont des hauteurs ellipsoïdales ou des altitudes nivelées : le résultat est de même nature. d_east, d_north et d_height sont le résultat avec déviations moins le résultat sans déviations, en mètres. Les écarts de fermeture sont la valeur calculée moins la valeur connue.</translation>
  </message>
  <message>
   <source>Fixed points and azimuths inside the route can be held. Each section between them is then closed on its own, and the misclosures are the largest of any section.</source>
   <translation>Les points fixes et les azimuts à l'intérieur du parcours peuvent être imposés. Chaque tronçon entre eux est alors fermé séparément, et les écarts de fermeture sont les plus grands de tous les tronçons.</translation>
  </message>
  <message>
   <source>Accuracy: error-free sights close to 1 mm over 5 km in the Alps.</source>
   <translation>Précision : des visées sans erreur ferment à 1 mm sur 5 km dans les Alpes.</translation>
  </message>
  <message>
   <source>Route, such as “A, 1, 2, B” (empty: the set-ups' order)</source>
   <translation>Parcours, par exemple « A, 1, 2, B » (vide : l'ordre des mises en station)</translation>
  </message>
  <message>
   <source>Leave the end open, even if it is known</source>
   <translation>Laisser l'extrémité libre, même si elle est connue</translation>
  </message>
  <message>
   <source>Hold the fixed points and the azimuths inside the route</source>
   <translation>Imposer les points fixes et les azimuts à l'intérieur du parcours</translation>
  </message>
  <message>
   <source>By the squares of the lengths</source>
   <translation>Selon les carrés des longueurs</translation>
  </message>
  <message>
   <source>By the lengths</source>
   <translation>Selon les longueurs</translation>
  </message>
  <message>
   <source>Spread the height misclosure</source>
   <translation>Répartir l'écart de fermeture altimétrique</translation>
  </message>
  <message>
   <source>Angular tolerance (arcseconds × √angles)</source>
   <translation>Tolérance angulaire (secondes d'arc × √angles)</translation>
  </message>
  <message>
   <source>Linear tolerance (metres × √km)</source>
   <translation>Tolérance linéaire (mètres × √km)</translation>
  </message>
  <message>
   <source>Height tolerance (metres × √km)</source>
   <translation>Tolérance altimétrique (mètres × √km)</translation>
  </message>
  <message>
   <source>Angular misclosure (arcseconds)</source>
   <translation>Écart de fermeture angulaire (secondes d'arc)</translation>
  </message>
  <message>
   <source>Linear misclosure (m)</source>
   <translation>Écart de fermeture linéaire (m)</translation>
  </message>
  <message>
   <source>Height misclosure (m)</source>
   <translation>Écart de fermeture altimétrique (m)</translation>
  </message>
  <message>
   <source>No point is marked in the field “fixed”, so all with coordinates count as known.</source>
   <translation>Aucun point n'est marqué dans le champ « fixed » ; tous ceux qui ont des coordonnées sont donc considérés comme connus.</translation>
  </message>
  <message>
   <source>Except those that the instrument computed: {names}.</source>
   <translation>Sauf ceux que l'instrument a calculés : {names}.</translation>
  </message>
  <message>
   <source>No height reaches {names}: a known height or a zenith angle is missing.</source>
   <translation>Aucune altitude n'atteint {names} : il manque une altitude connue ou un angle zénithal.</translation>
  </message>
  <message>
   <source>The route names points that are not observed: {names}.</source>
   <translation>Le parcours cite des points qui ne sont pas observés : {names}.</translation>
  </message>
  <message>
   <source>The route may pass a station once only, and then return to its first.</source>
   <translation>Le parcours ne peut passer qu'une fois par une station, puis revenir à la première.</translation>
  </message>
  <message>
   <source>Route: {names}.</source>
   <translation>Parcours : {names}.</translation>
  </message>
  <message>
   <source>The azimuths of this line are over 1′ apart, and are averaged.</source>
   <translation>Les azimuts de cette ligne diffèrent de plus de 1′ ; ils sont moyennés.</translation>
  </message>
  <message>
   <source>The traverse is not closed on this azimuth. Computed minus observed: {value} {unit}.</source>
   <translation>Le cheminement n'est pas fermé sur cet azimut. Calculé moins observé : {value} {unit}.</translation>
  </message>
  <message>
   <source>The levelled height difference, which is used, differs from that of the zenith angles by {value} m. Check both, and the heights of instrument and target.</source>
   <translation>La dénivelée nivelée, qui est utilisée, diffère de {value} m de celle des angles zénithaux. Vérifiez les deux, ainsi que les hauteurs de l'instrument et de la cible.</translation>
  </message>
  <message>
   <source>{name} is known, but is computed anew inside the route. Computed minus known: {values}.</source>
   <translation>{name} est connu, mais il est recalculé au sein du cheminement. Calculé moins connu : {values}.</translation>
  </message>
  <message>
   <source>Deflections only</source>
   <translation>Déviations seulement</translation>
  </message>
  <message>
   <source>Leg</source>
   <translation>Côté</translation>
  </message>
  <message>
   <source>Correct a traverse</source>
   <translation>Corriger un cheminement</translation>
  </message>
  <message>
   <source>Corrects the stations of a traverse that was computed without deflections.</source>
   <translation>Corrige les stations d'un cheminement calculé sans déviations.</translation>
  </message>
  <message>
   <source>With a DEM, stations without ξ and η get the total deflection, from EGM2008 and the terrain; given values stay. The DEM should reach 25 km beyond the stations. A layer without any heights stands on it.</source>
   <translation>Avec un MNT, les stations sans ξ et η reçoivent la déviation totale, issue d'EGM2008 et du terrain ; les valeurs fournies sont conservées. Le MNT devrait s'étendre à 25 km au-delà des stations. Une couche sans aucune altitude est posée dessus.</translation>
  </message>
  <message>
   <source>It recovers the sights from the coordinates, reduces foresights and backsights for each station's deflection, and computes the traverse again from its first station. Without an order field the stations follow the layer's order.</source>
   <translation>L'algorithme reconstitue les visées à partir des coordonnées, corrige les visées avant et arrière de la déviation de chaque station, puis recalcule le cheminement depuis sa première station. Sans champ d'ordre, les stations suivent l'ordre de la couche.</translation>
  </message>
  <message>
   <source>The backsight is the point that oriented the first station: the one with the same value in the traverse field, else the nearest. Check points, such as GNSS positions, are compared in the report with the station within 5 m of them.</source>
   <translation>La visée arrière est le point qui a servi à orienter la première station : celui qui a la même valeur dans le champ de cheminement, sinon le plus proche. Les points de contrôle, tels que des positions GNSS, sont comparés dans le rapport à la station située à 5 m au plus.</translation>
  </message>
  <message>
   <source>In a line layer each line is a traverse, and its vertices are the stations.</source>
   <translation>Dans une couche de lignes, chaque ligne est un cheminement, et ses sommets sont les stations.</translation>
  </message>
  <message>
   <source>d_east, d_north and d_height are corrected minus input, in metres along the grid axes. The points are moved, and h_corr is the corrected height in metres.</source>
   <translation>d_east, d_north et d_height sont la valeur corrigée moins la valeur d'entrée, en mètres selon les axes du plan de projection. Les points sont déplacés, et h_corr est l'altitude corrigée en mètres.</translation>
  </message>
  <message>
   <source>east_corr and north_corr are the corrected coordinates in the layer's unit. d_east_sd, d_north_sd and d_h_sd are the shifts' standard deviations in metres. They follow from the fields xi_sd, eta_sd and corr_len, and are NULL without them.</source>
   <translation>east_corr et north_corr sont les coordonnées corrigées, dans l'unité de la couche. d_east_sd, d_north_sd et d_h_sd sont les écarts-types des déplacements, en mètres. Ils découlent des champs xi_sd, eta_sd et corr_len, et sont NULL sans eux.</translation>
  </message>
  <message>
   <source>h_corr holds ellipsoidal differences from the first station. Compare h_ellips (on the layer's ellipsoid) with GNSS and h_level with levelling. In these two, a fixed station keeps its height in the given kind. The geoid between them comes from the field geoid_h, else from EGM2008.</source>
   <translation>h_corr contient des différences ellipsoïdales depuis la première station. Comparez h_ellips (sur l'ellipsoïde de la couche) au GNSS et h_level au nivellement. Dans ces deux champs, une station fixe garde son altitude dans le type fourni. Le géoïde qui les sépare provient du champ geoid_h, sinon d'EGM2008.</translation>
  </message>
  <message>
   <source>Accuracy: the geometry is good to 0.1 mm. An error of 1″ in the deflections costs 4.8 mm of height per kilometre.</source>
   <translation>Précision : la géométrie est exacte à 0,1 mm près. Une erreur de 1″ sur les déviations coûte 4,8 mm d'altitude par kilomètre.</translation>
  </message>
  <message>
   <source>Stations, or lines through them</source>
   <translation>Stations, ou lignes passant par elles</translation>
  </message>
  <message>
   <source>Order field (empty: the layer's order)</source>
   <translation>Champ d'ordre (vide : l'ordre de la couche)</translation>
  </message>
  <message>
   <source>Field that tells several traverses apart</source>
   <translation>Champ distinguant plusieurs cheminements</translation>
  </message>
  <message>
   <source>Backsight (empty: a level sight)</source>
   <translation>Visée arrière (vide : une visée horizontale)</translation>
  </message>
  <message>
   <source>Height field of the backsight</source>
   <translation>Champ d'altitude de la visée arrière</translation>
  </message>
  <message>
   <source>The last station is fixed</source>
   <translation>La dernière station est fixe</translation>
  </message>
  <message>
   <source>Height field of the check points</source>
   <translation>Champ d'altitude des points de contrôle</translation>
  </message>
  <message>
   <source>Corrected stations</source>
   <translation>Stations corrigées</translation>
  </message>
  <message>
   <source>Corrected traverse</source>
   <translation>Cheminement corrigé</translation>
  </message>
  <message>
   <source>These stations are corrected already, and are now corrected twice.</source>
   <translation>Ces stations sont déjà corrigées, et le sont maintenant deux fois.</translation>
  </message>
  <message>
   <source>No value in “xi_sd” or “eta_sd”; the traverse's largest is used.</source>
   <translation>Pas de valeur dans « xi_sd » ou « eta_sd » ; la plus grande du cheminement est utilisée.</translation>
  </message>
  <message>
   <source>Corrected station</source>
   <translation>Station corrigée</translation>
  </message>
  <message>
   <source>No station lies within {reach:g} m; not compared.</source>
   <translation>Aucune station dans un rayon de {reach:g} m ; pas de comparaison.</translation>
  </message>
  <message>
   <source>Effect charts</source>
   <translation>Graphiques des effets</translation>
  </message>
  <message>
   <source>Shows what one given deflection does to sights and to a straight traverse.</source>
   <translation>Montre l'effet d'une déviation donnée sur les visées et sur un cheminement rectiligne.</translation>
  </message>
  <message>
   <source>The report charts the corrections against azimuth and slope, and the shifts against the length of a traverse in the given azimuth and slope. The table holds the corrections, to be added to what was measured: in mgon for gon, else arcseconds.</source>
   <translation>Le rapport trace les corrections en fonction de l'azimut et de la pente, et les déplacements en fonction de la longueur d'un cheminement d'azimut et de pente donnés. La table contient les corrections, à ajouter aux mesures : en mgon pour les gon, sinon en secondes d'arc.</translation>
  </message>
  <message>
   <source>Accuracy: exact for a deflection that is the same everywhere.</source>
   <translation>Précision : exact pour une déviation partout identique.</translation>
  </message>
  <message>
   <source>ξ, north (arcseconds)</source>
   <translation>ξ, nord (secondes d'arc)</translation>
  </message>
  <message>
   <source>η, east (arcseconds)</source>
   <translation>η, est (secondes d'arc)</translation>
  </message>
  <message>
   <source>Azimuth of the traverse, in that unit</source>
   <translation>Azimut du cheminement, dans cette unité</translation>
  </message>
  <message>
   <source>Slope of the traverse (%)</source>
   <translation>Pente du cheminement (%)</translation>
  </message>
  <message>
   <source>Length of the traverse (m)</source>
   <translation>Longueur du cheminement (m)</translation>
  </message>
  <message>
   <source>Corrections</source>
   <translation>Corrections</translation>
  </message>
  <message>
   <source>Any slope</source>
   <translation>Toute pente</translation>
  </message>
  <message>
   <source>Import observations</source>
   <translation>Importer des observations</translation>
  </message>
  <message>
   <source>Reads a field book into the observation table and a point layer.</source>
   <translation>Lit un carnet de terrain et en tire la table des observations et une couche de points.</translation>
  </message>
  <message>
   <source>It reads Leica GSI, Carlson and TDS RW5, Trimble JobXML, Sokkia SDR, Zeiss M5, Nikon RAW, GNU Gama XML, point lists, and CSV, text or spreadsheets with the columns station, target, and any of direction, backsight with angle, azimuth, zenith, slope_dist, horiz_dist, height_dif, inst_h, target_h.</source>
   <translation>Sont lus : Leica GSI, Carlson et TDS RW5, Trimble JobXML, Sokkia SDR, Zeiss M5, Nikon RAW, GNU Gama XML, les listes de points, ainsi que les CSV, textes ou feuilles de calcul avec les colonnes station, target et, au choix, direction, backsight avec angle, azimuth, zenith, slope_dist, horiz_dist, height_dif, inst_h, target_h.</translation>
  </message>
  <message>
   <source>Faces and rounds are averaged. count is the number of readings; dir_scat, zen_scat (arcseconds) and dist_scat (metres) are their standard deviations. A reading that the others contradict gets use = 0, which leaves it out later.</source>
   <translation>Les positions de la lunette et les séquences sont moyennées. count est le nombre de lectures ; dir_scat, zen_scat (secondes d'arc) et dist_scat (mètres) sont leurs écarts-types. Une lecture que les autres contredisent reçoit use = 0, ce qui l'exclut par la suite.</translation>
  </message>
  <message>
   <source>origin tells whether a point was given, measured by GNSS or computed by the instrument. Given points are marked as fixed, or GNSS points if none is given. The control layer replaces the file's coordinates of the same ids.</source>
   <translation>origin indique si un point a été fourni, mesuré par GNSS ou calculé par l'instrument. Les points fournis sont marqués comme fixes ou, à défaut, les points GNSS. La couche des points d'appui remplace les coordonnées du fichier pour les mêmes identifiants.</translation>
  </message>
  <message>
   <source>Angles stay in the file's unit, which the column unit names, and turn clockwise. Lengths become metres. Nothing is reduced or rounded. A record that is not understood is reported with its line.</source>
   <translation>Les angles restent dans l'unité du fichier, indiquée par la colonne unit, et sont comptés dans le sens horaire. Les longueurs sont converties en mètres. Rien n'est réduit ni arrondi. Tout enregistrement non compris est signalé avec sa ligne.</translation>
  </message>
  <message>
   <source>Field book</source>
   <translation>Carnet de terrain</translation>
  </message>
  <message>
   <source>Field books</source>
   <translation>Carnets de terrain</translation>
  </message>
  <message>
   <source>CRS of its coordinates</source>
   <translation>SCR de ses coordonnées</translation>
  </message>
  <message>
   <source>Control that replaces its coordinates</source>
   <translation>Points d'appui qui remplacent les coordonnées du fichier</translation>
  </message>
  <message>
   <source>Columns of a point list without header, such as PNEZD</source>
   <translation>Colonnes d'une liste de points sans en-tête, par exemple PNEZD</translation>
  </message>
  <message>
   <source>Average faces and rounds</source>
   <translation>Moyenner les positions de la lunette et les séquences</translation>
  </message>
  <message>
   <source>Encoding, such as cp1250 (empty: detect)</source>
   <translation>Encodage, par exemple cp1250 (vide : détection automatique)</translation>
  </message>
  <message>
   <source>Taken from the control: {names}.</source>
   <translation>Repris des points d'appui : {names}.</translation>
  </message>
  <message>
   <source>There are {count} more such remarks.</source>
   <translation>Il y a {count} autres remarques de ce type.</translation>
  </message>
  <message>
   <source>{sights} sights and {points} points.</source>
   <translation>{sights} visées et {points} points.</translation>
  </message>
  <message>
   <source>Plan a traverse</source>
   <translation>Planifier un cheminement</translation>
  </message>
  <message>
   <source>Tells, before you go out, whether a traverse or a tunnel needs deflections.</source>
   <translation>Indique, avant d'aller sur le terrain, si un cheminement ou un tunnel exige de tenir compte des déviations.</translation>
  </message>
  <message>
   <source>Stations are set on the line's vertices and between them, on the DEM. d_east, d_north and d_height are the metres by which deflections would move them in an open traverse; the verdict holds the largest against the tolerance.</source>
   <translation>Les stations sont placées aux sommets de la ligne et entre eux, sur le MNT. d_east, d_north et d_height sont les déplacements en mètres que les déviations leur feraient subir dans un cheminement en antenne ; le verdict compare le plus grand à la tolérance.</translation>
  </message>
  <message>
   <source>A tunnel runs at one grade between its portals, at the line's Z or else on the DEM. Two headings start from them, and the verdict is on the breakthrough error: the first heading minus the second, to the right and up.</source>
   <translation>Un tunnel suit une pente constante entre ses têtes, situées au Z de la ligne, sinon sur le MNT. Deux attaques en partent, et le verdict porte sur l'écart de percement : la première attaque moins la seconde, vers la droite et vers le haut.</translation>
  </message>
  <message>
   <source>The total deflection comes from EGM2008 and the terrain, and gives each shift its standard deviation: d_east_sd, d_north_sd and d_h_sd. The verdict is undecided if the tolerance lies within twice that. The terrain part alone can lack ten arcseconds and more, and has no known error.</source>
   <translation>La déviation totale provient d'EGM2008 et du terrain, et donne à chaque déplacement son écart-type : d_east_sd, d_north_sd et d_h_sd. Le verdict est indécis si la tolérance se trouve à moins de deux écarts-types. À la part topographique seule peuvent manquer dix secondes d'arc et plus, et son écart-type est inconnu.</translation>
  </message>
  <message>
   <source>The verdict holds for the kind of heights that you choose. Reciprocal sights follow the level surface, so they can fit levelled heights and miss GNSS heights by decimetres. The report gives both figures.</source>
   <translation>Le verdict vaut pour le type d'altitudes que vous choisissez. Les visées réciproques suivent la surface de niveau ; elles peuvent donc s'accorder avec des altitudes nivelées et s'écarter de plusieurs décimètres des hauteurs GNSS. Le rapport donne les deux valeurs.</translation>
  </message>
  <message>
   <source>Accuracy: as the ± says. To the terrain part, add a regional deflection to see what the rest would do.</source>
   <translation>Précision : celle qu'indique le ±. Ajoutez une déviation régionale à la part topographique pour voir l'effet qu'aurait le reste.</translation>
  </message>
  <message>
   <source>Planned line</source>
   <translation>Tracé prévu</translation>
  </message>
  <message>
   <source>Terrain part</source>
   <translation>Part topographique</translation>
  </message>
  <message>
   <source>Longest leg (m)</source>
   <translation>Longueur maximale d'un côté (m)</translation>
  </message>
  <message>
   <source>Tolerance (m)</source>
   <translation>Tolérance (m)</translation>
  </message>
  <message>
   <source>Run the line as a tunnel</source>
   <translation>Traiter la ligne comme un tunnel</translation>
  </message>
  <message>
   <source>Share of the length at which the headings meet</source>
   <translation>Fraction de la longueur à laquelle les attaques se rejoignent</translation>
  </message>
  <message>
   <source>Regional ξ to add (arcseconds)</source>
   <translation>ξ régional à ajouter (secondes d'arc)</translation>
  </message>
  <message>
   <source>Regional η to add (arcseconds)</source>
   <translation>η régional à ajouter (secondes d'arc)</translation>
  </message>
  <message>
   <source>Planned stations</source>
   <translation>Stations prévues</translation>
  </message>
  <message>
   <source>Verdict</source>
   <translation>Verdict</translation>
  </message>
  <message>
   <source>Largest error in plan, or across at the breakthrough (m)</source>
   <translation>Erreur maximale en planimétrie, ou transversale au percement (m)</translation>
  </message>
  <message>
   <source>Largest error in height (m)</source>
   <translation>Erreur maximale en altitude (m)</translation>
  </message>
  <message>
   <source>The total holds the regional deflection already; yours is added on top.</source>
   <translation>La déviation totale contient déjà la déviation régionale ; la vôtre s'y ajoute.</translation>
  </message>
  <message>
   <source>Regional deflection added</source>
   <translation>Déviation régionale ajoutée</translation>
  </message>
  <message>
   <source>Reduce observations</source>
   <translation>Réduire des observations</translation>
  </message>
  <message>
   <source>Refers measured angles from the plumb line to the ellipsoid normal.</source>
   <translation>Ramène les angles mesurés de la verticale à la normale à l'ellipsoïde.</translation>
  </message>
  <message>
   <source>direction, angle, zenith and azimuth are corrected for the deflection only, in the input's unit. What was added is in dir_corr, angle_corr (with back_corr of the backsight), zen_corr, az_laplace and az_slope: in mgon for gon, else arcseconds.</source>
   <translation>direction, angle, zenith et azimuth sont corrigés de la seule déviation, dans l'unité d'entrée. Ce qui a été ajouté figure dans dir_corr, angle_corr (avec back_corr pour la visée arrière), zen_corr, az_laplace et az_slope : en mgon pour les gon, sinon en secondes d'arc.</translation>
  </message>
  <message>
   <source>An astronomic or gyro azimuth goes on to the grid: bearing adds az_calib, az_temp (from a column temp in °C), az_height, az_converg and az_chord as well.</source>
   <translation>Un azimut astronomique ou gyroscopique est ensuite réduit au plan de projection : bearing ajoute en outre az_calib, az_temp (d'après une colonne temp en °C), az_height, az_converg et az_chord.</translation>
  </message>
  <message>
   <source>Accuracy: 0.02″ on sights up to 60° steep. Coordinates need only be approximate.</source>
   <translation>Précision : 0,02″ pour des visées inclinées jusqu'à 60°. Des coordonnées approchées suffisent.</translation>
  </message>
  <message>
   <source>Gyro: calibration value (arcseconds)</source>
   <translation>Gyroscope : constante d'étalonnage (secondes d'arc)</translation>
  </message>
  <message>
   <source>Gyro: local change of that value (arcseconds)</source>
   <translation>Gyroscope : variation locale de cette constante (secondes d'arc)</translation>
  </message>
  <message>
   <source>Gyro: arcseconds per °C above 20 °C</source>
   <translation>Gyroscope : secondes d'arc par °C au-dessus de 20 °C</translation>
  </message>
  <message>
   <source>Reduced observations</source>
   <translation>Observations réduites</translation>
  </message>
  <message>
   <source>Layer “{layer}” needs a CRS to reduce astronomic azimuths.</source>
   <translation>La couche « {layer} » doit avoir un SCR pour réduire des azimuts astronomiques.</translation>
  </message>
  <message>
   <source>The points' CRS is no survey grid, so there is no bearing.</source>
   <translation>Le SCR des points n'est pas un plan de projection adapté aux levés ; il n'y a donc pas de gisement.</translation>
  </message>
  <message>
   <source>The points give no ξ and η for the station. Give them, or a DEM.</source>
   <translation>Les points ne donnent pas de ξ et η pour la station. Fournissez-les, ou un MNT.</translation>
  </message>
  <message>
   <source>The sight's azimuth is not known: the points lack its station or its target, or it is plumb.</source>
   <translation>L'azimut de la visée est inconnu : sa station ou son point visé manque parmi les points, ou elle est verticale.</translation>
  </message>
  <message>
   <source>No zenith angle or heights, so taken as level.</source>
   <translation>Ni angle zénithal ni altitudes ; la visée est donc supposée horizontale.</translation>
  </message>
  <message>
   <source>No temperature, so its term is left out.</source>
   <translation>Pas de température ; son terme est donc omis.</translation>
  </message>
  <message>
   <source>The target has no coordinates, so az_height and az_chord are left out.</source>
   <translation>Le point visé n'a pas de coordonnées ; az_height et az_chord sont donc omis.</translation>
  </message>
  <message>
   <source>Trigonometric heights</source>
   <translation>Nivellement trigonométrique</translation>
  </message>
  <message>
   <source>Computes height differences from zenith angles, one-way or reciprocal.</source>
   <translation>Calcule des dénivelées à partir d'angles zénithaux, par visées unilatérales ou réciproques.</translation>
  </message>
  <message>
   <source>Each line gets, in metres from its start to its end: dh_ellips (ellipsoidal, to compare with GNSS), dh_level (to compare with levelling), dh_plain (without deflections), and the ellipsoidal dh_forward and dh_back of each way. Reciprocal sights cancel refraction, and give its coefficient in refraction.</source>
   <translation>Chaque ligne reçoit, en mètres de son origine à son extrémité : dh_ellips (ellipsoïdale, à comparer au GNSS), dh_level (à comparer au nivellement), dh_plain (sans déviations), et les dénivelées ellipsoïdales dh_forward et dh_back de chaque sens. Les visées réciproques éliminent la réfraction et donnent son coefficient dans refraction.</translation>
  </message>
  <message>
   <source>A deflection ε changes a height difference by −ε times the length if the slope distance is measured. With a length from coordinates, steep sights make that larger. dh_change is that change, and dh_defl_sd the standard deviation that the deflections' errors give to it and to dh_ellips.</source>
   <translation>Une déviation ε modifie une dénivelée de −ε fois la longueur si la distance inclinée est mesurée. Avec une longueur tirée des coordonnées, les visées raides amplifient cet effet. dh_change est cette variation, et dh_defl_sd l'écart-type que les erreurs des déviations lui donnent, ainsi qu'à dh_ellips.</translation>
  </message>
  <message>
   <source>Accuracy: the geometry is good to 0.1 mm per kilometre; refraction limits the result.</source>
   <translation>Précision : la géométrie est exacte à 0,1 mm par kilomètre près ; la réfraction limite le résultat.</translation>
  </message>
  <message>
   <source>Distances</source>
   <translation>Distances</translation>
  </message>
  <message>
   <source>As measured</source>
   <translation>Telles que mesurées</translation>
  </message>
  <message>
   <source>From the coordinates</source>
   <translation>D'après les coordonnées</translation>
  </message>
  <message>
   <source>Height differences</source>
   <translation>Dénivelées</translation>
  </message>
  <message>
   <source>Layer “{layer}” holds no zenith angles.</source>
   <translation>La couche « {layer} » ne contient pas d'angles zénithaux.</translation>
  </message>
  <message>
   <source>No distance, or no coordinates for the azimuth. Left NULL.</source>
   <translation>Pas de distance, ou pas de coordonnées pour l'azimut. Valeurs laissées à NULL.</translation>
  </message>
  <message>
   <source>The gyro's offset cannot be estimated: the model uses no gyro azimuth. Grid bearings do not count.</source>
   <translation>Impossible d'estimer le décalage du gyroscope : le modèle n'utilise aucun azimut gyroscopique. Les gisements ne comptent pas.</translation>
  </message>
  <message>
   <source>The scale and the additive constant cannot be estimated: the model uses no distance.</source>
   <translation>Impossible d'estimer l'échelle et la constante d'addition : le modèle n'utilise aucune distance.</translation>
  </message>
  <message>
   <source>The gyro's offset cannot be estimated: nothing else orients its lines. Measure an azimuth on a line that control points or baselines orient.</source>
   <translation>Impossible d'estimer le décalage du gyroscope : rien d'autre n'oriente ses lignes. Mesurez un azimut sur une ligne orientée par des points d'appui ou des lignes de base.</translation>
  </message>
  <message>
   <source>The scale cannot be estimated: nothing else gives the net its size. Measure distances between control points, or add baselines.</source>
   <translation>Impossible d'estimer l'échelle : rien d'autre ne donne sa taille au réseau. Mesurez des distances entre points d'appui ou ajoutez des lignes de base.</translation>
  </message>
  <message>
   <source>The additive constant cannot be estimated: the coordinates or the scale take it up. Measure a line whole and in parts, or known lines of different lengths.</source>
   <translation>Impossible d'estimer la constante d'addition : les coordonnées ou l'échelle l'absorbent. Mesurez une ligne en entier et par tronçons, ou des lignes connues de longueurs différentes.</translation>
  </message>
  <message>
   <source>Datum defect of {defect}: {names} can shift, turn or scale together. Hold more coordinates in the field “fixed”, add an azimuth or a distance, or choose a free datum.</source>
   <translation>Défaut de datum de {defect} : {names} peuvent subir ensemble une translation, une rotation ou un changement d'échelle. Fixez davantage de coordonnées dans le champ « fixed », ajoutez un azimut ou une distance, ou choisissez un datum libre.</translation>
  </message>
  <message>
   <source>These points are not connected to the rest of the net or to a held point: {names}.</source>
   <translation>Ces points ne sont pas reliés au reste du réseau ou à un point fixe : {names}.</translation>
  </message>
  <message>
   <source>The correlations of group “{group}” do not fit its values. Was one of its rows removed?</source>
   <translation>Les corrélations du groupe « {group} » ne correspondent pas à ses valeurs. L'une de ses lignes a-t-elle été supprimée ?</translation>
  </message>
  <message>
   <source>The observations do not determine where these points are: {names}. Check their ids, or give approximate coordinates.</source>
   <translation>Les observations ne déterminent pas la position de ces points : {names}. Vérifiez leurs identifiants, ou indiquez des coordonnées approchées.</translation>
  </message>
  <message>
   <source>Nothing is left to adjust: all observed coordinates are held.</source>
   <translation>Il ne reste rien à compenser : toutes les coordonnées observées sont fixes.</translation>
  </message>
  <message>
   <source>The refraction cannot be told from the heights at {names}. Estimate one value for the net, or give it.</source>
   <translation>La réfraction ne peut pas être séparée des altitudes en {names}. Estimez une seule valeur pour le réseau, ou indiquez-la.</translation>
  </message>
  <message>
   <source>The net does not determine the gyro's offset, the scale or the additive constant. Hold more points, or do not estimate it.</source>
   <translation>Le réseau ne détermine pas le décalage du gyroscope, l'échelle ou la constante d'addition. Fixez davantage de points ou renoncez à l'estimation.</translation>
  </message>
  <message>
   <source>The observations leave these points undetermined: {names}. Add observations, hold the points, or choose another model.</source>
   <translation>Les observations laissent ces points indéterminés : {names}. Ajoutez des observations, fixez les points ou choisissez un autre modèle.</translation>
  </message>
  <message>
   <source>The transformation needs {count} common points that are apart, and in 3-D not on one line.</source>
   <translation>La transformation nécessite {count} points communs distincts et, en 3D, non alignés.</translation>
  </message>
  <message>
   <source>These points coincide, so the sights between them have no direction: {names}.</source>
   <translation>Ces points sont confondus ; les visées entre eux n'ont donc pas de direction : {names}.</translation>
  </message>
  <message>
   <source>None of the observations suits this model. Choose another one.</source>
   <translation>Aucune des observations ne convient à ce modèle. Choisissez-en un autre.</translation>
  </message>
  <message>
   <source>The adjustment does not converge. Check the angle unit, and the approximate coordinates and observations of the points that move most: {names}.</source>
   <translation>La compensation ne converge pas. Vérifiez l'unité d'angle, ainsi que les coordonnées approchées et les observations des points qui bougent le plus : {names}.</translation>
  </message>
  <message>
   <source>A plan needs the position of every point that is sighted. Add {names} to the points.</source>
   <translation>Un projet de réseau nécessite la position de chaque point visé. Ajoutez {names} aux points.</translation>
  </message>
  <message>
   <source>The net has more than {limit} triangles. Select a part of it.</source>
   <translation>Le réseau compte plus de {limit} triangles. Sélectionnez-en une partie.</translation>
  </message>
  <message>
   <source>The observations close no triangle: each corner needs directions to the other two.</source>
   <translation>Les observations ne ferment aucun triangle : chaque sommet doit avoir des directions vers les deux autres.</translation>
  </message>
  <message>
   <source>No control point has both an observed and a computed value.</source>
   <translation>Aucun point d'appui n'a à la fois une valeur observée et une valeur calculée.</translation>
  </message>
  <message>
   <source>From “{source}” to “{target}” PROJ has only a ballpark transformation here, which would leave the deflections unchanged. Choose a CRS whose datum has a published transformation, or install its grid.</source>
   <translation>De « {source} » vers « {target} », PROJ ne dispose ici que d'une transformation approximative (ballpark), qui laisserait les déviations inchangées. Choisissez un SCR dont le datum a une transformation publiée, ou installez sa grille.</translation>
  </message>
  <message>
   <source>“{file}” can be used up to degree {highest}, not {degree}. Set a lower degree.</source>
   <translation>« {file} » est utilisable jusqu'au degré {highest}, et non {degree}. Indiquez un degré inférieur.</translation>
  </message>
  <message>
   <source>{count} control points are more than the {limit} that can be fitted at once. Select those around the project.</source>
   <translation>{count} points d'appui, c'est plus que les {limit} qui peuvent être ajustés à la fois. Sélectionnez ceux qui entourent le projet.</translation>
  </message>
  <message>
   <source>The control needs at least one value of ξ and one of η.</source>
   <translation>Les points d'appui doivent fournir au moins une valeur de ξ et une de η.</translation>
  </message>
  <message>
   <source>Degree {degree} does not suit this control: its number and layout determine degrees {lowest} to {highest}. Choose one of these, or leave the degree empty.</source>
   <translation>Le degré {degree} ne convient pas à ces points d'appui : leur nombre et leur répartition déterminent les degrés {lowest} à {highest}. Choisissez l'un d'eux, ou laissez le degré vide.</translation>
  </message>
  <message>
   <source>PROJ has no transformation from “{source}” to “{target}” here that carries ellipsoidal heights.</source>
   <translation>PROJ n'a ici aucune transformation de « {source} » vers « {target} » qui reporte les hauteurs ellipsoïdales.</translation>
  </message>
  <message>
   <source>The transformation that the project sets, {name}, reaches none of the points.</source>
   <translation>La transformation définie par le projet, {name}, ne couvre aucun des points.</translation>
  </message>
  <message>
   <source>PROJ cannot use the CRS: {reason}</source>
   <translation>PROJ ne peut pas utiliser le SCR : {reason}</translation>
  </message>
  <message>
   <source>The CRS “{name}” is neither projected nor geographic, so true north is unknown. Assign or reproject to a map CRS.</source>
   <translation>Le SCR « {name} » n'est ni projeté ni géographique ; le nord géographique est donc inconnu. Assignez un SCR cartographique ou reprojetez dans un tel SCR.</translation>
  </message>
  <message>
   <source>The transformation that the project sets from “{source}” to “{target}” cannot run. Install its grid file, or choose another under Project Properties, Transformations. It is: {pipeline}</source>
   <translation>La transformation de « {source} » vers « {target} » définie par le projet ne peut pas s'exécuter. Installez son fichier de grille, ou choisissez-en une autre dans Propriétés du projet, Transformations. Il s'agit de : {pipeline}</translation>
  </message>
  <message>
   <source>The plugin's file “{file}” is missing or damaged. Install the plugin again.</source>
   <translation>Le fichier « {file} » de l'extension est manquant ou endommagé. Réinstallez l'extension.</translation>
  </message>
  <message>
   <source>The file names “{name}” and the control “{other}”. They count as two points.</source>
   <translation>Le fichier nomme « {name} » et les points d'appui « {other} ». Ils comptent comme deux points.</translation>
  </message>
  <message>
   <source>The control has none of the file's ids, and is not used.</source>
   <translation>Les points d'appui n'ont aucun des identifiants du fichier et ne sont pas utilisés.</translation>
  </message>
  <message>
   <source>The control moves {name} by {shift} m ({axes}).</source>
   <translation>Les points d'appui déplacent {name} de {shift} m ({axes}).</translation>
  </message>
  <message>
   <source>The file's values of {axes} do not fit the control, so those of {names} are left out. Add any known point among them to the control.</source>
   <translation>Les valeurs de {axes} du fichier ne concordent pas avec les points d'appui ; celles de {names} sont donc exclues. Ajoutez aux points d'appui tout point connu parmi eux.</translation>
  </message>
  <message>
   <source>{names}: not in the control, and held at the file's {axes}. Check that these are in the control's frame.</source>
   <translation>{names} : absents des points d'appui, et fixés aux valeurs de {axes} du fichier. Vérifiez qu'elles sont dans le référentiel des points d'appui.</translation>
  </message>
  <message>
   <source>Line {line}: {name} was deleted in the field. Sights left out: {count}.</source>
   <translation>Ligne {line} : {name} a été supprimé sur le terrain. Visées exclues : {count}.</translation>
  </message>
  <message>
   <source>Line {line} is not understood and is left out: {record}</source>
   <translation>La ligne {line} n'est pas comprise et est ignorée : {record}</translation>
  </message>
  <message>
   <source>Line {line} holds a measurement that is not used: {record}</source>
   <translation>La ligne {line} contient une mesure qui n'est pas utilisée : {record}</translation>
  </message>
  <message>
   <source>Line {line} is damaged, and the sights after it depend on it. Mend it: {record}</source>
   <translation>La ligne {line} est endommagée, et les visées suivantes en dépendent. Corrigez-la : {record}</translation>
  </message>
  <message>
   <source>Line {line}: {name} is given again, {apart} m away. The first values are kept.</source>
   <translation>Ligne {line} : {name} est fourni de nouveau, à {apart} m de distance. Les premières valeurs sont conservées.</translation>
  </message>
  <message>
   <source>Line {line}: {name} is measured again by GNSS, {apart} m away. The later values are kept.</source>
   <translation>Ligne {line} : {name} est mesuré de nouveau par GNSS, à {apart} m de distance. Les valeurs les plus récentes sont conservées.</translation>
  </message>
  <message>
   <source>The file is not UTF-8 and is read as Windows-1252. If “{name}” looks wrong, give the file's encoding.</source>
   <translation>Le fichier n'est pas en UTF-8 et est lu en Windows-1252. Si « {name} » semble incorrect, indiquez l'encodage du fichier.</translation>
  </message>
  <message>
   <source>The file is of none of the formats {formats}, and no table with the columns “station” and “target” or “id”, “east” and “north”.</source>
   <translation>Le fichier n'est dans aucun des formats {formats}, et n'est pas une table avec les colonnes « station » et « target » ou « id », « east » et « north ».</translation>
  </message>
  <message>
   <source>The file holds no sights and no points.</source>
   <translation>Le fichier ne contient ni visées ni points.</translation>
  </message>
  <message>
   <source>The file holds points only, so the observation table is empty.</source>
   <translation>Le fichier ne contient que des points ; la table des observations est donc vide.</translation>
  </message>
  <message>
   <source>The points lie outside the area of {crs}. Check the CRS, and the order and signs of the coordinates.</source>
   <translation>Les points sont hors de la zone de {crs}. Vérifiez le SCR, ainsi que l'ordre et les signes des coordonnées.</translation>
  </message>
  <message>
   <source>As written, the points lie outside the area of {crs}. They are read with the order and signs that put them inside: check them.</source>
   <translation>Tels qu'ils sont écrits, les points sont hors de la zone de {crs}. Ils sont lus avec l'ordre et les signes qui les y placent : vérifiez-les.</translation>
  </message>
  <message>
   <source>Earth-centred coordinates go into a CRS only with whole points, vectors and slope distances. Leave the CRS empty, and adjust the file in a flat frame.</source>
   <translation>Les coordonnées géocentriques ne passent dans un SCR qu'avec des points complets, des vecteurs et des distances inclinées. Laissez le SCR vide et compensez le fichier dans un repère à Terre plate.</translation>
  </message>
  <message>
   <source>The coordinates are Earth-centred. They are taken to be on the datum of {crs}, and become its grid coordinates with ellipsoidal heights.</source>
   <translation>Les coordonnées sont géocentriques. Elles sont supposées dans le datum de {crs} et deviennent ses coordonnées planes, avec des hauteurs ellipsoïdales.</translation>
  </message>
  <message>
   <source>The file asks for a priori errors: choose them when you adjust it.</source>
   <translation>Le fichier demande des écarts-types a priori : choisissez-les lors de la compensation.</translation>
  </message>
  <message>
   <source>The file's latitude and ellipsoid are not read. For a curved Earth, give a CRS and adjust on the ellipsoid.</source>
   <translation>La latitude et l'ellipsoïde du fichier ne sont pas lus. Pour une Terre courbe, indiquez un SCR et compensez sur l'ellipsoïde.</translation>
  </message>
  <message>
   <source>{name} has neither “fix” nor “adj” for {axes}. As in Gama, the observations that need them are left out, with use = 0: {count}, from line {line}.</source>
   <translation>{name} n'a ni « fix » ni « adj » pour {axes}. Comme dans Gama, les observations qui en ont besoin sont exclues, avec use = 0 : {count}, à partir de la ligne {line}.</translation>
  </message>
  <message>
   <source>Observations without a standard deviation take the adjustment's: {count}, from line {line}.</source>
   <translation>Les observations sans écart-type prennent celui de la compensation : {count}, à partir de la ligne {line}.</translation>
  </message>
  <message>
   <source>Line {line}: the length misses the file's coordinates by more than tol-abs, so it gets “use” = 0.</source>
   <translation>Ligne {line} : la longueur s'écarte des coordonnées du fichier de plus de tol-abs ; elle reçoit donc « use » = 0.</translation>
  </message>
  <message>
   <source>Lengths that miss the file's coordinates by more than tol-abs: {count}, from line {line}. Gama would leave them out; set their “use” to 0 to do the same.</source>
   <translation>Longueurs qui s'écartent des coordonnées du fichier de plus de tol-abs : {count}, à partir de la ligne {line}. Gama les exclurait ; mettez leur « use » à 0 pour faire de même.</translation>
  </message>
  <message>
   <source>The XML is no input of gama-local with one &lt;network&gt;.</source>
   <translation>Le XML n'est pas un fichier d'entrée de gama-local avec un seul &lt;network&gt;.</translation>
  </message>
  <message>
   <source>Line {line}: the covariance matrix is not positive definite.</source>
   <translation>Ligne {line} : la matrice de covariance n'est pas définie positive.</translation>
  </message>
  <message>
   <source>{name} has neither “fix” nor “adj” for {axes}. As in Gama, these observed coordinates are left out.</source>
   <translation>{name} n'a ni « fix » ni « adj » pour {axes}. Comme dans Gama, ces coordonnées observées sont exclues.</translation>
  </message>
  <message>
   <source>The coordinates of {name} are observed more than once. They become their weighted mean, whose residuals do not count in σ0.</source>
   <translation>Les coordonnées de {name} sont observées plusieurs fois. Elles sont remplacées par leur moyenne pondérée, dont les résidus ne comptent pas dans σ0.</translation>
  </message>
  <message>
   <source>{name} is held, so its observed coordinates do not move it.</source>
   <translation>{name} est fixe ; ses coordonnées observées ne le déplacent donc pas.</translation>
  </message>
  <message>
   <source>Line {line}: &lt;{tag}&gt; has the unknown attribute “{attribute}”.</source>
   <translation>Ligne {line} : &lt;{tag}&gt; a l'attribut inconnu « {attribute} ».</translation>
  </message>
  <message>
   <source>Line {line}: the words {words} are not read.</source>
   <translation>Ligne {line} : les mots {words} ne sont pas lus.</translation>
  </message>
  <message>
   <source>Line {line}: blocks with the code {code} count as notes, not as set-ups.</source>
   <translation>Ligne {line} : les blocs de code {code} comptent comme des notes, et non comme des mises en station.</translation>
  </message>
  <message>
   <source>Line {line}: {name} has the coordinates of an earlier station, so they are left out.</source>
   <translation>Ligne {line} : {name} a les coordonnées d'une station précédente ; elles sont donc exclues.</translation>
  </message>
  <message>
   <source>Line {line}: the station's coordinates change, so a set-up on {name} starts here.</source>
   <translation>Ligne {line} : les coordonnées de la station changent ; une mise en station en {name} commence donc ici.</translation>
  </message>
  <message>
   <source>Line {line}: by the target's coordinates the station has moved {jump} m, but no set-up is recorded. Check the station of the sights from here on.</source>
   <translation>Ligne {line} : d'après les coordonnées du point visé, la station s'est déplacée de {jump} m, mais aucune mise en station n'est enregistrée. Vérifiez la station des visées à partir d'ici.</translation>
  </message>
  <message>
   <source>GSI does not say which foot it means, and the international foot is taken. For US survey feet, choose a CRS in them.</source>
   <translation>Le GSI ne précise pas de quel pied il s'agit ; le pied international est retenu. Pour des pieds d'arpentage américains, choisissez un SCR dans cette unité.</translation>
  </message>
  <message>
   <source>“{file}” must hold exactly one .gfc file.</source>
   <translation>« {file} » doit contenir exactement un fichier .gfc.</translation>
  </message>
  <message>
   <source>“{file}” is larger than {limit} MB.</source>
   <translation>« {file} » dépasse {limit} Mo.</translation>
  </message>
  <message>
   <source>The coefficients in “{file}” must be fully normalised.</source>
   <translation>Les coefficients de « {file} » doivent être complètement normalisés.</translation>
  </message>
  <message>
   <source>“{file}” is no gravity field of the Earth: its header needs earth_gravity_constant, radius and max_degree.</source>
   <translation>« {file} » n'est pas un champ de gravité terrestre : son en-tête doit contenir earth_gravity_constant, radius et max_degree.</translation>
  </message>
  <message>
   <source>“{file}” is damaged or truncated: line {line} is no coefficient.</source>
   <translation>« {file} » est endommagé ou tronqué : la ligne {line} n'est pas un coefficient.</translation>
  </message>
  <message>
   <source>“{file}” is truncated: it ends at degree {degree}, order {order}, but its header promises degree {promised}. Download it again.</source>
   <translation>« {file} » est tronqué : il s'arrête au degré {degree}, ordre {order}, alors que son en-tête annonce le degré {promised}. Téléchargez-le à nouveau.</translation>
  </message>
  <message>
   <source>“{file}” is no ICGEM .gfc file: it has no line “end_of_head”.</source>
   <translation>« {file} » n'est pas un fichier .gfc de l'ICGEM : il n'a pas de ligne « end_of_head ».</translation>
  </message>
  <message>
   <source>The job's axes are “{axes}”. Its coordinates are taken as east and north, unchanged: check their signs.</source>
   <translation>Les axes de l'étude sont « {axes} ». Ses coordonnées sont prises telles quelles comme est et nord : vérifiez leurs signes.</translation>
  </message>
  <message>
   <source>North and east are taken from the header, not from COLUMNS.</source>
   <translation>Le nord et l'est sont tirés de l'en-tête, et non de COLUMNS.</translation>
  </message>
  <message>
   <source>These columns are not read: {names}.</source>
   <translation>Ces colonnes ne sont pas lues : {names}.</translation>
  </message>
  <message>
   <source>These columns state no unit and are read in {unit}: {names}.</source>
   <translation>Ces colonnes n'indiquent pas d'unité et sont lues en {unit} : {names}.</translation>
  </message>
  <message>
   <source>Feet are read as 0.3048 m. For US survey feet, state the unit as “US ft”.</source>
   <translation>Le pied est lu comme 0,3048 m. Pour des pieds d'arpentage américains, indiquez l'unité « US ft ».</translation>
  </message>
  <message>
   <source>Line {line}: there are two columns for “{name}”.</source>
   <translation>Ligne {line} : il y a deux colonnes pour « {name} ».</translation>
  </message>
  <message>
   <source>Y is east in some countries and north in others. Give the order of the columns in COLUMNS: PENZ if east comes first, else PNEZ.</source>
   <translation>Y désigne l'est dans certains pays et le nord dans d'autres. Indiquez l'ordre des colonnes dans COLUMNS : PENZ si l'est vient en premier, sinon PNEZ.</translation>
  </message>
  <message>
   <source>{east} is read as east and {north} as north. If it is the other way round, give PNEZ as COLUMNS.</source>
   <translation>{east} est lu comme l'est et {north} comme le nord. Si c'est l'inverse, indiquez PNEZ dans COLUMNS.</translation>
  </message>
  <message>
   <source>Line {line}: the target has its station's name, so it is called {name}.</source>
   <translation>Ligne {line} : le point visé porte le nom de sa station ; il est donc appelé {name}.</translation>
  </message>
  <message>
   <source>The file does not state all its units. Metres and DDD.MMSS are assumed.</source>
   <translation>Le fichier n'indique pas toutes ses unités. Les mètres et DDD.MMSS sont supposés.</translation>
  </message>
  <message>
   <source>Line {line}: the instrument height changes without a station record, so the station from here on is called {name}.</source>
   <translation>Ligne {line} : la hauteur de l'instrument change sans enregistrement de station ; la station s'appelle donc {name} à partir d'ici.</translation>
  </message>
  <message>
   <source>“{order}” is no order of columns. Use P (point), N (north), E (east) and Z (height) once each, D for a description and - to skip a column, as in PNEZD or PENZ (US ft).</source>
   <translation>« {order} » n'est pas un ordre de colonnes. Utilisez P (point), N (nord), E (est) et Z (altitude) une fois chacun, D pour une description et - pour sauter une colonne, comme dans PNEZD ou PENZ (US ft).</translation>
  </message>
  <message>
   <source>No line fits the order “{order}”. Line {line} is: {record}</source>
   <translation>Aucune ligne ne correspond à l'ordre « {order} ». La ligne {line} est : {record}</translation>
  </message>
  <message>
   <source>The list has no header that is known. Give the order of its columns in COLUMNS, such as PNEZD (point, north, east, height, description) or PENZD. Line {line} is: {record}</source>
   <translation>La liste n'a pas d'en-tête connu. Indiquez l'ordre de ses colonnes dans COLUMNS, par exemple PNEZD (point, nord, est, altitude, description) ou PENZD. La ligne {line} est : {record}</translation>
  </message>
  <message>
   <source>East and north are read the other way round than the file states, since only then do its azimuths fit its coordinates.</source>
   <translation>L'est et le nord sont lus à l'inverse de ce qu'indique le fichier, car ses azimuts ne concordent qu'ainsi avec ses coordonnées.</translation>
  </message>
  <message>
   <source>The file's distances are raw. Its prism constants and atmospheric corrections have been applied to them.</source>
   <translation>Les distances du fichier sont brutes. Ses constantes de prisme et ses corrections atmosphériques leur ont été appliquées.</translation>
  </message>
  <message>
   <source>Line {line}: no set-up comes before this sight, so its station is called {name}.</source>
   <translation>Ligne {line} : aucune mise en station ne précède cette visée ; sa station est donc nommée {name}.</translation>
  </message>
  <message>
   <source>Line {line} has a quotation mark too many.</source>
   <translation>La ligne {line} a un guillemet de trop.</translation>
  </message>
  <message>
   <source>Line {line} cannot be read: {reason}</source>
   <translation>Impossible de lire la ligne {line} : {reason}</translation>
  </message>
  <message>
   <source>Line {line}: the scale factor and the EDM offset are not applied.</source>
   <translation>Ligne {line} : le facteur d'échelle et la constante du distancemètre ne sont pas appliqués.</translation>
  </message>
  <message>
   <source>Line {line}: a level sight without a distance counts as a direction only.</source>
   <translation>Ligne {line} : une visée horizontale sans distance ne compte que comme une direction.</translation>
  </message>
  <message>
   <source>Line {line}: the zenith angle is negative, so the sight is not used.</source>
   <translation>Ligne {line} : l'angle zénithal est négatif ; la visée n'est donc pas utilisée.</translation>
  </message>
  <message>
   <source>Line {line}: the backsight check shows another circle than line {other}, and is taken instead.</source>
   <translation>Ligne {line} : le contrôle de la visée arrière donne une autre lecture du limbe que la ligne {other}, et est retenu à sa place.</translation>
  </message>
  <message>
   <source>Line {line}: no MO record before it states the unit of length.</source>
   <translation>Ligne {line} : aucun enregistrement MO antérieur n'indique l'unité de longueur.</translation>
  </message>
  <message>
   <source>The SDR file lacks its header (record 00), which states the units.</source>
   <translation>Il manque au fichier SDR son en-tête (enregistrement 00), qui indique les unités.</translation>
  </message>
  <message>
   <source>Line {line}: the coordinates of {name} do not follow from the sights before them, so they count as given.</source>
   <translation>Ligne {line} : les coordonnées de {name} ne découlent pas des visées précédentes ; elles comptent donc comme fournies.</translation>
  </message>
  <message>
   <source>Line {line}: the height 0 of {name} may mean “none”, so it is not held.</source>
   <translation>Ligne {line} : l'altitude 0 de {name} peut signifier « aucune » ; elle n'est donc pas fixée.</translation>
  </message>
  <message>
   <source>Sheet {number} holds no known table.</source>
   <translation>La feuille {number} ne contient aucune table connue.</translation>
  </message>
  <message>
   <source>Line {line} is the first with more columns than COLUMNS names. They are not read.</source>
   <translation>La ligne {line} est la première à avoir plus de colonnes que n'en nomme COLUMNS. Celles en trop ne sont pas lues.</translation>
  </message>
  <message>
   <source>The points have no ids, and are named by their lines.</source>
   <translation>Les points n'ont pas d'identifiants et sont nommés d'après leurs lignes.</translation>
  </message>
  <message>
   <source>“{header}” names no unit that is known. It is read as if it named none.</source>
   <translation>« {header} » ne nomme aucune unité connue. La colonne est lue comme si elle n'en nommait pas.</translation>
  </message>
  <message>
   <source>The comma in “{value}” may mark decimals or thousands. Remove the thousands marks.</source>
   <translation>La virgule de « {value} » peut séparer les décimales ou les milliers. Supprimez les séparateurs de milliers.</translation>
  </message>
  <message>
   <source>The comma in “{value}” is read as a decimal mark.</source>
   <translation>La virgule de « {value} » est lue comme séparateur décimal.</translation>
  </message>
  <message>
   <source>Line {line} lacks east or north.</source>
   <translation>Il manque l'est ou le nord à la ligne {line}.</translation>
  </message>
  <message>
   <source>Line {line} states no known angle unit. Choose the unit, or add a column “unit” with gon, deg or dms.</source>
   <translation>La ligne {line} n'indique aucune unité d'angle connue. Choisissez l'unité, ou ajoutez une colonne « unit » contenant gon, deg ou dms.</translation>
  </message>
  <message>
   <source>The file is no text in the encoding “{encoding}”.</source>
   <translation>Le fichier n'est pas un texte dans l'encodage « {encoding} ».</translation>
  </message>
  <message>
   <source>The file is {format}, which is not read. Export it as GSI, RW5, JobXML or a table.</source>
   <translation>Le fichier est au format {format}, qui n'est pas lu. Exportez-le en GSI, RW5, JobXML ou sous forme de table.</translation>
  </message>
  <message>
   <source>Line {line}: &lt;{tag}&gt; lacks a valid “{attribute}”.</source>
   <translation>Ligne {line} : il manque à &lt;{tag}&gt; un attribut « {attribute} » valide.</translation>
  </message>
  <message>
   <source>Line {line}: the element &lt;{tag}&gt; is not supported here.</source>
   <translation>Ligne {line} : l'élément &lt;{tag}&gt; n'est pas pris en charge ici.</translation>
  </message>
  <message>
   <source>Line {line}: XML with entity declarations is refused.</source>
   <translation>Ligne {line} : le XML contenant des déclarations d'entités est refusé.</translation>
  </message>
  <message>
   <source>Line {line}: the XML is damaged ({reason}).</source>
   <translation>Ligne {line} : le XML est endommagé ({reason}).</translation>
  </message>
  <message>
   <source>The arrays differ in length.</source>
   <translation>Les tableaux n'ont pas la même longueur.</translation>
  </message>
  <message>
   <source>Deflections must be radians. Multiply arcseconds by ARCSECOND.</source>
   <translation>Les déviations doivent être en radians. Multipliez les secondes d'arc par ARCSECOND.</translation>
  </message>
  <message>
   <source>The adjustment does not converge because of the sights {rows}.</source>
   <translation>La compensation ne converge pas à cause des visées {rows}.</translation>
  </message>
  <message>
   <source>Levelled and ellipsoidal heights meet, which takes a geoid. Give heights of one kind, or run “Adjust a network” in QGIS.</source>
   <translation>Des altitudes nivelées et des hauteurs ellipsoïdales se côtoient, ce qui nécessite un géoïde. Donnez des altitudes d'un seul type, ou lancez « Compenser un réseau » dans QGIS.</translation>
  </message>
  <message>
   <source>Laplace's term of the azimuths needs a CRS, and a point in it.</source>
   <translation>Le terme de Laplace des azimuts nécessite un SCR, et un point dans celui-ci.</translation>
  </message>
  <message>
   <source>Deflections need an azimuth, or the positions of two points.</source>
   <translation>Les déviations nécessitent un azimut, ou la position de deux points.</translation>
  </message>
  <message>
   <source>Unknown keys: {keys}.</source>
   <translation>Clés inconnues : {keys}.</translation>
  </message>
  <message>
   <source>A network needs a projected CRS with true scale, or none.</source>
   <translation>Un réseau nécessite un SCR projeté à l'échelle vraie, ou aucun.</translation>
  </message>
  <message>
   <source>There are no sights.</source>
   <translation>Il n'y a pas de visées.</translation>
  </message>
  <message>
   <source>Sight {index} needs {need}.</source>
   <translation>La visée {index} nécessite {need}.</translation>
  </message>
  <message>
   <source>The angle unit must be gon, deg or dms.</source>
   <translation>L'unité d'angle doit être gon, deg ou dms.</translation>
  </message>
  <message>
   <source>The radius must be more than 0 and at most {limit:.0f} m, not {radius:g}.</source>
   <translation>Le rayon doit être supérieur à 0 et au plus égal à {limit:.0f} m, et non {radius:g}.</translation>
  </message>
  <message>
   <source>A compensation depth of {depth:g} is not plausible. Give metres, such as 30000.</source>
   <translation>Une profondeur de compensation de {depth:g} n'est pas plausible. Indiquez des mètres, par exemple 30000.</translation>
  </message>
  <message>
   <source>A density of {density:g} is not plausible. Give it in kg/m³, such as 2670.</source>
   <translation>Une densité de {density:g} n'est pas plausible. Indiquez-la en kg/m³, par exemple 2670.</translation>
  </message>
  <message>
   <source>The DEM's CRS is too distorted within {radius:.0f} m of the stations, as degrees are near a pole. Reproject the DEM to a local CRS, or lower the radius.</source>
   <translation>Le SCR du MNT est trop déformé dans un rayon de {radius:.0f} m autour des stations, comme le sont les degrés près d'un pôle. Reprojetez le MNT dans un SCR local, ou réduisez le rayon.</translation>
  </message>
  <message>
   <source>That makes more than {limit} levels. Widen the step or take fewer stations.</source>
   <translation>Cela fait plus de {limit} niveaux. Augmentez le pas ou prenez moins de stations.</translation>
  </message>
  <message>
   <source>The DEM holds no heights: every cell is no-data.</source>
   <translation>Le MNT ne contient aucune altitude : toutes les cellules sont sans données.</translation>
  </message>
  <message>
   <source>The DEM's coordinates do not fit its CRS. Assign the right CRS to it.</source>
   <translation>Les coordonnées du MNT ne correspondent pas à son SCR. Assignez-lui le bon SCR.</translation>
  </message>
  <message>
   <source>The area with its margin reaches a pole. Choose a smaller one.</source>
   <translation>La zone, avec sa marge, atteint un pôle. Choisissez-en une plus petite.</translation>
  </message>
  <message>
   <source>The extent lies outside the DEM. Check it and its CRS.</source>
   <translation>L'emprise se trouve hors du MNT. Vérifiez-la, ainsi que son SCR.</translation>
  </message>
  <message>
   <source>The grid would have more than {limit} cells. Choose a smaller extent or a coarser resolution.</source>
   <translation>La grille aurait plus de {limit} cellules. Choisissez une emprise plus petite ou une résolution plus grossière.</translation>
  </message>
  <message>
   <source>Every station of a traverse needs a position, a height, ξ and η.</source>
   <translation>Chaque station d'un cheminement doit avoir une position, une altitude, ξ et η.</translation>
  </message>
  <message>
   <source>Leg {leg} of the traverse has no horizontal length.</source>
   <translation>Le côté {leg} du cheminement n'a pas de longueur horizontale.</translation>
  </message>
  <message>
   <source>The backsight must lie apart from the first station.</source>
   <translation>Le point de visée arrière doit être distinct de la première station.</translation>
  </message>
  <message>
   <source>A line must have a length, in a CRS that fits it, and at most {limit} legs.</source>
   <translation>Une ligne doit avoir une longueur, dans un SCR qui lui convient, et au plus {limit} côtés.</translation>
  </message>
  <message>
   <source>Line {line}: the circle seems to be turned for a new round.</source>
   <translation>Ligne {line} : le limbe semble avoir été décalé pour une nouvelle séquence.</translation>
  </message>
  <message>
   <source>Line {line}: the check on {target} is {gap} off line {other}, and gets use = 0. The instrument may have moved, so check the sights of this set-up.</source>
   <translation>Ligne {line} : le contrôle sur {target} s'écarte de {gap} de la ligne {other} et reçoit use = 0. L'instrument a peut-être bougé ; vérifiez donc les visées de cette mise en station.</translation>
  </message>
  <message>
   <source>Line {line}: “{column}” to {target} is {gap} off line {other}, and no majority decides. The later reading gets use = 0: check which is right.</source>
   <translation>Ligne {line} : « {column} » vers {target} s'écarte de {gap} de la ligne {other}, et aucune majorité ne tranche. La lecture la plus récente reçoit use = 0 : vérifiez laquelle est juste.</translation>
  </message>
  <message>
   <source>Line {line}: “{column}” to {target} is {gap} off the majority, and gets use = 0.</source>
   <translation>Ligne {line} : « {column} » vers {target} s'écarte de {gap} de la majorité et reçoit use = 0.</translation>
  </message>
  <message>
   <source>None of the stations is a known point: {names}.</source>
   <translation>Aucune des stations n'est un point connu : {names}.</translation>
  </message>
  <message>
   <source>A traverse needs a known first station and at least one leg.</source>
   <translation>Un cheminement nécessite une première station connue et au moins un côté.</translation>
  </message>
  <message>
   <source>No usable distance is measured between {names}.</source>
   <translation>Aucune distance utilisable n'est mesurée entre {names}.</translation>
  </message>
  <message>
   <source>No set-up at {station} has the angle from {back} to {fore}. Check the route.</source>
   <translation>Aucune mise en station en {station} ne contient l'angle de {back} à {fore}. Vérifiez le parcours.</translation>
  </message>
  <message>
   <source>Nothing orients the traverse: {station} needs a sight to a known point, or an azimuth.</source>
   <translation>Rien n'oriente le cheminement : il faut en {station} une visée sur un point connu, ou un azimut.</translation>
  </message>
 </context>
</TS>