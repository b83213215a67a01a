import json
import os
import resource
import subprocess
from pathlib import Path

import pytest

PATH = "".join(f"{index} {index + 1}\n" for index in range(200_000))


@pytest.fixture
def existing(tmp_path):
    path = tmp_path / "result.txt"
    path.write_text("precious")
    return path


def is_untouched(path):
    return list(path.parent.iterdir()) == [path] and path.read_text() == "precious"


def test_replaces_through_a_link_and_keeps_the_mode(kecore, existing):
    existing.chmod(0o600)
    link = existing.with_name("link")
    link.symlink_to(existing.name)
    assert kecore("-", "--list", "core", "-o", link, stdin="a b\nb c\n").stdout == ""
    assert (existing.read_text(), existing.stat().st_mode & 0o777) == ("a\nc\n", 0o600)
    assert link.is_symlink()


@pytest.mark.parametrize("closed", [(2,), (0, 2), (1, 2), (0, 1, 2)])
def test_a_closed_stream_leaves_the_result_clean(kecore, tmp_path, closed):
    def close():
        for descriptor in closed:
            os.close(descriptor)

    graph, result = tmp_path / "edges.csv", tmp_path / "out.json"
    graph.write_text("source,target\na,b\nb,a\nb,b\n")
    assert "note" in kecore(graph).stderr
    kecore(graph, "--json", "-o", result, preexec_fn=close)
    assert json.loads(result.read_text())["edges"] == 1
    if 1 in closed:
        for words in (), ("-o", "/dev/stdout"):
            kecore(graph, *words, preexec_fn=close, status=2)
    if 0 in closed:
        kecore("-", "-o", result, preexec_fn=close, status=2)


def test_writes_to_a_named_descriptor(kecore):
    assert kecore("-", "--list", "core", "-o", "/dev/stdout", stdin="a b\nb c\n").stdout == "a\nc\n"


def test_bad_input_harms_nothing(kecore, existing):
    kecore("-", "-o", existing, stdin="p edge 2 1\ne 1 3\n", status=2)
    assert is_untouched(existing)


def test_input_is_not_overwritten(kecore, existing):
    assert "overwrite" in kecore(existing, "-o", existing, status=2).stderr
    assert is_untouched(existing)


def test_running_out_of_room_harms_nothing(kecore, existing):
    def limit_file_size():
        resource.setrlimit(resource.RLIMIT_FSIZE, (100_000, 100_000))

    done = kecore("-", "--json", "-o", existing, stdin=PATH, status=2, preexec_fn=limit_file_size)
    assert "cannot write" in done.stderr
    assert is_untouched(existing)


@pytest.mark.parametrize("path, cause", [("/dev/full", "No space"), ("no/such/folder", "No such")])
def test_failed_write_is_reported(kecore, path, cause):
    assert cause in kecore("-", "-o", path, stdin="a b\n", status=2).stderr


def test_closed_pipe_is_a_failed_write(kecore):
    command = [kecore.path, "-", "--json"]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE) as process:
        process.stdout.close()
        process.stdin.write(PATH.encode())
    assert process.returncode == 2


def test_kill_while_writing_harms_nothing(kecore, existing):
    def has_written(process):
        words = Path(f"/proc/{process.pid}/io").read_text().split()
        return int(words[words.index("wchar:") + 1]) > 50_000

    command = [kecore.path, "-", "--table", "-o", existing]
    with subprocess.Popen(command, stdin=subprocess.PIPE) as process:
        process.stdin.write(b"p edge 4000000 0\n")
        process.stdin.close()
        while not has_written(process):
            assert process.poll() is None
        process.kill()
    assert process.returncode < 0
    assert is_untouched(existing)
