"""Data flows one way, as docs/architecture.md draws it."""

import re
from collections import Counter
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[1]
GENERAL = [
    "",
    "critical/",
    "reduce/",
    "local/",
    "dense/",
    "bound/",
    "elimination/",
    "formula/",
    "search/",
    "methods/",
    "schedule/",
    "solve.",
]
IO = [
    *("words.", "messages.", "memory.", "remarks.", "bytes/", "names/", "weights/"),
    *("expression/", "attributes.", "clues.", "collector."),
    *("tables/", "formats/", "markup/", "detect.", "vertices/", "assemble.", "read.", "frames/"),
]
LAYERS = [
    *("kecore/", "support/", "graph/", "matching/", "konig/", "structure/"),
    *("paper/", "small/"),
    *(f"general/{step}" for step in GENERAL),
    "proof/",
    *(f"io/{step}" for step in IO),
    *("analysis/", "report/"),
]
# These use fewer than all that come before them.
ONLY = {"proof/": ("kecore/", "proof/"), "io/": ("kecore/", "support/", "graph/", "io/")}
FOR_SHELLS = ("kecore/", "analysis/", "report/")


def sources(*folders):
    return [path for folder in folders for path in sorted((ROOT / folder).rglob("*.[ch]pp"))]


def includes(path):
    return re.findall(r'^#include "(.*)"', path.read_text(), re.MULTILINE)


def layer_of(name):
    return max((layer for layer in LAYERS if name.startswith(layer)), key=len)


@pytest.mark.parametrize("top", ["include", "src"])
def test_no_folder_includes_from_one_below_it(top):
    assert sources(top)
    for path in sources(top):
        own = layer_of(path.relative_to(ROOT / top).as_posix())
        only = ONLY.get(own.split("/")[0] + "/", "")
        allowed = [layer for layer in LAYERS[: LAYERS.index(own) + 1] if layer.startswith(only)]
        assert [name for name in includes(path) if layer_of(name) not in allowed] == [], path


@pytest.mark.parametrize("shell", ["cli", "python"])
def test_the_shells_reach_no_deeper_than_analysis_and_report(shell):
    assert sources(shell)
    for path in sources(shell):
        for name in includes(path):
            found = [(folder / name).resolve() for folder in (path.parent, ROOT / shell)]
            is_own = any(it.exists() and ROOT / shell in it.parents for it in found)
            assert is_own or name.startswith(FOR_SHELLS), (path, name)


def test_a_folder_fits_on_a_screen():
    sizes = Counter(path.parent for path in sources("include", "src", "cli", "python"))
    assert {folder: size for folder, size in sizes.items() if size > 20} == {}
