PYTHON ?= python3
NETWORKS ?= ../shared/networks
BIN := .venv/bin
READY := .venv/.ready

.PHONY: demo test lint generate bench

$(READY): pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --constraint constraints.txt --editable ".[dev]"
	touch $@

demo: $(READY)
	$(BIN)/conformite check examples/rural-gravity --pdf build/demo.pdf

test: $(READY)
	$(BIN)/python -m pytest --numprocesses auto --dist loadscope $(TESTS)

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/mypy --platform win32
	$(BIN)/lint-imports

# Rewrites the files that are made from the code, the rules and the translations. A test fails when they are stale.
generate: $(READY)
	$(BIN)/python -m tools.catalogues
	$(BIN)/python -m tools.schemas
	$(BIN)/python -m tools.pages

# The peers have an environment of their own. NETWORKS is the folder of the public models.
build/peers/.ready: benchmarks/peers.txt
	$(PYTHON) -m venv build/peers
	build/peers/bin/python -m pip install --quiet --requirement benchmarks/peers.txt
	touch $@

bench: $(READY) build/peers/.ready
	$(BIN)/python -m benchmarks --networks $(NETWORKS) $(ONLY)
