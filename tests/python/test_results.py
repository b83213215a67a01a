import _thread
import threading
from xml.etree import ElementTree

import networkx as nx
import pytest

import kecore

TAIL = [("a", "b"), ("b", "c"), ("b", "d"), ("c", "d")]


@pytest.fixture(scope="module")
def hard_graph():
    return nx.gnm_random_graph(1000, 15000, seed=1)


def test_fields_and_repr():
    result = kecore.analyze(TAIL, critical=True, trace=True)
    assert repr(result) == "<Analysis of 4 vertices and 4 edges: α=2, μ=2, core of 1, corona of 3>"
    assert (result.ker, result.nucleus, result.diadem) == (set(), {"a"}, {"a", "c", "d"})
    assert result.trace[0] == {"vertex": "a", "mu": 1, "ke": False, "c": True}
    assert (result.obstruction, result.tutte_berge, result.undecided) == (None, None, set())
    triangle = kecore.analyze(nx.cycle_graph("xyz"), matcher="micali-vazirani")
    assert (set(triangle.obstruction[0]), triangle.ker, triangle.trace) == (set("xyz"), None, None)


def test_frame():
    assert kecore.analyze(nx.path_graph(3)).to_frame().to_dict("list") == {
        "vertex": [0, 1, 2],
        "status": ["always", "never", "always"],
        "mate": [1, 0, None],
    }


def test_explanations():
    result = kecore.analyze(TAIL)
    assert result.explain("a").chain[:2] == ["a", "b"]
    assert result.explain("b").blocker == "a"
    sometimes = kecore.explain(TAIL, "c")
    assert (sometimes.set_with, sometimes.set_without) == ({"a", "c"}, {"a", "d"})
    assert "take out c" in repr(sometimes)
    with pytest.raises(KeyError):
        result.explain("z")
    with pytest.raises(KeyError, match="did you mean 'a'"):
        result.explain("A")


def test_notebook_picture(monkeypatch):
    small = kecore.analyze([("<b>", "x&y")])
    texts = {element.text for element in ElementTree.fromstring(small._repr_svg_()).iter()}
    assert {"<b>", "x&y"} <= texts
    large = kecore.analyze(nx.path_graph(1000))
    assert large._repr_svg_() is None
    assert "5 of 1,000" in large.to_svg(around=500)
    monkeypatch.setenv("PATH", "")
    assert small._repr_svg_() is None
    with pytest.raises(RuntimeError, match="install graphviz"):
        small.to_svg()


@pytest.mark.parametrize(
    "options", [{"algorithm": "b"}, {"algorithm": "z"}, {"threads": -1}, {"time_limit": -1}]
)
def test_bad_options_raise(options):
    with pytest.raises(ValueError, match="bipartite|must"):
        kecore.core(TAIL, **options)


def test_only_analyze_gives_a_partial_answer(hard_graph):
    result = kecore.analyze(hard_graph, time_limit=0.01)
    assert (result.exact, result.independence_number) == (False, None)
    with pytest.raises(kecore.PartialAnswerError) as raised:
        kecore.core(hard_graph, time_limit=0.01)
    assert raised.value.analysis.undecided


def test_other_threads_run_and_ctrl_c_ends_the_search(hard_graph):
    threading.Timer(0.5, _thread.interrupt_main).start()
    with pytest.raises(KeyboardInterrupt):
        kecore.analyze(hard_graph, time_limit=None)


def test_cliques_are_those_of_networkx():
    graph = nx.les_miserables_graph()
    cliques = [set(clique) for clique in nx.find_cliques(graph) if len(clique) == 10]
    result = kecore.analyze(graph, complement=True)
    assert (result.core, result.corona) == (set.intersection(*cliques), set.union(*cliques))
    assert (result.edges, result.complement) == (len(graph.edges), True)
    assert kecore.maximum_independent_set(graph, complement=True) in cliques
    assert "no maximum clique" in repr(result.explain("Napoleon"))
    with pytest.raises(ValueError, match="the complement has"):
        kecore.analyze(nx.empty_graph(400_000), complement=True)
    with pytest.raises(ValueError, match="undirected"):
        kecore.drivers(TAIL, complement=True)


def test_optimum(hard_graph):
    prism = kecore.optimum(nx.circular_ladder_graph(3))
    assert (prism.exact, prism.independence_number, len(prism.cover)) == (True, 2, 4)
    assert sorted(map(sorted, prism.clique_partition)) == [[0, 1, 2], [3, 4, 5]]
    partial = kecore.optimum(hard_graph, time_limit=0.05)
    assert (partial.exact, partial.independence_number) == (False, None)
    assert len(partial.independent_set) == partial.independence_bounds[0]
    with pytest.raises(kecore.PartialAnswerError) as caught:
        kecore.minimum_vertex_cover(hard_graph, time_limit=0.05)
    assert caught.value.analysis.undecided
