"""The commands, options and formats that this release added.

Every line.* is the path 1 2 3. Its `weight` is 1, 2.5, 1 (in METIS 1, 3, 1), its `cost` 2, 1, 2,
and its `title` x, y, z. Any other NAME.txt has its weights, if any, in NAME.csv.
"""

from decimal import Decimal

import pytest

COMMON = (
    "{line.txt|line.txt --threads 2 --time-limit 0 --matcher micali-vazirani --loops drop"
    "|line.txt --stats -o OUT|line.txt --no-header --format edgelist --output OUT"
    "|line.xlsx --member Edges --header --columns source,target|line.txt --encoding UTF-8 --literal"
    "|line.gml --names id|line.txt --missing NA}"
)
WEIGHTS = "{line.col --weighted|line.gml --weight-attribute weight|line.txt --weights weights.csv}"
RING = "ring.txt --weights ring.csv"


def pairs(text):
    return [list(word) for word in text.split()]


def test_help(outputs):
    assert all(outputs("kecore {optimum|blocks} {-h|--help}"))


def test_optimum(answers, outputs):
    fields = {"vertices": 3, "edges": 2, "independence_number": 2, "exact": True}
    answers(f"kecore optimum {COMMON}", format_version=1, independent_set=["1", "3"], **fields)
    answers("kecore optimum looped.txt --loops cover", looped=["5"], independence_number=2)
    answers("kecore optimum arcs.txt --bipartite", vertices=5, independence_number=3)
    answers("kecore optimum zero.mtx --drop-zeros", edges=4)
    assert outputs("kecore optimum line.txt --list {independent-set|cover}") == ["1\n3\n", "2\n"]
    assert outputs("kecore optimum line.txt --pace") == ["s vc 3 1\n2\n"]


@pytest.mark.parametrize(
    "graph",
    [
        *(f"{name}.txt --weights {name}.csv" for name in ("tie", "long", "signs", "ring", "knot")),
        "loop.txt --weights loop.csv --loops cover",
        f"{RING} --complement",
        "paw.txt --complement",
        "mixed.txt",
    ],
)
def test_core_and_optimum(answers, judge, graph):
    weighted = "--weights" in graph
    fields = {"format_version": 2 if weighted else 1, "exact": True}
    fields |= {"complement": True} if "--complement" in graph else {}
    core, optimum = answers(f"kecore {{core|optimum}} {graph}", **fields)
    assert core.keys() >= {"unique", "core", "corona"} and core["undecided"] == []
    for answer in (core, optimum):
        assert answer.keys() >= {"independent_set", "weight" if weighted else "independence_number"}
        assert "flow" in answer or not weighted
        judge(graph).check(answer)


def test_a_flow_proves_a_bipartite_answer(answers):
    # The only such flow: each vertex outside the set sends all its weight into it.
    flow = [["1", "2", 1], ["3", "2", 1]]
    for answer in answers(f"kecore {{core|optimum}} {WEIGHTS}", weight=Decimal("2.5")):
        assert sorted(answer["flow"]) == flow


def test_sources_of_weights(answers):
    own = "{line.col|line.graphml|line.gexf|line.gml|line.json} --weighted"
    tables = "--weights {weights.csv|weights.txt.gz|commas.csv|line.xlsx}"
    for source in (own, f"line.txt {tables}", "line.txt --weights - < weights.csv"):
        answers(f"kecore core {source}", vertices=3, edges=2, weight=Decimal("2.5"), core=["2"])
    answers("kecore core line.metis --weighted", weight=3, core=["2"])
    answers("kecore core line.txt --bipartite --weights weights.csv", weight=5)
    others = "{line.graphml|line.gexf|line.gml|line.json|line.txt --weights weights.csv}"
    answers(f"kecore core {others} --weight-attribute cost", weight=4, core=["1", "3"])
    answers("kecore core {line.col|line.metis|line.json}", format_version=1, core=["1", "3"])


def test_bad_weights(outputs, tmp_path):
    for rows in ("1,1 2,1", "1,1 2,1 3,heavy", "1,1 2,1 3,1 3,2", "1,1 2,1 3,1 4,1"):
        (tmp_path / "bad.csv").write_text("\n".join(["name,weight", *rows.split()]))
        outputs(f"kecore core line.txt --weights {tmp_path / 'bad.csv'}", 2)


def test_explain(answers, judge):
    # Turning vertex 1 or 2 leaves 1 and 3, which weigh 2.
    turned = {"loss": Decimal("0.5"), "alternative": ["1", "3"]}
    answers(f"kecore explain {WEIGHTS} 2", format_version=2, status="always", **turned)
    answers("kecore explain line.col --weighted 1", status="never", blocker="2", **turned)
    (answer,) = answers(f"kecore explain {RING} c", vertex="c", status="sometimes")
    assert answer.keys() >= {"with", "without"}
    judge(RING).check(answer)
    answers("kecore explain paw.txt 2 --complement", complement=True, edges=4, status="always")


def test_draw(outputs):
    (plain,) = outputs("kecore draw line.txt")
    assert all("graph" in text and text != plain for text in outputs(f"kecore draw {WEIGHTS}"))


@pytest.mark.parametrize(
    ("command", "rows"),
    [
        ("core line.col --weighted", "vertex,status,weight 1,never,1 2,always,2.5 3,never,1"),
        ("matching paw.txt", "source,target,status 1,2,always 2,3,never 2,4,never 3,4,always"),
        ("matching line.txt --structure", "source,target,status 1,2,sometimes 2,3,sometimes"),
    ],
)
def test_table(outputs, command, rows):
    """A table may gain columns on the right."""
    (text,) = outputs(f"kecore {command} --table")
    assert [",".join(row.split(",")[:3]) for row in text.splitlines()] == rows.split()


def test_partial_answers(answers, outputs):
    brief = "hopeless.txt --time-limit 0.001"
    for best, bounds, command in (
        ("independence_number", "independence_bounds", f"optimum {brief}"),
        ("weight", "weight_bounds", f"{{core|optimum}} {brief} --weights hopeless.csv"),
    ):
        for answer in answers(f"kecore {command}", 3, exact=False, **{best: None}):
            low, high = answer[bounds]
            assert 0 < len(answer["independent_set"]) <= low < high
    assert outputs(f"kecore optimum {brief} --pace", 3)[0].startswith("s vc 1000 ")


def test_search_counts(answers):
    for answer in answers("kecore {core|optimum} ring.txt --stats", search={}):
        assert answer["seconds"]["read"] >= 0 and answer["seconds"]["solve"] >= 0


def test_structure(answers):
    # Only the paw a b c d has a perfect matching. The rest is a path and two odd, critical parts.
    (answer,) = answers(
        "kecore matching mixed.txt --structure --time-limit 0",
        format_version=1,
        vertices=15,
        edges=18,
        matching_number=6,
        exact=True,
        gallai_edmonds={"D": list("zxpqrstuvw"), "A": ["y"], "C": list("abcd")},
        edges_always=pairs("ab cd"),
        edges_never=pairs("bc bd"),
        edges_undecided=[],
    )
    assert len(answer["matching"]) == 6


def test_links(answers):
    # A maximum matching gives each of 1 to 4 an arc. Node 2 has only one, which leaves 1 with 2.
    (answer,) = answers("kecore drivers links.txt --links", redundant=pairs("13"))
    assert sorted(answer["critical"]) == pairs("12 23 34")
    assert sorted(answer["ordinary"]) == pairs("45 46")


def test_blocks(answers, outputs, tmp_path):
    # Equation u uses x, f uses z, and g uses t, so there is one triangular order.
    fields = {"format_version": 1, "rows": 6, "columns": 6, "entries": 12, "structural_rank": 5}
    (answer,) = answers(f"kecore blocks model.csv --plot {tmp_path / 'plot.svg'}", **fields)
    parts = [answer["under"], *answer["blocks"], answer["over"]]
    found = [["".join(sorted(part[key])) for key in ("rows", "columns")] for part in parts]
    assert found == [["u", "pq"], ["ef", "xy"], ["g", "z"], ["vw", "t"]]
    assert "<svg" in (tmp_path / "plot.svg").read_text()
    answers(f"kecore blocks {COMMON}", structural_rank=2)
    answers("kecore blocks zero.mtx", entries=10)
    answers("kecore blocks zero.mtx --drop-zeros", entries=8)


@pytest.mark.parametrize(
    ("source", "core"),
    [
        ("{line.adjlist|line.matrix|line.xlsx|line.gexf|line.json|line.cyjs}", "1 3"),
        ("- --format {adjlist|adjacency-list} < line.adjlist", "1 3"),
        ("- --format matrix < line.matrix", "1 3"),
        ("- --format {xlsx|xlsm} < line.xlsx", "1 3"),
        ("- --format gexf < line.gexf", "1 3"),
        ("- --format {json|cyjs} < line.cyjs", "1 3"),
        ("keys.json --columns left,right", "1 3"),
        ("{labelled.csv|line.xlsx --member Other}", "x z"),
        ("{line.graphml|line.gexf|line.gml|line.json} --names title", "x z"),
        ("line.net --names id", "1 3"),
        ("greek.txt --encoding ISO-8859-7", "α γ"),
        ("words.csv --missing {nobody,vacant|nobody --missing vacant}", "ash elm fir yew"),
    ],
)
def test_reading(answers, source, core):
    answers(f"kecore core {source}", edges=2, core=core.split())


def test_missing_ends(answers):
    answers("kecore core gaps.csv", vertices=5, edges=2)
    answers("kecore core gaps.csv --literal", vertices=6, edges=4)


def test_every_older_command_takes_the_reading_options(outputs):
    commands = "{test line.gml|matching line.gml|explain line.gml x|draw line.gml|drivers line.gml}"
    assert all(outputs(f"kecore {commands} --names title --encoding UTF-8"))
    commands = "{test gaps.csv|matching gaps.csv|explain gaps.csv 1|draw gaps.csv|drivers gaps.csv}"
    assert all(outputs(f"kecore {commands} {{--literal|--missing NA}}"))


@pytest.mark.parametrize("graph", ["mixed.txt", RING])
def test_ranks_share_a_search(answers, judge, graph):
    (answer,) = answers(f"kecore-mpi core {graph} --threads 1", exact=True, undecided=[])
    assert answer["core"]
    judge(graph).check(answer)
