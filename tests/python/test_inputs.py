"""Every accepted type gives the answer that NetworkX and SciPy imply."""

import gzip
import itertools

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import pytest
import rustworkx
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import sparse
from scipy.sparse.csgraph import maximum_bipartite_matching

import kecore

ORDER = 9
# Unsorted, with loops and repeats.
edge_lists = st.lists(st.tuples(*[st.integers(0, ORDER - 1)] * 2), max_size=16)
seeded = settings(derandomize=True, deadline=None, database=None, max_examples=40)


def simple_graph(edges, nodes=()):
    graph = nx.Graph(edges)
    graph.add_nodes_from(nodes)
    graph.remove_edges_from(list(nx.selfloop_edges(graph)))
    return graph


def maximum_sets(graph):
    cliques = [set(clique) for clique in nx.find_cliques(nx.complement(graph))] or [set()]
    return [clique for clique in cliques if len(clique) == max(map(len, cliques))]


def check(source, graph, **options):
    sets = maximum_sets(graph)
    size = len(nx.max_weight_matching(graph, maxcardinality=True))
    assert kecore.core(source, **options) == set.intersection(*sets)
    assert kecore.corona(source, **options) == set.union(*sets)
    assert kecore.maximum_independent_set(source, **options) in sets
    assert set(graph) - kecore.minimum_vertex_cover(source, **options) in sets
    assert kecore.has_unique_maximum_independent_set(source, **options) == (len(sets) == 1)
    assert kecore.is_konig_egervary(source, **options) == (len(sets[0]) + size == len(graph))
    matching = kecore.maximum_matching(source, **options)
    assert nx.is_matching(graph, matching)
    assert len(matching) == size


def matrix_of(edges, shape=(ORDER, ORDER)):
    rows, columns = np.array(edges, dtype=int).reshape(-1, 2).T
    return sparse.coo_array((np.ones(len(edges)), (rows, columns)), shape=shape)


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
@seeded
@given(edges=edge_lists)
def test_networkx_with_tuple_nodes(kind, edges):
    graph = kind([((u, "x"), (v, "x")) for u, v in edges])
    graph.add_node(frozenset())
    check(graph, simple_graph(list(graph.edges()), graph))


@pytest.mark.parametrize("directed", [False, True])
@seeded
@given(edges=edge_lists)
def test_igraph_and_rustworkx(directed, edges):
    expected = simple_graph(edges, range(ORDER))
    graph = igraph.Graph(n=ORDER, edges=edges, directed=directed)
    check(graph, expected)
    graph.vs["name"] = list("abcdefghi")
    check(graph, nx.relabel_nodes(expected, dict(enumerate("abcdefghi"))))

    graph = rustworkx.PyDiGraph() if directed else rustworkx.PyGraph()
    graph.add_nodes_from(range(ORDER))
    graph.add_edges_from_no_data(edges)
    graph.remove_node(3)
    expected.remove_node(3)
    check(graph, expected)


@pytest.mark.parametrize("layout", ["coo", "csr", "csc", "lil", "dok", "dia", "bsr"])
@seeded
@given(edges=edge_lists)
def test_square_matrices(layout, edges):
    check(matrix_of(edges).asformat(layout), simple_graph(edges, range(ORDER)))


def test_unsorted_repeated_and_zero_entries():
    matrix = sparse.csr_matrix(([1, 1, 1, 0], [2, 0, 2, 3], [0, 0, 3, 4, 4]), shape=(4, 4))
    check(matrix, nx.path_graph(4))
    check(matrix, simple_graph([(0, 1), (1, 2)], [3]), drop_zeros=True)
    assert matrix.indices.tolist() == [2, 0, 2, 3]


@seeded
@given(edges=edge_lists, width=st.sampled_from([ORDER, ORDER + 2]))
def test_two_sided_inputs(edges, width):
    matrix = matrix_of(edges, (ORDER, width)).tocsr()
    result = kecore.analyze(matrix, bipartite=width == ORDER)
    assert result.vertices == ORDER + width
    assert result.matching_number == np.count_nonzero(maximum_bipartite_matching(matrix) >= 0)
    for source in (edges, np.array(edges, dtype=int).reshape(-1, 2)):
        check(source, nx.Graph((f"L:{u}", f"R:{v}") for u, v in edges), bipartite=True)


@pytest.mark.parametrize(
    "dtype, step", [("int32", 1), ("uint8", 3), (">i8", 2), ("uint64", 2**60), ("float64", 1000)]
)
@seeded
@given(edges=edge_lists)
def test_ids_of_an_array_are_names(dtype, step, edges):
    edges = [(step * u, step * v) for u, v in edges]
    array = np.array(edges, dtype=dtype).reshape(-1, 2)
    check(array, simple_graph(edges))
    check(np.asfortranarray(array)[::-1], simple_graph(edges))


@seeded
@given(edges=edge_lists)
def test_frames_and_pairs(edges):
    named = [(f"n{u}", f"n{v}") for u, v in edges]
    check(named, simple_graph(named))
    check(np.array(named), simple_graph(named))
    assert kecore.core(iter(named)) == kecore.core(named)
    for pairs in (edges, named):
        frame = pd.DataFrame(pairs, columns=["Source", "Target"])
        check(frame, simple_graph(pairs))
        frame.insert(0, "weight", 0.5)
        check(frame, simple_graph(pairs))
        check(frame.set_axis(list("wab"), axis=1), simple_graph(pairs), columns=("a", 3))


@seeded
@given(edges=edge_lists)
def test_loops_can_force_the_cover(edges):
    graph = nx.Graph(edges)
    looped = set(nx.nodes_with_selfloops(graph))
    sets = maximum_sets(graph.subgraph(set(graph) - looped))
    for source in (graph, np.array(edges, dtype=int).reshape(-1, 2)):
        result = kecore.analyze(source, loops="cover")
        assert (result.looped, result.corona) == (looped, set.union(*sets))
        assert (result.vertices, result.edges) == (len(graph), simple_graph(edges).size())
        assert set(graph) - result.cover in sets


@pytest.mark.parametrize("through_python", [False, True])
def test_files(tmp_path, monkeypatch, through_python):
    monkeypatch.setattr(kecore._native, "reads_gzip", not through_python)
    path = tmp_path / "é.txt.gz"
    packed = gzip.compress(b"a b\nb 007\nb a\n")
    path.write_bytes(packed)
    check(path, nx.path_graph(["a", "b", "007"]))
    assert "repeated" in kecore.analyze(str(path)).notes[0]
    path.write_bytes(packed[:-6])
    with pytest.raises(kecore.InputError, match="gzip"):
        kecore.core(path)
    with pytest.raises(FileNotFoundError):
        kecore.core(tmp_path / "absent")


@seeded
@given(edges=edge_lists.filter(bool))
def test_drivers_equal_enumeration(edges):
    nodes = set(itertools.chain(*edges))

    def covers(matched):
        rest = matrix_of([(u, v) for u, v in edges if v in matched]).tocsr()
        return np.count_nonzero(maximum_bipartite_matching(rest) >= 0) == len(matched)

    for count in range(1, len(nodes) + 1):
        sets = [set(it) for it in itertools.combinations(nodes, count) if covers(nodes - set(it))]
        if sets:
            break
    for source in (edges, nx.DiGraph(edges), np.array(edges)):
        result = kecore.drivers(source)
        assert (result.driver_count, result.always) == (count, set.intersection(*sets))
        assert (result.always | result.sometimes) == set.union(*sets) == nodes - result.never
        assert result.drivers in sets


def test_undirected_edges_drive_both_ways():
    assert kecore.drivers(nx.path_graph(3)).sometimes == {0, 2}
    assert kecore.drivers(nx.path_graph(3, nx.DiGraph)).always == {0}


@pytest.mark.parametrize(
    "source, cause",
    [
        (np.array([[0, -1]]), "negative"),
        (np.array([[0, 1.5]]), "fractional"),
        (np.array([[0, np.nan]]), "missing"),
        (np.array([[0, np.inf]]), "too large"),
        (np.array([[0, None]]), "missing"),
        (np.array([[0, -1]], dtype=object), "negative"),
        (np.ma.masked_equal([[0, 9]], 9), "missing"),
        (np.zeros((2, 2, 2)), "shape"),
        (pd.DataFrame({"a": [1]}), "two columns"),
        ([(1, 2, 3)], "pair"),
        (["ab"], "pair"),
    ],
)
def test_bad_ids_raise(source, cause):
    with pytest.raises(ValueError, match=cause):
        kecore.core(source)


@pytest.mark.parametrize("source", [5, None, {(0, 1): 2}, np.array([[True, False]])])
def test_other_types_raise(source):
    with pytest.raises(TypeError):
        kecore.core(source)
