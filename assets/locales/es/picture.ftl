legend-terminal = Terminal (caminos que pide)
legend-steiner = Nodo de Steiner
legend-steiner-used = en uso
legend-sampled = Acerca para ver todas las aristas
legend-pheromone = Feromona
legend-design = Diseño
chart-iteration = Iteración
picture-title = { $name } · costo { $cost }
picture-missing-letters = ninguna fuente instalada puede dibujar { $list }, y en su lugar se ven recuadros; instala una que pueda (las fuentes Noto tienen casi todas las escrituras) o exporta como SVG
picture-unknown-format = { $file }: el nombre de una imagen debe terminar en .svg o .png
legend-built = Construida
legend-excluded = Excluida
legend-candidate = Candidata
legend-unused = Sin usar
legend-new = { $name }: nuevas
legend-excluded-in-cut = Excluida, y cruzaría el corte
scale-north = { $distance } a { $degrees }° N
scale-south = { $distance } a { $degrees }° S
proof-rests-on-guesses = la prueba se apoya en { $count ->
        [one] 1 costo supuesto
       *[other] { $count } costos supuestos
    }, de los que el diseño compra { $bought }; con los costos reales, otro diseño puede ser más barato
lost-guesses = este formato no puede marcar las posiciones y los costos supuestos
legend-group = Varios nodos: acerca
legend-crowded = Acerca para ver los nodos de Steiner
legend-cost = Costo
legend-cost-in = Costo en { $unit }
legend-guessed-cost = Costo supuesto
legend-guessed-position = Posición supuesta
