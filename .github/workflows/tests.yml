name: Tests

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

jobs:
  # There is no ../shared here, so the tests that need its data skip.
  qgis:
    runs-on: ubuntu-latest
    container: debian:12 # its QGIS, 3.22, is the oldest supported
    timeout-minutes: 60
    env:
      LANG: C.UTF-8
    steps:
      - run: apt-get update -q && apt-get install -y -q --no-install-recommends ca-certificates git make
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: make test

  engine:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: python -m pip install ".[cluster]" hypothesis pandas pytest pytest-xdist vtk xarray
      - run: python -m pytest -q -n auto --dist loadfile tests/engine
