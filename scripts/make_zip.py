"""Writes the plugin's ZIP, for QGIS's "Install from ZIP": make_zip.py [FOLDER]."""

from __future__ import annotations

import configparser
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
FILES = ("__init__.py", "metadata.txt", "LICENSE", "README.md")
FOLDERS = ("provider", "algorithms", "engine")


def main(folder: Path) -> None:
    metadata = configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt", encoding="utf-8")
    path = folder / f"orestat-{metadata['general']['version']}.zip"
    folder.mkdir(parents=True, exist_ok=True)
    sources = [
        file
        for name in FOLDERS
        for file in sorted((ROOT / name).rglob("*"))
        if file.suffix in (".py", ".svg")
    ]
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in (*(ROOT / name for name in FILES), *sources):
            archive.write(file, Path("orestat") / file.relative_to(ROOT))
    print(path)


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "build")
