tool-explore = Explorar
tool-break = Romper
tool-difference = Diferencia
tool-build = Gánale a la colonia
origin-best = Mejor de la colonia
origin-optimum = Óptimo
origin-optimum-guessed = Óptimo con costos supuestos
origin-exact = Mejor de la búsqueda exacta
origin-mine = Tu diseño
inspect-nothing = Todavía no hay un diseño. Presiona Espacio para ejecutar la colonia, o abre un diseño guardado.
inspect-open = Abrir un diseño…
design-edges = por { $count ->
        [one] 1 arista
       *[other] { $count } aristas
    }
explore-hint = Haz clic en dos terminales para ver sus caminos, o en una arista para ver qué pares la necesitan.
pick-from = Desde…
pick-to = Hasta…
pair-has = { $a } y { $b } tienen { $found ->
        [one] 1 camino
       *[other] { $found } caminos disjuntos
    } y necesitan { $required }.
pair-cut = El corte más estrecho: todo camino pasa por { $cut }.
edge-not-bought = { $edge } costaría { $cost } y no está en este diseño.
edge-superfluous = { $edge } es superflua: ningún par la necesita, y quitarla ahorraría { $cost }.
edge-needed = { $edge } cuesta { $cost }. Sin ella, { $count ->
        [one] a 1 par le
       *[other] a { $count } pares les
    } faltarían caminos:
list-and-more = { $more ->
        [0] { $names }
       *[other] { $names } y { $more } más
    }
break-hint = Haz clic en aristas o nodos para hacerlos fallar, y otra vez para repararlos.
break-repair = { $count ->
        [0] Nada ha fallado
        [1] Reparar la falla
       *[other] Reparar las { $count } fallas
    }
break-single = Ante una sola falla
break-one-more = Ante una falla más
break-follow = Seguir a un par
critical-edges = { $count ->
        [0] Perder una arista no aísla a ningún par.
        [1] 1 arista es crítica: perderla aísla a un par.
       *[other] { $count } aristas son críticas: perder una aísla a un par.
    }
critical-nodes = { $count ->
        [0] Perder un nodo aísla solo a sus propios pares, si los tiene.
        [1] 1 nodo es crítico.
       *[other] { $count } nodos son críticos.
    }
difference-with = Comparado con
difference-equal = Los dos cuestan lo mismo.
difference-dearer = { $name } cuesta { $extra } más.
difference-only = Solo { $name } tiene { $count ->
        [one] 1 arista
       *[other] { $count } aristas
    }, por { $cost }.
build-hint = Haz clic en las aristas para comprarlas o venderlas. Da a cada par sus caminos por menos de lo que pagan las hormigas.
build-from-best = Partir del mejor de la colonia
build-clear = Vender todo
mine-short = { $count ->
        [one] A 1 par le
       *[other] A { $count } pares les
    } faltan caminos.
mine-pair = { $a } y { $b } tienen { $found } de { $required ->
        [one] 1 camino
       *[other] { $required } caminos
    }
mine-complete = Cada par tiene sus caminos.
mine-wins = ¡Le ganas a la colonia por { $margin }!
mine-ties = Empatas con la colonia.
mine-loses = La colonia paga { $margin } menos.
health-pairs = { $count ->
        [one] 1 par con requisito
       *[other] { $count } pares con requisito
    }
health-degraded = degradados
health-cut-off = aislados
count-intact = { $count ->
        [one] intacto
       *[other] intactos
    }
count-degraded = { $count ->
        [one] degradado
       *[other] degradados
    }
count-cut-off = { $count ->
        [one] aislado
       *[other] aislados
    }
matrix = Caminos por par
matrix-hint = Requeridos bajo la diagonal, logrados encima. Haz clic en una celda para ver sus caminos.
matrix-first = Se muestran los primeros { $count } terminales.
matrix-enlarge = Nombres y números
legend-failed = Con falla
legend-critical-edge = Arista crítica
legend-critical-node = Nodo crítico
legend-pair = El par
legend-cut = Corte más estrecho
legend-needs-edge = Necesita la arista
legend-in-both = En ambos
legend-only = Solo en: { $name }
legend-cut-off = Aislado
origin-built = Lo construido
origin-all-edges = Todas las aristas
design-only-built = { $count ->
        [one] 1 arista construida
       *[other] { $count } aristas construidas
    }, y nada nuevo.
design-new-edges = por { $count ->
        [one] 1 arista nueva
       *[other] { $count } aristas nuevas
    }
design-save-table = Guardar tabla…
design-save-map = Guardar mapa…
edge-built = { $edge } está construida. { $count ->
        [0] Ningún par la necesita.
        [1] Sin ella, a 1 par le faltarían caminos:
       *[other] Sin ella, a { $count } pares les faltarían caminos:
    }
edge-excluded = { $edge } está excluida de todo diseño.
cheapest-shown = Es el diseño más barato que se conoce.
cheapest-offer = El diseño más barato que se conoce:
cheapest-additions = Lo más barato que se conoce para dar a cada par sus caminos:
cheapest-named = { $name } (el más barato conocido)

failures-table = Fallas simples
failures-export = CSV…
failures-all = Todo
failures-edges = Aristas
failures-nodes = Nodos
failures-order = La peor primero. Haz clic en una para verla.
failures-what = Pares, si falla
failures-nothing = Sin fallas
failures-edge = Arista { $name }
failures-node = Nodo { $name }
failures-row = { $name }: aislados { $cut }, degradados { $degraded }
failures-own = { $count ->
        [one] 1 par termina en este nodo, y quedaría aislado
       *[other] { $count } pares terminan en este nodo, y quedarían aislados
    } en cualquier diseño.
failures-of = Tabla de fallas ({ $name })

tool-what-if = ¿Y si…?
origin-before = Antes
step-what-if = la decisión en «¿Y si…?»
what-if-hint = Haz clic en una arista del diseño para descartarla, o en otra para imponerla. La instancia no cambia.
what-if-pick-out = Descartar…
what-if-pick-in = Imponer…
what-if-choices = Tus decisiones
what-if-with = Con { $edge }
what-if-without = Sin { $edge }
what-if-release = Liberar
what-if-exclude = Excluirlas de la instancia
what-if-exclude-tip = Marca como excluidas en la instancia las aristas que descartaste.
what-if-longer = Buscar más tiempo
what-if-free = Estas decisiones no cuestan nada.
what-if-dearer = Estas decisiones cuestan { $amount } más.
what-if-cheaper = Cuesta { $amount } menos, así que el diseño anterior no era óptimo.
what-if-before = Antes: { $cost }, { $standing }
what-if-after = Después: { $cost }, { $standing }
what-if-proven = óptimo demostrado
what-if-found = el mejor hallado
what-if-infeasible = Ningún diseño puede respetar estas decisiones.
what-if-marked = { $edge } está construida o excluida, así que no se elige. Puedes cambiarlo en Editar.
legend-forced-in = Impuesta
legend-forced-out = Descartada

untangle = Desenredar
untangle-stop = Detener
untangle-put-back = Volver a su lugar
untangle-help = Dibuja solo el diseño, o devuelve sus nodos a su lugar (U)
legend-degraded = Degradado
legend-out-of-service = Fuera de servicio
legend-chosen-edge = Arista elegida
inspect-doubt = Atención: { $doubt }.
pair-length = { $length } en { $hops ->
        [one] 1 salto
       *[other] { $hops } saltos
    }
pair-shortest = El más corto del diseño: { $length }
pair-possible = El más corto posible: { $length }
pair-stretched = Si falla { $edge }, su camino más corto pasa de { $before } a { $after }.
pair-severed = Si falla { $edge }, quedan aislados.

table-pairs = Pares
table-edges = Aristas
edges-hint = «Pares» cuenta los que necesitan la arista. Haz clic en una fila para verlos.
edges-guessed = ≈ marca un costo supuesto, y * una posición supuesta.
edges-ends = Extremos
edges-status = Estado
edges-pairs = Pares
edges-built = hecha
edges-new = nueva
edges-row = { $edge }: { $status }, cuesta { $cost } y { $count ->
        [0] ningún par la necesita
        [1] 1 par la necesita
       *[other] { $count } pares la necesitan
    }
edges-of = Tabla de aristas ({ $name })
