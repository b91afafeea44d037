plot-this-run = This run
plot-enlarge = Enlarge the plots
plot-shrink = Put the plots back
axis-unfair = An iteration is different work in each algorithm. Seconds would compare them fairly.
legend-ant-share = Share of the ants
legend-ant-share-next = Share of the next iteration’s ants
layer-shares-tip = How many of this iteration’s ants bought each edge. It answers to α and β at once, while the pheromone takes many iterations.
legend-some-ants = Ant ({ $shown } of { $ants } drawn)
change-and-back = { $change } and back
unchanged-switch = Plot it without the change
unchanged-switch-tip = The faint dashed curves are the same run, with the same seed, as it would have gone without your latest change.
unchanged-run = Without the change
unchanged-best = Best without the change
unchanged-mean = Mean without the change
unchanged-waits = The run without the change to { $change } waits, so as not to slow this one. Pause to see it.
unchanged-working = Working out the run without the change to { $change }…
unchanged-differs = Without the change to { $change }, by iteration { $iteration } the designs would { $mean } and the best would { $best }.
unchanged-same-best = be the same
unchanged-other-best = cost { $other }, not { $real }
unchanged-same-mean = cost the same on average,
unchanged-other-mean = average { $other }, not { $real },
phase-exploring = Exploring
phase-exploring-tip = The ants differ about as much as they did with even trails. To make them agree, raise α; to make the trails form sooner, raise ρ.
phase-converging = Converging
phase-converging-tip = The ants are growing alike, or still finding better designs. To search more widely first, lower α or ρ; to finish sooner, raise them.
phase-converged = Converged
phase-converged-tip = The ants have settled, and the best design is optimal: there is nothing left to find.
phase-stuck = Stuck
phase-stuck-tip = The ants have settled on the same few edges and find nothing better. To make them try others, lower α or β. In a new run, a lower ρ puts this off.
phase-stuck-priced-tip = The ants have settled on the same few edges and find nothing better. To make them try others, lower α or raise the noise σ. In a new run, a lower ρ puts this off.
phase-measures = Diversity is { $now }, and began at { $first }. { $count ->
        [0] This iteration found the best design.
        [one] The best design is 1 iteration old.
       *[other] The best design is { $count } iterations old.
    }
