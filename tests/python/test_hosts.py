"""Programs that interrupt a call, end in the middle of one, or have closed their streams."""

import _thread
import os
import subprocess
import sys
import threading

import networkx as nx
import pytest

import kecore
from kecore import _native

DAEMONS = """
import sys, threading, time
import kecore, numpy

hard = [(u, u * k % 1009) for u in range(1009) for k in range(2, 20) if u * k % 1009 != u]
brief = numpy.random.default_rng(1).integers(0, 30_000, (60_000, 2))
calls = [
    lambda: kecore.analyze(hard, time_limit=None),
    lambda: kecore.is_konig_egervary(brief),
    lambda: kecore.hereditary_core([(0, 1)], lambda nodes: time.sleep(0.01) or 1),
]
def repeat(call):
    while True:
        call()
threading.Thread(target=repeat, args=[calls[int(sys.argv[1])]], daemon=True).start()

class Slow:
    def __del__(self, sleep=time.sleep):
        sleep(0.2)

# It lets the thread come back while the interpreter is being taken apart.
sys.modules["slow"] = Slow()
time.sleep(0.2)
"""


@pytest.mark.parametrize("call", range(3))
def test_a_daemon_thread_in_a_call_does_not_spoil_the_exit(call):
    done = subprocess.run([sys.executable, "-c", DAEMONS, str(call)], capture_output=True)
    assert (done.returncode, done.stderr) == (0, b"")


def test_graphviz_cannot_warn_into_a_picture_through_a_closed_stream(tmp_path):
    (tmp_path / "dot").write_text("#!/bin/sh\necho warning >&2\necho '<svg/>'\n")
    (tmp_path / "dot").chmod(0o755)
    code = """
import os, kecore
with open("out.svg", "w") as file:
    os.closerange(1, 3)
    file.write(kecore.analyze([(0, 1)]).to_svg())
"""
    subprocess.run(
        [sys.executable, "-c", code],
        cwd=tmp_path,
        env=os.environ | {"PATH": str(tmp_path)},
        check=True,
    )
    assert (tmp_path / "out.svg").read_text() == "<svg/>\n"


def expect_ctrl_c_inside(call, *arguments):
    """A call that ignored it would return first, and its result would be kept."""
    results = []
    threading.Timer(0.05, _thread.interrupt_main).start()
    with pytest.raises(KeyboardInterrupt):
        results.extend(map(call, *([argument] for argument in arguments)))
    assert not results


def test_ctrl_c_ends_verify():
    result = kecore.analyze(nx.gnm_random_graph(1000, 15000, seed=1), time_limit=0.01)
    expect_ctrl_c_inside(_native.verify, result._graph, result._sets, result._result, str)


def test_ctrl_c_ends_the_complement():
    empty = kecore.analyze(nx.empty_graph(9000))
    expect_ctrl_c_inside(_native.complement, empty._graph)
