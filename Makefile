PYTHON ?= python3
BIN := .venv/bin
# Only the checks need Node. Where the machine has none, it is in .venv.
NPM := PATH="$(CURDIR)/$(BIN):$$PATH" npm

.PHONY: run install install-dev test lint

# `make run ARGS="--port 8080"` passes options to `alignapp up`.
run: install
	@exec $(BIN)/alignapp up $(ARGS)

install: .venv/installed

install-dev: .venv/installed-dev node_modules/.package-lock.json

test: install-dev
	@tests/install-browsers
	$(NPM) test --silent
	$(BIN)/pytest --numprocesses 3 --dist loadgroup $(ARGS)

lint: install-dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/alignapp makemigrations --check --dry-run
	$(NPM) run --silent lint
	$(NPM) run --silent types

.venv/installed: requirements.txt pyproject.toml
	@$(PYTHON) -c 'import sys; sys.version_info >= (3, 11) or sys.exit("Alignapp needs Python 3.11 or later. Name one, as in: make run PYTHON=python3.12")'
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/python install.py
	@touch $@

.venv/installed-dev: .venv/installed requirements-dev.txt requirements-pipelines.txt
	$(BIN)/pip install --quiet --requirement requirements-dev.txt
	$(BIN)/pip install --quiet --no-deps --require-hashes --requirement requirements-pipelines.txt
	@touch $@

node_modules/.package-lock.json: package-lock.json | .venv/installed-dev
	@tests/install-node
	$(NPM) ci --silent
