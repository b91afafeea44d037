algorithm-edge-ants = Ants that choose edges
algorithm-edge-ants-about = The textbook colony: an ant walks each path one edge at a time. A reconstruction of the colonies that came before the paper’s. The look-ahead is our addition.
algorithm-ga = Genetic algorithm
algorithm-ga-about = A population of designs, a bit per edge, bred by crossover and mutation. A reconstruction of the paper’s rival GA.
algorithm-sa = Simulated annealing
algorithm-sa-about = One design changes an edge or two at a time, and accepts dearer ones less and less often. A reconstruction of the SA that the paper cites.
algorithm-ga-sa = Genetic algorithm with annealing
algorithm-ga-sa-about = The genetic algorithm, with a short annealing of some children. A reconstruction of the paper’s rival GA+SA.
algorithm-chc = CHC
algorithm-chc-about = Evolution in which only unlike designs mate, and which restarts from the best when all are alike. A reconstruction of the paper’s strongest rival.
algorithm-chc-ls = CHC with local search
algorithm-chc-ls-about = Our reconstruction of CHC, with the colony’s local search applied to children: the future work that the paper proposes.
algorithm-pso = Particle swarm
algorithm-pso-about = Each particle is a design, pulled towards its own best and the swarm’s. A reconstruction of the binary PSO that the paper cites.
algorithm-greedy = Greedy
algorithm-greedy-about = Buys the cheapest paths pair by pair, then drops needless edges. Nothing is random: it is the baseline for the others to beat.

set-look-ahead = Look ahead
set-look-ahead-help = An edge’s cheapness also counts the shortest distance from its far end to the goal. Without this, an ant does not know where it is going.
set-population = Population
set-population-help = How many designs survive each generation, and about how many children are bred.
set-tournament = Tournament
set-tournament-help = Each parent is the cheapest of this many designs drawn at random: at 1 cost does not matter.
set-crossover = Crossover
set-crossover-help = The chance that a child mixes two parents rather than copying one.
set-mutation = Mutation
set-mutation-help = How many of a child’s bits flip at random, on average.
set-annealed = Children annealed
set-annealed-help = The share of children that get a short annealing, if they are feasible.
set-annealing-moves = Moves of an annealing
set-annealing-moves-help = How many moves a child’s annealing tries.
set-temperature = First temperature, in median edge costs
set-temperature-help = As a multiple of the median cost of an edge. The hotter, the more often a dearer design is accepted: at 0, never.
set-cooling = Cooling
set-cooling-help = The share of the temperature lost in each iteration.
set-moves = Moves
set-moves-help = How many moves are tried in each iteration, all at one temperature.
set-frozen = Frozen at
set-frozen-help = When the temperature falls below this share of the first, it goes back to the first.
set-swaps = Swaps
set-swaps-help = The chance that a move which buys an edge also drops one.
set-threshold = First threshold
set-threshold-help = The threshold d at the start and after a restart, as a share of the edges. Two designs mate only if they differ in more than 2d edges.
set-cataclysm = Cataclysm
set-cataclysm-help = The share of the best design’s bits that a restart flips in each copy of it.
set-searched = Children searched
set-searched-help = The share of children that get the paper’s local search, if they are feasible.
set-particles = Particles
set-particles-help = How many designs the swarm has.
set-inertia = Inertia
set-inertia-help = What a velocity is multiplied by in each iteration. Below 1, velocities fade and bits become random.
set-c1 = c₁  Pull of its own best
set-c1-help = How strongly a particle is drawn to the best design that it has had.
set-c2 = c₂  Pull of the swarm’s best
set-c2-help = How strongly a particle is drawn to the best design that any has had.
set-speed-limit = Speed limit
set-speed-limit-help = No velocity goes beyond this, so that every bit keeps some chance of flipping.

rival-code-repeat = repeat until stopped
rival-code-discard = if it is infeasible, discard it
evolution-code-start = start with random feasible designs
evolution-code-survive = the best of parents and children survive
ga-code-each-child = for each child
ga-code-cross = cross two winners of tournaments
ga-code-mutate = flip a few of its bits
ga-code-mutate-and-anneal = flip a few bits; now and then, anneal
chc-code-pair = for each random pair of designs
chc-code-too-alike = if half their distance ≤ d, skip them
chc-code-cross = swap half of the bits that differ
chc-code-discard = discard infeasible children
chc-code-discard-and-search = discard the infeasible; search locally
chc-code-lower = if no child survives, d ← d − 1
chc-code-restart = if d < 0, restart from the best
sa-code-start = start with a random feasible design
sa-code-move = for each move: flip an edge or swap two
sa-code-refuse = if dearer by Δ, go on with chance e^(−Δ/T)
sa-code-accept = otherwise accept it
sa-code-cool = lower the temperature T
sa-code-reheat = if frozen, reheat
pso-code-start = start with random feasible particles
pso-code-each = for each particle
pso-code-velocity = pull its velocities towards the two bests
pso-code-move = set each bit with chance sigmoid(velocity)
pso-code-discard = if that is infeasible, it does not count
pso-code-own-best = keep its own best
pso-code-swarm-best = keep the swarm’s best
greedy-code-pairs = for a few pairs that imply the rest, most demanding first
greedy-code-buy = buy the cheapest paths that it lacks
greedy-code-prune = drop needless edges, dearest first
edge-ants-code-each = each ant builds a design
edge-ants-code-paths = for each path that a pair lacks
edge-ants-code-draw = draw the next edge by τ^α · η^β
edge-ants-code-back = at a dead end, step back
edge-ants-code-update = evaporate, and lay pheromone

evolution-started = { $size } random feasible designs are drawn. Equal designs count once, so the population starts with { $count }. The cheapest costs { $cost }.
evolution-survivors = { $count ->
        [0] No new design survives
        [one] One new design survives
       *[other] { $count } new designs survive
    } into the next generation. The cheapest of the population costs { $cost }.
child-too-dear = The child costs { $cost }, no less than the dearest design of the population, so it cannot survive.
child-infeasible = The child costs { $cost }, but leaves some pair short of paths, so it is discarded.
child-feasible = The child costs { $cost } and is feasible, so it competes for a place.
ga-crossed = Child { $number } copies a parent that costs { $first }, but takes one stretch of bits from a parent that costs { $second }.
ga-copied = Child { $number } copies a parent that costs { $first }, with no crossover.
ga-mutated = Mutation flips { $count ->
        [0] none
       *[other] { $count }
    } of the child’s bits.
ga-annealed = The child is feasible, and a short annealing takes its cost from { $before } to { $after }.
chc-too-alike = Pairs too alike to mate: { $count } of { $pairs }. These two designs are at distance { $distance }, and half of that is not above d = { $threshold }.
chc-crossed = Parents that cost { $first } and { $second } differ in { $distance ->
        [one] one edge
       *[other] { $distance } edges
    }. This child copies the first, but follows the second on { $count } of them.
chc-searched = Local search takes a child’s cost from { $before } to { $after }.
chc-lowered = No new design survives, so d falls to { $threshold }. The cheapest of the population still costs { $cost }.
chc-restarted = No new design survives and d can fall no further: a restart. The best design, at { $cost }, stays, and the others become heavily mutated copies of it. d is { $threshold } again.
sa-started = The search starts from a random feasible design, which costs { $cost }.
sa-refused = Move { $count } would add { $amount }. At temperature { $temperature } its chance is { $chance }, and it is refused.
sa-infeasible = Move { $count } would leave some pair short of paths, so it is discarded.
sa-accepted = Move { $count } is feasible and saves { $amount }, so it is accepted.
sa-accepted-dearer = Move { $count } adds { $amount }. At temperature { $temperature } its chance is { $chance }, and it is accepted.
sa-cooled = Moves accepted: { $accepted } of { $moves }. The next temperature is { $temperature }.
sa-reheated = The search has frozen, so the temperature goes back up to { $temperature }.
pso-infeasible = Particle { $number } moves to a design that costs { $cost } but leaves some pair short of paths, so it cannot be its best.
pso-moved = Particle { $number } moves to a design that costs { $cost }, no less than its own best.
pso-improved = Particle { $number } moves to a design that costs { $cost }, its best so far.
pso-best = The best design that the swarm of { $count } has had costs { $cost }. It pulls every particle in the next iteration.
greedy-bought = { $a } and { $b } need { $paths ->
        [one] one path
       *[other] { $paths } paths
    }. The cheapest edges that complete their connection add { $cost }.
greedy-pruned = { $count ->
        [0] No edge is needless
        [one] One edge has become needless and is dropped
       *[other] { $count } edges have become needless and are dropped
    }. The design costs { $cost }.
edge-ants-walked = On its way from { $a } to { $b }, ant 1 { $count ->
        [one] takes the only open edge, to { $node }
       *[other] draws the edge to { $node } among { $count }
    }. Its chance was { $chance }.
edge-ants-back = No open edge leads from { $node } to a new node, so ant 1 steps back.
edge-ants-finished = Ant { $ant } ends with a design that costs { $cost }.
edge-ants-updated = Every trail evaporates a little, and pheromone is laid. The design that lays most costs { $cost }.
sa-temperature = { $temperature } ({ $multiple } times the median cost of an edge)
