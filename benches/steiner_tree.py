"""NetworkX's Steiner tree on PACE .gr files. Prints the costs and the seconds, as two JSON lists."""

import json
import sys
import time

import networkx as nx

costs, seconds = [], []
for path in sys.argv[1:]:
    graph, terminals = nx.Graph(), []
    with open(path) as lines:
        for kind, *numbers in filter(None, map(str.split, lines)):
            if kind == "E":
                graph.add_edge(int(numbers[0]), int(numbers[1]), weight=int(numbers[2]))
            elif kind == "T":
                terminals.append(int(numbers[0]))
    start = time.perf_counter()
    tree = nx.approximation.steiner_tree(graph, terminals, method="mehlhorn")
    seconds.append(time.perf_counter() - start)
    costs.append(tree.size("weight"))
print(json.dumps([costs, seconds]))
