"""Files that other programs wrote."""

import csv
import hashlib
import json

import pytest

AWKWARD = ["007", "7", "New York", "Doe, J.", 'say "hi"', "Zoë", "東京", "a;b|c", "O'Neil", "<&>"]
PLAIN = ["007", "7", "a,b", "Zoë", "東京", "x", "O'Neil", "<&>", "-1", "1e3"]
ASCII = [name.encode("ascii", "backslashreplace").decode() for name in PLAIN]
# A tree whose only maximum independent set is not kept by a shift or a swap of the names.
EDGES = [(0, 1), (0, 2), (0, 3), (3, 4), (4, 5), (4, 6), (6, 7), (7, 8), (7, 9)]
CORE = [1, 2, 3, 5, 6, 8, 9]


def check(kecore, path, names):
    for result in kecore.json(path), kecore.json("-", stdin=path.read_bytes()):
        assert (result["vertices"], result["edges"]) == (len(names), len(EDGES))
        assert set(result["core"]) == {str(names[vertex]) for vertex in CORE}


def named_edges(names):
    return [(names[first], names[second]) for first, second in EDGES]


@pytest.mark.parametrize(
    ("writer", "suffix", "names", "options"),
    [
        ("write_edgelist", "txt", PLAIN, {}),
        ("write_edgelist", "txt.bz2", AWKWARD, {"delimiter": "\t"}),
        ("write_weighted_edgelist", "txt", PLAIN, {}),
        ("write_graphml", "graphml", AWKWARD, {}),
        ("write_gml", "gml", AWKWARD, {}),
        ("write_pajek", "net", AWKWARD, {}),
        ("write_graph6", "g6", range(10), {}),
        ("write_sparse6", "s6", range(10), {}),
        ("write_dot", "dot", [*AWKWARD[:-1], "%"], {}),
    ],
)
def test_networkx(kecore, tmp_path, writer, suffix, names, options):
    networkx = pytest.importorskip("networkx")
    if writer == "write_dot":
        pytest.importorskip("pydot")
    graph = networkx.Graph(named_edges(names))
    networkx.set_edge_attributes(graph, 0.5, "weight")
    path = tmp_path / f"graph.{suffix}"
    getattr(networkx.nx_pydot if writer == "write_dot" else networkx, writer)(
        graph, path, **options
    )
    check(kecore, path, names)


@pytest.mark.filterwarnings("ignore::RuntimeWarning")
@pytest.mark.parametrize(
    ("kind", "labels", "names"),
    [
        ("edgelist", AWKWARD, range(10)),
        ("ncol", ASCII, ASCII),
        ("lgl", ASCII, None),
        ("graphml", AWKWARD, [f"n{vertex}" for vertex in range(10)]),
        ("gml", AWKWARD, AWKWARD),
        ("pajek", AWKWARD, AWKWARD),
        ("dot", AWKWARD, range(10)),
    ],
)
def test_igraph(kecore, tmp_path, kind, labels, names):
    graph = pytest.importorskip("igraph").Graph(EDGES)
    graph.vs["name"] = graph.vs["label"] = graph.vs["id"] = labels
    graph.es["weight"] = 2
    path = tmp_path / f"graph.{kind}"
    graph.write(str(path), format=kind)
    if names is None:
        assert "LGL" in kecore("-", stdin=path.read_bytes(), status=2).stderr
    else:
        check(kecore, path, names)


@pytest.mark.parametrize("dense", [False, True])
@pytest.mark.parametrize(("value", "mirrored"), [(1, 0), (1.5, 1.5), (2, -2), (1j, -1j)], ids=str)
def test_scipy(kecore, tmp_path, dense, value, mirrored):
    scipy = pytest.importorskip("scipy")
    matrix = scipy.sparse.coo_matrix(
        ([value] * len(EDGES), tuple(zip(*EDGES, strict=True))), shape=(10, 10)
    )
    matrix = matrix + matrix.T * (mirrored / value)
    scipy.io.mmwrite(tmp_path / "graph.mtx", matrix.toarray() if dense else matrix)
    check(kecore, tmp_path / "graph.mtx", range(1, 11))


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("index", [False, True])
@pytest.mark.parametrize("columns", [None, ["source", "target"]], ids=str)
def test_pandas(kecore, tmp_path, separator, index, columns):
    frame = pytest.importorskip("pandas").DataFrame(named_edges(AWKWARD), columns=columns)
    encoding = "utf-16" if separator == "\t" else "utf-8-sig"
    frame.to_csv(tmp_path / "graph.csv", sep=separator, index=index, encoding=encoding)
    check(kecore, tmp_path / "graph.csv", AWKWARD)


@pytest.mark.parametrize("order", [1, 2, 4, 8, 16, 17, 62, 63, 64, 300])
@pytest.mark.parametrize("kind", ["-g", "-s"])
def test_nauty(kecore, nauty, order, kind):
    line = nauty("genrang", kind, f"-e{order // 2}", f"-S{order}", order, 1)
    _, size, *ends = nauty("listg", "-e", stdin=line).split()
    listed = [*map(str, range(order)), *map(" ".join, zip(ends[::2], ends[1::2], strict=True))]
    expected = kecore.json("-", "--format", "edgelist", stdin="\n".join(listed))
    assert expected["edges"] == int(size)
    assert kecore.json("-", stdin=line) == expected


def test_real_files_by_name_and_through_a_pipe(kecore, shared):
    with open(shared / "files" / "expected.tsv") as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    assert rows
    for row in rows:
        path = shared / "files" / row["file"]
        known = row["core_digest"] != "?"
        options = ["core" if known else "test", "--json"]
        options += [] if row["options"] == "-" else row["options"].split()
        ways = [("-", path.read_bytes()), (path, b"")]
        # Sanitizers make this slow, and the name changes nothing but the detection.
        for file, stdin in ways[:1] if kecore.sanitized else ways:
            done = kecore(*options, file, stdin=stdin, status=(0, 1))
            assert "kecore: warning:" not in done.stderr, (row, file)
            result = json.loads(done.stdout)
            for field in "vertices", "edges", "matching_number":
                assert result[field] == int(row[field]), (row, file)
            assert result["konig_egervary"] == (row["konig_egervary"] == "yes"), (row, file)
            if known:
                names = b"\n".join(sorted(name.encode() for name in result["core"]))
                assert hashlib.sha256(names).hexdigest()[:12] == row["core_digest"], (row, file)
                assert result["independence_number"] == int(row["independence_number"]), row
                assert len(result["corona"]) == int(row["corona_size"]), row


def test_real_damaged_files_are_refused(kecore, shared):
    paths = list((shared / "files" / "damaged").iterdir())
    assert paths
    for path in paths:
        assert "truncated" in kecore(path, status=2).stderr
        assert kecore("-", stdin=path.read_bytes(), status=2).stdout == ""
