import json

import pytest


@pytest.fixture
def graph(data):
    return data / "paper" / "fig3-G1.txt"


@pytest.fixture
def saved(data):
    """A result of format 1, as released. It must open in every later release."""
    return json.loads((data / "results" / "format-1.json").read_text())


def test_saved_results_hold(kecore, graph, saved):
    assert kecore("verify", graph, "-", stdin=json.dumps(saved)).stdout.startswith(
        "The result holds"
    )
    fresh = kecore(graph, "--json", "--critical", "--trace", "--stats").stdout
    assert kecore.json("verify", graph, "-", stdin=fresh)["holds"]


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_results_saved_by_windows_shells_hold(kecore, graph, saved, encoding):
    text = json.dumps(saved, indent=2).replace("\n", "\r\n")
    assert kecore.json("verify", graph, "-", stdin=text.encode(encoding))["holds"]


@pytest.mark.parametrize(
    "field, value",
    [
        ("vertices", 8),
        ("edges", 6),
        ("core", ["v6", "v7"]),
        ("core", ["v1", "v5", "v6", "v7"]),
        ("core", ["v5", "v6", "v7", "stranger"]),
        ("corona", ["v1", "v5", "v6", "v7"]),
        ("corona", ["v1", "v2", "v3", "v5", "v6", "v7"]),
        ("matching", [["v1", "v2"], ["v3", "v5"], ["v6", "v7"]]),
        ("matching_number", -3),
        ("independence_number", 5),
        ("unique", True),
        ("looped", ["v1"]),
    ],
)
def test_tampering_is_named(kecore, graph, saved, field, value):
    done = kecore("verify", graph, "-", stdin=json.dumps(saved | {field: value}), status=1)
    assert f"{field}:" in done.stdout


@pytest.mark.parametrize(
    "change, cause",
    [
        (lambda result: "", "not JSON"),
        (lambda result: json.dumps(result)[:-20], "not JSON"),
        (lambda result: "[]", "format_version"),
        (lambda result: "[" * 100_000, "nesting"),
        (lambda result: json.dumps(result | {"format_version": 99}), "99"),
        (lambda result: json.dumps(result | {"core": [5]}), "core"),
        (lambda result: json.dumps(result | {"matching": [["v1"]]}), "matching"),
    ],
)
def test_what_is_no_result_is_refused(kecore, graph, saved, change, cause):
    assert cause in kecore("verify", graph, "-", stdin=change(saved), status=2).stderr
