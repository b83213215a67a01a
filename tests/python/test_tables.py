"""Frames, records and arrays follow the rules of files, and every call tells its doubts."""

import io

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy import sparse

import kecore

pytestmark = pytest.mark.filterwarnings("error")
PATH = nx.path_graph(5)


def size(graph, **options):
    result = kecore.analyze(graph, **options)
    return result.vertices, result.edges


@pytest.mark.parametrize(
    "source",
    [
        PATH.edges(),
        PATH.edges(data=True),
        [{"weight": 9, "source": u, "target": v} for u, v in PATH.edges],
        np.rec.fromrecords([(0.5, *edge) for edge in PATH.edges], names="weight,from,to"),
        np.array([(*edge, 0.5) for edge in PATH.edges]),
        nx.to_numpy_array(PATH),
        nx.to_pandas_adjacency(PATH),
        nx.to_pandas_adjacency(PATH)[[3, 1, 0, 4, 2]] != 0,
        pd.DataFrame({"Unnamed: 0": range(7, 11), "u": range(4), "v": range(1, 5)}),
    ],
    ids=lambda source: type(source).__name__,
)
def test_each_shape_of_a_path(source):
    assert size(source) == (5, 4)
    assert kecore.core(source) == {0, 2, 4}


@pytest.mark.parametrize(
    ("text", "edges", "core"),
    [
        ("start_id,start_type,end_id,end_type\na,T,b,T\nb,T,c,T\n", 2, {"a", "c"}),
        ("date,buyer,seller\n2020-01-01,a,b\n2020-01-02,b,c\n", 2, {"a", "c"}),
        ("from,to\na,b\nb,c\nd,\n", 2, {"a", "c", "d"}),
        (",a,b,c\na,0,1,0\nb,1,0,2\nc,0,2,0\n", 2, {"a", "c"}),
        ("tree,x1,x2,x3\noak,3,0,1\nelm,0,0,0\n", 2, {"L:elm", "R:x1", "R:x2", "R:x3"}),
    ],
)
def test_a_frame_is_the_graph_of_its_file(tmp_path, text, edges, core):
    path = tmp_path / "table.csv"
    path.write_text(text)
    for source in path, pd.read_csv(path):
        result = kecore.analyze(source)
        assert (result.edges, result.core) == (edges, core)


def test_names_come_back_as_they_were_given():
    assert kecore.core(pd.DataFrame({"source": [-1, 2], "target": [2, 3]})) == {-1, 3}
    days = pd.date_range("2020", periods=3).as_unit("ns")
    assert kecore.core(pd.DataFrame({"source": days[:2], "target": days[1:]})) == {days[0], days[2]}


@pytest.mark.parametrize("dtype", ["Int64", "float64", object])
def test_a_row_with_one_end_declares_it(dtype):
    result = kecore.analyze(pd.DataFrame({"a": [1, 2], "b": pd.array([3, None], dtype=dtype)}))
    assert (result.vertices, result.edges, result.core) == (3, 1, {2})
    assert "empty end" in result.notes[-1]


def test_columns_are_never_one_column_twice():
    assert size(pd.DataFrame(list(PATH.edges)), columns=(1, 2)) == (5, 4)


def test_two_rows_of_ends_are_told_to_transpose():
    with pytest.raises(ValueError, match="transpose"):
        kecore.core(np.array(PATH.edges).T)


def test_a_digraph_has_the_sides_of_its_matrix():
    graph = nx.DiGraph([(0, 1), (1, 2)])
    for source in graph, nx.to_scipy_sparse_array(graph):
        assert size(source, bipartite=True) == (6, 2)


def test_repeated_entries_that_cancel_are_a_zero():
    matrix = sparse.coo_array(([1, -1, 1], ([0, 0, 1], [1, 1, 2])), shape=(3, 3))
    assert size(matrix, drop_zeros=True) == (3, 1)


def test_gephi_says_which_edges_drive_both_ways():
    frame = pd.DataFrame({"Source": [*"acc"], "Target": [*"bbd"], "Type": "Undirected"})
    assert kecore.drivers(frame).driver_count == 1
    assert kecore.drivers(frame.assign(Type="Directed")).always == {"a", "c"}


def test_every_result_has_the_notes():
    edges = [(0, 1), (1, 2), (0, 1), (2, 2)]
    for result in kecore.analyze(edges), kecore.optimum(edges), kecore.explain(edges, 0):
        assert "loop" in result.notes[0] and "repeated" in result.notes[0]
    assert "empty end" in kecore.drivers(pd.read_csv(io.StringIO("from,to\na,b\nc,"))).notes[-1]


@pytest.mark.parametrize(
    "call",
    [
        *(kecore.analyze, kecore.optimum, kecore.core, kecore.corona, kecore.drivers),
        *(kecore.maximum_independent_set, kecore.minimum_vertex_cover, kecore.maximum_matching),
        *(kecore.is_konig_egervary, kecore.has_unique_maximum_independent_set),
        lambda graph, **options: kecore.explain(graph, "a", **options),
    ],
)
def test_every_call_warns_until_the_doubt_is_settled(tmp_path, call):
    path = tmp_path / "table.csv"
    path.write_text("source,target\na,b\nb,NA\n")
    for source in path, pd.read_csv(path, keep_default_na=False):
        with pytest.warns(kecore.InputWarning, match="literal=True") as seen:
            call(source)
        assert [warning.filename for warning in seen] == [__file__]
        call(source, literal=True)
        call(source, missing="NA")
