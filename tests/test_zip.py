"""The ZIP, as the plugin repository checks it and as a user installs it."""

import configparser
import json
import os
import re
import subprocess
import sys
import zipfile

import pytest

from support import PATIENCE, ROOT, columns_of


def make_zip(folder, **environment):
    command = [sys.executable, ROOT / "scripts/make_zip.py", folder]
    printed = subprocess.check_output(command, env={**os.environ, **environment}, text=True)
    return printed.strip()


def metadata_of(path):
    parser = configparser.ConfigParser()
    parser.read_string(zipfile.ZipFile(path).read("orestat/metadata.txt").decode())
    return dict(parser["general"])  # raises on a bare %


@pytest.fixture(scope="module")
def archive(tmp_path_factory):
    return make_zip(tmp_path_factory.mktemp("zip"))


@pytest.fixture(scope="module")
def installed(archive, tmp_path_factory):
    """An empty profile in which QGIS's window, in Spanish, has installed the ZIP."""
    folder = tmp_path_factory.mktemp("user")
    (folder / "no plugins").mkdir()
    places = {
        "HOME": folder / "home",
        "QGIS_PLUGINPATH": folder / "no plugins",
        "ORESTAT_PROFILE": folder / "qgis",
        "ORESTAT_ZIP": archive,
        "ORESTAT_ANSWER": folder / "answer.json",
    }
    environment = {**os.environ, **{key: str(path) for key, path in places.items()}}
    window = [ROOT / "scripts/qgis_window.sh", "es", ROOT / "tests/window_script.py"]
    subprocess.run(window, env=environment, cwd=folder, timeout=PATIENCE, check=True)
    return folder, environment, json.loads((folder / "answer.json").read_text())


def test_the_window_lists_the_algorithms_without_importing_the_engine(installed):
    assert installed[2]["starts_with_engine"] is False


def test_the_zip_holds_one_folder_with_a_licence_and_nothing_from_development(archive):
    names = zipfile.ZipFile(archive).namelist()
    assert os.path.getsize(archive) < 25e6
    assert {name.split("/")[0] for name in names} == {"orestat"}
    needed = ("LICENSE", "__init__.py", "i18n/orestat_es.qm", metadata_of(archive)["icon"])
    assert {f"orestat/{name}" for name in needed} <= set(names)
    assert [name for name in names if re.search(r"/(\.|tests/|__pycache__)|\.pyc$", name)] == []


def test_the_metadata_has_every_field_that_the_repository_asks_for(archive):
    fields = "name qgisminimumversion description about version author email repository tracker"
    assert all(metadata_of(archive)[key] for key in fields.split())


def test_a_publisher_gives_the_addresses(tmp_path):
    made = make_zip(tmp_path, ORESTAT_TRACKER="https://example.com/a%20b")
    assert metadata_of(made)["tracker"] == "https://example.com/a%20b"


def test_bandit_finds_nothing_in_the_zip(archive, tmp_path):
    zipfile.ZipFile(archive).extractall(tmp_path)
    command = [sys.executable, "-m", "bandit", "-rq", "-f", "json", "orestat"]
    found = json.loads(subprocess.run(command, cwd=tmp_path, capture_output=True).stdout)
    assert found["metrics"]["_totals"]["loc"] > 10_000
    assert [(own["filename"], own["issue_text"]) for own in found["results"]] == []


def test_every_dialog_and_example_model_opens_in_the_real_window(installed):
    folder, _, answer = installed
    assert "error" not in answer, answer["error"]
    assert answer["plugin"].startswith(str(folder))
    recorded = (ROOT / "tests/interface.txt").read_text("utf-8")
    assert set(answer["dialogs"]) >= set(re.findall(r"(?m)^orestat:\w+$", recorded)) != set()
    assert answer["dialogs"]["orestat:gradetonnage"].endswith("Curvas tonelaje-ley")
    assert answer["models"] == sorted(path.name for path in ROOT.glob("models/*.model3"))


def test_the_installed_zip_runs_the_demo_through_qgis_process(installed):
    folder, environment, _ = installed
    words = ["BLOCK_SIZE=60, 60, 30", "REALIZATIONS=3", f"FOLDER={folder / 'my study'}"]
    done = subprocess.run(
        ["make", "-s", "-C", ROOT, "demo", *words],
        env={**environment, "DATA": "", "FIELD": "", "MAKEFLAGS": ""},
        cwd=folder,
        capture_output=True,
        text=True,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    assert done.stdout.strip().endswith(f"The report is {folder / 'my study/report.html'}")
    assert columns_of(folder / "my study/grade_tonnage.csv")["tonnes"][0] > 0
    assert not list((folder / "home").rglob("profiles")), "the user's own profile is left alone"


def test_qgis_process_speaks_the_systems_language(installed):
    folder, environment, _ = installed
    command = [ROOT / "scripts/qgis_process.sh", "help", "orestat:cutoffgrade"]
    spanish = {**environment, "LC_ALL": "es_CL.UTF-8"}
    printed = subprocess.check_output(command, env=spanish, cwd=folder)
    assert b"Costo de mina" in printed and b"<b>" not in printed
