"""`vertices=`, `where=`, and the shapes in which people hold their weights and ends."""

from collections import Counter, defaultdict

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import kecore

pytestmark = pytest.mark.filterwarnings("error")
PATH = [("a", "b"), ("b", "c")]
PAIRS = pd.DataFrame({"source": list("abc"), "target": list("bcd"), "score": [0.9, 0.8, 0.1]})


@pytest.mark.parametrize(
    ("graph", "weights", "total", "core"),
    [
        (PATH, defaultdict(lambda: 1, b=5), 5, {"b"}),
        (PATH, Counter("aaab"), 3, {"a"}),
        (nx.path_graph(3), np.array([[2], [7.5], [3]]), 7.5, {1}),
        (nx.path_graph(3), pd.DataFrame({"fee": [4, 7.5, 4]}), 8, {0, 2}),
        (PATH, pd.DataFrame({"name": list("cab"), "weight": [3, 2, 7.5]}), 7.5, {"b"}),
        (nx.path_graph(3), pd.DataFrame({"fee": [0.1, 0.3, 0.2], "id": [2, 1, 0]}), 0.3, set()),
        (PATH, [("a", 0.25), ("b", 0.75), ("c", 0.25)], 0.75, {"b"}),
        (nx.path_graph(3), nx.path_graph(3).degree, 2, set()),
    ],
)
def test_the_shapes_of_weights(graph, weights, total, core):
    result = kecore.analyze(graph, weights=weights)
    assert (result.weight, result.core) == (total, core)


def test_a_mapping_with_a_default_is_not_changed():
    weights = defaultdict(lambda: 1, b=5)
    kecore.analyze(PATH, weights=weights)
    assert weights == {"b": 5}


def test_ends_in_the_index():
    calls = pd.DataFrame({"source": list("aab"), "target": list("bbc"), "minutes": [3, 4, 9]})
    groups = calls.groupby(["source", "target"])
    for table in groups["minutes"].agg(["sum", "count"]), groups.size():
        assert kecore.core(table) == {"a", "c"}


@pytest.mark.parametrize(
    "graph",
    [
        PAIRS,
        PAIRS.to_dict("records"),
        PAIRS.set_index(["source", "target"]),
        PAIRS.astype({"score": "float32"}),
        nx.from_pandas_edgelist(PAIRS, edge_attr="score"),
        igraph.Graph.DataFrame(PAIRS, directed=False, use_vids=False),
    ],
)
def test_rows_that_fail_still_declare_their_ends(graph):
    result = kecore.analyze(graph, where="score >= 0.8")
    assert (result.edges, result.core) == (2, {"a", "c", "d"})


@pytest.mark.parametrize("form", [np.array, sparse.csr_array, pd.DataFrame])
def test_the_entry_of_a_matrix_is_called_value(form):
    matrix = form(np.array([[1, -0.9, 0.2], [-0.9, 1, 0.7], [0.2, 0.7, 1]]))
    assert kecore.core(matrix, where="abs(value) > 0.5") == {0, 2}


def test_a_bad_expression_or_cell_is_named():
    with pytest.raises(kecore.InputError, match="score"):
        kecore.core(PAIRS, where="fee > 1")
    with pytest.raises(kecore.InputError, match="position 9"):
        kecore.core(PAIRS, where="score > > 1")
    with pytest.raises(kecore.InputError, match="needs a number"):
        kecore.core(PAIRS.assign(score=[1, None, 2]), where="score > 1")
    with pytest.raises(ValueError, match="in a string"):
        kecore.core(PAIRS, where=lambda row: True)


def test_vertices_as_a_collection_a_frame_or_a_path(tmp_path):
    sheet = pd.DataFrame({"id": list("edcba"), "fee": [1, 1, 1, 5, 1]})
    sheet.to_csv(tmp_path / "sheet.csv", index=False)
    PAIRS.to_csv(tmp_path / "pairs.csv", index=False)
    for graph in PAIRS, tmp_path / "pairs.csv":
        for vertices in list("edcba"), set("abcde"), sheet["id"]:
            assert kecore.core(graph, vertices=vertices, where="score > 0.5") == set("acde")
        for vertices in sheet, sheet.set_index("id"), tmp_path / "sheet.csv":
            result = kecore.analyze(graph, vertices=vertices, weights="fee")
            assert (result.weight, result.core) == (7, set("bde"))


def test_declared_nodes_keep_their_objects_and_their_order():
    result = kecore.analyze([(0, 1), (1, 2)], vertices=[7, 2, 1, 0], weights=[1, 1, 5, 1])
    assert (result.weight, result.core) == (6, {7, 1})
    assert kecore.core([((0, 0), (0, 1))], vertices=[(0, 0), (0, 1), (5, 5)]) == {(5, 5)}
    assert kecore.drivers([(0, 1)], vertices=range(3)).always == {0, 2}
    looped = kecore.analyze([(0, 0), (0, 1)], vertices=[2, 1, 0], loops="cover")
    assert (looped.core, looped.cover) == ({1, 2}, {0})


def test_an_end_that_the_vertices_lack():
    with pytest.warns(kecore.InputWarning, match='lacks "c"'):
        assert kecore.core(PATH, vertices=["a", "b"]) == {"a", "c"}
    sheet = pd.DataFrame({"id": ["a", "b"], "fee": [1, 2]})
    with pytest.raises(kecore.InputError, match='lacks "c"'):
        kecore.core(PATH, vertices=sheet, weights="fee")


def test_ids_within_families():
    pairs = pd.DataFrame({"FID1": ["A", "A"], "IID1": [1, 2], "FID2": ["A", "B"], "IID2": [2, 1]})
    assert kecore.core(pairs, columns=("FID1+IID1", "FID2+IID2")) == {"A:1", "B:1"}
    with pytest.warns(kecore.InputWarning, match="FID1"):
        kecore.core(pairs)
