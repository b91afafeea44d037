## Taking a lesson

lesson-predict = Predict
lesson-why = Why
lesson-back = Previous
lesson-continue = Next
lesson-run-first = Run it first.
lesson-seeds = Repeat many times
lesson-your-answer = Your answer
lesson-your-number = A number
lesson-your-name = Your name
lesson-right = Right: “{ $given }”.
lesson-wrong = You said “{ $given }”, but it is “{ $right }”.
lesson-solution = The answer is “{ $right }”.
lesson-given = You said “{ $given }”.
insight-controls = Controls
puzzles = More puzzles
lesson-open = Open a lesson…
lesson-write = Write a lesson…

## Faults in a lesson file

lesson-unreadable = this is not a lesson that can be read: { $cause }
lesson-no-setup = a lesson needs at least one [[setups]] section
lesson-no-instance = this set-up names no example, and the lesson holds no instance
lesson-no-parameter = { $algorithm } has no parameter “{ $name }”; it has { $valid }
lesson-no-such-choice = the right choice is given as number { $right }, but the choices are { $count }
lesson-bad-number = a question has either choices or a finite number as its answer

## Writing a lesson

editor-title = Write a lesson
editor-copy = Start from a copy of the open lesson
editor-name = Title
editor-add = Add a page from what is on screen
editor-remove = Remove this page
editor-choices = Choices, one to a line (none for a typed answer)
editor-right = Number of the right choice, from 1
editor-number = Right answer, if it is a number
editor-why = Shown with the answer
editor-no-question = Type the question.
editor-not-a-number = The right answer must be a number. For any other, leave it empty and give it in the field below.
editor-not-a-choice = The right choice must be a number from 1 to { $count }.
editor-save = Save the lesson…

## Present

present = Present
present-best = Best found after iteration { $iteration }: { $cost }.
present-keys = Space: run · Page Down, Page Up: step · ↑ ↓: speed · P: parameters · L: the course · Esc: leave
present-keys-parameters = + and − change “{ $name }”. Tab picks the next.

## Narrow windows

menu = Menu
edit-tool = Tool
example-uruguay-title = Uruguay (illustrative)

## Keeping work

lesson-report = Save the report…
lesson-set-aside = The lesson is closed. Its runs and your answers are kept.
instance-set-aside = The earlier instance and its results are kept.

## The course

part-ants = Ants
part-problem = The problem
part-colony = The paper’s colony
part-tuning = Tuning
part-beyond = Beyond
course-invitation = Take the course
example-hills = Hills
example-hills-line = Some cables cost far more than their length suggests
example-double-bridge = The double bridge
example-double-bridge-line = A short way and a long way between two places
example-equal-bridges = Equal bridges
example-equal-bridges-line = Two ways of the same length
lesson-page = Page { $page } of { $count }
lesson-check = Check
lesson-try-again = Not “{ $given }”. Try once more.
lesson-next-puzzle = Next puzzle
lesson-finish = Finish
lesson-return = Back to the lesson
report-first-try = First try: “{ $given }”.
present-leave = Leave Present
stage-parameters = Parameters
stage-all-controls = Show all controls
stage-again = Again
stage-other-ants = Other ants
stage-best = Best cost so far
stage-mean = Mean cost of the designs
stage-diversity = Diversity of the designs
stage-this-run = This run
stage-design-cost = Cost of the design
puzzle-your-cost = Your cost
puzzle-to-beat = To beat
puzzle-not-yet = Now pay less. Which cables could more pairs share?
puzzle-won = You win, by { $margin }!
puzzle-optimal = That is the optimum: no design is cheaper.
puzzle-can-improve = A still cheaper design earns the second star.
route-hint = Point at a row to see its path.

## How the rivals work

bits = One bit for each edge. A full cell is a bought edge.
bits-first = The first { $shown } of { $count } bits, one for each edge. A full cell is a bought edge.
legend-only-parent = Only in parent { $number }
legend-refused = Move not made
legend-would-add = Would be added
legend-would-drop = Would be dropped
plot-temperature = Temperature

## Faults in a page

lesson-two-formats = pages need format = 2, and then take the place of task, explanation, predictions and questions
lesson-no-such-setup = this page names set-up { $number }, but the set-ups go from 1 to { $count }
lesson-beside-other-instance = set-up { $number } cannot share this page’s plot, since it has another instance
lesson-step-zero = steps count from 1
lesson-no-control = there is no control “{ $name }”; there are run, step, seed, setups, repeat, { $valid }
lesson-no-ways = the plot “ways” needs ways, each with at least one edge
lesson-no-such-node = the instance has no node “{ $name }”
lesson-no-such-edge = there is no edge { $index }: the instance has { $count }, counted from 0
lesson-not-linked = no edge joins “{ $a }” and “{ $b }”
lesson-pair-of-one = a pair needs two nodes, but this one has “{ $name }” twice

## Writing a page

editor-how = Set the window up as a page should look, and add that page here. You can close this form to set up the next one: it keeps what you have written.
editor-page = Page { $number }  { $heading }
editor-heading = Heading
editor-text = Text
editor-ask = Question, if the page has one
editor-prediction = It is a prediction: the next page tells how it came out
editor-scene = Scene: { $name }, { $algorithm }, iteration { $after }. Pinned runs on the plot: { $curves }.
editor-puzzle = Puzzle
editor-no-plot = No plot
editor-play = Runs by itself
editor-optimum = Shows the optimum
editor-controls = Controls:
editor-light = Light an edge…
editor-unlight = Put out the lights ({ $count })
editor-capture-again = Take what is on screen now
editor-move-up = Move up
editor-changes-are-lost = A page keeps the parameters that a run began with, and not the changes made during it.
kept-more = More of your work was set aside when it was kept. Edit › Undo leads back to it.
stage-other-curves = Working out the other curves…
stage-ants = { $count ->
    [one] 1 ant
   *[other] { $count } ants
    }
