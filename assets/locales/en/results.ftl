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
design-edges-gone = { $count ->
        [one] one of its edges is gone or has
       *[other] { $count } of its edges are gone or have
    } another cost: { $list }
design-has-excluded = the design uses the excluded { $count ->
        [one] edge
       *[other] edges
    } { $list }
design-edges-moved = { $count ->
        [one] One edge of the design has another index now, and was found by its ends and cost.
       *[other] { $count } edges of the design have other indices now, and were found by their ends and costs.
    }
design-built-added = { $count ->
        [one] One built edge that the design does not list was added to it.
       *[other] { $count } built edges that the design does not list were added to it.
    }
design-repriced = The design cost { $then } when it was saved. With the edges that are built now, it costs { $now }.

lost-marks = this format cannot say which edges are built or excluded, so all became candidates
lost-link-ids = this format cannot hold the links’ own ids
lost-courses = this format cannot hold the lines’ courses
stp-name = an STP name cannot hold quotes, # or control characters, so they were replaced
stp-coordinates = STP coordinates are whole numbers, so positions were multiplied by { $factor } and rounded
geojson-plane = the positions are plane coordinates, but a map reads GeoJSON as longitude and latitude, and will misplace the lines or show none; in your GIS, set the layer’s coordinate system to that of your data
geojson-unplaced = { $count ->
        [one] one edge has an end with no position, so it is in the table but not on the map
       *[other] { $count } edges have an end with no position, so they are in the table but not on the map
    }
run-of-another-version = This run was saved by Hormiga { $version }, in which this algorithm was different. It recorded a best cost of { $cost } after { $iterations ->
    [one] 1 iteration
   *[other] { $iterations } iterations
    }. The replay is a new run with the same parameters.
