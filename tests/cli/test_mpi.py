import contextlib
import json
import os
import random
import signal
import subprocess
import time
from pathlib import Path

import networkx as nx
import pytest

# Shared memory and loopback only; more ranks than cores, and root, are allowed.
OPEN_MPI = {
    "OMPI_MCA_pml": "ob1",
    "OMPI_MCA_btl": "self,vader",
    "OMPI_MCA_btl_vader_single_copy_mechanism": "none",
    "OMPI_MCA_oob_tcp_if_include": "lo",
    "OMPI_MCA_odls_base_sigkill_timeout": "0",
    "OMPI_ALLOW_RUN_AS_ROOT": "1",
    "OMPI_ALLOW_RUN_AS_ROOT_CONFIRM": "1",
    # Open MPI does not free all that it allocates.
    "ASAN_OPTIONS": "detect_leaks=0",
}


@pytest.fixture(scope="module")
def mpi(kecore):
    program = kecore.path.with_name("kecore-mpi")
    if not program.exists():
        pytest.skip("kecore-mpi is not built, as MPI was not found")

    def command(ranks, *words):
        launch = ["mpirun", "--host", f"localhost:{ranks}", "--bind-to", "none", "-n", ranks]
        return [*map(str, [*launch, program, *words])]

    def run(ranks, *words, status=0):
        done = subprocess.run(
            command(ranks, *words),
            env=os.environ | OPEN_MPI,
            stdin=subprocess.DEVNULL,
            capture_output=True,
            text=True,
            timeout=120,
            check=False,
        )
        assert done.returncode == status, done.stderr
        return done

    run.command = command
    return run


@pytest.fixture(scope="module")
def planted(tmp_path_factory):
    """König-Egerváry, as the vertices s0, s1, ... are independent and take every matched edge."""
    pairs = 1000
    pick = random.Random(1).randrange
    lines = [f"c{index} s{index}" for index in range(pairs)]
    lines += [f"c{pick(pairs)} s{pick(pairs + 20)}" for _ in range(pairs)]
    lines += [f"c{index} c{pick(index)}" for index in range(1, pairs, 2)]
    path = tmp_path_factory.mktemp("mpi") / "planted.txt"
    path.write_text("\n".join(lines))
    return path


@pytest.fixture
def parts(tmp_path, nauty):
    """All graphs of 8 vertices, split by geng's res/mod."""
    paths = [tmp_path / f"part{residue}.g6" for residue in range(7)]
    for residue, path in enumerate(paths):
        path.write_text(nauty("geng", 8, f"{residue}/{len(paths)}"))
    return paths


def test_three_ranks_give_the_same_core_as_one(kecore, mpi, planted):
    expected = kecore.json("core", planted, "--algorithm", "a", "--trace", "--threads", 1)
    assert 0 < len(expected["core"]) < len(expected["corona"])
    for ranks, threads in ((1, 1), (3, 2)):
        done = mpi(ranks, "core", planted, "--trace", "--json", "--threads", threads)
        found = json.loads(done.stdout)
        for key in ("core", "corona", "unique", "exact", "trace"):
            assert found[key] == expected[key]


@pytest.mark.parametrize(("algorithm", "figure"), [("b", "fig3-G2"), ("c", "fig5-G1")])
def test_the_other_algorithms(kecore, mpi, data, algorithm, figure):
    command = ("core", data / "paper" / f"{figure}.txt", "--algorithm", algorithm, "--trace")
    assert mpi(3, *command).stdout == kecore(*command).stdout


def regular_file(folder, degree, order):
    graph = nx.random_regular_graph(degree, order, seed=1)
    nx.write_edgelist(graph, path := folder / "regular.txt", data=False)
    return path


@pytest.mark.parametrize("weighted", [False, True])
def test_the_answer_of_a_shared_search_is_proved(kecore, mpi, tmp_path, weighted):
    path, result = regular_file(tmp_path, 5, 64), tmp_path / "result"
    (tmp_path / "weights").write_text("".join(f"{v} {v % 4}.5\n" for v in range(64)))
    weights = ["--weights", tmp_path / "weights"] if weighted else []
    mpi(3, "core", path, *weights, "--json", "-o", result, "--threads", 1)
    assert json.loads(result.read_text())["exact"]
    kecore("verify", path, result, *weights, "--strict")


@pytest.mark.parametrize(("order", "density"), [(2000, 0.02), (100, 0.85)])
def test_ranks_share_the_search_for_cliques(kecore, mpi, tmp_path, order, density):
    graph = nx.fast_gnp_random_graph(order, density, seed=1)
    nx.write_edgelist(graph, path := tmp_path / "graph.txt", data=False)
    mpi(3, "cliques", path, "--json", "-o", tmp_path / "result", "--threads", 1)
    kecore("verify", path, tmp_path / "result", "--strict")


@pytest.mark.parametrize("command", ["core", "cliques"])
def test_ranks_obey_forced_vertices_and_break_ties(kecore, mpi, tmp_path, command):
    words = command, regular_file(tmp_path, 4, 60), "--include", "7", "--exclude", "8,9"
    words += "--losses", "--canonical"
    assert json.loads(mpi(2, *words, "--json").stdout) == kecore.json(*words)


def test_the_time_limit_ends_all_ranks(mpi, tmp_path):
    done = mpi(2, "core", regular_file(tmp_path, 9, 600), "--json", "--time-limit", 0.3, status=3)
    low, high = json.loads(done.stdout)["independence_bounds"]
    assert 0 < low < high


def busy_children(parent):
    """Those that have had half a second of processor time, and so are searching."""
    busy = []
    for path in Path("/proc").glob("[0-9]*/stat"):
        with contextlib.suppress(OSError):
            fields = path.read_text().rpartition(")")[2].split()
            if int(fields[1]) == parent and int(fields[11]) >= os.sysconf("SC_CLK_TCK") / 2:
                busy.append(int(path.parent.name))
    return sorted(busy)


@pytest.mark.parametrize("victim", [0, 1])
def test_a_rank_that_dies_leaves_no_result(mpi, tmp_path, victim):
    (out := tmp_path / "result").write_text("former")
    words = mpi.command(2, "core", regular_file(tmp_path, 9, 600), "--threads", 1, "-o", out)
    quiet = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.DEVNULL)
    with subprocess.Popen(words, env=os.environ | OPEN_MPI, **quiet) as job:
        while len(ranks := busy_children(job.pid)) < 2:
            assert job.poll() is None
            time.sleep(0.05)
        os.kill(ranks[victim], signal.SIGKILL)
        assert job.wait(60) not in (0, 3)
    assert out.read_text() == "former"


def test_more_ranks_than_vertices(mpi, tmp_path):
    (tmp_path / "none.dimacs").write_text("p edge 0 0\n")
    assert json.loads(mpi(2, "core", tmp_path / "none.dimacs", "--json").stdout)["core"] == []


def test_scan_adds_up_the_parts(mpi, data, parts):
    census = (data / "census.tsv").read_text().splitlines()
    assert mpi(3, "scan", *parts).stdout.splitlines() == [census[0], census[8]]


@pytest.mark.parametrize("output", [["--count"], ["--fields", "ker,count"]])
def test_scan_takes_fields_and_an_expression(kecore, mpi, parts, output):
    words = "scan", *parts, "--where", "ker < core", *output
    assert mpi(3, *words).stdout == kecore(*words).stdout


def test_an_error_on_the_root_ends_the_job(mpi, data):
    done = mpi(3, "core", data / "paper" / "fig1-H3.txt", "--algorithm", "a", status=2)
    assert done.stderr.count("Algorithm A needs") == 1
    assert mpi(3, "core", "--no-such-option", status=2).stderr.count("kecore: error") == 1
    assert "every rank" in mpi(2, "scan", status=2).stderr


@pytest.mark.parametrize("bad_part", [0, 1])
def test_an_error_on_any_rank_ends_the_job(mpi, tmp_path, bad_part):
    # The other part never ends, so each of the two ranks takes one, and one of them is stuck.
    paths = [tmp_path / "first.g6", tmp_path / "second.g6"]
    paths[bad_part].write_text("A_\nA\n")
    os.mkfifo(paths[1 - bad_part])
    writer = os.open(paths[1 - bad_part], os.O_RDWR)
    done = mpi(2, "scan", *paths, "-o", tmp_path / "totals", status=2)
    os.close(writer)
    assert f"{paths[bad_part].name}:2:" in done.stderr
    assert not (tmp_path / "totals").exists()


def test_help_is_printed_once(mpi):
    assert mpi(2, "--help").stdout.count("Usage:") == 1
