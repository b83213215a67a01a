"""`matching --structure`, `drivers --links` and `blocks`."""

import csv
import json
import random
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest
from scipy import io, sparse

MODEL = "equation,variable\nf,x\nf,y\ng,z\nh,w\nk,w\ng,w\nidle,\n"
SVG = "{http://www.w3.org/2000/svg}"


def size_of_matching(graph, nodes=(), edges=()):
    return len(nx.max_weight_matching(nx.restricted_view(graph, nodes, edges), True))


@pytest.mark.parametrize("seed", range(12))
def test_structure_agrees_with_networkx(kecore, seed):
    chance = random.Random(seed)
    order = chance.randint(20, 40)
    graph = nx.gnm_random_graph(order, chance.randint(order, 2 * order), seed)
    if seed % 3:
        graph.add_edges_from((vertex, vertex + 1) for vertex in range(0, order, 2))
    text, graph = nx.to_graph6_bytes(graph), nx.relabel_nodes(graph, str)
    most = size_of_matching(graph)
    missed = {node for node in graph if size_of_matching(graph, [node]) == most}
    beside = nx.node_boundary(graph, missed)
    status = {
        frozenset(edge): "always"
        if size_of_matching(graph, edges=[edge]) < most
        else ("never" if size_of_matching(graph, edge) < most - 1 else "sometimes")
        for edge in graph.edges
    }

    result = kecore.json("matching", "-", "--structure", stdin=text)
    sets = {name: set(nodes) for name, nodes in result["gallai_edmonds"].items()}
    assert sets == {"D": missed, "A": beside, "C": set(graph) - missed - beside}
    for wanted in "always", "never":
        listed = set(map(frozenset, result[f"edges_{wanted}"]))
        assert listed == {edge for edge in status if status[edge] == wanted}
    header, *rows = csv.reader(kecore("matching", "-", "--table", stdin=text).stdout.splitlines())
    assert header == ["source", "target", "status"] and len(rows) == len(status)
    assert {frozenset(row[:2]): row[2] for row in rows} == status


def test_the_time_limit_leaves_edges_undecided(kecore):
    words = "matching", "-", "--structure", "--time-limit", 1e-9
    text = "a b\nb c\nc d\nd a\na c\n"
    assert "Partial answer" in kecore(*words, stdin=text + "b d\n", status=3).stdout
    result = kecore.json(*words, stdin=text + "b d\n", status=3)
    assert not result["exact"] and len(result["edges_undecided"]) == 6
    assert kecore.json(*words, stdin=text.removesuffix("a c\n"))["exact"]


def test_links(kecore):
    text = "hub a\nhub b\nb c\nc d\nb d\nd d\n"
    assert "critical" not in kecore.json("drivers", "-", stdin=text)
    result = kecore.json("drivers", "-", "--links", stdin=text)
    assert result["critical"] == [["b", "c"]] and result["redundant"] == [["b", "d"]]
    assert result["ordinary"] == [["hub", "a"], ["hub", "b"], ["c", "d"], ["d", "d"]]
    assert "b → c" in kecore("drivers", "-", "--links", stdin=text).stdout


def test_blocks_of_a_table_have_its_names(kecore):
    assert kecore.json("blocks", "-", stdin=MODEL) == {
        **{"format_version": 1, "rows": 5, "columns": 4, "entries": 6, "structural_rank": 3},
        "under": {"rows": ["f"], "columns": ["x", "y"]},
        "blocks": [{"rows": ["g"], "columns": ["z"]}],
        "over": {"rows": ["h", "k", "idle"], "columns": ["w"]},
    }
    summary = kecore("blocks", "-", stdin=MODEL).stdout
    assert "These 2 equations share 1 variable:\n    equations: h, k\n" in summary
    assert "1 equation with no variable:\n    equations: idle\n" in summary


@pytest.mark.parametrize(
    "text",
    [
        "a a\na L:b\nL:b L:b\n",
        ",a,L:b\na,1,1\nL:b,0,1\n",
        '*Vertices 4 2\n1 "p"\n2 "q"\n3 "a"\n4 "L:b"\n*Edges\n1 3\n4 1\n2 4\n',
    ],
)
def test_rows_and_columns_may_share_their_names(kecore, text):
    result = kecore.json("blocks", "-", stdin=text)
    assert [block["columns"] for block in result["blocks"]] == [["a"], ["L:b"]]


@pytest.mark.parametrize(
    ("text", "rows", "entries", "doubt"),
    [
        ("2.5,1\n1,3.5\n", ["1", "2"], 4, None),
        (",x,y\ne,2,1\nf,3,4\ng,1,0\n", ["e", "f", "g"], 5, None),
        ("x,y,z\n1,0,0\n1,1,1\n0,1,1\n", ["1", "2", "3"], 6, None),
        ("variable,equation\nx,e\ny,e\n", ["e"], 2, None),
        ("eq,var\ne1,x\ne1,y\ne2,y\n", ["e1", "e2"], 3, None),
        ("1 2 0.5\n2 1 0.5\n2 2 7\n3 3 1\n", ["1", "2", "3"], 4, None),
        ("1,2,3\n4,5,6\n7,8,9\n", ["1", "4", "7"], 3, "--format matrix"),
        ("equation,variables\ne,x y\nf,y\n", ["e", "f"], 2, "several names"),
        ("*Vertices 2\n*Edges\n1 2\n", ["1", "2"], 1, "both a row and a column"),
    ],
)
def test_blocks_expects_a_matrix(kecore, text, rows, entries, doubt):
    done = kecore("blocks", "-", "--json", stdin=text)
    result = json.loads(done.stdout)
    parts = [result["under"], *result["blocks"], result["over"]]
    assert (sorted(row for part in parts for row in part["rows"]), result["entries"]) == (
        rows,
        entries,
    )
    warning = done.stderr.partition("kecore: warning:")[2]
    assert doubt in warning if doubt else not warning


def test_an_edge_within_a_mode_is_no_entry(kecore):
    text = "*Vertices 3 2\n*Edges\n1 2\n"
    assert "its own mode" in kecore("blocks", "-", stdin=text, status=2).stderr


def test_real_matrices(kecore, shared):
    with open(shared / "matrices" / "expected.tsv") as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    assert rows
    for row in rows:
        path = shared / "matrices" / row.pop("file")
        options, _ = row.pop("options").split(), row.pop("collection_name")
        result = kecore.json("blocks", path, *options)
        edges = kecore.json("matching", path, "--structure", "--bipartite", *options)
        sizes = [len(block["rows"]) for block in result["blocks"]]
        found = result | {"blocks": len(sizes), "largest_block": max(sizes, default=0)}
        for part in "under", "over":
            found |= {f"{part}_{side}": len(names) for side, names in result[part].items()}
        found |= {f"entries_{it}": len(edges[f"edges_{it}"]) for it in ("always", "never")}
        assert {key: str(found[key]) for key in row} == row, path

        parts = [result["under"], *result["blocks"], result["over"]]
        order, part_of = {}, {}
        for side in "rows", "columns":
            order[side] = [int(name) - 1 for part in parts for name in part[side]]
            part_of[side] = np.repeat(range(len(parts)), [len(part[side]) for part in parts])
            assert sorted(order[side]) == list(range(result[side]))
        matrix = sparse.csr_array(io.mmread(path) != 0)[order["rows"]][:, order["columns"]]
        down, across = matrix.nonzero()
        assert (part_of["rows"][down] <= part_of["columns"][across]).all(), path
        top, left = (len(names) for names in result["under"].values())
        square = matrix[top : top + sum(sizes), left : left + sum(sizes)]
        assert square.diagonal().all(), path
        # Triangular, and with as many strong components as blocks: so each is irreducible.
        assert sparse.csgraph.connected_components(square, connection="strong")[0] == len(sizes)


def test_a_small_plot_has_the_names_and_each_entry(kecore, tmp_path):
    kecore(
        "blocks", "-", "--plot", tmp_path / "m.svg", stdin=MODEL.replace("idle", "<&\x01\uffff>")
    )
    picture = ElementTree.parse(tmp_path / "m.svg")
    texts = [text.text for text in picture.iter(SVG + "text")]
    assert texts[:9] == ["f", "g", "h", "k", "<&\\x01?>", "x", "y", "z", "w"]
    assert picture.find(f".//{SVG}path").get("d").count("M") == 6


@pytest.mark.parametrize("shape", [(0, 0), (1, 50_000), (50_000, 0), (50_000, 50_000)], ids=str)
def test_a_plot_stays_small(kecore, tmp_path, shape):
    diagonal = "".join(f"{index + 1} {index + 1}\n" for index in range(min(shape)))
    banner = "%%MatrixMarket matrix coordinate pattern general\n"
    text = f"{banner}{shape[0]} {shape[1]} {min(shape)}\n{diagonal}"
    summary = kecore("blocks", "-", "--plot", tmp_path / "m.svg", stdin=text).stdout
    assert len(summary.splitlines()) < 25
    drawn = (tmp_path / "m.svg").read_text()
    assert len(drawn) < 50_000 and "nan" not in drawn and "inf" not in drawn
    assert ElementTree.fromstring(drawn).tag == SVG + "svg"


def test_a_bad_plot_path_costs_nothing(kecore, tmp_path):
    path = tmp_path / "model.svg"
    path.write_text(MODEL)
    for words, cause in [
        (["--plot", tmp_path / "m.png"], "must end in .svg"),
        (["--plot", path], "overwrite the input"),
        (["--plot", tmp_path / "m.svg", "-o", tmp_path / "m.svg"], "the same file"),
        (["--plot", tmp_path / "m.svg", "--format", "gml"], "graph ["),
    ]:
        assert cause in kecore("blocks", path, *words, status=2).stderr
    assert list(tmp_path.iterdir()) == [path] and path.read_text() == MODEL


def test_the_manual_shows_the_plot_of_its_model(kecore, data, tmp_path):
    root = data.parents[1]
    kecore("blocks", root / "examples" / "tank.csv", "--plot", tmp_path / "tank.svg")
    assert (tmp_path / "tank.svg").read_text() == (root / "docs/images/tank.svg").read_text()
