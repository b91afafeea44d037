## Steps on the canvas

legend-privileged = Privilegiada: ya comprada
legend-ant-design = Diseño de la hormiga
legend-closed = Cerrada: caminos del par
legend-candidates = Candidatos
legend-chosen = Elegido
legend-inherited = Heredada
legend-added = Agregada
legend-dropped = Quitada
legend-walked-back = Recorrida al revés
legend-footprints = Camino de una hormiga
legend-deposit = Recibe feromona

## What just happened

step-hint = Presiona → para dar un paso, o Espacio para ejecutar.
told-start-heading = Todo listo
told-start = Todas las aristas empiezan con la misma feromona, τ = { $tau }, así que al principio solo el costo guía a las hormigas.
told-rest-heading = Terminó la iteración { $iteration }
told-new-best = La hormiga { $ant } construyó el diseño más barato, por { $cost }: el mejor hallado hasta ahora.
told-old-best = La hormiga { $ant } construyó el diseño más barato, por { $cost }. El mejor hallado sigue siendo el de la iteración { $since }.
told-pair-heading = La hormiga { $ant } une { $a } – { $b }
told-choice = Para el camino { $number } de { $paths } { $count ->
        [1] tenía un solo candidato
       *[other] sorteó el candidato { $chosen } de { $count }, con probabilidad { $chance },
    } y pagó { $cost } por sus aristas nuevas.
told-free = Para el camino { $number } de { $paths }, { $free ->
        [1] el candidato { $chosen } no agrega ningún costo, así que la hormiga lo toma
       *[other] hay { $free } candidatos que no agregan costo, así que la hormiga sorteó entre ellos por igual y tomó el { $chosen }
    }.
told-satisfied = Ya satisfecho: las aristas compradas dan a este par { $paths ->
        [one] su camino
       *[other] sus { $paths } caminos
    }{ $more ->
        [0] , así que la hormiga no compra nada
        [1] , y lo mismo vale para el par siguiente
       *[other] , y lo mismo vale para los { $more } pares siguientes
    }.
told-repair = Callejón sin salida: las aristas cerradas no dejan paso al camino { $number }, así que la hormiga desanda un camino previo para desviarlo, paga { $cost } por aristas nuevas y { $dropped ->
        [0] conserva el resto
        [1] devuelve 1 arista
       *[other] devuelve { $dropped } aristas
    }.
told-route = Para el camino { $number } de { $paths } tomó la ruta que parecía más barata según la feromona y el azar, y pagó { $cost } por sus aristas nuevas.
told-inherit-heading = Sale la hormiga { $ant }
told-inherit = Parte de { $edges ->
        [one] 1 arista
       *[other] { $edges } aristas
    } de un diseño anterior, por un costo de { $cost }, y reconstruirá el resto.
told-search-heading = Búsqueda local de la hormiga { $ant }
told-search-none = Esta ronda no encontró nada más barato, así que el diseño queda como está.
told-search-drop = Quitó { $dropped ->
        [one] 1 arista
       *[other] { $dropped } aristas
    } que el diseño no necesita y ahorró { $saved }.
told-search-swap = Quitó { $dropped ->
        [one] 1 arista
       *[other] { $dropped } aristas
    }, compró { $added } en su lugar y ahorró { $saved }.
told-finished-heading = Terminó la hormiga { $ant }
told-finished = Su diseño da a cada par sus caminos con { $edges ->
        [one] 1 arista
       *[other] { $edges } aristas
    }, a un costo de { $cost }.
told-evaporate-heading = Evaporación
told-evaporate = Terminaron todas las hormigas. Con ρ = { $rho }, cada rastro baja a { $kept } de su nivel.
told-deposit-heading = Depósito
told-deposit = La hormiga { $ant } tiene el diseño más barato, de { $cost }, así que cada una de sus aristas ({ $edges }) gana { $rho } de feromona.
told-deposit-earlier = El mejor diseño hasta ahora cuesta { $cost }, y cada una de sus aristas ({ $edges }) gana { $rho } de feromona.
told-restart-heading = Nuevo comienzo
told-restart = La colonia dejó de mejorar, así que nivela sus rastros para explorar de nuevo. El mejor diseño se conserva.

## The table of candidates

column-adds = agrega
column-weight = peso
column-chance = probabilidad
columns-tip = Cada fila es un camino candidato. Agrega el costo de sus aristas aún no compradas; η es 1 sobre eso; τ es su feromona media; el peso es τ elevado a α por η elevado a β.
the-draw = El número al azar { $draw } cayó en el candidato { $chosen }.
ties = También se listan los caminos tan cortos como el { $k }.
preview = Vista previa con α = { $alpha } y β = { $beta }, que rigen desde la próxima iteración. Las barras finas son las probabilidades que tuvo esta hormiga.

## Equations

equations = Ecuaciones
equation-1 = (1) Probabilidad: el peso sobre la suma de los pesos
equation-1-free = (1) Los caminos gratis se reparten el sorteo
equation-2 = (2) Actualización: Δ es 1 en el mejor diseño y 0 fuera
equation-2-held = (acotada a { $tau })
equation-3 = (3) Visibilidad del candidato { $path }
equation-3-symbols = (3) Visibilidad de un camino
equation-3-formula = η = 1 / costo de sus aristas nuevas
equation-4 = (4) Feromona del camino
equation-4-formula = τ = media de τ en sus aristas nuevas
equation-4-none = τ no está definida: no hay aristas nuevas
equation-price = Lo que una arista le parece costar a una hormiga afinada
equation-price-note = Aquí c es el costo de la arista y m es el mayor entre α, β y 1. Las aristas compradas son gratis, y cada precio lleva algo de ruido al azar.

## Pseudocode

pseudocode = Seudocódigo
code-algorithm-1 = Algoritmo 1: la colonia
code-algorithm-2 = Algoritmo 2: una hormiga
code-algorithm-tuned = Una hormiga de la colonia afinada
code-start = poner la misma feromona en cada arista
code-repeat = repetir:
code-build = cada hormiga construye un diseño
code-search = y lo mejora con búsqueda local
code-search-off = (la búsqueda local está apagada)
code-evaporate = toda la feromona se evapora un poco (2)
code-deposit = el mejor diseño deposita más (2)
code-keep = recordar el mejor diseño hasta ahora
code-inherit = partir de cero, o de parte de un buen diseño
code-pairs = para cada par de terminales:
code-count = contar sus caminos y cerrar sus aristas
code-while = mientras necesite más:
code-list = listar los K caminos abiertos más cortos
code-draw = sortear uno (1, 3, 4), comprarlo y cerrarlo
code-repair = si no hay ninguno, desviar los anteriores
code-route = comprar el camino que parece más barato

## Lessons

lesson-do = Qué hacer
lesson-question = Pregunta
lesson-reveal = Ver la respuesta
lesson-next = Siguiente
lesson-close = Cerrar la lección

## Algoritmos sin hormigas

told-no-population = Todavía no hay diseños. La primera iteración los crea.
told-step-heading = Iteración { $iteration }, paso { $step }
told-new-cheapest = Su diseño más barato cuesta { $cost }: el mejor hallado hasta ahora.
told-old-cheapest = Su diseño más barato cuesta { $cost }. El mejor hallado sigue siendo el de la iteración { $since }.
legend-child = Hijo
legend-parent = Padre { $number }
