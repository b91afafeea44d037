instance-repeated-id = two nodes have the id “{ $id }”; give one of them another id, or remove it
instance-bad-position = node “{ $id }” has a position that is not a finite number
instance-edge-without-node = edge { $index } ends at a node that does not exist
instance-bad-cost = edge { $index } costs { $cost }, but costs must be finite and not negative
instance-bad-course = the course of edge { $index } must have two or more points of finite numbers
instance-costs-too-large = the costs add up to more than 1e100; divide them all by a common factor
instance-requirement-without-node = a requirement names a node that does not exist
instance-requirement-to-itself = node “{ $id }” requires paths to itself; remove that requirement

status-unknown = the status “{ $value }” is none of built, excluded and candidate; write one of the three

infeasible-apart = { $a } and { $b } need { $needs ->
        [one] 1 path
       *[other] { $needs } disjoint paths
    } but have 0: no edges connect them. Add an edge or remove the requirement.
infeasible-cut = { $a } and { $b } need { $needs } disjoint paths but have only { $has }: every path crosses { $cut }. Add an edge around that cut or lower the requirement.
infeasible-apart-excluded = { $a } and { $b } have no path, since { $excluded }. Allow an excluded edge, add another or remove the requirement.
infeasible-cut-excluded = { $a } and { $b } need { $needs } disjoint paths but have only { $has }: every path crosses { $cut }, since { $excluded }. Allow an excluded edge, add another or lower the requirement.
cut-excluded = { $count ->
        [one] the edge { $list } is excluded
       *[other] the edges { $list } are excluded
    }
cut-edges = { $count ->
        [one] the edge
       *[other] one of the edges
    } { $list }
cut-nodes = { $count ->
        [one] the node
       *[other] one of the nodes
    } { $list }
cut-both = { $edges } or { $nodes }

generate-nodes = Nodes
generate-edges = Edges
generate-terminals = Terminals
generate-max-requirement = Highest requirement
generate-out-of-range = { $name } must be from { $least } to { $most } here, not { $value }
generate-too-few-edges = to connect { $nodes } nodes and be sure of { $paths ->
        [one] 1 path
       *[other] { $paths } disjoint paths
    } among { $terminals } terminals takes at least { $least ->
        [one] 1 edge
       *[other] { $least } edges
    }, not { $value }
generate-too-many-edges = { $nodes } nodes allow at most { $most ->
        [one] 1 edge
       *[other] { $most } different edges
    }, not { $value }
