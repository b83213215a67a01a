"""Forced vertices, losses and preferences, as the command gives them."""

import csv
import gzip
import json
import random

import networkx as nx
import pytest

HALL = "wedding concert\nwedding fair\nconcert fair\nconcert yoga\nfair market\nmarket auction\n"
FEES = "wedding,900\nconcert,1000.25\nfair,650\nyoga,120\nmarket,400\nauction,400\n"


@pytest.fixture
def hall(tmp_path):
    (tmp_path / "hall.txt").write_text(HALL)
    (tmp_path / "fees.csv").write_text(FEES)
    return tmp_path / "hall.txt", "--weights", tmp_path / "fees.csv"


def test_forced_vertices_give_version_3_without_matchings(kecore):
    result = kecore.json("core", "-", "--include", "fair", "--exclude", "yoga", stdin=HALL)
    assert result == {
        "format_version": 3,
        **{"vertices": 6, "edges": 6, "include": ["fair"], "exclude": ["yoga"]},
        **{"independence_number": 2, "exact": True, "unique": True, "undecided": []},
        **{key: ["fair", "auction"] for key in ("core", "corona", "independent_set")},
    }


def test_names_come_from_lists_repeats_and_files(kecore, tmp_path):
    (names := tmp_path / "names.gz").write_bytes(gzip.compress(b"\xef\xbb\xbfe\r\n\r\na,b\r\n"))
    graph = 'from,to\n"a,b",x\na,x\nb,x\nc,x\nd,x\ne,x\n@f,x\n'
    lists = "a,b", "c, d", f"@{names}", "@f", "c"
    words = [word for each in lists for word in ("--exclude", each)]
    result = kecore.json("optimum", "-", *words, stdin=graph)
    assert result["exclude"] == ["a,b", "c", "d", "e", "@f"]
    assert result["independent_set"] == ["a", "b"]
    done = kecore("core", "-", "--exclude", f"@{names}", "-o", names, stdin=graph, status=2)
    assert "would overwrite" in done.stderr


def test_an_empty_list_forces_nothing(kecore, hall, tmp_path):
    (empty := tmp_path / "empty").write_text("")
    saved = kecore("core", hall[0], "--include", f"@{empty}", "--json").stdout
    assert json.loads(saved)["format_version"] == 3
    kecore("verify", hall[0], "-", "--strict", stdin=saved)


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        ("core --include concrt", "did you mean concert?"),
        ("verify none.json --exclude concrt", "none.json"),
        ("core --include yoga,wedding,concert", "yoga and concert cannot both be included"),
        ("sets --include fair --exclude fair", "fair is both included and excluded"),
        ("cliques --include fair,yoga", "no edge joins them"),
        ("core --complement --include fair,yoga", "no edge joins them"),
        ("core --include @absent", "absent"),
        ("core --include fair --algorithm a", "cannot have vertices included"),
        ("core --include fair --critical", "excludes"),
        ("core --prefer fee", 'asks for "fee"'),
        ("core --prefer fee+", "--prefer"),
        ("sets --canonical --sample 1", "excludes"),
    ],
)
def test_mistakes_are_named(kecore, words, cause):
    command, *options = words.split()
    assert cause in kecore(command, "-", *options, stdin=HALL, status=2).stderr


def test_a_looped_vertex_may_be_excluded_but_not_included(kecore, tmp_path):
    (path := tmp_path / "graph.txt").write_text("a a\na b\nb c\nc d\n")
    words = path, "--loops", "cover"
    assert "--loops cover" in kecore("core", *words, "--include", "a", status=2).stderr
    saved = kecore("core", *words, "--exclude", "a,d", "--losses", "--json").stdout
    kecore("verify", *words, "-", "--strict", stdin=saved)
    assert kecore("core", *words, "--list", "never").stdout == "a\nc\n"


def test_losses_keep_their_decimals_in_every_output(kecore, hall):
    losses = {"wedding": 19.75, "concert": 19.75, "fair": 250, "yoga": 19.75}
    assert kecore.json("core", *hall, "--losses")["loss"] == losses
    rows = csv.DictReader(kecore("core", *hall, "--losses", "--table").stdout.splitlines())
    assert {row["vertex"]: float(row["loss"]) for row in rows} == losses | {
        "market": 0,
        "auction": 0,
    }
    assert "concert (19.75), fair (250)" in kecore("core", *hall, "--losses").stdout
    assert kecore.json("explain", hall[0], "concert")["loss"] == 1
    assert kecore("core", *hall, "--list", "sometimes").stdout == "market\nauction\n"


def test_what_the_time_limit_leaves_open_is_marked(kecore, tmp_path):
    nx.write_edgelist(nx.complete_bipartite_graph(40, 41), path := tmp_path / "graph", data=False)
    with path.open("a") as file:
        file.write("x y\n")
    words = "core", path, "--losses", "--canonical", "--time-limit", 1e-9
    result = kecore.json(*words, status=3)
    assert result["exact"]
    assert result["ties_broken"] is False
    assert (result["loss"]["0"], result["loss"]["40"]) == (None, 1)
    assert "stopped the search for losses" in kecore(*words, status=3).stderr


@pytest.mark.parametrize("question", ["core", "cliques", "core --complement"])
@pytest.mark.parametrize(
    ("field", "falsify"),
    [
        ("include", lambda names: [*names, "auction", "market"]),
        ("exclude", lambda names: [*names, "fair"]),
        ("loss", lambda losses: {name: 0.25 + loss for name, loss in losses.items()}),
        ("loss", lambda losses: {}),
        ("count", lambda count: count + "0"),
    ],
)
def test_verify_refutes_false_claims(kecore, hall, question, field, falsify):
    command, *view = question.split()
    forced = ["--include", "fair"] if question != "core" or field != "loss" else []
    result = kecore.json(command, *hall, *view, *forced, "--exclude", "yoga", "--losses", "--count")
    kecore("verify", *hall, *view, "-", "--strict", stdin=json.dumps(result))
    wrong = result | {field: falsify(result[field])}
    assert wrong != result
    kecore("verify", *hall, *view, "-", stdin=json.dumps(wrong), status=1)


def test_verify_compares_the_lists_that_it_is_given(kecore, hall):
    saved = kecore("optimum", *hall, "--include", "fair", "--json").stdout
    kecore("verify", *hall, "-", "--include", "fair", "--strict", stdin=saved)
    kecore("verify", *hall, "-", "--include", "yoga", stdin=saved, status=1)
    free = kecore("optimum", *hall, "--json").stdout
    kecore("verify", *hall, "-", "--include", "fair", stdin=free, status=1)


@pytest.mark.parametrize("weights", [[], ["--weighted"]])
def test_verify_proves_a_large_bipartite_result_with_forced_vertices(kecore, tmp_path, weights):
    graph = nx.bipartite.gnmk_random_graph(1500, 1500, 6000, seed=1)
    nx.set_node_attributes(graph, {node: 1 + node % 7 for node in graph}, "weight")
    nx.write_gml(graph, path := tmp_path / "graph.gml")
    saved = kecore("core", path, *weights, "--include", "1,2", "--canonical", "--json").stdout
    kecore("verify", path, "-", *weights, "--strict", stdin=saved)


@pytest.mark.parametrize(
    "text",
    [
        "p edge 3 3\nn 2 7\nn 3 2\ne 1 2\ne 2 3\ne 1 3\n",
        "3 3 10\n1 2 3\n7 1 3\n2 1 2\n",
        "graph [ node [ id 1 weight 1 ] node [ id 2 Weight 7 ] edge [ source 1 target 2 ] ]",
        '{"nodes": [{"id": 1, "weight": -1}, {"id": 2, "weight": 1e-3}], '
        '"links": [{"source": 1, "target": 2}]}',
        '<graphml><key id="k" for="node" attr.name="weight"><default>5</default></key><graph>'
        '<node id="1"><data key="k">4</data></node><node id="2"/><edge source="1" target="2"/>'
        "</graph></graphml>",
    ],
)
def test_each_format_gives_attributes_to_prefer(kecore, text):
    def best(expression):
        return kecore.json("optimum", "-", "--prefer", expression, stdin=text)["independent_set"]

    assert (best("weight"), best("-weight")) == (["2"], ["1"])


def test_preferences_come_from_a_sheet_in_their_order(kecore, tmp_path):
    sheet = tmp_path / "sheet.csv"
    sheet.write_text("id;kind;rate\na;case;0,91\nb;case;0,95\nc;other;0,99\nd;other;\n")
    words = "-", "--vertices", sheet, "--exclude", "d"
    graph, cases, rates = "a b\nb c\nc a\n", "kind == 'case'", "rate != '' and rate > 0.92"

    def first(*preferences):
        options = [word for each in preferences for word in ("--prefer", each)]
        lines = kecore("sets", *words, *options, stdin=graph).stdout.split()
        assert sorted(lines) == ["a", "b", "c"]
        return lines[0]

    assert first(cases, rates) == "b"
    assert first(rates, f"not {cases}") == "c"
    done = kecore("core", *words, "--prefer", "rate", stdin=graph, status=2)
    assert 'at the vertex "d", --prefer needs a number for "rate"' in done.stderr
    assert "sheet.csv" in done.stderr
    assert first("rate != '' and rate") == "c"
    table = kecore("core", *words, "--prefer", "rate != '' and -rate", "--table", stdin=graph)
    assert table.stdout.startswith("vertex,status,preferred\na,sometimes,1\nb,sometimes,0\n")
    picture = kecore("draw", *words, "--prefer", cases, "--canonical", stdin=graph).stdout
    assert [line.count('"a"') for line in picture.splitlines() if "peripheries" in line] == [1]


def test_a_sheet_without_a_header_has_numbered_columns(kecore, tmp_path):
    (sheet := tmp_path / "samples.fam").write_text("F1 a 0 0 1 1\nF1 b 0 0 2 2\nF2 c 0 0 1 1\n")
    words = "optimum", "-", "--vertices", sheet, "--prefer", "`6` == 2"
    assert kecore.json(*words, stdin="a b\nb c\nc a\n")["independent_set"] == ["b"]
    done = kecore(*words, stdin="Booking 1,Booking 2\na,b\nb,c\nc,a\n", status=2)
    assert "--header" in done.stderr


@pytest.mark.parametrize("command", ["core", "cliques"])
@pytest.mark.parametrize(
    "graph",
    [
        nx.random_regular_graph(5, 90, seed=1),
        nx.grid_2d_graph(30, 30),
        nx.gnm_random_graph(700, 900, 1),
    ],
)
def test_the_canonical_set_ignores_order_and_threads(kecore, command, graph):
    edges = [f"v{u} v{v}\n" for u, v in nx.convert_node_labels_to_integers(graph).edges]
    sets = set()
    for threads in 1, 2, 2:
        random.Random(len(edges) + threads).shuffle(edges)
        words = "--canonical", "--threads", threads
        result = kecore.json(command, "-", *words, stdin="".join(edges))
        sets.add(frozenset(result.get("clique") or result["independent_set"]))
    assert len(sets) == 1


def test_the_known_losses_of_real_networks(kecore, shared, tmp_path):
    with (shared / "networks" / "losses.tsv").open() as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    for row in rows[2::4] if kecore.sanitized else rows:
        words = ["core", path := shared / "networks" / row["file"]]
        if (modulus := int(row["modulus"])) != 1:
            names = set(gzip.decompress(path.read_bytes()).split())
            lines = (f"{int(name)} {1 + int(name) % modulus}\n" for name in names)
            (weights := tmp_path / "weights.txt").write_text("".join(lines))
            words += ["--weights", weights]
        losses = kecore.json(*words, "--losses")["loss"]
        for name, loss in (pair.split("=") for pair in row["losses"].split()):
            assert losses.get(name, 0) == int(loss), row["file"]
        forced = kecore.json(*words, "--include", row["include"], "--exclude", row["exclude"])
        assert forced.get("weight", forced.get("independence_number")) == int(row["forced_optimum"])
