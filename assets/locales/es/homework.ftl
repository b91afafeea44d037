## Steps and equations

equation-weight = Peso del candidato { $path }
equation-2-all-ants = (2) Actualización: las hormigas se reparten 1 en proporción a 1/costo, y Δ suma las partes de las que tienen la arista
equation-2-ranked = (2) Actualización: los mejores diseños se reparten 1 en proporción a rango/costo, y Δ suma las partes de los que tienen la arista
code-deposit-all-ants = cada diseño deposita más, según su costo (2)
code-deposit-ranked = los mejores depositan más, según su puesto (2)
told-deposit-all-ants = Todas las hormigas depositan feromona, más cuanto más barato es su diseño. Una arista gana hasta { $rho }, que recibe si todas la tienen.
told-deposit-ranked = El mejor diseño hasta ahora y los mejores de esta iteración depositan feromona, más cuanto mejor es su puesto. Una arista gana hasta { $rho }, que recibe si todos la tienen.
told-choice-hidden = Para el camino { $number } de { $paths } va a sortear uno de { $count } candidatos.
told-update-hidden-heading = La actualización
told-update-hidden = Todas las hormigas terminaron. Los rastros van a evaporarse, y luego algunos reciben feromona nueva.
legend-deposit-share = Recibe feromona: más cuanto más ancha
legend-asked = En cuestión

## Questions

quiz-switch = Preguntar antes (Q)
quiz-switch-tip = Oculta cada elección y cada actualización hasta que la hayas predicho.
quiz-likeliest = Con { $exponents }, ¿qué candidato es el más probable?
quiz-probability = ¿Qué probabilidad tiene el candidato { $path }?
quiz-pheromone = La arista { $edge } tiene τ = { $tau } y { $deposit }. Con ρ = { $rho } y τ acotada entre { $least } y { $most }, ¿cuál será su τ tras la actualización?
quiz-in-best = está en el mejor diseño
quiz-not-in-best = no está en el mejor diseño
quiz-share = Δ = { $delta }
quiz-answer = Tu respuesta
quiz-check = Comprobar
quiz-skip = Mostrar
quiz-go-on = Avanzar (Enter)
quiz-waiting = La ejecución espera en una pregunta.
quiz-return = Ir a ella
quiz-keys = Escribe un número y presiona Enter, o → para ver la respuesta.
quiz-type-candidate = Escribe el número de un candidato, de 1 a { $count }.
quiz-type-number = Escribe un número como 0.25, 25 % o 1/4.
quiz-right = Correcto. { $truth }
quiz-wrong = No es { $typed }. { $truth } { $why }
quiz-is-likeliest = El candidato { $path } tiene el mayor peso.
quiz-has-probability = El candidato { $path } tiene una probabilidad de { $chance }.
quiz-has-pheromone = La arista { $edge } tendrá τ = { $tau }.
slip-unknown = Compara tus cuentas con estas.
slip-not-normalised = Tu respuesta es su peso, que aún hay que dividir por la suma de los pesos.
slip-pheromone-ignored = Tu respuesta sale de mirar solo el costo, pero la feromona τ también cuenta.
slip-cost-ignored = Tu respuesta sale de mirar solo la feromona, pero la visibilidad η también cuenta.
slip-exponent-dropped = Tu respuesta sale de omitir un exponente: τ se eleva a α, y η a β.
slip-exponents-swapped = Tu respuesta sale de intercambiar los exponentes: α va con τ, y β con η.
slip-full-cost = Tu respuesta sale del costo completo de cada camino, pero las aristas ya compradas no agregan nada.
slip-sum-for-mean = Tu respuesta sale de sumar la feromona de las aristas nuevas, pero τ es su media.
slip-cost-for-inverse = Tu respuesta sale de tomar el costo como η, pero η es 1 sobre el costo: lo más barato es más probable.
slip-free-path = Los caminos que no agregan costo se reparten todo el sorteo por igual, sea cual sea su feromona.
slip-bounds = Tu respuesta pasa de una cota, y entonces τ se queda en esa cota.
slip-evaporation = Tu respuesta omite la evaporación: primero τ se multiplica por 1 − ρ.
slip-deposit = Tu respuesta omite el depósito: tras evaporarse, la arista gana ρ · Δ.
slip-rho = Tu respuesta conserva una parte ρ de τ, pero ρ es lo que se evapora: se conserva 1 − ρ.
slip-deposit-not-scaled = Tu respuesta suma todo Δ, pero la arista solo gana ρ · Δ.
slip-whole-deposit = Tu respuesta toma Δ como 1, y solo vale 1 si todos los diseños que depositan tienen la arista.

## Exercise sheets

page-language = es
exercise-title = La elección de una hormiga
exercise-key-title = Solución: la elección de una hormiga
exercise-name = Nombre: { $blank }
exercise-source = { $instance }, semilla { $seed }
exercise-situation = Una hormiga está uniendo { $a } con { $b }, y necesita el camino { $number } de { $paths }. Las aristas privilegiadas son las que ya compró: no agregan costo ni cuentan para τ. Las cerradas son de los caminos anteriores de este par. Las demás son nuevas.
exercise-edge = arista
exercise-ends = extremos
exercise-cost = costo
exercise-status = estado
exercise-closed = cerrada
exercise-privileged = privilegiada
exercise-choice-heading = 1. Las probabilidades
exercise-choice = Completa la tabla de sus candidatos, con { $exponents }. Trabaja con cuatro cifras significativas.
exercise-path = camino
exercise-edges = aristas
exercise-added-cost = costo agregado
exercise-running-total = p acumulada
exercise-draw-heading = 2. El sorteo
exercise-draw = El número al azar es { $draw }. La hormiga toma el primer candidato cuya p acumulada lo supera. ¿Cuál?
exercise-update-heading = 3. La actualización
exercise-update = Todas las hormigas terminaron. Actualiza estas aristas con ρ = { $rho }, acotando τ entre { $least } y { $most }.
exercise-in-best = en el mejor diseño
exercise-new-tau = nueva τ
exercise-yes = sí
exercise-no = no
exercise-no-choice = No se puede hacer un ejercicio con esta instancia: sus hormigas nunca eligen entre varios caminos que agreguen algún costo.

## Exports

handouts = Para la clase
handout-sheet = Hoja de ejercicios
handout-key = Solución
handout-table = Tabla de candidatos
handout-report = Informe
handout-no-table = No hay una tabla de candidatos a la vista. Elige una de las colonias del artículo y presiona → hasta que una hormiga elija un camino.
handout-no-equations = Este algoritmo no tiene ecuaciones para mostrar. Elige una de las colonias del artículo.
slide-preview = Vista previa: la hormiga eligió con { $exponents }.
report-title = Una ejecución en { $instance }
report-student = Estudiante
report-results = Resultado
report-parameters = Parámetros
report-size = Nodos, aristas, terminales
report-iterations = Iteraciones
report-found-in = Hallado en la iteración
report-change = Desde la iteración { $iteration }
