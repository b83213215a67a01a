import gzip
import io

import networkx as nx
import pandas as pd
import pytest

import kecore


def test_every_kind_of_source_gives_the_same_columns(nauty, tmp_path):
    text = nauty("geng", 6)
    (path := tmp_path / "graphs.g6.gz").write_bytes(gzip.compress(text.encode()))
    graphs = [nx.from_graph6_bytes(line.encode()) for line in text.split()]
    expected = {
        "graph6": [line for line, it in zip(text.split(), graphs, strict=True) if nx.is_tree(it)],
        "mu": [len(nx.max_weight_matching(it)) for it in graphs if nx.is_tree(it)],
    }
    sources = path, str(path), io.StringIO(text), io.BytesIO(text.encode()), iter(text.split())
    for source in *sources, text, text.encode(), map(nx.to_graph6_bytes, graphs):
        table = kecore.scan(
            source, fields=["graph6", "mu"], where="connected and edges == vertices - 1"
        )
        assert pd.DataFrame(table).to_dict("list") == expected


def test_a_long_stream_keeps_its_order(nauty):
    lines = nauty("geng", 8).split()
    table = kecore.scan(lines, "count, ker")
    assert table["graph6"].tolist() == lines
    assert (table["count"].sum(), table["ker"].sum()) == (41006, 5598)


def test_a_long_count_stays_exact():
    triangles = nx.to_graph6_bytes(nx.disjoint_union_all([nx.cycle_graph(3)] * 50))
    assert kecore.scan(["A_", triangles], ["count"])["count"].tolist() == [2, 3**50]


def test_no_graphs_give_empty_columns():
    assert pd.DataFrame(kecore.scan([])).shape == (0, 9)


def test_mistakes_are_named():
    with pytest.raises(ValueError, match="known names"):
        kecore.scan(["A_"], ["kernel"])
    with pytest.raises(kecore.InputError, match="where= asks for"):
        kecore.scan(["A_"], where="kernel > 0")
    with pytest.raises(kecore.InputError, match=":2:"):
        kecore.scan(["A_", "A"])
    with pytest.raises(TypeError, match="not Graph"):
        kecore.scan([nx.path_graph(2)])
    with pytest.raises(kecore.PartialAnswerError):
        kecore.scan([nx.to_graph6_bytes(nx.random_regular_graph(8, 600, 1))], time_limit=0.01)
