## Seguir una lección

lesson-predict = Predice
lesson-why = Por qué
lesson-back = Anterior
lesson-continue = Siguiente
lesson-run-first = Primero ejecútala.
lesson-seeds = Repetir muchas veces
lesson-your-answer = Tu respuesta
lesson-your-number = Un número
lesson-your-name = Tu nombre
lesson-right = Correcto: «{ $given }».
lesson-wrong = Dijiste «{ $given }», pero es «{ $right }».
lesson-solution = La respuesta es «{ $right }».
lesson-given = Dijiste «{ $given }».
insight-controls = Controles
puzzles = Más desafíos
lesson-open = Abrir una lección…
lesson-write = Escribir una lección…

## Errores en un archivo de lección

lesson-unreadable = esta lección no se puede leer: { $cause }
lesson-no-setup = una lección necesita al menos una sección [[setups]]
lesson-no-instance = esta variante no nombra un ejemplo, y la lección no contiene una instancia
lesson-no-parameter = { $algorithm } no tiene el parámetro «{ $name }»; tiene { $valid }
lesson-no-such-choice = se da como correcta la opción { $right }, pero las opciones son { $count }
lesson-bad-number = una pregunta tiene opciones o bien un número finito como respuesta

## Escribir una lección

editor-title = Escribir una lección
editor-copy = Partir de una copia de la lección abierta
editor-name = Título
editor-add = Agregar una página con lo que hay en pantalla
editor-remove = Quitar esta página
editor-choices = Opciones, una por línea (ninguna para una respuesta escrita)
editor-right = Número de la opción correcta, desde 1
editor-number = Respuesta correcta, si es un número
editor-why = Se muestra con la respuesta
editor-no-question = Escribe la pregunta.
editor-not-a-number = La respuesta correcta debe ser un número. Si es otra cosa, déjala vacía y ponla en el campo de abajo.
editor-not-a-choice = La opción correcta debe ser un número de 1 a { $count }.
editor-save = Guardar la lección…

## Presentar

present = Presentar
present-best = Mejor hallado tras la iteración { $iteration }: { $cost }.
present-keys = Espacio: ejecutar · Av Pág, Re Pág: paso · ↑ ↓: velocidad · P: parámetros · L: el curso · Esc: salir
present-keys-parameters = + y − cambian «{ $name }». Tab elige el siguiente.

## Ventanas angostas

menu = Menú
edit-tool = Herramienta
example-uruguay-title = Uruguay (ilustrativo)

## Conservar el trabajo

lesson-report = Guardar el informe…
lesson-set-aside = La lección se cerró. Sus ejecuciones y tus respuestas se conservan.
instance-set-aside = La instancia anterior y sus resultados se conservan.

## El curso

part-ants = Las hormigas
part-problem = El problema
part-colony = La colonia del artículo
part-tuning = Los ajustes
part-beyond = Más allá
course-invitation = Hacer el curso
example-hills = Sierras
example-hills-line = Algunos cables cuestan mucho más de lo que sugiere su largo
example-double-bridge = El puente doble
example-double-bridge-line = Un camino corto y uno largo entre dos lugares
example-equal-bridges = Puentes iguales
example-equal-bridges-line = Dos caminos del mismo largo
lesson-page = Página { $page } de { $count }
lesson-check = Comprobar
lesson-try-again = No es «{ $given }». Inténtalo otra vez.
lesson-next-puzzle = Siguiente desafío
lesson-finish = Terminar
lesson-return = Volver a la lección
report-first-try = Primer intento: «{ $given }».
present-leave = Salir de la presentación
stage-parameters = Parámetros
stage-all-controls = Mostrar todos los controles
stage-again = De nuevo
stage-other-ants = Otras hormigas
stage-best = Mejor costo hasta ahora
stage-mean = Costo medio de los diseños
stage-diversity = Diversidad de los diseños
stage-this-run = Esta ejecución
stage-design-cost = Costo del diseño
puzzle-your-cost = Tu costo
puzzle-to-beat = A superar
puzzle-not-yet = Ahora paga menos. ¿Qué cables podrían compartir más pares?
puzzle-won = ¡Ganaste por { $margin }!
puzzle-optimal = Es el óptimo: no hay un diseño más barato.
puzzle-can-improve = Un diseño aún más barato gana la segunda estrella.
route-hint = Señala una fila para ver su camino.

## Cómo funcionan los rivales

bits = Un bit por arista. Una celda llena es una arista comprada.
bits-first = Los primeros { $shown } de { $count } bits, uno por arista. Una celda llena es una arista comprada.
legend-only-parent = Solo en el padre { $number }
legend-refused = Movimiento no hecho
legend-would-add = Se agregaría
legend-would-drop = Se quitaría
plot-temperature = Temperatura

## Fallas en una página

lesson-two-formats = las páginas necesitan format = 2, y entonces reemplazan a task, explanation, predictions y questions
lesson-no-such-setup = esta página nombra la variante { $number }, pero las variantes van de 1 a { $count }
lesson-beside-other-instance = la variante { $number } no puede compartir el gráfico de esta página, porque tiene otra instancia
lesson-step-zero = los pasos se cuentan desde 1
lesson-no-control = no existe el control «{ $name }»; existen run, step, seed, setups, repeat, { $valid }
lesson-no-ways = el gráfico «ways» necesita ways, cada uno con al menos una arista
lesson-no-such-node = la instancia no tiene un nodo «{ $name }»
lesson-no-such-edge = no existe la arista { $index }: la instancia tiene { $count }, contadas desde 0
lesson-not-linked = ninguna arista une «{ $a }» y «{ $b }»
lesson-pair-of-one = un par necesita dos nodos, pero este tiene «{ $name }» dos veces

## Escribir una página

editor-how = Prepara la ventana como debe verse una página, y agrégala aquí. Puedes cerrar este formulario para preparar la siguiente: conserva lo que escribiste.
editor-page = Página { $number }  { $heading }
editor-heading = Encabezado
editor-text = Texto
editor-ask = Pregunta, si la página tiene una
editor-prediction = Es una predicción: la página siguiente dice cómo resultó
editor-scene = Escena: { $name }, { $algorithm }, iteración { $after }. Ejecuciones fijadas en el gráfico: { $curves }.
editor-puzzle = Desafío
editor-no-plot = Sin gráfico
editor-play = Se ejecuta sola
editor-optimum = Muestra el óptimo
editor-controls = Controles:
editor-light = Iluminar una arista…
editor-unlight = Apagar lo iluminado ({ $count })
editor-capture-again = Tomar lo que hay ahora en pantalla
editor-move-up = Subir
editor-changes-are-lost = Una página conserva los parámetros con que empezó la ejecución, y no los cambios hechos durante ella.
kept-more = Había más trabajo apartado cuando se guardó. Editar › Deshacer lleva hasta él.
stage-other-curves = Calculando las otras curvas…
stage-ants = { $count ->
    [one] 1 hormiga
   *[other] { $count } hormigas
    }
