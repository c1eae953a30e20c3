PYTHON := .venv/bin/python
export DATA FIELD

# Any other KEY=VALUE after `make demo` is a parameter of the study; so is each word of ARGS.
GIVEN := $(foreach name,$(.VARIABLES),$(if $(filter command line,$(origin $(name))),$(name)))
PASSED := $(filter-out DATA FIELD ARGS PARAMS QGIS_PYTHON,$(GIVEN))

.PHONY: demo test lint bench zip clean

demo:
	@scripts/install.sh run
	@scripts/demo.sh $(foreach name,$(PASSED),"$(name)=$$$(name)") $(ARGS) $(PARAMS)

lint:
	@scripts/install.sh test
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	cd build/plugins && ../../$(PYTHON) -m mypy --config-file ../../pyproject.toml -p orestat

test: lint
	QT_QPA_PLATFORM=offscreen $(PYTHON) -m pytest -q

bench:
	@scripts/install.sh bench
	PYTHONPATH=build/plugins $(PYTHON) scripts/bench $(ROWS)

zip:
	python3 scripts/make_zip.py

clean:
	rm -rf build
