"""Each kind of file that was once misread: the example in tests/data/faults, and others."""

import csv
import io
import json
import zipfile
from pathlib import Path

import pytest

FOLDER = Path(__file__).parents[1] / "data" / "faults"
ROWS = list(csv.DictReader((FOLDER / "expected.tsv").read_text().splitlines(), delimiter="\t"))


def doubts(done):
    return "".join(line for line in done.stderr.splitlines() if "kecore: note:" not in line)


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row["arguments"])
def test_the_examples(kecore, row):
    words = row["arguments"].split()
    if row["must"] == "doubt":
        told = doubts(kecore(*words, cwd=FOLDER, status=(0, 2)))
        for name in words[1::2]:
            told = told.replace(name, "")
        assert row["message_names"] in told
        return
    result = kecore.json(*words, cwd=FOLDER)
    optimum = result.get("weight", result.get("independence_number"))
    found = result["vertices"], result["edges"], optimum, " ".join(sorted(result["core"])) or "-"
    assert list(map(str, found)) == [row[key] for key in ("vertices", "edges", "optimum", "core")]


# Each is the path ash, elm, fir, oak, yew.
TREES = ["ash", "elm", "fir", "oak", "yew"]
PAIRS = list(zip(TREES, TREES[1:], strict=False))


def rows(header, pattern, **more):
    """`pattern` has the ends as {0} and {1}, and the row's number as {2}."""
    lines = (
        pattern.format(*pair, index, **{key: values[index] for key, values in more.items()})
        for index, pair in enumerate(PAIRS)
    )
    return header + "\n" + "\n".join(lines) + "\n"


def matrix(cell, width=lambda row: 5, separator=",", top=True):
    lines = [["", *TREES]] if top else []
    lines += [[name, *(cell(i, j) for j in range(width(i)))] for i, name in enumerate(TREES)]
    return "".join(separator.join(line) + "\n" for line in lines)


def words(edge, none, diagonal):
    return matrix(lambda i, j: diagonal if i == j else edge if abs(i - j) == 1 else none)


def bit(row, column):
    return "0.5" if row == column + 1 else "0"


def node_link(graph=None, node=None, edge=None, **more):
    nodes = [{**(node or {}), "id": name} for name in TREES]
    links = [{**(edge or {}), "source": u, "target": v} for u, v in PAIRS]
    return json.dumps({"graph": graph or {}, **more, "nodes": nodes, "links": links})


def gml(node="", edge=""):
    nodes = "".join(f'node [ id {i} {node} label "{name}" ]\n' for i, name in enumerate(TREES))
    edges = "".join(f"edge [ {edge} source +0{i} target 00{i + 1} ]\n" for i in range(4))
    return f"graph [\n{nodes}{edges}]"


SAME = {
    "chromosome, position, marker": rows(
        " CHR_A BP_A SNP_A CHR_B BP_B SNP_B R2", "  1  {2}00 {0}  1  {b}00 {1} 0.9{2}", b="1234"
    ),
    "herd, then animal": rows("herd1,cow1,herd2,cow2", "{a},{0},{b},{1}", a="AABB", b="ABBC"),
    "groups side by side": rows("pop_a\tpop_b\tind_a\tind_b", "north\tnorth\t{0}\t{1}"),
    "one family for all": rows("FID1 IID1 FID2 IID2 KINSHIP", "0 {0} 0 {1} 0.2{2}"),
    "a name written twice": rows("fam1 ind1 fam2 ind2 r", "{0} {0} {1} {1} 0.2{2}"),
    "counts that come in pairs": rows("Sample1,Sample2,N_IBS1,N_IBS2", "{0},{1},90{2},70{2}"),
    "marked titles": rows("$id;<From>;<To>", "e{2};{0};{1}"),
    "titles in fine quotes": rows("“edge”,“source”,“target”", "e{2},{0},{1}"),
    "Y and N": words("Y", "N", "N"),
    "a word and blanks": words("conflict", "", ""),
    "signs": words("+", "-", "-"),
    "a word on the diagonal": words("yes", "no", "self"),
    "a triangle without its diagonal": matrix(bit, lambda row: row),
    "a triangle in tabs": matrix(bit, lambda row: row + 1, "\t"),
    "PHYLIP's triangle": "5\n" + matrix(bit, lambda row: row, " ", top=False),
    "R's triangle": "ash elm fir oak\nelm 1\nfir 0 1\noak 0 0 1\nyew 0 0 0 1\n",
    "a graph's edges as an attribute": node_link({"edges": [["x", "y"]], "nodes": ["x", "y"]}),
    "a graph's counts as attributes": node_link({"links": [1, 2]}, multigraph=False).replace(
        '{"graph": {"links": [1, 2]}, "multigraph": false',
        '{"multigraph": false, "graph": {"links": [1, 2]}',
    ),
    "a node's data": node_link(node={"data": {"id": 7}}, edge={"data": {"source": "a survey"}}),
    "keys in capitals": gml('ID 9 Label "tree"', "Target 3 SOURCE 0"),
}


@pytest.mark.parametrize("kind", SAME)
def test_other_examples_give_the_graph(kecore, kind):
    done = kecore("-", "--json", stdin=SAME[kind])
    result = json.loads(done.stdout)
    assert (result["vertices"], result["edges"], result["core"]) == (5, 4, TREES[::2])
    assert doubts(done) == ""


ALL_PAIRS = [(i, j) for i in range(7) for j in range(i)]
POINTS = [(x, y) for x in range(3) for y in range(4)]
DOUBTFUL = {
    "ids within households": (
        "household,member1,member2\nh1,1,2\nh1,2,3\nh2,1,2\n",
        "household+member1,household+member2",
    ),
    "ids within two families": (
        "FID1 ID1 FID2 ID2\nA 1 B 2\nA 3 C 1\n",
        "FID1+ID1,FID2+ID2",
    ),
    "an id that comes again late": (
        "FID ID1 ID2\n" + "".join(f"f{i // 2} a{i} b{i}\n" for i in range(40_000)) + "g a7 c\n",
        '"a7" stands beside',
    ),
    "groups without a header": ("x,x,a,b\ny,y,b,c\nx,x,c,d\nx,y,a,d\n", "--columns 3,4"),
    "few groups": (
        "left,right,one,other\n" + "".join(f"g{i % 2},g2,s{i},s{i + 1}\n" for i in range(9)),
        "--columns 3,4",
    ),
    "all distances": (
        "a,b,km\n" + "".join(f"t{i},t{j},{i * j}.5\n" for i, j in ALL_PAIRS[1:]),
        '"km"; --where',
    ),
    "all pairs of two sets": (
        "job,worker,fit\n" + "".join(f"j{i},w{j},0.{i + j}\n" for i, j in POINTS),
        '"fit"; --where',
    ),
    "a full matrix": (matrix(lambda i, j: f"0.{i + j + 1}"), "--where"),
    "a full triangle": (matrix(lambda i, j: f"0.{i + j + 1}", lambda row: row), "--where"),
    "a bare triangle": ("0.1\n0 0.2\n0.3 0 0\n0 0.1 0.2 0\n", "without its diagonal"),
    "two unknown words": (words("ja", "nein", "nein"), "--where"),
    "three words": (
        matrix(lambda i, j: ["ally", "foe", "kin"][(i + j) % 3]),
        "--where \"value == 'ally'\"",
    ),
    "people": ("person,age,height\nann,31,170\nbob,45,182\ncy,31,165\n", "--vertices"),
    "points without a header": ("".join(f"p{x}{y} {x} {y}\n" for x, y in POINTS), "--vertices"),
    "whole points": (
        "id,x,y\n" + "".join(f"{4 * x + y},{x},{y}\n" for x, y in POINTS),
        "--vertices",
    ),
    "points in space": (
        "name,x,y,z\n" + "".join(f"p{x}{y},{x}.0,{y}.5,0\n" for x, y in POINTS),
        "--vertices",
    ),
    "a matrix as SciPy prints it now": (
        "<Compressed Sparse Row sparse matrix of dtype 'int64'\n\twith 2 stored elements and "
        "shape (2, 2)>\n  Coords\tValues\n  (0, 1)\t1\n  (1, 0)\t1\n",
        "printed sparse matrix",
    ),
    "a printed matrix that is cut": (
        "  (0, 1)\t1\n  (1, 2)\t1\n  :\t:\n  (8, 9)\t1\n  (9, 3)\t1\n",
        "printed sparse matrix",
    ),
    "Rutherford-Boeing": (
        "A mesh     mesh1\n   3   1   2   0\npsa     4    4    3   0\n"
        "(16I5)   (16I5)\n 1 2 3 4 4\n",
        "Boeing",
    ),
    "hMETIS": ("4 7\n1 2\n1 7 5 6\n5 6 4\n2 3 4\n", "hypergraph"),
    "a hitting set": ("p hs 4 2\n1 2 3\n3 4\n", "hypergraph"),
    "hyperedges under another name": ("p hyp 5 3\ne 1 2\ne 2 3 4 5\ne 1 4 5\n", "hypergraph"),
    "xz cut short": (b"\xfd7z", "xz data is truncated"),
    "zip cut short": (b"PK\3", "zip data is truncated"),
    "binary DIMACS cut short": (b"11\np edge 5 5\n\0\x80", "truncated"),
}


@pytest.mark.parametrize("kind", DOUBTFUL)
def test_other_examples_raise_a_doubt(kecore, kind):
    text, cause = DOUBTFUL[kind]
    assert cause in doubts(kecore("-", stdin=text, status=(0, 2)))


@pytest.mark.parametrize("name", ["edges.bz2", "edges.csv.gz"])
def test_a_name_shows_that_a_few_letters_are_a_cut_stream(kecore, tmp_path, name):
    (tmp_path / name).write_text("BZ" if name.endswith("bz2") else "")
    assert "truncated" in kecore(tmp_path / name, status=2).stderr


@pytest.mark.parametrize(
    "text",
    [
        "value;Column index;Row index\n2.5;x[0.0,Liq];bal[0.0,Liq]\n1;x[0.0,Vap];bal[0.0,Liq]\n",
        'equation,variable\n"bal[0.0,Liq]","x[0.0,Liq]"\n"bal[0.0,Liq]","x[0.0,Vap]"\n',
        "equation,variable\nbal[0.0,Liq],x[0.0,Liq]\nbal[0.0,Liq],x[0.0,Vap]\n",
        "bal[0.0,Liq] x[0.0,Liq]\nbal[0.0,Liq] x[0.0,Vap]\n",
        "bal[0.0,Liq]\tx[0.0,Liq]\nbal[0.0,Liq]\tx[0.0,Vap]\n",
    ],
)
def test_indexed_names_and_the_row_as_first_end(kecore, text):
    done = kecore("-", "--bipartite", "--list", "core", stdin=text)
    assert (done.stdout.split(), doubts(done)) == (["R:x[0.0,Liq]", "R:x[0.0,Vap]"], "")


def binary_dimacs(order, edges):
    preamble = f"c A remark\np col {order} {len(edges)}\n"
    bits = [bytearray(row // 8 + 1) for row in range(order)]
    for low, high in edges:
        bits[high][low // 8] |= 0x80 >> low % 8
    return f"{len(preamble)}\n{preamble}".encode() + b"".join(bits)


def test_binary_dimacs_with_rows_of_several_bytes(kecore):
    result = kecore.json("-", stdin=binary_dimacs(19, [(low, low + 1) for low in range(18)]))
    assert (result["edges"], result["core"]) == (18, [str(it) for it in range(1, 20, 2)])
    assert "bytes follow" in kecore("-", stdin=binary_dimacs(2, []) + b"x", status=2).stderr


GRAPHML = (
    '<graphml><key id="w" for="node" attr.name="weight"><default>\r\n\t1\n</default></key>'
    '<key id="h" for="hyperedge" attr.name="weight"><default>9</default></key><graph>'
    '<node id="1"/><node id="2"><data key="w">\n  4.5\n</data></node><node id="3"/>'
    '<edge source="1" target="2"/><edge source="2" target="3"/></graph></graphml>'
)


@pytest.mark.parametrize(
    "text",
    [
        "p edge 3 2\ne 1 2\ne 2 3\nn 2 4.5\n",
        "p edge 3 2\nv 2 4.5\nv 3 2\ne 1 2\ne 2 3\n",
        "p edge 3 2\nd 2 2\nv 1 7\nv 3 9\nv 2 1\nn 2 4.5\ne 1 2\ne 2 3\n",
        GRAPHML,
    ],
)
def test_the_files_own_weights(kecore, text):
    result = kecore.json("-", "--weighted", stdin=text)
    assert (result["weight"], result["core"]) == (4.5, ["2"])


@pytest.mark.parametrize(
    ("table", "outcome"),
    [
        ('job,fee\na,"1,5"\nb,"4,5"\nc,2\n', None),
        ("a\t1\nb\t4,500\nc\t0,25\n", None),
        ("job;fee\na;1\nb;4,5\nc;2\nSumme;7,5\n", None),
        ("job,fee\na,1\nb,4.5\nc,2\n,7.5\n", None),
        ("job,fee\na,1\nb,4.5\nc,2\nAll jobs,7.5\n", "read as a total"),
        ("job,fee\na,1\nb,4.5\nc,2\nd,7\n", "--vertices"),
        ("a\t1\nb\t4,500\nc\t2\n", "thousands"),
        ("job,fee,kind\na,1,0,x\nb,4,5,y\nc,2,0,x\n", "decimal comma"),
        ("job,fee\na,1\nb,4,5\nc,2,5\n", "decimal comma"),
        ("job,fee\na,1\nb,4,5\nc,2\n", "decimal comma"),
        ("a,1,0\nb,4,5\nc,2,0\n", "decimal comma"),
        ("fee\n1.5\n4.5\n2\n", "single column"),
    ],
)
def test_tables_of_weights(kecore, tmp_path, table, outcome):
    (tmp_path / "fees").write_text(table)
    done = kecore("-", "--weights", tmp_path / "fees", "--json", stdin="a b\nb c\n", status=(0, 2))
    assert outcome in doubts(done) if outcome else doubts(done) == ""
    assert done.returncode == 2 or json.loads(done.stdout)["weight"] == 4.5


def book(*lines, styles="", main="", first=()):
    """Each of the `lines` is the XML of a row's cells."""
    sheet = "".join(f"<row>{cells}</row>" for cells in lines)
    parts = dict(first) | {
        "xl/sheet.xml": f"<worksheet><sheetData>{sheet}</sheetData></worksheet>",
        "xl/styles.xml": f"<styleSheet>{styles}</styleSheet>",
        "xl/workbook.xml": f'<workbook>{main}<sheet name="s" r:id="a"/></workbook>',
        "xl/_rels/workbook.xml.rels": '<Relationships><Relationship Id="a" Type="/worksheet" '
        'Target="sheet.xml"/><Relationship Type="/styles" Target="styles.xml"/></Relationships>',
    }
    saved = io.BytesIO()
    with zipfile.ZipFile(saved, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return saved.getvalue()


def text(*cells):
    return "".join(f'<c t="inlineStr"><is><t>{cell}</t></is></c>' for cell in cells)


def number(value, style=0, formula=""):
    return f'<c s="{style}">{formula and f"<f>{formula}</f>"}<v>{value}</v></c>'


STYLES = (
    '<numFmts><numFmt numFmtId="170" formatCode="0.00 &quot;days&quot;"/>'
    '<numFmt numFmtId="171" formatCode="[$-409]d\\-mmm"/></numFmts>'
    '<cellXfs><xf/><xf numFmtId="170"/><xf numFmtId="171"/><xf numFmtId="21"/></cellXfs>'
)
UNCALCULATED = '<calcPr fullCalcOnLoad="1"/>'


@pytest.mark.parametrize(
    ("cell", "main", "outcome"),
    [
        (number("0.30000000000000004"), "", None),
        (number("2.9999999999999999E-1", 1), "", None),
        (number("0.3", formula="B1+B3"), UNCALCULATED, None),
        (number(0, formula="B1+B3"), UNCALCULATED, "formula"),
        (number(366, 2), '<workbookPr date1904="1"/>', '"1905-01-01", which is a date'),
        (number(0.75, 3), "", '"18:00:00", which is a date or a time'),
    ],
)
def test_weights_in_a_workbook(kecore, tmp_path, cell, main, outcome):
    lines = text("a") + number("0.10000000000000001"), text("b") + cell, text("c") + number(0.2)
    (path := tmp_path / "fees").write_bytes(book(*lines, styles=STYLES, main=main))
    done = kecore("-", "--weights", path, "--json", stdin="a b\nb c\n", status=2 if outcome else 0)
    assert outcome in done.stderr if outcome else not json.loads(done.stdout)["unique"]


def test_a_formula_matters_only_where_it_is_used(kecore):
    zero = number(0, formula="1+1")
    edges = book(text("from", "to", "w"), text("a", "b") + zero, main=UNCALCULATED)
    assert kecore.json("-", stdin=edges)["edges"] == 1
    for option in "--where=w>0", "--columns=from,w":
        assert "formula" in kecore("-", option, stdin=edges, status=2).stderr


def test_escapes_and_parts_in_any_order(kecore):
    lines = text("from", "to"), text("a_x0026_b", "hub_x000D_"), text("hub", "c_x005F_x0041_")
    first = {"docMetadata/LabelInfo.xml": "<labels/>", "[trash]/0000.dat": "\0" * 99}
    assert kecore.json("-", stdin=book(*lines, first=first))["core"] == ["a&b", "c_x0041_"]


@pytest.mark.parametrize("far_rows", [1, 20_000])
def test_cells_far_to_the_right_take_no_memory(kecore, far_rows):
    far = '<c r="XFD1"><v>1</v></c>'
    lines = [number(row) + number(row + 1) + far * (row < far_rows) for row in range(20_000)]
    result = kecore.json("-", "--columns=1,2", stdin=book(*lines), preexec_fn=kecore.cap(2**28))
    assert result["edges"] == 20_000


def test_messages_name_the_true_cause(kecore):
    assert "did you mean cliques?" in kecore("clique", FOLDER / "path.txt", status=2).stderr
    assert 'no command or file "solve"' in kecore("solve", "-", status=2).stderr
    notes = kecore("-", stdin="from,to,note\na,b,x\n,,y\n").stderr
    assert "neither end" in notes and "other vertex" not in notes
