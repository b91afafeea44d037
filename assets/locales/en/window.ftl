## Menus

menu-file = File
menu-edit = Edit
menu-examples = Examples
menu-lessons = Lessons
menu-view = View
menu-help = Help
new = New
generate = Generate…
open = Open…
open-recent = Open recent
import-report = Import report
save-instance = Save instance
save-instance-as = Save instance as…
save-design = Save design…
save-run = Save run…
export = Export
export-as = { $what } as { $format }…
export-view = View
export-plot = Plot
export-run = Run
export-design = Design
export-instance = Instance
export-dark = Dark pictures
export-decimal-comma = Decimal comma in CSV
export-has-commas = the table has decimal commas, and semicolons between its cells; this can be changed in the Export menu
quit = Quit
undo = Undo
redo = Redo
edit-this = Edit this instance
fit = Fit the graph
view-labels = Names and costs
view-side-panel = Side panel
view-plot-panel = Plot and matrix
view-explanation = Explanation of each step
theme-dark = Dark theme
theme-light = Light theme
language-system = The system’s language
zoom-in = Larger interface
zoom-out = Smaller interface
zoom-reset = Normal size
tab-name = { $name } view
tab-watch = Watch
tab-inspect = Inspect
tab-edit = Edit
tab-compare = Compare
instance-size = { $nodes ->
        [one] 1 node
       *[other] { $nodes } nodes
    } · { $edges ->
        [one] 1 edge
       *[other] { $edges } edges
    } · { $terminals ->
        [one] 1 terminal
       *[other] { $terminals } terminals
    }
title-node-disjoint = · node-disjoint
untitled = Untitled

## Examples

example-uruguay = Uruguay
example-uruguay-line = An illustrative backbone: cities need 1 to 3 paths, and links cost their kilometres
example-three-towns = Three towns
example-three-towns-line = Seven edges: follow every decision by hand
example-trap = The trap
example-trap-line = The shortest path blocks the second one
example-bowtie = Bow tie
example-bowtie-line = Two paths that share no edge can still share a node
example-path = Valley: one pair
example-path-line = Two terminals and one path: the shortest path problem
example-tree = Valley: one path each
example-tree-line = Four terminals and one path: the Steiner tree problem
example-ring = Valley: two paths each
example-ring-line = Survives the loss of any one edge
example-mesh = Valley: three paths each
example-mesh-line = Survives the loss of any two edges
example-like-line = Our random graph with { $edges } edges: the size of one of the paper’s, but not the same graph

## Running

run = Run
run-on = Run on
run-tip = Space runs and pauses.
pause = Pause
reset = Reset
step = Step
step-back = Back
step-unit = How far a step goes
unit-decision = by decision
unit-pair = by pair
unit-ant = by ant
unit-iteration = by iteration
follow = Which ant to follow
follow-each = Each ant in turn
follow-all = All ants at once
ant-number = Ant { $number }
speed = Speed
speed-tip = Speed: slide left to see each decision explained.
speed-decisions = { $seconds } s a decision
speed-iterations = { $count ->
        [one] 1 iteration
       *[other] { $count } iterations
    } a second
speed-full = Full speed
iteration-of = Iteration { $number } of
limit = Iteration limit
limit-tip = The run pauses here; type 0 for no limit.

## Parameters

section-layers = Layers
section-optimum = Optimum
more = More
seed = Seed
seed-tip = The same seed and parameters always give the same run.
seed-value = seed { $seed }
iteration-best = Iteration best
best-so-far = Best so far
value-of = Value of { $name }
back-to = { $name }: back to { $value }
layer-ants = Ants and their paths
repairs = Paths rerouted at a dead end: { $count }
repairs-tip = Times that an ant, or its local search, had to reroute a pair’s earlier paths to fit one more.

## The optimum

optimum-show = Show
optimum-hide = Hide
optimum-off = Off
optimum-is-off = The exact search is switched off.
optimum-is-hidden = Hidden. What is your guess?
optimum-searching = The exact search is working…
optimum-proven = Proven: { $cost }
optimum-between = Not proven: between { $low } and { $high }
optimum-compare = See the optimal design
optimum-compare-best = See its best design
optimum-longer = Search for { $seconds } s
status-best = Best found
status-building = The first iteration is under way.
status-progress = Iteration { $iteration }: { $seconds } s
trails-count-little = On a network this large, pheromone changes the result little: the ants’ local search does the work.
offer-tuned = On a network this large, the paper’s colony takes long over each iteration. The tuned colony is much quicker.
offer-tuned-yes = Use it
offer-tuned-no = Keep the paper’s colony
status-no-design = Press Space to release the ants.
gap-optimal = optimal
gap-above = { $gap } above the optimum
gap-at-most = at most { $gap } above the optimum

## The graph

graph = Graph
terminal = Terminal
hover-edge = Edge { $index } · cost { $cost }
hover-pheromone = Pheromone τ = { $tau }
hover-needs = { $paths ->
        [one] 1 path
       *[other] { $paths } paths
    } to { $more ->
        [0] { $names }
       *[other] { $names } and { $more } more
    }
legend-best = Best design
legend-ant = Ant
legend-path = Path { $number }
legend-blocking-cut = Blocking cut
legend-short-pair = Pair short of paths
pick-edge = Edge…
pick-node = Node…
disjoint = A pair’s paths share
disjoint-tip = Paths that share no edge survive the loss of edges. If they share no node either, they also survive the loss of nodes.
disjoint-edge = no edge
disjoint-node = no node

## Plots

plot-cost = Cost
insight-step = This step
insight-plots = Plots
status-unsolvable = Nothing can be run until the instance has requirements that it can meet.
plot-diversity = Diversity
plot-histogram = Trails
plot-edge = Edge
plot-mean = Mean
plot-optimum = Optimum
plot-bound = Lower bound
plot-pinned = Pinned: { $what }
plot-then = then { $what }
plot-same = same parameters
histogram-caption = Edges by pheromone level. Two peaks at the ends mean that the colony has made up its mind.
pin = Pin run
pin-tip = Keeps this run’s curve and resets, so that you can change something and compare.
unpin = Unpin
timeline = Timeline
timeline-tip = Go back to any iteration. Change a parameter there, and the run goes on differently.

## Files and dialogs

save = Save
cancel = Cancel
close = Close
dismiss = Dismiss
working = Working…
opening = Opening…
saving = Saving…
nothing-run = There is no run to export yet. Press Space to start one.
nothing-designed = There is no design to save yet. Run the colony first.
plot-thinned = A long run is thinned out: the file has { $rows } of its { $iterations } iterations. “hormiga solve --history” writes them all.
animation-title = Iteration { $iteration } · best found { $cost }
replayed = The replay reached the cost that was saved. Use the timeline to go through it.
replay-differs = The replay ended at another cost than the one saved, so the run was edited or saved by another version of Hormiga.
design-outdated = The instance changed while the design was being read. Open the design again.
opened-with-assumptions = Opened with { $count ->
        [one] 1 assumption
       *[other] { $count } assumptions
    }.
infeasible-notice = No design can meet the requirements. { $reason }
worker-panicked = A background task failed ({ $detail }). Your work is still open; try again.
settings-unreadable = The settings could not be read, so changes to them will not be kept. Repair or delete the file: { $reason }
path = Path
path-open-title = Open a file
path-hint = Type the path of the file.
path-exists = That file exists and will be replaced.
path-replace = Replace
unsaved-title = Save your work?
unsaved-text = “{ $name }” has changes that are not saved.
unsaved-design = Your own design for “{ $name }” is not saved.
unsaved-answers = Your answers to the lesson are not in a saved report.
unsaved-discard = Don’t save
recovery-title = Restore your work?
recovery-text = Hormiga ended last time with work that was not saved. It kept a copy.
recovery-restore = Restore
recovery-discard = Delete the copy
recovery-later = Later
import-open = Open
import-report-text = What was assumed in reading the file:

## Help

help-credit = The colony is from Martín Pedemonte and Héctor Cancela, “An Ant Colony Optimization Algorithm for solving the Generalized Steiner Problem”. The typeface is Inter, under the SIL Open Font License.
welcome-problem-title = Towns, cables and failures
welcome-problem = We must join the square towns with cables, and pay as little as we can. Cables fail, so some towns need two or three separate paths: the number in the square. Round towns are optional junctions. This is the Generalized Steiner Problem.
welcome-colony-title = The colony
welcome-colony = Each ant builds a whole network. The ant with the cheapest one marks its cables with a scent, pheromone, and later ants prefer marked cables. The method is from a paper by Pedemonte and Cancela.
welcome-try-title = Try it
welcome-try = Press Space to run, and drag α to see the colony respond. Press → to follow one ant, decision by decision.
welcome-lessons = Start the course
key-space = Space
key-space-does = Run or pause
key-step-does = Step back or forward
key-speed-does = Faster or slower
key-home = Home, End
key-home-does = Go to the start or the end of the timeline
key-tab = Tab, Enter, Esc
key-tab-does = Reach a control, press it, leave it
key-mouse = Wheel, drag
key-mouse-does = Zoom; move the picture or a node
## Undo

undo-step = Undo { $what }
redo-step = Redo { $what }
undone = Undid { $what }.
redone = Redid { $what }.
step-edit = the edit
step-reset = the restart of the run
step-branch = the change to the run
step-pin = the pinning
step-unpin = the unpinning
step-second = the change to B
step-study = the start of the study
step-own-design = the change to your design
step-open = the change of instance
step-open-design = the opening of the design
step-lesson = the change of lesson
run-set-aside = The earlier run is kept.
results-set-aside = The results from before this edit are kept.
key-undo-does = Undo an edit, or bring back a run or any other result

## Saving

saved = Saved { $file } ({ $what })
path-save-title = Save as ({ $what })
which-title = Which one?
origin-best-of = Best of { $letter }
run-of = Run of { $iterations ->
        [one] 1 iteration
       *[other] { $iterations } iterations
    }
study-of = Table of { $runs ->
        [one] 1 run
       *[other] { $runs } runs
    }
unsaved-study = The runs of { $study } are not exported.

## Measured speed and long runs

speed-up-to = up to { $count } a second
speed-seconds = { $seconds } s an iteration
plot-smoothed = { $name } (smoothed)
## Algorithms and their plots

section-algorithm = Algorithm
acts-after-reset = A change acts when the run starts again.
design-number = Design { $number }
legend-share = Share of the population
legend-current-design = Current design
hover-share = In { $share } of the population’s designs
hover-in-current-design = In the current design
hover-not-in-current-design = Not in the current design
axis = Axis
axis-tip = An iteration is different work in each algorithm, so compare algorithms by time or by designs evaluated. Time counts only the search, not the animation.
axis-evaluated = Designs evaluated
axis-seconds = Seconds
by-iteration = by iteration
by-evaluated = by designs evaluated
by-seconds = by seconds of search
plot-diversity-tip = How different an iteration’s designs are. At 0 they are all the same: the search has stagnated.
plot-diversity-line = Share of a design’s edges that another lacks
plot-histogram-tip = How many edges have each value.
plot-shares = Shares
plot-edge-tip = One edge’s value over time.
plot-edge-hint = Click an edge in the graph, or pick one here, to plot its value.
plot-edge-line = { $what } on { $edge }
histogram-caption-shares = Edges by the share of the population that has them. Two peaks at the ends mean that its designs are alike.
histogram-bar = { $count ->
        [one] 1 edge
       *[other] { $count } edges
    } from { $from } to { $to }
unsaved-lesson = The lesson that you are writing is not saved.
step-open-run = the opening of the run
pin-dropped = The plot holds five pinned runs, so the oldest ({ $what }) has left it. Its design is still in Inspect.
origin-whole-run = Best of the whole run
origin-pinned = Pinned run ({ $what })
origin-earlier-run = Earlier run ({ $what })
origin-earlier-mine = Your earlier design
origin-earlier-what-if = Earlier What if ({ $count ->
    [one] 1 choice
   *[other] { $count } choices
    })
kept-work = Your work
kept-result-misfit = a result in it does not fit “{ $name }”, so the file was changed or damaged
kept-answers-misfit = the answers in it do not fit their lesson, so the file was changed or damaged
