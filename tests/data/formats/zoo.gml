# An invented network.
Creator "Hormiga [tests]"
graph [
  label "north"
  node [ id 0 label "Montevideo" Longitude -56.164 Latitude -34.901 ]
  node [ id 1 label "Paysand&uacute;" Longitude -58.076 Latitude -32.321 ]
  node [ id 2 label "Salto [R&D]" graphics [ x 1.0 y 2.0 ] ]
  node [ id 3 label "Rivera" Longitude -55.551 Latitude -30.905 ]
  edge [ source 0 target 1 weight 378.5 ]
  edge [ source 1 target 2 weight 118 ]
  edge [ source 2 target 3 weight 335.25 ]
  edge [ source 3 target 0 weight 1.501E3 ]
  edge [ source 0 target 2 weight 496 LinkLabel "10 Gb/s" ]
]
