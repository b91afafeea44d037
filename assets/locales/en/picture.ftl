legend-terminal = Terminal (paths needed)
legend-steiner = Steiner node
legend-steiner-used = in use
legend-sampled = Zoom in to see every edge
legend-pheromone = Pheromone
legend-design = Design
chart-iteration = Iteration
picture-unknown-format = { $file }: a picture’s name must end in .svg or .png
