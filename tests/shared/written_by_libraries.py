"""Has NetworkX and pandas write seeded random networks, and checks that Hormiga reads each back the same.

Usage: written_by_libraries.py HORMIGA [SEEDS]
"""

import json
import random
import subprocess
import sys
import tempfile
from pathlib import Path

import networkx as nx
import pandas as pd
from scipy.spatial import Delaunay, KDTree

HORMIGA = sys.argv[1]
SEEDS = int(sys.argv[2]) if len(sys.argv) > 2 else 4


def network(rng, named):
    size = rng.randint(4, 30)
    graph = nx.gnm_random_graph(size, rng.randint(0, 2 * size), seed=rng.randrange(1 << 30))
    graph.add_edges_from((node, rng.randrange(node)) for node in range(1, size))
    whole = rng.random() < 0.5
    for _, _, data in graph.edges(data=True):
        data["weight"] = rng.randint(1, 20) if whole else round(rng.uniform(1, 900), 3)
    if named:
        ids = rng.sample([a + b + c for a in "BDLMRT" for b in "aeiou" for c in ("lto", "ndú", "ra")], size)
    else:
        first = rng.randint(0, 1)
        ids = rng.sample(range(first, first + size), size) if rng.random() < 0.5 else range(first, first + size)
    return nx.relabel_nodes(graph, dict(enumerate(ids)))


def dump(data, path):
    path.write_text(json.dumps(data))


edges, square = nx.to_pandas_edgelist, nx.to_pandas_adjacency
WRITERS = {
    "plain.edgelist": nx.write_edgelist,
    "commas.edgelist": lambda graph, path: nx.write_edgelist(graph, path, delimiter=","),
    "weighted.edgelist": nx.write_weighted_edgelist,
    "net.gml": nx.write_gml,
    "net.graphml": nx.write_graphml,
    "net.gexf": nx.write_gexf,
    "node-link.json": lambda graph, path: dump(nx.node_link_data(graph), path),
    "adjacency.json": lambda graph, path: dump(nx.adjacency_data(graph), path),
    "cytoscape.json": lambda graph, path: dump(nx.cytoscape_data(graph), path),
    "indexed.csv": lambda graph, path: edges(graph).to_csv(path),
    "plain.csv": lambda graph, path: edges(graph).to_csv(path, index=False),
    "both-ways-indexed.csv": lambda graph, path: edges(graph.to_directed()).to_csv(path),
    "both-ways.csv": lambda graph, path: edges(graph.to_directed()).to_csv(path, index=False),
    "u-v.csv": lambda graph, path: edges(graph, "u", "v").to_csv(path),
    "numbered.csv": lambda graph, path: pd.DataFrame(graph.edges(data="weight")).to_csv(path),
    "frame.json": lambda graph, path: edges(graph).to_json(path),
    "indexed.xlsx": lambda graph, path: edges(graph).to_excel(path),
    "plain.xlsx": lambda graph, path: edges(graph).to_excel(path, index=False),
    "square.csv": lambda graph, path: square(graph).to_csv(path),
    "square-top.csv": lambda graph, path: square(graph).to_csv(path, index=False),
    "square-left.csv": lambda graph, path: square(graph).to_csv(path, header=False),
    "square-gaps.csv": lambda graph, path: square(graph, nonedge=float("nan")).to_csv(path),
    "square.xlsx": lambda graph, path: square(graph).to_excel(path),
    "unweighted.adjlist": nx.write_adjlist,
    "unweighted.edgelist": lambda graph, path: nx.write_edgelist(graph, path, data=False),
}


def read(path, *flags):
    """The instance in our JSON, or the refusal."""
    out = path.with_name("read.json")
    done = subprocess.run([HORMIGA, "convert", path, out, *flags], capture_output=True, text=True, check=False)
    return json.loads(out.read_text()) if done.returncode == 0 else done.stderr


def labels(instance):
    return {node["id"]: str(node.get("name", node["id"])) for node in instance["nodes"]}


def links(instance):
    label = labels(instance)
    return sorted((*sorted([label[e["source"]], label[e["target"]]]), e["cost"]) for e in instance["edges"])


def check_writers(rng, folder):
    for named in (False, True):
        graph = network(rng, named)
        for name, write in WRITERS.items():
            cost = (lambda _: 1) if name.startswith("unweighted") else float
            expected = sorted((*sorted([str(a), str(b)]), cost(w)) for a, b, w in graph.edges(data="weight"))
            write(graph.copy(), folder / name)
            found = read(folder / name)
            if isinstance(found, str) or links(found) != expected:
                yield f"{name}: {found if isinstance(found, str) else 'another graph'}"


def check_our_graphml(rng, folder):
    """Requirements and disjointness survive a passage through NetworkX."""
    for named in (False, True):
        graph = network(rng, named)
        nx.write_weighted_edgelist(graph, folder / "net.txt")
        a, b, c, d = rng.sample(list(graph), 4)
        (folder / "needs.csv").write_text(f"source,target,paths\n{a},{d},3\n", encoding="utf-8")
        flags = ["--terminals", f"{a},{b},{c}", "--requirements", folder / "needs.csv", "--disjoint", "node"]
        subprocess.run([HORMIGA, "convert", folder / "net.txt", folder / "ours.graphml", *flags], capture_output=True, check=True)

        def problem(instance):
            label, header = labels(instance), instance["graph"]
            needs = sorted((*sorted([label[a], label[b]]), paths) for a, b, paths in header["requirements"])
            return links(instance), needs, header["disjoint"]

        for name in ("node-link.json", "net.gml"):
            WRITERS[name](nx.read_graphml(folder / "ours.graphml"), folder / name)
            found = read(folder / name)
            if isinstance(found, str) or problem(found) != problem(read(folder / "ours.graphml")):
                yield f"our GraphML as {name}: {found if isinstance(found, str) else 'another problem'}"


def check_candidate_links(rng, folder):
    points = [(rng.uniform(0, 100), rng.uniform(0, 100)) for _ in range(rng.randint(6, 200))]
    pd.DataFrame(points, columns=["x", "y"]).to_csv(folder / "places.csv")
    triangles, nearest = Delaunay(points).simplices, KDTree(points).query(points, 5)[1]
    for kind, pairs in {
        "delaunay": [(corners[k - 1], corners[k]) for corners in triangles for k in range(3)],
        "nearest:4": [(row[0], other) for row in nearest for other in row[1:]],
    }.items():
        found = read(folder / "places.csv", "--links", kind)
        if isinstance(found, str) or {link[:2] for link in links(found)} != {tuple(sorted(map(str, pair))) for pair in pairs}:
            yield f"--links {kind} differs from SciPy"


faults = []
for seed in range(SEEDS):
    with tempfile.TemporaryDirectory() as scratch:
        for check in (check_writers, check_our_graphml, check_candidate_links):
            faults += [f"seed {seed}, {fault}" for fault in check(random.Random(seed), Path(scratch))]
print(*faults, f"{len(faults)} of {SEEDS * (2 * len(WRITERS) + 6)} files were not read back the same", sep="\n")
sys.exit(1 if faults else 0)
