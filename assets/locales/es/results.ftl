results-newer-format = tiene el formato { $format }, de un Hormiga más nuevo; actualiza Hormiga para abrirlo
design-foreign = este diseño no pertenece a «{ $instance }»: { $reason }
design-other-name = fue hecho para «{ $name }»
design-no-such-edge = compra la arista { $index }, pero la instancia tiene { $count ->
        [one] 1 arista, numerada
       *[other] { $count } aristas, numeradas
    } desde 0
design-other-ends = su arista { $index } es { $theirs }, pero la de la instancia es { $ours }
design-other-cost = su arista { $index } cuesta { $theirs }, pero la de la instancia cuesta { $ours }
design-repeated-edge = la arista { $index } aparece dos veces
design-wrong-cost = el diseño declara un costo de { $stated }, pero sus aristas cuestan { $actual }
