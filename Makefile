PYTHON := .venv/bin/python
export DATA FIELD

# Any other KEY=VALUE after `make demo` is a parameter of the study; so is each word of ARGS.
GIVEN := $(foreach name,$(.VARIABLES),$(if $(filter command line,$(origin $(name))),$(name)))
PASSED := $(filter-out DATA FIELD ARGS PARAMS QGIS_PYTHON,$(GIVEN))

.PHONY: demo test test-slow test-engine test-oldest test-newest lint accuracy bench generated translations screenshots zip clean

demo:
	@scripts/install.sh run
	@scripts/demo.sh $(foreach name,$(PASSED),"$(name)=$$$(name)") $(ARGS) $(PARAMS)

# These must also run on Qt 6.
WITH_QT := __init__.py algorithms provider

lint:
	@scripts/install.sh test
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	$(PYTHON) -m flake8 --select QGS101,QGS102,QGS103,QGS104,QGS106,QGS107,QGS4 $(WITH_QT)
	$(PYTHON) scripts/unscoped_enums.py $(WITH_QT)
	cd build/plugins && ../../$(PYTHON) -m mypy --config-file ../../pyproject.toml -p orestat

PYTEST := OPENBLAS_NUM_THREADS=1 QT_QPA_PLATFORM=offscreen $(PYTHON) -m pytest -q \
	-n auto --maxprocesses 4 --dist loadfile

test: lint
	$(PYTEST) -m "not slow"

test-slow:
	@scripts/install.sh test
	-@scripts/install.sh browser
	$(PYTEST) -m slow

test-engine:
	@scripts/install.sh run
	scripts/test_engine.sh

test-oldest:
	@scripts/install.sh oldest
	scripts/test_oldest.sh

test-newest:
	@scripts/install.sh newest
	-@scripts/install.sh browser
	scripts/test_newest.sh

GENERATE := PYTHONPATH=build/plugins:scripts $(PYTHON) -m generate

generated:
	@scripts/install.sh generate
	$(GENERATE)

translations screenshots:
	@scripts/install.sh generate
	@[ $@ != screenshots ] || scripts/install.sh browser
	$(GENERATE) $@

accuracy:
	@scripts/install.sh run
	QT_QPA_PLATFORM=offscreen PYTHONPATH=build/plugins $(PYTHON) scripts/accuracy $(TABLES)

bench:
	@scripts/install.sh bench
	PYTHONPATH=build/plugins $(PYTHON) scripts/bench $(ROWS)

# Addresses come only from the command line: a shell's own EMAIL is not meant to be published.
zip:
	@$(foreach key,$(filter EMAIL REPOSITORY TRACKER HOMEPAGE,$(GIVEN)),ORESTAT_$(key)="$($(key))") \
		python3 scripts/make_zip.py

clean:
	rm -rf build
