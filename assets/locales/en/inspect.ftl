tool-explore = Explore
tool-break = Break
tool-difference = Difference
tool-build = Beat the colony
origin-best = Colony’s best
origin-optimum = Optimum
origin-optimum-guessed = Optimum at guessed costs
origin-exact = Exact search’s best
origin-mine = Your design
inspect-nothing = There is no design yet. Press Space to run the colony, or open a saved design.
inspect-open = Open a design…
design-edges = for { $count ->
        [one] 1 edge
       *[other] { $count } edges
    }
explore-hint = Click two terminals to see their paths, or an edge to see which pairs need it.
pick-from = From…
pick-to = To…
pair-has = { $a } and { $b } have { $found ->
        [one] 1 path
       *[other] { $found } disjoint paths
    } and need { $required }.
pair-cut = The tightest cut: every path crosses { $cut }.
edge-not-bought = { $edge } would cost { $cost }, and is not in this design.
edge-superfluous = { $edge } is superfluous: no pair needs it, and dropping it would save { $cost }.
edge-needed = { $edge } costs { $cost }. Without it, { $count ->
        [one] 1 pair
       *[other] { $count } pairs
    } would fall short:
list-and-more = { $more ->
        [0] { $names }
       *[other] { $names } and { $more } more
    }
break-hint = Click edges or nodes to fail them, and again to repair them.
break-repair = { $count ->
        [0] Nothing has failed
        [1] Repair the failure
       *[other] Repair all { $count } failures
    }
break-single = Any single failure
break-one-more = One more failure
break-follow = Follow a pair
critical-edges = { $count ->
        [0] No edge’s loss cuts off a pair.
        [1] 1 edge is critical: its loss cuts off a pair.
       *[other] { $count } edges are critical: losing one cuts off a pair.
    }
critical-nodes = { $count ->
        [0] A lost node cuts off only its own pairs, if it has any.
        [1] 1 node is critical.
       *[other] { $count } nodes are critical.
    }
difference-with = Compared with
difference-equal = Both cost the same.
difference-dearer = { $name } costs { $extra } more.
difference-only = { $name } alone has { $count ->
        [one] 1 edge
       *[other] { $count } edges
    }, for { $cost }.
build-hint = Click edges to buy or sell them. Give every pair its paths for less than the ants pay.
build-from-best = Start from the colony’s best
build-clear = Sell everything
mine-short = { $count ->
        [one] 1 pair lacks
       *[other] { $count } pairs lack
    } paths.
mine-pair = { $a } and { $b } have { $found } of { $required ->
        [one] 1 path
       *[other] { $required } paths
    }
mine-complete = Every pair has its paths.
mine-wins = You beat the colony by { $margin }!
mine-ties = You tie with the colony.
mine-loses = The colony pays { $margin } less.
health-pairs = { $count ->
        [one] 1 required pair
       *[other] { $count } required pairs
    }
health-degraded = degraded
health-cut-off = cut off
count-intact = { $count ->
        [one] intact
       *[other] intact
    }
count-degraded = { $count ->
        [one] degraded
       *[other] degraded
    }
count-cut-off = { $count ->
        [one] cut off
       *[other] cut off
    }
matrix = Paths by pair
matrix-hint = Required below the diagonal, achieved above it. Click a cell to see its paths.
matrix-first = The first { $count } terminals are shown.
matrix-enlarge = Names and numbers
legend-failed = Failed
legend-critical-edge = Critical edge
legend-critical-node = Critical node
legend-pair = The pair
legend-cut = Tightest cut
legend-needs-edge = Needs the edge
legend-in-both = In both
legend-only = Only in: { $name }
legend-cut-off = Cut off
origin-built = What is built
origin-all-edges = Every edge
design-only-built = { $count ->
        [one] 1 built edge
       *[other] { $count } built edges
    }, and nothing new.
design-new-edges = for { $count ->
        [one] 1 new edge
       *[other] { $count } new edges
    }
design-save-table = Save table…
design-save-map = Save map…
edge-built = { $edge } is built. { $count ->
        [0] No pair needs it.
        [1] Without it, 1 pair would fall short:
       *[other] Without it, { $count } pairs would fall short:
    }
edge-excluded = { $edge } is excluded from every design.
cheapest-shown = This is the cheapest design known.
cheapest-offer = The cheapest design known:
cheapest-additions = The cheapest additions known that give every pair its paths:
cheapest-named = { $name } (the cheapest known)

failures-table = Single failures
failures-export = Save CSV…
failures-all = All
failures-edges = Edges
failures-nodes = Nodes
failures-order = Worst first. Click a row to see it on the graph.
failures-what = Pairs, if this fails
failures-nothing = With no failure
failures-edge = Edge { $name }
failures-node = Node { $name }
failures-row = { $name }: { $cut } cut off, { $degraded } degraded
failures-own = { $count ->
        [one] 1 pair ends
       *[other] { $count } pairs end
    } at this node, and would be cut off in any design.
failures-of = Failure table ({ $name })

tool-what-if = What if
origin-before = Before
step-what-if = the choice in What if
what-if-hint = Click an edge of the design to rule it out, or another edge to force it in. The instance does not change.
what-if-pick-out = Rule out…
what-if-pick-in = Force in…
what-if-choices = Your choices
what-if-with = With { $edge }
what-if-without = Without { $edge }
what-if-release = Release
what-if-exclude = Exclude them for good
what-if-exclude-tip = Marks the edges that you ruled out as excluded in the instance.
what-if-longer = Search longer
what-if-free = These choices cost nothing.
what-if-dearer = These choices cost { $amount } more.
what-if-cheaper = This is { $amount } cheaper, so the earlier design was not optimal.
what-if-before = Before: { $cost }, { $standing }
what-if-after = After: { $cost }, { $standing }
what-if-proven = proven optimal
what-if-found = best found
what-if-infeasible = No design can keep to these choices.
what-if-marked = { $edge } is built or excluded, so it is not a choice. You can change that in Edit.
legend-forced-in = Forced in
legend-forced-out = Ruled out

untangle = Untangle
untangle-stop = Stop untangling
untangle-put-back = Put back
untangle-help = Lays out the design alone, or puts its nodes back (U)
legend-degraded = Degraded
legend-out-of-service = Out of service
legend-chosen-edge = Chosen edge
inspect-doubt = Caution: { $doubt }.
pair-length = { $length } in { $hops ->
        [one] 1 hop
       *[other] { $hops } hops
    }
pair-shortest = Shortest in this design: { $length }
pair-possible = Shortest possible: { $length }
pair-stretched = If { $edge } fails, their shortest way grows from { $before } to { $after }.
pair-severed = If { $edge } fails, they are cut off.

table-pairs = Pairs
table-edges = Edges
edges-hint = “Pairs” counts those that need the edge. Click a row to see them.
edges-guessed = ≈ marks a guessed cost, and * a guessed position.
edges-ends = Ends
edges-status = Status
edges-pairs = Pairs
edges-built = built
edges-new = new
edges-row = { $edge }: { $status }, costs { $cost }, and { $count ->
        [0] no pair needs it
        [1] 1 pair needs it
       *[other] { $count } pairs need it
    }
edges-of = Table of edges ({ $name })
