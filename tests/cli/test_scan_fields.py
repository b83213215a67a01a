"""`scan --fields` and `--where`, and sheets of graphs."""

import csv
import itertools
import json
import math
import re

import networkx as nx
import pytest

FIELDS = (
    "vertices,edges,alpha,mu,count,core,corona,ker,nucleus,diadem,critical_edges,ke,bipartite,"
    "connected,unique"
)


def scan(kecore, graphs, *words, **options):
    text = kecore("scan", "--fields", FIELDS, *words, stdin=graphs, **options).stdout
    rows = csv.DictReader(text.splitlines(), delimiter="\t")
    return [{key: int(cell) for key, cell in row.items() if key != "graph6"} for row in rows]


def line_of(graph):
    return nx.to_graph6_bytes(nx.convert_node_labels_to_integers(graph), header=False).decode()


def independent_sets(graph):
    return [frozenset(), *map(frozenset, nx.enumerate_all_cliques(nx.complement(graph)))]


def by_definition(graph):
    sets = independent_sets(graph)
    alpha = max(map(len, sets))
    optima = [each for each in sets if len(each) == alpha]
    surplus = {each: len(each) - len(nx.node_boundary(graph, each)) for each in sets}
    most = max(surplus.values())
    critical = [each for each in sets if surplus[each] == most]
    largest = [each for each in critical if len(each) == len(critical[-1])]
    mu = len(nx.max_weight_matching(graph, maxcardinality=True))
    return {
        "vertices": len(graph),
        "edges": graph.size(),
        "alpha": alpha,
        "mu": mu,
        "count": len(optima),
        "core": len(frozenset.intersection(*optima)),
        "corona": len(frozenset.union(*optima)),
        "ker": len(frozenset.intersection(*critical)),
        "nucleus": len(frozenset.intersection(*largest)),
        "diadem": len(frozenset.union(*largest)),
        "critical_edges": sum(
            nx.max_weight_clique(nx.complement(nx.restricted_view(graph, [], [edge])), None)[1]
            > alpha
            for edge in graph.edges
        ),
        "ke": alpha + mu == len(graph),
        "bipartite": nx.is_bipartite(graph),
        "connected": nx.is_connected(graph),
        "unique": len(optima) == 1,
    }


def test_the_totals_are_those_of_the_census(kecore, nauty, data):
    with (data / "census-fields.tsv").open() as table:
        census = list(csv.DictReader(table, delimiter="\t"))
    for row in census[: 7 if kecore.sanitized else 9]:
        order, graphs = row.pop("vertices"), int(row.pop("graphs"))
        lines = kecore("scan", "--fields", ",".join(row), stdin=nauty("geng", order)).stdout
        columns = list(zip(*(line.split("\t") for line in lines.splitlines()), strict=True))
        assert len(columns[0]) == 1 + graphs
        assert {title: str(sum(map(int, cells))) for title, *cells in columns[1:]} == row


def test_each_field_equals_its_definition(kecore):
    shapes = itertools.product((3, 7, 11, 14, 15, 16), (1, 1.4, 2.5), range(3))
    graphs = [nx.gnm_random_graph(n, int(n * ratio), seed) for n, ratio, seed in shapes]
    assert scan(kecore, "".join(map(line_of, graphs))) == list(map(by_definition, graphs))


@pytest.mark.parametrize("copies", [5, 7, 30])
def test_the_fields_of_a_union_follow_from_its_parts(kecore, copies):
    """With 60 vertices it fits a word. Beyond 64 it takes the general way."""
    for seed in range(4):
        parts = [nx.gnm_random_graph(12, 11 + 3 * seed, 9 * seed + it % 7) for it in range(copies)]
        known = scan(kecore, "".join(map(line_of, parts)))
        expected = {key: sum(each[key] for each in known) for key in known[0]}
        expected |= {key: all(each[key] for each in known) for key in ("ke", "bipartite", "unique")}
        expected |= {"connected": 0, "count": math.prod(each["count"] for each in known)}
        assert scan(kecore, line_of(nx.disjoint_union_all(parts))) == [expected]


@pytest.mark.parametrize("order", [63, 64, 65, 101])
def test_a_cycle_on_each_side_of_a_word(kecore, order):
    (row,) = scan(kecore, line_of(nx.cycle_graph(order)))
    expected = (order, order, 0, 0) if order % 2 else (2, 0, order, 1)
    assert (row["count"], row["critical_edges"], row["diadem"], row["bipartite"]) == expected
    assert (row["alpha"], row["connected"], row["corona"]) == (order // 2, 1, order)


def test_where_picks_graphs_for_every_output(kecore, nauty):
    graphs, where = nauty("geng", 6), ("--where", "ker < core and connected")
    rows = scan(kecore, graphs)
    passes = [row["ker"] < row["core"] and row["connected"] for row in rows]
    lines = list(itertools.compress(graphs.split(), passes))
    assert 0 < len(lines) < len(rows)
    assert kecore("scan", *where, stdin=graphs).stdout.split() == lines
    assert scan(kecore, graphs, *where) == list(itertools.compress(rows, passes))
    assert kecore.json("scan", *where, "--count", stdin=graphs)["graphs"] == len(lines)
    for words in ["--json"], ["--json", "--fields", "mu"]:
        objects = kecore("scan", *where, *words, stdin=graphs).stdout.splitlines()
        assert [json.loads(each)["graph6"] for each in objects] == lines
    both = [row for row in itertools.compress(rows, passes) if not row["ke"]]
    assert scan(kecore, graphs, *where, "--only", "not-ke") == both
    assert len(kecore("scan", *where, "--only", "not-ke", stdin=graphs).stdout.split()) == len(both)


def test_ratios_are_exact(kecore, nauty):
    where = (
        "core / vertices + corona / vertices == 2 * alpha / vertices",
        "core + corona == 2 * alpha",
    )
    divided, plain = (kecore("scan", "--where", it, stdin=nauty("geng", 7)).stdout for it in where)
    assert divided == plain != ""


def test_only_what_is_named_is_computed(kecore):
    hard, limit = line_of(nx.random_regular_graph(8, 600, seed=1)), ("--time-limit", 0.01)
    assert kecore("scan", "--where", "mu == 300 and not ke", *limit, stdin=hard).stdout == hard
    assert kecore("scan", "--where", "alpha > 0", *limit, stdin=hard, status=3).stdout == ""
    table = kecore("scan", "--fields", "ker,count", *limit, stdin=hard, status=3).stdout
    assert table.endswith("\t0\t?\n")


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["--where", "kernel > 0"], '"critical_edges"'),
        (["--fields", "kernel"], '"critical_edges"'),
        (["--where", "ker >"], "--where"),
        (["--where", "ke == 'true'"], "every field is a number"),
        (["--where", "count > '10'"], "every field is a number"),
        (["--where", "alpha / edges > 1"], ":2: --where divides by zero"),
    ],
)
def test_mistakes_are_named(kecore, words, cause):
    assert cause in kecore("scan", *words, stdin="A_\nA?\n", status=2).stderr


def test_a_sheet_has_the_first_graphs(kecore, nauty, tmp_path):
    graphs = nauty("geng", 5)
    done = kecore("draw", "-", stdin=graphs)
    captions = re.findall(r'shape=plain, style=solid, label="(.*?)", pos', done.stdout)
    assert [each.replace("\\\\", "\\") for each in captions] == graphs.split()[:24]
    rows = scan(kecore, graphs)[:24]
    assert done.stdout.count(" -- ") == sum(row["edges"] for row in rows)
    assert done.stdout.count("shape=box") == sum(row["core"] for row in rows)
    assert "first 24" in done.stderr
    kecore("draw", "-", "-o", tmp_path / "sheet.svg", stdin=nauty("geng", 3))
    assert (tmp_path / "sheet.svg").read_text().count('class="node"') == 4 * (3 + 1)
    assert "several graphs" in kecore("draw", "-", "--around", 0, stdin=graphs, status=2).stderr
