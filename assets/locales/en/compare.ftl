mode-side-by-side = Side by side
mode-repeat = Repeat
mode-sweep = Sweep
mode-repeat-hint = One run proves nothing. Run A and B with many seeds to see whether they really differ.
mode-sweep-hint = Try every combination of two parameters.
setting = Setting { $letter }
setting-copy = Make B like A
twin-title = { $name } · best { $cost } at iteration { $iterations }
study-start = Start
study-runs = Runs
study-iterations = Iterations
study-progress = { $done } of { $planned } runs
study-export = Export CSV…
study-not-started = Choose the settings on the left, then press Start.
repeat-boxes = Final costs: range and quartiles
stat-mean = Mean
stat-deviation = Std. dev.
stat-median = Median
stat-best = Best
stat-time = Mean time
verdict-waiting = The rank test comes when all runs are in.
verdict-differ = { $winner } is really cheaper: it wins { $wins } of the pairings of runs (Mann–Whitney, { $p }).
verdict-alike = These runs do not show a difference: chance alone could explain it (Mann–Whitney, { $p }).
sweep-across = Across
sweep-down = Down
sweep-others = The other parameters
sweep-title = Median cost: { $across } across, { $down } down
sweep-others-hint = The two swept ones ignore their sliders.
sweep-hint = The brighter, the cheaper. Click a cell to watch its median run.
sweep-cell = { $across }, { $down }: median { $cost } of { $runs ->
        [one] 1 run
       *[other] { $runs } runs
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
repeat-curves = Best cost: the median run, and the band of the middle half
mode-side-by-side-hint = Two runs on this instance. A is the one in the Watch view, and B keeps step with it along the plot’s axis.
