"""The commands of the manual print what it shows. test_install.py builds its C++ examples."""

import doctest
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build" / "test"


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)


def pages_with(language):
    pages = ["README.md", *sorted(f"docs/{page.name}" for page in (ROOT / "docs").glob("*.md"))]
    return [page for page in pages if blocks(page, language)]


@pytest.fixture
def workplace(tmp_path, monkeypatch):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    folders = [BUILD, Path(sys.executable).parent, os.environ["PATH"]]
    monkeypatch.setenv("PATH", os.pathsep.join(map(str, folders)))
    monkeypatch.delenv("MAKELEVEL", raising=False)
    monkeypatch.chdir(tmp_path)
    return tmp_path


@pytest.mark.parametrize(
    "page",
    pages_with("console"),
)
def test_commands(workplace, page):
    steps = "".join(blocks(page, "console")).split("$ ")[1:]
    assert steps
    for step in steps:
        command, shown = step.split("\n", 1)
        folder = ROOT if command.startswith("make") else workplace
        command = command.replace("geng ", f"'{ROOT}/scripts/nauty' geng ")
        done = subprocess.run(command, shell=True, cwd=folder, capture_output=True, text=True)
        assert done.returncode in (0, 1), done.stderr
        assert done.stdout == shown, command


@pytest.mark.parametrize("page", pages_with("pycon"))
def test_python(workplace, page):
    test = doctest.DocTestParser().get_doctest("\n".join(blocks(page, "pycon")), {}, page, page, 0)
    outcome = doctest.DocTestRunner().run(test)
    assert outcome.attempted > 0
    assert outcome.failed == 0


def test_every_option_is_in_the_manual():
    def help_of(*words):
        return subprocess.check_output([BUILD / "kecore", *words, "--help"], text=True)

    commands = re.findall(r"^  ([a-z]+)  ", help_of(), re.MULTILINE)
    options = set(re.findall(r"--[a-z-]+", "".join(map(help_of, commands))))
    assert "--time-limit" in options
    for page in ("commands.md", "kecore.1"):
        text = (ROOT / "docs" / page).read_text().replace("\\-", "-")
        assert {word for word in [*commands, *options] if word not in text} == set()


def test_every_link_leads_somewhere():
    def anchors(page):
        titles = re.findall(r"^#+ (.*)", page.read_text(), re.MULTILINE)
        return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}

    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        for path, anchor in re.findall(r"\]\((?!https:)([^)# ]*)#?([^) ]*)\)", page.read_text()):
            target = page.parent / path if path else page
            assert target.exists(), (page, path)
            assert not anchor or anchor in anchors(target), (page, path, anchor)
