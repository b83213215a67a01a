import csv
import hashlib
import io
import json
import os
import pty
import signal
import subprocess
from random import Random

import pytest

TAIL = "a b\nb c\nb d\nc d\n"
TRIANGLE = "x y\ny z\nz x\n"


def random_edges(order, count):
    random = Random(1)
    return "".join(f"{random.randrange(order)} {random.randrange(order)}\n" for _ in range(count))


def test_figures_of_the_paper(kecore, data):
    for name, expected in json.loads((data / "paper" / "expected.json").read_text()).items():
        path = data / "paper" / f"{name}.txt"
        result = kecore.json(path)
        result.update(core=sorted(result["core"]), corona=sorted(result["corona"]))
        expected.pop("without", None)
        assert {key: result[key] for key in expected} == expected
        kecore("test", path, status=0 if expected["konig_egervary"] else 1)


def test_real_networks(kecore, shared):
    with (shared / "networks" / "expected.tsv").open() as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    assert rows
    for row in rows[:: 4 if kecore.sanitized else 1]:
        path = shared / "networks" / row["file"]
        known = row["core_digest"] != "?"
        result = kecore.json("core" if known else "test", path, status=0 if known else 1)
        result["konig_egervary"] = "yes" if result["konig_egervary"] else "no"
        if known:
            names = b"\n".join(sorted(name.encode() for name in result["core"]))
            result["core_digest"] = hashlib.sha256(names).hexdigest()[:12]
            result.update(core_size=len(result["core"]), corona_size=len(result["corona"]))
        found = {key: str(result[key]) for key in row if key in result}
        assert found == {key: row[key] for key in found}, path.name
        assert len(found) == (8 if known else 4)


def test_json_fields(kecore):
    result = kecore.json("core", "-", "--stats", stdin=TAIL)
    assert set(result.pop("seconds")) == {"read", "solve"}
    assert result.pop("search")
    assert result.pop("independent_set") in (["a", "c"], ["a", "d"])
    assert result == {
        "format_version": 1, "vertices": 4, "edges": 4, "bipartite": False,
        "konig_egervary": True, "matching_number": 2, "independence_number": 2, "exact": True,
        "unique": False, "core": ["a"], "corona": ["a", "c", "d"], "undecided": [],
        "matching": [["a", "b"], ["c", "d"]],
    }  # fmt: skip


def test_lists_table_and_matching(kecore):
    def output(*words):
        return kecore(*words, stdin="a b\nb c\nd e\n").stdout

    assert output("-", "--list", "core") == "a\nc\n"
    assert output("--list", "corona", "-") == "a\nc\nd\ne\n"
    assert output("-", "--list", "ker") == "a\nc\n"
    assert output("-", "--list", "undecided") == ""
    both = output("-", "--list", "cover") + output("-", "--list", "independent-set")
    assert sorted(both.split()) == list("abcde")
    assert output("-", "--table") == (
        "vertex,status,mate\na,always,b\nb,never,a\nc,always,\nd,sometimes,e\ne,sometimes,d\n"
    )
    assert output("matching", "-") == "a\tb\nd\te\n"


@pytest.mark.parametrize("first, step", [(0, 1), (1, 1), (7, 10**19)])
def test_ids_are_names(kecore, first, step):
    ids = [str(first + step * index) for index in range(3)]
    result = kecore.json("-", stdin=f"{ids[0]} {ids[1]}\n{ids[1]} {ids[2]}\n{ids[2]} {ids[2]}\n")
    assert (result["vertices"], result["core"]) == (3, [ids[0], ids[2]])


def test_order_of_edges_and_threads_change_nothing(kecore):
    lines = random_edges(3000, 3600).splitlines(keepends=True)
    first = kecore("-", "--json", "--threads", 1, stdin="".join(lines)).stdout
    assert kecore("-", "--json", "--threads", 1, stdin="".join(lines)).stdout == first
    Random(2).shuffle(lines)
    second = kecore.json("-", "--threads", 5, stdin="".join(lines))
    for key in ("core", "corona"):
        assert set(second[key]) == set(json.loads(first)[key])


def test_looped_vertices_can_be_forced_into_the_cover(kecore):
    def output(*words):
        return kecore(
            "-", "--loops", "cover", *words, stdin="a b\nb c\nc c\nc d\nd e\ne e\n"
        ).stdout

    result = json.loads(output("--json"))
    assert (result["vertices"], result["edges"], result["looped"]) == (5, 4, ["c", "e"])
    assert (result["core"], result["corona"]) == (["d"], ["a", "b", "d"])
    assert output("--list", "cover").split()[1:] == ["c", "e"]
    assert output("--table").splitlines()[3:] == ["c,never,", "d,always,", "e,never,"]


def test_summary_fits_one_screen(kecore):
    ring = "".join(f"v{index} v{(index + 1) % 5001}\n" for index in range(5001))
    for graph in (TAIL, ring, ring + random_edges(5000, 4000)):
        lines = kecore("-", stdin=graph).stdout.splitlines()
        assert len(lines) <= 24
        assert max(map(len, lines)) <= 80
        assert not any("k-core" in line or "unmatched" in line for line in lines)
    assert any("--list core" in line for line in lines)
    assert "k-core" in kecore("--help").stdout


def test_reason_is_in_the_users_names(kecore):
    text = kecore("test", "-", stdin=TRIANGLE, status=1).stdout
    assert text.startswith("No.")
    assert all(f"{name} is " in text for name in "xyz")
    (walk,) = kecore.json("test", "-", stdin=TRIANGLE, status=1)["obstruction"]
    assert (walk[0], sorted(walk[1:])) == (walk[-1], ["x", "y", "z"])


def test_names_stay_text(kecore):
    names = ["=1+1", "-5", "-x", 'a"b', "c,d", "back\\slash", "\x1b[31m", "é"]
    graph = "hub,leaf\n" + "".join(
        f'hub,"{name.replace(chr(34), 2 * chr(34))}"\n' for name in names
    )
    words = ("-", "--format", "csv", "--header")
    assert kecore.json(*words, stdin=graph)["core"] == names
    for form in ([], ["--list", "core"]):
        assert "\x1b" not in kecore(*words, *form, stdin=graph).stdout
    rows = list(csv.reader(io.StringIO(kecore(*words, "--table", stdin=graph).stdout)))
    assert [row[0] for row in rows[2:]] == ["'=1+1", "-5", "'-x", *names[3:]]


@pytest.fixture
def hard_graph(tmp_path):
    path = tmp_path / "hard.txt"
    path.write_text(random_edges(2000, 30000) + "p q\nq r\nlone\n")
    return path


def check_partial(kecore, graph, text):
    result = json.loads(text)
    low, high = result["independence_bounds"]
    assert (result["exact"], result["independence_number"]) == (False, None)
    assert len(result["independent_set"]) == low < high
    assert {"p", "r", "lone"} <= set(result["core"])
    assert result["undecided"]
    if kecore.sanitized:
        return  # The verifier would search to the end of its allowance, twice.
    assert "The result holds" in kecore("verify", graph, "-", stdin=text).stdout
    bolder = json.dumps(result | {"independence_bounds": [low, high - 100]})
    kecore("verify", graph, "-", "--strict", stdin=bolder, status=3)


def test_time_limit_gives_a_partial_answer(kecore, hard_graph):
    done = kecore(hard_graph, "--json", "--time-limit", 0.05, status=3)
    check_partial(kecore, hard_graph, done.stdout)
    assert "stopped by --time-limit" in kecore(hard_graph, "--time-limit", 0.05, status=3).stdout


def interrupted(command):
    """Its output, after Ctrl-C at the first progress on a terminal."""
    screen, terminal = pty.openpty()
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=terminal, text=True) as process:
        os.close(terminal)
        shown = b""
        while b" s)" not in shown:
            shown += os.read(screen, 1000)
        process.send_signal(signal.SIGINT)
        try:
            text, _ = process.communicate(timeout=120)
        finally:
            process.kill()
    os.close(screen)
    assert process.returncode == 3
    return text


def test_terminal_shows_progress_and_ctrl_c_gives_a_partial_answer(kecore, hard_graph):
    check_partial(kecore, hard_graph, interrupted([kecore.path, hard_graph, "--json"]))
    assert "stopped by Ctrl-C" in interrupted([kecore.path, hard_graph])


@pytest.mark.parametrize(
    "words, cause",
    [
        ([], "graph file"),
        (["missing.txt"], "missing.txt"),
        (["-", "--list", "everything"], "--list"),
        (["-", "--json", "--table"], "excludes"),
        (["-", "--time-limit", "-1"], "--time-limit"),
        (["-", "--threads", "-1"], "--threads"),
        (["-", "--frobnicate"], "--frobnicate"),
        (["verify", "-", "-"], "standard input"),
    ],
)
def test_bad_usage(kecore, words, cause):
    done = kecore(*words, stdin=TAIL, status=2)
    assert cause in done.stderr
    assert done.stdout == ""


def test_help_and_version(kecore):
    assert "Examples" in kecore("--help").stdout
    assert "--time-limit" in kecore("core", "--help").stdout
    assert kecore("--version").stdout.startswith("kecore ")


def test_a_technique_can_be_switched_off(kecore):
    pentagon = "a b\nb c\nc d\nd e\ne a\n"
    usual = kecore.json("-", "--stats", "--without", "line_graphs", stdin=pentagon)
    other = kecore.json("-", "--stats", "--without", "line_graphs,plateau", stdin=pentagon)
    assert usual["search"]["plateau"] > other["search"]["plateau"] == 0
    assert other["corona"] == usual["corona"] == list("abcde")
    assert "matching_steps" in kecore("-", "--stats", stdin=pentagon).stderr
    kecore("-", "--without", "branches", stdin=pentagon, status=2)
