"""explain, draw and drivers."""

import json
from xml.etree import ElementTree

import pytest

TAIL = "a b\nb c\nb d\nc d\n"


def path_of(order):
    return "".join(f"{index} {index + 1}\n" for index in range(order - 1))


def test_explanations_in_json(kecore):
    always, never, sometimes = (kecore.json("explain", "-", name, stdin=TAIL) for name in "abc")
    assert (always["status"], always["chain"][:2], len(always["matching"])) == (
        "always",
        ["a", "b"],
        2,
    )
    assert (never["status"], never["blocker"]) == ("never", "a")
    assert (sometimes["with"], sometimes["without"]) == (["a", "c"], ["a", "d"])


def test_long_explanations_are_cut_short(kecore):
    for order in (2000, 2001):
        texts = [kecore("explain", "-", end, stdin=path_of(order)).stdout for end in (0, order - 1)]
        assert any(" more" in text for text in texts)
        assert all(len(text.splitlines()) <= 24 for text in texts)


PENTAGON = "p q\nq r\nr s\ns t\nt p\n"


@pytest.mark.parametrize(
    "edges, vertex, reason",
    [
        ("hub leaf\nhub twin\nhub p\n", "leaf", "hub can give way to leaf and twin"),
        ("".join(f"hub {rim}\n" for rim in "pqrst"), "hub", "hub can give way to"),
        ("a x\na y\nb x\nb y\nc x\nc y\nx p\n", "a", "{a, b, c} has no neighbours left but {x, y}"),
    ],
)
def test_explains_outside_the_class(kecore, edges, vertex, reason):
    text = kecore("explain", "-", vertex, stdin=edges + PENTAGON).stdout
    assert reason in text and "search" not in text


def test_explains_what_only_the_search_shows(kecore):
    # Its core is the five neighbours of the apex, but no polynomial rule sees that.
    spokes = "".join(f"apex {rim}\n{rim} {rim}'\n{rim}' {(rim + 1) % 5}'\n" for rim in range(5))
    grotzsch = spokes + "".join(f"{rim} {(rim + 2) % 5}'\n" for rim in range(5))
    assert "proved that every" in kecore("explain", "-", 0, stdin=grotzsch).stdout
    assert "loop" in kecore("explain", "-", "a", "--loops", "cover", stdin="a a\na b\n").stdout


@pytest.mark.parametrize(
    "name, hint",
    [
        ("valjean", "did you mean Valjean?"),
        ("Valjaen", "did you mean Valjean?"),
        ("Cosete", "did you mean Cosette?"),
        ("Javert", "its first is Valjean"),
        ("1001", "its first is Valjean"),
    ],
)
def test_an_unknown_vertex_gets_a_hint(kecore, name, hint):
    graph = "Valjean Cosette\nCosette Valjeans\nCosette 1000\n"
    for words in ("explain", "-", name), ("draw", "-", "--around", name):
        assert f"no vertex {name}; {hint}" in kecore(*words, stdin=graph, status=2).stderr


@pytest.mark.parametrize(
    "ending, start", [("svg", b"<?xml"), ("PNG", b"\x89PNG"), ("pdf", b"%PDF"), ("dot", b"graph")]
)
def test_picture_formats(kecore, tmp_path, ending, start):
    kecore("draw", "-", "-o", tmp_path / f"out.{ending}", stdin=TAIL)
    assert (tmp_path / f"out.{ending}").read_bytes().startswith(start)


def test_picture_keeps_names_as_text_and_marks_the_obstruction(kecore, tmp_path):
    first, second, third = names = ["<script>&amp;", 'q"\\N', "é\\"]
    path = tmp_path / "out.svg"
    kecore("draw", "-", "--format", "edgelist", "-o", path,
           stdin=f"{first} {second}\n{second} {third}\n{third} {first}\n")  # fmt: skip
    assert set(names) <= {element.text for element in ElementTree.parse(path).iter()}
    assert "not König" in path.read_text()
    assert "not König" not in kecore("draw", "-", stdin=TAIL).stdout


def test_any_name_gives_an_svg_that_is_xml(kecore, tmp_path):
    names = [f"x{mark}y" for mark in "\uffff\ufffe\ufdd0\U0010ffff\x01\x7f\x85"]
    names += ["&#65535;", "&#1;", "]]>", "--", "&nbsp;"]
    edges = [{"source": name, "target": "hub"} for name in names]
    path = tmp_path / "out.svg"
    for words in ("draw", "-", "-o", path), ("blocks", "-", "--plot", path):
        kecore(*words, stdin=json.dumps(edges, ensure_ascii=False))
        assert {"x?y", "&#1;"} <= {it.text for it in ElementTree.parse(path).iter()}


@pytest.mark.parametrize(
    ("dot", "advice"),
    [
        (None, "install graphviz"),
        ("exit 1", "install libgvplugin-neato-layout8"),
        ('[ "$1" = -Kneato ]', "could not draw"),
    ],
)
def test_draw_says_what_graphviz_lacks(kecore, tmp_path, dot, advice):
    if dot:
        (tmp_path / "dot").write_text(f"#!/bin/sh\n{dot}\n")
        (tmp_path / "dot").chmod(0o755)
    words = ("draw", "-", "-o", tmp_path / "out.svg")
    assert advice in kecore(*words, stdin=TAIL, env={"PATH": str(tmp_path)}, status=2).stderr


def test_large_graph_needs_a_centre(kecore, tmp_path):
    done = kecore("draw", "-", "-o", tmp_path / "out.svg", stdin=path_of(5000), status=2)
    assert "--around" in done.stderr
    assert not list(tmp_path.iterdir())
    dot = kecore("draw", "-", "--around", 70, "--radius", 3, stdin=path_of(5000)).stdout
    assert dot.count("[label=") == 7


def test_drivers(kecore):
    result = kecore.json("drivers", "-", stdin="hub a\nhub b\nb c\nloop loop\n")
    assert (result["driver_count"], result["always"]) == (2, ["hub"])
    assert (result["sometimes"], result["never"]) == (["a", "b"], ["c", "loop"])
    assert "1 of 3" in kecore("drivers", "-", stdin="a b\nb c\nc a\n").stdout


def test_drivers_of_a_real_network(kecore, shared):
    result = kecore.json("drivers", shared / "files" / "snap" / "wiki-Vote.txt")
    assert (result["driver_count"], result["vertices"], len(result["always"])) == (4736, 7115, 4734)
