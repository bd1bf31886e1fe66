PYTHON := .venv/bin/python
PIP := $(PYTHON) -m pip --disable-pip-version-check --quiet
FSTMORPH := .venv/bin/fstmorph
INSTALLED := .venv/installed
extra = .venv/extra-$(1)
EDITORS := $(call extra,workbench) $(call extra,lsp)
KERNELS := $(shell find fstmorph -name '*.pyx' -o -name '*.pxd' -o -name '*.h')

.PHONY: install demo test lint bench mutate clean
.DELETE_ON_ERROR:

install: $(INSTALLED) $(EDITORS)

$(PYTHON):
	python3 -m venv .venv

# An editable install has no bytecode, and where Python may not write any, each start would compile it anew.
$(INSTALLED): pyproject.toml setup.py $(KERNELS) | $(PYTHON)
	$(PIP) install --editable .
	$(PYTHON) -m compileall -q fstmorph
	touch $@

# An extra's requirements are read out, since installing '.[NAME]' would compile the kernels again.
.venv/extra-%: pyproject.toml | $(INSTALLED)
	$(PYTHON) -c 'import tomllib; print(*tomllib.load(open("pyproject.toml", "rb"))["project"]["optional-dependencies"]["$*"], sep="\n")' > $@.txt
	$(PIP) install --requirement $@.txt
	touch $@

test: $(INSTALLED) $(call extra,test) $(EDITORS)
	$(PYTHON) -m pytest --quiet --numprocesses auto --dist loadfile

lint: $(INSTALLED) $(call extra,test) $(EDITORS) $(call extra,lint)
	.venv/bin/ruff check .
	.venv/bin/ruff format --check .
	.venv/bin/mypy
	.venv/bin/lint-imports --no-cache

bench: $(INSTALLED) $(call extra,arabic) $(call extra,test) $(EDITORS)
	$(PYTHON) -m bench $(BENCH)

mutate: $(INSTALLED) $(call extra,test) $(EDITORS) $(call extra,mutate)
	nice $(PYTHON) -m tests.mutation $(MUTATE)

clean:
	rm -rf build

# Each language adds its own targets, and its part of `make demo`.
include $(sort $(wildcard lexicons/*/build.mk))
