instance-repeated-id = dos nodos tienen el identificador «{ $id }»; dale otro a uno de ellos, o quítalo
instance-bad-position = la posición del nodo «{ $id }» no es un número finito
instance-edge-without-node = la arista { $index } termina en un nodo que no existe
instance-bad-cost = la arista { $index } cuesta { $cost }, pero los costos deben ser finitos y no negativos
instance-bad-course = el trazado de la arista { $index } debe tener dos o más puntos de números finitos
instance-costs-too-large = los costos suman más de 1e100; divídelos todos por un mismo factor
instance-requirement-without-node = un requisito nombra un nodo que no existe
instance-requirement-to-itself = el nodo «{ $id }» requiere caminos hacia sí mismo; quita ese requisito

status-unknown = el estado «{ $value }» no es built, excluded ni candidate; escribe uno de los tres

infeasible-apart = { $a } y { $b } necesitan { $needs ->
        [one] 1 camino
       *[other] { $needs } caminos disjuntos
    } pero tienen 0: ninguna arista los conecta. Agrega una arista o quita el requisito.
infeasible-cut = { $a } y { $b } necesitan { $needs } caminos disjuntos pero solo tienen { $has }: todo camino pasa por { $cut }. Agrega una arista que evite ese corte o baja el requisito.
infeasible-apart-excluded = { $a } y { $b } no tienen ningún camino, porque { $excluded }. Permite una arista excluida, agrega otra o quita el requisito.
infeasible-cut-excluded = { $a } y { $b } necesitan { $needs } caminos disjuntos pero solo tienen { $has }: todo camino pasa por { $cut }, porque { $excluded }. Permite una arista excluida, agrega otra o baja el requisito.
cut-excluded = { $count ->
        [one] la arista { $list } está excluida
       *[other] las aristas { $list } están excluidas
    }
cut-edges = { $count ->
        [one] la arista
       *[other] una de las aristas
    } { $list }
cut-nodes = { $count ->
        [one] el nodo
       *[other] uno de los nodos
    } { $list }
cut-both = { $edges } o { $nodes }

generate-nodes = Nodos
generate-edges = Aristas
generate-terminals = Terminales
generate-max-requirement = Requisito máximo
generate-out-of-range = { $name }: aquí el valor debe estar entre { $least } y { $most }, no { $value }
generate-too-few-edges = conectar { $nodes } nodos y asegurar { $paths ->
        [one] 1 camino
       *[other] { $paths } caminos disjuntos
    } entre { $terminals } terminales lleva al menos { $least ->
        [one] 1 arista
       *[other] { $least } aristas
    }, no { $value }
generate-too-many-edges = { $nodes } nodos admiten como mucho { $most ->
        [one] 1 arista
       *[other] { $most } aristas distintas
    }, no { $value }
