# Each target sets up .venv on first use. Choose the Python with `make PYTHON=python3.12 ...`.
PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin

.PHONY: demo serve test lint mutate reference benchmark

demo: $(VENV)/.web
	$(BIN)/configurator select examples/textile-drive.yaml

serve: $(VENV)/.web
	$(BIN)/configurator serve

test: $(VENV)/.dev
	$(BIN)/python -m pytest

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/configurator lint

mutate: $(VENV)/.dev
	$(BIN)/python tests/mutate_rules.py

reference: $(VENV)/.web
	PYTHONUTF8=1 $(BIN)/configurator rules reference > docs/rule-reference.md

benchmark: $(VENV)/.benchmark
	$(BIN)/python benchmarks/run.py

$(BIN)/python:
	$(PYTHON) -m venv $(VENV)

# The stamp is named after the extra that it installs.
$(VENV)/.web $(VENV)/.dev $(VENV)/.benchmark: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --editable ".[$(patsubst .%,%,$(@F))]"
	@touch $@
