## Menus

menu-file = Archivo
menu-edit = Edición
menu-examples = Ejemplos
menu-lessons = Lecciones
menu-view = Ver
menu-help = Ayuda
new = Nueva
generate = Generar…
open = Abrir…
open-recent = Abrir reciente
import-report = Informe de importación
save-instance = Guardar instancia
save-instance-as = Guardar instancia como…
save-design = Guardar diseño…
save-run = Guardar ejecución…
export = Exportar
export-as = { $what } como { $format }…
export-view = Vista
export-plot = Gráfica
export-run = Ejecución
export-design = Diseño
export-instance = Instancia
export-dark = Imágenes oscuras
export-decimal-comma = Coma decimal en CSV
export-has-commas = la tabla tiene coma decimal, y punto y coma entre las celdas; se puede cambiar en el menú Exportar
quit = Salir
undo = Deshacer
redo = Rehacer
edit-this = Editar esta instancia
fit = Encuadrar el grafo
view-labels = Nombres y costos
view-side-panel = Panel lateral
view-plot-panel = Gráfica y matriz
view-explanation = Explicación de cada paso
theme-dark = Tema oscuro
theme-light = Tema claro
language-system = Idioma del sistema
zoom-in = Interfaz más grande
zoom-out = Interfaz más chica
zoom-reset = Tamaño normal
tab-name = Vista { $name }
tab-watch = Observar
tab-inspect = Inspeccionar
tab-edit = Editar
tab-compare = Comparar
instance-size = { $nodes ->
        [one] 1 nodo
       *[other] { $nodes } nodos
    } · { $edges ->
        [one] 1 arista
       *[other] { $edges } aristas
    } · { $terminals ->
        [one] 1 terminal
       *[other] { $terminals } terminales
    }
title-node-disjoint = · nodo-disjuntos
untitled = Sin título

## Examples

example-uruguay = Uruguay
example-uruguay-line = Una red troncal ilustrativa: las ciudades piden de 1 a 3 caminos y cada enlace cuesta sus km
example-three-towns = Tres pueblos
example-three-towns-line = Siete aristas: sigue cada decisión a mano
example-trap = La trampa
example-trap-line = El camino más corto bloquea al segundo
example-bowtie = Moño
example-bowtie-line = Dos caminos sin aristas en común pueden compartir un nodo
example-path = Valle: un par
example-path-line = Dos terminales y un camino: el problema del camino más corto
example-tree = Valle: un camino por par
example-tree-line = Cuatro terminales y un camino: el árbol de Steiner
example-ring = Valle: dos caminos por par
example-ring-line = Sobrevive a la pérdida de cualquier arista
example-mesh = Valle: tres caminos por par
example-mesh-line = Sobrevive a la pérdida de dos aristas cualesquiera
example-like-line = Grafo aleatorio nuestro de { $edges } aristas: del tamaño de uno del artículo, pero no el mismo

## Running

run = Ejecutar
run-on = Continuar
run-tip = La barra espaciadora ejecuta y pausa.
pause = Pausar
reset = Reiniciar
step = Paso
step-back = Atrás
step-unit = Cuánto avanza un paso
unit-decision = por decisión
unit-pair = por par
unit-ant = por hormiga
unit-iteration = por iteración
follow = A qué hormiga seguir
follow-each = Una tras otra
follow-all = Todas a la vez
ant-number = Hormiga { $number }
speed = Velocidad
speed-tip = Velocidad: hacia la izquierda se explica cada decisión.
speed-decisions = { $seconds } s por decisión
speed-iterations = { $count ->
        [one] 1 iteración
       *[other] { $count } iteraciones
    } por segundo
speed-full = Máxima velocidad
iteration-of = Iteración { $number } de
limit = Límite de iteraciones
limit-tip = La ejecución se pausa aquí; escribe 0 para no poner límite.

## Parameters

section-layers = Capas
section-optimum = Óptimo
more = Más
seed = Semilla
seed-tip = La misma semilla y los mismos parámetros dan siempre la misma ejecución.
seed-value = semilla { $seed }
iteration-best = Mejor de la iteración
best-so-far = Mejor hasta ahora
value-of = Valor de { $name }
back-to = { $name }: volver a { $value }
layer-ants = Hormigas y sus caminos
repairs = Desvíos en callejones: { $count }
repairs-tip = Veces que una hormiga, o su búsqueda local, tuvo que desviar los caminos previos de un par para agregar otro.

## The optimum

optimum-show = Ver
optimum-hide = Ocultar
optimum-off = No
optimum-is-off = La búsqueda exacta está apagada.
optimum-is-hidden = Oculto. ¿Cuánto crees que vale?
optimum-searching = La búsqueda exacta está trabajando…
optimum-proven = Demostrado: { $cost }
optimum-between = Sin demostrar: entre { $low } y { $high }
optimum-compare = Ver el diseño óptimo
optimum-compare-best = Ver su mejor diseño
optimum-longer = Buscar durante { $seconds } s
status-best = Mejor hallado
status-building = La primera iteración está en curso.
status-progress = Iteración { $iteration }: { $seconds } s
trails-count-little = En una red tan grande, la feromona cambia poco el resultado: el trabajo lo hace la búsqueda local de las hormigas.
offer-tuned = En una red tan grande, la colonia del artículo tarda mucho en cada iteración. La colonia afinada es mucho más rápida.
offer-tuned-yes = Usarla
offer-tuned-no = Seguir con la colonia del artículo
status-no-design = Presiona Espacio para soltar las hormigas.
gap-optimal = óptimo
gap-above = { $gap } sobre el óptimo
gap-at-most = como mucho { $gap } sobre el óptimo

## The graph

graph = Grafo
terminal = Terminal
hover-edge = Arista { $index } · costo { $cost }
hover-pheromone = Feromona τ = { $tau }
hover-needs = { $paths ->
        [one] 1 camino
       *[other] { $paths } caminos
    } a { $more ->
        [0] { $names }
       *[other] { $names } y { $more } más
    }
legend-best = Mejor diseño
legend-ant = Hormiga
legend-path = Camino { $number }
legend-blocking-cut = Corte que bloquea
legend-short-pair = Par sin sus caminos
pick-edge = Arista…
pick-node = Nodo…
disjoint = Los caminos de un par no comparten
disjoint-tip = Los caminos sin aristas en común sobreviven a la pérdida de aristas. Si tampoco comparten nodos, sobreviven a la de nodos.
disjoint-edge = aristas
disjoint-node = nodos

## Plots

plot-cost = Costo
insight-step = Este paso
insight-plots = Gráficas
status-unsolvable = No se puede ejecutar hasta que la instancia tenga requisitos que pueda cumplir.
plot-diversity = Diversidad
plot-histogram = Rastros
plot-edge = Arista
plot-mean = Media
plot-optimum = Óptimo
plot-bound = Cota inferior
plot-pinned = Fijada: { $what }
plot-then = luego { $what }
plot-same = mismos parámetros
histogram-caption = Aristas por nivel de feromona. Dos picos en los extremos indican que la colonia ya se decidió.
pin = Fijar
pin-tip = Conserva la curva de esta ejecución y reinicia, para que cambies algo y compares.
unpin = Soltar
timeline = Línea de tiempo
timeline-tip = Vuelve a cualquier iteración. Cambia allí un parámetro y la ejecución sigue de otro modo.

## Files and dialogs

save = Guardar
cancel = Cancelar
close = Cerrar
dismiss = Descartar el aviso
working = Calculando…
opening = Abriendo…
saving = Guardando…
nothing-run = Todavía no hay una ejecución para exportar. Presiona Espacio para iniciar una.
nothing-designed = Todavía no hay un diseño para guardar. Primero ejecuta la colonia.
plot-thinned = De una ejecución larga se guarda una muestra: el archivo tiene { $rows } de sus { $iterations } iteraciones. «hormiga solve --history» las escribe todas.
animation-title = Iteración { $iteration } · mejor hallado { $cost }
replayed = La repetición llegó al costo guardado. Recórrela con la línea de tiempo.
replay-differs = La repetición terminó en un costo distinto del guardado: la ejecución fue editada o la guardó otra versión de Hormiga.
design-outdated = La instancia cambió mientras se leía el diseño. Vuelve a abrirlo.
opened-with-assumptions = Se abrió con { $count ->
        [one] 1 suposición
       *[other] { $count } suposiciones
    }.
infeasible-notice = Ningún diseño puede cumplir los requisitos. { $reason }
worker-panicked = Falló una tarea en segundo plano ({ $detail }). Tu trabajo sigue abierto; inténtalo de nuevo.
settings-unreadable = No se pudieron leer las preferencias, así que no se guardarán sus cambios. Repara o borra el archivo: { $reason }
path = Ruta
path-open-title = Abrir un archivo
path-hint = Escribe la ruta del archivo.
path-exists = Ese archivo existe y será reemplazado.
path-replace = Reemplazar
unsaved-title = ¿Guardar tu trabajo?
unsaved-text = «{ $name }» tiene cambios sin guardar.
unsaved-design = Tu diseño para «{ $name }» no está guardado.
unsaved-answers = Tus respuestas a la lección no están en un informe guardado.
unsaved-discard = No guardar
recovery-title = ¿Recuperar tu trabajo?
recovery-text = La última vez Hormiga terminó con trabajo sin guardar. Conservó una copia.
recovery-restore = Recuperar
recovery-discard = Borrar la copia
recovery-later = Más tarde
import-open = Abrir
import-report-text = Lo que se supuso al leer el archivo:

## Help

help-credit = La colonia es de Martín Pedemonte y Héctor Cancela, «An Ant Colony Optimization Algorithm for solving the Generalized Steiner Problem». La tipografía es Inter, bajo la SIL Open Font License.
welcome-problem-title = Pueblos, cables y fallas
welcome-problem = Hay que unir los pueblos cuadrados con cables y pagar lo menos posible. Los cables fallan, así que algunos pueblos necesitan dos o tres caminos separados: el número del cuadrado. Los pueblos redondos son cruces opcionales. Es el problema de Steiner generalizado.
welcome-colony-title = La colonia
welcome-colony = Cada hormiga construye una red entera. La de la red más barata marca sus cables con un olor, la feromona, y las siguientes prefieren los cables marcados. El método es de un artículo de Pedemonte y Cancela.
welcome-try-title = Pruébalo
welcome-try = Presiona Espacio para ejecutar y arrastra α para ver cómo responde la colonia. Presiona → para seguir a una hormiga, decisión por decisión.
welcome-lessons = Empezar el curso
key-space = Espacio
key-space-does = Ejecutar o pausar
key-step-does = Un paso atrás o adelante
key-speed-does = Más rápido o más lento
key-home = Inicio, Fin
key-home-does = Ir al principio o al final de la línea de tiempo
key-tab = Tab, Enter, Esc
key-tab-does = Llegar a un control, presionarlo, dejarlo
key-mouse = Rueda, arrastrar
key-mouse-does = Acercar; mover la imagen o un nodo
## Deshacer

undo-step = Deshacer { $what }
redo-step = Rehacer { $what }
undone = Se deshizo { $what }.
redone = Se rehízo { $what }.
step-edit = la edición
step-reset = el reinicio de la ejecución
step-branch = el cambio en la ejecución
step-pin = el fijado
step-unpin = la quita de las fijadas
step-second = el cambio en B
step-study = el inicio del estudio
step-own-design = el cambio en tu diseño
step-open = el cambio de instancia
step-open-design = la apertura del diseño
step-lesson = el cambio de lección
run-set-aside = La ejecución anterior se conserva.
results-set-aside = Los resultados anteriores a esta edición se conservan.
key-undo-does = Deshacer una edición, o recuperar una ejecución u otro resultado

## Guardar

saved = Se guardó { $file } ({ $what })
path-save-title = Guardar como ({ $what })
which-title = ¿Cuál?
origin-best-of = Mejor de { $letter }
run-of = Ejecución de { $iterations ->
        [one] 1 iteración
       *[other] { $iterations } iteraciones
    }
study-of = Tabla de { $runs ->
        [one] 1 ejecución
       *[other] { $runs } ejecuciones
    }
unsaved-study = Las ejecuciones de { $study } no están exportadas.

## Velocidad medida y ejecuciones largas

speed-up-to = hasta { $count } por segundo
speed-seconds = { $seconds } s por iteración
plot-smoothed = { $name } (suavizado)
## Algoritmos y sus gráficas

section-algorithm = Algoritmo
acts-after-reset = Un cambio rige cuando la ejecución vuelve a empezar.
design-number = Diseño { $number }
legend-share = Proporción de la población
legend-current-design = Diseño actual
hover-share = En el { $share } de los diseños de la población
hover-in-current-design = En el diseño actual
hover-not-in-current-design = Fuera del diseño actual
axis = Eje
axis-tip = Una iteración es un trabajo distinto en cada algoritmo, así que compáralos por tiempo o por diseños evaluados. El tiempo cuenta solo la búsqueda, no la animación.
axis-evaluated = Diseños evaluados
axis-seconds = Segundos
by-iteration = por iteración
by-evaluated = por diseños evaluados
by-seconds = por segundos
plot-diversity-tip = Cuánto difieren los diseños de una iteración. En 0 son todos iguales: la búsqueda se estancó.
plot-diversity-line = Parte de un diseño que a otro le falta
plot-histogram-tip = Cuántas aristas tienen cada valor.
plot-shares = Proporciones
plot-edge-tip = El valor de una arista a lo largo del tiempo.
plot-edge-hint = Haz clic en una arista del grafo, o elígela aquí, para graficar su valor.
plot-edge-line = { $what } en { $edge }
histogram-caption-shares = Aristas según la proporción de la población que las tiene. Dos picos en los extremos indican que sus diseños se parecen.
histogram-bar = { $count ->
        [one] 1 arista
       *[other] { $count } aristas
    } de { $from } a { $to }
unsaved-lesson = La lección que estás escribiendo no está guardada.
step-open-run = la apertura de la ejecución
pin-dropped = El gráfico admite cinco ejecuciones fijadas, así que salió la más antigua ({ $what }). Su diseño sigue en Inspeccionar.
origin-whole-run = Mejor de toda la ejecución
origin-pinned = Ejecución fijada ({ $what })
origin-earlier-run = Ejecución anterior ({ $what })
origin-earlier-mine = Tu diseño anterior
origin-earlier-what-if = «¿Y si…?» anterior ({ $count ->
    [one] 1 decisión
   *[other] { $count } decisiones
    })
kept-work = Tu trabajo
kept-result-misfit = un resultado no corresponde a «{ $name }», así que el archivo fue modificado o está dañado
kept-answers-misfit = las respuestas no corresponden a su lección, así que el archivo fue modificado o está dañado
