# The checks of `make lint`, with the tools that it installs in .venv.
repos:
  - repo: local
    hooks:
      - id: ruff
        name: ruff check
        entry: .venv/bin/python -m ruff check --fix --force-exclude
        language: system
        types: [python]
      - id: ruff-format
        name: ruff format
        entry: .venv/bin/python -m ruff format --force-exclude
        language: system
        types: [python]
      - id: mypy
        name: mypy
        entry: sh -c 'cd build/plugins && ../../.venv/bin/python -m mypy --config-file ../../pyproject.toml -p orestat'
        language: system
        files: ^(algorithms|engine|provider)/.*\.py$
        pass_filenames: false
