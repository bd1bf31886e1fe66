PYTHON := .venv/bin/python
PIP := $(PYTHON) -m pip --disable-pip-version-check --quiet
FSTMORPH := .venv/bin/fstmorph
INSTALLED := .venv/installed
TEST_TOOLS := .venv/installed-test
KERNELS := $(shell find fstmorph -name '*.pyx' -o -name '*.pxd' -o -name '*.h')

.PHONY: install demo test lint bench clean
.DELETE_ON_ERROR:

install: $(INSTALLED)

$(PYTHON):
	python3 -m venv .venv

$(INSTALLED): pyproject.toml setup.py $(KERNELS) | $(PYTHON)
	$(PIP) install --editable .
	touch $@

# The extras' requirements are read out, since installing '.[test]' would compile the kernels again.
$(TEST_TOOLS): pyproject.toml | $(INSTALLED)
	$(PYTHON) -c 'import tomllib; extras = tomllib.load(open("pyproject.toml", "rb"))["project"]["optional-dependencies"]; print(*extras["test"], *extras["lint"], sep="\n")' > $@.txt
	$(PIP) install --requirement $@.txt
	touch $@

test: $(INSTALLED) $(TEST_TOOLS)
	$(PYTHON) -m pytest --quiet --numprocesses auto --dist loadfile

lint: $(INSTALLED) $(TEST_TOOLS)
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	.venv/bin/mypy

bench: $(INSTALLED)
	$(PYTHON) -m bench $(BENCH)

clean:
	rm -rf build

# Each language adds its own targets, and its part of `make demo`.
include $(sort $(wildcard lexicons/*/build.mk))
