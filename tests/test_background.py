import subprocess
import sys
from pathlib import Path

CHILD = "import signal; print(signal.getsignal(signal.SIGINT) is signal.SIG_IGN)"
PARENT = f"""
import runpy, subprocess, sys
subprocess.run([sys.executable, "-c", {CHILD!r}])
runpy.run_path("conftest.py")["pytest_configure"]()
subprocess.run([sys.executable, "-c", {CHILD!r}])
"""


def test_children_can_be_interrupted_in_a_job_that_ignores_sigint():
    command = ["sh", "-c", "trap '' INT; exec \"$@\"", "sh", sys.executable, "-c", PARENT]
    ignored = subprocess.check_output(command, cwd=Path(__file__).parent, text=True)
    assert ignored.split() == ["True", "False"]
