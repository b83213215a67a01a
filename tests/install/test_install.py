"""Each way to install, tried in a clean place outside the checkout."""

import bz2
import gzip
import io
import json
import lzma
import re
import shutil
import struct
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from elftools.elf.elffile import ELFFile

ROOT = Path(__file__).resolve().parents[2]
BUILD = ROOT / "build" / "test"
EDGES = b"a b\nb c\n"
GRAPHML = '<graphml><graph edgedefault="undirected"><node id="a"/></graph></graphml>'
PACKED = ["g.txt.gz", "g.bz2", "g.txt.xz", "g.txt.zst", "g.tar", "g.zip", "bzip2.zip", "lzma.zip"]
CORES = dict.fromkeys(["g.txt", *PACKED], "a c") | {"g.graphml": "a"}
RUNTIME = re.compile(r"ld-linux|lib(c|m|pthread|gcc_s|stdc\+\+)\.so")


def run(*words, cwd, status=0):
    done = subprocess.run(list(map(str, words)), cwd=cwd, capture_output=True, text=True)
    assert done.returncode == status, done.stdout + done.stderr
    return done.stdout if status == 0 else done.stderr


def pip_install(place, *words):
    run(sys.executable, "-m", "venv", "--without-pip", "venv", cwd=place)
    run(
        sys.executable,
        "-m",
        "pip",
        "--python",
        "venv",
        "install",
        "--no-compile",
        *words,
        cwd=place,
    )
    (place / "g.txt").write_bytes(EDGES)
    (place / "g.txt.gz").write_bytes(gzip.compress(EDGES))
    (place / "g.txt.xz").write_bytes(lzma.compress(EDGES))
    (place / "g.bz2").write_bytes(bz2.compress(EDGES))
    run("zstd", "g.txt", cwd=place)
    run("tar", "cf", "g.tar", "g.txt", cwd=place)
    methods = {"g": zipfile.ZIP_DEFLATED, "bzip2": zipfile.ZIP_BZIP2, "lzma": zipfile.ZIP_LZMA}
    for name, method in methods.items():
        with zipfile.ZipFile(place / f"{name}.zip", "w", method) as archive:
            archive.writestr("g.txt", EDGES)
    (place / "g.graphml").write_text(GRAPHML)


def core_in_python(place, name, status=0):
    code = f"import kecore; print(*sorted(kecore.core('{name}')))"
    return run("venv/bin/python", "-c", code, cwd=place, status=status).strip()


def check_everything_works(place):
    for name, core in CORES.items():
        assert core_in_python(place, name) == core
        assert run("venv/bin/kecore", name, "--list", "core", cwd=place).split() == core.split()


@pytest.fixture(scope="module")
def wheel():
    (path,) = (ROOT / "dist").glob("*.whl")
    return path


@pytest.fixture(scope="module")
def wheel_place(tmp_path_factory, wheel):
    place = tmp_path_factory.mktemp("wheel")
    pip_install(place, wheel)
    return place


def test_wheel_reads_every_packing_and_graphml(wheel_place):
    check_everything_works(wheel_place)


def test_wheel_has_the_sat_solver(wheel_place):
    (wheel_place / "petersen.g6").write_text("IheA@GUAo\n")
    words = (
        "petersen.g6",
        "--json",
        "--stats",
        "--without",
        "branching,sweep,transversals,wide_elimination",
    )
    result = json.loads(run("venv/bin/kecore", *words, cwd=wheel_place))
    assert result["independence_number"] == 4
    assert result["search"]["sat_calls"] > 0


def test_wheel_needs_only_the_runtime(wheel):
    with zipfile.ZipFile(wheel) as archive:
        files = {Path(name).name: archive.read(name) for name in archive.namelist()}
    programs = {name: data for name, data in files.items() if data.startswith(b"\x7fELF")}
    assert "kecore" in programs
    for name, data in programs.items():
        elf = ELFFile(io.BytesIO(data))
        needed = {tag.needed for tag in elf.get_section_by_name(".dynamic").iter_tags("DT_NEEDED")}
        assert [it for it in needed - programs.keys() if not RUNTIME.match(it)] == [], name
        # Nothing is loaded later, and no other copy of a library can stand in for ours.
        symbols = [it.name for it in elf.get_section_by_name(".dynsym").iter_symbols()]
        foreign = re.compile("dlopen|_*archive_|XML_|inflate|lzma_|nettle_")
        assert list(filter(foreign.match, symbols)) == [], name


def test_wheel_loads_no_library_of_the_system(wheel_place):
    code = f"""
import gzip, numpy
def libraries():
    return {{line.split()[-1] for line in open("/proc/self/maps") if ".so" in line}}
before = libraries()
import kecore
for name in {list(CORES)}:
    kecore.core(name)
print(*libraries() - before)
"""
    loaded = [Path(it) for it in run("venv/bin/python", "-c", code, cwd=wheel_place).split()]
    ours = {it for it in loaded if wheel_place in it.parents}
    assert ours
    others = {it.name for it in loaded if it not in ours and it.name.startswith("lib")}
    assert [name for name in others if not RUNTIME.match(name)] == []


def test_wheel_refuses_an_encrypted_zip(wheel_place):
    """It has no ciphers, so it must never get as far as calling one."""
    for method, extra in (0, b""), (99, struct.pack("<3H2sBH", 0x9901, 7, 2, b"AE", 3, 0)):
        header = struct.pack("<4s3H4I2H", b"PK\3\4", 51, 1, method, 0, 0, 64, 36, 5, len(extra))
        (wheel_place / "secret.zip").write_bytes(header + b"g.txt" + extra + bytes(200))
        assert "Passphrase" in run("venv/bin/kecore", "secret.zip", cwd=wheel_place, status=2)
        assert "Passphrase" in core_in_python(wheel_place, "secret.zip", status=1)


def test_wheel_is_small_and_has_the_notices(wheel):
    assert wheel.stat().st_size < 6_000_000
    with zipfile.ZipFile(wheel) as archive:
        files = [Path(it.filename) for it in archive.infolist() if not it.is_dir()]
        notices = {it.name: archive.read(str(it)) for it in files if "third-party" in it.parts}
    carried = {it.name.split("-")[0] for it in files if it.parent.name == "kecore.libs"}
    carried |= {"libutf8proc"}
    carried |= {"libarchive", "libbz2", "libcli11", "libexpat1", "liblzma", "libzstd", "zlib1g"}
    assert notices.keys() == carried | {"libcadical", "nanobind", "nlohmann-json3", "robin-map"}
    assert all(b"Copyright" in text for text in notices.values())
    with zipfile.ZipFile(wheel) as archive:
        (metadata,) = (archive.read(str(it)).decode() for it in files if it.name == "METADATA")
    (declared,) = re.findall(r"^License-Expression: (.*)", metadata, re.MULTILINE)
    assert {"MIT", "BSD-2-Clause", "BSD-3-Clause", "Zlib"} < set(declared.split(" AND "))


@pytest.mark.slow
@pytest.mark.timeout(3600)
def test_sdist(tmp_path):
    run(sys.executable, "-m", "build", "--sdist", "--outdir", tmp_path, cwd=ROOT)
    pip_install(tmp_path, *tmp_path.glob("*.tar.gz"))
    check_everything_works(tmp_path)


@pytest.mark.slow
@pytest.mark.timeout(3600)
def test_git_url_without_system_libraries(tmp_path):
    libraries = "ZLIB", "LIBARCHIVE", "EXPAT", "CGRAPH", "UTF8PROC", "CADICAL"
    hidden = [f"KECORE_WITH_{name}=OFF" for name in libraries]
    hidden += [f"CMAKE_DISABLE_FIND_PACKAGE_{name}=ON" for name in ("CLI11", "nlohmann_json")]
    pip_install(tmp_path, f"git+file://{ROOT}", *(f"-Ccmake.define.{it}" for it in hidden))
    assert core_in_python(tmp_path, "g.txt") == core_in_python(tmp_path, "g.txt.gz") == "a c"
    assert "libarchive-dev" in core_in_python(tmp_path, "g.txt.xz", status=1)
    assert "libexpat1-dev" in core_in_python(tmp_path, "g.graphml", status=1)
    assert "libcli11-dev" in run("venv/bin/kecore", "g.txt", cwd=tmp_path, status=2)
    hard = "[(u, u * k % 1009) for u in range(1009) for k in range(2, 20)], time_limit=0.1"
    code = f"import kecore; kecore.core({hard})"
    assert "libcadical-dev" in run("venv/bin/python", "-c", code, cwd=tmp_path, status=1)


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
@pytest.mark.timeout(3600)
def test_cmake_project_adds_the_source_folder(tmp_path):
    build_consumer(tmp_path, f"-DKECORE_SOURCE={ROOT}")
    assert not re.search("CLI11|ZLIB|EXPAT|MPI_", (tmp_path / "out" / "CMakeCache.txt").read_text())


@pytest.mark.skipif(not shutil.which("dpkg-deb"), reason="needs Debian's tools")
def test_debian_package(tmp_path):
    run("cpack", "--config", BUILD / "CPackConfig.cmake", cwd=tmp_path)
    (package,) = tmp_path.glob("*.deb")
    assert "neato" in run("dpkg-deb", "--field", package, "Recommends", cwd=tmp_path)
    run("dpkg-deb", "--extract", package, "root", cwd=tmp_path)
    assert (tmp_path / "root/usr/share/man/man1/kecore.1").exists()
    for name in "cadical", "cli11", "nlohmann-json":
        assert "Copyright" in (tmp_path / f"root/usr/share/doc/kecore/copyright.{name}").read_text()
    assert "the core" in run("root/usr/bin/kecore", ROOT / "examples" / "trees.txt", cwd=tmp_path)
