import json
import os
import resource
import subprocess
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]


class Command:
    """The kecore under test: in the folder KECORE_BUILD, or else in build/test."""

    path = Path(os.environ.get("KECORE_BUILD", ROOT / "build" / "test")).resolve() / "kecore"
    sanitized = path.exists() and b"__asan_init" in path.read_bytes()

    def __call__(self, *words, stdin=b"", status=0, **options):
        """Runs it, and checks the exit status against one or several. Gives text outputs."""
        done = subprocess.run(
            [self.path, *map(str, words)],
            input=stdin.encode() if isinstance(stdin, str) else stdin,
            capture_output=True,
            timeout=120,
            **options,
        )
        done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
        assert done.returncode in (status if isinstance(status, tuple) else (status,)), done.stderr
        return done

    def cap(self, size):
        """A preexec_fn that limits the memory. A sanitizer's shadow fits no cap on addresses."""
        limit = resource.RLIMIT_RSS if self.sanitized else resource.RLIMIT_AS
        return lambda: resource.setrlimit(limit, (size, size))

    def json(self, *words, **options):
        return json.loads(self(*words, "--json", **options).stdout)


@pytest.fixture(scope="session")
def kecore():
    return Command()


@pytest.fixture(scope="session")
def data():
    return ROOT / "tests" / "data"


@pytest.fixture(scope="session")
def shared():
    """Other people's files, which are not part of the project."""
    folder = ROOT.parent / "shared"
    if not folder.is_dir():
        pytest.skip(f"the third-party data is not at {folder}")
    return folder
