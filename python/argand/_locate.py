"""Finds the Argand to start."""

from __future__ import annotations

import glob
import json
import os
import shutil
import sys
from pathlib import Path
from typing import Iterator, Optional

from ._errors import EngineError

_PROGRAMS = ("argand.exe", "argand.cmd") if os.name == "nt" else ("argand",)
_INSIDE_APP = "Contents/Resources/argand"
# Where the packages for Linux and macOS put an edition, or a product that is made from Argand.
_USUAL_FOLDERS = ("/opt/*", f"/Applications/*.app/{_INSIDE_APP}", f"~/Applications/*.app/{_INSIDE_APP}")
_HOW_TO_GET = (
    "This package needs the Argand program. Unpack an Argand archive and set the environment variable "
    "ARGAND_HOME to that folder, or use its installer."
)


def launcher() -> Path:
    """The program: in ARGAND_HOME, in the checkout that this package came from, on the PATH, or installed."""
    home = os.environ.get("ARGAND_HOME")
    if home:
        named = Path(home).expanduser().absolute()
        program = named if named.is_file() else _program_in(named) or _program_in(named / _INSIDE_APP)
        if program is None:
            raise EngineError(f"ARGAND_HOME is {home}, which has no file '{_PROGRAMS[0]}'. {_HOW_TO_GET}")
        return program
    for program in _candidates():
        if program is not None:
            return program
    raise EngineError(f"Argand was not found. {_HOW_TO_GET}")


def _program_in(folder: Path) -> Optional[Path]:
    return next((folder / name for name in _PROGRAMS if os.path.isfile(folder / name)), None)


def _candidates() -> Iterator[Optional[Path]]:
    yield from (_program_in(folder) for folder in _checkouts() if os.path.isfile(folder / "releng" / "tasks.sh"))
    yield from (Path(found).absolute() for found in map(shutil.which, _PROGRAMS) if found)
    yield from (_program_in(Path(folder)) for folder in _installations())


def _installations() -> list[str]:
    """Argand itself comes before its editions, and those before other products."""
    if sys.platform == "win32":
        import winreg
        try:
            with winreg.OpenKey(winreg.HKEY_CURRENT_USER, r"Software\Argand\Installations") as key:
                entries = [winreg.EnumValue(key, index)[:2] for index in range(winreg.QueryInfoKey(key)[1])]
        except OSError:
            return []
    else:
        entries = [(folder.replace(_INSIDE_APP, ""), folder)
                   for pattern in _USUAL_FOLDERS for folder in glob.glob(os.path.expanduser(pattern))]
    entries.sort(key=lambda entry: (not Path(entry[0]).name.lower().startswith("argand"), len(entry[0]), entry[0]))
    return [folder for _, folder in entries]


def _checkouts() -> Iterator[Path]:
    yield Path(__file__).resolve().parent.parent.parent
    # pip records the folder that it installed from. These modules are slow to import, and seldom needed.
    from importlib import metadata
    from urllib.parse import urlparse
    from urllib.request import url2pathname
    try:
        source = json.loads(metadata.distribution("argand").read_text("direct_url.json") or "{}")
    except metadata.PackageNotFoundError:
        return
    url = urlparse(source.get("url", ""))
    if url.scheme == "file":
        folder = Path(url2pathname(url.path))
        yield folder if "subdirectory" in source else folder.parent
