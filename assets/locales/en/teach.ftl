## Steps on the canvas

legend-privileged = Privileged: bought, so free
legend-ant-design = The ant’s design
legend-closed = Closed: the pair’s paths
legend-candidates = Candidates
legend-chosen = Chosen
legend-inherited = Inherited
legend-added = Added
legend-dropped = Dropped
legend-walked-back = Walked backwards
legend-footprints = An ant’s path
legend-deposit = Gets pheromone

## What just happened

step-hint = Press → to take one step, or Space to run.
told-start-heading = Ready
told-start = Every edge starts with the same pheromone, τ = { $tau }, so at first only cost guides the ants.
told-rest-heading = Iteration { $iteration } is over
told-new-best = Ant { $ant } built the cheapest design, for { $cost }: the best found so far.
told-old-best = Ant { $ant } built the cheapest design, for { $cost }. The best found is still that of iteration { $since }.
told-pair-heading = Ant { $ant } joins { $a } – { $b }
told-choice = For path { $number } of { $paths } it { $count ->
        [1] had just one candidate
       *[other] drew candidate { $chosen } of { $count }, which had a chance of { $chance }
    }, and paid { $cost } for its new edges.
told-free = For path { $number } of { $paths } { $free ->
        [1] candidate { $chosen } adds no cost at all, so the ant takes it
       *[other] { $free } candidates add no cost at all, so the ant drew evenly among them and took number { $chosen }
    }.
told-satisfied = Already satisfied: the edges bought so far give this pair its { $paths ->
        [one] path
       *[other] { $paths } paths
    }{ $more ->
        [0] , so the ant buys nothing
        [1] , and the same holds for the next pair
       *[other] , and the same holds for the next { $more } pairs
    }.
told-repair = Dead end: the closed edges leave no way for path { $number }, so the ant walks back along an earlier path to reroute it, pays { $cost } for new edges and { $dropped ->
        [0] keeps the rest
        [1] gives back 1 edge
       *[other] gives back { $dropped } edges
    }.
told-route = For path { $number } of { $paths } it took the way that looked cheapest through pheromone and noise, and paid { $cost } for its new edges.
told-inherit-heading = Ant { $ant } sets out
told-inherit = It starts from { $edges ->
        [one] 1 edge
       *[other] { $edges } edges
    } of an earlier design, which cost { $cost }, and will rebuild the rest.
told-search-heading = Ant { $ant } searches locally
told-search-none = This round found nothing cheaper, so the design stays as it is.
told-search-drop = It dropped { $dropped ->
        [one] 1 edge
       *[other] { $dropped } edges
    } that the design can do without, and saved { $saved }.
told-search-swap = It dropped { $dropped ->
        [one] 1 edge
       *[other] { $dropped } edges
    }, bought { $added } instead, and saved { $saved }.
told-finished-heading = Ant { $ant } is done
told-finished = Its design gives every pair its paths with { $edges ->
        [one] 1 edge
       *[other] { $edges } edges
    }, for a cost of { $cost }.
told-evaporate-heading = Evaporation
told-evaporate = All ants are done. With ρ = { $rho }, every trail fades to { $kept } of its level.
told-deposit-heading = Deposit
told-deposit = Ant { $ant } has the cheapest design, for { $cost }, so each of its edges ({ $edges }) gains { $rho } of pheromone.
told-deposit-earlier = The best design so far costs { $cost }, and each of its edges ({ $edges }) gains { $rho } of pheromone.
told-restart-heading = Restart
told-restart = The colony has stopped improving, so it levels its trails to explore afresh. The best design is kept.

## The table of candidates

column-adds = adds
column-weight = weight
column-chance = probability
columns-tip = Each row is a candidate path. It adds the cost of its edges not yet bought; η is 1 over that; τ is their mean pheromone; the weight is τ to the power α times η to the power β.
the-draw = The random number { $draw } fell on candidate { $chosen }.
ties = Paths as short as number { $k } are listed too.
preview = Preview with α = { $alpha } and β = { $beta }, which act from the next iteration. The thin bars are the odds that this ant had.

## Equations

equations = Equations
equation-1 = (1) Probability: the weight over the sum of all weights
equation-1-free = (1) Free paths share the draw evenly
equation-2 = (2) Update: Δ is 1 on the best design, and 0 elsewhere
equation-2-held = (held at { $tau })
equation-3 = (3) Visibility (cheapness) of candidate { $path }
equation-3-symbols = (3) Visibility (cheapness) of a path
equation-3-formula = η = 1 / cost of its new edges
equation-4 = (4) Pheromone of the path
equation-4-formula = τ = mean τ of its new edges
equation-4-none = τ is undefined: no edge is new
equation-price = What an edge seems to cost a tuned ant
equation-price-note = Here c is the edge’s cost and m is the largest of α, β and 1. Bought edges are free, and each price gets some random noise.

## Pseudocode

pseudocode = Pseudocode
code-algorithm-1 = Algorithm 1: the colony
code-algorithm-2 = Algorithm 2: one ant
code-algorithm-tuned = One ant of the tuned colony
code-start = lay the same pheromone on every edge
code-repeat = repeat:
code-build = each ant builds a design
code-search = and improves it by local search
code-search-off = (local search is off)
code-evaporate = all pheromone evaporates a little (2)
code-deposit = the best design lays more (2)
code-keep = remember the best design so far
code-inherit = start from nothing, or from part of a good design
code-pairs = for each pair of terminals:
code-count = count its paths so far, and close their edges
code-while = while it needs more:
code-list = list the K shortest open paths
code-draw = draw one (1, 3, 4), buy it and close it
code-repair = if there is none, reroute the earlier ones
code-route = buy the path that looks cheapest

## Lessons

lesson-do = Do
lesson-question = Question
lesson-reveal = Show the answer
lesson-next = Next lesson
lesson-close = Close the lesson

## Algorithms with no ants

told-no-population = There are no designs yet. The first iteration makes them.
told-step-heading = Iteration { $iteration }, step { $step }
told-new-cheapest = Its cheapest design costs { $cost }: the best found so far.
told-old-cheapest = Its cheapest design costs { $cost }. The best found is still that of iteration { $since }.
legend-child = Child
legend-parent = Parent { $number }
