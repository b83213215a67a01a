"""Compressed files, archives and limits."""

import bz2
import gzip
import io
import lzma
import resource
import shutil
import subprocess
import tarfile
import zipfile

import pytest

TEXT = "".join(f"{vertex} {vertex + 1}\n" for vertex in range(3000)).encode()


def zstd(data):
    if not shutil.which("zstd"):
        pytest.skip("zstd is not installed")
    return subprocess.run(["zstd", "-c"], input=data, capture_output=True, check=True).stdout


def zipped(files, method=zipfile.ZIP_DEFLATED):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", method) as archive:
        for name, data in files.items():
            archive.writestr(name, data)
    return packed.getvalue()


def tarred(files, mode="w"):
    packed = io.BytesIO()
    with tarfile.open(fileobj=packed, mode=mode) as archive:
        for name, data in files.items():
            entry = tarfile.TarInfo(name)
            entry.size = len(data)
            archive.addfile(entry, io.BytesIO(data))
    return packed.getvalue()


STREAMS = {"gzip": gzip.compress, "bzip2": bz2.compress, "xz": lzma.compress, "zstd": zstd}
ARCHIVES = {
    "zip": lambda data: zipped({"g.txt": data}),
    "stored zip": lambda data: zipped({"g.txt": data}, zipfile.ZIP_STORED),
    "tar.gz": lambda data: tarred({"g.txt": data}, "w:gz"),
    "tar.bz2": lambda data: tarred({"g.txt": data}, "w:bz2"),
    "gzip in zip": lambda data: zipped({"g.txt.gz": gzip.compress(data)}),
}


@pytest.mark.parametrize("kind", STREAMS | ARCHIVES)
def test_damage_is_never_an_answer(kecore, kind):
    packed = (STREAMS | ARCHIVES)[kind](TEXT)
    assert kecore.json("-", stdin=packed)["edges"] == 3000
    # The directory at the end of a zip holds none of the data.
    end = packed.rfind(b"PK\1\2") if packed.startswith(b"PK") else len(packed)
    for length in 5, 12, end // 2, end - 5, end - 1:
        assert "truncated" in kecore("-", stdin=packed[:length], status=2).stderr, length
    for place in end // 3, end // 2, end - 6:
        damaged = packed[:place] + bytes([packed[place] ^ 1]) + packed[place + 1 :]
        assert "damaged" in kecore("-", stdin=damaged, status=2).stderr, place


@pytest.mark.parametrize("kind", STREAMS)
def test_joined_streams_are_read_whole(kecore, kind):
    first, second = STREAMS[kind](TEXT), STREAMS[kind](b"a b\n")
    assert kecore.json("-", stdin=first + second)["edges"] == 3001
    assert kecore.json("-", stdin=STREAMS[kind](b""))["vertices"] == 0
    for tail in second[:3], second[:-3], b"\x07" + second[1:]:
        kecore("-", stdin=first + tail, status=2)


@pytest.mark.parametrize("pack", [zipped, tarred])
def test_an_archive_gives_its_one_graph(kecore, pack):
    matrix = b"%%MatrixMarket matrix coordinate pattern general\n2 2 1\n1 2\n"
    gml = b"graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]"
    for files in (
        {"n/README.n": b"a b c", "n/meta.n": b"name: n", "n/out.n": b"% sym\n1 2\n"},
        {"__MACOSX/._é.csv": b"\0\5", "é.csv": b"a,b\n", "readme.html": b"<html>"},
        {"k.txt": b"About this network", "k.gml": gml},
        {"m/m.mtx": matrix, "m/m_b.mtx": b"x"},
        {"m/m_b.mtx": b"x", "m/m_coord.mtx": b"x", "m/m.mtx": matrix},
    ):
        result = kecore.json("-", stdin=pack(files))
        assert (result["vertices"], result["edges"]) == (2, 1), files


@pytest.mark.parametrize("pack", [zipped, tarred])
def test_member_picks_among_several(kecore, pack):
    packed = pack({"d/a.edges": b"1 2\n", "d/b.edges": TEXT})
    message = kecore("-", stdin=packed, status=2).stderr
    assert "--member" in message and "d/b.edges" in message
    assert kecore.json("-", "--member", "b.edges", stdin=packed)["edges"] == 3000
    assert "d/a.edges" in kecore("-", "--member", "c", stdin=packed, status=2).stderr


def test_a_workbook_a_folder_and_a_missing_file_are_named(kecore, tmp_path):
    workbook = zipped({"[Content_Types].xml": "<Types/>", "xl/workbook.xml": "<workbook/>"})
    assert "workbook" in kecore("-", stdin=workbook, status=2).stderr
    assert "directory" in kecore(tmp_path, status=2).stderr
    assert "No such file" in kecore(tmp_path / "none.txt", status=2).stderr


def many(prefix, count):
    return b" ".join(b"%s%d" % (prefix, number) for number in range(count))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (b"p edge 2000000000 1\ne 1 2\n", "memory"),
        (b"%%MatrixMarket matrix array real general\n1 900000000\n", "memory"),
        (b"*Vertices 900000000\n", "memory"),
        (b":~~?~~~~~\n", "memory"),
        (b"*Vertices 2147483647\n", "limit of 2147483646"),
        (b"graph { {%s} -- {%s} }" % (many(b"a", 9000), many(b"b", 9000)), "memory"),
        (
            b"graph { subgraph s {%s} %s }"
            % (many(b"a", 9000), b"subgraph s {} -- subgraph s {};"),
            "memory",
        ),
        (b'graph [ node [ id 1 label "%s" ] ]' % (b"x" * 65537), "64 KiB"),
        (b"graph [" + b" a [" * 100000, "limit of 256"),
        (gzip.compress(b"a b\n") + gzip.compress(b"x" * 2**20) * 4000, "64 KiB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_limits_are_refused_within_a_gibibyte(kecore, text, cause):
    # A sanitizer's shadow memory does not fit a cap on addresses.
    limit = resource.RLIMIT_RSS if kecore.sanitized else resource.RLIMIT_AS

    def cap():
        resource.setrlimit(limit, (2**30, 2**30))

    assert cause in kecore("-", stdin=text, status=2, preexec_fn=cap).stderr
