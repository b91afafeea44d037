## Steps and equations

equation-weight = Weight of candidate { $path }
equation-2-all-ants = (2) Update: the ants share 1 in proportion to 1/cost, and Δ adds up the shares of those with the edge
equation-2-ranked = (2) Update: the best designs share 1 in proportion to rank/cost, and Δ adds up the shares of those with the edge
code-deposit-all-ants = every design lays more, by its cost (2)
code-deposit-ranked = the best designs lay more, by rank (2)
told-deposit-all-ants = Every ant lays pheromone, the more the cheaper its design. An edge gains up to { $rho }, which it gets if all of them have it.
told-deposit-ranked = The best design so far and the best of this iteration lay pheromone, the more the higher they rank. An edge gains up to { $rho }, which it gets if all of them have it.
told-choice-hidden = For path { $number } of { $paths } it is about to draw one of { $count } candidates.
told-update-hidden-heading = The update
told-update-hidden = All ants are done. The trails are about to evaporate, and then some get new pheromone.
legend-deposit-share = Gets pheromone: the wider, the more
legend-asked = In question

## Questions

quiz-switch = Ask first (Q)
quiz-switch-tip = Hides each choice and each update until you have predicted it.
quiz-likeliest = With { $exponents }, which candidate is likeliest?
quiz-probability = What is the probability of candidate { $path }?
quiz-pheromone = Edge { $edge } has τ = { $tau } and { $deposit }. With ρ = { $rho } and τ held between { $least } and { $most }, what will its τ be after the update?
quiz-in-best = is in the best design
quiz-not-in-best = is not in the best design
quiz-share = Δ = { $delta }
quiz-answer = Your answer
quiz-check = Check
quiz-skip = Show
quiz-go-on = Go on (Enter)
quiz-waiting = The run is waiting at a question.
quiz-return = Go to it
quiz-keys = Type a number and press Enter, or → to be shown.
quiz-type-candidate = Type a candidate’s number, from 1 to { $count }.
quiz-type-number = Type a number such as 0.25, 25 % or 1/4.
quiz-right = Right. { $truth }
quiz-wrong = Not { $typed }. { $truth } { $why }
quiz-is-likeliest = Candidate { $path } has the greatest weight.
quiz-has-probability = Candidate { $path } has a probability of { $chance }.
quiz-has-pheromone = Edge { $edge } will have τ = { $tau }.
slip-unknown = Compare your working with this.
slip-not-normalised = Yours is its weight, which must still be divided by the sum of all weights.
slip-pheromone-ignored = Yours follows from cost alone, but the pheromone τ counts too.
slip-cost-ignored = Yours follows from pheromone alone, but the cheapness η counts too.
slip-exponent-dropped = Yours follows if an exponent is left out: τ is raised to α, and η to β.
slip-exponents-swapped = Yours follows if the exponents are swapped: α goes with τ, and β with η.
slip-full-cost = Yours follows from each path’s full cost, but edges already bought add nothing.
slip-sum-for-mean = Yours follows from the sum of the new edges’ pheromone, but τ is their mean.
slip-cost-for-inverse = Yours follows if η is the cost, but η is 1 over the cost: cheaper is likelier.
slip-free-path = Paths that add no cost share the whole draw evenly, whatever their pheromone.
slip-bounds = Yours is beyond a bound, and τ is then held at that bound.
slip-evaporation = Yours leaves out evaporation: τ is first multiplied by 1 − ρ.
slip-deposit = Yours leaves out the deposit: after evaporating, the edge gains ρ · Δ.
slip-rho = Yours keeps a share ρ of τ, but ρ is what evaporates: 1 − ρ is kept.
slip-deposit-not-scaled = Yours adds all of Δ, but the edge gains only ρ · Δ.
slip-whole-deposit = Yours takes Δ as 1, which it is only if every design that lays pheromone has the edge.

## Exercise sheets

page-language = en
exercise-title = One ant’s choice
exercise-key-title = Answer key: one ant’s choice
exercise-name = Name: { $blank }
exercise-source = { $instance }, seed { $seed }
exercise-situation = An ant is joining { $a } and { $b }, and needs path { $number } of { $paths }. Privileged edges are those that it has already bought, so they add no cost and do not count for τ. Closed edges belong to this pair’s earlier paths. All others are new.
exercise-edge = edge
exercise-ends = ends
exercise-cost = cost
exercise-status = status
exercise-closed = closed
exercise-privileged = privileged
exercise-choice-heading = 1. The probabilities
exercise-choice = Fill in the table of its candidates, with { $exponents }. Keep four significant digits as you work.
exercise-path = path
exercise-edges = edges
exercise-added-cost = added cost
exercise-running-total = running total of p
exercise-draw-heading = 2. The draw
exercise-draw = The random number is { $draw }. The ant takes the first candidate whose running total exceeds it. Which one?
exercise-update-heading = 3. The update
exercise-update = All ants are done. Update these edges with ρ = { $rho }, holding τ between { $least } and { $most }.
exercise-in-best = in the best design
exercise-new-tau = new τ
exercise-yes = yes
exercise-no = no
exercise-no-choice = No exercise can be made from this instance: its ants never choose among several paths that all add some cost.

## Exports

handouts = For teaching
handout-sheet = Exercise sheet
handout-key = Answer key
handout-table = Choice table
handout-report = Report
handout-no-table = There is no choice table on show. Choose one of the paper’s colonies, and press → until an ant chooses a path.
handout-no-equations = This algorithm has no equations to show. Choose one of the paper’s colonies.
slide-preview = A preview: the ant itself chose with { $exponents }.
report-title = A run on { $instance }
report-student = Student
report-results = Result
report-parameters = Parameters
report-size = Nodes, edges, terminals
report-iterations = Iterations
report-found-in = Found in iteration
report-change = From iteration { $iteration }
