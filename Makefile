PYTHON ?= python3
BIN := .venv/bin

.PHONY: prove demo test lint bench schemas

demo: .venv/.installed
	$(BIN)/bearing-advisor advise scenarios/machines/process-pump.yaml

test: .venv/.installed-dev
	$(BIN)/pytest -q -n auto

# Leaves each rule out in turn; some scenario must then fail.
prove: .venv/.installed
	$(BIN)/bearing-advisor test scenarios --prove '*' --proofs scenarios/proofs.txt

lint: .venv/.installed-dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/.installed
	$(BIN)/python benchmarks/speed.py

schemas: .venv/.installed
	$(BIN)/python schemas/generate.py
	$(BIN)/python schemas/generate_rules.py

$(BIN)/python:
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml | $(BIN)/python
	$(BIN)/pip install -q -c constraints.txt -e .
	touch $@

.venv/.installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/pip install -q -c constraints.txt -e ".[dev]"
	touch $@ .venv/.installed
