read-error = { $file }: { $cause }
read-error-at = { $file }, línea { $line }: { $cause }
write-error = no se pudo escribir { $file }: { $cause }
io-not-found = no existe ese archivo o carpeta
io-denied = permiso denegado
io-is-folder = es una carpeta
io-full = el disco está lleno
io-other = { $detail }

## Reading any file

some-of = { $list }{ $more ->
        [0] {""}
       *[other] {" "}y { $more } más
    }
file-empty = el archivo está vacío; cópialo o expórtalo de nuevo
file-not-text = no es un archivo de texto; exporta la red como CSV, GeoJSON o GraphML
file-is-archive = es un archivo comprimido o un documento, y no un libro de cálculo que se pueda abrir; descomprímelo o quítale la contraseña
file-is-compressed = el archivo está comprimido; descomprímelo primero
file-is-cad = es un modelo STEP de CAD (ISO 10303), no un problema de Steiner; escribe la red como una tabla con los encabezados «origen», «destino» y «costo»
file-other-format = es { $name }, que Hormiga no lee; exporta el grafo como GraphML, GML o CSV
file-other-map = es { $name }, que Hormiga no lee; convierte { $name ->
        [OSM] su capa «lines»
       *[other] sus líneas
    } a GeoJSON, por ejemplo con QGIS u ogr2ogr
file-is-overpass = son datos de OSM obtenidos de Overpass, que Hormiga no lee; expórtalos como GeoJSON, por ejemplo desde overpass turbo
file-is-wkt = la geometría está en WKT, que Hormiga no lee; agrega el archivo a QGIS como texto delimitado y expórtalo como GeoJSON
file-is-epanet = es un modelo de EPANET, que Hormiga no lee; guarda sus tuberías, bombas y válvulas como una tabla con los encabezados «origen», «destino» y «longitud», o conviértelo a GeoJSON con WNTR
file-cut-short = el archivo termina antes de tiempo, y puede estar incompleto; cópialo o expórtalo de nuevo
file-has-no-sheets = no es un libro de cálculo, así que no tiene hojas; no elijas ninguna hoja
file-has-no-crs = no es un mapa GeoJSON, así que no se le puede dar un sistema de coordenadas; quita esa opción
file-has-no-end-columns = no es una lista de enlaces, así que no tiene columnas de extremos para elegir; no elijas los extremos
encoding-unknown = Hormiga no lee la codificación «{ $name }»; guarda el archivo como UTF-8, y no elijas ninguna codificación
encoding-broken = el texto no es { $name } válido; corrige esa línea, o vuelve a guardar el archivo como UTF-8
encoding-guessed = el texto no es UTF-8 y se leyó como { $name }; si los nombres se ven mal, elige la codificación
limit-bytes = el archivo supera el límite de { $most } MiB; quita los atributos que no hagan falta, o exporta una parte de la red
limit-unpacked = descomprimido, el libro supera el límite de { $most } MiB; guarda solo la hoja de enlaces, como CSV
limit-cells = los valores abarcan más celdas que el límite de { $most }; borra las celdas que no son parte de la red, o guarda su hoja como CSV
limit-matrix = la matriz tiene más filas que el límite de { $most }; escribe los enlaces como una tabla, uno por fila
limit-nodes = hay más nodos que el límite de { $most }; corrige la cantidad si es errónea, o exporta una parte de la red
limit-edges = hay más aristas que el límite de { $most }; corrige la cantidad si es errónea, o deja solo los enlaces entre lugares cercanos
limit-pairs = hay más pares de terminales que el límite de { $most }; corrige la cantidad si es errónea, o elige menos terminales
limit-nesting = el anidamiento supera el límite de { $most } niveles; quita ese valor, o aplánalo
limit-attributes = hay más columnas o atributos que el límite de { $most }; quita los que no hagan falta
limit-values = un elemento tiene más valores que el límite de { $most }; quita sus listas largas, o simplifica su línea
limit-name = el nombre o el valor por defecto de un atributo supera el límite de { $most } bytes; acórtalo
limit-touches = las líneas pasan por vértices y puntos más veces que el límite de { $most }; quita las líneas repetidas o únelas a menor distancia
expected-form = se esperaba «{ $form }», pero dice «{ $found }»; escríbelo de esa forma
part-missing = falta «{ $name }»; agrégalo, o exporta el archivo de nuevo
given-twice = «{ $name }» aparece dos veces; quita uno de los dos
count-disagrees = «{ $name }» pide { $declared }, pero el archivo tiene { $found }; corrige la cantidad, o repón lo que falta
not-a-number = «{ $value }» no es un número; escribe un número allí
not-a-count = «{ $value }» no es una cantidad válida; escribe un número entero, 0 o más
not-yes-or-no = «{ $value }» no es ni sí ni no; escribe uno de los dos
cost-out-of-range = el costo es { $value }, pero los costos deben ser finitos y no negativos; corrígelo, o quita el enlace
paths-not-whole = el requisito «{ $value }» no es un número entero de caminos, 0 o más; corrígelo
degrees-out-of-range = { $name } vale { $value }, fuera de ±{ $most } grados; revisa que la longitud y la latitud no estén intercambiadas, o llámalas «x» e «y» si están en un plano
position-not-geographic = la posición de «{ $id }» no es una longitud y una latitud; corrígela, o haz que las posiciones se lean como puntos de un plano
node-unknown = no existe el nodo «{ $id }»; escríbelo como figura en la red
node-not-listed = no existe el nodo «{ $id }» en la lista de nodos; corrige el extremo, o haz que esos extremos se agreguen como nodos
nodes-added = se agregaron los extremos que faltan en la lista de nodos ({ $count }): { $list }
names-alike = «{ $a }» y «{ $b }» solo difieren en mayúsculas, tildes, anchura, espacios o un punto final{ $more ->
        [0] {""}
        [one] , igual que 1 nombre más
       *[other] , igual que { $more } nombres más
    }; quedaron como nodos distintos, y se pueden unir
names-joined = se unieron nombres con otros parecidos ({ $count }), como «{ $b }» con «{ $a }»
node-ambiguous = varios nodos se llaman «{ $name }»; usa uno de sus identificadores: { $list }
labels-before-ids = «{ $label }» es la etiqueta de un nodo y el id de otro; los nodos se buscan por su etiqueta, donde NetworkX guarda sus claves
node-out-of-range = no existe el nodo «{ $id }»: los nodos van de 1 a { $count }; corrige el nodo, o la cantidad de nodos
node-without-id = falta el identificador de un nodo; dale uno, o quítalo
nodes-implausible = el archivo declara { $count } nodos, pero es demasiado corto para usarlos; corrige la cantidad
edge-without-end = a una arista le falta el origen o el destino; complétalo, o quita la arista
pair-conflict = el requisito de { $a } y { $b } es { $paths } aquí, pero { $known } en la línea { $line }; iguálalos, o quita uno
lines-skipped = { $count ->
        [one] se omitió la línea { $lines }, que no es parte de la red
       *[other] se omitieron las líneas { $lines }, que no son parte de la red
    }

## JSON, XML and GML

json-invalid = JSON no válido en la columna { $column }: { $detail }; corrígelo allí, o exporta el archivo de nuevo
json-shape = este JSON no tiene una forma que Hormiga lea; dale «nodes» y «edges», o escribe los enlaces como una lista de registros o de [origen, destino, costo], o como {"{"}origen: {"{"}destino: costo{"}}"} sin nada alrededor
json-table-note = leído como tabla, este JSON se rechaza: { $note }
json-is-design = es un diseño, no una instancia; abre la instancia para la que se hizo
design-not-json = no es un diseño guardado como JSON; las exportaciones como CSV no se pueden volver a leer, así que guarda el diseño con un nombre que termine en .json
json-ends-by-place = los extremos de los enlaces se leyeron como lugares en la lista de nodos, como los escribe NetworkX 1
format-unknown = el archivo tiene el formato { $version }, y esta versión de Hormiga lee los formatos 1 y 2; ábrelo con una versión posterior, y expórtalo desde allí como CSV o GraphML
groups-ignored = «requirements» ya no coincide con «groups», así que se ignoraron los grupos
attribute-foreign = el atributo «{ $name }» del grafo no tiene la forma de Hormiga y se ignoró
groups-combined = «requirements» ya no coincide con «groups», así que cada par recibió el mayor de los dos
geographic-by-lengths = las posiciones se leyeron como longitud y latitud, porque concuerdan con el largo de las aristas
geographic-by-range = las posiciones se leyeron como longitud y latitud, porque todas están en rango; si están en un plano, indícalo
xml-invalid = XML no válido: { $detail }; corrígelo allí, o exporta el archivo de nuevo
xml-entities = el archivo define sus propias entidades XML, que no se admiten; quita las definiciones, y escribe su texto donde se usan
graphml-hyperedge = no se admiten hiperaristas; sustituye cada una por un nodo y aristas comunes
graphml-unknown-key = ningún <key> declara «{ $key }»; corrige el nombre, o decláralo
graphs-nested = los grafos anidados se unieron en uno
graphs-several = el archivo tiene { $count } grafos y solo se leyó el primero
gexf-nested = en GEXF no se admiten nodos dentro de nodos; exporta el grafo como GraphML
quote-open = aquí se abren comillas que nunca se cierran; ciérralas o quítalas

## Benchmark formats

stp-section-open = el archivo termina dentro de la sección «{ $name }», y puede estar incompleto; cópialo de nuevo, o cierra la sección con «END»
stp-section-skipped = se omitió la sección «{ $name }» de la línea { $line }; lo que exija no se cumple
stp-directed = es un problema dirigido, y Hormiga solo resuelve los no dirigidos; si cada enlace sirve en ambos sentidos, escríbelo como un problema no dirigido
stp-prizes = es un problema de Steiner con premios, que Hormiga no resuelve (en un bosque de Steiner, «Terminals» cuenta los dos extremos de cada par «TP»); para conectar todos sus terminales, escríbelos en líneas «T», sin premios
stp-other-variant = «{ $name }» es de una variante del problema que Hormiga no resuelve; quítalo para resolver el problema sin eso
stp-after-eof = no se leyeron las secciones posteriores al EOF de la línea { $line }
stp-fixed-cost = el archivo fue preprocesado, y los costos no incluyen su parte fija de { $cost }
orlib-cut-short = el archivo termina antes que las aristas y terminales que anuncian sus cantidades de OR-Library; corrige las cantidades, o copia el archivo de nuevo
orlib-extra = hay más números de los que anuncian las cantidades de OR-Library del archivo; corrige las cantidades, o quita los números que sobran
orlib-problem = se leyó el problema { $chosen } de { $count }
orlib-no-such-problem = no existe el problema { $chosen }: el archivo tiene { $count }; elige uno de los que tiene
sndlib-demands = { $count ->
        [one] se ignoró 1 demanda: es
       *[other] se ignoraron { $count } demandas: son
    } tráfico, no cantidades de caminos
sndlib-not-network = este archivo de SNDlib es un modelo o una solución, no una red; abre el archivo de la red que lo acompaña
tsplib-unsupported = no se admite { $key } «{ $value }» de TSPLIB; da los costos como una FULL_MATRIX de tipo EXPLICIT de un TSP, o como una tabla
tsplib-asymmetric = el costo de { $a } a { $b } difiere del de vuelta, y Hormiga solo resuelve problemas no dirigidos; iguala los dos
tsplib-section-ignored = se ignoró { $name }

## Tables

table-not-edges = no es un formato que Hormiga conozca ni una lista de aristas con dos nodos por fila; si es una tabla, elige su separador, su tipo o las columnas de sus extremos
table-not-edges-or-places = no hay dos columnas con los extremos de los enlaces; si las filas son lugares, titula sus coordenadas «latitud» y «longitud», o «x» e «y»
table-places-doubt = si las filas son lugares, titula sus coordenadas «latitud» y «longitud», o «x» e «y»; si son enlaces, { $cause }
table-no-rows = la tabla no tiene filas de datos; agrégalas bajo el encabezado, o exporta la tabla de nuevo
table-ends-doubt = los extremos pueden estar en las columnas «{ $a }» y «{ $b }», o en «{ $c }» y «{ $d }»; elige cuáles
table-ends-unsure = elige sus extremos, que pueden ser «{ $a }» y «{ $b }»
table-ends-same = los dos extremos necesitan dos columnas distintas; elige otra para uno de ellos
table-ends-empty = las columnas encabezadas como los dos extremos no tienen nodos en la mayoría de las filas; complétalas o elige otras columnas
table-id-doubt = los ids de los nodos pueden estar en la columna «{ $a }» o en «{ $b }»; elige cuál
table-header-doubt = «{ $row }» puede ser el encabezado o un enlace; indica si la tabla tiene encabezado
table-counts-disagree = estas cantidades ({ $counts }) no cuadran con los { $nodes } nodos y { $links } enlaces que siguen; puede que el archivo esté cortado, y si está entero se pueden ignorar
table-first-row-data = la línea { $line } se leyó como un enlace, aunque podría ser un encabezado que numera las columnas; indica si la tabla tiene encabezado
table-no-such-column = no hay una columna «{ $name }»; elige entre { $list }
table-adjacency = cada fila se leyó como un nodo seguido de sus vecinos
table-row-width = esta fila tiene { $found ->
        [one] 1 celda
       *[other] { $found } celdas
    } donde { $expected ->
        [one] se esperaba 1
       *[other] se esperaban { $expected }
    }
table-quote-cells = { $cause }; pon entre comillas las celdas que contengan el separador
table-clear-cells = { $cause }; vacía las celdas que sobran, o pon encabezados a sus columnas
table-axes-assumed = se supuso que la longitud va antes que la latitud; si no es así, encabeza las columnas con «latitud» y «longitud»
table-maybe-degrees = las posiciones se leyeron como puntos de un plano, pero podrían ser grados; si lo son, elige longitud y latitud
table-no-header = no hay encabezado, así que las columnas se leyeron como { $columns }
table-ends-assumed = las columnas «{ $a }» y «{ $b }» se leyeron como los dos extremos
table-columns-ignored = se ignoraron estas columnas: { $list }
table-columns-unnamed = las demás columnas se nombran por su número y no se usaron: { $list }
requirements-from-column = las cantidades de caminos se tomaron de «{ $name }»
table-note = { $file }: { $note }
number-ambiguous = «{ $value }» puede tener decimales o miles; elige el separador decimal
number-assumed = «{ $value }» y los similares se leyeron con decimales, no con miles; si no es así, elige el separador decimal
node-not-in-table = el nodo «{ $id }» no está en { $file }; corrige el extremo, o haz que esos extremos se agreguen como nodos
requirements-which-column = las cantidades de caminos pueden estar en cualquiera de estas columnas: { $list }; titula «caminos» la que corresponda
requirements-one-each = ninguna columna da la cantidad de caminos, así que cada par necesita 1
matrix-unlabelled = la matriz no tiene rótulos, así que sus filas se leyeron como { $list }
matrix-labels-differ = parece una matriz, pero sus filas no empiezan con los rótulos de sus columnas; haz que coincidan, o elige matriz como tipo de archivo
matrix-size = la matriz no tiene rótulos y tiene { $size ->
        [one] 1 fila
       *[other] { $size } filas
    }, que no es la cantidad de nodos ni la de terminales; pon los ids de los nodos sobre sus columnas y delante de sus filas
matrix-read = la tabla se leyó como una matriz de costos entre { $size } nodos
matrix-numbered = la tabla se leyó como una matriz de costos sin rótulos, así que sus nodos van de 1 a { $size }
matrix-zeros = un costo de 0 se leyó como falta de enlace, en { $count ->
        [one] 1 par
       *[other] { $count } pares
    }; si esos enlaces son gratuitos, indica que un 0 es un costo
matrix-margins = se dejaron fuera las sumas y demás etiquetas que rodean la matriz
matrix-stand-in = { $value } supera con mucho a los demás costos, y se leyó como costo en { $count ->
        [one] 1 celda
       *[other] { $count } celdas
    }; si significa que no hay enlace, indícalo
matrix-not-square = no es una matriz: necesita una fila y una columna de números por nodo; elige otro tipo de archivo
suspect-leaves = esta lectura parece errónea: { $leaves } de los { $nodes } nodos tienen un solo enlace; revisa las columnas de los extremos
suspect-parts = esta lectura parece errónea: los { $nodes } nodos quedan en { $parts } partes separadas; revisa las columnas de los extremos

## Workbooks and maps

workbook-damaged = el libro está dañado ({ $detail }); cópialo de nuevo, o ábrelo en una hoja de cálculo y guárdalo
sheet-read = se leyó la hoja «{ $name }»
sheet-of-nodes = la hoja «{ $name }» se leyó como la tabla de nodos
sheet-hidden-cost = los costos están en la columna «{ $name }», que está oculta; elige el costo para confirmarlo o cambiarlo
sheet-hidden-columns = estas columnas están ocultas, y se leyeron igual: { $list }
sheet-hidden-nodes = está oculta, y se leyó igual como la tabla de nodos; muéstrala o bórrala en el libro, o indica otra tabla
sheets-skipped = no se leyeron estas hojas: { $list }
sheet-unknown = no hay una hoja «{ $name }» con datos; elige entre { $list }
sheet-doubt = la red puede estar en cualquiera de estas hojas: { $list }; elige cuál
sheet-note = hoja «{ $name }»: { $note }
sheet-note-at = hoja «{ $name }», fila { $row }: { $note }
sheet-formulas = { $count ->
        [one] la fórmula de { $list } se guardó
       *[other] las fórmulas de { $list } se guardaron
    } sin calcular; escribe los valores, o abre el libro, recalcúlalo entero (Ctrl+Alt+F9 en Excel, Ctrl+Mayús+F9 en LibreOffice) y guárdalo
sheet-hidden-read = { $count ->
        [one] la fila { $rows } está oculta, y se leyó
       *[other] las filas { $rows } están ocultas, y se leyeron
    } igualmente; las filas ocultas se pueden dejar fuera
sheet-hidden-skipped = { $count ->
        [one] la fila { $rows } está oculta, y se dejó
       *[other] las filas { $rows } están ocultas, y se dejaron
    } fuera
geojson-empty = el mapa no tiene líneas ni puntos; exporta la capa que tiene las líneas de la red
geojson-skipped = { $count ->
        [one] se omitió 1 objeto que no es línea ni punto, en la línea
       *[other] se omitieron { $count } objetos que no son líneas ni puntos, en las líneas
    } { $lines }
geojson-projected = las posiciones están en un plano, en las unidades de «{ $name }»
geojson-not-degrees = las posiciones no pueden ser longitudes y latitudes, y se leyeron como puntos de un plano; si están en Web Mercator, que estira las distancias, indícalo
geojson-maybe-mercator = el mapa no nombra una proyección, así que sus posiciones se leyeron como puntos de un plano, pero podrían estar en Web Mercator, que estira las distancias; indica cuál es el caso
geojson-by-coordinates = las líneas se unieron por su trazado: donde un extremo o un punto está sobre una línea, y donde comparten una coordenada
geojson-split = las líneas se dividieron en sus empalmes, y de { $lines } se obtuvieron { $links } enlaces, que se reparten el costo de cada línea según su largo
geojson-mercator = «{ $name }» estira las distancias, así que las posiciones se pasaron a longitud y latitud
geojson-projected-doubt = el mapa dice estar proyectado, como «{ $name }», pero sus posiciones parecen grados; si lo son, elige longitud y latitud
map-near-misses = el mapa tiene { $count ->
        [one] 1 unión fallida
       *[other] { $count } uniones fallidas
    }, donde un extremo o un punto queda a { $gap } de una línea y no se une a ella; una distancia de unión mayor cierra esos huecos
map-stretches-merged = { $count ->
        [one] 1 tramo es compartido por varias líneas, y es
       *[other] { $count } tramos son compartidos por varias líneas, y cada uno es
    } un solo enlace, porque un corte las rompe todas
map-fail-together = { $count } enlaces comparten { $length } de su trazado y fallarían juntos, pero cuentan como caminos distintos: { $list }; unidos por su trazado, tienen un solo enlace en cada tramo compartido
map-side-by-side = { $count ->
        [one] 1 par de líneas corre
       *[other] { $count } pares de líneas corren
    } lado a lado, a { $gap } como mucho y hasta por { $length } cerca de ({ $point }), pero cada línea cuenta como un camino distinto; si van en una misma zanja, indica su ancho, y allí serán un solo enlace
map-end-missing = esta línea no tiene «{ $name }»; complétalo, o haz que las líneas se unan por su trazado
map-points-passed = { $count ->
        [one] 1 punto está
       *[other] { $count } puntos están
    } sobre una línea, entre sus extremos, sin unirse a ella; para unir esos puntos, haz que las líneas se unan por su trazado
length-metres = { $length } m
length-kilometres = { $length } km
length-units = { $length } unidades
lines-at-origin = las líneas que terminan en 0, 0 conservan su longitud, porque la tabla de nodos tiene otro tipo de coordenadas que el mapa; usa en la tabla el tipo del mapa, o corrige el mapa
nodes-at-origin = { $count ->
        [one] 1 nodo está
       *[other] { $count } nodos están
    } en 0, 0, lejos del resto, lo que suele indicar una posición desconocida: { $list }; corrígela en el archivo, que es la única forma de que las líneas se unan allí, o en una tabla de nodos
nodes-left-out = { $count ->
        [one] 1 lugar no tiene enlaces y quedó
       *[other] { $count } lugares no tienen enlaces y quedaron
    } fuera

## What a file leaves open

cost-from-attribute = los costos se tomaron de «{ $name }»
cost-from-unit-alone = se supuso que «{ $name }» es la longitud de cada enlace; si es un precio por unidad de longitud, elige otro costo
cost-from-only-numbers = se supuso que los costos están en «{ $name }», la única columna de números que podría tenerlos; confírmalo o elige otro costo
cost-from-kilometres = el archivo no tiene costos, así que cada arista cuesta sus kilómetros de círculo máximo
cost-from-distances = el archivo no tiene costos, así que cada arista cuesta su largo en línea recta
cost-from-course = el archivo no tiene costos, así que cada línea cuesta el largo de su recorrido
cost-from-course-kilometres = el archivo no tiene costos, así que cada línea cuesta los kilómetros de su recorrido
cost-from-unit = el archivo no tiene costos ni coordenadas, así que cada arista cuesta 1
cost-candidates = también pueden servir de costo: { $list }
cost-from-one-of-several = como suposición, los costos se tomaron de «{ $name }», pero estos también tienen nombre de costo y dicen otra cosa: { $list }; confírmalo o elige otro costo
cost-unknown = nada tiene nombre de costo ni de longitud, pero podría serlo uno de estos: { $list }; elige cuál, o 1 para cada arista
cost-filler = «{ $name }» vale 1 en todas partes, y no se tomó como costo
cost-off-the-ground = «{ $name }» se midió en un mapa plano, en grados o en Web Mercator, y no se tomó como costo
lengths-disagree = «{ $name }» no concuerda con las posiciones: suele ser { $ratio } veces la distancia que dan; revisa ambos, o toma los costos de las distancias
lengths-stray = «{ $name }» no concuerda con las posiciones en { $count ->
        [one] 1 enlace
       *[other] { $count } enlaces
    }; revisa ambos, o toma los costos de las distancias
lengths-converted = «{ $name }» se convirtió a la unidad de los enlaces candidatos
costs-filled = aristas sin costo, que recibieron { $cost }: { $count }
cost-doubt = el costo puede ser cualquiera de estos: { $list }; elige cuál
cost-rate-doubt = «{ $name }» puede ser una tarifa o un puntaje, y no lo que cuesta un enlace entero; el costo puede ser ese o uno de estos: { $list }; elige cuál
cost-no-such-attribute = las aristas no tienen «{ $name }»; el costo puede ser { $list }
cost-needs-coordinates = ningún nodo tiene coordenadas, así que los costos no pueden ser distancias; agrega una tabla de nodos con sus coordenadas, o elige otro costo
cost-missing = la arista { $a }–{ $b } no tiene «{ $name }»; agrégalo, da un costo para todas las que no lo tengan, o elige otro costo
costs-not-needed = aristas construidas o excluidas que no tienen costo y recibieron 0: { $count }
costs-guessed = { $count ->
        [one] el costo de 1 arista es una estimación
       *[other] los costos de { $count } aristas son estimaciones
    }, porque un extremo no tenía coordenadas; da sus coordenadas en una tabla de nodos
costs-zero = { $count ->
        [one] 1 arista une nodos en el mismo lugar y cuesta
       *[other] { $count } aristas unen nodos en el mismo lugar y cuestan
    } 0
nodes-placed = { $count ->
        [one] 1 nodo no tiene coordenadas y se ubicó
       *[other] { $count } nodos no tienen coordenadas y se ubicaron
    } entre sus vecinos: { $list }
read-as-undirected = { $count ->
        [one] 1 arista dirigida se leyó como no dirigida
       *[other] { $count } aristas dirigidas se leyeron como no dirigidas
    }
opposite-merged = { $count ->
        [one] 1 enlace figuraba
       *[other] { $count } enlaces figuraban
    } en ambos sentidos, que se fusionaron en una arista; se pueden conservar los dos
opposite-unequal = { $count ->
        [one] 1 enlace fusionado tenía
       *[other] { $count } enlaces fusionados tenían
    } un costo distinto en cada sentido, y se usó el mayor
opposite-kept = { $count ->
        [one] 1 arista figura
       *[other] { $count } aristas figuran
    } también al revés y se conservaron las dos como enlaces paralelos; se pueden fusionar en uno
mark-unknown = «{ $value }» en «{ $name }» no es una marca; escribe sí o no, o construido, excluido o candidato
mark-both = esta arista está marcada a la vez como construida y como excluida; quita una de las marcas
opposite-doubt = esta fila y su opuesta pueden ser un enlace listado en ambos sentidos, o dos líneas paralelas numeradas en «{ $name }»; elige cuál
opposite-marks = esta arista y su opuesta de la línea { $line } se leyeron como un solo enlace, pero una está construida y la otra excluida; dales la misma marca o consérvalas como líneas paralelas
status-ignored = se ignoró el «status» de las aristas, así que no marca ninguna como construida o excluida; línea { $line }: { $cause }
status-not-chosen = se ignoró el «status» de las aristas, porque «{ $value }», en la línea { $line }, quizá solo describe el enlace; para usar sus marcas, elígelo como columna de aristas construidas
mark-no-such-attribute = las aristas no tienen «{ $name }»; las marcas pueden venir de { $list }
marks-read = aristas marcadas como construidas: { $built }; como excluidas: { $excluded }
links-needed = el archivo tiene lugares pero no enlaces; elige qué pares de lugares se pueden enlazar
links-need-coordinates = «{ $id }» no tiene coordenadas, así que no se pueden ofrecer enlaces a lugares cercanos; da sus coordenadas en una tabla de nodos
links-added = enlaces candidatos agregados, cada uno a su largo en línea recta: { $count }
links-added-kilometres = enlaces candidatos agregados, cada uno a sus kilómetros de círculo máximo: { $count }
links-added-unit = enlaces candidatos agregados, cada uno a costo 1: { $count }
links-added-scaled = enlaces candidatos agregados, cada uno por su longitud en línea recta en la unidad de «{ $name }»: { $count }
links-too-few = los requisitos no se pueden cumplir con los candidatos entre lugares cercanos, como cuando los lugares están en línea recta; ofrece enlaces entre más pares
links-other-units = los enlaces del archivo cuestan su «{ $name }», que puede estar en otras unidades que los agregados; toma todos los costos de las distancias, o pon precio a los enlaces nuevos en el archivo
terminals-all = el archivo no marca terminales, así que todos los nodos lo son
require-one = no se dio ningún requisito para los terminales, así que cada par necesita 1 camino; el diálogo de importación parte de 2, lo que da otro óptimo
require-two = para resistir la pérdida de cualquier enlace, cada par de terminales necesita 2 caminos
nothing-required = ningún par de nodos requiere un camino; elige dos o más terminales
lowered-pairs = el mejor esfuerzo rebajó { $count ->
        [one] 1 par
       *[other] { $count } pares
    }: { $list }
lowered-group = { $kept ->
        [0] el mejor esfuerzo rebajó los pares que no pueden tener { $paths }, entre { $list }
       *[other] el mejor esfuerzo mantuvo el requisito de { $paths } entre { $kept } terminales y rebajó pares que incluyen a { $list }
    }
lowered-tally = tras el mejor esfuerzo, { $count ->
        [one] 1 par necesita
       *[other] { $count } pares necesitan
    } { $paths ->
        [one] 1 camino
       *[other] { $paths } caminos
    }
lowered-too-many = con 3 o más caminos disjuntos en nodos, el mejor esfuerzo prueba cada par y se limita a { $most } pares; elige menos terminales

## What a format cannot hold

extension-unknown = el nombre debe terminar en uno de { $list }
lost-ids = este formato no admite los identificadores de los nodos, así que se numeraron en orden desde 1
lost-names = este formato no admite los nombres de los nodos
lost-positions = este formato no admite las posiciones de los nodos
lost-geographic = este formato no puede indicar que las posiciones son longitud y latitud
lost-requirements = este formato no admite terminales ni requisitos
lost-paths = este formato no admite requisitos mayores que 1, así que todos quedaron en 1
lost-disjoint = este formato no puede indicar que los caminos deben ser disjuntos en nodos
lost-isolated = este formato no admite { $count ->
        [one] el nodo que no tiene
       *[other] los { $count } nodos que no tienen
    } aristas
lost-characters = XML no admite algunos caracteres de control de los nombres, así que se sustituyeron
lost-in-dot = DOT es para dibujar: omite los requisitos y los nodos sin usar, y cambia la escala de las posiciones
stp-fractions = algunos costos tienen decimales, que los lectores estrictos de STP rechazan
stp-as-forest = no todos los terminales deben conectarse, así que se escribieron como pares de bosque de Steiner (TP), sin los pares implícitos ni los terminales sin pareja
