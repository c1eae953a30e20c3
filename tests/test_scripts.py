import os
import subprocess
import sys
import zipfile

from support import ROOT, columns_of


def test_the_zip_runs_a_study_through_qgis_process_in_an_empty_profile(tmp_path):
    made = subprocess.run(
        [sys.executable, ROOT / "scripts/make_zip.py", tmp_path],
        capture_output=True,
        text=True,
        check=True,
    )
    with zipfile.ZipFile(made.stdout.strip()) as archive:
        assert {"orestat/LICENSE", "orestat/metadata.txt"} <= set(archive.namelist())
        assert not [name for name in archive.namelist() if "tests" in name or "pycache" in name]
        archive.extractall(tmp_path / "plugins")
    places = {
        "QGIS_PLUGINPATH": tmp_path / "plugins",
        "ORESTAT_PROFILE": tmp_path / "profile",
        "HOME": tmp_path / "home",
    }
    environment = {
        **os.environ,
        **{key: str(path) for key, path in places.items()},
        "DATA": "",
        "FIELD": "",
    }
    command = [
        ROOT / "scripts/demo.sh",
        "BLOCK_SIZE=60, 60, 30",
        "REALIZATIONS=3",
        f"FOLDER={tmp_path / 'my study'}",
    ]
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    assert done.stdout.strip().endswith(f"The report is {tmp_path / 'my study/report.html'}")
    assert columns_of(tmp_path / "my study/grade_tonnage.csv")["tonnes"][0] > 0
    assert not list((tmp_path / "home").rglob("profiles")), "the user's own profile is left alone"
