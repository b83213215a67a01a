"""Uses what this release added to the Python package. test_commands.py describes the files."""

from decimal import Decimal
from fractions import Fraction
from inspect import signature
from pathlib import Path

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import rustworkx
from scipy import sparse

import kecore

NAMES = """
    DulmageMendelsohn InputWarning MatchingStructure Optimum Verification dulmage_mendelsohn
    hereditary_core matching_structure optimum structural_rank
"""
#: The order of each class's arguments. Others may follow.
ARGUMENTS = {
    "Drivers": "driver_count drivers always sometimes never notes critical redundant ordinary",
    "Explanation": "vertex status text chain blocker set_with set_without notes loss alternative",
    "MatchingStructure": """vertices edges matching_number exact matching gallai_edmonds
        edges_always edges_never edges_undecided notes format_version""",
    "Optimum": """vertices edges exact independence_number independence_bounds independent_set
        cover clique_partition notes weight weight_bounds""",
    "Verification": "holds complete failure proved unproved",
}
DEFAULTS = {
    "complement": False,
    "encoding": None,
    "names": None,
    "missing": (),
    "literal": False,
    "weights": None,
}
OLDER = {"threads": 2, "time_limit": None, "matcher": "micali-vazirani", "loops": "drop"}
PAW = [(0, 1), (1, 2), (1, 3), (2, 3)]
PATH = [(0, 1), (1, 2)]
WEIGHTS = [1, 2.5, 1]


def unordered(edges):
    return sorted(tuple(sorted(edge)) for edge in edges)


def test_names():
    assert set(NAMES.split()) <= set(kecore.__all__)
    assert issubclass(kecore.InputWarning, UserWarning)
    for name, arguments in ARGUMENTS.items():
        parameters = signature(getattr(kecore, name)).parameters.values()
        found = [it.name for it in parameters if it.kind is it.POSITIONAL_OR_KEYWORD]
        assert found[: len(arguments.split())] == arguments.split()


@pytest.mark.parametrize("options", [{}, DEFAULTS | OLDER])
def test_every_call_takes_every_option(options):
    def alpha(nodes):
        return 2 if nodes >= {0, 2} else 1

    assert kecore.optimum(graph=PATH, **options).independent_set == {0, 2}
    assert kecore.hereditary_core(graph=PATH, alpha=alpha, **options) == {0, 2}
    assert kecore.matching_structure(graph=PATH, **options).matching_number == 1
    assert kecore.dulmage_mendelsohn(matrix=np.eye(3), **options).structural_rank == 3
    assert kecore.structural_rank(matrix=np.eye(3), **options) == 3
    assert kecore.core(PATH, **options) == {0, 2}
    assert kecore.is_konig_egervary(PATH, **options) is True
    assert len(kecore.maximum_matching(PATH, **options)) == 1
    assert kecore.drivers(PATH, links=False, **options).critical is None


def test_optimum(judge):
    found = kecore.optimum("mixed.txt")
    assert isinstance(found, kecore.Optimum) and found.exact is True
    assert (found.vertices, found.edges) == (15, 18)
    assert (found.independence_number, found.independence_bounds) == (7, (7, 7))
    assert found.cover == set("abcdzyxpqrstuvw") - found.independent_set
    for result in (found, kecore.analyze("mixed.txt")):
        assert result.weight is result.weight_bounds is None
        judge("mixed.txt").check({"independent_set": result.independent_set})
        if result.clique_partition is not None:
            judge("mixed.txt").check({"clique_partition": result.clique_partition})


def test_weights():
    result = kecore.analyze(PATH, weights=WEIGHTS)
    assert (result.format_version, result.weight, result.weight_bounds) == (2, 2.5, (2.5, 2.5))
    assert result.independence_number is result.matching_number is result.konig_egervary is None
    assert result.flow == {(0, 1): 1, (2, 1): 1} and kecore.analyze(PATH).flow is None
    frame = result.to_frame()[["vertex", "status", "weight"]]
    assert frame.to_numpy().tolist() == [[0, "never", 1], [1, "always", 2.5], [2, "never", 1]]
    assert "<svg" in result.to_svg()
    for why in (result.explain(1), kecore.explain(PATH, 0, weights=WEIGHTS)):
        assert (why.loss, why.alternative) == (0.5, {0, 2})
    assert kecore.explain(PATH, 0).loss is kecore.explain(PATH, 0).alternative is None

    found = kecore.optimum(PATH, weights=[1, 3.0, 1])
    assert (found.weight, found.weight_bounds, found.cover) == (3, (3, 3), {0, 2})
    assert isinstance(found.weight, int)
    for call in (kecore.core, kecore.corona, kecore.maximum_independent_set):
        assert call(PATH, weights=WEIGHTS) == {1}
    assert kecore.minimum_vertex_cover(PATH, weights=WEIGHTS) == {0, 2}
    assert kecore.has_unique_maximum_independent_set(PATH, weights=[0.1, 0.3, 0.2]) is False


def test_sources_of_weights():
    by_node = dict(enumerate(WEIGHTS))
    network, payloads = nx.Graph(PATH), rustworkx.PyGraph()
    nx.set_node_attributes(network, by_node, "pay")
    payloads.add_nodes_from([{"pay": weight} for weight in WEIGHTS])
    payloads.add_edges_from_no_data(PATH)
    for graph, weights in (
        (PATH, by_node),
        (PATH, pd.Series(WEIGHTS)),
        (PATH, [1, Decimal("2.5"), Fraction(1)]),
        # An array follows ascending numbers, else first mentions, and a graph's own order.
        ([(1, 0), (1, 2)], np.array(WEIGHTS)),
        ([("b", "a"), ("b", "c")], [2.5, 1, 1]),
        (nx.Graph(["ba", "bc"]), [2.5, 1, 1]),
        (network, "pay"),
        (payloads, "pay"),
        (igraph.Graph(PATH, vertex_attrs={"pay": WEIGHTS}), "pay"),
        ("line.gml", "weight"),
        ("line.col", "weight"),
        ("line.txt", Path("weights.csv")),
        ("line.txt", {"1": 1, "2": 2.5, "3": 1}),
    ):
        assert kecore.analyze(graph, weights=weights).weight == 2.5, (graph, weights)


def test_complement():
    result = kecore.analyze(PAW, complement=True)
    assert result.complement is True and kecore.analyze(PAW).complement is False
    assert (result.edges, result.core) == (4, {1, 2, 3})
    assert kecore.optimum(PAW, complement=True, weights=[5, 1, 1, 1]).independent_set == {0, 1}
    assert unordered(kecore.maximum_matching(PATH, complement=True)) == [(0, 2)]


def test_verify():
    for weights in (None, [4, 3, 3, 3, 2.5]):
        report = kecore.analyze(nx.cycle_graph(5), weights=weights).verify()
        assert isinstance(report, kecore.Verification) and report.holds is report.complete is True
        assert report.failure is None and report.proved and report.unproved == []


def test_partial_answers():
    found = kecore.optimum("hopeless.txt", time_limit=0.001)
    assert found.exact is False and found.independence_number is None
    assert len(found.independent_set) == found.independence_bounds[0] < found.independence_bounds[1]
    with pytest.raises(kecore.PartialAnswerError) as caught:
        kecore.core("hopeless.txt", time_limit=0.001, weights=Path("hopeless.csv"))
    low, high = caught.value.analysis.weight_bounds
    assert caught.value.analysis.weight is None and 0 < low < high


def test_matching_structure():
    found = kecore.matching_structure([*PAW, (4, 5), (5, 6)])
    assert isinstance(found, kecore.MatchingStructure) and found.exact is True
    assert (found.format_version, found.vertices, found.edges) == (1, 7, 6)
    assert found.matching_number == len(found.matching) == 3
    assert [found.gallai_edmonds[name] for name in "DAC"] == [{4, 6}, {5}, {0, 1, 2, 3}]
    assert unordered(found.edges_always) == [(0, 1), (2, 3)] and found.edges_undecided == set()
    assert unordered(found.edges_never) == [(1, 2), (1, 3)]


def test_links():
    found = kecore.drivers([(1, 2), (1, 3), (2, 3), (3, 4), (4, 5), (4, 6)], links=True)
    assert found.critical == {(1, 2), (2, 3), (3, 4)}
    assert (found.redundant, found.ordinary) == ({(1, 3)}, {(4, 5), (4, 6)})


def test_blocks():
    frame = pd.read_csv("model.csv")
    entries = list(frame.itertuples(index=False, name=None))
    network = nx.Graph(entries)
    nx.set_node_attributes(network, {it: int(it in "pqxyzt") for it in network}, "bipartite")
    lists = {row: [column for it, column in entries if it == row] for row, _ in entries}
    for matrix in ("model.csv", frame, entries, lists, network):
        found = kecore.dulmage_mendelsohn(matrix)
        assert isinstance(found, kecore.DulmageMendelsohn) and found.format_version == 1
        assert (found.rows, found.columns, found.entries, found.structural_rank) == (6, 6, 12, 5)
        parts = [found.under, *found.blocks, found.over]
        assert ["".join(sorted(part.rows)) for part in parts] == ["u", "ef", "g", "vw"]
        assert ["".join(sorted(part.columns)) for part in parts] == ["pq", "xy", "z", "t"]
        assert (sorted(found.over["rows"]), found.over["columns"]) == (["v", "w"], ["t"])
        assert kecore.structural_rank(matrix) == 5


def test_matrices():
    lower = np.tri(3)
    for matrix in (lower, sparse.csr_array(lower), sparse.coo_matrix(lower)):
        found = kecore.dulmage_mendelsohn(matrix)
        assert found.row_order.tolist() == found.column_order.tolist() == [2, 1, 0]
        assert [block.rows for block in found.blocks] == [[2], [1], [0]]
    zero = sparse.coo_array(([1, 0], ([0, 1], [0, 1])))
    assert (kecore.structural_rank(zero), kecore.structural_rank(zero, drop_zeros=True)) == (2, 1)


def test_tables():
    matrix = nx.to_numpy_array(nx.Graph(PATH))
    for table in (
        matrix,
        pd.DataFrame(matrix),
        [{"source": first, "target": second} for first, second in PATH],
        np.array(PATH, dtype=[("source", int), ("target", int)]),
        nx.Graph(PATH).edges,
    ):
        assert kecore.core(table) == {0, 2}


def test_reading():
    for name in ("line.adjlist", "line.matrix", "line.gexf", "line.json", "line.cyjs"):
        assert kecore.core(name) == {"1", "3"}
    assert kecore.core("line.xlsx", format="xlsx", member="Other") == {"x", "z"}
    assert kecore.core("line.graphml", names="title") == {"x", "z"}
    assert kecore.core("greek.txt", encoding="ISO-8859-7") == {"α", "γ"}
    assert kecore.analyze("gaps.csv", literal=True).vertices == 6
    for table in ("words.csv", pd.read_csv("words.csv")):
        assert kecore.analyze(table, missing="nobody").edges == 3
        assert kecore.analyze(table, missing=["nobody", "vacant"]).edges == 2


def test_warnings_and_notes():
    for call in (
        kecore.analyze,
        kecore.optimum,
        kecore.drivers,
        kecore.matching_structure,
        kecore.dulmage_mendelsohn,
        lambda path: kecore.explain(path, "á"),
    ):
        with pytest.warns(kecore.InputWarning) as caught:
            notes = call("greek.txt").notes
        assert str(caught.pop(kecore.InputWarning).message) in notes


def test_errors():
    for weights in ({0: 1, 1: 1}, {0: 1, 1: 1, 2: 1, 3: 1}, [1, 1], [1, 1, "heavy"]):
        with pytest.raises(kecore.InputError):
            kecore.analyze(PATH, weights=weights)
    with pytest.raises(ValueError):
        kecore.hereditary_core(PATH, lambda nodes: 3 if len(nodes) == 3 else 1)
