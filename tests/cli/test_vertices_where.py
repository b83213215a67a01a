"""--vertices, --where and --columns A+B,C+D, beside the same steps in plain Python."""

import csv
import json
import random
from fractions import Fraction

import pytest

EDGES = "source,target,score\nann,bob,0.9\nbob,cy,0.8\ncy,dee,0.1\n"


@pytest.fixture
def run(kecore, tmp_path):
    """Runs a command on EDGES with a table of vertices."""

    def with_table(table, *words, edges=EDGES, command="core", status=0):
        (tmp_path / "sheet").write_text(table)
        words = command, "-", "--vertices", tmp_path / "sheet", *words
        return kecore(*words, stdin=edges, status=status)

    return with_table


def names(done):
    return [row[0] for row in csv.reader(done.stdout.splitlines()[1:])]


@pytest.mark.parametrize(
    "table",
    [
        "name\neve\ndee\ncy\nbob\nann\n",
        "#IID\neve\ndee\ncy\nbob\nann\nann\n",
        "Id,Label\neve,Eve\ndee,Dee\ncy,Cy\nbob,Bob\nann,Ann\n",
        "#FID\tIID\tSEX\n0\teve\t2\n0\tdee\t2\n0\tcy\t1\n0\tbob\t1\n0\tann\tNA\n",
        "f1 eve 0 0 2 -9\nf2 dee 0 0 2 1\nf3 cy bob ann 1 2\nf3 bob 0 0 1 1\nf3 ann 0 0 2 1\n",
        ",who,age\n0,eve,3\n1,dee,4\n2,cy,\n3,bob,6\n4,ann,7\n",
        '"age"\n"eve",3\n"dee",4\n"cy",5\n"bob",6\n"ann",7\n',
        "Our people\n\nwho;fee\neve;1,5\ndee;2\ncy;3\nbob;4\nann;5\n;\nTotal;15,5\n",
        "eve,red\ndee,red\ncy,blue\nbob,red\nann,blue\n",
    ],
)
def test_a_table_declares_its_vertices_in_its_order(run, table):
    done = run(table, "--table")
    assert names(done) == ["eve", "dee", "cy", "bob", "ann"]
    assert "warning" not in done.stderr


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        ("id\nann\nbob\ncy\n", 'lacks "dee"'),
        ("eve\nann\nbob\ncy\ndee\n", "was read as a vertex"),
        ("who,team\nann,red\nbob,blue\ncy,tan\ndee,red\n", "was read as a header"),
        ("id,age\nann,1\nbob,2\ncy,3\ndee,4\nann,5\n", "earlier name"),
        ("id,age\nann,1\nbob,2\ncy,3\ndee,4\n,5\n", "no name"),
        ("id,age\nann,1\nbob,2\ncy,3\ndee,4\nAll,10\n", "may be a total"),
        ("id,age\nann,1\nbob,2\ncy,3\ndee,4\nFrom a survey\n", "remark"),
        ("id\nann\nbob\ncy\ndee\nAnn\n", "only in case"),
    ],
)
def test_a_doubtful_table_gets_a_warning(run, table, cause):
    assert cause in run(table).stderr.partition("kecore: warning:")[2]


def test_the_names_are_found_where_the_first_rows_are_in_no_edge(run):
    table = "".join(f"f{row} s{row} {row % 70}\n" for row in range(5000))
    done = run(table, "--json", edges="s4990 s4991\ns4991 s4992\n")
    result = json.loads(done.stdout)
    assert (result["vertices"], result["independence_number"]) == (5000, 4999)
    assert "warning" not in done.stderr


def test_names_with_blanks_and_leading_zeros(run):
    edges = "from,to\nAnn Lee,7\n"
    assert names(run("Ann Lee\n7\n007\nBo Ray\n", "--table", edges=edges))[2:] == ["007", "Bo Ray"]


def test_columns_are_attributes(run):
    table = "id,weight,fee,x,y\nann,1,5,0,0\nbob,3,1,1,0\ncy,1,5,2,0\ndee,1,1,3,0\neve,2,-1,0,9\n"
    assert "with --weighted" in run(table).stderr
    assert json.loads(run(table, "--weighted", "--json").stdout)["weight"] == 6
    assert json.loads(run(table, "--weight-attribute=fee", "--json").stdout)["weight"] == 10
    assert ">eve" in run(table, "--positions=x,y", command="draw").stdout
    assert '"fee", "x", "y"' in run(table, "--weight-attribute=pay", status=2).stderr
    for word, command in ("--weighted", "core"), ("--positions=x,y", "draw"):
        done = run(table.replace("dee", "di"), word, command=command, status=2)
        assert 'lacks "dee"' in done.stderr
    done = run(table.replace("cy,1", "cy,one"), "--weighted", status=2)
    assert 'sheet:4: the vertex "cy" has the weight "one"' in done.stderr


def test_the_files_own_weights_follow_their_vertices(run):
    graph = "p edge 3 2\nn 1 5\nn 2 1\nn 3 2\ne 1 2\ne 2 3\n"
    done = run("id\n3\n1\n2\n", "--weighted", "--table", edges=graph)
    assert done.stdout.split()[1:] == ["3,always,2", "1,always,5", "2,never,1"]


@pytest.mark.parametrize(
    "table",
    [
        "#FID IID\nA 1\nA 2\nB 1\nB 2\nC 1\n",
        "A 1 0\nA 2 0\nB 1 0\nB 2 0\nC 1 0\n",
        "iid,sex,fid\n1,m,A\n2,f,A\n1,m,B\n2,m,B\n1,f,C\n",
    ],
)
def test_joined_names_are_joined_in_the_table_too(run, table):
    edges = "FID1 IID1 FID2 IID2\nA 1 A 2\nA 2 B 1\n"
    done = run(table, "--columns", "FID1+IID1,FID2+IID2", "--table", edges=edges)
    assert names(done) == ["A:1", "A:2", "B:1", "B:2", "C:1"]
    assert "warning" not in done.stderr


def test_every_command_takes_both_options(run, tmp_path):
    def result(command, *words):
        table = "id\nann\nbob\ncy\ndee\neve\n"
        return run(table, "--where=score>0.5", *words, command=command).stdout

    core = ["ann", "cy", "dee", "eve"]
    (tmp_path / "saved").write_text(result("core", "--json"))
    assert json.loads(result("verify", tmp_path / "saved", "--json"))["complete"]
    assert result("optimum", "--list=independent-set").split() == result("sets").split() == core
    assert result("cliques", "--list=corona").split() == ["ann", "bob", "cy"]
    assert json.loads(result("explain", "eve", "--json"))["status"] == "always"
    assert json.loads(result("drivers", "--json"))["always"] == ["ann", "dee", "eve"]
    assert json.loads(result("blocks", "--json"))["structural_rank"] == 2
    for command in "test", "matching":
        assert json.loads(result(command, "--json"))["vertices"] == 5
    assert "eve" in result("draw")


def test_the_table_is_never_overwritten(run, tmp_path):
    assert "overwrite" in run("id\nann\n", "-o", tmp_path / "sheet", status=2).stderr


def random_expression(chance, depth):
    if depth == 0 or chance.random() < 0.15:
        return chance.choice(["x", "y", "z", "N(0.1)", "N(0.3)", "N(2)", "N(25e-2)"])
    first, second = (random_expression(chance, depth - 1) for _ in range(2))
    return chance.choice(
        [
            *(f"{first} {it} {second}" for it in ["+", "-", "*", "<", "<=", "==", "!=", ">", ">="]),
            *(f"({first} {it} {second})" for it in ["and", "or", "and not"]),
            *(f"-{first}", f"abs({first})", f"({first})", f"{first} / N(3)"),
            f"({first} or {second} and {first})",
        ]
    )


def test_expressions_agree_with_python_on_fractions(kecore):
    chance = random.Random(1)
    cells = [
        [chance.choice(["0", "0.1", "0.2", "-.3", "2", "1e-1"]) for _ in "xyz"] for _ in range(40)
    ]
    table = "from,to,x,y,z\n" + "".join(f"hub,{i},{','.join(it)}\n" for i, it in enumerate(cells))
    known = {"N": lambda number: Fraction(str(number))}
    for _ in range(15 if kecore.sanitized else 150):
        text = random_expression(chance, 3)
        rows = (known | dict(zip("xyz", map(Fraction, it), strict=True)) for it in cells)
        failing = {str(index) for index, row in enumerate(rows) if not eval(text, row)}
        where = "--where=" + text.replace("N(", "(")
        done = kecore("cliques", "-", where, "--literal", "--json", stdin=table)
        result = json.loads(done.stdout)
        assert result["edges"] == 40 - len(failing), text
        assert len(failing) == 40 or not failing & set(result["corona"]), text


@pytest.mark.parametrize(
    ("text", "where", "edges"),
    [
        ("a b 0.5\nb c 2\n", "`3` > 1", 1),
        ("from;to;r 2\na;b;0,5\nb;c;1,200\n", "`r 2` < 1.3", 2),
        ("from,to,kind,k\na,b,PO,NA\nb,c,FS,0.3\n", "kind == 'PO' or k > 0.5", 1),
        ("one,other,on\na,b,2020-01-05\nb,c,2021-03-01\n", "ON >= '2021'", 1),
        ("u,v,p,q\na,b,TRUE,1.0\nb,c,False,0\nc,d,true,2\n", "p == q", 2),
        ("% sym posweighted\n1 2 5\n2 3 1\n", "`3` > 2", 1),
        (",a,b,c\na,1,-.9,.2\nb,-.9,1,NA\nc,.2,,1\n", "abs(value) > 0.5", 1),
        ("0.5\n0.3 0.5\n0.01 0.2 0.5\n0 0 0.02 0.5\n0 0 0 0 0.5\n", "value > 0.1", 2),
        (",a,b,c\na,,kin,foe\nb,kin,,ally\nc,foe,ally,\n", "value != 'foe'", 2),
        ("%%MatrixMarket matrix coordinate real general\n3 3 2\n1 2 -4\n2 3 1\n", "value < 0", 1),
        ("%%MatrixMarket matrix array real symmetric\n2 2\n0\n7\n0\n", "value > 5", 1),
    ],
)
def test_where_in_each_kind_of_table(kecore, text, where, edges):
    done = kecore("-", "--where", where, "--json", stdin=text)
    assert (json.loads(done.stdout)["edges"], "warning" in done.stderr) == (edges, False)


@pytest.mark.parametrize(
    ("text", "where", "cause"),
    [
        (EDGES, "fee > 1", 'the known names are "source", "target", "score"'),
        (EDGES + "dee,eve,NA\n", "score > 0", 'input:5: --where needs a number for "score"'),
        (EDGES + "dee,eve\n", "score > 0", "the row has none"),
        (EDGES + "dee,eve,0,5\n", "score > 0", "input:5: the row has more fields"),
        ("from,to,w\na,b,0,5\nb,c,0,7\n", "w > 0", "more fields"),
        ("from\tto\tw\na\tb\t1,200\n", "w > 2", '"1,200"'),
        (EDGES, "1 / (score - 0.8)", "input:3: --where divides by zero"),
        (EDGES, "score => 1", "position 7"),
        ("p edge 2 1\ne 1 2\n", "value > 0", "this is dimacs"),
        ("a b 0.5\nb c 2\n", "3 > 1", "warning: --where names no column"),
        (",a,b,c\na,0,0,9\nb,0,0,1\nc,9,1,0\n", "value < 2", "warning: Entries of 0"),
    ],
)
def test_where_names_what_is_wrong(kecore, text, where, cause):
    status = 0 if "warning" in cause else 2
    assert cause in kecore("-", "--where", where, stdin=text, status=status).stderr


@pytest.mark.parametrize(
    ("header", "pattern", "options"),
    [
        ("u,v,k", "{0},{1},{2}", []),
        ("FID1\tIID1\tFID2\tIID2\tk\tnote", "f\t{0}\tf\t{1}\t{2}\tx y", []),
        ("  k  F  A  B", "  {2}   f  {0}  {1} ", ["--columns=F+A,F+B"]),
    ],
)
def test_a_long_table_is_its_rows_that_pass(kecore, tmp_path, header, pattern, options):
    chance = random.Random(2)
    count = 40_000 if kecore.sanitized else 150_000
    rows = [(2 * row, 2 * row + 1, chance.randrange(1000) / 1000) for row in range(count)]
    # A quote sends its row to the reader of any line.
    lines = (pattern.format(u, f'"{v}"' if u % 998 == 0 else v, k) for u, v, k in rows)
    (tmp_path / "pairs").write_text(header + "\n" + "\n".join(lines))
    done = kecore("matching", tmp_path / "pairs", "--where=k>=0.9", "--json", *options)
    result = json.loads(done.stdout)
    prefix = "f:" if options else ""
    assert result["vertices"] == 2 * count
    assert result["matching"] == [[f"{prefix}{u}", f"{prefix}{v}"] for u, v, k in rows if k >= 0.9]
