mode-side-by-side = Lado a lado
mode-repeat = Repetir
mode-sweep = Barrido
mode-repeat-hint = Una sola ejecución no prueba nada. Ejecuta A y B con muchas semillas para ver si de verdad difieren.
mode-sweep-hint = Prueba todas las combinaciones de dos parámetros, con los valores que indiques.
setting = Ajuste { $letter }
setting-copy = Igualar B a A
twin-title = { $name } · mejor { $cost } en la iteración { $iterations }
study-start = Empezar
study-runs = Ejecuciones
study-iterations = Iteraciones
study-progress = { $done } de { $planned } ejecuciones
study-export = Exportar CSV…
study-not-started = Elige los ajustes a la izquierda y presiona Empezar.
repeat-boxes = Costo final
stat-mean = Media
stat-deviation = Desv. est.
stat-median = Mediana
stat-best = Mejor
stat-time = Tiempo medio
verdict-waiting = La prueba de rangos llega cuando terminen todas las ejecuciones.
verdict-differ = { $winner } es de verdad más barato: de { $pairings } cruces entre ejecuciones gana { $wins }, empata { $ties } y pierde { $losses } (Mann–Whitney, { $p }).
verdict-alike = Estas ejecuciones no muestran una diferencia: el azar alcanza para explicarla (Mann–Whitney, { $p }).
sweep-across = Columnas
sweep-down = Filas
sweep-others = Los demás parámetros
sweep-title = Costo mediano: { $across } en columnas, { $down } en filas
sweep-others-hint = Los dos del barrido ignoran sus controles.
sweep-hint = Haz clic en otra celda para elegirla.
sweep-cell = { $across }, { $down }: mediana { $cost } de { $runs ->
        [one] 1 ejecución
       *[other] { $runs } ejecuciones, de { $least } a { $most }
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
repeat-curves = Mejor costo: la ejecución mediana y la mitad central
mode-side-by-side-hint = Dos ejecuciones en esta instancia. A es la de la vista Observar, y B le sigue el paso según el eje de la gráfica.
study-designs = Diseños
study-go-on = Seguir
study-stop = Detener
study-budget-tip = Si no eliges, todos los ajustes hacen el mismo trabajo: igual número de diseños evaluados cuando sus iteraciones diferirían en eso, e igual tiempo entre algoritmos.
budget-evaluations = { $count ->
        [one] 1 diseño evaluado
       *[other] { $count } diseños evaluados
    }
repeat-boxes-axis = Rango y cuartiles
stat-evaluated = Evaluados
stat-at-optimum = En el óptimo
stat-at-best-found = En el mejor hallado
stat-within = A 1 % o menos
stat-success = { $count } de { $runs }
stat-success-after = { $count } de { $runs }, tras { $work }
stat-designs = { $count } diseños
verdict-ends-cheaper = { $winner } termina con menor costo (Mann–Whitney, { $p }).
verdict-unequal-work = El trabajo fue desigual: { $busiest } evaluó { $ratio } veces más diseños. Para que sea justo, limita las ejecuciones por diseños evaluados.
verdict-unequal-time = El trabajo fue desigual: { $busiest } tardó { $ratio } veces más. Para que sea justo, limita las ejecuciones por segundos.
sweep-best-cell = { $others ->
        [0] La mejor: { $what }
        [one] La mejor, empatada con otra celda: { $what }
       *[other] La mejor, empatada con otras { $others } celdas: { $what }
    }
sweep-impossible = { $across }, { $down } es imposible: { $cause }
sweep-not-run = { $across }, { $down }: aún sin ejecutar
sweep-or-more = { $cost } o más
sweep-on-rim = La mejor celda está en el borde, en { $value }. Agrega valores más allá para ver si son aún mejores.
sweep-unequal-work = El trabajo fue desigual: unas celdas evaluaron { $ratio } veces más diseños que otras.
sweep-test = Probar contra los valores por defecto
sweep-test-tip = La mejor de muchas celdas lo es en parte por suerte. Esto vuelve a ejecutar la celda y los valores por defecto, con semillas que el barrido no usó.
sweep-is-default = Esta celda tiene los valores por defecto.
sweep-watch = Ver su ejecución mediana
sweep-values = Valores de { $name }
sweep-values-tip = Los valores a probar, separados por comas.
sweep-bad-value = { $name } debe ser un número de { $least } a { $most }, no «{ $value }».
sweep-bad-count = { $name } debe ser un número entero de { $least } a { $most }, no «{ $value }».
sweep-how-many = Escribe de 1 a { $most } valores.
sweep-decimal-comma = Las comas separan los valores, así que escribe los decimales con punto: 0.5, 1.5.
sweep-all-impossible = Ninguna celda es posible: en todas, un valor mínimo supera a su máximo.
