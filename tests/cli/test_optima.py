"""`--count`, `kecore sets`, and pictures by position."""

import csv
import hashlib
import json
import re
import resource
import signal
import subprocess
import xml.etree.ElementTree as ET

import networkx as nx
import pytest

# Its maximum independent sets are ac, ad and bd.
PATH = "a b\nb c\nc d\n"
SVG = "{http://www.w3.org/2000/svg}"


def rows_of(path):
    return list(csv.DictReader(path.read_text().splitlines(), delimiter="\t"))


def kings(side):
    graph = nx.strong_product(nx.path_graph(side), nx.path_graph(side))
    for (x, y), data in graph.nodes(data=True):
        data.update(x=x, y=y)
    return nx.relabel_nodes(graph, "{0[0]}-{0[1]}".format)


def as_edges(graph):
    return "".join(f"{one} {other}\n" for one, other in graph.edges)


@pytest.fixture(scope="module")
def uncountable(tmp_path_factory):
    """Its optima are the independent sets of an expander."""
    graph = nx.random_regular_graph(5, 1000, seed=1)
    graph.add_edges_from((node, f"leaf{node}") for node in range(1000))
    path = tmp_path_factory.mktemp("optima") / "edges"
    path.write_text(as_edges(graph))
    return path


def test_count_in_each_form(kecore):
    result = kecore.json("-", "--count", stdin=PATH + "e f\ne g\n")
    assert (result["format_version"], result["count"]) == (1, "3")
    assert result["share"] == pytest.approx({"a": 2 / 3, "b": 1 / 3, "c": 1 / 3, "d": 2 / 3})
    assert "count" not in kecore.json("-", stdin=PATH)
    prose = kecore("-", "--count", stdin=PATH).stdout
    assert "There are 3 maximum independent sets." in prose
    assert prose.count("(0.667)") == 2
    table = kecore("cliques", "-", "--count", "--table", "--loops=cover", stdin="a b\nb c\nz z\n")
    assert table.stdout == (
        "vertex,status,share\na,sometimes,0.5\nb,always,1\nc,sometimes,0.5\nz,never,0\n"
    )


def test_a_long_count_is_exact_in_json_and_rounded_in_prose(kecore):
    pairs = "".join(f"a{it} b{it}\n" for it in range(100))
    assert kecore.json("-", "--count", stdin=pairs)["count"] == str(2**100)
    assert "about 1.27 × 10^30 maximum" in kecore("-", "--count", stdin=pairs).stdout


def test_no_share_is_rounded_to_all_or_none(kecore):
    spider = "".join(f"hub {leg}\n{leg} foot{leg}\n" for leg in range(1500)) + "hub tail\n"
    share = kecore.json("-", "--count", stdin=spider)["share"]
    assert 0 < share["hub"] < 1e-300
    assert share["tail"] == 0.999999999999
    prose = kecore("-", "--count", stdin=spider).stdout
    assert "tail (0.999)" in prose
    assert "smallest:\n  hub (" in prose


def test_a_count_has_no_place_in_a_list(kecore):
    assert "--list" in kecore("-", "--count", "--list", "core", stdin=PATH, status=2).stderr


def test_verify_proves_a_count_and_refutes_a_false_one(kecore, tmp_path):
    graph = tmp_path / "edges"
    graph.write_text(PATH)
    for command in "core", "cliques":
        result = kecore.json(command, graph, "--count")
        proof = kecore("verify", graph, "-", "--strict", stdin=json.dumps(result))
        assert "the count and each share" in proof.stdout
        for field, value in ("count", "4"), ("count", "03"), ("share", {"a": 0.5}), ("count", None):
            kecore("verify", graph, "-", stdin=json.dumps(result | {field: value}), status=1)
        kecore("verify", graph, "-", stdin=json.dumps(result | {"share": [1]}), status=2)


def test_sets_lists_each_once(kecore, tmp_path):
    assert sorted(kecore("sets", "-", stdin=PATH).stdout.splitlines()) == ["a\tc", "a\td", "b\td"]
    arrays = kecore("sets", "-", "--json", "--complement", stdin=PATH).stdout.splitlines()
    assert sorted(map(json.loads, arrays)) == [["a", "b"], ["b", "c"], ["c", "d"]]
    (tmp_path / "weights").write_text("a 0\nb 2\nc 1\nd 0\n")
    heaviest = kecore("sets", "-", "--weights", tmp_path / "weights", stdin=PATH).stdout
    assert sorted(heaviest.splitlines()) == ["b", "b\td"]
    for limit, lines in (0, 0), (2, 2), (9, 3):
        assert kecore("sets", "-", "--limit", limit, stdin=PATH).stdout.count("\n") == lines


def test_names_stay_text_in_a_list(kecore):
    table = 'source,target\n"a\tb",c\nc,"q""\x1b"\n'
    assert kecore("sets", "-", stdin=table).stdout == 'a\\x09b\tq"\\x1b\n'
    assert kecore.json("sets", "-", stdin=table) == ["a\tb", 'q"\x1b']


def test_samples_follow_the_seed(kecore):
    def draws(*words):
        return kecore("sets", "-", "--sample", 60, *words, stdin=PATH).stdout.splitlines()

    assert draws("--seed", 1) == draws("--seed", 1, "--threads", 1) != draws("--seed", 2)
    assert draws() != draws()
    assert len(draws("--seed", 1)) == 60
    assert set(draws("--seed", 1)) == {"a\tc", "a\td", "b\td"}


@pytest.mark.parametrize("words", [["--seed", 1], ["--limit", -1], ["--sample", "1e3"]])
def test_bad_usage(kecore, words):
    assert words[0] in kecore("sets", "-", *words, stdin=PATH, status=2).stderr


def test_without_a_count_the_statuses_and_the_list_remain(kecore, uncountable):
    done = kecore(uncountable, "--count", "--json", "--time-limit", 0.2, status=3)
    result = json.loads(done.stdout)
    assert (result["exact"], result["count"], result["share"]) == (True, None, None)
    assert "--time-limit" in done.stderr
    assert kecore("sets", uncountable, "--sample", 1, "--time-limit", 0.2, status=3).stdout == ""
    assert len(set(kecore("sets", uncountable, "--limit", 50).stdout.splitlines())) == 50
    assert "stopped" in kecore("sets", uncountable, "--time-limit", 0.02, status=3).stderr


def test_no_sets_leave_the_file_as_it_was(kecore, uncountable, tmp_path):
    path = tmp_path / "draws"
    path.write_text("older")
    kecore("sets", uncountable, "--sample", 1, "--time-limit", 0.2, "-o", path, status=3)
    assert path.read_text() == "older"


def test_counting_keeps_to_its_share_of_the_memory(kecore, uncountable):
    def confined():
        resource.setrlimit(resource.RLIMIT_RSS, (1 << 24, 1 << 24))

    done = kecore(uncountable, "--count", "--table", preexec_fn=confined, status=3)
    assert "memory" in done.stderr
    assert done.stdout.splitlines()[1].endswith(",")


@pytest.mark.parametrize("ending", ["pipe", "signal"])
def test_a_closed_pipe_or_ctrl_c_ends_an_endless_list(kecore, uncountable, ending):
    command = [kecore.path, "sets", uncountable, "--time-limit", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        assert process.stdout.readline().count(b"\t") == 999
        if ending == "pipe":
            process.stdout.close()
        else:
            process.send_signal(signal.SIGINT)
            assert all(line.count(b"\t") == 999 for line in process.stdout)
    assert process.returncode == {"pipe": 2, "signal": 3}[ending]


def test_a_closed_pipe_ends_a_search_that_has_nothing_to_write(kecore, uncountable):
    command = [kecore.path, "sets", uncountable, "--sample", "1", "--time-limit", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        process.stdout.close()
    assert process.returncode == 2


def test_known_counts_of_real_networks(kecore, shared):
    folder = shared / "networks"
    step = 8 if kecore.sanitized else 1
    for row in rows_of(folder / "counts.tsv")[::step]:
        if row["digits"] == "?":
            continue
        result = kecore.json(folder / row["file"], "--count")
        assert hashlib.sha256(result["count"].encode()).hexdigest()[:12] == row["count_digest"]
        squares = sum(share**2 for share in result["share"].values())
        assert squares == pytest.approx(float(row["share_squares"]), abs=1e-5)
    for row in rows_of(folder / "cliques.tsv")[::step]:
        assert kecore.json("cliques", folder / row["file"], "--count")["count"] == row["count"]


def test_published_counts(kecore, shared):
    for row in rows_of(shared / "counts" / "expected.tsv"):
        if re.search(r"_r[23]|king2|queen1[23]", row["file"]) or (
            kecore.sanitized and row["file"].startswith("L3")
        ):
            continue  # They are left to bench/counts.py.
        count = kecore.json(shared / "counts" / row["file"], "--count")["count"]
        if "e" in row["count"]:
            assert int(count) == pytest.approx(float(row["count"]), rel=1e-13)
        else:
            assert count == row["count"]


def marks_of(svg):
    """The centre, the fill and the title of each vertex's mark, by name."""
    marks = {}
    for mark in ET.fromstring(svg).iter():
        if (title := mark.find(SVG + "title")) is None:
            continue
        points = mark.get("points") or f"{mark.get('cx')} {mark.get('cy')}"
        numbers = list(map(float, points.split()))
        centre = [(min(numbers[axis::2]) + max(numbers[axis::2])) / 2 for axis in (0, 1)]
        marks[title.text.rpartition(": ")[0]] = (*centre, mark.get("fill"), title.text)
    return marks


def test_a_map_places_and_shades_without_graphviz(kecore, tmp_path):
    graph = kings(4)
    nx.write_graphml(graph, tmp_path / "board.graphml")
    words = "draw", tmp_path / "board.graphml", "--positions", "x,y", "--count"
    kecore(*words, "-o", tmp_path / "map.svg", env={"PATH": ""})
    svg = (tmp_path / "map.svg").read_text()
    marks = marks_of(svg)
    assert marks.keys() == set(graph)
    assert marks["0-0"][0] == marks["0-3"][0] < marks["1-0"][0]
    assert marks["0-0"][1] == marks["3-0"][1] > marks["0-1"][1]
    assert marks["0-0"][2] == marks["3-3"][2] != marks["1-1"][2]
    optima = [it for it in nx.find_cliques(nx.complement(graph)) if len(it) == 4]
    assert f"share {sum('0-0' in it for it in optima) / len(optima):.3f}" in marks["0-0"][3]
    assert f"({len(optima)})" in svg
    assert ".svg" in kecore(*words, "-o", tmp_path / "map.png", status=2).stderr


@pytest.mark.parametrize(
    "text",
    [
        'graph [ node [ id 1 label "a" X 0 Y 0 ] node [ id 2 label "<b>" X 1.5 Y 2e0 ] ]',
        'graph [ node [ id 1 label "a" graphics [ x 0 y 0 ] ] '
        'node [ id 2 label "<b>" graphics [ x 3 y 4 ] ] ]',
        '*Vertices 2\n1 "a" 0.1 0.1 0.5\n2 "<b>" 0.4 0.5 0.5\n*Edges\n1 2\n',
        '{"nodes": [{"id": "a", "x": 0, "y": 0}, {"id": "<b>", "x": 3, "y": 4}], "links": []}',
        '{"nodes": [{"id": "a", "pos": [0, 0]}, {"id": "<b>", "pos": [3, 4]}], "links": []}',
        '{"elements": {"nodes": [{"data": {"id": "a"}, "position": {"x": 0, "y": 0}},'
        '{"position": {"y": 4, "x": 3}, "data": {"id": "<b>"}}], "edges": []}}',
        'graph [ node [ id 1 label "a" graphics [ x 9 y 9 ] x -3 y -4 ] '
        'node [ id 2 label "<b>" x 0 y 0 ] ]',
        '<gexf xmlns:viz="v"><graph><nodes><node id="a"><viz:position x="0" y="0"/></node>'
        '<node id="&lt;b&gt;"><viz:position x="3" y="4"/></node></nodes></graph></gexf>',
        '<graphml><key id="x" for="node"><default>0</default></key><key id="y" for="node"/>'
        '<graph><node id="a"><data key="y">0</data></node><node id="&lt;b&gt;">'
        '<data key="x">3e200</data><data key="y">4e200</data></node></graph></graphml>',
    ],
)
def test_each_format_gives_positions(kecore, text):
    marks = marks_of(kecore("draw", "-", "--positions", "x,y", stdin=text).stdout)
    (left, bottom, *_), (right, top, *_) = marks["a"], marks["<b>"]
    assert (bottom - top) / (right - left) == pytest.approx(4 / 3, rel=0.01)


@pytest.mark.parametrize(
    "text, axes, cause",
    [
        (PATH, "x,y", "no coordinates"),
        (PATH, "x", "two attributes"),
        ("graph [ node [ id 1 lon 1 lat 2 ] ]", "x,y", '"lon"'),
        ("graph [ node [ id 1 x 1 y 2 ] node [ id 7 x 1 ] ]", "x,y", '"7" has no value for "y"'),
        ('graph [ node [ id 1 x "far" y 2 ] ]', "x,y", 'no number for "x"'),
    ],
)
def test_faulty_positions_are_named(kecore, text, axes, cause):
    assert cause in kecore("draw", "-", "--positions", axes, stdin=text, status=2).stderr


def test_a_layout_by_graphviz_shows_shares(kecore):
    dot = kecore("draw", "-", "--count", stdin=PATH).stdout
    assert "a\\n(0.67)" in dot
    assert "b\\n(0.33)" in dot
