plot-this-run = Esta ejecución
plot-enlarge = Ampliar las gráficas
plot-shrink = Devolver las gráficas a su lugar
axis-unfair = Una iteración es un trabajo distinto en cada algoritmo. Los segundos los compararían con justicia.
legend-ant-share = Fracción de las hormigas
legend-ant-share-next = Fracción de las hormigas de la próxima iteración
layer-shares-tip = Cuántas hormigas de esta iteración compraron cada arista. Responde a α y β de inmediato, mientras que la feromona tarda muchas iteraciones.
legend-some-ants = Hormiga (se dibujan { $shown } de { $ants })
change-and-back = { $change } (ida y vuelta)
unchanged-switch = Graficar sin el cambio
unchanged-switch-tip = Las curvas tenues a trazos son la misma ejecución, con la misma semilla, tal como habría seguido sin tu último cambio.
unchanged-run = Sin el cambio
unchanged-best = Mejor sin el cambio
unchanged-mean = Media sin el cambio
unchanged-waits = La ejecución sin el cambio a { $change } espera, para no frenar a esta. Pausa para verla.
unchanged-working = Calculando la ejecución sin el cambio a { $change }…
unchanged-differs = Sin el cambio a { $change }, en la iteración { $iteration } los diseños { $mean } y el mejor { $best }.
unchanged-same-best = sería el mismo
unchanged-other-best = costaría { $other }, no { $real }
unchanged-same-mean = costarían lo mismo en promedio,
unchanged-other-mean = promediarían { $other }, no { $real },
phase-exploring = Explorando
phase-exploring-tip = Las hormigas difieren casi tanto como con rastros parejos. Para que coincidan, sube α; para que los rastros se formen antes, sube ρ.
phase-converging = Convergiendo
phase-converging-tip = Las hormigas se parecen cada vez más, o aún hallan mejores diseños. Para buscar más antes, baja α o ρ; para terminar antes, súbelos.
phase-converged = Convergió
phase-converged-tip = Las hormigas se asentaron y el mejor diseño es óptimo: no queda nada por hallar.
phase-stuck = Estancada
phase-stuck-tip = Las hormigas se asentaron en las mismas pocas aristas y no hallan nada mejor. Para que prueben otras, baja α o β. En una nueva ejecución, un ρ menor lo demora.
phase-stuck-priced-tip = Las hormigas se asentaron en las mismas pocas aristas y no hallan nada mejor. Para que prueben otras, baja α o sube el ruido σ. En una nueva ejecución, un ρ menor lo demora.
phase-measures = La diversidad es { $now }, y empezó en { $first }. { $count ->
        [0] Esta iteración halló el mejor diseño.
        [one] El mejor diseño se halló hace 1 iteración.
       *[other] El mejor diseño se halló hace { $count } iteraciones.
    }
