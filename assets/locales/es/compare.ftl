mode-side-by-side = Lado a lado
mode-repeat = Repetir
mode-sweep = Barrido
mode-repeat-hint = Una sola ejecución no prueba nada. Ejecuta A y B con muchas semillas para ver si de verdad difieren.
mode-sweep-hint = Prueba todas las combinaciones de dos parámetros.
setting = Ajuste { $letter }
setting-copy = Igualar B a A
twin-title = { $name } · mejor { $cost } en la iteración { $iterations }
study-start = Empezar
study-runs = Ejecuciones
study-iterations = Iteraciones
study-progress = { $done } de { $planned } ejecuciones
study-export = Exportar CSV…
study-not-started = Elige los ajustes a la izquierda y pulsa Empezar.
repeat-boxes = Costos finales: rango y cuartiles
stat-mean = Media
stat-deviation = Desv. est.
stat-median = Mediana
stat-best = Mejor
stat-time = Tiempo medio
verdict-waiting = La prueba de rangos llega cuando terminen todas las ejecuciones.
verdict-differ = { $winner } es de verdad más barato: gana { $wins } de los cruces entre ejecuciones (Mann–Whitney, { $p }).
verdict-alike = Estas ejecuciones no muestran una diferencia: el azar alcanza para explicarla (Mann–Whitney, { $p }).
sweep-across = Columnas
sweep-down = Filas
sweep-others = Los demás parámetros
sweep-title = Costo mediano: { $across } en columnas, { $down } en filas
sweep-others-hint = Los dos del barrido ignoran sus controles.
sweep-hint = Cuanto más claro, más barato. Haz clic en una celda para ver su ejecución mediana.
sweep-cell = { $across }, { $down }: mediana { $cost } de { $runs ->
        [one] 1 ejecución
       *[other] { $runs } ejecuciones
    }
sweep-fixed = En todas las celdas: { $what }
study-summary = { $progress }: { $runs } por ajuste, de { $length }, con semillas desde la { $seed }
budget-iterations = { $count ->
        [one] 1 iteración
       *[other] { $count } iteraciones
    }
study-each = de
study-budget = Qué limita una ejecución
sweep-too-few = Un barrido necesita un algoritmo con dos parámetros.
repeat-curves = Mejor costo: la mediana y la banda de la mitad central
mode-side-by-side-hint = Dos ejecuciones en esta instancia. A es la de la vista Observar, y B le sigue el paso según el eje de la gráfica.
