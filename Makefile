# A thin front for the CMake presets. Set-up and build messages go to standard error.

GRAPH ?= examples/trees.txt
VENV := build/venv
PYTHON := $(VENV)/bin/python

# The test build and the wheel compile the same files the same way as the release build.
export CMAKE_CXX_COMPILER_LAUNCHER ?= $(shell command -v ccache)
export CCACHE_BASEDIR := $(CURDIR)

compile = cmake --preset $(1) --log-level=WARNING $(2) >/dev/null && cmake --build --preset $(1)

.PHONY: run build test test-installs sanitize lint format bench wheel deb clean
.NOTPARALLEL:

run: build
	@build/release/kecore core "$(GRAPH)" || test $$? = 3

build:
	@scripts/install-packages build
	@$(call compile,release) >&2

test: wheel
	$(call compile,test)
	ctest --preset test --parallel $$(nproc)
	$(PYTHON) -m pip install --quiet --force-reinstall --no-deps dist/*.whl
	$(PYTHON) -m pytest --quiet --numprocesses auto --dist loadfile -m "not slow"

test-installs: wheel
	@scripts/install-packages ports
	scripts/fetch-arm-libraries
	$(call compile,odr)
	$(call compile,libcxx)
	ctest --preset libcxx --parallel $$(nproc)
	$(call compile,aarch64)
	ctest --preset aarch64 --parallel $$(nproc)
	$(PYTHON) -m pytest --quiet -m slow tests/install

sanitize: $(VENV)/ready
	$(call compile,asan)
	ctest --preset asan --parallel $$(nproc)
	KECORE_BUILD=build/asan $(PYTHON) -m pytest --quiet --numprocesses auto tests/cli
	$(call compile,tsan)
	ctest --preset tsan --parallel $$(nproc)

lint: $(VENV)/ready
	@scripts/install-packages bench lint
	scripts/lint

format: $(VENV)/ready
	git ls-files -z '*.cpp' '*.hpp' | xargs -0 clang-format -i
	$(PYTHON) -m ruff format

bench: wheel
	@scripts/install-packages bench
	$(call compile,bench)
	$(PYTHON) -m pip install --quiet --group peers
	$(PYTHON) -m pip install --quiet --force-reinstall --no-deps dist/*.whl
	for script in $(BENCHMARKS); do $(PYTHON) bench/$$script.py || exit; done

BENCHMARKS ?= solve reading matrices structure networks weighted hard cliques counts what_if ablation ranks paper scan python_call scale plot

wheel: $(VENV)/ready
	PATH="$(CURDIR)/$(VENV)/bin:$$PATH" scripts/build-wheel

deb: build
	@scripts/install-packages deb
	cpack --config build/release/CPackConfig.cmake -B dist

$(VENV)/ready: pyproject.toml scripts/install-packages
	@scripts/install-packages build test
	python3 -m venv $(VENV)
	$(PYTHON) -m pip install --quiet --upgrade pip
	$(PYTHON) -m pip install --quiet --group test --group lint --group bench
	touch $@

clean:
	rm -rf build dist
