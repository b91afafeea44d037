legend-terminal = Terminal (caminos que pide)
legend-steiner = Nodo de Steiner
legend-steiner-used = en uso
legend-sampled = Acerca para ver todas las aristas
legend-pheromone = Feromona
legend-design = Diseño
chart-iteration = Iteración
picture-unknown-format = { $file }: el nombre de una imagen debe terminar en .svg o .png
