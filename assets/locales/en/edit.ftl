edit-solve = Solve
tool-select = Select and move
tool-terminal = Add terminals
tool-steiner = Add Steiner nodes
tool-edge = Add edges
tool-delete = Delete
tool-select-hint = Click a node or an edge to change it. Drag a node to move it.
tool-terminal-hint = Click to add a terminal.
tool-steiner-hint = Click to add a Steiner node.
tool-edge-hint = Click two nodes, or drag from one to the other. The edge costs its length.
tool-delete-hint = Click a node or an edge to delete it.
edit-feasible = Feasible: the graph has enough paths for every pair.
edit-infeasible = Infeasible
edit-no-requirements = Nothing is required yet. Add at least two terminals.
edit-instance = Instance
edit-instance-name = Title
edit-usual-paths = Paths for new terminals
edit-require-all = Require { $paths } of all pairs
edit-all-distances = Set all costs from distance
edit-selection = Selection
edit-node-name = Name
edit-node-paths = Set all its pairs to
edit-pair-paths = Paths for that pair
edit-partner = The other terminal
edit-one-pair = Or change only its pair with:
edit-link-to = Add an edge to…
edit-add-node = Add a node
edit-delete-node = Delete the node
edit-distance = Set the cost from distance
edit-delete-edge = Delete the edge
generator-title = Generate an instance
generator-go = Generate
generator-geometric = Geometric
generator-random = Random
generator-geometric-hint = Near nodes are linked, as in a real network.
generator-random-hint = Any two nodes may be linked, and each pair has a requirement of its own.
tool-box = Box
tool-box-hint = Drag a box round nodes and their edges. Hold Shift to add more, by box or by click.
find-node = Find node…
search-hint = Type a name
search-nothing = No name matches.
edit-select-all = Select everything
edit-status-hint = A built edge is free and in every design. An excluded one is in none.
edit-many-edges = { $count ->
        [one] 1 edge
       *[other] { $count } edges
    }
edit-many-nodes = { $count ->
        [one] 1 node
       *[other] { $count } nodes
    }
edit-many-paths = Paths that they need
edit-many-to-all = To every terminal
edit-many-among = Among themselves
edit-many-steiner = Make them Steiner nodes
edit-many-delete = Delete the selection
edit-too-many-pairs = That would list too many pairs. Select all the terminals, or fewer nodes.
hover-built = Built: it adds nothing to a design’s cost.
hover-excluded = Excluded from every design.
hover-link-id = Id in the file: { $id }
edit-position-geographic = Latitude; longitude
edit-position-plane = Position: x; y
edit-position-unreadable = Type two numbers, such as 48.2; 16.4. A latitude is between -90 and 90.
edit-position-guessed = This position is a guess. Type the true one, and the guessed costs of its edges are measured again.
cost-is-guessed = This cost is a guess: it was measured to a node that had no position.
