results-newer-format = tiene el formato { $format }, de un Hormiga más nuevo; actualiza Hormiga para abrirlo
design-foreign = este diseño no pertenece a «{ $instance }»: { $reason }
design-other-name = fue hecho para «{ $name }»
design-no-such-edge = compra la arista { $index }, pero la instancia tiene { $count ->
        [one] 1 arista, numerada
       *[other] { $count } aristas, numeradas
    } desde 0
design-other-ends = su arista { $index } es { $theirs }, pero la de la instancia es { $ours }
design-other-cost = su arista { $index } cuesta { $theirs }, pero la de la instancia cuesta { $ours }
design-repeated-edge = la arista { $index } aparece dos veces
design-wrong-cost = el diseño declara un costo de { $stated }, pero sus aristas cuestan { $actual }
design-edges-gone = { $count ->
        [one] una de sus aristas ya no existe o tiene
       *[other] { $count } de sus aristas ya no existen o tienen
    } otro costo: { $list }
design-has-excluded = el diseño usa { $count ->
        [one] la arista excluida
       *[other] las aristas excluidas
    } { $list }
design-edges-moved = { $count ->
        [one] Una arista del diseño tiene ahora otro índice; se encontró por sus extremos y su costo.
       *[other] { $count } aristas del diseño tienen ahora otros índices; se encontraron por sus extremos y sus costos.
    }
design-built-added = { $count ->
        [one] Se agregó al diseño una arista construida que no incluía.
       *[other] Se agregaron al diseño { $count } aristas construidas que no incluía.
    }
design-repriced = El diseño costaba { $then } cuando se guardó. Con las aristas construidas ahora, cuesta { $now }.

lost-marks = este formato no puede indicar qué aristas están construidas o excluidas, así que todas quedaron como candidatas
lost-link-ids = este formato no puede guardar los identificadores de los enlaces
lost-courses = este formato no puede guardar el trazado de las líneas
stp-name = un nombre de STP no admite comillas, # ni caracteres de control, así que se reemplazaron
stp-coordinates = las coordenadas de STP son enteras, así que las posiciones se multiplicaron por { $factor } y se redondearon
geojson-plane = las posiciones son coordenadas planas, pero un mapa lee GeoJSON como longitud y latitud, y pondrá las líneas fuera de lugar o no las mostrará; en tu SIG, asigna a la capa el sistema de coordenadas de tus datos
geojson-unplaced = { $count ->
        [one] una arista tiene un extremo sin posición, así que está en la tabla pero no en el mapa
       *[other] { $count } aristas tienen un extremo sin posición, así que están en la tabla pero no en el mapa
    }
run-of-another-version = Esta ejecución se guardó con Hormiga { $version }, donde este algoritmo era distinto. Registró un mejor costo de { $cost } tras { $iterations ->
    [one] 1 iteración
   *[other] { $iterations } iteraciones
    }. La repetición es una ejecución nueva con los mismos parámetros.
