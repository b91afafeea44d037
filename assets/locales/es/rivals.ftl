algorithm-edge-ants = Hormigas que eligen aristas
algorithm-edge-ants-about = La colonia de los libros de texto: una hormiga recorre cada camino arista por arista. Una reconstrucción de las colonias anteriores a la del artículo. Mirar adelante es un agregado nuestro.
algorithm-ga = Algoritmo genético
algorithm-ga-about = Una población de diseños, con un bit por arista, que evoluciona por cruce y mutación. Una reconstrucción del rival GA del artículo.
algorithm-sa = Recocido simulado
algorithm-sa-about = Un solo diseño cambia de a una o dos aristas, y acepta encarecerse cada vez menos. Una reconstrucción del SA que cita el artículo.
algorithm-ga-sa = Algoritmo genético con recocido
algorithm-ga-sa-about = El algoritmo genético, con un recocido breve de algunos hijos. Una reconstrucción del rival GA+SA del artículo.
algorithm-chc = CHC
algorithm-chc-about = Evolución en la que solo se cruzan diseños distintos, y que se reinicia desde el mejor cuando todos se parecen. Una reconstrucción del rival más fuerte del artículo.
algorithm-chc-ls = CHC con búsqueda local
algorithm-chc-ls-about = Nuestra reconstrucción de CHC, con la búsqueda local de la colonia aplicada a los hijos: el trabajo futuro que propone el artículo.
algorithm-pso = Enjambre de partículas
algorithm-pso-about = Cada partícula es un diseño, atraído por su propio mejor y por el del enjambre. Una reconstrucción del PSO binario que cita el artículo.
algorithm-greedy = Voraz
algorithm-greedy-about = Compra los caminos más baratos par por par y luego quita las aristas que sobran. No usa el azar: es la referencia que los demás deben superar.

set-look-ahead = Mirar adelante
set-look-ahead-help = La visibilidad de una arista cuenta también la menor distancia desde su otro extremo hasta el destino. Sin esto, la hormiga no sabe adónde va.
set-population = Población
set-population-help = Cuántos diseños sobreviven en cada generación y, aproximadamente, cuántos hijos se generan.
set-tournament = Torneo
set-tournament-help = Cada padre es el más barato de esta cantidad de diseños sorteados: con 1 el costo no importa.
set-crossover = Cruce
set-crossover-help = La probabilidad de que un hijo mezcle dos padres en lugar de copiar uno.
set-mutation = Mutación
set-mutation-help = Cuántos bits de un hijo se invierten al azar, en promedio.
set-annealed = Hijos con recocido
set-annealed-help = La parte de los hijos que recibe un recocido breve, si son factibles.
set-annealing-moves = Movimientos del recocido
set-annealing-moves-help = Cuántos movimientos prueba el recocido de un hijo.
set-temperature = Temperatura inicial, en costos medianos de arista
set-temperature-help = Como múltiplo de la mediana del costo de las aristas. Cuanto más alta, más a menudo se acepta un diseño más caro: con 0, nunca.
set-cooling = Enfriamiento
set-cooling-help = La parte de la temperatura que se pierde en cada iteración.
set-moves = Movimientos
set-moves-help = Cuántos movimientos se prueban en cada iteración, todos a la misma temperatura.
set-frozen = Congelado en
set-frozen-help = Cuando la temperatura baja de esta parte de la inicial, vuelve a la inicial.
set-swaps = Intercambios
set-swaps-help = La probabilidad de que un movimiento que compra una arista también quite otra.
set-threshold = Umbral inicial
set-threshold-help = El umbral d al comienzo y tras un reinicio, como parte de las aristas. Dos diseños solo se cruzan si difieren en más de 2d aristas.
set-cataclysm = Cataclismo
set-cataclysm-help = La parte de los bits del mejor diseño que un reinicio invierte en cada copia.
set-searched = Hijos con búsqueda
set-searched-help = La parte de los hijos que recibe la búsqueda local del artículo, si son factibles.
set-particles = Partículas
set-particles-help = Cuántos diseños tiene el enjambre.
set-inertia = Inercia
set-inertia-help = Por cuánto se multiplica una velocidad en cada iteración. Por debajo de 1, las velocidades se apagan y los bits quedan al azar.
set-c1 = c₁  Atracción de su mejor
set-c1-help = Cuánto atrae a una partícula el mejor diseño que ella tuvo.
set-c2 = c₂  Atracción del enjambre
set-c2-help = Cuánto atrae a una partícula el mejor diseño que tuvo cualquiera de ellas.
set-speed-limit = Velocidad máxima
set-speed-limit-help = Ninguna velocidad pasa de aquí, para que todo bit conserve alguna probabilidad de cambiar.

rival-code-repeat = repetir hasta parar
rival-code-discard = si no es factible, descartarlo
evolution-code-start = empezar con diseños factibles al azar
evolution-code-survive = sobreviven los mejores de padres e hijos
ga-code-each-child = para cada hijo
ga-code-cross = cruzar dos ganadores de torneos
ga-code-mutate = invertir algunos de sus bits
ga-code-mutate-and-anneal = invertir algunos bits; a veces, recocer
chc-code-pair = para cada pareja de diseños al azar
chc-code-too-alike = si su distancia / 2 ≤ d, saltearla
chc-code-cross = intercambiar la mitad de los bits distintos
chc-code-discard = descartar los hijos no factibles
chc-code-discard-and-search = descartar no factibles; búsqueda local
chc-code-lower = si no sobrevive ningún hijo, d ← d − 1
chc-code-restart = si d < 0, reiniciar desde el mejor
sa-code-start = empezar con un diseño factible al azar
sa-code-move = cada vez: invertir una arista o cambiar dos
sa-code-refuse = si encarece Δ, seguir con prob. e^(−Δ/T)
sa-code-accept = si no, aceptarlo
sa-code-cool = bajar la temperatura T
sa-code-reheat = si se congeló, recalentar
pso-code-start = empezar con partículas factibles al azar
pso-code-each = para cada partícula
pso-code-velocity = atraer sus velocidades a los dos mejores
pso-code-move = cada bit es 1 con prob. sigmoide(velocidad)
pso-code-discard = si no es factible, no cuenta
pso-code-own-best = guardar su propio mejor
pso-code-swarm-best = guardar el mejor del enjambre
greedy-code-pairs = para unos pares que implican al resto, primero los más exigentes
greedy-code-buy = comprar los caminos más baratos que falten
greedy-code-prune = quitar las aristas que sobran, de cara a barata
edge-ants-code-each = cada hormiga construye un diseño
edge-ants-code-paths = para cada camino que le falte a un par
edge-ants-code-draw = sortear la próxima arista por τ^α · η^β
edge-ants-code-back = sin salida, retroceder
edge-ants-code-update = evaporar y depositar feromona

evolution-started = Se sortean { $size } diseños factibles. Los iguales cuentan una sola vez, así que la población empieza con { $count }. El más barato cuesta { $cost }.
evolution-survivors = { $count ->
        [0] Ningún diseño nuevo pasa
        [one] Un diseño nuevo pasa
       *[other] { $count } diseños nuevos pasan
    } a la próxima generación. El más barato de la población cuesta { $cost }.
child-too-dear = El hijo cuesta { $cost }, no menos que el diseño más caro de la población, así que no puede sobrevivir.
child-infeasible = El hijo cuesta { $cost }, pero deja a algún par sin sus caminos, así que se descarta.
child-feasible = El hijo cuesta { $cost } y es factible, así que compite por un lugar.
ga-crossed = El hijo { $number } copia a un padre que cuesta { $first }, pero toma un tramo de bits de otro que cuesta { $second }.
ga-copied = El hijo { $number } copia a un padre que cuesta { $first }, sin cruce.
ga-mutated = La mutación { $count ->
        [0] no invierte ninguno
       *[other] invierte { $count }
    } de los bits del hijo.
ga-annealed = El hijo es factible, y un recocido breve lleva su costo de { $before } a { $after }.
chc-too-alike = Parejas demasiado parecidas para cruzarse: { $count } de { $pairs }. Estos dos diseños están a distancia { $distance }, y la mitad no supera d = { $threshold }.
chc-crossed = Dos padres que cuestan { $first } y { $second } difieren en { $distance ->
        [one] una arista
       *[other] { $distance } aristas
    }. Este hijo copia al primero, pero sigue al segundo en { $count } de ellas.
chc-searched = La búsqueda local lleva el costo de un hijo de { $before } a { $after }.
chc-lowered = No sobrevive ningún diseño nuevo, así que d baja a { $threshold }. El más barato de la población sigue costando { $cost }.
chc-restarted = No sobrevive ningún diseño nuevo y d no puede bajar más: hay un reinicio. El mejor diseño, de { $cost }, se queda, y los demás pasan a ser copias suyas muy mutadas. d vuelve a { $threshold }.
sa-started = La búsqueda parte de un diseño factible al azar, que cuesta { $cost }.
sa-refused = El movimiento { $count } agregaría { $amount }. A temperatura { $temperature } su probabilidad es { $chance }, y se rechaza.
sa-infeasible = El movimiento { $count } dejaría a algún par sin sus caminos, así que se descarta.
sa-accepted = El movimiento { $count } es factible y ahorra { $amount }, así que se acepta.
sa-accepted-dearer = El movimiento { $count } agrega { $amount }. A temperatura { $temperature } su probabilidad es { $chance }, y se acepta.
sa-cooled = Movimientos aceptados: { $accepted } de { $moves }. La próxima temperatura es { $temperature }.
sa-reheated = La búsqueda se congeló, así que la temperatura vuelve a subir a { $temperature }.
pso-infeasible = La partícula { $number } pasa a un diseño que cuesta { $cost } pero deja a algún par sin sus caminos, así que no puede ser su mejor.
pso-moved = La partícula { $number } pasa a un diseño que cuesta { $cost }, no menos que su propio mejor.
pso-improved = La partícula { $number } pasa a un diseño que cuesta { $cost }, su mejor hasta ahora.
pso-best = El mejor diseño que tuvo el enjambre de { $count } cuesta { $cost }. Atrae a todas las partículas en la próxima iteración.
greedy-bought = { $a } y { $b } necesitan { $paths ->
        [one] un camino
       *[other] { $paths } caminos
    }. Las aristas más baratas que completan su conexión agregan { $cost }.
greedy-pruned = { $count ->
        [0] No sobra ninguna arista
        [one] Sobra una arista y se quita
       *[other] Sobran { $count } aristas y se quitan
    }. El diseño cuesta { $cost }.
edge-ants-walked = Yendo de { $a } a { $b }, la hormiga 1 { $count ->
        [one] toma la única arista abierta, hacia { $node }
       *[other] elige al azar, entre { $count } aristas, la que va a { $node }
    }. Su probabilidad era { $chance }.
edge-ants-back = Ninguna arista abierta lleva de { $node } a un nodo nuevo, así que la hormiga 1 retrocede.
edge-ants-finished = La hormiga { $ant } termina con un diseño que cuesta { $cost }.
edge-ants-updated = Todos los rastros se evaporan un poco, y se deja feromona. El diseño que más deja cuesta { $cost }.
sa-temperature = { $temperature } ({ $multiple } veces el costo mediano de una arista)
