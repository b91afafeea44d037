legend-terminal = Terminal (paths needed)
legend-steiner = Steiner node
legend-steiner-used = in use
legend-sampled = Zoom in to see every edge
legend-pheromone = Pheromone
legend-design = Design
chart-iteration = Iteration
picture-title = { $name } · cost { $cost }
picture-missing-letters = no installed font can draw { $list }, so boxes are shown instead; install one that can (the Noto fonts have most scripts), or export as SVG
picture-unknown-format = { $file }: a picture’s name must end in .svg or .png
legend-built = Built
legend-excluded = Excluded
legend-candidate = Candidate
legend-unused = Unused
legend-new = { $name }: new
legend-excluded-in-cut = Excluded, and would cross the cut
scale-north = { $distance } at { $degrees }° N
scale-south = { $distance } at { $degrees }° S
proof-rests-on-guesses = the proof rests on { $count ->
        [one] 1 guessed cost
       *[other] { $count } guessed costs
    }, of which the design buys { $bought }; with the true costs, another design may be cheaper
lost-guesses = this format cannot mark the positions and costs that are guesses
legend-group = Several nodes: zoom in
legend-crowded = Zoom in to see the Steiner nodes
legend-cost = Cost
legend-cost-in = Cost in { $unit }
legend-guessed-cost = Guessed cost
legend-guessed-position = Guessed position
