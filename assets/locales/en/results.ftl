results-newer-format = it has format { $format }, from a newer Hormiga; update Hormiga to open it
design-foreign = this design does not belong to “{ $instance }”: { $reason }
design-other-name = it was made for “{ $name }”
design-no-such-edge = it buys edge { $index }, but the instance has { $count ->
        [one] 1 edge
       *[other] { $count } edges
    }, numbered from 0
design-other-ends = its edge { $index } is { $theirs }, but the instance’s is { $ours }
design-other-cost = its edge { $index } costs { $theirs }, but the instance’s costs { $ours }
design-repeated-edge = edge { $index } is listed twice
design-wrong-cost = the design states a cost of { $stated }, but its edges cost { $actual }
