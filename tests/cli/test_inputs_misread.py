"""Files that are easy to read as another graph."""

import csv
import json
from pathlib import Path

import pytest

FOLDER = Path(__file__).parents[1] / "data" / "misread"
ROWS = list(csv.DictReader((FOLDER / "expected.tsv").read_text().splitlines(), delimiter="\t"))


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["file"])
def test_the_outcome_is_an_allowed_one(kecore, row):
    path = FOLDER / row["file"]
    options = [] if row["options"] == "-" else row["options"].split()
    for file, stdin in (path, b""), ("-", path.read_bytes()):
        statuses = (0, 2) if row["must"] == "read or refuse" else 0
        done = kecore("core", file, "--table", *options, stdin=stdin, status=statuses)
        if done.returncode == 2:
            assert done.stdout == ""
        elif row["must"] != "read or warn" or "kecore: warning:" not in done.stderr:
            result = kecore.json("core", file, *options, stdin=stdin)
            assert [result["vertices"], result["edges"]] == [
                int(row["vertices"]),
                int(row["edges"]),
            ]
            if listed := row["what it is"].partition("the names are ")[2]:
                names = [cells[0] for cells in csv.reader(done.stdout.splitlines()[1:])]
                assert sorted(names) == sorted(listed.split(", "))


def test_gephi_says_which_edges_drive_both_ways(kecore):
    text = (FOLDER / "gephi-undirected.csv").read_text()
    assert kecore.json("drivers", "-", stdin=text)["driver_count"] == 1
    directed = kecore.json("drivers", "-", stdin=text.replace("Undirected", "Directed"))
    assert directed["always"] == ["a", "c"]


@pytest.mark.parametrize(("suffix", "prefix"), [("gml", ""), ("graphml", "n")])
def test_igraph_keeps_names_in_an_attribute(kecore, suffix, prefix):
    path = FOLDER / f"igraph-names.{suffix}"
    by_id, by_name = kecore(path, "--json"), kecore(path, "--json", "--names", "name")
    assert "kecore: note:" in by_id.stderr and "--names name" in by_id.stderr
    assert by_name.stderr == ""
    ids, names = (json.loads(done.stdout)["corona"] for done in (by_id, by_name))
    assert ids and ids == [f"{prefix}{int(name) - 1}" for name in names]
    assert "colour" in kecore(path, "--names", "colour", status=2).stderr


def test_a_code_page_is_warned_about_until_it_is_named(kecore):
    text = "Łódź,b\nb,c\n".encode("iso-8859-2")
    warning = kecore("-", stdin=text).stderr
    assert warning.startswith("kecore: warning:") and "--encoding" in warning
    named = kecore("-", "--list", "core", "--encoding", "iso-8859-2", stdin=text)
    assert (named.stdout, named.stderr) == ("Łódź\nc\n", "")
