"""Vertex weights: where they come from, how exact they are, and what is said of them."""

import csv
import gzip
import hashlib
import json
import random
import re
from decimal import Decimal
from itertools import combinations

import networkx as nx
import openpyxl
import pytest

PATH = "a b\nb c\n"


@pytest.fixture
def weigh(kecore, tmp_path):
    """Runs `core` on the path a, b, c with a table of weights."""

    def run(table, *words, graph=PATH, status=0):
        (tmp_path / "weights").write_bytes(table.encode() if isinstance(table, str) else table)
        words = "core", "-", "--weights", tmp_path / "weights", *words
        return kecore(*words, stdin=graph, status=status)

    return run


def exactly(done):
    return json.loads(done.stdout, parse_float=Decimal)


@pytest.mark.parametrize(
    "table",
    [
        "a 0.1\nb 0.3\nc 0.2\n",
        "# Prices\nc\t2e-1\nb\t.30\n\na\t+0.1\na\t0.10\n",
        "job,value\r\na,0.1\r\nb,0.3\r\nc,0.2\r\n",
        ",0\na,0.1\nb,0.3\nc,0.2\n",
        ",name,fee\n0,a,0.1\n1,b,0.3\n2,c,0.2\n",
        '"name" "fee"\n"1" "a" 0.1\n"2" "b" 0.3\n"3" "c" 0.2\n',
        "Fees\njob;fee\na;0,1\nb;0,3\nc;0,2\n",
        "Weight,Id,Year\n0.1,a,1999\n0.3,b,2000\n0.2,c,2001\n",
        "name,2024\na,0.1\nb,0.3\nc,0.2\n",
        "id,name,cost\n7,a,0.1\n8,b,0.3\n9,c,0.2\n",
        "0.1 a\n0.3 b\n0.2 c\n",
        gzip.compress(b"a 0.1\nb 0.3\nc 0.2\n", mtime=0),
        "a 0.1\nb 0.3\nc 0.2\n".encode("utf-16"),
    ],
)
def test_tables_are_read_and_decimals_tie(weigh, table):
    result = exactly(weigh(table, "--json"))
    assert (result["weight"], result["core"], result["unique"]) == (Decimal("0.3"), [], False)


@pytest.mark.parametrize(
    ("table", "outcome"),
    [
        ("a;900\nb;1.200\nc;250,50\n", "error"),
        ("a;250.5\nb;900\nc;-1,234\n", "error"),
        ("a;900\nb;1.234\nc;7\n", "warning"),
        ("a;900\nb;12,345\nc;7\n", "warning"),
        ("a\t900\nb\t1.234\nc\t1.200\n", "warning"),
        ("a\t900\nb\t1.125\nc\t7\n", None),
        ("a;9,000\nb;1,200\nc;7,000\n", None),
        ("a;9\nb;1,200\nc;0,125\n", None),
        ("a;9\nb;1.5\nc;2,5\n", None),
    ],
)
def test_thousands_are_not_taken_for_a_fraction_in_silence(weigh, table, outcome):
    done = weigh(table, status=2 if outcome == "error" else 0)
    assert re.findall(r"kecore: (\w+):.*thousands", done.stderr) == ([outcome] if outcome else [])


def test_a_workbook_holds_both_edges_and_weights(kecore, tmp_path):
    book = openpyxl.Workbook()
    for title, rows in ("edges", ["ab", "bc"]), ("nodes", [("a", 1), ("b", 2.5), ("c", 1)]):
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(list(row))
    book.save(path := tmp_path / "plan.xlsx")
    assert kecore.json(path, "--weights", path)["core"] == ["b"]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("a 1\nc 1\n", 'the vertex "b" has no weight'),
        ("a,1\nb,\nc,1\n", 'the vertex "b" has no weight'),
        ("a 1\nb 2\nc 3\nb 4\n", 'weights:4: the vertex "b" has two weights, 2 and 4'),
        ("a many\nb 2\nc 3\n", 'weights:1: the vertex "a" has the weight "many"'),
        ("a 1\nb nan\nc 3\n", 'the vertex "b" has the weight "nan"'),
        ("a 1\nb 1e999\nc 3\n", "out of range"),
        ("a 1\nb 2\nc 3\nd 4\n", 'weights:4: the graph has no vertex "d"'),
        ("a,1,5\nb,2,5\nc,3,5\n", "which column"),
        ("id,name\n1,a\n2,b\n3,c\n", "which column"),
        ("name,cost,year\na,$1,2020\nb,$4,2021\nc,$3,2022\n", "which column"),
        ("id,name,cost\n1,a,12%\n2,b,40%\n3,c,13%\n", '"12%"'),
        ("d 4\na 1\nb 2\nc 3\n", 'no vertex "d"'),
        ("a,1\nb,2\nc,3,000\n", "more fields"),
        ("", 'the vertex "a" and 2 more have no weight'),
    ],
)
def test_a_bad_weight_is_named(weigh, table, message):
    done = weigh(table, status=2)
    assert message in done.stderr
    assert done.stdout == ""


@pytest.mark.parametrize("titles", ["index,node", "Unnamed: 0,job", "rank,id", ",job"])
def test_an_index_is_not_taken_for_numbered_names(weigh, titles):
    table = titles + ",weight\n0,2,1\n1,0,1\n2,1,3\n"
    assert exactly(weigh(table, "--json", graph="0 1\n1 2\n"))["core"] == ["1"]


def test_numbers_that_could_be_names_or_weights(weigh):
    graph = "1 2\n2 3\n"
    assert exactly(weigh("cost,id\n3,2\n1,1\n1,3\n", "--json", graph=graph))["core"] == ["2"]
    assert 'no vertex "9"' in weigh("1 2\n2 3\n9 1\n", graph=graph, status=2).stderr
    table = "old,new,weight\n1,2,5\n2,3,5\n3,1,5\n"
    assert "holds the names" in weigh(table, graph=graph, status=2).stderr


def test_a_column_can_be_named(weigh):
    table = "job,cost,pay\na,1,9\nb,5,1\nc,1,9\n"
    assert exactly(weigh(table, "--weight-attribute", "cost", "--json"))["core"] == ["b"]
    assert 'no column "fee"' in weigh(table, "--weight-attribute", "fee", status=2).stderr


@pytest.mark.parametrize("writer", ["write_graphml", "write_gexf", "write_gml", "json"])
def test_node_attributes(kecore, tmp_path, writer):
    graph = nx.path_graph("abc")
    nx.set_node_attributes(graph, {"a": 1.5, "b": 2.0, "c": 1.0}, "weight")
    nx.set_node_attributes(graph, {"a": 1, "b": 3, "c": 1}, "Pay")
    nx.set_edge_attributes(graph, 9, "weight")
    path = tmp_path / "graph"

    def write():
        if writer == "json":
            return path.write_text(json.dumps(nx.node_link_data(graph, edges="links")))
        return getattr(nx, writer)(graph, path)

    write()
    assert "with --weighted" in kecore(path).stderr
    assert kecore.json(path, "--weighted")["weight"] == 2.5
    assert kecore.json(path, "--weight-attribute", "Pay")["core"] == ["b"]
    assert '"pay"' in kecore(path, "--weight-attribute", "fee", status=2).stderr.lower()
    del graph.nodes["c"]["weight"]
    write()
    assert '"c" has no weight' in kecore(path, "--weighted", status=2).stderr


@pytest.mark.parametrize(
    "text",
    [
        "3 2 10\n1 2\n5 1 3\n2 2\n",
        "3 2 111\n9 1 2 7\n9 5 1 7 3 7\n9 2 2 7\n",
        "p edge 3 2\nn 2 5\ne 1 2\ne 2 3\nn 1 1\nn 3 2\n",
        '<graphml><key id="k" for="node" attr.name="weight"><default>2</default></key><graph>'
        '<node id="1"/><node id="2"><data key="k">5</data></node><edge source="1" target="2"/>'
        "</graph></graphml>",
        '<gexf><graph><attributes class="node"><attribute id="0" title="weight">'
        '<default>5</default></attribute></attributes><nodes><node id="2"/></nodes></graph></gexf>',
    ],
)
def test_the_files_own_weights(kecore, text):
    result = kecore.json("-", "--weighted", stdin=text)
    assert (result["format_version"], result["weight"], result["core"]) == (2, 5, ["2"])
    assert kecore.json("-", stdin=text)["format_version"] == 1


def test_what_cannot_have_weights_is_refused(kecore, weigh):
    assert "no vertex weights" in kecore("-", "--weighted", stdin=PATH, status=2).stderr
    for option in "--critical", "--trace":
        assert "without weights" in weigh("a 1\nb 1\nc 1\n", option, status=2).stderr


def test_eighteen_digits_are_exact_and_more_get_a_note(weigh):
    done = weigh(f"a {2**53}\nb {2**54 + 1}\nc {2**53}\n", "--json")
    assert (exactly(done)["weight"], exactly(done)["core"], done.stderr) == (2**54 + 1, ["b"], "")
    done = weigh(f"a {2**63 - 1}\nb 1e-9\nc {2**63 - 1}\n", "--json")
    assert "rounded to a multiple of 100" in done.stderr
    assert abs(exactly(done)["weight"] - 2**64) < 200
    done = weigh("a 0.25\nb -1e40\nc 1e-3\n", "--json")
    assert exactly(done)["weight"] == Decimal("0.251")
    assert "b,never,\n" in weigh("a 0.30000000000000004\nb -1000\nc 1\n", "--table").stdout
    assert exactly(weigh("a 1\nb 0\nc 1e-30\n", "--json"))["core"] == ["a", "c"]


def test_loops_sides_and_cliques(weigh):
    looped = exactly(weigh("a 1\nc 2\n", "--loops", "cover", "--json", graph=PATH + "b b\n"))
    assert (looped["weight"], looped["looped"]) == (3, ["b"])
    assert exactly(weigh("a 1\nb 2\nc 4\n", "--bipartite", "--json"))["core"] == ["R:b", "R:c"]
    assert "Heaviest clique: 6" in weigh("a 1\nb 2\nc 4\n", "--complement").stdout


def test_decimal_weights_equal_enumeration(kecore, weigh, tmp_path):
    chance = random.Random(1)
    for _ in range(10 if kecore.sanitized else 60):
        edges = chance.sample(list(combinations("abcdefg", 2)), chance.randint(4, 12))
        weight = {v: Decimal(chance.randint(-1, 5)) / 10 for v in sorted(set(sum(edges, ())))}
        sets = [set(it) for size in range(8) for it in combinations(weight, size)]
        sets = [it for it in sets if not any(set(edge) <= it for edge in edges)]
        best = max(sum(map(weight.get, it)) for it in sets)
        sets = [it for it in sets if sum(map(weight.get, it)) == best]
        graph = "".join(f"{u} {v}\n" for u, v in edges)
        done = weigh("".join(f"{v} {w}\n" for v, w in weight.items()), "--json", graph=graph)
        result = exactly(done)
        assert result["weight"] == best
        assert set(result["core"]) == set.intersection(*sets)
        assert set(result["corona"]) == set.union(*sets)
        (tmp_path / "result").write_text(done.stdout)
        words = tmp_path / "result", "--weights", tmp_path / "weights", "--strict"
        kecore("verify", "-", *words, stdin=graph)


@pytest.fixture
def hall(data):
    examples = data.parents[1] / "examples"
    return examples / "clashes.txt", "--weights", examples / "fees.csv"


def test_a_saved_result_holds_and_no_altered_one_does(kecore, hall, data):
    text = (data / "results" / "format-2.json").read_text()
    assert kecore.json("verify", *hall, "-", stdin=text)["complete"]
    kecore("verify", hall[0], "-", stdin=text, status=1)
    kecore("verify", *hall, "-", stdin=kecore(hall[0], "--json").stdout, status=1)
    saved = json.loads(text)
    for change in (
        {"weight": saved["weight"] + 1},
        {"weight": saved["weight"] + 1e-9},
        {"core": saved["core"][1:]},
        {"corona": [*saved["corona"], "concert"]},
        {"unique": True},
        {"flow": [[*edge[:2], 2 * edge[2]] for edge in saved["flow"]]},
    ):
        kecore("verify", *hall, "-", stdin=json.dumps(saved | change), status=1)
    extra = json.dumps(saved | {"matching_number": 1})
    assert not kecore.json("verify", *hall, "-", stdin=extra)["complete"]


def test_optimum_explain_and_draw(kecore, hall):
    optimum = kecore("optimum", *hall, "--json").stdout
    assert json.loads(optimum)["weight"] == 900 + 250.5 + 120 + 400
    assert kecore.json("verify", *hall, "-", stdin=optimum)["complete"]
    assert kecore.json("explain", *hall, "yoga")["loss"] == 70.5
    assert 'label="lecture\\n250.5"' in kecore("draw", *hall).stdout


def test_a_partial_answer_has_bounds_and_holds(kecore, weigh, tmp_path):
    graph = "\n".join(nx.generate_edgelist(nx.random_regular_graph(9, 600, seed=1), data=False))
    table = "".join(f"{vertex} {10 + vertex % 3}.5\n" for vertex in range(600))
    done = weigh(table, "--json", "--time-limit", 0.2, graph=graph, status=3)
    result = exactly(done)
    total = sum(Decimal("10.5") + int(name) % 3 for name in result["independent_set"])
    assert result["weight"] is None
    assert total == result["weight_bounds"][0] < result["weight_bounds"][1]
    (tmp_path / "result").write_text(done.stdout)
    if not kecore.sanitized:
        kecore("verify", "-", tmp_path / "result", "--weights", tmp_path / "weights", stdin=graph)


def test_real_networks(kecore, shared):
    with (shared / "networks" / "weighted.tsv").open() as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    for row in rows[:: 9 if kecore.sanitized else 1]:
        path, modulus = shared / "networks" / row["file"], int(row["modulus"])
        names = set(gzip.decompress(path.read_bytes()).decode().split())
        weights = "".join(f"{name} {1 + int(name) % modulus}\n" for name in names)
        result = kecore.json(path, "--weights", "-", stdin=weights)
        digest = hashlib.sha256("\n".join(sorted(result["core"])).encode()).hexdigest()[:12]
        found = str(result["weight"]), str(len(result["corona"])), digest
        assert found == (row["weight"], row["corona_size"], row["core_digest"]), row["file"]
