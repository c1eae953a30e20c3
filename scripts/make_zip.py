"""Writes the plugin's ZIP, for QGIS's "Install from ZIP": make_zip.py [FOLDER].

ORESTAT_EMAIL, _REPOSITORY, _TRACKER and _HOMEPAGE replace those fields of metadata.txt.
"""

from __future__ import annotations

import configparser
import os
import re
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
CONTENTS = (
    *("__init__.py", "LICENSE", "provider/**/*.svg", "i18n/*.qm", "models/*.model3"),
    *("provider/**/*.py", "algorithms/**/*.py", "engine/**/*.py"),
    *("algorithms/**/*.js", "algorithms/**/*.css", "provider/listing.json"),
    *("README.md", "CHANGELOG.md", "CONTRIBUTING.md", "docs/**/*.md", "docs/**/*.png"),
)
ADDRESSES = ("email", "repository", "tracker", "homepage")


def metadata_text() -> str:
    text = (ROOT / "metadata.txt").read_text(encoding="utf-8")
    for key in ADDRESSES:
        if address := os.environ.get(f"ORESTAT_{key.upper()}"):
            (line,) = re.findall(f"(?m)^{key}=.*$", text)
            text = text.replace(line, f"{key}={address.replace('%', '%%')}")
    return text


def main(folder: Path) -> None:
    text, parser = metadata_text(), configparser.ConfigParser()
    parser.read_string(text)
    metadata = parser["general"]
    path = folder / f"orestat-{metadata['version']}.zip"
    folder.mkdir(parents=True, exist_ok=True)
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as archive:
        entry = zipfile.ZipInfo.from_file(ROOT / "metadata.txt", "orestat/metadata.txt")
        archive.writestr(entry, text)
        for file in (own for pattern in CONTENTS for own in sorted(ROOT.glob(pattern))):
            archive.write(file, Path("orestat") / file.relative_to(ROOT))
    unset = [key.upper() for key in ADDRESSES if "example.org" in metadata[key]]
    if unset:
        print(f"It installs, but to publish it set {', '.join(unset)}.", file=sys.stderr)
    print(path)


if __name__ == "__main__":
    main(Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "build")
