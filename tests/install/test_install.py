"""Each way to install, tried in a clean place outside the checkout."""

import gzip
import lzma
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build" / "test"
EDGES = b"a b\nb c\n"
GRAPHML = '<graphml><graph edgedefault="undirected"><node id="a"/></graph></graphml>'


def run(*words, cwd, status=0):
    done = subprocess.run(list(map(str, words)), cwd=cwd, capture_output=True, text=True)
    assert done.returncode == status, done.stdout + done.stderr
    return done.stdout if status == 0 else done.stderr


def pip_install(place, *words):
    run(sys.executable, "-m", "venv", "venv", cwd=place)
    run("venv/bin/pip", "install", *words, cwd=place)
    (place / "g.txt").write_bytes(EDGES)
    (place / "g.txt.gz").write_bytes(gzip.compress(EDGES))
    (place / "g.txt.xz").write_bytes(lzma.compress(EDGES))
    (place / "g.graphml").write_text(GRAPHML)


def core_in_python(place, name, status=0):
    code = f"import kecore; print(*sorted(kecore.core('{name}')))"
    return run("venv/bin/python", "-c", code, cwd=place, status=status).strip()


def check_everything_works(place):
    for name, core in {
        "g.txt": "a c",
        "g.txt.gz": "a c",
        "g.txt.xz": "a c",
        "g.graphml": "a",
    }.items():
        assert core_in_python(place, name) == core
        assert run("venv/bin/kecore", name, "--list", "core", cwd=place).split() == core.split()


def test_wheel(tmp_path):
    (wheel,) = (ROOT / "dist").glob("*.whl")
    pip_install(tmp_path, wheel)
    check_everything_works(tmp_path)
    assert list(tmp_path.glob("venv/lib/*/site-packages/kecore.libs/libarchive*"))


@pytest.mark.slow
def test_sdist(tmp_path):
    run(sys.executable, "-m", "build", "--sdist", "--outdir", tmp_path, cwd=ROOT)
    pip_install(tmp_path, *tmp_path.glob("*.tar.gz"))
    check_everything_works(tmp_path)


@pytest.mark.slow
def test_git_url_without_system_libraries(tmp_path):
    hidden = [f"KECORE_WITH_{name}=OFF" for name in ("ZLIB", "LIBARCHIVE", "EXPAT", "CGRAPH")]
    hidden += [f"CMAKE_DISABLE_FIND_PACKAGE_{name}=ON" for name in ("CLI11", "nlohmann_json")]
    pip_install(tmp_path, f"git+file://{ROOT}", *(f"-Ccmake.define.{it}" for it in hidden))
    assert core_in_python(tmp_path, "g.txt") == core_in_python(tmp_path, "g.txt.gz") == "a c"
    assert "libarchive-dev" in core_in_python(tmp_path, "g.txt.xz", status=1)
    assert "libexpat1-dev" in core_in_python(tmp_path, "g.graphml", status=1)
    assert "libcli11-dev" in run("venv/bin/kecore", "g.txt", cwd=tmp_path, status=2)


def build_consumer(place, definition):
    """Builds the C++ examples of the README and the manual, and runs the first."""
    shutil.copy(Path(__file__).with_name("consumer") / "CMakeLists.txt", place)
    for page, source in {"README.md": "main.cpp", "docs/library.md": "reader.cpp"}.items():
        (code,) = re.findall(r"```cpp\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)
        (place / source).write_text(code)
    run("cmake", "-G", "Ninja", "-B", "out", definition, cwd=place)
    run("cmake", "--build", "out", cwd=place)
    (shown,) = re.findall(r"// Prints (.*)", (place / "main.cpp").read_text())
    assert run("out/consumer", cwd=place).strip() == shown


def test_cmake_project_finds_the_installed_library(tmp_path):
    run("cmake", "--install", BUILD, "--prefix", "prefix", cwd=tmp_path)
    build_consumer(tmp_path, f"-DCMAKE_PREFIX_PATH={tmp_path}/prefix")
    (tmp_path / "g.txt.gz").write_bytes(gzip.compress(EDGES))
    assert run("out/reader", "g.txt.gz", cwd=tmp_path) == "a\nc\n"


@pytest.mark.slow
def test_cmake_project_adds_the_source_folder(tmp_path):
    build_consumer(tmp_path, f"-DKECORE_SOURCE={ROOT}")
    assert not re.search("CLI11|ZLIB|EXPAT|MPI_", (tmp_path / "out" / "CMakeCache.txt").read_text())


@pytest.mark.skipif(not shutil.which("dpkg-deb"), reason="needs Debian's tools")
def test_debian_package(tmp_path):
    run("cpack", "--config", BUILD / "CPackConfig.cmake", cwd=tmp_path)
    run("dpkg-deb", "--extract", *tmp_path.glob("*.deb"), "root", cwd=tmp_path)
    assert (tmp_path / "root/usr/share/man/man1/kecore.1").exists()
    assert "k-core" in run("root/usr/bin/kecore", ROOT / "examples" / "trees.txt", cwd=tmp_path)
