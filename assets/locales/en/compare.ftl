mode-side-by-side = Side by side
mode-repeat = Repeat
mode-sweep = Sweep
mode-repeat-hint = One run proves nothing. Run A and B with many seeds to see whether they really differ.
mode-sweep-hint = Try every combination of two parameters, at values that you list.
setting = Setting { $letter }
setting-copy = Make B like A
twin-title = { $name } · best { $cost } at iteration { $iterations }
study-start = Start
study-runs = Runs
study-iterations = Iterations
study-progress = { $done } of { $planned } runs
study-export = Export CSV…
study-not-started = Choose the settings on the left, then press Start.
repeat-boxes = Final cost
stat-mean = Mean
stat-deviation = Std. dev.
stat-median = Median
stat-best = Best
stat-time = Mean time
verdict-waiting = The rank test comes when all runs are in.
verdict-differ = { $winner } is really cheaper: of { $pairings } pairings of runs it wins { $wins }, ties { $ties } and loses { $losses } (Mann–Whitney, { $p }).
verdict-alike = These runs do not show a difference: chance alone could explain it (Mann–Whitney, { $p }).
sweep-across = Across
sweep-down = Down
sweep-others = The other parameters
sweep-title = Median cost: { $across } across, { $down } down
sweep-others-hint = The two swept ones ignore their sliders.
sweep-hint = Click another cell to choose it.
sweep-cell = { $across }, { $down }: median { $cost } of { $runs ->
        [one] 1 run
       *[other] { $runs } runs, from { $least } to { $most }
    }
sweep-fixed = In every cell: { $what }
study-summary = { $progress }: { $runs } for each setting, of { $length }, with seeds from { $seed } on
budget-iterations = { $count ->
        [one] 1 iteration
       *[other] { $count } iterations
    }
study-each = each of
study-budget = What limits a run
sweep-too-few = A sweep needs an algorithm with two parameters.
repeat-curves = Best cost: the median run, and the middle half
mode-side-by-side-hint = Two runs on this instance. A is the one in the Watch view, and B keeps step with it along the plot’s axis.
study-designs = Designs
study-go-on = Go on
study-stop = Stop
study-budget-tip = Unless you choose, every setting gets equal work: equal designs evaluated where their iterations would differ in that, and equal time between algorithms.
budget-evaluations = { $count ->
        [one] 1 design evaluated
       *[other] { $count } designs evaluated
    }
repeat-boxes-axis = Range and quartiles
stat-evaluated = Evaluated
stat-at-optimum = At the optimum
stat-at-best-found = At the best found
stat-within = Within 1 %
stat-success = { $count } of { $runs }
stat-success-after = { $count } of { $runs }, after { $work }
stat-designs = { $count } designs
verdict-ends-cheaper = { $winner } ends cheaper (Mann–Whitney, { $p }).
verdict-unequal-work = The work was unequal: { $busiest } evaluated { $ratio } times as many designs. To be fair, limit the runs by designs evaluated.
verdict-unequal-time = The work was unequal: { $busiest } took { $ratio } times as long. To be fair, limit the runs by seconds.
sweep-best-cell = { $others ->
        [0] Best: { $what }
        [one] Best, tied with 1 other cell: { $what }
       *[other] Best, tied with { $others } other cells: { $what }
    }
sweep-impossible = { $across }, { $down } is impossible: { $cause }
sweep-not-run = { $across }, { $down }: not run yet
sweep-or-more = { $cost } or more
sweep-on-rim = The best cell lies on the rim, at { $value }. Add values beyond it to see whether they are better still.
sweep-unequal-work = The work was unequal: some cells evaluated { $ratio } times as many designs as others.
sweep-test = Test against the defaults
sweep-test-tip = The best of many cells is partly luck. This runs the cell and the defaults again, on seeds that the sweep did not use.
sweep-is-default = This cell has the default settings.
sweep-watch = Watch its median run
sweep-values = Values of { $name }
sweep-values-tip = The values to try, with commas between them.
sweep-bad-value = { $name } must be a number from { $least } to { $most }, not “{ $value }”.
sweep-bad-count = { $name } must be a whole number from { $least } to { $most }, not “{ $value }”.
sweep-how-many = List from 1 to { $most } values.
sweep-decimal-comma = Commas separate the values, so write decimals with a point: 0.5, 1.5.
sweep-all-impossible = No cell is possible: in each, a least value is above its most.
