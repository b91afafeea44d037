read-error = { $file }: { $cause }
read-error-at = { $file }, line { $line }: { $cause }
write-error = could not write { $file }: { $cause }
io-not-found = no such file or folder
io-denied = permission denied
io-is-folder = it is a folder
io-full = the disk is full
io-other = { $detail }

## Reading any file

some-of = { $list }{ $more ->
        [0] {""}
       *[other] {" "}and { $more } more
    }
file-empty = the file is empty; copy or export it again
file-not-text = this is not a text file; export the network as CSV, GeoJSON or GraphML
file-is-archive = this is an archive or a document, and not a workbook that can be opened; unpack it, or remove its password
file-is-compressed = the file is compressed; unpack it first
file-is-cad = this is a STEP model for CAD (ISO 10303), not a Steiner problem; write the network as a table with the headings “from”, “to” and “cost”
file-other-format = this is { $name }, which Hormiga does not read; export the graph as GraphML, GML or CSV
file-other-map = this is { $name }, which Hormiga does not read; convert { $name ->
        [OSM] its layer “lines”
       *[other] its lines
    } to GeoJSON, for example with QGIS or ogr2ogr
file-is-overpass = this is OSM data from Overpass, which Hormiga does not read; export it as GeoJSON, for example from overpass turbo
file-is-wkt = the geometry is in WKT, which Hormiga does not read; add the file to QGIS as delimited text and export it as GeoJSON
file-is-epanet = this is an EPANET model, which Hormiga does not read; save its pipes, pumps and valves as a table with the headings “from”, “to” and “length”, or convert it to GeoJSON with WNTR
file-cut-short = the file ends too early, and may have been cut short; copy or export it again
file-has-no-sheets = this is not a workbook, so it has no sheets; leave the sheet unchosen
file-has-no-crs = this is not a GeoJSON map, so it cannot be given a coordinate system; leave that choice out
file-has-no-end-columns = this is not a list of links, so it has no columns of ends to choose; leave the ends unchosen
encoding-unknown = “{ $name }” is not an encoding that Hormiga reads; save the file as UTF-8, and choose no encoding
encoding-broken = the text is not valid { $name }; correct that line, or save the file again as UTF-8
encoding-guessed = the text is not UTF-8 and was read as { $name }; if names look wrong, choose the encoding
limit-bytes = the file is larger than the limit of { $most } MiB; remove the attributes that are not needed, or export a part of the network
limit-unpacked = unpacked, the workbook is larger than the limit of { $most } MiB; save just the sheet of links, as CSV
limit-cells = the values span more cells than the limit of { $most }; delete the cells that are not part of the network, or save its sheet as CSV
limit-matrix = the matrix has more rows than the limit of { $most }; list the links as a table, one in each row
limit-nodes = more nodes than the limit of { $most }; correct a wrong count, or export a part of the network
limit-edges = more edges than the limit of { $most }; correct a wrong count, or keep only the links between near places
limit-pairs = more terminal pairs than the limit of { $most }; correct a wrong count, or choose fewer terminals
limit-nesting = nested deeper than the limit of { $most } levels; remove that value, or make it flat
limit-attributes = more columns or attributes than the limit of { $most }; remove those that are not needed
limit-values = one element has more values than the limit of { $most }; remove its long lists, or simplify its line
limit-name = an attribute's name or default is longer than the limit of { $most } bytes; shorten it
limit-touches = lines pass over vertices and points more often than the limit of { $most } times; remove repeated lines, or join them within a shorter distance
expected-form = expected “{ $form }” but found “{ $found }”; rewrite it in that form
part-missing = “{ $name }” is missing; add it, or export the file again
given-twice = “{ $name }” is given twice; remove one of the two
count-disagrees = “{ $name }” calls for { $declared }, but the file has { $found }; correct the count, or restore what is missing
not-a-number = “{ $value }” is not a number; write a number there
not-a-count = “{ $value }” is not a valid count; write a whole number, 0 or more
not-yes-or-no = “{ $value }” is neither yes nor no; write one of the two
cost-out-of-range = the cost is { $value }, but costs must be finite and not negative; correct it, or remove the link
paths-not-whole = the requirement “{ $value }” is not a whole number of paths, 0 or more; correct it
degrees-out-of-range = { $name } is { $value }, outside ±{ $most } degrees; check that the longitude and the latitude are not swapped, or call them “x” and “y” if they are on a plane
position-not-geographic = the position of “{ $id }” is not a longitude and a latitude; correct it, or have the positions read as points on a plane
node-unknown = there is no node “{ $id }”; write it as the network has it
node-not-listed = there is no node “{ $id }” in the list of nodes; correct the end, or have such ends added as nodes
nodes-added = ends that the list of nodes lacks were added ({ $count }): { $list }
names-alike = “{ $a }” and “{ $b }” differ only in case, accents, width, spacing or a final full stop{ $more ->
        [0] {""}
        [one] , as does 1 more name
       *[other] , as do { $more } more names
    }; they were kept as separate nodes, and can be joined
names-joined = names were joined with ones like them ({ $count }), such as “{ $b }” with “{ $a }”
node-ambiguous = several nodes are called “{ $name }”; use one of their ids: { $list }
labels-before-ids = “{ $label }” is the label of one node and the id of another; nodes go by their labels, where NetworkX keeps its keys
node-out-of-range = there is no node “{ $id }”: nodes go from 1 to { $count }; correct the node, or the count of nodes
node-without-id = a node's id is missing; give it one, or remove it
nodes-implausible = the file declares { $count } nodes but is far too short to use them; correct the count
edge-without-end = an edge lacks its source or its target; fill it in, or remove the edge
pair-conflict = the requirement of { $a } and { $b } is { $paths } here but { $known } on line { $line }; make the two equal, or remove one
lines-skipped = { $count ->
        [one] line { $lines } is not part of the network and was skipped
       *[other] lines { $lines } are not part of the network and were skipped
    }

## JSON, XML and GML

json-invalid = invalid JSON at column { $column }: { $detail }; correct it there, or export the file again
json-shape = this JSON has no shape that Hormiga reads; give it “nodes” and “edges”, or write the links as a list of records or of [from, to, cost], or as {"{"}from: {"{"}to: cost{"}}"} with nothing around it
json-table-note = read as a table, this JSON is refused: { $note }
json-is-design = this is a design, not an instance; open the instance that it was made for
design-not-json = this is not a design saved as JSON; exports such as CSV cannot be read back, so save the design with a name that ends in .json
json-ends-by-place = the ends of the links were read as places in the list of nodes, as NetworkX 1 writes them
format-unknown = the file has format { $version }, and this version of Hormiga reads formats 1 and 2; open it with a later version, and export it from there as CSV or GraphML
groups-ignored = “requirements” no longer matches “groups”, so the groups were ignored
attribute-foreign = the graph's “{ $name }” is not in Hormiga's form, and was ignored
groups-combined = “requirements” no longer matches “groups”, so each pair got the higher of the two
geographic-by-lengths = positions were read as longitude and latitude, since the edges' lengths agree with that
geographic-by-range = positions were read as longitude and latitude, since all are in range; if they are on a plane, say so
xml-invalid = invalid XML: { $detail }; correct it there, or export the file again
xml-entities = the file defines its own XML entities, which are not allowed; remove the definitions, and write out their text where they are used
graphml-hyperedge = hyperedges are not supported; replace each with a node and ordinary edges
graphml-unknown-key = no <key> declares “{ $key }”; correct the name, or declare it
graphs-nested = nested graphs were flattened into one
graphs-several = the file holds { $count } graphs, and only the first was read
gexf-nested = nodes inside nodes are not supported in GEXF; export the graph as GraphML
quote-open = a quotation mark opens here and never closes; close it or remove it

## Benchmark formats

stp-section-open = the file ends inside section “{ $name }”, and may have been cut short; copy it again, or close the section with “END”
stp-section-skipped = section “{ $name }” on line { $line } was skipped; whatever it demands is not met
stp-directed = this is a directed problem, and Hormiga solves only undirected ones; if every link serves both directions, write it as an undirected problem
stp-prizes = this is a prize-collecting Steiner problem, which Hormiga does not solve (in a Steiner forest, “Terminals” counts both ends of each “TP” pair); to connect all its terminals, list them on “T” lines, with no prizes
stp-other-variant = “{ $name }” belongs to a variant of the problem that Hormiga does not solve; remove it to solve the problem without it
stp-after-eof = the sections after the EOF on line { $line } were not read
stp-fixed-cost = the file was presolved, and costs here leave out its fixed part of { $cost }
orlib-cut-short = the file ends before the edges and terminals that its OR-Library counts announce; correct the counts, or copy the file again
orlib-extra = there are more numbers than the file's OR-Library counts announce; correct the counts, or remove the extra numbers
orlib-problem = read problem { $chosen } of { $count }
orlib-no-such-problem = there is no problem { $chosen }: the file holds { $count }; choose one that it has
sndlib-demands = { $count ->
        [one] 1 demand was ignored: it is
       *[other] { $count } demands were ignored: they are
    } traffic, not numbers of paths
sndlib-not-network = this SNDlib file is a model or a solution, not a network; open the network file that goes with it
tsplib-unsupported = TSPLIB's { $key } “{ $value }” is not supported; give the costs as an EXPLICIT FULL_MATRIX of a TSP, or as a table
tsplib-asymmetric = the cost from { $a } to { $b } differs from the cost back, and Hormiga solves only undirected problems; make the two equal
tsplib-section-ignored = { $name } was ignored

## Tables

table-not-edges = this is no format that Hormiga knows, nor a list of edges with two nodes in each row; if it is a table, choose its separator, its kind or the columns of its ends
table-not-edges-or-places = no two columns hold the ends of links; if the rows are places, head their coordinates “latitude” and “longitude”, or “x” and “y”
table-places-doubt = if the rows are places, head their coordinates “latitude” and “longitude”, or “x” and “y”; if they are links, { $cause }
table-no-rows = the table has no rows of data; add them under the header, or export the table again
table-ends-doubt = the ends could be in the columns “{ $a }” and “{ $b }”, or in “{ $c }” and “{ $d }”; choose which
table-ends-unsure = choose their ends, which may be “{ $a }” and “{ $b }”
table-ends-same = the two ends need two different columns; choose another for one of them
table-ends-empty = the columns that are headed as the two ends do not hold nodes in most rows; fill them in, or choose other columns
table-id-doubt = the nodes' ids could be in the column “{ $a }” or in “{ $b }”; choose which
table-header-doubt = “{ $row }” could be the header or a link; say whether the table has a header
table-counts-disagree = the counts here ({ $counts }) do not fit the { $nodes } nodes and { $links } links below; the file may have been cut short, and if it is whole the counts can be ignored
table-first-row-data = line { $line } was read as a link, though it could be a header that numbers the columns; say whether the table has a header
table-no-such-column = there is no column “{ $name }”; choose among { $list }
table-adjacency = each row was read as a node followed by its neighbours
table-row-width = this row has { $found ->
        [one] 1 cell
       *[other] { $found } cells
    } where { $expected ->
        [one] 1 was expected
       *[other] { $expected } were expected
    }
table-quote-cells = { $cause }; put quotation marks around any cell that contains the separator
table-clear-cells = { $cause }; clear the extra cells, or give their columns headings
table-axes-assumed = the longitude was taken to come before the latitude; if it does not, head the columns “latitude” and “longitude”
table-maybe-degrees = the positions were read as points on a plane, but could be degrees; if they are, choose longitude and latitude
table-no-header = there is no header, so the columns were read as { $columns }
table-ends-assumed = the columns “{ $a }” and “{ $b }” were read as the two ends
table-columns-ignored = these columns were ignored: { $list }
table-columns-unnamed = the other columns go by their numbers and were not used: { $list }
requirements-from-column = the numbers of paths were taken from “{ $name }”
table-note = { $file }: { $note }
number-ambiguous = “{ $value }” may have decimals or thousands; choose the decimal mark
number-assumed = “{ $value }” and the like were read as having decimals, not thousands; if not, choose the decimal mark
node-not-in-table = node “{ $id }” is not in { $file }; correct the end, or have such ends added as nodes
requirements-which-column = the numbers of paths could be in any of these columns: { $list }; head the right one “paths”
requirements-one-each = no column gives the number of paths, so each pair needs 1
matrix-unlabelled = the matrix has no labels, so its rows were read as { $list }
matrix-labels-differ = this looks like a matrix, but its rows do not start with the labels of its columns; make the labels agree, or choose a matrix as the kind of file
matrix-size = the matrix has no labels and { $size ->
        [one] 1 row
       *[other] { $size } rows
    }, which is neither the number of nodes nor of terminals; put the nodes' ids above its columns and before its rows
matrix-read = the table was read as a matrix of costs between { $size } nodes
matrix-numbered = the table was read as a matrix of costs with no labels, so its nodes go from 1 to { $size }
matrix-zeros = a cost of 0 was read as no link, for { $count ->
        [one] 1 pair
       *[other] { $count } pairs
    }; if those links are free, say that a 0 is a cost
matrix-margins = sums and further labels around the matrix were left out
matrix-stand-in = { $value } is far above the other costs, and was read as a cost in { $count ->
        [one] 1 cell
       *[other] { $count } cells
    }; if it means no link, say so
matrix-not-square = this is no matrix: it needs a row and a column of numbers for each node; choose another kind of file
suspect-leaves = this reading looks wrong: { $leaves } of the { $nodes } nodes have a single link; check the columns of the ends
suspect-parts = this reading looks wrong: the { $nodes } nodes fall into { $parts } separate parts; check the columns of the ends

## Workbooks and maps

workbook-damaged = the workbook is damaged ({ $detail }); copy it again, or open it in a spreadsheet program and save it
sheet-read = the sheet “{ $name }” was read
sheet-of-nodes = the sheet “{ $name }” was read as the table of nodes
sheet-hidden-cost = the costs are in the column “{ $name }”, which is hidden; choose the cost to confirm or change it
sheet-hidden-columns = these columns are hidden, and were read all the same: { $list }
sheet-hidden-nodes = it is hidden, and was read as the table of nodes all the same; show it or delete it in the workbook, or give another table
sheets-skipped = these sheets were not read: { $list }
sheet-unknown = there is no sheet “{ $name }” with anything in it; choose among { $list }
sheet-doubt = the network could be in any of these sheets: { $list }; choose which
sheet-note = sheet “{ $name }”: { $note }
sheet-note-at = sheet “{ $name }”, row { $row }: { $note }
sheet-formulas = { $count ->
        [one] the formula in { $list } was
       *[other] the formulas in { $list } were
    } saved without being calculated; type the values in, or open the workbook, recalculate all of it (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) and save it
sheet-hidden-read = { $count ->
        [one] row { $rows } is hidden, and was
       *[other] rows { $rows } are hidden, and were
    } read all the same; hidden rows can be left out
sheet-hidden-skipped = { $count ->
        [one] row { $rows } is hidden, and was
       *[other] rows { $rows } are hidden, and were
    } left out
geojson-empty = the map has no lines and no points; export the layer that has the network's lines
geojson-skipped = { $count ->
        [one] 1 feature is neither a line nor a point and was skipped, on line
       *[other] { $count } features are neither lines nor points and were skipped, on lines
    } { $lines }
geojson-projected = positions are on a plane, in the units of “{ $name }”
geojson-not-degrees = the positions cannot be longitudes and latitudes, and were read as points on a plane; if they are in Web Mercator, which stretches distances, say so
geojson-maybe-mercator = the map names no projection, so its positions were read as points on a plane, but they may be in Web Mercator, which stretches distances; say which they are
geojson-by-coordinates = lines were joined by their courses: where an end or a point lies on a line, and where lines share a coordinate
geojson-split = lines were split at their junctions, so { $lines } became { $links } links, which share each line's cost by length
geojson-mercator = “{ $name }” stretches distances, so positions were turned into longitude and latitude
geojson-projected-doubt = the map says that it is projected, as “{ $name }”, but its positions look like degrees; if they are, choose longitude and latitude
map-near-misses = the map has { $count ->
        [one] 1 near miss
       *[other] { $count } near misses
    }, where an end or a point is { $gap } from a line and does not join it; a longer joining distance closes such gaps
map-stretches-merged = { $count ->
        [one] 1 stretch is shared by several lines, and is
       *[other] { $count } stretches are shared by several lines, and each is
    } one link, since one cut breaks them all
map-fail-together = { $count } links share { $length } of their courses and would fail together, yet count as separate paths: { $list }; joined by their courses, they have one link on each shared stretch
map-side-by-side = { $count ->
        [one] 1 pair of lines runs
       *[other] { $count } pairs of lines run
    } side by side, at most { $gap } apart and for as long as { $length } near ({ $point }), yet each line counts as a separate path; if they lie in one trench, give its width, and they become one link there
map-end-missing = this line has no “{ $name }”; fill it in, or have the lines joined by their courses
map-points-passed = { $count ->
        [one] 1 point lies
       *[other] { $count } points lie
    } on a line between its named ends without joining it; to join such points, have the lines joined by their courses
length-metres = { $length } m
length-kilometres = { $length } km
length-units = { $length } units
lines-at-origin = the lines that end at 0, 0 keep their lengths, because the table of nodes has another kind of coordinates than the map; give the table the map’s kind, or correct the map
nodes-at-origin = { $count ->
        [one] 1 node is
       *[other] { $count } nodes are
    } at 0, 0, far from the rest, which often means that the position is unknown: { $list }; correct it in the file, which is the only way to make lines meet there, or in a table of nodes
nodes-left-out = { $count ->
        [one] 1 place has no link and was
       *[other] { $count } places have no link and were
    } left out

## What a file leaves open

cost-from-attribute = costs were taken from “{ $name }”
cost-from-unit-alone = as a guess, “{ $name }” was taken for the length of each link; if it is a price for each unit of length, choose another cost
cost-from-only-numbers = as a guess, costs were taken from “{ $name }”, the only column of numbers that could hold them; confirm it, or choose another cost
cost-from-kilometres = the file has no costs, so each edge costs its great-circle kilometres
cost-from-distances = the file has no costs, so each edge costs its straight length
cost-from-course = the file has no costs, so each line costs its length along its course
cost-from-course-kilometres = the file has no costs, so each line costs the kilometres of its course
cost-from-unit = the file has no costs or coordinates, so each edge costs 1
cost-candidates = these could serve as the cost instead: { $list }
cost-from-one-of-several = as a guess, costs were taken from “{ $name }”, but these are named like a cost too and say otherwise: { $list }; confirm it, or choose another cost
cost-unknown = nothing is named as a cost or a length, but one of these could be it: { $list }; choose which, or 1 for every edge
cost-filler = “{ $name }” is 1 throughout, and was not taken for a cost
cost-off-the-ground = “{ $name }” was measured on a flat map, in degrees or in Web Mercator, and was not taken for a cost
lengths-disagree = “{ $name }” disagrees with the positions, being typically { $ratio } times the distance that they give; check both, or take the costs from distances
lengths-stray = “{ $name }” disagrees with the positions for { $count ->
        [one] 1 link
       *[other] { $count } links
    }; check both, or take the costs from distances
lengths-converted = “{ $name }” was converted to the unit of the candidate links
costs-filled = edges that have no cost, and were given { $cost }: { $count }
cost-doubt = the cost could be any of these: { $list }; choose which
cost-rate-doubt = “{ $name }” may be a rate or a score, and not what a whole link costs; the cost could be that or one of these: { $list }; choose which
cost-no-such-attribute = the edges have no “{ $name }”; the cost can be { $list }
cost-needs-coordinates = no node has coordinates, so costs cannot be distances; add a table of nodes with their coordinates, or choose another cost
cost-missing = the edge { $a }–{ $b } has no “{ $name }”; add it, give a cost for all that lack one, or choose another cost
costs-not-needed = built or excluded edges that have no cost, and were given 0: { $count }
costs-guessed = { $count ->
        [one] the cost of 1 edge is a guess
       *[other] the costs of { $count } edges are guesses
    }, since an end had no coordinates; give its coordinates in a table of nodes
costs-zero = { $count ->
        [one] 1 edge joins nodes at the same place and costs
       *[other] { $count } edges join nodes at the same place and cost
    } 0
nodes-placed = { $count ->
        [one] 1 node has no coordinates and was placed among its
       *[other] { $count } nodes have no coordinates and were placed among their
    } neighbours: { $list }
read-as-undirected = { $count ->
        [one] 1 directed edge was
       *[other] { $count } directed edges were
    } read as undirected
opposite-merged = { $count ->
        [one] 1 link was
       *[other] { $count } links were
    } listed in both directions, which were merged into one edge; they can be kept as two
opposite-unequal = { $count ->
        [one] 1 merged link
       *[other] { $count } merged links
    } had a different cost each way, and got the higher
opposite-kept = { $count ->
        [one] 1 edge is
       *[other] { $count } edges are
    } also listed the other way round, and both were kept as parallel links; they can be merged into one
mark-unknown = “{ $value }” in “{ $name }” is not a mark; write yes or no, or built, excluded or candidate
mark-both = this edge is marked both as built and as excluded; remove one of the marks
opposite-doubt = this row and its opposite could be one link listed both ways, or two parallel lines that “{ $name }” numbers; choose which
opposite-marks = this edge and its opposite on line { $line } were read as one link, but one is built and the other excluded; give them one mark, or keep them as parallel lines
status-ignored = the edges’ “status” was ignored, so it marks none as built or excluded; line { $line }: { $cause }
status-not-chosen = the edges’ “status” was ignored, since “{ $value }” on line { $line } may only describe the link; to use its marks, choose it as the column of built edges
mark-no-such-attribute = the edges have no “{ $name }”; the marks can come from { $list }
marks-read = edges marked as built: { $built }; as excluded: { $excluded }
links-needed = the file has places but no links; choose which pairs of places may be linked
links-need-coordinates = “{ $id }” has no coordinates, so no links to near places can be offered; give its coordinates in a table of nodes
links-added = candidate links added, each at its straight length: { $count }
links-added-kilometres = candidate links added, each at its great-circle kilometres: { $count }
links-added-unit = candidate links added, each at a cost of 1: { $count }
links-added-scaled = candidate links added, each at its straight length in the unit of “{ $name }”: { $count }
links-too-few = the requirements cannot be met with the candidates between near places, as when places lie in a straight line; offer links between more pairs
links-other-units = the file's own links cost their “{ $name }”, which may be in other units than the added ones; take all the costs from distances, or price the new links in the file
terminals-all = the file marks no terminals, so every node is one
require-one = no requirement was given for the terminals, so every pair needs 1 path; the import dialog starts from 2, which gives another optimum
require-two = to survive the loss of any link, every pair of terminals needs 2 paths
nothing-required = no pair of nodes requires a path; choose two or more terminals
lowered-pairs = best effort lowered { $count ->
        [one] 1 pair
       *[other] { $count } pairs
    }: { $list }
lowered-group = { $kept ->
        [0] best effort lowered pairs that cannot have { $paths }, among { $list }
       *[other] best effort kept the requirement of { $paths } among { $kept } terminals, and lowered pairs that involve { $list }
    }
lowered-tally = after best effort, { $count ->
        [one] 1 pair needs
       *[other] { $count } pairs need
    } { $paths ->
        [0] no path
        [one] 1 path
       *[other] { $paths } paths
    }
lowered-too-many = best effort for 3 or more node-disjoint paths tests each pair, and is limited to { $most } pairs; choose fewer terminals

## What a format cannot hold

extension-unknown = the name must end in one of { $list }
lost-ids = this format cannot hold the nodes' ids, so they were numbered from 1 in order
lost-names = this format cannot hold the nodes' names
lost-positions = this format cannot hold the nodes' positions
lost-geographic = this format cannot say that positions are longitude and latitude
lost-requirements = this format cannot hold terminals or requirements
lost-paths = this format cannot hold requirements above 1, so each became 1
lost-disjoint = this format cannot say that paths must be node-disjoint
lost-isolated = this format cannot hold { $count ->
        [one] the node that has
       *[other] the { $count } nodes that have
    } no edges
lost-characters = XML cannot hold some control characters in the names, so they were replaced
lost-in-dot = DOT is for drawing: it leaves out requirements and unused nodes, and rescales positions
stp-fractions = some costs have decimals, which strict STP readers refuse
stp-as-forest = not all terminals must be connected, so they were written as Steiner forest pairs (TP), without implied pairs or unpaired terminals
