"""No file that other libraries write is silently read as another graph.

KECORE_ROUNDS sets how many graphs each writer gets with each kind of name; -s shows the counts.
"""

import importlib.util
import json
import os
import random
from collections import Counter
from pathlib import Path

import networkx as nx
import pytest

spec = importlib.util.spec_from_file_location("writers", Path(__file__).with_name("writers.py"))
writers = importlib.util.module_from_spec(spec)
spec.loader.exec_module(writers)

ROUNDS = int(os.environ.get("KECORE_ROUNDS", 1))
TREES = "ash beech birch cedar elm fir hazel larch lime maple oak pine rowan yew"
AWKWARD = [
    *("007", "7", "New York", "Doe, J.", 'say "hi"', "Zoë", "東京", "a;b|c", "O'Neil", "<&>"),
    *("#tag", "50%", "NA", "1e3", "-1", "Red Oak", "x", "a:b", "back\\slash", "%d"),
]
NAMES = {
    "from 0": lambda order, _: range(order),
    "sparse": lambda order, chance: chance.sample(range(1, 500), order),
    "words": lambda order, chance: chance.sample(TREES.split(), order),
    "awkward": lambda order, chance: chance.sample(AWKWARD, order),
}
# These are what people have, so with ordinary names they must be read without any doubt.
ORDINARY = {
    *("nx-dict-blank.edgelist", "nx-blank.adjlist", "nx.gexf", "nx-links.json", "nx-edges.json"),
    *("nx-cytoscape.json", "igraph.adjacency", "numpy-matrix-d.csv", "numpy-matrix-e.txt"),
    *("pandas-edges-index.csv", "pandas-lone.csv", "pandas-matrix-index.csv", "pandas-bits.csv"),
    *("pandas-edges.xlsx", "pandas-matrix-index.xlsx", "pandas-records.json", "openpyxl.xlsx"),
}
# These keep any name whole, so awkward names may earn a warning, but no refusal.
QUOTING = {name for name in ORDINARY if name.endswith((".gexf", ".json", ".xlsx", ".csv"))}


def random_graph(naming, seed):
    chance = random.Random(seed)
    order = chance.randint(5, 14)
    graph = nx.gnm_random_graph(order - chance.randint(0, 2), chance.randint(3, 2 * order), seed)
    graph.add_nodes_from(range(order))
    weights = chance.choice([(1,), range(1, 10), (0.5, 1.25, 3.0)])
    nx.set_edge_attributes(graph, {edge: chance.choice(weights) for edge in graph.edges}, "weight")
    return nx.relabel_nodes(graph, dict(enumerate(NAMES[naming](order, chance))))


def is_too_wary(found, name, naming):
    if naming != "awkward":
        return name in ORDINARY and found != "read"
    return name in QUOTING and found == "refused"


def summary(graph):
    sets = [set(clique) for clique in nx.find_cliques(nx.complement(graph))]
    best = [found for found in sets if len(found) == max(map(len, sets))]
    return len(graph), graph.size(), set.intersection(*best), set.union(*best)


def outcome(done, graph):
    if done.returncode == 2:
        return "refused"
    if "kecore: warning:" in done.stderr:
        return "warned"
    result = json.loads(done.stdout)
    found = result["vertices"], result["edges"], set(result["core"]), set(result["corona"])
    return "read" if found == summary(graph) else "misread"


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("naming", NAMES)
def test_each_file_is_read_warned_about_or_refused(kecore, tmp_path, naming):
    if kecore.sanitized and naming != "awkward":
        pytest.skip("one kind of name is enough to reach every reader")
    counts, faults = Counter(), []
    for index, (name, write) in enumerate(list(writers.WRITERS.items()) * ROUNDS):
        path = tmp_path / f"{index}-{name}"
        try:
            held = write(random_graph(naming, index), path)
        except (ValueError, nx.NetworkXError, writers.igraph.InternalError):
            assert naming == "awkward" or name == "pandas-columns.json", name
            continue
        ways = [(path, b""), ("-", path.read_bytes())]
        for file, stdin in [ways[index % 2]] if kecore.sanitized else ways:
            done = kecore("core", file, "--json", stdin=stdin, status=(0, 2))
            found = outcome(done, held)
            if found == "misread" and path.read_bytes().split()[:2] == [b"0", b"1"]:
                # Above numbers, with blanks or tabs, pandas' header is the usual first edge.
                assert name.startswith("pandas-unnamed."), path
                found = outcome(done, nx.Graph([*held.edges, ("0", "1")]))
                found = "undecidable" if found == "read" else found
            counts[found] += 1
            if found == "misread" or is_too_wary(found, name, naming):
                faults.append(f"{found} {path} as {file}: {done.stderr}")
    print(naming, dict(counts))
    assert not faults, "\n".join(faults)
    assert counts["read"] > counts.total() / 2
